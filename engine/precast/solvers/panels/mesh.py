"""The grid lines of an assembly, and the size of the analysis that they lead to."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from precast.solvers.arrays import Floats
from precast.solvers.panels.assembly import Assembly, Course
from precast.solvers.panels.element import gauss_points
from precast.solvers.panels.errors import MeshTooLarge

MOST_BYTES = 1.5e9
MOST_OPERATIONS = 3e11
WIDEST_PIECE = 32
"""Wider panels are cut into rigidly joined pieces, so that their condensed matrices stay small."""

_SIZES_M = (0.05, 0.075, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.75, 1.0, 1.5, 2.0, 3.0, 5.0)
_QUICK_OPERATIONS = 1.2e10
_PATIENT_OPERATIONS = 1e11
_USUAL_PASSES = 5
# Six elements across a lintel's span and four through its depth, after halving.
_SPAN_DIVISIONS, _DEPTH_DIVISIONS = 3, 2


@dataclass(frozen=True)
class Axis:
    """Breaks in mm, which the mesh must follow, and the number of elements between each two."""

    breaks: tuple[int, ...]
    divisions: tuple[int, ...]

    @classmethod
    def dividing(
        cls, breaks: Iterable[int], size: float, finer: Iterable[tuple[int, int]], least: int, split: int
    ) -> "Axis":
        """Each range in `finer` gets `least` elements or more; then every element is split."""
        ordered = np.array(sorted(set(breaks)))
        sizes = np.full(len(ordered) - 1, size)
        for start, end in finer:
            within = slice(*np.searchsorted(ordered, [start, end]))
            sizes[within] = np.minimum(sizes[within], (end - start) / least)
        counts = split * np.ceil(np.diff(ordered) / sizes - 1e-9).astype(int)
        return cls(tuple(ordered.tolist()), tuple(counts.tolist()))

    def __len__(self) -> int:
        return sum(self.divisions)

    @cached_property
    def lines(self) -> Floats:
        """In m."""
        spans = zip(pairwise(self.breaks), self.divisions, strict=True)
        parts = [np.linspace(start, end, count, endpoint=False) for (start, end), count in spans]
        return np.concatenate([*parts, self.breaks[-1:]]) / 1000

    @cached_property
    def sizes(self) -> Floats:
        return np.diff(self.lines)

    @cached_property
    def line_at(self) -> dict[int, int]:
        return dict(zip(self.breaks, np.cumsum([0, *self.divisions]).tolist(), strict=True))

    def between(self, start: int, end: int) -> slice:
        return slice(self.line_at[start], self.line_at[end])


class Mesh:
    """A wall has the same vertical lines in every storey, and a storey the same rows in every wall.

    Its elements are those of the `coarse` mesh halved, which gives the estimate of the mesh error.
    `solves` is how often the storeys are eliminated: once for each stage, or each non-linear combination.
    """

    def __init__(self, assembly: Assembly, size: float, coarse: bool = False, solves: int = 1) -> None:
        self.size, self._solves = size, solves
        self._assembly = assembly
        self._kinds = list(dict.fromkeys(zip(assembly.storeys, assembly.heights, strict=True)))
        split = 1 if coarse else 2
        self.along = [self._along(wall, split) for wall in range(len(assembly.walls))]
        rows = {kind: self._up(*kind, split) for kind in self._kinds}
        self.up = [rows[kind] for kind in zip(assembly.storeys, assembly.heights, strict=True)]
        self._rows = list(rows.values())

    def _along(self, wall: int, split: int) -> Axis:
        courses = [storey[wall] for storey, _ in self._kinds]
        spans = {(opening.start, opening.end) for course in courses for opening in course.openings}
        panels = {(panel.start, panel.end) for course in courses for panel in course.panels}
        own = self._assembly.walls[wall]
        piles = {own.position_of((pile.x, pile.y)) or 0 for pile in self._assembly.piles}
        breaks = {0, own.length}.union(self._assembly.junctions_of(wall), piles, *spans, *panels)
        return Axis.dividing(breaks, 2000 * self.size, spans, _SPAN_DIVISIONS, split)

    def _up(self, storey: Sequence[Course], height: int, split: int) -> Axis:
        edges = {(opening.sill, opening.head) for course in storey for opening in course.openings}
        lintels = {(head, height) for _, head in edges}
        return Axis.dividing({0, height}.union(*edges), 2000 * self.size, lintels, _DEPTH_DIVISIONS, split)

    @cached_property
    def points(self) -> "BedPoints":
        return BedPoints(self._assembly, self.along)

    @cached_property
    def cost(self) -> tuple[float, float]:
        """Upper estimates of the arithmetic operations and the bytes, from counts alone."""
        columns, storeys = sum(map(len, self.along)), len(self.up)
        cuts = columns / WIDEST_PIECE + sum(len(junction.walls) for junction in self._assembly.junctions)
        operations = memory = largest = widest = 0.0
        for (storey, _), axis in zip(self._kinds, self._rows, strict=True):
            rows, pieces = len(axis), cuts + sum(len(course.panels) for course in storey)
            level, inner = 2 * (columns + pieces), 4 * pieces * (rows - 1)
            interior = 2 * columns * rows * 4 * (rows + min(WIDEST_PIECE, columns))
            whole = (inner + 2 * level) ** 2
            operations += inner**3 / 3 + 2 * inner * level * (inner + 2 * level)
            # Copying, sparse work and bookkeeping, as the dense operations that take as long.
            operations += 500 * whole + (1000 + 10 * rows) * interior + 3e7 * pieces + 5e8
            memory += 8 * (whole + interior)
            largest, widest = max(largest, whole), max(widest, level)
        links = self._links()
        operations += self._solves * links * (2.4 * widest**3 + 250 * widest**2)
        elements = columns * sum(map(len, self.up))
        memory += 8 * (min(storeys, links) * widest**2 + 30 * widest**2 + 2 * largest + 20 * elements)
        return operations + 3e4 * elements, memory

    def _links(self) -> float:
        """The work of the chain, in eliminations of one level. Runs of alternating storeys cost little."""
        assembly = self._assembly
        every = 2 * len(assembly.storeys)
        if assembly.bed_tension is not None:
            return _USUAL_PASSES * every
        runs = 1 + sum(
            one != other for one, other in zip(assembly.storeys, assembly.storeys[2:], strict=False)
        )
        return every if assembly.bed_shears else min(every, runs * (6 + 4 * math.log2(every / 2)))

    @property
    def fits(self) -> bool:
        return self.cost[0] <= MOST_OPERATIONS and self.cost[1] <= MOST_BYTES

    def refined(self, times: float) -> "Mesh":
        """With elements so many times smaller, or as near to that as a few seconds allow."""
        found = self
        for size in (size for size in reversed(_SIZES_M) if size < self.size):
            mesh = Mesh(self._assembly, size, solves=self._solves)
            if not mesh.fits or mesh.cost[0] > _PATIENT_OPERATIONS:
                break
            found = mesh
            if size * times <= self._largest:
                break
        return found

    @property
    def _largest(self) -> float:
        """Between close breaks, the elements may all be smaller than was asked."""
        return min(max(float(axis.sizes.max()) for axis in axes) for axes in (self.along, self._rows))


class BedPoints:
    """The Gauss points along all walls, which are the same at every floor."""

    def __init__(self, assembly: Assembly, axes: Sequence[Axis]) -> None:
        along, lengths = zip(*(gauss_points(axis.lines) for axis in axes), strict=True)
        counts = [len(points) for points in along]
        self.along: Floats = np.concatenate(along)
        self.lengths: Floats = np.concatenate(lengths)
        self.wall = np.repeat(np.arange(len(axes)), counts)
        self.in_plan = np.concatenate(
            [wall.in_plan(at) for wall, at in zip(assembly.walls, along, strict=True)]
        )
        self.of_wall = [slice(*ends) for ends in pairwise(np.cumsum([0, *counts]).tolist())]


def choose_mesh(assembly: Assembly, size: float | None, solves: int = 1) -> Mesh:
    """The mesh of the size asked for, or else a fine one that is quick. Refuses what is beyond the limits."""
    shortest = min(min(assembly.heights), min(wall.length for wall in assembly.walls)) / 1000
    if size is None:
        quick = _QUICK_OPERATIONS * (1 if assembly.bed_tension is None else _USUAL_PASSES)
        for candidate in _SIZES_M:
            if candidate >= shortest / 16:
                mesh = Mesh(assembly, candidate, solves=solves)
                if mesh.fits and mesh.cost[0] <= quick * max(1, candidate / 0.4) ** 3:
                    return mesh
    else:
        mesh = Mesh(assembly, size, solves=solves)
        if mesh.fits:
            return mesh
    operations, memory = mesh.cost
    fitting = next(
        (other for other in _SIZES_M if other > mesh.size and Mesh(assembly, other, solves=solves).fits), None
    )
    raise MeshTooLarge(operations, memory, fitting)
