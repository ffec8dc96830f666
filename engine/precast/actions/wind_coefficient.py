"""The force coefficient of a building that is rectangular in plan: EN 1991-1-4, 7.2.2, 7.6 and 7.13."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated

from precast.actions.wind_pressure import HIGHEST_M, Site
from precast.calculation import Choice, Number, Out, Result, Working, calculation
from precast.calculation.references import EN_1991_1_4
from precast.model.annex_arguments import AnnexChoice, WindOverrides, annex_of
from precast.model.annex_table import every_case
from precast.model.national_parameters import PARAMETERS

Curve = tuple[tuple[float, float], ...]
# Second-hand: figure 7.23 against d/b, and figure 7.36 for a solid body against λ.
# Both are straight on a log scale.
SECTION_COEFFICIENT: Curve = ((0.2, 2.0), (0.6, 2.35), (0.7, 2.4), (1, 2.1), (2, 1.65), (5, 1.0), (10, 0.9))
END_EFFECT: Curve = ((1, 0.6), (10, 0.7), (70, 0.92))
_MOST_SLENDER_FOR_PRESSURES = 5
SECTION_PARAMETERS = ("cf0", "psi_r", "psi_lambda")
PRESSURE_PARAMETERS = ("cpe_d", "cpe_e", "correlation", "leeward_top")

BuildingHeight = Annotated[float, Number("h", "Height of the building", 1, HIGHEST_M)]
Width = Annotated[float, Number("b", "Width, across the wind", 0.5, 500)]
Depth = Annotated[float, Number("d", "Depth, along the wind", 0.5, 500)]
CoefficientMethod = Annotated[
    str, Choice("", "Force coefficient from (auto: cpe up to h/d = 5)", ["auto", "cpe", "end effect"])
]


def _read_off(curve: Curve, x: float, scale: Callable[[float], float] = float) -> float:
    """Straight between the points on the scale, and level beyond them."""
    if x <= curve[0][0]:
        return curve[0][1]
    for (x0, y0), (x1, y1) in pairwise(curve):
        if x <= x1:
            return y0 + (y1 - y0) * (scale(x) - scale(x0)) / (scale(x1) - scale(x0))
    return curve[-1][1]


def record_force_coefficient(work: Working, site: Site, method: str) -> float:
    """Adds c_f to a working that has h, b and d. Returns the part of it that acts at the top's pressure."""
    slender = work.value_of("h / d") > _MOST_SLENDER_FOR_PRESSURES
    by_pressures = method == "cpe" or (method == "auto" and not slender)
    others = SECTION_PARAMETERS if by_pressures else PRESSURE_PARAMETERS
    site.warn_of_unused(work, others, "c_f comes from the other method")
    if not by_pressures:
        _record_from_section(work, site)
        return 0.0
    if slender:
        work.warn("h/d is above 5, where the table of pressure coefficients ends; its last row is used.")
    ratio = work.step("r_hd", "h / d", "", "Height over depth", "EN 1991-1-4 7.2.2")
    for name in ("cpe_d", "cpe_e", "correlation"):
        _record_against_slenderness(work, site, name, ratio)
    work.step("c_f", "k_cor * (c_pe_D - c_pe_E)", "", "Force coefficient", "EN 1991-1-4 7.2.2")
    work.given(k_top=float(site.annex.use(work, "leeward_top").entry.value))
    if not work["k_top"]:
        return 0.0
    description = "Part of it that acts at the top's pressure"
    return work.step("c_f_top", "k_top * k_cor * abs(c_pe_E)", "", description, "EN 1991-1-4 7.2.2(1)")


def _record_against_slenderness(work: Working, site: Site, name: str, ratio: float) -> None:
    """The annex has the parameter at a few values of h/d, which end the names of its cases."""
    found = {float(case.split()[-1]): site.annex.use(work, name, case) for case in every_case(name)}
    value = _read_off(tuple((at, float(each.entry.value)) for at, each in found.items()), ratio)
    origins = {each.origin for each in found.values()}
    source = "given" if "user" in origins else "EN 1991-1-4" if "not known" in origins else site.clause
    kind = PARAMETERS[name].kind
    work.record(kind.symbol, value, "", kind.meaning, source)


def _record_from_section(work: Working, site: Site) -> None:
    ratio = work.step("r_db", "d / b", "", "Depth over width", "EN 1991-1-4 7.6")
    site.record_unless_given(
        work, "cf0", _read_off(SECTION_COEFFICIENT, ratio, math.log), "EN 1991-1-4 figure 7.23"
    )
    site.record_unless_given(work, "psi_r", 1, "sharp corners")
    work.given(k_lambda=_read_off(((15, 2.0), (50, 1.4)), work["h"]))
    slenderness = work.step(
        "lambda_", "min(k_lambda * h / b, 70)", "", "Effective slenderness", "EN 1991-1-4 table 7.16"
    )
    site.record_unless_given(
        work, "psi_lambda", _read_off(END_EFFECT, slenderness, math.log), "EN 1991-1-4 figure 7.36"
    )
    work.step("c_f", "c_f_0 * psi_r * psi_lambda", "", "Force coefficient", "EN 1991-1-4 (7.9)")


@dataclass(frozen=True)
class ForceCoefficient(Result):
    cf: Annotated[float, Out("c_f", "Force coefficient")]


@calculation("Wind force coefficient", EN_1991_1_4)
def wind_cf(
    height_m: BuildingHeight,
    width_m: Width,
    depth_m: Depth,
    annex: AnnexChoice,
    cf_method: CoefficientMethod = "auto",
    overrides: WindOverrides = (),
) -> ForceCoefficient:
    """Force coefficient of a rectangular building, from the pressures on its faces or with the end effect."""
    work = Working(h=height_m, b=width_m, d=depth_m)
    record_force_coefficient(work, Site(annex_of(annex, overrides), {}), cf_method)
    return ForceCoefficient(work["c_f"], working=work)
