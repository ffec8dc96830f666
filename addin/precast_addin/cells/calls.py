"""One call of a worksheet function: its arguments by name, its cases and their outcomes."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from precast.calculation import Choice, InputError, PrecastError, Result, Text, catalogue
from precast.calculation.declaration import AnyCalculation
from precast.calculation.errors import shown
from precast.calculation.ranges import MOST_CASES
from precast.calculation.typed_values import ErrorValue, is_blank
from precast_addin.cells.by_name import (
    BY_NAME,
    NO_FUNCTION,
    Layout,
    MisplacedError,
    Place,
    asks_for_message,
    named_calculation,
    read_arguments,
    refuse_name_without_value,
)
from precast_addin.cells.cache import Outcome, outcome_of
from precast_addin.cells.grid import Grid
from precast_addin.cells.selection import Selection, read_selection
from precast_addin.cells.shaping import shape_many, shape_one


@dataclass(frozen=True)
class Call:
    """`cases` holds the arguments by name: one set, or one for each cell of a range."""

    calculation: AnyCalculation
    selection: Selection
    cases: list[dict[str, Any]]
    outcomes: list[Outcome]
    is_read: bool = True
    """False if its arguments could not be told apart. It then has one case, which is empty."""
    places: Mapping[str, Place] = field(default_factory=dict, compare=False)
    """Where in the formula each argument stands, or whatever else an error names."""
    blocks: Sequence[int] = field(default=(), compare=False)
    """Which of the formula's arguments are blocks of labels."""

    @property
    def first_case(self) -> dict[str, Any]:
        """For use in other calculations, where defaults must not stand in for what could not be read."""
        if not self.is_read:
            raise self.errors[0]
        return self.cases[0]

    @property
    def errors(self) -> list[PrecastError]:
        return [outcome for outcome in self.outcomes if isinstance(outcome, PrecastError)]

    @property
    def unity(self) -> float:
        """The highest of its checks that count, or 0."""
        results = [
            each for each in self.outcomes if isinstance(each, Result) and not self.selection.comparison
        ]
        return max((check.unity for result in results for check in result.checks), default=0.0)

    @property
    def value(self) -> Any:
        if len(self.outcomes) == 1:
            return shape_one(self.calculation, self.outcomes[0], self.selection)
        return shape_many(self.calculation, self.outcomes, self.selection)


def call_function(name: str, arguments: Sequence[Any]) -> Any:
    """What the cell shows."""
    try:
        return evaluate_function(name, arguments).value
    except InputError:
        return ErrorValue("#NAME?")


def evaluate_function(name: str, arguments: Sequence[Any]) -> Call:
    """Raises InputError only if there is no such worksheet function."""
    return evaluate_by_name(arguments) if name == BY_NAME else evaluate_call(catalogue.find(name), arguments)


def evaluate_call(calculation: AnyCalculation, arguments: Sequence[Any]) -> Call:
    values = [_single(value) for value in arguments]
    while values and is_blank(values[-1]):
        values.pop()
    selection, count = read_selection(calculation, ""), len(calculation.positional)
    places, has_more = _places_in_order(calculation), len(values) > count
    try:
        if _ends_in_result(calculation, values):
            selection = _selection_from(calculation, values.pop())
        if any(not is_blank(value) for value in values[count:]):
            raise InputError(calculation.name, f"takes {count} arguments and a result.")
    except InputError as error:
        fault = _pointing_to_by_name(calculation, error) if has_more else error
        return Call(calculation, selection, [{}], [fault], False, places)
    if calculation.needs_names:
        fault = InputError(calculation.name, f"needs arguments that are given by name: use {BY_NAME}.")
        return Call(calculation, selection, [{}], [fault], False, places)
    return _calculated(
        calculation, selection, dict(zip(calculation.positional, values, strict=False)), places
    )


def evaluate_by_name(arguments: Sequence[Any]) -> Call:
    """`PC_CALC`. Blanks at the end stay, since a pair's value may be one."""
    values = [_single(value) for value in arguments]
    layout, calculation = Layout.of(values), NO_FUNCTION
    selection = Selection(names=("message" if asks_for_message(values) else "verdict",))
    try:
        calculation = named_calculation(layout.values)
        try:
            selection = _selection_from(calculation, "" if is_blank(layout.result) else layout.result)
            given, places = read_arguments(calculation, layout)
        except InputError:
            refuse_name_without_value(calculation, layout)
            raise
    except InputError as error:
        places = {error.argument: error.at} if isinstance(error, MisplacedError) else {}
        return Call(calculation, selection, [{}], [InputError(*error.args)], False, places, layout.blocks)
    # In the order of a direct call, so that both find the same entry in the cache.
    ordered = {name: _single(given[name]) for name in calculation.arguments if name in given}
    return _calculated(calculation, selection, ordered, places, layout.blocks)


def _calculated(
    calculation: AnyCalculation,
    selection: Selection,
    given: Mapping[str, Any],
    places: Mapping[str, Place],
    blocks: Sequence[int] = (),
) -> Call:
    try:
        cases = _cases(calculation, {name: value for name, value in given.items() if not is_blank(value)})
        if len(cases) > 1 and selection.table and (selection.row is None or len(selection.columns) > 1):
            raise InputError("result", "is a table, which needs single values for the other arguments.")
    except InputError as error:
        return Call(calculation, selection, [{}], [error], False, places, blocks)
    outcomes = [outcome_of(calculation, case) for case in cases]
    return Call(calculation, selection, cases, outcomes, True, places, blocks)


@cache
def _places_in_order(calculation: AnyCalculation) -> dict[str, Place]:
    return {name: Place(at) for at, name in enumerate(calculation.positional)}


def _pointing_to_by_name(calculation: AnyCalculation, error: InputError) -> InputError:
    others = ", ".join(name for name in calculation.arguments if name not in calculation.positional)
    return (
        InputError(error.argument, f"{error.problem} To give {others}, use {BY_NAME}.") if others else error
    )


def _single(value: Any) -> Any:
    """One cell as its value, and a range as a `Grid`, so that every host finds the same cache entry."""
    if not isinstance(value, list):
        return value
    if len(value) == 1 and len(value[0]) == 1:
        return value[0][0]
    return value if isinstance(value, Grid) else Grid(value)


def _ends_in_result(calculation: AnyCalculation, values: list[Any]) -> bool:
    """`result` may come straight after the last argument given.

    That spares a row of commas, and lets a function gain optional arguments without breaking a sheet.
    """
    if len(values) > len(calculation.positional):
        return True
    if not values or not isinstance(values[-1], str):
        return False
    argument = list(calculation.positional.values())[len(values) - 1]
    kind = argument.kind
    if argument.required or isinstance(kind, Text) or (isinstance(kind, Choice) and kind.match(values[-1])):
        return False
    with suppress(InputError):
        read_selection(calculation, values[-1])
        return True
    return False


def _selection_from(calculation: AnyCalculation, value: Any) -> Selection:
    if not isinstance(value, str):
        raise InputError("result", f"got {shown(value)}; expected the name of an output.")
    return read_selection(calculation, value)


def _cases(calculation: AnyCalculation, given: dict[str, Any]) -> list[dict[str, Any]]:
    ranges = {
        name: [cell for row in value for cell in row]
        for name, value in given.items()
        if isinstance(value, list) and not calculation.arguments[name].kind.takes_whole(value)
    }
    if not ranges:
        return [given]
    first, *others = ranges
    count = len(ranges[first])
    if not 0 < count <= MOST_CASES:
        raise InputError(first, f"got a range of {count} cells; expected {MOST_CASES} at most.")
    for name in others:
        if len(ranges[name]) != count:
            raise InputError(
                name, f"got a range of {len(ranges[name])} cells; expected {count}, as in {first}."
            )
    return [given | {name: cells[index] for name, cells in ranges.items()} for index in range(count)]
