"""A sandwich panel under a uniform load, followed to failure."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated

from precast.calculation import AnalysisError, Integer, Number, Rows, Working, calculation
from precast.calculation.references import EN_1992, SCHROOTEN
from precast.materials.concrete_classes import ConcreteModulus
from precast.sandwich import diagonals
from precast.sandwich import panel as kinds
from precast.sandwich.nonlinear.model import (
    TRUSS_RUPTURE_PCT,
    SteelLayer,
    TrussZone,
    placed_steel,
    truss_zones,
)
from precast.sandwich.nonlinear.outputs import EVENT_NAMES, PLOTS, Failure, Tables
from precast.sandwich.panel import Panel
from precast.solvers.sandwich.beam import LAYERS, Beam
from precast.solvers.sandwich.errors import NoStartingPoint
from precast.solvers.sandwich.events import Event
from precast.solvers.sandwich.laws import ConcreteLaw, DiagonalLaw
from precast.solvers.sandwich.model import Model
from precast.solvers.sandwich.path import Path, Tracer

_ANALYSIS = "layered beam with slip"


@calculation("Sandwich panel to failure", SCHROOTEN, EN_1992, plots=PLOTS)
def sandwich_failure(
    span_mm: kinds.Span,
    width_mm: kinds.PanelWidth,
    wythe_mm: kinds.Wythe,
    insulation_mm: kinds.Insulation,
    ec_mpa: ConcreteModulus,
    e_ins_mpa: kinds.InsulationModulus,
    truss_dia_mm: kinds.TrussDiameter,
    f_truss_mpa: kinds.TrussStrength,
    fc_mpa: kinds.CompressiveStrength,
    fct_mpa: kinds.TensileStrength,
    trusses: Annotated[
        Sequence[TrussZone], Rows("", "Trusses; rows that overlap add up", TrussZone, most=20)
    ],
    steel: Annotated[Sequence[SteelLayer], Rows("", "Mesh, bars and strands", SteelLayer, most=12)] = (),
    truss_material: diagonals.TrussMaterial = "steel",
    e_truss_mpa: diagonals.ModulusByMaterial | None = None,
    truss_angle_deg: kinds.TrussAngle = 45,
    bottom_wythe_mm: kinds.BottomWythe | None = None,
    tau_ins_mpa: kinds.InsulationStrength | None = None,
    k_buckling: diagonals.BucklingFactor = 0.5,
    load_kpa: Annotated[float, Number("p_Ed", "Design load to check, with self-weight", 0, 1000)]
    | None = None,
    gamma_r: Annotated[float, Number("gamma_R", "Safety factor on the capacity", 1, 5)] = 1.5,
    w_stop_mm: Annotated[float, Number("w_stop", "Deflection to stop at (blank: L/20)", 0.1, 5000)]
    | None = None,
    elements: Annotated[int, Integer("n_el", "Elements along the span", 8, 200, usual=(20, 200))] = 40,
    eps_truss_pct: Annotated[
        float, Number("epsilon_su", "Strain at which a steel truss breaks", 1, 100)
    ] = TRUSS_RUPTURE_PCT,
) -> Failure:
    """Load against deflection of a sandwich panel on a simple span, to failure under a uniform load.

    The wythes crack and crush, their steel yields and ruptures, steel trusses yield or buckle, FRP ones
    break, and the insulation shears if it has a strength. If the analysis stops converging, there is no
    peak load.
    """
    panel = Panel(
        span_mm=span_mm,
        width_mm=width_mm,
        wythe_mm=wythe_mm,
        insulation_mm=insulation_mm,
        ec_mpa=ec_mpa,
        e_ins_mpa=e_ins_mpa,
        truss_dia_mm=truss_dia_mm,
        e_truss_mpa=diagonals.truss_modulus(truss_material, e_truss_mpa),
        truss_angle_deg=truss_angle_deg,
        bottom_wythe_mm=bottom_wythe_mm,
    )
    work = panel.working()
    work.given(f_s=f_truss_mpa, f_c=fc_mpa, f_ct=fct_mpa, k_b=k_buckling, gamma_R=gamma_r)
    work.given(epsilon_su=eps_truss_pct)
    model = _model(work, trusses, steel, truss_material, tau_ins_mpa)
    limit = min(w_stop_mm or span_mm / 20, span_mm / 5)
    beam = Beam(model, elements)
    path = _traced(beam, limit)
    tables, converged = Tables(beam, path, work), path.end != Event.NO_CONVERGENCE
    _record_analysis(work, beam, path)
    description = "Peak load" if converged else "Highest load in equilibrium; not the capacity"
    load = work.record("p_high", tables.load_kpa(path.peak), "kPa", description, _ANALYSIS)
    _warn(work, model, path)

    # Even with one section cracked through, the peak may rest on tension in the rest of the concrete.
    cracked = path
    if fct_mpa:
        without_tension = replace(model, concrete=replace(model.concrete, fct=0))
        cracked = _traced(Beam(without_tension, elements), limit)
    settled = converged and cracked.end != Event.NO_CONVERGENCE
    _record_capacity(work, None if cracked is path else tables.load_kpa(cracked.peak), settled, load_kpa)
    return Failure(
        peak_kpa=load if converged else None,
        peak_deflection_mm=tables.deflection_mm(path.peak) if converged else None,
        failure_mode=tables.failure_mode(),
        first_yield_kpa=tables.event_load_kpa(Event.TRUSS_YIELDS, Event.TRUSS_BUCKLES),
        first_crack_kpa=tables.event_load_kpa(Event.FIRST_CRACK),
        steel_yield_kpa=tables.event_load_kpa(Event.STEEL_YIELDS),
        capacity_kpa=work["p_R"] if settled else None,
        highest_load_kpa=load,
        camber_mm=0 - beam.deflections(path.points[0].state)[beam.midspan_node],
        converged=converged,
        curve=tables.curve(),
        events=tables.events(),
        along_span=tables.along_span(),
        working=work,
    )


def _model(
    work: Working, trusses: Sequence[TrussZone], steel: Sequence[SteelLayer], material: str, tau: float | None
) -> Model:
    crushing = "max((2.6 + 35 * ((98 - min(f_c, 98))/100)**4) / 1000, 1.6 * f_c / E_c)"
    if work["f_c"] <= 58:
        crushing = "max(0.0035, 1.6 * f_c / E_c)"
    work.step("epsilon_cu", crushing, "", "Strain at which the concrete crushes", "EN 1992-1-1 table 3.1")
    concrete = ConcreteLaw(work["E_c"], work["f_c"], work["f_ct"], work["epsilon_cu"])
    kinds.record_insulation_modulus(work)
    kinds.record_diagonal_area(work)
    diagonals.record_free_length(work)
    brittle = material == "FRP"
    strength = diagonals.record_compressive_strength(work, material)
    slenderness = work["l_d"] / work["d"] if strength < work["f_s"] else 0
    thicknesses = work["t_1"], work["t_2"]
    return Model(
        span=work["L"],
        width=work["b"],
        thicknesses=thicknesses,
        lever=work["r"],
        concrete=concrete,
        steel=placed_steel(steel, thicknesses, work["b"], concrete),
        zones=truss_zones(trusses, work["L"]),
        diagonals=DiagonalLaw(work["E_s"], work["f_s"], strength, brittle, slenderness),
        truss_rupture_strain=work["f_s"] / work["E_s"] if brittle else work["epsilon_su"] / 100,
        strain_per_slip=work.step(
            "k_epsilon", "cosd(theta) / l_d", "1/mm", "Strain of a diagonal per unit slip"
        ),
        flow_per_stress=work.step(
            "k_v", "A_s * sind(theta) / r", "mm", "Shear flow of a truss per unit stress"
        ),
        insulation_modulus=work["G_i"] / work["t_i"],
        insulation_strength=tau or math.inf,
    )


def _traced(beam: Beam, deflection_limit: float) -> Path:
    try:
        return Tracer(beam, deflection_limit).trace()
    except NoStartingPoint as fault:
        raise AnalysisError("The panel finds no equilibrium under its prestress alone.") from fault


def _record_analysis(work: Working, beam: Beam, path: Path) -> None:
    work.assume(
        "Simple span, uniform load, short term, first order. The strengths are used as given. "
        "Deflections count from the panel under its prestress alone.",
        "Strands and diagonals are fully anchored. Pull-out, the transfer length and vertical shear in the "
        "wythes are not checked.",
        "Where the load drops at an event, the results give the load before it, and the events that after.",
    )
    size = f"{len(beam.nodes) - 1} elements, {beam.unknowns} unknowns, {LAYERS} layers a wythe"
    work.note("Two wythes with slip between them", size, _ANALYSIS)
    work.note("Concrete in compression", "linear to 0.4·f_c, a parabola to f_c, then level until ε_cu")
    work.note("Concrete in tension", "linear to f_ct, then decaying to zero over 2‰", "Schrooten figure 3-1")
    run = f"{len(path.points) - 1} steps, {path.iterations} iterations; end: {EVENT_NAMES[path.end].lower()}"
    work.note("Control of the mean deflection", run, _ANALYSIS)
    error = max(point.error for point in path.points)
    work.record("e", error, "", "Largest relative error of a step, in the energy norm", _ANALYSIS)
    work.given(q=path.peak.load)
    work.step("M_E", "q * L**2 / 8e6", "kNm", "Midspan moment of the highest load", "statics")
    _, force, own_moment, _ = path.peak.state.forces[beam.at_midspan].mean(axis=0)
    work.given(N=force, M_w=own_moment)
    work.step(
        "M_R", "(N * r + M_w) / 1e6", "kNm", "The couple and the wythes' own moments there", "equilibrium"
    )


def _record_capacity(work: Working, cracked_kpa: float | None, settled: bool, load_kpa: float | None) -> None:
    description = "Capacity" if settled else "Load known to be carried; not the capacity"
    if cracked_kpa is None:
        work.step("p_R", "p_high", "kPa", description)
    else:
        work.record("p_0", cracked_kpa, "kPa", "Highest load of a second analysis, with f_ct = 0", _ANALYSIS)
        work.step("p_R", "min(p_high, p_0)", "kPa", description)
        if cracked_kpa < 0.9 * work["p_high"]:
            work.warn(
                "The peak rests on concrete in tension, so failure may be sudden. A panel already "
                f"cracked was found to carry {cracked_kpa:.3g} kPa, and the check uses that."
            )
    if load_kpa is not None:
        allowed = work.step("p_Rd", "p_R / gamma_R", "kPa", "Load that may be applied")
        name = "Load against the capacity" if settled else "Load against that known to be carried"
        work.check(name, load_kpa, allowed, "kPa", _ANALYSIS)


def _warn(work: Working, model: Model, path: Path) -> None:
    if path.end == Event.NO_CONVERGENCE:
        work.warn(
            f"The analysis stopped converging. The highest load until then, {work['p_high']:.4g} kPa, "
            "is not the capacity. Try another number of elements."
        )
    elif path.end == Event.DEFLECTION_LIMIT and path.highest == len(path.points) - 1:
        work.warn("The load was still rising at the deflection limit, so the peak is the load at that limit.")
    torn = path.end == Event.STEEL_RUPTURES and path.peak.usage[path.end] > 0.8
    if torn or not math.isclose(work["M_R"], work["M_E"], rel_tol=0.02, abs_tol=1e-3):
        work.warn(
            "The strain gathers in one crack, so the peak may depend on the mesh. "
            "Compare with twice the elements."
        )
    if model.insulation_modulus and math.isinf(model.insulation_strength):
        shear = abs(path.peak.state.strains[:, 3]).max() * model.insulation_modulus
        work.warn(
            f"The insulation is taken as unbreakable, and carries {shear:.2g} N/mm² in shear at the highest "
            "load. Give tau_ins_mpa, or set e_ins_mpa to 0 if its bond cannot be relied on."
        )
