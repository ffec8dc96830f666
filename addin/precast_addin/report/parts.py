"""Which calculations a report prints, gathered from the workbook's calls."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from precast.calculation import Result
from precast.calculation.declaration import AnyCalculation
from precast.calculation.parts import Whole, labelled
from precast_addin.cells.showings import Showing, showings
from precast_addin.headless.addresses import Area
from precast_addin.headless.outcome import Recalculation

_MOST_IN_FULL = 8


@dataclass
class Case:
    """One set of arguments, however many cells read its result."""

    calculation: AnyCalculation
    cell: Area
    given: Mapping[str, Any]
    result: Result
    detail: int = -1
    comparison: bool = True
    side_by_side: bool = False
    tables: dict[str, list[str]] = field(default_factory=dict)
    """The tables that cells show, with their columns."""
    charted: set[str] = field(default_factory=set)
    names: list[str] = field(default_factory=list)
    labels: dict[str, None] = field(default_factory=dict)

    @property
    def label(self) -> str:
        return "; ".join(filter(None, self.labels))

    @property
    def unity(self) -> float:
        return max((check.unity for check in self.result.working.checks), default=0)


@dataclass
class Part:
    """A section of the report. Many cases of one function are listed, and the governing one is worked out."""

    calculation: AnyCalculation
    case: Case
    listed: list[Case] = field(default_factory=list)

    @property
    def title(self) -> str:
        title = labelled(self.calculation.title, "" if self.listed else self.case.label)
        return title + ", for comparison" * self.case.comparison

    @property
    def place(self) -> str:
        return self.case.cell.sheet if self.listed else str(self.case.cell)


def gather_parts(outcome: Recalculation) -> list[Part]:
    cases: dict[tuple[str, ...], Case] = {}
    groups: dict[tuple[str, AnyCalculation, bool], list[Case]] = {}
    # A template asks for its calls' messages in the order in which one feeds the next.
    fed_in_order: dict[int, int] = {}
    for site, call in outcome.calls:
        for showing in filter(_has_content, showings(call)):
            selection, outputs = showing.selection, showing.calculation.outputs
            cell = Area(site.cell.sheet, site.cell.row + showing.case, site.cell.column)
            case = cases.setdefault(
                showing.key, Case(showing.calculation, cell, showing.given, showing.result)
            )
            if selection.detail > case.detail and (case.detail < 0 or cell.sheet != case.cell.sheet):
                case.cell = cell
            case.detail = max(case.detail, selection.detail)
            if selection.names == ("message",):
                fed_in_order.setdefault(id(case), len(fed_in_order))
            case.labels[selection.label] = None
            case.comparison &= selection.comparison
            case.side_by_side |= len(selection.names) > 1
            case.names += [name for name in selection.names if name in outputs]
            case.charted |= {selection.table} if selection.for_chart else set()
            if selection.table in outputs and not selection.for_chart:
                case.tables.setdefault(selection.table, []).extend(selection.columns)

    for case in cases.values():
        groups.setdefault((case.cell.sheet, case.calculation, case.comparison), []).append(case)
    parts = []
    for (_, calculation, comparison), group in groups.items():
        if comparison:
            # The others only feed those that stand side by side.
            group = [case for case in group if case.side_by_side] or group
        if len(group) > (1 if comparison else _MOST_IN_FULL):
            parts.append(Part(calculation, max(group, key=lambda case: case.unity), group))
        else:
            parts += [Part(calculation, case) for case in group]
    order = {id(case): index for index, case in enumerate(cases.values())}
    order = fed_in_order if len(fed_in_order) == len(order) else order
    return sorted(parts, key=lambda part: order[id((part.listed or [part.case])[0])])


def _has_content(showing: Showing) -> bool:
    """A whole that only gathers its parts gets no section, since each of them has one."""
    own = showing.result.working
    return not isinstance(showing.result, Whole) or bool(own.steps or own.checks or own.assumptions)
