"""Partial interaction along a simple span, in closed form, for uniform, point and thermal loads.

With Y″ − α²Y = −M and T″ − α²T = −1, both zero at the supports, let Z = Y·r/EI₀ + ε_T·T. The axial
force is K·Z and the slip Z′. Only decaying exponentials are used, so no value of α overflows.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from precast.solvers.arrays import Floats

# Here rounding in the closed form and the error of taking α as zero are both about 1e-8.
_NO_INTERACTION_BELOW = 3e-4


@dataclass(frozen=True, kw_only=True)
class ElasticSpan:
    """The top wythe comes first. `ei_0` and `ei_full` are with no composite action, and with full."""

    length: float
    width: float
    thicknesses: tuple[float, float]
    lever: float
    modulus: float
    ei_0: float
    ei_full: float
    slip_modulus: float
    alpha: float


@dataclass(frozen=True, kw_only=True)
class SpanLoads:
    """Downward is positive."""

    uniform: float
    points: Sequence[tuple[float, float]]
    """Place and force."""
    strain: float
    """The free strain of the top wythe over the bottom one."""


@dataclass(frozen=True)
class AlongSpan:
    """In N and mm. The force is tension in the bottom wythe; the stresses are without prestress."""

    x: Floats
    moment: Floats
    force: Floats
    slip: Floats
    deflection: Floats
    stresses: Floats
    """A row a face, from the top down."""


def solve(panel: ElasticSpan, loads: SpanLoads, x: Floats) -> AlongSpan:
    """The response at the places `x`."""
    span, alpha, q, strain = panel.length, panel.alpha, loads.uniform, loads.strain
    lever, ei_0, ei_full = panel.lever, panel.ei_0, panel.ei_full
    rest = span - x
    parabola, parabola_slope = x * rest / 2, (rest - x) / 2

    # Each point load is seen from the support on the section's side of it.
    at = np.array([place for place, _ in loads.points])[:, None]
    forces = np.array([force for _, force in loads.points])
    side = np.where(x <= at, 1.0, -1.0)
    near, far = np.where(x <= at, x, rest), np.where(x <= at, span - at, at)

    moment = q * parabola + forces @ (near * far / span)
    bending = q * parabola * (span**2 + x * rest) / 12
    bending += forces @ (near * far * (span**2 - far**2 - near**2) / (6 * span))
    if alpha * span < _NO_INTERACTION_BELOW:
        t, t_slope, y = parabola, parabola_slope, bending
        y_slope = q * (span**3 - 6 * span * x**2 + 4 * x**3) / 24
        y_slope += forces @ (side * far * (span**2 - far**2 - 3 * near**2) / (6 * span))
    else:
        left, right, ends = np.expm1(-alpha * x), np.expm1(-alpha * rest), 1 + np.exp(-alpha * span)
        t, t_slope = left * right / (alpha**2 * ends), (left - right) / (alpha * ends)
        decay = np.exp(-alpha * abs(x - at)) * np.expm1(-2 * alpha * far) / (2 * np.expm1(-2 * alpha * span))
        rise = -np.expm1(-2 * alpha * near)
        shear = q * parabola_slope + forces @ (side * far / span)
        y = (moment - q * t - forces @ (decay * rise) / alpha) / alpha**2
        y_slope = (shear - q * t_slope - forces @ (side * decay * (2 - rise))) / alpha**2

    couple_share = 1 - ei_0 / ei_full
    force = panel.slip_modulus * (y * lever / ei_0 + strain * t)
    slip = y_slope * lever / ei_0 + strain * t_slope
    deflection = bending / ei_full + couple_share * (y / ei_0 - strain * (parabola - t) / lever)
    gradient = panel.modulus * (moment - force * lever) / ei_0
    stresses = [
        sign * force / (panel.width * thickness) + face * gradient * thickness / 2
        for sign, thickness in zip((-1, 1), panel.thicknesses, strict=True)
        for face in (-1, 1)
    ]
    return AlongSpan(x, moment, force, slip, deflection, np.array(stresses))


def stations(panel: ElasticSpan, loads: SpanLoads, intervals: int) -> Floats:
    """Even places along the span, and those of the point loads."""
    even = np.linspace(0, panel.length, intervals + 1)
    return np.array(sorted({*even, *(place for place, _ in loads.points)}))
