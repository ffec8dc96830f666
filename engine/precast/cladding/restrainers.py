"""Back-up restrainers that catch a panel of an existing building: JRC 1.2."""

from dataclasses import dataclass
from typing import Annotated

from precast.calculation import Number, Out, Result, Working, calculation
from precast.calculation.references import JRC
from precast.cladding.common import (
    GRAVITY_M_S2,
    FramePeriod,
    PullOutResistance,
    ShearResistance,
    check_if_given,
)
from precast.cladding.standards import OVERSTRENGTH, Ductility, Overstrength, record_overstrength
from precast.model import Factors
from precast.model.annex_arguments import GAMMA_S, AnnexChoice, ConcreteOverrides, GammaS

_CLAUSE = "JRC 1.2"


@dataclass(frozen=True)
class RestrainerForce(Result):
    force_kn: Annotated[float, Out("f", "Force in the restrainer")]
    impact_kn: Annotated[float, Out("f_v", "Force from the impact alone")]
    velocity_m_s: Annotated[float, Out("v_0", "Highest velocity of the bare frame")]


@calculation("Force in a back-up restrainer", JRC)
def restrainer_force(
    mass_kg: Annotated[float, Number("m", "Mass of the panel that the restrainer holds", 20, 1e5)],
    stiffness_kn_m: Annotated[float, Number("k", "Stiffness of the restrainer", 10, 1e6)],
    sa_g: Annotated[float, Number("S_a", "Highest acceleration of the bare frame", 0, 10, usual=(0, 2))],
    t1_s: FramePeriod,
    length_mm: Annotated[float, Number("s", "Length of the restrainer", 20, 10_000)],
    height_m: Annotated[float, Number("H", "From the bottom of the panel to the restrainer", 0.2, 30)],
    falling_kn: Annotated[float, Number("G", "Weight that it catches, if the panel can fall", 0, 5000)] = 0,
    tested_kn: Annotated[float, Number("f_Rd", "Resistance of the whole device, from tests", 0, 1e4)]
    | None = None,
) -> RestrainerForce:
    """Force in a short slack cable or rope when it stops a panel whose fastenings have failed."""
    work = Working(m=mass_kg, k=stiffness_kn_m, S_a=sa_g, T_1=t1_s, s=length_mm, H=height_m, g=GRAVITY_M_S2)
    work.assume("Restrainers are a measure for a transitory period, not a lasting upgrade.")
    work.step("omega", "sqrt(1000 * k / m)", "rad/s", "Frequency of the panel on the restrainer", _CLAUSE)
    work.step("Omega", "2 * pi / T_1", "rad/s", "Frequency of the bare frame", _CLAUSE)
    velocity = work.step("v_0", "S_a * g / Omega", "m/s", "Highest velocity of the frame", _CLAUSE)
    impact = work.step("f_v", "k * v_0 / omega", "kN", "Force from the impact", _CLAUSE)
    work.step("f_1", "sqrt(f_v**2 + (2 * m * S_a * g / 1000)**2)", "kN", "Impact with inertia", _CLAUSE)
    work.step("f_2", "sqrt(2) * f_v", "kN", "Amplified impact", f"{_CLAUSE}, √(2k) read as √2·k")
    work.given(G=falling_kn)
    largest = "max(f_1, f_2, 2 * G)" if falling_kn else "max(f_1, f_2)"
    force = work.step("f", largest, "kN", "Force in the restrainer", _CLAUSE)
    if not falling_kn:
        work.assume("The panel stays supported at its base.")
    ratio = work.step("r", "s / (1000 * H)", "", "Length over height", _CLAUSE)
    work.check("Short enough to neglect P-Δ", ratio, 0.1, "", _CLAUSE)
    check_if_given(work, "Whole device, by test", force, tested_kn, "kN", _CLAUSE)
    return RestrainerForce(force, impact, velocity, working=work)


@dataclass(frozen=True)
class RestrainerFastenings(Result):
    fastening_kn: Annotated[float, Out("F_R", "Force on each end fastening")]
    cable_kn: Annotated[float, Out("N_s_Rd", "Design resistance of the cable")]


@calculation("Fastenings of a back-up restrainer", JRC)
def restrainer_fastenings(
    area_mm2: Annotated[float, Number("A_s", "Area of the cable", 1, 5000)],
    fyk_mpa: Annotated[float, Number("f_yk", "Characteristic yield strength of the cable", 100, 3000)],
    ductility: Ductility = "DCM",
    pullout_kn: PullOutResistance | None = None,
    shear_kn: ShearResistance | None = None,
    force_kn: Annotated[float, Number("f", "Force in the restrainer", 0, 1e5)] | None = None,
    gamma_s: GammaS = GAMMA_S,
    gamma_r: Overstrength | None = None,
    *,
    annex: AnnexChoice = "EN",
    overrides: ConcreteOverrides = (),
) -> RestrainerFastenings:
    """Capacity design of a cable's end fastenings: pull-out from the panel, and shear at the beam."""
    work = Working(A_s=area_mm2, f_yk=fyk_mpa)
    Factors.of(annex, overrides, gamma_s=gamma_s).take(work, "gamma_s")
    work.assume("The cable is of steel, and yields. A fibre rope needs a test of the whole device.")
    cable = work.step("N_s_Rd", "A_s * f_yk / (1000 * gamma_s)", "kN", "Resistance of the cable", "ours")
    record_overstrength(work, OVERSTRENGTH[ductility], gamma_r, _CLAUSE)
    force = work.step("F_R", "gamma_R * A_s * f_ym / 1000", "kN", "Force on each fastening", _CLAUSE)
    check_if_given(work, "Cable", force_kn, cable, "kN", _CLAUSE)
    check_if_given(work, "Pull-out from the panel", force, pullout_kn, "kN", _CLAUSE)
    check_if_given(work, "Shear at the beam", force, shear_kn, "kN", _CLAUSE)
    return RestrainerFastenings(force, cable, working=work)
