# Made by `python -m precast_addin.generated`; edit the declarations instead.
# mypy: disable-error-code="overload-overlap, overload-cannot-match"
"""Sandwich panels."""

from typing import overload

from precast.calculation import Column, Results
from precast.calculation.accepted import Flag, Number, Range, Records, Rows
from precast.sandwich.composite import CompositeAction
from precast.sandwich.composite import CompositeCurves
from precast.sandwich.in_plane import WytheShear
from precast.sandwich.nonlinear.outputs import Failure
from precast.sandwich.response import PanelResponse
from precast.sandwich.sizing import Sizing

__all__ = [
    "composite_curves", "composite_factor", "sandwich", "sandwich_failure", "sandwich_sizing", "wythe_shear"
]

class _CompositeCurvesResults(Results[CompositeCurves]):
    by_span: Column
    by_truss: Column
    design_point: Column

class _CompositeActionResults(Results[CompositeAction]):
    composite_factor: Column
    composite_factor_stiffness: Column
    ei_eff_knm2: Column
    ei_none_knm2: Column
    ei_full_knm2: Column
    slip_modulus_mpa: Column

class _PanelResponseResults(Results[PanelResponse]):
    deflection_mm: Column
    composite_factor: Column
    stress_bottom_mpa: Column
    truss_stress_mpa: Column
    stress_bottom_inner_mpa: Column
    stress_top_inner_mpa: Column
    stress_top_mpa: Column
    section_mm: Column
    max_tension_mpa: Column
    max_compression_mpa: Column
    axial_force_kn: Column
    slip_mm: Column
    shear_flow_kn_m: Column
    thermal_bow_mm: Column
    composite_factor_stiffness: Column
    ei_eff_knm2: Column
    level: Column
    along_span: Column

class _FailureResults(Results[Failure]):
    peak_kpa: Column
    peak_deflection_mm: Column
    failure_mode: Column
    first_yield_kpa: Column
    first_crack_kpa: Column
    steel_yield_kpa: Column
    capacity_kpa: Column
    highest_load_kpa: Column
    camber_mm: Column
    converged: Column
    curve: Column
    events: Column
    along_span: Column

class _SizingResults(Results[Sizing]):
    truss_dia_mm: Column
    prestress_mpa: Column
    prestress_kn: Column
    candidates: Column

class _WytheShearResults(Results[WytheShear]):
    v_rd_kn: Column
    v_rk_kn: Column
    stiffness_kn_mm: Column
    connector_resistance_kn: Column
    connector_stiffness_kn_mm: Column
    slip_mm: Column

@overload
def composite_curves(
    span_mm: Number, width_mm: Number, wythe_mm: Number, insulation_mm: Number, ec_mpa: Number,
    e_ins_mpa: Number, truss_dia_mm: Number, e_truss_mpa: Number | None = 200000,
    truss_angle_deg: Number | None = 45, bottom_wythe_mm: Number | None = None, method: str | None = 'exact',
    slip_modulus_mpa: Number | None = None
) -> CompositeCurves: ...
@overload
def composite_curves(
    span_mm: Number | Range, width_mm: Number | Range, wythe_mm: Number | Range,
    insulation_mm: Number | Range, ec_mpa: Number | Range, e_ins_mpa: Number | Range,
    truss_dia_mm: Number | Range, e_truss_mpa: Number | Range | None = 200000,
    truss_angle_deg: Number | Range | None = 45, bottom_wythe_mm: Number | Range | None = None,
    method: str | Range | None = 'exact', slip_modulus_mpa: Number | Range | None = None
) -> _CompositeCurvesResults:
    """The composite factor of a sandwich panel by both methods, as its span or its truss size varies.

    Schrooten's column is blank for a panel outside the scope of his method.

    Arguments:

    - span_mm (L): Span: 300 to 50000 mm.
    - width_mm (b): Width per truss (the spacing of the trusses): 50 to 20000 mm.
    - wythe_mm (t_1): Thickness of the top wythe: 10 to 1000 mm.
    - insulation_mm (t_i): Thickness of the insulation: 2 to 1000 mm.
    - ec_mpa (E_c): Modulus of elasticity of the concrete: 1000 to 100000 N/mm².
    - e_ins_mpa (E_i): Modulus of the insulation (0 if unbonded): 0 to 100000 N/mm².
    - truss_dia_mm (d): Diameter of the truss diagonals: 0, or 0.1 to 100 mm.
    - e_truss_mpa (E_s): Modulus of the truss, steel or FRP: 1000 to 1000000 N/mm². Default 200000.
    - truss_angle_deg (θ): Angle of the diagonals to the wythes: 5 to 85°. Default 45.
    - bottom_wythe_mm (t_2): Thickness of the bottom wythe, if it differs: 10 to 1000 mm. Optional.
    - method: Method: one of exact, schrooten. Default "exact".
    - slip_modulus_mpa (K): Slip modulus over b, in place of truss and insulation: 0 to 1e+09 N/mm².
      Optional.

    Outputs:

    - by_span: Composite factor against span
      - span_mm (L): Span, in mm
      - exact (CF): Composite factor
      - schrooten (CF_S): The same, by Schrooten
    - by_truss: Composite factor against truss size
      - truss_dia_mm (d): Truss diameter, in mm
      - exact (CF): Composite factor
      - schrooten (CF_S): The same, by Schrooten
    - design_point: This panel
      - span_mm (L): Span, in mm
      - truss_dia_mm (d): Truss diameter, in mm
      - composite_factor (CF): Composite factor, by deflection

    Follows: B. Schrooten, Analysing and improving the applicability of Precast Concrete Sandwich
    Panels, TU Delft.

    Plots: by_span, by_truss.

    In a cell it is PC_COMPOSITE_CURVES.
    """

@overload
def composite_factor(
    span_mm: Number, width_mm: Number, wythe_mm: Number, insulation_mm: Number, ec_mpa: Number,
    e_ins_mpa: Number, truss_dia_mm: Number, e_truss_mpa: Number | None = 200000,
    truss_angle_deg: Number | None = 45, bottom_wythe_mm: Number | None = None, method: str | None = 'exact',
    slip_modulus_mpa: Number | None = None
) -> CompositeAction: ...
@overload
def composite_factor(
    span_mm: Number | Range, width_mm: Number | Range, wythe_mm: Number | Range,
    insulation_mm: Number | Range, ec_mpa: Number | Range, e_ins_mpa: Number | Range,
    truss_dia_mm: Number | Range, e_truss_mpa: Number | Range | None = 200000,
    truss_angle_deg: Number | Range | None = 45, bottom_wythe_mm: Number | Range | None = None,
    method: str | Range | None = 'exact', slip_modulus_mpa: Number | Range | None = None
) -> _CompositeActionResults:
    """How far the wythes of a sandwich panel act as one under a uniform load, from 0 (apart) to 1.

    The factor interpolates deflections, not stiffnesses. For another program use the effective
    stiffness, which gives the same midspan deflection.

    Arguments:

    - span_mm (L): Span: 300 to 50000 mm.
    - width_mm (b): Width per truss (the spacing of the trusses): 50 to 20000 mm.
    - wythe_mm (t_1): Thickness of the top wythe: 10 to 1000 mm.
    - insulation_mm (t_i): Thickness of the insulation: 2 to 1000 mm.
    - ec_mpa (E_c): Modulus of elasticity of the concrete: 1000 to 100000 N/mm².
    - e_ins_mpa (E_i): Modulus of the insulation (0 if unbonded): 0 to 100000 N/mm².
    - truss_dia_mm (d): Diameter of the truss diagonals: 0, or 0.1 to 100 mm.
    - e_truss_mpa (E_s): Modulus of the truss, steel or FRP: 1000 to 1000000 N/mm². Default 200000.
    - truss_angle_deg (θ): Angle of the diagonals to the wythes: 5 to 85°. Default 45.
    - bottom_wythe_mm (t_2): Thickness of the bottom wythe, if it differs: 10 to 1000 mm. Optional.
    - method: Method: one of exact, schrooten. Default "exact".
    - slip_modulus_mpa (K): Slip modulus over b, in place of truss and insulation: 0 to 1e+09 N/mm².
      Optional.

    Outputs:

    - composite_factor (CF): Composite factor, by deflection
    - composite_factor_stiffness (CF_EI): Composite factor, by stiffness
    - ei_eff_knm2 (EI_eff): Effective bending stiffness, uniform load, in kNm²
    - ei_none_knm2 (EI_0): Stiffness with no composite action, in kNm²
    - ei_full_knm2 (EI_∞): Stiffness with full composite action, in kNm²
    - slip_modulus_mpa (K): Slip modulus: shear flow per mm of slip, in N/mm²

    Follows: B. Schrooten, Analysing and improving the applicability of Precast Concrete Sandwich
    Panels, TU Delft.

    In a cell it is PC_COMPOSITE_FACTOR.
    """

@overload
def sandwich(
    span_mm: Number, width_mm: Number, wythe_mm: Number, insulation_mm: Number, ec_mpa: Number,
    e_ins_mpa: Number, truss_dia_mm: Number, load_kn_m: Number, e_truss_mpa: Number | None = 200000,
    truss_angle_deg: Number | None = 45, bottom_wythe_mm: Number | None = None, method: str | None = 'exact',
    slip_modulus_mpa: Number | None = None, prestress_mpa: Number | None = 0, fct_mpa: Number | None = None,
    fc_mpa: Number | None = None, f_truss_mpa: Number | None = None, w_limit_mm: Number | None = None,
    point_loads: Rows | None = ..., delta_t_degc: Number | None = 0, alpha_t: Number | None = 1e-05,
    k_buckling: Number | None = 0.5
) -> PanelResponse: ...
@overload
def sandwich(
    span_mm: Number | Range, width_mm: Number | Range, wythe_mm: Number | Range,
    insulation_mm: Number | Range, ec_mpa: Number | Range, e_ins_mpa: Number | Range,
    truss_dia_mm: Number | Range, load_kn_m: Number | Range, e_truss_mpa: Number | Range | None = 200000,
    truss_angle_deg: Number | Range | None = 45, bottom_wythe_mm: Number | Range | None = None,
    method: str | Range | None = 'exact', slip_modulus_mpa: Number | Range | None = None,
    prestress_mpa: Number | Range | None = 0, fct_mpa: Number | Range | None = None,
    fc_mpa: Number | Range | None = None, f_truss_mpa: Number | Range | None = None,
    w_limit_mm: Number | Range | None = None, point_loads: Rows | None = ...,
    delta_t_degc: Number | Range | None = 0, alpha_t: Number | Range | None = 1e-05,
    k_buckling: Number | Range | None = 0.5
) -> _PanelResponseResults:
    """Deflection, concrete stresses and truss stress of an uncracked sandwich panel on a simple span.

    The stresses include the prestress, with tension positive. Those of the four faces are at the
    section where the loads stress the bottom face most; the checks take the worst of the whole span.
    Schrooten's method takes a uniform load only, and gives no results along the span.

    Arguments:

    - span_mm (L): Span: 300 to 50000 mm.
    - width_mm (b): Width per truss (the spacing of the trusses): 50 to 20000 mm.
    - wythe_mm (t_1): Thickness of the top wythe: 10 to 1000 mm.
    - insulation_mm (t_i): Thickness of the insulation: 2 to 1000 mm.
    - ec_mpa (E_c): Modulus of elasticity of the concrete: 1000 to 100000 N/mm².
    - e_ins_mpa (E_i): Modulus of the insulation (0 if unbonded): 0 to 100000 N/mm².
    - truss_dia_mm (d): Diameter of the truss diagonals: 0, or 0.1 to 100 mm.
    - load_kn_m (q): Uniform load on the width b, with self-weight: -2000 to 2000 kN/m.
    - e_truss_mpa (E_s): Modulus of the truss, steel or FRP: 1000 to 1000000 N/mm². Default 200000.
    - truss_angle_deg (θ): Angle of the diagonals to the wythes: 5 to 85°. Default 45.
    - bottom_wythe_mm (t_2): Thickness of the bottom wythe, if it differs: 10 to 1000 mm. Optional.
    - method: Method: one of exact, schrooten. Default "exact".
    - slip_modulus_mpa (K): Slip modulus over b, in place of truss and insulation: 0 to 1e+09 N/mm².
      Optional.
    - prestress_mpa (σ_p): Prestress in both wythes, after losses: 0 to 100 N/mm². Default 0.
    - fct_mpa (f_ct): Tensile strength of the concrete: 0 to 20 N/mm². Optional.
    - fc_mpa (f_c): Compressive strength of the concrete: 5 to 200 N/mm². Optional.
    - f_truss_mpa (f_s): Strength of the truss: 10 to 5000 N/mm². Optional.
    - w_limit_mm (w_lim): Limit of the deflection: 0.1 to 2000 mm. Optional.
    - point_loads: Point loads: a table of up to 50 rows. Optional.
      - x_mm: Distance from the left support: 0, or 1 to 50000 mm.
      - force_kn: Force on the width b, downward: -5000 to 5000 kN.
    - delta_t_degc (ΔT): Temperature of the top wythe less the bottom one: -200 to 200 °C. Default 0.
    - alpha_t (α_T): Thermal expansion of the concrete, per °C: 1e-06 to 3e-05. Default 1e-05.
    - k_buckling (k_b): Buckling length over free length (0: no buckling): 0, or 0.1 to 2. Default 0.5.

    Outputs:

    - deflection_mm (w): Largest deflection, downward, in mm
    - composite_factor (CF): Composite factor, by deflection
    - stress_bottom_mpa (σ_2,o): Stress in the bottom wythe, outer face, in N/mm²
    - truss_stress_mpa (σ_s): Largest stress in the diagonals, in N/mm²
    - stress_bottom_inner_mpa (σ_2,i): Stress in the bottom wythe, inner face, in N/mm²
    - stress_top_inner_mpa (σ_1,i): Stress in the top wythe, inner face, in N/mm²
    - stress_top_mpa (σ_1,o): Stress in the top wythe, outer face, in N/mm²
    - section_mm (x): Section of the face stresses (tension positive), in mm
    - max_tension_mpa (σ_t): Largest tension in the concrete, in N/mm²
    - max_compression_mpa (σ_c): Largest compression in the concrete, in N/mm²
    - axial_force_kn (N): Axial force in the wythes at that section, in kN
    - slip_mm (s): Largest slip between the wythes, in mm
    - shear_flow_kn_m (v): Largest shear flow between the wythes, in kN/m
    - thermal_bow_mm (w_T): Thermal bow at midspan, downward, in mm
    - composite_factor_stiffness (CF_EI): Composite factor, by stiffness
    - ei_eff_knm2 (EI_eff): Effective bending stiffness, uniform load, in kNm²
    - level: Validity of the linear model
    - along_span: Results along the span
      - x_mm (x): Distance from the left support, in mm
      - deflection_mm (w): Deflection, in mm
      - moment_knm (M): Bending moment, in kNm
      - axial_force_kn (N): Axial force, in kN
      - slip_mm (s): Slip, in mm
      - shear_flow_kn_m (v): Shear flow, in kN/m
      - truss_stress_mpa (σ_s): Stress in the diagonals, in N/mm²
      - stress_top_mpa (σ_1,o): Stress in the top wythe, outer face, in N/mm²
      - stress_top_inner_mpa (σ_1,i): Stress in the top wythe, inner face, in N/mm²
      - stress_bottom_inner_mpa (σ_2,i): Stress in the bottom wythe, inner face, in N/mm²
      - stress_bottom_mpa (σ_2,o): Stress in the bottom wythe, outer face, in N/mm²

    Follows: B. Schrooten, Analysing and improving the applicability of Precast Concrete Sandwich
    Panels, TU Delft.

    Plots: deflection, truss, stresses.

    In a cell it is PC_SANDWICH.
    """

@overload
def sandwich_failure(
    span_mm: Number, width_mm: Number, wythe_mm: Number, insulation_mm: Number, ec_mpa: Number,
    e_ins_mpa: Number, truss_dia_mm: Number, f_truss_mpa: Number, fc_mpa: Number, fct_mpa: Number,
    trusses: Rows, steel: Rows | None = ..., truss_material: str | None = 'steel',
    e_truss_mpa: Number | None = None, truss_angle_deg: Number | None = 45,
    bottom_wythe_mm: Number | None = None, tau_ins_mpa: Number | None = None, k_buckling: Number | None = 0.5,
    load_kpa: Number | None = None, gamma_r: Number | None = 1.5, w_stop_mm: Number | None = None,
    elements: Number | None = 40, eps_truss_pct: Number | None = 5.0
) -> Failure: ...
@overload
def sandwich_failure(
    span_mm: Number | Range, width_mm: Number | Range, wythe_mm: Number | Range,
    insulation_mm: Number | Range, ec_mpa: Number | Range, e_ins_mpa: Number | Range,
    truss_dia_mm: Number | Range, f_truss_mpa: Number | Range, fc_mpa: Number | Range,
    fct_mpa: Number | Range, trusses: Rows, steel: Rows | None = ...,
    truss_material: str | Range | None = 'steel', e_truss_mpa: Number | Range | None = None,
    truss_angle_deg: Number | Range | None = 45, bottom_wythe_mm: Number | Range | None = None,
    tau_ins_mpa: Number | Range | None = None, k_buckling: Number | Range | None = 0.5,
    load_kpa: Number | Range | None = None, gamma_r: Number | Range | None = 1.5,
    w_stop_mm: Number | Range | None = None, elements: Number | Range | None = 40,
    eps_truss_pct: Number | Range | None = 5.0
) -> _FailureResults:
    """Load against deflection of a sandwich panel on a simple span, to failure under a uniform load.

    The wythes crack and crush, their steel yields and ruptures, steel trusses yield or buckle, FRP ones
    break, and the insulation shears if it has a strength. If the analysis stops converging, there is no
    peak load.

    Arguments:

    - span_mm (L): Span: 300 to 50000 mm.
    - width_mm (b): Width of the panel: 50 to 20000 mm.
    - wythe_mm (t_1): Thickness of the top wythe: 10 to 1000 mm.
    - insulation_mm (t_i): Thickness of the insulation: 2 to 1000 mm.
    - ec_mpa (E_c): Modulus of elasticity of the concrete: 1000 to 100000 N/mm².
    - e_ins_mpa (E_i): Modulus of the insulation (0 if unbonded): 0 to 100000 N/mm².
    - truss_dia_mm (d): Diameter of the truss diagonals: 0, or 0.1 to 100 mm.
    - f_truss_mpa (f_s): Strength of the truss: 10 to 5000 N/mm².
    - fc_mpa (f_c): Compressive strength of the concrete: 5 to 200 N/mm².
    - fct_mpa (f_ct): Tensile strength of the concrete: 0 to 20 N/mm².
    - trusses: Trusses; rows that overlap add up: a table of up to 20 rows.
      - count: Trusses in the width: 0 to 200.
      - from_mm: From (blank: left support): 0, or 1 to 50000 mm. Default 0.
      - to_mm: To (blank: right support): 20 to 50000 mm. Optional.
    - steel: Mesh, bars and strands: a table of up to 12 rows. Optional.
      - wythe: Wythe: one of top, bottom, both.
      - area_mm2: Area in one wythe, whole width: 0, or 1 to 200000 mm², or bars such as 6Ø20 or
        Ø12-150.
      - fy_mpa: Yield strength: 100 to 2500 N/mm².
      - prestress_mpa: Prestress after losses: 0, or 10 to 2000 N/mm². Default 0.
      - depth_mm: From outer face (blank: centre): 1 to 1000 mm. Optional.
      - rupture_pct: Strain at rupture: 1 to 30%. Optional.
    - truss_material: Material of the truss: one of steel, FRP. Default "steel".
    - e_truss_mpa (E_s): Modulus of the truss (steel: 200000 if blank): 1000 to 1000000 N/mm². Optional.
    - truss_angle_deg (θ): Angle of the diagonals to the wythes: 5 to 85°. Default 45.
    - bottom_wythe_mm (t_2): Thickness of the bottom wythe, if it differs: 10 to 1000 mm. Optional.
    - tau_ins_mpa (τ_i): Shear strength of the insulation or its bond: 0.001 to 20 N/mm². Optional.
    - k_buckling (k_b): Buckling length over free length (0: no buckling): 0, or 0.1 to 2. Default 0.5.
    - load_kpa (p_Ed): Design load to check, with self-weight: 0 to 1000 kPa. Optional.
    - gamma_r (γ_R): Safety factor on the capacity: 1 to 5. Default 1.5.
    - w_stop_mm (w_stop): Deflection to stop at (blank: L/20): 0.1 to 5000 mm. Optional.
    - elements (n_el): Elements along the span: a whole number, 8 to 200. Default 40.
    - eps_truss_pct (ε_su): Strain at which a steel truss breaks: 1 to 100%. Default 5.

    Outputs:

    - peak_kpa (p_max): Peak load, with self-weight, in kPa
    - peak_deflection_mm (w_max): Midspan deflection at the peak, in mm
    - failure_mode: Failure mode
    - first_yield_kpa (p_y): First yield or buckling of a truss, in kPa
    - first_crack_kpa (p_cr): First crack, in kPa
    - steel_yield_kpa (p_sy): First yield of the wythes' steel, in kPa
    - capacity_kpa (p_R): Peak load, not resting on concrete in tension, in kPa
    - highest_load_kpa (p_high): Highest load found in equilibrium, in kPa
    - camber_mm (w_p): Camber from the prestress, upward, in mm
    - converged: Followed to its end
    - curve: Load against deflection
      - deflection_mm (w): Midspan deflection, in mm
      - load_kpa (p): Load, in kPa
      - composite_factor (CF): Composite factor, against the uncracked panel
      - couple_share (η): Share of the midspan moment in the couple N·r
      - slip_mm (s): Largest slip, in mm
      - truss_stress_mpa (σ_s): Largest stress in the diagonals, in N/mm²
    - events: Events, in their order
      - event: First time that
      - load_kpa (p): Load, in kPa
      - deflection_mm (w): Midspan deflection, in mm
      - x_mm (x): Distance from the left support, in mm
    - along_span: Results along the span
      - x_mm (x): Distance from the left support, in mm
      - tension_at_crack_mpa (σ_st,cr): Stretched diagonals, first crack, in N/mm²
      - compression_at_crack_mpa (σ_sc,cr): Compressed diagonals, first crack, in N/mm²
      - tension_at_peak_mpa (σ_st): Stretched diagonals, highest load, in N/mm²
      - compression_at_peak_mpa (σ_sc): Compressed diagonals, highest load, in N/mm²
      - slip_mm (s): Slip, highest load, in mm
      - axial_force_kn (N): Axial force, highest load, in kN
      - deflection_mm (w): Deflection, highest load, in mm

    Follows: B. Schrooten, Analysing and improving the applicability of Precast Concrete Sandwich
    Panels, TU Delft; EN 1992-1-1:2004, Eurocode 2: Design of concrete structures.

    Plots: curve, composite, truss.

    In a cell it is PC_SANDWICH_FAILURE.
    """

@overload
def sandwich_sizing(
    span_mm: Number, width_mm: Number, wythe_mm: Number, insulation_mm: Number, ec_mpa: Number,
    e_ins_mpa: Number, load_kn_m: Number, fct_mpa: Number, fc_mpa: Number, f_truss_mpa: Number,
    e_truss_mpa: Number | None = 200000, truss_angle_deg: Number | None = 45,
    bottom_wythe_mm: Number | None = None, method: str | None = 'exact',
    diameters_mm: Number | Range | None = ..., w_limit_mm: Number | None = None,
    point_loads: Rows | None = ..., delta_t_degc: Number | None = 0, alpha_t: Number | None = 1e-05,
    k_buckling: Number | None = 0.5
) -> Sizing: ...
@overload
def sandwich_sizing(
    span_mm: Number | Range, width_mm: Number | Range, wythe_mm: Number | Range,
    insulation_mm: Number | Range, ec_mpa: Number | Range, e_ins_mpa: Number | Range,
    load_kn_m: Number | Range, fct_mpa: Number | Range, fc_mpa: Number | Range, f_truss_mpa: Number | Range,
    e_truss_mpa: Number | Range | None = 200000, truss_angle_deg: Number | Range | None = 45,
    bottom_wythe_mm: Number | Range | None = None, method: str | Range | None = 'exact',
    diameters_mm: Number | Range | None = ..., w_limit_mm: Number | Range | None = None,
    point_loads: Rows | None = ..., delta_t_degc: Number | Range | None = 0,
    alpha_t: Number | Range | None = 1e-05, k_buckling: Number | Range | None = 0.5
) -> _SizingResults:
    """The smallest truss for which a sandwich panel passes its checks, and the prestress that it needs.

    The prestress is the least that keeps the concrete uncracked. If no size passes, neither applies,
    and the checks are those of the size that comes nearest.

    Arguments:

    - span_mm (L): Span: 300 to 50000 mm.
    - width_mm (b): Width per truss (the spacing of the trusses): 50 to 20000 mm.
    - wythe_mm (t_1): Thickness of the top wythe: 10 to 1000 mm.
    - insulation_mm (t_i): Thickness of the insulation: 2 to 1000 mm.
    - ec_mpa (E_c): Modulus of elasticity of the concrete: 1000 to 100000 N/mm².
    - e_ins_mpa (E_i): Modulus of the insulation (0 if unbonded): 0 to 100000 N/mm².
    - load_kn_m (q): Uniform load on the width b, with self-weight: -2000 to 2000 kN/m.
    - fct_mpa (f_ct): Tensile strength of the concrete: 0 to 20 N/mm².
    - fc_mpa (f_c): Compressive strength of the concrete: 5 to 200 N/mm².
    - f_truss_mpa (f_s): Strength of the truss: 10 to 5000 N/mm².
    - e_truss_mpa (E_s): Modulus of the truss, steel or FRP: 1000 to 1000000 N/mm². Default 200000.
    - truss_angle_deg (θ): Angle of the diagonals to the wythes: 5 to 85°. Default 45.
    - bottom_wythe_mm (t_2): Thickness of the bottom wythe, if it differs: 10 to 1000 mm. Optional.
    - method: Method: one of exact, schrooten. Default "exact".
    - diameters_mm (d): Truss diameters to choose from: one or more numbers (100 at most), each 0.1 to
      100 mm. Default 4, 5, 6, 8, 10, 12, 14, 16, 20, 25, 32.
    - w_limit_mm (w_lim): Limit of the deflection: 0.1 to 2000 mm. Optional.
    - point_loads: Point loads: a table of up to 50 rows. Optional.
      - x_mm: Distance from the left support: 0, or 1 to 50000 mm.
      - force_kn: Force on the width b, downward: -5000 to 5000 kN.
    - delta_t_degc (ΔT): Temperature of the top wythe less the bottom one: -200 to 200 °C. Default 0.
    - alpha_t (α_T): Thermal expansion of the concrete, per °C: 1e-06 to 3e-05. Default 1e-05.
    - k_buckling (k_b): Buckling length over free length (0: no buckling): 0, or 0.1 to 2. Default 0.5.

    Outputs:

    - truss_dia_mm (d_req): Smallest truss that passes, in mm
    - prestress_mpa (σ_p,req): Least prestress with that truss, in N/mm²
    - prestress_kn (P_req): The same, as a force on both wythes over b, in kN
    - candidates: Each truss size, with the prestress that it needs
      - truss_dia_mm (d): Truss diameter, in mm
      - composite_factor (CF): Composite factor, by deflection
      - deflection_mm (w): Deflection, in mm
      - truss_stress_mpa (σ_s): Stress in the diagonals, in N/mm²
      - prestress_mpa (σ_p): Prestress needed, in N/mm²
      - compression_mpa (σ_c): Largest compression, in N/mm²
      - level: Level
      - verdict: Verdict

    Follows: B. Schrooten, Analysing and improving the applicability of Precast Concrete Sandwich
    Panels, TU Delft.

    Plots: truss, prestress.

    In a cell it is PC_SANDWICH_SIZING.
    """

@overload
def wythe_shear(
    length_mm: Number, width_mm: Number, wythe_mm: Number, insulation_mm: Number, e_ins_mpa: Number,
    truss_dia_mm: Number, f_truss_mpa: Number, trusses: Number, direction: str | None = 'along',
    shear_kn: Number | None = None, truss_material: str | None = 'steel', e_truss_mpa: Number | None = None,
    truss_angle_deg: Number | None = 45, tilt_deg: Number | None = 0, pitch_mm: Number | None = None,
    bottom_wythe_mm: Number | None = None, tau_ins_mpa: Number | None = None, k_buckling: Number | None = 0.5,
    gamma_m: Number | None = 1.5
) -> WytheShear: ...
@overload
def wythe_shear(
    length_mm: Number | Range, width_mm: Number | Range, wythe_mm: Number | Range,
    insulation_mm: Number | Range, e_ins_mpa: Number | Range, truss_dia_mm: Number | Range,
    f_truss_mpa: Number | Range, trusses: Number | Range, direction: str | Range | None = 'along',
    shear_kn: Number | Range | None = None, truss_material: str | Range | None = 'steel',
    e_truss_mpa: Number | Range | None = None, truss_angle_deg: Number | Range | None = 45,
    tilt_deg: Number | Range | None = 0, pitch_mm: Number | Range | None = None,
    bottom_wythe_mm: Number | Range | None = None, tau_ins_mpa: Number | Range | None = None,
    k_buckling: Number | Range | None = 0.5, gamma_m: Number | Range | None = 1.5
) -> _WytheShearResults:
    """Stiffness and resistance of a sandwich panel's core against one wythe sliding over the other.

    Not confirmed by any test: a design needs push-out tests. The insulation adds to the resistance only
    if it is given a shear strength. Upright trusses resist a force across them only as dowels.

    Arguments:

    - length_mm (L): Length of the panel, along the trusses: 100 to 100000 mm.
    - width_mm (b): Width of the panel: 50 to 20000 mm.
    - wythe_mm (t_1): Thickness of the top wythe: 10 to 1000 mm.
    - insulation_mm (t_i): Thickness of the insulation: 2 to 1000 mm.
    - e_ins_mpa (E_i): Modulus of the insulation (0 if unbonded): 0 to 100000 N/mm².
    - truss_dia_mm (d): Diameter of the truss diagonals: 0, or 0.1 to 100 mm.
    - f_truss_mpa (f_s): Strength of the truss: 10 to 5000 N/mm².
    - trusses (n_t): Number of trusses in the width: 0 to 500.
    - direction: Direction of the force to the trusses: one of along, across. Default "along".
    - shear_kn (V_Ed): Design shear between the wythes: -100000 to 100000 kN. Optional.
    - truss_material: Material of the truss: one of steel, FRP. Default "steel".
    - e_truss_mpa (E_s): Modulus of the truss (steel: 200000 if blank): 1000 to 1000000 N/mm². Optional.
    - truss_angle_deg (θ): Angle of the diagonals to the wythes: 5 to 85°. Default 45.
    - tilt_deg (φ): Sideways lean of the trusses, half each way: 0 to 60°. Default 0.
    - pitch_mm (a): Length of truss per diagonal, if known: 20 to 5000 mm. Optional.
    - bottom_wythe_mm (t_2): Thickness of the bottom wythe, if it differs: 10 to 1000 mm. Optional.
    - tau_ins_mpa (τ_i): Shear strength of the insulation or its bond: 0.001 to 20 N/mm². Optional.
    - k_buckling (k_b): Buckling length over free length (0: no buckling): 0, or 0.1 to 2. Default 0.5.
    - gamma_m (γ_M): Partial factor on the resistance: 1 to 5. Default 1.5.

    Outputs:

    - v_rd_kn (V_Rd): Design resistance, in kN
    - v_rk_kn (V_Rk): Resistance, with no safety factor, in kN
    - stiffness_kn_mm (k): Initial stiffness, in kN/mm
    - connector_resistance_kn (V_s): Resistance of the connectors alone, in kN
    - connector_stiffness_kn_mm (k_s): Stiffness of the connectors alone, in kN/mm
    - slip_mm (s): Elastic slip under the shear force, in mm

    Follows: B. Schrooten, Analysing and improving the applicability of Precast Concrete Sandwich
    Panels, TU Delft.

    In a cell it is PC_WYTHE_SHEAR.
    """
