"""A building's walls as the lines of the panel model. Walls that stand on one another share a line."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from precast.calculation import InputError, Working, row_error
from precast.model.building import Building
from precast.solvers.panels.assembly import MONOLITHIC, Junction, WallLine
from precast.solvers.plan import Plan, cut_walls, near_misses, refuse_overlaps
from precast.stability.plan_faults import near_miss_warnings, plan_faults_worded, unused_rows_warnings


@dataclass(frozen=True)
class Stretch:
    """Where one of the building's walls starts and ends on its line, in mm. It may run against the line."""

    wall: int
    start: int
    end: int

    @property
    def length(self) -> int:
        return abs(self.end - self.start)

    def on_line(self, start: int, end: int) -> tuple[int, int]:
        """From two positions along the wall."""
        if self.start < self.end:
            return self.start + start, self.start + end
        return self.start - end, self.start - start


@dataclass(frozen=True)
class Lines:
    """The lines have no joints yet. `stretches` are by line."""

    lines: tuple[WallLine, ...]
    stretches: tuple[tuple[Stretch, ...], ...]
    junctions: tuple[Junction, ...]


def find_lines(work: Working, building: Building) -> Lines:
    walls, storeys = building.walls, building.wall_storeys
    with plan_faults_worded(walls):
        plan = cut_walls(walls)
        for present in dict.fromkeys(tuple(at in own for own in storeys) for at in building.numbers):
            if any(present):
                refuse_overlaps(walls, plan.pieces[np.array(present)[plan.pieces[:, 0]]])
    work.warn(*near_miss_warnings(walls, near_misses(walls, plan)))
    work.warn(*unused_rows_warnings("walls", walls, [at for at, own in enumerate(storeys) if not own]))
    groups = _on_one_line(plan, [at for at, own in enumerate(storeys) if own])
    if not groups:
        raise InputError("walls", f"stand in none of the storeys 1 to {building.storeys}.")
    lines = tuple(_line(building, group) for group in groups)
    stretches = tuple(
        tuple(_stretch(building, plan, line, wall, len(group) == 1) for wall in group)
        for line, group in zip(lines, groups, strict=True)
    )
    return Lines(lines, stretches, _junctions(plan, lines, groups))


def _on_one_line(plan: Plan, walls: list[int]) -> list[list[int]]:
    """Groups of the walls that have a segment of the plan in common."""
    leader = {wall: wall for wall in walls}
    owners: dict[frozenset[int], int] = {}
    for wall, *ends in plan.pieces.tolist():
        if wall in leader:
            first, second = sorted((leader[wall], leader[owners.setdefault(frozenset(ends), wall)]))
            if first != second:
                leader = {each: first if own == second else own for each, own in leader.items()}
    return [[wall for wall in walls if leader[wall] == first] for first in sorted(set(leader.values()))]


def _line(building: Building, group: list[int]) -> WallLine:
    name = "/".join(dict.fromkeys(building.wall_names[wall] for wall in group))
    first = building.walls[group[0]]
    line = WallLine(name, first.start, first.end, MONOLITHIC, MONOLITHIC)
    if len(group) == 1:
        return line
    ends = [end for wall in group for end in (building.walls[wall].start, building.walls[wall].end)]
    along = np.subtract(ends, first.start) @ line.direction
    return replace(line, start=ends[along.argmin()], end=ends[along.argmax()])


def _stretch(building: Building, plan: Plan, line: WallLine, wall: int, alone: bool) -> Stretch:
    if alone:
        return Stretch(wall, 0, line.length)
    # By the plan's nodes, so that a wall ends exactly where its junction is.
    pieces = plan.pieces[plan.pieces[:, 0] == wall]
    start, end = (line.position_of(plan.nodes[node]) for node in (pieces[0, 1], pieces[-1, 2]))
    if start is None or end is None:
        raise row_error("walls", building.walls, wall, "is not quite in line with a wall above or below it.")
    return Stretch(wall, start, end)


def _junctions(plan: Plan, lines: Sequence[WallLine], groups: list[list[int]]) -> tuple[Junction, ...]:
    line_of = {wall: line for line, group in enumerate(groups) for wall in group}
    junctions = []
    for node, point in enumerate(plan.nodes):
        walls = plan.pieces[(plan.pieces[:, 1:] == node).any(axis=1), 0].tolist()
        here = sorted({line_of[wall] for wall in walls if wall in line_of})
        met = [(index, lines[index].position_of(point) or 0) for index in here]
        # A wall that runs through comes first; any other that does is cut by it.
        met.sort(key=lambda place: place[1] in (0, lines[place[0]].length))
        if len(met) > 1:
            junctions.append(Junction(tuple(met)))
    return tuple(junctions)
