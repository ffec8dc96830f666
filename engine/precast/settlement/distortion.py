"""The limits on the relative rotation of a settled foundation."""

from dataclasses import dataclass

from precast.calculation import Working
from precast.settlement.supports import SupportLayout
from precast.solvers.arrays import Floats
from precast.solvers.soil.distortion import tilt_and_steepest

_CLAUSE = "EN 1997-1 annex H; Odijk 3"


@dataclass(frozen=True)
class Distortion:
    tilt_x_mrad: float
    tilt_y_mrad: float
    sagging_mrad: float
    hogging_mrad: float


def check_distortion(
    work: Working, layout: SupportLayout, total_mm: Floats, service: float, ultimate: float
) -> Distortion:
    """The slope between neighbouring supports, less the tilt of the whole, against 1/n."""
    tilt, pairs = tilt_and_steepest(layout, total_mm)
    work.given(omega_x=tilt.real, omega_y=tilt.imag)
    way = "from end to end" if layout.in_line else "of the best plane"
    work.step("omega", "sqrt(omega_x**2 + omega_y**2)", "mrad", f"Tilt {way}")
    rotations = []
    for sense, pair, share in zip(("sagging", "hogging"), pairs, (1, 0.5), strict=True):
        symbol, rotation = f"beta_{sense[:3]}", 0.0
        if pair is not None:
            i, j = pair
            chord = layout.plan[j] - layout.plan[i]
            work.given(
                w_i=total_mm[i],
                w_j=total_mm[j],
                l=abs(chord),
                omega_ij=(tilt.conjugate() * chord).real / abs(chord),
            )
            between = f"Rotation, {sense}: {layout.names[i]} to {layout.names[j]}"
            rotation = work.step(symbol, "abs((w_j - w_i) / l - omega_ij)", "mrad", between, _CLAUSE)
        for state, limit in (("service", service), ("ultimate", ultimate)):
            name = f"Rotation, {sense}, {state} (1:{limit / share:g})"
            work.check(name, rotation, 1000 * share / limit, "mrad", _CLAUSE)
        rotations.append(rotation)
    work.assume("Rotations are those of the foundation since building began, unfactored for both limits.")
    return Distortion(tilt.real, tilt.imag, *rotations)
