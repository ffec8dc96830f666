"""One formula, evaluated by pyOpenVBA's formula engine, with Precast's functions added."""

import math
import re
from dataclasses import dataclass, replace
from typing import Any

from pyopenvba.formula._calc import functions, nodes, registry  # noqa: F401 (`functions` fills the registry)
from pyopenvba.formula._calc.cells import CellError
from pyopenvba.formula._calc.evaluator import Context
from pyopenvba.formula._calc.values import EMPTY, NA, NAME, REF, VALUE, Array, Reference
from pyopenvba.formula._calc.values import Area as Rectangle

from precast.calculation import InputError, catalogue
from precast.calculation.declaration import AnyCalculation
from precast_addin.cells import BY_NAME, Call, evaluate_function, function_names
from precast_addin.cells.by_name import Place
from precast_addin.cells.grid import Grid
from precast_addin.headless.addresses import LAST_ROW, Area
from precast_addin.headless.cell_values import CellValues, area_of, inward, outward
from precast_addin.headless.formula_tree import Node, Unsupported, function_name, parse
from precast_addin.headless.lookups import SHORT_CUTS
from precast_addin.headless.traits import Traits

MOST_ARRAY_CELLS = 5_000_000
_WIDEST_REACH = 30_000_000
_WHOLE_COLUMN = 1_000_000
_TRIMMED_ABOVE = 16_000
# Excel works these functions' ranges out as arrays in any formula, which the engine does not.
# fmt: off
_TAKE_ARRAYS = {"LOOKUP", "FORECAST", "FORECAST.LINEAR", "SLOPE", "INTERCEPT", "CORREL", "PEARSON", "RSQ",
                "STEYX", "COVAR", "SUMX2MY2", "SUMX2PY2", "SUMXMY2", "MMULT", "MDETERM", "MINVERSE"}
# fmt: on
_NEVER_TAKE_ARRAYS = {"SUM", "MIN", "MAX", "AVERAGE", "COUNT", "PRODUCT", "AND", "OR", "CHOOSE", "SINGLE"}
_CALCULATED = (nodes.Call, nodes.Binary, nodes.Unary, nodes.Postfix, nodes.Paren)
_SIZED_BY = {"SEQUENCE": (0, 1), "RANDARRAY": (0, 1), "MAKEARRAY": (0, 1), "EXPAND": (1, 2), "MUNIT": (0, 0)}
_CAUGHT = CellError("caught")
# The others tell of the file or of formatting.
_CELL_KINDS = [(nodes.Text(kind),) for kind in ("row", "col", "address", "contents", "type")]
_PREFIXES = re.compile(r"_xl\w+\.")


class WholeColumns(Exception):
    """It works whole columns out as arrays, which takes seconds unless they can be cut short."""


@dataclass(frozen=True)
class Site:
    """Where a Precast function is called, and the cells that its arguments come from."""

    cell: Area
    calculation: AnyCalculation
    sources: dict[str, Area]
    function: str
    """As the formula has it: the calculation's name, or PC_CALC."""
    blocks: tuple[Area, ...] = ()


class Evaluation(Context):
    """A name that nothing defines stops it, since IFERROR would hide the error that it gives."""

    book: CellValues

    def __init__(self, values: CellValues, cell: Area, array: bool, last_row: int | None = None) -> None:
        """With `last_row`, whole columns are worked out as arrays only that far."""
        super().__init__(values, cell.sheet, cell.row, cell.column, array=array, now=values.clock)
        self.calls: list[tuple[Site, Call]] = []
        self.traits = Traits()
        self._here = cell
        self._read_a_blank = False
        self._last_row = last_row

    def _call(self, node: Node) -> Any:
        name = function_name(node.name)
        entry = registry.FUNCTIONS.get(name)
        if name.startswith("PC_") and not self._is_defined(name):
            return self._precast(name, node.args)
        self.traits.note_function(name, node.args)
        if entry is None and self._is_defined(name):
            return self._invoke(self._name(nodes.NameReference(name)), node.args)
        if entry is None or (name == "CELL" and node.args[:1] not in _CELL_KINDS):
            return self._lacking(node)
        if not entry.minimum <= len(node.args) <= entry.maximum:
            raise Unsupported(f"it gives {name} the wrong number of arguments")
        if name in ("IFERROR", "IFNA") and not isinstance(node.args[1], nodes.Text | nodes.Number):
            return self._with_fallback(entry, *node.args)
        if name == "ISFORMULA" and self.array:
            return self._are_formulas(self.evaluate(node.args[0]))
        if name in _SIZED_BY:
            sizes = [
                self.first(self.evaluate(node.args[at])) for at in _SIZED_BY[name] if at < len(node.args)
            ]
            _admit(math.prod(size for size in sizes if type(size) is float))
        arguments = node.args
        if name in ("OFFSET", "INDIRECT"):
            first = int(name == "OFFSET")
            arguments = (*arguments[:first], *(self._one_value(name, each) for each in arguments[first:]))
        if self.legacy and name not in _NEVER_TAKE_ARRAYS:
            arguments = tuple(self._range_given(entry, at, each) for at, each in enumerate(arguments))
        result = SHORT_CUTS.get(name, registry.call)(entry, self, arguments)
        # A blank that is passed on is a zero to Excel, and nothing to LibreOffice.
        self.traits.elementary &= not (self._read_a_blank and name in ("MIN", "MAX", "AND", "OR", "ISNUMBER"))
        return result

    def _one_value(self, function: str, node: Node) -> Node:
        """The engine has no arrays of ranges, and would give an error that IFERROR could hide."""
        if isinstance(node, nodes.Missing):
            return node
        value = self.operand(self.evaluate(node))
        if isinstance(value, Array) and value.height * value.width > 1:
            raise Unsupported(f"it takes several ranges from one {function}")
        return nodes.Given(self.first(value))

    def _lacking(self, call: Node) -> Any:
        name = _PREFIXES.sub("", call.name)
        if name in function_names():
            raise Unsupported(
                f"its {name} is another add-in's or a macro's, but has the name of Precast's own"
            )
        raise Unsupported(f"the function {name} is not available here")

    def _range_given(self, entry: Any, index: int, node: Node) -> Node:
        """In a plain formula, an expression in the place of a range."""
        kind = entry.kind(index)
        if kind not in (registry.R, registry.A) or not isinstance(node, _CALCULATED):
            return node
        outside, self.traits.intersected = self.traits.intersected, False
        whole = entry.name in _TAKE_ARRAYS or (kind is registry.A and index not in entry.legacy_cell)
        value = self._expression_for_range(node, whole)
        self.traits.intersected_for_a_range |= self.traits.intersected
        self.traits.intersected |= outside
        return nodes.Given(value)

    def _expression_for_range(self, node: Node, whole: bool) -> Any:
        return self.evaluate_array(node) if whole else self.evaluate(node)

    def _with_fallback(self, entry: Any, value: Node, fallback: Node) -> Any:
        """A check in the fallback runs only if it is needed."""
        first = registry.call(entry, self, (value, nodes.Given(_CAUGHT)))
        if first is _CAUGHT:
            return registry.call(entry, self, (nodes.Given(NA), fallback))
        if isinstance(first, Array) and any(item is _CAUGHT for item in first.items()):
            return registry.call(entry, self, (value, fallback))
        return first

    def _are_formulas(self, value: Any) -> Any:
        """The engine looks at the first cell alone."""
        if not (isinstance(value, Reference) and (area := value.area)):
            return VALUE
        _admit(area.height * area.width)
        rows, columns = range(area.top, area.bottom + 1), range(area.left, area.right + 1)
        return Array(
            [[self.book.formula_text(area.sheet, row, at) is not None for at in columns] for row in rows]
        )

    def _is_defined(self, name: str, sheet: str | None = None) -> bool:
        bound = any(name.upper() in scope.values for scope in self.scopes)
        return bound or self.book.book.definition(name, sheet or self.sheet) is not None

    def _name(self, node: Node) -> Any:
        prefix = node.prefix
        if prefix and prefix.book not in (None, "0"):
            return self._linked_name(node)
        sheet = self.book.sheet_key(prefix.sheet) if prefix and prefix.sheet else None
        if not self._is_defined(node.name, sheet):
            if self.book.table(node.name):
                return self._structured(nodes.StructuredReference(node.name))
            raise Unsupported(f"the name {node.name} is not defined")
        if node.name.upper() in self._names:
            raise Unsupported(f"the name {node.name} refers to itself")
        self.book.caller = self.row, self.column
        if prefix and not (sheet and self.book.defined_name(node.name, sheet)):
            found = self.book.defined_name(node.name, None)
            return self.evaluate_array(found) if found else VALUE
        return super()._name(node)

    def _linked_name(self, node: Node) -> Any:
        definition = (
            None
            if node.prefix.sheet
            else self.book.book.linked_names.get((node.prefix.book, node.name.casefold()))
        )
        target = parse(definition) if definition else None
        if not (target and isinstance(target, nodes.CellReference | nodes.AreaReference) and target.prefix):
            raise Unsupported(f"it refers to another workbook ({nodes.render(node)})")
        return self.evaluate(replace(target, prefix=replace(target.prefix, book=node.prefix.book)))

    def _structured(self, node: Node) -> Any:
        found = super()._structured(node)
        if found in (NAME, REF):
            raise Unsupported(f"it refers to {nodes.render(node)}, which does not exist")
        return found

    def _sheets(self, prefix: Any) -> Any:
        if prefix is None:
            return [self.sheet]
        if prefix.book is None:
            return super()._sheets(prefix)
        self.traits.elementary = False
        linked = f"[{prefix.book}]{prefix.sheet}".casefold()
        if prefix.last_sheet or linked not in self.book.book.linked_values:
            raise Unsupported(f"it refers to another workbook ([{prefix.book}]{prefix.sheet})")
        return [linked]

    def _axis(self, node: Node) -> Any:
        return self._within_reach(super()._axis(node))

    def _area(self, node: Node) -> Any:
        return self._within_reach(super()._area(node))

    def _within_reach(self, value: Any) -> Any:
        """Some functions lay a range out as far as its sheet is used, which one stray cell can make vast."""
        for area in value.areas if isinstance(value, Reference) else ():
            if area.height * area.width > _WIDEST_REACH:
                rows, columns = self.book.used(area.sheet)
                _admit(min(area.height, rows) * min(area.width, columns), _WIDEST_REACH)
        return value

    def grid(self, reference: Reference) -> Any:
        area = reference.area
        if area is None or area.is_cell:
            return super().grid(reference)
        if area.height == LAST_ROW:
            if self._last_row is None:
                raise WholeColumns
            area = replace(area, bottom=self._last_row)
        _admit(area.height * area.width)
        made = self.book.block(area).made
        if "array" not in made:
            made["array"] = super().grid(Reference.of(area))
        return made["array"]

    def scalars(self, value: Any) -> Any:
        # LibreOffice adds TRUE up as 1.
        if self.traits.elementary and isinstance(value, Reference):
            self.traits.elementary = not any(self.book.block(area).has_truth_values for area in value.areas)
        return super().scalars(value)

    def broadcast(self, operation: Any, left: Any, right: Any) -> Any:
        arrays = [side for side in (left, right) if isinstance(side, Array)]
        heights = {array.height for array in arrays} - {1}
        if len(heights) > 1 and self._last_row in heights - {LAST_ROW}:
            raise WholeColumns
        _admit(max(array.height for array in arrays) * max(array.width for array in arrays))
        return super().broadcast(operation, left, right)

    def implicit(self, reference: Reference) -> Any:
        if not (reference.area and reference.area.is_cell):
            self.traits.intersected, self.traits.elementary = True, False
        return super().implicit(reference)

    def first(self, value: Any) -> Any:
        self.traits.intersected |= isinstance(value, Array) and value.height * value.width > 1
        return super().first(value)

    def operand(self, value: Any) -> Any:
        found = super().operand(value)
        self._read_a_blank |= found is EMPTY
        return found

    def coerce_number(self, value: Any) -> Any:
        self.traits.note_number(value)
        return super().coerce_number(value)

    def number(self, value: Any) -> float:
        number = super().number(value)
        self.traits.note_argument(number)
        return number

    def text(self, value: Any) -> str:
        self.traits.note_text(value)
        return super().text(value)

    def _scalar(self, op: str, left: Any, right: Any, final: bool) -> Any:
        self.traits.note_operation(op, left, right)
        return super()._scalar(op, left, right, final)

    def _precast(self, name: str, arguments: tuple[Node, ...]) -> Any:
        try:
            function = name if name == BY_NAME else catalogue.find(name).name
        except InputError as error:
            raise Unsupported(f"{name} {error.problem.rstrip('.')}") from None
        values = [self.evaluate(argument) for argument in arguments]
        given = [self.argument(value) for value in values]
        key = name, repr(given)
        call, answer = self.book.answers.get(key) or _answered(function, given)
        if isinstance(answer, Array):
            self.book.answers[key] = call, answer
        areas = {
            at: area_of(value.area)
            for at, value in enumerate(values)
            if isinstance(value, Reference) and value.area and value.area.sheet in self.book.book.sheets
        }
        sources = {
            argument: _within(areas[place.argument], place)
            for argument, place in call.places.items()
            if place.argument in areas
        }
        blocks = tuple(areas[at] for at in call.blocks if at in areas)
        self.calls.append((Site(self._here, call.calculation, sources, function, blocks), call))
        return answer

    def argument(self, value: Any) -> Any:
        """As a host would hand it to a Precast function."""
        if isinstance(value, Array):
            return Grid([outward(item) for item in row] for row in value.rows)
        if not isinstance(value, Reference):
            return outward(value)
        area = value.area
        if area is None:
            return outward(VALUE)
        if area.is_cell:
            return outward(self.book.cell(area.sheet, area.top, area.left))
        made = self.book.block(area).made
        if "grid" not in made:
            made["grid"] = self._table(area)
        return made["grid"]

    def _table(self, area: Rectangle) -> Grid:
        """A large range goes without its unused end, as it does from Excel."""
        entries, height, width = self.book.block(area).entries, area.height, area.width
        if height * width > _TRIMMED_ABOVE:
            filled = (
                max((row for row, _, _ in entries), default=0),
                max((at for _, at, _ in entries), default=0),
            )
            used = self.book.used(area.sheet)
            rows, columns = used if min(height, used[0]) * min(width, used[1]) < _WHOLE_COLUMN else filled
            height = max(min(height, rows - area.top + 1), 1)
            width = max(min(width, columns - area.left + 1), 1)
        _admit(height * width)
        table: list[list[Any]] = [[None] * width for _ in range(height)]
        for row, column, value in entries:
            table[row - area.top][column - area.left] = value if type(value) is float else outward(value)
        return Grid(table)


def _within(area: Area, place: Place) -> Area:
    return Area(area.sheet, area.row + place.cell[0], area.column + place.cell[1]) if place.cell else area


def _answered(function: str, given: list[Any]) -> tuple[Call, Any]:
    call = evaluate_function(function, given)
    value = call.value
    return call, Array([list(map(inward, row)) for row in value]) if isinstance(value, list) else inward(
        value
    )


def _admit(cells: float, most: int = MOST_ARRAY_CELLS) -> None:
    if cells > most:
        raise Unsupported(f"it works on more than {most} cells at once")
