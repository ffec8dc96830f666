"""Tilt and relative rotation of a settled foundation."""

import numpy as np

from precast.calculation.ties import first_greatest
from precast.solvers.arrays import Floats, Indices
from precast.solvers.soil.layout import Layout

_SECTORS = 8
_IN_LINE_COSINE = 0.95
_TELLING_KINK = 0.1
"""A change of slope below this share of the slope itself says nothing about sagging or hogging."""

Pair = tuple[int, int]


def tilt_and_steepest(layout: Layout, total_mm: Floats) -> tuple[complex, list[Pair | None]]:
    """The tilt in mrad as x + iy, and the neighbours that slope most beyond it, sagging and hogging."""
    # Rounded, so that a level building shows no tilt of 1e-16.
    tilt = complex(np.round(_tilt(layout, total_mm), 10)) + 0
    rest = total_mm - ((layout.plan - layout.plan[0]) * tilt.conjugate()).real
    return tilt, _steepest_pairs(layout, rest)


def _tilt(layout: Layout, total_mm: Floats) -> complex:
    """The gradient in x and y, as a complex number."""
    if len(layout) == 1:
        return 0j
    if layout.in_line:
        first, last = layout.along.argmin(), layout.along.argmax()
        return complex(layout.axis * (total_mm[last] - total_mm[first]) / np.ptp(layout.along))
    return complex(*np.linalg.lstsq(layout.rigid_modes(), total_mm)[0][1:])


def _neighbours(layout: Layout) -> Indices:
    """Supports by sectors: the nearest other support that way, or the support itself if there is none."""
    nearest = np.repeat(np.arange(len(layout))[:, None], _SECTORS, axis=1)
    for at, place in enumerate(layout.plan):
        offsets = layout.along - layout.along[at] if layout.in_line else (layout.plan - place) / layout.axis
        by_distance = np.argsort(abs(offsets))[1:]
        sector = np.rint(np.angle(offsets[by_distance]) * _SECTORS / (2 * np.pi)).astype(int) % _SECTORS
        found, first = np.unique(sector, return_index=True)
        nearest[at, found] = by_distance[first]
    return nearest


def _steepest_pairs(layout: Layout, rest: Floats) -> list[Pair | None]:
    """The steepest pair where the foundation sags, and where it hogs. At an inflection a pair is both."""
    nearest = _neighbours(layout)
    start, sector = np.nonzero(nearest != np.arange(len(layout))[:, None])
    end = nearest[start, sector]
    chord = layout.plan[end] - layout.plan[start]
    slope = (rest[end] - rest[start]) / abs(chord)
    sags, hogs = np.zeros((2, len(slope)), dtype=bool)
    for first, second, sign in (
        (end, nearest[end, sector], 1),
        (nearest[start, (sector + _SECTORS // 2) % _SECTORS], start, -1),
    ):
        onward = layout.plan[second] - layout.plan[first]
        in_line = (onward / chord).real > _IN_LINE_COSINE * abs(onward / chord)
        kink = sign * (slope - (rest[second] - rest[first]) / np.where(in_line, abs(onward), 1))
        sags |= in_line & (kink > _TELLING_KINK * abs(slope))
        hogs |= in_line & (kink < -_TELLING_KINK * abs(slope))
    # A pair that tells nothing itself goes by the whole: a dish or a dome.
    dome = abs(layout.plan - layout.plan.mean()) @ (rest - rest.mean()) > 0
    untold = ~(sags | hogs)
    steepness = [abs(slope) * (told | (untold & whole)) for told, whole in ((sags, not dome), (hogs, dome))]
    steepest = [first_greatest(steep) if steep.max(initial=0) > 1e-7 else None for steep in steepness]
    return [None if at is None else (int(start[at]), int(end[at])) for at in steepest]
