"""From a cell through the add-in's VBA and xlwings' COM server to the engine, and back."""

import subprocess
import sys
from pathlib import Path

import pytest
from pyopenvba.apps.excel import Range
from pyopenvba.interpreter import EMPTY, VBAArray

from precast import joints
from precast.calculation import catalogue, progress
from precast.calculation.progress import listening
from precast_addin.cells import ErrorValue, call_function
from precast_addin.excel import server
from precast_addin.excel.settings import Settings, dll_names, settings_path
from precast_addin.excel.values import from_excel
from tests.addin.cells.example_arguments import accepted, as_formula
from tests.addin.excel.com_stand_in import from_vba

JOINT = '"C30/37","rough",1,0.005'


def shown(excel, formula, **cells):
    """What a formula in H1 shows, with its spill."""
    cell = excel.new(**cells, H1=formula).ActiveSheet.Range("H1")
    return from_excel((cell.SpillingToRange if cell.HasSpill else cell).Value2)


def sent(excel):
    """The arguments of the last call, as the engine got them."""
    return [from_excel(value) for value in excel.windows.calls[-1][2][1:]]


def test_a_number_arrives_to_the_last_digit(excel):
    assert shown(excel, f"=PC_V_RDI({JOINT})") == joints.v_rdi("C30/37", "rough", 1, 0.005).v_rdi_mpa


def test_every_wrapper_hands_each_argument_to_its_own_function(excel, xlwings, monkeypatch):
    monkeypatch.setattr(sys.modules["precast_addin.excel.entry"], "call_function", lambda n, a: [[n, *a]])
    for calculation in catalogue.everything():
        given = [float(at) for at in range(len(calculation.positional) + 1)]
        assert from_vba(excel.model.interpreter.run(calculation.name, given)) == (calculation.name, *given)


def test_every_function_has_arguments_to_be_called_with_under_wine():
    for calculation in catalogue.everything():
        assert not isinstance(call_function(*as_formula(calculation, accepted(calculation))), ErrorValue)


@pytest.mark.parametrize("result", ["steps", "all", "message", "summary"])
def test_result_may_follow_the_last_argument_given(excel, result):
    expected = call_function("PC_V_RDI", ["C30/37", "rough", 1.0, 0.005, result])
    assert shown(excel, f'=PC_V_RDI({JOINT},"{result}")') == expected


def test_blanks_text_and_truth_values_arrive_as_they_are(excel):
    shown(excel, '=PC_V_RDI(A1,,A2,"",A3,A4,FALSE)', A2="'0.005", A3=0.0, A4=True)
    assert sent(excel)[:8] == [None, None, "0.005", "", 0.0, True, False, None]


def test_dates_and_currency_arrive_as_their_numbers(excel):
    sheet = excel.new(A1=46000.5, A2=0.123456789).ActiveSheet
    sheet.Range("A1").NumberFormat, sheet.Range("A2").NumberFormat = "yyyy-mm-dd", "$#,##0.00"
    sheet.Range("B1").Formula = "=PC_UNITY(A2,A1)"
    assert sheet.Range("B1").Value2 == 0.123456789 / 46000.5


def test_a_macro_may_pass_its_own_types(excel):
    assert excel.model.evaluate("PC_UNITY(CCur(3), 4)") == 0.75
    assert excel.model.evaluate("PC_UNITY(CDate(3), CLng(4))") == 0.75


@pytest.mark.parametrize(
    ("source", "code"),
    [("=1/0", "#DIV/0!"), ("=NA()", "#N/A"), ("=SQRT(-1)", "#NUM!"), ("=SEQUENCE(2)", "#SPILL!")],
)
def test_an_error_in_an_optional_argument_is_not_taken_for_a_blank(excel, source, code):
    cells = {"A2": "in the way", "A1": source}
    assert shown(excel, f"=PC_V_RDI({JOINT},A1)", **cells) == ErrorValue("#VALUE!")
    assert f"fyk_mpa: got the error {code}" in shown(excel, f'=PC_V_RDI({JOINT},A1,"message")', **cells)


def test_errors_in_an_array_are_real_errors(excel):
    bad = ErrorValue("#VALUE!")
    assert shown(excel, "=PC_UNITY(A1:A3,4)", A1=1.0, A2="=1/0", A3=3.0) == [[0.25], [bad], [0.75]]
    assert shown(excel, '=PC_UNITY({1,"x"},4)') == [[0.25], [bad]]


def test_a_row_keeps_its_errors_and_whole_numbers_stay_numbers(excel, monkeypatch):
    row = [2015, ErrorValue("#N/A"), "#N/A", True]
    monkeypatch.setattr(sys.modules["precast_addin.excel.entry"], "call_function", lambda *_: [row])
    assert shown(excel, "=PC_UNITY()") == [row]


def test_a_range_keeps_its_rows_and_columns(excel):
    shown(excel, "=PC_UNITY(A1:C2,1)", A1=1.0, C1="x", B2=5.0)
    assert sent(excel)[0] == [[1.0, None, "x"], [None, 5.0, None]]


def test_whole_columns_and_rows_end_where_the_sheet_is_used(excel):
    assert shown(excel, "=SUM(PC_UNITY(A:A,B:B))", A1=1.0, A2=3.0, B1=2.0, B2=4.0) == 1.25
    assert sent(excel)[:2] == [[[1.0], [3.0]], [[2.0], [4.0]]]
    shown(excel, "=COUNT(PC_UNITY(3:3,A4:A900000))", B3=1.0)
    assert sent(excel)[:2] == [[[None, 1.0, *[None] * 6]], None]


def test_ranges_that_cannot_be_read_are_refused_before_reading(excel):
    assert shown(excel, "=PC_UNITY((A1:A2,C1:C2),1)", A1=1.0, A2=1.0) == ErrorValue("#VALUE!")
    assert "5 million cells" in shown(excel, '=PC_UNITY(A:G,1,"message")', G900000=1.0)
    assert excel.windows.calls == []


def test_no_workbook_has_a_say_in_which_python_runs(excel, profile):
    for name in ("precast.conf", "xlwings.conf", "myaddin.conf", "code.py"):
        book = excel.new(A1="INTERPRETER_WIN", B1="other.exe", C1="=PC_UNITY(1,2)")
        book.ActiveSheet.Name = name
        assert book.ActiveSheet.Range("C1").Value2 == 0.5
    assert excel.windows.started == [f'"{profile / "pythonw.exe"}" -E -P "{server.__file__}" $(CLSID) 0']
    assert excel.windows.loaded == [f"{profile}\\{dll_names()[1]}"]


def test_an_engine_that_does_not_start_is_tried_once_and_explained(excel, controls):
    excel.windows.start_fault = "Could not create Python process."
    assert shown(excel, "=PC_UNITY(1,2)") == ErrorValue("#NULL!")
    message = shown(excel, '=PC_UNITY(1,2,"message")')
    assert "precast doctor" in message and "Could not create" in message
    assert len(excel.windows.started) == 1
    excel.windows.start_fault = ""
    excel.click(controls["restart_engine"])
    assert shown(excel, "=PC_UNITY(1,2)") == 0.5


def test_an_engine_that_has_died_is_followed_by_one_with_a_clsid_of_its_own(excel):
    assert shown(excel, "=PC_UNITY(1,2)") == 0.5
    excel.windows.dead.update(excel.windows.started)
    assert shown(excel, "=PC_UNITY(1,4)") == 0.25
    assert len(set(excel.windows.started)) == 2


@pytest.fixture
def not_calculated(excel):
    """Makes a function see A2 as Excel shows it a formula that it has yet to calculate: blank."""
    spec = Range._vba_members["value2"]

    def value(block):
        found = spec.getter(block)
        if block.first.left == 1 and block.first.top <= 2 <= block.first.bottom:
            if not isinstance(found, VBAArray):
                return EMPTY
            found.items[2 - block.first.top] = EMPTY
        return found

    excel.extend(Range, "Value2", value, "property", spec.setter)


@pytest.mark.parametrize("formula", [f"=PC_V_RDI({JOINT},A2)", "=PC_UNITY(A1:B3,1)", "=PC_UNITY(A2:A3,1)"])
def test_a_formula_that_is_not_calculated_yet_is_not_sent_as_a_blank(excel, not_calculated, formula):
    assert shown(excel, formula, A2="=200+200", A3="=1", B1=2.0) == ErrorValue("#NULL!")
    assert excel.windows.calls == []


def test_blanks_beside_calculated_formulas_are_sent(excel):
    shown(excel, "=PC_UNITY(A1:B3,1)", A2="=200+200", A3='=""', B1="=C1")
    assert sent(excel)[0] == [[None, 0.0], [400.0, None], ["", None]]


def test_in_a_loop_that_excel_iterates_the_call_is_made(excel, not_calculated):
    excel.iterates = True
    assert shown(excel, f"=PC_V_RDI({JOINT},A2)", A2="=200+200") == shown(excel, f"=PC_V_RDI({JOINT})")


def test_missing_settings_are_explained(excel):
    settings_path().unlink()
    assert '"precast install" has not been run' in shown(excel, '=PC_UNITY(1,2,"message")')


def test_a_missing_dll_is_explained(excel):
    Settings(Path("pythonw.exe"), Path("gone")).write()
    assert ".dll cannot be loaded from gone" in shown(excel, '=PC_UNITY(1,2,"message")')


def test_a_cell_does_not_report_progress_to_a_waiting_button(excel, monkeypatch):
    heard = []
    entry = sys.modules["precast_addin.excel.entry"]
    monkeypatch.setattr(entry, "call_function", lambda *_: progress(0.5, "Solving") or 1.0)
    with listening(lambda *report: heard.append(report)):
        assert shown(excel, "=PC_UNITY()") == 1.0
    assert heard == []


def test_the_server_starts_lean_and_leaves_excel_alone_on_exit(tmp_path):
    script = """
import atexit, sys
from tests.addin.cells.example_arguments import accepted, as_formula
from tests.addin.excel.com_stand_in import xlwings_on_windows
unregistered = []
unregister = atexit.unregister
atexit.unregister = lambda hook: (unregistered.append(hook), unregister(hook))
with xlwings_on_windows() as xlwings:
    from precast_addin.excel import server, windows
    assert xlwings.com_server.XLPython().CallUDF("precast_addin.excel.entry", "worksheet_function",
                                                 ("PC_UNITY", 1.0, 4.0)) == 0.25
    assert not {"pandas", "matplotlib", "scipy"} & sys.modules.keys()
    assert not xlwings.__pro__ and unregistered == [xlwings._xlwindows.cleanup]
    xlwings.serve = print
    windows.on_windows = lambda: False
    server.main(["{clsid}"])
    import numpy
"""
    root = Path(__file__).parents[3]
    done = subprocess.run([sys.executable, "-c", script], cwd=root, capture_output=True, text=True)
    assert (done.stderr, done.stdout) == ("", "{clsid}\n")
