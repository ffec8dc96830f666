"""Stress and settlement of the soil under given loads."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from precast.calculation import (
    InputError,
    Numbers,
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
from precast.calculation.references import ODIJK
from precast.calculation.ties import first_greatest
from precast.model.ground import GAMMA_WATER_KN_M3, Ground, Layers, Surcharge, WaterLevel, WaterWeight, level
from precast.settlement import inputs
from precast.settlement.hand_check import ByLayer, explain_vertical
from precast.settlement.inputs import Load, column
from precast.settlement.loads import loading_of, unloading_error
from precast.settlement.subsoil import CONCENTRATION, Subsoil
from precast.solvers.soil.depths import depths_for, stress_steps
from precast.solvers.soil.koppejan import Verticals
from precast.solvers.soil.loading import Loading
from precast.solvers.soil.spreading import stresses

_MOST_LOAD_TIMES = 500
_MOST_RESULTS = 100_000
_MOST_PAIRS = 2e7
_MOST_INFLUENCES = 1e8
_MOST_STORED_STRESSES = 2e7

X_OUT, Y_OUT = Out("x", "x", decimals=2), Out("y", "y", decimals=2)


@dataclass(frozen=True)
class StressPoint:
    x_m: inputs.X
    y_m: inputs.Y
    level_m: Annotated[float, level("z", "Level")]


@dataclass(frozen=True)
class SettlementPoint:
    x_m: inputs.X
    y_m: inputs.Y
    level_m: Annotated[float, level("z", "Level; blank for the surface")] | None = None


@dataclass(frozen=True)
class SoilStress(Result):
    stresses: Annotated[
        Table,
        OutTable(
            "Increase of the vertical stress",
            x_m=X_OUT,
            y_m=Y_OUT,
            level_m=Out("z", "Level"),
            stress_kpa=Out("Δσ", "Increase of stress"),
        ),
    ]


@calculation("Stress in the soil", ODIJK)
def soil_stress(
    loads: inputs.Loads,
    points: Annotated[tuple[StressPoint, ...], Rows("", "Points in the soil", StressPoint, most=10_000)],
    stress: inputs.Spreading = "buisman",
) -> SoilStress:
    """Increase of the vertical stress at points in the soil, under all the block loads together.

    A load acts on a half-space from its own level down.
    """
    loading = _loading(loads)
    if len(points) * len(loading.blocks) > _MOST_PAIRS:
        raise InputError("points", f"are too many under {len(loading.blocks)} blocks; ask for fewer.")
    x, y, levels = (column(points, name) for name in ("x_m", "y_m", "level_m"))
    work = Working()
    index = CONCENTRATION[stress]
    found = stresses(loading.blocks, loading.pressures[-1:], x, y, levels[None], index).ravel()
    work.note("Stress under a point load", "n·F·zⁿ/(2π·Rⁿ⁺²), integrated over each block", "Fröhlich")
    work.record("n", index, "", f"Concentration index of {stress.capitalize()}")
    work.record("Δσ_max", found[abs(found).argmax()], "kPa", "Largest change of stress")
    if (levels > loading.blocks.level.max()).any():
        work.warn("Some points lie above every load and get no stress; levels run upwards.")
    return SoilStress(Table(x_m=x, y_m=y, level_m=levels, stress_kpa=found), working=work)


@dataclass(frozen=True)
class SoilSettlement(Result):
    settlements: Annotated[
        Table,
        OutTable(
            "Settlement, point by point and then by time",
            x_m=X_OUT,
            y_m=Y_OUT,
            time_days=Out("t", "Time"),
            settlement_mm=Out("s", "Settlement"),
        ),
    ]
    max_settlement_mm: Annotated[float, Out("s_max", "Largest settlement at the latest time")]
    differential_mm: Annotated[float, Out("δs", "Largest less smallest, at the latest time")]
    by_layer: ByLayer


_IN_TIME = Plot(
    "time",
    "Settlement in time",
    [Series("settlements", "time_days", "settlement_mm", style="points")],
    y_down=True,
)


@calculation("Settlement of the soil", ODIJK, plots=[_IN_TIME])
def soil_settlement(
    layers: Layers,
    loads: inputs.Loads,
    points: Annotated[tuple[SettlementPoint, ...], Rows("", "Points in plan", SettlementPoint, most=10_000)],
    water_level_m: WaterLevel,
    times_days: Annotated[tuple[float, ...], Numbers("t", "Days on which it is wanted", 0, 1e7)] = (
        10_000.0,
    ),
    stress: inputs.Spreading = "buisman",
    gamma_water_kn_m3: WaterWeight = GAMMA_WATER_KN_M3,
    surcharge_kpa: Surcharge = 0.0,
) -> SoilSettlement:
    """Settlement of layered soil under block loads in stages, by Koppejan with Terzaghi's consolidation.

    Settlement is positive downwards. A point with a level gets the compression of the soil below it.
    """
    work = Working()
    subsoil = Subsoil(Ground(layers, water_level_m, gamma_water_kn_m3, surcharge_kpa), stress)
    subsoil.check_levels("loads", loads, work)
    loading, times = _loading(loads), np.array(times_days)
    places = np.array([column(points, name) for name in ("x_m", "y_m", "level_m")])
    places[2] = np.nan_to_num(places[2], nan=subsoil.top)
    for at in np.flatnonzero(places[2] < subsoil.bottom):
        raise row_error(
            "points", points, int(at), f"lies below the layers, which end at {subsoil.bottom:g} m."
        )
    if len(points) * len(times) > _MOST_RESULTS:
        raise InputError(
            "times_days", f"with these points gives over {_MOST_RESULTS} results; ask for fewer."
        )
    depths = depths_for(subsoil, loading, places[2])
    samples = len(points) * max(len(depths), len(layers))
    if (
        samples * len(loading.blocks) > _MOST_INFLUENCES
        or samples * len(loading.times) > _MOST_STORED_STRESSES
    ):
        size = f"{len(points)} points at {len(depths)} depths under {len(loads)} loads"
        raise InputError("points", f"{size} are too many at once; ask for fewer points.")

    verticals = Verticals(subsoil, depths, places[2])
    for start, increase in zip(loading.times, stress_steps(subsoil, depths, loading, places), strict=True):
        if lost := verticals.lost_stress(increase):
            raise unloading_error(subsoil, loads, start, places[:, lost[1]], lost[0])
        verticals.load(increase, start)
    settlement = 1000 * verticals.settlement(times)
    latest = settlement[times.argmax()]
    worst = first_greatest(abs(latest))

    subsoil.describe(work)
    work.note("Size", f"{len(points)} points, {len(depths)} depths, {len(loading.times)} load steps")
    by_layer = explain_vertical(work, subsoil, verticals, loading, worst, places[:, worst], times.max())
    table = Table(
        x_m=places[0].repeat(len(times)),
        y_m=places[1].repeat(len(times)),
        time_days=np.tile(times, len(points)),
        settlement_mm=settlement.T.ravel(),
    )
    largest = work.record("s_max", latest.max(), "mm", "Largest settlement at the latest time")
    return SoilSettlement(table, largest, float(np.ptp(latest)), by_layer, working=work)


def _loading(loads: tuple[Load, ...]) -> Loading:
    if len({load.time_days for load in loads}) > _MOST_LOAD_TIMES:
        raise InputError("loads", f"start at more than {_MOST_LOAD_TIMES} different times.")
    return loading_of(loads)
