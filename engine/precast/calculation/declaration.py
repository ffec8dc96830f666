"""The one declaration of a calculation, from which every surface is made."""

import functools
import inspect
import math
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from typing import Any, Generic, ParamSpec, Self, TypeVar, cast, get_type_hints

from precast.calculation.arguments import Argument, Nominal
from precast.calculation.column import Column
from precast.calculation.composite import spread
from precast.calculation.errors import AnalysisError, InputError, PrecastError, suggestion
from precast.calculation.function_help import python_help
from precast.calculation.plots import Field, Plot
from precast.calculation.ranges import Cases, cases_of
from precast.calculation.result import Out, OutTable, Result, declared_outputs
from precast.calculation.results import Results
from precast.calculation.table import Table
from precast.calculation.typed_values import plain

P = ParamSpec("P")
R = TypeVar("R", bound=Result, covariant=True)
_SINGLE_VALUES = frozenset({float, int, str, bool, type(None)})


class _OnDemand:
    """An attribute of each calculation that is made when it is asked for. The class keeps its own."""

    def __init__(self, make: Callable[[Any], Any], of_class: Any = None) -> None:
        self._make, self._of_class = make, of_class

    def __get__(self, calculation: object, owner: type | None = None) -> Any:
        return self._of_class if calculation is None else self._make(calculation)


def _signature(calculation: "AnyCalculation") -> inspect.Signature:
    """Names and defaults. The annotations are declarations, which `help` puts into words."""
    parameters = inspect.signature(calculation.__wrapped__).parameters.values()
    return inspect.Signature(
        [parameter.replace(annotation=parameter.empty) for parameter in parameters],
        return_annotation=calculation.result_type,
    )


class Calculation(Generic[P, R]):
    """A function that reads and checks its arguments before it runs, and its outputs after."""

    __doc__ = _OnDemand(python_help, __doc__)
    __signature__ = _OnDemand(_signature)
    __name__: str
    __qualname__: str
    __wrapped__: Callable[..., R]

    def __init__(
        self, function: Callable[P, R], title: str, sources: Sequence[str], plots: Sequence[Plot | Field]
    ) -> None:
        functools.update_wrapper(self, function)
        del self.__doc__
        hints = get_type_hints(function, include_extras=True)
        self._function: Callable[..., R] = function
        self.name = f"PC_{function.__name__.upper()}"
        self.title = title
        self.sources = tuple(sources)
        self.plots = {plot.name: plot for plot in plots}
        self.description = inspect.getdoc(function) or ""
        self.area = function.__module__.partition(".")[2].partition(".")[0]
        parameters = inspect.signature(function).parameters
        self.arguments = {
            name: Argument.declared(name, hints[name], parameter.default)
            for name, parameter in parameters.items()
        }
        self.positional = {
            name: argument
            for name, argument in self.arguments.items()
            if parameters[name].kind is not inspect.Parameter.KEYWORD_ONLY
        }
        """The others are given by name only."""
        self._required = {name for name, argument in self.arguments.items() if argument.required}
        self.result_type: type[Result] = hints["return"]
        self.outputs: dict[str, Out] = declared_outputs(self.result_type)

    @property
    def summary(self) -> str:
        """The first paragraph of the description, on one line."""
        return " ".join(self.description.split("\n\n")[0].split())

    def __call__(self, *values: P.args, **named: P.kwargs) -> R:
        if len(values) > len(self.positional):
            raise InputError(self.name, f"takes {len(self.positional)} arguments at most; got {len(values)}.")
        positional = dict(zip(self.positional, values, strict=False))
        for name in positional.keys() & named.keys():
            raise InputError(name, "is given twice.")
        given = {**positional, **named}
        if _SINGLE_VALUES.issuperset(map(type, given.values())):
            return self.run(given)
        cases = cases_of(self.arguments, given)
        # One signature cannot say that ranges give `Results`; the stubs of the areas do.
        return cast(R, self._run_each(cases)) if cases.varied else self.run(cases.fixed)

    def _run_each(self, cases: Cases) -> Results[R]:
        self._refuse_unknown(cases.fixed)
        results = []
        for position, given in enumerate(cases.each()):
            try:
                results.append(self.run(given))
            except PrecastError as error:
                raise cases.placed(error, position) from None
        return Results(results, Table(**cases.varied), cases.index)

    def _refuse_unknown(self, given: Mapping[str, Any]) -> None:
        for name in given:
            if name not in self.arguments:
                raise InputError(
                    name, f"is not an argument of {self.name}.{suggestion(name, self.arguments)}"
                )

    def read(self, given: Mapping[str, Any], warnings: list[str] | None = None) -> dict[str, Any]:
        """Every argument in its clean form, with defaults for the blank ones."""
        inputs = self._read(given, [] if warnings is None else warnings)
        return inputs | {
            name: value.settled(inputs) for name, value in inputs.items() if isinstance(value, Nominal)
        }

    def _read(self, given: Mapping[str, Any], warnings: list[str]) -> dict[str, Any]:
        """A nominal default stays as it is: the function settles it."""
        self._refuse_unknown(given)
        given = spread(given, self.name, self.arguments)
        return {
            name: argument.read(given.get(name), warnings)
            if name in given or name in self._required
            else argument.default
            for name, argument in self.arguments.items()
        }

    def run(self, given: Mapping[str, Any]) -> R:
        """Calculate one case, from values as a user gave them."""
        warnings: list[str] = []
        inputs = self._read(given, warnings)
        try:
            result = self._function(**inputs)
        except ArithmeticError as error:
            raise AnalysisError(f"{self.name} has no finite answer for these inputs.") from error
        object.__setattr__(result, "working", result.working.finished(self, warnings))
        for name, declared in self.outputs.items():
            self._verify(result, name, declared)
        return result

    def _verify(self, result: Result, name: str, declared: Out) -> None:
        value = getattr(result, name)
        if type(value) is float:
            finite = math.isfinite(value)
        elif isinstance(declared, OutTable):
            if value.columns != tuple(declared.columns):
                raise TypeError(f"{self.name}: the table {name} has other columns than it declares")
            finite = all(_is_finite(value[column]) for column in value.columns)
        else:
            value = plain(value)
            object.__setattr__(result, name, value)
            finite = not isinstance(value, float) or math.isfinite(value)
            if isinstance(value, Result):
                _finish(value)
        if not finite:
            raise AnalysisError(f"{self.name} has no finite value of {name} for these inputs.")

    def __get__(self, instance: object, owner: type | None = None) -> Self:
        """With this, `help` takes a calculation for a function and shows its arguments."""
        return self

    def __reduce__(self) -> str:
        """Pickled and copied by its name, as a function is."""
        return self.__qualname__

    def __repr__(self) -> str:
        return f"<calculation {self.name}>"


AnyCalculation = Calculation[..., Result]


def _is_finite(column: Column) -> bool:
    # A finite sum settles it at once, for a column of numbers with no blanks.
    with suppress(TypeError, OverflowError):
        if math.isfinite(sum(column)):
            return True
    return all(math.isfinite(cell) for cell in column if isinstance(cell, float))


def _finish(part: Result) -> None:
    """Freeze a result that another one holds, and those within it."""
    if not part.working.is_finished:
        object.__setattr__(part, "working", part.working.finished(None))
        for value in part.outputs().values():
            if isinstance(value, Result):
                _finish(value)


def calculation(
    title: str, *sources: str, plots: Sequence[Plot | Field] = ()
) -> Callable[[Callable[P, R]], Calculation[P, R]]:
    """Declare a calculation. The function `v_rdi` becomes `PC_V_RDI`; its docstring is its help."""
    return lambda function: Calculation(function, title, sources, plots)
