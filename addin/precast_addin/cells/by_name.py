"""The arguments of `PC_CALC`: blocks of label, value and unit, then name and value pairs, then the result."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from precast.calculation import InputError, Result, calculation, catalogue
from precast.calculation.declaration import AnyCalculation
from precast.calculation.errors import shown
from precast.calculation.labels import Labels, Mislabelled, labels_of, nearest
from precast.calculation.typed_values import ErrorValue, folded, is_blank

BY_NAME = "PC_CALC"
_MESSAGE = re.compile(r"\s*message\s*(;.*)?", re.IGNORECASE | re.DOTALL)
_PARTS = ("label", "value", "unit")
_VALUE_HEADINGS = {"value", "values", "input", "waarde", "wert"}
_UNIT_HEADINGS = {"unit", "units", "eenheid", "einheit"}


class Place(NamedTuple):
    """Which of a formula's arguments, and for a block the row and column within it, all from 0."""

    argument: int
    cell: tuple[int, int] | None = None


class MisplacedError(InputError):
    """A fault in how the arguments are laid out, with the place that has it."""

    at: Place


class _Entry(NamedTuple):
    label: Any
    value: Any
    unit: Any
    argument: int
    row: int | None

    def place(self, part: str) -> Place:
        if self.row is None:
            return Place(self.argument + (part == "value"))
        return Place(self.argument, (self.row, _PARTS.index(part)))


@dataclass
class Layout:
    """What each of the formula's arguments is, told by counting alone."""

    values: Sequence[Any]
    blocks: list[int] = field(default_factory=list)
    names: list[int] = field(default_factory=list)
    """Each has its value after it, unless the arguments end there."""
    result: Any = None

    @classmethod
    def of(cls, values: Sequence[Any]) -> "Layout":
        # "message" is added to a formula that is wrong, so it has to work whatever the count.
        layout = cls(values[:-1], result=values[-1]) if asks_for_message(values) else cls(values)
        at = 1
        while at < len(layout.values):
            value = values[at]
            if isinstance(value, list):
                layout.blocks.append(at)
            elif at == len(values) - 1:
                layout.result = value
            elif not is_blank(value):
                layout.names.append(at)
                at += 1
            at += 1
        return layout


def _no_function() -> AnyCalculation:
    def calc() -> Result:
        raise InputError(BY_NAME, "needs the name of a calculation.")

    return calculation(BY_NAME)(calc)


NO_FUNCTION = _no_function()
"""The calculation of a call whose first argument names none."""


def function_names() -> list[str]:
    """Every worksheet function."""
    return [BY_NAME, *catalogue.names()]


def asks_for_message(values: Sequence[Any]) -> bool:
    return len(values) > 1 and isinstance(values[-1], str) and bool(_MESSAGE.fullmatch(values[-1]))


def named_calculation(values: Sequence[Any]) -> AnyCalculation:
    name = values[0] if values else None
    if is_blank(name) or not isinstance(name, str):
        got = (
            "is blank"
            if is_blank(name)
            else f"got {'the error ' * isinstance(name, ErrorValue)}{shown(name)}"
        )
        raise _fault(Place(0), "function", f'{got}; expected the name of a calculation, such as "v_rdi".')
    try:
        return catalogue.find(name)
    except InputError:
        functions = [each.removeprefix("PC_").lower() for each in catalogue.names()]
        closest = nearest(name.strip().lower().removeprefix("pc_"), functions)
        problem = f"is not a Precast calculation. The nearest is {closest} (PC_{closest.upper()})."
        raise _fault(Place(0), shown(name), problem) from None


def read_arguments(calculation: AnyCalculation, layout: Layout) -> tuple[dict[str, Any], dict[str, Place]]:
    """The values by their arguments' names, blank ones too, and where each stands."""
    labels = labels_of(calculation)
    given: dict[str, Any] = {}
    entries: dict[str, _Entry] = {}
    for entry in _entries(labels, layout):
        try:
            argument, value = labels.read(entry.label, entry.value, entry.unit)
        except Mislabelled as fault:
            raise _fault(
                entry.place(fault.part), fault.subject, fault.problem, _where(entry, layout)
            ) from None
        if first := entries.get(argument.name):
            problem = f"is given twice: {_where(first, layout)} has it too."
            raise _fault(entry.place("label"), argument.name, problem, _where(entry, layout))
        given[argument.name], entries[argument.name] = value, entry
    return given, {name: entry.place("value") for name, entry in entries.items()}


def refuse_name_without_value(calculation: AnyCalculation, layout: Layout) -> None:
    """For a call that could not be read: a value that is left out shifts all that follows it."""
    labels, values = labels_of(calculation), layout.values
    for at in layout.names:
        if labels.knows(values[at]) and at + 1 < len(values) and str(values[at + 1]) in calculation.arguments:
            raise _without_value(at, values[at])
    if labels.knows(layout.result) and layout.result not in calculation.outputs:
        raise _without_value(len(values) - 1, layout.result)


def _entries(labels: Labels, layout: Layout) -> Iterator[_Entry]:
    values = layout.values
    for at in layout.blocks:
        yield from _rows(labels, layout, at)
    for at in layout.names:
        if at + 1 == len(values) and labels.knows(values[at]):
            raise _without_value(at, values[at])
        yield _Entry(values[at], values[at + 1] if at + 1 < len(values) else None, None, at, None)


def _rows(labels: Labels, layout: Layout, at: int) -> Iterator[_Entry]:
    rows = [(row, cells) for row, cells in enumerate(layout.values[at]) if not all(map(is_blank, cells))]
    if not rows:
        return
    block, first = _block_name(at, layout), rows[0][1]
    if len(first) < 2:
        raise _fault(Place(at), block, "has one column; expected labels, with their values beside them.")
    if all(map(labels.knows, first[:2])) and not all(labels.knows(cells[0]) for _, cells in rows[1:]):
        problem = (
            "has its labels in a row; expected them in its first column. A table needs its name before it."
        )
        raise _fault(Place(at), block, problem)
    for row, (label, value, *rest) in rows[_is_heading(labels, first) :]:
        entry = _Entry(label, value, rest[0] if rest else None, at, row)
        for column, cell in enumerate(rest[1:], len(_PARTS)):
            if not is_blank(cell):
                problem = f"is in column {column + 1}, but a block has only label, value and unit."
                raise _fault(Place(at, (row, column)), shown(cell), problem, _where(entry, layout))
        yield entry


def _is_heading(labels: Labels, cells: Sequence[Any]) -> bool:
    label, value, unit = [*cells, None][:3]
    is_unit_heading = is_blank(unit) or folded(unit) in _UNIT_HEADINGS
    return folded(value) in _VALUE_HEADINGS and is_unit_heading and not labels.knows(label)


def _block_name(at: int, layout: Layout) -> str:
    return f"block {layout.blocks.index(at) + 1}" if len(layout.blocks) > 1 else "the block"


def _where(entry: _Entry, layout: Layout) -> str:
    if entry.row is None:
        return f"argument {entry.argument + 1} of {BY_NAME}"
    return f"row {entry.row + 1} of {_block_name(entry.argument, layout)}"


def _without_value(at: int, name: str) -> MisplacedError:
    return _fault(Place(at), shown(name), "has no value after it.")


def _fault(at: Place, subject: str, problem: str, where: str = "") -> MisplacedError:
    error = MisplacedError(subject, problem, where)
    error.at = at
    return error
