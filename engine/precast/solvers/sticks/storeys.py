"""The storeys of a building, from the foundation up, each with the floor on top of it."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from precast.model.building import Building
from precast.solvers.arrays import Floats, Indices
from precast.solvers.plan import centre_lines


@dataclass(frozen=True)
class Stack:
    """Points in plan are measured from `origin`, amid the walls; floors move by x, y and twist there."""

    origin: Floats
    numbers: Indices
    heights: Floats
    floor_kn_m2: Floats
    centres: Floats
    sizes: Floats

    @property
    def z(self) -> Floats:
        """Of each floor, above the ground."""
        return np.cumsum(self.heights) - self.heights[self.numbers < 1].sum()

    @property
    def corners(self) -> Floats:
        """By floor, corner and axis."""
        return self.centres[:, None] + self.sizes[:, None] / 2 * [(-1, -1), (1, -1), (1, 1), (-1, 1)]

    def at_centres(self, movements: Floats) -> Floats:
        """From vectors over the floors, a column each, to x, y and twist by floor at its centre."""
        x, y, twist = movements.reshape(len(self.numbers), 3, -1).transpose(1, 0, 2)
        return np.stack([x - twist * self.centres[:, 1:], y + twist * self.centres[:, :1], twist], axis=1)

    def at_worst_corner(self, movements: Floats) -> Floats:
        """From movements by floor, kind and case, to the length of the greatest by floor and case."""
        x, y, twist = movements.transpose(1, 0, 2)[:, :, None]
        return np.hypot(x - twist * self.corners[..., 1:], y + twist * self.corners[..., :1]).max(axis=1)

    def at_floors(self, heights: Sequence[float], forces: Sequence[float]) -> Floats:
        """A force between two floors is shared between them, which keeps its moment."""
        levels = np.r_[self.z[0] - self.heights[0], self.z]
        place = np.interp(heights, levels, np.arange(len(levels)))
        return np.maximum(0, 1 - np.abs(place - np.arange(1, len(levels))[:, None])) @ np.array(forces)


def stack_storeys(building: Building) -> Stack:
    ends = centre_lines(building.walls).reshape(-1, 2)
    origin = (ends.min(axis=0) + ends.max(axis=0)) / 2
    storeys = building.stack
    sizes = np.array([(storey.size_x_m, storey.size_y_m) for storey in storeys], dtype=float)
    return Stack(
        origin,
        np.array(building.numbers),
        np.array([storey.height_m for storey in storeys], dtype=float),
        np.array([storey.floor_kn_m2 for storey in storeys], dtype=float),
        np.array([(storey.x0_m, storey.y0_m) for storey in storeys]) + sizes / 2 - origin,
        sizes,
    )
