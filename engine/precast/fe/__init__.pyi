# Made by `python -m precast_addin.generated`; edit the declarations instead.
# mypy: disable-error-code="overload-overlap, overload-cannot-match"
"""Plane-stress models of panel walls, cores and shear keys."""

from typing import overload

from precast.calculation import Column, Results
from precast.calculation.accepted import Flag, Number, Range, Records, Rows
from precast.fe.core import PanelCore
from precast.fe.key import ShearKey
from precast.fe.outcome import PanelAnalysis
from precast.fe.settling import PanelSettlement
from precast.model.annex import Annex
from precast.model.building.whole import Building
from precast.model.concrete import Concrete
from precast.model.factors import Factors
from precast.model.ground import Ground

__all__ = [
    "panel_core", "panel_settlement", "panel_wall", "shear_key"
]

class _PanelCoreResults(Results[PanelCore]):
    top_deflection_mm: Column
    monolithic_mm: Column
    increase_pct: Column
    storey_drift_mm: Column
    bed_shear_mpa: Column
    head_shear_mpa: Column
    tension_pct: Column
    mesh_error_pct: Column
    imbalance_pct: Column
    element_m: Column
    unknowns: Column
    floors: Column
    critical: Column
    joints: Column
    members: Column
    forces: Column
    base: Column
    reactions: Column
    stresses: Column
    shape: Column
    joint_shear_mpa: Column
    twist_mrad: Column
    furthest_mm: Column

class _PanelSettlementResults(Results[PanelSettlement]):
    supports: Column
    max_settlement_mm: Column
    differential_mm: Column
    tilt_x_mrad: Column
    tilt_y_mrad: Column
    sagging_mrad: Column
    hogging_mrad: Column
    completion_pct: Column
    max_reaction_kn: Column
    min_reaction_kn: Column
    extra_n_kn: Column
    extra_v_kn: Column
    extra_m_knm: Column
    iterations: Column
    residual_mm: Column
    forces: Column
    imposed: Column
    history: Column
    curve: Column
    profile: Column
    plan: Column
    by_layer: Column
    extra_joint_shear_mpa: Column
    stresses: Column

class _PanelAnalysisResults(Results[PanelAnalysis]):
    top_deflection_mm: Column
    monolithic_mm: Column
    increase_pct: Column
    storey_drift_mm: Column
    bed_shear_mpa: Column
    head_shear_mpa: Column
    tension_pct: Column
    mesh_error_pct: Column
    imbalance_pct: Column
    element_m: Column
    unknowns: Column
    floors: Column
    critical: Column
    joints: Column
    members: Column
    forces: Column
    base: Column
    reactions: Column
    stresses: Column
    shape: Column

class _ShearKeyResults(Results[ShearKey]):
    k_discrete_mn_m: Column
    k_relative_mn_m: Column
    k_smeared_mn_m3: Column
    fr_kn: Column
    fv_mpa: Column
    height_mm: Column
    mesh_error_pct: Column
    keys: Column
    response: Column
    by_compression: Column
    crack: Column
    stresses: Column

@overload
def panel_core(
    walls: Rows | Building, storeys: Number | Building, storey_height_m: Number, ec_mpa: Number,
    floor_force_kn: Number, bond: str, corner: str, panel_width_m: Number | None = None,
    bed_shear_mn_m3: Number | None = None, bed_normal_mn_m3: Number | None = None,
    corner_mn_m3: Number | None = None, angle_deg: Number | None = 0, offset_m: Number | None = 0,
    roof_force_kn: Number | None = None, gravity_kn_m: Number | None = 0, openings: Rows | None = ...,
    panels: Rows | None = ..., piles: Rows | None = ..., loads: Rows | None = ..., design: Rows | None = ...,
    bed_tension_mn_m3: Number | None = None, ground_m: Number | None = None, ties: str | None = 'mean',
    mesh_m: Number | None = None, *, k_joint_mn_m3: Number | None = None,
    annex: Number | Records | Annex | Factors | None = 'EN', consequence_class: Number | None = 'CC2',
    overrides: Rows | str | None = ...
) -> PanelCore: ...
@overload
def panel_core(
    walls: Building, storeys: Number | Building | None = ..., storey_height_m: Number | None = ...,
    ec_mpa: Number | None = ..., floor_force_kn: Number | None = ..., bond: str | None = ...,
    corner: str | None = ..., panel_width_m: Number | None = None, bed_shear_mn_m3: Number | None = None,
    bed_normal_mn_m3: Number | None = None, corner_mn_m3: Number | None = None, angle_deg: Number | None = 0,
    offset_m: Number | None = 0, roof_force_kn: Number | None = None, gravity_kn_m: Number | None = 0,
    openings: Rows | None = ..., panels: Rows | None = ..., piles: Rows | None = ...,
    loads: Rows | None = ..., design: Rows | None = ..., bed_tension_mn_m3: Number | None = None,
    ground_m: Number | None = None, ties: str | None = 'mean', mesh_m: Number | None = None, *,
    k_joint_mn_m3: Number | None = None, annex: Number | Records | Annex | Factors | None = 'EN',
    consequence_class: Number | None = 'CC2', overrides: Rows | str | None = ...
) -> PanelCore: ...
@overload
def panel_core(
    walls: Rows | Building, storeys: Building, storey_height_m: Number | None = ...,
    ec_mpa: Number | None = ..., floor_force_kn: Number | None = ..., bond: str | None = ...,
    corner: str | None = ..., panel_width_m: Number | None = None, bed_shear_mn_m3: Number | None = None,
    bed_normal_mn_m3: Number | None = None, corner_mn_m3: Number | None = None, angle_deg: Number | None = 0,
    offset_m: Number | None = 0, roof_force_kn: Number | None = None, gravity_kn_m: Number | None = 0,
    openings: Rows | None = ..., panels: Rows | None = ..., piles: Rows | None = ...,
    loads: Rows | None = ..., design: Rows | None = ..., bed_tension_mn_m3: Number | None = None,
    ground_m: Number | None = None, ties: str | None = 'mean', mesh_m: Number | None = None, *,
    k_joint_mn_m3: Number | None = None, annex: Number | Records | Annex | Factors | None = 'EN',
    consequence_class: Number | None = 'CC2', overrides: Rows | str | None = ...
) -> PanelCore: ...
@overload
def panel_core(
    walls: Rows | Building | None = ..., *, storeys: Building, storey_height_m: Number | None = ...,
    ec_mpa: Number | None = ..., floor_force_kn: Number | None = ..., bond: str | None = ...,
    corner: str | None = ..., panel_width_m: Number | None = None, bed_shear_mn_m3: Number | None = None,
    bed_normal_mn_m3: Number | None = None, corner_mn_m3: Number | None = None, angle_deg: Number | None = 0,
    offset_m: Number | None = 0, roof_force_kn: Number | None = None, gravity_kn_m: Number | None = 0,
    openings: Rows | None = ..., panels: Rows | None = ..., piles: Rows | None = ...,
    loads: Rows | None = ..., design: Rows | None = ..., bed_tension_mn_m3: Number | None = None,
    ground_m: Number | None = None, ties: str | None = 'mean', mesh_m: Number | None = None,
    k_joint_mn_m3: Number | None = None, annex: Number | Records | Annex | Factors | None = 'EN',
    consequence_class: Number | None = 'CC2', overrides: Rows | str | None = ...
) -> PanelCore: ...
@overload
def panel_core(
    walls: Rows | Building, storeys: Number | Building | Range, storey_height_m: Number | Range,
    ec_mpa: Number | Range, floor_force_kn: Number | Range, bond: str | Range, corner: str | Range,
    panel_width_m: Number | Range | None = None, bed_shear_mn_m3: Number | Range | None = None,
    bed_normal_mn_m3: Number | Range | None = None, corner_mn_m3: Number | Range | None = None,
    angle_deg: Number | Range | None = 0, offset_m: Number | Range | None = 0,
    roof_force_kn: Number | Range | None = None, gravity_kn_m: Number | Range | None = 0,
    openings: Rows | None = ..., panels: Rows | None = ..., piles: Rows | None = ...,
    loads: Rows | None = ..., design: Rows | None = ..., bed_tension_mn_m3: Number | Range | None = None,
    ground_m: Number | Range | None = None, ties: str | Range | None = 'mean',
    mesh_m: Number | Range | None = None, *, k_joint_mn_m3: Number | Range | None = None,
    annex: Number | Records | Annex | Factors | Range | None = 'EN',
    consequence_class: Number | Range | None = 'CC2', overrides: Rows | str | None = ...
) -> _PanelCoreResults: ...
@overload
def panel_core(
    walls: Building, storeys: Number | Building | Range | None = ...,
    storey_height_m: Number | Range | None = ..., ec_mpa: Number | Range | None = ...,
    floor_force_kn: Number | Range | None = ..., bond: str | Range | None = ...,
    corner: str | Range | None = ..., panel_width_m: Number | Range | None = None,
    bed_shear_mn_m3: Number | Range | None = None, bed_normal_mn_m3: Number | Range | None = None,
    corner_mn_m3: Number | Range | None = None, angle_deg: Number | Range | None = 0,
    offset_m: Number | Range | None = 0, roof_force_kn: Number | Range | None = None,
    gravity_kn_m: Number | Range | None = 0, openings: Rows | None = ..., panels: Rows | None = ...,
    piles: Rows | None = ..., loads: Rows | None = ..., design: Rows | None = ...,
    bed_tension_mn_m3: Number | Range | None = None, ground_m: Number | Range | None = None,
    ties: str | Range | None = 'mean', mesh_m: Number | Range | None = None, *,
    k_joint_mn_m3: Number | Range | None = None,
    annex: Number | Records | Annex | Factors | Range | None = 'EN',
    consequence_class: Number | Range | None = 'CC2', overrides: Rows | str | None = ...
) -> _PanelCoreResults: ...
@overload
def panel_core(
    walls: Rows | Building, storeys: Building, storey_height_m: Number | Range | None = ...,
    ec_mpa: Number | Range | None = ..., floor_force_kn: Number | Range | None = ...,
    bond: str | Range | None = ..., corner: str | Range | None = ...,
    panel_width_m: Number | Range | None = None, bed_shear_mn_m3: Number | Range | None = None,
    bed_normal_mn_m3: Number | Range | None = None, corner_mn_m3: Number | Range | None = None,
    angle_deg: Number | Range | None = 0, offset_m: Number | Range | None = 0,
    roof_force_kn: Number | Range | None = None, gravity_kn_m: Number | Range | None = 0,
    openings: Rows | None = ..., panels: Rows | None = ..., piles: Rows | None = ...,
    loads: Rows | None = ..., design: Rows | None = ..., bed_tension_mn_m3: Number | Range | None = None,
    ground_m: Number | Range | None = None, ties: str | Range | None = 'mean',
    mesh_m: Number | Range | None = None, *, k_joint_mn_m3: Number | Range | None = None,
    annex: Number | Records | Annex | Factors | Range | None = 'EN',
    consequence_class: Number | Range | None = 'CC2', overrides: Rows | str | None = ...
) -> _PanelCoreResults: ...
@overload
def panel_core(
    walls: Rows | Building | None = ..., *, storeys: Building, storey_height_m: Number | Range | None = ...,
    ec_mpa: Number | Range | None = ..., floor_force_kn: Number | Range | None = ...,
    bond: str | Range | None = ..., corner: str | Range | None = ...,
    panel_width_m: Number | Range | None = None, bed_shear_mn_m3: Number | Range | None = None,
    bed_normal_mn_m3: Number | Range | None = None, corner_mn_m3: Number | Range | None = None,
    angle_deg: Number | Range | None = 0, offset_m: Number | Range | None = 0,
    roof_force_kn: Number | Range | None = None, gravity_kn_m: Number | Range | None = 0,
    openings: Rows | None = ..., panels: Rows | None = ..., piles: Rows | None = ...,
    loads: Rows | None = ..., design: Rows | None = ..., bed_tension_mn_m3: Number | Range | None = None,
    ground_m: Number | Range | None = None, ties: str | Range | None = 'mean',
    mesh_m: Number | Range | None = None, k_joint_mn_m3: Number | Range | None = None,
    annex: Number | Records | Annex | Factors | Range | None = 'EN',
    consequence_class: Number | Range | None = 'CC2', overrides: Rows | str | None = ...
) -> _PanelCoreResults:
    """Deflection, twist, joint forces and pier and lintel forces of any walls of panels on rigid floors.

    Walls are connected wherever their centre lines meet or cross. Those that do not touch, such as a core
    and a façade tube, share only the floors. The deflection is that of the plan's centre, along the force.

    Arguments:

    - walls: Walls, by their centre lines: a table of up to 40 rows.
      - x1_m: Start of the centre line: -1e+07 to 1e+07 m.
      - y1_m: Start of the centre line: -1e+07 to 1e+07 m.
      - x2_m: End of the centre line: -1e+07 to 1e+07 m.
      - y2_m: End of the centre line: -1e+07 to 1e+07 m.
      - t_mm: Thickness: 5 to 5000 mm.
      - name: Name: text of up to 100 characters. Optional.
      - from_storey: Lowest storey; blank: the lowest: a whole number, -10 to 1000. Optional.
      - to_storey: Top storey; blank: the roof: a whole number, -10 to 1000. Optional.
      - ec_mpa: Its own modulus: 1000 to 100000 N/mm². Optional.
      - gravity_kn_m: Vertical load per storey, with the wall's own weight: 0 to 5000 kN/m. Optional.
      - bond: Bond of the panels: one of monolithic, stacked, masonry. Optional.
      - panel_width_m: Width of a whole panel: 0.3 to 300 m. Optional.
      - half_first: Start with half a panel: TRUE or FALSE (yes or no). Default FALSE.
      - k_joint_mn_m3: Its own joint stiffness: 0, or 0.001 to 1e+15 MN/m³. Optional.
      - head_joint: Head joints of stacked panels: one of plain, toothed, welded plates, welded profile,
        open. Default "open".
      - head_shear_mn_m3: Head joints: shear stiffness, if not from the type: 0 to 1e+15 MN/m³.
        Optional.
      - head_normal_mn_m3: Head joints: normal stiffness, if not from the type: 0 to 1e+15 MN/m³.
        Optional.
    - storeys (n): Number of storeys: a whole number, 1 to 200.
    - storey_height_m (h): Storey height: 1 to 30 m.
    - ec_mpa (E_c): Modulus of elasticity of the concrete: 1000 to 100000 N/mm².
    - floor_force_kn (F): Horizontal force at every floor, characteristic: -100000 to 100000 kN.
    - bond: Bond of the panels: one of monolithic, stacked, masonry.
    - corner: Connection where walls meet: one of monolithic, interlocking halfway, interlocking above
      ceiling, staggered, none.
    - panel_width_m (b_p): Width of a whole panel: 0.3 to 300 m. Optional.
    - bed_shear_mn_m3 (k_bx): Bed joints: shear stiffness: 0.1 to 1e+15 MN/m³. Optional.
    - bed_normal_mn_m3 (k_bz): Bed joints: normal stiffness: 1 to 1e+15 MN/m³. Optional.
    - corner_mn_m3 (k_c): Smeared corner stiffness, if not from the type: 0 to 1e+15 MN/m³. Optional.
    - angle_deg (α): Direction of the force, from x towards y: -360 to 360°. Default 0.
    - offset_m (e): Its line, to the left of the plan's centre: -300 to 300 m. Default 0.
    - roof_force_kn (F_top): Force at the roof, if it differs: -100000 to 100000 kN. Optional.
    - gravity_kn_m (g): Vertical load per storey, with the wall's own weight: 0 to 5000 kN/m. Default 0.
    - openings: Windows and doors: a table of up to 200 rows. Optional.
      - wall: Name of the wall; blank: every wall: text of up to 100 characters. Optional.
      - start_m: From the start of the wall: 0 to 300 m.
      - width_m: Width: 0.05 to 300 m.
      - spacing_m: Repeat along the wall at: 0.1 to 300 m. Optional.
      - from_storey: Lowest storey; blank: the lowest: a whole number, -10 to 1000. Default 1.
      - to_storey: Top storey; blank: the roof: a whole number, -10 to 1000. Optional.
      - every: In every n-th storey: a whole number, 1 to 200. Default 1.
      - height_m: Clear height: 0.05 to 30 m.
      - sill_m: Sill (0 for a door): 0 to 30 m. Default 0.
      - lintel_factor: Lintel's share of E: 0.02 to 1.5. Default 1.
      - pier_factor: Piers' share of E: 0.02 to 1.5. Default 1.
    - panels: Panels, in place of a wall's bond: a table of up to 2000 rows. Optional.
      - wall: Name of the wall; blank: every wall: text of up to 100 characters. Optional.
      - start_m: From the start of the wall: 0 to 300 m.
      - width_m: Width: 0.05 to 300 m.
      - spacing_m: Repeat along the wall at: 0.1 to 300 m. Optional.
      - from_storey: Lowest storey; blank: the lowest: a whole number, -10 to 1000. Default 1.
      - to_storey: Top storey; blank: the roof: a whole number, -10 to 1000. Optional.
      - every: In every n-th storey: a whole number, 1 to 200. Default 1.
      - t_mm: Wall thickness: 20 to 5000 mm. Optional.
      - ec_mpa: Its own modulus: 1000 to 100000 N/mm². Optional.
    - piles: Pile springs (blank: a fixed base): a table of up to 1000 rows. Optional.
      - k_mn_m: Stiffness: 0.1 to 1e+07 MN/m.
      - x_m: Position: -1e+07 to 1e+07 m. Optional.
      - y_m: Position: -1e+07 to 1e+07 m. Default 0.
      - spacing_m: Or: under all walls, at most this far apart: 0.2 to 300 m. Optional.
      - count: Piles at that point, each of stiffness k: a whole number, 1 to 200. Default 1.
    - loads: Further horizontal forces: a table of up to 1000 rows. Optional.
      - z_m: Height above the ground: 0 to 6000 m.
      - force_kn: Horizontal force: -1000000 to 1000000 kN.
    - design: Design data, one row (blank: no checks): a table of up to 1 rows. Optional.
      - concrete: Concrete class: a class such as C30/37 or C28/35, or f_ck from 12 to 90 N/mm².
      - surface: Surface of the joints: one of very smooth, smooth, rough, indented. Default "smooth".
      - bed_rho: Bars across bed joints: 0 to 0.1. Default 0.
      - head_rho: Bars across head joints: 0 to 0.1. Default 0.
      - pier_rho: Bars at each end of a pier: 0 to 0.04. Default 0.002.
      - lintel_rho: Bars at each face of a lintel: 0 to 0.04. Default 0.005.
      - link_rho: Links in piers and lintels: 0 to 0.04. Default 0.002.
      - gamma_wind: Factor on wind: 1 to 2.5. Default the annex's (1.5 as recommended).
      - gamma_low: Low factor on gravity: 0.3 to 1. Default the annex's (0.9 as recommended).
      - gamma_high: High factor on gravity: 1 to 2. Default the annex's (1.35 as recommended).
      - drift_limit: Limit of the top deflection, as H over this: 50 to 5000. Default 500.
      - fyk_mpa: Characteristic yield strength of the bars: 200 to 700 N/mm², or a grade such as B500B.
        Default 500.
      - fr_kn: Force at which the key cracks: 0 to 100000 kN. Optional.
      - head_v_rd_mpa: Strength of head joints, if not by bars: 0 to 30 N/mm². Optional.
      - slip_mm: For k_bx = v_Rdi over this slip: 0.05 to 20 mm. Optional.
    - bed_tension_mn_m3 (k_bt): Bed joints once open (0: no bars; blank: stay closed): 0, or 0.1 to
      1e+15 MN/m³. Optional.
    - ground_m (h_1): Height of the lowest storey, if it differs: 1 to 30 m. Optional.
    - ties: How the walls follow the floors: one of mean, full. Default "mean".
    - mesh_m (h_e): Largest element (blank: chosen for you): 0.02 to 10 m. Optional.
    - k_joint_mn_m3 (k): Smeared shear stiffness of the vertical joints: 0, or 0.001 to 1e+15 MN/m³.
      Optional. By name only.
    - annex: National annex (EN: recommended values): one of EN, NL, or a table such as
      PC_NATIONAL_ANNEX gives. Default "EN". By name only.
    - consequence_class: Consequence class: one of CC1, CC2, CC3. Default "CC2". By name only.
    - overrides: Values that replace the annex's: a table of up to 500 rows. Optional. By name only.
      - parameter: Parameter: one of rule, gamma_g, gamma_g_b, gamma_g_inf, gamma_g_stb, gamma_q,
        gamma_set, psi0, psi1, psi2, gamma_c, gamma_s, alpha_cc, alpha_ct, theta_0, slenderness_factor,
        yield_margin, c_rdc, v_min_factor, k1_shear, nu_factor, cot_theta_min, cot_theta_max,
        as_min_factor, as_min_ratio, as_max_ratio, links_min_factor, alpha_cc_pl.
      - value: Your value: -1000 to 1000. Optional.
      - case: Class, use or terrain (blank: all): text of up to 40 characters. Optional.
      - source: Source: text of up to 120 characters. Optional.

    Outputs:

    - top_deflection_mm (u_top): Deflection at the top, in mm
    - monolithic_mm (u_mono): The same, if cast in one, in mm
    - increase_pct (Δ): Increase on monolithic, in %
    - storey_drift_mm (u_s): Largest drift of a storey, in mm
    - bed_shear_mpa (τ_b): Highest mean shear in a bed joint, in N/mm²
    - head_shear_mpa (τ_h): Highest mean shear in a head joint, in N/mm²
    - tension_pct (p_t): Most of a bed joint in tension or open, in %
    - mesh_error_pct (e_h): Estimate of the deflection's mesh error, in %
    - imbalance_pct (e_F): Reactions less loads, over the loads, in %
    - element_m (h_e): Largest element, in m
    - unknowns (n_u): Unknowns before condensing
    - floors: Floors, from the base
      - z_m (z): Height, in m
      - deflection_mm (u): Deflection, in mm
      - monolithic_mm (u_mono): If cast in one, in mm
      - across_mm (v): Across the load, in mm
      - twist_mrad (φ): Twist, in mrad
      - bed_shear_mpa (τ_b): Shear in the bed joints, in N/mm²
      - vertical_shear_mpa (τ_v): Shear in the vertical joints, in N/mm²
    - critical: The worst two of each kind, with their forces under G + W
      - kind: Kind
      - place: Place
      - storey: Storey
      - length_m (h): Length or depth, in m
      - n_kn (N): Axial force, compression positive, in kN
      - v_kn (V): Shear force, in kN
      - m_knm (M): Moment, in kNm
      - sigma_n_mpa (σ_n): Mean compression, in N/mm²
      - tau_mpa (τ): Mean shear stress, in N/mm²
      - unity (UC): Highest unity
      - check: Its check
    - joints: Every joint under G + W
      - kind: Kind
      - place: Place
      - storey: Storey
      - length_m (h): Length or depth, in m
      - n_kn (N): Axial force, compression positive, in kN
      - v_kn (V): Shear force, in kN
      - m_knm (M): Moment, in kNm
      - sigma_n_mpa (σ_n): Mean compression, in N/mm²
      - tau_mpa (τ): Mean shear stress, in N/mm²
      - unity (UC): Highest unity
      - check: Its check
    - members: Every pier and lintel under G + W, at its worse end
      - kind: Kind
      - place: Place
      - storey: Storey
      - length_m (h): Length or depth, in m
      - n_kn (N): Axial force, compression positive, in kN
      - v_kn (V): Shear force, in kN
      - m_knm (M): Moment, in kNm
      - sigma_n_mpa (σ_n): Mean compression, in N/mm²
      - tau_mpa (τ): Mean shear stress, in N/mm²
      - unity (UC): Highest unity
      - check: Its check
    - forces: Forces in piers and lintels by load case, for PC_FORCE_TABLE; compression is positive
      - member: Member
      - position: End
      - load_case: Load case
      - n_kn (N): Axial force, compression positive, in kN
      - v_kn (V): Shear force, in kN
      - m_knm (M): Moment, in kNm
    - base: Stresses on the base under G + W
      - x_m (x): Along the walls, in m
      - sigma_n_mpa (σ_n): Compression, in N/mm²
      - tau_mpa (τ): Shear stress, in N/mm²
    - reactions: Piles under G + W
      - x_m (x): Position, in m
      - y_m (y): Position, in m
      - reaction_kn (R): Reaction, in kN
      - settlement_mm (w): Settlement, in mm
    - stresses: Mean stresses under G + W, the walls side by side
      - x_m (x): Along the walls, in m
      - z_m (z): Height, in m
      - width_m (b): Width, in m
      - height_m (h): Height, in m
      - sigma_x_mpa (σ_x): Horizontal stress, tension positive, in N/mm²
      - sigma_z_mpa (σ_z): Vertical stress, tension positive, in N/mm²
      - tau_mpa (τ): Shear stress, in N/mm²
    - shape: Outlines of the displaced panels
      - x_m (x): Across, in m
      - z_m (z): Height, in m
    - joint_shear_mpa (τ_c): Highest mean shear in a corner, in N/mm²
    - twist_mrad (φ): Twist at the top, anticlockwise, in mrad
    - furthest_mm (u_max): Deflection of the corner that moves most, in mm

    Follows: K.V. Tolsma (2010), Precast concrete cores in high-rise buildings, TU Delft; T. Odijk
    (2017), Cooltower, Rotterdam: Structural behavior of a high-rise building on compressible soil, TU
    Delft; Arup (2015), Modelling of concrete core stability systems: procedural guidance, 2008 SGN 01,
    issue 2; EN 1992-1-1:2004, Eurocode 2: Design of concrete structures.

    Plots: sway, joint_shear, base, shape, vertical_stress, shear_stress.

    In a cell it is PC_PANEL_CORE.
    """

@overload
def panel_settlement(
    walls: Rows | Building, storeys: Number | Building, storey_height_m: Number, ec_mpa: Number,
    gravity_kn_m: Number, bond: str, layers: Rows | Ground, supports: Rows, water_level_m: Number,
    panel_width_m: Number | None = None, bed_shear_mn_m3: Number | None = None,
    bed_normal_mn_m3: Number | None = None, corner: str | None = 'interlocking halfway',
    corner_mn_m3: Number | None = None, openings: Rows | None = ..., panels: Rows | None = ...,
    stages: Rows | None = ..., loads: Rows | None = ..., time_days: Number | None = 10000.0,
    limit_sls: Number | None = 500.0, mesh_m: Number | None = None, n_sign: str | None = 'positive', *,
    k_joint_mn_m3: Number | None = None, gamma_water_kn_m3: Number | None = 9.81,
    surcharge_kpa: Number | None = 0.0
) -> PanelSettlement: ...
@overload
def panel_settlement(
    walls: Building, storeys: Number | Building | None = ..., storey_height_m: Number | None = ...,
    ec_mpa: Number | None = ..., gravity_kn_m: Number | None = ..., bond: str | None = ...,
    layers: Rows | Ground | None = ..., supports: Rows | None = ..., water_level_m: Number | None = ...,
    panel_width_m: Number | None = None, bed_shear_mn_m3: Number | None = None,
    bed_normal_mn_m3: Number | None = None, corner: str | None = 'interlocking halfway',
    corner_mn_m3: Number | None = None, openings: Rows | None = ..., panels: Rows | None = ...,
    stages: Rows | None = ..., loads: Rows | None = ..., time_days: Number | None = 10000.0,
    limit_sls: Number | None = 500.0, mesh_m: Number | None = None, n_sign: str | None = 'positive', *,
    k_joint_mn_m3: Number | None = None, gamma_water_kn_m3: Number | None = 9.81,
    surcharge_kpa: Number | None = 0.0
) -> PanelSettlement: ...
@overload
def panel_settlement(
    walls: Rows | Building, storeys: Building, storey_height_m: Number | None = ...,
    ec_mpa: Number | None = ..., gravity_kn_m: Number | None = ..., bond: str | None = ...,
    layers: Rows | Ground | None = ..., supports: Rows | None = ..., water_level_m: Number | None = ...,
    panel_width_m: Number | None = None, bed_shear_mn_m3: Number | None = None,
    bed_normal_mn_m3: Number | None = None, corner: str | None = 'interlocking halfway',
    corner_mn_m3: Number | None = None, openings: Rows | None = ..., panels: Rows | None = ...,
    stages: Rows | None = ..., loads: Rows | None = ..., time_days: Number | None = 10000.0,
    limit_sls: Number | None = 500.0, mesh_m: Number | None = None, n_sign: str | None = 'positive', *,
    k_joint_mn_m3: Number | None = None, gamma_water_kn_m3: Number | None = 9.81,
    surcharge_kpa: Number | None = 0.0
) -> PanelSettlement: ...
@overload
def panel_settlement(
    walls: Rows | Building | None = ..., *, storeys: Building, storey_height_m: Number | None = ...,
    ec_mpa: Number | None = ..., gravity_kn_m: Number | None = ..., bond: str | None = ...,
    layers: Rows | Ground | None = ..., supports: Rows | None = ..., water_level_m: Number | None = ...,
    panel_width_m: Number | None = None, bed_shear_mn_m3: Number | None = None,
    bed_normal_mn_m3: Number | None = None, corner: str | None = 'interlocking halfway',
    corner_mn_m3: Number | None = None, openings: Rows | None = ..., panels: Rows | None = ...,
    stages: Rows | None = ..., loads: Rows | None = ..., time_days: Number | None = 10000.0,
    limit_sls: Number | None = 500.0, mesh_m: Number | None = None, n_sign: str | None = 'positive',
    k_joint_mn_m3: Number | None = None, gamma_water_kn_m3: Number | None = 9.81,
    surcharge_kpa: Number | None = 0.0
) -> PanelSettlement: ...
@overload
def panel_settlement(
    walls: Rows | Building, storeys: Number | Building, storey_height_m: Number, ec_mpa: Number,
    gravity_kn_m: Number, bond: str, layers: Ground, supports: Rows | None = ...,
    water_level_m: Number | None = ..., panel_width_m: Number | None = None,
    bed_shear_mn_m3: Number | None = None, bed_normal_mn_m3: Number | None = None,
    corner: str | None = 'interlocking halfway', corner_mn_m3: Number | None = None,
    openings: Rows | None = ..., panels: Rows | None = ..., stages: Rows | None = ...,
    loads: Rows | None = ..., time_days: Number | None = 10000.0, limit_sls: Number | None = 500.0,
    mesh_m: Number | None = None, n_sign: str | None = 'positive', *, k_joint_mn_m3: Number | None = None,
    gamma_water_kn_m3: Number | None = 9.81, surcharge_kpa: Number | None = 0.0
) -> PanelSettlement: ...
@overload
def panel_settlement(
    walls: Rows | Building | None = ..., storeys: Number | Building | None = ...,
    storey_height_m: Number | None = ..., ec_mpa: Number | None = ..., gravity_kn_m: Number | None = ...,
    bond: str | None = ..., *, layers: Ground, supports: Rows | None = ...,
    water_level_m: Number | None = ..., panel_width_m: Number | None = None,
    bed_shear_mn_m3: Number | None = None, bed_normal_mn_m3: Number | None = None,
    corner: str | None = 'interlocking halfway', corner_mn_m3: Number | None = None,
    openings: Rows | None = ..., panels: Rows | None = ..., stages: Rows | None = ...,
    loads: Rows | None = ..., time_days: Number | None = 10000.0, limit_sls: Number | None = 500.0,
    mesh_m: Number | None = None, n_sign: str | None = 'positive', k_joint_mn_m3: Number | None = None,
    gamma_water_kn_m3: Number | None = 9.81, surcharge_kpa: Number | None = 0.0
) -> PanelSettlement: ...
@overload
def panel_settlement(
    walls: Rows | Building, storeys: Number | Building | Range, storey_height_m: Number | Range,
    ec_mpa: Number | Range, gravity_kn_m: Number | Range, bond: str | Range, layers: Rows | Ground,
    supports: Rows, water_level_m: Number | Range, panel_width_m: Number | Range | None = None,
    bed_shear_mn_m3: Number | Range | None = None, bed_normal_mn_m3: Number | Range | None = None,
    corner: str | Range | None = 'interlocking halfway', corner_mn_m3: Number | Range | None = None,
    openings: Rows | None = ..., panels: Rows | None = ..., stages: Rows | None = ...,
    loads: Rows | None = ..., time_days: Number | Range | None = 10000.0,
    limit_sls: Number | Range | None = 500.0, mesh_m: Number | Range | None = None,
    n_sign: str | Range | None = 'positive', *, k_joint_mn_m3: Number | Range | None = None,
    gamma_water_kn_m3: Number | Range | None = 9.81, surcharge_kpa: Number | Range | None = 0.0
) -> _PanelSettlementResults: ...
@overload
def panel_settlement(
    walls: Building, storeys: Number | Building | Range | None = ...,
    storey_height_m: Number | Range | None = ..., ec_mpa: Number | Range | None = ...,
    gravity_kn_m: Number | Range | None = ..., bond: str | Range | None = ...,
    layers: Rows | Ground | None = ..., supports: Rows | None = ...,
    water_level_m: Number | Range | None = ..., panel_width_m: Number | Range | None = None,
    bed_shear_mn_m3: Number | Range | None = None, bed_normal_mn_m3: Number | Range | None = None,
    corner: str | Range | None = 'interlocking halfway', corner_mn_m3: Number | Range | None = None,
    openings: Rows | None = ..., panels: Rows | None = ..., stages: Rows | None = ...,
    loads: Rows | None = ..., time_days: Number | Range | None = 10000.0,
    limit_sls: Number | Range | None = 500.0, mesh_m: Number | Range | None = None,
    n_sign: str | Range | None = 'positive', *, k_joint_mn_m3: Number | Range | None = None,
    gamma_water_kn_m3: Number | Range | None = 9.81, surcharge_kpa: Number | Range | None = 0.0
) -> _PanelSettlementResults: ...
@overload
def panel_settlement(
    walls: Rows | Building, storeys: Building, storey_height_m: Number | Range | None = ...,
    ec_mpa: Number | Range | None = ..., gravity_kn_m: Number | Range | None = ...,
    bond: str | Range | None = ..., layers: Rows | Ground | None = ..., supports: Rows | None = ...,
    water_level_m: Number | Range | None = ..., panel_width_m: Number | Range | None = None,
    bed_shear_mn_m3: Number | Range | None = None, bed_normal_mn_m3: Number | Range | None = None,
    corner: str | Range | None = 'interlocking halfway', corner_mn_m3: Number | Range | None = None,
    openings: Rows | None = ..., panels: Rows | None = ..., stages: Rows | None = ...,
    loads: Rows | None = ..., time_days: Number | Range | None = 10000.0,
    limit_sls: Number | Range | None = 500.0, mesh_m: Number | Range | None = None,
    n_sign: str | Range | None = 'positive', *, k_joint_mn_m3: Number | Range | None = None,
    gamma_water_kn_m3: Number | Range | None = 9.81, surcharge_kpa: Number | Range | None = 0.0
) -> _PanelSettlementResults: ...
@overload
def panel_settlement(
    walls: Rows | Building | None = ..., *, storeys: Building, storey_height_m: Number | Range | None = ...,
    ec_mpa: Number | Range | None = ..., gravity_kn_m: Number | Range | None = ...,
    bond: str | Range | None = ..., layers: Rows | Ground | None = ..., supports: Rows | None = ...,
    water_level_m: Number | Range | None = ..., panel_width_m: Number | Range | None = None,
    bed_shear_mn_m3: Number | Range | None = None, bed_normal_mn_m3: Number | Range | None = None,
    corner: str | Range | None = 'interlocking halfway', corner_mn_m3: Number | Range | None = None,
    openings: Rows | None = ..., panels: Rows | None = ..., stages: Rows | None = ...,
    loads: Rows | None = ..., time_days: Number | Range | None = 10000.0,
    limit_sls: Number | Range | None = 500.0, mesh_m: Number | Range | None = None,
    n_sign: str | Range | None = 'positive', k_joint_mn_m3: Number | Range | None = None,
    gamma_water_kn_m3: Number | Range | None = 9.81, surcharge_kpa: Number | Range | None = 0.0
) -> _PanelSettlementResults: ...
@overload
def panel_settlement(
    walls: Rows | Building, storeys: Number | Building | Range, storey_height_m: Number | Range,
    ec_mpa: Number | Range, gravity_kn_m: Number | Range, bond: str | Range, layers: Ground,
    supports: Rows | None = ..., water_level_m: Number | Range | None = ...,
    panel_width_m: Number | Range | None = None, bed_shear_mn_m3: Number | Range | None = None,
    bed_normal_mn_m3: Number | Range | None = None, corner: str | Range | None = 'interlocking halfway',
    corner_mn_m3: Number | Range | None = None, openings: Rows | None = ..., panels: Rows | None = ...,
    stages: Rows | None = ..., loads: Rows | None = ..., time_days: Number | Range | None = 10000.0,
    limit_sls: Number | Range | None = 500.0, mesh_m: Number | Range | None = None,
    n_sign: str | Range | None = 'positive', *, k_joint_mn_m3: Number | Range | None = None,
    gamma_water_kn_m3: Number | Range | None = 9.81, surcharge_kpa: Number | Range | None = 0.0
) -> _PanelSettlementResults: ...
@overload
def panel_settlement(
    walls: Rows | Building | None = ..., storeys: Number | Building | Range | None = ...,
    storey_height_m: Number | Range | None = ..., ec_mpa: Number | Range | None = ...,
    gravity_kn_m: Number | Range | None = ..., bond: str | Range | None = ..., *, layers: Ground,
    supports: Rows | None = ..., water_level_m: Number | Range | None = ...,
    panel_width_m: Number | Range | None = None, bed_shear_mn_m3: Number | Range | None = None,
    bed_normal_mn_m3: Number | Range | None = None, corner: str | Range | None = 'interlocking halfway',
    corner_mn_m3: Number | Range | None = None, openings: Rows | None = ..., panels: Rows | None = ...,
    stages: Rows | None = ..., loads: Rows | None = ..., time_days: Number | Range | None = 10000.0,
    limit_sls: Number | Range | None = 500.0, mesh_m: Number | Range | None = None,
    n_sign: str | Range | None = 'positive', k_joint_mn_m3: Number | Range | None = None,
    gamma_water_kn_m3: Number | Range | None = 9.81, surcharge_kpa: Number | Range | None = 0.0
) -> _PanelSettlementResults:
    """Settlement of a wall, a core or a tube in tube of panels, and the forces that it causes in them.

    The panel model is condensed to its supports, and that stiffness goes into the settlement iteration.
    A storey loads the soil, and stiffens the structure, from the stage in which it is built.

    Arguments:

    - walls: Walls, by their centre lines: a table of up to 40 rows.
      - x1_m: Start of the centre line: -1e+07 to 1e+07 m.
      - y1_m: Start of the centre line: -1e+07 to 1e+07 m.
      - x2_m: End of the centre line: -1e+07 to 1e+07 m.
      - y2_m: End of the centre line: -1e+07 to 1e+07 m.
      - t_mm: Thickness: 5 to 5000 mm.
      - name: Name: text of up to 100 characters. Optional.
      - from_storey: Lowest storey; blank: the lowest: a whole number, -10 to 1000. Optional.
      - to_storey: Top storey; blank: the roof: a whole number, -10 to 1000. Optional.
      - ec_mpa: Its own modulus: 1000 to 100000 N/mm². Optional.
      - gravity_kn_m: Vertical load per storey, with the wall's own weight: 0 to 5000 kN/m. Optional.
      - bond: Bond of the panels: one of monolithic, stacked, masonry. Optional.
      - panel_width_m: Width of a whole panel: 0.3 to 300 m. Optional.
      - half_first: Start with half a panel: TRUE or FALSE (yes or no). Default FALSE.
      - k_joint_mn_m3: Its own joint stiffness: 0, or 0.001 to 1e+15 MN/m³. Optional.
      - head_joint: Head joints of stacked panels: one of plain, toothed, welded plates, welded profile,
        open. Default "open".
      - head_shear_mn_m3: Head joints: shear stiffness, if not from the type: 0 to 1e+15 MN/m³.
        Optional.
      - head_normal_mn_m3: Head joints: normal stiffness, if not from the type: 0 to 1e+15 MN/m³.
        Optional.
    - storeys (n): Number of storeys: a whole number, 1 to 200.
    - storey_height_m (h): Storey height: 1 to 30 m.
    - ec_mpa (E_c): Modulus of elasticity of the concrete: 1000 to 100000 N/mm².
    - gravity_kn_m (g): Vertical load per storey, with the wall's own weight: 0 to 5000 kN/m.
    - bond: Bond of the panels: one of monolithic, stacked, masonry.
    - layers: Soil layers: a table of up to 200 rows.
      - top_m: Level of the top: -2000 to 5000 m.
      - bottom_m: Level of the bottom: -2000 to 5000 m.
      - gamma_dry_kn_m3: Weight above water: 0 to 100 kN/m³.
      - gamma_sat_kn_m3: Weight below water: 0 to 100 kN/m³.
      - cp: Primary, reloading: 0.1 to 1e+30.
      - cp_prime: Primary, virgin: 0.1 to 1e+30.
      - cs: Creep, reloading: 0.1 to 1e+30.
      - cs_prime: Creep, virgin: 0.1 to 1e+30.
      - cv_m2_s: Blank if drained: 1e-16 to 1000000 m²/s. Optional.
      - ocr: Preload, as a ratio: 0.1 to 1000. Optional.
      - pop_kpa: Preload, as a margin: 0 to 100000 kPa. Optional.
      - pc_kpa: Preload, as a stress: 0 to 100000 kPa. Optional.
      - a_p: Primary, unloading: 0.1 to 1e+30. Optional.
      - a_s: Creep, unloading: 0.1 to 1e+30. Optional.
      - head_m: Own water head: -2000 to 5000 m. Optional.
    - supports: Supports under the walls: a table of up to 500 rows.
      - x_m: Centre, x: -1e+07 to 1e+07 m.
      - y_m: Centre, y: -1e+07 to 1e+07 m.
      - size_x_m: Loaded area, size in x: 0.01 to 1000000 m.
      - size_y_m: Loaded area, size in y: 0.01 to 1000000 m.
      - level_m: Level of the pile tips: -2000 to 5000 m.
      - k_kn_m: Stiffness of its piles; with a count, of one: 1 to 1e+13 kN/m.
      - load_kn: Load besides that from the walls: -1e+08 to 1e+08 kN. Default 0.
      - name: Name: text of up to 30 characters. Optional.
      - count: Number of piles, each of that stiffness: a whole number, 1 to 10000. Default 1.
    - water_level_m (z_w): Groundwater level: -2000 to 5000 m.
    - panel_width_m (b_p): Width of a whole panel: 0.3 to 300 m. Optional.
    - bed_shear_mn_m3 (k_bx): Bed joints: shear stiffness: 0.1 to 1e+15 MN/m³. Optional.
    - bed_normal_mn_m3 (k_bz): Bed joints: normal stiffness: 1 to 1e+15 MN/m³. Optional.
    - corner: Connection where walls meet: one of monolithic, interlocking halfway, interlocking above
      ceiling, staggered, none. Default "interlocking halfway".
    - corner_mn_m3 (k_c): Smeared corner stiffness, if not from the type: 0 to 1e+15 MN/m³. Optional.
    - openings: Windows and doors: a table of up to 200 rows. Optional.
      - wall: Name of the wall; blank: every wall: text of up to 100 characters. Optional.
      - start_m: From the start of the wall: 0 to 300 m.
      - width_m: Width: 0.05 to 300 m.
      - spacing_m: Repeat along the wall at: 0.1 to 300 m. Optional.
      - from_storey: Lowest storey; blank: the lowest: a whole number, -10 to 1000. Default 1.
      - to_storey: Top storey; blank: the roof: a whole number, -10 to 1000. Optional.
      - every: In every n-th storey: a whole number, 1 to 200. Default 1.
      - height_m: Clear height: 0.05 to 30 m.
      - sill_m: Sill (0 for a door): 0 to 30 m. Default 0.
      - lintel_factor: Lintel's share of E: 0.02 to 1.5. Default 1.
      - pier_factor: Piers' share of E: 0.02 to 1.5. Default 1.
    - panels: Panels, in place of a wall's bond: a table of up to 2000 rows. Optional.
      - wall: Name of the wall; blank: every wall: text of up to 100 characters. Optional.
      - start_m: From the start of the wall: 0 to 300 m.
      - width_m: Width: 0.05 to 300 m.
      - spacing_m: Repeat along the wall at: 0.1 to 300 m. Optional.
      - from_storey: Lowest storey; blank: the lowest: a whole number, -10 to 1000. Default 1.
      - to_storey: Top storey; blank: the roof: a whole number, -10 to 1000. Optional.
      - every: In every n-th storey: a whole number, 1 to 200. Default 1.
      - t_mm: Wall thickness: 20 to 5000 mm. Optional.
      - ec_mpa: Its own modulus: 1000 to 100000 N/mm². Optional.
    - stages: Construction stages: a table of up to 12 rows. Optional.
      - time_days: Day: 0 to 1e+07 days.
      - storeys: Storeys that stand by then: a whole number, 1 to 200.
    - loads: Excavation and neighbouring buildings: a table of up to 200 rows. Optional.
      - level_m: Level where it acts: -2000 to 5000 m.
      - pressure_kpa: Pressure; negative to excavate: -100000 to 100000 kPa.
      - x_m: Centre, x: -1e+07 to 1e+07 m. Optional.
      - y_m: Centre, y: -1e+07 to 1e+07 m. Optional.
      - size_x_m: Loaded area, size in x: 0.01 to 1000000 m. Optional.
      - size_y_m: Loaded area, size in y: 0.01 to 1000000 m. Optional.
      - alpha: Shape factor; 1 is even: 0 to 1.5. Default 1.
      - time_days: Start: 0 to 1e+07 days. Default 0.
    - time_days (t): Day on which the settlement is wanted: 0.0001 to 1e+07 days. Default 10000.
    - limit_sls (n_SLS): Relative rotation allowed in service, 1 in: 50 to 10000. Default 500.
    - mesh_m (h_e): Largest element (blank: chosen for you): 0.02 to 10 m. Optional.
    - n_sign: Sign of compression in the table of extra forces: one of positive, negative. Default
      "positive".
    - k_joint_mn_m3 (k): Smeared shear stiffness of the vertical joints: 0, or 0.001 to 1e+15 MN/m³.
      Optional. By name only.
    - gamma_water_kn_m3 (γ_w): Unit weight of water: 0 to 15 kN/m³. Default 9.81. By name only.
    - surcharge_kpa (q_0): Surcharge that has long been there: 0 to 100000 kPa. Default 0. By name only.

    Outputs:

    - supports: Reactions and settlements
      - support: Support
      - x_m (x): x, in m
      - y_m (y): y, in m
      - along_m (x): Place along the main axis, in m
      - before_kn (R_0): Reaction before settlement, in kN
      - reaction_kn (R): Reaction after, in kN
      - change_kn (ΔR): Change, in kN
      - soil_mm (s): Soil settlement, in mm
      - pile_mm (R/k): Pile spring, in mm
      - total_mm (w): Total settlement, in mm
    - max_settlement_mm (w_max): Largest settlement, soil and piles, in mm
    - differential_mm (δw): Differential settlement, largest less smallest, in mm
    - tilt_x_mrad (ω_x): Tilt, down towards +x, in mrad
    - tilt_y_mrad (ω_y): Tilt, down towards +y, in mrad
    - sagging_mrad (β_sag): Relative rotation, sagging, in mrad
    - hogging_mrad (β_hog): Relative rotation, hogging, in mrad
    - completion_pct (p_c): Share of the soil's settlement at the end of construction, in %
    - max_reaction_kn (R_max): Largest reaction, in kN
    - min_reaction_kn (R_min): Smallest reaction, in kN
    - extra_n_kn (ΔN): Largest extra compression on a support or column, in kN
    - extra_v_kn (ΔV): Largest extra shear in the wall or its lintels, in kN
    - extra_m_knm (ΔM): Largest extra moment in the wall or its lintels, in kNm
    - iterations (n): Iterations, all steps together
    - residual_mm (r): Largest gap left between structure and soil, in mm
    - forces: Extra forces from settlement, unfactored; compression is positive by default
      - member: Member
      - load_case: Load case
      - n_kn (N): Normal force, in kN
      - v_kn (V): Shear force, in kN
      - m_knm (M): Moment, in kNm
    - imposed: Displacements to impose in an FE program, below the pile springs
      - support: Support
      - x_m (x): x, in m
      - y_m (y): y, in m
      - uz_mm (u_z): Upwards positive, in mm
      - fz_kn (k·u_z): Or as a force on the sprung node, in kN
      - block_kn (F): Or on Odijk's block, in kN
    - history: History of the iteration
      - trial: Trial
      - from_days (t_0): From, in days
      - to_days (t_1): To, in days
      - iteration (i): Iteration
      - residual_mm (r): Gap between structure and soil, in mm
      - tolerance_mm (r_max): Tolerance, in mm
    - curve: Soil settlement in time
      - time_days (t): Time, in days
      - most_mm (s_max): Soil settlement, in mm
      - least_mm (s_min): Soil settlement, least, in mm
    - profile: Soil settlement on a section along the main axis
      - along_m (x): Place along the main axis, in m
      - soil_mm (s): Settlement, in mm
      - first_mm (s_0): The same, under the reactions before, in mm
    - plan: Soil settlement on a grid
      - x_m (x): x, in m
      - y_m (y): y, in m
      - soil_mm (s): Soil settlement, in mm
    - by_layer: Layers below the point that settles most; stresses at mid-depth
      - top_m (z_top): Top, in m
      - bottom_m (z_bot): Bottom, in m
      - initial_kpa (σ′_0): Initial stress, in kPa
      - preload_kpa (σ′_p): Preload, in kPa
      - increase_kpa (Δσ): Increase, in kPa
      - primary_mm (s_p): Primary settlement, in mm
      - creep_mm (s_s): Creep, in mm
      - settlement_mm (s): Settlement, in mm
    - extra_joint_shear_mpa (τ_s): Largest extra shear in a joint, in N/mm²
    - stresses: Extra stresses from settlement, the walls side by side
      - x_m (x): Along the walls, in m
      - z_m (z): Height, in m
      - width_m (b): Width, in m
      - height_m (h): Height, in m
      - sigma_x_mpa (σ_x): Horizontal stress, tension positive, in N/mm²
      - sigma_z_mpa (σ_z): Vertical stress, tension positive, in N/mm²
      - tau_mpa (τ): Shear stress, in N/mm²

    Follows: T. Odijk (2017), Cooltower, Rotterdam: Structural behavior of a high-rise building on
    compressible soil, TU Delft; EN 1997-1:2004, Eurocode 7: Geotechnical design.

    Plots: profile, reactions, time, convergence, contours, vertical_stress, shear_stress.

    In a cell it is PC_PANEL_SETTLEMENT.
    """

@overload
def panel_wall(
    width_m: Number, storeys: Number | Building, storey_height_m: Number, thickness_mm: Number,
    ec_mpa: Number, floor_force_kn: Number, bond: str, panel_width_m: Number | None = None,
    bed_shear_mn_m3: Number | None = None, bed_normal_mn_m3: Number | None = None,
    head_shear_mn_m3: Number | None = None, head_normal_mn_m3: Number | None = None,
    head_joint: str | None = 'open', gravity_kn_m: Number | None = 0, openings: Rows | None = ...,
    panels: Rows | None = ..., piles: Rows | None = ..., loads: Rows | None = ..., design: Rows | None = ...,
    bed_tension_mn_m3: Number | None = None, ground_m: Number | None = None, mesh_m: Number | None = None, *,
    annex: Number | Records | Annex | Factors | None = 'EN', consequence_class: Number | None = 'CC2',
    overrides: Rows | str | None = ...
) -> PanelAnalysis: ...
@overload
def panel_wall(
    width_m: Number, storeys: Building, storey_height_m: Number | None = ...,
    thickness_mm: Number | None = ..., ec_mpa: Number | None = ..., floor_force_kn: Number | None = ...,
    bond: str | None = ..., panel_width_m: Number | None = None, bed_shear_mn_m3: Number | None = None,
    bed_normal_mn_m3: Number | None = None, head_shear_mn_m3: Number | None = None,
    head_normal_mn_m3: Number | None = None, head_joint: str | None = 'open', gravity_kn_m: Number | None = 0,
    openings: Rows | None = ..., panels: Rows | None = ..., piles: Rows | None = ...,
    loads: Rows | None = ..., design: Rows | None = ..., bed_tension_mn_m3: Number | None = None,
    ground_m: Number | None = None, mesh_m: Number | None = None, *,
    annex: Number | Records | Annex | Factors | None = 'EN', consequence_class: Number | None = 'CC2',
    overrides: Rows | str | None = ...
) -> PanelAnalysis: ...
@overload
def panel_wall(
    width_m: Number | None = ..., *, storeys: Building, storey_height_m: Number | None = ...,
    thickness_mm: Number | None = ..., ec_mpa: Number | None = ..., floor_force_kn: Number | None = ...,
    bond: str | None = ..., panel_width_m: Number | None = None, bed_shear_mn_m3: Number | None = None,
    bed_normal_mn_m3: Number | None = None, head_shear_mn_m3: Number | None = None,
    head_normal_mn_m3: Number | None = None, head_joint: str | None = 'open', gravity_kn_m: Number | None = 0,
    openings: Rows | None = ..., panels: Rows | None = ..., piles: Rows | None = ...,
    loads: Rows | None = ..., design: Rows | None = ..., bed_tension_mn_m3: Number | None = None,
    ground_m: Number | None = None, mesh_m: Number | None = None,
    annex: Number | Records | Annex | Factors | None = 'EN', consequence_class: Number | None = 'CC2',
    overrides: Rows | str | None = ...
) -> PanelAnalysis: ...
@overload
def panel_wall(
    width_m: Number | Range, storeys: Number | Building | Range, storey_height_m: Number | Range,
    thickness_mm: Number | Range, ec_mpa: Number | Range, floor_force_kn: Number | Range, bond: str | Range,
    panel_width_m: Number | Range | None = None, bed_shear_mn_m3: Number | Range | None = None,
    bed_normal_mn_m3: Number | Range | None = None, head_shear_mn_m3: Number | Range | None = None,
    head_normal_mn_m3: Number | Range | None = None, head_joint: str | Range | None = 'open',
    gravity_kn_m: Number | Range | None = 0, openings: Rows | None = ..., panels: Rows | None = ...,
    piles: Rows | None = ..., loads: Rows | None = ..., design: Rows | None = ...,
    bed_tension_mn_m3: Number | Range | None = None, ground_m: Number | Range | None = None,
    mesh_m: Number | Range | None = None, *, annex: Number | Records | Annex | Factors | Range | None = 'EN',
    consequence_class: Number | Range | None = 'CC2', overrides: Rows | str | None = ...
) -> _PanelAnalysisResults: ...
@overload
def panel_wall(
    width_m: Number | Range, storeys: Building, storey_height_m: Number | Range | None = ...,
    thickness_mm: Number | Range | None = ..., ec_mpa: Number | Range | None = ...,
    floor_force_kn: Number | Range | None = ..., bond: str | Range | None = ...,
    panel_width_m: Number | Range | None = None, bed_shear_mn_m3: Number | Range | None = None,
    bed_normal_mn_m3: Number | Range | None = None, head_shear_mn_m3: Number | Range | None = None,
    head_normal_mn_m3: Number | Range | None = None, head_joint: str | Range | None = 'open',
    gravity_kn_m: Number | Range | None = 0, openings: Rows | None = ..., panels: Rows | None = ...,
    piles: Rows | None = ..., loads: Rows | None = ..., design: Rows | None = ...,
    bed_tension_mn_m3: Number | Range | None = None, ground_m: Number | Range | None = None,
    mesh_m: Number | Range | None = None, *, annex: Number | Records | Annex | Factors | Range | None = 'EN',
    consequence_class: Number | Range | None = 'CC2', overrides: Rows | str | None = ...
) -> _PanelAnalysisResults: ...
@overload
def panel_wall(
    width_m: Number | Range | None = ..., *, storeys: Building, storey_height_m: Number | Range | None = ...,
    thickness_mm: Number | Range | None = ..., ec_mpa: Number | Range | None = ...,
    floor_force_kn: Number | Range | None = ..., bond: str | Range | None = ...,
    panel_width_m: Number | Range | None = None, bed_shear_mn_m3: Number | Range | None = None,
    bed_normal_mn_m3: Number | Range | None = None, head_shear_mn_m3: Number | Range | None = None,
    head_normal_mn_m3: Number | Range | None = None, head_joint: str | Range | None = 'open',
    gravity_kn_m: Number | Range | None = 0, openings: Rows | None = ..., panels: Rows | None = ...,
    piles: Rows | None = ..., loads: Rows | None = ..., design: Rows | None = ...,
    bed_tension_mn_m3: Number | Range | None = None, ground_m: Number | Range | None = None,
    mesh_m: Number | Range | None = None, annex: Number | Records | Annex | Factors | Range | None = 'EN',
    consequence_class: Number | Range | None = 'CC2', overrides: Rows | str | None = ...
) -> _PanelAnalysisResults:
    """Deflection, joint forces and pier and lintel forces of a wall of panels, from a plane-stress model.

    The floor force is spread over the width, and the deflection is the mean along the top. In masonry
    bond the head joints are open; the lowest storey starts at the left with a whole panel, the next with
    a half. Joint stiffnesses are per unit of contact area.

    Arguments:

    - width_m (B): Width of the wall: 0.2 to 300 m.
    - storeys (n): Number of storeys: a whole number, 1 to 200.
    - storey_height_m (h): Storey height: 1 to 30 m.
    - thickness_mm (t): Wall thickness: 20 to 5000 mm.
    - ec_mpa (E_c): Modulus of elasticity of the concrete: 1000 to 100000 N/mm².
    - floor_force_kn (F): Horizontal force at every floor, characteristic: -100000 to 100000 kN.
    - bond: Bond of the panels: one of monolithic, stacked, masonry.
    - panel_width_m (b_p): Width of a whole panel: 0.3 to 300 m. Optional.
    - bed_shear_mn_m3 (k_bx): Bed joints: shear stiffness: 0.1 to 1e+15 MN/m³. Optional.
    - bed_normal_mn_m3 (k_bz): Bed joints: normal stiffness: 1 to 1e+15 MN/m³. Optional.
    - head_shear_mn_m3 (k_hz): Head joints: shear stiffness, if not from the type: 0 to 1e+15 MN/m³.
      Optional.
    - head_normal_mn_m3 (k_hx): Head joints: normal stiffness, if not from the type: 0 to 1e+15 MN/m³.
      Optional.
    - head_joint: Head joints of stacked panels: one of plain, toothed, welded plates, welded profile,
      open. Default "open".
    - gravity_kn_m (g): Vertical load per storey, with the wall's own weight: 0 to 5000 kN/m. Default 0.
    - openings: Windows and doors: a table of up to 200 rows. Optional.
      - wall: Name of the wall; blank: every wall: text of up to 100 characters. Optional.
      - start_m: From the start of the wall: 0 to 300 m.
      - width_m: Width: 0.05 to 300 m.
      - spacing_m: Repeat along the wall at: 0.1 to 300 m. Optional.
      - from_storey: Lowest storey; blank: the lowest: a whole number, -10 to 1000. Default 1.
      - to_storey: Top storey; blank: the roof: a whole number, -10 to 1000. Optional.
      - every: In every n-th storey: a whole number, 1 to 200. Default 1.
      - height_m: Clear height: 0.05 to 30 m.
      - sill_m: Sill (0 for a door): 0 to 30 m. Default 0.
      - lintel_factor: Lintel's share of E: 0.02 to 1.5. Default 1.
      - pier_factor: Piers' share of E: 0.02 to 1.5. Default 1.
    - panels: Panels, in place of a wall's bond: a table of up to 2000 rows. Optional.
      - wall: Name of the wall; blank: every wall: text of up to 100 characters. Optional.
      - start_m: From the start of the wall: 0 to 300 m.
      - width_m: Width: 0.05 to 300 m.
      - spacing_m: Repeat along the wall at: 0.1 to 300 m. Optional.
      - from_storey: Lowest storey; blank: the lowest: a whole number, -10 to 1000. Default 1.
      - to_storey: Top storey; blank: the roof: a whole number, -10 to 1000. Optional.
      - every: In every n-th storey: a whole number, 1 to 200. Default 1.
      - t_mm: Wall thickness: 20 to 5000 mm. Optional.
      - ec_mpa: Its own modulus: 1000 to 100000 N/mm². Optional.
    - piles: Pile springs (blank: a fixed base): a table of up to 1000 rows. Optional.
      - k_mn_m: Stiffness: 0.1 to 1e+07 MN/m.
      - x_m: Position: -1e+07 to 1e+07 m. Optional.
      - y_m: Position: -1e+07 to 1e+07 m. Default 0.
      - spacing_m: Or: under all walls, at most this far apart: 0.2 to 300 m. Optional.
      - count: Piles at that point, each of stiffness k: a whole number, 1 to 200. Default 1.
    - loads: Further horizontal forces: a table of up to 1000 rows. Optional.
      - z_m: Height above the ground: 0 to 6000 m.
      - force_kn: Horizontal force: -1000000 to 1000000 kN.
    - design: Design data, one row (blank: no checks): a table of up to 1 rows. Optional.
      - concrete: Concrete class: a class such as C30/37 or C28/35, or f_ck from 12 to 90 N/mm².
      - surface: Surface of the joints: one of very smooth, smooth, rough, indented. Default "smooth".
      - bed_rho: Bars across bed joints: 0 to 0.1. Default 0.
      - head_rho: Bars across head joints: 0 to 0.1. Default 0.
      - pier_rho: Bars at each end of a pier: 0 to 0.04. Default 0.002.
      - lintel_rho: Bars at each face of a lintel: 0 to 0.04. Default 0.005.
      - link_rho: Links in piers and lintels: 0 to 0.04. Default 0.002.
      - gamma_wind: Factor on wind: 1 to 2.5. Default the annex's (1.5 as recommended).
      - gamma_low: Low factor on gravity: 0.3 to 1. Default the annex's (0.9 as recommended).
      - gamma_high: High factor on gravity: 1 to 2. Default the annex's (1.35 as recommended).
      - drift_limit: Limit of the top deflection, as H over this: 50 to 5000. Default 500.
      - fyk_mpa: Characteristic yield strength of the bars: 200 to 700 N/mm², or a grade such as B500B.
        Default 500.
      - fr_kn: Force at which the key cracks: 0 to 100000 kN. Optional.
      - head_v_rd_mpa: Strength of head joints, if not by bars: 0 to 30 N/mm². Optional.
      - slip_mm: For k_bx = v_Rdi over this slip: 0.05 to 20 mm. Optional.
    - bed_tension_mn_m3 (k_bt): Bed joints once open (0: no bars; blank: stay closed): 0, or 0.1 to
      1e+15 MN/m³. Optional.
    - ground_m (h_1): Height of the lowest storey, if it differs: 1 to 30 m. Optional.
    - mesh_m (h_e): Largest element (blank: chosen for you): 0.02 to 10 m. Optional.
    - annex: National annex (EN: recommended values): one of EN, NL, or a table such as
      PC_NATIONAL_ANNEX gives. Default "EN". By name only.
    - consequence_class: Consequence class: one of CC1, CC2, CC3. Default "CC2". By name only.
    - overrides: Values that replace the annex's: a table of up to 500 rows. Optional. By name only.
      - parameter: Parameter: one of rule, gamma_g, gamma_g_b, gamma_g_inf, gamma_g_stb, gamma_q,
        gamma_set, psi0, psi1, psi2, gamma_c, gamma_s, alpha_cc, alpha_ct, theta_0, slenderness_factor,
        yield_margin, c_rdc, v_min_factor, k1_shear, nu_factor, cot_theta_min, cot_theta_max,
        as_min_factor, as_min_ratio, as_max_ratio, links_min_factor, alpha_cc_pl.
      - value: Your value: -1000 to 1000. Optional.
      - case: Class, use or terrain (blank: all): text of up to 40 characters. Optional.
      - source: Source: text of up to 120 characters. Optional.

    Outputs:

    - top_deflection_mm (u_top): Deflection at the top, in mm
    - monolithic_mm (u_mono): The same, if cast in one, in mm
    - increase_pct (Δ): Increase on monolithic, in %
    - storey_drift_mm (u_s): Largest drift of a storey, in mm
    - bed_shear_mpa (τ_b): Highest mean shear in a bed joint, in N/mm²
    - head_shear_mpa (τ_h): Highest mean shear in a head joint, in N/mm²
    - tension_pct (p_t): Most of a bed joint in tension or open, in %
    - mesh_error_pct (e_h): Estimate of the deflection's mesh error, in %
    - imbalance_pct (e_F): Reactions less loads, over the loads, in %
    - element_m (h_e): Largest element, in m
    - unknowns (n_u): Unknowns before condensing
    - floors: Floors, from the base
      - z_m (z): Height, in m
      - deflection_mm (u): Deflection, in mm
      - monolithic_mm (u_mono): If cast in one, in mm
      - across_mm (v): Across the load, in mm
      - twist_mrad (φ): Twist, in mrad
      - bed_shear_mpa (τ_b): Shear in the bed joints, in N/mm²
      - vertical_shear_mpa (τ_v): Shear in the vertical joints, in N/mm²
    - critical: The worst two of each kind, with their forces under G + W
      - kind: Kind
      - place: Place
      - storey: Storey
      - length_m (h): Length or depth, in m
      - n_kn (N): Axial force, compression positive, in kN
      - v_kn (V): Shear force, in kN
      - m_knm (M): Moment, in kNm
      - sigma_n_mpa (σ_n): Mean compression, in N/mm²
      - tau_mpa (τ): Mean shear stress, in N/mm²
      - unity (UC): Highest unity
      - check: Its check
    - joints: Every joint under G + W
      - kind: Kind
      - place: Place
      - storey: Storey
      - length_m (h): Length or depth, in m
      - n_kn (N): Axial force, compression positive, in kN
      - v_kn (V): Shear force, in kN
      - m_knm (M): Moment, in kNm
      - sigma_n_mpa (σ_n): Mean compression, in N/mm²
      - tau_mpa (τ): Mean shear stress, in N/mm²
      - unity (UC): Highest unity
      - check: Its check
    - members: Every pier and lintel under G + W, at its worse end
      - kind: Kind
      - place: Place
      - storey: Storey
      - length_m (h): Length or depth, in m
      - n_kn (N): Axial force, compression positive, in kN
      - v_kn (V): Shear force, in kN
      - m_knm (M): Moment, in kNm
      - sigma_n_mpa (σ_n): Mean compression, in N/mm²
      - tau_mpa (τ): Mean shear stress, in N/mm²
      - unity (UC): Highest unity
      - check: Its check
    - forces: Forces in piers and lintels by load case, for PC_FORCE_TABLE; compression is positive
      - member: Member
      - position: End
      - load_case: Load case
      - n_kn (N): Axial force, compression positive, in kN
      - v_kn (V): Shear force, in kN
      - m_knm (M): Moment, in kNm
    - base: Stresses on the base under G + W
      - x_m (x): Along the walls, in m
      - sigma_n_mpa (σ_n): Compression, in N/mm²
      - tau_mpa (τ): Shear stress, in N/mm²
    - reactions: Piles under G + W
      - x_m (x): Position, in m
      - y_m (y): Position, in m
      - reaction_kn (R): Reaction, in kN
      - settlement_mm (w): Settlement, in mm
    - stresses: Mean stresses under G + W, the walls side by side
      - x_m (x): Along the walls, in m
      - z_m (z): Height, in m
      - width_m (b): Width, in m
      - height_m (h): Height, in m
      - sigma_x_mpa (σ_x): Horizontal stress, tension positive, in N/mm²
      - sigma_z_mpa (σ_z): Vertical stress, tension positive, in N/mm²
      - tau_mpa (τ): Shear stress, in N/mm²
    - shape: Outlines of the displaced panels
      - x_m (x): Across, in m
      - z_m (z): Height, in m

    Follows: T. Odijk (2017), Cooltower, Rotterdam: Structural behavior of a high-rise building on
    compressible soil, TU Delft; K.V. Tolsma (2010), Precast concrete cores in high-rise buildings, TU
    Delft; Arup (2015), Modelling of concrete core stability systems: procedural guidance, 2008 SGN 01,
    issue 2; EN 1992-1-1:2004, Eurocode 2: Design of concrete structures.

    Plots: sway, joint_shear, base, shape, vertical_stress, shear_stress.

    In a cell it is PC_PANEL_WALL.
    """

@overload
def shear_key(
    key_length_mm: Number, thickness_mm: Number, concrete: Number | Concrete,
    storey_height_mm: Number | None = 3400, sigma_n_mpa: Number | None = 0, tau_mpa: Number | None = None,
    reach_mm: Number | None = None, bearing_mm: Number | None = None, panel_width_mm: Number | None = 5400,
    bed_shear_mn_m3: Number | None = 2300, bed_normal_mn_m3: Number | None = None,
    ec_mpa: Number | None = None, fct_mpa: Number | None = None, fracture_n_mm: Number | None = None
) -> ShearKey: ...
@overload
def shear_key(
    key_length_mm: Number | Range, thickness_mm: Number | Range, concrete: Number | Concrete | Range,
    storey_height_mm: Number | Range | None = 3400, sigma_n_mpa: Number | Range | None = 0,
    tau_mpa: Number | Range | None = None, reach_mm: Number | Range | None = None,
    bearing_mm: Number | Range | None = None, panel_width_mm: Number | Range | None = 5400,
    bed_shear_mn_m3: Number | Range | None = 2300, bed_normal_mn_m3: Number | Range | None = None,
    ec_mpa: Number | Range | None = None, fct_mpa: Number | Range | None = None,
    fracture_n_mm: Number | Range | None = None
) -> _ShearKeyResults:
    """Stiffness and cracking load of two interlocking keys, from a plane-stress model of each.

    The mating key takes the rest of the storey. A key as long as the storey is high is a staggered corner.
    The cracking load is an estimate from mean values: the stress is averaged over a length that belongs
    to the concrete, so the mesh does not matter.

    Arguments:

    - key_length_mm (l_1): Length of the key; the storey height if staggered: 100 to 10000 mm.
    - thickness_mm (t): Thickness of the wall: 80 to 2000 mm.
    - concrete: Concrete class: a class such as C30/37 or C28/35, or f_ck from 12 to 90 N/mm².
    - storey_height_mm (h_s): Storey height: 1000 to 10000 mm. Default 3400.
    - sigma_n_mpa (σ_n): Least vertical compression in the corner: 0 to 40 N/mm². Default 0.
    - tau_mpa (τ): Design shear stress along the corner: -30 to 30 N/mm². Optional.
    - reach_mm (a): Reach of the key (blank: t): 80 to 2000 mm. Optional.
    - bearing_mm (a_b): Width that bears (blank: 0.4 a): 20 to 2000 mm. Optional.
    - panel_width_mm (b_p): Width of the panel, with its key: 600 to 20000 mm. Default 5400.
    - bed_shear_mn_m3 (k_bx): Bed joints: shear stiffness: 10 to 1e+07 MN/m³. Default 2300.
    - bed_normal_mn_m3 (k_bz): Bed joints: normal stiffness (blank: E per m): 100 to 1e+08 MN/m³.
      Optional.
    - ec_mpa (E_c): Modulus of elasticity of the concrete: 1000 to 100000 N/mm². Optional.
    - fct_mpa (f_ct): Tensile strength (blank: f_ctm): 0.5 to 10 N/mm². Optional.
    - fracture_n_mm (G_F): Fracture energy (blank: from the class): 0.01 to 0.5 N/mm. Optional.

    Outputs:

    - k_discrete_mn_m (K_d): Stiffness, from the load point's movement, in MN/m
    - k_relative_mn_m (K_r): The same, relative to the top of the key's root, in MN/m
    - k_smeared_mn_m3 (k_s): K_d per unit area of the corner, in MN/m³
    - fr_kn (F_r): Estimated force at which the weaker key cracks, in kN
    - fv_mpa (f_v): Strength under cyclic load, in N/mm²
    - height_mm (h): Height of wall that one connection serves, in mm
    - mesh_error_pct (e_h): Mesh error, the larger of K_d and F_r, in %
    - keys: Each key
      - crack: First crack
      - length_mm (l): Length, in mm
      - k_mn_m (K): Stiffness, in MN/m
      - k_relative_mn_m (K_r): Relative, in MN/m
      - fr_kn (F_r): Cracks at, in kN
    - response: Force against slip
      - slip_mm (δ): Slip, in mm
      - force_kn (F): Force, in kN
    - by_compression: Cracking load against the compression
      - sigma_n_mpa (σ_n): Vertical compression, in N/mm²
      - fr_kn (F_r): Cracking load, in kN
    - crack: The first crack
      - x_m (x): From the tip of the key, in m
      - z_m (z): Height, in m
    - stresses: Stresses as the weaker key cracks, cut off at 2 f_ct
      - x_m (x): From the tip of the key, in m
      - z_m (z): Height, in m
      - width_m (b): Width, in m
      - height_m (h): Height, in m
      - sigma_x_mpa (σ_x): Horizontal stress, tension positive, in N/mm²
      - sigma_z_mpa (σ_z): Vertical stress, tension positive, in N/mm²
      - tau_mpa (τ): Shear stress, in N/mm²

    Follows: K.V. Tolsma (2010), Precast concrete cores in high-rise buildings, TU Delft.

    Plots: response, compression, horizontal_stress, vertical_stress.

    In a cell it is PC_SHEAR_KEY.
    """
