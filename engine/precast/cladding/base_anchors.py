"""Protruding bars (JRC 4.2.1) and wall shoes (JRC 4.2.2) under an integrated panel."""

from dataclasses import dataclass
from typing import Annotated

from precast.calculation import Integer, Number, Out, Result, Working, calculation
from precast.calculation.references import JRC
from precast.cladding.standards import OVERSTRENGTH, Ductility, Overstrength, record_overstrength
from precast.model import Factors
from precast.model.annex_arguments import (
    GAMMA_S,
    AnnexChoice,
    ConcreteOverrides,
    GammaS,
)
from precast.model.steel import ES_MPA, StrengthOrGrade, record_design_yield

Tension = Annotated[float, Number("N_d", "Tension in the connection, with q = 1.5", 0, 1e6)]
Count = Annotated[int, Integer("n", "Number of bars or shoes at one edge", 1, 50)]
Diameter = Annotated[float, Number("phi", "Diameter of the bar or bolt", 6, 64)]
AnchorYield = Annotated[float, StrengthOrGrade("f_yk", "Yield strength of the bar or anchor bolt", 200, 1100)]
Anchorage = Annotated[float, Number("l_b", "Anchorage length in the sleeve", 30, 5000)]
MortarStrength = Annotated[float, Number("f_md", "Design cylinder strength of the mortar", 2, 120)]
ShoeResistance = Annotated[float, Number("N_Rd_1", "Design resistance of one shoe, from its maker", 0, 1e4)]
Resistance = Annotated[float, Out("N_Rd", "Design resistance of the connection")]
YieldElongation = Annotated[float, Out("d_z", "Elongation at yielding")]


@dataclass(frozen=True)
class ProtrudingBars(Result):
    resistance_kn: Resistance
    anchorage_min_mm: Annotated[float, Out("l_b_min", "Anchorage length needed", decimals=0)]
    elongation_mm: YieldElongation


@calculation("Protruding bars", JRC)
def protruding_bars(
    tension_kn: Tension,
    count: Count,
    dia_mm: Diameter,
    anchorage_mm: Anchorage,
    fmd_mpa: MortarStrength,
    fyk_mpa: AnchorYield = 500,
    ductility: Ductility = "DCM",
    gamma_s: GammaS = GAMMA_S,
    gamma_r: Overstrength | None = None,
    *,
    annex: AnnexChoice = "EN",
    overrides: ConcreteOverrides = (),
) -> ProtrudingBars:
    """Yielding of bars grouted into corrugated sleeves, and their pull-out by capacity design."""
    factors, clause = Factors.of(annex, overrides, gamma_s=gamma_s), "JRC 4.2.1.3"
    work = Working(n=count, phi=dia_mm, l_b=anchorage_mm, f_md=fmd_mpa, f_yk=fyk_mpa)
    work.assume(
        "The sleeves are corrugated and confined by reinforcement, which anchors them in the concrete."
    )
    work.step("A_s", "pi * phi**2 / 4", "mm²", "Area of a bar")
    record_design_yield(work, factors)
    resistance = work.step("N_Rd", "n * A_s * f_yd / 1000", "kN", "Yield resistance", clause)
    record_overstrength(work, OVERSTRENGTH[ductility], gamma_r, clause)
    pull = work.step("F_R", "gamma_R * A_s * f_ym / 1000", "kN", "Force of a yielding bar", clause)
    work.step("f_bd", "0.45 * f_md", "N/mm²", "Bond strength of the mortar", clause)
    bond = work.step("F_b", "l_b * pi * phi * f_bd / 1000", "kN", "Bond resistance of a bar", clause)
    needed = work.step("l_b_min", "l_b * F_R / F_b", "mm", "Anchorage length needed", clause)
    work.check("Yielding of the bars", tension_kn, resistance, "kN", clause)
    work.check("Pull-out of a bar", pull, bond, "kN", clause)
    if anchorage_mm < 10 * dia_mm:
        work.warn("The anchorage is shorter than 10 diameters, the least of EN 1992-1-1 8.4.4.")
    return ProtrudingBars(resistance, needed, _record_elongation(work, "JRC 4.2.1.4"), working=work)


@dataclass(frozen=True)
class WallShoe(Result):
    resistance_kn: Resistance
    elongation_mm: YieldElongation


@calculation("Wall shoes", JRC)
def wall_shoe(
    tension_kn: Tension, count: Count, dia_mm: Diameter, shoe_kn: ShoeResistance, fyk_mpa: AnchorYield = 500
) -> WallShoe:
    """Yielding of the anchor bolts of wall shoes, against their maker's resistance."""
    clause = "JRC 4.2.2.3"
    work = Working(n=count, phi=dia_mm, N_Rd_1=shoe_kn, f_yk=fyk_mpa)
    work.assume("Tests have shown that the anchor bolt is the weakest part of the shoe.")
    resistance = work.step("N_Rd", "n * N_Rd_1", "kN", "Resistance of the shoes", clause)
    work.check("Yielding of the anchor bolts", tension_kn, resistance, "kN", clause)
    return WallShoe(resistance, _record_elongation(work, "JRC 4.2.2.4"), working=work)


def _record_elongation(work: Working, clause: str) -> float:
    work.given(E_s=ES_MPA)
    work.step("L_eff", "15 * phi", "mm", "Length that stretches", clause)
    return work.step("d_z", "L_eff * f_yk / E_s", "mm", "Elongation at yielding", f"{clause}, our reading")
