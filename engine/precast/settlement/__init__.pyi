# Made by `python -m precast_addin.generated`; edit the declarations instead.
# mypy: disable-error-code="overload-overlap, overload-cannot-match"
"""Soil settlement and its interaction with the structure."""

from typing import overload

from precast.calculation import Column, Results
from precast.calculation.accepted import Flag, Number, Range, Records, Rows
from precast.model.building.whole import Building
from precast.model.ground import Ground
from precast.settlement.iteration import SettlementIteration
from precast.settlement.rules import FacadeRule
from precast.settlement.rules import SettlementReserve
from precast.settlement.soil import SoilSettlement
from precast.settlement.soil import SoilStress
from precast.settlement.storey import TowerStorey
from precast.settlement.tower import TowerSettlement

__all__ = [
    "facade_stiffness_rule", "settlement_iteration", "settlement_reserve", "soil_settlement", "soil_stress",
    "tower_settlement", "tower_storey"
]

class _FacadeRuleResults(Results[FacadeRule]):
    estimate_mm: Column
    trend_mm: Column

class _SettlementIterationResults(Results[SettlementIteration]):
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
    alpha: Column

class _SettlementReserveResults(Results[SettlementReserve]):
    unity: Column
    with_settlement: Column

class _SoilSettlementResults(Results[SoilSettlement]):
    settlements: Column
    max_settlement_mm: Column
    differential_mm: Column
    by_layer: Column

class _SoilStressResults(Results[SoilStress]):
    stresses: Column

class _TowerSettlementResults(Results[TowerSettlement]):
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
    load_kn: Column
    piles: Column
    core_settlement_mm: Column
    facade_settlement_mm: Column
    facade_differential_mm: Column
    extra_n_pct: Column
    extra_column_v_kn: Column
    extra_column_m_knm: Column
    extra_floor_m_knm_m: Column
    extra_core_n_kn: Column

class _TowerStoreyResults(Results[TowerStorey]):
    storey: Column
    weight_kn: Column

@overload
def facade_stiffness_rule(
    differential_mm: Number, stiffness_ratio: Number
) -> FacadeRule: ...
@overload
def facade_stiffness_rule(
    differential_mm: Number | Range, stiffness_ratio: Number | Range
) -> _FacadeRuleResults:
    """Differential settlement within a façade that is made stiffer or softer. Fitted to one tower.

    Arguments:

    - differential_mm (δw_f): Differential settlement within the façade: 0 to 10000 mm.
    - stiffness_ratio (λ): Stiffness E·t of a changed façade, over this one's: 0.01 to 100.

    Outputs:

    - estimate_mm (δw_1): Differential settlement of the changed façade, safe side, in mm
    - trend_mm (δw_2): The same, by the trend alone, in mm

    Follows: T. Odijk (2017), Cooltower, Rotterdam: Structural behavior of a high-rise building on
    compressible soil, TU Delft.

    In a cell it is PC_FACADE_STIFFNESS_RULE.
    """

@overload
def settlement_iteration(
    layers: Rows | Ground, supports: Rows, water_level_m: Number, structure: str,
    ei_knm2: Number | None = None, time_days: Number | None = 10000.0,
    gamma_water_kn_m3: Number | None = 9.81, ga_kn: Number | None = None,
    stiffness_kn_m: Number | Range | None = None, stages: Rows | None = ..., loads: Rows | None = ...,
    method: str | None = 'direct', completion_days: Number | None = None, limit_sls: Number | None = 500.0,
    limit_uls: Number | None = 150.0, stress: str | None = 'buisman', surcharge_kpa: Number | None = 0.0,
    n_sign: str | None = 'positive'
) -> SettlementIteration: ...
@overload
def settlement_iteration(
    layers: Ground, supports: Rows | None = ..., water_level_m: Number | None = ...,
    structure: str | None = ..., ei_knm2: Number | None = None, time_days: Number | None = 10000.0,
    gamma_water_kn_m3: Number | None = 9.81, ga_kn: Number | None = None,
    stiffness_kn_m: Number | Range | None = None, stages: Rows | None = ..., loads: Rows | None = ...,
    method: str | None = 'direct', completion_days: Number | None = None, limit_sls: Number | None = 500.0,
    limit_uls: Number | None = 150.0, stress: str | None = 'buisman', surcharge_kpa: Number | None = 0.0,
    n_sign: str | None = 'positive'
) -> SettlementIteration: ...
@overload
def settlement_iteration(
    layers: Rows | Ground, supports: Rows, water_level_m: Number | Range, structure: str | Range,
    ei_knm2: Number | Range | None = None, time_days: Number | Range | None = 10000.0,
    gamma_water_kn_m3: Number | Range | None = 9.81, ga_kn: Number | Range | None = None,
    stiffness_kn_m: Number | Range | None = None, stages: Rows | None = ..., loads: Rows | None = ...,
    method: str | Range | None = 'direct', completion_days: Number | Range | None = None,
    limit_sls: Number | Range | None = 500.0, limit_uls: Number | Range | None = 150.0,
    stress: str | Range | None = 'buisman', surcharge_kpa: Number | Range | None = 0.0,
    n_sign: str | Range | None = 'positive'
) -> _SettlementIterationResults: ...
@overload
def settlement_iteration(
    layers: Ground, supports: Rows | None = ..., water_level_m: Number | Range | None = ...,
    structure: str | Range | None = ..., ei_knm2: Number | Range | None = None,
    time_days: Number | Range | None = 10000.0, gamma_water_kn_m3: Number | Range | None = 9.81,
    ga_kn: Number | Range | None = None, stiffness_kn_m: Number | Range | None = None,
    stages: Rows | None = ..., loads: Rows | None = ..., method: str | Range | None = 'direct',
    completion_days: Number | Range | None = None, limit_sls: Number | Range | None = 500.0,
    limit_uls: Number | Range | None = 150.0, stress: str | Range | None = 'buisman',
    surcharge_kpa: Number | Range | None = 0.0, n_sign: str | Range | None = 'positive'
) -> _SettlementIterationResults:
    """Reactions and settlements with which a structure on pile springs and its soil agree, to 0.01 mm.

    Each support presses on its own rectangle, and settles with the soil below its centre. With a
    matrix, a support's load is its reaction in the model from which the matrix came, on fixed supports.

    Arguments:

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
    - supports: Supports: a table of up to 2500 rows.
      - x_m: Centre, x: -1e+07 to 1e+07 m.
      - y_m: Centre, y: -1e+07 to 1e+07 m.
      - size_x_m: Loaded area, size in x: 0.01 to 1000000 m.
      - size_y_m: Loaded area, size in y: 0.01 to 1000000 m.
      - level_m: Level of the pile tips: -2000 to 5000 m.
      - k_kn_m: Stiffness of its piles; with a count, of one: 1 to 1e+13 kN/m.
      - load_kn: Load from the structure: -1e+08 to 1e+08 kN.
      - name: Name: text of up to 30 characters. Optional.
      - count: Number of piles, each of that stiffness: a whole number, 1 to 10000. Default 1.
    - water_level_m (z_w): Groundwater level: -2000 to 5000 m.
    - structure: Structure on the supports: one of flexible, rigid, beam, matrix.
    - ei_knm2 (EI): Bending stiffness of a beam: 1e-06 to 1e+24 kNm². Optional.
    - time_days (t): Day on which the settlement is wanted: 0.0001 to 1e+07 days. Default 10000.
    - gamma_water_kn_m3 (γ_w): Unit weight of water: 0 to 15 kN/m³. Default 9.81.
    - ga_kn (GA): Shear stiffness of a beam; blank for rigid in shear: 1 to 1e+20 kN. Optional.
    - stiffness_kn_m (K): Stiffness matrix of the structure, without its piles: a matrix of up to 2000
      by 2000 numbers, each -1e+16 to 1e+16 kN/m. Optional.
    - stages: Construction stages: a table of up to 100 rows. Optional.
      - time_days: Start: 0 to 1e+07 days.
      - load_pct: Share of the load added: 0 to 100%.
      - stiffness_pct: Share of the stiffness reached: 0 to 100%. Default 100.
    - loads: Excavation and neighbouring buildings: a table of up to 200 rows. Optional.
      - level_m: Level where it acts: -2000 to 5000 m.
      - pressure_kpa: Pressure; negative to excavate: -100000 to 100000 kPa.
      - x_m: Centre, x: -1e+07 to 1e+07 m. Optional.
      - y_m: Centre, y: -1e+07 to 1e+07 m. Optional.
      - size_x_m: Loaded area, size in x: 0.01 to 1000000 m. Optional.
      - size_y_m: Loaded area, size in y: 0.01 to 1000000 m. Optional.
      - alpha: Shape factor; 1 is even: 0 to 1.5. Default 1.
      - time_days: Start: 0 to 1e+07 days. Default 0.
    - method: Method: one of direct, shape factor. Default "direct".
    - completion_days (t_end): End of construction; if blank, the last stage: 0 to 1e+07 days. Optional.
    - limit_sls (n_SLS): Relative rotation allowed in service, 1 in: 50 to 10000. Default 500.
    - limit_uls (n_ULS): Relative rotation at the ultimate limit, 1 in: 20 to 10000. Default 150.
    - stress: Stress distribution: one of buisman, boussinesq. Default "buisman".
    - surcharge_kpa (q_0): Surcharge that has long been there: 0 to 100000 kPa. Default 0.
    - n_sign: Sign of compression in the table of extra forces: one of positive, negative. Default
      "positive".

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
    - alpha (α): Shape factor, by least squares

    Follows: T. Odijk (2017), Cooltower, Rotterdam: Structural behavior of a high-rise building on
    compressible soil, TU Delft; EN 1997-1:2004, Eurocode 7: Geotechnical design.

    Plots: profile, reactions, time, convergence, contours.

    In a cell it is PC_SETTLEMENT_ITERATION.
    """

@overload
def settlement_reserve(
    column_unity: Number, extra_n_pct: Number | None = 15.0
) -> SettlementReserve: ...
@overload
def settlement_reserve(
    column_unity: Number | Range, extra_n_pct: Number | Range | None = 15.0
) -> _SettlementReserveResults:
    """Whether a column, designed without settlement, stays below a unity of 0.85. Fitted to one tower.

    Arguments:

    - column_unity (UC_0): Unity of a façade column, without settlement: 0 to 100.
    - extra_n_pct (p_N): Extra compression from settlement: -100 to 1000%. Default 15.

    Outputs:

    - unity (UC): Unity against the rule's limit of 0.85
    - with_settlement (UC_1): The column's unity with its extra compression

    Follows: T. Odijk (2017), Cooltower, Rotterdam: Structural behavior of a high-rise building on
    compressible soil, TU Delft.

    In a cell it is PC_SETTLEMENT_RESERVE.
    """

@overload
def soil_settlement(
    layers: Rows | Ground, loads: Rows, points: Rows, water_level_m: Number,
    times_days: Number | Range | None = ..., stress: str | None = 'buisman',
    gamma_water_kn_m3: Number | None = 9.81, surcharge_kpa: Number | None = 0.0
) -> SoilSettlement: ...
@overload
def soil_settlement(
    layers: Ground, loads: Rows | None = ..., points: Rows | None = ..., water_level_m: Number | None = ...,
    times_days: Number | Range | None = ..., stress: str | None = 'buisman',
    gamma_water_kn_m3: Number | None = 9.81, surcharge_kpa: Number | None = 0.0
) -> SoilSettlement: ...
@overload
def soil_settlement(
    layers: Rows | Ground, loads: Rows, points: Rows, water_level_m: Number | Range,
    times_days: Number | Range | None = ..., stress: str | Range | None = 'buisman',
    gamma_water_kn_m3: Number | Range | None = 9.81, surcharge_kpa: Number | Range | None = 0.0
) -> _SoilSettlementResults: ...
@overload
def soil_settlement(
    layers: Ground, loads: Rows | None = ..., points: Rows | None = ...,
    water_level_m: Number | Range | None = ..., times_days: Number | Range | None = ...,
    stress: str | Range | None = 'buisman', gamma_water_kn_m3: Number | Range | None = 9.81,
    surcharge_kpa: Number | Range | None = 0.0
) -> _SoilSettlementResults:
    """Settlement of layered soil under block loads in stages, by Koppejan with Terzaghi's consolidation.

    Settlement is positive downwards. A point with a level gets the compression of the soil below it.

    Arguments:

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
    - loads: Block loads; one with no size is infinite: a table of up to 5000 rows.
      - level_m: Level where it acts: -2000 to 5000 m.
      - pressure_kpa: Pressure; negative to excavate: -100000 to 100000 kPa.
      - x_m: Centre, x: -1e+07 to 1e+07 m. Optional.
      - y_m: Centre, y: -1e+07 to 1e+07 m. Optional.
      - size_x_m: Loaded area, size in x: 0.01 to 1000000 m. Optional.
      - size_y_m: Loaded area, size in y: 0.01 to 1000000 m. Optional.
      - alpha: Shape factor; 1 is even: 0 to 1.5. Default 1.
      - time_days: Start: 0 to 1e+07 days. Default 0.
    - points: Points in plan: a table of up to 10000 rows.
      - x_m: Centre, x: -1e+07 to 1e+07 m.
      - y_m: Centre, y: -1e+07 to 1e+07 m.
      - level_m: Level; blank for the surface: -2000 to 5000 m. Optional.
    - water_level_m (z_w): Groundwater level: -2000 to 5000 m.
    - times_days (t): Days on which it is wanted: one or more numbers (1000 at most), each 0 to 1e+07
      days. Default 10000.
    - stress: Stress distribution: one of buisman, boussinesq. Default "buisman".
    - gamma_water_kn_m3 (γ_w): Unit weight of water: 0 to 15 kN/m³. Default 9.81.
    - surcharge_kpa (q_0): Surcharge that has long been there: 0 to 100000 kPa. Default 0.

    Outputs:

    - settlements: Settlement, point by point and then by time
      - x_m (x): x, in m
      - y_m (y): y, in m
      - time_days (t): Time, in days
      - settlement_mm (s): Settlement, in mm
    - max_settlement_mm (s_max): Largest settlement at the latest time, in mm
    - differential_mm (δs): Largest less smallest, at the latest time, in mm
    - by_layer: Layers below the point that settles most; stresses at mid-depth
      - top_m (z_top): Top, in m
      - bottom_m (z_bot): Bottom, in m
      - initial_kpa (σ′_0): Initial stress, in kPa
      - preload_kpa (σ′_p): Preload, in kPa
      - increase_kpa (Δσ): Increase, in kPa
      - primary_mm (s_p): Primary settlement, in mm
      - creep_mm (s_s): Creep, in mm
      - settlement_mm (s): Settlement, in mm

    Follows: T. Odijk (2017), Cooltower, Rotterdam: Structural behavior of a high-rise building on
    compressible soil, TU Delft.

    Plots: time.

    In a cell it is PC_SOIL_SETTLEMENT.
    """

@overload
def soil_stress(
    loads: Rows, points: Rows, stress: str | None = 'buisman'
) -> SoilStress: ...
@overload
def soil_stress(
    loads: Rows, points: Rows, stress: str | Range | None = 'buisman'
) -> _SoilStressResults:
    """Increase of the vertical stress at points in the soil, under all the block loads together.

    A load acts on a half-space from its own level down.

    Arguments:

    - loads: Block loads; one with no size is infinite: a table of up to 5000 rows.
      - level_m: Level where it acts: -2000 to 5000 m.
      - pressure_kpa: Pressure; negative to excavate: -100000 to 100000 kPa.
      - x_m: Centre, x: -1e+07 to 1e+07 m. Optional.
      - y_m: Centre, y: -1e+07 to 1e+07 m. Optional.
      - size_x_m: Loaded area, size in x: 0.01 to 1000000 m. Optional.
      - size_y_m: Loaded area, size in y: 0.01 to 1000000 m. Optional.
      - alpha: Shape factor; 1 is even: 0 to 1.5. Default 1.
      - time_days: Start: 0 to 1e+07 days. Default 0.
    - points: Points in the soil: a table of up to 10000 rows.
      - x_m: Centre, x: -1e+07 to 1e+07 m.
      - y_m: Centre, y: -1e+07 to 1e+07 m.
      - level_m: Level: -2000 to 5000 m.
    - stress: Stress distribution: one of buisman, boussinesq. Default "buisman".

    Outputs:

    - stresses: Increase of the vertical stress
      - x_m (x): x, in m
      - y_m (y): y, in m
      - level_m (z): Level, in m
      - stress_kpa (Δσ): Increase of stress, in kPa

    Follows: T. Odijk (2017), Cooltower, Rotterdam: Structural behavior of a high-rise building on
    compressible soil, TU Delft.

    In a cell it is PC_SOIL_STRESS.
    """

@overload
def tower_settlement(
    layers: Rows | Ground, water_level_m: Number, storey: Rows, storeys: Number | Building, level_m: Number,
    k_pile_kn_m: Number, core_pile_kn: Number | None = 2500.0, facade_pile_kn: Number | None = 2500.0,
    floors: str | None = 'hinged', facade_spread_m: Number | None = 5.0, core_spread_m: Number | None = 7.0,
    loads: Rows | None = ..., start_days: Number | None = 0.0, storey_days: Number | None = 7.0,
    finishing_days: Number | None = 196.0, time_days: Number | None = 10000.0,
    stage_storeys: Number | None = 7, limit_sls: Number | None = 500.0, limit_uls: Number | None = 150.0,
    core_piles: Number | None = None, facade_piles: Number | None = None, stress: str | None = 'buisman',
    n_sign: str | None = 'positive', *, gamma_water_kn_m3: Number | None = 9.81,
    surcharge_kpa: Number | None = 0.0
) -> TowerSettlement: ...
@overload
def tower_settlement(
    layers: Ground, water_level_m: Number | None = ..., storey: Rows | None = ...,
    storeys: Number | Building | None = ..., level_m: Number | None = ..., k_pile_kn_m: Number | None = ...,
    core_pile_kn: Number | None = 2500.0, facade_pile_kn: Number | None = 2500.0,
    floors: str | None = 'hinged', facade_spread_m: Number | None = 5.0, core_spread_m: Number | None = 7.0,
    loads: Rows | None = ..., start_days: Number | None = 0.0, storey_days: Number | None = 7.0,
    finishing_days: Number | None = 196.0, time_days: Number | None = 10000.0,
    stage_storeys: Number | None = 7, limit_sls: Number | None = 500.0, limit_uls: Number | None = 150.0,
    core_piles: Number | None = None, facade_piles: Number | None = None, stress: str | None = 'buisman',
    n_sign: str | None = 'positive', *, gamma_water_kn_m3: Number | None = 9.81,
    surcharge_kpa: Number | None = 0.0
) -> TowerSettlement: ...
@overload
def tower_settlement(
    layers: Rows | Ground, water_level_m: Number, storey: Rows, storeys: Building,
    level_m: Number | None = ..., k_pile_kn_m: Number | None = ..., core_pile_kn: Number | None = 2500.0,
    facade_pile_kn: Number | None = 2500.0, floors: str | None = 'hinged',
    facade_spread_m: Number | None = 5.0, core_spread_m: Number | None = 7.0, loads: Rows | None = ...,
    start_days: Number | None = 0.0, storey_days: Number | None = 7.0, finishing_days: Number | None = 196.0,
    time_days: Number | None = 10000.0, stage_storeys: Number | None = 7, limit_sls: Number | None = 500.0,
    limit_uls: Number | None = 150.0, core_piles: Number | None = None, facade_piles: Number | None = None,
    stress: str | None = 'buisman', n_sign: str | None = 'positive', *,
    gamma_water_kn_m3: Number | None = 9.81, surcharge_kpa: Number | None = 0.0
) -> TowerSettlement: ...
@overload
def tower_settlement(
    layers: Rows | Ground | None = ..., water_level_m: Number | None = ..., storey: Rows | None = ..., *,
    storeys: Building, level_m: Number | None = ..., k_pile_kn_m: Number | None = ...,
    core_pile_kn: Number | None = 2500.0, facade_pile_kn: Number | None = 2500.0,
    floors: str | None = 'hinged', facade_spread_m: Number | None = 5.0, core_spread_m: Number | None = 7.0,
    loads: Rows | None = ..., start_days: Number | None = 0.0, storey_days: Number | None = 7.0,
    finishing_days: Number | None = 196.0, time_days: Number | None = 10000.0,
    stage_storeys: Number | None = 7, limit_sls: Number | None = 500.0, limit_uls: Number | None = 150.0,
    core_piles: Number | None = None, facade_piles: Number | None = None, stress: str | None = 'buisman',
    n_sign: str | None = 'positive', gamma_water_kn_m3: Number | None = 9.81,
    surcharge_kpa: Number | None = 0.0
) -> TowerSettlement: ...
@overload
def tower_settlement(
    layers: Rows | Ground, water_level_m: Number | Range, storey: Rows, storeys: Number | Building | Range,
    level_m: Number | Range, k_pile_kn_m: Number | Range, core_pile_kn: Number | Range | None = 2500.0,
    facade_pile_kn: Number | Range | None = 2500.0, floors: str | Range | None = 'hinged',
    facade_spread_m: Number | Range | None = 5.0, core_spread_m: Number | Range | None = 7.0,
    loads: Rows | None = ..., start_days: Number | Range | None = 0.0,
    storey_days: Number | Range | None = 7.0, finishing_days: Number | Range | None = 196.0,
    time_days: Number | Range | None = 10000.0, stage_storeys: Number | Range | None = 7,
    limit_sls: Number | Range | None = 500.0, limit_uls: Number | Range | None = 150.0,
    core_piles: Number | Range | None = None, facade_piles: Number | Range | None = None,
    stress: str | Range | None = 'buisman', n_sign: str | Range | None = 'positive', *,
    gamma_water_kn_m3: Number | Range | None = 9.81, surcharge_kpa: Number | Range | None = 0.0
) -> _TowerSettlementResults: ...
@overload
def tower_settlement(
    layers: Ground, water_level_m: Number | Range | None = ..., storey: Rows | None = ...,
    storeys: Number | Building | Range | None = ..., level_m: Number | Range | None = ...,
    k_pile_kn_m: Number | Range | None = ..., core_pile_kn: Number | Range | None = 2500.0,
    facade_pile_kn: Number | Range | None = 2500.0, floors: str | Range | None = 'hinged',
    facade_spread_m: Number | Range | None = 5.0, core_spread_m: Number | Range | None = 7.0,
    loads: Rows | None = ..., start_days: Number | Range | None = 0.0,
    storey_days: Number | Range | None = 7.0, finishing_days: Number | Range | None = 196.0,
    time_days: Number | Range | None = 10000.0, stage_storeys: Number | Range | None = 7,
    limit_sls: Number | Range | None = 500.0, limit_uls: Number | Range | None = 150.0,
    core_piles: Number | Range | None = None, facade_piles: Number | Range | None = None,
    stress: str | Range | None = 'buisman', n_sign: str | Range | None = 'positive', *,
    gamma_water_kn_m3: Number | Range | None = 9.81, surcharge_kpa: Number | Range | None = 0.0
) -> _TowerSettlementResults: ...
@overload
def tower_settlement(
    layers: Rows | Ground, water_level_m: Number | Range, storey: Rows, storeys: Building,
    level_m: Number | Range | None = ..., k_pile_kn_m: Number | Range | None = ...,
    core_pile_kn: Number | Range | None = 2500.0, facade_pile_kn: Number | Range | None = 2500.0,
    floors: str | Range | None = 'hinged', facade_spread_m: Number | Range | None = 5.0,
    core_spread_m: Number | Range | None = 7.0, loads: Rows | None = ...,
    start_days: Number | Range | None = 0.0, storey_days: Number | Range | None = 7.0,
    finishing_days: Number | Range | None = 196.0, time_days: Number | Range | None = 10000.0,
    stage_storeys: Number | Range | None = 7, limit_sls: Number | Range | None = 500.0,
    limit_uls: Number | Range | None = 150.0, core_piles: Number | Range | None = None,
    facade_piles: Number | Range | None = None, stress: str | Range | None = 'buisman',
    n_sign: str | Range | None = 'positive', *, gamma_water_kn_m3: Number | Range | None = 9.81,
    surcharge_kpa: Number | Range | None = 0.0
) -> _TowerSettlementResults: ...
@overload
def tower_settlement(
    layers: Rows | Ground | None = ..., water_level_m: Number | Range | None = ..., storey: Rows | None = ...,
    *, storeys: Building, level_m: Number | Range | None = ..., k_pile_kn_m: Number | Range | None = ...,
    core_pile_kn: Number | Range | None = 2500.0, facade_pile_kn: Number | Range | None = 2500.0,
    floors: str | Range | None = 'hinged', facade_spread_m: Number | Range | None = 5.0,
    core_spread_m: Number | Range | None = 7.0, loads: Rows | None = ...,
    start_days: Number | Range | None = 0.0, storey_days: Number | Range | None = 7.0,
    finishing_days: Number | Range | None = 196.0, time_days: Number | Range | None = 10000.0,
    stage_storeys: Number | Range | None = 7, limit_sls: Number | Range | None = 500.0,
    limit_uls: Number | Range | None = 150.0, core_piles: Number | Range | None = None,
    facade_piles: Number | Range | None = None, stress: str | Range | None = 'buisman',
    n_sign: str | Range | None = 'positive', gamma_water_kn_m3: Number | Range | None = 9.81,
    surcharge_kpa: Number | Range | None = 0.0
) -> _TowerSettlementResults:
    """Settlement of a core and a façade tube joined by floors, and the forces that it causes.

    Each storey loads the soil, and stiffens the tower, from the stage in which it is built. The variable
    load comes at the end of construction. The numbers of piles follow from the load, unless they are given.

    Arguments:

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
    - water_level_m (z_w): Groundwater level: -2000 to 5000 m.
    - storey: Typical storey, as PC_TOWER_STOREY gives it: a table of up to 1 rows.
      - storey_height_m: Storey height: 2 to 10 m.
      - width_m: Plan size in x, between the façades' axes: 6 to 120 m.
      - depth_m: Plan size in y: 6 to 120 m.
      - core_width_m: Core size in x: 2 to 60 m.
      - core_depth_m: Core size in y: 2 to 60 m.
      - floor_kpa: Permanent floor load, with the floor's own weight: 0.5 to 50 kPa.
      - live_kpa: Lasting part of the variable floor load: 0 to 50 kPa.
      - ec_mpa: Modulus of the concrete, allowing for cracks: 1000 to 70000 N/mm².
      - core_mm: Thickness of the core's walls: 100 to 2000 mm.
      - facade_mm: Thickness of the façade: 100 to 2000 mm.
      - floor_mm: Thickness of the floors: 50 to 1500 mm.
      - bay_m: Distance between the façade's columns: 1 to 15 m.
      - column_mm: Width of a column in the façade: 100 to 15000 mm.
      - lintel_mm: Depth of a lintel in the façade: 100 to 10000 mm.
      - core_weight_kn: Weight of the core: 0 to 1000000 kN.
      - facade_weight_kn: Weight of the façade: 0 to 1000000 kN.
    - storeys (n): Number of storeys: a whole number, 1 to 200.
    - level_m (z_p): Level of the pile tips: -2000 to 5000 m.
    - k_pile_kn_m (k_p): Stiffness of one pile: 1000 to 1e+08 kN/m.
    - core_pile_kn (F_pc): Service load on a pile of the core: 50 to 50000 kN. Default 2500.
    - facade_pile_kn (F_pf): Service load on a pile of the façade: 50 to 50000 kN. Default 2500.
    - floors: Ends of the floors: one of hinged, clamped, clamped at facade. Default "hinged".
    - facade_spread_m (a_f): Width loaded below the façade, at the tips: 0.5 to 30 m. Default 5.
    - core_spread_m (a_c): What the core's loaded area adds to its sizes: 0 to 30 m. Default 7.
    - loads: Excavation and neighbouring buildings: a table of up to 200 rows. Optional.
      - level_m: Level where it acts: -2000 to 5000 m.
      - pressure_kpa: Pressure; negative to excavate: -100000 to 100000 kPa.
      - x_m: Centre, x: -1e+07 to 1e+07 m. Optional.
      - y_m: Centre, y: -1e+07 to 1e+07 m. Optional.
      - size_x_m: Loaded area, size in x: 0.01 to 1000000 m. Optional.
      - size_y_m: Loaded area, size in y: 0.01 to 1000000 m. Optional.
      - alpha: Shape factor; 1 is even: 0 to 1.5. Default 1.
      - time_days: Start: 0 to 1e+07 days. Default 0.
    - start_days (t_0): Day on which building starts: 0 to 1e+07 days. Default 0.
    - storey_days (t_s): Time to build a storey: 0.1 to 365 days. Default 7.
    - finishing_days (t_fin): Time from the last storey to use: 0 to 3650 days. Default 196.
    - time_days (t): Day on which the settlement is wanted: 0.0001 to 1e+07 days. Default 10000.
    - stage_storeys (n_s): Storeys in a construction stage: a whole number, 1 to 200. Default 7.
    - limit_sls (n_SLS): Relative rotation allowed in service, 1 in: 50 to 10000. Default 500.
    - limit_uls (n_ULS): Relative rotation at the ultimate limit, 1 in: 20 to 10000. Default 150.
    - core_piles (n_c): Or the number of piles below the core: a whole number, 1 to 10000. Optional.
    - facade_piles (n_f): Or the number of piles below the façade: a whole number, 4 to 10000. Optional.
    - stress: Stress distribution: one of buisman, boussinesq. Default "buisman".
    - n_sign: Sign of compression in the table of extra forces: one of positive, negative. Default
      "positive".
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
    - load_kn (ΣF): Load on the piles, permanent and lasting, in kN
    - piles (n_p): Number of piles
    - core_settlement_mm (w_c): Mean settlement of the core, in mm
    - facade_settlement_mm (w_f): Mean settlement of the façade, in mm
    - facade_differential_mm (δw_f): Differential settlement within the façade, in mm
    - extra_n_pct (ΔN/N): Largest extra compression, as a share of the column's load, in %
    - extra_column_v_kn (ΔV_c): Largest extra shear in a column, in kN
    - extra_column_m_knm (ΔM_c): Largest extra moment in a column, in kNm
    - extra_floor_m_knm_m (Δm): Largest extra moment in a floor, in kNm/m
    - extra_core_n_kn (ΔN_c): Extra compression in the core, in kN

    Follows: T. Odijk (2017), Cooltower, Rotterdam: Structural behavior of a high-rise building on
    compressible soil, TU Delft; EN 1997-1:2004, Eurocode 7: Geotechnical design.

    Plots: profile, reactions, time, convergence, contours.

    In a cell it is PC_TOWER_SETTLEMENT.
    """

@overload
def tower_storey(
    storey_height_m: Number, width_m: Number, depth_m: Number, core_width_m: Number, core_depth_m: Number,
    floor_kpa: Number, live_kpa: Number, ec_mpa: Number | None = 24000.0, core_mm: Number | None = 300.0,
    facade_mm: Number | None = 300.0, floor_mm: Number | None = 260.0, bay_m: Number | None = 2.6,
    column_mm: Number | None = 600.0, lintel_mm: Number | None = 600.0, cladding_kpa: Number | None = 1.0
) -> TowerStorey: ...
@overload
def tower_storey(
    storey_height_m: Number | Range, width_m: Number | Range, depth_m: Number | Range,
    core_width_m: Number | Range, core_depth_m: Number | Range, floor_kpa: Number | Range,
    live_kpa: Number | Range, ec_mpa: Number | Range | None = 24000.0, core_mm: Number | Range | None = 300.0,
    facade_mm: Number | Range | None = 300.0, floor_mm: Number | Range | None = 260.0,
    bay_m: Number | Range | None = 2.6, column_mm: Number | Range | None = 600.0,
    lintel_mm: Number | Range | None = 600.0, cladding_kpa: Number | Range | None = 1.0
) -> _TowerStoreyResults:
    """One storey of a core within a façade tube, with its weight, as a row for PC_TOWER_SETTLEMENT.

    The core is a closed box at the centre, and the façade a frame of columns and lintels.

    Arguments:

    - storey_height_m (h): Storey height: 2 to 10 m.
    - width_m (B): Plan size in x, between the façades' axes: 6 to 120 m.
    - depth_m (D): Plan size in y: 6 to 120 m.
    - core_width_m (B_c): Core size in x: 2 to 60 m.
    - core_depth_m (D_c): Core size in y: 2 to 60 m.
    - floor_kpa (g): Permanent floor load, with the floor's own weight: 0.5 to 50 kPa.
    - live_kpa (q): Lasting part of the variable floor load: 0 to 50 kPa.
    - ec_mpa (E): Modulus of the concrete, allowing for cracks: 1000 to 70000 N/mm². Default 24000.
    - core_mm (t_c): Thickness of the core's walls: 100 to 2000 mm. Default 300.
    - facade_mm (t_f): Thickness of the façade: 100 to 2000 mm. Default 300.
    - floor_mm (t_fl): Thickness of the floors: 50 to 1500 mm. Default 260.
    - bay_m (b): Distance between the façade's columns: 1 to 15 m. Default 2.6.
    - column_mm (b_c): Width of a column in the façade: 100 to 15000 mm. Default 600.
    - lintel_mm (h_l): Depth of a lintel in the façade: 100 to 10000 mm. Default 600.
    - cladding_kpa (g_f): Cladding and glazing: 0 to 20 kPa. Default 1.

    Outputs:

    - storey: Typical storey
      - storey_height_m (h): Storey height, in m
      - width_m (B): Plan size in x, between the façades' axes, in m
      - depth_m (D): Plan size in y, in m
      - core_width_m (B_c): Core size in x, in m
      - core_depth_m (D_c): Core size in y, in m
      - floor_kpa (g): Permanent floor load, with the floor's own weight, in kPa
      - live_kpa (q): Lasting part of the variable floor load, in kPa
      - ec_mpa (E): Modulus of the concrete, allowing for cracks, in N/mm²
      - core_mm (t_c): Thickness of the core's walls, in mm
      - facade_mm (t_f): Thickness of the façade, in mm
      - floor_mm (t_fl): Thickness of the floors, in mm
      - bay_m (b): Distance between the façade's columns, in m
      - column_mm (b_c): Width of a column in the façade, in mm
      - lintel_mm (h_l): Depth of a lintel in the façade, in mm
      - core_weight_kn (G_c): Weight of the core, in kN
      - facade_weight_kn (G_f): Weight of the façade, in kN
    - weight_kn (G): Permanent load of a storey, in kN

    Follows: T. Odijk (2017), Cooltower, Rotterdam: Structural behavior of a high-rise building on
    compressible soil, TU Delft.

    In a cell it is PC_TOWER_STOREY.
    """
