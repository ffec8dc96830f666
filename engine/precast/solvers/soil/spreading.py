"""Vertical stress in a half-space under rectangular loads, by Fröhlich's concentration index, 3 or 4."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Self

import numpy as np

from precast.solvers.arrays import Floats

INFINITE_M = 1e12
"""The size of a load that has none."""
_FAR_SIZES = 8
_LEAST_DEPTH_M = 1e-9
_PAIRS_AT_ONCE = 20_000


@dataclass(frozen=True)
class Blocks:
    """Loaded rectangles, with an entry for each in every array."""

    x: Floats
    y: Floats
    size_x: Floats
    size_y: Floats
    level: Floats
    alpha: Floats

    def __len__(self) -> int:
        return len(self.x)

    @property
    def area(self) -> Floats:
        return self.size_x * self.size_y

    def joined(self, other: Self) -> Self:
        pairs = zip(vars(self).values(), vars(other).values(), strict=True)
        return type(self)(*map(np.concatenate, pairs))

    def parabola(self) -> tuple[Floats, Floats]:
        """The factors on x² and y², from the centre, in the pressure over its mean (Odijk 3.2.1)."""
        scale = 12 * (1 - self.alpha) / (self.size_x + self.size_y)
        return scale * self.size_y / self.size_x**2, scale * self.size_x / self.size_y**2


def influences(
    blocks: Blocks, x: Floats, y: Floats, levels: Floats, index: int
) -> Iterator[tuple[int, slice, Floats]]:
    """Stress per unit pressure, as (row of `levels`, some points, those points by blocks).

    `levels` has a column for each point, or one for all. The pieces are small enough to stay in the cache.
    """
    levels = np.broadcast_to(levels, (len(levels), len(x)))
    count = max(1, _PAIRS_AT_ONCE // max(1, len(blocks)))
    for start in range(0, len(x), count):
        points = slice(start, start + count)
        pairs = _Pairs(blocks, x[points, None] - blocks.x, y[points, None] - blocks.y, index)
        for row, level in enumerate(levels[:, points]):
            yield row, points, pairs.at(blocks.level - level[:, None])


def stresses(blocks: Blocks, pressures: Floats, x: Floats, y: Floats, levels: Floats, index: int) -> Floats:
    """Stress as cases by levels by points, from pressures as cases by blocks."""
    found = np.zeros((len(pressures), len(levels), len(x)))
    if len(blocks):
        for row, points, influence in influences(blocks, x, y, levels, index):
            found[:, row, points] = pressures @ influence.T
    return found


class _Pairs:
    """Points against blocks: in closed form where near, else as a point load with the block's spread."""

    def __init__(self, blocks: Blocks, dx: Floats, dy: Floats, index: int) -> None:
        self.index = index
        self.distance2 = dx**2 + dy**2
        self.near = np.nonzero(self.distance2 < (_FAR_SIZES * np.maximum(blocks.size_x, blocks.size_y)) ** 2)
        self.distance2[self.near] = 1  # Overwritten later; keeps the point load finite.
        self.near_offsets = dx[self.near], dy[self.near]
        self.near_blocks = Blocks(*(values[self.near[1]] for values in vars(blocks).values()))
        on_x, on_y = blocks.parabola()
        variance_x = blocks.size_x**2 / 12 + on_x * blocks.size_x**4 / 180
        variance_y = blocks.size_y**2 / 12 + on_y * blocks.size_y**4 / 180
        power = index + 2
        self.force = blocks.area * index / (2 * np.pi)
        self.radial = power * (power + 2) / 2 * (variance_x * dx**2 + variance_y * dy**2)
        self.even = power / 2 * (variance_x + variance_y)

    def at(self, depth: Floats) -> Floats:
        z = np.maximum(depth, _LEAST_DEPTH_M)
        inverse = 1 / (self.distance2 + z * z)
        cosine2 = z * z * inverse
        influence = cosine2 * (cosine2 if self.index == 4 else np.sqrt(cosine2))
        influence *= self.force * inverse * (1 + inverse * (self.radial * inverse - self.even))
        influence[self.near] = _rectangle(self.near_blocks, *self.near_offsets, z[self.near], self.index)
        influence[depth < 0] = 0
        return influence


def _rectangle(blocks: Blocks, dx: Floats, dy: Floats, z: Floats, index: int) -> Floats:
    """The exact integral of the point load over a rectangle with an even or a parabolic pressure."""
    total = np.zeros_like(z)
    shaped = bool((blocks.alpha != 1).any())
    on_x, on_y = blocks.parabola()
    at_point = blocks.alpha + on_x * dx**2 + on_y * dy**2
    for sign_x, sign_y in ((1, 1), (1, -1), (-1, 1), (-1, -1)):
        a, b = sign_x * blocks.size_x / 2 - dx, sign_y * blocks.size_y / 2 - dy
        over_area, along_b, along_a = _corner_integrals(a, b, z, index)
        corner = at_point * ((index - 2) * over_area + a * along_b + b * along_a)
        if shaped:
            corner += z * z * on_x * (over_area - (a + 2 * dx) * along_b)
            corner += z * z * on_y * (over_area - (b + 2 * dy) * along_a)
        total += sign_x * sign_y * corner
    return total / (2 * np.pi)


def _corner_integrals(a: Floats, b: Floats, z: Floats, index: int) -> tuple[Floats, Floats, Floats]:
    """z^(n−2)/Rⁿ summed over an a by b rectangle with a corner above the point, and along its far sides."""
    z2 = z * z
    a2, b2 = a * a + z2, b * b + z2
    diagonal2 = a2 + b * b
    if index == 3:
        diagonal = np.sqrt(diagonal2)
        return np.arctan(a * b / (z * diagonal)), z * b / (a2 * diagonal), z * a / (b2 * diagonal)
    root_a, root_b = np.sqrt(a2), np.sqrt(b2)
    angle_b, angle_a = np.arctan(b / root_a) / root_a, np.arctan(a / root_b) / root_b
    return (
        (a * angle_b + b * angle_a) / 2,
        z2 / (2 * a2) * (b / diagonal2 + angle_b),
        z2 / (2 * b2) * (a / diagonal2 + angle_a),
    )
