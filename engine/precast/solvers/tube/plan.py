"""The plan of a façade tube around a core, and the floors between them."""

from dataclasses import dataclass

import numpy as np

from precast.model.typical_storey import TypicalStorey
from precast.solvers.arrays import Floats
from precast.solvers.soil.layout import Plan

DIRECTIONS = np.array([1, 1j, -1, -1j])


@dataclass(frozen=True)
class FloorFixity:
    facade_share: float
    """Of the floor's load."""
    stiffness: float
    """In EI/l³."""
    lever: float
    """The largest moment over the shear, in spans."""


class Tube:
    """Columns run anticlockwise from the corner at the least x and y; bay j follows column j."""

    def __init__(self, storey: TypicalStorey, floors: FloorFixity) -> None:
        self.storey, self.floors = storey, floors
        sides = np.array([storey.width_m, storey.depth_m] * 2)
        core_sides = np.array([storey.core_width_m, storey.core_depth_m] * 2)
        self.side = np.repeat(np.arange(4), storey.bays * 2)
        self.bays = (sides / np.array(storey.bays * 2))[self.side]
        steps = self.bays * DIRECTIONS[self.side]
        self.plan = np.round(np.cumsum(steps) - steps - complex(*sides[:2]) / 2, 9)
        self.is_corner = self.side != np.roll(self.side, 1)
        self.spans = (np.roll(sides - core_sides, 1) / 2)[self.side]
        self.strips = self.bays * ((sides + core_sides) / (2 * sides))[self.side]
        """Each bay's share of the mean width of the trapezium of floor between its façade and the core."""
        self.lengths = _to_columns(self.bays)
        self.floor_areas = _to_columns(self.strips * self.spans)


def plane(plan: Plan) -> Floats:
    """The sinking of points per unit of the core's three motions."""
    return np.column_stack([np.ones(len(plan)), plan.real, plan.imag])


def _to_columns(by_bay: Floats) -> Floats:
    return (by_bay + np.roll(by_bay, 1)) / 2
