"""`precast run` on workbooks of a user's own."""

import re
import zipfile

import openpyxl
import pytest
import xlsxwriter

from precast_addin.headless import package
from tests.addin.headless.saved_workbooks import parts, rewrite
from tests.support import cli, own_workbook, stored, template_file

# EN 1992-1-1 (6.25) by hand, to the digits written.
V_RDI = pytest.approx(2.7624, abs=1e-4)
JOINT = '"C30/37","rough",1,0.005'


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        (f"=PC_V_RDI({JOINT})", V_RDI),
        (f"=pc_v_rdi({JOINT},,,)", V_RDI),
        (f"=[1]!PC_V_RDI({JOINT})", V_RDI),
        (f"='C:\\Users\\O''Neil (work)\\precast.xlam'!PC_V_RDI({JOINT})", V_RDI),
        (f"=_xludf.PC_V_RDI({JOINT})", V_RDI),
        (f"=PC_UNITY(B1,PC_V_RDI({JOINT}))*B2", pytest.approx(6 / 2.7624, abs=1e-4)),
        (f'=INDEX(PC_V_RDI({JOINT},"all"),2,2)', V_RDI),
        ('="PC_X(,,) "&1/3&" "&B1', "PC_X(,,) 0.333333333333333 2"),
        ('=IF(B1&B2="23",TEXT(-1234.5,"0.0E+00"))', "-1.2E+03"),
        ("=SUM(B:B)+SUM(B1:INDEX(B1:B2,2))+SUM({1,2;3,4})+50%", 20.5),
        ("=_xlfn.LET(_xlpm.x,B2,_xlpm.x^2)", 9),
        ("=DATE(2024,3,1)-DATE(2024,2,1)", 29),
        ("=B9", 0),
    ],
)
def test_formulas_give_what_excel_documents(tmp_path, formula, value):
    path = own_workbook(tmp_path, A1=formula, B1=2, B2=3)
    assert cli("run", path).exit_code == 0
    assert stored(path)["A1"].value == value
    assert openpyxl.load_workbook(path).active["A1"].value == formula


def test_names_tables_and_shared_formulas(tmp_path):
    path = tmp_path / "own.xlsx"
    with xlsxwriter.Workbook(path) as workbook:
        sheet, other = workbook.add_worksheet("My calc"), workbook.add_worksheet("Other")
        columns = [{"header": "N"}, {"header": "UC", "formula": "=PC_UNITY([@N],limit)"}]
        sheet.add_table("A1:B3", {"name": "Piers", "data": [[2], [6]], "columns": columns})
        sheet.write_row("D1", [4, "=MAX(Piers[UC])"])
        other.write_row("A1", [10, "=limit*twice", "=B1+1", "=C1+1"])
        for name, meaning in {
            "limit": "='My calc'!$D$1",
            "Other!limit": "=Other!$A$1",
            "twice": "=1+1",
        }.items():
            workbook.define_name(name, meaning)
    rewrite(
        path,
        "xl/worksheets/sheet2.xml",
        lambda xml: xml.replace(b"<f>B1+1", b'<f t="shared" ref="C1:D1" si="0">B1+1').replace(
            b"<f>C1+1</f>", b'<f t="shared" si="0"/>'
        ),
    )
    assert cli("run", path, "--set", "limit=8").exit_code == 0
    assert stored(path)["E1"].value == 0.75
    assert stored(path, "Other")["D1"].value == 22
    assert cli("run", path, "--set", "Other!C1=5").exit_code == 0
    assert stored(path, "Other")["D1"].value == 6


def test_a_spill_grows_and_shrinks_and_leaves_no_stale_rows(tmp_path):
    path = own_workbook(
        tmp_path, A1=True, A3=f'=PC_V_RDI({JOINT},,,A1,"steps")', J1="=ROWS(_xlfn.ANCHORARRAY(A3))"
    )
    heights = []
    for adhesion in ("true", "false", "true"):
        assert cli("run", path, "--set", f"Calc!A1={adhesion}").exit_code == 0
        sheet = stored(path)
        symbols = [cell.value for cell in sheet["A"][2:] if cell.value]
        assert (symbols[-1], len(symbols)) == ("v_Rdi", sheet["J1"].value)
        heights.append(len(symbols))
    assert heights[0] == heights[2] > heights[1]
    assert b"XLDAPR" in parts(path)["xl/metadata.xml"]


def test_a_spill_never_overwrites_a_cell(tmp_path):
    path = own_workbook(tmp_path, A1=f'=PC_V_RDI({JOINT},"all")', B3="mine")
    done = cli("run", path)
    assert (done.exit_code, stored(path)["B3"].value, stored(path)["A1"].data_type) == (2, "mine", "e")
    assert "Calc!A1: cannot spill" in done.stderr


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("=IFERROR(CUBEVALUE(1),0)", "CUBEVALUE is not available"),
        ("=[2]Loads!B4", "another workbook"),
        ("=PC_V_RD(1)", "Did you mean PC_V_RDI"),
        ("=nowhere+1", "nowhere is not defined"),
        ("=A1+1", "depends on itself"),
        ("=SUM(1", "cannot be read"),
    ],
)
def test_what_has_no_value_and_cannot_be_evaluated_is_reported_and_stays_without(tmp_path, formula, cause):
    path = own_workbook(tmp_path, A1=formula, A2="=IFERROR(A1*2,0)", A3="=1+1")
    done = cli("run", path)
    assert done.exit_code == 2
    assert re.search(f"Calc!A1: cannot be evaluated: .*{cause}", done.stderr)
    assert [cell.value for cell in stored(path)["A"]] == [None, None, 2]


def test_an_array_that_is_too_small_is_reported(tmp_path):
    path = tmp_path / "own.xlsx"
    with xlsxwriter.Workbook(path) as workbook:
        workbook.add_worksheet("Calc").write_array_formula("A1:G3", f'{{=PC_V_RDI({JOINT},"steps")}}')
    assert "Calc!A1:G3: is too small" in cli("run", path).stderr


def test_bad_input_names_its_cell_and_the_workbook_is_still_written(tmp_path):
    path = own_workbook(tmp_path, A1="=PC_UNITY(B1,2)", A2="=PC_UNITY(A1,2)", A3="=PC_UNITY(1,2)")
    done = cli("run", path, "-o", tmp_path / "out.xlsx")
    assert (done.exit_code, done.stderr.count("Error")) == (2, 1)
    assert "Calc!B1: effect: is blank" in done.stderr
    assert [cell.value for cell in stored(tmp_path / "out.xlsx")["A"]] == ["#VALUE!", "#VALUE!", 0.5]


def test_strict_fails_on_a_check_but_not_on_a_comparison(tmp_path):
    path = own_workbook(tmp_path, A1="=PC_UNITY(B1,2)", A2='=PC_UNITY(9,2,"unity; comparison")', B1=1)
    assert cli("run", path, "--strict").exit_code == 0
    assert cli("run", path, "--set", "Calc!B1=2.001").exit_code == 0
    assert cli("run", path, "--strict").exit_code == 1


def test_only_the_sheets_values_change(tmp_path):
    path = template_file("joint", tmp_path)
    before = parts(path)
    assert (
        cli(
            "run", path, "--set", "length_mm=7.125 m", "--set", "project==1+1", "--set", "job_number=007"
        ).exit_code
        == 0
    )
    after = parts(path)
    assert [name for name in after if before[name] != after[name]] == ["xl/worksheets/sheet1.xml"]
    cells = {
        cell.value: cell.data_type
        for row in openpyxl.load_workbook(path).active
        for cell in row
        if isinstance(cell.value, str)
    }
    assert cells["=1+1"] == cells["007"] == cells["7.1250 m"] == "s"


def test_a_macro_workbook_keeps_its_macros(tmp_path):
    path = own_workbook(tmp_path, A1="=PC_UNITY(1,4)").rename(tmp_path / "own.xlsm")
    rewrite(
        path,
        "[Content_Types].xml",
        lambda xml: xml.replace(
            b"openxmlformats-officedocument.spreadsheetml.sheet.main", b"ms-excel.sheet.macroEnabled.main"
        ),
    )
    with zipfile.ZipFile(path, "a") as archive:
        archive.writestr("xl/vbaProject.bin", b"\x01macros")
    assert cli("run", path).exit_code == 0
    assert (stored(path)["A1"].value, parts(path)["xl/vbaProject.bin"]) == (0.25, b"\x01macros")
    assert "must end in .xlsm" in cli("run", path, "-o", tmp_path / "out.xlsx").stderr


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda path: path.write_bytes(path.read_bytes()[:900]), "is damaged"),
        (lambda path: path.write_bytes(b""), "is damaged"),
        (lambda path: rewrite(path, "xl/worksheets/sheet1.xml", lambda xml: xml[:-9]), "not valid XML"),
        (
            lambda path: rewrite(path, "xl/worksheets/sheet1.xml", lambda xml: xml.replace(b">7<", b">x<")),
            "is damaged",
        ),
        (lambda path: path.write_bytes(b"\xd0\xcf\x11\xe0" + bytes(600)), "old .xls format"),
        (
            lambda path: path.write_bytes(b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le")),
            "is encrypted",
        ),
        (lambda path: path.with_name(f"~${path.name}").touch(), "is open in a spreadsheet program"),
        (lambda path: path.with_name(f".~lock.{path.name}#").touch(), "is open in a spreadsheet program"),
    ],
)
def test_an_unusable_file_is_refused_and_untouched(tmp_path, spoil, cause):
    path = own_workbook(tmp_path, A1="=PC_UNITY(B1,2)", B1=7)
    spoil(path)
    before, files = path.read_bytes(), set(tmp_path.iterdir())
    done = cli("run", path)
    assert (done.exit_code, path.read_bytes(), set(tmp_path.iterdir())) == (2, before, files)
    assert cause in done.stderr


def test_a_file_that_unpacks_past_the_limit_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(package, "MOST_UNPACKED_MB", 1)
    path = own_workbook(tmp_path, A1=1)
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/media/big.bin", bytes(2_000_000))
    assert "unpacks to more than the limit of 1 MB" in cli("run", path).stderr


@pytest.mark.parametrize(
    ("setting", "cause"),
    [
        ("rhoo=1", "Did you mean rho?"),
        ("Nowhere!A1=1", "no such sheet"),
        ("rho", "NAME=VALUE"),
        ("verdict=PASS", "is a result"),
        ("Joint!A6=PASS", "is a result"),
        ("v_rdi_mpa=9", "is a result"),
        ("precast_format=2", "Upgrade"),
    ],
)
def test_a_wrong_setting_or_a_newer_format_is_refused(tmp_path, setting, cause):
    path = template_file("joint", tmp_path)
    assert cause in cli("run", path, "--set", setting).stderr + cli("run", path).stderr


def test_a_formula_that_is_set_over_is_told(tmp_path):
    done = cli("run", own_workbook(tmp_path, A1="=2*3", A2="=PC_UNITY(A1,1)"), "--set", "Calc!A1=1.00001")
    assert "Calc!A1 held =2*3" in done.stderr
    assert "FAIL: governing unity 1.001" in done.stdout
