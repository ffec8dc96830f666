"""The shear check of a joint, and the bars that it needs."""

from dataclasses import dataclass
from functools import partial
from typing import Annotated

from precast.calculation import Number, Out, OutTable, Plot, Result, Series, Table, Working, calculation
from precast.calculation.references import EN_1992, EN_1992_2023
from precast.joints.interface import (
    CLAUSES,
    Adhesion,
    AdhesionFactor,
    BarAngle,
    CapStress,
    DesignStrength,
    Dynamic,
    Edition,
    FrictionFactor,
    NormalStress,
    RatioOrBars,
    Surface,
    record_ratio,
    v_rdi,
)
from precast.model import Factors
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
from precast.model.concrete import ConcreteClass
from precast.model.steel import YieldStrength

_MOST_PRACTICAL_RATIO = 0.04

ShearForce = Annotated[float, Number("V_Ed", "Design shear force along the joint", -1e6, 1e6)]
JointLength = Annotated[float, Number("z", "Length of the joint, or the lever arm", 50, 200_000)]
JointWidth = Annotated[float, Number("b_i", "Width of the joint", 20, 5000)]
ForceShare = Annotated[float, Number("beta", "Share of the force that crosses the joint", 0, 1)]


@dataclass(frozen=True)
class InterfaceStress(Result):
    v_edi_mpa: Annotated[float, Out("v_Edi", "Design shear stress", decimals=3)]


@calculation("Shear stress in a joint", EN_1992)
def v_edi(
    shear_kn: ShearForce, length_mm: JointLength, width_mm: JointWidth, beta: ForceShare = 1.0
) -> InterfaceStress:
    """Design shear stress in the interface, from the size of the shear force."""
    work = Working(V_Ed=shear_kn, z=length_mm, b_i=width_mm, beta=beta)
    expression = "beta * abs(V_Ed) * 1000 / (z * b_i)"
    return InterfaceStress(
        work.step("v_Edi", expression, "N/mm²", "Design shear stress", "EN 1992-1-1 (6.24)"), working=work
    )


@dataclass(frozen=True)
class JointCheck(Result):
    unity: Annotated[float, Out("UC", "Unity")]
    v_edi_mpa: Annotated[float, Out("v_Edi", "Design shear stress", decimals=3)]
    v_rdi_mpa: Annotated[float, Out("v_Rdi", "Design shear resistance", decimals=3)]
    rho_required: Annotated[float | None, Out("rho_req", "Least ratio of bars for the shear", decimals=5)]
    as_required_mm2_m: Annotated[float | None, Out("A_s_req", "The same, per metre of joint")]
    curve: Annotated[
        Table,
        OutTable(
            "Resistance against the stress across the joint",
            sigma_n_mpa=Out("sigma_n", "Stress across the joint"),
            v_rdi_mpa=Out("v_Rdi", "Shear stress"),
        ),
    ]
    design_point: Annotated[
        Table,
        OutTable(
            "Design stresses",
            sigma_n_mpa=Out("sigma_n", "Stress across the joint"),
            v_edi_mpa=Out("v_Edi", "Shear stress"),
        ),
    ]


_RESISTANCE = Plot(
    "resistance",
    "Resistance against the stress across the joint",
    [
        Series("curve", "sigma_n_mpa", "v_rdi_mpa", "Resistance"),
        Series("design_point", "sigma_n_mpa", "v_edi_mpa", "Design stress", "points"),
    ],
)


@calculation("Shear check of a joint", EN_1992, EN_1992_2023, plots=[_RESISTANCE])
def joint_check(
    shear_kn: ShearForce,
    length_mm: JointLength,
    width_mm: JointWidth,
    concrete: ConcreteClass,
    surface: Surface,
    sigma_n_mpa: NormalStress,
    rho: RatioOrBars,
    fyk_mpa: YieldStrength = 500,
    alpha_deg: BarAngle = 90,
    adhesion: Adhesion = True,
    edition: Edition = 2004,
    dynamic: Dynamic = False,
    beta: ForceShare = 1.0,
    c: AdhesionFactor | None = None,
    mu: FrictionFactor | None = None,
    gamma_c: GammaC = GAMMA_C,
    gamma_s: GammaS = GAMMA_S,
    alpha_cc: AlphaCC = ALPHA_CC,
    fcd_mpa: DesignStrength | None = None,
    cap_stress: CapStress = False,
    *,
    annex: AnnexChoice = "EN",
    overrides: ConcreteOverrides = (),
) -> JointCheck:
    """The shear stress in a joint against its resistance, and the reinforcement that it needs.

    Where no amount of bars is enough, the reinforcement required does not apply and a warning says why.
    """
    factors = Factors.of(annex, overrides, gamma_c=gamma_c, gamma_s=gamma_s, alpha_cc=alpha_cc)
    work = Working(alpha=alpha_deg, b_i=width_mm)
    resistance_at = partial(
        v_rdi,
        concrete,
        surface,
        rho=record_ratio(work, rho, width_mm),
        fyk_mpa=fyk_mpa,
        alpha_deg=alpha_deg,
        adhesion=adhesion,
        edition=edition,
        fcd_mpa=fcd_mpa,
        dynamic=dynamic,
        c=c,
        mu=mu,
        cap_stress=cap_stress,
        annex=factors.annex,
    )
    work.include(v_edi(shear_kn, length_mm, width_mm, beta))
    work.include(resistance_at(sigma_n_mpa))
    unity = work.check("Shear along the joint", work["v_Edi"], work["v_Rdi"], "N/mm²", CLAUSES[edition])
    rho_required = _record_required_ratio(work, edition)
    area = None
    if rho_required is not None:
        area = work.step("A_s_req", "rho_req * b_i * 1000", "mm²/m", "Bars required per metre")
        if rho_required > _MOST_PRACTICAL_RATIO:
            work.warn("The bars required are more than 4% of the joint: make it larger or rougher.")

    if sigma_n_mpa < 0:
        # With no shear, or in the 2023 edition, the shear check passes a joint that is pulled apart.
        ties = work.step("sigma_Rd", "rho * f_yd * sind(alpha)", "N/mm²", "Tension that the bars carry")
        unity = max(unity, work.check("Tension across the joint", -sigma_n_mpa, ties, "N/mm²", "equilibrium"))

    low, high = min(-2.0, sigma_n_mpa), max(0.6 * work["f_cd"], sigma_n_mpa)
    # The pair at zero shows the jump where the adhesion goes.
    stresses = sorted([low + (high - low) * at / 40 for at in range(41)] + [-1e-9, 0.0])
    return JointCheck(
        unity,
        work["v_Edi"],
        work["v_Rdi"],
        rho_required,
        area,
        curve=Table(
            sigma_n_mpa=stresses, v_rdi_mpa=[float(resistance_at(min(stress, 60))) for stress in stresses]
        ),
        design_point=Table(sigma_n_mpa=[sigma_n_mpa], v_edi_mpa=[work["v_Edi"]]),
        working=work,
    )


def _record_required_ratio(work: Working, edition: int) -> float | None:
    """The least ratio that satisfies both the sum of the shares and the limit from crushing."""
    clause, description = CLAUSES[edition], "Least ratio of bars"
    if work["v_Edi"] == 0:
        return work.record("rho_req", 0, "", f"{description}, with no shear", clause)
    gain = work.step(
        "k_s", "f_yd * (mu*sind(alpha) + cosd(alpha))", "N/mm²", "Gain per unit ratio of bars", clause
    )
    shortfall = work["v_Edi"] - work["v_c"] - work["v_f"]
    if shortfall > 0 and gain <= 0:
        work.warn("Bars at this angle add no resistance: no amount of them is enough.")
        return None
    needed = "max(0, (v_Edi - v_c - v_f) / k_s)" if gain > 0 else "0"
    # In the 2023 edition the limit moves with the bars, unless they are square to the joint.
    limit_gain = work.value_of("f_yd * cosd(alpha)") if edition == 2023 else 0
    if limit_gain > 0:
        needed = f"max({needed}, (v_Edi - 0.3*f_cd) / (f_yd*cosd(alpha)))"
    elif work["v_Edi"] > work["v_max"] + (work.value_of(needed) - work["rho"]) * limit_gain:
        work.warn("The shear stress is above the limit from crushing: no amount of bars is enough.")
        return None
    return work.step("rho_req", needed, "", description, clause)
