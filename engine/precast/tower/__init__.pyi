# Made by `python -m precast_addin.generated`; edit the declarations instead.
# mypy: disable-error-code="overload-overlap, overload-cannot-match"
"""What links the calculations of one tower: a core within a façade tube."""

from typing import overload

from precast.calculation import Column, Results
from precast.calculation.accepted import Flag, Number, Range, Records, Rows
from precast.model.annex import Annex
from precast.model.building.whole import Building
from precast.model.factors import Factors
from precast.tower.base_forces import BaseForces
from precast.tower.factors import TowerFactors
from precast.tower.layout import TowerLayout

__all__ = [
    "tower_base_forces", "tower_factors", "tower_layout"
]

class _BaseForcesResults(Results[BaseForces]):
    n_max_kn: Column
    n_min_kn: Column
    settlement_kn: Column
    sigma_n_mpa: Column
    corner_mpa: Column
    web_shear_kn: Column
    web_length_mm: Column
    column_settlement_kn: Column
    lintel_v_kn: Column
    lintel_m_knm: Column

class _TowerFactorsResults(Results[TowerFactors]):
    gamma_g: Column
    gamma_q: Column
    gamma_set: Column
    live_kpa: Column

class _TowerLayoutResults(Results[TowerLayout]):
    walls: Column
    doors: Column
    floor_kn_m2: Column
    core_share: Column
    core_area_m2: Column
    column_share: Column
    column_area_m2: Column
    storey_height_mm: Column
    door_lintel_mm: Column
    door_lintel_d_mm: Column

@overload
def tower_base_forces(
    storey: Rows, storeys: Number | Building, n_ed_kn: Number, n_min_kn: Number, edge_kn_m: Number,
    shear_x_kn: Number, shear_y_kn: Number, lintel_v_kn: Number, lintel_m_knm: Number,
    door_width_m: Number | None = 1.5, settlement_kn: Number | None = 0,
    column_settlement_kn: Number | None = 0, gamma_set: Number | None = 1.2, *,
    annex: Number | Records | Annex | Factors | None = 'EN', overrides: Rows | str | None = ...
) -> BaseForces: ...
@overload
def tower_base_forces(
    storey: Rows, storeys: Building, n_ed_kn: Number | None = ..., n_min_kn: Number | None = ...,
    edge_kn_m: Number | None = ..., shear_x_kn: Number | None = ..., shear_y_kn: Number | None = ...,
    lintel_v_kn: Number | None = ..., lintel_m_knm: Number | None = ..., door_width_m: Number | None = 1.5,
    settlement_kn: Number | None = 0, column_settlement_kn: Number | None = 0, gamma_set: Number | None = 1.2,
    *, annex: Number | Records | Annex | Factors | None = 'EN', overrides: Rows | str | None = ...
) -> BaseForces: ...
@overload
def tower_base_forces(
    storey: Rows | None = ..., *, storeys: Building, n_ed_kn: Number | None = ...,
    n_min_kn: Number | None = ..., edge_kn_m: Number | None = ..., shear_x_kn: Number | None = ...,
    shear_y_kn: Number | None = ..., lintel_v_kn: Number | None = ..., lintel_m_knm: Number | None = ...,
    door_width_m: Number | None = 1.5, settlement_kn: Number | None = 0,
    column_settlement_kn: Number | None = 0, gamma_set: Number | None = 1.2,
    annex: Number | Records | Annex | Factors | None = 'EN', overrides: Rows | str | None = ...
) -> BaseForces: ...
@overload
def tower_base_forces(
    storey: Rows, storeys: Number | Building | Range, n_ed_kn: Number | Range, n_min_kn: Number | Range,
    edge_kn_m: Number | Range, shear_x_kn: Number | Range, shear_y_kn: Number | Range,
    lintel_v_kn: Number | Range, lintel_m_knm: Number | Range, door_width_m: Number | Range | None = 1.5,
    settlement_kn: Number | Range | None = 0, column_settlement_kn: Number | Range | None = 0,
    gamma_set: Number | Range | None = 1.2, *,
    annex: Number | Records | Annex | Factors | Range | None = 'EN', overrides: Rows | str | None = ...
) -> _BaseForcesResults: ...
@overload
def tower_base_forces(
    storey: Rows, storeys: Building, n_ed_kn: Number | Range | None = ...,
    n_min_kn: Number | Range | None = ..., edge_kn_m: Number | Range | None = ...,
    shear_x_kn: Number | Range | None = ..., shear_y_kn: Number | Range | None = ...,
    lintel_v_kn: Number | Range | None = ..., lintel_m_knm: Number | Range | None = ...,
    door_width_m: Number | Range | None = 1.5, settlement_kn: Number | Range | None = 0,
    column_settlement_kn: Number | Range | None = 0, gamma_set: Number | Range | None = 1.2, *,
    annex: Number | Records | Annex | Factors | Range | None = 'EN', overrides: Rows | str | None = ...
) -> _BaseForcesResults: ...
@overload
def tower_base_forces(
    storey: Rows | None = ..., *, storeys: Building, n_ed_kn: Number | Range | None = ...,
    n_min_kn: Number | Range | None = ..., edge_kn_m: Number | Range | None = ...,
    shear_x_kn: Number | Range | None = ..., shear_y_kn: Number | Range | None = ...,
    lintel_v_kn: Number | Range | None = ..., lintel_m_knm: Number | Range | None = ...,
    door_width_m: Number | Range | None = 1.5, settlement_kn: Number | Range | None = 0,
    column_settlement_kn: Number | Range | None = 0, gamma_set: Number | Range | None = 1.2,
    annex: Number | Records | Annex | Factors | Range | None = 'EN', overrides: Rows | str | None = ...
) -> _BaseForcesResults:
    """Gravity, wind and settlement together: on a metre of a box core's wall at its foot, and in a lintel.

    The highest gravity load is added to the full wind. Settlement counts only where it is unfavourable.

    Arguments:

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
    - n_ed_kn (N_Ed): Highest design load on the core: 0 to 1e+08 kN.
    - n_min_kn (N_min): Least design load on the core: 0 to 1e+08 kN.
    - edge_kn_m (n_M): Greatest vertical force from wind, at a wall's edge: 0 to 1e+08 kN/m.
    - shear_x_kn (V_x): Design shear in a wall along x: 0 to 1e+08 kN.
    - shear_y_kn (V_y): Design shear in a wall along y: 0 to 1e+08 kN.
    - lintel_v_kn (V_l): Design shear in a lintel, from wind: 0 to 1e+08 kN.
    - lintel_m_knm (M_l): Design moment in a lintel, from wind: 0 to 1e+08 kNm.
    - door_width_m (b_d): Width of the door in each wall along x: 0.5 to 10 m. Default 1.5.
    - settlement_kn (ΔN): Load on the core from settlement: -1e+08 to 1e+08 kN. Default 0.
    - column_settlement_kn (ΔN_c): Load on a column from settlement: -1e+08 to 1e+08 kN. Default 0.
    - gamma_set (γ_set): Factor on settlement: 0 to 2. Default the annex's (1.2 as recommended).
    - annex: National annex (EN: recommended values): one of EN, NL, or a table such as
      PC_NATIONAL_ANNEX gives. Default "EN". By name only.
    - overrides: Values that replace the annex's: a table of up to 500 rows. Optional. By name only.
      - parameter: Parameter: one of rule, gamma_g, gamma_g_b, gamma_g_inf, gamma_g_stb, gamma_q,
        gamma_set, psi0, psi1, psi2.
      - value: Your value: -1000 to 1000. Optional.
      - case: Class, use or terrain (blank: all): text of up to 40 characters. Optional.
      - source: Source: text of up to 120 characters. Optional.

    Outputs:

    - n_max_kn (n_max): Most compression on a metre of the core's wall, in kN
    - n_min_kn (n_min): Least compression on a metre of it, in kN
    - settlement_kn (n_set): Compression from settlement on a metre of it, in kN
    - sigma_n_mpa (σ_n): Least mean stress across the bed joint, in N/mm²
    - corner_mpa (σ_min): Least stress at a corner, in N/mm²
    - web_shear_kn (V_Ed): Shear in the most stressed wall, in kN
    - web_length_mm (z): Length of that wall's bed joint, in mm
    - column_settlement_kn (N_set): Design load on a column from settlement, in kN
    - lintel_v_kn (V_l,Ed): Shear in a lintel, with the floor on it, in kN
    - lintel_m_knm (M_l,Ed): Moment in a lintel, with the floor on it, in kNm

    In a cell it is PC_TOWER_BASE_FORCES.
    """

@overload
def tower_factors(
    floor_q_kpa: Number, annex: Number | Records | Annex | Factors, consequence_class: Number | None = 'CC2',
    category: str | None = 'dwelling', *, overrides: Rows | str | None = ...
) -> TowerFactors: ...
@overload
def tower_factors(
    floor_q_kpa: Number, annex: Factors, consequence_class: Number | None = 'CC2',
    category: str | None = 'dwelling', *, overrides: Rows | str | None = ...
) -> TowerFactors: ...
@overload
def tower_factors(
    floor_q_kpa: Number | None = ..., *, annex: Factors, consequence_class: Number | None = 'CC2',
    category: str | None = 'dwelling', overrides: Rows | str | None = ...
) -> TowerFactors: ...
@overload
def tower_factors(
    floor_q_kpa: Number | Range, annex: Number | Records | Annex | Factors | Range,
    consequence_class: Number | Range | None = 'CC2', category: str | Range | None = 'dwelling', *,
    overrides: Rows | str | None = ...
) -> _TowerFactorsResults: ...
@overload
def tower_factors(
    floor_q_kpa: Number | Range, annex: Factors, consequence_class: Number | Range | None = 'CC2',
    category: str | Range | None = 'dwelling', *, overrides: Rows | str | None = ...
) -> _TowerFactorsResults: ...
@overload
def tower_factors(
    floor_q_kpa: Number | Range | None = ..., *, annex: Factors,
    consequence_class: Number | Range | None = 'CC2', category: str | Range | None = 'dwelling',
    overrides: Rows | str | None = ...
) -> _TowerFactorsResults:
    """The annex's partial factors as single values, and the quasi-permanent floor load.

    Arguments:

    - floor_q_kpa (q_k): Imposed load per area: 0 to 100 kPa.
    - annex: National annex (EN: recommended values): one of EN, NL, or a table such as
      PC_NATIONAL_ANNEX gives.
    - consequence_class: Consequence class: one of CC1, CC2, CC3. Default "CC2".
    - category: Category of use: one of dwelling, office, assembly, shop, storage, parking, traffic,
      roof. Default "dwelling".
    - overrides: Values that replace the annex's: a table of up to 500 rows. Optional. By name only.
      - parameter: Parameter: one of rule, gamma_g, gamma_g_b, gamma_g_inf, gamma_g_stb, gamma_q,
        gamma_set, psi0, psi1, psi2.
      - value: Your value: -1000 to 1000. Optional.
      - case: Class, use or terrain (blank: all): text of up to 40 characters. Optional.
      - source: Source: text of up to 120 characters. Optional.

    Outputs:

    - gamma_g (γ_G): Factor on the weight, where wind leads
    - gamma_q (γ_Q): Factor on the wind
    - gamma_set (γ_set): Factor on settlement
    - live_kpa (q_qp): Lasting part of the imposed load, in kPa

    Follows: EN 1990:2002, Eurocode: Basis of structural design.

    In a cell it is PC_TOWER_FACTORS.
    """

@overload
def tower_layout(
    storey: Rows, door_width_m: Number | None = 1.5, door_height_m: Number | None = 2.2,
    floors: str | None = 'hinged'
) -> TowerLayout: ...
@overload
def tower_layout(
    storey: Rows, door_width_m: Number | Range | None = 1.5, door_height_m: Number | Range | None = 2.2,
    floors: str | Range | None = 'hinged'
) -> _TowerLayoutResults:
    """The typical storey of PC_TOWER_STOREY as input for PC_BUILDING and PC_TOWER_TAKEDOWN.

    The core is a box at the centre, with a door in the middle of both walls along x.

    Arguments:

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
    - door_width_m (b_d): Width of the door in each wall along x: 0.5 to 10 m. Default 1.5.
    - door_height_m (h_d): Height of those doors: 1 to 9 m. Default 2.2.
    - floors: Ends of the floors: one of hinged, clamped, clamped at facade. Default "hinged".

    Outputs:

    - walls: Walls of the core
      - name: Wall
      - x1_m (x_1): Start, in m
      - y1_m (y_1): Start, in m
      - x2_m (x_2): End, in m
      - y2_m (y_2): End, in m
      - t_mm (t): Thickness, in mm
    - doors: Doors of the core
      - wall: Wall
      - start_m (s): From the wall's start, in m
      - width_m (b_d): Width, in m
      - height_m (h_d): Height, in m
    - floor_kn_m2 (g_qp): Lasting weight of a floor with its façade, in kN/m²
    - core_share (k_core): Share of the floor on the core
    - core_area_m2 (A_core): Area of the core's walls, in m²
    - column_share (k_col): Share of the floor on a middle column
    - column_area_m2 (A_col): Concrete that weighs as much as one bay of façade, in m²
    - storey_height_mm (h): Storey height, in mm
    - door_lintel_mm (h_l): Depth of the lintel over a door, in mm
    - door_lintel_d_mm (d): Its effective depth, taken as 0.9 of that, in mm

    Follows: T. Odijk (2017), Cooltower, Rotterdam: Structural behavior of a high-rise building on
    compressible soil, TU Delft.

    In a cell it is PC_TOWER_LAYOUT.
    """
