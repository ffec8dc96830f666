"""Walls with a row of openings, as one stick (Arup appendix B)."""

import math
from dataclasses import dataclass
from typing import Annotated

from precast.calculation import Flag, InputError, Integer, Number, Out, Result, Working, calculation
from precast.calculation.references import ARUP
from precast.model.concrete import ConcreteModulus
from precast.stability.lintels import LintelDepth, LintelRule, LintelSpan, record_lintel, refuse_deep_lintel
from precast.stability.quantities import POISSON, StoreyHeight, Thickness, record_moduli

_CLAUSE = "Arup B2"
LintelShear = Annotated[bool, Flag("", "Count the lintel's shear strain, which Arup leaves out")]
_EQUIVALENT = Out("t_eff", "Equivalent thickness at the openings")


def _record_equivalent_thickness(work: Working, rule: str, with_shear: bool) -> float:
    """Adds t_eff, in m, to a working that has h, b, d, t, E and G."""
    refuse_deep_lintel(work["d"], work["h"])
    work.given(w=work["t"], c_l=1)
    record_lintel(work, rule)
    if not with_shear and work["r"] > 0.2:
        work.warn(f"Shear strain makes this lintel {100 * work['r']:.0f}% more flexible: see lintel_shear.")
    thickness = f"12 * E * {'I_c' if with_shear else 'I_b'} / (G * L_e**2 * h)"
    return work.step("t_eff", f"min(t, {thickness})", "m", "Thickness as stiff as the lintels", _CLAUSE)


@dataclass(frozen=True)
class PiercedWall(Result):
    shear_factor: Annotated[float, Out("K", "Shear area over the gross area", decimals=4)]
    equivalent_mm: Annotated[float, _EQUIVALENT]
    shear_area_m2: Annotated[float, Out("A_s", "Shear area")]
    i_m4: Annotated[float, Out("I", "Second moment of the piers together")]
    inertia_pct: Annotated[float, Out("m_I", "The same, as a share of the solid wall's", decimals=2)]
    j_m4: Annotated[float, Out("J", "Torsion constant", decimals=3)]


@calculation("Pierced wall as one stick", ARUP)
def pierced_wall(
    storey_height_m: StoreyHeight,
    pier1_m: Annotated[float, Number("b_1", "Width of one pier", 0.1, 100)],
    pier2_m: Annotated[float, Number("b_2", "Width of the other pier", 0.1, 100)],
    lintel_span_m: LintelSpan,
    lintel_depth_m: LintelDepth,
    thickness_mm: Thickness,
    lintel_rule: LintelRule = "arup",
    lintel_shear: LintelShear = False,
) -> PiercedWall:
    """Shear factor, equivalent thickness and section of one stick for a wall with a row of openings."""
    work = Working(h=storey_height_m, b_1=pier1_m, b_2=pier2_m, b=lintel_span_m, d=lintel_depth_m)
    # Only the ratio of the moduli counts.
    work.given(t=thickness_mm / 1000, E=2 * (1 + POISSON), G=1)
    equivalent = _record_equivalent_thickness(work, lintel_rule, lintel_shear)
    work.step("W", "b_1 + b + b_2", "m", "Length of the wall")
    work.step("a", "b + (b_1 + b_2)/2", "m", "Distance between the piers' centres")
    area = work.step("A_s", "min(t_eff * a**2 / L_e, (b_1 + b_2) * t / 1.2)", "m²", "Shear area", _CLAUSE)
    inertia = "t * (b_1**3 + b_2**3) / 12 + t * a**2 * b_1 * b_2 / (b_1 + b_2)"
    work.assume("The piers are stiff against the lintels, and the openings stand above one another.")
    return PiercedWall(
        work.step("K", "A_s / (W * t)", "", "Shear area factor", _CLAUSE),
        1000 * equivalent,
        area,
        work.step("I", inertia, "m⁴", "Second moment of the piers together"),
        work.step("m_I", "1200 * I / (t * W**3)", "%", "Share of the solid wall's", "Arup B3.1"),
        work.step("J", "((b_1 + b_2) * t**3 + b * t_eff**3) / 3", "m⁴", "Torsion constant", _CLAUSE),
        working=work,
    )


@dataclass(frozen=True)
class CircularCore(Result):
    j_m4: Annotated[float, Out("J", "Torsion constant")]
    shear_area_m2: Annotated[float, Out("A_s", "Shear area; with openings, a lower bound")]
    i_m4: Annotated[float, Out("I", "Second moment; with openings, a lower bound")]
    equivalent_mm: Annotated[float | None, _EQUIVALENT]
    gj_knm2: Annotated[float, Out("GJ", "Torsional stiffness", decimals=0)]
    gas_kn: Annotated[float, Out("GA_s", "Shear stiffness", decimals=0)]


@calculation("Circular core", ARUP)
def circular_core(
    radius_m: Annotated[float, Number("R", "Radius of the centre line", 0.3, 100)],
    thickness_mm: Thickness,
    ec_mpa: ConcreteModulus,
    storey_height_m: StoreyHeight | None = None,
    lintel_span_m: LintelSpan | None = None,
    lintel_depth_m: LintelDepth | None = None,
    openings: Annotated[int, Integer("n", "Rows of openings around the core", 1, 50)] = 1,
    lintel_rule: LintelRule = "arup",
    lintel_shear: LintelShear = False,
) -> CircularCore:
    """Torsional and shear stiffness of a tube: solid, or with rows of openings if a lintel is given."""
    if thickness_mm / 1000 >= radius_m:
        raise InputError("thickness_mm", "must be less than radius_m, for a thin-walled tube.")
    work, clause = Working(R=radius_m, t=thickness_mm / 1000, n=openings), "Arup B2.1"
    record_moduli(work, ec_mpa)
    equivalent, formulas = None, ("2 * pi * R**3 * t", "pi * R * t", "pi * R**3 * t")
    if lintel_span_m or lintel_depth_m:
        given = {
            "storey_height_m": storey_height_m,
            "lintel_span_m": lintel_span_m,
            "lintel_depth_m": lintel_depth_m,
        }
        for symbol, (name, value) in zip("hbd", given.items(), strict=True):
            if value is None:
                raise InputError(name, "is blank, and a core with openings needs it.")
            work.given(**{symbol: value})
        equivalent = 1000 * _record_equivalent_thickness(work, lintel_rule, lintel_shear)
        if openings * work["L_e"] > math.pi * radius_m:
            raise InputError("lintel_span_m", "makes the openings take over half of the circumference.")
        formulas = (
            "4 * pi**2 * R**4 / (n*L_e/t_eff + (2*pi*R - n*L_e)/t)",
            "pi * R * t_eff",
            "max(0, pi*R**3*t - n*b*t*R**2 / (1 - n*b/(2*pi*R)))",
        )
    return CircularCore(
        work.step("J", formulas[0], "m⁴", "Torsion constant", clause),
        work.step("A_s", formulas[1], "m²", "Shear area", clause),
        work.step("I", formulas[2], "m⁴", "Second moment, any openings at the extreme fibre"),
        equivalent,
        work.step("GJ", "G * J", "kNm²", "Torsional stiffness", clause),
        work.step("GA_s", "G * A_s", "kN", "Shear stiffness", clause),
        working=work,
    )
