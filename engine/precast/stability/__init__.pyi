# Made by `python -m precast_addin.generated`; edit the declarations instead.
# mypy: disable-error-code="overload-overlap, overload-cannot-match"
"""Cores, walls and overall stability."""

from typing import overload

from precast.calculation import Column, Results
from precast.calculation.accepted import Flag, Number, Range, Records, Rows
from precast.model.annex import Annex
from precast.model.building.whole import Building as Building_
from precast.model.concrete import Concrete
from precast.model.factors import Factors
from precast.model.steel import Steel
from precast.stability.aids import CrackedStiffness
from precast.stability.aids import DeepBeam
from precast.stability.aids import SlabSpring
from precast.stability.aids import StiffArm
from precast.stability.axial import Shortening
from precast.stability.cantilevers import Cantilever
from precast.stability.coupled import CoupledWalls
from precast.stability.creep import LongTermModulus
from precast.stability.jointed import JointedCore
from precast.stability.lintels import Lintel
from precast.stability.pierced import CircularCore
from precast.stability.pierced import PiercedWall
from precast.stability.section import CoreSection
from precast.stability.slenderness import WallSlenderness
from precast.stability.stresses import CoreStress
from precast.stability.sway import Building
from precast.stability.torsion import WarpingTorsion
from precast.stability.vibration import BuildingModes

__all__ = [
    "building", "building_modes", "cantilever", "circular_core", "core_section", "core_stress",
    "coupled_walls", "cracked_stiffness", "deep_beam", "jointed_core", "lintel", "long_term_modulus",
    "pierced_wall", "shortening", "slab_spring", "stiff_arm", "wall_slenderness", "warping_torsion"
]

class _BuildingResults(Results[Building]):
    drift_mm: Column
    drift_x_mm: Column
    drift_y_mm: Column
    storey_drift_mm: Column
    twist_mrad: Column
    amplification: Column
    critical_factor: Column
    critical_sway: Column
    critical_torsion: Column
    nx_hz: Column
    ny_hz: Column
    nt_hz: Column
    lintel_shear_kn: Column
    joint_shear_mpa: Column
    slenderness: Column
    moment_x_knm: Column
    moment_y_knm: Column
    edge_kn_m: Column
    weight_kn: Column
    floors: Column
    shares: Column
    bounds: Column
    wall_forces: Column
    lintel_forces: Column
    lintels: Column
    joint_forces: Column
    joints: Column
    plan: Column
    outline: Column

class _BuildingModesResults(Results[BuildingModes]):
    n1_hz: Column
    nx_hz: Column
    ny_hz: Column
    nt_hz: Column
    critical_factor: Column
    critical_x: Column
    critical_y: Column
    critical_torsion: Column
    mass_kg_m: Column
    weight_kn: Column
    height_m: Column
    modes: Column
    shapes: Column

class _CantileverResults(Results[Cantilever]):
    top_deflection_mm: Column
    bending_mm: Column
    shear_mm: Column
    foundation_mm: Column
    base_moment_knm: Column
    critical_kn: Column
    amplification: Column
    n1_hz: Column
    profile: Column

class _CircularCoreResults(Results[CircularCore]):
    j_m4: Column
    shear_area_m2: Column
    i_m4: Column
    equivalent_mm: Column
    gj_knm2: Column
    gas_kn: Column

class _CoreSectionResults(Results[CoreSection]):
    area_m2: Column
    xc_m: Column
    yc_m: Column
    ixx_m4: Column
    iyy_m4: Column
    ixy_m4: Column
    j_m4: Column
    xs_m: Column
    ys_m: Column
    iw_m6: Column
    i1_m4: Column
    i2_m4: Column
    angle_deg: Column
    asx_m2: Column
    asy_m2: Column
    ip_m4: Column
    cells: Column
    outline: Column
    centroid: Column
    shear_centre: Column

class _CoreStressResults(Results[CoreStress]):
    sigma_min_mpa: Column
    sigma_max_mpa: Column
    tau_mpa: Column
    junction_mpa: Column
    tension_pct: Column
    segments: Column

class _CoupledWallsResults(Results[CoupledWalls]):
    top_deflection_mm: Column
    k_alpha_h: Column
    composite_pct: Column
    lintel_shear_kn: Column
    lintel_moment_knm: Column
    lintel_level_m: Column
    axial_kn: Column
    moment1_knm: Column
    moment2_knm: Column
    equivalent_i_m4: Column
    floors: Column

class _CrackedStiffnessResults(Results[CrackedStiffness]):
    factor: Column
    e_bending_mpa: Column
    g_mpa: Column

class _DeepBeamResults(Results[DeepBeam]):
    as_mm2: Column
    tie_kn: Column
    lever_arm_m: Column
    moment_knm: Column
    reaction_kn: Column
    strut_kn: Column

class _JointedCoreResults(Results[JointedCore]):
    top_deflection_mm: Column
    increase_pct: Column
    joint_shear_mpa: Column
    monolithic_mm: Column
    stiffness_factor: Column
    joint_level_m: Column
    flange_force_kn: Column
    profile: Column

class _LintelResults(Results[Lintel]):
    effective_length_m: Column
    inertia_modifier: Column
    shear_modifier: Column
    stiffness_mn_m: Column

class _LongTermModulusResults(Results[LongTermModulus]):
    e_eff_mpa: Column
    creep: Column
    shrinkage: Column
    ecm_mpa: Column

class _PiercedWallResults(Results[PiercedWall]):
    shear_factor: Column
    equivalent_mm: Column
    shear_area_m2: Column
    i_m4: Column
    inertia_pct: Column
    j_m4: Column

class _ShorteningResults(Results[Shortening]):
    difference_mm: Column
    at_floor: Column
    core_mm: Column
    column_mm: Column
    drops: Column

class _SlabSpringResults(Results[SlabSpring]):
    stiffness_mn_m: Column

class _StiffArmResults(Results[StiffArm]):
    iyy_m4: Column
    izz_m4: Column
    j_m4: Column
    area_m2: Column
    shear_area_m2: Column
    stick_shear_modifier: Column
    sticks: Column
    buckling_mpa: Column

class _WallSlendernessResults(Results[WallSlenderness]):
    slenderness: Column
    limit: Column
    effective_length_m: Column
    n_rd_kn_m: Column

class _WarpingTorsionResults(Results[WarpingTorsion]):
    twist_mrad: Column
    free_twist_mrad: Column
    torque_knm: Column
    warping_knm: Column
    bimoment_knm2: Column
    profile: Column

@overload
def building(
    walls: Rows | Building_, storeys: Number | Building_, storey_height_m: Number, ec_mpa: Number,
    size_x_m: Number, size_y_m: Number, floor_kn_m2: Number, wind_x: Rows | None = ...,
    wind_y: Rows | None = ..., doors: Rows | None = ..., k_joint_mn_m3: Number | None = None,
    foundations: Rows | None = ..., basements: Number | None = 0, restraints: Rows | None = ...,
    levels: Rows | None = ..., wall_factor: Number | None = 1.0, lintel_factor: Number | None = 1.0,
    lintel_rule: str | None = 'springs', tilt: Number | None = 0.0, eccentricity: Number | None = 0.1,
    gamma_g: Number | None = 1.0, gamma_q: Number | None = 1.0, drift_limit: Number | None = 500,
    storey_limit: Number | None = 500, *, corner: str | None = 'monolithic',
    corner_mn_m3: Number | None = None, annex: Number | Records | Annex | Factors | None = None,
    consequence_class: Number | None = 'CC2', overrides: Rows | str | None = ...
) -> Building: ...
@overload
def building(
    walls: Building_, storeys: Number | Building_ | None = ..., storey_height_m: Number | None = ...,
    ec_mpa: Number | None = ..., size_x_m: Number | None = ..., size_y_m: Number | None = ...,
    floor_kn_m2: Number | None = ..., wind_x: Rows | None = ..., wind_y: Rows | None = ...,
    doors: Rows | None = ..., k_joint_mn_m3: Number | None = None, foundations: Rows | None = ...,
    basements: Number | None = 0, restraints: Rows | None = ..., levels: Rows | None = ...,
    wall_factor: Number | None = 1.0, lintel_factor: Number | None = 1.0, lintel_rule: str | None = 'springs',
    tilt: Number | None = 0.0, eccentricity: Number | None = 0.1, gamma_g: Number | None = 1.0,
    gamma_q: Number | None = 1.0, drift_limit: Number | None = 500, storey_limit: Number | None = 500, *,
    corner: str | None = 'monolithic', corner_mn_m3: Number | None = None,
    annex: Number | Records | Annex | Factors | None = None, consequence_class: Number | None = 'CC2',
    overrides: Rows | str | None = ...
) -> Building: ...
@overload
def building(
    walls: Rows | Building_, storeys: Building_, storey_height_m: Number | None = ...,
    ec_mpa: Number | None = ..., size_x_m: Number | None = ..., size_y_m: Number | None = ...,
    floor_kn_m2: Number | None = ..., wind_x: Rows | None = ..., wind_y: Rows | None = ...,
    doors: Rows | None = ..., k_joint_mn_m3: Number | None = None, foundations: Rows | None = ...,
    basements: Number | None = 0, restraints: Rows | None = ..., levels: Rows | None = ...,
    wall_factor: Number | None = 1.0, lintel_factor: Number | None = 1.0, lintel_rule: str | None = 'springs',
    tilt: Number | None = 0.0, eccentricity: Number | None = 0.1, gamma_g: Number | None = 1.0,
    gamma_q: Number | None = 1.0, drift_limit: Number | None = 500, storey_limit: Number | None = 500, *,
    corner: str | None = 'monolithic', corner_mn_m3: Number | None = None,
    annex: Number | Records | Annex | Factors | None = None, consequence_class: Number | None = 'CC2',
    overrides: Rows | str | None = ...
) -> Building: ...
@overload
def building(
    walls: Rows | Building_ | None = ..., *, storeys: Building_, storey_height_m: Number | None = ...,
    ec_mpa: Number | None = ..., size_x_m: Number | None = ..., size_y_m: Number | None = ...,
    floor_kn_m2: Number | None = ..., wind_x: Rows | None = ..., wind_y: Rows | None = ...,
    doors: Rows | None = ..., k_joint_mn_m3: Number | None = None, foundations: Rows | None = ...,
    basements: Number | None = 0, restraints: Rows | None = ..., levels: Rows | None = ...,
    wall_factor: Number | None = 1.0, lintel_factor: Number | None = 1.0, lintel_rule: str | None = 'springs',
    tilt: Number | None = 0.0, eccentricity: Number | None = 0.1, gamma_g: Number | None = 1.0,
    gamma_q: Number | None = 1.0, drift_limit: Number | None = 500, storey_limit: Number | None = 500,
    corner: str | None = 'monolithic', corner_mn_m3: Number | None = None,
    annex: Number | Records | Annex | Factors | None = None, consequence_class: Number | None = 'CC2',
    overrides: Rows | str | None = ...
) -> Building: ...
@overload
def building(
    walls: Rows | Building_, storeys: Number | Building_ | Range, storey_height_m: Number | Range,
    ec_mpa: Number | Range, size_x_m: Number | Range, size_y_m: Number | Range, floor_kn_m2: Number | Range,
    wind_x: Rows | None = ..., wind_y: Rows | None = ..., doors: Rows | None = ...,
    k_joint_mn_m3: Number | Range | None = None, foundations: Rows | None = ...,
    basements: Number | Range | None = 0, restraints: Rows | None = ..., levels: Rows | None = ...,
    wall_factor: Number | Range | None = 1.0, lintel_factor: Number | Range | None = 1.0,
    lintel_rule: str | Range | None = 'springs', tilt: Number | Range | None = 0.0,
    eccentricity: Number | Range | None = 0.1, gamma_g: Number | Range | None = 1.0,
    gamma_q: Number | Range | None = 1.0, drift_limit: Number | Range | None = 500,
    storey_limit: Number | Range | None = 500, *, corner: str | Range | None = 'monolithic',
    corner_mn_m3: Number | Range | None = None,
    annex: Number | Records | Annex | Factors | Range | None = None,
    consequence_class: Number | Range | None = 'CC2', overrides: Rows | str | None = ...
) -> _BuildingResults: ...
@overload
def building(
    walls: Building_, storeys: Number | Building_ | Range | None = ...,
    storey_height_m: Number | Range | None = ..., ec_mpa: Number | Range | None = ...,
    size_x_m: Number | Range | None = ..., size_y_m: Number | Range | None = ...,
    floor_kn_m2: Number | Range | None = ..., wind_x: Rows | None = ..., wind_y: Rows | None = ...,
    doors: Rows | None = ..., k_joint_mn_m3: Number | Range | None = None, foundations: Rows | None = ...,
    basements: Number | Range | None = 0, restraints: Rows | None = ..., levels: Rows | None = ...,
    wall_factor: Number | Range | None = 1.0, lintel_factor: Number | Range | None = 1.0,
    lintel_rule: str | Range | None = 'springs', tilt: Number | Range | None = 0.0,
    eccentricity: Number | Range | None = 0.1, gamma_g: Number | Range | None = 1.0,
    gamma_q: Number | Range | None = 1.0, drift_limit: Number | Range | None = 500,
    storey_limit: Number | Range | None = 500, *, corner: str | Range | None = 'monolithic',
    corner_mn_m3: Number | Range | None = None,
    annex: Number | Records | Annex | Factors | Range | None = None,
    consequence_class: Number | Range | None = 'CC2', overrides: Rows | str | None = ...
) -> _BuildingResults: ...
@overload
def building(
    walls: Rows | Building_, storeys: Building_, storey_height_m: Number | Range | None = ...,
    ec_mpa: Number | Range | None = ..., size_x_m: Number | Range | None = ...,
    size_y_m: Number | Range | None = ..., floor_kn_m2: Number | Range | None = ...,
    wind_x: Rows | None = ..., wind_y: Rows | None = ..., doors: Rows | None = ...,
    k_joint_mn_m3: Number | Range | None = None, foundations: Rows | None = ...,
    basements: Number | Range | None = 0, restraints: Rows | None = ..., levels: Rows | None = ...,
    wall_factor: Number | Range | None = 1.0, lintel_factor: Number | Range | None = 1.0,
    lintel_rule: str | Range | None = 'springs', tilt: Number | Range | None = 0.0,
    eccentricity: Number | Range | None = 0.1, gamma_g: Number | Range | None = 1.0,
    gamma_q: Number | Range | None = 1.0, drift_limit: Number | Range | None = 500,
    storey_limit: Number | Range | None = 500, *, corner: str | Range | None = 'monolithic',
    corner_mn_m3: Number | Range | None = None,
    annex: Number | Records | Annex | Factors | Range | None = None,
    consequence_class: Number | Range | None = 'CC2', overrides: Rows | str | None = ...
) -> _BuildingResults: ...
@overload
def building(
    walls: Rows | Building_ | None = ..., *, storeys: Building_, storey_height_m: Number | Range | None = ...,
    ec_mpa: Number | Range | None = ..., size_x_m: Number | Range | None = ...,
    size_y_m: Number | Range | None = ..., floor_kn_m2: Number | Range | None = ...,
    wind_x: Rows | None = ..., wind_y: Rows | None = ..., doors: Rows | None = ...,
    k_joint_mn_m3: Number | Range | None = None, foundations: Rows | None = ...,
    basements: Number | Range | None = 0, restraints: Rows | None = ..., levels: Rows | None = ...,
    wall_factor: Number | Range | None = 1.0, lintel_factor: Number | Range | None = 1.0,
    lintel_rule: str | Range | None = 'springs', tilt: Number | Range | None = 0.0,
    eccentricity: Number | Range | None = 0.1, gamma_g: Number | Range | None = 1.0,
    gamma_q: Number | Range | None = 1.0, drift_limit: Number | Range | None = 500,
    storey_limit: Number | Range | None = 500, corner: str | Range | None = 'monolithic',
    corner_mn_m3: Number | Range | None = None,
    annex: Number | Records | Annex | Factors | Range | None = None,
    consequence_class: Number | Range | None = 'CC2', overrides: Rows | str | None = ...
) -> _BuildingResults:
    """Drift, twist, buckling, and the forces in the walls, lintels and joints of any set of cores and walls.

    The floors run from (0, 0) to (size_x_m, size_y_m), unless `levels` says otherwise. Walls are joined
    wherever their centre lines meet, monolithically if there is no joint stiffness. Storey 1 is the ground
    storey, and 0 the first basement. The wind is that of PC_WIND_FLOORS or PC_WIND_BUILDING, and the tilt
    that of PC_IMPERFECTION. Movements are under the characteristic loads, and forces under the factored:
    the factors are 1 unless they or an annex are given.

    Arguments:

    - walls: Walls, by their centre lines: a table of up to 300 rows.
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
        open. Optional.
      - head_shear_mn_m3: Head joints: shear stiffness, if not from the type: 0 to 1e+15 MN/m³.
        Optional.
      - head_normal_mn_m3: Head joints: normal stiffness, if not from the type: 0 to 1e+15 MN/m³.
        Optional.
    - storeys (n): Storeys above the ground: a whole number, 1 to 150.
    - storey_height_m (h): Storey height: 1 to 30 m.
    - ec_mpa (E_c): Modulus of elasticity of the concrete: 1000 to 100000 N/mm².
    - size_x_m (L_x): Size of the floors in x: 1 to 1000 m.
    - size_y_m (L_y): Size of the floors in y: 1 to 1000 m.
    - floor_kn_m2 (g): Weight of a floor and its load, without these walls: 0.01 to 200 kN/m².
    - wind_x: Wind along x, per floor: a table of up to 1000 rows. Optional.
      - z_m: Height above the ground: 0 to 6000 m.
      - force_kn: Horizontal force: -1000000 to 1000000 kN.
    - wind_y: Wind along y, per floor: a table of up to 1000 rows. Optional.
      - z_m: Height above the ground: 0 to 6000 m.
      - force_kn: Horizontal force: -1000000 to 1000000 kN.
    - doors: Windows and doors: a table of up to 300 rows. Optional.
      - wall: Name of the wall; blank: every wall: text of up to 100 characters. Optional.
      - start_m: From the start of the wall: 0 to 300 m.
      - width_m: Width: 0.05 to 300 m.
      - spacing_m: Repeat along the wall at: 0.1 to 300 m. Optional.
      - from_storey: Lowest storey; blank: the lowest: a whole number, -10 to 1000. Optional.
      - to_storey: Top storey; blank: the roof: a whole number, -10 to 1000. Optional.
      - every: In every n-th storey: a whole number, 1 to 200. Default 1.
      - height_m: Clear height: 0.05 to 30 m.
      - sill_m: Sill (0 for a door): 0 to 30 m. Default 0.
      - lintel_factor: Lintel's share of E: 0.02 to 1.5. Default 1.
      - pier_factor: Piers' share of E: 0.02 to 1.5. Default 1.
    - k_joint_mn_m3 (k): Smeared shear stiffness of the vertical joints: 0, or 0.001 to 1e+15 MN/m³.
      Optional.
    - foundations: Rotational springs at the base: a table of up to 300 rows. Optional.
      - wall: A wall of the core; blank: one raft: text of up to 100 characters. Optional.
      - kx_mnm_rad: For sway in x; blank: fixed: 1 to 1e+12 MNm/rad. Optional.
      - ky_mnm_rad: For sway in y; blank: fixed: 1 to 1e+12 MNm/rad. Optional.
    - basements (n_b): Storeys below the ground: a whole number, 0 to 10. Default 0.
    - restraints: Springs that hold floors: a table of up to 200 rows. Optional.
      - floor: Floor; 0 is the ground floor: a whole number, -10 to 150.
      - kx_mn_m: Spring in x: 0 to 1e+09 MN/m. Default 0.
      - ky_mn_m: Spring in y: 0 to 1e+09 MN/m. Default 0.
      - kt_mnm_rad: Spring against twist: 0 to 1e+12 MNm/rad. Default 0.
    - levels: Storeys that differ from the typical one: a table of up to 200 rows. Optional.
      - from_storey: Lowest storey; blank: the lowest: a whole number, -10 to 1000. Optional.
      - to_storey: Top storey; blank: the roof: a whole number, -10 to 1000. Optional.
      - storey: Or: this storey, alone or up to to_storey: a whole number, -10 to 1000. Optional.
      - height_m: Storey height: 1 to 30 m. Optional.
      - floor_kn_m2: Weight of the floor on top: 0.01 to 200 kN/m². Optional.
      - size_x_m: Size of the floors in x: 1 to 1000 m. Optional.
      - size_y_m: Size of the floors in y: 1 to 1000 m. Optional.
      - x0_m: Least x of the floor: -1e+07 to 1e+07 m. Optional.
      - y0_m: Least y of the floor: -1e+07 to 1e+07 m. Optional.
    - wall_factor (c_w): Factor on the walls' stiffness, for cracking: 0.02 to 1.5. Default 1.
    - lintel_factor (c_l): Factor on the lintels' stiffness: cracks, or a flange: 0.02 to 5. Default 1.
    - lintel_rule: Rule for the lintel's effective length: one of arup, tolsma, springs, clear. Default
      "springs".
    - tilt (θ_i): Inclination from imperfections: 0 to 0.05. Default 0.
    - eccentricity (e): Eccentricity of the wind, as a share of the face: 0 to 0.5. Default 0.1.
    - gamma_g (γ_G): Factor on the weight, for forces: 0.5 to 2. Default 1, or the annex's if one is
      given.
    - gamma_q (γ_Q): Factor on the wind, for forces: 0.1 to 3. Default 1, or the annex's if one is
      given.
    - drift_limit (n_H): Limit of the top deflection, as H over this: 50 to 5000. Default 500.
    - storey_limit (n_h): Limit of a storey's drift, as h over this: 50 to 5000. Default 500.
    - corner: Connection where walls meet: one of monolithic, interlocking halfway, interlocking above
      ceiling, staggered, none. Default "monolithic". By name only.
    - corner_mn_m3 (k_c): Smeared corner stiffness, if not from the type: 0 to 1e+15 MN/m³. Optional. By
      name only.
    - annex: National annex (EN: recommended values): one of EN, NL, or a table such as
      PC_NATIONAL_ANNEX gives. Optional. By name only.
    - consequence_class: Consequence class: one of CC1, CC2, CC3. Default "CC2". By name only.
    - overrides: Values that replace the annex's: a table of up to 500 rows. Optional. By name only.
      - parameter: Parameter: one of rule, gamma_g, gamma_g_b, gamma_g_inf, gamma_g_stb, gamma_q,
        gamma_set, psi0, psi1, psi2.
      - value: Your value: -1000 to 1000. Optional.
      - case: Class, use or terrain (blank: all): text of up to 40 characters. Optional.
      - source: Source: text of up to 120 characters. Optional.

    Outputs:

    - drift_mm (u): Drift at the worst corner, in mm
    - drift_x_mm (u_x): Drift at the worst corner, wind in x, in mm
    - drift_y_mm (u_y): Drift at the worst corner, wind in y, in mm
    - storey_drift_mm (δ): Drift within the governing storey, in mm
    - twist_mrad (φ): Greatest twist, in mrad
    - amplification (a): Second-order over first-order drift
    - critical_factor (α_cr): Lowest critical load factor
    - critical_sway (α_s): Critical load factor, sway
    - critical_torsion (α_t): Critical load factor, torsion
    - nx_hz (n_x): Natural frequency of sway in x, in Hz
    - ny_hz (n_y): Natural frequency of sway in y, in Hz
    - nt_hz (n_t): Natural frequency of torsion, in Hz
    - lintel_shear_kn (V_l): Greatest shear in a lintel, in kN
    - joint_shear_mpa (τ): Greatest shear stress in a joint, in N/mm²
    - slenderness (λ): Greatest slenderness of a wall
    - moment_x_knm (M_x): Base moment with second order, wind in x, in kNm
    - moment_y_knm (M_y): Base moment with second order, wind in y, in kNm
    - edge_kn_m (n_e): Greatest vertical force at an edge, at the base, in kN/m
    - weight_kn (W): Weight of the floors and the walls, in kN
    - floors: Floors, lowest first
      - floor: Floor
      - z_m (z): Height, in m
      - drift_x_mm (u_x): Drift at the worst corner, wind in x, in mm
      - drift_y_mm (u_y): Drift at the worst corner, wind in y, in mm
      - centre_x_mm (u_xc): Sway of the centre, wind in x, in mm
      - centre_y_mm (u_yc): Sway of the centre, wind in y, in mm
      - twist_mrad (φ): Twist, in mrad
      - storey_drift_mm (δ): Drift in the storey below, in mm
      - lintel_shear_kn (V_l): Greatest shear in a lintel, in kN
      - joint_shear_mpa (τ): Greatest shear stress in a joint, in N/mm²
    - shares: Walls: share of the ground storey's shear, and greatest forces
      - wall: Wall
      - share_x_pct (s_x): Share of a load in x, in %
      - share_y_pct (s_y): Share of a load in y, in %
      - shear_kn (V): Shear, in kN
      - moment_knm (M): Moment about its middle, in kNm
      - axial_kn (N): Axial force, in kN
      - edge_kn_m (n_e): Vertical force at an edge, in kN/m
      - slenderness (λ): Slenderness between floors
    - bounds: Bounds for cracking
      - bound: Stiffness
      - wall_factor (c_w): Factor on the walls
      - lintel_factor (c_l): Factor on the lintels
      - drift_mm (u): Drift at the worst corner, in mm
      - n1_hz (n_1): Lowest frequency, in Hz
      - critical_factor (α_cr): Critical load factor
      - lintel_shear_kn (V_l): Greatest shear in a lintel, in kN
      - joint_shear_mpa (τ): Greatest shear stress in a joint, in N/mm²
    - wall_forces: Forces at the foot of each wall in each storey
      - wall: Wall
      - storey: Storey
      - case: Case
      - shear_kn (V): Shear, in kN
      - moment_knm (M): Moment about its middle, in kNm
      - axial_kn (N): Axial force, in kN
      - edge_kn_m (n_e): Vertical force at an edge, in kN/m
    - lintel_forces: Every lintel
      - wall: Wall
      - start_m (s): Start of the door, in m
      - storey: Storey
      - shear_kn (V_l): Shear, in kN
      - moment_knm (M_l): Moment at the face, in kNm
    - lintels: The most loaded lintel of each row of doors
      - wall: Wall
      - start_m (s): Start of the door, in m
      - storey: Storey
      - shear_kn (V_l): Shear, in kN
      - moment_knm (M_l): Moment at the face, in kNm
    - joint_forces: Every vertical joint in every storey
      - walls: Between
      - x_m (x): Position, in m
      - y_m (y): Position, in m
      - storey: Storey
      - shear_kn (V_j): Shear over the storey, in kN
      - shear_mpa (τ): Shear stress, in N/mm²
    - joints: The most stressed storey of each vertical joint
      - walls: Between
      - x_m (x): Position, in m
      - y_m (y): Position, in m
      - storey: Storey
      - shear_kn (V_j): Shear over the storey, in kN
      - shear_mpa (τ): Shear stress, in N/mm²
    - plan: Walls of the ground storey
      - x_m (x): x, in m
      - y_m (y): y, in m
    - outline: Edge of the first floor
      - x_m (x): x, in m
      - y_m (y): y, in m

    Follows: Arup (2015), Modelling of concrete core stability systems: procedural guidance, 2008 SGN
    01, issue 2; K.V. Tolsma (2010), Precast concrete cores in high-rise buildings, TU Delft; EN
    1992-1-1:2004, Eurocode 2: Design of concrete structures.

    Plots: plan, drift, lintel_shear, joint_shear.

    In a cell it is PC_BUILDING.
    """

@overload
def building_modes(
    walls: Rows | Building_, storeys: Number | Building_, storey_height_m: Number, ec_mpa: Number,
    size_x_m: Number, size_y_m: Number, floor_kn_m2: Number, doors: Rows | None = ...,
    k_joint_mn_m3: Number | None = None, foundations: Rows | None = ..., basements: Number | None = 0,
    restraints: Rows | None = ..., levels: Rows | None = ..., wall_factor: Number | None = 1.0,
    lintel_factor: Number | None = 1.0, lintel_rule: str | None = 'springs', *,
    corner: str | None = 'monolithic', corner_mn_m3: Number | None = None
) -> BuildingModes: ...
@overload
def building_modes(
    walls: Building_, storeys: Number | Building_ | None = ..., storey_height_m: Number | None = ...,
    ec_mpa: Number | None = ..., size_x_m: Number | None = ..., size_y_m: Number | None = ...,
    floor_kn_m2: Number | None = ..., doors: Rows | None = ..., k_joint_mn_m3: Number | None = None,
    foundations: Rows | None = ..., basements: Number | None = 0, restraints: Rows | None = ...,
    levels: Rows | None = ..., wall_factor: Number | None = 1.0, lintel_factor: Number | None = 1.0,
    lintel_rule: str | None = 'springs', *, corner: str | None = 'monolithic',
    corner_mn_m3: Number | None = None
) -> BuildingModes: ...
@overload
def building_modes(
    walls: Rows | Building_, storeys: Building_, storey_height_m: Number | None = ...,
    ec_mpa: Number | None = ..., size_x_m: Number | None = ..., size_y_m: Number | None = ...,
    floor_kn_m2: Number | None = ..., doors: Rows | None = ..., k_joint_mn_m3: Number | None = None,
    foundations: Rows | None = ..., basements: Number | None = 0, restraints: Rows | None = ...,
    levels: Rows | None = ..., wall_factor: Number | None = 1.0, lintel_factor: Number | None = 1.0,
    lintel_rule: str | None = 'springs', *, corner: str | None = 'monolithic',
    corner_mn_m3: Number | None = None
) -> BuildingModes: ...
@overload
def building_modes(
    walls: Rows | Building_ | None = ..., *, storeys: Building_, storey_height_m: Number | None = ...,
    ec_mpa: Number | None = ..., size_x_m: Number | None = ..., size_y_m: Number | None = ...,
    floor_kn_m2: Number | None = ..., doors: Rows | None = ..., k_joint_mn_m3: Number | None = None,
    foundations: Rows | None = ..., basements: Number | None = 0, restraints: Rows | None = ...,
    levels: Rows | None = ..., wall_factor: Number | None = 1.0, lintel_factor: Number | None = 1.0,
    lintel_rule: str | None = 'springs', corner: str | None = 'monolithic', corner_mn_m3: Number | None = None
) -> BuildingModes: ...
@overload
def building_modes(
    walls: Rows | Building_, storeys: Number | Building_ | Range, storey_height_m: Number | Range,
    ec_mpa: Number | Range, size_x_m: Number | Range, size_y_m: Number | Range, floor_kn_m2: Number | Range,
    doors: Rows | None = ..., k_joint_mn_m3: Number | Range | None = None, foundations: Rows | None = ...,
    basements: Number | Range | None = 0, restraints: Rows | None = ..., levels: Rows | None = ...,
    wall_factor: Number | Range | None = 1.0, lintel_factor: Number | Range | None = 1.0,
    lintel_rule: str | Range | None = 'springs', *, corner: str | Range | None = 'monolithic',
    corner_mn_m3: Number | Range | None = None
) -> _BuildingModesResults: ...
@overload
def building_modes(
    walls: Building_, storeys: Number | Building_ | Range | None = ...,
    storey_height_m: Number | Range | None = ..., ec_mpa: Number | Range | None = ...,
    size_x_m: Number | Range | None = ..., size_y_m: Number | Range | None = ...,
    floor_kn_m2: Number | Range | None = ..., doors: Rows | None = ...,
    k_joint_mn_m3: Number | Range | None = None, foundations: Rows | None = ...,
    basements: Number | Range | None = 0, restraints: Rows | None = ..., levels: Rows | None = ...,
    wall_factor: Number | Range | None = 1.0, lintel_factor: Number | Range | None = 1.0,
    lintel_rule: str | Range | None = 'springs', *, corner: str | Range | None = 'monolithic',
    corner_mn_m3: Number | Range | None = None
) -> _BuildingModesResults: ...
@overload
def building_modes(
    walls: Rows | Building_, storeys: Building_, storey_height_m: Number | Range | None = ...,
    ec_mpa: Number | Range | None = ..., size_x_m: Number | Range | None = ...,
    size_y_m: Number | Range | None = ..., floor_kn_m2: Number | Range | None = ..., doors: Rows | None = ...,
    k_joint_mn_m3: Number | Range | None = None, foundations: Rows | None = ...,
    basements: Number | Range | None = 0, restraints: Rows | None = ..., levels: Rows | None = ...,
    wall_factor: Number | Range | None = 1.0, lintel_factor: Number | Range | None = 1.0,
    lintel_rule: str | Range | None = 'springs', *, corner: str | Range | None = 'monolithic',
    corner_mn_m3: Number | Range | None = None
) -> _BuildingModesResults: ...
@overload
def building_modes(
    walls: Rows | Building_ | None = ..., *, storeys: Building_, storey_height_m: Number | Range | None = ...,
    ec_mpa: Number | Range | None = ..., size_x_m: Number | Range | None = ...,
    size_y_m: Number | Range | None = ..., floor_kn_m2: Number | Range | None = ..., doors: Rows | None = ...,
    k_joint_mn_m3: Number | Range | None = None, foundations: Rows | None = ...,
    basements: Number | Range | None = 0, restraints: Rows | None = ..., levels: Rows | None = ...,
    wall_factor: Number | Range | None = 1.0, lintel_factor: Number | Range | None = 1.0,
    lintel_rule: str | Range | None = 'springs', corner: str | Range | None = 'monolithic',
    corner_mn_m3: Number | Range | None = None
) -> _BuildingModesResults:
    """Natural frequencies, mass and critical load factors of the model of PC_BUILDING, with no wind.

    The frequency of a direction is that of the lowest mode with a quarter or more of its energy in it.

    Arguments:

    - walls: Walls, by their centre lines: a table of up to 300 rows.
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
        open. Optional.
      - head_shear_mn_m3: Head joints: shear stiffness, if not from the type: 0 to 1e+15 MN/m³.
        Optional.
      - head_normal_mn_m3: Head joints: normal stiffness, if not from the type: 0 to 1e+15 MN/m³.
        Optional.
    - storeys (n): Storeys above the ground: a whole number, 1 to 150.
    - storey_height_m (h): Storey height: 1 to 30 m.
    - ec_mpa (E_c): Modulus of elasticity of the concrete: 1000 to 100000 N/mm².
    - size_x_m (L_x): Size of the floors in x: 1 to 1000 m.
    - size_y_m (L_y): Size of the floors in y: 1 to 1000 m.
    - floor_kn_m2 (g): Weight of a floor and its load, without these walls: 0.01 to 200 kN/m².
    - doors: Windows and doors: a table of up to 300 rows. Optional.
      - wall: Name of the wall; blank: every wall: text of up to 100 characters. Optional.
      - start_m: From the start of the wall: 0 to 300 m.
      - width_m: Width: 0.05 to 300 m.
      - spacing_m: Repeat along the wall at: 0.1 to 300 m. Optional.
      - from_storey: Lowest storey; blank: the lowest: a whole number, -10 to 1000. Optional.
      - to_storey: Top storey; blank: the roof: a whole number, -10 to 1000. Optional.
      - every: In every n-th storey: a whole number, 1 to 200. Default 1.
      - height_m: Clear height: 0.05 to 30 m.
      - sill_m: Sill (0 for a door): 0 to 30 m. Default 0.
      - lintel_factor: Lintel's share of E: 0.02 to 1.5. Default 1.
      - pier_factor: Piers' share of E: 0.02 to 1.5. Default 1.
    - k_joint_mn_m3 (k): Smeared shear stiffness of the vertical joints: 0, or 0.001 to 1e+15 MN/m³.
      Optional.
    - foundations: Rotational springs at the base: a table of up to 300 rows. Optional.
      - wall: A wall of the core; blank: one raft: text of up to 100 characters. Optional.
      - kx_mnm_rad: For sway in x; blank: fixed: 1 to 1e+12 MNm/rad. Optional.
      - ky_mnm_rad: For sway in y; blank: fixed: 1 to 1e+12 MNm/rad. Optional.
    - basements (n_b): Storeys below the ground: a whole number, 0 to 10. Default 0.
    - restraints: Springs that hold floors: a table of up to 200 rows. Optional.
      - floor: Floor; 0 is the ground floor: a whole number, -10 to 150.
      - kx_mn_m: Spring in x: 0 to 1e+09 MN/m. Default 0.
      - ky_mn_m: Spring in y: 0 to 1e+09 MN/m. Default 0.
      - kt_mnm_rad: Spring against twist: 0 to 1e+12 MNm/rad. Default 0.
    - levels: Storeys that differ from the typical one: a table of up to 200 rows. Optional.
      - from_storey: Lowest storey; blank: the lowest: a whole number, -10 to 1000. Optional.
      - to_storey: Top storey; blank: the roof: a whole number, -10 to 1000. Optional.
      - storey: Or: this storey, alone or up to to_storey: a whole number, -10 to 1000. Optional.
      - height_m: Storey height: 1 to 30 m. Optional.
      - floor_kn_m2: Weight of the floor on top: 0.01 to 200 kN/m². Optional.
      - size_x_m: Size of the floors in x: 1 to 1000 m. Optional.
      - size_y_m: Size of the floors in y: 1 to 1000 m. Optional.
      - x0_m: Least x of the floor: -1e+07 to 1e+07 m. Optional.
      - y0_m: Least y of the floor: -1e+07 to 1e+07 m. Optional.
    - wall_factor (c_w): Factor on the walls' stiffness, for cracking: 0.02 to 1.5. Default 1.
    - lintel_factor (c_l): Factor on the lintels' stiffness: cracks, or a flange: 0.02 to 5. Default 1.
    - lintel_rule: Rule for the lintel's effective length: one of arup, tolsma, springs, clear. Default
      "springs".
    - corner: Connection where walls meet: one of monolithic, interlocking halfway, interlocking above
      ceiling, staggered, none. Default "monolithic". By name only.
    - corner_mn_m3 (k_c): Smeared corner stiffness, if not from the type: 0 to 1e+15 MN/m³. Optional. By
      name only.

    Outputs:

    - n1_hz (n_1): Lowest natural frequency, in Hz
    - nx_hz (n_x): Natural frequency of sway in x, in Hz
    - ny_hz (n_y): Natural frequency of sway in y, in Hz
    - nt_hz (n_t): Natural frequency of torsion, in Hz
    - critical_factor (α_cr): Lowest critical load factor
    - critical_x (α_x): Critical load factor, sway in x
    - critical_y (α_y): Critical load factor, sway in y
    - critical_torsion (α_t): Critical load factor, torsion
    - mass_kg_m (m_e): Equivalent mass per metre of height, in kg/m
    - weight_kn (W): Weight of the floors and the walls, in kN
    - height_m (H): Height above the ground, in m
    - modes: Modes of vibration
      - mode: Mode
      - frequency_hz (n): Frequency, in Hz
      - period_s (T): Period, in s
      - x_pct (x): Share of sway in x, in %
      - y_pct (y): Share of sway in y, in %
      - torsion_pct (t): Share of torsion, in %
    - shapes: First mode in each direction
      - z_m (z): Height, in m
      - sway_x (φ_x): Mode shape
      - sway_y (φ_y): Mode shape
      - twist (φ_t): Mode shape

    Follows: Arup (2015), Modelling of concrete core stability systems: procedural guidance, 2008 SGN
    01, issue 2; EN 1991-1-4:2005, Eurocode 1: Wind actions.

    Plots: shapes.

    In a cell it is PC_BUILDING_MODES.
    """

@overload
def cantilever(
    height_m: Number, load_kn_m: Number, ec_mpa: Number, i_m4: Number, shear_area_m2: Number | None = None,
    foundation_mnm_rad: Number | None = None, top_force_kn: Number | None = 0.0,
    weight_kn: Number | None = 0.0, drift_limit: Number | None = 500
) -> Cantilever: ...
@overload
def cantilever(
    height_m: Number | Range, load_kn_m: Number | Range, ec_mpa: Number | Range, i_m4: Number | Range,
    shear_area_m2: Number | Range | None = None, foundation_mnm_rad: Number | Range | None = None,
    top_force_kn: Number | Range | None = 0.0, weight_kn: Number | Range | None = 0.0,
    drift_limit: Number | Range | None = 500
) -> _CantileverResults:
    """Deflection of a uniform core from bending, shear and its foundation, with buckling and frequency.

    Arguments:

    - height_m (H): Height of the structure: 1 to 1000 m.
    - load_kn_m (q): Horizontal load per metre of height: -10000 to 10000 kN/m.
    - ec_mpa (E_c): Modulus of elasticity of the concrete: 1000 to 100000 N/mm².
    - i_m4 (I): Second moment of area: 1e-05 to 1e+07 m⁴.
    - shear_area_m2 (A_s): Shear area; blank: no shear strain: 0.001 to 10000 m². Optional.
    - foundation_mnm_rad (C): Foundation spring; blank: fixed: 1 to 1e+12 MNm/rad. Optional.
    - top_force_kn (F): Horizontal force at the top: -1000000 to 1000000 kN. Default 0.
    - weight_kn (W): Weight that it braces, even over the height: 0, or 1 to 1e+08 kN. Default 0.
    - drift_limit (n_H): Limit of the top deflection, as H over this: 50 to 5000. Default 500.

    Outputs:

    - top_deflection_mm (u_top): Deflection at the top, with second order, in mm
    - bending_mm (u_b): From bending, in mm
    - shear_mm (u_s): From shear, in mm
    - foundation_mm (u_f): From the foundation, in mm
    - base_moment_knm (M_0): Moment at the base, first order, in kNm
    - critical_kn (F_cr): Weight at which it buckles, in kN
    - amplification (a): Second-order factor
    - n1_hz (n_1): Natural frequency, in Hz
    - profile: Deflection, from the base
      - z_m (z): Height, in m
      - deflection_mm (u): Deflection, in mm

    Follows: K.V. Tolsma (2010), Precast concrete cores in high-rise buildings, TU Delft; Arup (2015),
    Modelling of concrete core stability systems: procedural guidance, 2008 SGN 01, issue 2; EN
    1992-1-1:2004, Eurocode 2: Design of concrete structures.

    Plots: deflection.

    In a cell it is PC_CANTILEVER.
    """

@overload
def circular_core(
    radius_m: Number, thickness_mm: Number, ec_mpa: Number, storey_height_m: Number | None = None,
    lintel_span_m: Number | None = None, lintel_depth_m: Number | None = None, openings: Number | None = 1,
    lintel_rule: str | None = 'arup', lintel_shear: Flag | None = False
) -> CircularCore: ...
@overload
def circular_core(
    radius_m: Number | Range, thickness_mm: Number | Range, ec_mpa: Number | Range,
    storey_height_m: Number | Range | None = None, lintel_span_m: Number | Range | None = None,
    lintel_depth_m: Number | Range | None = None, openings: Number | Range | None = 1,
    lintel_rule: str | Range | None = 'arup', lintel_shear: Flag | Range | None = False
) -> _CircularCoreResults:
    """Torsional and shear stiffness of a tube: solid, or with rows of openings if a lintel is given.

    Arguments:

    - radius_m (R): Radius of the centre line: 0.3 to 100 m.
    - thickness_mm (t): Wall thickness: 20 to 5000 mm.
    - ec_mpa (E_c): Modulus of elasticity of the concrete: 1000 to 100000 N/mm².
    - storey_height_m (h): Storey height: 1 to 30 m. Optional.
    - lintel_span_m (b): Clear span of the lintel: 0.1 to 30 m. Optional.
    - lintel_depth_m (d): Depth of the lintel: 0.02 to 10 m. Optional.
    - openings (n): Rows of openings around the core: a whole number, 1 to 50. Default 1.
    - lintel_rule: Rule for the lintel's effective length: one of arup, tolsma, springs, clear. Default
      "arup".
    - lintel_shear: Count the lintel's shear strain, which Arup leaves out: TRUE or FALSE (yes or no).
      Default FALSE.

    Outputs:

    - j_m4 (J): Torsion constant, in m⁴
    - shear_area_m2 (A_s): Shear area; with openings, a lower bound, in m²
    - i_m4 (I): Second moment; with openings, a lower bound, in m⁴
    - equivalent_mm (t_eff): Equivalent thickness at the openings, in mm
    - gj_knm2 (GJ): Torsional stiffness, in kNm²
    - gas_kn (GA_s): Shear stiffness, in kN

    Follows: Arup (2015), Modelling of concrete core stability systems: procedural guidance, 2008 SGN
    01, issue 2.

    In a cell it is PC_CIRCULAR_CORE.
    """

@overload
def core_section(
    walls: Rows | Building_, *, storey: Number | None = None
) -> CoreSection: ...
@overload
def core_section(
    walls: Rows | Building_, *, storey: Number | Range | None = None
) -> _CoreSectionResults:
    """Properties of a thin-walled core of any shape: open, branched, with cells or with skew walls.

    Walls are joined wherever their centre lines meet or cross, and must form one piece. Of walls that
    change over the height, `storey` picks those of one storey.

    Arguments:

    - walls: Walls, by their centre lines: a table of up to 500 rows.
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
        open. Optional.
      - head_shear_mn_m3: Head joints: shear stiffness, if not from the type: 0 to 1e+15 MN/m³.
        Optional.
      - head_normal_mn_m3: Head joints: normal stiffness, if not from the type: 0 to 1e+15 MN/m³.
        Optional.
    - storey: Storey, if the walls change over the height: a whole number, -10 to 1000. Optional. By
      name only.

    Outputs:

    - area_m2 (A): Area, in m²
    - xc_m (x_c): Centroid, in m
    - yc_m (y_c): Centroid, in m
    - ixx_m4 (I_xx): Second moment, ∫y² dA, in m⁴
    - iyy_m4 (I_yy): Second moment, ∫x² dA, in m⁴
    - ixy_m4 (I_xy): Product moment, ∫xy dA, in m⁴
    - j_m4 (J): Torsion constant, in m⁴
    - xs_m (x_s): Shear centre, in m
    - ys_m (y_s): Shear centre, in m
    - iw_m6 (I_w): Warping constant, in m⁶
    - i1_m4 (I_1): Greater principal second moment, in m⁴
    - i2_m4 (I_2): Lesser principal second moment, in m⁴
    - angle_deg (α): Axis 1, anticlockwise from x, in °
    - asx_m2 (A_sx): Shear area for a force in x, in m²
    - asy_m2 (A_sy): Shear area for a force in y, in m²
    - ip_m4 (I_p): Polar moment of the wall lines, in m⁴
    - cells (n_c): Closed cells
    - outline: The centre lines as one stroke
      - x_m (x): x, in m
      - y_m (y): y, in m
    - centroid: Centroid
      - x_m (x): x, in m
      - y_m (y): y, in m
    - shear_centre: Shear centre
      - x_m (x): x, in m
      - y_m (y): y, in m

    Follows: Arup (2015), Modelling of concrete core stability systems: procedural guidance, 2008 SGN
    01, issue 2.

    Plots: plan.

    In a cell it is PC_CORE_SECTION.
    """

@overload
def core_stress(
    walls: Rows | Building_, n_kn: Number, mx_knm: Number | None = 0.0, my_knm: Number | None = 0.0,
    vx_kn: Number | None = 0.0, vy_kn: Number | None = 0.0, torque_knm: Number | None = 0.0,
    warping_knm: Number | None = 0.0, bimoment_knm2: Number | None = 0.0, *, storey: Number | None = None
) -> CoreStress: ...
@overload
def core_stress(
    walls: Building_, n_kn: Number | None = ..., mx_knm: Number | None = 0.0, my_knm: Number | None = 0.0,
    vx_kn: Number | None = 0.0, vy_kn: Number | None = 0.0, torque_knm: Number | None = 0.0,
    warping_knm: Number | None = 0.0, bimoment_knm2: Number | None = 0.0, *, storey: Number | None = None
) -> CoreStress: ...
@overload
def core_stress(
    walls: Rows | Building_, n_kn: Number | Range, mx_knm: Number | Range | None = 0.0,
    my_knm: Number | Range | None = 0.0, vx_kn: Number | Range | None = 0.0,
    vy_kn: Number | Range | None = 0.0, torque_knm: Number | Range | None = 0.0,
    warping_knm: Number | Range | None = 0.0, bimoment_knm2: Number | Range | None = 0.0, *,
    storey: Number | Range | None = None
) -> _CoreStressResults: ...
@overload
def core_stress(
    walls: Building_, n_kn: Number | Range | None = ..., mx_knm: Number | Range | None = 0.0,
    my_knm: Number | Range | None = 0.0, vx_kn: Number | Range | None = 0.0,
    vy_kn: Number | Range | None = 0.0, torque_knm: Number | Range | None = 0.0,
    warping_knm: Number | Range | None = 0.0, bimoment_knm2: Number | Range | None = 0.0, *,
    storey: Number | Range | None = None
) -> _CoreStressResults:
    """Normal stress and shear flow in a thin-walled core, with a warning where a horizontal joint opens.

    Compression is positive. The forces are those that the part above exerts on the section.

    Arguments:

    - walls: Walls, by their centre lines: a table of up to 500 rows.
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
        open. Optional.
      - head_shear_mn_m3: Head joints: shear stiffness, if not from the type: 0 to 1e+15 MN/m³.
        Optional.
      - head_normal_mn_m3: Head joints: normal stiffness, if not from the type: 0 to 1e+15 MN/m³.
        Optional.
    - n_kn (N): Compression, at the centroid: -1e+08 to 1e+08 kN.
    - mx_knm (M_x): Moment that compresses the +y side: -1e+10 to 1e+10 kNm. Default 0.
    - my_knm (M_y): Moment that compresses the +x side: -1e+10 to 1e+10 kNm. Default 0.
    - vx_kn (V_x): Shear in x, through the shear centre: -1e+08 to 1e+08 kN. Default 0.
    - vy_kn (V_y): Shear in y, through the shear centre: -1e+08 to 1e+08 kN. Default 0.
    - torque_knm (T): Torque, anticlockwise from above: -1e+10 to 1e+10 kNm. Default 0.
    - warping_knm (T_w): The part of it that warping carries: -1e+10 to 1e+10 kNm. Default 0.
    - bimoment_knm2 (B): Bimoment, as from PC_WARPING_TORSION: -1e+12 to 1e+12 kNm². Default 0.
    - storey: Storey, if the walls change over the height: a whole number, -10 to 1000. Optional. By
      name only.

    Outputs:

    - sigma_min_mpa (σ_min): Least compression; tension if negative, in N/mm²
    - sigma_max_mpa (σ_max): Greatest compression, in N/mm²
    - tau_mpa (τ): Greatest shear stress, in N/mm²
    - junction_mpa (τ_j): Greatest shear stress where walls meet, in N/mm²
    - tension_pct (l_t): Share of the walls' length in tension, in %
    - segments: Stresses on the centre lines; flows run from start to end
      - wall: Row of the wall
      - x1_m (x_1): Start, in m
      - y1_m (y_1): Start, in m
      - x2_m (x_2): End, in m
      - y2_m (y_2): End, in m
      - sigma1_mpa (σ_1): Compression at the start, in N/mm²
      - sigma2_mpa (σ_2): Compression at the end, in N/mm²
      - flow1_kn_m (q_1): Shear flow at the start, in kN/m
      - flow2_kn_m (q_2): Shear flow at the end, in kN/m
      - shear_kn (V): Shear force, in kN
      - tau_mpa (τ): Greatest shear stress, in N/mm²

    Follows: Arup (2015), Modelling of concrete core stability systems: procedural guidance, 2008 SGN
    01, issue 2; K.V. Tolsma (2010), Precast concrete cores in high-rise buildings, TU Delft.

    In a cell it is PC_CORE_STRESS.
    """

@overload
def coupled_walls(
    height_m: Number, storey_height_m: Number, load_kn_m: Number, ec_mpa: Number, a1_m2: Number,
    a2_m2: Number, i1_m4: Number, i2_m4: Number, centre_distance_m: Number, lintel_span_m: Number,
    lintel_depth_m: Number, lintel_width_m: Number, lintel_rule: str | None = 'tolsma',
    lintel_factor: Number | None = 1.0, drift_limit: Number | None = 500, arm1_m: Number | None = None
) -> CoupledWalls: ...
@overload
def coupled_walls(
    height_m: Number | Range, storey_height_m: Number | Range, load_kn_m: Number | Range,
    ec_mpa: Number | Range, a1_m2: Number | Range, a2_m2: Number | Range, i1_m4: Number | Range,
    i2_m4: Number | Range, centre_distance_m: Number | Range, lintel_span_m: Number | Range,
    lintel_depth_m: Number | Range, lintel_width_m: Number | Range,
    lintel_rule: str | Range | None = 'tolsma', lintel_factor: Number | Range | None = 1.0,
    drift_limit: Number | Range | None = 500, arm1_m: Number | Range | None = None
) -> _CoupledWallsResults:
    """Deflection, lintel shear and wall forces of two walls with a lintel at every floor, under uniform load.

    To the lintel's clear span the rule `tolsma` adds half the depth, `arup` the depth up to 400 mm and
    `clear` nothing. See PC_LINTEL for these and `springs`.

    Arguments:

    - height_m (H): Height of the structure: 1 to 1000 m.
    - storey_height_m (h): Storey height: 1 to 30 m.
    - load_kn_m (q): Horizontal load per metre of height: -10000 to 10000 kN/m.
    - ec_mpa (E_c): Modulus of elasticity of the concrete: 1000 to 100000 N/mm².
    - a1_m2 (A_1): Area of wall 1: 0.01 to 1000 m².
    - a2_m2 (A_2): Area of wall 2: 0.01 to 1000 m².
    - i1_m4 (I_1): Second moment of wall 1: 1e-05 to 1000000 m⁴.
    - i2_m4 (I_2): Second moment of wall 2: 1e-05 to 1000000 m⁴.
    - centre_distance_m (l): Distance between the walls' centroids: 0.2 to 200 m.
    - lintel_span_m (b): Clear span of the lintel: 0.1 to 30 m.
    - lintel_depth_m (d): Depth of the lintel: 0.02 to 10 m.
    - lintel_width_m (w): Width of the lintel: 0.02 to 10 m.
    - lintel_rule: Rule for the lintel's effective length: one of arup, tolsma, springs, clear. Default
      "tolsma".
    - lintel_factor (c_l): Factor on the lintels' stiffness: cracks, or a flange: 0.02 to 5. Default 1.
    - drift_limit (n_H): Limit of the top deflection, as H over this: 50 to 5000. Default 500.
    - arm1_m (l_1): From wall 1's centroid to mid-span: 0.05 to 200 m. Optional.

    Outputs:

    - top_deflection_mm (u_top): Deflection at the top, in mm
    - k_alpha_h (μ): Coupling, kαH: loose below 1, stiff above 8
    - composite_pct (K_2): Base moment carried by composite action, in %
    - lintel_shear_kn (V_l): Greatest shear in a lintel, in kN
    - lintel_moment_knm (M_l): Its moment at the face of the wall, in kNm
    - lintel_level_m (z_v): Height at which it acts, in m
    - axial_kn (N): Axial force in each wall at the base, in kN
    - moment1_knm (M_1): Moment in wall 1 at the base, in kNm
    - moment2_knm (M_2): Moment in wall 2 at the base, in kNm
    - equivalent_i_m4 (I_eq): Second moment of one wall as stiff, in m⁴
    - floors: Forces over the height, from the base
      - z_m (z): Height, in m
      - deflection_mm (u): Deflection, in mm
      - lintel_shear_kn (V_l): Lintel shear, in kN
      - axial_kn (N): Axial force in each wall, in kN
      - moment1_knm (M_1): Moment in wall 1, in kNm
      - moment2_knm (M_2): Moment in wall 2, in kNm
      - shear1_kn (V_1): Shear in wall 1, in kN
      - shear2_kn (V_2): Shear in wall 2, in kN

    Follows: K.V. Tolsma (2010), Precast concrete cores in high-rise buildings, TU Delft; Arup (2015),
    Modelling of concrete core stability systems: procedural guidance, 2008 SGN 01, issue 2.

    Plots: deflection, lintel_shear.

    In a cell it is PC_COUPLED_WALLS.
    """

@overload
def cracked_stiffness(
    member: str, ec_mpa: Number, factor: Number | None = None
) -> CrackedStiffness: ...
@overload
def cracked_stiffness(
    member: str | Range, ec_mpa: Number | Range, factor: Number | Range | None = None
) -> _CrackedStiffnessResults:
    """Blanket factors on the stiffness of the gross section, from FEMA 356.

    A column's load is high from 0.5·A·f_c, and low up to 0.3·A·f_c.

    Arguments:

    - member: Kind of member: one of wall, uncracked, wall, cracked, beam, beam, prestressed, column,
      high load, column, low load.
    - ec_mpa (E_c): Modulus of elasticity of the concrete: 1000 to 100000 N/mm².
    - factor (c): Your own factor: 0.02 to 1.5. Optional.

    Outputs:

    - factor (c): Factor on the bending stiffness
    - e_bending_mpa (E_b): Modulus for bending, in N/mm²
    - g_mpa (G): Modulus for shear, in N/mm²

    Follows: Arup (2015), Modelling of concrete core stability systems: procedural guidance, 2008 SGN
    01, issue 2.

    In a cell it is PC_CRACKED_STIFFNESS.
    """

@overload
def deep_beam(
    span_m: Number, load_kn_m: Number, force_kn: Number | None = 0.0, height_m: Number | None = None,
    fyk_mpa: Number | Steel | None = 500, gamma_s: Number | None = 1.15, *,
    annex: Number | Records | Annex | Factors | None = 'EN', overrides: Rows | str | None = ...
) -> DeepBeam: ...
@overload
def deep_beam(
    span_m: Number | Range, load_kn_m: Number | Range, force_kn: Number | Range | None = 0.0,
    height_m: Number | Range | None = None, fyk_mpa: Number | Steel | Range | None = 500,
    gamma_s: Number | Range | None = 1.15, *, annex: Number | Records | Annex | Factors | Range | None = 'EN',
    overrides: Rows | str | None = ...
) -> _DeepBeamResults:
    """The tie under a wall that stands over an opening, with a lever arm of 0.6 times the span.

    Arguments:

    - span_m (L_e): Effective span: 0.3 to 50 m.
    - load_kn_m (q): Design load from the wall above: 0 to 100000 kN/m.
    - force_kn (F): Design load at mid-span: 0 to 1000000 kN. Default 0.
    - height_m (h): Height of solid wall above the opening: 0.2 to 1000 m. Optional.
    - fyk_mpa (f_yk): Characteristic yield strength of the bars: 200 to 700 N/mm², or a grade such as
      B500B. Default 500.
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

    - as_mm2 (A_s): Bars in the tie, besides those for shear, in mm²
    - tie_kn (T): Force in the tie, in kN
    - lever_arm_m (z): Lever arm, in m
    - moment_knm (M): Moment at mid-span, in kNm
    - reaction_kn (R): Reaction at each side, in kN
    - strut_kn (C): Force in each strut, in kN

    Follows: Arup (2015), Modelling of concrete core stability systems: procedural guidance, 2008 SGN
    01, issue 2.

    In a cell it is PC_DEEP_BEAM.
    """

@overload
def jointed_core(
    height_m: Number, depth_m: Number, width_m: Number, thickness_mm: Number, ec_mpa: Number,
    load_kn_m: Number, k_joint_mn_m3: Number, drift_limit: Number | None = 500
) -> JointedCore: ...
@overload
def jointed_core(
    height_m: Number | Range, depth_m: Number | Range, width_m: Number | Range, thickness_mm: Number | Range,
    ec_mpa: Number | Range, load_kn_m: Number | Range, k_joint_mn_m3: Number | Range,
    drift_limit: Number | Range | None = 500
) -> _JointedCoreResults:
    """Deflection and joint shear of a box core with vertical joints at its corners, under uniform load.

    Bending, shear, shear lag and slip, in closed form. A stiffness of 0 leaves the corners open.

    Arguments:

    - height_m (H): Height of the structure: 1 to 1000 m.
    - depth_m (D): Depth along the load, on centre lines: 0.5 to 100 m.
    - width_m (B): Width across the load, on centre lines: 0.5 to 100 m.
    - thickness_mm (t): Wall thickness: 20 to 5000 mm.
    - ec_mpa (E_c): Modulus of elasticity of the concrete: 1000 to 100000 N/mm².
    - load_kn_m (q): Horizontal load per metre of height: -10000 to 10000 kN/m.
    - k_joint_mn_m3 (k): Smeared shear stiffness of the corner joints: 0, or 1e-12 to 1e+20 MN/m³.
    - drift_limit (n_H): Limit of the top deflection, as H over this: 50 to 5000. Default 500.

    Outputs:

    - top_deflection_mm (u_top): Deflection at the top, in mm
    - increase_pct (Δ): Increase on a monolithic core, in %
    - joint_shear_mpa (τ): Greatest shear stress in a corner joint, in N/mm²
    - monolithic_mm (u_mono): Deflection of a monolithic core, in mm
    - stiffness_factor (c_j): Factor on a monolithic core's stiffness
    - joint_level_m (z_v): Height of the greatest joint shear, in m
    - flange_force_kn (N): Force in a flange at the base, in kN
    - profile: Over the height, from the base
      - z_m (z): Height, in m
      - deflection_mm (u): Deflection, in mm
      - monolithic_mm (u_mono): Deflection if monolithic, in mm
      - joint_shear_mpa (τ): Shear stress in the joints, in N/mm²
      - flange_force_kn (N): Force in a flange, in kN

    Follows: K.V. Tolsma (2010), Precast concrete cores in high-rise buildings, TU Delft.

    Plots: deflection, joint_shear.

    In a cell it is PC_JOINTED_CORE.
    """

@overload
def lintel(
    span_m: Number, depth_m: Number, width_m: Number, ec_mpa: Number, element_length_m: Number | None = None,
    lintel_rule: str | None = 'arup', lintel_factor: Number | None = 1.0
) -> Lintel: ...
@overload
def lintel(
    span_m: Number | Range, depth_m: Number | Range, width_m: Number | Range, ec_mpa: Number | Range,
    element_length_m: Number | Range | None = None, lintel_rule: str | Range | None = 'arup',
    lintel_factor: Number | Range | None = 1.0
) -> _LintelResults:
    """Effective length and stiffness of a lintel, and the modifiers for an element of another length.

    Without a length, the element spans between the faces of the piers. To the clear span the rule `arup`
    adds the depth up to 400 mm, `tolsma` half the depth and `clear` nothing; `springs` lets each end turn as
    a quarter of the depth would under the moment at the face.

    Arguments:

    - span_m (b): Clear span of the lintel: 0.1 to 30 m.
    - depth_m (d): Depth of the lintel: 0.02 to 10 m.
    - width_m (w): Width of the lintel: 0.02 to 10 m.
    - ec_mpa (E_c): Modulus of elasticity of the concrete: 1000 to 100000 N/mm².
    - element_length_m (L): Length of the element in the model: 0.1 to 100 m. Optional.
    - lintel_rule: Rule for the lintel's effective length: one of arup, tolsma, springs, clear. Default
      "arup".
    - lintel_factor (c_l): Factor on the lintels' stiffness: cracks, or a flange: 0.02 to 5. Default 1.

    Outputs:

    - effective_length_m (L_e): Effective length, in m
    - inertia_modifier (m_I): Factor on the element's second moment
    - shear_modifier (m_A): Factor on the element's shear area
    - stiffness_mn_m (K): Shear force per unit of slip between the piers, in MN/m

    Follows: Arup (2015), Modelling of concrete core stability systems: procedural guidance, 2008 SGN
    01, issue 2; K.V. Tolsma (2010), Precast concrete cores in high-rise buildings, TU Delft.

    In a cell it is PC_LINTEL.
    """

@overload
def long_term_modulus(
    concrete: Number | Concrete, size_mm: Number, humidity_pct: Number | None = 50,
    loaded_days: Number | None = 28, age_days: Number | None = 18250, permanent_share: Number | None = 1.0,
    cement: str | None = 'N', creep: Number | None = None
) -> LongTermModulus: ...
@overload
def long_term_modulus(
    concrete: Number | Concrete | Range, size_mm: Number | Range, humidity_pct: Number | Range | None = 50,
    loaded_days: Number | Range | None = 28, age_days: Number | Range | None = 18250,
    permanent_share: Number | Range | None = 1.0, cement: str | Range | None = 'N',
    creep: Number | Range | None = None
) -> _LongTermModulusResults:
    """The modulus for a load that is partly permanent, with the creep coefficient and the shrinkage.

    Arguments:

    - concrete: Concrete class: a class such as C30/37 or C28/35, or f_ck from 12 to 90 N/mm².
    - size_mm (h_0): Notional size, 2·A/u: a wall's thickness: 30 to 5000 mm.
    - humidity_pct (RH): Relative humidity: 20 to 100%. Default 50.
    - loaded_days (t_0): Age when first loaded: 2 to 10000 days. Default 28.
    - age_days (t): Age considered: 2 to 1000000 days. Default 18250.
    - permanent_share (s): Share of the load that is permanent: 0 to 1. Default 1.
    - cement: Cement class: one of S, N, R. Default "N".
    - creep (φ): Creep coefficient, if not calculated: 0 to 10. Optional.

    Outputs:

    - e_eff_mpa (E_eff): Effective modulus, in N/mm²
    - creep (φ): Creep coefficient
    - shrinkage (ε_cs): Shrinkage strain
    - ecm_mpa (E_cm): Short-term modulus, in N/mm²

    Follows: EN 1992-1-1:2004, Eurocode 2: Design of concrete structures; Arup (2015), Modelling of
    concrete core stability systems: procedural guidance, 2008 SGN 01, issue 2.

    In a cell it is PC_LONG_TERM_MODULUS.
    """

@overload
def pierced_wall(
    storey_height_m: Number, pier1_m: Number, pier2_m: Number, lintel_span_m: Number, lintel_depth_m: Number,
    thickness_mm: Number, lintel_rule: str | None = 'arup', lintel_shear: Flag | None = False
) -> PiercedWall: ...
@overload
def pierced_wall(
    storey_height_m: Number | Range, pier1_m: Number | Range, pier2_m: Number | Range,
    lintel_span_m: Number | Range, lintel_depth_m: Number | Range, thickness_mm: Number | Range,
    lintel_rule: str | Range | None = 'arup', lintel_shear: Flag | Range | None = False
) -> _PiercedWallResults:
    """Shear factor, equivalent thickness and section of one stick for a wall with a row of openings.

    Arguments:

    - storey_height_m (h): Storey height: 1 to 30 m.
    - pier1_m (b_1): Width of one pier: 0.1 to 100 m.
    - pier2_m (b_2): Width of the other pier: 0.1 to 100 m.
    - lintel_span_m (b): Clear span of the lintel: 0.1 to 30 m.
    - lintel_depth_m (d): Depth of the lintel: 0.02 to 10 m.
    - thickness_mm (t): Wall thickness: 20 to 5000 mm.
    - lintel_rule: Rule for the lintel's effective length: one of arup, tolsma, springs, clear. Default
      "arup".
    - lintel_shear: Count the lintel's shear strain, which Arup leaves out: TRUE or FALSE (yes or no).
      Default FALSE.

    Outputs:

    - shear_factor (K): Shear area over the gross area
    - equivalent_mm (t_eff): Equivalent thickness at the openings, in mm
    - shear_area_m2 (A_s): Shear area, in m²
    - i_m4 (I): Second moment of the piers together, in m⁴
    - inertia_pct (m_I): The same, as a share of the solid wall's, in %
    - j_m4 (J): Torsion constant, in m⁴

    Follows: Arup (2015), Modelling of concrete core stability systems: procedural guidance, 2008 SGN
    01, issue 2.

    In a cell it is PC_PIERCED_WALL.
    """

@overload
def shortening(
    storeys: Number | Building_, storey_height_m: Number, core_mpa: Number, column_mpa: Number,
    core_concrete: Number | Concrete, column_material: Number | Concrete, core_size_mm: Number | None = 300,
    column_size_mm: Number | None = 300, core_top: Number | None = 1.0, column_top: Number | None = 1.0,
    cycle_days: Number | None = 7, loaded_days: Number | None = 28, service_days: Number | None = 18250,
    humidity_pct: Number | None = 50, cement: str | None = 'N', span_m: Number | None = None,
    slope_limit: Number | None = 500
) -> Shortening: ...
@overload
def shortening(
    storeys: Building_, storey_height_m: Number | None = ..., core_mpa: Number | None = ...,
    column_mpa: Number | None = ..., core_concrete: Number | Concrete | None = ...,
    column_material: Number | Concrete | None = ..., core_size_mm: Number | None = 300,
    column_size_mm: Number | None = 300, core_top: Number | None = 1.0, column_top: Number | None = 1.0,
    cycle_days: Number | None = 7, loaded_days: Number | None = 28, service_days: Number | None = 18250,
    humidity_pct: Number | None = 50, cement: str | None = 'N', span_m: Number | None = None,
    slope_limit: Number | None = 500
) -> Shortening: ...
@overload
def shortening(
    storeys: Number | Building_ | Range, storey_height_m: Number | Range, core_mpa: Number | Range,
    column_mpa: Number | Range, core_concrete: Number | Concrete | Range,
    column_material: Number | Concrete | Range, core_size_mm: Number | Range | None = 300,
    column_size_mm: Number | Range | None = 300, core_top: Number | Range | None = 1.0,
    column_top: Number | Range | None = 1.0, cycle_days: Number | Range | None = 7,
    loaded_days: Number | Range | None = 28, service_days: Number | Range | None = 18250,
    humidity_pct: Number | Range | None = 50, cement: str | Range | None = 'N',
    span_m: Number | Range | None = None, slope_limit: Number | Range | None = 500
) -> _ShorteningResults: ...
@overload
def shortening(
    storeys: Building_, storey_height_m: Number | Range | None = ..., core_mpa: Number | Range | None = ...,
    column_mpa: Number | Range | None = ..., core_concrete: Number | Concrete | Range | None = ...,
    column_material: Number | Concrete | Range | None = ..., core_size_mm: Number | Range | None = 300,
    column_size_mm: Number | Range | None = 300, core_top: Number | Range | None = 1.0,
    column_top: Number | Range | None = 1.0, cycle_days: Number | Range | None = 7,
    loaded_days: Number | Range | None = 28, service_days: Number | Range | None = 18250,
    humidity_pct: Number | Range | None = 50, cement: str | Range | None = 'N',
    span_m: Number | Range | None = None, slope_limit: Number | Range | None = 500
) -> _ShorteningResults:
    """How far the columns drop against the core after each floor is laid level: elastic, creep, shrinkage.

    A positive difference means that the columns drop more.

    Arguments:

    - storeys (n): Number of storeys: a whole number, 1 to 200.
    - storey_height_m (h): Storey height: 1 to 30 m.
    - core_mpa (σ_core): Permanent stress at the base of the core: 0 to 60 N/mm².
    - column_mpa (σ_col): Permanent stress at the base of a column: 0 to 500 N/mm².
    - core_concrete: Concrete class: a class such as C30/37 or C28/35, or f_ck from 12 to 90 N/mm².
    - column_material: Concrete class of the columns, or steel: a class such as C30/37 or C28/35, or
      f_ck from 12 to 90 N/mm², or steel.
    - core_size_mm (h_0): Thickness of the core's walls: 30 to 5000 mm. Default 300.
    - column_size_mm (h_0): Notional size of a column: half its side: 30 to 5000 mm. Default 300.
    - core_top: Core's area at the top, over that at the base: 0.05 to 1. Default 1.
    - column_top: Column's area at the top, over that at the base: 0.05 to 1. Default 1.
    - cycle_days (t_s): Time to build a storey: 0.5 to 365 days. Default 7.
    - loaded_days (t_0): Age when first loaded: 2 to 10000 days. Default 28.
    - service_days (t): Time after the roof is laid: 0 to 1000000 days. Default 18250.
    - humidity_pct (RH): Relative humidity: 20 to 100%. Default 50.
    - cement: Cement class: one of S, N, R. Default "N".
    - span_m (L): Span from core to column, for the check: 0.5 to 100 m. Optional.
    - slope_limit (n_L): Limit of the difference, as L over this: 50 to 5000. Default 500.

    Outputs:

    - difference_mm (Δ): Greatest drop of the columns against the core, in mm
    - at_floor: Floor where it occurs
    - core_mm (w_core): Greatest drop of a floor at the core, in mm
    - column_mm (w_col): Greatest drop of a floor at the columns, in mm
    - drops: Drop of each floor after it is laid level
      - floor: Floor
      - z_m (z): Height, in m
      - core_mm (w_core): Drop, in mm
      - column_mm (w_col): Drop at the columns, in mm
      - difference_mm (Δ): Difference, in mm

    Follows: EN 1992-1-1:2004, Eurocode 2: Design of concrete structures; Arup (2015), Modelling of
    concrete core stability systems: procedural guidance, 2008 SGN 01, issue 2.

    Plots: drops.

    In a cell it is PC_SHORTENING.
    """

@overload
def slab_spring(
    ec_mpa: Number, thickness_mm: Number, width_m: Number, length_m: Number,
    restraint_mn_m: Number | None = None
) -> SlabSpring: ...
@overload
def slab_spring(
    ec_mpa: Number | Range, thickness_mm: Number | Range, width_m: Number | Range, length_m: Number | Range,
    restraint_mn_m: Number | Range | None = None
) -> _SlabSpringResults:
    """The spring with which a slab holds a core against the basement's perimeter, as a first estimate.

    Arguments:

    - ec_mpa (E_c): Modulus of elasticity of the concrete: 1000 to 100000 N/mm².
    - thickness_mm (t): Thickness of the slab: 30 to 5000 mm.
    - width_m (b): Mean effective width of the slab: 0.1 to 500 m.
    - length_m (L): From the core to the restraint: 0.1 to 500 m.
    - restraint_mn_m (k_r): Stiffness of the restraint; blank: rigid: 0.01 to 1e+09 MN/m. Optional.

    Outputs:

    - stiffness_mn_m (k): Horizontal spring, in MN/m

    Follows: Arup (2015), Modelling of concrete core stability systems: procedural guidance, 2008 SGN
    01, issue 2.

    In a cell it is PC_SLAB_SPRING.
    """

@overload
def stiff_arm(
    storey_height_m: Number, thickness_mm: Number, length_m: Number, ec_mpa: Number,
    shear_lag: Flag | None = False
) -> StiffArm: ...
@overload
def stiff_arm(
    storey_height_m: Number | Range, thickness_mm: Number | Range, length_m: Number | Range,
    ec_mpa: Number | Range, shear_lag: Flag | Range | None = False
) -> _StiffArmResults:
    """Section of the weightless arms that tie a wall's stick to its edges, in a frame model.

    Arguments:

    - storey_height_m (h): Storey height: 1 to 30 m.
    - thickness_mm (t): Wall thickness: 20 to 5000 mm.
    - length_m (b): Length of the wall: 0.1 to 300 m.
    - ec_mpa (E_c): Modulus of elasticity of the concrete: 1000 to 100000 N/mm².
    - shear_lag: Give the arms half of the shear flexibility: TRUE or FALSE (yes or no). Default FALSE.

    Outputs:

    - iyy_m4 (I_yy): Second moment in the wall's plane, in m⁴
    - izz_m4 (I_zz): Second moment across it, in m⁴
    - j_m4 (J): Torsion constant, in m⁴
    - area_m2 (A): Area, in m²
    - shear_area_m2 (A_s): Shear area; none if rigid in shear, in m²
    - stick_shear_modifier (m_A): Factor on the shear area of the wall's stick
    - sticks (n): Sticks for this wall in a buckling analysis
    - buckling_mpa (σ_cr): Stress at which one stick would twist, in N/mm²

    Follows: Arup (2015), Modelling of concrete core stability systems: procedural guidance, 2008 SGN
    01, issue 2.

    In a cell it is PC_STIFF_ARM.
    """

@overload
def wall_slenderness(
    clear_height_m: Number, thickness_mm: Number, concrete: Number | Concrete, n_ed_kn_m: Number,
    held_by: str | None = 'floors', length_m: Number | None = None, e0_mm: Number | None = 0.0,
    gamma_c: Number | None = 1.5, alpha_cc_pl: Number | None = 0.8, abc: Number | None = 0.5389999999999999,
    most_slender: Number | None = 86, beta: Number | None = None, phi: Number | None = None, *,
    annex: Number | Records | Annex | Factors | None = 'EN', overrides: Rows | str | None = ...
) -> WallSlenderness: ...
@overload
def wall_slenderness(
    clear_height_m: Number | Range, thickness_mm: Number | Range, concrete: Number | Concrete | Range,
    n_ed_kn_m: Number | Range, held_by: str | Range | None = 'floors', length_m: Number | Range | None = None,
    e0_mm: Number | Range | None = 0.0, gamma_c: Number | Range | None = 1.5,
    alpha_cc_pl: Number | Range | None = 0.8, abc: Number | Range | None = 0.5389999999999999,
    most_slender: Number | Range | None = 86, beta: Number | Range | None = None,
    phi: Number | Range | None = None, *, annex: Number | Records | Annex | Factors | Range | None = 'EN',
    overrides: Rows | str | None = ...
) -> _WallSlendernessResults:
    """Effective length and slenderness of a wall, and the load that it carries with no reinforcement.

    `base only` is the wall during erection, before a floor holds it. `beta` overrules `held_by`.

    Arguments:

    - clear_height_m (l_w): Clear height between restraints: 0.5 to 100 m.
    - thickness_mm (t): Wall thickness: 20 to 5000 mm.
    - concrete: Concrete class: a class such as C30/37 or C28/35, or f_ck from 12 to 90 N/mm².
    - n_ed_kn_m (n_Ed): Design compression per metre of wall: 0 to 1000000 kN/m.
    - held_by: What holds the wall: one of floors, floors and one edge, floors and both edges, base
      only. Default "floors".
    - length_m (b): Length between cross walls, or to the free edge: 0.1 to 300 m. Optional.
    - e0_mm (e_0): Eccentricity of the load, with that from creep: 0 to 2000 mm. Default 0.
    - gamma_c (γ_c): Partial factor for concrete: 1 to 2.5. Default the annex's (1.5 as recommended).
    - alpha_cc_pl (α_cc,pl): Factor on f_ck for plain concrete: 0.5 to 1. Default the annex's (0.8 as
      recommended).
    - abc (ABC): Product of A, B and C in the limit: 0.1 to 5. Default 0.539.
    - most_slender (λ_max): Greatest slenderness allowed: 10 to 300. Default 86.
    - beta (β): Your own length factor: 0.1 to 5. Optional.
    - phi (Φ): Your own factor for eccentricity and second order: 0 to 1. Optional.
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

    - slenderness (λ): Slenderness
    - limit (λ_lim): Up to this, second order may be ignored
    - effective_length_m (l_0): Effective length, in m
    - n_rd_kn_m (n_Rd): Resistance, counting no reinforcement, in kN/m

    Follows: EN 1992-1-1:2004, Eurocode 2: Design of concrete structures; Arup (2015), Modelling of
    concrete core stability systems: procedural guidance, 2008 SGN 01, issue 2.

    In a cell it is PC_WALL_SLENDERNESS.
    """

@overload
def warping_torsion(
    height_m: Number, ec_mpa: Number, j_m4: Number, iw_m6: Number, top_torque_knm: Number | None = 0.0,
    torque_knm_m: Number | None = 0.0, ip_m4: Number | None = None
) -> WarpingTorsion: ...
@overload
def warping_torsion(
    height_m: Number | Range, ec_mpa: Number | Range, j_m4: Number | Range, iw_m6: Number | Range,
    top_torque_knm: Number | Range | None = 0.0, torque_knm_m: Number | Range | None = 0.0,
    ip_m4: Number | Range | None = None
) -> _WarpingTorsionResults:
    """Twist and bimoment of an open or closed core, fixed at its base, under torque about its shear centre.

    With `ip_m4` from PC_CORE_SECTION, the shear strain of warping counts too (Benscoter's theory). That
    matters for a closed core. Without it, the theory is Vlasov's.

    Arguments:

    - height_m (H): Height of the structure: 1 to 1000 m.
    - ec_mpa (E_c): Modulus of elasticity of the concrete: 1000 to 100000 N/mm².
    - j_m4 (J): Torsion constant: 1e-09 to 1e+08 m⁴.
    - iw_m6 (I_w): Warping constant: 0 to 1e+12 m⁶.
    - top_torque_knm (T): Torque at the top: -1e+08 to 1e+08 kNm. Default 0.
    - torque_knm_m (m): Torque per metre of height: -1000000 to 1000000 kNm/m. Default 0.
    - ip_m4 (I_p): Polar moment of the wall lines, for closed cores: 1e-09 to 1e+09 m⁴. Optional.

    Outputs:

    - twist_mrad (φ): Twist at the top, in mrad
    - free_twist_mrad (φ_t): The same, if free to warp, in mrad
    - torque_knm (T_0): Torque at the base, in kNm
    - warping_knm (T_w): The part of it that warping carries, in kNm
    - bimoment_knm2 (B): Bimoment at the base, in kNm²
    - profile: Over the height, from the base
      - z_m (z): Height, in m
      - twist_mrad (φ): Twist, in mrad
      - free_knm (T_t): Torque in free torsion, in kNm
      - warping_knm (T_w): Torque in warping, in kNm
      - bimoment_knm2 (B): Bimoment, in kNm²

    Follows: Arup (2015), Modelling of concrete core stability systems: procedural guidance, 2008 SGN
    01, issue 2.

    Plots: twist.

    In a cell it is PC_WARPING_TORSION.
    """
