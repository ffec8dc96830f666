"""The lintel between two piers: its effective length, and its properties in a frame model."""

from dataclasses import dataclass
from typing import Annotated

from precast.calculation import Choice, InputError, Number, Out, Result, Working, calculation
from precast.calculation.references import ARUP, TOLSMA
from precast.model.concrete import ConcreteModulus
from precast.stability.quantities import record_moduli

# The effective length; the lengths in the ratio of shear to bending; the source.
_RULES = {
    "arup": ("b + min(d, 0.4)", "/ L_e**2", "Arup 2.10.1"),
    "tolsma": ("b + d/2", "/ b**2", "Tolsma A.2.4"),
    "springs": ("(b**3 + 1.5 * b**2 * d)**(1/3)", "* b / L_e**3", "End springs of d/4"),
    "clear": ("b", "/ b**2", ""),
}

LintelSpan = Annotated[float, Number("b", "Clear span of the lintel", 0.1, 30)]
LintelDepth = Annotated[float, Number("d", "Depth of the lintel", 0.02, 10)]
LintelWidth = Annotated[float, Number("w", "Width of the lintel", 0.02, 10)]
LintelRule = Annotated[str, Choice("", "Rule for the lintel's effective length", list(_RULES))]
LintelFactor = Annotated[
    float, Number("c_l", "Factor on the lintels' stiffness: cracks, or a flange", 0.02, 5)
]


def refuse_deep_lintel(depth_m: float, storey_height_m: float) -> None:
    if depth_m > storey_height_m:
        raise InputError("lintel_depth_m", f"is more than storey_height_m, {storey_height_m:g} m.")


def record_lintel(work: Working, rule: str) -> None:
    """Adds L_e, and I_c with shear strain allowed for, to a working that has b, d, w, c_l, E and G."""
    length, sheared, clause = _RULES[rule]
    work.step("L_e", length, "m", "Effective length of the lintel", clause)
    work.step("I_b", "w * d**3 / 12", "m⁴", "Second moment of the lintel")
    ratio = f"1.2 * E/G * d**2 {sheared}"
    work.step("r", ratio, "", "Deflection from shear over that from bending", clause)
    work.step("I_c", "c_l * I_b / (1 + r)", "m⁴", "Second moment, reduced for shear", "Tolsma A.2.4")


@dataclass(frozen=True)
class Lintel(Result):
    effective_length_m: Annotated[float, Out("L_e", "Effective length")]
    inertia_modifier: Annotated[float, Out("m_I", "Factor on the element's second moment")]
    shear_modifier: Annotated[float, Out("m_A", "Factor on the element's shear area")]
    stiffness_mn_m: Annotated[float, Out("K", "Shear force per unit of slip between the piers")]


@calculation("Lintel in a frame model", ARUP, TOLSMA)
def lintel(
    span_m: LintelSpan,
    depth_m: LintelDepth,
    width_m: LintelWidth,
    ec_mpa: ConcreteModulus,
    element_length_m: Annotated[float, Number("L", "Length of the element in the model", 0.1, 100)]
    | None = None,
    lintel_rule: LintelRule = "arup",
    lintel_factor: LintelFactor = 1.0,
) -> Lintel:
    """Effective length and stiffness of a lintel, and the modifiers for an element of another length.

    Without a length, the element spans between the faces of the piers. To the clear span the rule `arup`
    adds the depth up to 400 mm, `tolsma` half the depth and `clear` nothing; `springs` lets each end turn as
    a quarter of the depth would under the moment at the face.
    """
    work = Working(b=span_m, d=depth_m, w=width_m, c_l=lintel_factor, L=element_length_m or span_m)
    record_moduli(work, ec_mpa)
    record_lintel(work, lintel_rule)
    if span_m < 3 * depth_m:
        work.warn("The span is under three times the depth: a deep beam, for which a stick is approximate.")
    shear_modifier = "c_l * L/L_e" if lintel_rule == "arup" else "m_I * 1.2 * E/G * (d/L)**2 / r"
    return Lintel(
        work["L_e"],
        work.step("m_I", "c_l * (L/L_e)**3", "", "Factor on the second moment", "Arup 2.10.1"),
        work.step("m_A", shear_modifier, "", "Factor on the shear area", "Arup 2.10.1"),
        work.step("K", "12 * E * I_c / (1000 * L_e**3)", "MN/m", "Stiffness, with both ends fixed"),
        working=work,
    )
