"""A building's vertical joints, as the stick model and the panel model both read them."""

import math

from precast.calculation import Working
from precast.calculation.table_arguments import row_number
from precast.joints.corners import CONNECTIONS, corner_connection
from precast.model.building import Building, Wall

OPEN_HEADS = "The head joints are open, so each stack of panels stands alone: give head_joint."


class _Unstated(str):
    pass


OPEN_IF_BLANK = _Unstated("open")
"""A default that gives way to a wall's joint stiffness, which "open" does not when it is typed."""


def head_columns(wall: Wall) -> list[str]:
    """Those that are given."""
    values = ((name, getattr(wall, name)) for name in ("head_joint", "head_shear_mn_m3", "head_normal_mn_m3"))
    return [name for name, value in values if value is not None and value is not OPEN_IF_BLANK]


def warn_of_unused_heads(work: Working, building: Building) -> None:
    for at, wall in enumerate(building.filled_walls):
        given = [name for name in ("panel_width_m", "half_first") if getattr(wall, name)] + head_columns(wall)
        if wall.bond == "monolithic" and given:
            where = f"walls, row {row_number(building.walls, at)}"
            work.warn(f"{where}: its bond is monolithic, so not used: {', '.join(given)}.")
            return


def record_corner(work: Working, building: Building) -> float:
    """The smeared stiffness, in MN/m³, of corners between walls that have none of their own."""
    joints, description = building.joints, "Corners: smeared shear stiffness"
    given = joints.corner_mn_m3
    if given is None and joints.corner == "monolithic":
        given = joints.k_joint_mn_m3
    if given is not None:
        return work.record("k_c", given, "MN/m³", description, "given")
    if joints.corner not in CONNECTIONS:
        work.note("Corners", joints.corner)
        return math.inf if joints.corner == "monolithic" else 0.0
    connection = corner_connection(joints.corner, 0, min(15_000, 1000 * building.storey_height_m))
    work.assume(connection.assumptions[0])
    return work.record("k_c", connection.k_smeared_mn_m3, "MN/m³", description, "Tolsma 7.6.2")
