"""Open, type, read. Nothing here forces a recalculation, which would hide a cell that does not follow."""

import shutil
from pathlib import Path

import pytest
import xlsxwriter

from precast.calculation import Number
from precast.calculation.arguments import Nominal
from precast_addin.headless.book import Book
from precast_templates import find_template, task_names
from precast_templates.conventions import ANALYSED_PREFIX
from precast_templates.kit import Inputs
from tests.addin.headless.saved_workbooks import checked, saved_workbook
from tests.support import cli, pdf_pages, template_file

pytestmark = [pytest.mark.host, pytest.mark.xdist_group("typing")]
RELEASED = sorted((Path(__file__).parents[2] / "released").glob("*.xlsx"))


def changed_inputs(task):
    """The first few measures of the example, each 2% smaller."""
    blocks = [block for block in find_template(task).blocks if isinstance(block, Inputs)]
    fields = [
        (name, argument.kind, float(argument.default) if isinstance(argument.default, Nominal) else example)
        for block in blocks
        for name, (argument, example) in block.fields.items()
    ]
    numbers = {
        name: 0.98 * value
        for name, kind, value in fields
        if type(kind) is Number and type(value) in (int, float) and 0.98 * value > max(kind.low, 0)
    }
    return dict(list(numbers.items())[:3])


def about(value):
    """LibreOffice stores 15 digits; what is left of a cancellation is compared absolutely."""
    return pytest.approx(value, rel=1e-9, abs=1e-9) if isinstance(value, float | bool) else value


def differing(ours, theirs):
    ours, theirs = ({at: value for at, value in cells.items() if value != ""} for cells in (ours, theirs))
    places = sorted(ours.keys() | theirs.keys())
    return [
        (at, ours.get(at), theirs.get(at))
        for at in places
        if about(float(ours[at]) if isinstance(ours.get(at), bool) else ours.get(at)) != theirs.get(at)
    ]


def type_and_compare(office, path, tmp_path):
    example = Book.open(path)
    changes = changed_inputs(example.value("precast_task"))
    settings = [part for name, value in changes.items() for part in ("--set", f"{name}={value!r}")]
    done = cli("run", path, "-o", tmp_path / "headless.xlsx", *settings)
    assert done.exit_code == 0, done.stderr
    headless = Book.open(tmp_path / "headless.xlsx")
    assert any(sheet.values != example.sheets[name].values for name, sheet in headless.sheets.items())

    office.open(path)
    assert office.get("verdict") == example.value("verdict")
    for name, value in changes.items():
        office.type_in(name, repr(value))
    copies = [name for _, name in example.names if name.startswith(ANALYSED_PREFIX)]
    if any(example.value(name) != headless.value(name) for name in copies):
        assert (office.get("verdict"), office.get("governing_unity")) == ("OUT OF DATE", "")
        assert office.press("run_analysis").splitlines()[0] in done.stdout
    for name, rows in office.screen().items():
        shown = {(row, at): value for row, cells in enumerate(rows, 1) for at, value in enumerate(cells, 1)}
        assert differing({at: headless.sheets[name].values.get(at, "") for at in shown}, shown)[:5] == []

    assert office.press("run_analysis").splitlines()[0] in done.stdout
    office.save(tmp_path / "live.xlsx")
    live = Book.open(tmp_path / "live.xlsx")
    for name, sheet in headless.sheets.items():
        assert differing(sheet.values, live.sheets[name].values)[:5] == []
    assert cli("check", tmp_path / "live.xlsx").exit_code == 0


@pytest.mark.parametrize("task", task_names())
def test_every_cell_of_a_template_follows_typing_as_precast_run_does(office, task, tmp_path):
    type_and_compare(office, template_file(task, tmp_path), tmp_path)


@pytest.mark.parametrize("path", RELEASED, ids=lambda path: path.name)
def test_a_released_workbook_follows_typing(office, path, tmp_path):
    type_and_compare(office, Path(shutil.copy(path, tmp_path)), tmp_path)


def test_the_banner_and_the_chart_turn_with_the_unity(office, tmp_path):
    office.open(template_file("joint", tmp_path))
    before = office.chart_data()
    office.type_in("shear_kn", "9000")
    assert [office.text(name) for name in ("verdict", "governing_unity", "unity")] == [
        "FAIL",
        "1.720",
        "1.720",
    ]
    # The stress in the joint, by hand: 9000 kN over 7200 by 350 mm.
    stress = [pytest.approx(9000e3 / 7200 / 350)]
    assert stress not in [data[:1] for data in before]
    assert stress in [data[:1] for data in office.chart_data()]


@pytest.mark.parametrize(
    ("unity", "reads", "verdict"),
    [(0.9997, "1.000", "PASS"), (1.0003, "1.001", "FAIL"), (1.0026, "1.003", "FAIL"), (1500, ">999", "FAIL")],
)
def test_a_unity_reads_as_in_a_report(office, tmp_path, unity, reads, verdict):
    office.open(template_file("joint", tmp_path))
    office.type_in("length_mm", "720")
    office.type_in("shear_kn", repr(4200 * unity / office.get("unity")))
    office.print_to(tmp_path / "sheet.pdf")
    printed = " ".join(pdf_pages(tmp_path / "sheet.pdf"))
    # The banner, the results and the table of checks.
    assert (office.get("verdict"), printed.count(reads) >= 3) == (verdict, True)
    assert f"{reads} {verdict}" in printed
    office.press("check_workbook")
    assert unity > 999 or office.get("Precast checks!C4") == float(reads)


def test_a_users_own_hidden_array_follows_typing(office, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "own.xlsx") as workbook:
        workbook.calc_on_load = False
        sheet = workbook.add_worksheet("Calc")
        sheet.write_column("A1", [300, 400])
        sheet.set_column("H:H", options={"hidden": True})
        sheet.write_array_formula("H900:H901", "{=PC_UNITY(A1:A2,500)}", None, 0.6)
        sheet.write("H901", 0.8)
        sheet.write_formula("B1", '=IF(MAX(H900:H901)>1,"NOT OK","OK")', None, "OK")
    office.open(tmp_path / "own.xlsx")
    assert not office.is_modified()
    office.type_in("A2", "600")
    assert office.get("B1") == "NOT OK"


def test_opening_and_typing_start_no_long_analysis_and_the_buttons_see_an_old_result(office, tmp_path):
    """The file is given another input with the old results, which would change if the analysis ran."""
    path = template_file("settlement", tmp_path)
    book = Book.open(path)
    old = book.value("max_settlement_mm")
    for name in ("water_level_m", "analysed_water_level_m"):
        book.set_value(name, -3.0)
    book.save(path)
    office.open(path)
    office.type_in("project", "Zuidas")
    assert office.get("max_settlement_mm") == about(old)
    assert "Press Run analysis" in office.press("report")
    office.press("check_workbook")
    assert office.get("Precast checks!A1").startswith("NO VERDICT")
    assert "governing unity" in office.press("run_analysis")
    assert 0 < office.get("max_settlement_mm") < old
    office.press("report")
    assert "Zuidas" in pdf_pages(tmp_path / "settlement.pdf")[0]


def test_a_verdict_that_was_saved_out_of_date_is_put_right_on_opening(office, tmp_path):
    path = template_file("joint", tmp_path)
    book = Book.open(path)
    book.set_value("shear_kn", 9000.0)
    book.save(path)
    office.open(path)
    assert office.get("verdict") == "FAIL"


def test_typing_where_nothing_reads_it_stops_the_verdict(office, tmp_path):
    path = template_file("joint", tmp_path)
    below = Book.open(path).named_area("bands").last_row + 1
    office.open(path)
    office.type_in("v_rdi_mpa", "9")
    assert (office.get("verdict"), office.get("message")) == ("INPUT ERROR", "v_rdi_mpa is typed over. ")
    assert "typed over" in office.press("run_analysis")
    office.open(path)
    office.insert_rows(f"A{below}", 2)
    assert office.get("verdict") == "PASS"
    office.type_in(f"C{below + 1}", "4")
    assert office.get("verdict") == "INPUT ERROR"
    assert f"Joint!C{below + 1}: is below the table" in office.press("report")


def test_the_buttons_take_the_hosts_numbers(office, tmp_path):
    office.open("")
    for cell, text in {
        "A1": "1000",
        "A2": "=A1/6",
        "A3": "=INT(A1/A2)*90",
        "A4": "=PC_UNITY(A3;500)",
    }.items():
        office.type_in(cell, text)
    assert office.press("run_analysis").startswith("FAIL: governing unity 1.08 ")


@pytest.mark.parametrize("lacking", ["_xlfn.XLOOKUP(1,B1:B2,C1:C2)", "Factor(1)"])
def test_iferror_around_a_function_that_calc_lacks_gives_no_pass(office, tmp_path, lacking):
    cells = {"A1": 300, "B1": 1, "C1": 1.5} | checked(f"=IFERROR({lacking},0)*A1", 450, 500)
    office.open(saved_workbook(tmp_path, cells))
    office.type_in("A1", "600")
    for button in ("run_analysis", "report"):
        told = office.press(button)
        # A later LibreOffice has XLOOKUP.
        assert "Calc!G3: " in told or office.get("G5") == 1.8
