"""The Timoshenko beam: one length of it, a row of spans, and a loaded beam on springs.

Units are kN and m. Loads and deflections are positive downwards, and sagging moments are positive.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from precast.solvers.arrays import Floats
from precast.solvers.errors import SolverError

# G·A_s over E·A, for a rectangle with a Poisson's ratio of 0.2.
_SHEAR_RATIO = 5 / 6 / 2.4
_DRAWN_INTERVALS = 40


class BeamNotHeld(SolverError):
    """The supports leave the beam free to tip, or their reactions undetermined."""


def stations(points: Sequence[float]) -> Floats:
    """The given points, and enough between them to draw a curve."""
    return np.unique([*points, *np.linspace(min(points), max(points), _DRAWN_INTERVALS + 1)])


def rectangle_stiffness(ec_mpa: float, width_m: Any, depth_m: Any) -> tuple[Any, Any]:
    """EI and G·A_s."""
    axial = ec_mpa * 1000 * width_m * depth_m
    return axial * depth_m**2 / 12, axial * _SHEAR_RATIO


def flexibilities(length: Any, ei: Any, ga: Any) -> tuple[Any, Any]:
    """All that the beam's theory says of one length, or of an array of them. `ga` may be infinite.

    First, per unit of mean shear, how far one end sinks beyond what the mean turn of both ends explains.
    Second, per unit of mean moment, how far the ends turn towards each other.
    """
    return length**3 / (12 * ei) + length / ga, length / ei


def support_stiffness(x: Floats, ei: Any, ga: Any) -> Floats:
    """The forces at supports on the rising positions `x`, for a unit movement of each in turn.

    The beam is free to turn on them. The three-moment equation stays well conditioned for thousands of
    supports, which the unknowns of `Beam` do not.
    """
    spans = np.diff(x)
    sway, bending = flexibilities(spans, ei, ga)
    own, far = bending / 4 + sway / spans**2, bending / 4 - sway / spans**2
    moments = np.zeros((len(x), len(x)))
    inner = np.arange(1, len(x) - 1)
    # It starts as the kink at each inner support, and the end supports have no moment.
    moments[inner, inner - 1], moments[inner, inner + 1] = -1 / spans[:-1], -1 / spans[1:]
    moments[inner, inner] = 1 / spans[:-1] + 1 / spans[1:]
    _solve_tridiagonal(own[:-1] + own[1:], far[1:-1], moments[1:-1])
    shears = np.diff(moments, axis=0) / spans[:, None]
    forces = np.zeros_like(moments)
    forces[1:] = shears
    forces[:-1] -= shears
    return (forces + forces.T) / 2


def _solve_tridiagonal(diagonal: Floats, beside: Floats, rows: Floats) -> None:
    """In place, for a positive definite matrix. Importing scipy would take longer than any such solve."""
    pivots = diagonal.tolist()
    for at, entry in enumerate(beside.tolist()):
        rows[at + 1] -= entry / pivots[at] * rows[at]
        pivots[at + 1] -= entry**2 / pivots[at]
    rows /= np.array(pivots)[:, None]
    for at in reversed(range(len(beside))):
        rows[at] -= beside[at] / pivots[at] * rows[at + 1]


@dataclass(frozen=True)
class Solution:
    """Deflection and moment at each station; shear and line load in each interval."""

    x: Floats
    reactions: Floats
    deflection: Floats
    moment: Floats
    start_shear: Floats
    line: Floats

    @property
    def end_shear(self) -> Floats:
        return self.start_shear - self.line * np.diff(self.x)

    @property
    def largest_shear(self) -> float:
        return float(np.abs([self.start_shear, self.end_shear]).max())

    @property
    def extreme_moments(self) -> tuple[float, float]:
        """The least and the greatest, with the peaks between stations, where the shear passes zero."""
        turns = np.sign(self.start_shear) * np.sign(self.end_shear) < 0
        peaks = self.moment[:-1][turns] + self.start_shear[turns] ** 2 / (2 * self.line[turns])
        moments = np.concatenate([self.moment, peaks])
        return float(moments.min()), float(moments.max())

    def diagram(self) -> tuple[Floats, Floats, Floats, Floats]:
        """Position, deflection, shear and moment, on both sides of a station where the shear jumps."""
        shear = np.column_stack([np.r_[0, self.end_shear], np.r_[self.start_shear, 0]])
        jumps = np.abs(shear[:, 1] - shear[:, 0]) > 1e-9 * self.largest_shear
        at, side = np.nonzero(np.column_stack([np.ones_like(jumps), jumps]))
        return self.x[at], self.deflection[at], shear[at, side], self.moment[at]


class Beam:
    """A beam on springs, by the force method. It is exact at its stations `x`, however close they lie.

    `ei` and `ga` hold for the intervals between them. Supports and loads lie on stations: a point load
    is a position and a force, and a line load a start, an end and a force per metre.
    """

    def __init__(
        self,
        x: Floats,
        ei: Any,
        ga: Any,
        supports: Sequence[float],
        point_loads: Iterable[tuple[float, float]] = (),
        line_loads: Iterable[tuple[float, float, float]] = (),
    ) -> None:
        self.x, self._lengths = x, np.diff(x)
        self._sway, self._bending = flexibilities(self._lengths, ei, ga)
        self._at = np.searchsorted(x, supports)
        self._point, self._line = np.zeros(len(x)), np.zeros(len(x) - 1)
        for position, force in point_loads:
            self._point[x.searchsorted(position)] += force
        for start, end, load in line_loads:
            self._line[x.searchsorted(start) : x.searchsorted(end)] += load

        count, arms = len(supports), x[self._at] - x[-1]
        units = np.zeros((count, len(x)))
        units[np.arange(count), self._at] = 1
        # The unknowns are the reactions, then the sag and slope of the straight line under the curve.
        self._matrix = np.zeros((count + 2, count + 2))
        self._matrix[:count, :count] = self._integrate(units, np.zeros(len(x) - 1))[0][:, self._at].T
        self._matrix[:count, count:] = -np.column_stack([np.ones(count), arms])
        self._matrix[count:, :count] = [np.ones(count), arms]
        deflection, moment, _ = self._integrate(self._point, self._line)
        self.total_load = float(self._point.sum() + self._line @ self._lengths)
        self._loading = np.r_[deflection[self._at], self.total_load, moment[-1]]

    def reactions(self, flexibility: Floats) -> Floats:
        """For one row of support flexibilities (m/kN, zero for rigid), or for many rows at once."""
        return self._unknowns(flexibility)[..., :-2]

    def solve(self, flexibility: Floats) -> Solution:
        *reactions, sag, slope = self._unknowns(flexibility)
        point = self._point.copy()
        np.subtract.at(point, self._at, reactions)
        curve, moment, shear = self._integrate(point, self._line)
        deflection = curve + sag + slope * (self.x - self.x[-1])
        return Solution(self.x, np.array(reactions), deflection, moment, shear, self._line)

    def _unknowns(self, flexibility: Floats) -> Floats:
        matrix = np.broadcast_to(self._matrix, (*flexibility.shape[:-1], *self._matrix.shape)).copy()
        diagonal = np.arange(len(self._at))
        matrix[..., diagonal, diagonal] += flexibility
        try:
            return np.asarray(np.linalg.solve(matrix, self._loading), float)
        except np.linalg.LinAlgError:
            raise BeamNotHeld from None

    def _integrate(self, point: Floats, line: Floats) -> tuple[Floats, Floats, Floats]:
        """Deflection, moment and shear from the free left end, whose sag and slope are taken as zero."""
        h = self._lengths
        shear = -np.cumsum(point, axis=-1)[..., :-1] - _running(line * h)[:-1]
        mean_shear = shear - line * h / 2
        moment = _running(mean_shear * h)
        mean_moment = (moment[..., :-1] + moment[..., 1:]) / 2 + line * h**2 / 12
        slope = -_running(mean_moment * self._bending)
        return _running((slope[..., :-1] + slope[..., 1:]) * (h / 2) + mean_shear * self._sway), moment, shear


def _running(steps: Floats) -> Floats:
    return np.concatenate([np.zeros((*steps.shape[:-1], 1)), np.cumsum(steps, axis=-1)], axis=-1)
