"""From a cell or a button to the engine and back. Only Excel is a model, and its VBA is interpreted."""

import os
import signal
import winreg
from pathlib import Path

import openpyxl
import pytest
from pyopenvba.apps.excel import Workbook

from precast.calculation import catalogue
from precast_addin.cells import ErrorValue, call_function
from precast_addin.commands import all_commands
from precast_addin.excel.onedrive import SYNCED_FOLDERS
from precast_addin.excel.self_test import BUTTON_STEPS, PROBES
from precast_addin.excel.values import from_excel
from precast_addin.files import documents_folder
from precast_addin.headless.addresses import a1
from tests.addin.cells.example_arguments import accepted, as_formula
from tests.addin.excel.com_stand_in import from_vba, to_vba
from tests.addin.excel.excel_stand_in import Excel
from tests.support import pdf_pages, stored
from tests.windows.real_windows import RealWindows

JOINT = '=PC_V_RDI("C30/37","rough",1,0.005)'
SITE = "https://firma.sharepoint.com/sites/Projects/Shared Documents"


@pytest.fixture
def excel(addin, monkeypatch):
    windows = RealWindows()
    try:
        yield Excel(addin, windows, monkeypatch)
    finally:
        windows.close()


@pytest.fixture
def press(excel, controls):
    def press(tag, *answers):
        excel.answers.extend(answers)
        excel.said.clear()
        excel.click(controls[tag])
        assert excel.model.dialogs == [] and excel.answers == [], excel.said
        assert not any("unexpectedly" in text for text in excel.said), excel.said
        assert all(owner == excel.windows.window for *_, owner in excel.windows.asked)
        press.done.add(tag.split()[0])
        return "\n".join(excel.said)

    press.done = set()
    return press


@pytest.fixture
def project(tmp_path):
    folder = tmp_path / "Wieża σ & Café"
    folder.mkdir()
    return folder


@pytest.fixture
def book(excel, project):
    book = excel.new(A1=JOINT, A2="=PC_UNITY(5,4)")
    excel.model.save(project / "Żuraw 1.xlsx")
    return book


def named(book, name):
    return book.Names.Item(name).RefersToRange


def test_the_user_and_the_folders_are_outside_the_code_page(tmp_path):
    for folder in (Path.home(), Path(os.environ["APPDATA"]), tmp_path, Path(__file__)):
        assert " " in str(folder) and str(folder).encode("mbcs", "replace").decode("mbcs") != str(folder)


def test_every_function_gives_what_it_gives_in_python(excel):
    """To the last digit: it is the same code on the same machine, so only the way can make a difference."""
    sheet = excel.new().ActiveSheet
    for calculation in catalogue.everything():
        sheet.Cells.Clear()
        function, values = as_formula(calculation, accepted(calculation))
        values, given, row = [*values, "all"], [], 1
        for value in values:
            rows = value if isinstance(value, list) else [[value]]
            cells = sheet.Range(f"{a1(row, 1)}:{a1(row + len(rows) - 1, len(rows[0]))}")
            for cell, content in zip(cells, (content for line in rows for content in line), strict=True):
                if content not in (None, ""):
                    cell.Value2 = f"'{content}" if isinstance(content, str) else content
            given.append(to_vba(cells))
            row += len(rows)
        found = from_excel(from_vba(excel.model.interpreter.run(function, given)))
        assert found == call_function(function, values), calculation.name
    assert len(excel.windows.started) == 1


def test_a_call_by_name_gives_what_the_function_gives(excel):
    """The DLL has to carry a block, a blank, and as many arguments as a formula can have."""
    block = {"A1": "rho", "B1": 0.004, "A2": "Concrete class", "B2": "C35/45", "A4": "surface", "B4": "rough"}
    sheet = excel.new(
        **block,
        E1=f'=PC_CALC("v_rdi",A1:C4,{"," * 245}"sigma_n [kPa]",1250,"mu",Z9)',
        E2='=PC_V_RDI("C35/45","rough",1.25,0.004)',
        E3='=PC_CALC("v_rdi",A1:C4,"σ",1,"message")',
    ).ActiveSheet
    assert sheet.Range("E1").Value2 == sheet.Range("E2").Value2 > 0
    assert sheet.Range("E3").Value2.startswith('"σ", argument 3 of PC_CALC')


def test_errors_pass_both_ways(excel):
    sheet = excel.new(
        A1=1.0, A2="=1/0", A3=3.0, B1="=PC_UNITY(A1:A3,4)", C1='=PC_UNITY(A2,4,"message")'
    ).ActiveSheet
    assert from_excel(sheet.Range("B1:B3").Value2) == [[0.25], [ErrorValue("#VALUE!")], [0.75]]
    assert "#DIV/0!" in sheet.Range("C1").Value2


def test_the_self_test_passes(excel, controls):
    excel.click(controls["self_test"])
    count = len(PROBES) + len(BUTTON_STEPS)
    assert named(excel.api.ActiveWorkbook, "verdict").Value2 == f"ALL {count} PASS", excel.model.dialogs


def test_an_engine_that_is_killed_is_replaced(excel):
    os.kill(int(from_vba(excel.model.interpreter.run("EngineProcess"))[0]), signal.SIGTERM)
    assert excel.new(A1="=PC_UNITY(1,4)").ActiveSheet.Range("A1").Value2 == 0.25


def test_every_button(excel, press, book, project, controls):
    assert press("run_analysis").startswith("FAIL")
    press("show_working")
    assert "PC_V_RDI in Sheet1!A1" in book.ActiveSheet.Range("A1").Value2
    press("check_workbook")
    assert book.ActiveSheet.Range("A4:C4").Value2 == (("Sheet1!A2", "FAIL", 1.25),)
    book.Worksheets(1).Activate()

    logo = project / "łogo.svg"
    logo.write_text('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>', encoding="utf-8")
    assert press("report_options", True, True, logo).startswith("Wrote")
    assert press("report") == f"Wrote {project / 'Żuraw 1.pdf'}"
    assert all(part in pdf_pages(project / "Żuraw 1.pdf")[0] for part in ("Żuraw 1.xlsx", "FAIL", "1,250"))
    press("report_options", False, False)
    assert press("report", False) == f"Wrote {project / 'Żuraw 1 2.pdf'}"
    assert press("frozen_copy") == f"Wrote {project / 'Żuraw 1 frozen.xlsx'}"
    assert openpyxl.load_workbook(project / "Żuraw 1 frozen.xlsx").worksheets[0]["A2"].value == 1.25
    assert Path(press("help").removeprefix("Wrote ")).samefile(excel.windows.documents[-1])

    book.ActiveSheet.Range("B1").Formula = "=_xludf.PC_UNITY(1,4)"
    assert press("repair_formulas") == "Formulas repaired: 1."
    assert press("restart_engine") == "The engine has been started anew."
    assert len(excel.windows.started) == 2 and book.ActiveSheet.Range("B1").Value2 == 0.25

    assert press("parameter_study", None) == ""
    ratios = [at / 10000 for at in range(200)]
    press("parameter_study", "rho = " + "\r\n".join(map(str, ratios)), "", "v_rdi_mpa")
    rows = stored(project / "Żuraw 1 study.xlsx").iter_rows(values_only=True)
    assert [row[0] for row in rows if isinstance(row[0], int | float)] == ratios

    book.Activate()
    assert press("force_table", False) == press("settlement", False) == ""
    assert press("new_calc joint") == f"Wrote {project / 'joint.xlsx'}"
    joint = excel.api.ActiveWorkbook
    assert named(joint, "verdict").Value2 == "PASS"
    named(joint, "shear_kn").Value2 = 9000.0
    assert named(joint, "verdict").Value2 == "FAIL"
    assert press.done == set(all_commands())


def test_a_long_analysis_waits_for_its_button(excel, press, book):
    press("settlement", True)
    calc = excel.api.ActiveWorkbook
    before = named(calc, "max_settlement_mm").Value2
    named(calc, "water_level_m").Value2 = -3.0
    assert named(calc, "verdict").Value2 == "OUT OF DATE"
    assert "governing unity" in press("settlement")
    assert named(calc, "verdict").Value2 in ("PASS", "FAIL")
    assert 0 < named(calc, "max_settlement_mm").Value2 < before


def test_a_force_table_is_checked_from_a_chosen_file(excel, press, book, project):
    press("force_table", True)
    calc = excel.api.ActiveWorkbook
    rows = [row for row in named(calc, "forces").Value2 if row[0]]
    lines = (";".join("" if cell is None else str(cell) for cell in row) for row in rows)
    (project / "siły.csv").write_text("\n".join(lines), encoding="utf-8")
    press("force_table", True, project / "siły.csv")
    headline = calc.ActiveSheet.Range("A1").Value2
    assert headline.startswith(named(calc, "verdict").Value2) and "Forces from siły.csv" in headline


def test_with_no_workbook_a_calc_goes_to_the_documents_that_windows_names(excel, press):
    written = Path(press("new_calc joint").removeprefix("Wrote "))
    assert written.parent == documents_folder() == Path.home() / "OneDrive - Firma" / "Dokumenty"
    written.unlink()


def test_a_workbook_on_sharepoint(excel, press, book, project, tmp_path):
    excel.extend(Workbook, "FullName", lambda own: f"{SITE}/Wieża/{own.name}", "property")
    assert press("report", None) == "" and not list(tmp_path.rglob("*.pdf"))
    assert excel.windows.asked[-1][1] == "Żuraw 1.pdf"
    assert press("report", tmp_path / "wybrany") == f"Wrote {tmp_path / 'wybrany.pdf'}"
    path = SYNCED_FOLDERS.partition("\\")[2] + r"\0123"
    with winreg.CreateKey(winreg.HKEY_CURRENT_USER, path) as key:
        for name, value in {"MountPoint": str(project), "FullRemotePath": f"{SITE}/Wieża"}.items():
            winreg.SetValueEx(key, name, 0, winreg.REG_SZ, value)
    try:
        assert press("report") == f"Wrote {project / 'Żuraw 1.pdf'}"
    finally:
        winreg.DeleteKey(winreg.HKEY_CURRENT_USER, path)
