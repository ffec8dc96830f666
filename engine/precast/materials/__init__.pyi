# Made by `python -m precast_addin.generated`; edit the declarations instead.
# mypy: disable-error-code="overload-overlap, overload-cannot-match"
"""Concrete and reinforcement."""

from typing import overload

from precast.calculation import Column, Results
from precast.calculation.accepted import Flag, Number, Range, Records, Rows
from precast.materials.concrete_classes import Concrete
from precast.materials.steel import Reinforcement

__all__ = [
    "concrete", "reinforcement"
]

class _ConcreteResults(Results[Concrete]):
    fck_mpa: Column
    fctm_mpa: Column
    ecm_mpa: Column
    fcm_mpa: Column
    fctk_mpa: Column
    fcd_mpa: Column
    fctd_mpa: Column
    eps_c1: Column
    eps_cu1: Column
    eps_c2: Column
    eps_cu2: Column
    exponent: Column

class _ReinforcementResults(Results[Reinforcement]):
    fyk_mpa: Column
    fyd_mpa: Column
    es_mpa: Column
    ftk_mpa: Column
    eps_yd: Column
    eps_uk: Column

@overload
def concrete(
    concrete: str, gamma_c: Number | None = 1.5, alpha_cc: Number | None = 1.0
) -> Concrete: ...
@overload
def concrete(
    concrete: str | Range, gamma_c: Number | Range | None = 1.5, alpha_cc: Number | Range | None = 1.0
) -> _ConcreteResults:
    """Strengths, modulus and strains of a concrete class, C12/15 to C90/105.

    The values come from the formulas of table 3.1, not from its rounded entries.

    Arguments:

    - concrete: Concrete class: one of C12/15, C16/20, C20/25, C25/30, C30/37, C35/45, C40/50, C45/55,
      C50/60, C55/67, C60/75, C70/85, C80/95, C90/105.
    - gamma_c (γ_c): Partial factor for concrete: 1 to 2.5. Default 1.5.
    - alpha_cc (α_cc): Factor for long-term effects in compression: 0.6 to 1. Default 1.

    Outputs:

    - fck_mpa (f_ck): Characteristic cylinder strength, in N/mm²
    - fctm_mpa (f_ctm): Mean tensile strength, in N/mm²
    - ecm_mpa (E_cm): Secant modulus of elasticity, in N/mm²
    - fcm_mpa (f_cm): Mean cylinder strength, in N/mm²
    - fctk_mpa (f_ctk): Tensile strength, 5% fractile, in N/mm²
    - fcd_mpa (f_cd): Design compressive strength, in N/mm²
    - fctd_mpa (f_ctd): Design tensile strength, in N/mm²
    - eps_c1 (ε_c1): Strain at the peak stress
    - eps_cu1 (ε_cu1): Ultimate strain, non-linear analysis
    - eps_c2 (ε_c2): Strain at the top of the parabola
    - eps_cu2 (ε_cu2): Ultimate strain, section design
    - exponent (n): Exponent of the parabola

    Follows: EN 1992-1-1:2004, Eurocode 2: Design of concrete structures.

    In a cell it is PC_CONCRETE.
    """

@overload
def reinforcement(
    grade: str | None = 'B500B', gamma_s: Number | None = 1.15
) -> Reinforcement: ...
@overload
def reinforcement(
    grade: str | Range | None = 'B500B', gamma_s: Number | Range | None = 1.15
) -> _ReinforcementResults:
    """Strengths, modulus and strains of a grade of reinforcing steel.

    Arguments:

    - grade: Steel grade: one of B400A, B400B, B400C, B450A, B450B, B450C, B500A, B500B, B500C, B550A,
      B550B, B550C, B600A, B600B, B600C. Default "B500B".
    - gamma_s (γ_s): Partial factor for reinforcement: 1 to 1.5. Default 1.15.

    Outputs:

    - fyk_mpa (f_yk): Characteristic yield strength, in N/mm²
    - fyd_mpa (f_yd): Design yield strength, in N/mm²
    - es_mpa (E_s): Modulus of elasticity, in N/mm²
    - ftk_mpa (f_tk): Least tensile strength, in N/mm²
    - eps_yd (ε_yd): Design yield strain
    - eps_uk (ε_uk): Least strain at the highest force

    Follows: EN 1992-1-1:2004, Eurocode 2: Design of concrete structures.

    In a cell it is PC_REINFORCEMENT.
    """
