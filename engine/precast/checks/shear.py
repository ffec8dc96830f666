"""Shear in a rectangular section with or without vertical stirrups: EN 1992-1-1, 6.2.2 and 6.2.3."""

from dataclasses import dataclass
from typing import Annotated

from precast.calculation import InputError, Number, Out, Result, Working, calculation
from precast.calculation.references import EN_1992
from precast.checks.formulas import (
    AxialForce,
    Formula,
    SectionHeight,
    SectionWidth,
    ShearForce,
    Stirrups,
    bars_across,
    record_all,
    record_strengths,
)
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

_PLAIN, _STRUTS = "EN 1992-1-1 6.2.2", "EN 1992-1-1 6.2.3"
CONCRETE_SHEAR = (
    Formula("k", "min(1 + sqrt(200/d), 2)", "", "Size factor", _PLAIN),
    Formula("rho_l", "min(A_sl / (b*d), 0.02)", "", "Ratio of the tension bars", _PLAIN),
    Formula("sigma_cp", "min(N_Ed * 1000 / (b*h), 0.2*f_cd)", "N/mm²", "Axial stress", _PLAIN),
    Formula(
        "v_min", "{v_min_factor} * k**1.5 * sqrt(f_ck)", "N/mm²", "Least shear strength", "EN 1992-1-1 (6.3N)"
    ),
    Formula(
        "v_c",
        "{c_rdc}/gamma_c * k * (100*rho_l*f_ck)**(1/3)",
        "N/mm²",
        "Shear strength from the bars",
        _PLAIN,
    ),
    Formula("nu", "{nu_factor} * (1 - f_ck/250)", "", "Strength reduction factor", "EN 1992-1-1 (6.6N)"),
    Formula(
        "V_Rd_c",
        "max(0, min(max(v_c, v_min) + {k1_shear}*sigma_cp, 0.5*nu*f_cd)) * b * d / 1000",
        "kN",
        "Resistance without stirrups",
        "EN 1992-1-1 (6.2), (6.5)",
    ),
)
TRUSS_SHEAR = (
    Formula(
        "V_Rd_s",
        "a_sw * 0.9*d * f_yd * cot_theta / 10**6",
        "kN",
        "Resistance of the stirrups",
        "EN 1992-1-1 (6.8)",
    ),
    Formula(
        "V_Rd_max",
        "b * 0.9*d * nu * f_cd / (cot_theta + 1/cot_theta) / 1000",
        "kN",
        "Resistance of the struts",
        "EN 1992-1-1 (6.9)",
    ),
    Formula("V_Rd", "max(V_Rd_c, min(V_Rd_s, V_Rd_max))", "kN", "Shear resistance", "EN 1992-1-1 6.2.1"),
)
SHEAR_CHECK = "Shear"

StrutAngle = Annotated[float, Number("cot_theta", "cot θ of the struts (if blank, the best)", 1, 2.5)]


@dataclass(frozen=True)
class ShearCheck(Result):
    unity: Annotated[float, Out("UC", "Unity")]
    v_rd_kn: Annotated[float, Out("V_Rd", "Shear resistance")]
    v_rdc_kn: Annotated[float, Out("V_Rd_c", "Resistance without stirrups")]
    v_rds_kn: Annotated[float, Out("V_Rd_s", "Resistance of the stirrups")]
    v_rdmax_kn: Annotated[float, Out("V_Rd_max", "Resistance of the struts")]
    v_ed_mpa: Annotated[float, Out("v_Ed", "Shear stress over b·d")]
    v_min_mpa: Annotated[float, Out("v_min", "Least shear strength")]
    v_rdmax_mpa: Annotated[float, Out("v_Rd_max", "Resistance of the struts over b·d")]
    cot_theta: Annotated[float, Out("cot_theta", "Strut angle used")]
    stirrups_required_mm2_m: Annotated[float | None, Out("a_sw_req", "Least stirrups that carry the force")]


def best_angle(annex: Annex) -> Formula:
    least = "1" if annex["cot_theta_min"] == 1 else "{cot_theta_min}**2"
    expression = f"min(sqrt(max(1000 * b * nu * f_cd / (a_sw * f_yd) - 1, {least})), {{cot_theta_max}})"
    return Formula("cot_theta", expression, "", "Strut angle that gives the most", "EN 1992-1-1 (6.7N)")


def _admit_angle(work: Working, annex: Annex, cot_theta: float | None) -> None:
    least, most = annex.take(work, "cot_theta_min"), annex.take(work, "cot_theta_max")
    if least > most:
        raise InputError("overrides", "make cot_theta_min larger than cot_theta_max.")
    if cot_theta is not None and not least <= cot_theta <= most:
        raise InputError("cot_theta", f"got {cot_theta:g}; the annex allows {least:g} to {most:g}.")


def record_shear(work: Working, annex: Annex, cot_theta: float | None = None) -> float:
    """Adds the check to a working with V_Ed, N_Ed, b, h, d, A_sl, a_sw, f_ck, f_cd, f_yd and gamma_c."""
    record_all(work, CONCRETE_SHEAR, annex)
    _admit_angle(work, annex, cot_theta)
    if cot_theta is not None:
        work.record("cot_theta", cot_theta, "", "Strut angle", "given")
    elif work["a_sw"]:
        record_all(work, [best_angle(annex)], annex)
    else:
        steepest = work["cot_theta_min"]
        description = "Strut angle of 45°" if steepest == 1 else "Steepest strut"
        work.record("cot_theta", steepest, "", f"{description}, with no stirrups", _STRUTS)
    record_all(work, TRUSS_SHEAR)
    if work["V_Rd"] > work["V_Rd_c"]:
        work.assume("The tension bars also take the force that the shear truss adds (EN 1992-1-1 6.2.3(7)).")
        if work.value_of(annex.fill("a_sw / (1000 * b) - {links_min_factor} * sqrt(f_ck) / f_yk", work)) < 0:
            work.warn("The stirrups are fewer than the least of EN 1992-1-1 9.2.2(5).")
    return work.check(SHEAR_CHECK, abs(work["V_Ed"]), work["V_Rd"], "kN", "EN 1992-1-1 6.2")


def record_required_stirrups(work: Working, annex: Annex, cot_theta: float | None) -> float | None:
    description = "Least stirrups that carry the force"
    if abs(work["V_Ed"]) <= work["V_Rd_c"]:
        return work.record("a_sw_req", 0, "mm²/m", "No stirrups are needed for strength", "EN 1992-1-1 6.2.1")
    struts = "b * 0.9*d * nu * f_cd / (1000 * max(abs(V_Ed), 0.001))"
    steepest = cot_theta or annex["cot_theta_min"]
    if work.value_of(struts) < steepest + 1 / steepest:
        work.warn("The shear force crushes the struts: no amount of stirrups is enough.")
        return None
    work.given(cot_req=steepest)
    if cot_theta is None:
        work.step("k_V", struts, "", "Highest cot θ + tan θ that the struts allow", _STRUTS)
        flattest = annex.fill("min((k_V + sqrt(k_V**2 - 4)) / 2, {cot_theta_max})", work)
        work.step("cot_req", flattest, "", "Flattest strut", _STRUTS)
    return work.step(
        "a_sw_req", "abs(V_Ed) * 10**6 / (0.9*d * f_yd * cot_req)", "mm²/m", description, _STRUTS
    )


@calculation("Shear check of a member", EN_1992)
def member_shear(
    v_kn: ShearForce,
    width_mm: SectionWidth,
    d_mm: Annotated[float, Number("d", "Effective depth", 30, 50_000)],
    concrete: ConcreteClass,
    asl_mm2: Annotated[GivenBars, bars_across("A_sl", "Area of the anchored tension bars")] = 0,
    stirrups_mm2_m: Stirrups = 0,
    cot_theta: StrutAngle | None = None,
    n_kn: AxialForce = 0,
    height_mm: SectionHeight | None = None,
    fyk_mpa: YieldStrength = 500,
    gamma_c: GammaC = GAMMA_C,
    gamma_s: GammaS = GAMMA_S,
    alpha_cc: AlphaCC = ALPHA_CC,
    *,
    annex: AnnexChoice = "EN",
    overrides: ConcreteOverrides = (),
) -> ShearCheck:
    """Shear resistance of a rectangular section with or without vertical stirrups, and those it needs."""
    mix, steel = Concrete(concrete), Steel(fyk_mpa)
    factors = Factors.of(annex, overrides, gamma_c=gamma_c, gamma_s=gamma_s, alpha_cc=alpha_cc)
    if height_mm is None and n_kn:
        raise InputError("height_mm", "is blank; the stress from n_kn needs it.")
    if height_mm is not None and height_mm < d_mm:
        raise InputError("d_mm", f"got {d_mm:g} mm; expected at most height_mm = {height_mm:g} mm.")
    work = Working(V_Ed=v_kn, N_Ed=n_kn, b=width_mm, d=d_mm, h=height_mm or d_mm)
    record_area(work, "A_sl", asl_mm2)
    record_area(work, "a_sw", stirrups_mm2_m, PER_METRE)
    record_strengths(work, mix, steel, factors)
    return ShearCheck(
        record_shear(work, factors.annex, cot_theta),
        work["V_Rd"],
        work["V_Rd_c"],
        work["V_Rd_s"],
        work["V_Rd_max"],
        work.step("v_Ed", "abs(V_Ed) * 1000 / (b*d)", "N/mm²", "Shear stress"),
        work["v_min"],
        work.step("v_Rd_max", "V_Rd_max * 1000 / (b*d)", "N/mm²", "Resistance of the struts, as a stress"),
        work["cot_theta"],
        record_required_stirrups(work, factors.annex, cot_theta),
        working=work,
    )
