"""Columns and piers under axial force alone, and what settlement adds to it."""

from dataclasses import dataclass
from typing import Annotated

from precast.calculation import InputError, Number, Out, Result, Working, calculation, unity_ratio
from precast.calculation.references import EN_1992, ODIJK
from precast.checks.formulas import bars_across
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
from precast.model.bars import GivenBars, record_area
from precast.model.concrete import ConcreteClass
from precast.model.steel import YieldStrength

_CLAUSE = "EN 1992-1-1 6.1"


def admit_bars(work: Working, argument: str, bars_mm2: float, section_mm2: float, annex: Annex) -> None:
    """Refuse more steel than can be placed, and warn of more than the code advises."""
    share = bars_mm2 / section_mm2
    if share > 0.16:
        raise InputError(argument, f"makes the bars {share:.0%} of the section; expected 16% at most.")
    if share > (most := annex["as_max_ratio"]):
        annex.use(work, "as_max_ratio")
        work.warn(
            f"The bars are {share:.1%} of the section; "
            f"EN 1992-1-1 9.5.2 advises {100 * most:g}% at most outside laps."
        )


@dataclass(frozen=True)
class PierCheck(Result):
    unity: Annotated[float, Out("UC", "Unity")]
    n_ed_kn: Annotated[float, Out("N_Ed", "Design axial force, with settlement")]
    n_rd_kn: Annotated[float, Out("N_Rd", "Resistance to compression")]
    stress_mpa: Annotated[float, Out("sigma_Ed", "Mean design stress")]
    unity_without_settlement: Annotated[float, Out("UC_0", "Unity without settlement")]
    settlement_pct: Annotated[float | None, Out("r_set", "What settlement adds to the other loads")]


@calculation("Column or pier in compression", EN_1992, ODIJK)
def pier_check(
    n_kn: Annotated[float, Number("N_0", "Design compression from the loads", 0, 1e8)],
    width_mm: Annotated[float, Number("b", "Width of the pier", 60, 500_000)],
    thickness_mm: Annotated[float, Number("t", "Thickness of the pier", 60, 20_000)],
    concrete: ConcreteClass,
    settlement_kn: Annotated[float, Number("N_set", "Design compression from settlement", -1e8, 1e8)] = 0,
    as_mm2: Annotated[GivenBars, bars_across("A_s", "Area of the bars that are counted")] = 0,
    fyk_mpa: YieldStrength = 500,
    gamma_c: GammaC = GAMMA_C,
    gamma_s: GammaS = GAMMA_S,
    alpha_cc: AlphaCC = ALPHA_CC,
    *,
    annex: AnnexChoice = "EN",
    overrides: ConcreteOverrides = (),
) -> PierCheck:
    """A stocky column or pier under axial force alone, with and without the force from settlement.

    Settlement that relieves the pier is not counted. PC_COLUMN_CHECK takes the moments too.
    """
    mix, steel = Concrete(concrete), Steel(fyk_mpa)
    factors = Factors.of(annex, overrides, gamma_c=gamma_c, gamma_s=gamma_s, alpha_cc=alpha_cc)
    work = Working(N_0=n_kn, N_set=settlement_kn, b=width_mm, t=thickness_mm)
    admit_bars(work, "as_mm2", record_area(work, "A_s", as_mm2), width_mm * thickness_mm, factors.annex)
    work.assume("The force is centric: moments, the least eccentricity and buckling are not checked.")
    if n_kn + settlement_kn < 0:
        work.warn("Settlement puts this member in tension, which this check does not cover.")
    mix.record_fck(work)
    mix.record_fcd(work, factors)
    capacity = "b * t * f_cd / 1000"
    if as_mm2:
        steel.record_fyd(work, factors)
        work.given(epsilon_c2=mix["epsilon_c2"])
        work.step("sigma_s", "min(f_yd, E_s * epsilon_c2)", "N/mm²", "Stress in the bars", f"{_CLAUSE}(5)")
        capacity = "(b * t * f_cd + A_s * sigma_s) / 1000"
    resistance = work.step("N_Rd", capacity, "kN", "Resistance to compression", _CLAUSE)
    force = work.step("N_Ed", "N_0 + max(N_set, 0)", "kN", "Design axial force", "Odijk 10")
    stress = work.step("sigma_Ed", "N_Ed * 1000 / (b * t)", "N/mm²", "Mean design stress")
    unity = work.check("Compression", force, resistance, "kN", _CLAUSE)
    share = None
    if n_kn >= 1e-6:
        share = work.step("r_set", "100 * max(N_set, 0) / N_0", "%", "What settlement adds", "Odijk 10")
    return PierCheck(unity, force, resistance, stress, unity_ratio(n_kn, resistance), share, working=work)
