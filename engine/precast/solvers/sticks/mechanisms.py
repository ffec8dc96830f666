"""Layouts that cannot stand, and which movement is free."""

import numpy as np

from precast.solvers.arrays import Floats
from precast.solvers.plan import cross
from precast.solvers.sticks import faults
from precast.solvers.sticks.layout import NO_DOOR, Layout

_FREE = 2e-3
"""Walls within this angle are parallel; lines that miss a point by this share of the plan pass through it."""


def refuse_mechanisms(layout: Layout) -> None:
    solid = layout.standing & (layout.door == NO_DOOR)
    segment = layout.segment
    for storey, number in enumerate(layout.building.numbers):
        if storey and (layout.standing[storey] == layout.standing[storey - 1]).all():
            if (solid[storey] == solid[storey - 1]).all():
                continue
        elif storey:
            carried = layout.standing[storey] & np.isin(segment, segment[layout.standing[storey - 1]])
            for wall in np.setdiff1d(layout.wall[layout.standing[storey]], layout.wall[carried]):
                raise faults.NothingBelow(int(wall), number)
        for wall in np.setdiff1d(layout.wall[layout.standing[storey]], layout.wall[solid[storey]]):
            raise faults.NothingLeft(int(wall), number)
        points = layout.nodes[layout.ends[solid[storey]]]
        _refuse_free_floor(number, points, layout.directions[layout.wall[solid[storey]]], layout.stack.origin)


def _refuse_free_floor(storey: int, points: Floats, directions: Floats, origin: Floats) -> None:
    """A wall holds its floor along its own line only, so it takes three lines with no point in common."""
    if not len(points):
        raise faults.NoWalls(storey)
    if np.abs(cross(directions, directions[0])).max() < _FREE:
        raise faults.FreeToSway(storey, float(np.degrees(np.arctan2(directions[0, 0], -directions[0, 1]))))
    normals = directions[:, ::-1] * [-1, 1]
    offsets = (normals * points[:, 0]).sum(axis=1)
    pole = np.linalg.lstsq(normals, offsets)[0]
    if np.abs(normals @ pole - offsets).max() < _FREE * np.ptp(points.reshape(-1, 2), axis=0).max():
        raise faults.FreeToTwist(storey, pole + origin)
