"""PC_CALC in workbooks and commands. The reference is the same workbook with the function's own formula."""

import openpyxl
import pytest

from precast_addin.headless.book import Book
from tests.addin.headless.saved_workbooks import saved_workbook
from tests.support import cli, own_workbook, pdf_pages, stored

ROWS = [
    ("Label", "Value", "Unit"),
    ("Width of the joint", 0.2, "m"),
    ("concrete", "C35/45"),
    (),
    ("shear", 900, "kN"),
    ("surface", "rough"),
    ("LENGTH_MM", 3100),
    ("rho", 0.004),
    ("sigma_n_mpa", 1.25),
]
BLOCK = {
    f"{column}{row}": cell
    for row, line in enumerate(ROWS, 1)
    for column, cell in zip("ABC", line, strict=False)
}
BY_NAME = '=PC_CALC("joint_check",A1:C9,"unity; label=Joint 3")'
DIRECT = '=PC_JOINT_CHECK(B5,B7,200,B3,B6,B9,B8,"unity; label=Joint 3")'


def workbook(folder, formula=BY_NAME, **cells):
    return own_workbook(folder, **BLOCK | {"F1": formula} | cells)


@pytest.mark.parametrize(("shear", "verdict"), [(900, "PASS"), (2900, "FAIL")])
def test_every_command_gives_what_it_gives_for_a_direct_call(tmp_path, shear, verdict):
    def outputs(formula):
        path = workbook(tmp_path, formula)
        ran = cli("run", path, "--set", f"Calc!B5={shear}", "--strict")
        cli("report", path, "-o", tmp_path / "report.pdf")
        cli("freeze", path, "-o", tmp_path / "frozen.xlsx")
        working = cli("working", path, "Calc!F1").stdout
        assert "Width of the joint" in working
        frozen = openpyxl.load_workbook(tmp_path / "frozen.xlsx")["Calc"]["F1"].value
        assert frozen == stored(path)["F1"].value > 0
        return ran.exit_code, cli("check", path).stdout, working, frozen, pdf_pages(tmp_path / "report.pdf")

    found = outputs(BY_NAME)
    assert found == outputs(DIRECT)
    assert found[0] == (verdict == "FAIL") and found[1].startswith(verdict) and "Joint 3" in found[1]


def test_a_comparison_stays_out_of_the_verdict(tmp_path):
    path = workbook(tmp_path, '=PC_CALC("joint_check",A:C,"unity; comparison")', B5=2900)
    assert cli("check", path).stdout.startswith("CALCULATED")


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ({"A8": "roh"}, 'Calc!A8: "roh", row 8 of the block: is not an argument'),
        ({"A4": "Concrete class"}, "Calc!A4: concrete, row 4 of the block: is given twice"),
        ({"B8": 4}, "Calc!B8: rho: got 4"),
        ({"B8": None}, "Calc!B8: rho: is blank"),
        ({"C5": "kNm"}, "Calc!C5: shear_kn, row 5 of the block:"),
        ({"F1": '=PC_CALC("joint_check",A1:D9)', "D3": 7}, "Calc!D3: 7, row 3"),
        ({"F1": '=PC_CALC("joint_check",A1:A9)'}, "Calc!A1:A9: the block: has one column"),
        ({"F1": '=PC_CALC("joint_check",A1:C9,H1,H2)', "H1": "mu", "H2": 9}, "Calc!H2: mu: got 9"),
        ({"F1": '=PC_CALC("joint_check",A1:C9,H1,H2)', "H1": "mi"}, 'Calc!H1: "mi"'),
        ({"F1": "=PC_CALC(H1,A1:C9)", "H1": "joint_chek"}, "Calc!H1: "),
        ({"F1": '=IFERROR(PC_CALC("joint_chek",A1:C9),0)'}, "Calc!F1: "),
        ({"F1": "=PC_CALC()"}, "Calc!F1: function: is blank"),
    ],
)
def test_a_fault_stops_the_pass_and_names_its_cell(tmp_path, cells, message):
    path = workbook(tmp_path, F3="=PC_UNITY(1,2)", **cells)
    for command in ("check", "report", "run"):
        done = cli(command, path)
        assert (done.exit_code, message in done.stderr) == (2, True), done.output
        assert "PASS" not in done.output


def test_the_message_of_an_unknown_calculation_is_stored(tmp_path):
    path = workbook(tmp_path, '=PC_CALC("joint_chek",A1:C9,"message")')
    cli("run", path)
    assert "The nearest is joint_check" in stored(path)["F1"].value
    assert "The nearest is joint_check" in cli("working", path, "Calc!F1").stderr


def test_a_stored_value_that_is_out_of_date_is_not_confirmed(tmp_path):
    done = cli("check", saved_workbook(tmp_path, BLOCK | {"F1": (BY_NAME, 0.1)}))
    assert done.exit_code == 2 and "Calc!F1" in done.stderr


@pytest.mark.parametrize(
    ("cells", "note"),
    [
        ({"A11": "dynamic", "B11": "yes"}, "Calc!A11: is a label next to the block A1:C9"),
        ({"F1": '=PC_CALC("joint_check",A1:C8,A9:B9)', "C9": "kPa"}, "Calc!C9: is a unit beside the block"),
        ({"F1": '=PC_CALC("joint_check",A1:C8,A9:B9)', "C9": "MPa"}, None),
        ({"A10": "mu", "B10": 0.6, "F1": '=PC_CALC("joint_check",A1:C9,A10,B10)'}, None),
        ({"A10": "beta", "B10": "=PC_UNITY(1,2)"}, "Calc!A10: is a label next to the block"),
        ({"A10": "dynamc", "B10": "yes"}, "Calc!A10: is a label next to the block"),
        ({"A10": "mu", "B10": '=PC_CALC("joint_check",A1:C9,"steps.value.6")'}, None),
        ({"A10": "Checked by", "B10": "JV"}, None),
    ],
)
def test_what_stands_just_outside_a_block(tmp_path, cells, note):
    done = cli("run", workbook(tmp_path, **cells), "--strict")
    assert note in done.output if note else "not read" not in done.output
    assert done.exit_code == (2 if note else 0)


def test_a_second_value_beside_a_block_is_named_and_leaves_the_verdict(tmp_path):
    done = cli("run", workbook(tmp_path, A11="rho", B11=0.002), "--strict")
    assert done.exit_code == 0 and "Calc!A11: is a label next to the block" in done.output


def test_a_table_in_a_range_that_is_too_small(tmp_path):
    def prepare(sheet):
        sheet.write_array_formula("H1:H2", '{=PC_CALC("joint_check",A1:C9,"steps.symbol")}')

    assert "H1:H2: is too small" in cli("run", saved_workbook(tmp_path, BLOCK, prepare=prepare)).stderr


def test_a_link_to_the_addin_on_another_computer_is_repaired(tmp_path):
    path = workbook(tmp_path, BY_NAME.replace("PC_", "'C:\\Users\\Ann\\precast.xlam'!PC_"))
    assert cli("repair", path).exit_code == 0
    assert Book.open(path).sheets["Calc"].formulas[1, 6].text == BY_NAME[1:]
