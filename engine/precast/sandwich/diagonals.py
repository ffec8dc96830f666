"""The strength of a truss diagonal in compression."""

from typing import Annotated

from precast.calculation import Choice, InputError, Number, Working
from precast.model.steel import ES_MPA

# EN 1993-1-1 table 6.1, curve c, for solid bars. Second-hand; `k_buckling` scales its effect.
_IMPERFECTION = 0.49

TrussMaterial = Annotated[
    str,
    Choice(
        "", "Material of the truss", ["steel", "FRP"], aliases=dict.fromkeys(["GFRP", "CFRP", "BFRP"], "FRP")
    ),
]
ModulusByMaterial = Annotated[
    float, Number("E_s", "Modulus of the truss (steel: 200000 if blank)", 1000, 1e6, usual=(20_000, 220_000))
]
BucklingFactor = Annotated[
    float, Number("k_b", "Buckling length over free length (0: no buckling)", 0.1, 2, or_zero=True)
]


def truss_modulus(material: str, e_truss_mpa: float | None) -> float:
    if e_truss_mpa is None and material == "FRP":
        raise InputError("e_truss_mpa", "is blank; an FRP truss needs its modulus, such as 45000 N/mm².")
    return e_truss_mpa or ES_MPA


def record_free_length(work: Working) -> float:
    return work.step("l_d", "t_i / sind(theta)", "mm", "Free length of a diagonal")


def record_compressive_strength(work: Working, material: str) -> float:
    """Adds f_sc to a working that has the free length l_d, and d, k_b, E_s and f_s."""
    description, clause = "Strength of a diagonal in compression", "EN 1993-1-1 6.3.1.2"
    if not (work["k_b"] and work["d"]):
        return work.record("f_sc", work["f_s"], "N/mm²", f"{description}, no buckling", "given")
    slenderness = "4 * k_b * l_d / (pi * d) * sqrt(f_s / E_s)"
    work.step("lambda_", slenderness, "", "Relative slenderness of a diagonal", clause)
    if material == "FRP":
        return work.step("f_sc", "f_s * min(1, 1 / lambda_**2)", "N/mm²", description, "Euler")
    curve = f"(1 + {_IMPERFECTION} * (lambda_ - 0.2) + lambda_**2) / 2"
    work.step("Phi", curve, "", "Buckling curve c", clause)
    return work.step(
        "f_sc", "f_s * min(1, 1 / (Phi + sqrt(Phi**2 - lambda_**2)))", "N/mm²", description, clause
    )
