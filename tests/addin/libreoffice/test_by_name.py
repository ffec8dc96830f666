"""PC_CALC inside a real LibreOffice Calc. The function's own formula is the reference, to the last digit."""

import pytest

from precast import joints
from tests.addin.headless.saved_workbooks import saved_workbook
from tests.support import cli, own_workbook, stored

pytestmark = [pytest.mark.host, pytest.mark.xdist_group("libreoffice")]
BLOCK = [
    ["Label", "Value", "Unit"],
    ["Surface of the joint", "rough", ""],
    ["sigma_n", 1250, "kPa"],
    ["CONCRETE:", "C35/45", ""],
    ["rho", 0.004, ""],
]


def v_rdi(**more):
    return joints.v_rdi("C35/45", "rough", 1.25, 0.004, **more)


@pytest.fixture
def sheet(office):
    office.open("")
    office.set("A1:C5", BLOCK)
    return office


@pytest.mark.parametrize(
    ("arguments", "value"),
    [
        ('"v_rdi";A1:C9', v_rdi().v_rdi_mpa),
        ('"PC_V_RDI";A1:C3;A4:B9;"v_max_mpa"', v_rdi().v_max_mpa),
        ('"v_rdi";A1:C5;"adhesion";FALSE', v_rdi(adhesion=False).v_rdi_mpa),
        ('"v_rdi";A1:C5;"c";0', v_rdi(c=0).v_rdi_mpa),
        ('"v_rdi";A1:C5;"mu";Z9', v_rdi().v_rdi_mpa),
        ('"v_rdi";A1:C5;"mu";;"c";0.3', v_rdi(c=0.3).v_rdi_mpa),
        ('"v_rdi";A1:C5;"mu";', v_rdi().v_rdi_mpa),
        ('"unity";;"effect";3;"resistance";4', 0.75),
        ('"unity";{"effect",3;"resistance",4}', 0.75),
        ('"unity";{"effect",3};"resistance";4', 0.75),
        (f'"unity";{"Z9;" * 245}"effect";3;"resistance";4', 0.75),
        ('"v_rdi";A1:C5;"mu"', "#VALUE!"),
        ('"v_rdi";A1:C5;"mu";"message"', '"mu": has no value after it.'),
        ("", "#VALUE!"),
    ],
)
def test_a_typed_formula(sheet, arguments, value):
    sheet.type_in("E1", f"=PC_CALC({arguments})")
    assert sheet.get("E1") == value


def test_it_follows_what_is_typed_in_the_block(sheet):
    sheet.type_in("E1", '=PC_CALC("v_rdi";A1:C9)')
    sheet.type_in("E2", '=PC_CALC("v_rdi";A1:C9;"message")')
    sheet.type_in("A8", "adhesoin")
    assert sheet.get("E1") == "#VALUE!" and "The nearest is adhesion" in sheet.get("E2")
    sheet.type_in("A8", "adhesion")
    sheet.type_in("B8", "FALSE")
    assert sheet.get("E1:E2") == [[v_rdi(adhesion=False).v_rdi_mpa], ["OK"]]


@pytest.mark.parametrize("row", [["mu", "=1/0"], ["=NA()", "0.5"]])
def test_an_error_in_the_block_gives_no_number(sheet, row):
    sheet.type_in("E1", '=PC_CALC("v_rdi";A1:C9)')
    sheet.type_in("A8", row[0])
    sheet.type_in("B8", row[1])
    assert str(sheet.get("E1")).startswith("#")


def test_an_array_formula_with_a_range_of_cases_and_a_skipped_value(office, tmp_path):
    cells = {
        f"{column}{row}": cell
        for row, line in enumerate(BLOCK, 1)
        for column, cell in zip("ABC", line, strict=True)
    }

    def prepare(sheet):
        sheet.write_array_formula("E1:E2", '{=PC_CALC("v_rdi",A1:C5,"mu",,"c",G1:G2)}')
        sheet.write_array_formula("F1:F2", '{=PC_V_RDI("C35/45","rough",1.25,0.004,,,,,,,G1:G2)}')

    office.open(saved_workbook(tmp_path, cells | {"G1": 0.2, "G2": 0.3}, prepare=prepare))
    assert office.get("E1:E2") == office.get("F1:F2") == [[v_rdi(c=0.2).v_rdi_mpa], [v_rdi(c=0.3).v_rdi_mpa]]


def test_the_buttons_and_the_saved_file(office, tmp_path):
    cells = {"A1": "resistance", "B1": 8, "A2": "effect", "B2": 3, "D1": '=PC_CALC("unity",A1:B2)'}
    office.open(own_workbook(tmp_path, **cells))
    office.type_in("B2", "10")
    office.press("check_workbook")
    assert office.get("Precast checks!A4:C4") == [["Calc!D1", "FAIL", 1.25]]
    office.select("Calc!D1")
    office.press("show_working")
    assert office.get("Precast working!D6:E6") == [["|10|/8", 1.25]]
    office.save(tmp_path / "saved.xlsx")
    assert cli("run", tmp_path / "saved.xlsx", "--set", "Calc!B1=40", "--strict").exit_code == 0
    assert stored(tmp_path / "saved.xlsx", "Calc")["D1"].value == 0.25


def test_opening_starts_no_long_analysis(office, tmp_path):
    """The stored 0.9 is not what the inputs give, so it shows that the call was answered from the file."""
    formula = '{=PC_CALC("unity",A1:B1,"effect",analysed_effect)}'
    names = {"effect": "=Calc!$B$2", "analysed_effect": "=Calc!$C$2", "precast_task": "=Calc!$F$1"}
    cells = {"A1": "resistance", "B1": 8, "B2": 3, "C2": 3, "D1": (formula, 0.9), "F1": "joint"}
    office.open(saved_workbook(tmp_path, cells, names))
    assert office.get("D1") == 0.9
    office.type_in("C2", "2")
    assert office.get("D1") == 0.25
