"""Storeys and their floors.

A storey has the number of the floor on top of it: 1 is the ground storey, 0 the first basement.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, Protocol

from precast.calculation import Integer, Number, row_error

MOST_BASEMENTS = 10
GRID_M = 1e7
"""Coordinates may be those of a national grid."""

FromStorey = Annotated[int, Integer("", "Lowest storey; blank: the lowest", -MOST_BASEMENTS, 1000)]
ToStorey = Annotated[int, Integer("", "Top storey; blank: the roof", -MOST_BASEMENTS, 1000)]
OneStorey = Annotated[int, Integer("", "Or: this storey, alone or up to to_storey", -MOST_BASEMENTS, 1000)]
StoreyHeight = Annotated[float, Number("h", "Storey height", 1, 30, usual=(2.4, 8))]
SizeX = Annotated[float, Number("L_x", "Size of the floors in x", 1, 1000)]
SizeY = Annotated[float, Number("L_y", "Size of the floors in y", 1, 1000)]


@dataclass(frozen=True, kw_only=True)
class Level:
    """Storeys that differ from the typical one. What is blank stays as it was."""

    from_storey: FromStorey | None = None
    to_storey: ToStorey | None = None
    storey: OneStorey | None = None
    height_m: StoreyHeight | None = None
    floor_kn_m2: Annotated[float, Number("g", "Weight of the floor on top", 0.01, 200)] | None = None
    size_x_m: SizeX | None = None
    size_y_m: SizeY | None = None
    x0_m: Annotated[float, Number("x_0", "Least x of the floor", -GRID_M, GRID_M)] | None = None
    y0_m: Annotated[float, Number("y_0", "Least y of the floor", -GRID_M, GRID_M)] | None = None


@dataclass(frozen=True)
class Storey:
    """One storey as it comes out, with the rectangular floor on top of it."""

    number: int
    height_m: float
    floor_kn_m2: float | None
    size_x_m: float | None
    size_y_m: float | None
    x0_m: float = 0.0
    y0_m: float = 0.0


class InStoreys(Protocol):
    @property
    def from_storey(self) -> int | None: ...

    @property
    def to_storey(self) -> int | None: ...


def span_of(argument: str, rows: Sequence[InStoreys], index: int) -> tuple[int | None, int | None]:
    """The lowest and the top storey of a row. None is the foundation, or the roof."""
    row = rows[index]
    if isinstance(row, Level) and row.storey is not None:
        if row.from_storey is not None:
            raise row_error(argument, rows, index, "is given beside from_storey; give one of them.", "storey")
        return row.storey, row.storey if row.to_storey is None else row.to_storey
    return row.from_storey, row.to_storey


def storeys_of(argument: str, rows: Sequence[InStoreys], index: int, numbers: range, every: int = 1) -> range:
    """Those of `numbers` that a row is for. With no lowest storey, `every` counts from the ground storey."""
    lowest, top = span_of(argument, rows, index)
    if lowest is not None and top is not None and lowest > top:
        raise row_error(argument, rows, index, f"has from_storey {lowest} above to_storey {top}.")
    start = numbers.start if lowest is None else max(lowest, numbers.start)
    start += ((1 if lowest is None else lowest) - start) % every
    return range(start, numbers.stop if top is None else min(top + 1, numbers.stop), every)
