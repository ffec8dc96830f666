"""From a building to its stick model and its analysis, with the working that describes them."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from precast.calculation import Result, Working, row_error
from precast.calculation.errors import shown
from precast.model.building import Building
from precast.model.building.storeys import storeys_of
from precast.solvers.arrays import Floats
from precast.solvers.errors import SolverError
from precast.solvers.sticks.constants import CONCRETE_KN_M3
from precast.solvers.sticks.layout import NO_DOOR, Layout, lay_out
from precast.solvers.sticks.model import Analysis, Model
from precast.solvers.sticks.sticks import is_hinged
from precast.solvers.sticks.storeys import Stack
from precast.stability.lintels import record_lintel
from precast.stability.plan_faults import near_miss_warnings, plan_faults_worded, unused_rows_warnings
from precast.stability.quantities import FloorLoad, record_moduli
from precast.stability.stick_model.reading import find_doorways, joint_stiffnesses
from precast.stability.stick_model.wording import worded

_OUTSIDE_M = 1.0
_LEVEL_TOLERANCE_M = 0.01


def stick_model(remarks: Working, building: Building, lintel_rule: str) -> Model:
    """`remarks` takes what there is to say of the input, for `record_model`."""
    for at in building.namesakes():
        problem = f"another wall in the same storey is named {shown(building.wall_names[at])}."
        raise row_error("walls", building.walls, at, problem)
    doorways, joints = find_doorways(remarks, building), joint_stiffnesses(remarks, building)
    for at in range(len(building.foundations)):
        building.walls_of("foundations", building.foundations, at)
    try:
        with plan_faults_worded(building.walls):
            layout = lay_out(building, doorways)
        model = Model(layout, joints, partial(_lintel_rigidity, lintel_rule))
    except SolverError as fault:
        raise worded(fault, building) from None
    _refuse_heavier_walls(remarks, layout)
    return model


def _lintel_rigidity(
    rule: str, span: float, depth: float, width: float, ec_mpa: float, hinged: bool
) -> float:
    work = Working(b=span, d=depth, w=width, c_l=1)
    record_moduli(work, ec_mpa)
    record_lintel(work, rule)
    work.given(m=4 if hinged else 1)
    return work.value_of("b * 12 * E * I_b / (L_e**3 * (m + r))")


def _refuse_heavier_walls(work: Working, layout: Layout) -> None:
    """A wall's gravity load is its share of the storey's weight, so the model must not weigh less."""
    gravity = np.nan_to_num(layout.of_walls("gravity_kn_m"))
    if not gravity.any():
        return
    stack, lengths = layout.stack, layout.standing * np.diff(layout.stations)[:, 0]
    walls = CONCRETE_KN_M3 * stack.heights * (lengths @ layout.of_walls("t_mm")) / 1000
    weights, carried = stack.floor_kn_m2 * stack.sizes.prod(axis=1) + walls, lengths @ gravity
    for storey in np.flatnonzero(carried > weights * (1 + 1e-9)):
        problem = (
            f"in storey {stack.numbers[storey]} the walls carry {carried[storey]:.0f} kN by this column, "
            f"but they and the floor weigh {weights[storey]:.0f} kN. The model takes the latter: "
            "raise floor_kn_m2."
        )
        wall = layout.wall[(lengths[storey] * gravity).argmax()]
        raise row_error("walls", layout.building.walls, wall, problem, "gravity_kn_m")
    work.warn("walls: gravity_kn_m is taken as a share of the weight of the floors and walls, and not added.")


def lintel_factors(model: Model, on_all: float) -> Floats:
    return on_all * np.array([door.opening.lintel_factor for door in model.layout.doorways], dtype=float)


def analysed(model: Model, wall_factor: float, by_doorway: Floats) -> Analysis:
    try:
        return Analysis(model, wall_factor, by_doorway)
    except SolverError as fault:
        raise worded(fault, model.layout.building) from None


def floor_loads(stack: Stack, argument: str, loads: Sequence[FloorLoad]) -> Floats:
    roof = stack.z[-1]
    for index, load in enumerate(loads):
        if load.z_m > roof + _LEVEL_TOLERANCE_M:
            raise row_error(argument, loads, index, f"acts at {load.z_m:g} m, above the roof at {roof:g} m.")
    return stack.at_floors([load.z_m for load in loads], [load.force_kn for load in loads])


def record_model(work: Working, model: Model, remarks: Working) -> None:
    layout, sticks = model.layout, model.sticks
    over = sticks.door != NO_DOOR
    work.note("Model", "Walls as sticks with stiff arms, on rigid floors", "Arup 3.5")
    lintels = len(np.unique(sticks.storey[over] * len(layout.doorways) + sticks.door[over]))
    size = f"{len(model.stack.numbers)} storeys, {(~over).sum()} sticks, {lintels} lintels"
    work.note("Size", f"{size}, {model.strains.shape[1]} unknowns; direct solution")
    work.include(Result(working=remarks))
    work.record("W", model.weights[:, 0, 0].sum(), "kN", "Weight of the floors and the walls")
    _warn_of_layout(work, layout)
    for door, wall in sorted(set(zip(sticks.door[over], sticks.wall[over], strict=True))):
        if is_hinged(layout, door, wall):
            name = layout.building.wall_names[wall]
            work.warn(f"A door at the end of wall {name} has its lintel hinged at that end.")
    work.assume(
        "Rigid rectangular floors that do not couple the walls in bending. Walls have no stiffness "
        "across their plane. Horizontal joints are closed, and as stiff as the wall."
    )


def _warn_of_layout(work: Working, layout: Layout) -> None:
    building, stack = layout.building, layout.stack
    work.warn(*near_miss_warnings(building.walls, layout.near_misses))
    unused = [at for at, storeys in enumerate(building.wall_storeys) if not storeys]
    work.warn(*unused_rows_warnings("walls", building.walls, unused))
    used = {layout.doorways[door].row for door in np.unique(layout.door) if door != NO_DOOR}
    shut = [at for at in range(len(building.openings)) if at not in used]
    work.warn(*unused_rows_warnings("doors", building.openings, shut))
    levels = building.levels
    idle = [at for at in range(len(levels)) if not storeys_of("levels", levels, at, building.numbers)]
    work.warn(*unused_rows_warnings("levels", levels, idle))
    reach = np.abs(layout.nodes[layout.ends] - stack.centres[:, None, None]) - stack.sizes[:, None, None] / 2
    for storey, piece in np.argwhere(layout.standing & (reach.max(axis=(2, 3)) > _OUTSIDE_M))[:1]:
        (x0, y0), _, (x1, y1), _ = stack.corners[storey] + stack.origin
        name = building.wall_names[layout.wall[piece]]
        work.warn(
            f"Wall {name} lies outside floor {stack.numbers[storey]}, which "
            f"runs from ({x0:.1f}, {y0:.1f}) to ({x1:.1f}, {y1:.1f}) m. The loads act at the floor's centre."
        )
