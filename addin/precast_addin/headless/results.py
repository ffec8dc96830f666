"""What a formula gives for the cells that it fills, what-if data tables included."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from pyopenvba.formula._calc import nodes
from pyopenvba.formula._calc.cells import UnsupportedFormulaError
from pyopenvba.formula._calc.values import EMPTY, Reference
from pyopenvba.formula._calc.values import Area as Rectangle

from precast_addin.cells import Call, ErrorValue
from precast_addin.headless.addresses import LAST_ROW, Area, Position
from precast_addin.headless.cell_values import Block, CellValues, NoValue, Waiting, inward, outward
from precast_addin.headless.evaluator import Evaluation, Site, WholeColumns
from precast_addin.headless.formula_tree import Node, Unsupported, all_nodes, function_name, parse
from precast_addin.headless.sheet import Formula
from precast_addin.headless.traits import Traits

_REFERENCES = (nodes.CellReference, nodes.AreaReference, nodes.AxisReference, nodes.StructuredReference)
# These reach cells that the formula does not name.
_REACHING = {"INDIRECT", "OFFSET", "ANCHORARRAY", "SUMIF", "AVERAGEIF", "EVALUATE"}
# Its cell only tells the sheet.
_FILE_NAME = re.compile(r'\bCELL\("filename",[^()]*\)', re.IGNORECASE)


@dataclass
class Fresh:
    """A formula's values, as rows."""

    rows: list[list[Any]]
    calls: list[tuple[Site, Call]] = field(default_factory=list)
    traits: Traits = field(default_factory=lambda: Traits(elementary=False))
    spills: bool = False
    what_ifs: list[tuple[Site, Call]] = field(default_factory=list)


def evaluate(
    values: CellValues, formula: Formula, spills: bool = False, reading: type[Evaluation] = Evaluation
) -> Fresh:
    """With `spills`, a plain formula is read as a dynamic array."""
    if formula.data_table is not None:
        return _data_table(values, formula.area, formula.data_table)
    down_to = partial(_evaluate, values, formula, spills or formula.dynamic, reading)
    with suppress(WholeColumns):
        return down_to(None)
    # The blank rows can be left out if it makes no difference whether few of them count, or more than half.
    used = max(values.used(sheet)[0] for sheet in values.book.sheets)
    with suppress(WholeColumns):
        if 4 * used < LAST_ROW:
            few, many = down_to(used + 2), down_to(2 * used + 3)
            if few.rows == many.rows and not isinstance(few.rows[0][0], ErrorValue):
                return few
    return down_to(LAST_ROW)


def _evaluate(
    values: CellValues, formula: Formula, spills: bool, reading: type[Evaluation], last_row: int | None
) -> Fresh:
    area = formula.area
    cell = area if area.size == 1 else Area(area.sheet, area.row, area.column)
    context = reading(values, cell, formula.array or spills, last_row)
    try:
        value = context.formula(parse(formula.text))
        if not (formula.array or spills):
            rows = [[context.first(value)]]
        elif spills:
            rows = context.array_of(value).rows
        else:
            array = context.array_of(value)
            rows = [[array.at(row, column) for column in range(area.width)] for row in range(area.height)]
    except (Waiting, NoValue, Unsupported, WholeColumns):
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
    context.traits.elementary &= bool(context.calls) or not isinstance(rows[0][0], ErrorValue)
    return Fresh(rows, context.calls, context.traits, spills)


def inputs_of(values: CellValues, formula: Formula) -> list[Rectangle] | None:
    """The ranges that a formula names, without evaluating it; None if it may read any cell."""
    if formula.data_table is not None:
        return None
    try:
        for node in _nodes_of(values, formula):
            if isinstance(node, nodes.Call) and function_name(node.name) in _REACHING:
                return None
            if isinstance(node, nodes.Binary | nodes.Postfix) and node.op in ":#":
                return None
    except Unsupported:
        return None
    return named_ranges(values, formula)


def named_ranges(values: CellValues, formula: Formula) -> list[Rectangle]:
    context = Evaluation(values, Area(formula.area.sheet, *formula.area.position), array=True)
    areas: list[Rectangle] = []
    with suppress(Unsupported):
        for node in _nodes_of(values, formula):
            if isinstance(node, nodes.NameReference) and values.table(node.name):
                node = nodes.StructuredReference(node.name)
            if isinstance(node, _REFERENCES) and not getattr(getattr(node, "prefix", None), "book", None):
                with suppress(Unsupported):
                    found = context.evaluate(node)
                    areas += found.areas if isinstance(found, Reference) else ()
    return areas


def _nodes_of(values: CellValues, formula: Formula) -> Iterator[Node]:
    text = _FILE_NAME.sub('""', formula.text)
    return all_nodes(values.book, text, formula.area.sheet, formula.area.position)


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
