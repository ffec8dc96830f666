"""A calculation's working: its steps, checks, warnings and assumptions."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import TYPE_CHECKING, Any, Self

from precast.calculation import formula
from precast.calculation.errors import AnalysisError
from precast.calculation.frozen import Frozen, FrozenDict

if TYPE_CHECKING:
    from precast.calculation.declaration import AnyCalculation
    from precast.calculation.result import Result

UNBOUNDED_UNITY = 1e9
"""The unity of an effect on no resistance: a number, so that MAX and `<= 1` fail it in any sheet."""
# A design sized to exactly 1 must not fail on the last bit.
HIGHEST_PASS = 1 + 1e-12
LOWEST_FAIL_SHOWN = 1.001
_NO_VALUES: FrozenDict[float] = FrozenDict()


def unity_ratio(effect: float, resistance: float) -> float:
    """Effect over resistance. An effect of zero or less uses none of it."""
    if math.isnan(effect) or math.isnan(resistance):
        raise AnalysisError("A check has no value for these inputs.")
    if effect <= 0:
        return 0.0
    return min(UNBOUNDED_UNITY, effect / resistance) if resistance > 0 else UNBOUNDED_UNITY


def passes(unity: float) -> bool:
    return unity <= HIGHEST_PASS


def rounded_unity(unity: float) -> float:
    """To three decimals. A failure is never rounded down to 1."""
    return round(unity if passes(unity) else max(unity, LOWEST_FAIL_SHOWN), 3)


def unity_text(unity: float, number_format: str = ".4g") -> str:
    """A failure is never rounded down to 1."""
    if unity >= 1000:
        return ">999"
    return format(unity if passes(unity) else max(unity, LOWEST_FAIL_SHOWN), number_format)


@dataclass(frozen=True)
class Check:
    name: str
    effect: float
    resistance: float
    unit: str
    clause: str

    @property
    def unity(self) -> float:
        return unity_ratio(self.effect, self.resistance)

    @property
    def passes(self) -> bool:
        return passes(self.unity)

    @property
    def verdict(self) -> str:
        return "PASS" if self.passes else "FAIL"


@dataclass(frozen=True, init=False)
class Step:
    """One line of working. Without an `expression`, the value was looked up or came from an analysis."""

    symbol: str
    value: float | str
    unit: str
    description: str
    clause: str
    expression: str
    values: Mapping[str, float]

    def __init__(
        self,
        symbol: str,
        value: float | str,
        unit: str,
        description: str,
        clause: str,
        expression: str = "",
        values: Mapping[str, float] = _NO_VALUES,
    ) -> None:
        # Twice as fast as a frozen dataclass's own, and simple functions spend much of their time here.
        own = self.__dict__
        own["symbol"], own["value"], own["unit"] = symbol, value, unit
        own["description"], own["clause"], own["expression"] = description, clause, expression
        own["values"] = values if type(values) is FrozenDict else FrozenDict(values)

    @property
    def formula(self) -> str:
        return formula.formula_text(self.expression) if self.expression else ""

    @property
    def digits(self) -> int:
        return formula.digits_to_follow(self.expression, self.values, float(self.value))

    @property
    def numbers(self) -> str:
        return formula.numbers_text(self.expression, self.values, self.digits) if self.expression else ""


def _gathered_line(heading: str, items: tuple[str, ...]) -> str:
    return f"{heading}: {', '.join(items)}."


class Working:
    """Collects the working while a calculation runs. `Working(L=span_mm)` gives symbols their values."""

    calculation: "AnyCalculation | None" = None
    """The one that returned it."""

    def __init__(self, /, **given: float) -> None:
        self._values = given
        self.steps: tuple[Step, ...] = ()
        self.checks: tuple[Check, ...] = ()
        self.warnings: tuple[str, ...] = ()
        self.assumptions: tuple[str, ...] = ()
        self._gathered: dict[str, tuple[str, ...]] = {}

    def given(self, /, **values: float) -> None:
        """Give more symbols their values, with no step of their own."""
        self._values.update(values)

    def __getitem__(self, symbol: str) -> float:
        return self._values[symbol]

    def value_of(self, expression: str) -> float:
        """Evaluate a formula without recording it, to choose between branches."""
        return float(formula.evaluate(expression, self._values))

    def step(self, symbol: str, expression: str, unit: str, description: str, clause: str = "") -> float:
        """Evaluate a formula, record it, and give `symbol` its value for later formulas."""
        values = {name: self._values[name] for name in formula.symbols_in(expression)}
        try:
            value = float(formula.evaluate(expression, values))
        except (ArithmeticError, ValueError, TypeError):
            value = math.nan
        self._add(Step(symbol, value, unit, description, clause, expression, values))
        return value

    def record(self, symbol: str, value: float, unit: str, description: str, clause: str = "") -> float:
        """Record a value from a table or a numerical analysis."""
        self._add(Step(symbol, float(value), unit, description, clause))
        return float(value)

    def note(self, description: str, text: str, clause: str = "") -> None:
        """Record a step in words, such as the model used or the branch taken."""
        self.steps += (Step("", text, "", description, clause),)

    def check(self, name: str, effect: float, resistance: float, unit: str, clause: str) -> float:
        """Record a check and return its unity. Pass `abs(effect)` where the sign does not matter."""
        if not (math.isfinite(effect) and math.isfinite(resistance)):
            raise AnalysisError(f"The check '{name}' has no finite value for these inputs.")
        check = Check(name, float(effect), max(0.0, float(resistance)), unit, clause)
        self.checks += (check,)
        return check.unity

    def warn(self, *warnings: str) -> None:
        self.warnings = tuple(dict.fromkeys(self.warnings + warnings))

    def assume(self, *assumptions: str) -> None:
        self.assumptions = tuple(dict.fromkeys(self.assumptions + assumptions))

    def assume_of(self, heading: str, *items: str) -> None:
        """Gather items in one assumption, "heading: a, b, c.", with those that the heading has already."""
        earlier = self._gathered.get(heading, ())
        added = tuple(item for item in dict.fromkeys(items) if item not in earlier)
        if not added:
            return
        self._gathered[heading] = earlier + added
        old, new = _gathered_line(heading, earlier), _gathered_line(heading, earlier + added)
        if old in self.assumptions:
            at = self.assumptions.index(old)
            self.assumptions = (*self.assumptions[:at], new, *self.assumptions[at + 1 :])
        else:
            self.assume(new)

    def include(self, other: "Result", label: str = "", steps: bool = True, checks: bool = True) -> None:
        """Take over another calculation's working, and the values of its steps. `label` prefixes it."""
        prefix = f"{label}: " if label else ""
        if steps:
            for step in other.steps:
                self._add(replace(step, description=prefix + step.description))
        if checks:
            self.checks += tuple(replace(check, name=prefix + check.name) for check in other.checks)
        self.warn(*other.warnings)
        gathered = other.working._gathered
        headings = {_gathered_line(heading, items): heading for heading, items in gathered.items()}
        for line in other.assumptions:
            if line in headings:
                self.assume_of(headings[line], *gathered[headings[line]])
            else:
                self.assume(line)

    @property
    def is_finished(self) -> bool:
        return isinstance(self, _Finished)

    def finished(self, calculation: "AnyCalculation | None", warnings: Sequence[str] = ()) -> Self:
        """A copy that can only be read, as a calculation returns it. To go on, `include` its result."""
        state = vars(self) | {
            "_values": FrozenDict(self._values),
            "_gathered": FrozenDict(self._gathered),
            "calculation": calculation,
        }
        if warnings:
            state["warnings"] = tuple(dict.fromkeys([*self.warnings, *warnings]))
        return _finished(type(self).__bases__[1] if self.is_finished else type(self), state)

    def _add(self, step: Step) -> None:
        if not isinstance(step.value, str):
            if not math.isfinite(step.value):
                name = formula.symbol_text(step.symbol)
                raise AnalysisError(f"{step.description} ({name}) has no finite value for these inputs.")
            self._values[step.symbol] = step.value
        self.steps += (step,)


class _Finished(Frozen):
    """Comes before `Working`, or a subclass of it, in the class of a finished working."""

    def __reduce__(self) -> tuple[Any, ...]:
        return _finished, (type(self).__bases__[1], dict(vars(self)))


@cache
def _finished_class(unfinished: type) -> type:
    # A class of its own, so that the guard costs nothing while a calculation runs.
    return type(f"Finished{unfinished.__name__}", (_Finished, unfinished), {})


def _finished(unfinished: type, state: Mapping[str, Any]) -> Any:
    working: Any = object.__new__(_finished_class(unfinished))
    vars(working).update(state)
    return working
