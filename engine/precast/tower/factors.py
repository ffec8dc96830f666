"""The factors that all calculations of a tower share."""

from dataclasses import dataclass
from typing import Annotated

from precast.actions.takedown import Category, ImposedPressure
from precast.calculation import Out, Result, Working, calculation
from precast.calculation.references import EN_1990
from precast.model import Factors
from precast.model.annex_arguments import AnnexChoice, ConsequenceClass, LoadOverrides


@dataclass(frozen=True)
class TowerFactors(Result):
    gamma_g: Annotated[float, Out("gamma_G", "Factor on the weight, where wind leads", unit="")]
    gamma_q: Annotated[float, Out("gamma_Q", "Factor on the wind")]
    gamma_set: Annotated[float, Out("gamma_set", "Factor on settlement")]
    live_kpa: Annotated[float, Out("q_qp", "Lasting part of the imposed load")]


@calculation("Load factors of a tower", EN_1990)
def tower_factors(
    floor_q_kpa: ImposedPressure,
    annex: AnnexChoice,
    consequence_class: ConsequenceClass = "CC2",
    category: Category = "dwelling",
    *,
    overrides: LoadOverrides = (),
) -> TowerFactors:
    """The annex's partial factors as single values, and the quasi-permanent floor load."""
    factors, work = Factors.of(annex, overrides, consequence_class), Working(q_k=floor_q_kpa)
    factors.record_loads(work)
    factors.annex.use(work, "gamma_set")
    tabulated = factors.annex.use(work, "psi2", category).origin == "annex"
    source = f"EN 1990 A1.1, {factors.annex.name}" if tabulated else factors.annex.source("psi2", category)
    work.record("psi_2", factors.psi(category)[2], "", f"Quasi-permanent factor, {category}", source)
    lasting = work.step("q_qp", "psi_2 * q_k", "kPa", "Lasting part of the imposed load", "EN 1990 (6.16b)")
    with_wind = factors.gamma_g if factors.equations == ("6.10",) else factors.gamma_g_b
    return TowerFactors(with_wind, factors.gamma_q, factors.gamma_set, lasting, working=work)
