"""A lintel in bending and shear: the bars that it needs, and the most that it may have."""

from dataclasses import dataclass
from typing import Annotated

from precast.calculation import Choice, InputError, Number, Out, Result, Working, calculation
from precast.calculation.references import EN_1992, ODIJK
from precast.checks.compression import admit_bars
from precast.checks.formulas import (
    SectionHeight,
    SectionWidth,
    ShearForce,
    Stirrups,
    bars_across,
    record_strengths,
)
from precast.checks.shear import StrutAngle, record_required_stirrups, record_shear
from precast.model import Annex, Concrete, Factors, Steel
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
from precast.model.bars import PER_METRE, GivenBars, record_area
from precast.model.concrete import ConcreteClass
from precast.model.steel import YieldStrength

_BENDING, _LIMITS = "EN 1992-1-1 6.1", "EN 1992-1-1 9.2.1.1"


@dataclass(frozen=True)
class LintelCheck(Result):
    unity: Annotated[float, Out("UC", "Governing unity")]
    as_required_mm2: Annotated[float | None, Out("A_s_req", "Tension bars that the moment needs")]
    as_min_mm2: Annotated[float, Out("A_s_min", "Least tension bars")]
    as_max_mm2: Annotated[float, Out("A_s_max", "Most tension bars")]
    rho_max_pct: Annotated[float, Out("rho_max", "The same, as a share of b·d", decimals=2)]
    m_rd_knm: Annotated[float | None, Out("M_Rd", "Resistance with the bars given")]
    m_max_knm: Annotated[float, Out("M_Rd_max", "Resistance with the most bars")]
    v_rd_kn: Annotated[float, Out("V_Rd", "Shear resistance")]
    stirrups_required_mm2_m: Annotated[float | None, Out("a_sw_req", "Least stirrups that carry the force")]


@calculation("Lintel check", EN_1992, ODIJK)
def lintel_check(
    m_knm: Annotated[float, Number("M_Ed", "Design moment, of either sign", -1e8, 1e8)],
    v_kn: ShearForce,
    width_mm: SectionWidth,
    height_mm: SectionHeight,
    d_mm: Annotated[float, Number("d", "Effective depth", 30, 50_000)],
    concrete: ConcreteClass,
    as_mm2: Annotated[GivenBars, bars_across("A_s", "Tension bars (if blank, those needed)", or_zero=False)]
    | None = None,
    stirrups_mm2_m: Stirrups = 0,
    annex: AnnexChoice = "EN",
    lever_arm: Annotated[str, Choice("", "Lever arm for bending", ["stress block", "0.9d"])] = "stress block",
    cot_theta: StrutAngle | None = None,
    rho_max: Annotated[float, Number("rho_max", "Highest ratio of bars, if not the annex's", 0.002, 0.04)]
    | None = None,
    fyk_mpa: YieldStrength = 500,
    gamma_c: GammaC = GAMMA_C,
    gamma_s: GammaS = GAMMA_S,
    alpha_cc: AlphaCC = ALPHA_CC,
    *,
    overrides: ConcreteOverrides = (),
) -> LintelCheck:
    """Bending, least and most reinforcement, and shear of a rectangular lintel with no axial force.

    Without `as_mm2`, the moment is checked against that of the most bars allowed.
    """
    mix, steel = Concrete(concrete), Steel(fyk_mpa)
    factors = Factors.of(annex, overrides, gamma_c=gamma_c, gamma_s=gamma_s, alpha_cc=alpha_cc)
    if d_mm >= height_mm:
        raise InputError("d_mm", f"got {d_mm:g} mm; expected less than height_mm = {height_mm:g} mm.")
    work = Working(M_Ed=abs(m_knm), V_Ed=v_kn, N_Ed=0, b=width_mm, h=height_mm, d=d_mm)
    bars = None if as_mm2 is None else record_area(work, "A_s", as_mm2)
    record_area(work, "a_sw", stirrups_mm2_m, PER_METRE)
    work.assume(
        "Plane sections stay plane, which needs a span of three times the depth. No bars are in compression."
    )
    record_strengths(work, mix, steel, factors)
    _record_stress_block(work, mix)
    _record_limits(work, mix, factors.annex, rho_max)
    arm = "0.9 * d" if lever_arm == "0.9d" else "(d - beta * {0} * f_yd / (alpha * b * f_cd))"
    moment = "{0} * f_yd * " + arm + " / 10**6"
    work.step("M_Rd_max", moment.format("A_s_max"), "kNm", "Resistance with the most bars", _BENDING)
    required = _record_required_bars(work, lever_arm)
    resistance = None
    if bars is None:
        work.check("Bending, with the most bars", work["M_Ed"], work["M_Rd_max"], "kNm", _BENDING)
        work.given(A_sl=work["A_s_max"] if required is None else max(required, work["A_s_min"]))
    else:
        admit_bars(work, "as_mm2", bars, width_mm * height_mm, factors.annex)
        work.given(A_sl=bars)
        counted = "A_s" if bars <= work["A_s_max"] else "A_s_max"
        resistance = work.step("M_Rd", moment.format(counted), "kNm", "Bending resistance", _BENDING)
        work.check("Bending", work["M_Ed"], resistance, "kNm", _BENDING)
        work.check("Least reinforcement", work["A_s_min"], bars, "mm²", _LIMITS)
        work.check("Most reinforcement", bars, work["A_s_max"], "mm²", _LIMITS)
    if lever_arm == "0.9d" and work.value_of("beta * A_sl * f_yd / (alpha * b * f_cd) - 0.1*d") > 0:
        work.warn("With this much steel the lever arm is less than 0.9·d, so the bending result is unsafe.")
    record_shear(work, factors.annex, cot_theta)
    return LintelCheck(
        max(check.unity for check in work.checks),
        required,
        work["A_s_min"],
        work["A_s_max"],
        work.value_of("100 * A_s_max / (b*d)"),
        resistance,
        work["M_Rd_max"],
        work["V_Rd"],
        record_required_stirrups(work, factors.annex, cot_theta),
        working=work,
    )


def _record_stress_block(work: Working, concrete: Concrete) -> None:
    """The bilinear diagram of figure 3.4: its force is α·b·x·f_cd, at β·x from the edge."""
    concrete.record(work, "epsilon_c3")
    concrete.record(work, "epsilon_cu3")
    clause = "EN 1992-1-1 3.1.7(2)"
    work.step("alpha", "1 - epsilon_c3 / (2*epsilon_cu3)", "", "Fullness of the stress block", clause)
    work.step("beta", "(4*alpha**2 - 2*alpha + 1) / (6*alpha)", "", "Depth of its centroid over x", clause)


def _record_limits(work: Working, concrete: Concrete, annex: Annex, rho_max: float | None) -> None:
    concrete.record(work, "f_ctm")
    least = annex.fill("max({as_min_factor}*f_ctm/f_yk, {as_min_ratio}) * b * d", work)
    work.step("A_s_min", least, "mm²", "Least tension bars", _LIMITS)
    # A ratio of the user's own still needs bars that yield.
    margin = (
        1 if rho_max and not annex.is_given("yield_margin") else annex.use(work, "yield_margin").entry.value
    )
    strain = "f_yd/E_s" if margin == 1 else f"{margin} * f_yd/E_s"
    zone = f"d * epsilon_cu3 / (epsilon_cu3 + {strain})"
    source = annex.source("yield_margin") if annex.is_given("yield_margin") else f"{_BENDING}, {annex.name}"
    work.step("x_max", zone, "mm", "Deepest compression zone", source)
    work.given(rho_max=rho_max or 0)
    cap = "rho_max * b * d" if rho_max else annex.fill("{as_max_ratio} * b * h", work)
    work.step("A_s_max", f"min(alpha * b * x_max * f_cd / f_yd, {cap})", "mm²", "Most tension bars", _LIMITS)


def _record_required_bars(work: Working, lever_arm: str) -> float | None:
    if work["M_Ed"] > work["M_Rd_max"]:
        work.warn("The moment needs more than the most bars allowed: take a larger or stronger section.")
        return None
    if lever_arm == "0.9d":
        work.step("z", "0.9 * d", "mm", "Lever arm", "Odijk 10")
    else:
        arm = "d/2 * (1 + sqrt(1 - 4 * beta * M_Ed * 10**6 / (alpha * b * d**2 * f_cd)))"
        work.step("z", arm, "mm", "Lever arm", _BENDING)
    return work.step("A_s_req", "M_Ed * 10**6 / (f_yd * z)", "mm²", "Tension bars needed", _BENDING)
