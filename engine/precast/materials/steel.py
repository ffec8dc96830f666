"""The properties of a reinforcing steel."""

from dataclasses import dataclass
from typing import Annotated

from precast.calculation import Out, Result, Working, calculation
from precast.calculation.references import EN_1992
from precast.model import Factors, Steel
from precast.model.annex_arguments import GAMMA_S, AnnexChoice, ConcreteOverrides, GammaS
from precast.model.steel import ES_MPA, Grade


@dataclass(frozen=True)
class Reinforcement(Result):
    fyk_mpa: Annotated[float, Out("f_yk", "Characteristic yield strength")]
    fyd_mpa: Annotated[float, Out("f_yd", "Design yield strength")]
    es_mpa: Annotated[float, Out("E_s", "Modulus of elasticity", decimals=0)]
    ftk_mpa: Annotated[float, Out("f_tk", "Least tensile strength")]
    eps_yd: Annotated[float, Out("epsilon_yd", "Design yield strain", decimals=5)]
    eps_uk: Annotated[float, Out("epsilon_uk", "Least strain at the highest force")]


@calculation("Reinforcement properties", EN_1992)
def reinforcement(
    grade: Grade = "B500B",
    gamma_s: GammaS = GAMMA_S,
    *,
    annex: AnnexChoice = "EN",
    overrides: ConcreteOverrides = (),
) -> Reinforcement:
    """Strengths, modulus and strains of a grade of reinforcing steel."""
    steel, factors = Steel(grade), Factors.of(annex, overrides, gamma_s=gamma_s)
    work, table = Working(k=steel.hardening), "EN 1992-1-1 table C.1"
    return Reinforcement(
        fyk_mpa=work.record("f_yk", steel.fyk_mpa, "N/mm²", f"Yield strength of {steel}", table),
        fyd_mpa=steel.record_fyd(work, factors),
        es_mpa=work.record("E_s", ES_MPA, "N/mm²", "Modulus of elasticity", "EN 1992-1-1 3.2.7"),
        ftk_mpa=work.step("f_tk", "k * f_yk", "N/mm²", "Least tensile strength", table),
        eps_yd=work.step("epsilon_yd", "f_yd / E_s", "", "Design yield strain", "EN 1992-1-1 3.2.7"),
        eps_uk=work.record("epsilon_uk", steel.eps_uk, "", "Least strain at the highest force", table),
        working=work,
    )
