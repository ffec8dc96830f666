"""The smallest truss, and the least prestress with it, that pass the linear checks (Schrooten 5.4)."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Annotated

from precast.calculation import Label, Numbers, Out, OutTable, Plot, Result, Series, Table, calculation
from precast.calculation.references import SCHROOTEN
from precast.materials.concrete_classes import ConcreteModulus
from precast.sandwich import panel as kinds
from precast.sandwich import response
from precast.sandwich.composite import BY_DEFLECTION
from precast.sandwich.diagonals import BucklingFactor
from precast.sandwich.limits import DeflectionLimit, Limits
from precast.sandwich.panel import Panel

_BAR_SIZES_MM = (4, 5, 6, 8, 10, 12, 14, 16, 20, 25, 32)

_CANDIDATES = OutTable(
    "Each truss size, with the prestress that it needs",
    truss_dia_mm=Out("d", "Truss diameter"),
    composite_factor=BY_DEFLECTION,
    deflection_mm=Out("w", "Deflection", decimals=2),
    truss_stress_mpa=Out("sigma_s", "Stress in the diagonals", decimals=1),
    prestress_mpa=Out("sigma_p", "Prestress needed"),
    compression_mpa=Out("sigma_c", "Largest compression"),
    level=Label("Level"),
    verdict=Label("Verdict"),
)


@dataclass(frozen=True)
class Sizing(Result):
    truss_dia_mm: Annotated[float | None, Out("d_req", "Smallest truss that passes")]
    prestress_mpa: Annotated[float | None, Out("sigma_p_req", "Least prestress with that truss")]
    prestress_kn: Annotated[float | None, Out("P_req", "The same, as a force on both wythes over b")]
    candidates: Annotated[Table, _CANDIDATES]


_PLOTS = [
    Plot(name, title, [Series("candidates", "truss_dia_mm", column, style="line+points")])
    for name, title, column in (
        ("truss", "Truss stress against truss size", "truss_stress_mpa"),
        ("prestress", "Prestress needed against truss size", "prestress_mpa"),
    )
]


@calculation("Truss and prestress for a sandwich panel", SCHROOTEN, plots=_PLOTS)
def sandwich_sizing(
    span_mm: kinds.Span,
    width_mm: kinds.Width,
    wythe_mm: kinds.Wythe,
    insulation_mm: kinds.Insulation,
    ec_mpa: ConcreteModulus,
    e_ins_mpa: kinds.InsulationModulus,
    load_kn_m: response.LineLoad,
    fct_mpa: kinds.TensileStrength,
    fc_mpa: kinds.CompressiveStrength,
    f_truss_mpa: kinds.TrussStrength,
    e_truss_mpa: kinds.TrussModulus = 200_000,
    truss_angle_deg: kinds.TrussAngle = 45,
    bottom_wythe_mm: kinds.BottomWythe | None = None,
    method: kinds.Method = "exact",
    diameters_mm: Annotated[
        Sequence[float], Numbers("d", "Truss diameters to choose from", 0.1, 100, most=100)
    ] = _BAR_SIZES_MM,
    w_limit_mm: DeflectionLimit | None = None,
    point_loads: response.PointLoads = (),
    delta_t_degc: response.TemperatureDifference = 0,
    alpha_t: response.Expansion = 1e-5,
    k_buckling: BucklingFactor = 0.5,
) -> Sizing:
    """The smallest truss for which a sandwich panel passes its checks, and the prestress that it needs.

    The prestress is the least that keeps the concrete uncracked. If no size passes, neither applies,
    and the checks are those of the size that comes nearest.
    """
    bare = Panel(
        span_mm=span_mm,
        width_mm=width_mm,
        wythe_mm=wythe_mm,
        insulation_mm=insulation_mm,
        ec_mpa=ec_mpa,
        e_ins_mpa=e_ins_mpa,
        truss_dia_mm=0,
        e_truss_mpa=e_truss_mpa,
        truss_angle_deg=truss_angle_deg,
        bottom_wythe_mm=bottom_wythe_mm,
    )
    loads = response.Loads(load_kn_m, point_loads, delta_t_degc, alpha_t)
    limits = Limits(fct_mpa, fc_mpa, f_truss_mpa, w_limit_mm, k_buckling)
    trials, rows = {}, []
    for diameter in sorted(set(diameters_mm)):
        panel = replace(bare, truss_dia_mm=diameter)
        tension = response.analyse(panel, method, loads, 0, limits).max_tension_mpa
        # The last term keeps rounding from leaving a trace of tension where none is allowed.
        prestress = max(0.0, tension - fct_mpa + 1e-13 * tension)
        trial = trials[diameter] = response.analyse(panel, method, loads, prestress, limits)
        trial.working.given(sigma_t_0=tension)
        effects = trial.deflection_mm, trial.truss_stress_mpa, prestress, trial.max_compression_mpa
        rows.append((diameter, trial.composite_factor, *effects, trial.level, trial.verdict))
    candidates = Table.from_rows(list(_CANDIDATES.columns), rows)

    smallest = next((diameter for diameter, trial in trials.items() if trial.verdict == "PASS"), None)
    if smallest is None:
        nearest = min(trials, key=lambda diameter: max(check.unity for check in trials[diameter].checks))
        work = trials[nearest].working
        work.warn(f"No truss size passes. The working is for {nearest:g} mm, which comes nearest.")
        return Sizing(None, None, None, candidates, working=work)
    work, clause = trials[smallest].working, "Schrooten 5.4"
    work.record("d_req", smallest, "mm", "Smallest truss that passes, as used above", clause)
    work.record("sigma_t_0", work["sigma_t_0"], "N/mm²", "Largest tension with no prestress")
    work.record("sigma_p", work["sigma_p"], "N/mm²", "Its excess over f_ct: the prestress used above", clause)
    force = work.step("P_req", "sigma_p * b * (t_1 + t_2) / 1000", "kN", "Prestressing force, after losses")
    return Sizing(smallest, work["sigma_p"], force, candidates, working=work)
