"""The tables and values that the settlement calculations share. Levels run upwards."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from precast.calculation import Choice, Integer, Number, Rows, Text
from precast.model.ground import level
from precast.solvers.arrays import Floats

_FARTHEST_M = 1e7
_LAST_DAY = 1e7


def day(symbol: str, meaning: str) -> Number:
    return Number(symbol, meaning, 0, _LAST_DAY)


X = Annotated[float, Number("x", "Centre, x", -_FARTHEST_M, _FARTHEST_M)]
Y = Annotated[float, Number("y", "Centre, y", -_FARTHEST_M, _FARTHEST_M)]
SizeX = Annotated[float, Number("X", "Loaded area, size in x", 0.01, 1e6)]
SizeY = Annotated[float, Number("Y", "Loaded area, size in y", 0.01, 1e6)]


@dataclass(frozen=True)
class Load:
    level_m: Annotated[float, level("z", "Level where it acts")]
    pressure_kpa: Annotated[float, Number("P", "Pressure; negative to excavate", -1e5, 1e5)]
    x_m: X | None = None
    y_m: Y | None = None
    size_x_m: SizeX | None = None
    size_y_m: SizeY | None = None
    alpha: Annotated[float, Number("alpha", "Shape factor; 1 is even", 0, 1.5)] = 1.0
    time_days: Annotated[float, day("t", "Start")] = 0.0


@dataclass(frozen=True)
class Support:
    x_m: X
    y_m: Y
    size_x_m: SizeX
    size_y_m: SizeY
    level_m: Annotated[float, level("z", "Level of the pile tips")]
    k_kn_m: Annotated[
        float, Number("k", "Stiffness of its piles; with a count, of one", 1, 1e13, usual=(5e3, 1e13))
    ]
    load_kn: Annotated[float, Number("F", "Load from the structure", -1e8, 1e8)]
    name: Annotated[str, Text("", "Name", longest=30)] = ""
    count: Annotated[int, Integer("n", "Number of piles, each of that stiffness", 1, 10_000)] = 1

    @property
    def stiffness(self) -> float:
        return self.count * self.k_kn_m


Loads = Annotated[tuple[Load, ...], Rows("", "Block loads; one with no size is infinite", Load, most=5000)]
OtherLoads = Annotated[tuple[Load, ...], Rows("", "Excavation and neighbouring buildings", Load, most=200)]
Supports = Annotated[tuple[Support, ...], Rows("", "Supports", Support, most=2500)]
Spreading = Annotated[str, Choice("", "Stress distribution", ("buisman", "boussinesq"))]
CompressionSign = Annotated[
    str, Choice("", "Sign of compression in the table of extra forces", ("positive", "negative"))
]
FinalTime = Annotated[float, Number("t", "Day on which the settlement is wanted", 1e-4, _LAST_DAY)]
ServiceLimit = Annotated[
    float, Number("n_SLS", "Relative rotation allowed in service, 1 in", 50, 1e4, usual=(300, 2000))
]
UltimateLimit = Annotated[float, Number("n_ULS", "Relative rotation at the ultimate limit, 1 in", 20, 1e4)]


def column(rows: tuple[object, ...], name: str) -> Floats:
    return np.array([getattr(row, name) for row in rows], dtype=float)
