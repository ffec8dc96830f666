"""Arguments and pieces of working that several cladding calculations share."""

from typing import Annotated, Any, TypeVar

from precast.calculation import Calculation, InputError, Number, Result, Working

R = TypeVar("R", bound=Result)

GRAVITY_M_S2 = 9.80665
STEEL_MODULUS_MPA = 210_000.0

PanelWidth = Annotated[float, Number("b", "Width of the panel", 0.2, 30)]
PanelHeight = Annotated[float, Number("h_p", "Height of the panel", 0.2, 30)]
PanelThickness = Annotated[float, Number("t", "Thickness of the panel", 30, 1000)]
PanelWeight = Annotated[float, Number("G", "Weight of the panel", 0.01, 5000)]
SupportHeight = Annotated[float, Number("h", "Height from the lower to the upper connections", 0.1, 30)]
Drift = Annotated[float, Number("d", "Seismic drift of the frame", 0, 3000)]
FramePeriod = Annotated[float, Number("T_1", "Fundamental period of the building", 0.01, 20)]
Slide = Annotated[float, Number("d_Ed", "Displacement demand, each way", 0, 3000)]
Torque = Annotated[float, Number("T_b", "Tightening torque of a bolt", 1, 5000)]
BoltDiameter = Annotated[float, Number("D_b", "Diameter of the bolt", 4, 64)]
UltimateStrain = Annotated[float, Number("epsilon_u", "Ultimate strain of the steel", 0.005, 0.5)]
PullOutResistance = Annotated[float, Number("N_Rd", "Pull-out resistance of the fastener", 0, 1e4)]
ShearResistance = Annotated[float, Number("V_Rd", "Shear resistance of the fastener", 0, 1e4)]


def run_with(calculation: Calculation[..., R], /, **given: Any) -> R:
    """Run a calculation on values that may be blank. It names the first that it needs and lacks."""
    return calculation.run(given)


def check_if_given(
    work: Working, name: str, effect: float | None, resistance: float | None, unit: str, clause: str
) -> None:
    """A check that waits for an optional argument. A demand that has no resistance is named."""
    if effect is None:
        return
    if resistance is None:
        work.assume(f"Not checked, since no capacity is given: {name[0].lower()}{name[1:]}.")
    else:
        work.check(name, effect, resistance, unit, clause)


def require_for(purpose: str, wanted: float | None, **needed: float | None) -> None:
    """What was asked for is never skipped in silence."""
    for name, value in needed.items():
        if wanted is not None and value is None:
            raise InputError(name, f"is blank, but {purpose} is given and needs it.")


def require_at_most(argument: str, value: float, limit: float, unit: str, reason: str) -> None:
    if value > limit:
        raise InputError(argument, f"got {value:g} {unit}; expected at most {limit:.5g} {unit}, {reason}.")


def require_at_least(argument: str, value: float, limit: float, unit: str, reason: str) -> None:
    # A limit such as 2.2 × 22 must admit the 48.4 that the user types.
    if value < limit * (1 - 1e-12):
        raise InputError(argument, f"got {value:g} {unit}; expected at least {limit:.5g} {unit}, {reason}.")
