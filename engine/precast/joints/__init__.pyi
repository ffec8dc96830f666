# Made by `python -m precast_addin.generated`; edit the declarations instead.
# mypy: disable-error-code="overload-overlap, overload-cannot-match"
"""Joints and corner connections."""

from typing import overload

from precast.calculation import Column, Results
from precast.calculation.accepted import Flag, Number, Range, Records, Rows
from precast.joints.bands import JointBands
from precast.joints.corner_bars import CornerBarCheck
from precast.joints.corners import CornerCheck
from precast.joints.corners import CornerConnection
from precast.joints.corners import KeysInSeries
from precast.joints.corners import SmearedStiffness
from precast.joints.interface import InterfaceResistance
from precast.joints.shear_check import InterfaceStress
from precast.joints.shear_check import JointCheck
from precast.joints.springs import JointSprings
from precast.model.annex import Annex
from precast.model.bars import Bars
from precast.model.concrete import Concrete
from precast.model.factors import Factors
from precast.model.steel import Steel

__all__ = [
    "corner_bar_check", "corner_check", "corner_connection", "joint_bands", "joint_check", "joint_stiffness",
    "keys_in_series", "smeared_stiffness", "vertical_joint", "v_edi", "v_rdi"
]

class _CornerBarCheckResults(Results[CornerBarCheck]):
    unity: Column
    force_kn: Column
    resistance_kn: Column
    coupling_kn_m: Column

class _CornerCheckResults(Results[CornerCheck]):
    unity: Column
    fv_mpa: Column
    f_cyclic_kn: Column

class _CornerConnectionResults(Results[CornerConnection]):
    unity: Column
    fv_mpa: Column
    f_cyclic_kn: Column
    fr_kn: Column
    k_discrete_mn_m: Column
    k_smeared_mn_m3: Column
    k_line_kn_m2: Column
    slip_mm: Column
    height_mm: Column
    bar_spacing_mm: Column

class _JointBandsResults(Results[JointBands]):
    springs: Column

class _JointCheckResults(Results[JointCheck]):
    unity: Column
    v_edi_mpa: Column
    v_rdi_mpa: Column
    rho_required: Column
    as_required_mm2_m: Column
    curve: Column
    design_point: Column

class _JointSpringsResults(Results[JointSprings]):
    shear_kn_m2: Column
    normal_kn_m2: Column
    shear_mn_m3: Column
    normal_mn_m3: Column

class _KeysInSeriesResults(Results[KeysInSeries]):
    k_discrete_mn_m: Column

class _SmearedStiffnessResults(Results[SmearedStiffness]):
    k_smeared_mn_m3: Column
    k_line_kn_m2: Column

class _InterfaceStressResults(Results[InterfaceStress]):
    v_edi_mpa: Column

class _InterfaceResistanceResults(Results[InterfaceResistance]):
    v_rdi_mpa: Column
    adhesion_mpa: Column
    friction_mpa: Column
    steel_mpa: Column
    v_max_mpa: Column

@overload
def corner_bar_check(
    deflection_mm: Number, height_m: Number, flange_width_m: Number, thickness_mm: Number,
    concrete: Number | Concrete, bar_spacing_mm: Number, bar_dia_mm: Number, load_kn_m: Number | None = 0,
    surface: str | None = 'very smooth', fyk_mpa: Number | Steel | None = 500, ec_mpa: Number | None = None,
    *, annex: Number | Records | Annex | Factors | None = 'EN', overrides: Rows | str | None = ...
) -> CornerBarCheck: ...
@overload
def corner_bar_check(
    deflection_mm: Number | Range, height_m: Number | Range, flange_width_m: Number | Range,
    thickness_mm: Number | Range, concrete: Number | Concrete | Range, bar_spacing_mm: Number | Range,
    bar_dia_mm: Number | Range, load_kn_m: Number | Range | None = 0,
    surface: str | Range | None = 'very smooth', fyk_mpa: Number | Steel | Range | None = 500,
    ec_mpa: Number | Range | None = None, *, annex: Number | Records | Annex | Factors | Range | None = 'EN',
    overrides: Rows | str | None = ...
) -> _CornerBarCheckResults:
    """The force with which a core's web pulls its flange along, against the shear friction of one bar.

    Wind or other load square to the flange itself is usually far larger: give it as load_kn_m.

    Arguments:

    - deflection_mm (u): Deflection at the top of the core: 0 to 5000 mm.
    - height_m (H): Height of the core: 2 to 1000 m.
    - flange_width_m (b_f): Width of flange that one corner moves: 0.1 to 100 m.
    - thickness_mm (t): Thickness of the wall: 20 to 5000 mm.
    - concrete: Concrete class: a class such as C30/37 or C28/35, or f_ck from 12 to 90 N/mm².
    - bar_spacing_mm (a): Vertical distance between the bars: 100 to 15000 mm.
    - bar_dia_mm (φ): Diameter of the bar through the keys: 4 to 75 mm.
    - load_kn_m (q_Ed): Design load on the flange that the corner takes: 0 to 1000 kN/m. Default 0.
    - surface: Surface of the joint: one of very smooth, smooth, rough, very rough, indented. Default
      "very smooth".
    - fyk_mpa (f_yk): Characteristic yield strength of the bars: 200 to 700 N/mm², or a grade such as
      B500B. Default 500.
    - ec_mpa (E_c): Modulus of elasticity of the concrete: 1000 to 100000 N/mm². Optional.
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
    - force_kn (F_Ed): Horizontal force on one bar, in kN
    - resistance_kn (F_Rd): Resistance of one contact face, in kN
    - coupling_kn_m (q_c): Load that bends the flange along, in kN/m

    Follows: K.V. Tolsma (2010), Precast concrete cores in high-rise buildings, TU Delft; EN
    1992-1-1:2004, Eurocode 2: Design of concrete structures.

    In a cell it is PC_CORNER_BAR_CHECK.
    """

@overload
def corner_check(
    tau_mpa: Number, fr_kn: Number, height_mm: Number, thickness_mm: Number, cyclic_share: Number | None = 0.6
) -> CornerCheck: ...
@overload
def corner_check(
    tau_mpa: Number | Range, fr_kn: Number | Range, height_mm: Number | Range, thickness_mm: Number | Range,
    cyclic_share: Number | Range | None = 0.6
) -> _CornerCheckResults:
    """The shear stress along a core's corner against what its keys bear under repeated wind load.

    Arguments:

    - tau_mpa (τ): Design shear stress along the corner: -30 to 30 N/mm².
    - fr_kn (F_r): Force at which the key cracks: 0 to 100000 kN.
    - height_mm (h): Height of wall that one connection serves: 100 to 30000 mm.
    - thickness_mm (t): Thickness of the wall: 20 to 5000 mm.
    - cyclic_share (k_cyc): Share of F_r that a cyclic load may use: 0.1 to 1. Default 0.6.

    Outputs:

    - unity (UC): Unity
    - fv_mpa (f_v): Strength under cyclic load, in N/mm²
    - f_cyclic_kn (F_cyc): Cyclic force allowed on one connection, in kN

    Follows: K.V. Tolsma (2010), Precast concrete cores in high-rise buildings, TU Delft.

    In a cell it is PC_CORNER_CHECK.
    """

@overload
def corner_connection(
    connection: str, tau_mpa: Number, storey_height_mm: Number | None = 3400,
    thickness_mm: Number | None = 500, concrete: Number | Concrete | None = 'C55/67',
    sigma_n_mpa: Number | None = 6, opening_factor: Number | None = 1.0,
    k_discrete_mn_m: Number | None = None, fr_kn: Number | None = None, cyclic_share: Number | None = 0.6
) -> CornerConnection: ...
@overload
def corner_connection(
    connection: str | Range, tau_mpa: Number | Range, storey_height_mm: Number | Range | None = 3400,
    thickness_mm: Number | Range | None = 500, concrete: Number | Concrete | Range | None = 'C55/67',
    sigma_n_mpa: Number | Range | None = 6, opening_factor: Number | Range | None = 1.0,
    k_discrete_mn_m: Number | Range | None = None, fr_kn: Number | Range | None = None,
    cyclic_share: Number | Range | None = 0.6
) -> _CornerConnectionResults:
    """Stiffness and cyclic check of an interlocking or staggered corner, with Tolsma's values or your own.

    His values hold for 500 mm of C55/67 under 6 N/mm² of compression, and are scaled with the
    thickness. The concrete and the compression change no number: they give a warning where his do not hold.

    Arguments:

    - connection: Type of connection: one of interlocking halfway, interlocking above ceiling,
      staggered.
    - tau_mpa (τ): Design shear stress along the corner: -30 to 30 N/mm².
    - storey_height_mm (h_s): Storey height: 1000 to 15000 mm. Default 3400.
    - thickness_mm (t): Thickness of the wall: 20 to 5000 mm. Default 500.
    - concrete: Concrete class: a class such as C30/37 or C28/35, or f_ck from 12 to 90 N/mm². Default
      "C55/67".
    - sigma_n_mpa (σ_n): Least vertical compression in the corner: -20 to 60 N/mm². Default 6.
    - opening_factor (k_o): Factor on the stress for openings left out of the model: 1 to 5. Default 1.
    - k_discrete_mn_m (K_d): Stiffness of one whole connection: 0.01 to 1000000 MN/m. Optional.
    - fr_kn (F_r): Force at which the key cracks: 0 to 100000 kN. Optional.
    - cyclic_share (k_cyc): Share of F_r that a cyclic load may use: 0.1 to 1. Default 0.6.

    Outputs:

    - unity (UC): Unity
    - fv_mpa (f_v): Strength under cyclic load, in N/mm²
    - f_cyclic_kn (F_cyc): Cyclic force allowed on one connection, in kN
    - fr_kn (F_r): Force at which the key cracks, in kN
    - k_discrete_mn_m (K_d): Stiffness of one connection, in MN/m
    - k_smeared_mn_m3 (k_s): Stiffness per unit area of the corner, in MN/m³
    - k_line_kn_m2 (K_s): The same, as a line spring, in kN/m²
    - slip_mm (δ): Slip under the design stress, if uncracked, in mm
    - height_mm (h): Height of wall that one connection serves, in mm
    - bar_spacing_mm (a): Mean distance between the contact faces, in mm

    Follows: K.V. Tolsma (2010), Precast concrete cores in high-rise buildings, TU Delft.

    In a cell it is PC_CORNER_CONNECTION.
    """

@overload
def joint_bands(
    bands: Rows, concrete: Number | Concrete, surface: str, rho: Number | Bars, thickness_mm: Number,
    e_joint_mpa: Number, gap_mm: Number | None = 20, slip_mm: Number | None = 1.0,
    adhesion: Flag | None = False, fyk_mpa: Number | Steel | None = 500, edition: Number | None = 2004,
    c: Number | None = None, mu: Number | None = None, alpha_deg: Number | None = 90,
    dynamic: Flag | None = False, gamma_c: Number | None = 1.5, gamma_s: Number | None = 1.15,
    alpha_cc: Number | None = 1.0, *, annex: Number | Records | Annex | Factors | None = 'EN',
    overrides: Rows | str | None = ...
) -> JointBands: ...
@overload
def joint_bands(
    bands: Rows, concrete: Number | Concrete | Range, surface: str | Range, rho: Number | Bars | Range,
    thickness_mm: Number | Range, e_joint_mpa: Number | Range, gap_mm: Number | Range | None = 20,
    slip_mm: Number | Range | None = 1.0, adhesion: Flag | Range | None = False,
    fyk_mpa: Number | Steel | Range | None = 500, edition: Number | Range | None = 2004,
    c: Number | Range | None = None, mu: Number | Range | None = None, alpha_deg: Number | Range | None = 90,
    dynamic: Flag | Range | None = False, gamma_c: Number | Range | None = 1.5,
    gamma_s: Number | Range | None = 1.15, alpha_cc: Number | Range | None = 1.0, *,
    annex: Number | Records | Annex | Factors | Range | None = 'EN', overrides: Rows | str | None = ...
) -> _JointBandsResults:
    """Springs of the horizontal joints over the height of a wall, whose friction grows with the load above.

    A band's own thickness, ratio of bars or concrete replaces the wall's. The steps are those of the first.

    Arguments:

    - bands: Bands of storeys, with their mean stress: a table of up to 300 rows.
      - first_storey: Lowest storey: a whole number, -20 to 300.
      - last_storey: Highest storey: a whole number, -20 to 300.
      - sigma_n_mpa: Stress across the joint, compression positive: -20 to 60 N/mm².
      - thickness_mm: Thickness of the wall: 20 to 5000 mm. Optional.
      - rho: Area of the bars that cross the joint over its area: 0 to 0.1, or bars such as Ø16-600.
        Optional.
      - concrete: Concrete class: a class such as C30/37 or C28/35, or f_ck from 12 to 90 N/mm².
        Optional.
    - concrete: Concrete class: a class such as C30/37 or C28/35, or f_ck from 12 to 90 N/mm².
    - surface: Surface of the joint: one of very smooth, smooth, rough, very rough, indented.
    - rho (ρ): Area of the bars that cross the joint over its area: 0 to 0.1, or bars such as Ø16-600.
    - thickness_mm (t): Thickness of the wall: 20 to 5000 mm.
    - e_joint_mpa (E_j): Modulus of elasticity across the joint: 100 to 100000 N/mm².
    - gap_mm (d_j): Gap between the elements: 1 to 500 mm. Default 20.
    - slip_mm (δ_u): Slip at which the joint fails: 0.05 to 20 mm. Default 1.
    - adhesion: Count the adhesion: TRUE or FALSE (yes or no). Default FALSE.
    - fyk_mpa (f_yk): Characteristic yield strength of the bars: 200 to 700 N/mm², or a grade such as
      B500B. Default 500.
    - edition: Edition of EN 1992-1-1: one of 2004, 2023. Default 2004.
    - c (c): Adhesion factor, if not from the surface: 0 to 1. Optional.
    - mu (μ): Friction factor, if not from the surface: 0.1 to 1.5. Optional.
    - alpha_deg (α): Angle of the bars to the joint (2004: 45 to 90): 35 to 135°. Default 90.
    - dynamic: Fatigue or dynamic load: TRUE or FALSE (yes or no). Default FALSE.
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

    - springs: Springs by band of storeys
      - first_storey (from): Lowest storey
      - last_storey (to): Highest storey
      - v_rdi_mpa (v_Rdi): Shear resistance, in N/mm²
      - shear_kn_m2 (K_x): Shear stiffness, as a line spring, in kN/m²
      - normal_kn_m2 (K_y): Normal stiffness, as a line spring, in kN/m²
      - shear_mn_m3 (k_x): Shear stiffness per unit area, in MN/m³
      - normal_mn_m3 (k_y): Normal stiffness per unit area, in MN/m³

    Follows: T. Odijk (2017), Cooltower, Rotterdam: Structural behavior of a high-rise building on
    compressible soil, TU Delft; EN 1992-1-1:2004, Eurocode 2: Design of concrete structures.

    In a cell it is PC_JOINT_BANDS.
    """

@overload
def joint_check(
    shear_kn: Number, length_mm: Number, width_mm: Number, concrete: Number | Concrete, surface: str,
    sigma_n_mpa: Number, rho: Number | Bars, fyk_mpa: Number | Steel | None = 500,
    alpha_deg: Number | None = 90, adhesion: Flag | None = True, edition: Number | None = 2004,
    dynamic: Flag | None = False, beta: Number | None = 1.0, c: Number | None = None,
    mu: Number | None = None, gamma_c: Number | None = 1.5, gamma_s: Number | None = 1.15,
    alpha_cc: Number | None = 1.0, fcd_mpa: Number | None = None, cap_stress: Flag | None = False, *,
    annex: Number | Records | Annex | Factors | None = 'EN', overrides: Rows | str | None = ...
) -> JointCheck: ...
@overload
def joint_check(
    shear_kn: Number | Range, length_mm: Number | Range, width_mm: Number | Range,
    concrete: Number | Concrete | Range, surface: str | Range, sigma_n_mpa: Number | Range,
    rho: Number | Bars | Range, fyk_mpa: Number | Steel | Range | None = 500,
    alpha_deg: Number | Range | None = 90, adhesion: Flag | Range | None = True,
    edition: Number | Range | None = 2004, dynamic: Flag | Range | None = False,
    beta: Number | Range | None = 1.0, c: Number | Range | None = None, mu: Number | Range | None = None,
    gamma_c: Number | Range | None = 1.5, gamma_s: Number | Range | None = 1.15,
    alpha_cc: Number | Range | None = 1.0, fcd_mpa: Number | Range | None = None,
    cap_stress: Flag | Range | None = False, *,
    annex: Number | Records | Annex | Factors | Range | None = 'EN', overrides: Rows | str | None = ...
) -> _JointCheckResults:
    """The shear stress in a joint against its resistance, and the reinforcement that it needs.

    Where no amount of bars is enough, the reinforcement required does not apply and a warning says why.

    Arguments:

    - shear_kn (V_Ed): Design shear force along the joint: -1000000 to 1000000 kN.
    - length_mm (z): Length of the joint, or the lever arm: 50 to 200000 mm.
    - width_mm (b_i): Width of the joint: 20 to 5000 mm.
    - concrete: Concrete class: a class such as C30/37 or C28/35, or f_ck from 12 to 90 N/mm².
    - surface: Surface of the joint: one of very smooth, smooth, rough, very rough, indented.
    - sigma_n_mpa (σ_n): Stress across the joint, compression positive: -20 to 60 N/mm².
    - rho (ρ): Area of the bars that cross the joint over its area: 0 to 0.1, or bars such as Ø16-600.
    - fyk_mpa (f_yk): Characteristic yield strength of the bars: 200 to 700 N/mm², or a grade such as
      B500B. Default 500.
    - alpha_deg (α): Angle of the bars to the joint (2004: 45 to 90): 35 to 135°. Default 90.
    - adhesion: Count the adhesion: TRUE or FALSE (yes or no). Default TRUE.
    - edition: Edition of EN 1992-1-1: one of 2004, 2023. Default 2004.
    - dynamic: Fatigue or dynamic load: TRUE or FALSE (yes or no). Default FALSE.
    - beta (β): Share of the force that crosses the joint: 0 to 1. Default 1.
    - c (c): Adhesion factor, if not from the surface: 0 to 1. Optional.
    - mu (μ): Friction factor, if not from the surface: 0.1 to 1.5. Optional.
    - gamma_c (γ_c): Partial factor for concrete: 1 to 2.5. Default the annex's (1.5 as recommended).
    - gamma_s (γ_s): Partial factor for reinforcement: 1 to 1.5. Default the annex's (1.15 as
      recommended).
    - alpha_cc (α_cc): Factor for long-term effects in compression: 0.6 to 1. Default the annex's (1 as
      recommended).
    - fcd_mpa (f_cd): Design compressive strength, if not from the class: 4 to 90 N/mm². Optional.
    - cap_stress: Count a compression above 0.6 f_cd as that much: TRUE or FALSE (yes or no). Default
      FALSE.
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
    - v_edi_mpa (v_Edi): Design shear stress, in N/mm²
    - v_rdi_mpa (v_Rdi): Design shear resistance, in N/mm²
    - rho_required (ρ_req): Least ratio of bars for the shear
    - as_required_mm2_m (A_s,req): The same, per metre of joint, in mm²/m
    - curve: Resistance against the stress across the joint
      - sigma_n_mpa (σ_n): Stress across the joint, in N/mm²
      - v_rdi_mpa (v_Rdi): Shear stress, in N/mm²
    - design_point: Design stresses
      - sigma_n_mpa (σ_n): Stress across the joint, in N/mm²
      - v_edi_mpa (v_Edi): Shear stress, in N/mm²

    Follows: EN 1992-1-1:2004, Eurocode 2: Design of concrete structures; EN 1992-1-1:2023, Eurocode 2:
    Design of concrete structures.

    Plots: resistance.

    In a cell it is PC_JOINT_CHECK.
    """

@overload
def joint_stiffness(
    v_rdi_mpa: Number, thickness_mm: Number, e_joint_mpa: Number, gap_mm: Number | None = 20,
    slip_mm: Number | None = 1.0
) -> JointSprings: ...
@overload
def joint_stiffness(
    v_rdi_mpa: Number | Range, thickness_mm: Number | Range, e_joint_mpa: Number | Range,
    gap_mm: Number | Range | None = 20, slip_mm: Number | Range | None = 1.0
) -> _JointSpringsResults:
    """Shear and normal springs of a joint, from its shear resistance (PC_V_RDI) and its filling.

    The line springs are per metre of joint, for an FE program. Those per unit area suit PC_PANEL_WALL.

    Arguments:

    - v_rdi_mpa (v_Rdi): Shear resistance of the joint: 0 to 50 N/mm².
    - thickness_mm (t): Thickness of the wall: 20 to 5000 mm.
    - e_joint_mpa (E_j): Modulus of elasticity across the joint: 100 to 100000 N/mm².
    - gap_mm (d_j): Gap between the elements: 1 to 500 mm. Default 20.
    - slip_mm (δ_u): Slip at which the joint fails: 0.05 to 20 mm. Default 1.

    Outputs:

    - shear_kn_m2 (K_x): Shear stiffness, as a line spring, in kN/m²
    - normal_kn_m2 (K_y): Normal stiffness, as a line spring, in kN/m²
    - shear_mn_m3 (k_x): Shear stiffness per unit area, in MN/m³
    - normal_mn_m3 (k_y): Normal stiffness per unit area, in MN/m³

    Follows: T. Odijk (2017), Cooltower, Rotterdam: Structural behavior of a high-rise building on
    compressible soil, TU Delft; K.V. Tolsma (2010), Precast concrete cores in high-rise buildings, TU
    Delft.

    In a cell it is PC_JOINT_STIFFNESS.
    """

@overload
def keys_in_series(
    k1_mn_m: Number, k2_mn_m: Number | None = None
) -> KeysInSeries: ...
@overload
def keys_in_series(
    k1_mn_m: Number | Range, k2_mn_m: Number | Range | None = None
) -> _KeysInSeriesResults:
    """Stiffness of a corner connection, from those of the two keys that bear on each other.

    Arguments:

    - k1_mn_m (K_1): Stiffness of the first key: 0.01 to 1000000 MN/m.
    - k2_mn_m (K_2): Stiffness of the second key, if not the same: 0.01 to 1000000 MN/m. Optional.

    Outputs:

    - k_discrete_mn_m (K_d): Stiffness of the connection, in MN/m

    Follows: K.V. Tolsma (2010), Precast concrete cores in high-rise buildings, TU Delft.

    In a cell it is PC_KEYS_IN_SERIES.
    """

@overload
def smeared_stiffness(
    k_discrete_mn_m: Number, height_mm: Number, thickness_mm: Number
) -> SmearedStiffness: ...
@overload
def smeared_stiffness(
    k_discrete_mn_m: Number | Range, height_mm: Number | Range, thickness_mm: Number | Range
) -> _SmearedStiffnessResults:
    """A discrete connection's stiffness, spread over the height and thickness of wall that it serves.

    Arguments:

    - k_discrete_mn_m (K_d): Stiffness of one whole connection: 0.01 to 1000000 MN/m.
    - height_mm (h): Height of wall that one connection serves: 100 to 30000 mm.
    - thickness_mm (t): Thickness of the wall: 20 to 5000 mm.

    Outputs:

    - k_smeared_mn_m3 (k_s): Stiffness per unit area of the corner, in MN/m³
    - k_line_kn_m2 (K_s): The same, as a line spring, in kN/m²

    Follows: K.V. Tolsma (2010), Precast concrete cores in high-rise buildings, TU Delft.

    In a cell it is PC_SMEARED_STIFFNESS.
    """

@overload
def vertical_joint(
    joint: str, thickness_mm: Number, gap_mm: Number | None = 20, shear_mn_m3: Number | None = None,
    e_joint_mpa: Number | None = None
) -> JointSprings: ...
@overload
def vertical_joint(
    joint: str | Range, thickness_mm: Number | Range, gap_mm: Number | Range | None = 20,
    shear_mn_m3: Number | Range | None = None, e_joint_mpa: Number | Range | None = None
) -> _JointSpringsResults:
    """Indicative springs of the usual vertical joints: concreted (plain, toothed), welded or open.

    Arguments:

    - joint: Type of vertical joint: one of plain, toothed, welded plates, welded profile, open.
    - thickness_mm (t): Thickness of the wall: 20 to 5000 mm.
    - gap_mm (d_j): Gap between the elements: 1 to 500 mm. Default 20.
    - shear_mn_m3 (k_x): Shear stiffness, if not from the type: 0 to 1000000 MN/m³. Optional.
    - e_joint_mpa (E_j): Modulus of elasticity across the joint: 100 to 100000 N/mm². Optional.

    Outputs:

    - shear_kn_m2 (K_x): Shear stiffness, as a line spring, in kN/m²
    - normal_kn_m2 (K_y): Normal stiffness, as a line spring, in kN/m²
    - shear_mn_m3 (k_x): Shear stiffness per unit area, in MN/m³
    - normal_mn_m3 (k_y): Normal stiffness per unit area, in MN/m³

    Follows: K.V. Tolsma (2010), Precast concrete cores in high-rise buildings, TU Delft; T. Odijk
    (2017), Cooltower, Rotterdam: Structural behavior of a high-rise building on compressible soil, TU
    Delft.

    In a cell it is PC_VERTICAL_JOINT.
    """

@overload
def v_edi(
    shear_kn: Number, length_mm: Number, width_mm: Number, beta: Number | None = 1.0
) -> InterfaceStress: ...
@overload
def v_edi(
    shear_kn: Number | Range, length_mm: Number | Range, width_mm: Number | Range,
    beta: Number | Range | None = 1.0
) -> _InterfaceStressResults:
    """Design shear stress in the interface, from the size of the shear force.

    Arguments:

    - shear_kn (V_Ed): Design shear force along the joint: -1000000 to 1000000 kN.
    - length_mm (z): Length of the joint, or the lever arm: 50 to 200000 mm.
    - width_mm (b_i): Width of the joint: 20 to 5000 mm.
    - beta (β): Share of the force that crosses the joint: 0 to 1. Default 1.

    Outputs:

    - v_edi_mpa (v_Edi): Design shear stress, in N/mm²

    Follows: EN 1992-1-1:2004, Eurocode 2: Design of concrete structures.

    In a cell it is PC_V_EDI.
    """

@overload
def v_rdi(
    concrete: Number | Concrete, surface: str, sigma_n_mpa: Number, rho: Number,
    fyk_mpa: Number | Steel | None = 500, alpha_deg: Number | None = 90, adhesion: Flag | None = True,
    edition: Number | None = 2004, fcd_mpa: Number | None = None, dynamic: Flag | None = False,
    c: Number | None = None, mu: Number | None = None, gamma_c: Number | None = 1.5,
    gamma_s: Number | None = 1.15, alpha_cc: Number | None = 1.0, cap_stress: Flag | None = False, *,
    annex: Number | Records | Annex | Factors | None = 'EN', overrides: Rows | str | None = ...
) -> InterfaceResistance: ...
@overload
def v_rdi(
    concrete: Number | Concrete | Range, surface: str | Range, sigma_n_mpa: Number | Range,
    rho: Number | Range, fyk_mpa: Number | Steel | Range | None = 500, alpha_deg: Number | Range | None = 90,
    adhesion: Flag | Range | None = True, edition: Number | Range | None = 2004,
    fcd_mpa: Number | Range | None = None, dynamic: Flag | Range | None = False,
    c: Number | Range | None = None, mu: Number | Range | None = None, gamma_c: Number | Range | None = 1.5,
    gamma_s: Number | Range | None = 1.15, alpha_cc: Number | Range | None = 1.0,
    cap_stress: Flag | Range | None = False, *,
    annex: Number | Records | Annex | Factors | Range | None = 'EN', overrides: Rows | str | None = ...
) -> _InterfaceResistanceResults:
    """Design shear resistance of the interface between concretes cast at different times.

    Tension across the joint removes the adhesion. In the 2004 edition it also counts against the
    bars; in the 2023 edition it does not. Compression above 0.6 f_cd is outside the 2004 clause, and
    is refused unless cap_stress is set. A dynamic load halves the adhesion (2004) or removes it (2023).

    Arguments:

    - concrete: Concrete class: a class such as C30/37 or C28/35, or f_ck from 12 to 90 N/mm².
    - surface: Surface of the joint: one of very smooth, smooth, rough, very rough, indented.
    - sigma_n_mpa (σ_n): Stress across the joint, compression positive: -20 to 60 N/mm².
    - rho (ρ): Area of the bars that cross the joint over its area: 0 to 0.1.
    - fyk_mpa (f_yk): Characteristic yield strength of the bars: 200 to 700 N/mm², or a grade such as
      B500B. Default 500.
    - alpha_deg (α): Angle of the bars to the joint (2004: 45 to 90): 35 to 135°. Default 90.
    - adhesion: Count the adhesion: TRUE or FALSE (yes or no). Default TRUE.
    - edition: Edition of EN 1992-1-1: one of 2004, 2023. Default 2004.
    - fcd_mpa (f_cd): Design compressive strength, if not from the class: 4 to 90 N/mm². Optional.
    - dynamic: Fatigue or dynamic load: TRUE or FALSE (yes or no). Default FALSE.
    - c (c): Adhesion factor, if not from the surface: 0 to 1. Optional.
    - mu (μ): Friction factor, if not from the surface: 0.1 to 1.5. Optional.
    - gamma_c (γ_c): Partial factor for concrete: 1 to 2.5. Default the annex's (1.5 as recommended).
    - gamma_s (γ_s): Partial factor for reinforcement: 1 to 1.5. Default the annex's (1.15 as
      recommended).
    - alpha_cc (α_cc): Factor for long-term effects in compression: 0.6 to 1. Default the annex's (1 as
      recommended).
    - cap_stress: Count a compression above 0.6 f_cd as that much: TRUE or FALSE (yes or no). Default
      FALSE.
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

    - v_rdi_mpa (v_Rdi): Design shear resistance, in N/mm²
    - adhesion_mpa (v_c): Share of the adhesion, in N/mm²
    - friction_mpa (v_f): Share of the friction, in N/mm²
    - steel_mpa (v_s): Share of the bars, in N/mm²
    - v_max_mpa (v_max): Upper limit from crushing, in N/mm²

    Follows: EN 1992-1-1:2004, Eurocode 2: Design of concrete structures; EN 1992-1-1:2023, Eurocode 2:
    Design of concrete structures.

    In a cell it is PC_V_RDI.
    """
