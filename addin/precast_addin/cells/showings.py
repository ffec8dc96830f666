"""A call's results one calculation at a time, for lists of checks and for reports."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from precast.calculation import Result
from precast.calculation.declaration import AnyCalculation
from precast.calculation.parts import Piece, Whole
from precast_addin.cells.calls import Call
from precast_addin.cells.selection import Selection


@dataclass(frozen=True)
class Showing:
    """One calculation, and what a cell shows of it. Only the result's own `working` belongs to it."""

    called: tuple[str, str]
    """The same in every cell that calls the same calculation with the same arguments."""
    path: tuple[str, ...]
    """The names of the parts on the way to it."""
    case: int
    calculation: AnyCalculation
    given: Mapping[str, Any]
    result: Result
    selection: Selection

    @property
    def key(self) -> tuple[str, ...]:
        return self.called + self.path


def showings(call: Call) -> Iterator[Showing]:
    """Every part of every case that has a result, whichever part the cell shows."""
    for case, (given, result) in enumerate(zip(call.cases, call.outcomes, strict=True)):
        if isinstance(result, Result):
            called = call.calculation.name, repr(given)
            yield from _with_parts(Showing(called, (), case, call.calculation, given, result, call.selection))


def _with_parts(whole: Showing) -> Iterator[Showing]:
    if not isinstance(whole.result, Whole):
        yield whole
        return
    asked = whole.selection
    state = "message" if asked.names == ("message",) and not asked.parts else "summary"
    unseen = Selection(names=(state,), comparison=asked.comparison, label=asked.label)
    yield replace(whole, selection=unseen) if asked.parts else whole
    for piece in whole.result.pieces():
        selection = replace(asked, parts=asked.parts[1:]) if asked.parts[:1] == (piece.name,) else unseen
        yield from _with_parts(
            Showing(
                whole.called,
                (*whole.path, piece.name),
                whole.case,
                piece.part.calculation,
                _without_defaults(piece, whole),
                piece.result,
                selection.within(piece.part),
            )
        )


def _without_defaults(piece: Piece, whole: Showing) -> dict[str, Any]:
    """An input that was left blank for the whole is blank for the part, so that it is told as a default."""
    blank, arguments = (
        whole.calculation.arguments.keys() - whole.given.keys(),
        piece.part.calculation.arguments,
    )
    return {
        name: value
        for name, value in piece.given.items()
        if not (piece.part.causes.get(name, name) in blank and value == arguments[name].default)
    }
