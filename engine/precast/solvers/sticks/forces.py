"""The forces of the sticks, gathered by wall, lintel and joint."""

from dataclasses import dataclass

import numpy as np

from precast.solvers.arrays import Floats, Indices
from precast.solvers.sticks.layout import NO_DOOR
from precast.solvers.sticks.model import Model
from precast.solvers.sticks.sticks import is_hinged


@dataclass(frozen=True)
class WallForces:
    """At the foot of each wall in each storey, by load case. Tension is positive; a positive shear acts
    from the wall's start to its end, and a positive moment compresses its end."""

    storey: Indices
    wall: Indices
    shear: Floats
    moment: Floats
    axial: Floats
    edge: Floats
    """The greatest vertical force per metre at the end of any of its pieces, of either sign."""

    @property
    def columns(self) -> tuple[Floats, ...]:
        return self.shear, self.moment, self.axial, self.edge


@dataclass(frozen=True)
class LintelForces:
    """The greatest of all load cases, for each doorway in each storey."""

    storey: Indices
    door: Indices
    shear: Floats
    moment: Floats


@dataclass(frozen=True)
class JointForces:
    """The greatest of all load cases, over the height of each storey."""

    storey: Indices
    node: Indices
    wall: Indices
    host: Indices
    shear: Floats
    stress_mpa: Floats


def _groups(*keys: Indices) -> tuple[Indices, Indices]:
    """The first member of each group of equal keys, and the group of each member."""
    joined = np.ravel_multi_index(keys, [key.max(initial=0) + 1 for key in keys])
    _, first, group = np.unique(joined, return_index=True, return_inverse=True)
    return first, group


def _summed(group: Indices, values: Floats) -> Floats:
    return np.column_stack([np.bincount(group, case) for case in values.T])


def wall_forces(model: Model, forces: Floats) -> WallForces:
    layout, sticks = model.layout, model.sticks
    low = sticks.on_floor
    storey, wall = sticks.storey[low], sticks.wall[low]
    axial, axial_change, moment, moment_change, shear = forces[:, low]
    at_foot, own_moment = axial + axial_change / 2, moment + moment_change / 2
    arm = layout.stations[sticks.piece[low]].mean(axis=1) - layout.lengths[wall] / 2
    about_middle = -(own_moment + at_foot * arm[:, None])
    first, group = _groups(storey, wall)
    width, edge = sticks.width[low, None], np.zeros((len(first), forces.shape[2]))
    np.maximum.at(edge, group, np.abs(at_foot) / width + 6 * np.abs(own_moment) / width**2)
    shear, about_middle, at_foot = (_summed(group, force) for force in (shear, about_middle, at_foot))
    return WallForces(storey[first], wall[first], shear, about_middle, at_foot, edge)


def lintel_forces(model: Model, forces: Floats) -> LintelForces:
    sticks, doors = model.sticks, model.layout.doorways
    over = sticks.door != NO_DOOR
    storey, door = sticks.storey[over], sticks.door[over]
    first, group = _groups(storey, door)
    shear = np.zeros(len(first))
    np.maximum.at(shear, group, (np.abs(forces[-1]).max(axis=1) * sticks.height / sticks.width)[over])
    arms = [
        doors[row].opening.width_m / (1 if is_hinged(model.layout, row, wall) else 2)
        for row, wall in zip(door[first], sticks.wall[over][first], strict=True)
    ]
    return LintelForces(storey[first], door[first], shear, shear * arms)


def joint_forces(model: Model, forces: Floats) -> JointForces:
    sticks, joints = model.sticks, model.joints
    stick, end = np.divmod(joints.edges, 2)
    _, axial_change, _, moment_change, shear = forces[:, stick]
    height = sticks.height[stick]
    along_edge = (
        axial_change / 2
        + (moment_change + height[:, None] * shear) * ((2 * end - 1) / sticks.width[stick])[:, None]
    )
    storey, piece = sticks.storey[stick], sticks.piece[stick]
    first, group = _groups(storey, piece, end)
    force = np.abs(_summed(group, along_edge)).max(axis=1)
    return JointForces(
        storey[first],
        model.layout.ends[piece, end][first],
        sticks.wall[stick][first],
        sticks.wall[joints.host[joints.edges] // 2][first],
        force,
        force / np.bincount(group, joints.thickness * height) / 1000,
    )
