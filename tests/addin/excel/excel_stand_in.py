"""Excel with the built add-in loaded: pyOpenVBA's model and interpreter, and what they lack.

A cell's formula runs the add-in's real VBA. Some members of Excel's objects are written here, from their
documentation. What the VBA asks of Windows goes to `windows`, which is a stand-in too, or the real thing.
"""

import functools
import inspect
import re
from pathlib import Path

from pyopenvba import ExcelFile
from pyopenvba.apps.excel import Application, ExcelApplication, Range, Workbook
from pyopenvba.apps.excel._engine_book import ERROR_NUMBERS, scalar
from pyopenvba.apps.excel._io import save_workbook
from pyopenvba.apps.excel._model import Workbooks
from pyopenvba.exceptions import VBARuntimeError
from pyopenvba.formula._calc import registry, values
from pyopenvba.formula._calc.nodes import Missing
from pyopenvba.interpreter import EMPTY, MISSING, VBAArray, VBAErrorValue, VBAInt, VBAObject, member, method
from pyopenvba.interpreter._objects import MemberSpec
from pyopenvba.interpreter._parse import parse_module

from precast_addin.cells import function_names
from precast_addin.excel.settings import dll_names
from tests.addin.excel.com_stand_in import Dispatch, from_vba, to_vba

_DECLARATIONS = re.compile(r"^#If VBA7 Then.*?^#End If", re.MULTILINE | re.DOTALL)
_DLL_NAME = f'Private Const XLPyDLLName As String = "{dll_names()[1]}"'
_DLL_CALLS = """
Private Function LoadLibrary(ByVal place As String) As Long
    LoadLibrary = CreateObject("Windows").LoadLibrary(place)
End Function
Private Function XLPyDLLActivateAuto(ByRef result As Variant, ByVal started As String, ByVal mode As Long)
    result = CreateObject("Windows").Activate(started, mode)
    If result = "" Then Set result = CreateObject("Windows") Else XLPyDLLActivateAuto = 1
End Function
"""
_parsed_once = functools.cache(parse_module)


def without_events(source):
    """pyOpenVBA's parser does not know the keyword; pyVBAanalysis checks the module with it."""
    return source.replace(" WithEvents ", " ")


class ProtectedView(VBAObject):
    """Its windows, and one of them. Until a workbook from it is activated, asking for its links fails."""

    def __init__(self, excel):
        self.excel, self.place = excel, None

    @member
    def Count(self):
        return VBAInt(self.place is not None, "Long")

    @method
    def Open(self, place):
        self.place = place
        return self

    @method
    def Edit(self):
        book = self.excel.model.open_workbook(self.place)
        self.excel.event("App_WorkbookOpen", book)
        self.place = None
        self.excel.event("App_WorkbookActivate", book)
        return book


class Control(VBAObject):
    vba_type_name = "IRibbonControl"

    def __init__(self, tag):
        self.tag = tag

    @member
    def Tag(self):
        return self.tag


class Excel:
    """`api` is Excel as Python sees it through COM. `said` has the messages, `answers` the next replies."""

    def __init__(self, addin, windows, monkeypatch):
        self.model = ExcelApplication.open(addin, with_vba=False)
        self.api = Dispatch(self.model.application)
        self.addin = self.model.application._this_workbook = self.model.workbook
        self.windows = windows
        self.said, self.answers = windows.said, windows.answers
        self.links, self.help, self.statuses = [], {}, []
        self.protected_view = ProtectedView(self)
        self.iterates = False
        self.cancel_key = 1
        self.full_calculations = 0
        self.monkeypatch = monkeypatch
        self.model.application.active_book = None
        self.model.interpreter.host.create = lambda name: self.windows
        monkeypatch.setattr("pyopenvba.interpreter._runtime.parse_module", _parsed_once)
        self._add_members()
        with ExcelFile(addin) as file:
            for name, source in file.vba_modules().items():
                source, declares = _DECLARATIONS.subn(_DLL_NAME, without_events(source))
                source += _DLL_CALLS * declares
                kind = "document" if name in ("ThisWorkbook", "Sheet1") else "standard"
                self.model.add_module(source, name=name, kind=kind)
        for name in function_names():
            function = registry.Function(name, self._cell_function(name), (registry.LAZY,), 0, 255)
            monkeypatch.setitem(registry.FUNCTIONS, name, function)
        info = registry.Function("INFO", lambda context, node: "of the model", (registry.LAZY,), 1, 1)
        monkeypatch.setitem(registry.FUNCTIONS, "INFO", info)

    def open(self, path):
        """Open a workbook, and raise the events that the model does not."""
        book = self.model.open_workbook(path)
        if self.api.EnableEvents:
            self.raise_opening(book)
        return Dispatch(book)

    def raise_opening(self, book):
        self.event("App_WorkbookOpen", book)
        self.event("App_WorkbookActivate", book)

    def new(self, **cells):
        book = Dispatch(self.model.add_workbook())
        for address, content in cells.items():
            book.ActiveSheet.Range(address).Formula2 = content
        return book

    def event(self, handler, *arguments):
        self.model.interpreter.run(handler, arguments, module="ThisWorkbook")

    def click(self, control):
        """Press a control of the ribbon's XML."""
        self.model.run(control.get("onAction"), Control(control.get("tag")))

    def extend(self, owner, name, getter, kind="method", setter=None):
        parameters = inspect.signature(getter).parameters.values()
        varargs = any(each.kind is each.VAR_POSITIONAL for each in parameters)
        names = () if varargs else tuple(each.name for each in parameters)[1:]
        spec = MemberSpec(name, kind, getter, setter, parameters=names, varargs=varargs)
        self.monkeypatch.setitem(owner._vba_members, name.lower(), spec)

    def _add_members(self):
        def run(application, macro, *arguments):
            assert macro.startswith(f"'{self.addin.name}'!")
            return application.interpreter.run(macro.partition("!")[2], arguments)

        def describe(application, Macro, Description, Category, ArgumentDescriptions):
            self.help[Macro] = Description, Category, from_vba(ArgumentDescriptions)

        def calculate_fully(application):
            self.full_calculations += 1

        def links(book, kind):
            if self.protected_view.place:
                raise VBARuntimeError(1004, "Method 'LinkSources' of object '_Workbook' failed")
            return to_vba(self.links) if self.links else EMPTY

        def set_cancel_key(application, mode):
            self.cancel_key = int(mode)

        def change_link(book, old, new, kind):
            self.links[self.links.index(old)] = new

        def show_status(application, text):
            self.statuses.append(text)

        extend = self.extend
        extend(Application, "Run", run)
        extend(Application, "MacroOptions", describe)
        extend(Application, "CalculateFull", calculate_fully)
        extend(Application, "Hwnd", lambda application: self.windows.window, "property")
        extend(Application, "OperatingSystem", lambda application: "Windows (64-bit) NT 10.00", "property")
        extend(Application, "International", lambda application, index: {3: ",", 5: ";"}[int(index)])
        extend(Application, "Visible", lambda application: True, "property")
        extend(
            Application, "EnableCancelKey", lambda application: self.cancel_key, "property", set_cancel_key
        )
        extend(Application, "Iteration", lambda application: self.iterates, "property")
        extend(Application, "ProtectedViewWindows", lambda application: self.protected_view, "property")
        extend(Application, "StatusBar", lambda application: self.statuses[-1], "property", show_status)
        extend(Workbook, "IsAddin", lambda book: book is self.addin, "property")
        extend(Workbook, "FileFormat", lambda book: 56 if book.name.endswith(".xls") else 51, "property")
        extend(Workbook, "SaveCopyAs", lambda book, place: save_workbook(book, Path(place)))
        extend(Workbook, "LinkSources", links)
        extend(Workbook, "ChangeLink", change_link)
        extend(Workbooks, "Open", lambda books, place, *options: self.open(place).target)
        extend(Range, "Replace", _replace_in_array)

    def _cell_function(self, name):
        def call(context, *nodes):
            given = [MISSING if isinstance(node, Missing) else _argument(context, node) for node in nodes]
            answer = self.model.interpreter.run(name, given)
            if not isinstance(answer, VBAArray):
                return scalar(answer)
            height = len(range(*answer.bounds[0])) + 1 if answer.dimensions == 2 else 1
            return values.Array([list(map(scalar, answer.items[row::height])) for row in range(height)])

        return call


def _argument(context, node):
    """A reference reaches VBA as a Range, and an array of one row with one dimension."""
    value = context.evaluate_array(node)
    if isinstance(value, values.Reference):
        sheet = Dispatch(context.book.book.sheet_named(value.areas[0].sheet))
        blocks = [
            sheet.Range(sheet.Cells(area.top, area.left), sheet.Cells(area.bottom, area.right))
            for area in value.areas
        ]
        return sheet.Range(",".join(block.Address for block in blocks)).target
    if not isinstance(value, values.Array):
        return _variant(value)
    bounds = [(1, value.height), (1, value.width)][value.height == 1 :]
    return VBAArray(
        bounds, items=[_variant(cell) for cells in zip(*value.rows, strict=True) for cell in cells]
    )


def _variant(cell):
    if cell is values.EMPTY:
        return EMPTY
    return cell if isinstance(cell, str | float | bool) else VBAErrorValue(ERROR_NUMBERS[cell.code])


def _replace_in_array(block, What, Replacement, LookAt):
    """The model has no Replace for array formulas. Excel's takes `~` for an escape, and 255 characters."""
    if len(What) > 255:
        raise VBARuntimeError(13, "Type mismatch")
    block.Find("", MISSING, MISSING, LookAt)  # It keeps that option, as Find does.
    row, column = block.first.top, block.first.left
    cell = block.sheet.cell(row, column)
    cell.formula = re.sub(re.escape(re.sub("~(.)", r"\1", What)), Replacement, cell.formula, flags=re.I)
    block.sheet.book.calculator.remember(block.sheet.name, row, column, cell)
    block.sheet.book.calculator.wrote_area(block.sheet.name, block.first)
    cell.stale = True
    return True
