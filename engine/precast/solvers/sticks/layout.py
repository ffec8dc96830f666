"""Which piece of which wall stands in which storey, and where the doors are."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from precast.model.building import Building, Opening, Wall
from precast.solvers.arrays import Floats, Indices, Mask
from precast.solvers.plan import LONGEST_M, Plan, centre_lines, cut_walls, near_misses, refuse_overlaps
from precast.solvers.sticks import faults
from precast.solvers.sticks.storeys import Stack, stack_storeys

NO_DOOR = -1
MOST_PIECES, MOST_PIECES_OF_A_CORE = 16_000, 6000
_NARROWEST_PANEL_M = 0.05


@dataclass(frozen=True)
class Doorway:
    """One of the places of an opening, which is `row` of the building's."""

    row: int
    opening: Opening
    start_m: float
    walls: Sequence[int]
    """The rows of one wall."""
    storeys: range


@dataclass(frozen=True)
class Layout:
    """A piece is a wall between two nodes of the plan. All storeys share one set of nodes."""

    building: Building
    doorways: Sequence[Doorway]
    stack: Stack
    lengths: Floats
    directions: Floats
    nodes: Floats
    wall: Indices
    ends: Indices
    stations: Floats
    standing: Mask
    """By storey and piece, doors included."""
    door: Indices
    """By storey and piece, the doorway in it."""
    panel: Indices
    """By piece, its panel's number along the wall."""
    largest_core: int
    """Its pieces, over all storeys."""
    near_misses: list[tuple[int, int, float]]

    @property
    def segment(self) -> Indices:
        """One number for the pieces that stand on one another."""
        return np.unique(np.sort(self.ends, axis=1), axis=0, return_inverse=True)[1].ravel()

    def of_walls(self, column: str) -> Floats:
        """A column of the walls, by piece."""
        return np.array([getattr(wall, column) for wall in self.building.filled_walls], dtype=float)[
            self.wall
        ]


def linked_groups(count: int, pairs: Indices) -> Indices:
    """A label for each of `count` things, the same for those that `pairs` link."""
    graph = sparse.coo_array((np.ones(len(pairs)), pairs.T), shape=(count, count))
    return connected_components(graph, directed=False)[1]


def lay_out(building: Building, doorways: Sequence[Doorway]) -> Layout:
    walls, stack = building.filled_walls, stack_storeys(building)
    wall_stands = np.array([_among(storeys, building.numbers) for storeys in building.wall_storeys]).T
    lines = centre_lines(walls)
    lengths = np.linalg.norm(lines[:, 1] - lines[:, 0], axis=1)

    cuts = [
        (wall, edge)
        for door in doorways
        for wall in door.walls
        for edge in (door.start_m, min(door.start_m + door.opening.width_m, lengths[wall]))
    ]
    head_joints = [_head_joints(wall) for wall in walls]
    cuts += [(wall, joint) for wall, joints in enumerate(head_joints) for joint in joints]
    plan = cut_walls(walls, cuts)
    of_wall = plan.pieces[:, 0]
    standing = wall_stands[:, of_wall]
    largest_core = _limited_size(plan, standing)
    for present in np.unique(standing, axis=0):
        refuse_overlaps(walls, plan.pieces[present])

    stations = plan.stations(walls)
    middles = stations.mean(axis=1)
    panel = np.zeros(len(middles), dtype=np.intp)
    for wall, joints in enumerate(head_joints):
        if len(joints):
            panel[of_wall == wall] = np.searchsorted(joints, middles[of_wall == wall])
    door_in = np.full(standing.shape, NO_DOOR)
    for at, door in enumerate(doorways):
        half = door.opening.width_m / 2
        inside = np.abs(middles - door.start_m - half) < half
        for wall in door.walls:
            where = standing & _among(door.storeys, building.numbers)[:, None] & (inside & (of_wall == wall))
            if (door_in[where] != NO_DOOR).any():
                raise faults.DoorsOverlap(door.row, doorways[door_in[where].max()].row)
            door_in[where] = at

    return Layout(
        building,
        doorways,
        stack,
        lengths,
        (lines[:, 1] - lines[:, 0]) / lengths[:, None],
        plan.nodes - stack.origin,
        of_wall,
        plan.pieces[:, 1:],
        stations,
        standing,
        door_in,
        panel,
        largest_core,
        near_misses(walls, plan),
    )


def _among(storeys: range, numbers: range) -> Mask:
    among = np.zeros(len(numbers), dtype=bool)
    if storeys:
        among[storeys.start - numbers.start : storeys.stop - numbers.start : storeys.step] = True
    return among


def _head_joints(wall: Wall) -> Floats:
    """Their distances from its start. The last panel takes what is left."""
    if not wall.panel_width_m or wall.bond == "monolithic":
        return np.zeros(0)
    first = wall.panel_width_m / (2 if wall.half_first else 1)
    return np.arange(first, min(wall.length_m, LONGEST_M) - _NARROWEST_PANEL_M, wall.panel_width_m)


def _limited_size(plan: Plan, standing: Mask) -> int:
    """That of the largest core, with which the work grows much faster than with the number of cores."""
    core = linked_groups(len(plan.nodes), plan.pieces[:, 1:])[plan.pieces[:, 1]]
    counts = np.bincount(core, standing.sum(axis=0))
    if counts.sum() > MOST_PIECES or counts.max() > MOST_PIECES_OF_A_CORE:
        raise faults.TooManyPieces(int(counts.sum()), int(counts.max()))
    return int(counts.max())
