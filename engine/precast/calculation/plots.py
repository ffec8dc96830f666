"""Pictures of a result's tables. Templates draw a Plot as a native chart; reports draw both kinds."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from typing import TYPE_CHECKING, Literal

from precast.calculation.formula import symbol_text
from precast.calculation.result import OutTable

if TYPE_CHECKING:
    from precast.calculation.declaration import AnyCalculation

INK, TINT = "#1B2430", "#E8EDF3"
SERIES_COLOURS = ["#1F5FA8", "#D9730D", "#2E8B57", "#8E44AD", "#7A7A7A", "#C0392B"]


@dataclass(frozen=True)
class Series:
    """Column `y` against column `x` of an output table. For bars, `x` holds their names."""

    table: str
    x: str
    y: str
    label: str = ""
    style: Literal["line", "dashed", "points", "line+points", "bars"] = "line"


@dataclass(frozen=True)
class Plot:
    """The axes are titled after the columns of the first series, unless titles are given."""

    name: str
    title: str
    series: Sequence[Series]
    _: KW_ONLY
    x_title: str = ""
    y_title: str = ""
    log_x: bool = False
    log_y: bool = False
    y_down: bool = False
    to_scale: bool = False
    """A drawing, with one scale for both axes."""

    @property
    def tables(self) -> list[str]:
        return list(dict.fromkeys(series.table for series in self.series))


@dataclass(frozen=True)
class Field:
    """Column `value` as colour over the plane, from a table with a row a point, or a row a rectangle."""

    name: str
    title: str
    table: str
    x: str
    y: str
    value: str
    _: KW_ONLY
    cell_size: tuple[str, str] | None = None
    """The columns with each rectangle's width and height. Without them, contours are drawn."""
    overlay: Sequence[Series] = ()

    @property
    def tables(self) -> list[str]:
        return [self.table, *(series.table for series in self.overlay)]


def axis_title(calculation: "AnyCalculation", table: str, column: str) -> str:
    declared = calculation.outputs[table]
    assert isinstance(declared, OutTable)
    out = declared.columns[column]
    unit = out.unit_for(column)
    return (out.meaning or symbol_text(out.symbol)) + (f" [{unit}]" if unit else "")
