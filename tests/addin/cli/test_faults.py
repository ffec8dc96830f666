"""Interrupts, crashes, and files that cannot be written: no PASS, no traceback, and nothing lost."""

import csv
import errno
import os
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import openpyxl
import pytest
from click.testing import CliRunner

from precast.calculation import catalogue
from precast_addin.cells import clear_cache
from precast_addin.cli import precast
from tests.support import cli, own_workbook, stored

COMMANDS = [["check", "--strict"], ["run", "--set", "Calc!B1=2"], ["report"], ["freeze"], ["repair"]]


@pytest.fixture
def book(tmp_path):
    """A check that passes, beside an analysis."""
    path = own_workbook(tmp_path, B1=1, A1="=PC_UNITY(1,2)", A2='=IFERROR(PC_V_RDI("C30/37","rough",B1,0),0)')
    assert cli("run", path).exit_code == 0
    clear_cache()
    yield path
    clear_cache()


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


def during_the_analysis(monkeypatch, event):
    calculation = catalogue.find("PC_V_RDI")
    function = calculation._function
    monkeypatch.setattr(calculation, "_function", lambda **inputs: (event(), function(**inputs))[1])


def interrupt():
    signal.raise_signal(signal.SIGINT)


def swallowed_interrupt():
    with suppress(KeyboardInterrupt):
        interrupt()


def disguised_interrupt():
    swallowed_interrupt()
    raise ImportError("initialization failed")


@pytest.mark.parametrize("event", [interrupt, swallowed_interrupt, disguised_interrupt])
@pytest.mark.parametrize("command", COMMANDS, ids=lambda command: command[0])
def test_an_interrupt_ends_the_command_and_writes_nothing(book, monkeypatch, command, event):
    during_the_analysis(monkeypatch, event)
    before, usual = contents(book.parent), signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        done = cli(command[0], book, *command[1:])
    finally:
        signal.signal(signal.SIGINT, usual)
    assert (done.exit_code, "PASS" in done.output, contents(book.parent)) == (130, False, before)


@pytest.mark.parametrize("fault", [MemoryError, IndexError])
@pytest.mark.parametrize("command", COMMANDS, ids=lambda command: command[0])
def test_a_call_that_crashes_leaves_no_pass_and_no_error_of_ours(book, monkeypatch, command, fault):
    def crash():
        raise fault

    during_the_analysis(monkeypatch, crash)
    before, done = contents(book.parent), cli(command[0], book, *command[1:])
    assert (done.exit_code, "PASS" in done.output, contents(book.parent)) == (2, False, before)
    assert "Calc!A2: PC_V_RDI" in done.stderr


def test_a_fault_of_ours_is_no_failed_check(book, monkeypatch):
    monkeypatch.setattr("precast_addin.cli.run.recalculate", lambda book: 1 / 0)
    done = CliRunner().invoke(precast, ["run", str(book), "--strict"])
    assert (done.exit_code, "ZeroDivisionError" in done.stderr) == (2, True)


@pytest.mark.parametrize("code", [errno.ENOSPC, errno.EACCES])
@pytest.mark.parametrize("command", COMMANDS, ids=lambda command: command[0])
def test_a_disk_that_takes_nothing(book, monkeypatch, command, code):
    def refuse(*arguments, **options):
        raise OSError(code, os.strerror(code))

    for place in ("os.fsync", "tempfile.mkdtemp"):
        monkeypatch.setattr(place, refuse)
    before, done = contents(book.parent), cli(command[0], book, *command[1:])
    assert (done.exit_code, os.strerror(code) in done.stderr, contents(book.parent)) == (2, True, before)


def test_a_folder_that_cannot_be_entered(book, monkeypatch):
    """Simulated, since nothing is closed to root."""
    stat = Path.stat

    def closed(path, **options):
        if "closed" in path.parts:
            raise PermissionError(errno.EACCES, "Permission denied", str(path))
        return stat(path, **options)

    monkeypatch.setattr(Path, "stat", closed)
    target = book.parent / "closed" / "out.xlsx"
    for arguments in (["run", book, "-o", target], ["new", "joint", target], ["freeze", book, "-o", target]):
        done = cli(*arguments)
        assert (done.exit_code, "out.xlsx" in done.stderr) == (2, True)


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
def test_output_to_a_full_disk(book):
    with Path("/dev/full").open("w") as full:
        command = [sys.executable, "-m", "precast_addin", "check", book, "--strict"]
        done = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, text=True)
    assert (done.returncode, done.stderr) == (2, "Error: No space left on device.\n")


@pytest.mark.skipif(sys.platform == "win32", reason="Windows limits the whole path")
def test_a_name_that_is_too_long(book):
    long = book.rename(book.with_name("x" * 243 + ".xlsx"))
    assert cli("check", long).exit_code == 0
    for arguments in (["run", long], ["new", "joint", long.with_name("y" * 300 + ".xlsx")]):
        done = cli(*arguments)
        assert (done.exit_code, "name" in done.stderr) == (2, True)


def test_of_two_runs_at_once_the_later_is_refused(book, monkeypatch):
    other = [sys.executable, "-m", "precast_addin", "run", book, "--set", "Calc!C1=7"]
    during_the_analysis(monkeypatch, lambda: subprocess.run(other, check=True, capture_output=True))
    done = cli("run", book, "--set", "Calc!B1=2")
    assert (done.exit_code, "changed by another run" in done.stderr) == (2, True)
    assert (stored(book)["B1"].value, stored(book)["C1"].value, list(contents(book.parent))) == (
        1,
        7,
        [book.name],
    )


@pytest.mark.parametrize("name", ["=1+1", "+1+1", "-A1", "@SUM(1)", "{=1+1}"])
def test_a_members_name_is_no_formula_in_the_results(tmp_path, name):
    tables = {
        "forces": f"member,load_case,N,V,M\n{name},G,-100,10,10\n",
        "cases": "load_case,kind\nG,permanent\n",
        "sections": "section,width_mm,height_mm,concrete,as_bottom_mm2\n*,300,500,C30/37,1000\n",
    }
    for table, text in tables.items():
        (tmp_path / f"{table}.csv").write_text(text)
    options = ["--load-cases", tmp_path / "cases.csv", "--sections", tmp_path / "sections.csv"]
    options += ["--compression", "negative", "--annex", "EN"]
    for output in ("members.csv", "members.xlsx"):
        assert cli("check-forces", tmp_path / "forces.csv", *options, "-o", tmp_path / output).exit_code == 0
    assert (
        list(csv.reader((tmp_path / "members.csv").read_text("utf-8-sig").splitlines()))[1][0] == f"'{name}"
    )
    cell = openpyxl.load_workbook(tmp_path / "members.xlsx").active["A4"]
    assert (cell.value, cell.data_type) == (name, "s")
