"""What a formula gives for the cells that it fills, what-if data tables included."""

from dataclasses import dataclass, field
from typing import Any

from pyopenvba.formula._calc import nodes
from pyopenvba.formula._calc.cells import UnsupportedFormulaError
from pyopenvba.formula._calc.values import EMPTY, Reference
from pyopenvba.formula._calc.values import Area as Rectangle

from precast_addin.cells import Call, ErrorValue
from precast_addin.headless.addresses import Area, Position
from precast_addin.headless.cell_values import Block, CellValues, NoValue, Waiting, inward, outward
from precast_addin.headless.decimal_commas import WithDecimalCommas
from precast_addin.headless.evaluator import Evaluation, Site
from precast_addin.headless.formula_tree import Unsupported, all_nodes, function_name, parse
from precast_addin.headless.sheet import Formula

_REFERENCES = (nodes.CellReference, nodes.AreaReference, nodes.AxisReference, nodes.StructuredReference)
# These reach cells that the formula does not name.
_REACHING = {"INDIRECT", "OFFSET", "ANCHORARRAY", "SUMIF", "AVERAGEIF"}


@dataclass
class Fresh:
    """A formula's values, as rows. The flags are those of `Evaluation`."""

    rows: list[list[Any]]
    calls: list[tuple[Site, Call]] = field(default_factory=list)
    what_ifs: list[tuple[Site, Call]] = field(default_factory=list)
    elementary: bool = False
    of_the_moment: bool = False
    intersected: bool = False
    by_language: bool = False
    noise: float = 0.0
    spills: bool = False


def evaluate(
    values: CellValues,
    formula: Formula,
    spills: bool = False,
    thrifty: bool = False,
    decimal_comma: bool = False,
) -> Fresh:
    """With `spills`, a plain formula is read as a dynamic array."""
    if formula.data_table is not None:
        return _data_table(values, formula.area, formula.data_table)
    area, spills = formula.area, spills or formula.dynamic
    cell = area if area.size == 1 else Area(area.sheet, area.row, area.column)
    context = (WithDecimalCommas if decimal_comma else Evaluation)(
        values, cell, formula.array or spills, thrifty
    )
    try:
        value = context.formula(parse(formula.text))
        if not (formula.array or spills):
            rows = [[context.first(value)]]
        elif spills:
            rows = context.array_of(value).rows
        else:
            array = context.array_of(value)
            rows = [[array.at(row, column) for column in range(area.width)] for row in range(area.height)]
    except (Waiting, NoValue, Unsupported):
        raise
    except UnsupportedFormulaError as reason:
        raise Unsupported(f"it uses {reason}") from None
    except RecursionError:
        raise Unsupported("it is nested too deeply") from None
    except MemoryError:
        raise Unsupported("it ran out of memory") from None
    except Exception as error:
        raise Unsupported(f"the evaluator fails on it ({type(error).__name__}: {error})") from None
    rows = [[0.0 if (shown := outward(item)) is None else shown for item in row] for row in rows]
    # Programs differ most on what is an error.
    elementary = context.elementary and (bool(context.calls) or not isinstance(rows[0][0], ErrorValue))
    flags = elementary, context.of_the_moment, context.intersected, context.by_language
    return Fresh(rows, context.calls, [], *flags, context.noise, spills)


def inputs_of(values: CellValues, formula: Formula) -> list[Rectangle] | None:
    """The ranges that a formula names, without evaluating it; None if it may read any cell."""
    cell = Area(formula.area.sheet, *formula.area.position)
    if formula.data_table is not None:
        return None
    context = Evaluation(values, cell, array=True)
    areas: list[Rectangle] = []
    try:
        for node in all_nodes(values.book, formula.text, cell.sheet, cell.position):
            if isinstance(node, nodes.Call) and function_name(node.name) in _REACHING:
                return None
            if isinstance(node, nodes.Binary | nodes.Postfix) and node.op in ":#":
                return None
            if isinstance(node, nodes.NameReference) and values.table(node.name):
                node = nodes.StructuredReference(node.name)
            if isinstance(node, _REFERENCES) and not getattr(getattr(node, "prefix", None), "book", None):
                found = context.evaluate(node)
                areas += found.areas if isinstance(found, Reference) else ()
    except Unsupported:
        return None
    return areas


def _data_table(values: CellValues, area: Area, settings: dict[str, str]) -> Fresh:
    """Trial values stand along the top or the left, and the formulas along the other or in the corner."""
    cells = [Area.parse(settings.get(key, ""), area.sheet) for key in ("r1", "r2")]
    two_ways, across = (settings.get(key) in ("1", "true") for key in ("dt2D", "dtr"))
    if cells[0] is None or (two_ways and cells[1] is None) or 1 in area.position:
        raise Unsupported("it is a what-if data table that has lost its input cell")
    top, left = area.row - 1, area.column - 1
    fresh = Fresh([[None] * area.width for _ in range(area.height)])
    for row, column in area.positions():
        trials = [(top, column), (row, left)] if two_ways or across else [(row, left)]
        result = (top, left) if two_ways else (row, left) if across else (top, column)
        tried = {
            (area.sheet, cell.position): values.cell(area.sheet, *trial)
            for cell, trial in zip(cells[: 1 + two_ways], trials, strict=False)
            if cell
        }
        scenario = _WhatIf(values, tried)
        value = outward(scenario.cell(area.sheet, *result))
        fresh.rows[row - area.row][column - area.column] = 0.0 if value is None else value
        here = Area(area.sheet, row, column)
        fresh.what_ifs += [(Site(here, site.calculation, {}), call) for site, call in scenario.calls]
    return fresh


class _WhatIf(CellValues):
    """The workbook as it would be with other values in one or two cells."""

    def __init__(self, actual: CellValues, tried: dict[tuple[str, Position], Any]) -> None:
        super().__init__(actual.book, actual.layers)
        self.calls: list[tuple[Site, Call]] = []
        self._actual = actual
        self._tried = tried
        self._known = dict(tried)

    def cell(self, sheet: str, row: int, column: int) -> Any:
        key = sheet, (row, column)
        if key not in self._known:
            self._known[key] = self._actual.cell(sheet, row, column)
            if sheet in self.book.sheets and (formula := self.book.sheets[sheet].formula_over(key[1])):
                self._follow(formula)
        return self._known[key]

    def _follow(self, formula: Formula) -> None:
        inputs = inputs_of(self._actual, formula)
        if inputs is not None and all(self._is_as_it_was(area) for area in inputs):
            return
        fresh, area = evaluate(self, formula), formula.area
        if (len(fresh.rows), len(fresh.rows[0])) != (area.height, area.width):
            raise Unsupported("it is a what-if data table that changes the size of a spill")
        self.calls += fresh.calls
        for at, value in zip(area.positions(), (item for row in fresh.rows for item in row), strict=True):
            self._known[area.sheet, at] = inward(value)

    def _is_as_it_was(self, area: Rectangle) -> bool:
        return self.block(area).entries == self._actual.block(area).entries

    def _read(self, area: Rectangle) -> Block:
        if area.sheet not in self.book.sheets:
            return super()._read(area)
        positions = {(row, column) for row, column, _ in self._actual.block(area).entries}
        positions |= {at for sheet, at in self._tried if sheet == area.sheet and area.contains(*at)}
        entries = ((*at, self.cell(area.sheet, *at)) for at in sorted(positions))
        return Block([entry for entry in entries if entry[2] is not EMPTY])
