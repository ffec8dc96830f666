"""Slenderness of a wall across its plane."""

from dataclasses import dataclass
from typing import Annotated

from precast.calculation import Choice, InputError, Number, Out, Result, Working, calculation
from precast.calculation.references import ARUP, EN_1992
from precast.model import Concrete, Factors
from precast.model.annex_arguments import GAMMA_C, AnnexChoice, ConcreteOverrides, FromAnnex, GammaC
from precast.model.concrete import ConcreteClass
from precast.model.national_parameters import PARAMETERS
from precast.stability.quantities import Thickness

# EN 1992-1-1, second-hand: 12.6.5.1(5), and A·B·C of 5.8.3.1 where nothing more is known.
MOST_SLENDER, _ABC = 86, 0.7 * 1.1 * 0.7
_ALPHA_CC_PL = FromAnnex.of("alpha_cc_pl")
_LENGTH_FACTORS = {
    "floors": "1",
    "floors and one edge": "1 / (1 + (l_w / (3*b))**2)",
    "floors and both edges": "1 / (1 + (l_w / b)**2)",
    "base only": "2",
}
_REDUCTION = "max(0, min(1.14*(1 - 2*e_tot/t) - 0.02*1000*l_0/t, 1 - 2*e_tot/t))"


@dataclass(frozen=True)
class WallSlenderness(Result):
    slenderness: Annotated[float, Out("lambda", "Slenderness", decimals=1)]
    limit: Annotated[float | None, Out("lambda_lim", "Up to this, second order may be ignored", decimals=1)]
    effective_length_m: Annotated[float, Out("l_0", "Effective length")]
    n_rd_kn_m: Annotated[float, Out("n_Rd", "Resistance, counting no reinforcement", decimals=0)]


@calculation("Slenderness of a wall", EN_1992, ARUP)
def wall_slenderness(
    clear_height_m: Annotated[float, Number("l_w", "Clear height between restraints", 0.5, 100)],
    thickness_mm: Thickness,
    concrete: ConcreteClass,
    n_ed_kn_m: Annotated[float, Number("n_Ed", "Design compression per metre of wall", 0, 1e6)],
    held_by: Annotated[str, Choice("", "What holds the wall", list(_LENGTH_FACTORS))] = "floors",
    length_m: Annotated[float, Number("b", "Length between cross walls, or to the free edge", 0.1, 300)]
    | None = None,
    e0_mm: Annotated[float, Number("e_0", "Eccentricity of the load, with that from creep", 0, 2000)] = 0.0,
    gamma_c: GammaC = GAMMA_C,
    alpha_cc_pl: Annotated[float, PARAMETERS["alpha_cc_pl"].kind] = _ALPHA_CC_PL,
    abc: Annotated[float, Number("ABC", "Product of A, B and C in the limit", 0.1, 5)] = _ABC,
    most_slender: Annotated[
        float, Number("lambda_max", "Greatest slenderness allowed", 10, 300)
    ] = MOST_SLENDER,
    beta: Annotated[float, Number("beta", "Your own length factor", 0.1, 5)] | None = None,
    phi: Annotated[float, Number("Phi", "Your own factor for eccentricity and second order", 0, 1)]
    | None = None,
    *,
    annex: AnnexChoice = "EN",
    overrides: ConcreteOverrides = (),
) -> WallSlenderness:
    """Effective length and slenderness of a wall, and the load that it carries with no reinforcement.

    `base only` is the wall during erection, before a floor holds it. `beta` overrules `held_by`.
    """
    factors = Factors.of(annex, overrides, gamma_c=gamma_c, alpha_cc_pl=alpha_cc_pl)
    work = Working(l_w=clear_height_m, t=thickness_mm, n_Ed=n_ed_kn_m, e_0=e0_mm, b=length_m or 0)
    work.given(ABC=abc)
    if beta is None:
        _record_length_factor(work, held_by)
    else:
        work.record("beta", beta, "", "Length factor", "given")
    length = work.step("l_0", "beta * l_w", "m", "Effective length", "EN 1992-1-1 (12.9)")
    ratio = work.step("lambda_", "1000 * l_0 * sqrt(12) / t", "", "Slenderness", "EN 1992-1-1 (12.8)")
    Concrete(concrete).record_fck(work)
    factors.take(work, "gamma_c", "alpha_cc", "alpha_cc_pl")
    limit = None
    strength = "f_ck" if factors.alpha_cc == 1 else "alpha_cc * f_ck"
    if work.step(
        "n", f"n_Ed * gamma_c / (t * {strength})", "", "Relative normal force", "EN 1992-1-1 5.8.3.1"
    ):
        expression = factors.annex.fill("{slenderness_factor} * ABC / sqrt(n)", work)
        limit = work.step("lambda_lim", expression, "", "Limit for second order", "EN 1992-1-1 (5.13N)")
    eccentricity = "max(e_0 + 1000*l_0/400, t/30, 20)"
    work.step("e_tot", eccentricity, "mm", "Eccentricity with imperfection", "EN 1992-1-1 5.2(9), 6.1(4)")
    description = "Factor for eccentricity and second order"
    if phi is None:
        work.step("Phi", _REDUCTION, "", description, "EN 1992-1-1 (12.11)")
    else:
        work.record("Phi", phi, "", description, "given")
    resistance = work.step(
        "n_Rd", "t * alpha_cc_pl * f_ck / gamma_c * Phi", "kN/m", "Resistance", "EN 1992-1-1 (12.10)"
    )
    work.check("Slenderness of the wall", ratio, most_slender, "", "EN 1992-1-1 12.6.5.1")
    work.check("Compression in the wall", n_ed_kn_m, resistance, "kN/m", "EN 1992-1-1 12.6.5.2")
    return WallSlenderness(ratio, limit, length, resistance, working=work)


def _record_length_factor(work: Working, held_by: str) -> None:
    factor = _LENGTH_FACTORS[held_by]
    if "edge" in held_by:
        if not work["b"]:
            raise InputError("length_m", "is blank, and a wall held at its edges needs it.")
        if held_by == "floors and both edges" and work["b"] < work["l_w"]:
            factor = "b / (2 * l_w)"
        work.assume("The cross walls are tied to this wall over its height, and it has no large openings.")
    work.step("beta", factor, "", f"Length factor, held by {held_by}", "EN 1992-1-1 table 12.1")
