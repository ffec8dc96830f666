"""A template's use of a calculation, and where each argument comes from."""

import re
from collections.abc import Collection
from dataclasses import dataclass

from precast.calculation.declaration import AnyCalculation
from precast.calculation.parts import Part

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

    def part(self, name: str, key: str = "") -> "PartOfCall":
        """A part of its result, for any block that shows a call. Its key is its name, unless given."""
        return PartOfCall(self, name, key or name)

    @property
    def whole(self) -> "Call":
        """The call that a formula makes."""
        return self

    def path_to(self, result: str) -> str:
        """One of its results, as the whole call names it."""
        return result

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


class PartOfCall(Call):
    """It has the outputs and plots of the part's calculation. Inputs belong to the whole call."""

    def __init__(self, parent: Call, name: str, key: str) -> None:
        declared = parent.calculation.outputs.get(name)
        if not isinstance(declared, Part):
            raise TypeError(f"{parent.calculation.name} has no part {name}")
        super().__init__(declared.calculation, key, parent.comparison, label=parent.label)
        self._parent = parent
        self._name = name

    @property
    def whole(self) -> Call:
        return self._parent.whole

    def path_to(self, result: str) -> str:
        return self._parent.path_to(f"{self._name}.{result}")

    @property
    def feeders(self) -> list[Call]:
        """A sheet that waits for an analysis tells all the warnings of that analysis."""
        return [self.whole] if self.whole.button else self.whole.feeders
