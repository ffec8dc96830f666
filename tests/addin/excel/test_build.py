"""The built file, read back by two checkers and an independent extractor."""

import re
import zipfile
from types import SimpleNamespace

import openpyxl
import pytest
from lxml import etree
from pyopenvba import ExcelFile
from pyopenvba.apps.excel import Application, Workbook
from pyopenvba.exceptions import VBARuntimeError
from pyopenvba.interpreter import parse_module
from pyvbaanalysis import ModuleInput, ModuleSymbolKind, analyze_project, analyze_workbook
from pyvbaanalysis.lexer.keyword_table import RESERVED_IDENTIFIERS

from precast import PrecastError
from precast.calculation import catalogue
from precast_addin.cells import function_names
from precast_addin.commands import all_commands
from precast_addin.excel.build import RIBBON_PART, vba_modules
from precast_addin.excel.connection import connection_module, xlwings_source
from precast_addin.excel.self_test import SELF_TEST_NAME
from precast_addin.excel.wrappers import functions_module, parameter_names
from precast_templates import task_names
from tests.addin.excel.excel_stand_in import without_events
from tests.support import cli


def declared(name, *arguments):
    return SimpleNamespace(name=name, positional=dict.fromkeys(arguments))


def test_pyvbaanalysis_finds_nothing(addin):
    assert {name: found for name, found in analyze_workbook(addin).items() if found} == {}


def test_pyopenvba_parses_every_module_and_finds_the_project_whole(addin):
    with ExcelFile(addin) as file:
        assert file.validate() == []
        modules = {name: parse_module(without_events(text)) for name, text in file.vba_modules().items()}
    assert [each.name for each in modules["PrecastFunctions"].procedures] == function_names()


@pytest.mark.filterwarnings("ignore::DeprecationWarning", "ignore::UserWarning")
def test_olevba_reads_back_the_source(addin):
    from oletools.olevba import VBA_Parser

    parser = VBA_Parser(str(addin))
    extracted = {name.rpartition(".")[0]: code for *_, name, code in parser.extract_macros()}
    parser.close()
    for name, source in vba_modules().items():
        assert extracted[name].replace("\r\n", "\n").endswith(source)


def test_only_the_functions_are_offered_in_cells():
    offered = [name for name, source in vba_modules().items() if "Option Private Module" not in source]
    assert offered == ["ThisWorkbook", "PrecastFunctions"]


def test_the_signatures_fit_vba_and_the_function_wizard():
    for calculation in catalogue.everything():
        names = parameter_names(calculation)
        assert len(names) <= 60 and len(",".join(names)) <= 254, calculation.name


def test_any_argument_name_gives_valid_vba():
    awkward = [*sorted(RESERVED_IDENTIFIERS), "callengine"]
    calculations = [declared(f"PC_F{at}", *awkward[at : at + 20]) for at in range(0, len(awkward), 20)]
    calculations.append(declared("PC_SAME", "pc_same", "type", "type_", "span_mm"))
    assert parameter_names(calculations[-1]) == ["pc_same_", "type__", "type_", "span_mm", "result"]
    assert not set(awkward) & {name for each in calculations for name in parameter_names(each)}
    source = functions_module(calculations) + "Function CallEngine(a, b)\nCallEngine = a & b\nEnd Function\n"
    assert analyze_project([ModuleInput("M", ModuleSymbolKind.STANDARD, source)]) == {"M": []}


def test_xlwings_keeps_its_licence_and_loses_its_settings():
    module = vba_modules()["xlwings"]
    assert "Zoomer Analytics" in module and "SUCH DAMAGE" in module
    assert not re.search("ActiveWorkbook|GetConfig|RunPython", module)


def test_the_build_fails_if_xlwings_has_changed():
    with pytest.raises(PrecastError, match="has no KillPy"):
        connection_module(xlwings_source().replace("Sub KillPy", "Sub Other"), "")


def test_the_package_is_an_addin_with_its_ribbon_attached(addin):
    with zipfile.ZipFile(addin) as archive:
        assert b"addin.macroEnabled.main+xml" in archive.read("[Content_Types].xml")
        links = {
            link.get("Target"): link.get("Type") for link in etree.fromstring(archive.read("_rels/.rels"))
        }
        ribbon = etree.fromstring(archive.read(RIBBON_PART))
    # The two must be of one generation, or Excel drops the ribbon without a word.
    assert links[RIBBON_PART] == "http://schemas.microsoft.com/office/2006/relationships/ui/extensibility"
    assert ribbon.tag == "{http://schemas.microsoft.com/office/2006/01/customui}customUI"
    ids = [element.get("id") for element in ribbon.iter("{*}tab", "{*}group", "{*}menu", "{*}button")]
    assert len(set(ids)) == len(ids) and all(re.fullmatch(r"[a-z]\w*", each) for each in ids)
    for control in ribbon.iter("{*}menu", "{*}button"):
        assert all(
            0 < len(control.get(key)) <= 1024 for key in ("label", "screentip", "supertip", "imageMso")
        )
        assert ("size" in control.attrib) == control.getparent().tag.endswith("group")


def test_the_ribbon_has_every_command_and_template(controls):
    assert list(dict.fromkeys(tag.split()[0] for tag in controls)) == [*all_commands(), "self_test"]
    assert [tag.split()[1] for tag in controls if tag.startswith("new_calc")] == task_names()


def test_the_wizard_gets_help_for_every_argument_once_a_workbook_shows(excel):
    excel.event("Workbook_Open")
    assert excel.help == {}
    excel.event("App_WorkbookActivate", excel.new().target)
    for calculation in catalogue.everything():
        summary, category, arguments = excel.help[f"'precast.xlam'!{calculation.name}"]
        assert (summary, category) == (calculation.summary, "Precast")
        assert [text[:254] for text in arguments[:-1]] == [
            a.help[:254] for a in calculation.positional.values()
        ]
        assert max(map(len, arguments)) <= 255 and "message" in arguments[-1]
    assert "N/mm²" in excel.help["'precast.xlam'!PC_V_RDI"][2][2]
    summary, _, (only,) = excel.help["'precast.xlam'!PC_CALC"]
    assert "block" in summary and "pairs" in only and max(len(summary), len(only)) <= 255


def test_the_addin_is_shown_if_excel_refuses_help_otherwise(excel):
    hidden, described = [True], []

    def describe(application, Macro, Description, Category, ArgumentDescriptions):
        if hidden[-1]:
            raise VBARuntimeError(1004, "Cannot edit a macro on a hidden workbook.")
        described.append(Macro)

    excel.extend(Application, "MacroOptions", describe)
    excel.extend(Workbook, "IsAddin", lambda book: hidden[-1], "property", lambda book, to: hidden.append(to))
    excel.event("App_WorkbookActivate", excel.new().target)
    assert hidden == [True, False, True] and len(described) == len(function_names())


def test_build_addin_writes_the_same_bytes_each_time(addin, tmp_path):
    folder = tmp_path / "new" / "folder"
    assert cli("build-addin", folder).exit_code == 0
    assert sorted(path.name for path in folder.iterdir()) == [SELF_TEST_NAME, "precast.oxt", "precast.xlam"]
    assert (folder / "precast.xlam").read_bytes() == addin.read_bytes()
    assert openpyxl.load_workbook(folder / SELF_TEST_NAME, data_only=True).active["A3"].value == "NOT RUN"


def test_build_addin_refuses_a_file_for_a_folder(addin):
    done = cli("build-addin", addin)
    assert done.exit_code == 2 and "cannot be made" in done.stderr
