"""The manual and the built workbooks are current, and the manual's examples run."""

import re
import shlex
import sys
import zipfile
from pathlib import Path

import pytest

from precast_addin.cells import function_names
from precast_addin.generated import reference_pages
from precast_addin.headless.book import Book
from precast_addin.headless.package import Package
from precast_templates import task_names
from tests.support import cli, own_workbook, stored, template_bytes, template_file

ROOT = Path(__file__).parents[1]
PAGES = {
    path.relative_to(ROOT).as_posix(): path
    for path in sorted([ROOT / "README.md", *ROOT.glob("docs/**/*.md")])
}
STALE = "run python -m precast_addin.generated"


def text_of(page):
    return PAGES[page].read_text(encoding="utf-8")


def blocks(language):
    return [
        (page, code)
        for page in PAGES
        for code in re.findall(rf"```{language}\n(.*?)```", text_of(page), re.DOTALL)
    ]


def about(value):
    return pytest.approx(value, rel=1e-4, abs=1e-4) if isinstance(value, float) else value


def test_the_function_reference_is_current():
    written = {page[len("docs/") :]: text_of(page) for page in PAGES if page.startswith("docs/functions")}
    assert written == reference_pages(), STALE


@pytest.mark.parametrize("task", task_names())
def test_the_built_workbook_is_current(task, tmp_path):
    path = ROOT / "templates" / "workbooks" / f"{task}.xlsx"
    built, fresh = Book.open(path), Book(Package(template_bytes(task), task))
    assert built.names == fresh.names, STALE
    for name, sheet in fresh.sheets.items():
        assert built.sheets[name].formulas == sheet.formulas, STALE
        calculated = {at for formula in sheet.formulas.values() for at in formula.area.positions()}
        # Iterations end on other last digits on another machine, so steps and curves are not compared.
        for at in sheet.values.keys() - calculated:
            assert built.sheets[name].values.get(at) == about(sheet.values[at]), (name, at, STALE)
    # They are built on Linux, and a nonlinear analysis takes another path with another system's libraries.
    for scope, name in fresh.names if sys.platform == "linux" else ():
        if (area := fresh.named_area(name, scope)) and area.size == 1 and not name.endswith("message"):
            assert built.read(area)[0][0] == about(fresh.read(area)[0][0]), (name, STALE)
    with zipfile.ZipFile(path) as old, zipfile.ZipFile(template_file(task, tmp_path)) as new:
        assert old.namelist() == new.namelist(), STALE


@pytest.mark.parametrize(("page", "code"), blocks("python"))
def test_a_python_example_runs(page, code):
    assert "assert " in code
    exec(compile(code, page, "exec"), {"__name__": __name__})


@pytest.mark.parametrize(("page", "code"), blocks("console"))
def test_a_session_runs_and_prints_what_it_shows(page, code, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for entry in code.replace("\\\n", "").split("$ precast ")[1:]:
        command, *printed = entry.splitlines()
        done = cli(*shlex.split(command))
        assert done.exit_code == 0, done.stderr
        assert all(line in done.stdout for line in printed if line != "..."), done.stdout


def test_the_formulas_give_what_the_manual_says(tmp_path):
    rows = re.findall(r"^\| `(=PC_.*?)` \| `?([^|`]*?)`? \|", text_of("docs/formulas.md"), re.MULTILINE)
    assert len(rows) > 5
    path = own_workbook(tmp_path, **{f"A{row}": formula for row, (formula, _) in enumerate(rows, 1)})
    cli("run", path)
    values = [cell.value for cell in stored(path)["A"]]
    assert [f"{value:.4g}" if isinstance(value, float) else str(value) for value in values] == [
        said for _, said in rows
    ]


@pytest.mark.parametrize("page", PAGES)
def test_links_and_function_names_exist(page):
    for target in re.findall(r"\]\((?!http)([^)#]+)", text_of(page)):
        assert (PAGES[page].parent / target).exists(), target
    named = set(re.findall(r"\bPC_[A-Z][A-Z_0-9]*[A-Z0-9]\b", text_of(page)))
    assert named - {"PC_BEARING"} <= set(function_names())


def test_the_guide_has_every_template_and_command():
    assert all(f"`{task}`" in text_of("docs/templates.md") for task in task_names())
    commands = re.findall(r"^  (\S+)  ", cli("--help").stdout.partition("Commands:")[2], re.MULTILINE)
    assert all(f"precast {command}" in text_of("docs/commands.md") for command in commands)
