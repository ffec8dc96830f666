"""What the stick model makes of a building's openings and joints, and what it has to refuse."""

import math

import numpy as np

from precast.calculation import Working, row_error
from precast.joints.springs import VERTICAL_JOINTS, vertical_joint
from precast.model.building import Building
from precast.model.building.storeys import storeys_of
from precast.solvers.sticks.layout import Doorway
from precast.solvers.sticks.sticks import JointStiffnesses
from precast.stability.wall_joints import OPEN_HEADS, head_columns, record_corner, warn_of_unused_heads

_MOST_DOORWAYS = 1500


def find_doorways(work: Working, building: Building) -> list[Doorway]:
    doors = building.openings
    found: list[Doorway] = []
    for at, door in enumerate(doors):
        _refuse_opening(building, at)
        storeys = storeys_of("doors", doors, at, building.numbers, door.every)
        places: dict[tuple[str, float], list[int]] = {}
        for wall in building.walls_of("doors", doors, at):
            if set(storeys).isdisjoint(building.wall_storeys[wall]):
                continue
            length = building.walls[wall].length_m
            if not (starts := door.starts_in(min(length, 300))):
                end = door.start_m + door.width_m
                raise row_error("doors", doors, at, f"ends at {end:g} m, in a wall of {length:.4g} m.")
            for start in starts:
                places.setdefault((building.wall_names[wall].casefold(), start), []).append(wall)
            if len(found) + len(places) > _MOST_DOORWAYS:
                raise row_error("doors", doors, at, f"makes more than {_MOST_DOORWAYS} openings in plan.")
        found += [Doorway(at, door, start, walls, storeys) for (_, start), walls in places.items()]
    if any(door.every > 1 for door in doors):
        work.warn(
            "With solid wall above an opening, the stick model's lintel forces can be several times too low. "
            "Take them from PC_PANEL_CORE."
        )
    if any(door.opening.sill_m for door in found):
        work.assume(
            "A window's spandrel acts as one beam with the lintel of the window below, whose forces are "
            "those of both. With no such window below, the spandrel is left out."
        )
    return found


def _refuse_opening(building: Building, at: int) -> None:
    doors, door = building.openings, building.openings[at]
    if door.pier_factor != 1:
        problem = (
            "a stick has one modulus over the storey. Use PC_PANEL_CORE, or leave this blank and give "
            "the wall a lower ec_mpa."
        )
        raise row_error("doors", doors, at, problem, "pier_factor")
    if door.spacing_m is not None and door.spacing_m <= door.width_m:
        problem = f"repeats at {door.spacing_m:g} m, which leaves no pier between the openings."
        raise row_error("doors", doors, at, problem, "spacing_m")


def joint_stiffnesses(work: Working, building: Building) -> JointStiffnesses:
    warn_of_unused_heads(work, building)
    joints, walls = building.joints, building.filled_walls
    general = math.inf if joints.k_joint_mn_m3 is None else joints.k_joint_mn_m3
    heads = np.array([_own_head(work, building, at) for at in range(len(walls))], dtype=float)
    corners = np.array([wall.k_joint_mn_m3 for wall in walls], dtype=float)
    if not joints.names_its_corners:
        return JointStiffnesses(heads, corners, general, general)
    named = record_corner(work, building)
    return JointStiffnesses(heads, np.minimum(corners, named), general, named)


def _own_head(work: Working, building: Building, at: int) -> float | None:
    wall = building.filled_walls[at]
    if wall.bond == "monolithic":
        return wall.k_joint_mn_m3
    _refuse_panels(work, building, at)
    if wall.head_shear_mn_m3 is not None:
        return wall.head_shear_mn_m3
    if wall.head_joint is None:
        if wall.bond is None or wall.k_joint_mn_m3 is not None or building.joints.k_joint_mn_m3 is not None:
            return wall.k_joint_mn_m3
    elif wall.head_joint != "open":
        usual = vertical_joint(wall.head_joint, max(20, wall.t_mm))
        work.assume(*usual.assumptions)
        work.warn(*usual.warnings)
        return usual.shear_mn_m3
    work.warn(OPEN_HEADS)
    return 0.0


def _refuse_panels(work: Working, building: Building, at: int) -> None:
    wall = building.filled_walls[at]
    if wall.bond == "masonry":
        problem = (
            "a stick's joints run straight up, so it cannot be in masonry bond. Use PC_PANEL_CORE, or give "
            "the wall no bond and no panel width, and allow for the bond in its ec_mpa."
        )
        raise row_error("walls", building.walls, at, problem, "bond")
    if not wall.panel_width_m:
        for column in [name for name in ("bond", "half_first") if getattr(wall, name)] + head_columns(wall):
            problem = "is for a wall of panels. Give panel_width_m in this row too."
            raise row_error("walls", building.walls, at, problem, column)
    if wall.head_normal_mn_m3 is not None:
        softest = min(vertical_joint(kind, 300).normal_mn_m3 for kind in VERTICAL_JOINTS if kind != "open")
        if wall.head_normal_mn_m3 < softest:
            problem = (
                f"a stick's joints only slip, which suits {softest:.0f} MN/m³ or more across them. "
                "Use PC_PANEL_CORE, or leave this blank."
            )
            raise row_error("walls", building.walls, at, problem, "head_normal_mn_m3")
        work.warn("head_normal_mn_m3 is not used: a joint this stiff is as good as rigid across it.")
