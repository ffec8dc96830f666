"""Deflection and stresses of an uncracked sandwich panel."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from precast.calculation import (
    Label,
    Number,
    Out,
    OutTable,
    Plot,
    Result,
    Rows,
    Series,
    Table,
    Working,
    calculation,
    row_error,
)
from precast.calculation.references import SCHROOTEN
from precast.calculation.ties import first_greatest
from precast.materials.concrete_classes import ConcreteModulus
from precast.sandwich import exact_method, schrooten_method
from precast.sandwich import panel as kinds
from precast.sandwich.composite import BY_DEFLECTION, BY_STIFFNESS, EFFECTIVE_STIFFNESS, stiffness_working
from precast.sandwich.diagonals import BucklingFactor
from precast.sandwich.limits import DeflectionLimit, Limits, record_checks
from precast.sandwich.panel import PARTIAL_INTERACTION, Panel
from precast.solvers.sandwich.span import AlongSpan, ElasticSpan, SpanLoads, solve, stations

_SEARCHED_INTERVALS, _TABULATED_INTERVALS = 1000, 40


@dataclass(frozen=True)
class PointLoad:
    x_mm: Annotated[float, Number("x", "Distance from the left support", 1, 50_000, or_zero=True)]
    force_kn: Annotated[float, Number("P", "Force on the width b, downward", -5000, 5000)]


LineLoad = Annotated[
    float, Number("q", "Uniform load on the width b, with self-weight", -2000, 2000, usual=(-100, 100))
]
Prestress = Annotated[
    float, Number("sigma_p", "Prestress in both wythes, after losses", 0, 100, usual=(0, 15))
]
PointLoads = Annotated[Sequence[PointLoad], Rows("", "Point loads", PointLoad, most=50)]
TemperatureDifference = Annotated[
    float, Number("DeltaT", "Temperature of the top wythe less the bottom one", -200, 200, usual=(-70, 70))
]
Expansion = Annotated[float, Number("alpha_T", "Thermal expansion of the concrete, per °C", 1e-6, 3e-5)]


@dataclass(frozen=True)
class Loads:
    load_kn_m: float
    point_loads: Sequence[PointLoad]
    delta_t_degc: float
    alpha_t: float


_FACES = {
    "stress_top_mpa": Out("sigma_1_o", "Stress in the top wythe, outer face"),
    "stress_top_inner_mpa": Out("sigma_1_i", "Stress in the top wythe, inner face"),
    "stress_bottom_inner_mpa": Out("sigma_2_i", "Stress in the bottom wythe, inner face"),
    "stress_bottom_mpa": Out("sigma_2_o", "Stress in the bottom wythe, outer face"),
}
_FACE_FORMULAS = [
    "-N / (b * t_1) - E_c * kappa * t_1 / 2 - sigma_p",
    "-N / (b * t_1) + E_c * kappa * t_1 / 2 - sigma_p",
    "N / (b * t_2) - E_c * kappa * t_2 / 2 - sigma_p",
    "N / (b * t_2) + E_c * kappa * t_2 / 2 - sigma_p",
]
_ALONG_SPAN = OutTable(
    "Results along the span",
    x_mm=Out("x", "Distance from the left support"),
    deflection_mm=Out("w", "Deflection"),
    moment_knm=Out("M", "Bending moment"),
    axial_force_kn=Out("N", "Axial force"),
    slip_mm=Out("s", "Slip", decimals=3),
    shear_flow_kn_m=Out("v", "Shear flow"),
    truss_stress_mpa=Out("sigma_s", "Stress in the diagonals"),
    **_FACES,
)


@dataclass(frozen=True)
class PanelResponse(Result):
    deflection_mm: Annotated[float, Out("w", "Largest deflection, downward", decimals=2)]
    composite_factor: Annotated[float, BY_DEFLECTION]
    stress_bottom_mpa: Annotated[float, _FACES["stress_bottom_mpa"]]
    truss_stress_mpa: Annotated[float, Out("sigma_s", "Largest stress in the diagonals", decimals=1)]
    stress_bottom_inner_mpa: Annotated[float, _FACES["stress_bottom_inner_mpa"]]
    stress_top_inner_mpa: Annotated[float, _FACES["stress_top_inner_mpa"]]
    stress_top_mpa: Annotated[float, _FACES["stress_top_mpa"]]
    section_mm: Annotated[float, Out("x", "Section of the face stresses (tension positive)", decimals=0)]
    max_tension_mpa: Annotated[float, Out("sigma_t", "Largest tension in the concrete")]
    max_compression_mpa: Annotated[float, Out("sigma_c", "Largest compression in the concrete")]
    axial_force_kn: Annotated[float, Out("N", "Axial force in the wythes at that section")]
    slip_mm: Annotated[float, Out("s", "Largest slip between the wythes", decimals=3)]
    shear_flow_kn_m: Annotated[float | None, Out("v", "Largest shear flow between the wythes")]
    thermal_bow_mm: Annotated[float, Out("w_T", "Thermal bow at midspan, downward", decimals=2)]
    composite_factor_stiffness: Annotated[float, BY_STIFFNESS]
    ei_eff_knm2: Annotated[float, EFFECTIVE_STIFFNESS]
    level: Annotated[str, Label("Validity of the linear model")]
    along_span: Annotated[Table, _ALONG_SPAN]


def _along(*columns: tuple[str, str]) -> list[Series]:
    return [Series("along_span", "x_mm", column, label) for column, label in columns]


_PLOTS = [
    Plot("deflection", "Deflection (exact method)", _along(("deflection_mm", "")), y_down=True),
    Plot("truss", "Stress in the diagonals (exact method)", _along(("truss_stress_mpa", ""))),
    Plot(
        "stresses",
        "Concrete stresses (exact method)",
        _along(*zip(_FACES, ("Top", "Top, inner", "Bottom, inner", "Bottom"), strict=True)),
        y_title="Stress, tension positive [N/mm²]",
    ),
]


@calculation("Sandwich panel, linear", SCHROOTEN, plots=_PLOTS)
def sandwich(
    span_mm: kinds.Span,
    width_mm: kinds.Width,
    wythe_mm: kinds.Wythe,
    insulation_mm: kinds.Insulation,
    ec_mpa: ConcreteModulus,
    e_ins_mpa: kinds.InsulationModulus,
    truss_dia_mm: kinds.TrussDiameter,
    load_kn_m: LineLoad,
    e_truss_mpa: kinds.TrussModulus = 200_000,
    truss_angle_deg: kinds.TrussAngle = 45,
    bottom_wythe_mm: kinds.BottomWythe | None = None,
    method: kinds.Method = "exact",
    slip_modulus_mpa: kinds.SlipModulus | None = None,
    prestress_mpa: Prestress = 0,
    fct_mpa: kinds.TensileStrength | None = None,
    fc_mpa: kinds.CompressiveStrength | None = None,
    f_truss_mpa: kinds.TrussStrength | None = None,
    w_limit_mm: DeflectionLimit | None = None,
    point_loads: PointLoads = (),
    delta_t_degc: TemperatureDifference = 0,
    alpha_t: Expansion = 1e-5,
    k_buckling: BucklingFactor = 0.5,
) -> PanelResponse:
    """Deflection, concrete stresses and truss stress of an uncracked sandwich panel on a simple span.

    The stresses include the prestress, with tension positive. Those of the four faces are at the
    section where the loads stress the bottom face most; the checks take the worst of the whole span.
    Schrooten's method takes a uniform load only, and gives no results along the span.
    """
    panel = Panel(
        span_mm=span_mm,
        width_mm=width_mm,
        wythe_mm=wythe_mm,
        insulation_mm=insulation_mm,
        ec_mpa=ec_mpa,
        e_ins_mpa=e_ins_mpa,
        truss_dia_mm=truss_dia_mm,
        e_truss_mpa=e_truss_mpa,
        truss_angle_deg=truss_angle_deg,
        bottom_wythe_mm=bottom_wythe_mm,
        slip_modulus_mpa=slip_modulus_mpa,
    )
    loads = Loads(load_kn_m, point_loads, delta_t_degc, alpha_t)
    limits = Limits(fct_mpa, fc_mpa, f_truss_mpa, w_limit_mm, k_buckling)
    return analyse(panel, method, loads, prestress_mpa, limits)


def analyse(panel: Panel, method: str, loads: Loads, prestress_mpa: float, limits: Limits) -> PanelResponse:
    exact = method == "exact"
    _refuse_unfit_loads(loads, panel.span_mm, exact)
    formulas = exact_method if exact else schrooten_method
    work = stiffness_working(panel, method)
    work.assume("Creep and shrinkage are not included. The prestress is central and equal in both wythes.")
    work.given(q=loads.load_kn_m, sigma_p=prestress_mpa, DeltaT=loads.delta_t_degc, alpha_T=loads.alpha_t)
    work.given(epsilon_T=0, w_T=0, x=panel.span_mm / 2)
    if loads.delta_t_degc:
        exact_method.record_thermal_bow(work)
    searched = _solve(work, loads, _SEARCHED_INTERVALS) if exact else None

    if searched and (loads.point_loads or loads.delta_t_degc):
        _record_worst_places(work, searched)
    else:
        work.step("w", "5 * q * L**4 / (384 * EI_eff)", "mm", "Deflection at midspan")
        work.step("M", "q * L**2 / 8", "Nmm", "Bending moment at midspan")
        formulas.record_uniform_load(work)
    work.step("kappa", "(M - N * r) / EI_0", "1/mm", "Curvature of the wythes")
    faces = {
        name: work.step(out.symbol, formula, "N/mm²", out.meaning)
        for (name, out), formula in zip(_FACES.items(), _FACE_FORMULAS, strict=True)
    }
    stresses = searched.stresses - prestress_mpa if searched else np.array(list(faces.values()))
    work.record("sigma_t", max(0, stresses.max()), "N/mm²", "Largest tension, of all faces and sections")
    work.record("sigma_c", max(0, -stresses.min()), "N/mm²", "Largest compression, likewise")
    if panel.truss_dia_mm:
        formulas.record_truss_stress(work)
    else:
        work.record("sigma_s", 0, "N/mm²", "There is no truss")

    return PanelResponse(
        deflection_mm=work["w"],
        composite_factor=work["CF"],
        truss_stress_mpa=work["sigma_s"],
        section_mm=work["x"],
        max_tension_mpa=work["sigma_t"],
        max_compression_mpa=work["sigma_c"],
        axial_force_kn=work["N"] / 1000,
        slip_mm=work["s"],
        shear_flow_kn_m=work.step("v", "K * s", "kN/m", "Largest shear flow") if exact else None,
        thermal_bow_mm=work["w_T"],
        composite_factor_stiffness=work["CF_EI"],
        ei_eff_knm2=work["EI_eff"] / 1e9,
        level=record_checks(work, limits),
        along_span=_table(work, loads) if exact else Table.from_rows(list(_ALONG_SPAN.columns), []),
        working=work,
        **faces,
    )


def _refuse_unfit_loads(loads: Loads, span_mm: float, exact: bool) -> None:
    for argument in ("point_loads", "delta_t_degc"):
        if getattr(loads, argument) and not exact:
            raise schrooten_method.out_of_scope(argument, "a uniform load")
    for index, load in enumerate(loads.point_loads):
        if load.x_mm > span_mm:
            problem = f"x_mm = {load.x_mm:g} mm is beyond the span of {span_mm:g} mm."
            raise row_error("point_loads", loads.point_loads, index, problem)


def _solve(work: Working, loads: Loads, intervals: int) -> AlongSpan:
    panel = ElasticSpan(
        length=work["L"],
        width=work["b"],
        thicknesses=(work["t_1"], work["t_2"]),
        lever=work["r"],
        modulus=work["E_c"],
        ei_0=work["EI_0"],
        ei_full=work["EI_inf"],
        slip_modulus=work["K"],
        alpha=work["alpha"],
    )
    points = [(load.x_mm, load.force_kn * 1000) for load in loads.point_loads]
    acting = SpanLoads(uniform=work["q"], points=points, strain=work["epsilon_T"])
    return solve(panel, acting, stations(panel, acting, intervals))


def _record_worst_places(work: Working, along: AlongSpan) -> None:
    clause = PARTIAL_INTERACTION
    equation = "N″ − α²·N = −K·(M·r/EI_0 + ε_T), with N = 0 at the supports"
    work.note("Solved in closed form for each load", equation, clause)
    work.note("Search for the largest values", f"{len(along.x)} sections, with one at each point load")
    at = first_greatest(abs(along.deflection))
    work.record("w", along.deflection[at], "mm", f"Largest deflection, at {along.x[at]:.0f} mm", clause)
    at = first_greatest(abs(along.slip))
    work.record("s", abs(along.slip[at]), "mm", f"Largest slip, at {along.x[at]:.0f} mm", clause)
    at = first_greatest(abs(along.stresses[-1]))
    work.record("x", along.x[at], "mm", "Section where the bottom face is stressed most")
    work.record("M", along.moment[at], "Nmm", "Bending moment at that section", "statics")
    work.record("N", along.force[at], "N", "Axial force in the wythes there", clause)


def _table(work: Working, loads: Loads) -> Table:
    along = _solve(work, loads, _TABULATED_INTERVALS)
    stress_per_slip = work["sigma_s"] / work["s"] if work["s"] else 0
    return Table(
        x_mm=along.x,
        deflection_mm=along.deflection,
        moment_knm=along.moment / 1e6,
        axial_force_kn=along.force / 1000,
        slip_mm=along.slip,
        shear_flow_kn_m=work["K"] * along.slip,
        truss_stress_mpa=stress_per_slip * abs(along.slip),
        **dict(zip(_FACES, along.stresses - work["sigma_p"], strict=True)),
    )
