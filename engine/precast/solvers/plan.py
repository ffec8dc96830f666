"""Centre lines in plan."""

from precast.solvers.arrays import Floats

TOUCHING_M = 0.002
"""Points this close are one, so that skew walls can be typed to the millimetre."""


def cross(first: Floats, second: Floats) -> Floats:
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]
