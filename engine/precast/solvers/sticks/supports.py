"""Foundation springs under the walls, and springs that hold floors."""

from dataclasses import dataclass

import numpy as np

from precast.solvers.arrays import Floats
from precast.solvers.sticks import faults
from precast.solvers.sticks.layout import NO_DOOR, Layout, linked_groups


@dataclass(frozen=True)
class Footings:
    """Each footing is rigid, and tilts about the centroid of the walls on it."""

    lift: Floats
    """By node of the plan and spring: how far the node rises for a unit tilt."""
    stiffness: Floats


def make_footings(layout: Layout) -> Footings:
    rows, at_base = layout.building.foundations, layout.standing[0]
    core = linked_groups(len(layout.nodes), layout.ends[at_base])
    areas = np.diff(layout.stations)[:, 0] * layout.of_walls("t_mm") * (at_base & (layout.door[0] == NO_DOOR))
    taken = np.zeros(len(layout.nodes), dtype=bool)
    lifts, stiffness = [], []
    for index, row in enumerate(rows):
        named = layout.building.walls_named(row.wall)
        carried = np.isin(core, core[layout.ends[at_base & np.isin(layout.wall, named)]])
        if not carried.any():
            raise faults.NothingOnFooting(index)
        if (carried & taken).any():
            raise faults.SecondFooting(index)
        taken |= carried
        weights = areas * carried[layout.ends[:, 0]]
        centroid = weights @ layout.nodes[layout.ends].mean(axis=1) / weights.sum()
        for axis, spring in enumerate((row.kx_mnm_rad, row.ky_mnm_rad)):
            if spring is not None:
                lifts.append((centroid[axis] - layout.nodes[:, axis]) * carried)
                stiffness.append(1000 * spring)
    return Footings(np.reshape(lifts, (len(lifts), len(layout.nodes))).T, np.array(stiffness))


def floor_springs(layout: Layout) -> Floats:
    """A 3 × 3 stiffness for each floor. The springs act at its centre."""
    rows, stack = layout.building.restraints, layout.stack
    springs = np.zeros((len(stack.numbers), 3, 3))
    for index, row in enumerate(rows):
        if row.floor not in stack.numbers:
            raise faults.NoSuchFloor(index)
        floor = row.floor - stack.numbers[0]
        x, y = stack.centres[floor]
        movement = np.array([[1, 0, -y], [0, 1, x], [0, 0, 1]])
        springs[floor] += 1000 * (movement.T * [row.kx_mn_m, row.ky_mn_m, row.kt_mnm_rad]) @ movement
    return springs
