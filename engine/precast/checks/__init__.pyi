# Made by `python -m precast_addin.generated`; edit the declarations instead.
# mypy: disable-error-code="overload-overlap, overload-cannot-match"
"""Unity checks of members."""

from typing import overload

from precast.calculation import Column, Results
from precast.calculation.accepted import Flag, Number, Range, Records, Rows
from precast.checks.column import ColumnCheck
from precast.checks.compression import PierCheck
from precast.checks.force_check import ForceTable
from precast.checks.joint_tension import JointTension
from precast.checks.lintel import LintelCheck
from precast.checks.ratio import Unity
from precast.checks.shear import ShearCheck
from precast.model.annex import Annex
from precast.model.bars import Bars
from precast.model.concrete import Concrete
from precast.model.factors import Factors
from precast.model.steel import Steel

__all__ = [
    "column_check", "force_table", "joint_tension_check", "lintel_check", "member_shear", "pier_check",
    "unity"
]

class _ColumnCheckResults(Results[ColumnCheck]):
    unity: Column
    unity_nm: Column
    unity_v: Column
    m_design_knm: Column
    m_rd_knm: Column
    n_max_kn: Column
    n_tension_kn: Column
    v_rd_kn: Column
    diagram: Column
    points: Column

class _ForceTableResults(Results[ForceTable]):
    members: Column
    unity: Column
    governing_member: Column
    governing_combination: Column
    member_count: Column
    failing_count: Column
    combination_count: Column
    diagram: Column
    points: Column

class _JointTensionResults(Results[JointTension]):
    unity: Column
    tension_mpa: Column
    compression_mpa: Column
    open_length_mm: Column
    tension_kn: Column
    as_required_mm2: Column

class _LintelCheckResults(Results[LintelCheck]):
    unity: Column
    as_required_mm2: Column
    as_min_mm2: Column
    as_max_mm2: Column
    rho_max_pct: Column
    m_rd_knm: Column
    m_max_knm: Column
    v_rd_kn: Column
    stirrups_required_mm2_m: Column

class _ShearCheckResults(Results[ShearCheck]):
    unity: Column
    v_rd_kn: Column
    v_rdc_kn: Column
    v_rds_kn: Column
    v_rdmax_kn: Column
    v_ed_mpa: Column
    v_min_mpa: Column
    v_rdmax_mpa: Column
    cot_theta: Column
    stirrups_required_mm2_m: Column

class _PierCheckResults(Results[PierCheck]):
    unity: Column
    n_ed_kn: Column
    n_rd_kn: Column
    stress_mpa: Column
    unity_without_settlement: Column
    settlement_pct: Column

class _UnityResults(Results[Unity]):
    unity: Column

@overload
def column_check(
    n_kn: Number, m_knm: Number, width_mm: Number, height_mm: Number, concrete: Number | Concrete,
    as_bottom_mm2: Number | Bars, as_top_mm2: Number | Bars | None = None, edge_mm: Number | None = 50,
    as_side_mm2: Number | Bars | None = 0, v_kn: Number | None = 0, stirrups_mm2_m: Number | Bars | None = 0,
    least_eccentricity: Flag | None = True, fyk_mpa: Number | Steel | None = 500,
    gamma_c: Number | None = 1.5, gamma_s: Number | None = 1.15, alpha_cc: Number | None = 1.0, *,
    annex: Number | Records | Annex | Factors | None = 'EN', overrides: Rows | str | None = ...
) -> ColumnCheck: ...
@overload
def column_check(
    n_kn: Number | Range, m_knm: Number | Range, width_mm: Number | Range, height_mm: Number | Range,
    concrete: Number | Concrete | Range, as_bottom_mm2: Number | Bars | Range,
    as_top_mm2: Number | Bars | Range | None = None, edge_mm: Number | Range | None = 50,
    as_side_mm2: Number | Bars | Range | None = 0, v_kn: Number | Range | None = 0,
    stirrups_mm2_m: Number | Bars | Range | None = 0, least_eccentricity: Flag | Range | None = True,
    fyk_mpa: Number | Steel | Range | None = 500, gamma_c: Number | Range | None = 1.5,
    gamma_s: Number | Range | None = 1.15, alpha_cc: Number | Range | None = 1.0, *,
    annex: Number | Records | Annex | Factors | Range | None = 'EN', overrides: Rows | str | None = ...
) -> _ColumnCheckResults:
    """N–M interaction and shear of a rectangular reinforced section, with its diagram.

    The unity is the load over the resistance at the same eccentricity, so it doubles when N and M do.

    Arguments:

    - n_kn (N_Ed): Design axial force, compression positive: -1e+07 to 1e+07 kN.
    - m_knm (M_Ed): Design moment, positive for tension at the bottom: -1e+08 to 1e+08 kNm.
    - width_mm (b): Width of the section: 40 to 20000 mm.
    - height_mm (h): Height of the section, in the plane of bending: 60 to 50000 mm.
    - concrete: Concrete class: a class such as C30/37 or C28/35, or f_ck from 12 to 90 N/mm².
    - as_bottom_mm2 (A_s1): Bars at the bottom: 0, or 10 to 2000000 mm², or bars such as 6Ø20 or
      Ø12-150.
    - as_top_mm2 (A_s2): Bars at the top (if blank, the same): 0, or 10 to 2000000 mm², or bars such as
      6Ø20 or Ø12-150. Optional.
    - edge_mm (a): From the face to the centre of the bars: 10 to 10000 mm. Default 50.
    - as_side_mm2 (A_s3): Bars spread between them: 0, or 10 to 2000000 mm², or bars such as 6Ø20.
      Default 0.
    - v_kn (V_Ed): Design shear force: -1e+07 to 1e+07 kN. Default 0.
    - stirrups_mm2_m (a_sw): Area of the stirrups per metre, all legs: 0, or 20 to 100000 mm²/m, or bars
      such as 2×Ø8-200. Default 0.
    - least_eccentricity: Take at least e0 = h/30 and 20 mm: TRUE or FALSE (yes or no). Default TRUE.
    - fyk_mpa (f_yk): Characteristic yield strength of the bars: 200 to 700 N/mm², or a grade such as
      B500B. Default 500.
    - gamma_c (γ_c): Partial factor for concrete: 1 to 2.5. Default the annex's (1.5 as recommended).
    - gamma_s (γ_s): Partial factor for reinforcement: 1 to 1.5. Default the annex's (1.15 as
      recommended).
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

    - unity (UC): Governing unity
    - unity_nm (UC_NM): Unity for axial force with bending, in Nm
    - unity_v (UC_V): Unity for shear
    - m_design_knm (M_d): Moment that is checked, in kNm
    - m_rd_knm (M_Rd,N): Bending resistance at the axial force given, in kNm
    - n_max_kn (N_Rd,max): Resistance to compression, in kN
    - n_tension_kn (N_Rd,t): Resistance to tension, in kN
    - v_rd_kn (V_Rd): Shear resistance, in kN
    - diagram: N–M diagram
      - m_knm (M): Moment, in kNm
      - n_kn (N): Axial compression, in kN
    - points: Design forces
      - m_knm (M): Moment, in kNm
      - n_kn (N): Axial compression, in kN

    Follows: EN 1992-1-1:2004, Eurocode 2: Design of concrete structures.

    Plots: interaction.

    In a cell it is PC_COLUMN_CHECK.
    """

@overload
def force_table(
    forces: Rows, load_cases: Rows, sections: Rows, compression: str,
    annex: Number | Records | Annex | Factors, consequence_class: Number | None = 'CC2',
    rule: str | None = None, least_eccentricity: Flag | None = True, missing_is_zero: Flag | None = False,
    gamma_c: Number | None = 1.5, gamma_s: Number | None = 1.15, alpha_cc: Number | None = 1.0,
    overrides: Rows | str | None = ...
) -> ForceTable: ...
@overload
def force_table(
    forces: Rows, load_cases: Rows, sections: Rows, compression: str, annex: Factors,
    consequence_class: Number | None = 'CC2', rule: str | None = None, least_eccentricity: Flag | None = True,
    missing_is_zero: Flag | None = False, gamma_c: Number | None = 1.5, gamma_s: Number | None = 1.15,
    alpha_cc: Number | None = 1.0, overrides: Rows | str | None = ...
) -> ForceTable: ...
@overload
def force_table(
    forces: Rows | None = ..., load_cases: Rows | None = ..., sections: Rows | None = ...,
    compression: str | None = ..., *, annex: Factors, consequence_class: Number | None = 'CC2',
    rule: str | None = None, least_eccentricity: Flag | None = True, missing_is_zero: Flag | None = False,
    gamma_c: Number | None = 1.5, gamma_s: Number | None = 1.15, alpha_cc: Number | None = 1.0,
    overrides: Rows | str | None = ...
) -> ForceTable: ...
@overload
def force_table(
    forces: Rows, load_cases: Rows, sections: Rows, compression: str | Range,
    annex: Number | Records | Annex | Factors | Range, consequence_class: Number | Range | None = 'CC2',
    rule: str | Range | None = None, least_eccentricity: Flag | Range | None = True,
    missing_is_zero: Flag | Range | None = False, gamma_c: Number | Range | None = 1.5,
    gamma_s: Number | Range | None = 1.15, alpha_cc: Number | Range | None = 1.0,
    overrides: Rows | str | None = ...
) -> _ForceTableResults: ...
@overload
def force_table(
    forces: Rows, load_cases: Rows, sections: Rows, compression: str | Range, annex: Factors,
    consequence_class: Number | Range | None = 'CC2', rule: str | Range | None = None,
    least_eccentricity: Flag | Range | None = True, missing_is_zero: Flag | Range | None = False,
    gamma_c: Number | Range | None = 1.5, gamma_s: Number | Range | None = 1.15,
    alpha_cc: Number | Range | None = 1.0, overrides: Rows | str | None = ...
) -> _ForceTableResults: ...
@overload
def force_table(
    forces: Rows | None = ..., load_cases: Rows | None = ..., sections: Rows | None = ...,
    compression: str | Range | None = ..., *, annex: Factors,
    consequence_class: Number | Range | None = 'CC2', rule: str | Range | None = None,
    least_eccentricity: Flag | Range | None = True, missing_is_zero: Flag | Range | None = False,
    gamma_c: Number | Range | None = 1.5, gamma_s: Number | Range | None = 1.15,
    alpha_cc: Number | Range | None = 1.0, overrides: Rows | str | None = ...
) -> _ForceTableResults:
    """Check each member under every ultimate combination, with the forces that act together, worst first.

    A member is checked for axial force with bending and for shear, and a horizontal joint for tension
    and compression. A positive moment stretches the bottom. The results have compression positive.

    Arguments:

    - forces: Characteristic forces per member and load case: a table of up to 1200000 rows.
      - member: Member: text of up to 200 characters.
      - load_case: Load case: text of up to 200 characters.
      - n_kn: Axial force: -1e+07 to 1e+07 kN.
      - v_kn: Shear force: -1e+07 to 1e+07 kN.
      - m_knm: Moment: -1e+08 to 1e+08 kNm.
      - position: Place along the member: text of up to 200 characters. Optional.
      - section: Section, if not by the member's name: text of up to 200 characters. Optional.
    - load_cases: Load cases: a table of up to 60 rows.
      - load_case: Name: text of up to 60 characters.
      - kind: Kind of load: one of permanent, dwelling, office, assembly, shop, storage, parking,
        traffic, roof, snow, wind, temperature, settlement, unused.
      - reversible: Also acts the other way: TRUE or FALSE (yes or no). Default FALSE.
      - group: Group: one at a time: text of up to 200 characters. Optional.
      - source: Source: these act as one: text of up to 200 characters. Optional.
      - psi0: ψ0, if not the annex's: 0 to 1. Optional.
      - psi1: ψ1, if not the annex's: 0 to 1. Optional.
      - psi2: ψ2, if not the annex's: 0 to 1. Optional.
    - sections: Sections: a table of up to 20000 rows.
      - section: Name, or members such as C*: text of up to 200 characters.
      - width_mm: Width of the section: 40 to 20000 mm.
      - height_mm: Height of the section, in the plane of bending: 60 to 50000 mm.
      - concrete: Concrete class: a class such as C30/37 or C28/35, or f_ck from 12 to 90 N/mm².
      - as_bottom_mm2: Bars at the bottom: 0, or 10 to 2000000 mm², or bars such as 6Ø20 or Ø12-150.
      - as_top_mm2: Bars at the top (if blank, the same): 0, or 10 to 2000000 mm², or bars such as 6Ø20
        or Ø12-150. Optional.
      - as_side_mm2: Bars spread between them: 0, or 10 to 2000000 mm², or bars such as 6Ø20. Default 0.
      - edge_mm: From the face to the centre of the bars: 10 to 10000 mm. Default 50.
      - stirrups_mm2_m: Area of the stirrups per metre, all legs: 0, or 20 to 100000 mm²/m, or bars such
        as 2×Ø8-200. Default 0.
      - kind: Member, or horizontal joint: one of member, joint. Default "member".
      - fyk_mpa: Characteristic yield strength of the bars: 200 to 700 N/mm², or a grade such as B500B.
        Default 500.
    - compression: Sign of compression in the table of forces: one of negative, positive.
    - annex: National annex (EN: recommended values): one of EN, NL, or a table such as
      PC_NATIONAL_ANNEX gives.
    - consequence_class: Consequence class: one of CC1, CC2, CC3. Default "CC2".
    - rule: Equations, if not the annex's choice: one of 6.10, 6.10a+b. Optional.
    - least_eccentricity: Take at least e0 = h/30 and 20 mm: TRUE or FALSE (yes or no). Default TRUE.
    - missing_is_zero: A load case that a member lacks has no forces: TRUE or FALSE (yes or no). Default
      FALSE.
    - gamma_c (γ_c): Partial factor for concrete: 1 to 2.5. Default the annex's (1.5 as recommended).
    - gamma_s (γ_s): Partial factor for reinforcement: 1 to 1.5. Default the annex's (1.15 as
      recommended).
    - alpha_cc (α_cc): Factor for long-term effects in compression: 0.6 to 1. Default the annex's (1 as
      recommended).
    - overrides: Values that replace the annex's: a table of up to 500 rows. Optional.
      - parameter: Parameter: one of rule, gamma_g, gamma_g_b, gamma_g_inf, gamma_g_stb, gamma_q,
        gamma_set, psi0, psi1, psi2, gamma_c, gamma_s, alpha_cc, alpha_ct, theta_0, slenderness_factor,
        yield_margin, c_rdc, v_min_factor, k1_shear, nu_factor, cot_theta_min, cot_theta_max,
        as_min_factor, as_min_ratio, as_max_ratio, links_min_factor, alpha_cc_pl.
      - value: Your value: -1000 to 1000. Optional.
      - case: Class, use or terrain (blank: all): text of up to 40 characters. Optional.
      - source: Source: text of up to 120 characters. Optional.

    Outputs:

    - members: Members, worst first
      - member: Member
      - unity (UC): Unity
      - verdict: Verdict
      - check: Check
      - combination: Governing combination
      - n_kn (N_Ed): Axial compression, in kN
      - v_kn (V_Ed): Shear force, in kN
      - m_knm (M_Ed): Moment, in kNm
      - unity_without_settlement (UC_0): Unity without settlement
      - position: Position
      - section: Section
    - unity (UC): Highest unity
    - governing_member: Governing member
    - governing_combination: Its combination
    - member_count: Members checked
    - failing_count: Members that fail
    - combination_count: Combinations for each
    - diagram: N–M diagram
      - m_knm (M): Moment, in kNm
      - n_kn (N): Axial compression, in kN
    - points: Design forces
      - m_knm (M): Moment, in kNm
      - n_kn (N): Axial compression, in kN

    Follows: EN 1990:2002, Eurocode: Basis of structural design; EN 1992-1-1:2004, Eurocode 2: Design of
    concrete structures; Arup (2015), Modelling of concrete core stability systems: procedural guidance,
    2008 SGN 01, issue 2; T. Odijk (2017), Cooltower, Rotterdam: Structural behavior of a high-rise
    building on compressible soil, TU Delft.

    Plots: worst, interaction.

    In a cell it is PC_FORCE_TABLE.
    """

@overload
def joint_tension_check(
    n_kn: Number, m_knm: Number, length_mm: Number, thickness_mm: Number, concrete: Number | Concrete,
    as_mm2: Number | Bars | None = 0, fyk_mpa: Number | Steel | None = 500, gamma_c: Number | None = 1.5,
    gamma_s: Number | None = 1.15, alpha_cc: Number | None = 1.0, *,
    annex: Number | Records | Annex | Factors | None = 'EN', overrides: Rows | str | None = ...
) -> JointTension: ...
@overload
def joint_tension_check(
    n_kn: Number | Range, m_knm: Number | Range, length_mm: Number | Range, thickness_mm: Number | Range,
    concrete: Number | Concrete | Range, as_mm2: Number | Bars | Range | None = 0,
    fyk_mpa: Number | Steel | Range | None = 500, gamma_c: Number | Range | None = 1.5,
    gamma_s: Number | Range | None = 1.15, alpha_cc: Number | Range | None = 1.0, *,
    annex: Number | Records | Annex | Factors | Range | None = 'EN', overrides: Rows | str | None = ...
) -> _JointTensionResults:
    """Tension in a horizontal joint under axial force and moment. Give the least axial force that can act.

    With no bars the joint must stay closed. With bars, they take all of the tension.

    Arguments:

    - n_kn (N_Ed): Design axial force, compression positive: -1e+07 to 1e+07 kN.
    - m_knm (M_Ed): Design moment in the plane of the wall: -1e+08 to 1e+08 kNm.
    - length_mm (h): Length of the joint: 100 to 200000 mm.
    - thickness_mm (b): Thickness of the joint: 40 to 5000 mm.
    - concrete: Concrete class: a class such as C30/37 or C28/35, or f_ck from 12 to 90 N/mm².
    - as_mm2 (A_s): Bars through the joint at each end: 0, or 10 to 2000000 mm², or bars such as 6Ø20.
      Default 0.
    - fyk_mpa (f_yk): Characteristic yield strength of the bars: 200 to 700 N/mm², or a grade such as
      B500B. Default 500.
    - gamma_c (γ_c): Partial factor for concrete: 1 to 2.5. Default the annex's (1.5 as recommended).
    - gamma_s (γ_s): Partial factor for reinforcement: 1 to 1.5. Default the annex's (1.15 as
      recommended).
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

    - unity (UC): Governing unity
    - tension_mpa (σ_t): Highest tension, in N/mm²
    - compression_mpa (σ_c): Highest compression, in N/mm²
    - open_length_mm (l_t): Length in tension, in mm
    - tension_kn (T_Ed): Tension to be tied, in kN
    - as_required_mm2 (A_s,req): Bars needed at the end in tension, in mm²

    Follows: EN 1992-1-1:2004, Eurocode 2: Design of concrete structures.

    In a cell it is PC_JOINT_TENSION_CHECK.
    """

@overload
def lintel_check(
    m_knm: Number, v_kn: Number, width_mm: Number, height_mm: Number, d_mm: Number,
    concrete: Number | Concrete, as_mm2: Number | Bars | None = None,
    stirrups_mm2_m: Number | Bars | None = 0, annex: Number | Records | Annex | Factors | None = 'EN',
    lever_arm: str | None = 'stress block', cot_theta: Number | None = None, rho_max: Number | None = None,
    fyk_mpa: Number | Steel | None = 500, gamma_c: Number | None = 1.5, gamma_s: Number | None = 1.15,
    alpha_cc: Number | None = 1.0, *, overrides: Rows | str | None = ...
) -> LintelCheck: ...
@overload
def lintel_check(
    m_knm: Number | None = ..., v_kn: Number | None = ..., width_mm: Number | None = ...,
    height_mm: Number | None = ..., d_mm: Number | None = ..., concrete: Number | Concrete | None = ...,
    as_mm2: Number | Bars | None = None, stirrups_mm2_m: Number | Bars | None = 0, *, annex: Factors,
    lever_arm: str | None = 'stress block', cot_theta: Number | None = None, rho_max: Number | None = None,
    fyk_mpa: Number | Steel | None = 500, gamma_c: Number | None = 1.5, gamma_s: Number | None = 1.15,
    alpha_cc: Number | None = 1.0, overrides: Rows | str | None = ...
) -> LintelCheck: ...
@overload
def lintel_check(
    m_knm: Number | Range, v_kn: Number | Range, width_mm: Number | Range, height_mm: Number | Range,
    d_mm: Number | Range, concrete: Number | Concrete | Range, as_mm2: Number | Bars | Range | None = None,
    stirrups_mm2_m: Number | Bars | Range | None = 0,
    annex: Number | Records | Annex | Factors | Range | None = 'EN',
    lever_arm: str | Range | None = 'stress block', cot_theta: Number | Range | None = None,
    rho_max: Number | Range | None = None, fyk_mpa: Number | Steel | Range | None = 500,
    gamma_c: Number | Range | None = 1.5, gamma_s: Number | Range | None = 1.15,
    alpha_cc: Number | Range | None = 1.0, *, overrides: Rows | str | None = ...
) -> _LintelCheckResults: ...
@overload
def lintel_check(
    m_knm: Number | Range | None = ..., v_kn: Number | Range | None = ...,
    width_mm: Number | Range | None = ..., height_mm: Number | Range | None = ...,
    d_mm: Number | Range | None = ..., concrete: Number | Concrete | Range | None = ...,
    as_mm2: Number | Bars | Range | None = None, stirrups_mm2_m: Number | Bars | Range | None = 0, *,
    annex: Factors, lever_arm: str | Range | None = 'stress block', cot_theta: Number | Range | None = None,
    rho_max: Number | Range | None = None, fyk_mpa: Number | Steel | Range | None = 500,
    gamma_c: Number | Range | None = 1.5, gamma_s: Number | Range | None = 1.15,
    alpha_cc: Number | Range | None = 1.0, overrides: Rows | str | None = ...
) -> _LintelCheckResults:
    """Bending, least and most reinforcement, and shear of a rectangular lintel with no axial force.

    Without `as_mm2`, the moment is checked against that of the most bars allowed.

    Arguments:

    - m_knm (M_Ed): Design moment, of either sign: -1e+08 to 1e+08 kNm.
    - v_kn (V_Ed): Design shear force: -1e+07 to 1e+07 kN.
    - width_mm (b): Width of the section: 40 to 20000 mm.
    - height_mm (h): Height of the section, in the plane of bending: 60 to 50000 mm.
    - d_mm (d): Effective depth: 30 to 50000 mm.
    - concrete: Concrete class: a class such as C30/37 or C28/35, or f_ck from 12 to 90 N/mm².
    - as_mm2 (A_s): Tension bars (if blank, those needed): 10 to 2000000 mm², or bars such as 6Ø20 or
      Ø12-150. Optional.
    - stirrups_mm2_m (a_sw): Area of the stirrups per metre, all legs: 0, or 20 to 100000 mm²/m, or bars
      such as 2×Ø8-200. Default 0.
    - annex: National annex (EN: recommended values): one of EN, NL, or a table such as
      PC_NATIONAL_ANNEX gives. Default "EN".
    - lever_arm: Lever arm for bending: one of stress block, 0.9d. Default "stress block".
    - cot_theta (cot_θ): cot θ of the struts (if blank, the best): 1 to 2.5. Optional.
    - rho_max (ρ_max): Highest ratio of bars, if not the annex's: 0.002 to 0.04. Optional.
    - fyk_mpa (f_yk): Characteristic yield strength of the bars: 200 to 700 N/mm², or a grade such as
      B500B. Default 500.
    - gamma_c (γ_c): Partial factor for concrete: 1 to 2.5. Default the annex's (1.5 as recommended).
    - gamma_s (γ_s): Partial factor for reinforcement: 1 to 1.5. Default the annex's (1.15 as
      recommended).
    - alpha_cc (α_cc): Factor for long-term effects in compression: 0.6 to 1. Default the annex's (1 as
      recommended).
    - overrides: Values that replace the annex's: a table of up to 500 rows. Optional. By name only.
      - parameter: Parameter: one of gamma_c, gamma_s, alpha_cc, alpha_ct, theta_0, slenderness_factor,
        yield_margin, c_rdc, v_min_factor, k1_shear, nu_factor, cot_theta_min, cot_theta_max,
        as_min_factor, as_min_ratio, as_max_ratio, links_min_factor, alpha_cc_pl.
      - value: Your value: -1000 to 1000. Optional.
      - case: Class, use or terrain (blank: all): text of up to 40 characters. Optional.
      - source: Source: text of up to 120 characters. Optional.

    Outputs:

    - unity (UC): Governing unity
    - as_required_mm2 (A_s,req): Tension bars that the moment needs, in mm²
    - as_min_mm2 (A_s,min): Least tension bars, in mm²
    - as_max_mm2 (A_s,max): Most tension bars, in mm²
    - rho_max_pct (ρ_max): The same, as a share of b·d, in %
    - m_rd_knm (M_Rd): Resistance with the bars given, in kNm
    - m_max_knm (M_Rd,max): Resistance with the most bars, in kNm
    - v_rd_kn (V_Rd): Shear resistance, in kN
    - stirrups_required_mm2_m (a_sw,req): Least stirrups that carry the force, in mm²/m

    Follows: EN 1992-1-1:2004, Eurocode 2: Design of concrete structures; T. Odijk (2017), Cooltower,
    Rotterdam: Structural behavior of a high-rise building on compressible soil, TU Delft.

    In a cell it is PC_LINTEL_CHECK.
    """

@overload
def member_shear(
    v_kn: Number, width_mm: Number, d_mm: Number, concrete: Number | Concrete,
    asl_mm2: Number | Bars | None = 0, stirrups_mm2_m: Number | Bars | None = 0,
    cot_theta: Number | None = None, n_kn: Number | None = 0, height_mm: Number | None = None,
    fyk_mpa: Number | Steel | None = 500, gamma_c: Number | None = 1.5, gamma_s: Number | None = 1.15,
    alpha_cc: Number | None = 1.0, *, annex: Number | Records | Annex | Factors | None = 'EN',
    overrides: Rows | str | None = ...
) -> ShearCheck: ...
@overload
def member_shear(
    v_kn: Number | Range, width_mm: Number | Range, d_mm: Number | Range, concrete: Number | Concrete | Range,
    asl_mm2: Number | Bars | Range | None = 0, stirrups_mm2_m: Number | Bars | Range | None = 0,
    cot_theta: Number | Range | None = None, n_kn: Number | Range | None = 0,
    height_mm: Number | Range | None = None, fyk_mpa: Number | Steel | Range | None = 500,
    gamma_c: Number | Range | None = 1.5, gamma_s: Number | Range | None = 1.15,
    alpha_cc: Number | Range | None = 1.0, *, annex: Number | Records | Annex | Factors | Range | None = 'EN',
    overrides: Rows | str | None = ...
) -> _ShearCheckResults:
    """Shear resistance of a rectangular section with or without vertical stirrups, and those it needs.

    Arguments:

    - v_kn (V_Ed): Design shear force: -1e+07 to 1e+07 kN.
    - width_mm (b): Width of the section: 40 to 20000 mm.
    - d_mm (d): Effective depth: 30 to 50000 mm.
    - concrete: Concrete class: a class such as C30/37 or C28/35, or f_ck from 12 to 90 N/mm².
    - asl_mm2 (A_sl): Area of the anchored tension bars: 0, or 10 to 2000000 mm², or bars such as 6Ø20
      or Ø12-150. Default 0.
    - stirrups_mm2_m (a_sw): Area of the stirrups per metre, all legs: 0, or 20 to 100000 mm²/m, or bars
      such as 2×Ø8-200. Default 0.
    - cot_theta (cot_θ): cot θ of the struts (if blank, the best): 1 to 2.5. Optional.
    - n_kn (N_Ed): Design axial force, compression positive: -1e+07 to 1e+07 kN. Default 0.
    - height_mm (h): Height of the section, in the plane of bending: 60 to 50000 mm. Optional.
    - fyk_mpa (f_yk): Characteristic yield strength of the bars: 200 to 700 N/mm², or a grade such as
      B500B. Default 500.
    - gamma_c (γ_c): Partial factor for concrete: 1 to 2.5. Default the annex's (1.5 as recommended).
    - gamma_s (γ_s): Partial factor for reinforcement: 1 to 1.5. Default the annex's (1.15 as
      recommended).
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

    - unity (UC): Unity
    - v_rd_kn (V_Rd): Shear resistance, in kN
    - v_rdc_kn (V_Rd,c): Resistance without stirrups, in kN
    - v_rds_kn (V_Rd,s): Resistance of the stirrups, in kN
    - v_rdmax_kn (V_Rd,max): Resistance of the struts, in kN
    - v_ed_mpa (v_Ed): Shear stress over b·d, in N/mm²
    - v_min_mpa (v_min): Least shear strength, in N/mm²
    - v_rdmax_mpa (v_Rd,max): Resistance of the struts over b·d, in N/mm²
    - cot_theta (cot_θ): Strut angle used
    - stirrups_required_mm2_m (a_sw,req): Least stirrups that carry the force, in mm²/m

    Follows: EN 1992-1-1:2004, Eurocode 2: Design of concrete structures.

    In a cell it is PC_MEMBER_SHEAR.
    """

@overload
def pier_check(
    n_kn: Number, width_mm: Number, thickness_mm: Number, concrete: Number | Concrete,
    settlement_kn: Number | None = 0, as_mm2: Number | Bars | None = 0, fyk_mpa: Number | Steel | None = 500,
    gamma_c: Number | None = 1.5, gamma_s: Number | None = 1.15, alpha_cc: Number | None = 1.0, *,
    annex: Number | Records | Annex | Factors | None = 'EN', overrides: Rows | str | None = ...
) -> PierCheck: ...
@overload
def pier_check(
    n_kn: Number | Range, width_mm: Number | Range, thickness_mm: Number | Range,
    concrete: Number | Concrete | Range, settlement_kn: Number | Range | None = 0,
    as_mm2: Number | Bars | Range | None = 0, fyk_mpa: Number | Steel | Range | None = 500,
    gamma_c: Number | Range | None = 1.5, gamma_s: Number | Range | None = 1.15,
    alpha_cc: Number | Range | None = 1.0, *, annex: Number | Records | Annex | Factors | Range | None = 'EN',
    overrides: Rows | str | None = ...
) -> _PierCheckResults:
    """A stocky column or pier under axial force alone, with and without the force from settlement.

    Settlement that relieves the pier is not counted. PC_COLUMN_CHECK takes the moments too.

    Arguments:

    - n_kn (N_0): Design compression from the loads: 0 to 1e+08 kN.
    - width_mm (b): Width of the pier: 60 to 500000 mm.
    - thickness_mm (t): Thickness of the pier: 60 to 20000 mm.
    - concrete: Concrete class: a class such as C30/37 or C28/35, or f_ck from 12 to 90 N/mm².
    - settlement_kn (N_set): Design compression from settlement: -1e+08 to 1e+08 kN. Default 0.
    - as_mm2 (A_s): Area of the bars that are counted: 0, or 10 to 2000000 mm², or bars such as 6Ø20 or
      Ø12-150. Default 0.
    - fyk_mpa (f_yk): Characteristic yield strength of the bars: 200 to 700 N/mm², or a grade such as
      B500B. Default 500.
    - gamma_c (γ_c): Partial factor for concrete: 1 to 2.5. Default the annex's (1.5 as recommended).
    - gamma_s (γ_s): Partial factor for reinforcement: 1 to 1.5. Default the annex's (1.15 as
      recommended).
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

    - unity (UC): Unity
    - n_ed_kn (N_Ed): Design axial force, with settlement, in kN
    - n_rd_kn (N_Rd): Resistance to compression, in kN
    - stress_mpa (σ_Ed): Mean design stress, in N/mm²
    - unity_without_settlement (UC_0): Unity without settlement
    - settlement_pct (r_set): What settlement adds to the other loads, in %

    Follows: EN 1992-1-1:2004, Eurocode 2: Design of concrete structures; T. Odijk (2017), Cooltower,
    Rotterdam: Structural behavior of a high-rise building on compressible soil, TU Delft.

    In a cell it is PC_PIER_CHECK.
    """

@overload
def unity(
    effect: Number, resistance: Number
) -> Unity: ...
@overload
def unity(
    effect: Number | Range, resistance: Number | Range
) -> _UnityResults:
    """The size of an effect over its resistance; 1 or less passes.

    Any effect on a resistance of zero fails, with a unity of 1e9.

    Arguments:

    - effect (E_d): Design effect, of either sign: -1e+15 to 1e+15.
    - resistance (R_d): Design resistance, in the unit of the effect: 0 to 1e+15.

    Outputs:

    - unity (UC): Effect over resistance

    Follows: EN 1990:2002, Eurocode: Basis of structural design.

    In a cell it is PC_UNITY.
    """
