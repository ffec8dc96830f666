"""The forces in the floors when a patch of pile groups is softer than the rest, for every such patch.

A cross-section is a rigid plate on its piles. Before the change all sag alike; after it, each sinks and
tilts. The floors follow the sinking freely, and resist unequal tilt by bending in plan.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations_with_replacement

import numpy as np

from precast.calculation.progress import progress
from precast.solvers.arrays import Floats
from precast.solvers.errors import SolverError
from precast.solvers.piles.cross_sections import CrossSectionRow

MOST_PATTERNS = 50_000
_RANKED = 10


@dataclass
class TooManyPatterns(SolverError):
    positions: int
    count: int


class PilesTooSoft(SolverError):
    """Against the floors, so that the tilts have no solution."""


@dataclass(frozen=True)
class Patch:
    bounds: Floats
    """The y of its first and last cross-section, and the x of its first and last group."""
    forces: Floats
    """On each floor (rows) from each section (columns)."""
    tilts: Floats

    @property
    def largest(self) -> float:
        return float(np.abs(self.forces).max())


@dataclass(frozen=True)
class Search:
    """The worst patches, and the most that any patch gives in each place. A row is a floor."""

    count: int
    worst: list[Patch]
    transfer: Floats
    """The force at each section, then the shear in each bay."""
    causes: Floats
    """The bounds of the patch that gives each of those."""
    moment: Floats


class SoftPatches:
    def __init__(
        self, row: CrossSectionRow, z: Floats, floor_stiffness: Floats, sag_m: float, factor: float
    ) -> None:
        self._row, self._arms, self._floor = row, z - z.mean(), floor_stiffness
        # A wall is held at its foot, so its tilt moves the floors. A section on columns slides freely.
        walls, free = row.walls, ~row.walls
        slides = np.zeros((len(walls), len(walls)))
        slides[walls, walls] = z.mean()
        slides[free] = -_solve(floor_stiffness[np.ix_(free, free)], floor_stiffness[free] @ slides)
        self._mean_force = floor_stiffness @ slides
        self._stiffness = len(z) * slides.T @ self._mean_force + self._arms @ self._arms * floor_stiffness

        lines = np.unique([x for springs in row.springs for x, _ in springs])
        count = len(lines) * (len(lines) + 1) // 2 * len(walls) * (len(walls) + 1) // 2
        if count > MOST_PATTERNS:
            raise TooManyPatterns(len(lines), count)
        self._bands = np.array(list(combinations_with_replacement(lines, 2)))
        self._rotation, self._moment = np.empty((2, len(self._bands), len(walls)))
        self._reached = np.empty(self._moment.shape, bool)
        for at, springs in enumerate(row.springs):
            x, k = np.array(springs).T
            soft = (self._bands[:, :1] <= x) & (x <= self._bands[:, 1:])
            left = np.where(soft, factor * k, k)
            arms = x - (left @ x / left.sum(axis=1))[:, None]
            self._rotation[:, at] = (left * arms**2).sum(axis=1)
            self._moment[:, at] = sag_m * arms @ k
            self._reached[:, at] = soft.any(axis=1)
        self._has = np.array([np.isin(self._bands, [x for x, _ in each]) for each in row.springs])

    def search(self, under_walls: bool) -> Search:
        floors, size = len(self._arms), len(self._row.y)
        transfer, moment = np.full((floors, 2 * size - 1), -1.0), np.zeros((floors, size))
        causes = np.zeros((*transfer.shape, 4))
        worst: list[Patch] = []
        count = 0
        for bounds, tilts in self._tilts(under_walls):
            by_height = self._arms[:, None] * (tilts @ self._floor)[:, None]
            forces = (tilts @ self._mean_force.T)[:, None] + by_height
            shears, moments = self._row.bay_forces(forces)
            sizes = np.abs(np.concatenate([forces, shears], axis=-1))
            largest = sizes.max(axis=0)
            worse = largest > transfer * (1 + 1e-9)
            transfer[worse], causes[worse] = largest[worse], bounds[sizes[:, worse].argmax(axis=0)]
            np.maximum(moment, np.abs(moments).max(axis=0), out=moment)
            leading = np.argsort(-sizes[:, [0, -1], :size].max(axis=(1, 2)), kind="stable")[:_RANKED]
            worst += [Patch(bounds[at], forces[at].copy(), tilts[at]) for at in leading]
            # Rounded, so that of two mirror images the first always leads.
            worst = sorted(worst, key=lambda patch: -round(patch.largest, 6))[:_RANKED]
            count += len(bounds)
        return Search(count, worst, transfer, causes, moment)

    def _tilts(self, under_walls: bool) -> Iterator[tuple[Floats, Floats]]:
        """Patches and their tilts, by run of sections. Each counts once, as its least rectangle."""
        row = self._row
        size, allowed = len(row.y), ~row.walls | under_walls
        diagonal = np.arange(size)
        for first, last in combinations_with_replacement(range(size), 2):
            progress(first / size, "Weakening pile groups")
            soft = (first <= diagonal) & (diagonal <= last) & allowed
            tight = (
                np.all(self._has[soft].any(axis=0), axis=1) & self._reached[:, first] & self._reached[:, last]
            )
            if not (soft[first] and soft[last] and tight.any()):
                continue
            matrices = np.tile(self._stiffness, (tight.sum(), 1, 1))
            matrices[:, diagonal, diagonal] += np.where(soft, self._rotation[tight], row.rotation)
            moments = np.where(soft, self._moment[tight], 0)
            bounds = np.hstack([np.tile(row.y[[first, last]], (len(moments), 1)), self._bands[tight]])
            yield bounds, _solve(matrices, moments[..., None])[..., 0]


def _solve(matrix: Floats, loads: Floats) -> Floats:
    try:
        return np.asarray(np.linalg.solve(matrix, loads), dtype=float)
    except np.linalg.LinAlgError:
        raise PilesTooSoft from None
