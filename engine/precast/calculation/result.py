"""What a calculation returns, and how its outputs are declared."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field, fields
from typing import TYPE_CHECKING, Any, get_type_hints

from precast.calculation.arguments import annotation_of
from precast.calculation.formula import number_text, symbol_text
from precast.calculation.table import Table
from precast.calculation.units import split_name
from precast.calculation.working import Check, Step, Working, unity_text

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MOST_IN_REPR = 6


@dataclass(frozen=True, eq=False)
class Out:
    """A number that comes out. None stands for "does not apply to these inputs"."""

    symbol: str
    meaning: str
    _: KW_ONLY
    unit: str | None = None
    decimals: int | None = None
    """Decimals on a sheet, where the usual number for the unit does not suit."""

    def unit_for(self, name: str) -> str:
        return split_name(name)[1] if self.unit is None else self.unit


class Label(Out):
    """Text that comes out."""

    def __init__(self, meaning: str) -> None:
        super().__init__("", meaning, unit="")


class OutTable(Out):
    """A table that comes out, with its columns in order."""

    columns: Mapping[str, Out]

    def __init__(self, meaning: str, /, **columns: Out) -> None:
        super().__init__("", meaning, unit="")
        object.__setattr__(self, "columns", columns)


CHECKS = OutTable(
    "Checks",
    check=Label("Check"),
    effect=Out("E_d", "Effect"),
    resistance=Out("R_d", "Resistance"),
    unit=Label("Unit"),
    unity=Out("UC", "Unity"),
    verdict=Label("Verdict"),
    clause=Label("Clause"),
)
STEPS = OutTable(
    "Steps",
    symbol=Label("Symbol"),
    formula=Label("Formula"),
    numbers=Label("With the numbers put in"),
    value=Out("", "Value"),
    unit=Label("Unit"),
    clause=Label("Clause"),
    description=Label("Description"),
)
REMARKS = OutTable("Warnings and assumptions", kind=Label("Kind"), remark=Label("Remark"))


@dataclass(frozen=True, repr=False)
class Result:
    """Subclass as a frozen dataclass of `Annotated[float, Out(...)]` fields, the default output first."""

    working: Working = field(kw_only=True, repr=False, compare=False)

    def __init_subclass__(cls, **options: Any) -> None:
        super().__init_subclass__(**options)
        # A dataclass writes its own repr unless the class itself has one.
        if "__repr__" not in vars(cls):
            cls.__repr__ = Result.__repr__  # type: ignore[method-assign]

    @property
    def steps(self) -> tuple[Step, ...]:
        return self.working.steps

    @property
    def checks(self) -> tuple[Check, ...]:
        return self.working.checks

    @property
    def warnings(self) -> tuple[str, ...]:
        return self.working.warnings

    @property
    def assumptions(self) -> tuple[str, ...]:
        return self.working.assumptions

    @property
    def governing_check(self) -> Check | None:
        return max(self.checks, key=lambda check: check.unity, default=None)

    @property
    def verdict(self) -> str:
        return self.governing_check.verdict if self.governing_check else "NO CHECKS"

    def outputs(self) -> dict[str, Any]:
        return {f.name: getattr(self, f.name) for f in fields(self) if f.name != "working"}

    def checks_table(self) -> Table:
        rows = [(c.name, c.effect, c.resistance, c.unit, c.unity, c.verdict, c.clause) for c in self.checks]
        return Table.from_rows(list(CHECKS.columns), rows)

    def steps_table(self) -> Table:
        rows = [
            (symbol_text(s.symbol), s.formula, s.numbers, s.value, s.unit, s.clause, s.description)
            for s in self.steps
        ]
        return Table.from_rows(list(STEPS.columns), rows)

    def remarks_table(self) -> Table:
        rows = [("Warning", text) for text in self.warnings]
        return Table.from_rows(
            list(REMARKS.columns), rows + [("Assumption", text) for text in self.assumptions]
        )

    def plot(self, *names: str) -> "Figure":
        """A matplotlib figure of the plots with these names, or of all that the calculation has."""
        from precast.calculation.drawing import plot_result

        return plot_result(self, names)

    def __float__(self) -> float:
        return float(next(iter(self.outputs().values())))

    def __repr__(self) -> str:
        outputs = [f"{name}={_in_short(name, value)}" for name, value in self.outputs().items()]
        if len(outputs) > _MOST_IN_REPR:
            outputs[_MOST_IN_REPR:] = ["..."]
        ending = [f"verdict={self.verdict!r}"] + [f"warnings={len(self.warnings)}"] * bool(self.warnings)
        return f"{type(self).__name__}({', '.join(outputs + ending)})"

    def _repr_html_(self) -> str:
        from precast.calculation.notebook import result_html

        return result_html(self)


def output_text(name: str, value: Any) -> str:
    """A value for reading. A unity that fails is never rounded down to 1."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return unity_text(value) if "unity" in name or name.startswith("UC") else number_text(value)
    return "" if value is None else str(value)


def _in_short(name: str, value: Any) -> str:
    if isinstance(value, Table):
        return f"<{len(value)} rows>"
    if isinstance(value, Result):
        return f"<{value.verdict}>"
    return output_text(name, value) if isinstance(value, float) else repr(value)


def declared_outputs(result_type: type) -> dict[str, Out]:
    hints = get_type_hints(result_type, include_extras=True)
    names = [f.name for f in fields(result_type) if f.name != "working"]
    return {name: annotation_of(name, hints[name], Out) for name in names}
