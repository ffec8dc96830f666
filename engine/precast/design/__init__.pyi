# Made by `python -m precast_addin.generated`; edit the declarations instead.
# mypy: disable-error-code="overload-overlap, overload-cannot-match"
"""Whole buildings: chains of calculations, from the loads to the checks."""

from typing import overload

from precast.calculation import Column, Results
from precast.calculation.accepted import Flag, Number, Range, Records, Rows
from precast.design.tower.analysis import TowerAnalysis
from precast.design.tower.checks import TowerChecks
from precast.design.tower.whole import TowerDesign
from precast.model.annex import Annex
from precast.model.bars import Bars
from precast.model.building.whole import Building
from precast.model.concrete import Concrete
from precast.model.factors import Factors
from precast.model.ground import Ground

__all__ = [
    "tower_analysis", "tower_checks", "tower_design"
]

class _TowerAnalysisResults(Results[TowerAnalysis]):
    findings: Column
    factors: Column
    material: Column
    typical: Column
    layout: Column
    modes: Column
    wind: Column
    tilt: Column
    stability: Column
    soil: Column
    core_load: Column
    column_load: Column
    base: Column

class _TowerChecksResults(Results[TowerChecks]):
    unity: Column
    comfort_x: Column
    comfort_y: Column
    corner: Column
    bed: Column
    lift: Column
    wall: Column
    column: Column
    lintel: Column

class _TowerDesignResults(Results[TowerDesign]):
    unity: Column
    findings: Column
    factors: Column
    material: Column
    typical: Column
    layout: Column
    modes: Column
    wind: Column
    tilt: Column
    stability: Column
    soil: Column
    core_load: Column
    column_load: Column
    base: Column
    comfort_x: Column
    comfort_y: Column
    corner: Column
    bed: Column
    lift: Column
    wall: Column
    column: Column
    lintel: Column

@overload
def tower_analysis(
    *, storeys: Number | Building, storey_height_m: Number, width_m: Number, depth_m: Number,
    core_width_m: Number, core_depth_m: Number, core_mm: Number | None = 300.0,
    facade_mm: Number | None = 300.0, floor_mm: Number | None = 260.0, bay_m: Number | None = 2.6,
    column_mm: Number | None = 600.0, lintel_mm: Number | None = 600.0, door_width_m: Number | None = 1.5,
    door_height_m: Number | None = 2.2, floors: str | None = 'hinged', concrete: Number | Concrete,
    facade_ec_mpa: Number | None = 24000.0, floor_kpa: Number, cladding_kpa: Number | None = 1.0,
    floor_q_kpa: Number, category: str | None = 'dwelling', annex: Number | Records | Annex | Factors,
    overrides: Rows | str | None = ..., consequence_class: Number | None = 'CC2', terrain: Number,
    wind_area: Number | None = None, vb0_m_s: Number | None = None, eccentricity: Number | None = 0.1,
    connection: str, k_discrete_mn_m: Number | None = None, wall_factor: Number | None = 1.0,
    lintel_factor: Number | None = 1.0, foundations: Rows | None = ..., drift_limit: Number | None = 500,
    storey_limit: Number | None = 500, layers: Rows | Ground, water_level_m: Number, loads: Rows | None = ...,
    level_m: Number, k_pile_kn_m: Number, core_pile_kn: Number | None = 2500.0,
    facade_pile_kn: Number | None = 2500.0, core_spread_m: Number | None = 7.0,
    facade_spread_m: Number | None = 5.0, storey_days: Number | None = 7.0,
    finishing_days: Number | None = 196.0, time_days: Number | None = 10000.0,
    limit_sls: Number | None = 500.0, limit_uls: Number | None = 150.0
) -> TowerAnalysis: ...
@overload
def tower_analysis(
    *, storeys: Number | Building | Range, storey_height_m: Number | Range, width_m: Number | Range,
    depth_m: Number | Range, core_width_m: Number | Range, core_depth_m: Number | Range,
    core_mm: Number | Range | None = 300.0, facade_mm: Number | Range | None = 300.0,
    floor_mm: Number | Range | None = 260.0, bay_m: Number | Range | None = 2.6,
    column_mm: Number | Range | None = 600.0, lintel_mm: Number | Range | None = 600.0,
    door_width_m: Number | Range | None = 1.5, door_height_m: Number | Range | None = 2.2,
    floors: str | Range | None = 'hinged', concrete: Number | Concrete | Range,
    facade_ec_mpa: Number | Range | None = 24000.0, floor_kpa: Number | Range,
    cladding_kpa: Number | Range | None = 1.0, floor_q_kpa: Number | Range,
    category: str | Range | None = 'dwelling', annex: Number | Records | Annex | Factors | Range,
    overrides: Rows | str | None = ..., consequence_class: Number | Range | None = 'CC2',
    terrain: Number | Range, wind_area: Number | Range | None = None, vb0_m_s: Number | Range | None = None,
    eccentricity: Number | Range | None = 0.1, connection: str | Range,
    k_discrete_mn_m: Number | Range | None = None, wall_factor: Number | Range | None = 1.0,
    lintel_factor: Number | Range | None = 1.0, foundations: Rows | None = ...,
    drift_limit: Number | Range | None = 500, storey_limit: Number | Range | None = 500,
    layers: Rows | Ground, water_level_m: Number | Range, loads: Rows | None = ..., level_m: Number | Range,
    k_pile_kn_m: Number | Range, core_pile_kn: Number | Range | None = 2500.0,
    facade_pile_kn: Number | Range | None = 2500.0, core_spread_m: Number | Range | None = 7.0,
    facade_spread_m: Number | Range | None = 5.0, storey_days: Number | Range | None = 7.0,
    finishing_days: Number | Range | None = 196.0, time_days: Number | Range | None = 10000.0,
    limit_sls: Number | Range | None = 500.0, limit_uls: Number | Range | None = 150.0
) -> _TowerAnalysisResults:
    """The first stage of PC_TOWER_DESIGN: wind, stability, settlement, and the forces at the tower's foot.

    It checks drift, buckling and settlement. Comfort, the joints and the members are not in this verdict:
    PC_TOWER_CHECKS checks them, from the `findings`.

    Arguments:

    - storeys (n): Number of storeys: a whole number, 1 to 100. By name only.
    - storey_height_m (h): Storey height: 2 to 10 m. By name only.
    - width_m (B): Plan size in x, between the façades' axes: 6 to 120 m. By name only.
    - depth_m (D): Plan size in y: 6 to 120 m. By name only.
    - core_width_m (B_c): Core size in x: 2 to 60 m. By name only.
    - core_depth_m (D_c): Core size in y: 2 to 60 m. By name only.
    - core_mm (t_c): Thickness of the core's walls: 100 to 2000 mm. Default 300. By name only.
    - facade_mm (t_f): Thickness of the façade: 100 to 2000 mm. Default 300. By name only.
    - floor_mm (t_fl): Thickness of the floors: 50 to 1500 mm. Default 260. By name only.
    - bay_m (b): Distance between the façade's columns: 1 to 15 m. Default 2.6. By name only.
    - column_mm (b_c): Width of a column in the façade: 100 to 15000 mm. Default 600. By name only.
    - lintel_mm (h_l): Depth of a lintel in the façade: 100 to 10000 mm. Default 600. By name only.
    - door_width_m (b_d): Width of the door in each wall along x: 0.5 to 10 m. Default 1.5. By name
      only.
    - door_height_m (h_d): Height of those doors: 1 to 9 m. Default 2.2. By name only.
    - floors: Ends of the floors: one of hinged, clamped, clamped at facade. Default "hinged". By name
      only.
    - concrete: Concrete class: a class such as C30/37 or C28/35, or f_ck from 12 to 90 N/mm². By name
      only.
    - facade_ec_mpa (E): Modulus of the concrete, allowing for cracks: 1000 to 70000 N/mm². Default
      24000. By name only.
    - floor_kpa (g): Permanent floor load, with the floor's own weight: 0.5 to 50 kPa. By name only.
    - cladding_kpa (g_f): Cladding and glazing: 0 to 20 kPa. Default 1. By name only.
    - floor_q_kpa (q_k): Imposed load per area: 0 to 100 kPa. By name only.
    - category: Category of use: one of dwelling, office, assembly, shop, storage, parking, traffic,
      roof. Default "dwelling". By name only.
    - annex: National annex (EN: recommended values): one of EN, NL, or a table such as
      PC_NATIONAL_ANNEX gives. By name only.
    - overrides: Values that replace the annex's: a table of up to 500 rows. Optional. By name only.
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
    - consequence_class: Consequence class: one of CC1, CC2, CC3. Default "CC2". By name only.
    - terrain: Terrain category: one of 0, I, II, III, IV, kust, onbebouwd, bebouwd. By name only.
    - wind_area: Wind area, where the annex has them: one of I, II, III. Optional. By name only.
    - vb0_m_s (v_b,0): Basic wind velocity, if not from the wind area: 5 to 80 m/s. Optional. By name
      only.
    - eccentricity (e): Eccentricity of the wind, as a share of the face: 0 to 0.5. Default 0.1. By name
      only.
    - connection: Type of connection: one of interlocking halfway, interlocking above ceiling,
      staggered. By name only.
    - k_discrete_mn_m (K_d): Stiffness of one whole connection: 0.01 to 1000000 MN/m. Optional. By name
      only.
    - wall_factor (c_w): Factor on the walls' stiffness, for cracking: 0.02 to 1.5. Default 1. By name
      only.
    - lintel_factor (c_l): Factor on the lintels' stiffness: cracks, or a flange: 0.02 to 5. Default 1.
      By name only.
    - foundations: Rotational springs at the base: a table of up to 300 rows. Optional. By name only.
      - wall: A wall of the core; blank: one raft: text of up to 100 characters. Optional.
      - kx_mnm_rad: For sway in x; blank: fixed: 1 to 1e+12 MNm/rad. Optional.
      - ky_mnm_rad: For sway in y; blank: fixed: 1 to 1e+12 MNm/rad. Optional.
    - drift_limit (n_H): Limit of the top deflection, as H over this: 50 to 5000. Default 500. By name
      only.
    - storey_limit (n_h): Limit of a storey's drift, as h over this: 50 to 5000. Default 500. By name
      only.
    - layers: Soil layers: a table of up to 200 rows. By name only.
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
    - water_level_m (z_w): Groundwater level: -2000 to 5000 m. By name only.
    - loads: Excavation and neighbouring buildings: a table of up to 200 rows. Optional. By name only.
      - level_m: Level where it acts: -2000 to 5000 m.
      - pressure_kpa: Pressure; negative to excavate: -100000 to 100000 kPa.
      - x_m: Centre, x: -1e+07 to 1e+07 m. Optional.
      - y_m: Centre, y: -1e+07 to 1e+07 m. Optional.
      - size_x_m: Loaded area, size in x: 0.01 to 1000000 m. Optional.
      - size_y_m: Loaded area, size in y: 0.01 to 1000000 m. Optional.
      - alpha: Shape factor; 1 is even: 0 to 1.5. Default 1.
      - time_days: Start: 0 to 1e+07 days. Default 0.
    - level_m (z_p): Level of the pile tips: -2000 to 5000 m. By name only.
    - k_pile_kn_m (k_p): Stiffness of one pile: 1000 to 1e+08 kN/m. By name only.
    - core_pile_kn (F_pc): Service load on a pile of the core: 50 to 50000 kN. Default 2500. By name
      only.
    - facade_pile_kn (F_pf): Service load on a pile of the façade: 50 to 50000 kN. Default 2500. By name
      only.
    - core_spread_m (a_c): What the core's loaded area adds to its sizes: 0 to 30 m. Default 7. By name
      only.
    - facade_spread_m (a_f): Width loaded below the façade, at the tips: 0.5 to 30 m. Default 5. By name
      only.
    - storey_days (t_s): Time to build a storey: 0.1 to 365 days. Default 7. By name only.
    - finishing_days (t_fin): Time from the last storey to use: 0 to 3650 days. Default 196. By name
      only.
    - time_days (t): Day on which the settlement is wanted: 0.0001 to 1e+07 days. Default 10000. By name
      only.
    - limit_sls (n_SLS): Relative rotation allowed in service, 1 in: 50 to 10000. Default 500. By name
      only.
    - limit_uls (n_ULS): Relative rotation at the ultimate limit, 1 in: 20 to 10000. Default 150. By
      name only.

    Outputs:

    - findings: Sizes and design forces for the checks
      - height_m (H): Height of the tower, in m
      - width_m (B): Plan size in x, in m
      - depth_m (D): Plan size in y, in m
      - mass_kg_m (m_1): Mass per metre of height, in kg/m
      - cf_x (c_f,x): Force coefficient, wind along x
      - cf_y (c_f,y): Force coefficient, wind along y
      - nx_hz (n_x): Frequency of sway in x, in Hz
      - ny_hz (n_y): Frequency of sway in y, in Hz
      - storey_height_mm (h): Storey height, in mm
      - core_mm (t_c): Thickness of the core's walls, in mm
      - corner_shear_mpa (τ): Greatest shear stress along a corner, in N/mm²
      - corner_stress_mpa (σ_min): Least vertical stress at a corner, in N/mm²
      - bed_shear_kn (V_Ed): Shear in the most stressed wall, in kN
      - bed_length_mm (z): Length of that wall's bed joint, in mm
      - bed_stress_mpa (σ_n): Least mean stress across the bed joint, in N/mm²
      - wall_least_kn (n_min): Least compression on a metre of the core's wall, in kN
      - wall_most_kn (n_max): Most compression on a metre of it, in kN
      - wall_settlement_kn (n_set): Compression from settlement on a metre of it, in kN
      - column_mm (b_c): Width of a column in the façade, in mm
      - facade_mm (t_f): Thickness of the façade, in mm
      - column_load_kn (N_0): Design load on a middle column, in kN
      - column_settlement_kn (N_set): Design load on a column from settlement, in kN
      - lintel_height_mm (h_l): Depth of the lintel over a door, in mm
      - lintel_d_mm (d): Its effective depth, in mm
      - lintel_shear_kn (V_l,Ed): Design shear in that lintel, in kN
      - lintel_moment_knm (M_l,Ed): Design moment in that lintel, in kNm
    - factors: Load factors of a tower: a part, with the outputs of PC_TOWER_FACTORS
    - material: Concrete properties: a part, with the outputs of PC_CONCRETE
    - typical: Typical storey of a tower: a part, with the outputs of PC_TOWER_STOREY
    - layout: Layout of a tower: a part, with the outputs of PC_TOWER_LAYOUT
    - modes: Frequencies and critical loads of a building: a part, with the outputs of PC_BUILDING_MODES
    - wind: Wind per floor, both directions: a part, with the outputs of PC_WIND_BUILDING
    - tilt: Imperfection of a member: a part, with the outputs of PC_IMPERFECTION
    - stability: Stability of a building: a part, with the outputs of PC_BUILDING
    - soil: Settlement of a tower: a part, with the outputs of PC_TOWER_SETTLEMENT
    - core_load: Load take-down of equal storeys, core: a part, with the outputs of PC_TOWER_TAKEDOWN
    - column_load: Load take-down of equal storeys, façade column: a part, with the outputs of
      PC_TOWER_TAKEDOWN
    - base: Design forces in a tower: a part, with the outputs of PC_TOWER_BASE_FORCES

    Follows: EN 1990:2002, Eurocode: Basis of structural design; Arup (2015), Modelling of concrete core
    stability systems: procedural guidance, 2008 SGN 01, issue 2; K.V. Tolsma (2010), Precast concrete
    cores in high-rise buildings, TU Delft; T. Odijk (2017), Cooltower, Rotterdam: Structural behavior
    of a high-rise building on compressible soil, TU Delft.

    In a cell it is PC_TOWER_ANALYSIS.
    """

@overload
def tower_checks(
    findings: Rows, *, concrete: Number | Concrete, annex: Number | Records | Annex | Factors,
    overrides: Rows | str | None = ..., terrain: Number, wind_area: Number | None = None,
    vb0_m_s: Number | None = None, connection: str, k_discrete_mn_m: Number | None = None,
    limit_m_s2: Number | None = None, fr_kn: Number | None = None, surface: str, adhesion: Flag | None = True,
    rho: Number | Bars, joint_bars_mm2: Number | Bars | None = 0, column_bars_mm2: Number | Bars | None = 0,
    lintel_bars_mm2: Number | Bars | None = None, stirrups_mm2_m: Number | Bars | None = 0
) -> TowerChecks: ...
@overload
def tower_checks(
    findings: Rows, *, concrete: Number | Concrete | Range, annex: Number | Records | Annex | Factors | Range,
    overrides: Rows | str | None = ..., terrain: Number | Range, wind_area: Number | Range | None = None,
    vb0_m_s: Number | Range | None = None, connection: str | Range,
    k_discrete_mn_m: Number | Range | None = None, limit_m_s2: Number | Range | None = None,
    fr_kn: Number | Range | None = None, surface: str | Range, adhesion: Flag | Range | None = True,
    rho: Number | Bars | Range, joint_bars_mm2: Number | Bars | Range | None = 0,
    column_bars_mm2: Number | Bars | Range | None = 0, lintel_bars_mm2: Number | Bars | Range | None = None,
    stirrups_mm2_m: Number | Bars | Range | None = 0
) -> _TowerChecksResults:
    """The second stage of PC_TOWER_DESIGN: comfort, the joints and the members, with no long analysis.

    Give it the concrete, the annex, the site and the corners that PC_TOWER_ANALYSIS had. Drift, buckling
    and settlement are checked there, and are not in this verdict.

    Arguments:

    - findings: Sizes and design forces, as PC_TOWER_ANALYSIS gives them: a table of up to 1 rows.
      - height_m: Height of the tower: -1e+12 to 1e+12 m.
      - width_m: Plan size in x: -1e+12 to 1e+12 m.
      - depth_m: Plan size in y: -1e+12 to 1e+12 m.
      - mass_kg_m: Mass per metre of height: -1e+12 to 1e+12 kg/m.
      - cf_x: Force coefficient, wind along x: -1e+12 to 1e+12.
      - cf_y: Force coefficient, wind along y: -1e+12 to 1e+12.
      - nx_hz: Frequency of sway in x: -1e+12 to 1e+12 Hz.
      - ny_hz: Frequency of sway in y: -1e+12 to 1e+12 Hz.
      - storey_height_mm: Storey height: -1e+12 to 1e+12 mm.
      - core_mm: Thickness of the core's walls: -1e+12 to 1e+12 mm.
      - corner_shear_mpa: Greatest shear stress along a corner: -1e+12 to 1e+12 N/mm².
      - corner_stress_mpa: Least vertical stress at a corner: -1e+12 to 1e+12 N/mm².
      - bed_shear_kn: Shear in the most stressed wall: -1e+12 to 1e+12 kN.
      - bed_length_mm: Length of that wall's bed joint: -1e+12 to 1e+12 mm.
      - bed_stress_mpa: Least mean stress across the bed joint: -1e+12 to 1e+12 N/mm².
      - wall_least_kn: Least compression on a metre of the core's wall: -1e+12 to 1e+12 kN.
      - wall_most_kn: Most compression on a metre of it: -1e+12 to 1e+12 kN.
      - wall_settlement_kn: Compression from settlement on a metre of it: -1e+12 to 1e+12 kN.
      - column_mm: Width of a column in the façade: -1e+12 to 1e+12 mm.
      - facade_mm: Thickness of the façade: -1e+12 to 1e+12 mm.
      - column_load_kn: Design load on a middle column: -1e+12 to 1e+12 kN.
      - column_settlement_kn: Design load on a column from settlement: -1e+12 to 1e+12 kN.
      - lintel_height_mm: Depth of the lintel over a door: -1e+12 to 1e+12 mm.
      - lintel_d_mm: Its effective depth: -1e+12 to 1e+12 mm.
      - lintel_shear_kn: Design shear in that lintel: -1e+12 to 1e+12 kN.
      - lintel_moment_knm: Design moment in that lintel: -1e+12 to 1e+12 kNm.
    - concrete: Concrete class: a class such as C30/37 or C28/35, or f_ck from 12 to 90 N/mm². By name
      only.
    - annex: National annex (EN: recommended values): one of EN, NL, or a table such as
      PC_NATIONAL_ANNEX gives. By name only.
    - overrides: Values that replace the annex's: a table of up to 500 rows. Optional. By name only.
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
    - terrain: Terrain category: one of 0, I, II, III, IV, kust, onbebouwd, bebouwd. By name only.
    - wind_area: Wind area, where the annex has them: one of I, II, III. Optional. By name only.
    - vb0_m_s (v_b,0): Basic wind velocity, if not from the wind area: 5 to 80 m/s. Optional. By name
      only.
    - connection: Type of connection: one of interlocking halfway, interlocking above ceiling,
      staggered. By name only.
    - k_discrete_mn_m (K_d): Stiffness of one whole connection: 0.01 to 1000000 MN/m. Optional. By name
      only.
    - limit_m_s2 (a_lim): Highest acceptable peak acceleration: 0.005 to 5 m/s². Optional. By name only.
    - fr_kn (F_r): Force at which the key cracks: 0 to 100000 kN. Optional. By name only.
    - surface: Surface of the joint: one of very smooth, smooth, rough, very rough, indented. By name
      only.
    - adhesion: Count the adhesion: TRUE or FALSE (yes or no). Default TRUE. By name only.
    - rho (ρ): Area of the bars that cross the joint over its area: 0 to 0.1, or bars such as Ø16-600.
      By name only.
    - joint_bars_mm2 (A_s): Bars in each half of a metre of bed joint: 0, or 10 to 20000 mm², or bars
      such as 6Ø20. Default 0. By name only.
    - column_bars_mm2 (A_s): Bars that are counted in a façade column: 0, or 10 to 2000000 mm², or bars
      such as 6Ø20 or Ø12-150. Default 0. By name only.
    - lintel_bars_mm2 (A_s): Tension bars in a lintel (if blank, those needed): 10 to 2000000 mm², or
      bars such as 6Ø20 or Ø12-150. Optional. By name only.
    - stirrups_mm2_m (a_sw): Area of the stirrups per metre, all legs: 0, or 20 to 100000 mm²/m, or bars
      such as 2×Ø8-200. Default 0. By name only.

    Outputs:

    - unity (UC): Governing unity
    - comfort_x: Acceleration along the wind, in x: a part, with the outputs of PC_WIND_ACCELERATION
    - comfort_y: Acceleration along the wind, in y: a part, with the outputs of PC_WIND_ACCELERATION
    - corner: Corner connection of a core: a part, with the outputs of PC_CORNER_CONNECTION
    - bed: Shear check of a joint: a part, with the outputs of PC_JOINT_CHECK
    - lift: Tension in a horizontal joint: a part, with the outputs of PC_JOINT_TENSION_CHECK
    - wall: Column or pier in compression, wall of the core: a part, with the outputs of PC_PIER_CHECK
    - column: Column or pier in compression, façade column: a part, with the outputs of PC_PIER_CHECK
    - lintel: Lintel check: a part, with the outputs of PC_LINTEL_CHECK

    Follows: EN 1992-1-1:2004, Eurocode 2: Design of concrete structures; K.V. Tolsma (2010), Precast
    concrete cores in high-rise buildings, TU Delft; T. Odijk (2017), Cooltower, Rotterdam: Structural
    behavior of a high-rise building on compressible soil, TU Delft.

    In a cell it is PC_TOWER_CHECKS.
    """

@overload
def tower_design(
    *, storeys: Number | Building, storey_height_m: Number, width_m: Number, depth_m: Number,
    core_width_m: Number, core_depth_m: Number, core_mm: Number | None = 300.0,
    facade_mm: Number | None = 300.0, floor_mm: Number | None = 260.0, bay_m: Number | None = 2.6,
    column_mm: Number | None = 600.0, lintel_mm: Number | None = 600.0, door_width_m: Number | None = 1.5,
    door_height_m: Number | None = 2.2, floors: str | None = 'hinged', concrete: Number | Concrete,
    facade_ec_mpa: Number | None = 24000.0, floor_kpa: Number, cladding_kpa: Number | None = 1.0,
    floor_q_kpa: Number, category: str | None = 'dwelling', annex: Number | Records | Annex | Factors,
    overrides: Rows | str | None = ..., consequence_class: Number | None = 'CC2', terrain: Number,
    wind_area: Number | None = None, vb0_m_s: Number | None = None, eccentricity: Number | None = 0.1,
    connection: str, k_discrete_mn_m: Number | None = None, wall_factor: Number | None = 1.0,
    lintel_factor: Number | None = 1.0, foundations: Rows | None = ..., drift_limit: Number | None = 500,
    storey_limit: Number | None = 500, layers: Rows | Ground, water_level_m: Number, loads: Rows | None = ...,
    level_m: Number, k_pile_kn_m: Number, core_pile_kn: Number | None = 2500.0,
    facade_pile_kn: Number | None = 2500.0, core_spread_m: Number | None = 7.0,
    facade_spread_m: Number | None = 5.0, storey_days: Number | None = 7.0,
    finishing_days: Number | None = 196.0, time_days: Number | None = 10000.0,
    limit_sls: Number | None = 500.0, limit_uls: Number | None = 150.0, limit_m_s2: Number | None = None,
    fr_kn: Number | None = None, surface: str, adhesion: Flag | None = True, rho: Number | Bars,
    joint_bars_mm2: Number | Bars | None = 0, column_bars_mm2: Number | Bars | None = 0,
    lintel_bars_mm2: Number | Bars | None = None, stirrups_mm2_m: Number | Bars | None = 0
) -> TowerDesign: ...
@overload
def tower_design(
    *, storeys: Number | Building | Range, storey_height_m: Number | Range, width_m: Number | Range,
    depth_m: Number | Range, core_width_m: Number | Range, core_depth_m: Number | Range,
    core_mm: Number | Range | None = 300.0, facade_mm: Number | Range | None = 300.0,
    floor_mm: Number | Range | None = 260.0, bay_m: Number | Range | None = 2.6,
    column_mm: Number | Range | None = 600.0, lintel_mm: Number | Range | None = 600.0,
    door_width_m: Number | Range | None = 1.5, door_height_m: Number | Range | None = 2.2,
    floors: str | Range | None = 'hinged', concrete: Number | Concrete | Range,
    facade_ec_mpa: Number | Range | None = 24000.0, floor_kpa: Number | Range,
    cladding_kpa: Number | Range | None = 1.0, floor_q_kpa: Number | Range,
    category: str | Range | None = 'dwelling', annex: Number | Records | Annex | Factors | Range,
    overrides: Rows | str | None = ..., consequence_class: Number | Range | None = 'CC2',
    terrain: Number | Range, wind_area: Number | Range | None = None, vb0_m_s: Number | Range | None = None,
    eccentricity: Number | Range | None = 0.1, connection: str | Range,
    k_discrete_mn_m: Number | Range | None = None, wall_factor: Number | Range | None = 1.0,
    lintel_factor: Number | Range | None = 1.0, foundations: Rows | None = ...,
    drift_limit: Number | Range | None = 500, storey_limit: Number | Range | None = 500,
    layers: Rows | Ground, water_level_m: Number | Range, loads: Rows | None = ..., level_m: Number | Range,
    k_pile_kn_m: Number | Range, core_pile_kn: Number | Range | None = 2500.0,
    facade_pile_kn: Number | Range | None = 2500.0, core_spread_m: Number | Range | None = 7.0,
    facade_spread_m: Number | Range | None = 5.0, storey_days: Number | Range | None = 7.0,
    finishing_days: Number | Range | None = 196.0, time_days: Number | Range | None = 10000.0,
    limit_sls: Number | Range | None = 500.0, limit_uls: Number | Range | None = 150.0,
    limit_m_s2: Number | Range | None = None, fr_kn: Number | Range | None = None, surface: str | Range,
    adhesion: Flag | Range | None = True, rho: Number | Bars | Range,
    joint_bars_mm2: Number | Bars | Range | None = 0, column_bars_mm2: Number | Bars | Range | None = 0,
    lintel_bars_mm2: Number | Bars | Range | None = None, stirrups_mm2_m: Number | Bars | Range | None = 0
) -> _TowerDesignResults:
    """One tower from wind to unity checks: a precast box core within a façade tube, on piles.

    The storeys are equal, and the core alone resists the wind. Every calculation on the way is a part of
    the result, as in "wind.steps", "bed.checks" or "stability.drift_mm". Its two stages are
    PC_TOWER_ANALYSIS and PC_TOWER_CHECKS: on a sheet, they let bars and joints change with no new analysis.

    Arguments:

    - storeys (n): Number of storeys: a whole number, 1 to 100. By name only.
    - storey_height_m (h): Storey height: 2 to 10 m. By name only.
    - width_m (B): Plan size in x, between the façades' axes: 6 to 120 m. By name only.
    - depth_m (D): Plan size in y: 6 to 120 m. By name only.
    - core_width_m (B_c): Core size in x: 2 to 60 m. By name only.
    - core_depth_m (D_c): Core size in y: 2 to 60 m. By name only.
    - core_mm (t_c): Thickness of the core's walls: 100 to 2000 mm. Default 300. By name only.
    - facade_mm (t_f): Thickness of the façade: 100 to 2000 mm. Default 300. By name only.
    - floor_mm (t_fl): Thickness of the floors: 50 to 1500 mm. Default 260. By name only.
    - bay_m (b): Distance between the façade's columns: 1 to 15 m. Default 2.6. By name only.
    - column_mm (b_c): Width of a column in the façade: 100 to 15000 mm. Default 600. By name only.
    - lintel_mm (h_l): Depth of a lintel in the façade: 100 to 10000 mm. Default 600. By name only.
    - door_width_m (b_d): Width of the door in each wall along x: 0.5 to 10 m. Default 1.5. By name
      only.
    - door_height_m (h_d): Height of those doors: 1 to 9 m. Default 2.2. By name only.
    - floors: Ends of the floors: one of hinged, clamped, clamped at facade. Default "hinged". By name
      only.
    - concrete: Concrete class: a class such as C30/37 or C28/35, or f_ck from 12 to 90 N/mm². By name
      only.
    - facade_ec_mpa (E): Modulus of the concrete, allowing for cracks: 1000 to 70000 N/mm². Default
      24000. By name only.
    - floor_kpa (g): Permanent floor load, with the floor's own weight: 0.5 to 50 kPa. By name only.
    - cladding_kpa (g_f): Cladding and glazing: 0 to 20 kPa. Default 1. By name only.
    - floor_q_kpa (q_k): Imposed load per area: 0 to 100 kPa. By name only.
    - category: Category of use: one of dwelling, office, assembly, shop, storage, parking, traffic,
      roof. Default "dwelling". By name only.
    - annex: National annex (EN: recommended values): one of EN, NL, or a table such as
      PC_NATIONAL_ANNEX gives. By name only.
    - overrides: Values that replace the annex's: a table of up to 500 rows. Optional. By name only.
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
    - consequence_class: Consequence class: one of CC1, CC2, CC3. Default "CC2". By name only.
    - terrain: Terrain category: one of 0, I, II, III, IV, kust, onbebouwd, bebouwd. By name only.
    - wind_area: Wind area, where the annex has them: one of I, II, III. Optional. By name only.
    - vb0_m_s (v_b,0): Basic wind velocity, if not from the wind area: 5 to 80 m/s. Optional. By name
      only.
    - eccentricity (e): Eccentricity of the wind, as a share of the face: 0 to 0.5. Default 0.1. By name
      only.
    - connection: Type of connection: one of interlocking halfway, interlocking above ceiling,
      staggered. By name only.
    - k_discrete_mn_m (K_d): Stiffness of one whole connection: 0.01 to 1000000 MN/m. Optional. By name
      only.
    - wall_factor (c_w): Factor on the walls' stiffness, for cracking: 0.02 to 1.5. Default 1. By name
      only.
    - lintel_factor (c_l): Factor on the lintels' stiffness: cracks, or a flange: 0.02 to 5. Default 1.
      By name only.
    - foundations: Rotational springs at the base: a table of up to 300 rows. Optional. By name only.
      - wall: A wall of the core; blank: one raft: text of up to 100 characters. Optional.
      - kx_mnm_rad: For sway in x; blank: fixed: 1 to 1e+12 MNm/rad. Optional.
      - ky_mnm_rad: For sway in y; blank: fixed: 1 to 1e+12 MNm/rad. Optional.
    - drift_limit (n_H): Limit of the top deflection, as H over this: 50 to 5000. Default 500. By name
      only.
    - storey_limit (n_h): Limit of a storey's drift, as h over this: 50 to 5000. Default 500. By name
      only.
    - layers: Soil layers: a table of up to 200 rows. By name only.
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
    - water_level_m (z_w): Groundwater level: -2000 to 5000 m. By name only.
    - loads: Excavation and neighbouring buildings: a table of up to 200 rows. Optional. By name only.
      - level_m: Level where it acts: -2000 to 5000 m.
      - pressure_kpa: Pressure; negative to excavate: -100000 to 100000 kPa.
      - x_m: Centre, x: -1e+07 to 1e+07 m. Optional.
      - y_m: Centre, y: -1e+07 to 1e+07 m. Optional.
      - size_x_m: Loaded area, size in x: 0.01 to 1000000 m. Optional.
      - size_y_m: Loaded area, size in y: 0.01 to 1000000 m. Optional.
      - alpha: Shape factor; 1 is even: 0 to 1.5. Default 1.
      - time_days: Start: 0 to 1e+07 days. Default 0.
    - level_m (z_p): Level of the pile tips: -2000 to 5000 m. By name only.
    - k_pile_kn_m (k_p): Stiffness of one pile: 1000 to 1e+08 kN/m. By name only.
    - core_pile_kn (F_pc): Service load on a pile of the core: 50 to 50000 kN. Default 2500. By name
      only.
    - facade_pile_kn (F_pf): Service load on a pile of the façade: 50 to 50000 kN. Default 2500. By name
      only.
    - core_spread_m (a_c): What the core's loaded area adds to its sizes: 0 to 30 m. Default 7. By name
      only.
    - facade_spread_m (a_f): Width loaded below the façade, at the tips: 0.5 to 30 m. Default 5. By name
      only.
    - storey_days (t_s): Time to build a storey: 0.1 to 365 days. Default 7. By name only.
    - finishing_days (t_fin): Time from the last storey to use: 0 to 3650 days. Default 196. By name
      only.
    - time_days (t): Day on which the settlement is wanted: 0.0001 to 1e+07 days. Default 10000. By name
      only.
    - limit_sls (n_SLS): Relative rotation allowed in service, 1 in: 50 to 10000. Default 500. By name
      only.
    - limit_uls (n_ULS): Relative rotation at the ultimate limit, 1 in: 20 to 10000. Default 150. By
      name only.
    - limit_m_s2 (a_lim): Highest acceptable peak acceleration: 0.005 to 5 m/s². Optional. By name only.
    - fr_kn (F_r): Force at which the key cracks: 0 to 100000 kN. Optional. By name only.
    - surface: Surface of the joint: one of very smooth, smooth, rough, very rough, indented. By name
      only.
    - adhesion: Count the adhesion: TRUE or FALSE (yes or no). Default TRUE. By name only.
    - rho (ρ): Area of the bars that cross the joint over its area: 0 to 0.1, or bars such as Ø16-600.
      By name only.
    - joint_bars_mm2 (A_s): Bars in each half of a metre of bed joint: 0, or 10 to 20000 mm², or bars
      such as 6Ø20. Default 0. By name only.
    - column_bars_mm2 (A_s): Bars that are counted in a façade column: 0, or 10 to 2000000 mm², or bars
      such as 6Ø20 or Ø12-150. Default 0. By name only.
    - lintel_bars_mm2 (A_s): Tension bars in a lintel (if blank, those needed): 10 to 2000000 mm², or
      bars such as 6Ø20 or Ø12-150. Optional. By name only.
    - stirrups_mm2_m (a_sw): Area of the stirrups per metre, all legs: 0, or 20 to 100000 mm²/m, or bars
      such as 2×Ø8-200. Default 0. By name only.

    Outputs:

    - unity (UC): Governing unity
    - findings: Sizes and design forces for the checks
      - height_m (H): Height of the tower, in m
      - width_m (B): Plan size in x, in m
      - depth_m (D): Plan size in y, in m
      - mass_kg_m (m_1): Mass per metre of height, in kg/m
      - cf_x (c_f,x): Force coefficient, wind along x
      - cf_y (c_f,y): Force coefficient, wind along y
      - nx_hz (n_x): Frequency of sway in x, in Hz
      - ny_hz (n_y): Frequency of sway in y, in Hz
      - storey_height_mm (h): Storey height, in mm
      - core_mm (t_c): Thickness of the core's walls, in mm
      - corner_shear_mpa (τ): Greatest shear stress along a corner, in N/mm²
      - corner_stress_mpa (σ_min): Least vertical stress at a corner, in N/mm²
      - bed_shear_kn (V_Ed): Shear in the most stressed wall, in kN
      - bed_length_mm (z): Length of that wall's bed joint, in mm
      - bed_stress_mpa (σ_n): Least mean stress across the bed joint, in N/mm²
      - wall_least_kn (n_min): Least compression on a metre of the core's wall, in kN
      - wall_most_kn (n_max): Most compression on a metre of it, in kN
      - wall_settlement_kn (n_set): Compression from settlement on a metre of it, in kN
      - column_mm (b_c): Width of a column in the façade, in mm
      - facade_mm (t_f): Thickness of the façade, in mm
      - column_load_kn (N_0): Design load on a middle column, in kN
      - column_settlement_kn (N_set): Design load on a column from settlement, in kN
      - lintel_height_mm (h_l): Depth of the lintel over a door, in mm
      - lintel_d_mm (d): Its effective depth, in mm
      - lintel_shear_kn (V_l,Ed): Design shear in that lintel, in kN
      - lintel_moment_knm (M_l,Ed): Design moment in that lintel, in kNm
    - factors: Load factors of a tower: a part, with the outputs of PC_TOWER_FACTORS
    - material: Concrete properties: a part, with the outputs of PC_CONCRETE
    - typical: Typical storey of a tower: a part, with the outputs of PC_TOWER_STOREY
    - layout: Layout of a tower: a part, with the outputs of PC_TOWER_LAYOUT
    - modes: Frequencies and critical loads of a building: a part, with the outputs of PC_BUILDING_MODES
    - wind: Wind per floor, both directions: a part, with the outputs of PC_WIND_BUILDING
    - tilt: Imperfection of a member: a part, with the outputs of PC_IMPERFECTION
    - stability: Stability of a building: a part, with the outputs of PC_BUILDING
    - soil: Settlement of a tower: a part, with the outputs of PC_TOWER_SETTLEMENT
    - core_load: Load take-down of equal storeys, core: a part, with the outputs of PC_TOWER_TAKEDOWN
    - column_load: Load take-down of equal storeys, façade column: a part, with the outputs of
      PC_TOWER_TAKEDOWN
    - base: Design forces in a tower: a part, with the outputs of PC_TOWER_BASE_FORCES
    - comfort_x: Acceleration along the wind, in x: a part, with the outputs of PC_WIND_ACCELERATION
    - comfort_y: Acceleration along the wind, in y: a part, with the outputs of PC_WIND_ACCELERATION
    - corner: Corner connection of a core: a part, with the outputs of PC_CORNER_CONNECTION
    - bed: Shear check of a joint: a part, with the outputs of PC_JOINT_CHECK
    - lift: Tension in a horizontal joint: a part, with the outputs of PC_JOINT_TENSION_CHECK
    - wall: Column or pier in compression, wall of the core: a part, with the outputs of PC_PIER_CHECK
    - column: Column or pier in compression, façade column: a part, with the outputs of PC_PIER_CHECK
    - lintel: Lintel check: a part, with the outputs of PC_LINTEL_CHECK

    Follows: EN 1990:2002, Eurocode: Basis of structural design; EN 1992-1-1:2004, Eurocode 2: Design of
    concrete structures; Arup (2015), Modelling of concrete core stability systems: procedural guidance,
    2008 SGN 01, issue 2; K.V. Tolsma (2010), Precast concrete cores in high-rise buildings, TU Delft;
    T. Odijk (2017), Cooltower, Rotterdam: Structural behavior of a high-rise building on compressible
    soil, TU Delft.

    In a cell it is PC_TOWER_DESIGN.
    """
