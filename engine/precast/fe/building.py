"""From a building to the assembly of its panels, with the springs of its joints and piles."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from precast.calculation import InputError, Working, row_error
from precast.calculation.table_arguments import numbered_as, row_number
from precast.fe.design_basis import DesignBasis
from precast.fe.layout import lay_out, millimetres, refuse_basements
from precast.fe.lines import Stretch, find_lines
from precast.joints.springs import joint_stiffness, vertical_joint
from precast.model.building import Building, Joints, Pile, Wall
from precast.model.building.joints import MONOLITHIC_MN_M3
from precast.solvers.arrays import Floats
from precast.solvers.panels.assembly import (
    MONOLITHIC,
    OPEN,
    RIGID,
    Assembly,
    FloorTies,
    Joint,
    PileSpring,
    WallLine,
)
from precast.stability.quantities import FloorLoad
from precast.stability.wall_joints import OPEN_HEADS, head_columns, record_corner, warn_of_unused_heads

# Odijk's table 4, over his wall's 300 mm.
NORMAL_MORTAR = Joint(shear=3600.0, normal=68_000.0)
MOST_PILES = 1000
_SHORTEST_WALL_M, _THINNEST_WALL_MM, _MOST_SLENDER = 0.2, 20, 150
_PILES_APART_M = 0.05
_SLIVER_MM = 300
_BEDDED = ("stacked", "masonry")


def assemble(work: Working, building: Building, ties: FloorTies) -> Assembly:
    """On a fixed base: `piles_under` has the piles."""
    building = _named(building)
    _refuse_walls(building)
    warn_of_unused_heads(work, building)
    walls = building.filled_walls
    bed = _bed(work, building.joints) if any(wall.bond in _BEDDED for wall in walls) else MONOLITHIC
    labels: dict[Joint, str] = {}
    heads = [_head(work, building, at, labels) for at in range(len(walls))]
    for joint, label in labels.items():
        work.record("k_hz", joint.shear, "MN/m³", "Head joints: shear stiffness", label)
        work.record("k_hx", joint.normal, "MN/m³", "Head joints: normal stiffness", label)
    found = find_lines(work, building)
    lines = tuple(
        _jointed(building, line, stretches, bed, heads)
        for line, stretches in zip(found.lines, found.stretches, strict=True)
    )
    if building.piles:
        _refuse_overhangs(building, found.stretches)
    heights = tuple(millimetres(storey.height_m) for storey in building.stack)
    storeys = lay_out(work, building, found.stretches, heights)
    corner = record_corner(work, building) if found.junctions else RIGID
    if found.junctions and any(line.corner is not None for line in lines):
        rule = "the lower of the two walls' own"
        if building.joints.names_its_corners:
            rule += ", and no more than the connection's"
            lines = tuple(
                line if line.corner is None else replace(line, corner=min(line.corner, corner))
                for line in lines
            )
        work.note("Corners of a wall with its own k_joint_mn_m3", rule)
    assembly = Assembly(lines, storeys, heights, found.junctions, corner, ties=ties)
    if assembly.levels[-1] > _MOST_SLENDER * assembly.size:
        raise InputError("storeys", f"make it over {_MOST_SLENDER} times as high as it is wide.")
    panels = (panel for storey in set(storeys) for course in storey for panel in course.panels)
    narrowest = min(panel.end - panel.start for panel in panels)
    if narrowest < _SLIVER_MM and not assembly.has_rigid_beds:
        work.warn(f"A panel is only {narrowest} mm wide: check the widths of the wall and its panels.")
    return assembly


def source_of_gaps(building: Building) -> str:
    """The argument to name when a floor or a panel lacks a wall."""
    whole = all(storeys == building.numbers for storeys in building.wall_storeys)
    return "panels" if building.panels or whole else "walls"


def _named(building: Building) -> Building:
    """Here W1, W2 and so on skip blank rows, which the stick model counts."""
    names = [wall.name or f"W{at + 1}" for at, wall in enumerate(building.walls)]
    placed = {row.wall.casefold(): row.wall for row in (*building.openings, *building.panels) if row.wall}
    if len(placed) == len(names) == 1 and not building.walls[0].name:
        # A lone wall with no name is the one that its openings name.
        names = list(placed.values())
    if tuple(names) == building.wall_names:
        return building
    walls = {at: replace(wall, name=names[at]) for at, wall in enumerate(building.walls)}
    named = replace(building, walls=numbered_as(building.walls, walls))
    for argument, rows in (("openings", building.openings), ("panels", building.panels)):
        for index, row in enumerate(rows):
            if building.walls_named(row.wall) not in ([], named.walls_named(row.wall)):
                problem = "could be either of two walls, since their table has a blank row. Give them names."
                raise row_error(argument, rows, index, problem, "wall")
    return named


def _refuse_walls(building: Building) -> None:
    walls = building.walls
    if building.basements:
        raise InputError(
            "basements", "are not in the panel model. Count all storeys from 1 at the foundation."
        )
    refuse_basements("walls", walls)
    for at, wall in enumerate(walls):
        if wall.t_mm < _THINNEST_WALL_MM:
            problem = f"got {wall.t_mm:g} mm; expected {_THINNEST_WALL_MM} mm or more."
            raise row_error("walls", walls, at, problem, "t_mm")
        if wall.length_m < _SHORTEST_WALL_M:
            raise row_error("walls", walls, at, f"is shorter than {_SHORTEST_WALL_M} m.")
    for at in building.namesakes():
        raise row_error("walls", walls, at, f'repeats the name "{building.wall_names[at]}".')


def _bed(work: Working, joints: Joints) -> Joint:
    def recorded(symbol: str, name: str, given: float | None, usual: float) -> float:
        if given is None:
            work.assume("A bed stiffness that is left blank is that of Odijk's normal mortar joint.")
        source = "Odijk table 4" if given is None else "given"
        return work.record(symbol, given or usual, "MN/m³", f"Bed joints: {name} stiffness", source)

    return Joint(
        recorded("k_bx", "shear", joints.bed_shear_mn_m3, NORMAL_MORTAR.shear),
        recorded("k_bz", "normal", joints.bed_normal_mn_m3, NORMAL_MORTAR.normal),
    )


def _head(work: Working, building: Building, at: int, labels: dict[Joint, str]) -> Joint:
    """Between a wall's panels, and between it and the next wall in line."""
    wall = building.filled_walls[at]
    smeared = building.joints.k_joint_mn_m3 if wall.k_joint_mn_m3 is None else wall.k_joint_mn_m3
    if wall.bond == "masonry":
        if wall.head_shear_mn_m3 or wall.head_normal_mn_m3 or wall.head_joint not in (None, "open"):
            work.warn("In masonry bond the head joints are open: the head joint given is not used.")
        return OPEN
    if wall.bond == "monolithic" or not (wall.bond or wall.panel_width_m):
        if smeared is None or smeared >= MONOLITHIC_MN_M3:
            return MONOLITHIC
        return _head_joint(work, replace(wall, head_joint=None, head_normal_mn_m3=None), smeared)
    shear = wall.head_shear_mn_m3
    if shear is None and "head_joint" not in head_columns(wall):
        shear = smeared
    head = _head_joint(work, wall, shear)
    labels.setdefault(head, "Tolsma table 3-1" if shear is None else "given")
    return head


def _head_joint(work: Working, wall: Wall, shear: float | None) -> Joint:
    kind = wall.head_joint or "open"
    usual = vertical_joint("plain" if kind == "open" and shear else kind, wall.t_mm)
    if shear is None:
        work.include(usual, steps=False)
        if kind == "open":
            work.warn(OPEN_HEADS)
    return Joint(
        usual.shear_mn_m3 if shear is None else shear,
        usual.normal_mn_m3 if wall.head_normal_mn_m3 is None else wall.head_normal_mn_m3,
    )


def _jointed(
    building: Building, line: WallLine, stretches: Sequence[Stretch], bed: Joint, heads: Sequence[Joint]
) -> WallLine:
    first, *others = (stretch.wall for stretch in stretches)
    walls = building.filled_walls
    for other in others:
        differing = [
            column
            for column in ("bond", "k_joint_mn_m3", "head_joint", "head_shear_mn_m3", "head_normal_mn_m3")
            if getattr(walls[other], column) != getattr(walls[first], column)
        ]
        if differing or heads[other] != heads[first]:
            problem = (
                f"is not that of row {row_number(building.walls, first)}, which stands on the same line. "
                "A wall has the same joints over its height here: give both rows the softer ones."
            )
            raise row_error("walls", building.walls, other, problem, [*differing, "head_joint"][0])
    corner = walls[first].k_joint_mn_m3
    if corner is not None and corner >= MONOLITHIC_MN_M3:
        corner = RIGID
    bed = bed if walls[first].bond in _BEDDED else MONOLITHIC
    return replace(line, bed=bed, head=heads[first], corner=corner)


def _refuse_overhangs(building: Building, lines: Sequence[Sequence[Stretch]]) -> None:
    """The footing runs under the whole of every line."""
    for line in lines:
        grounded = [stretch for stretch in line if 1 in building.wall_storeys[stretch.wall]]
        ends = [end for stretch in grounded for end in (stretch.start, stretch.end)]
        for stretch in line:
            if not ends or not all(min(ends) <= end <= max(ends) for end in (stretch.start, stretch.end)):
                problem = (
                    "leaves some of the wall with none below it in storey 1. On piles or supports, start "
                    "the wall in storey 1, and list what stands of it in the table of panels."
                )
                raise row_error("walls", building.walls, stretch.wall, problem, "from_storey")


def with_beds_from_strength(work: Working, assembly: Assembly, design: DesignBasis) -> Assembly:
    """Each bed joint's shear stiffness from its v_Rdi under the weight above, as in Odijk's table 9."""
    if design.row.slip_mm is None or assembly.has_rigid_beds:
        return assembly

    def stiffness(wall: int, at: int) -> float:
        panels = assembly.storeys[at][wall].panels
        if assembly.walls[wall].bed == MONOLITHIC or not panels:
            return RIGID
        stress = assembly.weight_on(at, wall) / max(panel.thickness for panel in panels)
        strength = design.joint_resistance(stress, design.row.bed_rho)
        if strength.v_rdi_mpa < 1e-3:
            raise InputError(
                "design", "slip_mm needs bed joints with some strength: give gravity load or bars."
            )
        return joint_stiffness(strength.v_rdi_mpa, 1000, 1000, slip_mm=design.row.slip_mm or 1).shear_mn_m3

    shears = tuple(
        tuple(stiffness(wall, at) for wall in range(len(assembly.walls)))
        for at in range(len(assembly.storeys))
    )
    finite = [shear for storey in shears for shear in storey if shear < RIGID]
    span = f"{min(finite, default=0):.0f} to {max(finite, default=0):.0f} MN/m³"
    work.note("In place of k_bx: v_Rdi over the slip, by storey", span, "Odijk 8.6.2")
    return replace(assembly, bed_shears=shears)


def piles_under(assembly: Assembly, rows: Sequence[Pile]) -> tuple[PileSpring, ...]:
    piles = []
    for index, row in enumerate(rows):
        if (row.x_m is None) == (row.spacing_m is None) or (row.spacing_m and len(rows) > 1):
            raise row_error("piles", rows, index, "expected x_m in every row, or one row with spacing_m.")
        if row.x_m is not None:
            piles.append(PileSpring(row.x_m, row.y_m, row.stiffness_mn_m))
    if rows and rows[0].spacing_m:
        return tuple(
            PileSpring(x, y, rows[0].stiffness_mn_m) for x, y in spaced_points(assembly, rows[0].spacing_m)
        )
    refuse_stray_piles(assembly, piles, "piles", rows)
    return tuple(piles)


def spaced_points(assembly: Assembly, spacing: float) -> list[tuple[float, float]]:
    """At the ends and junctions of the walls, and evenly between them."""
    points: list[tuple[float, float]] = []
    for index, wall in enumerate(assembly.walls):
        stations = np.array(sorted({0, wall.length} | assembly.junctions_of(index))) / 1000
        for start, end in pairwise(stations):
            along = np.linspace(start, end, math.ceil((end - start) / spacing - 1e-6) + 1)
            for x, y in wall.in_plan(along).tolist():
                if all(math.dist((x, y), known) >= _PILES_APART_M for known in points):
                    points.append((x, y))
                if len(points) > MOST_PILES:
                    raise InputError("piles", f"a spacing of {spacing:g} m makes more than {MOST_PILES}.")
    return points


def refuse_stray_piles(assembly: Assembly, piles: Sequence[PileSpring], argument: str, rows: object) -> None:
    places = np.array([complex(pile.x, pile.y) for pile in piles])
    for index, pile in enumerate(piles):
        if all(wall.position_of((pile.x, pile.y)) is None for wall in assembly.walls):
            raise row_error(argument, rows, index, "is not under the centre line of a wall.")
        if index and np.abs(places[:index] - places[index]).min() < _PILES_APART_M:
            raise row_error(argument, rows, index, "is where an earlier row is; give them as one.")


def floor_forces(
    assembly: Assembly, each_kn: float, roof_kn: float | None, loads: Sequence[FloorLoad]
) -> Floats:
    """In MN. A load between two floors is shared by the lever rule; the base takes its share directly."""
    levels = assembly.levels
    forces = np.full(len(levels), each_kn, dtype=float)
    forces[-1] = each_kn if roof_kn is None else roof_kn
    for index, load in enumerate(loads):
        if load.z_m > levels[-1] + 0.05:
            raise row_error(
                "loads", loads, index, f"acts at {load.z_m:g} m, above the roof at {levels[-1]:g} m."
            )
        place = np.interp(load.z_m, levels, np.arange(len(levels)))
        forces += load.force_kn * np.clip(1 - np.abs(np.arange(len(levels)) - place), 0, 1)
    return forces[1:] / 1000
