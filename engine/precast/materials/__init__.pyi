# Made by `python -m precast_addin.generated`; edit the declarations instead.
# mypy: disable-error-code="overload-overlap, overload-cannot-match"
"""Concrete and reinforcement."""

from typing import overload

from precast.calculation import Column, Results
from precast.calculation.accepted import Flag, Number, Range, Records, Rows
from precast.materials.annex_listing import NationalAnnex
from precast.materials.concrete_classes import Concrete
from precast.materials.steel import Reinforcement
from precast.model.annex import Annex
from precast.model.concrete import Concrete as Concrete_
from precast.model.factors import Factors
from precast.model.steel import Steel

__all__ = [
    "concrete", "national_annex", "reinforcement"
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

class _NationalAnnexResults(Results[NationalAnnex]):
    values: Column

class _ReinforcementResults(Results[Reinforcement]):
    fyk_mpa: Column
    fyd_mpa: Column
    es_mpa: Column
    ftk_mpa: Column
    eps_yd: Column
    eps_uk: Column

@overload
def concrete(
    concrete: Number | Concrete_, gamma_c: Number | None = 1.5, alpha_cc: Number | None = 1.0, *,
    annex: Number | Records | Annex | Factors | None = 'EN', overrides: Rows | str | None = ...
) -> Concrete: ...
@overload
def concrete(
    concrete: Number | Concrete_ | Range, gamma_c: Number | Range | None = 1.5,
    alpha_cc: Number | Range | None = 1.0, *, annex: Number | Records | Annex | Factors | Range | None = 'EN',
    overrides: Rows | str | None = ...
) -> _ConcreteResults:
    """Strengths, modulus and strains of any concrete from C12/15 to C90/105.

    The values come from the formulas of table 3.1, not from its rounded entries.

    Arguments:

    - concrete: Concrete class: a class such as C30/37 or C28/35, or f_ck from 12 to 90 N/mm².
    - gamma_c (γ_c): Partial factor for concrete: 1 to 2.5. Default the annex's (1.5 as recommended).
    - alpha_cc (α_cc): Factor for long-term effects in compression: 0.6 to 1. Default the annex's (1 as
      recommended).
    - annex: National annex (EN: recommended values): one of EN, NL, or a table such as
      PC_NATIONAL_ANNEX gives. Default "EN". By name only.
    - overrides: Values that replace the annex's: a table of up to 500 rows. Optional. By name only.
      - parameter: Parameter: one of gamma_c, gamma_s, alpha_cc, alpha_ct, theta_0, slenderness_factor,
        yield_margin, c_rdc, v_min_factor, k1_shear, nu_factor, cot_theta_min, cot_theta_max,
        as_min_factor, as_min_ratio, as_max_ratio, links_min_factor, alpha_cc_pl.
      - value: Your value: -1000 to 1000. Optional.
      - case: Class, use or terrain (blank: all): text of up to 40 characters. Optional.
      - source: Source: text of up to 120 characters. Optional.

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
def national_annex(
    annex: Number | Records | Annex | Factors | None = 'EN', overrides: Rows | str | None = ...
) -> NationalAnnex: ...
@overload
def national_annex(
    annex: Number | Records | Annex | Factors | Range | None = 'EN', overrides: Rows | str | None = ...
) -> _NationalAnnexResults:
    """Every national value of an annex with its source. A changed copy serves as the annex of any function.

    A value is blank where it is not known for this annex, and where a formula or a figure gives it.

    Arguments:

    - annex: National annex (EN: recommended values): one of EN, NL, or a table such as
      PC_NATIONAL_ANNEX gives. Default "EN".
    - overrides: Values that replace the annex's: a table of up to 500 rows. Optional.
      - parameter: Parameter: one of rule, gamma_g, gamma_g_b, gamma_g_inf, gamma_g_stb, gamma_q,
        gamma_set, psi0, psi1, psi2, vb0_m_s, has_coast, c_dir, c_season, shape_k, exponent_n, z0_m,
        zmin_m, kr, k_l, rho_kg_m3, procedure, cscd_min, cf0, psi_r, psi_lambda, cpe_d, cpe_e,
        correlation, leeward_top, gamma_c, gamma_s, alpha_cc, alpha_ct, theta_0, slenderness_factor,
        yield_margin, c_rdc, v_min_factor, k1_shear, nu_factor, cot_theta_min, cot_theta_max,
        as_min_factor, as_min_ratio, as_max_ratio, links_min_factor, alpha_cc_pl, gamma_m0, gamma_m2,
        soil_factor, tb_s, tc_s, td_s, spectrum_beta.
      - value: Your value: -1000 to 1000. Optional.
      - case: Class, use or terrain (blank: all): text of up to 40 characters. Optional.
      - source: Source: text of up to 120 characters. Optional.

    Outputs:

    - values: National values
      - parameter: Parameter
      - value: Value
      - case: Class, use or terrain
      - source: Source
      - description: Description

    Follows: EN 1990:2002, Eurocode: Basis of structural design; EN 1991-1-4:2005, Eurocode 1: Wind
    actions; EN 1992-1-1:2004, Eurocode 2: Design of concrete structures; EN 1998-1:2004, Eurocode 8:
    Design of structures for earthquake resistance.

    In a cell it is PC_NATIONAL_ANNEX.
    """

@overload
def reinforcement(
    grade: Number | Steel | None = 'B500B', gamma_s: Number | None = 1.15, *,
    annex: Number | Records | Annex | Factors | None = 'EN', overrides: Rows | str | None = ...
) -> Reinforcement: ...
@overload
def reinforcement(
    grade: Number | Steel | Range | None = 'B500B', gamma_s: Number | Range | None = 1.15, *,
    annex: Number | Records | Annex | Factors | Range | None = 'EN', overrides: Rows | str | None = ...
) -> _ReinforcementResults:
    """Strengths, modulus and strains of a grade of reinforcing steel.

    Arguments:

    - grade: Steel grade: a grade such as B500B, or f_yk from 200 to 700 N/mm². Default "B500B".
    - gamma_s (γ_s): Partial factor for reinforcement: 1 to 1.5. Default the annex's (1.15 as
      recommended).
    - annex: National annex (EN: recommended values): one of EN, NL, or a table such as
      PC_NATIONAL_ANNEX gives. Default "EN". By name only.
    - overrides: Values that replace the annex's: a table of up to 500 rows. Optional. By name only.
      - parameter: Parameter: one of gamma_c, gamma_s, alpha_cc, alpha_ct, theta_0, slenderness_factor,
        yield_margin, c_rdc, v_min_factor, k1_shear, nu_factor, cot_theta_min, cot_theta_max,
        as_min_factor, as_min_ratio, as_max_ratio, links_min_factor, alpha_cc_pl.
      - value: Your value: -1000 to 1000. Optional.
      - case: Class, use or terrain (blank: all): text of up to 40 characters. Optional.
      - source: Source: text of up to 120 characters. Optional.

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
