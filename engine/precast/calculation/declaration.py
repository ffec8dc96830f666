"""The one declaration of a calculation, from which every surface is made."""

import functools
import inspect
import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any, Generic, ParamSpec, TypeVar, get_type_hints

from precast.calculation.arguments import Argument
from precast.calculation.composite import spread
from precast.calculation.errors import AnalysisError, InputError, suggestion
from precast.calculation.plots import Field, Plot
from precast.calculation.result import Out, OutTable, Result, declared_outputs
from precast.calculation.typed_values import plain

P = ParamSpec("P")
R = TypeVar("R", bound=Result, covariant=True)


class Calculation(Generic[P, R]):
    """A function that reads and checks its arguments before it runs, and its outputs after."""

    def __init__(
        self, function: Callable[P, R], title: str, sources: Sequence[str], plots: Sequence[Plot | Field]
    ) -> None:
        functools.update_wrapper(self, function)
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
        self.outputs: dict[str, Out] = declared_outputs(hints["return"])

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
        return self.run({**positional, **named})

    def read(self, given: Mapping[str, Any], warnings: list[str] | None = None) -> dict[str, Any]:
        """Every argument in its clean form, with defaults for the blank ones."""
        for name in given:
            if name not in self.arguments:
                raise InputError(
                    name, f"is not an argument of {self.name}.{suggestion(name, self.arguments)}"
                )
        noted = [] if warnings is None else warnings
        given = spread(given, self.name, self.arguments)
        return {name: argument.read(given.get(name), noted) for name, argument in self.arguments.items()}

    def run(self, given: Mapping[str, Any]) -> R:
        """Calculate from values as a user gave them."""
        warnings: list[str] = []
        inputs = self.read(given, warnings)
        try:
            result = self._function(**inputs)
        except ArithmeticError as error:
            raise AnalysisError(f"{self.name} has no finite answer for these inputs.") from error
        result.working.warn(*warnings)
        for name, declared in self.outputs.items():
            self._verify(result, name, declared)
        return result

    def _verify(self, result: Result, name: str, declared: Out) -> None:
        value = getattr(result, name)
        if isinstance(declared, OutTable):
            if value.columns != tuple(declared.columns):
                raise TypeError(f"{self.name}: the table {name} has other columns than it declares")
            cells = [cell for column in value.columns for cell in value[column]]
        else:
            cells = [plain(value)]
            object.__setattr__(result, name, cells[0])
        if any(isinstance(cell, float) and not math.isfinite(cell) for cell in cells):
            raise AnalysisError(f"{self.name} has no finite value of {name} for these inputs.")

    def __repr__(self) -> str:
        return f"<calculation {self.name}>"


AnyCalculation = Calculation[..., Result]


def calculation(
    title: str, *sources: str, plots: Sequence[Plot | Field] = ()
) -> Callable[[Callable[P, R]], Calculation[P, R]]:
    """Declare a calculation. The function `v_rdi` becomes `PC_V_RDI`; its docstring is its help."""
    return lambda function: Calculation(function, title, sources, plots)
