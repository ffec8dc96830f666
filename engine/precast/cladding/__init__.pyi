# Made by `python -m precast_addin.generated`; edit the declarations instead.
# mypy: disable-error-code="overload-overlap, overload-cannot-match"
"""Seismic connections of cladding panels."""

from typing import overload

from precast.calculation import Column, Results
from precast.calculation.accepted import Flag, Number, Range, Records, Rows
from precast.cladding.arrangements import Classification
from precast.cladding.base_anchors import ProtrudingBars
from precast.cladding.base_anchors import WallShoe
from precast.cladding.base_joint import BaseJoint
from precast.cladding.base_joint import JointRotation
from precast.cladding.base_plate import BoltedPlate
from precast.cladding.cushion import Cushion
from precast.cladding.cyclic import CyclicResponse
from precast.cladding.dissipative import DissipativeDevice
from precast.cladding.fastening_envelope import Fastening
from precast.cladding.friction import FrictionDevice
from precast.cladding.hammer_head import StrapNeck
from precast.cladding.integrated import IntegratedConnection
from precast.cladding.isostatic import JointSlide
from precast.cladding.isostatic import RockingForce
from precast.cladding.isostatic import SiliconeJoint
from precast.cladding.isostatic import SlideLength
from precast.cladding.panel_action import CladdingAction
from precast.cladding.panel_action import CladdingForce
from precast.cladding.panel_demands import PanelDemands
from precast.cladding.plates import FoldedPlate
from precast.cladding.plates import MultiSlit
from precast.cladding.restrainers import RestrainerFastenings
from precast.cladding.restrainers import RestrainerForce
from precast.cladding.spectrum import Spectrum
from precast.model.annex import Annex
from precast.model.concrete import Concrete
from precast.model.factors import Factors
from precast.model.steel import Steel

__all__ = [
    "bolted_plate", "cantilever_box", "cladding_action", "cladding_arrangement", "cladding_fastening",
    "cladding_force", "cladding_panel", "cyclic_response", "dissipative_device", "folded_plate",
    "friction_device", "hammer_head_strong", "hammer_head_weak", "integrated_connection", "integrated_joint",
    "multi_slit", "panel_joint_rotation", "panel_joint_slide", "protruding_bars", "restrainer_fastenings",
    "restrainer_force", "rocking_force", "seismic_spectrum", "silicone_joint", "slide_length", "steel_angle",
    "steel_cushion", "strap_neck", "wall_shoe"
]

class _BoltedPlateResults(Results[BoltedPlate]):
    resistance_kn: Column
    bolts_kn: Column
    gross_kn: Column
    net_kn: Column
    bearing_kn: Column

class _FasteningResults(Results[Fastening]):
    capacity_mm: Column
    r_fr_kn: Column
    r_y_kn: Column
    r_max_kn: Column
    d_gap_mm: Column
    d_y_mm: Column
    d_u_mm: Column
    gap_min_mm: Column
    springs: Column
    envelope: Column
    design_point: Column

class _CladdingActionResults(Results[CladdingAction]):
    force_kn: Column
    drift_mm: Column
    weight_kn: Column
    ta_s: Column
    se_g: Column
    sd_g: Column
    curve: Column
    design_point: Column

class _ClassificationResults(Results[Classification]):
    system: Column
    reason: Column
    devices: Column
    restraints: Column

class _CladdingForceResults(Results[CladdingForce]):
    force_kn: Column
    sa: Column

class _PanelDemandsResults(Results[PanelDemands]):
    connections: Column
    system: Column
    slide_mm: Column
    joint_slide_mm: Column
    shear_kn: Column
    stiffness_kn_mm: Column
    joint_length_m: Column
    lever_ratio: Column
    restraints: Column

class _CyclicResponseResults(Results[CyclicResponse]):
    energy_kj: Column
    damping_pct: Column
    secant_kn_mm: Column
    peak_force_kn: Column
    response: Column
    loop: Column
    cycles: Column

class _DissipativeDeviceResults(Results[DissipativeDevice]):
    v_yield_kn: Column
    v_max_kn: Column
    stiffness_kn_mm: Column
    capacity_mm: Column
    springs: Column
    envelope: Column
    design_point: Column

class _FoldedPlateResults(Results[FoldedPlate]):
    fx_kn: Column
    fy_kn: Column
    m_pd_knm: Column
    capacity_mm: Column
    fastener_x_kn: Column
    fastener_y_kn: Column
    springs: Column
    envelope: Column
    design_point: Column

class _FrictionDeviceResults(Results[FrictionDevice]):
    v_min_kn: Column
    v_max_kn: Column
    bolt_force_kn: Column
    capacity_mm: Column
    strip_force_kn: Column
    flange_min_mm: Column
    fastener_x_kn: Column
    fastener_y_kn: Column
    fastener_z_kn: Column
    springs: Column
    envelope: Column
    design_point: Column

class _IntegratedConnectionResults(Results[IntegratedConnection]):
    resistance_kn: Column
    rotation_mrad: Column
    drift_mm: Column

class _BaseJointResults(Results[BaseJoint]):
    tension_kn: Column
    compression_kn: Column
    moment_knm: Column
    lever_mm: Column
    curve: Column
    design_point: Column

class _MultiSlitResults(Results[MultiSlit]):
    v_yield_kn: Column
    v_ultimate_kn: Column
    d_yield_mm: Column
    d_ultimate_mm: Column
    springs: Column
    envelope: Column
    design_point: Column

class _JointRotationResults(Results[JointRotation]):
    rotation_mrad: Column
    drift_mm: Column

class _JointSlideResults(Results[JointSlide]):
    slide_mm: Column
    closing_mm: Column

class _ProtrudingBarsResults(Results[ProtrudingBars]):
    resistance_kn: Column
    anchorage_min_mm: Column
    elongation_mm: Column

class _RestrainerFasteningsResults(Results[RestrainerFastenings]):
    fastening_kn: Column
    cable_kn: Column

class _RestrainerForceResults(Results[RestrainerForce]):
    force_kn: Column
    impact_kn: Column
    velocity_m_s: Column

class _RockingForceResults(Results[RockingForce]):
    force_kn: Column

class _SpectrumResults(Results[Spectrum]):
    se_g: Column
    sd_g: Column
    sde_mm: Column
    soil_factor: Column
    tc_s: Column
    curve: Column
    design_point: Column

class _SiliconeJointResults(Results[SiliconeJoint]):
    force_kn: Column
    reaction_kn: Column
    strain_pct: Column
    stiffness_kn_mm: Column

class _SlideLengthResults(Results[SlideLength]):
    slide_mm: Column
    length_mm: Column

class _CushionResults(Results[Cushion]):
    v_ultimate_kn: Column
    d_yield_mm: Column
    stiffness_kn_mm: Column
    capacity_mm: Column
    ductility: Column
    squash_mm: Column
    v_plastic_kn: Column
    phi_max_deg: Column
    m_max_knm: Column
    moments: Column
    springs: Column
    envelope: Column
    design_point: Column

class _StrapNeckResults(Results[StrapNeck]):
    mpl_nm: Column
    my_nm: Column
    theta_u_rad: Column

class _WallShoeResults(Results[WallShoe]):
    resistance_kn: Column
    elongation_mm: Column

@overload
def bolted_plate(
    tension_kn: Number, dia_mm: Number, bolt_class: str, rows: Number, in_row: Number, plate_width_mm: Number,
    plate_mm: Number, fy_mpa: Number, fu_mpa: Number, e1_mm: Number, p1_mm: Number | None = None,
    p2_mm: Number | None = None, as_mm2: Number | None = None, hole_mm: Number | None = None,
    fub_mpa: Number | None = None, alpha_v: Number | None = None, gamma_m0: Number | None = 1.0,
    gamma_m2: Number | None = 1.25, gamma_rd: Number | None = 1.2, *,
    annex: Number | Records | Annex | Factors | None = 'EN', overrides: Rows | str | None = ...
) -> BoltedPlate: ...
@overload
def bolted_plate(
    tension_kn: Number | Range, dia_mm: Number | Range, bolt_class: str | Range, rows: Number | Range,
    in_row: Number | Range, plate_width_mm: Number | Range, plate_mm: Number | Range, fy_mpa: Number | Range,
    fu_mpa: Number | Range, e1_mm: Number | Range, p1_mm: Number | Range | None = None,
    p2_mm: Number | Range | None = None, as_mm2: Number | Range | None = None,
    hole_mm: Number | Range | None = None, fub_mpa: Number | Range | None = None,
    alpha_v: Number | Range | None = None, gamma_m0: Number | Range | None = 1.0,
    gamma_m2: Number | Range | None = 1.25, gamma_rd: Number | Range | None = 1.2, *,
    annex: Number | Records | Annex | Factors | Range | None = 'EN', overrides: Rows | str | None = ...
) -> _BoltedPlateResults:
    """Shear of the bolts, failure of the plate and distortion of the holes, for a plate in single shear.

    Arguments:

    - tension_kn (N_d): Tension in the connection, with q = 1.5: 0 to 1000000 kN.
    - dia_mm (φ): Diameter of the bar or bolt: 6 to 64 mm.
    - bolt_class: Class of the bolts: one of 4.6, 4.8, 5.6, 5.8, 6.8, 8.8, 10.9.
    - rows (n_1): Rows of bolts in each element, along the force: a whole number, 1 to 12.
    - in_row (n_2): Bolts in a row: a whole number, 1 to 12.
    - plate_width_mm (b_p): Width of the plate: 20 to 2000 mm.
    - plate_mm (t_p): Thickness of the plate: 2 to 100 mm.
    - fy_mpa (f_y): Yield strength of the plate: 150 to 1000 N/mm².
    - fu_mpa (f_u): Tensile strength of the plate: 200 to 1200 N/mm².
    - e1_mm (e_1): From the last row to the end of the plate: 5 to 1000 mm.
    - p1_mm (p_1): Spacing of the rows: 10 to 1000 mm. Optional.
    - p2_mm (p_2): Spacing of the bolts in a row: 10 to 1000 mm. Optional.
    - as_mm2 (A_s): Stress area of a bolt, to override: 10 to 3500 mm². Optional.
    - hole_mm (d_0): Diameter of the holes, to override: 6 to 80 mm. Optional.
    - fub_mpa (f_ub): Tensile strength of the bolts, to override: 300 to 1400 N/mm². Optional.
    - alpha_v (α_v): Shear factor of the bolts, to override: 0.3 to 0.7. Optional.
    - gamma_m0 (γ_M0): Partial factor for yielding: 1 to 1.5. Default the annex's (1 as recommended).
    - gamma_m2 (γ_M2): Partial factor for bolts and fracture: 1 to 2 m². Default the annex's (1.25 as
      recommended).
    - gamma_rd (γ_Rd): Factor for tension in the bolts: 1 to 2. Default 1.2.
    - annex: National annex (EN: recommended values): one of EN, NL, or a table such as
      PC_NATIONAL_ANNEX gives. Default "EN". By name only.
    - overrides: Values that replace the annex's: a table of up to 500 rows. Optional. By name only.
      - parameter: Parameter: one of gamma_c, gamma_s, alpha_cc, alpha_ct, theta_0, slenderness_factor,
        yield_margin, c_rdc, v_min_factor, k1_shear, nu_factor, cot_theta_min, cot_theta_max,
        as_min_factor, as_min_ratio, as_max_ratio, links_min_factor, alpha_cc_pl, gamma_m0, gamma_m2.
      - value: Your value: -1000 to 1000. Optional.
      - case: Class, use or terrain (blank: all): text of up to 40 characters. Optional.
      - source: Source: text of up to 120 characters. Optional.

    Outputs:

    - resistance_kn (N_Rd): Design resistance of the connection, in kN
    - bolts_kn (V_Rd): Shear resistance of the bolts, in kN
    - gross_kn (N_pl,Rd): Plastic resistance of the gross section, in kN
    - net_kn (N_u,Rd): Ultimate resistance of the net section, in kN
    - bearing_kn (F_b,Rd): Bearing resistance of the holes, in kN

    Follows: A. Colombo, M. Lamperti, P. Negro, G. Toniolo, eds (2016), Design Guidelines for Wall Panel
    Connections, JRC Technical Reports; EN 1993-1-8:2005, Eurocode 3: Design of joints.

    In a cell it is PC_BOLTED_PLATE.
    """

@overload
def cantilever_box(
    a_mm: Number, bolt_mm: Number, torque_nm: Number, k_fr: Number, rchu_kn: Number, echu_mm: Number,
    r1_mm: Number, r2_mm: Number, l1_mm: Number, l2_mm: Number, bpr_mm: Number, force_kn: Number | None = 0,
    refined: Flag | None = False, slide_mm: Number | None = None, shear_kn: Number | None = None,
    tested_kn: Number | None = None, pv_kn: Number | None = None
) -> Fastening: ...
@overload
def cantilever_box(
    a_mm: Number | Range, bolt_mm: Number | Range, torque_nm: Number | Range, k_fr: Number | Range,
    rchu_kn: Number | Range, echu_mm: Number | Range, r1_mm: Number | Range, r2_mm: Number | Range,
    l1_mm: Number | Range, l2_mm: Number | Range, bpr_mm: Number | Range, force_kn: Number | Range | None = 0,
    refined: Flag | Range | None = False, slide_mm: Number | Range | None = None,
    shear_kn: Number | Range | None = None, tested_kn: Number | Range | None = None,
    pv_kn: Number | Range | None = None
) -> _FasteningResults:
    """Deformation capacity and envelope of a bolt that slides in a box, then tears out of its channel.

    The capacity is the free travel, unless a refined analysis includes the force beyond it.

    Arguments:

    - a_mm (a): From the bolt's axis to the end of the box: 3 to 1000 mm.
    - bolt_mm (D_b): Diameter of the bolt: 4 to 64 mm.
    - torque_nm (T_b): Tightening torque of a bolt: 1 to 5000 Nm.
    - k_fr (k_fr): Friction factor between the parts: 0.01 to 1.5.
    - rchu_kn (R_ch,u): Resistance of the channel, out of the plane: 0.1 to 1000 kN.
    - echu_mm (e_ch,u): Deformation of the channel at failure: 0.02 to 200 mm.
    - r1_mm (R_1): Dimension R1 of JRC figure 2.13: 1 to 1000 mm.
    - r2_mm (R_2): Dimension R2 of JRC figure 2.13: 0 to 1000 mm.
    - l1_mm (L_1): Dimension L1 of JRC figure 2.13: 1 to 1000 mm.
    - l2_mm (L_2): Dimension L2 of JRC figure 2.13: 1 to 1000 mm.
    - bpr_mm (b_pr): Dimension bpr of JRC figure 2.13: 4 to 300 mm.
    - force_kn (P): Force on the fastening, out of the panel's plane: 0 to 1000 kN. Default 0.
    - refined: The analysis includes the box's force beyond its travel: TRUE or FALSE (yes or no).
      Default FALSE.
    - slide_mm (d_Ed): Displacement demand, each way: 0 to 3000 mm. Optional.
    - shear_kn (V_Ed): Shear force from the analysis of the structure: 0 to 10000 kN. Optional.
    - tested_kn (P_Rd): Resistance out of the plane, from tests: 0 to 10000 kN. Optional.
    - pv_kn (P_v): Force in the bolt, if not from the torque: 0.01 to 10000 kN. Optional.

    Outputs:

    - capacity_mm (d_Rd): Displacement capacity, in mm
    - r_fr_kn (R_fr): Friction force, in kN
    - r_y_kn (R_y): Force at yielding, in kN
    - r_max_kn (R_max): Strength, in kN
    - d_gap_mm (d_gap): Displacement that takes up the play, in mm
    - d_y_mm (d_y): Displacement at yielding, in mm
    - d_u_mm (d_u): Displacement at failure, in mm
    - gap_min_mm (L_gap): Least gap between the panel and the beam, in mm
    - springs: Springs in parallel, for a frame model
      - model: Rule
      - k1_kn_mm (k_1): First stiffness, in kN/mm
      - f1_kn (F_1): Force at the corner, in kN
      - k2_kn_mm (k_2): Second stiffness, in kN/mm
      - gap_mm (gap): Play in series, in mm
      - limit_mm (d_u): Capacity, in mm
      - description: OpenSees material, without the play [kN, mm]
    - envelope: Envelope
      - displacement_mm (d): Displacement, in mm
      - force_kn (F): Force, in kN
    - design_point: The demand on the envelope
      - displacement_mm (d): Displacement, in mm
      - force_kn (F): Force, in kN

    Follows: A. Colombo, M. Lamperti, P. Negro, G. Toniolo, eds (2016), Design Guidelines for Wall Panel
    Connections, JRC Technical Reports.

    Plots: envelope.

    In a cell it is PC_CANTILEVER_BOX.
    """

@overload
def cladding_action(
    ag_g: Number, ground: str, t1_s: Number, building_height_m: Number, z_m: Number, width_m: Number,
    height_m: Number, thickness_mm: Number, spectrum_type: Number | None = 1, qa: Number | None = 2,
    gamma_a: Number | None = 1, ec_mpa: Number | None = 33000, weight_kn: Number | None = None,
    ta_s: Number | None = None, drift_mm: Number | None = None, soil_factor: Number | None = None,
    tb_s: Number | None = None, tc_s: Number | None = None, td_s: Number | None = None, *,
    annex: Number | Records | Annex | Factors | None = 'EN', overrides: Rows | str | None = ...
) -> CladdingAction: ...
@overload
def cladding_action(
    ag_g: Number | Range, ground: str | Range, t1_s: Number | Range, building_height_m: Number | Range,
    z_m: Number | Range, width_m: Number | Range, height_m: Number | Range, thickness_mm: Number | Range,
    spectrum_type: Number | Range | None = 1, qa: Number | Range | None = 2,
    gamma_a: Number | Range | None = 1, ec_mpa: Number | Range | None = 33000,
    weight_kn: Number | Range | None = None, ta_s: Number | Range | None = None,
    drift_mm: Number | Range | None = None, soil_factor: Number | Range | None = None,
    tb_s: Number | Range | None = None, tc_s: Number | Range | None = None,
    td_s: Number | Range | None = None, *, annex: Number | Records | Annex | Factors | Range | None = 'EN',
    overrides: Rows | str | None = ...
) -> _CladdingActionResults:
    """The force on a panel and the drift of a single-storey frame, from the site and the panel's size.

    The weight, the panel's period and the drift are estimated unless they are given.

    Arguments:

    - ag_g (a_g): Design ground acceleration on rock, with importance: 0 to 2 g.
    - ground: Ground type: one of A, B, C, D, E.
    - t1_s (T_1): Fundamental period of the building: 0.01 to 20 s.
    - building_height_m (H): Height of the building: 1 to 1000 m.
    - z_m (z): Height of the panel's centre above the foundation: 0 to 1000 m.
    - width_m (b): Width of the panel: 0.2 to 30 m.
    - height_m (h_p): Height of the panel: 0.2 to 30 m.
    - thickness_mm (t): Thickness of the panel: 30 to 1000 mm.
    - spectrum_type: Type of spectrum: one of 1, 2. Default 1.
    - qa (q_a): Behaviour factor of the panel: 1 to 5. Default 2.
    - gamma_a (γ_a): Importance factor of the panel: 0.5 to 3. Default 1.
    - ec_mpa (E_c): Modulus of elasticity of the concrete: 1000 to 100000 N/mm². Default 33000.
    - weight_kn (G): Weight of the panel: 0.01 to 5000 kN. Optional.
    - ta_s (T_a): Fundamental period of the panel: 0 to 20 s. Optional.
    - drift_mm (d): Seismic drift of the frame: 0 to 3000 mm. Optional.
    - soil_factor (S): Soil factor: 0.5 to 3. Optional.
    - tb_s (T_B): Period at the start of the plateau: 0.01 to 1 s. Optional.
    - tc_s (T_C): Period at the end of the plateau: 0.05 to 3 s. Optional.
    - td_s (T_D): Period from which the displacement is constant: 0.2 to 10 s. Optional.
    - annex: National annex (EN: recommended values): one of EN, NL, or a table such as
      PC_NATIONAL_ANNEX gives. Default "EN". By name only.
    - overrides: Values that replace the annex's: a table of up to 500 rows. Optional. By name only.
      - parameter: Parameter: one of soil_factor, tb_s, tc_s, td_s, spectrum_beta.
      - value: Your value: -1000 to 1000. Optional.
      - case: Class, use or terrain (blank: all): text of up to 40 characters. Optional.
      - source: Source: text of up to 120 characters. Optional.

    Outputs:

    - force_kn (F_a): Horizontal force on the panel, in kN
    - drift_mm (d): Seismic drift of the frame, in mm
    - weight_kn (G): Weight of the panel, in kN
    - ta_s (T_a): Period of the panel, out of its plane, in s
    - se_g (S_e): Elastic acceleration of the frame, in g
    - sd_g (S_d): Design acceleration with q = 1.5, as for integrated panels, in g
    - curve: Spectra
      - period_s (T): Period, in s
      - se_g (S_e): Elastic acceleration, in g
      - sd_g (S_d): Design acceleration, in g
    - design_point: The building on the spectrum
      - period_s (T): Period, in s
      - se_g (S_e): Elastic acceleration, in g

    Follows: EN 1998-1:2004, Eurocode 8: Design of structures for earthquake resistance.

    Plots: spectrum.

    In a cell it is PC_CLADDING_ACTION.
    """

@overload
def cladding_arrangement(
    arrangement: str, matrix: Rows | None = ..., horizontal: Flag | None = False
) -> Classification: ...
@overload
def cladding_arrangement(
    arrangement: str | Range, matrix: Rows | None = ..., horizontal: Flag | Range | None = False
) -> _ClassificationResults:
    """The restraint matrix of an arrangement, and whether it is a mechanism, isostatic or integrated.

    An entry is f (fixed), f* (fixed by friction), f- or f+ (stops a movement towards minus or plus only, so
    f- in z is a seating), s (sliding), i (indifferent), d (dissipative), 0 (absent) or / (omitted, which
    puts its partner in the middle). Isostatic means that the drift of the frame does not strain the panel.

    Arguments:

    - arrangement: Arrangement of the connections: one of pendulum, cantilever, rocking, hanging,
      seated, integrated, integrated sliding, dissipative pendulum, dissipative hanging, dissipative
      folded, existing, own.
    - matrix: Restraint matrix, for the arrangement "own": a table of up to 3 rows. Optional.
      - direction: Direction: one of x, y, z.
      - a: Lower left: one of f, f*, f-, f+, s, i, d, 0, /.
      - b: Lower right: one of f, f*, f-, f+, s, i, d, 0, /.
      - c: Upper left: one of f, f*, f-, f+, s, i, d, 0, /.
      - d: Upper right: one of f, f*, f-, f+, s, i, d, 0, /.
      - e: Left or lower joint: one of f, f*, f-, f+, s, i, d, 0, /. Default "0".
      - f: Right or upper joint: one of f, f*, f-, f+, s, i, d, 0, /. Default "0".
    - horizontal: Own matrix: the joints E and F are horizontal: TRUE or FALSE (yes or no). Default
      FALSE.

    Outputs:

    - system: System: mechanism, isostatic or integrated
    - reason: Why
    - devices (n_d): Connections with a dissipative device
    - restraints: Restraint matrix
      - direction: Direction
      - a: A
      - b: B
      - c: C
      - d: D
      - e: E
      - f: F

    Follows: A. Colombo, M. Lamperti, P. Negro, G. Toniolo, eds (2016), Design Guidelines for Wall Panel
    Connections, JRC Technical Reports.

    In a cell it is PC_CLADDING_ARRANGEMENT.
    """

@overload
def cladding_fastening(
    fastening: str, slide_mm: Number, force_kn: Number, torque_nm: Number, shear_kn: Number | None = None,
    tested_kn: Number | None = None, length_mm: Number | None = None, gap_mm: Number | None = None,
    theta_gap_rad: Number | None = None, theta_u_rad: Number | None = None, neck_mm: Number | None = None,
    strap_mm: Number | None = None, fy_mpa: Number | None = None, neck_length_mm: Number | None = None,
    eps_u: Number | None = None, r_mm: Number | None = None, rchy_kn: Number | None = None,
    rchu_kn: Number | None = None, echy_mm: Number | None = None, echu_mm: Number | None = None,
    a_mm: Number | None = None, bolt_mm: Number | None = None, k_fr: Number | None = None,
    r1_mm: Number | None = None, r2_mm: Number | None = None, l1_mm: Number | None = None,
    l2_mm: Number | None = None, bpr_mm: Number | None = None, refined: Flag | None = False
) -> Fastening: ...
@overload
def cladding_fastening(
    fastening: str | Range, slide_mm: Number | Range, force_kn: Number | Range, torque_nm: Number | Range,
    shear_kn: Number | Range | None = None, tested_kn: Number | Range | None = None,
    length_mm: Number | Range | None = None, gap_mm: Number | Range | None = None,
    theta_gap_rad: Number | Range | None = None, theta_u_rad: Number | Range | None = None,
    neck_mm: Number | Range | None = None, strap_mm: Number | Range | None = None,
    fy_mpa: Number | Range | None = None, neck_length_mm: Number | Range | None = None,
    eps_u: Number | Range | None = None, r_mm: Number | Range | None = None,
    rchy_kn: Number | Range | None = None, rchu_kn: Number | Range | None = None,
    echy_mm: Number | Range | None = None, echu_mm: Number | Range | None = None,
    a_mm: Number | Range | None = None, bolt_mm: Number | Range | None = None,
    k_fr: Number | Range | None = None, r1_mm: Number | Range | None = None,
    r2_mm: Number | Range | None = None, l1_mm: Number | Range | None = None,
    l2_mm: Number | Range | None = None, bpr_mm: Number | Range | None = None,
    refined: Flag | Range | None = False
) -> _FasteningResults:
    """Checks a hammer-head strap, a cantilever box or a steel angle for a displacement and a force.

    Only the arguments of the chosen fastening are used. In a strong channel, the ultimate rotation
    comes from the neck's length and ultimate strain where both are given.

    Arguments:

    - fastening: Fastening: one of strap in strong channel, strap in weak channel, cantilever box, steel
      angle.
    - slide_mm (d_Ed): Displacement demand, each way: 0 to 3000 mm.
    - force_kn (P): Force on the fastening, out of the panel's plane: 0 to 1000 kN.
    - torque_nm (T_b): Tightening torque of a bolt: 1 to 5000 Nm.
    - shear_kn (V_Ed): Shear force from the analysis of the structure: 0 to 10000 kN. Optional.
    - tested_kn (P_Rd): Resistance out of the plane, from tests: 0 to 10000 kN. Optional.
    - length_mm (L): From the bolt to the channel in the panel: 10 to 2000 mm. Optional.
    - gap_mm (L_gap): Gap between the panel and the beam: 0 to 1000 mm. Optional.
    - theta_gap_rad (θ_gap): Rotation of the strap within its play: 0.001 to 0.9 rad. Optional.
    - theta_u_rad (θ_u): Further rotation, as the strap or channel fails: 0.001 to 0.9 rad. Optional.
    - neck_mm (b_n): Width of the neck under the head: 2 to 100 mm. Optional.
    - strap_mm (t): Thickness of the strap: 1 to 40 mm. Optional.
    - fy_mpa (f_y): Yield strength of the strap: 100 to 1200 N/mm². Optional.
    - neck_length_mm (l_n): Length of the neck: 1 to 200 mm. Optional.
    - eps_u (ε_u): Ultimate strain of the steel: 0.005 to 0.5. Optional.
    - r_mm (R): Width over which the head or angle pries: 2 to 1000 mm. Optional.
    - rchy_kn (R_ch,y): Yield force of the channel, out of the plane: 0.1 to 1000 kN. Optional.
    - rchu_kn (R_ch,u): Resistance of the channel, out of the plane: 0.1 to 1000 kN. Optional.
    - echy_mm (e_ch,y): Deformation of the channel at yielding: 0.01 to 100 mm. Optional.
    - echu_mm (e_ch,u): Deformation of the channel at failure: 0.02 to 200 mm. Optional.
    - a_mm (a): From the bolt's axis to the end of the box: 3 to 1000 mm. Optional.
    - bolt_mm (D_b): Diameter of the bolt: 4 to 64 mm. Optional.
    - k_fr (k_fr): Friction factor between the parts: 0.01 to 1.5. Optional.
    - r1_mm (R_1): Dimension R1 of JRC figure 2.13: 1 to 1000 mm. Optional.
    - r2_mm (R_2): Dimension R2 of JRC figure 2.13: 0 to 1000 mm. Optional.
    - l1_mm (L_1): Dimension L1 of JRC figure 2.13: 1 to 1000 mm. Optional.
    - l2_mm (L_2): Dimension L2 of JRC figure 2.13: 1 to 1000 mm. Optional.
    - bpr_mm (b_pr): Dimension bpr of JRC figure 2.13: 4 to 300 mm. Optional.
    - refined: The analysis includes the box's force beyond its travel: TRUE or FALSE (yes or no).
      Default FALSE.

    Outputs:

    - capacity_mm (d_Rd): Displacement capacity, in mm
    - r_fr_kn (R_fr): Friction force, in kN
    - r_y_kn (R_y): Force at yielding, in kN
    - r_max_kn (R_max): Strength, in kN
    - d_gap_mm (d_gap): Displacement that takes up the play, in mm
    - d_y_mm (d_y): Displacement at yielding, in mm
    - d_u_mm (d_u): Displacement at failure, in mm
    - gap_min_mm (L_gap): Least gap between the panel and the beam, in mm
    - springs: Springs in parallel, for a frame model
      - model: Rule
      - k1_kn_mm (k_1): First stiffness, in kN/mm
      - f1_kn (F_1): Force at the corner, in kN
      - k2_kn_mm (k_2): Second stiffness, in kN/mm
      - gap_mm (gap): Play in series, in mm
      - limit_mm (d_u): Capacity, in mm
      - description: OpenSees material, without the play [kN, mm]
    - envelope: Envelope
      - displacement_mm (d): Displacement, in mm
      - force_kn (F): Force, in kN
    - design_point: The demand on the envelope
      - displacement_mm (d): Displacement, in mm
      - force_kn (F): Force, in kN

    Follows: A. Colombo, M. Lamperti, P. Negro, G. Toniolo, eds (2016), Design Guidelines for Wall Panel
    Connections, JRC Technical Reports.

    Plots: envelope.

    In a cell it is PC_CLADDING_FASTENING.
    """

@overload
def cladding_force(
    ag_g: Number, soil_factor: Number, weight_kn: Number, z_m: Number, height_m: Number, ta_s: Number,
    t1_s: Number, qa: Number | None = 2, gamma_a: Number | None = 1
) -> CladdingForce: ...
@overload
def cladding_force(
    ag_g: Number | Range, soil_factor: Number | Range, weight_kn: Number | Range, z_m: Number | Range,
    height_m: Number | Range, ta_s: Number | Range, t1_s: Number | Range, qa: Number | Range | None = 2,
    gamma_a: Number | Range | None = 1
) -> _CladdingForceResults:
    """Horizontal seismic force at the centre of mass of a non-structural element.

    For a parapet above the roof, take its own height as that of the building.

    Arguments:

    - ag_g (a_g): Design ground acceleration on rock, with importance: 0 to 2 g.
    - soil_factor (S): Soil factor: 0.5 to 3.
    - weight_kn (G): Weight of the panel: 0.01 to 5000 kN.
    - z_m (z): Height of the panel's centre above the foundation: 0 to 1000 m.
    - height_m (H): Height of the building: 1 to 1000 m.
    - ta_s (T_a): Fundamental period of the panel: 0 to 20 s.
    - t1_s (T_1): Fundamental period of the building: 0.01 to 20 s.
    - qa (q_a): Behaviour factor of the panel: 1 to 5. Default 2.
    - gamma_a (γ_a): Importance factor of the panel: 0.5 to 3. Default 1.

    Outputs:

    - force_kn (F_a): Horizontal force on the panel, in kN
    - sa (S_a): Seismic coefficient

    Follows: EN 1998-1:2004, Eurocode 8: Design of structures for earthquake resistance.

    In a cell it is PC_CLADDING_FORCE.
    """

@overload
def cladding_panel(
    arrangement: str, width_m: Number, height_m: Number, thickness_mm: Number, drift_mm: Number,
    force_kn: Number, weight_kn: Number | None = None, rise_m: Number | None = None,
    spacing_m: Number | None = None, storey_height_m: Number | None = None, device_kn: Number | None = None,
    end_panel: Flag | None = True, ec_mpa: Number | None = 33000, k_fixed_kn_mm: Number | None = None,
    matrix: Rows | None = ..., capacities: Rows | None = ...
) -> PanelDemands: ...
@overload
def cladding_panel(
    arrangement: str | Range, width_m: Number | Range, height_m: Number | Range, thickness_mm: Number | Range,
    drift_mm: Number | Range, force_kn: Number | Range, weight_kn: Number | Range | None = None,
    rise_m: Number | Range | None = None, spacing_m: Number | Range | None = None,
    storey_height_m: Number | Range | None = None, device_kn: Number | Range | None = None,
    end_panel: Flag | Range | None = True, ec_mpa: Number | Range | None = 33000,
    k_fixed_kn_mm: Number | Range | None = None, matrix: Rows | None = ..., capacities: Rows | None = ...
) -> _PanelDemandsResults:
    """Slide and force at each connection of a panel, from its arrangement, the drift and its inertia.

    The connections lie in the corners and the drift acts over the height between them, unless given
    otherwise. The drift and the inertia act both ways and together; the inertia also acts out of the plane.
    With "integrated" or "own", the joints are horizontal if the panel is wider than it is high.

    Arguments:

    - arrangement: Arrangement of the connections: one of pendulum, cantilever, rocking, hanging,
      seated, integrated, integrated sliding, dissipative pendulum, dissipative hanging, dissipative
      folded, existing, own.
    - width_m (b): Width of the panel: 0.2 to 30 m.
    - height_m (h_p): Height of the panel: 0.2 to 30 m.
    - thickness_mm (t): Thickness of the panel: 30 to 1000 mm.
    - drift_mm (d): Seismic drift of the frame: 0 to 3000 mm.
    - force_kn (F_a): Horizontal inertia force on the panel: 0 to 100000 kN.
    - weight_kn (G): Weight of the panel: 0.01 to 5000 kN. Optional.
    - rise_m (h): Height from the lower to the upper connections: 0.1 to 30 m. Optional.
    - spacing_m (b_c): Width between the connections: 0.1 to 30 m. Optional.
    - storey_height_m (h_s): Height over which the frame drifts: 0.1 to 1000 m. Optional.
    - device_kn (V_d): Highest force of the devices at one connection: 0 to 10000 kN. Optional.
    - end_panel: Also cover a panel with devices on one side only: TRUE or FALSE (yes or no). Default
      TRUE.
    - ec_mpa (E_c): Modulus of elasticity of the concrete: 1000 to 100000 N/mm². Default 33000.
    - k_fixed_kn_mm (k): Stiffness of a fixed restraint, if not rigid: 0.1 to 1000000 kN/mm. Optional.
    - matrix: Restraint matrix, for the arrangement "own": a table of up to 3 rows. Optional.
      - direction: Direction: one of x, y, z.
      - a: Lower left: one of f, f*, f-, f+, s, i, d, 0, /.
      - b: Lower right: one of f, f*, f-, f+, s, i, d, 0, /.
      - c: Upper left: one of f, f*, f-, f+, s, i, d, 0, /.
      - d: Upper right: one of f, f*, f-, f+, s, i, d, 0, /.
      - e: Left or lower joint: one of f, f*, f-, f+, s, i, d, 0, /. Default "0".
      - f: Right or upper joint: one of f, f*, f-, f+, s, i, d, 0, /. Default "0".
    - capacities: Capacities of the connections: a table of up to 6 rows. Optional.
      - connection: Connection: one of A, B, C, D, E, F.
      - dx_mm: Free slide each way, x: 0 to 5000 mm. Optional.
      - dz_mm: Free slide each way, z: 0 to 5000 mm. Optional.
      - fx_kn: Resistance along x: 0 to 100000 kN. Optional.
      - fy_kn: Resistance along y: 0 to 100000 kN. Optional.
      - fz_kn: Resistance to bearing: 0 to 100000 kN. Optional.
      - uplift_kn: Resistance to uplift: 0 to 100000 kN. Optional.

    Outputs:

    - connections: Demand on each connection
      - connection: Connection
      - restraints: Along x, y and z
      - dx_mm (d_x): Slide along x, in mm
      - dz_mm (d_z): Slide or lift along z, in mm
      - fx_kn (F_x): Force along x, in kN
      - fy_kn (F_y): Force along y, in kN
      - fz_kn (F_z): Bearing, in kN
      - uplift_kn (F_t): Uplift, in kN
    - system: System: mechanism, isostatic or integrated
    - slide_mm (s): Free slide needed each way, with the margin, in mm
    - joint_slide_mm (s_j): Slide between neighbouring panels, in mm
    - shear_kn (V): Shear force through the panel, from the drift, in kN
    - stiffness_kn_mm (K): Lateral stiffness of an integrated panel, in kN/mm
    - joint_length_m (l_j): Length of the joint that slides, in m
    - lever_ratio (r): Reaction for a unit force along that joint
    - restraints: Restraint matrix
      - direction: Direction
      - a: A
      - b: B
      - c: C
      - d: D
      - e: E
      - f: F

    Follows: A. Colombo, M. Lamperti, P. Negro, G. Toniolo, eds (2016), Design Guidelines for Wall Panel
    Connections, JRC Technical Reports; EN 1998-1:2004, Eurocode 8: Design of structures for earthquake
    resistance.

    Plots: forces.

    In a cell it is PC_CLADDING_PANEL.
    """

@overload
def cyclic_response(
    springs: Rows, history_mm: Number | Range | None = ..., amplitude_mm: Number | None = None,
    repeats: Number | None = 2, pinch_x: Number | None = 1, pinch_y: Number | None = 1
) -> CyclicResponse: ...
@overload
def cyclic_response(
    springs: Rows, history_mm: Number | Range | None = ..., amplitude_mm: Number | Range | None = None,
    repeats: Number | Range | None = 2, pinch_x: Number | Range | None = 1, pinch_y: Number | Range | None = 1
) -> _CyclicResponseResults:
    """Force, dissipated energy and equivalent damping of a device under a displacement history.

    `springs` is the table of that name from any fastening or dissipative device. With no history, the
    amplitude rises in four equal steps to `amplitude_mm`, or else to the capacity. A cycle ends where
    the displacement comes back to zero from below.

    Arguments:

    - springs: Springs in parallel: a table of up to 8 rows.
      - model: Rule: one of elastoplastic, hysteretic, elastic.
      - k1_kn_mm: First stiffness: 1e-12 to 1e+15 kN/mm.
      - f1_kn: Force at the corner: 1e-12 to 1e+09 kN.
      - k2_kn_mm: Second stiffness: 0 to 1e+15 kN/mm. Default 0.
      - gap_mm: Free play, each way: 0 to 10000 mm. Default 0.
      - limit_mm: Displacement capacity: 0 to 1000000 mm. Optional.
    - history_mm (d): Displacement history, from rest: one or more numbers (10000 at most), each -5000
      to 5000 mm. Optional.
    - amplitude_mm (d_max): Largest amplitude, with no history: 0 to 5000 mm. Optional.
    - repeats (n): Cycles at each amplitude, with no history: a whole number, 1 to 20. Default 2.
    - pinch_x (p_x): Pinching of hysteretic springs: displacement: 0.01 to 1. Default 1.
    - pinch_y (p_y): Pinching of hysteretic springs: force: 0.01 to 1. Default 1.

    Outputs:

    - energy_kj (E): Energy dissipated in the whole history, in kJ
    - damping_pct (ξ_eq): Equivalent damping, in the widest cycle, in %
    - secant_kn_mm (k_sec): Secant stiffness, in the widest cycle, in kN/mm
    - peak_force_kn (F_max): Highest force, in kN
    - response: Force at each displacement of the history
      - displacement_mm (d): Displacement, in mm
      - force_kn (F): Force, in kN
    - loop: Every corner of the loops
      - displacement_mm (d): Displacement, in mm
      - force_kn (F): Force, in kN
    - cycles: Cycles
      - cycle: Cycle
      - amplitude_mm (d_m): Half the range of displacement, in mm
      - force_kn (F_m): Half the range of force, in kN
      - secant_kn_mm (k_sec): Secant stiffness, in kN/mm
      - energy_kj (E_D): Energy dissipated, in kJ
      - damping_pct (ξ_eq): Equivalent damping, in %

    Follows: A. Colombo, M. Lamperti, P. Negro, G. Toniolo, eds (2016), Design Guidelines for Wall Panel
    Connections, JRC Technical Reports.

    Plots: loop.

    In a cell it is PC_CYCLIC_RESPONSE.
    """

@overload
def dissipative_device(
    device: str, slide_mm: Number, fyd_mpa: Number, thickness_mm: Number, torque_nm: Number | None = None,
    bolt_dia_mm: Number | None = None, e_mm: Number | None = None, d_mm: Number | None = None,
    washers: str | None = 'Belleville', slot_mm: Number | None = None, strip_mm: Number | None = None,
    profile: str | None = 'T', ex_mm: Number | None = None, ey_mm: Number | None = None,
    dz_mm: Number | None = None, strips: Number | None = None, depth_mm: Number | None = None,
    length_mm: Number | None = None, shape: str | None = 'rectangular', plates: Number | None = 1,
    eps_u: Number | None = None, play_mm: Number | None = 0, width_mm: Number | None = None,
    a_mm: Number | None = None, dia_mm: Number | None = None, axial_kn: Number | None = 0,
    b_mm: Number | None = None, held: Flag | None = False, fyk_mpa: Number | None = None,
    pullout_kn: Number | None = None, shear_kn: Number | None = None
) -> DissipativeDevice: ...
@overload
def dissipative_device(
    device: str | Range, slide_mm: Number | Range, fyd_mpa: Number | Range, thickness_mm: Number | Range,
    torque_nm: Number | Range | None = None, bolt_dia_mm: Number | Range | None = None,
    e_mm: Number | Range | None = None, d_mm: Number | Range | None = None,
    washers: str | Range | None = 'Belleville', slot_mm: Number | Range | None = None,
    strip_mm: Number | Range | None = None, profile: str | Range | None = 'T',
    ex_mm: Number | Range | None = None, ey_mm: Number | Range | None = None,
    dz_mm: Number | Range | None = None, strips: Number | Range | None = None,
    depth_mm: Number | Range | None = None, length_mm: Number | Range | None = None,
    shape: str | Range | None = 'rectangular', plates: Number | Range | None = 1,
    eps_u: Number | Range | None = None, play_mm: Number | Range | None = 0,
    width_mm: Number | Range | None = None, a_mm: Number | Range | None = None,
    dia_mm: Number | Range | None = None, axial_kn: Number | Range | None = 0,
    b_mm: Number | Range | None = None, held: Flag | Range | None = False,
    fyk_mpa: Number | Range | None = None, pullout_kn: Number | Range | None = None,
    shear_kn: Number | Range | None = None
) -> _DissipativeDeviceResults:
    """Checks a friction device, a multi-slit plate, a steel cushion or a folded plate for a slide.

    Only the arguments of the chosen device are used. Its own function has more of them, and more outputs.

    Arguments:

    - device: Device: one of friction, multi-slit, cushion, folded plate.
    - slide_mm (d_Ed): Displacement demand, each way: 0 to 3000 mm.
    - fyd_mpa (f_yd): Design yield strength: 50 to 1200 N/mm².
    - thickness_mm (t): Thickness of the plate or flange: 0.5 to 100 mm.
    - torque_nm (T_b): Tightening torque of a bolt: 1 to 5000 Nm. Optional.
    - bolt_dia_mm (D_b): Diameter of the bolt: 4 to 64 mm. Optional.
    - e_mm (e): Spacing of the bolts across the joint: 0, or 5 to 2000 mm. Optional.
    - d_mm (d): Spacing of the bolts along the joint: 5 to 2000 mm. Optional.
    - washers: Washers: one of Belleville, common. Default "Belleville".
    - slot_mm (l_s): Length of the slotted hole: 5 to 2000 mm. Optional.
    - strip_mm (b): Width of the strip outside the slot: 2 to 1000 mm. Optional.
    - profile: Profile: T with 4 fasteners, or L with 3: one of T, L. Default "T".
    - ex_mm (e_x): From the middle of the device to the panel: 0 to 1000 mm. Optional.
    - ey_mm (e_y): From its central plane to the fasteners (L): 0 to 1000 mm. Optional.
    - dz_mm (d_z): Spacing of the fasteners along the joint: 10 to 2000 mm. Optional.
    - strips (n): Number of strips in a plate: a whole number, 1 to 500. Optional.
    - depth_mm (h): Largest depth of a strip: 1 to 500 mm. Optional.
    - length_mm (l): Length of a strip: 5 to 3000 mm. Optional.
    - shape: Shape of the strips: one of rectangular, spindle. Default "rectangular".
    - plates (m): Number of plates: a whole number, 1 to 20. Default 1.
    - eps_u (ε_u): Ultimate strain of the steel: 0.005 to 0.5. Optional.
    - play_mm (gap): Play in the bolts each way, which pinches the loops: 0 to 20 mm. Default 0.
    - width_mm (L): Width of the plate: 5 to 2000 mm. Optional.
    - a_mm (a): Half a straight side, or the side along the panel: 1 to 2000 mm. Optional.
    - dia_mm (D): Diameter of the bends, to the middle of the plate: 10 to 2000 mm. Optional.
    - axial_kn (N): Load across the cushion, compression positive: -5000 to 5000 kN. Default 0.
    - b_mm (b): Side square to the panel (1.5 a if blank): 10 to 3000 mm. Optional.
    - held: Other connections hold the panel out of its plane: TRUE or FALSE (yes or no). Default FALSE.
    - fyk_mpa (f_yk): Characteristic yield strength, if above f_yd: 50 to 1200 N/mm². Optional.
    - pullout_kn (N_Rd): Pull-out resistance of the fastener: 0 to 10000 kN. Optional.
    - shear_kn (V_Rd): Shear resistance of the fastener: 0 to 10000 kN. Optional.

    Outputs:

    - v_yield_kn (V_y): Force at which it slips or yields, in kN
    - v_max_kn (V_max): Highest force along the joint, in kN
    - stiffness_kn_mm (K): Initial stiffness, in kN/mm
    - capacity_mm (d_u): Displacement capacity, in mm
    - springs: Springs in parallel, for a frame model
      - model: Rule
      - k1_kn_mm (k_1): First stiffness, in kN/mm
      - f1_kn (F_1): Force at the corner, in kN
      - k2_kn_mm (k_2): Second stiffness, in kN/mm
      - gap_mm (gap): Play in series, in mm
      - limit_mm (d_u): Capacity, in mm
      - description: OpenSees material, without the play [kN, mm]
    - envelope: Envelope
      - displacement_mm (d): Displacement, in mm
      - force_kn (F): Force, in kN
    - design_point: The demand on the envelope
      - displacement_mm (d): Displacement, in mm
      - force_kn (F): Force, in kN

    Follows: A. Colombo, M. Lamperti, P. Negro, G. Toniolo, eds (2016), Design Guidelines for Wall Panel
    Connections, JRC Technical Reports.

    Plots: envelope.

    In a cell it is PC_DISSIPATIVE_DEVICE.
    """

@overload
def folded_plate(
    thickness_mm: Number, width_mm: Number, a_mm: Number, fyd_mpa: Number, b_mm: Number | None = None,
    held: Flag | None = False, slide_mm: Number | None = None, pullout_kn: Number | None = None,
    shear_kn: Number | None = None, fyk_mpa: Number | None = None, stiffness_kn_mm: Number | None = None,
    gamma_r: Number | None = None, force_kn: Number | None = None
) -> FoldedPlate: ...
@overload
def folded_plate(
    thickness_mm: Number | Range, width_mm: Number | Range, a_mm: Number | Range, fyd_mpa: Number | Range,
    b_mm: Number | Range | None = None, held: Flag | Range | None = False,
    slide_mm: Number | Range | None = None, pullout_kn: Number | Range | None = None,
    shear_kn: Number | Range | None = None, fyk_mpa: Number | Range | None = None,
    stiffness_kn_mm: Number | Range | None = None, gamma_r: Number | Range | None = None,
    force_kn: Number | Range | None = None
) -> _FoldedPlateResults:
    """Plastic forces of one folded plate between a panel and a column, and the forces on its fasteners.

    The plates work in symmetric couples; the spring is one plate's half of a couple.

    Arguments:

    - thickness_mm (t): Thickness of the plate or flange: 0.5 to 100 mm.
    - width_mm (L): Width of the plate: 5 to 2000 mm.
    - a_mm (a): Side along the panel: 10 to 2000 mm.
    - fyd_mpa (f_yd): Design yield strength: 50 to 1200 N/mm².
    - b_mm (b): Side square to the panel (1.5 a if blank): 10 to 3000 mm. Optional.
    - held: Other connections hold the panel out of its plane: TRUE or FALSE (yes or no). Default FALSE.
    - slide_mm (d_Ed): Displacement demand, each way: 0 to 3000 mm. Optional.
    - pullout_kn (N_Rd): Pull-out resistance of the fastener: 0 to 10000 kN. Optional.
    - shear_kn (V_Rd): Shear resistance of the fastener: 0 to 10000 kN. Optional.
    - fyk_mpa (f_yk): Characteristic yield strength, if above f_yd: 50 to 1200 N/mm². Optional.
    - stiffness_kn_mm (K): Elastic stiffness, from a test: 0.001 to 100000 kN/mm. Optional.
    - gamma_r (γ_R): Overstrength factor, to override: 1 to 3. Optional.
    - force_kn (F_a): Force on the plate out of the plane: 0 to 10000 kN. Optional.

    Outputs:

    - fx_kn (F_x): Plastic force along the panel, in kN
    - fy_kn (F_y): Plastic force out of the plane, in kN
    - m_pd_knm (M_pd): Design plastic moment, in kNm
    - capacity_mm (d_u): Displacement capacity, in mm
    - fastener_x_kn (F_xR): Force on the fasteners, along the panel, in kN
    - fastener_y_kn (F_yR): Force on the fasteners, out of the plane, in kN
    - springs: Springs in parallel, for a frame model
      - model: Rule
      - k1_kn_mm (k_1): First stiffness, in kN/mm
      - f1_kn (F_1): Force at the corner, in kN
      - k2_kn_mm (k_2): Second stiffness, in kN/mm
      - gap_mm (gap): Play in series, in mm
      - limit_mm (d_u): Capacity, in mm
      - description: OpenSees material, without the play [kN, mm]
    - envelope: Envelope
      - displacement_mm (d): Displacement, in mm
      - force_kn (F): Force, in kN
    - design_point: The demand on the envelope
      - displacement_mm (d): Displacement, in mm
      - force_kn (F): Force, in kN

    Follows: A. Colombo, M. Lamperti, P. Negro, G. Toniolo, eds (2016), Design Guidelines for Wall Panel
    Connections, JRC Technical Reports.

    Plots: envelope.

    In a cell it is PC_FOLDED_PLATE.
    """

@overload
def friction_device(
    torque_nm: Number, bolt_dia_mm: Number, e_mm: Number, d_mm: Number, washers: str | None = 'Belleville',
    slot_mm: Number | None = None, slide_mm: Number | None = None, strip_mm: Number | None = None,
    thickness_mm: Number | None = None, fyd_mpa: Number | None = 235, profile: str | None = 'T',
    ex_mm: Number | None = None, ey_mm: Number | None = None, dz_mm: Number | None = None,
    pullout_kn: Number | None = None, shear_kn: Number | None = None, surfaces: Number | None = 2,
    mu_min: Number | None = 0.44, mu_max: Number | None = 0.51, stiffness_kn_mm: Number | None = None
) -> FrictionDevice: ...
@overload
def friction_device(
    torque_nm: Number | Range, bolt_dia_mm: Number | Range, e_mm: Number | Range, d_mm: Number | Range,
    washers: str | Range | None = 'Belleville', slot_mm: Number | Range | None = None,
    slide_mm: Number | Range | None = None, strip_mm: Number | Range | None = None,
    thickness_mm: Number | Range | None = None, fyd_mpa: Number | Range | None = 235,
    profile: str | Range | None = 'T', ex_mm: Number | Range | None = None,
    ey_mm: Number | Range | None = None, dz_mm: Number | Range | None = None,
    pullout_kn: Number | Range | None = None, shear_kn: Number | Range | None = None,
    surfaces: Number | Range | None = 2, mu_min: Number | Range | None = 0.44,
    mu_max: Number | Range | None = 0.51, stiffness_kn_mm: Number | Range | None = None
) -> _FrictionDeviceResults:
    """Lowest and highest slip force of a bolted device with brass sheets, and the forces on its parts.

    The flange needs the slot and the strip; the fasteners need their spacing and eccentricities.

    Arguments:

    - torque_nm (T_b): Tightening torque of a bolt: 1 to 5000 Nm.
    - bolt_dia_mm (D_b): Diameter of the bolt: 4 to 64 mm.
    - e_mm (e): Spacing of the bolts across the joint: 0, or 5 to 2000 mm.
    - d_mm (d): Spacing of the bolts along the joint: 5 to 2000 mm.
    - washers: Washers: one of Belleville, common. Default "Belleville".
    - slot_mm (l_s): Length of the slotted hole: 5 to 2000 mm. Optional.
    - slide_mm (d_Ed): Displacement demand, each way: 0 to 3000 mm. Optional.
    - strip_mm (b): Width of the strip outside the slot: 2 to 1000 mm. Optional.
    - thickness_mm (t): Thickness of the plate or flange: 0.5 to 100 mm. Optional.
    - fyd_mpa (f_yd): Design yield strength: 50 to 1200 N/mm². Default 235.
    - profile: Profile: T with 4 fasteners, or L with 3: one of T, L. Default "T".
    - ex_mm (e_x): From the middle of the device to the panel: 0 to 1000 mm. Optional.
    - ey_mm (e_y): From its central plane to the fasteners (L): 0 to 1000 mm. Optional.
    - dz_mm (d_z): Spacing of the fasteners along the joint: 10 to 2000 mm. Optional.
    - pullout_kn (N_Rd): Pull-out resistance of the fastener: 0 to 10000 kN. Optional.
    - shear_kn (V_Rd): Shear resistance of the fastener: 0 to 10000 kN. Optional.
    - surfaces (n): Number of friction surfaces: a whole number, 1 to 8. Default 2.
    - mu_min (μ): Lowest friction factor: 0.05 to 1. Default 0.44.
    - mu_max (μ): Highest friction factor: 0.05 to 1. Default 0.51.
    - stiffness_kn_mm (K): Elastic stiffness, from a test: 0.001 to 100000 kN/mm. Optional.

    Outputs:

    - v_min_kn (V_min): Lowest slip force, for the structure, in kN
    - v_max_kn (V_max): Highest slip force, for the components, in kN
    - bolt_force_kn (N): Tightening force in a bolt, in kN
    - capacity_mm (δ_max): Displacement capacity, in mm
    - strip_force_kn (H): Force of a bolt on the outer strip, in kN
    - flange_min_mm (t_min): Least thickness of the flange, in mm
    - fastener_x_kn (X): Tension in a fastener, in kN
    - fastener_y_kn (Y): Shear in a fastener, across the panel, in kN
    - fastener_z_kn (Z): Shear in a fastener, along the joint, in kN
    - springs: Springs in parallel, for a frame model
      - model: Rule
      - k1_kn_mm (k_1): First stiffness, in kN/mm
      - f1_kn (F_1): Force at the corner, in kN
      - k2_kn_mm (k_2): Second stiffness, in kN/mm
      - gap_mm (gap): Play in series, in mm
      - limit_mm (d_u): Capacity, in mm
      - description: OpenSees material, without the play [kN, mm]
    - envelope: Envelope
      - displacement_mm (d): Displacement, in mm
      - force_kn (F): Force, in kN
    - design_point: The demand on the envelope
      - displacement_mm (d): Displacement, in mm
      - force_kn (F): Force, in kN

    Follows: A. Colombo, M. Lamperti, P. Negro, G. Toniolo, eds (2016), Design Guidelines for Wall Panel
    Connections, JRC Technical Reports.

    Plots: envelope.

    In a cell it is PC_FRICTION_DEVICE.
    """

@overload
def hammer_head_strong(
    length_mm: Number, theta_gap_rad: Number, theta_u_rad: Number, torque_nm: Number, force_kn: Number,
    my_nm: Number, mpl_nm: Number, slide_mm: Number | None = None, gap_mm: Number | None = None,
    shear_kn: Number | None = None, tested_kn: Number | None = None
) -> Fastening: ...
@overload
def hammer_head_strong(
    length_mm: Number | Range, theta_gap_rad: Number | Range, theta_u_rad: Number | Range,
    torque_nm: Number | Range, force_kn: Number | Range, my_nm: Number | Range, mpl_nm: Number | Range,
    slide_mm: Number | Range | None = None, gap_mm: Number | Range | None = None,
    shear_kn: Number | Range | None = None, tested_kn: Number | Range | None = None
) -> _FasteningResults:
    """Deformation capacity, gap closure and envelope of a strap that fails in its neck.

    PC_STRAP_NECK gives the two moments and the ultimate rotation.

    Arguments:

    - length_mm (L): From the bolt to the channel in the panel: 10 to 2000 mm.
    - theta_gap_rad (θ_gap): Rotation of the strap within its play: 0.001 to 0.9 rad.
    - theta_u_rad (θ_u): Further rotation, as the strap or channel fails: 0.001 to 0.9 rad.
    - torque_nm (T_b): Tightening torque of a bolt: 1 to 5000 Nm.
    - force_kn (P): Force on the fastening, out of the panel's plane: 0 to 1000 kN.
    - my_nm (M_y,N): Yield moment of the neck, with the axial force: 0 to 200000 Nm.
    - mpl_nm (M_pl,N): Plastic moment of the neck, with the axial force: 0 to 200000 Nm.
    - slide_mm (d_Ed): Displacement demand, each way: 0 to 3000 mm. Optional.
    - gap_mm (L_gap): Gap between the panel and the beam: 0 to 1000 mm. Optional.
    - shear_kn (V_Ed): Shear force from the analysis of the structure: 0 to 10000 kN. Optional.
    - tested_kn (P_Rd): Resistance out of the plane, from tests: 0 to 10000 kN. Optional.

    Outputs:

    - capacity_mm (d_Rd): Displacement capacity, in mm
    - r_fr_kn (R_fr): Friction force, in kN
    - r_y_kn (R_y): Force at yielding, in kN
    - r_max_kn (R_max): Strength, in kN
    - d_gap_mm (d_gap): Displacement that takes up the play, in mm
    - d_y_mm (d_y): Displacement at yielding, in mm
    - d_u_mm (d_u): Displacement at failure, in mm
    - gap_min_mm (L_gap): Least gap between the panel and the beam, in mm
    - springs: Springs in parallel, for a frame model
      - model: Rule
      - k1_kn_mm (k_1): First stiffness, in kN/mm
      - f1_kn (F_1): Force at the corner, in kN
      - k2_kn_mm (k_2): Second stiffness, in kN/mm
      - gap_mm (gap): Play in series, in mm
      - limit_mm (d_u): Capacity, in mm
      - description: OpenSees material, without the play [kN, mm]
    - envelope: Envelope
      - displacement_mm (d): Displacement, in mm
      - force_kn (F): Force, in kN
    - design_point: The demand on the envelope
      - displacement_mm (d): Displacement, in mm
      - force_kn (F): Force, in kN

    Follows: A. Colombo, M. Lamperti, P. Negro, G. Toniolo, eds (2016), Design Guidelines for Wall Panel
    Connections, JRC Technical Reports.

    Plots: envelope.

    In a cell it is PC_HAMMER_HEAD_STRONG.
    """

@overload
def hammer_head_weak(
    length_mm: Number, theta_gap_rad: Number, theta_u_rad: Number, torque_nm: Number, force_kn: Number,
    r_mm: Number, rchy_kn: Number, rchu_kn: Number, slide_mm: Number | None = None,
    gap_mm: Number | None = None, shear_kn: Number | None = None, tested_kn: Number | None = None
) -> Fastening: ...
@overload
def hammer_head_weak(
    length_mm: Number | Range, theta_gap_rad: Number | Range, theta_u_rad: Number | Range,
    torque_nm: Number | Range, force_kn: Number | Range, r_mm: Number | Range, rchy_kn: Number | Range,
    rchu_kn: Number | Range, slide_mm: Number | Range | None = None, gap_mm: Number | Range | None = None,
    shear_kn: Number | Range | None = None, tested_kn: Number | Range | None = None
) -> _FasteningResults:
    """Deformation capacity, gap closure and envelope of a strap that pries its channel open.

    Arguments:

    - length_mm (L): From the bolt to the channel in the panel: 10 to 2000 mm.
    - theta_gap_rad (θ_gap): Rotation of the strap within its play: 0.001 to 0.9 rad.
    - theta_u_rad (θ_u): Further rotation, as the strap or channel fails: 0.001 to 0.9 rad.
    - torque_nm (T_b): Tightening torque of a bolt: 1 to 5000 Nm.
    - force_kn (P): Force on the fastening, out of the panel's plane: 0 to 1000 kN.
    - r_mm (R): Width over which the head or angle pries: 2 to 1000 mm.
    - rchy_kn (R_ch,y): Yield force of the channel, out of the plane: 0.1 to 1000 kN.
    - rchu_kn (R_ch,u): Resistance of the channel, out of the plane: 0.1 to 1000 kN.
    - slide_mm (d_Ed): Displacement demand, each way: 0 to 3000 mm. Optional.
    - gap_mm (L_gap): Gap between the panel and the beam: 0 to 1000 mm. Optional.
    - shear_kn (V_Ed): Shear force from the analysis of the structure: 0 to 10000 kN. Optional.
    - tested_kn (P_Rd): Resistance out of the plane, from tests: 0 to 10000 kN. Optional.

    Outputs:

    - capacity_mm (d_Rd): Displacement capacity, in mm
    - r_fr_kn (R_fr): Friction force, in kN
    - r_y_kn (R_y): Force at yielding, in kN
    - r_max_kn (R_max): Strength, in kN
    - d_gap_mm (d_gap): Displacement that takes up the play, in mm
    - d_y_mm (d_y): Displacement at yielding, in mm
    - d_u_mm (d_u): Displacement at failure, in mm
    - gap_min_mm (L_gap): Least gap between the panel and the beam, in mm
    - springs: Springs in parallel, for a frame model
      - model: Rule
      - k1_kn_mm (k_1): First stiffness, in kN/mm
      - f1_kn (F_1): Force at the corner, in kN
      - k2_kn_mm (k_2): Second stiffness, in kN/mm
      - gap_mm (gap): Play in series, in mm
      - limit_mm (d_u): Capacity, in mm
      - description: OpenSees material, without the play [kN, mm]
    - envelope: Envelope
      - displacement_mm (d): Displacement, in mm
      - force_kn (F): Force, in kN
    - design_point: The demand on the envelope
      - displacement_mm (d): Displacement, in mm
      - force_kn (F): Force, in kN

    Follows: A. Colombo, M. Lamperti, P. Negro, G. Toniolo, eds (2016), Design Guidelines for Wall Panel
    Connections, JRC Technical Reports.

    Plots: envelope.

    In a cell it is PC_HAMMER_HEAD_WEAK.
    """

@overload
def integrated_connection(
    connection: str, tension_kn: Number, d_mm: Number, height_m: Number, dia_mm: Number,
    count: Number | None = None, fyk_mpa: Number | Steel | None = 500, anchorage_mm: Number | None = None,
    fmd_mpa: Number | None = None, ductility: str | None = 'DCM', shoe_kn: Number | None = None,
    bolt_class: str | None = None, rows: Number | None = None, in_row: Number | None = None,
    plate_width_mm: Number | None = None, plate_mm: Number | None = None, fy_mpa: Number | None = None,
    fu_mpa: Number | None = None, e1_mm: Number | None = None, p1_mm: Number | None = None,
    p2_mm: Number | None = None, elongation_mm: Number | None = None, *,
    annex: Number | Records | Annex | Factors | None = 'EN', overrides: Rows | str | None = ...
) -> IntegratedConnection: ...
@overload
def integrated_connection(
    connection: str | Range, tension_kn: Number | Range, d_mm: Number | Range, height_m: Number | Range,
    dia_mm: Number | Range, count: Number | Range | None = None, fyk_mpa: Number | Steel | Range | None = 500,
    anchorage_mm: Number | Range | None = None, fmd_mpa: Number | Range | None = None,
    ductility: str | Range | None = 'DCM', shoe_kn: Number | Range | None = None,
    bolt_class: str | Range | None = None, rows: Number | Range | None = None,
    in_row: Number | Range | None = None, plate_width_mm: Number | Range | None = None,
    plate_mm: Number | Range | None = None, fy_mpa: Number | Range | None = None,
    fu_mpa: Number | Range | None = None, e1_mm: Number | Range | None = None,
    p1_mm: Number | Range | None = None, p2_mm: Number | Range | None = None,
    elongation_mm: Number | Range | None = None, *,
    annex: Number | Records | Annex | Factors | Range | None = 'EN', overrides: Rows | str | None = ...
) -> _IntegratedConnectionResults:
    """Every verification of protruding bars, wall shoes or a bolted plate, and the rotation of the joint.

    Only the arguments of the chosen connection are used. A bolted plate's rotation needs its elongation.

    Arguments:

    - connection: Connection: one of protruding bars, wall shoes, bolted plate.
    - tension_kn (N_d): Tension in the connection, with q = 1.5: 0 to 1000000 kN.
    - d_mm (d): From the connection to the opposite edge: 100 to 30000 mm.
    - height_m (h): Height from the lower to the upper connections: 0.1 to 30 m.
    - dia_mm (φ): Diameter of the bar or bolt: 6 to 64 mm.
    - count (n): Number of bars or shoes at one edge: a whole number, 1 to 50. Optional.
    - fyk_mpa (f_yk): Yield strength of the bar or anchor bolt: 200 to 1100 N/mm², or a grade such as
      B500B. Default 500.
    - anchorage_mm (l_b): Anchorage length in the sleeve: 30 to 5000 mm. Optional.
    - fmd_mpa (f_md): Design cylinder strength of the mortar: 2 to 120 N/mm². Optional.
    - ductility: Ductility class: one of DCM, DCH. Default "DCM".
    - shoe_kn (N_Rd,1): Design resistance of one shoe, from its maker: 0 to 10000 kN. Optional.
    - bolt_class: Class of the bolts: one of 4.6, 4.8, 5.6, 5.8, 6.8, 8.8, 10.9. Optional.
    - rows (n_1): Rows of bolts in each element, along the force: a whole number, 1 to 12. Optional.
    - in_row (n_2): Bolts in a row: a whole number, 1 to 12. Optional.
    - plate_width_mm (b_p): Width of the plate: 20 to 2000 mm. Optional.
    - plate_mm (t_p): Thickness of the plate: 2 to 100 mm. Optional.
    - fy_mpa (f_y): Yield strength of the plate: 150 to 1000 N/mm². Optional.
    - fu_mpa (f_u): Tensile strength of the plate: 200 to 1200 N/mm². Optional.
    - e1_mm (e_1): From the last row to the end of the plate: 5 to 1000 mm. Optional.
    - p1_mm (p_1): Spacing of the rows: 10 to 1000 mm. Optional.
    - p2_mm (p_2): Spacing of the bolts in a row: 10 to 1000 mm. Optional.
    - elongation_mm (d_z): Elongation capacity, from a test: 0 to 200 mm. Optional.
    - annex: National annex (EN: recommended values): one of EN, NL, or a table such as
      PC_NATIONAL_ANNEX gives. Default "EN". By name only.
    - overrides: Values that replace the annex's: a table of up to 500 rows. Optional. By name only.
      - parameter: Parameter: one of gamma_c, gamma_s, alpha_cc, alpha_ct, theta_0, slenderness_factor,
        yield_margin, c_rdc, v_min_factor, k1_shear, nu_factor, cot_theta_min, cot_theta_max,
        as_min_factor, as_min_ratio, as_max_ratio, links_min_factor, alpha_cc_pl, gamma_m0, gamma_m2.
      - value: Your value: -1000 to 1000. Optional.
      - case: Class, use or terrain (blank: all): text of up to 40 characters. Optional.
      - source: Source: text of up to 120 characters. Optional.

    Outputs:

    - resistance_kn (N_Rd): Design resistance of the connection, in kN
    - rotation_mrad (θ): Rotation of the joint at the connection's limit, in mrad
    - drift_mm (d_θ): Drift from this rotation, in mm

    Follows: A. Colombo, M. Lamperti, P. Negro, G. Toniolo, eds (2016), Design Guidelines for Wall Panel
    Connections, JRC Technical Reports; EN 1993-1-8:2005, Eurocode 3: Design of joints.

    In a cell it is PC_INTEGRATED_CONNECTION.
    """

@overload
def integrated_joint(
    shear_kn: Number, height_m: Number, top: str, axial_kn: Number, width_m: Number, thickness_mm: Number,
    d_mm: Number, concrete: Number | Concrete, bed_mm: Number | None = None, gamma_c: Number | None = 1.5,
    alpha_cc: Number | None = 1.0, *, annex: Number | Records | Annex | Factors | None = 'EN',
    overrides: Rows | str | None = ...
) -> BaseJoint: ...
@overload
def integrated_joint(
    shear_kn: Number | Range, height_m: Number | Range, top: str | Range, axial_kn: Number | Range,
    width_m: Number | Range, thickness_mm: Number | Range, d_mm: Number | Range,
    concrete: Number | Concrete | Range, bed_mm: Number | Range | None = None,
    gamma_c: Number | Range | None = 1.5, alpha_cc: Number | Range | None = 1.0, *,
    annex: Number | Records | Annex | Factors | Range | None = 'EN', overrides: Rows | str | None = ...
) -> _BaseJointResults:
    """Tension in the connection at the edge of an integrated panel, and the check of the concrete opposite.

    Give the class of the weakest of the panel, the mortar and the beam.

    Arguments:

    - shear_kn (V): Shear force on the panel, with q = 1.5: -100000 to 100000 kN.
    - height_m (h): Height from the lower to the upper connections: 0.1 to 30 m.
    - top: Upper connections, along z: one of fixed, sliding.
    - axial_kn (N_Ed): Weight on the joint, compression positive: 0 to 100000 kN.
    - width_m (b): Width of the panel: 0.2 to 30 m.
    - thickness_mm (t): Thickness of the panel: 30 to 1000 mm.
    - d_mm (d): From the connection to the opposite edge: 100 to 30000 mm.
    - concrete: Concrete class: a class such as C30/37 or C28/35, or f_ck from 12 to 90 N/mm².
    - bed_mm (t_m): Thickness of the mortar bed: 0 to 300 mm. Optional.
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

    - tension_kn (N_d): Tension in the connection, in kN
    - compression_kn (C): Force in the compression zone, in kN
    - moment_knm (M_Ed): Moment in the joint, in kNm
    - lever_mm (z): Lever arm, in mm
    - curve: Tension against the shear force
      - shear_kn (V): Shear force, in kN
      - tension_kn (N_d): Tension in the connection, in kN
    - design_point: Design forces
      - shear_kn (V): Shear force, in kN
      - tension_kn (N_d): Tension in the connection, in kN

    Follows: A. Colombo, M. Lamperti, P. Negro, G. Toniolo, eds (2016), Design Guidelines for Wall Panel
    Connections, JRC Technical Reports; EN 1992-1-1:2004, Eurocode 2: Design of concrete structures.

    Plots: tension.

    In a cell it is PC_INTEGRATED_JOINT.
    """

@overload
def multi_slit(
    strips: Number, thickness_mm: Number, depth_mm: Number, length_mm: Number, fyd_mpa: Number,
    shape: str | None = 'rectangular', plates: Number | None = 1, eps_u: Number | None = None,
    slide_mm: Number | None = None, play_mm: Number | None = 0, phi_pl: Number | None = 1.5,
    phi_os: Number | None = 1.5, phi_sh: Number | None = 0.94, es_mpa: Number | None = 210000.0
) -> MultiSlit: ...
@overload
def multi_slit(
    strips: Number | Range, thickness_mm: Number | Range, depth_mm: Number | Range, length_mm: Number | Range,
    fyd_mpa: Number | Range, shape: str | Range | None = 'rectangular', plates: Number | Range | None = 1,
    eps_u: Number | Range | None = None, slide_mm: Number | Range | None = None,
    play_mm: Number | Range | None = 0, phi_pl: Number | Range | None = 1.5,
    phi_os: Number | Range | None = 1.5, phi_sh: Number | Range | None = 0.94,
    es_mpa: Number | Range | None = 210000.0
) -> _MultiSlitResults:
    """Bilinear law of a plate whose slits leave strips that bend, with a hinge at each end.

    Unless it is given, the ultimate strain is 15 times the yield strain: the least that EN 1993-1-1 allows.

    Arguments:

    - strips (n): Number of strips in a plate: a whole number, 1 to 500.
    - thickness_mm (t): Thickness of the plate or flange: 0.5 to 100 mm.
    - depth_mm (h): Largest depth of a strip: 1 to 500 mm.
    - length_mm (l): Length of a strip: 5 to 3000 mm.
    - fyd_mpa (f_yd): Design yield strength: 50 to 1200 N/mm².
    - shape: Shape of the strips: one of rectangular, spindle. Default "rectangular".
    - plates (m): Number of plates: a whole number, 1 to 20. Default 1.
    - eps_u (ε_u): Ultimate strain of the steel: 0.005 to 0.5. Optional.
    - slide_mm (d_Ed): Displacement demand, each way: 0 to 3000 mm. Optional.
    - play_mm (gap): Play in the bolts each way, which pinches the loops: 0 to 20 mm. Default 0.
    - phi_pl (φ_pl): Plastic factor: 1.2 to 2. Default 1.5.
    - phi_os (φ_os): Overstrength factor: 1 to 2.5. Default 1.5.
    - phi_sh (φ_sh): Hardening shape factor: 0.85 to 1. Default 0.94.
    - es_mpa (E_s): Modulus of the steel: 50000 to 250000 N/mm². Default 210000.

    Outputs:

    - v_yield_kn (V_z1): Force at the elastic limit, in kN
    - v_ultimate_kn (V_z2): Force at the functional limit, in kN
    - d_yield_mm (d_z1): Displacement at the elastic limit, in mm
    - d_ultimate_mm (d_z2): Displacement at the functional limit, in mm
    - springs: Springs in parallel, for a frame model
      - model: Rule
      - k1_kn_mm (k_1): First stiffness, in kN/mm
      - f1_kn (F_1): Force at the corner, in kN
      - k2_kn_mm (k_2): Second stiffness, in kN/mm
      - gap_mm (gap): Play in series, in mm
      - limit_mm (d_u): Capacity, in mm
      - description: OpenSees material, without the play [kN, mm]
    - envelope: Envelope
      - displacement_mm (d): Displacement, in mm
      - force_kn (F): Force, in kN
    - design_point: The demand on the envelope
      - displacement_mm (d): Displacement, in mm
      - force_kn (F): Force, in kN

    Follows: A. Colombo, M. Lamperti, P. Negro, G. Toniolo, eds (2016), Design Guidelines for Wall Panel
    Connections, JRC Technical Reports.

    Plots: envelope.

    In a cell it is PC_MULTI_SLIT.
    """

@overload
def panel_joint_rotation(
    elongation_mm: Number, d_mm: Number, height_m: Number | None = None
) -> JointRotation: ...
@overload
def panel_joint_rotation(
    elongation_mm: Number | Range, d_mm: Number | Range, height_m: Number | Range | None = None
) -> _JointRotationResults:
    """Rotation at the base of an integrated panel as its connection stretches, and the drift from it.

    Arguments:

    - elongation_mm (d_z): Elongation of the connection: 0 to 200 mm.
    - d_mm (d): From the connection to the opposite edge: 100 to 30000 mm.
    - height_m (h): Height from the lower to the upper connections: 0.1 to 30 m. Optional.

    Outputs:

    - rotation_mrad (θ): Rotation of the joint, in mrad
    - drift_mm (d_θ): Drift from this rotation, in mm

    Follows: A. Colombo, M. Lamperti, P. Negro, G. Toniolo, eds (2016), Design Guidelines for Wall Panel
    Connections, JRC Technical Reports.

    In a cell it is PC_PANEL_JOINT_ROTATION.
    """

@overload
def panel_joint_slide(
    drift_mm: Number, width_m: Number, height_m: Number
) -> JointSlide: ...
@overload
def panel_joint_slide(
    drift_mm: Number | Range, width_m: Number | Range, height_m: Number | Range
) -> _JointSlideResults:
    """Slide and closing of the joint between two vertical panels that tilt with the frame.

    Arguments:

    - drift_mm (d): Seismic drift of the frame: 0 to 3000 mm.
    - width_m (b): Width of the panel: 0.2 to 30 m.
    - height_m (h): Height from the lower to the upper connections: 0.1 to 30 m.

    Outputs:

    - slide_mm (s_j): Slide along the vertical joint, in mm
    - closing_mm (c_j): Closing of the joint, in mm

    Follows: A. Colombo, M. Lamperti, P. Negro, G. Toniolo, eds (2016), Design Guidelines for Wall Panel
    Connections, JRC Technical Reports.

    In a cell it is PC_PANEL_JOINT_SLIDE.
    """

@overload
def protruding_bars(
    tension_kn: Number, count: Number, dia_mm: Number, anchorage_mm: Number, fmd_mpa: Number,
    fyk_mpa: Number | Steel | None = 500, ductility: str | None = 'DCM', gamma_s: Number | None = 1.15,
    gamma_r: Number | None = None, *, annex: Number | Records | Annex | Factors | None = 'EN',
    overrides: Rows | str | None = ...
) -> ProtrudingBars: ...
@overload
def protruding_bars(
    tension_kn: Number | Range, count: Number | Range, dia_mm: Number | Range, anchorage_mm: Number | Range,
    fmd_mpa: Number | Range, fyk_mpa: Number | Steel | Range | None = 500,
    ductility: str | Range | None = 'DCM', gamma_s: Number | Range | None = 1.15,
    gamma_r: Number | Range | None = None, *, annex: Number | Records | Annex | Factors | Range | None = 'EN',
    overrides: Rows | str | None = ...
) -> _ProtrudingBarsResults:
    """Yielding of bars grouted into corrugated sleeves, and their pull-out by capacity design.

    Arguments:

    - tension_kn (N_d): Tension in the connection, with q = 1.5: 0 to 1000000 kN.
    - count (n): Number of bars or shoes at one edge: a whole number, 1 to 50.
    - dia_mm (φ): Diameter of the bar or bolt: 6 to 64 mm.
    - anchorage_mm (l_b): Anchorage length in the sleeve: 30 to 5000 mm.
    - fmd_mpa (f_md): Design cylinder strength of the mortar: 2 to 120 N/mm².
    - fyk_mpa (f_yk): Yield strength of the bar or anchor bolt: 200 to 1100 N/mm², or a grade such as
      B500B. Default 500.
    - ductility: Ductility class: one of DCM, DCH. Default "DCM".
    - gamma_s (γ_s): Partial factor for reinforcement: 1 to 1.5. Default the annex's (1.15 as
      recommended).
    - gamma_r (γ_R): Overstrength factor, to override: 1 to 3. Optional.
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

    - resistance_kn (N_Rd): Design resistance of the connection, in kN
    - anchorage_min_mm (l_b,min): Anchorage length needed, in mm
    - elongation_mm (d_z): Elongation at yielding, in mm

    Follows: A. Colombo, M. Lamperti, P. Negro, G. Toniolo, eds (2016), Design Guidelines for Wall Panel
    Connections, JRC Technical Reports.

    In a cell it is PC_PROTRUDING_BARS.
    """

@overload
def restrainer_fastenings(
    area_mm2: Number, fyk_mpa: Number, ductility: str | None = 'DCM', pullout_kn: Number | None = None,
    shear_kn: Number | None = None, force_kn: Number | None = None, gamma_s: Number | None = 1.15,
    gamma_r: Number | None = None, *, annex: Number | Records | Annex | Factors | None = 'EN',
    overrides: Rows | str | None = ...
) -> RestrainerFastenings: ...
@overload
def restrainer_fastenings(
    area_mm2: Number | Range, fyk_mpa: Number | Range, ductility: str | Range | None = 'DCM',
    pullout_kn: Number | Range | None = None, shear_kn: Number | Range | None = None,
    force_kn: Number | Range | None = None, gamma_s: Number | Range | None = 1.15,
    gamma_r: Number | Range | None = None, *, annex: Number | Records | Annex | Factors | Range | None = 'EN',
    overrides: Rows | str | None = ...
) -> _RestrainerFasteningsResults:
    """Capacity design of a cable's end fastenings: pull-out from the panel, and shear at the beam.

    Arguments:

    - area_mm2 (A_s): Area of the cable: 1 to 5000 mm².
    - fyk_mpa (f_yk): Characteristic yield strength of the cable: 100 to 3000 N/mm².
    - ductility: Ductility class: one of DCM, DCH. Default "DCM".
    - pullout_kn (N_Rd): Pull-out resistance of the fastener: 0 to 10000 kN. Optional.
    - shear_kn (V_Rd): Shear resistance of the fastener: 0 to 10000 kN. Optional.
    - force_kn (f): Force in the restrainer: 0 to 100000 kN. Optional.
    - gamma_s (γ_s): Partial factor for reinforcement: 1 to 1.5. Default the annex's (1.15 as
      recommended).
    - gamma_r (γ_R): Overstrength factor, to override: 1 to 3. Optional.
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

    - fastening_kn (F_R): Force on each end fastening, in kN
    - cable_kn (N_s,Rd): Design resistance of the cable, in kN

    Follows: A. Colombo, M. Lamperti, P. Negro, G. Toniolo, eds (2016), Design Guidelines for Wall Panel
    Connections, JRC Technical Reports.

    In a cell it is PC_RESTRAINER_FASTENINGS.
    """

@overload
def restrainer_force(
    mass_kg: Number, stiffness_kn_m: Number, sa_g: Number, t1_s: Number, length_mm: Number, height_m: Number,
    falling_kn: Number | None = 0, tested_kn: Number | None = None
) -> RestrainerForce: ...
@overload
def restrainer_force(
    mass_kg: Number | Range, stiffness_kn_m: Number | Range, sa_g: Number | Range, t1_s: Number | Range,
    length_mm: Number | Range, height_m: Number | Range, falling_kn: Number | Range | None = 0,
    tested_kn: Number | Range | None = None
) -> _RestrainerForceResults:
    """Force in a short slack cable or rope when it stops a panel whose fastenings have failed.

    Arguments:

    - mass_kg (m): Mass of the panel that the restrainer holds: 20 to 100000 kg.
    - stiffness_kn_m (k): Stiffness of the restrainer: 10 to 1000000 kN/m.
    - sa_g (S_a): Highest acceleration of the bare frame: 0 to 10 g.
    - t1_s (T_1): Fundamental period of the building: 0.01 to 20 s.
    - length_mm (s): Length of the restrainer: 20 to 10000 mm.
    - height_m (H): From the bottom of the panel to the restrainer: 0.2 to 30 m.
    - falling_kn (G): Weight that it catches, if the panel can fall: 0 to 5000 kN. Default 0.
    - tested_kn (f_Rd): Resistance of the whole device, from tests: 0 to 10000 kN. Optional.

    Outputs:

    - force_kn (f): Force in the restrainer, in kN
    - impact_kn (f_v): Force from the impact alone, in kN
    - velocity_m_s (v_0): Highest velocity of the bare frame, in m/s

    Follows: A. Colombo, M. Lamperti, P. Negro, G. Toniolo, eds (2016), Design Guidelines for Wall Panel
    Connections, JRC Technical Reports.

    In a cell it is PC_RESTRAINER_FORCE.
    """

@overload
def rocking_force(
    weight_kn: Number, width_m: Number, height_m: Number
) -> RockingForce: ...
@overload
def rocking_force(
    weight_kn: Number | Range, width_m: Number | Range, height_m: Number | Range
) -> _RockingForceResults:
    """The force at the upper connection that lifts one edge of a seated panel, and stays as it rocks.

    Arguments:

    - weight_kn (G): Weight of the panel: 0.01 to 5000 kN.
    - width_m (b): Width of the panel: 0.2 to 30 m.
    - height_m (h): Height from the lower to the upper connections: 0.1 to 30 m.

    Outputs:

    - force_kn (H): Force at which the panel rocks, in kN

    Follows: A. Colombo, M. Lamperti, P. Negro, G. Toniolo, eds (2016), Design Guidelines for Wall Panel
    Connections, JRC Technical Reports.

    In a cell it is PC_ROCKING_FORCE.
    """

@overload
def seismic_spectrum(
    period_s: Number, ag_g: Number, ground: str, spectrum_type: Number | None = 1, q: Number | None = 1.5,
    damping_pct: Number | None = 5, soil_factor: Number | None = None, tb_s: Number | None = None,
    tc_s: Number | None = None, td_s: Number | None = None, beta: Number | None = 0.2, *,
    annex: Number | Records | Annex | Factors | None = 'EN', overrides: Rows | str | None = ...
) -> Spectrum: ...
@overload
def seismic_spectrum(
    period_s: Number | Range, ag_g: Number | Range, ground: str | Range,
    spectrum_type: Number | Range | None = 1, q: Number | Range | None = 1.5,
    damping_pct: Number | Range | None = 5, soil_factor: Number | Range | None = None,
    tb_s: Number | Range | None = None, tc_s: Number | Range | None = None,
    td_s: Number | Range | None = None, beta: Number | Range | None = 0.2, *,
    annex: Number | Records | Annex | Factors | Range | None = 'EN', overrides: Rows | str | None = ...
) -> _SpectrumResults:
    """Elastic acceleration and displacement, and design acceleration, for horizontal ground motion.

    The soil factor and the corner periods are the annex's, unless they are given.

    Arguments:

    - period_s (T): Period of vibration: 0 to 20 s.
    - ag_g (a_g): Design ground acceleration on rock, with importance: 0 to 2 g.
    - ground: Ground type: one of A, B, C, D, E.
    - spectrum_type: Type of spectrum: one of 1, 2. Default 1.
    - q (q): Behaviour factor: 1 to 8. Default 1.5.
    - damping_pct (ξ): Viscous damping: 0 to 50%. Default 5.
    - soil_factor (S): Soil factor: 0.5 to 3. Optional.
    - tb_s (T_B): Period at the start of the plateau: 0.01 to 1 s. Optional.
    - tc_s (T_C): Period at the end of the plateau: 0.05 to 3 s. Optional.
    - td_s (T_D): Period from which the displacement is constant: 0.2 to 10 s. Optional.
    - beta (β): Lower bound factor of the design spectrum: 0 to 1. Default the annex's (0.2 as
      recommended).
    - annex: National annex (EN: recommended values): one of EN, NL, or a table such as
      PC_NATIONAL_ANNEX gives. Default "EN". By name only.
    - overrides: Values that replace the annex's: a table of up to 500 rows. Optional. By name only.
      - parameter: Parameter: one of soil_factor, tb_s, tc_s, td_s, spectrum_beta.
      - value: Your value: -1000 to 1000. Optional.
      - case: Class, use or terrain (blank: all): text of up to 40 characters. Optional.
      - source: Source: text of up to 120 characters. Optional.

    Outputs:

    - se_g (S_e): Elastic acceleration, in g
    - sd_g (S_d): Design acceleration, in g
    - sde_mm (S_De): Elastic displacement, in mm
    - soil_factor (S): Soil factor
    - tc_s (T_C): Period at the end of the plateau, in s
    - curve: Spectra
      - period_s (T): Period, in s
      - se_g (S_e): Elastic acceleration, in g
      - sd_g (S_d): Design acceleration, in g
    - design_point: The building on the spectrum
      - period_s (T): Period, in s
      - se_g (S_e): Elastic acceleration, in g

    Follows: EN 1998-1:2004, Eurocode 8: Design of structures for earthquake resistance.

    Plots: spectrum.

    In a cell it is PC_SEISMIC_SPECTRUM.
    """

@overload
def silicone_joint(
    slide_mm: Number, length_m: Number, joint_mm: Number, sealant_mm: Number, beads: Number | None = 1,
    nu: Number | None = 1, lever_ratio: Number | None = 1, g_mpa: Number | None = 0.25,
    tau_mpa: Number | None = 0.25
) -> SiliconeJoint: ...
@overload
def silicone_joint(
    slide_mm: Number | Range, length_m: Number | Range, joint_mm: Number | Range, sealant_mm: Number | Range,
    beads: Number | Range | None = 1, nu: Number | Range | None = 1, lever_ratio: Number | Range | None = 1,
    g_mpa: Number | Range | None = 0.25, tau_mpa: Number | Range | None = 0.25
) -> _SiliconeJointResults:
    """Force in the silicone of a joint that slides, for the connections at the serviceability limit state.

    Arguments:

    - slide_mm (d_Ed): Displacement demand, each way: 0 to 3000 mm.
    - length_m (l_j): Length of the joint: 0.1 to 50 m.
    - joint_mm (w_j): Width of the joint: 2 to 200 mm.
    - sealant_mm (t_j): Depth of a bead of sealant: 1 to 100 mm.
    - beads (n): Sealed faces of the joint: a whole number, 0 to 2. Default 1.
    - nu (ν): Share of the slide at the serviceability limit state: 0 to 1. Default 1.
    - lever_ratio (r): Reaction over force: b/h for a tilting panel: 0 to 300. Default 1.
    - g_mpa (G_s): Shear modulus of the sealant: 0.01 to 5 N/mm². Default 0.25.
    - tau_mpa (τ_s): Highest shear stress of the sealant: 0.01 to 5 N/mm². Default 0.25.

    Outputs:

    - force_kn (V_s): Force of the sealant along the joint, in kN
    - reaction_kn (H_s): Its reaction at the panel's connections, in kN
    - strain_pct (γ): Shear strain of the sealant, in %
    - stiffness_kn_mm (k_s): Elastic stiffness of the joint, in kN/mm

    Follows: A. Colombo, M. Lamperti, P. Negro, G. Toniolo, eds (2016), Design Guidelines for Wall Panel
    Connections, JRC Technical Reports.

    In a cell it is PC_SILICONE_JOINT.
    """

@overload
def slide_length(
    drift_mm: Number, slider_mm: Number | None = 0, tolerance_mm: Number | None = 0,
    channel_mm: Number | None = None
) -> SlideLength: ...
@overload
def slide_length(
    drift_mm: Number | Range, slider_mm: Number | Range | None = 0, tolerance_mm: Number | Range | None = 0,
    channel_mm: Number | Range | None = None
) -> _SlideLengthResults:
    """The free slide and the length of channel that a sliding connection needs for a drift.

    Arguments:

    - drift_mm (d): Seismic drift of the frame: 0 to 3000 mm.
    - slider_mm (l_h): Length of the sliding head: 0 to 1000 mm. Default 0.
    - tolerance_mm (Δ): Tolerance of its position, each way: 0 to 200 mm. Default 0.
    - channel_mm (l_ch): Length of the channel provided: 10 to 10000 mm. Optional.

    Outputs:

    - slide_mm (s): Free slide needed each way, in mm
    - length_mm (l): Length of the channel needed, in mm

    Follows: A. Colombo, M. Lamperti, P. Negro, G. Toniolo, eds (2016), Design Guidelines for Wall Panel
    Connections, JRC Technical Reports.

    In a cell it is PC_SLIDE_LENGTH.
    """

@overload
def steel_angle(
    length_mm: Number, r_mm: Number, torque_nm: Number, force_kn: Number, rchy_kn: Number, rchu_kn: Number,
    echy_mm: Number, echu_mm: Number, slide_mm: Number | None = None, shear_kn: Number | None = None,
    tested_kn: Number | None = None
) -> Fastening: ...
@overload
def steel_angle(
    length_mm: Number | Range, r_mm: Number | Range, torque_nm: Number | Range, force_kn: Number | Range,
    rchy_kn: Number | Range, rchu_kn: Number | Range, echy_mm: Number | Range, echu_mm: Number | Range,
    slide_mm: Number | Range | None = None, shear_kn: Number | Range | None = None,
    tested_kn: Number | Range | None = None
) -> _FasteningResults:
    """Envelope of an angle between two channels, which fails by prying open the one in the panel.

    The strength has the form of the yield force. The guidelines print it with twice the lever and with d_y.

    Arguments:

    - length_mm (L): From the bolt to the channel in the panel: 10 to 2000 mm.
    - r_mm (R): Width over which the head or angle pries: 2 to 1000 mm.
    - torque_nm (T_b): Tightening torque of a bolt: 1 to 5000 Nm.
    - force_kn (P): Force on the fastening, out of the panel's plane: 0 to 1000 kN.
    - rchy_kn (R_ch,y): Yield force of the channel, out of the plane: 0.1 to 1000 kN.
    - rchu_kn (R_ch,u): Resistance of the channel, out of the plane: 0.1 to 1000 kN.
    - echy_mm (e_ch,y): Deformation of the channel at yielding: 0.01 to 100 mm.
    - echu_mm (e_ch,u): Deformation of the channel at failure: 0.02 to 200 mm.
    - slide_mm (d_Ed): Displacement demand, each way: 0 to 3000 mm. Optional.
    - shear_kn (V_Ed): Shear force from the analysis of the structure: 0 to 10000 kN. Optional.
    - tested_kn (P_Rd): Resistance out of the plane, from tests: 0 to 10000 kN. Optional.

    Outputs:

    - capacity_mm (d_Rd): Displacement capacity, in mm
    - r_fr_kn (R_fr): Friction force, in kN
    - r_y_kn (R_y): Force at yielding, in kN
    - r_max_kn (R_max): Strength, in kN
    - d_gap_mm (d_gap): Displacement that takes up the play, in mm
    - d_y_mm (d_y): Displacement at yielding, in mm
    - d_u_mm (d_u): Displacement at failure, in mm
    - gap_min_mm (L_gap): Least gap between the panel and the beam, in mm
    - springs: Springs in parallel, for a frame model
      - model: Rule
      - k1_kn_mm (k_1): First stiffness, in kN/mm
      - f1_kn (F_1): Force at the corner, in kN
      - k2_kn_mm (k_2): Second stiffness, in kN/mm
      - gap_mm (gap): Play in series, in mm
      - limit_mm (d_u): Capacity, in mm
      - description: OpenSees material, without the play [kN, mm]
    - envelope: Envelope
      - displacement_mm (d): Displacement, in mm
      - force_kn (F): Force, in kN
    - design_point: The demand on the envelope
      - displacement_mm (d): Displacement, in mm
      - force_kn (F): Force, in kN

    Follows: A. Colombo, M. Lamperti, P. Negro, G. Toniolo, eds (2016), Design Guidelines for Wall Panel
    Connections, JRC Technical Reports.

    Plots: envelope.

    In a cell it is PC_STEEL_ANGLE.
    """

@overload
def steel_cushion(
    thickness_mm: Number, width_mm: Number, dia_mm: Number, a_mm: Number, fyd_mpa: Number,
    axial_kn: Number | None = 0, slide_mm: Number | None = None
) -> Cushion: ...
@overload
def steel_cushion(
    thickness_mm: Number | Range, width_mm: Number | Range, dia_mm: Number | Range, a_mm: Number | Range,
    fyd_mpa: Number | Range, axial_kn: Number | Range | None = 0, slide_mm: Number | Range | None = None
) -> _CushionResults:
    """Strength, stiffness and capacity of a steel cushion in shear, with or without an axial load.

    The axial load acts through the change of diameter, as in the guidelines. The force that is left
    when it also uses up plastic moment is given beside that.

    Arguments:

    - thickness_mm (t): Thickness of the plate or flange: 0.5 to 100 mm.
    - width_mm (L): Width of the plate: 5 to 2000 mm.
    - dia_mm (D): Diameter of the bends, to the middle of the plate: 10 to 2000 mm.
    - a_mm (a): Half the length of a straight side: 1 to 2000 mm.
    - fyd_mpa (f_yd): Design yield strength: 50 to 1200 N/mm².
    - axial_kn (N): Load across the cushion, compression positive: -5000 to 5000 kN. Default 0.
    - slide_mm (d_Ed): Displacement demand, each way: 0 to 3000 mm. Optional.

    Outputs:

    - v_ultimate_kn (P_u): Ultimate shear force, in kN
    - d_yield_mm (δ_y): Yield displacement, in mm
    - stiffness_kn_mm (K_0): Initial stiffness, in kN/mm
    - capacity_mm (δ_u): Displacement capacity, in mm
    - ductility (μ_ult): Displacement ductility
    - squash_mm (δ_v): Shortening under the axial load, in mm
    - v_plastic_kn (P_uN): Shear force with plastic interaction, in kN
    - phi_max_deg (φ_max): Where the moment from shear is stationary, in °
    - m_max_knm (M_max): Highest elastic moment under P_u and N, in kNm
    - moments: Elastic moments in the bends under P_u and N
      - phi_deg (φ): Angle from the loaded side, in °
      - left_knm (M_left): Left bend, in kNm
      - right_knm (M_right): Right bend, in kNm
    - springs: Springs in parallel, for a frame model
      - model: Rule
      - k1_kn_mm (k_1): First stiffness, in kN/mm
      - f1_kn (F_1): Force at the corner, in kN
      - k2_kn_mm (k_2): Second stiffness, in kN/mm
      - gap_mm (gap): Play in series, in mm
      - limit_mm (d_u): Capacity, in mm
      - description: OpenSees material, without the play [kN, mm]
    - envelope: Envelope
      - displacement_mm (d): Displacement, in mm
      - force_kn (F): Force, in kN
    - design_point: The demand on the envelope
      - displacement_mm (d): Displacement, in mm
      - force_kn (F): Force, in kN

    Follows: A. Colombo, M. Lamperti, P. Negro, G. Toniolo, eds (2016), Design Guidelines for Wall Panel
    Connections, JRC Technical Reports.

    Plots: envelope.

    In a cell it is PC_STEEL_CUSHION.
    """

@overload
def strap_neck(
    neck_mm: Number, strap_mm: Number, fy_mpa: Number, force_kn: Number, neck_length_mm: Number | None = None,
    eps_u: Number | None = None
) -> StrapNeck: ...
@overload
def strap_neck(
    neck_mm: Number | Range, strap_mm: Number | Range, fy_mpa: Number | Range, force_kn: Number | Range,
    neck_length_mm: Number | Range | None = None, eps_u: Number | Range | None = None
) -> _StrapNeckResults:
    """Moments and ultimate rotation of the rectangular neck of a strap, bent in its own plane.

    Arguments:

    - neck_mm (b_n): Width of the neck under the head: 2 to 100 mm.
    - strap_mm (t): Thickness of the strap: 1 to 40 mm.
    - fy_mpa (f_y): Yield strength of the strap: 100 to 1200 N/mm².
    - force_kn (P): Force on the fastening, out of the panel's plane: 0 to 1000 kN.
    - neck_length_mm (l_n): Length of the neck: 1 to 200 mm. Optional.
    - eps_u (ε_u): Ultimate strain of the steel: 0.005 to 0.5. Optional.

    Outputs:

    - mpl_nm (M_pl,N): Plastic moment, with the axial force, in Nm
    - my_nm (M_y,N): Moment at first yield, with the axial force, in Nm
    - theta_u_rad (θ_u): Ultimate rotation of the neck, in rad

    Follows: A. Colombo, M. Lamperti, P. Negro, G. Toniolo, eds (2016), Design Guidelines for Wall Panel
    Connections, JRC Technical Reports.

    In a cell it is PC_STRAP_NECK.
    """

@overload
def wall_shoe(
    tension_kn: Number, count: Number, dia_mm: Number, shoe_kn: Number, fyk_mpa: Number | Steel | None = 500
) -> WallShoe: ...
@overload
def wall_shoe(
    tension_kn: Number | Range, count: Number | Range, dia_mm: Number | Range, shoe_kn: Number | Range,
    fyk_mpa: Number | Steel | Range | None = 500
) -> _WallShoeResults:
    """Yielding of the anchor bolts of wall shoes, against their maker's resistance.

    Arguments:

    - tension_kn (N_d): Tension in the connection, with q = 1.5: 0 to 1000000 kN.
    - count (n): Number of bars or shoes at one edge: a whole number, 1 to 50.
    - dia_mm (φ): Diameter of the bar or bolt: 6 to 64 mm.
    - shoe_kn (N_Rd,1): Design resistance of one shoe, from its maker: 0 to 10000 kN.
    - fyk_mpa (f_yk): Yield strength of the bar or anchor bolt: 200 to 1100 N/mm², or a grade such as
      B500B. Default 500.

    Outputs:

    - resistance_kn (N_Rd): Design resistance of the connection, in kN
    - elongation_mm (d_z): Elongation at yielding, in mm

    Follows: A. Colombo, M. Lamperti, P. Negro, G. Toniolo, eds (2016), Design Guidelines for Wall Panel
    Connections, JRC Technical Reports.

    In a cell it is PC_WALL_SHOE.
    """
