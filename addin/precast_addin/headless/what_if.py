"""What-if data tables, and with them any formula of a workbook."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from pyopenvba.formula._calc.values import EMPTY
from pyopenvba.formula._calc.values import Area as Rectangle

from precast_addin.cells import Call, ErrorValue
from precast_addin.headless.addresses import Area, Position
from precast_addin.headless.cell_values import Block, CellValues, NoValue, Waiting, inward, outward
from precast_addin.headless.evaluator import Evaluation, Site
from precast_addin.headless.formula_tree import Unsupported
from precast_addin.headless.ordering import settle_in_order
from precast_addin.headless.results import Fresh, evaluate_formula, inputs_of
from precast_addin.headless.sheet import Formula
from precast_addin.headless.traits import Traits


def evaluate(
    values: CellValues, formula: Formula, spills: bool = False, reading: type[Evaluation] = Evaluation
) -> Fresh:
    if formula.data_table is not None:
        return _data_table(values, formula.area, formula.data_table)
    return evaluate_formula(values, formula, spills, reading)


def _data_table(values: CellValues, area: Area, settings: dict[str, str]) -> Fresh:
    """Trial values stand along the top or the left, and the formulas along the other or in the corner."""
    cells = [Area.parse(settings.get(key, ""), area.sheet) for key in ("r1", "r2")]
    two_ways, across = (settings.get(key) in ("1", "true") for key in ("dt2D", "dtr"))
    if cells[0] is None or (two_ways and cells[1] is None) or 1 in area.position:
        raise Unsupported("it is a what-if data table that has lost its input cell")
    top, left = area.row - 1, area.column - 1
    fresh = Fresh([[None] * area.width for _ in range(area.height)], traits=Traits())
    for row, column in area.positions():
        trials = [(top, column), (row, left)] if two_ways or across else [(row, left)]
        result = (top, left) if two_ways else (row, left) if across else (top, column)
        tried = {
            (area.sheet, cell.position): values.cell(area.sheet, *trial)
            for cell, trial in zip(cells[: 1 + two_ways], trials, strict=False)
            if cell
        }
        scenario = _WhatIf(values, tried)
        value = outward(scenario.result(area.sheet, result))
        fresh.traits.elementary &= scenario.elementary and not isinstance(value, ErrorValue)
        fresh.rows[row - area.row][column - area.column] = 0.0 if value is None else value
        here = Area(area.sheet, row, column)
        fresh.what_ifs += [
            (Site(here, site.calculation, {}, site.function), call) for site, call in scenario.calls
        ]
    return fresh


@dataclass(eq=False)
class _Step:
    formula: Formula | None
    settled: bool = False


class _Deferred(NoValue):
    """The workbook's own `Waiting`, on its way past the what-if's."""


class _WhatIf(CellValues):
    """The workbook as it would be with other values in one or two cells."""

    def __init__(self, actual: CellValues, tried: dict[tuple[str, Position], Any]) -> None:
        super().__init__(actual.book, actual.layers)
        self.calls: list[tuple[Site, Call]] = []
        self.elementary = True
        self._actual = actual
        self._tried = tried
        self._known = dict(tried)
        self._steps: dict[Area, _Step] = {}

    def result(self, sheet: str, position: Position) -> Any:
        def settle(step: _Step) -> None:
            self._follow(step.formula) if step.formula else self.cell(sheet, *position)
            step.settled = True

        def refuse(circle: list[_Step]) -> None:
            raise Unsupported("it is a what-if data table over a circular reference")

        try:
            settle_in_order([_Step(None)], settle, refuse)
        except _Deferred as deferred:
            raise deferred.args[0] from None
        return self.cell(sheet, *position)

    def _actually(self, read: Callable[..., Any], *place: Any) -> Any:
        try:
            return read(*place)
        except Waiting as waiting:
            raise _Deferred(waiting) from None

    def cell(self, sheet: str, row: int, column: int) -> Any:
        key = sheet, (row, column)
        if key not in self._known:
            value = self._actually(self._actual.cell, sheet, row, column)
            if steps := self._unsettled(sheet, [key[1]]):
                raise Waiting(steps)
            self._known[key] = value
        return self._known[key]

    def _unsettled(self, sheet: str, positions: Iterable[Position]) -> list[_Step]:
        own = self.book.sheets.get(sheet)
        formulas = (own.formula_over(at) for at in positions if own and (sheet, at) not in self._known)
        steps = (self._steps.setdefault(formula.area, _Step(formula)) for formula in formulas if formula)
        return [step for step in steps if not step.settled]

    def _follow(self, formula: Formula) -> None:
        inputs = inputs_of(self._actual, formula)
        if inputs is not None and all(self._is_as_it_was(area) for area in inputs):
            return
        if formula.data_table is not None:
            raise Unsupported("it is a what-if data table over another")
        fresh, area = evaluate(self, formula), formula.area
        if (len(fresh.rows), len(fresh.rows[0])) != (area.height, area.width):
            raise Unsupported("it is a what-if data table that changes the size of a spill")
        self.calls += fresh.calls
        self.elementary &= fresh.traits.elementary and not fresh.traits.borderline
        for at, value in zip(area.positions(), (item for row in fresh.rows for item in row), strict=True):
            self._known[area.sheet, at] = inward(value)

    def _is_as_it_was(self, area: Rectangle) -> bool:
        return self.block(area).entries == self._actually(self._actual.block, area).entries

    def _read(self, area: Rectangle) -> Block:
        if area.sheet not in self.book.sheets:
            return super()._read(area)
        positions = {(row, column) for row, column, _ in self._actually(self._actual.block, area).entries}
        positions |= {at for sheet, at in self._tried if sheet == area.sheet and area.contains(*at)}
        if steps := self._unsettled(area.sheet, positions):
            raise Waiting(steps)
        entries = ((*at, self.cell(area.sheet, *at)) for at in sorted(positions))
        return Block([entry for entry in entries if entry[2] is not EMPTY])
