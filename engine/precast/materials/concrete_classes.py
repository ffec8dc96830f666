"""The properties of a concrete."""

from dataclasses import dataclass
from typing import Annotated

from precast import model
from precast.calculation import Out, Result, Working, calculation
from precast.calculation.references import EN_1992
from precast.model.annex_arguments import ALPHA_CC, GAMMA_C, AlphaCC, AnnexChoice, ConcreteOverrides, GammaC
from precast.model.concrete import ConcreteClass


@dataclass(frozen=True)
class Concrete(Result):
    fck_mpa: Annotated[float, Out("f_ck", "Characteristic cylinder strength")]
    fctm_mpa: Annotated[float, Out("f_ctm", "Mean tensile strength")]
    ecm_mpa: Annotated[float, Out("E_cm", "Secant modulus of elasticity", decimals=0)]
    fcm_mpa: Annotated[float, Out("f_cm", "Mean cylinder strength")]
    fctk_mpa: Annotated[float, Out("f_ctk", "Tensile strength, 5% fractile")]
    fcd_mpa: Annotated[float, Out("f_cd", "Design compressive strength")]
    fctd_mpa: Annotated[float, Out("f_ctd", "Design tensile strength")]
    eps_c1: Annotated[float, Out("epsilon_c1", "Strain at the peak stress", decimals=5)]
    eps_cu1: Annotated[float, Out("epsilon_cu1", "Ultimate strain, non-linear analysis", decimals=5)]
    eps_c2: Annotated[float, Out("epsilon_c2", "Strain at the top of the parabola", decimals=5)]
    eps_cu2: Annotated[float, Out("epsilon_cu2", "Ultimate strain, section design", decimals=5)]
    exponent: Annotated[float, Out("n", "Exponent of the parabola")]


@calculation("Concrete properties", EN_1992)
def concrete(
    concrete: ConcreteClass,
    gamma_c: GammaC = GAMMA_C,
    alpha_cc: AlphaCC = ALPHA_CC,
    *,
    annex: AnnexChoice = "EN",
    overrides: ConcreteOverrides = (),
) -> Concrete:
    """Strengths, modulus and strains of any concrete from C12/15 to C90/105.

    The values come from the formulas of table 3.1, not from its rounded entries.
    """
    mix, factors = (
        model.Concrete(concrete),
        model.Factors.of(annex, overrides, gamma_c=gamma_c, alpha_cc=alpha_cc),
    )
    work = Working()
    return Concrete(
        fck_mpa=mix.record_fck(work),
        fcm_mpa=mix.record(work, "f_cm"),
        fcd_mpa=mix.record_fcd(work, factors),
        fctd_mpa=mix.record_fctd(work, factors),
        fctm_mpa=work["f_ctm"],
        fctk_mpa=work["f_ctk"],
        ecm_mpa=mix.record(work, "E_cm"),
        eps_c1=mix.record(work, "epsilon_c1"),
        eps_cu1=mix.record(work, "epsilon_cu1"),
        eps_c2=mix.record(work, "epsilon_c2"),
        eps_cu2=mix.record(work, "epsilon_cu2"),
        exponent=mix.record(work, "n"),
        working=work,
    )
