"""The forces that floors put on a cross-section that stands on a ground floor of columns."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from precast.calculation import (
    Choice,
    InputError,
    Number,
    Out,
    OutTable,
    Plot,
    Result,
    Rows,
    Series,
    Table,
    Working,
    calculation,
    row_error,
)
from precast.calculation.references import SCHROOTEN
from precast.calculation.ties import first_greatest
from precast.floors.piles import APPENDIX_B
from precast.solvers.arrays import Floats

MOST_FLOORS = 60
BALANCINGS = ["linear", "quasi-linear"]
# The top floor's force over F_m, as Schrooten scales his two patterns.
_TOP_FACTORS = {"linear": 1.0, "quasi-linear": 1.5}
_LOWEST_STOREY_M = 0.5
FORCE_HEADERS = ("force_kn", "force_x_kn", "force_y_kn")
"""What the other tables of floors call a horizontal load."""

Level = Annotated[float, Number("z", "Height above the piles", 0.5, 500)]


def floor_levels(floors: Sequence[Any]) -> Floats:
    if len(floors) < 2:
        raise InputError("floors", "has one row; it takes two or more floors to form a couple.")
    for index in range(1, len(floors)):
        if floors[index].z_m - floors[index - 1].z_m < _LOWEST_STOREY_M:
            problem = f"z_m is not at least {_LOWEST_STOREY_M} m above the row before; give the lowest first."
            raise row_error("floors", floors, index, problem)
    return np.array([floor.z_m for floor in floors])


def pattern(z: Floats, balancing: str) -> Floats:
    """Forces with no resultant: linear over the height, or linear with the top two floors alike."""
    heights = np.minimum(z, z[-2]) if balancing == "quasi-linear" and len(z) > 2 else z
    centred = heights - heights.mean()
    return centred / centred[-1] * _TOP_FACTORS[balancing]


@dataclass(frozen=True)
class LoadedFloor:
    z_m: Level
    force_kn: Annotated[float, Number("H", "Horizontal load on this cross-section", -1e6, 1e6)]


@dataclass(frozen=True)
class FloorForces(Result):
    balance_kn: Annotated[float, Out("F_m", "Balancing force")]
    largest_kn: Annotated[float, Out("F_max", "Largest force between a floor and the wall")]
    moment_knm: Annotated[float, Out("M", "Moment on the piles", decimals=0)]
    forces: Annotated[
        Table,
        OutTable(
            "Forces of the floors on the wall, with the load positive",
            z_m=Out("z", "Height"),
            factor=Out("a", "Factor on F_m", decimals=3),
            shear_kn=Out("F_V", "Balances the load"),
            couple_kn=Out("F_M", "Gives the moment"),
            total_kn=Out("F", "Force on the wall"),
        ),
    ]


_FLOORS = Rows(
    "",
    "Floors, lowest first",
    LoadedFloor,
    most=MOST_FLOORS,
    aliases=dict.fromkeys(FORCE_HEADERS[1:], "force_kn"),
)
_FORCES = Plot("forces", "Forces on the wall", [Series("forces", "total_kn", "z_m", style="line+points")])


@calculation("Floor forces above a storey of columns", SCHROOTEN, plots=[_FORCES])
def floor_forces(
    floors: Annotated[Sequence[LoadedFloor], _FLOORS],
    balancing: Annotated[str, Choice("", "Pattern of the balancing forces", BALANCINGS)] = "linear",
    moment_knm: Annotated[float, Number("M", "Moment on the piles, if not that of the loads", -1e8, 1e8)]
    | None = None,
) -> FloorForces:
    """What each floor passes to a wall on columns, which take a moment to the piles but no shear.

    The floors take the wall's horizontal load away, and give back its moment as a couple. Schrooten
    balances wind linearly, and skew quasi-linearly: with the top two floors alike.
    """
    z, loads = floor_levels(floors), np.array([floor.force_kn for floor in floors])
    factors = pattern(z, balancing)
    work = Working()
    work.assume("The wall is rigid, and the columns below it are hinged at both ends.")
    if moment_knm is None:
        work.record("M", float(loads @ z), "kNm", "Moment on the piles: sum of H·z", APPENDIX_B)
    else:
        work.record("M", moment_knm, "kNm", "Moment on the piles", "given")
    work.record("z_m", float(factors @ z), "m", f"Lever arm, {balancing}: sum of a·z", APPENDIX_B)
    balance = work.step("F_m", "M / z_m", "kN", "Balancing force", APPENDIX_B)
    totals = factors * balance - loads
    at = first_greatest(np.abs(totals))
    work.given(a=factors[at], H=loads[at])
    largest = work.step("F_max", "abs(a * F_m - H)", "kN", f"Largest force, at {z[at]:g} m", APPENDIX_B)
    table = Table(z_m=z, factor=factors, shear_kn=-loads, couple_kn=factors * balance, total_kn=totals)
    return FloorForces(balance, largest, work["M"], table, working=work)
