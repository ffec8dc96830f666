"""PC_CALC through the add-in's VBA. The reference is the function's own formula."""

import pytest
from pyopenvba.apps.excel import Range
from pyopenvba.interpreter import EMPTY

from precast_addin.cells import ErrorValue
from precast_addin.excel.values import from_excel
from tests.support import stored

BLOCK = {"A1": "rho", "B1": 0.004, "A2": "Concrete class", "B2": "C35/45", "A4": "surface", "B4": "rough"}
BLOCK |= {"A5": "sigma_n", "B5": 1250.0, "C5": "kPa"}
JOINT = '"C35/45","rough",1.25,0.004'


def shown(excel, formula):
    cell = excel.new(**BLOCK, H1=formula).ActiveSheet.Range("H1")
    return from_excel((cell.SpillingToRange if cell.HasSpill else cell).Value2)


@pytest.mark.parametrize(
    ("by_name", "in_order"),
    [
        ("A1:C5", ""),
        ('A1:B2,A3:C9,"steps"', ',"steps"'),
        ('A1:C5,"adhesion",FALSE', ",,,FALSE"),
        ('A1:C5,"mu",,"fyk_mpa",{400;450}', ",{400;450}"),
        (',A1:C5,{"fyk_mpa",400},"mu",Z9', ",400"),
    ],
)
def test_it_gives_what_the_function_gives(excel, by_name, in_order):
    expected = shown(excel, f"=PC_V_RDI({JOINT}{in_order})")
    assert shown(excel, f'=PC_CALC("v_rdi",{by_name})') == expected != ErrorValue("#VALUE!")


def test_a_fault_is_an_error_with_a_message(excel):
    assert shown(excel, "=PC_CALC()") == shown(excel, '=PC_CALC("vrdi",A1:C5)') == ErrorValue("#VALUE!")
    assert "The nearest is v_rdi" in shown(excel, '=PC_CALC("vrdi",A1:C5,"message")')


def test_a_block_that_is_not_calculated_yet_does_not_reach_the_engine(excel):
    sheet = excel.new(A1="effect", B1="=1+2").ActiveSheet
    excel.extend(Range, "Value2", lambda cell: EMPTY, "property")
    excel.model.interpreter.run("PC_CALC", ["unity", "effect", sheet.Range("B1").target, "resistance", 4.0])
    assert excel.windows.calls == []


def test_a_link_to_another_computer_is_repaired_on_opening(excel):
    formula = 'PC_CALC("unity","effect",3,"resistance",4)'
    assert (
        excel.model.interpreter.run("WithoutLinks", [f"='C:\\Ann\\precast.xlam'!{formula}"]) == f"={formula}"
    )


@pytest.fixture
def book(excel, profile):
    book = excel.new(**BLOCK, H1='=PC_CALC("v_rdi",A1:C7)', H2='=PC_CALC("unity","effect",9,"resistance",H1)')
    excel.model.save(profile / "By name.xlsx")
    book.ActiveSheet.Range("H1").Select()
    return book


def test_the_buttons(excel, press, book):
    press("parameter_study", "sigma_n_mpa = 0; 1,25", "", "v_rdi_mpa")
    rows = stored(excel.said[0].removeprefix("Wrote ")).iter_rows(values_only=True)
    assert [row[1] for row in rows if row[0] == 1.25] == [pytest.approx(book.ActiveSheet.Range("H1").Value2)]
    book.Activate()
    press("show_working")
    assert "PC_V_RDI in Sheet1!H1" in book.ActiveSheet.Range("A1").Value
    press("check_workbook")
    assert book.ActiveSheet.Range("A4:B4").Value2 == (("Sheet1!H2", "FAIL"),)
    press("help")
    assert "<b>PC_CALC</b>" in excel.windows.documents[-1].read_text(encoding="utf-8")


def test_no_study_is_made_of_a_block_that_cannot_be_read(excel, press, book):
    book.ActiveSheet.Range("A7").Value = "muu"
    press("parameter_study")
    assert "The nearest is mu" in excel.said[0]


def test_the_buttons_with_an_annex_given_as_a_table(excel, press, book):
    book.ActiveSheet.Range(
        "H1"
    ).Formula2 = '=PC_CALC("v_rdi",A1:C7,"annex",{"parameter","value";"gamma_s",1.05})'
    press("parameter_study", "annex = EN; NL", "", "")
    book.Activate()
    press("parameter_study", "rho = 0; 0,01", "", "", False)
    held = stored(excel.said[-1].removeprefix("Wrote ")).iter_rows(values_only=True)
    assert "own table" in [row[1] for row in held]
    book.Activate()
    press("report")
    press("show_working")
    assert "own table" in [row[4] for row in book.ActiveSheet.Range("A1:G40").Value2]
