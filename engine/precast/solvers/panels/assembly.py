"""What the analysis derives from a building: lines, rectangles and springs.

Positions in a wall are whole millimetres.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations
from typing import Literal

import numpy as np

from precast.solvers.arrays import Floats
from precast.solvers.plan import TOUCHING_M, cross

RIGID = math.inf

FloorTies = Literal["wall", "part", "point"]
"""What follows a floor: each wall's mean, the mean of each part between open joints, or every point."""


@dataclass(frozen=True)
class Joint:
    """Stiffness per unit of contact area, in MN/m³."""

    shear: float
    normal: float


MONOLITHIC, OPEN = Joint(RIGID, RIGID), Joint(0.0, 0.0)


@dataclass(frozen=True)
class WallLine:
    """A wall's centre line, with its joints. The solver does not read the `name`."""

    name: str
    start: tuple[float, float]
    end: tuple[float, float]
    bed: Joint
    head: Joint
    corner: float | None = None
    """The shear stiffness of its corners, if it has its own."""

    @property
    def length(self) -> int:
        return round(1000 * math.dist(self.start, self.end))

    @cached_property
    def direction(self) -> Floats:
        return np.subtract(self.end, self.start) / math.dist(self.start, self.end)

    def in_plan(self, along: Floats) -> Floats:
        return self.start + along[..., None] * self.direction

    def position_of(self, point: tuple[float, float] | Floats) -> int | None:
        """How far along the wall a point of the plan lies, if it is on the wall."""
        offset = np.subtract(point, self.start)
        along, length = float(offset @ self.direction), self.length / 1000
        if max(abs(float(cross(self.direction, offset))), -along, along - length) > 2 * TOUCHING_M:
            return None
        if min(along, length - along) <= TOUCHING_M:
            return 0 if along < length / 2 else self.length
        return round(1000 * along)

    def is_parallel_to(self, other: "WallLine") -> bool:
        return bool(abs(cross(self.direction, other.direction)) < 1e-3)


@dataclass(frozen=True, order=True)
class Plate:
    """The rectangle of one panel in its course."""

    start: int
    end: int
    thickness: float
    modulus: float
    gravity: float
    """MN/m, on its top."""


@dataclass(frozen=True, order=True)
class Cutout:
    """The rectangle that an opening takes out of one course."""

    start: int
    end: int
    sill: int
    head: int
    lintel_factor: float
    pier_factor: float


@dataclass(frozen=True)
class Course:
    """One wall in one storey."""

    panels: tuple[Plate, ...]
    openings: tuple[Cutout, ...]


@dataclass(frozen=True)
class Junction:
    """Walls that meet on one vertical line, each with its position. The first takes the others' shear."""

    walls: tuple[tuple[int, int], ...]


@dataclass(frozen=True)
class PileSpring:
    """Vertical, in MN/m."""

    x: float
    y: float
    stiffness: float


@dataclass(frozen=True)
class Assembly:
    """Panels on their joints and piles. `storeys` run from the bottom up, with a course for each wall."""

    walls: tuple[WallLine, ...]
    storeys: tuple[tuple[Course, ...], ...]
    heights: tuple[int, ...]
    junctions: tuple[Junction, ...] = ()
    corner_shear: float = RIGID
    piles: tuple[PileSpring, ...] = ()
    """With none, the base is fixed."""
    bed_tension: float | None = None
    """The stiffness of a bed joint that has opened. With None, the joints stay closed."""
    ties: FloorTies = "part"
    bed_shears: tuple[tuple[float, ...], ...] = ()
    """By storey and wall, where the bed joints differ over the height."""

    @cached_property
    def levels(self) -> Floats:
        """The base and each floor, in m."""
        return np.cumsum([0, *self.heights]) / 1000

    @cached_property
    def bounds(self) -> Floats:
        ends = np.array([point for wall in self.walls for point in (wall.start, wall.end)], dtype=float)
        return np.array([ends.min(axis=0), ends.max(axis=0)])

    @property
    def centre(self) -> Floats:
        return self.bounds.mean(axis=0)

    @property
    def size(self) -> float:
        return math.dist(*self.bounds)

    def junctions_of(self, wall: int) -> set[int]:
        """Their positions along it."""
        return {at for junction in self.junctions for index, at in junction.walls if index == wall}

    def crossings_in(self, storey: Sequence[Course]) -> list[frozenset[int]]:
        """By wall, the positions at which it meets one that comes first, and that stands in this storey."""
        found: list[set[int]] = [set() for _ in self.walls]
        for junction in self.junctions:
            taken = False
            for wall, at in junction.walls:
                if taken:
                    found[wall].add(at)
                taken = taken or any(panel.start <= at <= panel.end for panel in storey[wall].panels)
        return list(map(frozenset, found))

    def corner_between(self, one: int, other: int) -> float:
        own = [wall.corner for wall in (self.walls[one], self.walls[other]) if wall.corner is not None]
        return min(own, default=self.corner_shear)

    def weight_on(self, storey: int, wall: int) -> float:
        """MN/m at the foot of a wall in a storey: the least gravity load of each course from there up."""
        courses = (each[wall] for each in self.storeys[storey:])
        return math.fsum(min((panel.gravity for panel in course.panels), default=0) for course in courses)

    @property
    def has_rigid_corners(self) -> bool:
        pairs = (pair for junction in self.junctions for pair in combinations(junction.walls, 2))
        return all(self.corner_between(one, other) == RIGID for (one, _), (other, _) in pairs)

    @property
    def has_rigid_beds(self) -> bool:
        return all(wall.bed == MONOLITHIC for wall in self.walls)

    @property
    def is_monolithic(self) -> bool:
        rigid_heads = all(wall.head == MONOLITHIC for wall in self.walls)
        return self.has_rigid_corners and self.has_rigid_beds and rigid_heads

    def cast_in_one(self) -> "Assembly":
        walls = tuple(replace(wall, bed=MONOLITHIC, head=MONOLITHIC, corner=None) for wall in self.walls)
        return replace(self, walls=walls, corner_shear=RIGID, bed_tension=None, bed_shears=())


@dataclass(frozen=True)
class Case:
    """Factors on the gravity load and on the forces at the floors. The solver does not read the `name`."""

    name: str
    gravity: float
    wind: float
