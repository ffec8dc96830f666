"""Shear along the interface between two concretes: EN 1992-1-1, 6.2.5 of 2004 and 8.2.6 of 2023."""

from dataclasses import dataclass
from typing import Annotated

from precast.calculation import Choice, Flag, InputError, Number, Out, Result, Working, calculation
from precast.calculation.references import EN_1992, EN_1992_2023
from precast.model import Concrete, Factors, Steel
from precast.model.annex_arguments import (
    ALPHA_CC,
    GAMMA_C,
    GAMMA_S,
    AlphaCC,
    AnnexChoice,
    ConcreteOverrides,
    GammaC,
    GammaS,
)
from precast.model.bars import PER_METRE, AreaOrBars, GivenBars, record_area
from precast.model.concrete import ConcreteClass
from precast.model.steel import YieldStrength

# Adhesion and friction factors by edition. Second-hand, so `c` and `mu` override them.
SURFACE_FACTORS = {
    2004: {"very smooth": (0.025, 0.5), "smooth": (0.20, 0.6), "rough": (0.40, 0.7), "indented": (0.50, 0.9)},
    2023: {
        "very smooth": (0.01, 0.5),
        "smooth": (0.08, 0.6),
        "rough": (0.15, 0.7),
        "very rough": (0.19, 0.9),
        "indented": (0.37, 0.9),
    },
}
CLAUSES = {2004: "EN 1992-1-1 6.2.5", 2023: "EN 1992-1-1:2023 8.2.6"}
EQUATIONS = {2004: "EN 1992-1-1 (6.25)", 2023: "EN 1992-1-1:2023 (8.76)"}

Surface = Annotated[
    str, Choice("", "Surface of the joint", list(SURFACE_FACTORS[2023]), aliases={"keyed": "indented"})
]
NormalStress = Annotated[float, Number("sigma_n", "Stress across the joint, compression positive", -20, 60)]
_RATIO = ("rho", "Area of the bars that cross the joint over its area", 0, 0.1)
SteelRatio = Annotated[float, Number(*_RATIO, usual=(0, 0.04))]
RatioOrBars = Annotated[GivenBars, AreaOrBars(*_RATIO, usual=(0, 0.04), bars="spaced")]
"""Where the joint's width is known."""
BarAngle = Annotated[float, Number("alpha", "Angle of the bars to the joint (2004: 45 to 90)", 35, 135)]
Adhesion = Annotated[bool, Flag("", "Count the adhesion")]
Edition = Annotated[int, Choice("", "Edition of EN 1992-1-1", [2004, 2023])]
DesignStrength = Annotated[float, Number("f_cd", "Design compressive strength, if not from the class", 4, 90)]
Dynamic = Annotated[bool, Flag("", "Fatigue or dynamic load")]
AdhesionFactor = Annotated[float, Number("c", "Adhesion factor, if not from the surface", 0, 1)]
CapStress = Annotated[bool, Flag("", "Count a compression above 0.6 f_cd as that much")]
FrictionFactor = Annotated[float, Number("mu", "Friction factor, if not from the surface", 0.1, 1.5)]


@dataclass(frozen=True)
class InterfaceResistance(Result):
    v_rdi_mpa: Annotated[float, Out("v_Rdi", "Design shear resistance", decimals=3)]
    adhesion_mpa: Annotated[float, Out("v_c", "Share of the adhesion", decimals=3)]
    friction_mpa: Annotated[float, Out("v_f", "Share of the friction", decimals=3)]
    steel_mpa: Annotated[float, Out("v_s", "Share of the bars", decimals=3)]
    v_max_mpa: Annotated[float, Out("v_max", "Upper limit from crushing", decimals=3)]


@calculation("Shear resistance of a joint", EN_1992, EN_1992_2023)
def v_rdi(
    concrete: ConcreteClass,
    surface: Surface,
    sigma_n_mpa: NormalStress,
    rho: SteelRatio,
    fyk_mpa: YieldStrength = 500,
    alpha_deg: BarAngle = 90,
    adhesion: Adhesion = True,
    edition: Edition = 2004,
    fcd_mpa: DesignStrength | None = None,
    dynamic: Dynamic = False,
    c: AdhesionFactor | None = None,
    mu: FrictionFactor | None = None,
    gamma_c: GammaC = GAMMA_C,
    gamma_s: GammaS = GAMMA_S,
    alpha_cc: AlphaCC = ALPHA_CC,
    cap_stress: CapStress = False,
    *,
    annex: AnnexChoice = "EN",
    overrides: ConcreteOverrides = (),
) -> InterfaceResistance:
    """Design shear resistance of the interface between concretes cast at different times.

    Tension across the joint removes the adhesion. In the 2004 edition it also counts against the
    bars; in the 2023 edition it does not. Compression above 0.6 f_cd is outside the 2004 clause, and
    is refused unless cap_stress is set. A dynamic load halves the adhesion (2004) or removes it (2023).
    """
    mix, steel = Concrete(concrete), Steel(fyk_mpa)
    factors = Factors.of(annex, overrides, gamma_c=gamma_c, gamma_s=gamma_s, alpha_cc=alpha_cc)
    _refuse_outside_scope(surface, alpha_deg, edition)
    clause, equation = CLAUSES[edition], EQUATIONS[edition]
    work = Working(sigma_n=sigma_n_mpa, rho=rho, alpha=alpha_deg)
    work.assume("The bars that cross the joint are fully anchored on both sides.")
    mix.record_fck(work)
    _record_design_strength(work, mix, factors, edition, fcd_mpa)
    steel.record_fyd(work, factors)
    for symbol, name, given, tabulated in zip(
        ("c", "mu"), ("Adhesion", "Friction"), (c, mu), SURFACE_FACTORS[edition][surface], strict=True
    ):
        if given is None:
            work.record(symbol, tabulated, "", f"{name} factor, {surface}", clause)
        else:
            work.record(symbol, given, "", f"{name} factor", "given")

    _record_adhesion(work, mix, factors, edition, adhesion, dynamic)
    _record_friction(work, edition, cap_stress)
    work.step("v_s", "rho * f_yd * (mu*sind(alpha) + cosd(alpha))", "N/mm²", "Bars", equation)
    if edition == 2004:
        reduction = factors.annex.fill("{nu_factor} * (1 - f_ck/250)", work)
        work.step("nu", reduction, "", "Strength reduction factor", "EN 1992-1-1 (6.6N)")
    limit = "0.5 * nu * f_cd" if edition == 2004 else "0.3*f_cd + rho*f_yd*cosd(alpha)"
    work.step("v_max", limit, "N/mm²", "Upper limit from crushing", equation)
    resistance = work.step(
        "v_Rdi", "max(0, min(v_c + v_f + v_s, v_max))", "N/mm²", "Design shear resistance", equation
    )
    return InterfaceResistance(
        resistance, work["v_c"], work["v_f"], work["v_s"], max(0.0, work["v_max"]), working=work
    )


def record_ratio(work: Working, rho: GivenBars, width_mm: float) -> float:
    """The ratio of bars, in steps where their spacing is given."""
    if isinstance(rho, int | float):
        work.given(rho=rho)
        return rho
    work.given(b_i=width_mm)
    record_area(work, "a_s", rho, PER_METRE)
    return work.step("rho", "a_s / (1000 * b_i)", "", "Ratio of the bars that cross the joint")


def _refuse_outside_scope(surface: str, alpha_deg: float, edition: int) -> None:
    if surface not in SURFACE_FACTORS[edition]:
        known = ", ".join(SURFACE_FACTORS[edition])
        raise InputError("surface", f'got "{surface}", which the {edition} edition lacks; expected {known}.')
    low = 45 if edition == 2004 else 35
    high = 90 if edition == 2004 or surface == "very smooth" else 135
    if not low <= alpha_deg <= high:
        raise InputError("alpha_deg", f"got {alpha_deg:g}°; {CLAUSES[edition]} allows {low} to {high}° here.")


def _record_design_strength(
    work: Working, concrete: Concrete, factors: Factors, edition: int, fcd_mpa: float | None
) -> float:
    if fcd_mpa is not None:
        if fcd_mpa > work["f_ck"]:
            raise InputError(
                "fcd_mpa", f"got {fcd_mpa:g} N/mm²; expected at most f_ck = {work['f_ck']:g} N/mm²."
            )
        return work.record("f_cd", fcd_mpa, "N/mm²", "Design compressive strength", "given")
    if edition == 2004:
        return concrete.record_fcd(work, factors)
    factors.take(work, "alpha_cc", "gamma_c")
    clause = "EN 1992-1-1:2023 5.1.6"
    work.assume("k_tc is taken as alpha_cc. It is 0.85 where the design load may come within three months.")
    work.step("eta_cc", "min(1, (40/f_ck)**(1/3))", "", "Brittleness factor", clause)
    work.record("k_tc", work["alpha_cc"], "", "Factor for sustained load, from alpha_cc", clause)
    return work.step("f_cd", "eta_cc * k_tc * f_ck / gamma_c", "N/mm²", "Design compressive strength", clause)


def _record_adhesion(
    work: Working, concrete: Concrete, factors: Factors, edition: int, adhesion: bool, dynamic: bool
) -> None:
    clause = CLAUSES[edition]
    if not adhesion:
        work.record("v_c", 0, "N/mm²", "Adhesion is not counted", "given")
    elif work["sigma_n"] < 0:
        work.record("v_c", 0, "N/mm²", "No adhesion under tension", clause)
    elif edition == 2004:
        concrete.record_fctd(work, factors)
        description = "Adhesion, halved for dynamic load" if dynamic else "Adhesion"
        work.step("v_c", "c * f_ctd / 2" if dynamic else "c * f_ctd", "N/mm²", description, clause)
    elif dynamic:
        work.record("v_c", 0, "N/mm²", "No adhesion under dynamic load", "on the safe side")
    else:
        factors.take(work, "gamma_c")
        work.step("v_c", "c * sqrt(f_ck) / gamma_c", "N/mm²", "Adhesion", EQUATIONS[edition])


def _record_friction(work: Working, edition: int, cap_stress: bool) -> None:
    clause, stress, highest = CLAUSES[edition], work["sigma_n"], 0.6 * work["f_cd"]
    if stress > highest * (1 + 1e-12):
        limit = f"0.6·f_cd = {highest:.4g} N/mm²"
        if edition == 2004 and not cap_stress:
            raise InputError("sigma_n_mpa", f"got {stress:g} N/mm²; {clause} holds up to {limit}.")
        work.warn(f"The compression across the joint is above {limit}; only that much is counted.")
        work.step("v_f", "mu * 0.6 * f_cd", "N/mm²", "Friction, at the highest stress allowed", clause)
    elif stress < 0 and edition == 2023:
        work.warn("The 2023 edition does not set tension against the bars: add bars for it, on top of rho.")
        work.record("v_f", 0, "N/mm²", "No friction under tension", clause)
    else:
        work.step("v_f", "mu * sigma_n", "N/mm²", "Friction", EQUATIONS[edition])
    if -stress > work.value_of("rho * f_yd * sind(alpha)"):
        work.warn("The tension across the joint is more than its bars can carry.")
