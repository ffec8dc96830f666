"""Walls in plan: their centre lines, cut into segments wherever they meet or cross."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from precast.model.building.walls import TOUCHING_M as TOUCHING_M
from precast.model.building.walls import Wall
from precast.solvers.arrays import Floats, Indices
from precast.solvers.errors import SolverError

SHORTEST_M, LONGEST_M, WIDEST_PLAN_M = 0.01, 300, 2000
MOST_NODES = 1500
PARALLEL = 1e-3
"""The sine of the angle up to which walls count as parallel."""


@dataclass
class OddLength(SolverError):
    wall: int
    length: float


class PlanTooWide(SolverError):
    pass


class TooManyNodes(SolverError):
    pass


@dataclass
class Overlap(SolverError):
    wall: int
    other: int


@dataclass(frozen=True)
class Plan:
    """`pieces` has a row for each segment of each wall, in order along it: wall, from node, to node."""

    nodes: Floats
    pieces: Indices

    def stations(self, walls: Sequence[Wall]) -> Floats:
        """The distance of each piece's two ends from the start of its wall."""
        starts = centre_lines(walls)[self.pieces[:, 0], :1]
        return np.linalg.norm(self.nodes[self.pieces[:, 1:]] - starts, axis=2)


def cross(first: Floats, second: Floats) -> Floats:
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]


def centre_lines(walls: Sequence[Wall]) -> Floats:
    """By wall, end and axis."""
    return np.array([[(wall.x1_m, wall.y1_m), (wall.x2_m, wall.y2_m)] for wall in walls], dtype=float)


def cut_walls(walls: Sequence[Wall], cuts: Sequence[tuple[int, float]] = ()) -> Plan:
    """`cuts` are further nodes, each a wall's index and a distance along it."""
    lines = centre_lines(walls)
    starts, spans = lines[:, 0], lines[:, 1] - lines[:, 0]
    lengths = np.linalg.norm(spans, axis=1)
    for index in np.flatnonzero((lengths < SHORTEST_M) | (lengths > LONGEST_M)).tolist():
        raise OddLength(index, float(lengths[index]))
    if np.ptp(lines.reshape(-1, 2), axis=0).max() > WIDEST_PLAN_M:
        raise PlanTooWide
    along = spans / lengths[:, None]
    extra = np.array([starts[wall] + distance * along[wall] for wall, distance in cuts]).reshape(-1, 2)
    nodes = _distinct(np.concatenate([lines.reshape(-1, 2), _crossings(starts, along, lengths), extra]))

    relative = nodes[None] - starts[:, None]
    station = np.einsum("wnk,wk->wn", relative, along)
    beyond = station - np.clip(station, 0, lengths[:, None])
    wall, node = np.nonzero(np.hypot(cross(along[:, None], relative), beyond) <= TOUCHING_M * 1.001)
    order = np.lexsort((station[wall, node], wall))
    wall, node = wall[order], node[order]
    return Plan(nodes, np.column_stack([wall[1:], node[:-1], node[1:]])[wall[1:] == wall[:-1]])


def _crossings(starts: Floats, along: Floats, lengths: Floats) -> Floats:
    sine = cross(along[:, None], along[None])
    meet = np.abs(sine) > PARALLEL
    station = cross(starts[None] - starts[:, None], along[None]) / np.where(meet, sine, 1)
    within = meet & (station > 0) & (station < lengths[:, None])
    first, second = np.nonzero(np.triu(within & within.T))
    return starts[first] + station[first, second, None] * along[first]


def _distinct(points: Floats) -> Floats:
    kept = np.empty(MOST_NODES, dtype=complex)
    count = 0
    for point in dict.fromkeys((points[:, 0] + 1j * points[:, 1]).tolist()):
        if count and np.abs(kept[:count] - point).min() <= TOUCHING_M:
            continue
        if count == MOST_NODES:
            raise TooManyNodes
        kept[count] = point
        count += 1
    return np.column_stack([kept[:count].real, kept[:count].imag])


def refuse_overlaps(walls: Sequence[Wall], pieces: Indices) -> None:
    """`pieces` are those of walls that stand side by side."""
    owners: dict[frozenset[int], int] = {}
    pairs = [(wall, owners.setdefault(frozenset(ends), wall)) for wall, *ends in pieces.tolist()]
    for wall, other in pairs + _buried(walls, np.unique(pieces[:, 0])):
        if wall != other:
            raise Overlap(wall, other)


def _buried(walls: Sequence[Wall], rows: Indices) -> list[tuple[int, int]]:
    """Pairs of parallel walls, of which the first has its centre line within the second's thickness."""
    lines, thickness = centre_lines(walls)[rows], np.array([walls[row].t_mm for row in rows]) / 1000
    spans = lines[:, 1] - lines[:, 0]
    lengths = np.linalg.norm(spans, axis=1)
    along = spans / lengths[:, None]
    one, other = np.nonzero(np.abs(cross(along[:, None], along[None])) <= PARALLEL)
    relative = lines[one] - lines[other, :1]
    shared = np.ptp(np.clip((relative * along[other, None]).sum(axis=2), 0, lengths[other, None]), axis=1)
    inside = np.abs(cross(along[other, None], relative)).max(axis=1) < thickness[other] / 2
    buried = inside & (shared > thickness[other]) & (one != other)
    return list(zip(rows[one[buried]].tolist(), rows[other[buried]].tolist(), strict=True))[::-1]


def trails(ends: Indices) -> list[list[int]]:
    """For each connected group of segments, the nodes of one stroke of a pen that draws them all."""
    neighbours: dict[int, list[int]] = {}
    for first, second in ends.tolist():
        neighbours.setdefault(first, []).append(second)
        neighbours.setdefault(second, []).append(first)
    strokes = []
    for start in neighbours:
        path, stroke, drawn = [start], [start], 0
        while path:
            if neighbours[path[-1]]:
                following = neighbours[path[-1]].pop()
                neighbours[following].remove(path[-1])
                path.append(following)
                stroke.append(following)
                drawn = len(stroke)
            else:
                path.pop()
                stroke += path[-1:]
        if drawn:
            strokes.append(stroke[:drawn])
    return strokes


def near_misses(walls: Sequence[Wall], plan: Plan) -> list[tuple[int, int, float]]:
    """Walls that end inside another's thickness and yet are not joined to it: the two, and the gap."""
    lines = centre_lines(walls)
    spans = lines[:, 1] - lines[:, 0]
    relative = lines[:, :, None] - lines[None, None, :, 0]
    share = np.clip((relative * spans).sum(axis=3) / (spans**2).sum(axis=1), 0, 1)
    gap = np.linalg.norm(relative - share[..., None] * spans, axis=3).min(axis=1)
    touches = np.zeros((len(walls), len(plan.nodes)))
    touches[plan.pieces[:, :1], plan.pieces[:, 1:]] = 1
    reach = np.array([wall.t_mm for wall in walls]) / 2000 + TOUCHING_M
    missed = (gap <= reach) & (touches @ touches.T == 0)
    # At an open corner, each wall misses the other.
    missed &= ~np.triu(missed.T)
    return [(one, other, float(gap[one, other])) for one, other in np.argwhere(missed).tolist()]
