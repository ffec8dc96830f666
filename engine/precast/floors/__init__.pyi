# Made by `python -m precast_addin.generated`; edit the declarations instead.
# mypy: disable-error-code="overload-overlap, overload-cannot-match"
"""The floors and the pile foundation of a fully precast building."""

from typing import overload

from precast.calculation import Column, Results
from precast.calculation.accepted import Flag, Number, Range, Records, Rows
from precast.floors.balancing import FloorForces
from precast.floors.building import WindShares
from precast.floors.diaphragm import FloorDiaphragm
from precast.floors.foundation import WallOnPiles
from precast.floors.piles import PileRotation
from precast.floors.piles import PileUnderBeam
from precast.floors.plan_beam import FloorBeam
from precast.floors.weakening import WeakenedPiles
from precast.model.annex import Annex
from precast.model.factors import Factors
from precast.model.steel import Steel

__all__ = [
    "floor_beam", "floor_diaphragm", "floor_forces", "pile_rotation", "pile_under_beam", "wall_on_piles",
    "weakened_piles", "wind_shares"
]

class _FloorBeamResults(Results[FloorBeam]):
    shear_kn: Column
    moment_knm: Column
    edge_kn_m: Column
    tie_kn: Column
    tie_mm2: Column
    deflection_mm: Column
    reactions: Column
    diagram: Column

class _FloorDiaphragmResults(Results[FloorDiaphragm]):
    governing_kn: Column
    unity: Column
    wall_force_kn: Column
    shear_kn: Column
    moment_knm: Column
    edge_kn_m: Column
    tie_kn: Column
    tie_mm2: Column
    by_floor: Column
    by_section: Column
    patterns: Column

class _FloorForcesResults(Results[FloorForces]):
    balance_kn: Column
    largest_kn: Column
    moment_knm: Column
    forces: Column

class _PileRotationResults(Results[PileRotation]):
    rotation_knm_rad: Column
    relative_m2: Column
    centre_m: Column
    vertical_kn_m: Column
    tilt_mrad: Column
    groups: Column

class _PileUnderBeamResults(Results[PileUnderBeam]):
    k_series_kn_m: Column
    k_beam_kn_m: Column

class _WallOnPilesResults(Results[WallOnPiles]):
    difference_mm: Column
    max_sag_mm: Column
    mean_sag_mm: Column
    even_difference_mm: Column
    sagging_knm: Column
    hogging_knm: Column
    shear_kn: Column
    groups: Column
    diagram: Column

class _WeakenedPilesResults(Results[WeakenedPiles]):
    force_kn: Column
    shear_kn: Column
    moment_knm: Column
    pattern: Column
    patterns: Column
    forces: Column

class _WindSharesResults(Results[WindShares]):
    shares: Column
    moment_knm: Column
    tilt_mrad: Column

@overload
def floor_beam(
    length_m: Number, depth_m: Number, walls_m: Number | Range, loads: Rows,
    thickness_mm: Number | None = 200, ec_mpa: Number | None = 14000, wall_kn_m: Number | None = None,
    fyk_mpa: Number | Steel | None = 500, gamma_s: Number | None = 1.15, *,
    annex: Number | Records | Annex | Factors | None = 'EN', overrides: Rows | str | None = ...
) -> FloorBeam: ...
@overload
def floor_beam(
    length_m: Number | Range, depth_m: Number | Range, walls_m: Number | Range, loads: Rows,
    thickness_mm: Number | Range | None = 200, ec_mpa: Number | Range | None = 14000,
    wall_kn_m: Number | Range | None = None, fyk_mpa: Number | Steel | Range | None = 500,
    gamma_s: Number | Range | None = 1.15, *, annex: Number | Records | Annex | Factors | Range | None = 'EN',
    overrides: Rows | str | None = ...
) -> _FloorBeamResults:
    """Shear, moment, wall reactions and edge tie of a floor that spans sideways between stability walls.

    Arguments:

    - length_m (L): Length of the floor: 1 to 1000 m.
    - depth_m (d): Depth of the floor in plan: 1 to 200 m.
    - walls_m (x_w): Positions of the stability walls: one or more numbers (60 at most), each 0 to 1000
      m.
    - loads: Design loads in the floor's plane: a table of up to 500 rows.
      - x_m: Position, or start of a line load: -1000 to 1000 m.
      - force_kn: Point load: -1000000 to 1000000 kN. Optional.
      - end_m: End of a line load: -1000 to 1000 m. Optional.
      - load_kn_m: Line load: -100000 to 100000 kN/m. Optional.
    - thickness_mm (t): Thickness of concrete that acts in plane: 20 to 2000 mm. Default 200.
    - ec_mpa (E_c): Modulus of elasticity of the concrete: 1000 to 100000 N/mm². Default 14000.
    - wall_kn_m (k_w): Stiffness of each wall, if not rigid: 100 to 1e+10 kN/m. Optional.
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

    - shear_kn (V_Ed): Largest shear force in the floor, in kN
    - moment_knm (M_Ed): Largest moment in plan, in kNm
    - edge_kn_m (n_x): Force per metre at the edge, uncracked, in kN/m
    - tie_kn (T_Ed): Force in the edge tie, in kN
    - tie_mm2 (A_s,req): Bars required in the edge tie, in mm²
    - deflection_mm (u_max): Largest deflection in plan, in mm
    - reactions: Walls
      - x_m (x): Position, in m
      - reaction_kn (R): Reaction, in kN
    - diagram: Along the floor
      - x_m (x): Position, in m
      - deflection_mm (u): Deflection, in mm
      - shear_kn (V): Shear force, in kN
      - moment_knm (M): Moment, in kNm

    Follows: B. Schrooten, Analysing and improving the applicability of Precast Concrete Sandwich
    Panels, TU Delft; EN 1992-1-1:2004, Eurocode 2: Design of concrete structures.

    Plots: shear, moment.

    In a cell it is PC_FLOOR_BEAM.
    """

@overload
def floor_diaphragm(
    sections: Rows, piles: Rows, floors: Rows, depth_m: Number, thickness_mm: Number, ec_mpa: Number,
    sag_mm: Number, resistance_kn: Number | None = None, weak_factor: Number | None = 0.5,
    under_walls: Flag | None = True, wind_balancing: str | None = 'linear',
    skew_balancing: str | None = 'quasi-linear', gamma_q: Number | None = 1.5, gamma_g: Number | None = 1.35,
    fyk_mpa: Number | Steel | None = 500, gamma_s: Number | None = 1.15, *,
    annex: Number | Records | Annex | Factors | None = 'EN', consequence_class: Number | None = 'CC2',
    overrides: Rows | str | None = ...
) -> FloorDiaphragm: ...
@overload
def floor_diaphragm(
    sections: Rows, piles: Rows, floors: Rows, depth_m: Number | Range, thickness_mm: Number | Range,
    ec_mpa: Number | Range, sag_mm: Number | Range, resistance_kn: Number | Range | None = None,
    weak_factor: Number | Range | None = 0.5, under_walls: Flag | Range | None = True,
    wind_balancing: str | Range | None = 'linear', skew_balancing: str | Range | None = 'quasi-linear',
    gamma_q: Number | Range | None = 1.5, gamma_g: Number | Range | None = 1.35,
    fyk_mpa: Number | Steel | Range | None = 500, gamma_s: Number | Range | None = 1.15, *,
    annex: Number | Records | Annex | Factors | Range | None = 'EN',
    consequence_class: Number | Range | None = 'CC2', overrides: Rows | str | None = ...
) -> _FloorDiaphragmResults:
    """The governing shear in the floors from wind, skew and the worst weakened piles, against the connectors.

    The loads are characteristic. Each action takes the direction or pattern that is worst for each place.

    Arguments:

    - sections: Cross-sections, in order: a table of up to 40 rows.
      - y_m: Position along the building: -1000 to 1000 m.
      - layout: Name of the pile layout: text of up to 40 characters.
      - wall: Stability wall down to the ground: TRUE or FALSE (yes or no). Default FALSE.
    - piles: Pile groups of each layout: a table of up to 400 rows.
      - x_m: Position across the building: -1000 to 1000 m.
      - count: Number of piles: a whole number, 1 to 200.
      - k_kn_m: Stiffness of one pile: 500 to 1e+08 kN/m.
      - y_m: Position along the building, one for a wall: -1e+07 to 1e+07 m. Optional.
      - layout: Name of the pile layout: text of up to 40 characters.
    - floors: Floors, lowest first: a table of up to 60 rows.
      - z_m: Height above the piles: 0.5 to 500 m.
      - wind_kn: Wind on the whole floor: 0 to 1000000 kN. Optional.
      - skew_kn: Skew load on the whole floor: 0 to 1000000 kN. Optional.
    - depth_m (d): Depth of the floor in plan: 1 to 200 m.
    - thickness_mm (t): Thickness of concrete that acts in plane: 20 to 2000 mm.
    - ec_mpa (E_c): Modulus of elasticity of the concrete: 1000 to 100000 N/mm².
    - sag_mm (w_0): Even sag of the piles under permanent load: 0 to 500 mm.
    - resistance_kn (F_Rd): Resistance of one bay's connectors: 0 to 1e+07 kN. Optional.
    - weak_factor (f_w): Stiffness left to a weakened group: 0.05 to 1. Default 0.5.
    - under_walls: Also weaken the groups under stability walls: TRUE or FALSE (yes or no). Default
      TRUE.
    - wind_balancing: Balancing of the wind: one of linear, quasi-linear. Default "linear".
    - skew_balancing: Balancing of the skew: one of linear, quasi-linear. Default "quasi-linear".
    - gamma_q (γ_Q): Factor on the wind: 0 to 2.5. Default the annex's (1.5 as recommended).
    - gamma_g (γ_G): Factor on skew and weakened piles: 0 to 2.5. Default the annex's (1.35 as
      recommended).
    - fyk_mpa (f_yk): Characteristic yield strength of the bars: 200 to 700 N/mm², or a grade such as
      B500B. Default 500.
    - gamma_s (γ_s): Partial factor for reinforcement: 1 to 1.5. Default the annex's (1.15 as
      recommended).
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

    - governing_kn (F_Ed): Governing shear between the wythes, in kN
    - unity (UC): Unity of the connectors
    - wall_force_kn (R_Ed): Largest force between a floor and a wall, in kN
    - shear_kn (V_Ed): Largest shear force in the floor, in kN
    - moment_knm (M_Ed): Largest moment in plan, in kNm
    - edge_kn_m (n_x): Force per metre at the edge, uncracked, in kN/m
    - tie_kn (T_Ed): Force in the edge tie, in kN
    - tie_mm2 (A_s,req): Bars required in the edge tie, in mm²
    - by_floor: Governing shear in each floor
      - z_m (z): Height, in m
      - wind_kn (F_w): From wind, in kN
      - skew_kn (F_s): From skew, in kN
      - weak_kn (F_p): From weakened piles, in kN
      - design_kn (F_Ed): Design shear, in kN
      - moment_knm (M_Ed): Design moment in plan, in kNm
    - by_section: Cross-sections, with the largest of any floor
      - y_m (y): Position, in m
      - rotation_knm_rad (C): Stiffness against rotation, in kNm/rad
      - share (s): Share of the moment
      - base_share (r): Share of the base shear
      - force_kn (R_Ed): Design force on the wall, in kN
      - moment_knm (M_Ed): Design moment in plan, in kNm
    - patterns: Worst patterns of weakened groups
      - y_from_m (y_1): First cross-section, in m
      - y_to_m (y_2): Last cross-section, in m
      - x_from_m (x_1): First group, in m
      - x_to_m (x_2): Last group, in m
      - force_kn (F_p): Largest force between floor and wall, in kN
      - tilt_mrad (φ): Largest tilt of a wall, in mrad

    Follows: B. Schrooten, Analysing and improving the applicability of Precast Concrete Sandwich
    Panels, TU Delft; EN 1990:2002, Eurocode: Basis of structural design.

    Plots: floors, moment.

    In a cell it is PC_FLOOR_DIAPHRAGM.
    """

@overload
def floor_forces(
    floors: Rows, balancing: str | None = 'linear', moment_knm: Number | None = None
) -> FloorForces: ...
@overload
def floor_forces(
    floors: Rows, balancing: str | Range | None = 'linear', moment_knm: Number | Range | None = None
) -> _FloorForcesResults:
    """What each floor passes to a wall on columns, which take a moment to the piles but no shear.

    The floors take the wall's horizontal load away, and give back its moment as a couple. Schrooten
    balances wind linearly, and skew quasi-linearly: with the top two floors alike.

    Arguments:

    - floors: Floors, lowest first: a table of up to 60 rows.
      - z_m: Height above the piles: 0.5 to 500 m.
      - force_kn: Horizontal load on this cross-section: -1000000 to 1000000 kN.
    - balancing: Pattern of the balancing forces: one of linear, quasi-linear. Default "linear".
    - moment_knm (M): Moment on the piles, if not that of the loads: -1e+08 to 1e+08 kNm. Optional.

    Outputs:

    - balance_kn (F_m): Balancing force, in kN
    - largest_kn (F_max): Largest force between a floor and the wall, in kN
    - moment_knm (M): Moment on the piles, in kNm
    - forces: Forces of the floors on the wall, with the load positive
      - z_m (z): Height, in m
      - factor (a): Factor on F_m
      - shear_kn (F_V): Balances the load, in kN
      - couple_kn (F_M): Gives the moment, in kN
      - total_kn (F): Force on the wall, in kN

    Follows: B. Schrooten, Analysing and improving the applicability of Precast Concrete Sandwich
    Panels, TU Delft.

    Plots: forces.

    In a cell it is PC_FLOOR_FORCES.
    """

@overload
def pile_rotation(
    piles: Rows, reference_kn_m: Number | None = 50000, moment_knm: Number | None = None
) -> PileRotation: ...
@overload
def pile_rotation(
    piles: Rows, reference_kn_m: Number | Range | None = 50000, moment_knm: Number | Range | None = None
) -> _PileRotationResults:
    """Stiffness against rotation of the pile groups under a rigid wall, and the pile forces from a moment.

    Arguments:

    - piles: Pile groups: a table of up to 60 rows.
      - x_m: Position across the building: -1000 to 1000 m.
      - count: Number of piles: a whole number, 1 to 200.
      - k_kn_m: Stiffness of one pile: 500 to 1e+08 kN/m.
      - y_m: Position along the building, one for a wall: -1e+07 to 1e+07 m. Optional.
      - resistance_kn: Design resistance of one pile: 1 to 100000 kN. Optional.
    - reference_kn_m (k_ref): Pile stiffness that counts as 1: 1 to 1e+08 kN/m. Default 50000.
    - moment_knm (M): Moment, pressing down the side of larger x: -1e+08 to 1e+08 kNm. Optional.

    Outputs:

    - rotation_knm_rad (C): Stiffness against rotation, in kNm/rad
    - relative_m2 (I_rel): The same, over the reference stiffness, in m²
    - centre_m (x_c): Centre of stiffness, in m
    - vertical_kn_m (K_v): Vertical stiffness, in kN/m
    - tilt_mrad (φ): Rotation under the moment, in mrad
    - groups: Pile groups under the moment
      - x_m (x): Position, in m
      - arm_m (a): Distance from the centre, in m
      - rotation_knm_rad (C_i): n·k·a², in kNm/rad
      - pile_kn (N_M): Force on one pile, compression positive, in kN

    Follows: B. Schrooten, Analysing and improving the applicability of Precast Concrete Sandwich
    Panels, TU Delft.

    In a cell it is PC_PILE_ROTATION.
    """

@overload
def pile_under_beam(
    k_pile_kn_m: Number, cantilever_mm: Number, beam_width_mm: Number, beam_depth_mm: Number, ec_mpa: Number
) -> PileUnderBeam: ...
@overload
def pile_under_beam(
    k_pile_kn_m: Number | Range, cantilever_mm: Number | Range, beam_width_mm: Number | Range,
    beam_depth_mm: Number | Range, ec_mpa: Number | Range
) -> _PileUnderBeamResults:
    """The stiffness that a wall feels from a pile at the tip of a beam that cantilevers from it.

    Arguments:

    - k_pile_kn_m (k): Stiffness of one pile: 500 to 1e+08 kN/m.
    - cantilever_mm (L): Length of the beam, from wall to pile: 50 to 30000 mm.
    - beam_width_mm (b): Width of the beam: 50 to 20000 mm.
    - beam_depth_mm (h): Depth of the beam: 50 to 20000 mm.
    - ec_mpa (E_c): Modulus of elasticity of the concrete: 1000 to 100000 N/mm².

    Outputs:

    - k_series_kn_m (k_f): Stiffness of pile and beam together, in kN/m
    - k_beam_kn_m (k_b): Stiffness of the beam alone, in kN/m

    Follows: B. Schrooten, Analysing and improving the applicability of Precast Concrete Sandwich
    Panels, TU Delft.

    In a cell it is PC_PILE_UNDER_BEAM.
    """

@overload
def wall_on_piles(
    segments: Rows, piles: Rows, loads: Rows, ec_mpa: Number, target_sag_mm: Number | None = None,
    slope_limit: Number | None = 500, gamma_f: Number | None = 1.35, *,
    annex: Number | Records | Annex | Factors | None = 'EN', consequence_class: Number | None = 'CC2',
    overrides: Rows | str | None = ...
) -> WallOnPiles: ...
@overload
def wall_on_piles(
    segments: Rows, piles: Rows, loads: Rows, ec_mpa: Number | Range,
    target_sag_mm: Number | Range | None = None, slope_limit: Number | Range | None = 500,
    gamma_f: Number | Range | None = 1.35, *, annex: Number | Records | Annex | Factors | Range | None = 'EN',
    consequence_class: Number | Range | None = 'CC2', overrides: Rows | str | None = ...
) -> _WallOnPilesResults:
    """Sag, pile forces and moments of a wall on pile groups, and the numbers of piles that even out the sag.

    Aim all walls at one target, so that the building sags evenly along its length too.

    Arguments:

    - segments: Lengths of wall or beam, end to end: a table of up to 100 rows.
      - start_m: Start: -1000 to 1000 m.
      - end_m: End: -1000 to 1000 m.
      - width_mm: Width of the section: 50 to 50000 mm.
      - depth_mm: Depth, or height of the wall: 50 to 300000 mm.
    - piles: Pile groups: a table of up to 60 rows.
      - x_m: Position across the building: -1000 to 1000 m.
      - count: Number of piles: a whole number, 1 to 200.
      - k_kn_m: Stiffness of one pile: 500 to 1e+08 kN/m.
      - y_m: Position along the building, one for a wall: -1e+07 to 1e+07 m. Optional.
      - resistance_kn: Design resistance of one pile: 1 to 100000 kN. Optional.
    - loads: Service loads, downwards positive: a table of up to 500 rows.
      - x_m: Position, or start of a line load: -1000 to 1000 m.
      - force_kn: Point load: -1000000 to 1000000 kN. Optional.
      - end_m: End of a line load: -1000 to 1000 m. Optional.
      - load_kn_m: Line load: -100000 to 100000 kN/m. Optional.
    - ec_mpa (E_c): Modulus of elasticity of the concrete: 1000 to 100000 N/mm².
    - target_sag_mm (w_t): Sag to aim for, if not the present mean: 0.1 to 500 mm. Optional.
    - slope_limit (n_lim): Slope allowed between groups, as 1 in: 50 to 10000. Default 500.
    - gamma_f (γ_F): Load factor for the check of the piles: 1 to 2. Default the annex's (1.35 as
      recommended).
    - annex: National annex (EN: recommended values): one of EN, NL, or a table such as
      PC_NATIONAL_ANNEX gives. Default "EN". By name only.
    - consequence_class: Consequence class: one of CC1, CC2, CC3. Default "CC2". By name only.
    - overrides: Values that replace the annex's: a table of up to 500 rows. Optional. By name only.
      - parameter: Parameter: one of rule, gamma_g, gamma_g_b, gamma_g_inf, gamma_g_stb, gamma_q,
        gamma_set, psi0, psi1, psi2.
      - value: Your value: -1000 to 1000. Optional.
      - case: Class, use or terrain (blank: all): text of up to 40 characters. Optional.
      - source: Source: text of up to 120 characters. Optional.

    Outputs:

    - difference_mm (Δ_w): Difference in sag between the groups, in mm
    - max_sag_mm (w_max): Largest sag of a group, in mm
    - mean_sag_mm (w_m): Sum of the loads over the stiffness of all piles, in mm
    - even_difference_mm (Δ_even): Difference with the suggested piles, in mm
    - sagging_knm (M_max): Largest sagging moment, in kNm
    - hogging_knm (M_min): Largest hogging moment, in kNm
    - shear_kn (V_max): Largest shear force, in kN
    - groups: Pile groups
      - x_m (x): Position, in m
      - count (n): Piles
      - reaction_kn (R): Reaction, in kN
      - pile_kn (N): Force on one pile, in kN
      - sag_mm (w): Sag, in mm
      - even_count (n_even): Piles for an even sag
      - even_pile_kn (N_even): Force on one of those, in kN
      - even_sag_mm (w_even): Sag with those, in mm
    - diagram: Along the wall
      - x_m (x): Position, in m
      - deflection_mm (w): Sag, in mm
      - shear_kn (V): Shear force, in kN
      - moment_knm (M): Moment, sagging positive, in kNm

    Follows: B. Schrooten, Analysing and improving the applicability of Precast Concrete Sandwich
    Panels, TU Delft; EN 1997-1:2004, Eurocode 7: Geotechnical design.

    Plots: sag, moment.

    In a cell it is PC_WALL_ON_PILES.
    """

@overload
def weakened_piles(
    sections: Rows, piles: Rows, floors: Rows, depth_m: Number, thickness_mm: Number, ec_mpa: Number,
    sag_mm: Number, weak_factor: Number | None = 0.5, under_walls: Flag | None = True
) -> WeakenedPiles: ...
@overload
def weakened_piles(
    sections: Rows, piles: Rows, floors: Rows, depth_m: Number | Range, thickness_mm: Number | Range,
    ec_mpa: Number | Range, sag_mm: Number | Range, weak_factor: Number | Range | None = 0.5,
    under_walls: Flag | Range | None = True
) -> _WeakenedPilesResults:
    """The forces in the floors when some pile groups are softer than designed, for the worst of all patterns.

    A pattern is a rectangle in plan. Of the floors, only the heights are used.

    Arguments:

    - sections: Cross-sections, in order: a table of up to 40 rows.
      - y_m: Position along the building: -1000 to 1000 m.
      - layout: Name of the pile layout: text of up to 40 characters.
      - wall: Stability wall down to the ground: TRUE or FALSE (yes or no). Default FALSE.
    - piles: Pile groups of each layout: a table of up to 400 rows.
      - x_m: Position across the building: -1000 to 1000 m.
      - count: Number of piles: a whole number, 1 to 200.
      - k_kn_m: Stiffness of one pile: 500 to 1e+08 kN/m.
      - y_m: Position along the building, one for a wall: -1e+07 to 1e+07 m. Optional.
      - layout: Name of the pile layout: text of up to 40 characters.
    - floors: Floors, lowest first: a table of up to 60 rows.
      - z_m: Height above the piles: 0.5 to 500 m.
      - wind_kn: Wind on the whole floor: 0 to 1000000 kN. Optional.
      - skew_kn: Skew load on the whole floor: 0 to 1000000 kN. Optional.
    - depth_m (d): Depth of the floor in plan: 1 to 200 m.
    - thickness_mm (t): Thickness of concrete that acts in plane: 20 to 2000 mm.
    - ec_mpa (E_c): Modulus of elasticity of the concrete: 1000 to 100000 N/mm².
    - sag_mm (w_0): Even sag of the piles under permanent load: 0 to 500 mm.
    - weak_factor (f_w): Stiffness left to a weakened group: 0.05 to 1. Default 0.5.
    - under_walls: Also weaken the groups under stability walls: TRUE or FALSE (yes or no). Default
      TRUE.

    Outputs:

    - force_kn (F_p): Largest force between a floor and a wall, in kN
    - shear_kn (V_p): Largest shear force in a floor, in kN
    - moment_knm (M_p): Largest moment in plan, in kNm
    - pattern: Pattern that gives the largest force
    - patterns: Worst patterns of weakened groups
      - y_from_m (y_1): First cross-section, in m
      - y_to_m (y_2): Last cross-section, in m
      - x_from_m (x_1): First group, in m
      - x_to_m (x_2): Last group, in m
      - force_kn (F_p): Largest force between floor and wall, in kN
      - tilt_mrad (φ): Largest tilt of a wall, in mrad
    - forces: Forces on the floors in that pattern
      - z_m (z): Floor, in m
      - y_m (y): Cross-section, in m
      - force_kn (F): Force on the floor, towards larger x, in kN

    Follows: B. Schrooten, Analysing and improving the applicability of Precast Concrete Sandwich
    Panels, TU Delft.

    In a cell it is PC_WEAKENED_PILES.
    """

@overload
def wind_shares(
    sections: Rows, piles: Rows, length_m: Number, height_m: Number, pressure_kpa: Number,
    reference_kn_m: Number | None = 50000, wind_centre_m: Number | None = None
) -> WindShares: ...
@overload
def wind_shares(
    sections: Rows, piles: Rows, length_m: Number | Range, height_m: Number | Range,
    pressure_kpa: Number | Range, reference_kn_m: Number | Range | None = 50000,
    wind_centre_m: Number | Range | None = None
) -> _WindSharesResults:
    """The wind's overturning moment, shared among a rigid building's cross-sections by their piles.

    Arguments:

    - sections: Cross-sections, in order: a table of up to 40 rows.
      - y_m: Position along the building: -1000 to 1000 m.
      - layout: Name of the pile layout: text of up to 40 characters.
      - wall: Stability wall down to the ground: TRUE or FALSE (yes or no). Default FALSE.
    - piles: Pile groups of each layout: a table of up to 400 rows.
      - x_m: Position across the building: -1000 to 1000 m.
      - count: Number of piles: a whole number, 1 to 200.
      - k_kn_m: Stiffness of one pile: 500 to 1e+08 kN/m.
      - y_m: Position along the building, one for a wall: -1e+07 to 1e+07 m. Optional.
      - layout: Name of the pile layout: text of up to 40 characters.
    - length_m (L): Length of the face in the wind: 1 to 2000 m.
    - height_m (H): Height above the piles: 1 to 500 m.
    - pressure_kpa (p): Wind pressure and suction together: 0 to 20 kPa.
    - reference_kn_m (k_ref): Pile stiffness that counts as 1: 1 to 1e+08 kN/m. Default 50000.
    - wind_centre_m (y_w): Position of the wind, if not midway: -1000 to 1000 m. Optional.

    Outputs:

    - shares: Share of each cross-section
      - y_m (y): Position, in m
      - layout: Layout
      - rotation_knm_rad (C): Stiffness against rotation, in kNm/rad
      - relative_m2 (I_rel): Relative stiffness, in m²
      - share (s): Share
      - width_m (b): Width of wind, in m
      - moment_knm (M): Moment on its piles, in kNm
      - pile_kn (N_M): Largest pile force, in kN
    - moment_knm (M): Overturning moment on the building, in kNm
    - tilt_mrad (φ): Rotation at the centre of stiffness, in mrad

    Follows: B. Schrooten, Analysing and improving the applicability of Precast Concrete Sandwich
    Panels, TU Delft.

    In a cell it is PC_WIND_SHARES.
    """
