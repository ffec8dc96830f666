"""Properties for a model of a core that is built in another program."""

from dataclasses import dataclass
from typing import Annotated

from precast.calculation import Choice, Flag, InputError, Number, Out, Result, Working, calculation
from precast.calculation.references import ARUP
from precast.model import Factors, Steel
from precast.model.annex_arguments import GAMMA_S, AnnexChoice, ConcreteOverrides, GammaS
from precast.model.concrete import ConcreteModulus
from precast.model.steel import YieldStrength
from precast.stability.quantities import STIFFNESS_FACTOR_RANGE, StoreyHeight, Thickness, record_moduli

# FEMA 356, second-hand from Arup 6.3: factors on the bending stiffness of the gross section.
CRACKED_FACTORS = {
    "wall, uncracked": 0.8,
    "wall, cracked": 0.5,
    "beam": 0.5,
    "beam, prestressed": 1.0,
    "column, high load": 0.7,
    "column, low load": 0.5,
}
_WIDEST_STICK = 15


@dataclass(frozen=True)
class StiffArm(Result):
    iyy_m4: Annotated[float, Out("I_yy", "Second moment in the wall's plane")]
    izz_m4: Annotated[float, Out("I_zz", "Second moment across it", decimals=6)]
    j_m4: Annotated[float, Out("J", "Torsion constant", decimals=6)]
    area_m2: Annotated[float, Out("A", "Area")]
    shear_area_m2: Annotated[float | None, Out("A_s", "Shear area; none if rigid in shear")]
    stick_shear_modifier: Annotated[float, Out("m_A", "Factor on the shear area of the wall's stick")]
    sticks: Annotated[int, Out("n", "Sticks for this wall in a buckling analysis", decimals=0)]
    buckling_mpa: Annotated[float, Out("sigma_cr", "Stress at which one stick would twist")]


@calculation("Stiff arm of a wall's stick", ARUP)
def stiff_arm(
    storey_height_m: StoreyHeight,
    thickness_mm: Thickness,
    length_m: Annotated[float, Number("b", "Length of the wall", 0.1, 300)],
    ec_mpa: ConcreteModulus,
    shear_lag: Annotated[bool, Flag("", "Give the arms half of the shear flexibility")] = False,
) -> StiffArm:
    """Section of the weightless arms that tie a wall's stick to its edges, in a frame model."""
    work, clause = Working(h=storey_height_m, t=thickness_mm / 1000, b=length_m), "Arup 2.9.3"
    record_moduli(work, ec_mpa)
    return StiffArm(
        work.step("I_yy", "10 * t * h**3 / 12", "m⁴", "Second moment in plane, at 1000%", clause),
        work.step("I_zz", "0.01 * h * t**3 / 12", "m⁴", "Second moment across, at 1%", clause),
        work.step("J", "0.01 * h * t**3 / 3", "m⁴", "Torsion constant, at 1%", clause),
        work.step("A", "h * t", "m²", "Area: one storey of the wall", clause),
        work.step("A_s", "2 * A", "m²", "Shear area, for shear lag", clause) if shear_lag else None,
        work.record("m_A", 1 + shear_lag, "", "Factor on the stick's shear area", clause),
        round(
            work.step("n", f"ceil(b / ({_WIDEST_STICK} * t) - 1e-9)", "", "Sticks of 15·t at most", clause)
        ),
        work.step("sigma_cr", "4 * G * t**2 / (1000 * (b**2 + t**2))", "N/mm²", "Torsional buckling", clause),
        working=work,
    )


@dataclass(frozen=True)
class SlabSpring(Result):
    stiffness_mn_m: Annotated[float, Out("k", "Horizontal spring", decimals=0)]


@calculation("Ground slab as a spring", ARUP)
def slab_spring(
    ec_mpa: ConcreteModulus,
    thickness_mm: Annotated[float, Number("t", "Thickness of the slab", 30, 5000)],
    width_m: Annotated[float, Number("b", "Mean effective width of the slab", 0.1, 500)],
    length_m: Annotated[float, Number("L", "From the core to the restraint", 0.1, 500)],
    restraint_mn_m: Annotated[float, Number("k_r", "Stiffness of the restraint; blank: rigid", 0.01, 1e9)]
    | None = None,
) -> SlabSpring:
    """The spring with which a slab holds a core against the basement's perimeter, as a first estimate."""
    work = Working(E_c=ec_mpa, t=thickness_mm, b=width_m, L=length_m, k_r=restraint_mn_m or 0)
    stiffness = work.step(
        "k_s", "E_c * t * b / (1000 * L)", "MN/m", "Axial stiffness of the slab", "Arup 2.7"
    )
    if restraint_mn_m:
        stiffness = work.step("k", "1 / (1/k_s + 1/k_r)", "MN/m", "In series with the restraint")
    return SlabSpring(stiffness, working=work)


@dataclass(frozen=True)
class DeepBeam(Result):
    as_mm2: Annotated[float, Out("A_s", "Bars in the tie, besides those for shear", decimals=0)]
    tie_kn: Annotated[float, Out("T", "Force in the tie")]
    lever_arm_m: Annotated[float, Out("z", "Lever arm")]
    moment_knm: Annotated[float, Out("M", "Moment at mid-span")]
    reaction_kn: Annotated[float, Out("R", "Reaction at each side")]
    strut_kn: Annotated[float, Out("C", "Force in each strut")]


@calculation("Deep beam over an opening", ARUP)
def deep_beam(
    span_m: Annotated[float, Number("L_e", "Effective span", 0.3, 50)],
    load_kn_m: Annotated[float, Number("q", "Design load from the wall above", 0, 1e5)],
    force_kn: Annotated[float, Number("F", "Design load at mid-span", 0, 1e6)] = 0.0,
    height_m: Annotated[float, Number("h", "Height of solid wall above the opening", 0.2, 1000)]
    | None = None,
    fyk_mpa: YieldStrength = 500,
    gamma_s: GammaS = GAMMA_S,
    *,
    annex: AnnexChoice = "EN",
    overrides: ConcreteOverrides = (),
) -> DeepBeam:
    """The tie under a wall that stands over an opening, with a lever arm of 0.6 times the span."""
    steel, factors = Steel(fyk_mpa), Factors.of(annex, overrides, gamma_s=gamma_s)
    work, clause = Working(L_e=span_m, q=load_kn_m, F=force_kn, f_yk=steel.fyk_mpa), "Arup 2.10.2"
    factors.take(work, "gamma_s")
    if height_m is not None and span_m >= 3 * height_m:
        raise InputError("height_m", "is a third of the span or less, so this is no deep beam.")
    work.given(h=height_m or 0)
    moment = work.step("M", "q * L_e**2 / 8 + F * L_e / 4", "kNm", "Moment at mid-span")
    arm = work.step("z", "0.6 * min(L_e, h)" if height_m else "0.6 * L_e", "m", "Lever arm", clause)
    tie = work.step("T", "M / z", "kN", "Force in the tie", clause)
    work.assume("All of the tie's bars are anchored at both ends.")
    if height_m is None:
        work.assume("The solid wall above the opening is at least as high as the span.")
    return DeepBeam(
        work.step("A_s", "1000 * T * gamma_s / f_yk", "mm²", "Bars in the tie", clause),
        tie,
        arm,
        moment,
        work.step("R", "(q * L_e + F) / 2", "kN", "Reaction at each side"),
        work.step("C", "sqrt(R**2 + T**2)", "kN", "Force in each strut"),
        working=work,
    )


@dataclass(frozen=True)
class CrackedStiffness(Result):
    factor: Annotated[float, Out("c", "Factor on the bending stiffness")]
    e_bending_mpa: Annotated[float, Out("E_b", "Modulus for bending", decimals=0)]
    g_mpa: Annotated[float, Out("G", "Modulus for shear", decimals=0)]


@calculation("Cracked stiffness", ARUP)
def cracked_stiffness(
    member: Annotated[str, Choice("", "Kind of member", list(CRACKED_FACTORS), aliases={"lintel": "beam"})],
    ec_mpa: ConcreteModulus,
    factor: Annotated[float, Number("c", "Your own factor", *STIFFNESS_FACTOR_RANGE)] | None = None,
) -> CrackedStiffness:
    """Blanket factors on the stiffness of the gross section, from FEMA 356.

    A column's load is high from 0.5·A·f_c, and low up to 0.3·A·f_c.
    """
    work, clause = Working(E_c=ec_mpa), "Arup 6.3"
    work.assume("FEMA 356 gives these factors for seismic analysis. Under wind, use them as a lower bound.")
    return CrackedStiffness(
        work.record(
            "c", factor or CRACKED_FACTORS[member], "", f"Factor: {member}", "given" if factor else clause
        ),
        work.step("E_b", "c * E_c", "N/mm²", "Modulus for bending", clause),
        work.step("G", "0.4 * E_c", "N/mm²", "Modulus for shear", clause),
        working=work,
    )
