"""A template's use of a calculation, and where each argument comes from."""

import re
from collections.abc import Collection
from dataclasses import dataclass

from precast.calculation.declaration import AnyCalculation

_LIKE_AN_ADDRESS = re.compile(r"[a-z]{1,3}\d+|r|c|rc|[rc]\d+(_.*|c\d*)?", re.IGNORECASE)


def cell_name(name: str) -> str:
    """The defined name for an argument or output. Excel refuses names that look like `C` or `A1`."""
    return f"value_{name}" if _LIKE_AN_ADDRESS.fullmatch(name) else name


@dataclass(frozen=True)
class Named:
    """An input cell whose name is not the argument's own."""

    name: str


@dataclass(frozen=True)
class Formula:
    """A spreadsheet formula over named cells. It reads a blank as zero and no units, so prefer an output."""

    text: str


@dataclass(frozen=True)
class Output:
    """What another call gives. A table needs `rows`, the most that it may have."""

    call: "Call"
    name: str
    rows: int | None = None
    columns: tuple[str, ...] = ()


Binding = Named | Formula | Output | float | str | bool | None


class Call:
    """One set of arguments to a calculation.

    An argument takes the input of its own name, unless it is bound here to a constant, `Named`,
    `Formula`, another call's `output`, or None for its default. `key` prefixes the names of the result
    cells. A `comparison` takes no part in the verdict. A `button` call waits for Run analysis.
    A `label` tells it from another call of the same calculation.
    """

    def __init__(
        self,
        calculation: AnyCalculation,
        /,
        key: str = "",
        comparison: bool = False,
        button: bool = False,
        label: str = "",
        **bindings: Binding,
    ) -> None:
        if unknown := bindings.keys() - calculation.arguments.keys():
            raise TypeError(f"{calculation.name} has no argument {', '.join(unknown)}")
        self.calculation = calculation
        self.key = key
        self.comparison = comparison
        self.button = button
        self.label = label
        self.bindings = bindings

    def output(self, name: str, rows: int | None = None, columns: tuple[str, ...] = ()) -> Output:
        return Output(self, name, rows, columns)

    def input_name(self, argument: str) -> str:
        binding = self.bindings.get(argument)
        return cell_name(binding.name if isinstance(binding, Named) else argument)

    def result_name(self, output: str, inputs: Collection[str]) -> str:
        name = cell_name(f"{self.key}_{output}" if self.key else output)
        return f"result_{name}" if name in inputs or name in ("verdict", "message") else name

    @property
    def feeders(self) -> list["Call"]:
        return [binding.call for binding in self.bindings.values() if isinstance(binding, Output)]
