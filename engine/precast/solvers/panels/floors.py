"""Floors that are rigid in their plane, and how the walls follow them."""

from collections.abc import Sequence

import numpy as np
from scipy import sparse

from precast.solvers.arrays import Floats, Indices
from precast.solvers.factorisation import Sparse
from precast.solvers.panels.assembly import Assembly, FloorTies
from precast.solvers.panels.elevation import Elevation
from precast.solvers.panels.errors import FloorsFree
from precast.solvers.panels.mesh import BedPoints
from precast.solvers.plan import cross

_FREE = 1e-4


class Floors:
    """A floor moves in x and y and turns about the plan's centre. Its unknowns are what the walls resist."""

    def __init__(self, assembly: Assembly) -> None:
        self._scale = np.array([1, 1, 1 / assembly.size])
        along_walls = self._scale * [
            (*wall.direction, cross(wall.start - assembly.centre, wall.direction)) for wall in assembly.walls
        ]
        _, strengths, movements = np.linalg.svd(along_walls)
        self.size = int((strengths > _FREE).sum())
        self._resisted, self._free = movements[: self.size], movements[self.size :]
        self.along_walls: Floats = along_walls @ self._resisted.T
        """Each wall's displacement in its own plane, from the floor's unknowns."""

    def loads(self, forces: Floats) -> Floats:
        """From Fx, Fy and the torque in the last axis."""
        scaled = forces * self._scale
        unresisted = scaled @ self._free.T @ self._free
        if np.abs(unresisted).max() > 1e-3 * np.abs(scaled).max():
            worst = np.abs(unresisted).reshape(-1, 3).max(axis=0).argmax()
            raise FloorsFree(int(worst))
        return scaled @ self._resisted.T

    def movements(self, unknowns: Floats) -> Floats:
        """ux, uy and the twist, from the unknowns in the first axis."""
        return (self._resisted * self._scale).T @ unknowns

    def are_held_by(self, walls: Sequence[int]) -> bool:
        return bool(walls) and np.linalg.matrix_rank(self.along_walls[list(walls)], _FREE) == self.size


def parts(assembly: Assembly, storeys: Sequence[Sequence[Elevation]]) -> Indices:
    """Numbers the lengths of wall that hang together through any of the storeys, at each bed point."""
    starts = []
    for index, wall in enumerate(assembly.walls):
        joined = np.zeros(len(storeys[0][index].panel) - 1, dtype=bool)
        for storey in storeys:
            left, right = storey[index].panel[:-1], storey[index].panel[1:]
            joined |= (left >= 0) & (right >= 0) & ((left == right) | (wall.head.normal > 0))
        starts.append(np.append(True, ~joined))
    return np.repeat(np.cumsum(np.concatenate(starts)), 2)


def tie_groups(ties: FloorTies, points: BedPoints, wall_parts: Indices) -> Indices:
    return {"wall": points.wall, "part": wall_parts, "point": np.arange(len(points.wall))}[ties]


def means(groups: Indices, weights: Floats) -> tuple[Sparse, Indices]:
    """The weighted mean over each group of bed points that has any weight, and a point of each."""
    counted = np.flatnonzero(weights)
    _, first, rows = np.unique(groups[counted], return_index=True, return_inverse=True)
    shares = weights[counted] / np.bincount(rows, weights[counted])[rows]
    return sparse.csr_array((shares, (rows, counted)), shape=(len(first), len(groups))), counted[first]
