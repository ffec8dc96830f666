"""The walls of one solid section, out of a building's table of walls."""

from typing import Annotated

from precast.calculation import InputError, Integer, Working, row_error
from precast.calculation.table_arguments import numbered_as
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
        _admit_storeys(work, walls, spans)
    else:
        walls = numbered_as(walls, {at: wall for at, wall in enumerate(walls) if storey in spans[at]})
        if not walls:
            raise InputError("storey", f"got {storey}, in which no wall stands.")
        work.note("Storey", f"The walls that stand in storey {storey}")
    if len({wall.ec_mpa for wall in walls}) > 1:
        work.warn("walls: ec_mpa is not used, since a section has one modulus. PC_BUILDING takes it.")
    if jointed := dict.fromkeys(column for wall in walls for column in _joint_columns(wall)):
        work.warn(
            f"walls: the section is as if cast in one, so not used: {', '.join(jointed)}. "
            "PC_BUILDING and PC_PANEL_CORE take the joints."
        )
    if any(wall.gravity_kn_m for wall in walls):
        work.warn("walls: gravity_kn_m is not used. The compression on a section is n_kn of PC_CORE_STRESS.")
    return walls


def _admit_storeys(work: Working, walls: tuple[Wall, ...], spans: list[range]) -> None:
    first, last = max(span.start for span in spans), min(span.stop for span in spans)
    if first >= last:
        at = next(at for at, span in enumerate(spans) if span.start == first)
        problem = "is above the top of another wall, so they are not one section. Give storey by name."
        raise row_error("walls", walls, at, problem, "from_storey")
    # With no basement named, storey 1 and a blank are both the foundation.
    lowest = 1 if all(wall.from_storey is None or wall.from_storey >= 1 for wall in walls) else _ANY_STOREY[0]
    if len({(max(lowest, span.start), span.stop) for span in spans}) > 1:
        work.warn(
            "The section is that of the storeys in which all walls stand. For another, give storey by name."
        )


def _joint_columns(wall: Wall) -> list[str]:
    slips = wall.k_joint_mn_m3 is not None and wall.k_joint_mn_m3 < MONOLITHIC_MN_M3
    columns = ["k_joint_mn_m3"] if slips else []
    if wall.bond != "monolithic":
        columns += [name for name in ("bond", "panel_width_m") if getattr(wall, name)] + head_columns(wall)
    return columns
