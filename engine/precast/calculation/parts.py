"""Results that are made of other results: a design, and the calculations in its chain."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any, Generic, ParamSpec, TypeVar

from precast.calculation.declaration import AnyCalculation, Calculation
from precast.calculation.errors import AnalysisError, InputError
from precast.calculation.frozen import FrozenDict
from precast.calculation.result import Out, OutTable, Result, declared_outputs
from precast.calculation.table import Table
from precast.calculation.working import Check, Working

P = ParamSpec("P")
R = TypeVar("R", bound=Result)


def labelled(name: str, label: str) -> str:
    return f"{name}, {label}" if label else name


def records(table: Table) -> tuple[Any, ...]:
    """A table that one part gives, as the rows that the next one takes. That one checks the columns."""
    return tuple(map(FrozenDict, table))


class Part(Out, Generic[P, R]):
    """The result of another calculation that comes out. A `label` tells two of one calculation apart.

    An argument is taken to be the whole's input of the same name. `causes` names the input behind another.
    """

    calculation: Calculation[P, R]
    label: str
    causes: Mapping[str, str]

    def __init__(self, calculation: Calculation[P, R], label: str = "", /, **causes: str) -> None:
        super().__init__("", labelled(calculation.title, label), unit="")
        if unknown := causes.keys() - calculation.arguments.keys():
            raise TypeError(f"{calculation.name} has no argument {', '.join(unknown)}")
        object.__setattr__(self, "calculation", calculation)
        object.__setattr__(self, "label", label)
        object.__setattr__(self, "causes", causes)

    def described(self, name: str) -> str:
        return f"{self.meaning}: a part, with the outputs of {self.calculation.name}"


def is_single(declared: Out) -> bool:
    """Whether an output fits in one cell."""
    return not isinstance(declared, OutTable | Part)


class Chain(Working):
    """The working of a whole. It runs the parts, and keeps what each was given."""

    def __init__(self, whole: AnyCalculation, /, **given: float) -> None:
        super().__init__(**given)
        self._inputs = frozenset(whole.arguments)
        self.runs: tuple[tuple[Result, Mapping[str, Any]], ...] = ()

    def run(self, part: Part[P, R], /, *values: P.args, **named: P.kwargs) -> R:
        """An error names the input of the whole that caused it, or else the part."""
        try:
            result = part.calculation(*values, **named)
        except InputError as error:
            raise self._reworded(part, error) from None
        except AnalysisError as error:
            raise AnalysisError(f"{part.meaning}: {error}") from error
        given = FrozenDict(zip(part.calculation.positional, values, strict=False), **named)
        self.runs += ((result, given),)
        return result

    def take_over(self, stage: "Whole") -> None:
        """Make the parts of another whole one's own, with whatever that whole found itself."""
        self.include(Result(working=stage.working))
        self.runs += stage.working.runs

    @property
    def highest_unity(self) -> float:
        """Of all checks so far, those of the parts included."""
        checks = [*self.checks, *(check for result, _ in self.runs for check in result.checks)]
        return max((check.unity for check in checks), default=0.0)

    def _reworded(self, part: Part[..., Any], error: InputError) -> InputError:
        cause = part.causes.get(error.argument)
        if cause == error.argument or (cause is None and error.argument in self._inputs):
            return error
        # A value that was calculated was not typed in the wrong unit.
        problem = error.problem.partition(" Did you mean ")[0]
        place = labelled(error.argument, error.place)
        if cause is None:
            return InputError(part.meaning, problem, place)
        return InputError(cause, f'for {place} of "{part.meaning}", {problem}')


@dataclass(frozen=True)
class Piece:
    """A part as it was calculated."""

    name: str
    part: Part[..., Result]
    given: Mapping[str, Any]
    result: Result


@dataclass(frozen=True)
class Whole(Result):
    """A result with fields that are annotated with a `Part`.

    Its checks, warnings and assumptions are its own and those of every part. Steps stay with their part.
    """

    working: Chain = field(kw_only=True, repr=False, compare=False)

    def __post_init__(self) -> None:
        held = {id(value) for value in self.outputs().values() if isinstance(value, Result)}
        if held != {id(result) for result, _ in self.working.runs}:
            # The checks of a part that is left out would not count.
            raise TypeError(f"{type(self).__name__} must hold every part that its chain ran, and no other")

    def pieces(self) -> Iterator[Piece]:
        whole: type = type(self)
        for name, part in _declared_parts(whole).items():
            result = getattr(self, name)
            yield Piece(
                name, part, next(given for each, given in self.working.runs if each is result), result
            )

    @property
    def checks(self) -> tuple[Check, ...]:
        return self.working.checks + tuple(
            replace(check, name=labelled(check.name, piece.part.label))
            for piece in self.pieces()
            for check in piece.result.checks
        )

    @property
    def warnings(self) -> tuple[str, ...]:
        return self._remarks().warnings

    @property
    def assumptions(self) -> tuple[str, ...]:
        return self._remarks().assumptions

    def _remarks(self) -> Working:
        gathered = Working()
        for result in (Result(working=self.working), *(piece.result for piece in self.pieces())):
            gathered.include(result, steps=False, checks=False)
        return gathered


@cache
def _declared_parts(whole: type) -> dict[str, Part[..., Result]]:
    return {name: out for name, out in declared_outputs(whole).items() if isinstance(out, Part)}
