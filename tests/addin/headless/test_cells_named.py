"""Cells that a verdict does not rest on, though a reader would think so."""

import shutil
from pathlib import Path

import openpyxl
import pytest

from precast_addin.headless.addresses import Area
from precast_addin.headless.book import Book
from tests.support import cli, own_workbook, pdf_pages, stored, template_file

RELEASED = Path(__file__).parents[2] / "released"


@pytest.fixture(params=["today", "released"])
def joint(request, tmp_path):
    if request.param == "today":
        return template_file("joint", tmp_path)
    return Path(shutil.copy(RELEASED / "format-1-joint.xlsx", tmp_path))


def type_in(path, cell, value):
    book = Book.open(path)
    book.sheets[cell.sheet].set_constant(cell.position, value)
    book.save(path)


def no_verdict(path, message):
    for command in ("check", "report", "freeze", "run"):
        done = cli(command, path)
        assert (done.exit_code, message in done.stderr, "PASS" in done.output) == (2, True, False), (
            done.output
        )


@pytest.mark.parametrize(("name", "value"), [("v_rdi_mpa", 9.0), ("unity", None), ("verdict", "PASS")])
def test_a_result_that_is_typed_over(joint, name, value):
    cell = Book.open(joint).locate(name)
    type_in(joint, cell, value)
    no_verdict(joint, f"{cell}: is a result that was typed over")


@pytest.mark.parametrize("shown", ["Shear along the joint", "Design shear resistance"])
def test_a_cell_of_the_checks_or_the_steps_that_is_typed_over(joint, shown):
    sheet = Book.open(joint).sheets["Joint"]
    row = min(row for row, column in sheet.formulas if column == 1 and sheet.values[row, column] == shown)
    cell = Area("Joint", *max(at for at in sheet.formulas if at[0] == row and at[1] <= 12))
    assert "is a result" in cli("run", joint, "--set", f"{cell}=0.5").stderr
    type_in(joint, cell, 0.5)
    no_verdict(joint, f"{cell}: is a result that was typed over")


def test_a_row_below_an_input_table(joint):
    cell = Area("Joint", Book.open(joint).locate("bands").last_row + 1, 2)
    type_in(joint, cell, 16.0)
    no_verdict(joint, f"{cell}: is below the table")


def test_the_banner_tells_of_a_row_below_a_table_on_any_sheet(tmp_path):
    path = template_file("unity-checks", tmp_path)
    table = Book.open(path).locate("forces")
    workbook = openpyxl.load_workbook(path)
    workbook[table.sheet].cell(table.last_row + 1, 1, "C9")
    workbook.save(path)
    assert cli("run", path).exit_code == 2
    assert (stored(path)["A6"].value, stored(path)["A8"].value[:22]) == (
        "INPUT ERROR",
        "forces: a row is typed",
    )


def test_notes_beside_a_template_are_welcome(joint):
    book = Book.open(joint)
    for name in ("v_rdi_mpa", "bands", "springs"):
        type_in(joint, Area("Joint", book.locate(name).row, 13), "PASS")
    assert cli("check", joint, "--strict").exit_code == 0


def test_a_row_below_a_range_of_ones_own_is_noted(tmp_path):
    path = own_workbook(tmp_path, A1=1, A2=2, A3=9, C1="=PC_UNITY(A1:A2,5)")
    assert "Calc!A3: is just below the range A1:A2" in cli("run", path).stderr
    path = own_workbook(tmp_path, A1=1, A2=2, A3="=SUM(A1:A2)", C1="=PC_UNITY(A1:A2,5)")
    assert cli("run", path).stderr == ""


@pytest.mark.parametrize(
    "cells",
    [
        {"D4": '=IF(B1/B2<=1,"OK","NOT OK")'},
        {"D4": '=IF(B1<B2,"voldoet","Voldoet niet!")'},
        {"D4": '=IF(B1<B2,"PASS","FAIL")'},
        {"D4": '=IF(PC_UNITY(1,2)<0.4,"✓","✗")'},
        {"D4": "=B1<=B2"},
        {"D4": '=IF(B1<B2,"OK","Increase depth")'},
        {"D4": "=MAX(B1,30)/B2*1000/1000", "C4": "UC"},
        {"D4": "=B4/C4", "A4": "Unity check", "B4": 30, "C4": 20},
        {"D4": "=B1/B2", "B4": "U.C. deflection"},
        {"D4": "=100*B1/B2", "D3": 80, "D2": "Utilisation [%]"},
    ],
)
def test_a_failing_check_of_ones_own_is_named_by_every_command(tmp_path, cells):
    path = own_workbook(tmp_path, B1=31, B2=24, G5="=PC_UNITY(1,2)", **cells)
    for command in ("run", "check"):
        done = cli(command, path, "--strict")
        assert (done.exit_code, "Calc!D4" in done.output) == (0, True)
    cli("report", path)
    first_page = pdf_pages(path.with_suffix(".pdf"))[0]
    assert "Only the checks that Precast makes are in this verdict" in first_page
    assert "Calc!D4: shows" in first_page


def test_other_cells_are_not_taken_for_failing_checks(tmp_path):
    cells = {
        "A1": "NOT OK",
        "A2": "=31/24",
        "A3": '=IF(1<2,"OK","NOT OK")',
        "A4": '="Long"',
        "A5": "=ISBLANK(A1)",
    }
    cells |= {"A6": '=IF(1<2,"Steel failure","Cone failure")', "A7": '=IF(1>2,"OK","")'}
    cells |= {"C1": '=PC_UNITY(3,2,"verdict")', "C2": "=C1", "C6": "UC", "D6": "=PC_UNITY(6/2,2)"}
    assert cli("run", own_workbook(tmp_path, **cells)).stderr == ""


def test_a_sheets_verdict_that_is_typed_over_on_a_summary(tmp_path):
    path = template_file("tower", tmp_path)
    sheet = Book.open(path).sheets["Summary"]
    (at,) = (at for at, formula in sheet.formulas.items() if formula.text == "joints_verdict")
    type_in(path, Area("Summary", *at), "PASS")
    assert f"{Area('Summary', *at)}: is a result that was typed over" in cli("check", path).stderr
