"""A building as the arguments of a calculation. What that cannot take, and could matter, is refused."""

from collections.abc import Callable, Collection
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from precast.calculation import InputError, row_error
from precast.model.building.joints import Joints
from precast.model.building.walls import Wall

if TYPE_CHECKING:
    from precast.model.building.whole import Building

Arguments = dict[str, Any]

_OF_THE_JOINTS = vars(Joints())
_BY_PANELS = "Use PC_PANEL_CORE, or leave it out"
_BY_STICKS = "Use PC_BUILDING, or leave it out"


def arguments_for(building: "Building", function: str, names: Collection[str]) -> Arguments:
    if function not in _TAKERS:
        return {}
    values = _TAKERS[function](building, function)
    settled = {name: value for name, value in values.items() if name in names and value is not None}
    return {name: value for name, value in settled.items() if not isinstance(value, tuple) or value}


def _refuse(building: "Building", function: str, way_out: str, *parts: str) -> None:
    for part in parts:
        if part in _OF_THE_JOINTS:
            given = getattr(building.joints, part) != _OF_THE_JOINTS[part]
        else:
            given = bool(getattr(building, part))
        if given:
            raise InputError(part, f"is part of this Building, and {function} cannot take it. {way_out}.")


def _own(building: "Building", *names: str) -> Arguments:
    return {name: getattr(building, name) for name in names}


def _for_sticks(building: "Building", function: str) -> Arguments:
    _refuse(building, function, _BY_PANELS, "panels")
    _refuse(building, function, "Give their rotational springs as foundations, in their place", "piles")
    way_out = f"{_BY_PANELS} and allow for the bed joints in wall_factor"
    _refuse(building, function, way_out, "bed_shear_mn_m3", "bed_normal_mn_m3")
    walls = (
        replace(filled, ec_mpa=wall.ec_mpa)
        for wall, filled in zip(building.walls, building.filled_walls, strict=True)
    )
    return (
        _own(building, "storeys", "storey_height_m", "basements", "size_x_m", "size_y_m", "floor_kn_m2")
        | _own(building, "levels", "ec_mpa", "foundations", "restraints")
        | vars(building.joints)
        | {"walls": tuple(walls), "doors": building.openings}
    )


def _for_panels(building: "Building", function: str) -> Arguments:
    _refuse(building, function, "Count them among the storeys, from 1 at the foundation", "basements")
    _refuse(building, function, _BY_STICKS, "foundations", "restraints")
    ground, *above = (storey.height_m for storey in building.stack)
    if len(set(above)) > 1:
        raise InputError(
            "levels", f"give the storeys heights that differ; in {function} only the lowest may."
        )
    weighed = any(storey.floor_kn_m2 for storey in building.stack)
    if weighed and any(wall.gravity_kn_m is None for wall in building.filled_walls):
        raise InputError(
            "floor_kn_m2",
            f"is part of this Building, and {function} does not share it among the walls. "
            "Give the Building or all of its walls gravity_kn_m too.",
        )
    typical = above[0] if above else ground
    # A panel width with no bond divides the walls, and the argument bond cannot be blank.
    walls = building.walls if building.bond else _with_panel_widths(building)
    return (
        _own(building, "storeys", "ec_mpa", "gravity_kn_m", "panel_width_m", "openings", "panels", "piles")
        | vars(building.joints)
        | {"walls": walls, "bond": building.bond or "monolithic"}
        | {"storey_height_m": typical, "ground_m": None if ground == typical else ground}
    )


def _with_panel_widths(building: "Building") -> tuple[Wall, ...]:
    pairs = list(zip(building.walls, building.filled_walls, strict=True))
    for index, (_, wall) in enumerate(pairs):
        if (
            wall.panel_width_m
            and not wall.bond
            and (wall.k_joint_mn_m3, building.joints.k_joint_mn_m3) == (None, None)
        ):
            problem = "divides a wall that has no bond. Give it a bond, or k_joint_mn_m3."
            raise row_error("walls", building.walls, index, problem, "panel_width_m")
    return tuple(replace(wall, panel_width_m=filled.panel_width_m) for wall, filled in pairs)


def _for_settlement(building: "Building", function: str) -> Arguments:
    _refuse(building, function, "Give them as supports, which have a size and a level", "piles")
    values = _for_panels(building, function)
    if values["ground_m"] is not None:
        raise InputError("levels", f"give the storeys heights that differ; in {function} they are equal.")
    if all(wall.gravity_kn_m is not None for wall in building.walls):
        values["gravity_kn_m"] = building.gravity_kn_m or 0.0
    return values


def _for_one_wall(building: "Building", function: str) -> Arguments:
    if len(building.walls) != 1:
        raise InputError("walls", f"are {len(building.walls)}, and {function} takes one. Use PC_PANEL_CORE.")
    (wall,) = building.filled_walls
    _refuse(building, function, _BY_PANELS, "k_joint_mn_m3")
    lost = {
        "from_storey": wall.from_storey not in (None, 1),
        "to_storey": building.wall_storeys[0].stop <= building.storeys,
        "half_first": wall.half_first,
        "k_joint_mn_m3": wall.k_joint_mn_m3 is not None,
        "panel_width_m": wall.panel_width_m and not wall.bond,
    }
    for column in [column for column, given in lost.items() if given]:
        raise row_error("walls", building.walls, 0, f"{function} cannot take it. {_BY_PANELS}.", column)
    for argument, rows in (("openings", building.openings), ("panels", building.panels)):
        for index in range(len(rows)):
            building.walls_of(argument, rows, index)
    along_x = wall.start == (0, 0) and wall.y2_m == 0 and wall.x2_m > 0
    if not along_x and any(pile.x_m is not None for pile in building.piles):
        raise InputError(
            "piles", f"need the wall to run from (0, 0) along x in {function}. Use PC_PANEL_CORE."
        )
    own = ("ec_mpa", "gravity_kn_m", "panel_width_m", "head_joint", "head_shear_mn_m3", "head_normal_mn_m3")
    return (
        _for_panels(building, function)
        | {name: getattr(wall, name) for name in own}
        | {"width_m": wall.length_m, "thickness_mm": wall.t_mm, "bond": wall.bond or "monolithic"}
    )


def _for_a_section(building: "Building", function: str) -> Arguments:
    way_out = "For the solid section, as if cast in one, leave it out"
    _refuse(building, function, way_out, "openings", "panels", "k_joint_mn_m3", "corner", "corner_mn_m3")
    # Only the walls are passed on, so they have to say where the building ends.
    walls = [
        replace(wall, from_storey=stands.start, to_storey=stands.stop - 1) if stands else wall
        for wall, stands in zip(building.filled_walls, building.wall_storeys, strict=True)
    ]
    return {"walls": tuple(walls)}


def _for_wind(building: "Building", function: str) -> Arguments:
    """The width is along x. The wind does not depend on what stands inside."""
    typical = building.storey_height_m, building.size_x_m, building.size_y_m, 0, 0
    columns = "height_m", "width_m", "depth_m", "x0_m", "y0_m"
    unequal = []
    for storey in building.stack[building.basements :]:
        own = storey.height_m, storey.size_x_m, storey.size_y_m, storey.x0_m, storey.y0_m
        differs = {
            name: value for name, value, usual in zip(columns, own, typical, strict=True) if value != usual
        }
        if differs:
            unequal.append({"storey": storey.number, **differs})
    sizes = {"width_m": building.size_x_m, "depth_m": building.size_y_m}
    return _own(building, "storeys", "storey_height_m") | sizes | {"unequal": tuple(unequal)}


_TAKERS: dict[str, Callable[["Building", str], Arguments]] = {
    "PC_BUILDING": _for_sticks,
    "PC_BUILDING_MODES": _for_sticks,
    "PC_PANEL_CORE": _for_panels,
    "PC_PANEL_SETTLEMENT": _for_settlement,
    "PC_PANEL_WALL": _for_one_wall,
    "PC_CORE_SECTION": _for_a_section,
    "PC_CORE_STRESS": _for_a_section,
    "PC_WIND_FLOORS": _for_wind,
    "PC_WIND_BUILDING": _for_wind,
}
