"""The table of block loads, as a loading in time."""

import numpy as np

from precast.calculation import InputError, row_error
from precast.settlement.inputs import Load, column
from precast.solvers.arrays import Floats
from precast.solvers.soil.loading import Loading
from precast.solvers.soil.profile import Profile
from precast.solvers.soil.spreading import INFINITE_M, stresses


def loading_of(loads: tuple[Load, ...]) -> Loading:
    shapes = np.array([_shape(loads, at) for at in range(len(loads))]).reshape(-1, 6)
    return Loading.of(shapes, column(loads, "time_days"), column(loads, "pressure_kpa"))


def _shape(loads: tuple[Load, ...], at: int) -> tuple[float, ...]:
    load = loads[at]
    if load.size_x_m is None and load.size_y_m is None:
        if load.alpha != 1:
            raise row_error("loads", loads, at, "has a shape factor alpha but no size.")
        return 0, 0, INFINITE_M, INFINITE_M, load.level_m, 1
    if load.size_x_m is None or load.size_y_m is None:
        problem = "has one size only; give size_x_m and size_y_m, or neither for an infinite load."
        raise row_error("loads", loads, at, problem)
    if load.x_m is None or load.y_m is None:
        raise row_error("loads", loads, at, "has a size, so it needs x_m and y_m too.")
    return load.x_m, load.y_m, load.size_x_m, load.size_y_m, load.level_m, load.alpha


def unloading_error(
    profile: Profile, loads: tuple[Load, ...], time: float, place: Floats, level: float
) -> InputError:
    """Names the load that takes most from an effective stress that is no longer positive."""

    def added(at: int) -> float:
        alone = loading_of(loads[at : at + 1])
        return stresses(
            alone.blocks, alone.pressures, place[:1], place[1:2], np.array([[level]]), profile.index
        ).item()

    lifting = [at for at, load in enumerate(loads) if load.pressure_kpa < 0 and load.time_days <= time]
    worst = min(lifting, key=added, default=0)
    foot = np.minimum([loads[worst].level_m], profile.top)
    initial = profile.initial_stress(foot, profile.layer_at(foot)).item()
    problem = (
        f"leaves no positive effective stress at x = {place[0]:g} m, y = {place[1]:g} m, level "
        f"{round(level, 2) + 0:.2f} m on day {time:g}; no more can be taken off than rests on the soil, "
        f"at first {initial:g} kPa at the load's level."
    )
    return row_error("loads", loads, worst, problem)
