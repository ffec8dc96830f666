# Made by `python -m precast_addin.generated`; edit the declarations instead.
# mypy: disable-error-code="overload-overlap, overload-cannot-match"
"""Wind, gravity loads, imperfections and combinations."""

from typing import overload

from precast.calculation import Column, Results
from precast.calculation.accepted import Flag, Number, Range, Records, Rows
from precast.actions.combinations import CombinedEffect
from precast.actions.combinations import LoadCombinations
from precast.actions.gravity import Takedown
from precast.actions.imperfections import Inclination
from precast.actions.imperfections import NotionalLoads
from precast.actions.takedown import TowerTakedown
from precast.actions.wind_coefficient import ForceCoefficient
from precast.actions.wind_loads import WindBuilding
from precast.actions.wind_loads import WindFloors
from precast.actions.wind_pressure import PeakPressure
from precast.actions.wind_response import Acceleration
from precast.actions.wind_response import StructuralFactor
from precast.model.annex import Annex
from precast.model.building.whole import Building
from precast.model.factors import Factors

__all__ = [
    "combine", "imperfection", "load_combinations", "load_takedown", "notional_loads", "tower_imperfection",
    "tower_takedown", "wind_acceleration", "wind_building", "wind_cf", "wind_cscd", "wind_floors", "wind_qp"
]

class _CombinedEffectResults(Results[CombinedEffect]):
    design_max: Column
    design_min: Column
    characteristic: Column
    frequent: Column
    quasi_permanent: Column
    extremes: Column

class _InclinationResults(Results[Inclination]):
    theta_i: Column
    eccentricity_mm: Column
    unbraced_kn: Column
    braced_kn: Column

class _LoadCombinationsResults(Results[LoadCombinations]):
    combinations: Column
    factors: Column
    count: Column

class _TakedownResults(Results[Takedown]):
    n_ed_kn: Column
    permanent_kn: Column
    imposed_kn: Column
    imposed_full_kn: Column
    n_min_kn: Column
    characteristic_kn: Column
    frequent_kn: Column
    quasi_permanent_kn: Column
    mass_kg_m: Column
    weight_kn_m: Column
    storey_weight_kn: Column
    floors: Column

class _NotionalLoadsResults(Results[NotionalLoads]):
    floors: Column
    theta_i: Column
    base_shear_kn: Column
    base_moment_knm: Column
    load_kn_m: Column

class _TowerTakedownResults(Results[TowerTakedown]):
    n_ed_kn: Column
    permanent_kn: Column
    imposed_kn: Column
    imposed_full_kn: Column
    n_min_kn: Column
    characteristic_kn: Column
    frequent_kn: Column
    quasi_permanent_kn: Column
    mass_kg_m: Column
    weight_kn_m: Column
    storey_weight_kn: Column
    floors: Column
    pressure_kpa: Column
    wall_stress_mpa: Column

class _AccelerationResults(Results[Acceleration]):
    peak_m_s2: Column
    rms_m_s2: Column
    peak_factor: Column
    frequency_hz: Column

class _WindBuildingResults(Results[WindBuilding]):
    floors: Column
    height_m: Column
    cf_x: Column
    cscd_x: Column
    shear_x_kn: Column
    moment_x_knm: Column
    torsion_x_knm: Column
    load_x_kn_m: Column
    face_x_m: Column
    cf_y: Column
    cscd_y: Column
    shear_y_kn: Column
    moment_y_knm: Column
    torsion_y_knm: Column
    load_y_kn_m: Column
    face_y_m: Column

class _ForceCoefficientResults(Results[ForceCoefficient]):
    cf: Column

class _StructuralFactorResults(Results[StructuralFactor]):
    cscd: Column
    peak_factor: Column
    background: Column
    resonance: Column
    frequency_hz: Column

class _WindFloorsResults(Results[WindFloors]):
    floors: Column
    base_moment_knm: Column
    base_shear_kn: Column
    base_torsion_knm: Column
    load_kn_m: Column
    floor_force_kn: Column
    qp_top_kpa: Column
    cf: Column
    cscd: Column
    height_m: Column

class _PeakPressureResults(Results[PeakPressure]):
    qp_kpa: Column
    vm_m_s: Column
    turbulence: Column
    vb_m_s: Column

@overload
def combine(
    load_cases: Rows, annex: Number | Records | Annex | Factors, consequence_class: Number | None = 'CC2',
    rule: str | None = None, overrides: Rows | str | None = ...
) -> CombinedEffect: ...
@overload
def combine(
    load_cases: Rows, annex: Factors, consequence_class: Number | None = 'CC2', rule: str | None = None,
    overrides: Rows | str | None = ...
) -> CombinedEffect: ...
@overload
def combine(
    load_cases: Rows | None = ..., *, annex: Factors, consequence_class: Number | None = 'CC2',
    rule: str | None = None, overrides: Rows | str | None = ...
) -> CombinedEffect: ...
@overload
def combine(
    load_cases: Rows, annex: Number | Records | Annex | Factors | Range,
    consequence_class: Number | Range | None = 'CC2', rule: str | Range | None = None,
    overrides: Rows | str | None = ...
) -> _CombinedEffectResults: ...
@overload
def combine(
    load_cases: Rows, annex: Factors, consequence_class: Number | Range | None = 'CC2',
    rule: str | Range | None = None, overrides: Rows | str | None = ...
) -> _CombinedEffectResults: ...
@overload
def combine(
    load_cases: Rows | None = ..., *, annex: Factors, consequence_class: Number | Range | None = 'CC2',
    rule: str | Range | None = None, overrides: Rows | str | None = ...
) -> _CombinedEffectResults:
    """The highest and lowest value of one effect, in the ultimate and the serviceability combinations.

    Arguments:

    - load_cases: Load cases with their effects: a table of up to 60 rows.
      - load_case: Name: text of up to 60 characters.
      - kind: Kind of load: one of permanent, dwelling, office, assembly, shop, storage, parking,
        traffic, roof, snow, wind, temperature, settlement, unused.
      - reversible: Also acts the other way: TRUE or FALSE (yes or no). Default FALSE.
      - group: Group: one at a time: text of up to 200 characters. Optional.
      - source: Source: these act as one: text of up to 200 characters. Optional.
      - psi0: ψ0, if not the annex's: 0 to 1. Optional.
      - psi1: ψ1, if not the annex's: 0 to 1. Optional.
      - psi2: ψ2, if not the annex's: 0 to 1. Optional.
      - effect: Characteristic effect, in any one unit: -1e+12 to 1e+12.
    - annex: National annex (EN: recommended values): one of EN, NL, or a table such as
      PC_NATIONAL_ANNEX gives.
    - consequence_class: Consequence class: one of CC1, CC2, CC3. Default "CC2".
    - rule: Equations, if not the annex's choice: one of 6.10, 6.10a+b. Optional.
    - overrides: Values that replace the annex's: a table of up to 500 rows. Optional.
      - parameter: Parameter: one of rule, gamma_g, gamma_g_b, gamma_g_inf, gamma_g_stb, gamma_q,
        gamma_set, psi0, psi1, psi2.
      - value: Your value: -1000 to 1000. Optional.
      - case: Class, use or terrain (blank: all): text of up to 40 characters. Optional.
      - source: Source: text of up to 120 characters. Optional.

    Outputs:

    - design_max (E_d,max): Highest design value
    - design_min (E_d,min): Lowest design value
    - characteristic (E_char): Characteristic value of the largest size
    - frequent (E_freq): Frequent value of the largest size
    - quasi_permanent (E_qp): Quasi-permanent value of the largest size
    - extremes: Extremes by equation
      - equation: Equation
      - highest (E_max): Highest
      - highest_from: Combination
      - lowest (E_min): Lowest
      - lowest_from: Combination

    Follows: EN 1990:2002, Eurocode: Basis of structural design; T. Odijk (2017), Cooltower, Rotterdam:
    Structural behavior of a high-rise building on compressible soil, TU Delft.

    In a cell it is PC_COMBINE.
    """

@overload
def imperfection(
    length_m: Number, annex: Number | Records | Annex | Factors, members: Number | None = 1,
    n_kn: Number | None = 0, l0_m: Number | None = None, theta_0: Number | None = None, *,
    overrides: Rows | str | None = ...
) -> Inclination: ...
@overload
def imperfection(
    length_m: Number, annex: Factors, members: Number | None = 1, n_kn: Number | None = 0,
    l0_m: Number | None = None, theta_0: Number | None = None, *, overrides: Rows | str | None = ...
) -> Inclination: ...
@overload
def imperfection(
    length_m: Number | None = ..., *, annex: Factors, members: Number | None = 1, n_kn: Number | None = 0,
    l0_m: Number | None = None, theta_0: Number | None = None, overrides: Rows | str | None = ...
) -> Inclination: ...
@overload
def imperfection(
    length_m: Number | Range, annex: Number | Records | Annex | Factors | Range,
    members: Number | Range | None = 1, n_kn: Number | Range | None = 0, l0_m: Number | Range | None = None,
    theta_0: Number | Range | None = None, *, overrides: Rows | str | None = ...
) -> _InclinationResults: ...
@overload
def imperfection(
    length_m: Number | Range, annex: Factors, members: Number | Range | None = 1,
    n_kn: Number | Range | None = 0, l0_m: Number | Range | None = None,
    theta_0: Number | Range | None = None, *, overrides: Rows | str | None = ...
) -> _InclinationResults: ...
@overload
def imperfection(
    length_m: Number | Range | None = ..., *, annex: Factors, members: Number | Range | None = 1,
    n_kn: Number | Range | None = 0, l0_m: Number | Range | None = None,
    theta_0: Number | Range | None = None, overrides: Rows | str | None = ...
) -> _InclinationResults:
    """Inclination from geometric imperfections, and the eccentricity or force that stands for it.

    Arguments:

    - length_m (l): Length of the member, or height of the building: 0.5 to 1000 m.
    - annex: National annex (EN: recommended values): one of EN, NL, or a table such as
      PC_NATIONAL_ANNEX gives.
    - members (m): Vertical members that add to the effect: a whole number, 1 to 10000. Default 1.
    - n_kn (N): Axial force: 0 to 1e+08 kN. Default 0.
    - l0_m (l_0): Effective length (if blank, the length): 0.2 to 2500 m. Optional.
    - theta_0 (θ_0): Basic inclination, if not from the annex: 0.0005 to 0.02. Optional.
    - overrides: Values that replace the annex's: a table of up to 500 rows. Optional. By name only.
      - parameter: Parameter: one of gamma_c, gamma_s, alpha_cc, alpha_ct, theta_0, slenderness_factor,
        yield_margin, c_rdc, v_min_factor, k1_shear, nu_factor, cot_theta_min, cot_theta_max,
        as_min_factor, as_min_ratio, as_max_ratio, links_min_factor, alpha_cc_pl.
      - value: Your value: -1000 to 1000. Optional.
      - case: Class, use or terrain (blank: all): text of up to 40 characters. Optional.
      - source: Source: text of up to 120 characters. Optional.

    Outputs:

    - theta_i (θ_i): Inclination
    - eccentricity_mm (e_i): Eccentricity of an isolated member, in mm
    - unbraced_kn (H_i): Transverse force on an unbraced member, in kN
    - braced_kn (H_i,b): Transverse force on a braced member, in kN

    Follows: EN 1992-1-1:2004, Eurocode 2: Design of concrete structures.

    In a cell it is PC_IMPERFECTION.
    """

@overload
def load_combinations(
    load_cases: Rows, annex: Number | Records | Annex | Factors, consequence_class: Number | None = 'CC2',
    limit_state: str | None = 'ultimate', rule: str | None = None, overrides: Rows | str | None = ...
) -> LoadCombinations: ...
@overload
def load_combinations(
    load_cases: Rows, annex: Factors, consequence_class: Number | None = 'CC2',
    limit_state: str | None = 'ultimate', rule: str | None = None, overrides: Rows | str | None = ...
) -> LoadCombinations: ...
@overload
def load_combinations(
    load_cases: Rows | None = ..., *, annex: Factors, consequence_class: Number | None = 'CC2',
    limit_state: str | None = 'ultimate', rule: str | None = None, overrides: Rows | str | None = ...
) -> LoadCombinations: ...
@overload
def load_combinations(
    load_cases: Rows, annex: Number | Records | Annex | Factors | Range,
    consequence_class: Number | Range | None = 'CC2', limit_state: str | Range | None = 'ultimate',
    rule: str | Range | None = None, overrides: Rows | str | None = ...
) -> _LoadCombinationsResults: ...
@overload
def load_combinations(
    load_cases: Rows, annex: Factors, consequence_class: Number | Range | None = 'CC2',
    limit_state: str | Range | None = 'ultimate', rule: str | Range | None = None,
    overrides: Rows | str | None = ...
) -> _LoadCombinationsResults: ...
@overload
def load_combinations(
    load_cases: Rows | None = ..., *, annex: Factors, consequence_class: Number | Range | None = 'CC2',
    limit_state: str | Range | None = 'ultimate', rule: str | Range | None = None,
    overrides: Rows | str | None = ...
) -> _LoadCombinationsResults:
    """Every combination of the load cases, each load favourable or not and each variable load leading.

    Arguments:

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
    - annex: National annex (EN: recommended values): one of EN, NL, or a table such as
      PC_NATIONAL_ANNEX gives.
    - consequence_class: Consequence class: one of CC1, CC2, CC3. Default "CC2".
    - limit_state: Limit state: one of ultimate, characteristic, frequent, quasi-permanent. Default
      "ultimate".
    - rule: Equations, if not the annex's choice: one of 6.10, 6.10a+b. Optional.
    - overrides: Values that replace the annex's: a table of up to 500 rows. Optional.
      - parameter: Parameter: one of rule, gamma_g, gamma_g_b, gamma_g_inf, gamma_g_stb, gamma_q,
        gamma_set, psi0, psi1, psi2.
      - value: Your value: -1000 to 1000. Optional.
      - case: Class, use or terrain (blank: all): text of up to 40 characters. Optional.
      - source: Source: text of up to 120 characters. Optional.

    Outputs:

    - combinations: Combinations
      - number: Number
      - equation: Equation
      - combination: Combination
    - factors: The same, a row for each factor
      - number: Number of the combination
      - load_case: Load case
      - factor: Factor
    - count: Number of combinations

    Follows: EN 1990:2002, Eurocode: Basis of structural design; T. Odijk (2017), Cooltower, Rotterdam:
    Structural behavior of a high-rise building on compressible soil, TU Delft.

    In a cell it is PC_LOAD_COMBINATIONS.
    """

@overload
def load_takedown(
    loads: Rows, storey_height_m: Number, annex: Number | Records | Annex | Factors,
    consequence_class: Number | None = 'CC2', reduce_imposed: Flag | None = True, rule: str | None = None,
    overrides: Rows | str | None = ...
) -> Takedown: ...
@overload
def load_takedown(
    loads: Rows, storey_height_m: Number, annex: Factors, consequence_class: Number | None = 'CC2',
    reduce_imposed: Flag | None = True, rule: str | None = None, overrides: Rows | str | None = ...
) -> Takedown: ...
@overload
def load_takedown(
    loads: Rows | None = ..., storey_height_m: Number | None = ..., *, annex: Factors,
    consequence_class: Number | None = 'CC2', reduce_imposed: Flag | None = True, rule: str | None = None,
    overrides: Rows | str | None = ...
) -> Takedown: ...
@overload
def load_takedown(
    loads: Rows, storey_height_m: Number | Range, annex: Number | Records | Annex | Factors | Range,
    consequence_class: Number | Range | None = 'CC2', reduce_imposed: Flag | Range | None = True,
    rule: str | Range | None = None, overrides: Rows | str | None = ...
) -> _TakedownResults: ...
@overload
def load_takedown(
    loads: Rows, storey_height_m: Number | Range, annex: Factors,
    consequence_class: Number | Range | None = 'CC2', reduce_imposed: Flag | Range | None = True,
    rule: str | Range | None = None, overrides: Rows | str | None = ...
) -> _TakedownResults: ...
@overload
def load_takedown(
    loads: Rows | None = ..., storey_height_m: Number | Range | None = ..., *, annex: Factors,
    consequence_class: Number | Range | None = 'CC2', reduce_imposed: Flag | Range | None = True,
    rule: str | Range | None = None, overrides: Rows | str | None = ...
) -> _TakedownResults:
    """Permanent and imposed load on a column, wall or core, summed from the roof down and combined.

    A row is a load per area with its area, a point load, or both, in one storey or a run of them. A
    storey carries the floor on top of it. For a wall, enter one metre of it and read kN as kN/m.

    Arguments:

    - loads: Loads on the member: a table of up to 500 rows.
      - storey: Storey (1 is the lowest): a whole number, 1 to 200.
      - item: Load: text of up to 60 characters. Optional.
      - to_storey: Up to and with storey: a whole number, 1 to 200. Optional.
      - area_m2: Area in each storey: 0 to 1000000 m². Optional.
      - g_kpa: Permanent load per area: 0 to 200 kPa. Optional.
      - q_kpa: Imposed load per area: 0 to 100 kPa. Optional.
      - point_g_kn: Permanent point load: 0 to 1e+07 kN. Optional.
      - point_q_kn: Imposed point load: 0 to 1e+07 kN. Optional.
      - category: Category of use: one of dwelling, office, assembly, shop, storage, parking, traffic,
        roof. Optional.
      - psi0: ψ0, if not the annex's: 0 to 1. Optional.
      - psi1: ψ1, if not the annex's: 0 to 1. Optional.
      - psi2: ψ2, if not the annex's: 0 to 1. Optional.
    - storey_height_m (h_s): Storey height: 1 to 50 m.
    - annex: National annex (EN: recommended values): one of EN, NL, or a table such as
      PC_NATIONAL_ANNEX gives.
    - consequence_class: Consequence class: one of CC1, CC2, CC3. Default "CC2".
    - reduce_imposed: Reduce the imposed load of many floors: TRUE or FALSE (yes or no). Default TRUE.
    - rule: Equations, if not the annex's choice: one of 6.10, 6.10a+b. Optional.
    - overrides: Values that replace the annex's: a table of up to 500 rows. Optional.
      - parameter: Parameter: one of rule, gamma_g, gamma_g_b, gamma_g_inf, gamma_g_stb, gamma_q,
        gamma_set, psi0, psi1, psi2.
      - value: Your value: -1000 to 1000. Optional.
      - case: Class, use or terrain (blank: all): text of up to 40 characters. Optional.
      - source: Source: text of up to 120 characters. Optional.

    Outputs:

    - n_ed_kn (N_Ed): Design load at the base, in kN
    - permanent_kn (G_k): Permanent load at the base, in kN
    - imposed_kn (Q_k): Imposed load at the base, as the leading action, in kN
    - imposed_full_kn (ΣQ): Imposed load of all floors, not reduced, in kN
    - n_min_kn (N_min): Least design load, with favourable weight, in kN
    - characteristic_kn (N_char): Characteristic combination, in kN
    - frequent_kn (N_freq): Frequent combination, in kN
    - quasi_permanent_kn (N_qp): Quasi-permanent combination, in kN
    - mass_kg_m (m): Quasi-permanent mass per metre of height, in kg/m
    - weight_kn_m (w): Quasi-permanent weight per metre of height, in kN/m
    - storey_weight_kn (W_s): Quasi-permanent weight of the mean storey, in kN
    - floors: Loads per storey, lowest first
      - storey: Storey
      - z_m (z): Height of the floor, in m
      - g_kn (G): Permanent load added, in kN
      - q_kn (Q): Imposed load added, in kN
      - weight_kn (W_d): Design load added, in kN
      - sum_g_kn (G_k): Permanent, from the top, in kN
      - sum_q_kn (Q_k): Imposed, from the top, in kN
      - n_qp_kn (N_qp): Quasi-permanent, in kN
      - n_char_kn (N_char): Characteristic, in kN
      - n_min_kn (N_min): Least design load, in kN
      - n_ed_kn (N_Ed): Design load, in kN

    Follows: EN 1990:2002, Eurocode: Basis of structural design; EN 1991-1-1:2002, Eurocode 1:
    Densities, self-weight, imposed loads for buildings; K.V. Tolsma (2010), Precast concrete cores in
    high-rise buildings, TU Delft.

    Plots: axial, added.

    In a cell it is PC_LOAD_TAKEDOWN.
    """

@overload
def notional_loads(
    floors: Rows, annex: Number | Records | Annex | Factors, members: Number | None = 1,
    notional_ratio: Number | None = 0, theta_0: Number | None = None, *, overrides: Rows | str | None = ...
) -> NotionalLoads: ...
@overload
def notional_loads(
    floors: Rows, annex: Factors, members: Number | None = 1, notional_ratio: Number | None = 0,
    theta_0: Number | None = None, *, overrides: Rows | str | None = ...
) -> NotionalLoads: ...
@overload
def notional_loads(
    floors: Rows | None = ..., *, annex: Factors, members: Number | None = 1,
    notional_ratio: Number | None = 0, theta_0: Number | None = None, overrides: Rows | str | None = ...
) -> NotionalLoads: ...
@overload
def notional_loads(
    floors: Rows, annex: Number | Records | Annex | Factors | Range, members: Number | Range | None = 1,
    notional_ratio: Number | Range | None = 0, theta_0: Number | Range | None = None, *,
    overrides: Rows | str | None = ...
) -> _NotionalLoadsResults: ...
@overload
def notional_loads(
    floors: Rows, annex: Factors, members: Number | Range | None = 1,
    notional_ratio: Number | Range | None = 0, theta_0: Number | Range | None = None, *,
    overrides: Rows | str | None = ...
) -> _NotionalLoadsResults: ...
@overload
def notional_loads(
    floors: Rows | None = ..., *, annex: Factors, members: Number | Range | None = 1,
    notional_ratio: Number | Range | None = 0, theta_0: Number | Range | None = None,
    overrides: Rows | str | None = ...
) -> _NotionalLoadsResults:
    """Horizontal load on each floor from the inclination, or from a notional share if that is more.

    Arguments:

    - floors: Vertical load per floor: a table of up to 200 rows.
      - z_m: Height of the floor: 0.5 to 10000 m.
      - weight_kn: Vertical load that the floor adds: 0 to 1e+10 kN.
    - annex: National annex (EN: recommended values): one of EN, NL, or a table such as
      PC_NATIONAL_ANNEX gives.
    - members (m): Vertical members that add to the effect: a whole number, 1 to 10000. Default 1.
    - notional_ratio (r): Least horizontal load, as a share of the vertical: 0 to 0.1. Default 0.
    - theta_0 (θ_0): Basic inclination, if not from the annex: 0.0005 to 0.02. Optional.
    - overrides: Values that replace the annex's: a table of up to 500 rows. Optional. By name only.
      - parameter: Parameter: one of gamma_c, gamma_s, alpha_cc, alpha_ct, theta_0, slenderness_factor,
        yield_margin, c_rdc, v_min_factor, k1_shear, nu_factor, cot_theta_min, cot_theta_max,
        as_min_factor, as_min_ratio, as_max_ratio, links_min_factor, alpha_cc_pl.
      - value: Your value: -1000 to 1000. Optional.
      - case: Class, use or terrain (blank: all): text of up to 40 characters. Optional.
      - source: Source: text of up to 120 characters. Optional.

    Outputs:

    - floors: Horizontal loads from imperfections, lowest first
      - z_m (z): Height of the floor, in m
      - force_kn (F): Force on the floor, in kN
      - shear_kn (V): Shear in the storey below, in kN
      - moment_knm (M): Moment at the foot of that storey, in kNm
    - theta_i (θ_i): Inclination
    - base_shear_kn (V_0): Shear at the base, in kN
    - base_moment_knm (M_0): Overturning moment at the base, in kNm
    - load_kn_m (q_eq): Uniform load with the same base moment, in kN/m

    Follows: EN 1992-1-1:2004, Eurocode 2: Design of concrete structures; Arup (2015), Modelling of
    concrete core stability systems: procedural guidance, 2008 SGN 01, issue 2.

    Plots: shear.

    In a cell it is PC_NOTIONAL_LOADS.
    """

@overload
def tower_imperfection(
    storeys: Number | Building, storey_height_m: Number, weight_kn: Number,
    annex: Number | Records | Annex | Factors, members: Number | None = 1, notional_ratio: Number | None = 0,
    theta_0: Number | None = None, *, overrides: Rows | str | None = ...
) -> NotionalLoads: ...
@overload
def tower_imperfection(
    storeys: Building, storey_height_m: Number | None = ..., weight_kn: Number | None = ...,
    annex: Number | Records | Annex | Factors | None = ..., members: Number | None = 1,
    notional_ratio: Number | None = 0, theta_0: Number | None = None, *, overrides: Rows | str | None = ...
) -> NotionalLoads: ...
@overload
def tower_imperfection(
    storeys: Number | Building, storey_height_m: Number, weight_kn: Number, annex: Factors,
    members: Number | None = 1, notional_ratio: Number | None = 0, theta_0: Number | None = None, *,
    overrides: Rows | str | None = ...
) -> NotionalLoads: ...
@overload
def tower_imperfection(
    storeys: Number | Building | None = ..., storey_height_m: Number | None = ...,
    weight_kn: Number | None = ..., *, annex: Factors, members: Number | None = 1,
    notional_ratio: Number | None = 0, theta_0: Number | None = None, overrides: Rows | str | None = ...
) -> NotionalLoads: ...
@overload
def tower_imperfection(
    storeys: Number | Building | Range, storey_height_m: Number | Range, weight_kn: Number | Range,
    annex: Number | Records | Annex | Factors | Range, members: Number | Range | None = 1,
    notional_ratio: Number | Range | None = 0, theta_0: Number | Range | None = None, *,
    overrides: Rows | str | None = ...
) -> _NotionalLoadsResults: ...
@overload
def tower_imperfection(
    storeys: Building, storey_height_m: Number | Range | None = ..., weight_kn: Number | Range | None = ...,
    annex: Number | Records | Annex | Factors | Range | None = ..., members: Number | Range | None = 1,
    notional_ratio: Number | Range | None = 0, theta_0: Number | Range | None = None, *,
    overrides: Rows | str | None = ...
) -> _NotionalLoadsResults: ...
@overload
def tower_imperfection(
    storeys: Number | Building | Range, storey_height_m: Number | Range, weight_kn: Number | Range,
    annex: Factors, members: Number | Range | None = 1, notional_ratio: Number | Range | None = 0,
    theta_0: Number | Range | None = None, *, overrides: Rows | str | None = ...
) -> _NotionalLoadsResults: ...
@overload
def tower_imperfection(
    storeys: Number | Building | Range | None = ..., storey_height_m: Number | Range | None = ...,
    weight_kn: Number | Range | None = ..., *, annex: Factors, members: Number | Range | None = 1,
    notional_ratio: Number | Range | None = 0, theta_0: Number | Range | None = None,
    overrides: Rows | str | None = ...
) -> _NotionalLoadsResults:
    """Horizontal loads from imperfections on a building of equal storeys, from its total vertical load.

    Arguments:

    - storeys (n): Number of storeys: a whole number, 1 to 200.
    - storey_height_m (h_s): Storey height: 1 to 50 m.
    - weight_kn (W): Vertical load of all storeys together: 0 to 1e+10 kN.
    - annex: National annex (EN: recommended values): one of EN, NL, or a table such as
      PC_NATIONAL_ANNEX gives.
    - members (m): Vertical members that add to the effect: a whole number, 1 to 10000. Default 1.
    - notional_ratio (r): Least horizontal load, as a share of the vertical: 0 to 0.1. Default 0.
    - theta_0 (θ_0): Basic inclination, if not from the annex: 0.0005 to 0.02. Optional.
    - overrides: Values that replace the annex's: a table of up to 500 rows. Optional. By name only.
      - parameter: Parameter: one of gamma_c, gamma_s, alpha_cc, alpha_ct, theta_0, slenderness_factor,
        yield_margin, c_rdc, v_min_factor, k1_shear, nu_factor, cot_theta_min, cot_theta_max,
        as_min_factor, as_min_ratio, as_max_ratio, links_min_factor, alpha_cc_pl.
      - value: Your value: -1000 to 1000. Optional.
      - case: Class, use or terrain (blank: all): text of up to 40 characters. Optional.
      - source: Source: text of up to 120 characters. Optional.

    Outputs:

    - floors: Horizontal loads from imperfections, lowest first
      - z_m (z): Height of the floor, in m
      - force_kn (F): Force on the floor, in kN
      - shear_kn (V): Shear in the storey below, in kN
      - moment_knm (M): Moment at the foot of that storey, in kNm
    - theta_i (θ_i): Inclination
    - base_shear_kn (V_0): Shear at the base, in kN
    - base_moment_knm (M_0): Overturning moment at the base, in kNm
    - load_kn_m (q_eq): Uniform load with the same base moment, in kN/m

    Follows: EN 1992-1-1:2004, Eurocode 2: Design of concrete structures; Arup (2015), Modelling of
    concrete core stability systems: procedural guidance, 2008 SGN 01, issue 2.

    Plots: shear.

    In a cell it is PC_TOWER_IMPERFECTION.
    """

@overload
def tower_takedown(
    storeys: Number | Building, storey_height_m: Number, width_m: Number, depth_m: Number,
    floor_g_kpa: Number, floor_q_kpa: Number, wall_area_m2: Number, annex: Number | Records | Annex | Factors,
    consequence_class: Number | None = 'CC2', category: str | None = 'dwelling',
    facade_kpa: Number | None = 0, floor_share: Number | None = 1, density_kn_m3: Number | None = 25,
    reduce_imposed: Flag | None = True, psi0: Number | None = None, psi1: Number | None = None,
    psi2: Number | None = None, rule: str | None = None, overrides: Rows | str | None = ...
) -> TowerTakedown: ...
@overload
def tower_takedown(
    storeys: Building, storey_height_m: Number | None = ..., width_m: Number | None = ...,
    depth_m: Number | None = ..., floor_g_kpa: Number | None = ..., floor_q_kpa: Number | None = ...,
    wall_area_m2: Number | None = ..., annex: Number | Records | Annex | Factors | None = ...,
    consequence_class: Number | None = 'CC2', category: str | None = 'dwelling',
    facade_kpa: Number | None = 0, floor_share: Number | None = 1, density_kn_m3: Number | None = 25,
    reduce_imposed: Flag | None = True, psi0: Number | None = None, psi1: Number | None = None,
    psi2: Number | None = None, rule: str | None = None, overrides: Rows | str | None = ...
) -> TowerTakedown: ...
@overload
def tower_takedown(
    storeys: Number | Building, storey_height_m: Number, width_m: Number, depth_m: Number,
    floor_g_kpa: Number, floor_q_kpa: Number, wall_area_m2: Number, annex: Factors,
    consequence_class: Number | None = 'CC2', category: str | None = 'dwelling',
    facade_kpa: Number | None = 0, floor_share: Number | None = 1, density_kn_m3: Number | None = 25,
    reduce_imposed: Flag | None = True, psi0: Number | None = None, psi1: Number | None = None,
    psi2: Number | None = None, rule: str | None = None, overrides: Rows | str | None = ...
) -> TowerTakedown: ...
@overload
def tower_takedown(
    storeys: Number | Building | None = ..., storey_height_m: Number | None = ...,
    width_m: Number | None = ..., depth_m: Number | None = ..., floor_g_kpa: Number | None = ...,
    floor_q_kpa: Number | None = ..., wall_area_m2: Number | None = ..., *, annex: Factors,
    consequence_class: Number | None = 'CC2', category: str | None = 'dwelling',
    facade_kpa: Number | None = 0, floor_share: Number | None = 1, density_kn_m3: Number | None = 25,
    reduce_imposed: Flag | None = True, psi0: Number | None = None, psi1: Number | None = None,
    psi2: Number | None = None, rule: str | None = None, overrides: Rows | str | None = ...
) -> TowerTakedown: ...
@overload
def tower_takedown(
    storeys: Number | Building | Range, storey_height_m: Number | Range, width_m: Number | Range,
    depth_m: Number | Range, floor_g_kpa: Number | Range, floor_q_kpa: Number | Range,
    wall_area_m2: Number | Range, annex: Number | Records | Annex | Factors | Range,
    consequence_class: Number | Range | None = 'CC2', category: str | Range | None = 'dwelling',
    facade_kpa: Number | Range | None = 0, floor_share: Number | Range | None = 1,
    density_kn_m3: Number | Range | None = 25, reduce_imposed: Flag | Range | None = True,
    psi0: Number | Range | None = None, psi1: Number | Range | None = None,
    psi2: Number | Range | None = None, rule: str | Range | None = None, overrides: Rows | str | None = ...
) -> _TowerTakedownResults: ...
@overload
def tower_takedown(
    storeys: Building, storey_height_m: Number | Range | None = ..., width_m: Number | Range | None = ...,
    depth_m: Number | Range | None = ..., floor_g_kpa: Number | Range | None = ...,
    floor_q_kpa: Number | Range | None = ..., wall_area_m2: Number | Range | None = ...,
    annex: Number | Records | Annex | Factors | Range | None = ...,
    consequence_class: Number | Range | None = 'CC2', category: str | Range | None = 'dwelling',
    facade_kpa: Number | Range | None = 0, floor_share: Number | Range | None = 1,
    density_kn_m3: Number | Range | None = 25, reduce_imposed: Flag | Range | None = True,
    psi0: Number | Range | None = None, psi1: Number | Range | None = None,
    psi2: Number | Range | None = None, rule: str | Range | None = None, overrides: Rows | str | None = ...
) -> _TowerTakedownResults: ...
@overload
def tower_takedown(
    storeys: Number | Building | Range, storey_height_m: Number | Range, width_m: Number | Range,
    depth_m: Number | Range, floor_g_kpa: Number | Range, floor_q_kpa: Number | Range,
    wall_area_m2: Number | Range, annex: Factors, consequence_class: Number | Range | None = 'CC2',
    category: str | Range | None = 'dwelling', facade_kpa: Number | Range | None = 0,
    floor_share: Number | Range | None = 1, density_kn_m3: Number | Range | None = 25,
    reduce_imposed: Flag | Range | None = True, psi0: Number | Range | None = None,
    psi1: Number | Range | None = None, psi2: Number | Range | None = None, rule: str | Range | None = None,
    overrides: Rows | str | None = ...
) -> _TowerTakedownResults: ...
@overload
def tower_takedown(
    storeys: Number | Building | Range | None = ..., storey_height_m: Number | Range | None = ...,
    width_m: Number | Range | None = ..., depth_m: Number | Range | None = ...,
    floor_g_kpa: Number | Range | None = ..., floor_q_kpa: Number | Range | None = ...,
    wall_area_m2: Number | Range | None = ..., *, annex: Factors,
    consequence_class: Number | Range | None = 'CC2', category: str | Range | None = 'dwelling',
    facade_kpa: Number | Range | None = 0, floor_share: Number | Range | None = 1,
    density_kn_m3: Number | Range | None = 25, reduce_imposed: Flag | Range | None = True,
    psi0: Number | Range | None = None, psi1: Number | Range | None = None,
    psi2: Number | Range | None = None, rule: str | Range | None = None, overrides: Rows | str | None = ...
) -> _TowerTakedownResults:
    """Load take-down of a building of equal storeys, with the roof loaded as a floor.

    For a core or one pier, give its own area in plan and the share of the floors that it carries.

    Arguments:

    - storeys (n): Number of storeys: a whole number, 1 to 200.
    - storey_height_m (h_s): Storey height: 1 to 50 m.
    - width_m (b): Width of the plan: 0.5 to 500 m.
    - depth_m (d): Depth of the plan: 0.5 to 500 m.
    - floor_g_kpa (g_k): Permanent load of a floor: 0 to 200 kPa.
    - floor_q_kpa (q_k): Imposed load on a floor: 0 to 100 kPa.
    - wall_area_m2 (A_w): Area of the walls and columns in plan: 0, or 0.01 to 5000 m².
    - annex: National annex (EN: recommended values): one of EN, NL, or a table such as
      PC_NATIONAL_ANNEX gives.
    - consequence_class: Consequence class: one of CC1, CC2, CC3. Default "CC2".
    - category: Category of use: one of dwelling, office, assembly, shop, storage, parking, traffic,
      roof. Default "dwelling".
    - facade_kpa (g_f): Weight of the facade per area: 0 to 50 kPa. Default 0.
    - floor_share (k_A): Share of floors and facade that is carried: 0 to 1. Default 1.
    - density_kn_m3 (γ): Unit weight of the walls: 5 to 50 kN/m³. Default 25.
    - reduce_imposed: Reduce the imposed load of many floors: TRUE or FALSE (yes or no). Default TRUE.
    - psi0 (ψ_0): ψ0, if not the annex's: 0 to 1. Optional.
    - psi1 (ψ_1): ψ1, if not the annex's: 0 to 1. Optional.
    - psi2 (ψ_2): ψ2, if not the annex's: 0 to 1. Optional.
    - rule: Equations, if not the annex's choice: one of 6.10, 6.10a+b. Optional.
    - overrides: Values that replace the annex's: a table of up to 500 rows. Optional.
      - parameter: Parameter: one of rule, gamma_g, gamma_g_b, gamma_g_inf, gamma_g_stb, gamma_q,
        gamma_set, psi0, psi1, psi2.
      - value: Your value: -1000 to 1000. Optional.
      - case: Class, use or terrain (blank: all): text of up to 40 characters. Optional.
      - source: Source: text of up to 120 characters. Optional.

    Outputs:

    - n_ed_kn (N_Ed): Design load at the base, in kN
    - permanent_kn (G_k): Permanent load at the base, in kN
    - imposed_kn (Q_k): Imposed load at the base, as the leading action, in kN
    - imposed_full_kn (ΣQ): Imposed load of all floors, not reduced, in kN
    - n_min_kn (N_min): Least design load, with favourable weight, in kN
    - characteristic_kn (N_char): Characteristic combination, in kN
    - frequent_kn (N_freq): Frequent combination, in kN
    - quasi_permanent_kn (N_qp): Quasi-permanent combination, in kN
    - mass_kg_m (m): Quasi-permanent mass per metre of height, in kg/m
    - weight_kn_m (w): Quasi-permanent weight per metre of height, in kN/m
    - storey_weight_kn (W_s): Quasi-permanent weight of the mean storey, in kN
    - floors: Loads per storey, lowest first
      - storey: Storey
      - z_m (z): Height of the floor, in m
      - g_kn (G): Permanent load added, in kN
      - q_kn (Q): Imposed load added, in kN
      - weight_kn (W_d): Design load added, in kN
      - sum_g_kn (G_k): Permanent, from the top, in kN
      - sum_q_kn (Q_k): Imposed, from the top, in kN
      - n_qp_kn (N_qp): Quasi-permanent, in kN
      - n_char_kn (N_char): Characteristic, in kN
      - n_min_kn (N_min): Least design load, in kN
      - n_ed_kn (N_Ed): Design load, in kN
    - pressure_kpa (p_qp): Quasi-permanent load over the plan, in kPa
    - wall_stress_mpa (σ_Ed): Design stress in the walls at the base, in N/mm²

    Follows: EN 1990:2002, Eurocode: Basis of structural design; EN 1991-1-1:2002, Eurocode 1:
    Densities, self-weight, imposed loads for buildings; K.V. Tolsma (2010), Precast concrete cores in
    high-rise buildings, TU Delft.

    Plots: axial, added.

    In a cell it is PC_TOWER_TAKEDOWN.
    """

@overload
def wind_acceleration(
    height_m: Number, width_m: Number, mass_kg_m: Number, cf: Number, terrain: Number,
    annex: Number | Records | Annex | Factors, wind_area: Number | None = None, vb0_m_s: Number | None = None,
    n1_hz: Number | None = None, log_decrement: Number | None = 0.1, procedure: str | None = None,
    mode_exponent: Number | None = 1.0, return_years: Number | None = 1, limit_m_s2: Number | None = None,
    z_m: Number | None = None, orography: Number | None = 1.0, overrides: Rows | str | None = ...
) -> Acceleration: ...
@overload
def wind_acceleration(
    height_m: Number, width_m: Number, mass_kg_m: Number, cf: Number, terrain: Number, annex: Factors,
    wind_area: Number | None = None, vb0_m_s: Number | None = None, n1_hz: Number | None = None,
    log_decrement: Number | None = 0.1, procedure: str | None = None, mode_exponent: Number | None = 1.0,
    return_years: Number | None = 1, limit_m_s2: Number | None = None, z_m: Number | None = None,
    orography: Number | None = 1.0, overrides: Rows | str | None = ...
) -> Acceleration: ...
@overload
def wind_acceleration(
    height_m: Number | None = ..., width_m: Number | None = ..., mass_kg_m: Number | None = ...,
    cf: Number | None = ..., terrain: Number | None = ..., *, annex: Factors, wind_area: Number | None = None,
    vb0_m_s: Number | None = None, n1_hz: Number | None = None, log_decrement: Number | None = 0.1,
    procedure: str | None = None, mode_exponent: Number | None = 1.0, return_years: Number | None = 1,
    limit_m_s2: Number | None = None, z_m: Number | None = None, orography: Number | None = 1.0,
    overrides: Rows | str | None = ...
) -> Acceleration: ...
@overload
def wind_acceleration(
    height_m: Number | Range, width_m: Number | Range, mass_kg_m: Number | Range, cf: Number | Range,
    terrain: Number | Range, annex: Number | Records | Annex | Factors | Range,
    wind_area: Number | Range | None = None, vb0_m_s: Number | Range | None = None,
    n1_hz: Number | Range | None = None, log_decrement: Number | Range | None = 0.1,
    procedure: str | Range | None = None, mode_exponent: Number | Range | None = 1.0,
    return_years: Number | Range | None = 1, limit_m_s2: Number | Range | None = None,
    z_m: Number | Range | None = None, orography: Number | Range | None = 1.0,
    overrides: Rows | str | None = ...
) -> _AccelerationResults: ...
@overload
def wind_acceleration(
    height_m: Number | Range, width_m: Number | Range, mass_kg_m: Number | Range, cf: Number | Range,
    terrain: Number | Range, annex: Factors, wind_area: Number | Range | None = None,
    vb0_m_s: Number | Range | None = None, n1_hz: Number | Range | None = None,
    log_decrement: Number | Range | None = 0.1, procedure: str | Range | None = None,
    mode_exponent: Number | Range | None = 1.0, return_years: Number | Range | None = 1,
    limit_m_s2: Number | Range | None = None, z_m: Number | Range | None = None,
    orography: Number | Range | None = 1.0, overrides: Rows | str | None = ...
) -> _AccelerationResults: ...
@overload
def wind_acceleration(
    height_m: Number | Range | None = ..., width_m: Number | Range | None = ...,
    mass_kg_m: Number | Range | None = ..., cf: Number | Range | None = ...,
    terrain: Number | Range | None = ..., *, annex: Factors, wind_area: Number | Range | None = None,
    vb0_m_s: Number | Range | None = None, n1_hz: Number | Range | None = None,
    log_decrement: Number | Range | None = 0.1, procedure: str | Range | None = None,
    mode_exponent: Number | Range | None = 1.0, return_years: Number | Range | None = 1,
    limit_m_s2: Number | Range | None = None, z_m: Number | Range | None = None,
    orography: Number | Range | None = 1.0, overrides: Rows | str | None = ...
) -> _AccelerationResults:
    """Peak acceleration of a floor along the wind, by annex B or C, in the wind of once a year by default.

    Arguments:

    - height_m (h): Height of the building: 1 to 200 m.
    - width_m (b): Width, across the wind: 0.5 to 500 m.
    - mass_kg_m (m_1): Mass per metre of height: 100 to 1e+08 kg/m.
    - cf (c_f): Force coefficient: 0.1 to 4.
    - terrain: Terrain category: one of 0, I, II, III, IV, kust, onbebouwd, bebouwd.
    - annex: National annex (EN: recommended values): one of EN, NL, or a table such as
      PC_NATIONAL_ANNEX gives.
    - wind_area: Wind area, where the annex has them: one of I, II, III. Optional.
    - vb0_m_s (v_b,0): Basic wind velocity, if not from the wind area: 5 to 80 m/s. Optional.
    - n1_hz (n_1): First natural frequency (if blank, 46/h): 0.01 to 100 Hz. Optional.
    - log_decrement (δ): Logarithmic decrement of the damping: 0.005 to 2. Default 0.1.
    - procedure: Annex for the structural factor, if not the national one: one of B, C. Optional.
    - mode_exponent (ζ): Exponent of the mode shape (z/h)^ζ: 0.5 to 2.5. Default 1.
    - return_years (T): Return period: 1 to 10000 years. Default 1.
    - limit_m_s2 (a_lim): Highest acceptable peak acceleration: 0.005 to 5 m/s². Optional.
    - z_m (z): Height of the floor (if blank, the top): 0 to 200 m. Optional.
    - orography (c_o): Orography factor: 0.8 to 2. Default 1.
    - overrides: Values that replace the annex's: a table of up to 500 rows. Optional.
      - parameter: Parameter: one of vb0_m_s, has_coast, c_dir, c_season, shape_k, exponent_n, z0_m,
        zmin_m, kr, k_l, rho_kg_m3, procedure, cscd_min, cf0, psi_r, psi_lambda, cpe_d, cpe_e,
        correlation, leeward_top.
      - value: Your value: -1000 to 1000. Optional.
      - case: Class, use or terrain (blank: all): text of up to 40 characters. Optional.
      - source: Source: text of up to 120 characters. Optional.

    Outputs:

    - peak_m_s2 (a_max): Peak acceleration, in m/s²
    - rms_m_s2 (σ_a): Standard deviation of the acceleration, in m/s²
    - peak_factor (k_p): Peak factor
    - frequency_hz (n_1): Natural frequency used, in Hz

    Follows: EN 1991-1-4:2005, Eurocode 1: Wind actions.

    In a cell it is PC_WIND_ACCELERATION.
    """

@overload
def wind_building(
    storeys: Number | Building, storey_height_m: Number, width_m: Number, depth_m: Number, terrain: Number,
    annex: Number | Records | Annex | Factors, wind_area: Number | None = None, vb0_m_s: Number | None = None,
    unequal: Rows | None = ..., n1_x_hz: Number | None = None, n1_y_hz: Number | None = None,
    log_decrement: Number | None = 0.1, procedure: str | None = None, cf_method: str | None = 'auto',
    cf: Number | None = None, cscd: Number | None = None, eccentricity: Number | None = 0.1,
    profile: str | None = 'strips', tributary: str | None = 'half', return_years: Number | None = 50,
    orography: Number | None = 1.0, mode_exponent: Number | None = 1.0, overrides: Rows | str | None = ...
) -> WindBuilding: ...
@overload
def wind_building(
    storeys: Building, storey_height_m: Number | None = ..., width_m: Number | None = ...,
    depth_m: Number | None = ..., terrain: Number | None = ...,
    annex: Number | Records | Annex | Factors | None = ..., wind_area: Number | None = None,
    vb0_m_s: Number | None = None, unequal: Rows | None = ..., n1_x_hz: Number | None = None,
    n1_y_hz: Number | None = None, log_decrement: Number | None = 0.1, procedure: str | None = None,
    cf_method: str | None = 'auto', cf: Number | None = None, cscd: Number | None = None,
    eccentricity: Number | None = 0.1, profile: str | None = 'strips', tributary: str | None = 'half',
    return_years: Number | None = 50, orography: Number | None = 1.0, mode_exponent: Number | None = 1.0,
    overrides: Rows | str | None = ...
) -> WindBuilding: ...
@overload
def wind_building(
    storeys: Number | Building, storey_height_m: Number, width_m: Number, depth_m: Number, terrain: Number,
    annex: Factors, wind_area: Number | None = None, vb0_m_s: Number | None = None,
    unequal: Rows | None = ..., n1_x_hz: Number | None = None, n1_y_hz: Number | None = None,
    log_decrement: Number | None = 0.1, procedure: str | None = None, cf_method: str | None = 'auto',
    cf: Number | None = None, cscd: Number | None = None, eccentricity: Number | None = 0.1,
    profile: str | None = 'strips', tributary: str | None = 'half', return_years: Number | None = 50,
    orography: Number | None = 1.0, mode_exponent: Number | None = 1.0, overrides: Rows | str | None = ...
) -> WindBuilding: ...
@overload
def wind_building(
    storeys: Number | Building | None = ..., storey_height_m: Number | None = ...,
    width_m: Number | None = ..., depth_m: Number | None = ..., terrain: Number | None = ..., *,
    annex: Factors, wind_area: Number | None = None, vb0_m_s: Number | None = None,
    unequal: Rows | None = ..., n1_x_hz: Number | None = None, n1_y_hz: Number | None = None,
    log_decrement: Number | None = 0.1, procedure: str | None = None, cf_method: str | None = 'auto',
    cf: Number | None = None, cscd: Number | None = None, eccentricity: Number | None = 0.1,
    profile: str | None = 'strips', tributary: str | None = 'half', return_years: Number | None = 50,
    orography: Number | None = 1.0, mode_exponent: Number | None = 1.0, overrides: Rows | str | None = ...
) -> WindBuilding: ...
@overload
def wind_building(
    storeys: Number | Building | Range, storey_height_m: Number | Range, width_m: Number | Range,
    depth_m: Number | Range, terrain: Number | Range, annex: Number | Records | Annex | Factors | Range,
    wind_area: Number | Range | None = None, vb0_m_s: Number | Range | None = None,
    unequal: Rows | None = ..., n1_x_hz: Number | Range | None = None, n1_y_hz: Number | Range | None = None,
    log_decrement: Number | Range | None = 0.1, procedure: str | Range | None = None,
    cf_method: str | Range | None = 'auto', cf: Number | Range | None = None,
    cscd: Number | Range | None = None, eccentricity: Number | Range | None = 0.1,
    profile: str | Range | None = 'strips', tributary: str | Range | None = 'half',
    return_years: Number | Range | None = 50, orography: Number | Range | None = 1.0,
    mode_exponent: Number | Range | None = 1.0, overrides: Rows | str | None = ...
) -> _WindBuildingResults: ...
@overload
def wind_building(
    storeys: Building, storey_height_m: Number | Range | None = ..., width_m: Number | Range | None = ...,
    depth_m: Number | Range | None = ..., terrain: Number | Range | None = ...,
    annex: Number | Records | Annex | Factors | Range | None = ..., wind_area: Number | Range | None = None,
    vb0_m_s: Number | Range | None = None, unequal: Rows | None = ..., n1_x_hz: Number | Range | None = None,
    n1_y_hz: Number | Range | None = None, log_decrement: Number | Range | None = 0.1,
    procedure: str | Range | None = None, cf_method: str | Range | None = 'auto',
    cf: Number | Range | None = None, cscd: Number | Range | None = None,
    eccentricity: Number | Range | None = 0.1, profile: str | Range | None = 'strips',
    tributary: str | Range | None = 'half', return_years: Number | Range | None = 50,
    orography: Number | Range | None = 1.0, mode_exponent: Number | Range | None = 1.0,
    overrides: Rows | str | None = ...
) -> _WindBuildingResults: ...
@overload
def wind_building(
    storeys: Number | Building | Range, storey_height_m: Number | Range, width_m: Number | Range,
    depth_m: Number | Range, terrain: Number | Range, annex: Factors, wind_area: Number | Range | None = None,
    vb0_m_s: Number | Range | None = None, unequal: Rows | None = ..., n1_x_hz: Number | Range | None = None,
    n1_y_hz: Number | Range | None = None, log_decrement: Number | Range | None = 0.1,
    procedure: str | Range | None = None, cf_method: str | Range | None = 'auto',
    cf: Number | Range | None = None, cscd: Number | Range | None = None,
    eccentricity: Number | Range | None = 0.1, profile: str | Range | None = 'strips',
    tributary: str | Range | None = 'half', return_years: Number | Range | None = 50,
    orography: Number | Range | None = 1.0, mode_exponent: Number | Range | None = 1.0,
    overrides: Rows | str | None = ...
) -> _WindBuildingResults: ...
@overload
def wind_building(
    storeys: Number | Building | Range | None = ..., storey_height_m: Number | Range | None = ...,
    width_m: Number | Range | None = ..., depth_m: Number | Range | None = ...,
    terrain: Number | Range | None = ..., *, annex: Factors, wind_area: Number | Range | None = None,
    vb0_m_s: Number | Range | None = None, unequal: Rows | None = ..., n1_x_hz: Number | Range | None = None,
    n1_y_hz: Number | Range | None = None, log_decrement: Number | Range | None = 0.1,
    procedure: str | Range | None = None, cf_method: str | Range | None = 'auto',
    cf: Number | Range | None = None, cscd: Number | Range | None = None,
    eccentricity: Number | Range | None = 0.1, profile: str | Range | None = 'strips',
    tributary: str | Range | None = 'half', return_years: Number | Range | None = 50,
    orography: Number | Range | None = 1.0, mode_exponent: Number | Range | None = 1.0,
    overrides: Rows | str | None = ...
) -> _WindBuildingResults:
    """Characteristic wind loads per floor for wind along x and along y, in one table.

    Wind along y blows on the width, and wind along x on the depth.

    Arguments:

    - storeys (n): Number of storeys: a whole number, 1 to 200.
    - storey_height_m (h_s): Storey height: 1 to 50 m.
    - width_m (b): Width of the plan, along x: 0.5 to 500 m.
    - depth_m (d): Depth of the plan, along y: 0.5 to 500 m.
    - terrain: Terrain category: one of 0, I, II, III, IV, kust, onbebouwd, bebouwd.
    - annex: National annex (EN: recommended values): one of EN, NL, or a table such as
      PC_NATIONAL_ANNEX gives.
    - wind_area: Wind area, where the annex has them: one of I, II, III. Optional.
    - vb0_m_s (v_b,0): Basic wind velocity, if not from the wind area: 5 to 80 m/s. Optional.
    - unequal: Storeys that differ: a table of up to 600 rows. Optional.
      - from_storey: Lowest storey; blank: the lowest: a whole number, -10 to 1000. Optional.
      - to_storey: Top storey; blank: the roof: a whole number, -10 to 1000. Optional.
      - storey: Or: this storey, alone or up to to_storey: a whole number, -10 to 1000. Optional.
      - height_m: Height, if it differs: 1 to 50 m. Optional.
      - floor_kn_m2: Weight of the floor on top: 0.01 to 200 kN/m². Optional.
      - size_x_m: Size of the floors in x: 1 to 1000 m. Optional.
      - size_y_m: Size of the floors in y: 1 to 1000 m. Optional.
      - x0_m: Least x of the floor: -1e+07 to 1e+07 m. Optional.
      - y0_m: Least y of the floor: -1e+07 to 1e+07 m. Optional.
      - width_m: Width, if it differs: 0.5 to 500 m. Optional.
      - depth_m: Depth, if it differs: 0.5 to 500 m. Optional.
    - n1_x_hz (n_1,x): Frequency along x (if blank, 46/h): 0.01 to 100 Hz. Optional.
    - n1_y_hz (n_1,y): Frequency along y (if blank, 46/h): 0.01 to 100 Hz. Optional.
    - log_decrement (δ): Logarithmic decrement of the damping: 0.005 to 2. Default 0.1.
    - procedure: Annex for the structural factor, if not the national one: one of B, C. Optional.
    - cf_method: Force coefficient from (auto: cpe up to h/d = 5): one of auto, cpe, end effect. Default
      "auto".
    - cf (c_f): Force coefficient, if not calculated: 0.1 to 4. Optional.
    - cscd (cscd): Structural factor, if not calculated: 0.3 to 3. Optional.
    - eccentricity (e/b): Eccentricity for torsion, as a share of the face: 0 to 0.5. Default 0.1.
    - profile: Reference heights: strips of 7.2.2, or each floor's: one of strips, continuous. Default
      "strips".
    - tributary: A floor takes half of two storeys, or the one below: one of half, storey. Default
      "half".
    - return_years (T): Return period: 1 to 10000 years. Default 50.
    - orography (c_o): Orography factor: 0.8 to 2. Default 1.
    - mode_exponent (ζ): Exponent of the mode shape (z/h)^ζ: 0.5 to 2.5. Default 1.
    - overrides: Values that replace the annex's: a table of up to 500 rows. Optional.
      - parameter: Parameter: one of vb0_m_s, has_coast, c_dir, c_season, shape_k, exponent_n, z0_m,
        zmin_m, kr, k_l, rho_kg_m3, procedure, cscd_min, cf0, psi_r, psi_lambda, cpe_d, cpe_e,
        correlation, leeward_top.
      - value: Your value: -1000 to 1000. Optional.
      - case: Class, use or terrain (blank: all): text of up to 40 characters. Optional.
      - source: Source: text of up to 120 characters. Optional.

    Outputs:

    - floors: Wind per floor, lowest first
      - z_m (z): Height of the floor, in m
      - qp_x_kpa (q_p,x): Peak pressure, x, in kPa
      - force_x_kn (F_x): Force on the floor, x, in kN
      - shear_x_kn (V_x): Shear below it, x, in kN
      - moment_x_knm (M_x): Moment at the storey's foot, x, in kNm
      - torque_x_knm (T_F,x): Torque on the floor, x, in kNm
      - qp_y_kpa (q_p,y): Peak pressure, y, in kPa
      - force_y_kn (F_y): Force on the floor, y, in kN
      - shear_y_kn (V_y): Shear below it, y, in kN
      - moment_y_knm (M_y): Moment at the storey's foot, y, in kNm
      - torque_y_knm (T_F,y): Torque on the floor, y, in kNm
    - height_m (h): Height of the building, in m
    - cf_x (c_f,x): Wind along x: force coefficient
    - cscd_x (cscd_x): Wind along x: structural factor
    - shear_x_kn (V_0,x): Wind along x: shear at the base, in kN
    - moment_x_knm (M_0,x): Wind along x: moment at the base, in kNm
    - torsion_x_knm (T_0,x): Wind along x: torsion at the base, in kNm
    - load_x_kn_m (q_eq,x): Wind along x: equivalent uniform load, in kN/m
    - face_x_m (b_x): Wind along x: mean width of the face, in m
    - cf_y (c_f,y): Wind along y: force coefficient
    - cscd_y (cscd_y): Wind along y: structural factor
    - shear_y_kn (V_0,y): Wind along y: shear at the base, in kN
    - moment_y_knm (M_0,y): Wind along y: moment at the base, in kNm
    - torsion_y_knm (T_0,y): Wind along y: torsion at the base, in kNm
    - load_y_kn_m (q_eq,y): Wind along y: equivalent uniform load, in kN/m
    - face_y_m (b_y): Wind along y: mean width of the face, in m

    Follows: EN 1991-1-4:2005, Eurocode 1: Wind actions; K.V. Tolsma (2010), Precast concrete cores in
    high-rise buildings, TU Delft; Arup (2015), Modelling of concrete core stability systems: procedural
    guidance, 2008 SGN 01, issue 2.

    Plots: pressure, force, shear, moment.

    In a cell it is PC_WIND_BUILDING.
    """

@overload
def wind_cf(
    height_m: Number, width_m: Number, depth_m: Number, annex: Number | Records | Annex | Factors,
    cf_method: str | None = 'auto', overrides: Rows | str | None = ...
) -> ForceCoefficient: ...
@overload
def wind_cf(
    height_m: Number, width_m: Number, depth_m: Number, annex: Factors, cf_method: str | None = 'auto',
    overrides: Rows | str | None = ...
) -> ForceCoefficient: ...
@overload
def wind_cf(
    height_m: Number | None = ..., width_m: Number | None = ..., depth_m: Number | None = ..., *,
    annex: Factors, cf_method: str | None = 'auto', overrides: Rows | str | None = ...
) -> ForceCoefficient: ...
@overload
def wind_cf(
    height_m: Number | Range, width_m: Number | Range, depth_m: Number | Range,
    annex: Number | Records | Annex | Factors | Range, cf_method: str | Range | None = 'auto',
    overrides: Rows | str | None = ...
) -> _ForceCoefficientResults: ...
@overload
def wind_cf(
    height_m: Number | Range, width_m: Number | Range, depth_m: Number | Range, annex: Factors,
    cf_method: str | Range | None = 'auto', overrides: Rows | str | None = ...
) -> _ForceCoefficientResults: ...
@overload
def wind_cf(
    height_m: Number | Range | None = ..., width_m: Number | Range | None = ...,
    depth_m: Number | Range | None = ..., *, annex: Factors, cf_method: str | Range | None = 'auto',
    overrides: Rows | str | None = ...
) -> _ForceCoefficientResults:
    """Force coefficient of a rectangular building, from the pressures on its faces or with the end effect.

    Arguments:

    - height_m (h): Height of the building: 1 to 200 m.
    - width_m (b): Width, across the wind: 0.5 to 500 m.
    - depth_m (d): Depth, along the wind: 0.5 to 500 m.
    - annex: National annex (EN: recommended values): one of EN, NL, or a table such as
      PC_NATIONAL_ANNEX gives.
    - cf_method: Force coefficient from (auto: cpe up to h/d = 5): one of auto, cpe, end effect. Default
      "auto".
    - overrides: Values that replace the annex's: a table of up to 500 rows. Optional.
      - parameter: Parameter: one of vb0_m_s, has_coast, c_dir, c_season, shape_k, exponent_n, z0_m,
        zmin_m, kr, k_l, rho_kg_m3, procedure, cscd_min, cf0, psi_r, psi_lambda, cpe_d, cpe_e,
        correlation, leeward_top.
      - value: Your value: -1000 to 1000. Optional.
      - case: Class, use or terrain (blank: all): text of up to 40 characters. Optional.
      - source: Source: text of up to 120 characters. Optional.

    Outputs:

    - cf (c_f): Force coefficient

    Follows: EN 1991-1-4:2005, Eurocode 1: Wind actions.

    In a cell it is PC_WIND_CF.
    """

@overload
def wind_cscd(
    height_m: Number, width_m: Number, terrain: Number, annex: Number | Records | Annex | Factors,
    wind_area: Number | None = None, vb0_m_s: Number | None = None, n1_hz: Number | None = None,
    log_decrement: Number | None = 0.1, procedure: str | None = None, mode_exponent: Number | None = 1.0,
    return_years: Number | None = 50, orography: Number | None = 1.0, overrides: Rows | str | None = ...
) -> StructuralFactor: ...
@overload
def wind_cscd(
    height_m: Number, width_m: Number, terrain: Number, annex: Factors, wind_area: Number | None = None,
    vb0_m_s: Number | None = None, n1_hz: Number | None = None, log_decrement: Number | None = 0.1,
    procedure: str | None = None, mode_exponent: Number | None = 1.0, return_years: Number | None = 50,
    orography: Number | None = 1.0, overrides: Rows | str | None = ...
) -> StructuralFactor: ...
@overload
def wind_cscd(
    height_m: Number | None = ..., width_m: Number | None = ..., terrain: Number | None = ..., *,
    annex: Factors, wind_area: Number | None = None, vb0_m_s: Number | None = None,
    n1_hz: Number | None = None, log_decrement: Number | None = 0.1, procedure: str | None = None,
    mode_exponent: Number | None = 1.0, return_years: Number | None = 50, orography: Number | None = 1.0,
    overrides: Rows | str | None = ...
) -> StructuralFactor: ...
@overload
def wind_cscd(
    height_m: Number | Range, width_m: Number | Range, terrain: Number | Range,
    annex: Number | Records | Annex | Factors | Range, wind_area: Number | Range | None = None,
    vb0_m_s: Number | Range | None = None, n1_hz: Number | Range | None = None,
    log_decrement: Number | Range | None = 0.1, procedure: str | Range | None = None,
    mode_exponent: Number | Range | None = 1.0, return_years: Number | Range | None = 50,
    orography: Number | Range | None = 1.0, overrides: Rows | str | None = ...
) -> _StructuralFactorResults: ...
@overload
def wind_cscd(
    height_m: Number | Range, width_m: Number | Range, terrain: Number | Range, annex: Factors,
    wind_area: Number | Range | None = None, vb0_m_s: Number | Range | None = None,
    n1_hz: Number | Range | None = None, log_decrement: Number | Range | None = 0.1,
    procedure: str | Range | None = None, mode_exponent: Number | Range | None = 1.0,
    return_years: Number | Range | None = 50, orography: Number | Range | None = 1.0,
    overrides: Rows | str | None = ...
) -> _StructuralFactorResults: ...
@overload
def wind_cscd(
    height_m: Number | Range | None = ..., width_m: Number | Range | None = ...,
    terrain: Number | Range | None = ..., *, annex: Factors, wind_area: Number | Range | None = None,
    vb0_m_s: Number | Range | None = None, n1_hz: Number | Range | None = None,
    log_decrement: Number | Range | None = 0.1, procedure: str | Range | None = None,
    mode_exponent: Number | Range | None = 1.0, return_years: Number | Range | None = 50,
    orography: Number | Range | None = 1.0, overrides: Rows | str | None = ...
) -> _StructuralFactorResults:
    """Structural factor cs·cd of a building, by annex B or C.

    The recommended procedure is B. The NL annex takes C, and a factor of at least 0.85.

    Arguments:

    - height_m (h): Height of the building: 1 to 200 m.
    - width_m (b): Width, across the wind: 0.5 to 500 m.
    - terrain: Terrain category: one of 0, I, II, III, IV, kust, onbebouwd, bebouwd.
    - annex: National annex (EN: recommended values): one of EN, NL, or a table such as
      PC_NATIONAL_ANNEX gives.
    - wind_area: Wind area, where the annex has them: one of I, II, III. Optional.
    - vb0_m_s (v_b,0): Basic wind velocity, if not from the wind area: 5 to 80 m/s. Optional.
    - n1_hz (n_1): First natural frequency (if blank, 46/h): 0.01 to 100 Hz. Optional.
    - log_decrement (δ): Logarithmic decrement of the damping: 0.005 to 2. Default 0.1.
    - procedure: Annex for the structural factor, if not the national one: one of B, C. Optional.
    - mode_exponent (ζ): Exponent of the mode shape (z/h)^ζ: 0.5 to 2.5. Default 1.
    - return_years (T): Return period: 1 to 10000 years. Default 50.
    - orography (c_o): Orography factor: 0.8 to 2. Default 1.
    - overrides: Values that replace the annex's: a table of up to 500 rows. Optional.
      - parameter: Parameter: one of vb0_m_s, has_coast, c_dir, c_season, shape_k, exponent_n, z0_m,
        zmin_m, kr, k_l, rho_kg_m3, procedure, cscd_min, cf0, psi_r, psi_lambda, cpe_d, cpe_e,
        correlation, leeward_top.
      - value: Your value: -1000 to 1000. Optional.
      - case: Class, use or terrain (blank: all): text of up to 40 characters. Optional.
      - source: Source: text of up to 120 characters. Optional.

    Outputs:

    - cscd (cscd): Structural factor
    - peak_factor (k_p): Peak factor
    - background (B²): Background factor, squared
    - resonance (R²): Resonance response factor, squared
    - frequency_hz (n_1): Natural frequency used, in Hz

    Follows: EN 1991-1-4:2005, Eurocode 1: Wind actions.

    In a cell it is PC_WIND_CSCD.
    """

@overload
def wind_floors(
    storeys: Number | Building, storey_height_m: Number, width_m: Number, depth_m: Number, terrain: Number,
    annex: Number | Records | Annex | Factors, wind_area: Number | None = None, vb0_m_s: Number | None = None,
    cf: Number | None = None, cscd: Number | None = None, profile: str | None = 'strips',
    tributary: str | None = 'half', n1_hz: Number | None = None, log_decrement: Number | None = 0.1,
    procedure: str | None = None, cf_method: str | None = 'auto', eccentricity: Number | None = 0.1,
    unequal: Rows | None = ..., return_years: Number | None = 50, orography: Number | None = 1.0,
    mode_exponent: Number | None = 1.0, overrides: Rows | str | None = ...
) -> WindFloors: ...
@overload
def wind_floors(
    storeys: Building, storey_height_m: Number | None = ..., width_m: Number | None = ...,
    depth_m: Number | None = ..., terrain: Number | None = ...,
    annex: Number | Records | Annex | Factors | None = ..., wind_area: Number | None = None,
    vb0_m_s: Number | None = None, cf: Number | None = None, cscd: Number | None = None,
    profile: str | None = 'strips', tributary: str | None = 'half', n1_hz: Number | None = None,
    log_decrement: Number | None = 0.1, procedure: str | None = None, cf_method: str | None = 'auto',
    eccentricity: Number | None = 0.1, unequal: Rows | None = ..., return_years: Number | None = 50,
    orography: Number | None = 1.0, mode_exponent: Number | None = 1.0, overrides: Rows | str | None = ...
) -> WindFloors: ...
@overload
def wind_floors(
    storeys: Number | Building, storey_height_m: Number, width_m: Number, depth_m: Number, terrain: Number,
    annex: Factors, wind_area: Number | None = None, vb0_m_s: Number | None = None, cf: Number | None = None,
    cscd: Number | None = None, profile: str | None = 'strips', tributary: str | None = 'half',
    n1_hz: Number | None = None, log_decrement: Number | None = 0.1, procedure: str | None = None,
    cf_method: str | None = 'auto', eccentricity: Number | None = 0.1, unequal: Rows | None = ...,
    return_years: Number | None = 50, orography: Number | None = 1.0, mode_exponent: Number | None = 1.0,
    overrides: Rows | str | None = ...
) -> WindFloors: ...
@overload
def wind_floors(
    storeys: Number | Building | None = ..., storey_height_m: Number | None = ...,
    width_m: Number | None = ..., depth_m: Number | None = ..., terrain: Number | None = ..., *,
    annex: Factors, wind_area: Number | None = None, vb0_m_s: Number | None = None, cf: Number | None = None,
    cscd: Number | None = None, profile: str | None = 'strips', tributary: str | None = 'half',
    n1_hz: Number | None = None, log_decrement: Number | None = 0.1, procedure: str | None = None,
    cf_method: str | None = 'auto', eccentricity: Number | None = 0.1, unequal: Rows | None = ...,
    return_years: Number | None = 50, orography: Number | None = 1.0, mode_exponent: Number | None = 1.0,
    overrides: Rows | str | None = ...
) -> WindFloors: ...
@overload
def wind_floors(
    storeys: Number | Building | Range, storey_height_m: Number | Range, width_m: Number | Range,
    depth_m: Number | Range, terrain: Number | Range, annex: Number | Records | Annex | Factors | Range,
    wind_area: Number | Range | None = None, vb0_m_s: Number | Range | None = None,
    cf: Number | Range | None = None, cscd: Number | Range | None = None,
    profile: str | Range | None = 'strips', tributary: str | Range | None = 'half',
    n1_hz: Number | Range | None = None, log_decrement: Number | Range | None = 0.1,
    procedure: str | Range | None = None, cf_method: str | Range | None = 'auto',
    eccentricity: Number | Range | None = 0.1, unequal: Rows | None = ...,
    return_years: Number | Range | None = 50, orography: Number | Range | None = 1.0,
    mode_exponent: Number | Range | None = 1.0, overrides: Rows | str | None = ...
) -> _WindFloorsResults: ...
@overload
def wind_floors(
    storeys: Building, storey_height_m: Number | Range | None = ..., width_m: Number | Range | None = ...,
    depth_m: Number | Range | None = ..., terrain: Number | Range | None = ...,
    annex: Number | Records | Annex | Factors | Range | None = ..., wind_area: Number | Range | None = None,
    vb0_m_s: Number | Range | None = None, cf: Number | Range | None = None,
    cscd: Number | Range | None = None, profile: str | Range | None = 'strips',
    tributary: str | Range | None = 'half', n1_hz: Number | Range | None = None,
    log_decrement: Number | Range | None = 0.1, procedure: str | Range | None = None,
    cf_method: str | Range | None = 'auto', eccentricity: Number | Range | None = 0.1,
    unequal: Rows | None = ..., return_years: Number | Range | None = 50,
    orography: Number | Range | None = 1.0, mode_exponent: Number | Range | None = 1.0,
    overrides: Rows | str | None = ...
) -> _WindFloorsResults: ...
@overload
def wind_floors(
    storeys: Number | Building | Range, storey_height_m: Number | Range, width_m: Number | Range,
    depth_m: Number | Range, terrain: Number | Range, annex: Factors, wind_area: Number | Range | None = None,
    vb0_m_s: Number | Range | None = None, cf: Number | Range | None = None,
    cscd: Number | Range | None = None, profile: str | Range | None = 'strips',
    tributary: str | Range | None = 'half', n1_hz: Number | Range | None = None,
    log_decrement: Number | Range | None = 0.1, procedure: str | Range | None = None,
    cf_method: str | Range | None = 'auto', eccentricity: Number | Range | None = 0.1,
    unequal: Rows | None = ..., return_years: Number | Range | None = 50,
    orography: Number | Range | None = 1.0, mode_exponent: Number | Range | None = 1.0,
    overrides: Rows | str | None = ...
) -> _WindFloorsResults: ...
@overload
def wind_floors(
    storeys: Number | Building | Range | None = ..., storey_height_m: Number | Range | None = ...,
    width_m: Number | Range | None = ..., depth_m: Number | Range | None = ...,
    terrain: Number | Range | None = ..., *, annex: Factors, wind_area: Number | Range | None = None,
    vb0_m_s: Number | Range | None = None, cf: Number | Range | None = None,
    cscd: Number | Range | None = None, profile: str | Range | None = 'strips',
    tributary: str | Range | None = 'half', n1_hz: Number | Range | None = None,
    log_decrement: Number | Range | None = 0.1, procedure: str | Range | None = None,
    cf_method: str | Range | None = 'auto', eccentricity: Number | Range | None = 0.1,
    unequal: Rows | None = ..., return_years: Number | Range | None = 50,
    orography: Number | Range | None = 1.0, mode_exponent: Number | Range | None = 1.0,
    overrides: Rows | str | None = ...
) -> _WindFloorsResults:
    """Characteristic wind force, shear, overturning moment and torsion per floor, for wind on the width.

    The force coefficient and the structural factor are calculated unless they are given. `unequal`
    lists the storeys of another height, width or depth. The width of a Building is its size in x.

    Arguments:

    - storeys (n): Number of storeys: a whole number, 1 to 200.
    - storey_height_m (h_s): Storey height: 1 to 50 m.
    - width_m (b): Width, across the wind: 0.5 to 500 m.
    - depth_m (d): Depth, along the wind: 0.5 to 500 m.
    - terrain: Terrain category: one of 0, I, II, III, IV, kust, onbebouwd, bebouwd.
    - annex: National annex (EN: recommended values): one of EN, NL, or a table such as
      PC_NATIONAL_ANNEX gives.
    - wind_area: Wind area, where the annex has them: one of I, II, III. Optional.
    - vb0_m_s (v_b,0): Basic wind velocity, if not from the wind area: 5 to 80 m/s. Optional.
    - cf (c_f): Force coefficient, if not calculated: 0.1 to 4. Optional.
    - cscd (cscd): Structural factor, if not calculated: 0.3 to 3. Optional.
    - profile: Reference heights: strips of 7.2.2, or each floor's: one of strips, continuous. Default
      "strips".
    - tributary: A floor takes half of two storeys, or the one below: one of half, storey. Default
      "half".
    - n1_hz (n_1): First natural frequency (if blank, 46/h): 0.01 to 100 Hz. Optional.
    - log_decrement (δ): Logarithmic decrement of the damping: 0.005 to 2. Default 0.1.
    - procedure: Annex for the structural factor, if not the national one: one of B, C. Optional.
    - cf_method: Force coefficient from (auto: cpe up to h/d = 5): one of auto, cpe, end effect. Default
      "auto".
    - eccentricity (e/b): Eccentricity for torsion, as a share of the face: 0 to 0.5. Default 0.1.
    - unequal: Storeys that differ: a table of up to 600 rows. Optional.
      - from_storey: Lowest storey; blank: the lowest: a whole number, -10 to 1000. Optional.
      - to_storey: Top storey; blank: the roof: a whole number, -10 to 1000. Optional.
      - storey: Or: this storey, alone or up to to_storey: a whole number, -10 to 1000. Optional.
      - height_m: Height, if it differs: 1 to 50 m. Optional.
      - floor_kn_m2: Weight of the floor on top: 0.01 to 200 kN/m². Optional.
      - size_x_m: Size of the floors in x: 1 to 1000 m. Optional.
      - size_y_m: Size of the floors in y: 1 to 1000 m. Optional.
      - x0_m: Least x of the floor: -1e+07 to 1e+07 m. Optional.
      - y0_m: Least y of the floor: -1e+07 to 1e+07 m. Optional.
      - width_m: Width, if it differs: 0.5 to 500 m. Optional.
      - depth_m: Depth, if it differs: 0.5 to 500 m. Optional.
    - return_years (T): Return period: 1 to 10000 years. Default 50.
    - orography (c_o): Orography factor: 0.8 to 2. Default 1.
    - mode_exponent (ζ): Exponent of the mode shape (z/h)^ζ: 0.5 to 2.5. Default 1.
    - overrides: Values that replace the annex's: a table of up to 500 rows. Optional.
      - parameter: Parameter: one of vb0_m_s, has_coast, c_dir, c_season, shape_k, exponent_n, z0_m,
        zmin_m, kr, k_l, rho_kg_m3, procedure, cscd_min, cf0, psi_r, psi_lambda, cpe_d, cpe_e,
        correlation, leeward_top.
      - value: Your value: -1000 to 1000. Optional.
      - case: Class, use or terrain (blank: all): text of up to 40 characters. Optional.
      - source: Source: text of up to 120 characters. Optional.

    Outputs:

    - floors: Wind per floor, lowest first
      - z_m (z): Height of the floor, in m
      - qp_kpa (q_p): Peak velocity pressure, in kPa
      - force_kn (F): Force on the floor, in kN
      - shear_kn (V): Shear in the storey below, in kN
      - moment_knm (M): Moment at the foot of that storey, in kNm
      - torque_knm (T_F): Torque on the floor, in kNm
      - torsion_knm (T): Torsion in the storey below, in kNm
      - ze_m (z_e): Reference height, in m
      - area_m2 (A): Loaded area, in m²
    - base_moment_knm (M_0): Overturning moment at the base, in kNm
    - base_shear_kn (V_0): Shear at the base, in kN
    - base_torsion_knm (T_0): Torsion at the base, in kNm
    - load_kn_m (q_eq): Uniform load with the same base moment, in kN/m
    - floor_force_kn (F_eq): Equal floor force with the same base moment, in kN
    - qp_top_kpa (q_p): Peak velocity pressure at the top, in kPa
    - cf (c_f): Force coefficient
    - cscd (cscd): Structural factor
    - height_m (h): Height of the building, in m

    Follows: EN 1991-1-4:2005, Eurocode 1: Wind actions; K.V. Tolsma (2010), Precast concrete cores in
    high-rise buildings, TU Delft; Arup (2015), Modelling of concrete core stability systems: procedural
    guidance, 2008 SGN 01, issue 2.

    Plots: pressure, force, shear, moment.

    In a cell it is PC_WIND_FLOORS.
    """

@overload
def wind_qp(
    z_m: Number, terrain: Number, annex: Number | Records | Annex | Factors, wind_area: Number | None = None,
    vb0_m_s: Number | None = None, return_years: Number | None = 50, orography: Number | None = 1.0,
    overrides: Rows | str | None = ...
) -> PeakPressure: ...
@overload
def wind_qp(
    z_m: Number, terrain: Number, annex: Factors, wind_area: Number | None = None,
    vb0_m_s: Number | None = None, return_years: Number | None = 50, orography: Number | None = 1.0,
    overrides: Rows | str | None = ...
) -> PeakPressure: ...
@overload
def wind_qp(
    z_m: Number | None = ..., terrain: Number | None = ..., *, annex: Factors,
    wind_area: Number | None = None, vb0_m_s: Number | None = None, return_years: Number | None = 50,
    orography: Number | None = 1.0, overrides: Rows | str | None = ...
) -> PeakPressure: ...
@overload
def wind_qp(
    z_m: Number | Range, terrain: Number | Range, annex: Number | Records | Annex | Factors | Range,
    wind_area: Number | Range | None = None, vb0_m_s: Number | Range | None = None,
    return_years: Number | Range | None = 50, orography: Number | Range | None = 1.0,
    overrides: Rows | str | None = ...
) -> _PeakPressureResults: ...
@overload
def wind_qp(
    z_m: Number | Range, terrain: Number | Range, annex: Factors, wind_area: Number | Range | None = None,
    vb0_m_s: Number | Range | None = None, return_years: Number | Range | None = 50,
    orography: Number | Range | None = 1.0, overrides: Rows | str | None = ...
) -> _PeakPressureResults: ...
@overload
def wind_qp(
    z_m: Number | Range | None = ..., terrain: Number | Range | None = ..., *, annex: Factors,
    wind_area: Number | Range | None = None, vb0_m_s: Number | Range | None = None,
    return_years: Number | Range | None = 50, orography: Number | Range | None = 1.0,
    overrides: Rows | str | None = ...
) -> _PeakPressureResults:
    """Peak velocity pressure of the wind at a height.

    The NL annex takes a wind area and the terrain kust, onbebouwd or bebouwd. EN takes a basic
    velocity and the terrain 0 to IV.

    Arguments:

    - z_m (z): Height above the ground: 0 to 200 m.
    - terrain: Terrain category: one of 0, I, II, III, IV, kust, onbebouwd, bebouwd.
    - annex: National annex (EN: recommended values): one of EN, NL, or a table such as
      PC_NATIONAL_ANNEX gives.
    - wind_area: Wind area, where the annex has them: one of I, II, III. Optional.
    - vb0_m_s (v_b,0): Basic wind velocity, if not from the wind area: 5 to 80 m/s. Optional.
    - return_years (T): Return period: 1 to 10000 years. Default 50.
    - orography (c_o): Orography factor: 0.8 to 2. Default 1.
    - overrides: Values that replace the annex's: a table of up to 500 rows. Optional.
      - parameter: Parameter: one of vb0_m_s, has_coast, c_dir, c_season, shape_k, exponent_n, z0_m,
        zmin_m, kr, k_l, rho_kg_m3, procedure, cscd_min, cf0, psi_r, psi_lambda, cpe_d, cpe_e,
        correlation, leeward_top.
      - value: Your value: -1000 to 1000. Optional.
      - case: Class, use or terrain (blank: all): text of up to 40 characters. Optional.
      - source: Source: text of up to 120 characters. Optional.

    Outputs:

    - qp_kpa (q_p): Peak velocity pressure, in kPa
    - vm_m_s (v_m): Mean wind velocity, in m/s
    - turbulence (I_v): Turbulence intensity
    - vb_m_s (v_b): Basic wind velocity, in m/s

    Follows: EN 1991-1-4:2005, Eurocode 1: Wind actions.

    In a cell it is PC_WIND_QP.
    """
