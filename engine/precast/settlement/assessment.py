"""From a converged iteration to its outputs and its working."""

from typing import Any

import numpy as np

from precast.calculation import AnalysisError, Table, Working
from precast.calculation.ties import first_greatest
from precast.settlement.distortion import check_distortion
from precast.settlement.hand_check import explain_vertical
from precast.settlement.history import History
from precast.settlement.supports import SupportLayout
from precast.solvers.arrays import Floats
from precast.solvers.soil.coupling import TOLERANCE_MM

_GRID_POINTS = 25
_SECTION_POINTS = 61
_CURVE_POINTS = 80
_LEAST_SHOWN_MM = 1e-6
"""A logarithmic axis cannot show a gap of nothing."""
_BLOCK_KN_MM = 1e6
"""The stiffness of the fictitious block of Odijk's appendix A."""


def assess(
    work: Working,
    coupled: History,
    completion: float | None,
    service: float,
    ultimate: float,
    gauges: tuple[SupportLayout, Floats] | None = None,
) -> dict[str, Any]:
    """The fields of an `Interaction`, but for the member forces.

    Rotations are measured between the supports, or between `gauges`: other points, with their sinking
    per unit sinking of the supports.
    """
    layout, final = coupled.layout, coupled.states[-1]
    soil, pile = 1000 * final.soil, 1000 * final.reactions / layout.springs
    total = soil + pile
    coupled.profile.describe(work)
    if any(support.count > 1 for support in layout.rows):
        work.assume(
            "A support's stiffness is its count times k_kn_m. Its load and area are those of all its piles."
        )
    convergence = _record_convergence(work, coupled)
    _record_equilibrium(work, coupled)
    _warn_of_tension(work, coupled)
    worst, deepest = first_greatest(abs(soil)), first_greatest(total)
    by_layer = explain_vertical(
        work,
        coupled.profile,
        coupled.verticals,
        coupled.loading(),
        worst,
        layout.places[:, worst],
        coupled.time,
    )
    work.given(s=soil[deepest], R=final.reactions[deepest], k=layout.springs[deepest])
    largest = work.step(
        "w_max", "s + 1000 * R / k", "mm", f"Largest settlement: {layout.names[deepest]}", "Odijk 3.1"
    )
    work.given(w_max=round(largest, 8), w_min=round(total.min(), 8))
    differential = work.step("δw", "w_max - w_min", "mm", "Differential settlement")
    measured = (gauges[0], gauges[1] @ total) if gauges else (layout, total)
    places: dict[str, Any] = {"support": layout.names, "x_m": layout.x, "y_m": layout.y}
    return {
        "supports": Table(
            **places,
            along_m=layout.along,
            before_kn=final.before,
            reaction_kn=final.reactions,
            change_kn=final.reactions - final.before,
            soil_mm=soil,
            pile_mm=pile,
            total_mm=total,
        ),
        "max_settlement_mm": largest,
        "differential_mm": differential,
        **vars(check_distortion(work, *measured, service, ultimate)),
        "completion_pct": _record_completion(work, coupled, completion),
        "max_reaction_kn": final.reactions.max(),
        "min_reaction_kn": final.reactions.min(),
        **convergence,
        "imposed": Table(
            **places, uz_mm=-soil, fz_kn=-layout.springs * final.soil, block_kn=_BLOCK_KN_MM * soil
        ),
        "curve": _curve(coupled),
        "profile": _profile(coupled),
        "plan": _plan(coupled),
        "by_layer": by_layer,
    }


def _record_convergence(work: Working, coupled: History) -> dict[str, Any]:
    states = coupled.states
    trials = [
        (state.start, state.end, iteration, max(residual, _LEAST_SHOWN_MM), TOLERANCE_MM)
        for state in states
        for iteration, residual in enumerate(state.residuals_mm)
    ]
    size = f"supports {len(coupled.layout)}, depths {len(coupled.depths)}, load steps {len(states)}"
    iterations = len(trials) - len(states)
    work.note("Iteration", f"Newton's method: {size}, iterations {iterations}", "Odijk 3.2")
    residual = max(state.residuals_mm[-1] for state in states)
    work.record("r", residual, "mm", f"Gap between structure and soil, {TOLERANCE_MM} mm at most")
    work.assume(
        "The structure and its piles are linear elastic, with no creep. The reactions of a load step act "
        "from its start, and make structure and soil agree at its end."
    )
    names = "trial", "from_days", "to_days", "iteration", "residual_mm", "tolerance_mm"
    history = Table.from_rows(names, [(number, *trial) for number, trial in enumerate(trials, 1)])
    return {"iterations": iterations, "residual_mm": residual, "history": history}


def _record_equilibrium(work: Working, coupled: History) -> None:
    layout, reactions = coupled.layout, coupled.states[-1].reactions
    loads = np.sum([stage.loads for stage in coupled.stages], axis=0)
    force, *moments = (reactions - loads) @ layout.rigid_modes()
    if abs(force) > 1e-4 * abs(loads).sum() + 1:
        raise AnalysisError("The reactions do not balance the loads: the stiffnesses lie too far apart.")
    work.given(SigmaR=round(reactions.sum(), 3), SigmaF=round(loads.sum(), 3))
    work.step("e_F", "SigmaR - SigmaF", "kN", "Equilibrium: reactions less loads")
    work.record(
        "e_M", round(float(np.linalg.norm(moments)), 3), "kNm", "Equilibrium: their moment about the centre"
    )


def _warn_of_tension(work: Working, coupled: History) -> None:
    least = np.min([state.reactions for state in coupled.states], axis=0)
    if pulled := int((least < -1e-3).sum()):
        name = coupled.layout.names[first_greatest(-least)]
        work.warn(
            f"Piles are in tension at {pulled} of the supports, most at {name} with {-least.min():.0f} kN. "
            "They are taken to hold, with the same stiffness."
        )


def _record_completion(work: Working, coupled: History, completion: float | None) -> float | None:
    if completion is None:
        return None
    then, finally_ = coupled.since_start(coupled.verticals, np.array([completion, coupled.time])).mean(axis=1)
    if abs(finally_) < _LEAST_SHOWN_MM:
        return None
    work.given(s_c=then, s_mean=finally_)
    return work.step(
        "p_c", "100 * s_c / s_mean", "%", f"Share of the mean settlement on day {completion:g}", "Odijk 8.8.1"
    )


def _curve(coupled: History) -> Table:
    start, soil = coupled.stages[0].start, coupled.states[-1].soil
    times = np.geomspace(start or min(1.0, coupled.time / 100), coupled.time, _CURVE_POINTS)
    settlement = coupled.since_start(coupled.verticals, times)
    return Table(time_days=times, most_mm=settlement[:, soil.argmax()], least_mm=settlement[:, soil.argmin()])


def _margin(coupled: History) -> float:
    """How far around the supports the soil is shown."""
    low, high = coupled.layout.bounds()
    return 0.4 * abs(high - low)


def _profile(coupled: History) -> Table:
    layout, margin = coupled.layout, _margin(coupled)
    along = np.linspace(layout.along.min() - margin, layout.along.max() + margin, _SECTION_POINTS)
    section = (along + 1j * (layout.plan / layout.axis).imag.mean()) * layout.axis
    settled, first = (
        coupled.settlement_at(coupled.loading(state), section.real, section.imag) for state in (True, False)
    )
    return Table(along_m=along, soil_mm=settled, first_mm=first)


def _plan(coupled: History) -> Table:
    low, high = coupled.layout.bounds()
    margin = _margin(coupled) * (1 + 1j)
    diagonal = np.linspace(low - margin, high + margin, _GRID_POINTS)
    x, y = (values.ravel() for values in np.meshgrid(diagonal.real, diagonal.imag))
    return Table(x_m=x, y_m=y, soil_mm=coupled.settlement_at(coupled.loading(), x, y))
