"""The walls of one solid section, out of a building's table of walls."""

from typing import Annotated

from precast.calculation import InputError, Integer, Working, row_error
from precast.calculation.table_arguments import numbered_as, row_number
from precast.model.building import Wall
from precast.model.building.joints import MONOLITHIC_MN_M3
from precast.model.building.storeys import MOST_BASEMENTS, storeys_of
from precast.model.building.tables import wall_rows
from precast.stability.wall_joints import head_columns

_ANY_STOREY = range(-MOST_BASEMENTS, 1001)

SectionWalls = Annotated[tuple[Wall, ...], wall_rows(500)]
SectionStorey = Annotated[
    int, Integer("", "Storey, if the walls change over the height", _ANY_STOREY[0], _ANY_STOREY[-1])
]


def walls_of_section(work: Working, walls: tuple[Wall, ...], storey: int | None) -> tuple[Wall, ...]:
    spans = [storeys_of("walls", walls, at, _ANY_STOREY) for at in range(len(walls))]
    if storey is None:
        _refuse_other_storeys(walls, spans)
    else:
        walls = numbered_as(walls, {at: wall for at, wall in enumerate(walls) if storey in spans[at]})
        if not walls:
            raise InputError("storey", f"got {storey}, in which no wall stands.")
        work.note("Storey", f"The walls that stand in storey {storey}")
    for at, wall in enumerate(walls):
        if wall.ec_mpa != walls[0].ec_mpa:
            problem = (
                f"is not that of row {row_number(walls, 0)}, and a section has one modulus. "
                "Use PC_BUILDING, or give all walls the same."
            )
            raise row_error("walls", walls, at, problem, "ec_mpa")
        for column in _joint_columns(wall):
            problem = (
                "gives the wall joints, and a section is rigidly joined. Use PC_BUILDING or "
                "PC_PANEL_CORE, or leave it blank for the section as if cast in one."
            )
            raise row_error("walls", walls, at, problem, column)
    if any(wall.gravity_kn_m for wall in walls):
        work.warn("walls: gravity_kn_m is not used. The compression on a section is n_kn of PC_CORE_STRESS.")
    return walls


def _refuse_other_storeys(walls: tuple[Wall, ...], spans: list[range]) -> None:
    # With no basement named, storey 1 and a blank are both the foundation.
    lowest = 1 if all(wall.from_storey is None or wall.from_storey >= 1 for wall in walls) else _ANY_STOREY[0]
    ends = [{"from_storey": max(lowest, span.start), "to_storey": span.stop} for span in spans]
    for at, wall in enumerate(walls):
        for column, end in ends[at].items():
            if getattr(wall, column) is not None and any(other[column] != end for other in ends):
                problem = (
                    "is not the same for all walls, so they are not one section. "
                    "Give storey by name, or list the walls of one storey only."
                )
                raise row_error("walls", walls, at, problem, column)


def _joint_columns(wall: Wall) -> list[str]:
    slips = wall.k_joint_mn_m3 is not None and wall.k_joint_mn_m3 < MONOLITHIC_MN_M3
    columns = ["k_joint_mn_m3"] if slips else []
    if wall.bond != "monolithic":
        columns += [name for name in ("bond", "panel_width_m") if getattr(wall, name)] + head_columns(wall)
    return columns
