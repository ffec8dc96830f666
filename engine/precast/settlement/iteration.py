"""The settlement iteration for any supports, under a structure of any stiffness."""

from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from precast.calculation import (
    Choice,
    InputError,
    Matrix,
    Number,
    Out,
    Rows,
    Working,
    calculation,
    row_error,
)
from precast.calculation.references import EN_1997, ODIJK
from precast.model.ground import GAMMA_WATER_KN_M3, Ground, Layers, Surcharge, WaterLevel, WaterWeight
from precast.settlement import inputs
from precast.settlement.assessment import assess
from precast.settlement.history import History
from precast.settlement.outcome import PLOTS, Interaction, forces_table
from precast.settlement.stiffness import beam_structure, matrix_structure
from precast.settlement.subsoil import Subsoil
from precast.settlement.supports import SupportLayout
from precast.solvers.soil.contact import Contact, NotOneRectangle, fitted_shape, shape_factor_contact
from precast.solvers.soil.coupling import Stage
from precast.solvers.soil.layout import Layout
from precast.solvers.soil.structures import Structure

_POOR_FIT = 0.1
_MODELS = {
    "flexible": "Fully flexible, on pile springs",
    "rigid": "Rigid and free to tilt, on pile springs",
    "beam": "Beam with free ends, on pile springs",
    "matrix": "Condensed stiffness matrix, on pile springs",
}


@dataclass(frozen=True)
class BuildingStage:
    time_days: Annotated[float, inputs.day("t", "Start")]
    load_pct: Annotated[float, Number("p_F", "Share of the load added", 0, 100)]
    stiffness_pct: Annotated[float, Number("p_K", "Share of the stiffness reached", 0, 100)] = 100.0


@dataclass(frozen=True)
class SettlementIteration(Interaction):
    alpha: Annotated[float | None, Out("alpha", "Shape factor, by least squares", decimals=3)]


@calculation("Settlement of a structure on its soil", ODIJK, EN_1997, plots=PLOTS)
def settlement_iteration(
    layers: Layers,
    supports: inputs.Supports,
    water_level_m: WaterLevel,
    structure: Annotated[str, Choice("", "Structure on the supports", tuple(_MODELS))],
    ei_knm2: Annotated[float, Number("EI", "Bending stiffness of a beam", 1e-6, 1e24)] | None = None,
    time_days: inputs.FinalTime = 10_000.0,
    gamma_water_kn_m3: WaterWeight = GAMMA_WATER_KN_M3,
    ga_kn: Annotated[float, Number("GA", "Shear stiffness of a beam; blank for rigid in shear", 1, 1e20)]
    | None = None,
    stiffness_kn_m: Annotated[
        tuple[tuple[float, ...], ...],
        Matrix("K", "Stiffness matrix of the structure, without its piles", -1e16, 1e16),
    ]
    | None = None,
    stages: Annotated[
        tuple[BuildingStage, ...], Rows("", "Construction stages", BuildingStage, most=100)
    ] = (),
    loads: inputs.OtherLoads = (),
    method: Annotated[str, Choice("", "Method", ("direct", "shape factor"))] = "direct",
    completion_days: Annotated[float, inputs.day("t_end", "End of construction; if blank, the last stage")]
    | None = None,
    limit_sls: inputs.ServiceLimit = 500.0,
    limit_uls: inputs.UltimateLimit = 150.0,
    stress: inputs.Spreading = "buisman",
    surcharge_kpa: Surcharge = 0.0,
    n_sign: inputs.CompressionSign = "positive",
) -> SettlementIteration:
    """Reactions and settlements with which a structure on pile springs and its soil agree, to 0.01 mm.

    Each support presses on its own rectangle, and settles with the soil below its centre. With a
    matrix, a support's load is its reaction in the model from which the matrix came, on fixed supports.
    """
    work = Working()
    subsoil = Subsoil(Ground(layers, water_level_m, gamma_water_kn_m3, surcharge_kpa), stress)
    subsoil.check_levels("supports", supports, work)
    subsoil.check_levels("loads", loads, work)
    layout = SupportLayout(supports)
    whole = _structure(work, layout, structure, ei_knm2, ga_kn, stiffness_kn_m)
    work.note("Structure", _MODELS[structure], "Odijk 3")
    if completion_days is None and len(stages) > 1:
        completion_days = stages[-1].time_days
    elif (
        completion_days is not None
        and not (stages[0].time_days if stages else 0) <= completion_days <= time_days
    ):
        raise InputError(
            "completion_days", f"got {completion_days:g}; expected a day from the first stage to time_days."
        )
    if structure == "rigid" and any(0 < stage.stiffness_pct < 100 for stage in stages):
        work.warn(
            "stages: any stiffness_pct above 0 leaves a rigid structure rigid. Take a beam or a matrix."
        )
    contact = _one_block(layout) if method == "shape factor" else None

    coupled = History(subsoil, layout, _stages(stages, layout, whole), time_days, loads, contact)
    outputs = assess(work, coupled, completion_days, limit_sls, limit_uls)
    alpha = _record_shape_factor(work, coupled) if contact else None
    forces = _extra_forces(work, coupled, n_sign)
    return SettlementIteration(**outputs, **forces, alpha=alpha, working=work)


def _structure(
    work: Working,
    layout: Layout,
    kind: str,
    ei: float | None,
    ga: float | None,
    matrix: tuple[tuple[float, ...], ...] | None,
) -> Structure:
    for name, value, used_by in (
        ("ei_knm2", ei, "beam"),
        ("ga_kn", ga, "beam"),
        ("stiffness_kn_m", matrix, "matrix"),
    ):
        if value is not None and kind != used_by:
            work.warn(f"{name} is not used, since the structure is not a {used_by}.")
    if kind == "beam":
        if ei is None:
            raise InputError("ei_knm2", "is blank; a beam needs its bending stiffness.")
        return beam_structure(layout, ei, ga)
    if kind == "matrix":
        if matrix is None:
            raise InputError("stiffness_kn_m", "is blank; expected a row and a column for each support.")
        return matrix_structure(work, layout, np.array(matrix))
    return Structure(rigid_from=0 if kind == "rigid" else None)


def _stages(rows: tuple[BuildingStage, ...], layout: Layout, whole: Structure) -> list[Stage]:
    rows = rows or (BuildingStage(0, 100),)
    for at in range(1, len(rows)):
        if rows[at].time_days <= rows[at - 1].time_days:
            raise row_error("stages", rows, at, "time_days must be later than in the row above.")
        if rows[at].stiffness_pct < rows[at - 1].stiffness_pct:
            raise row_error("stages", rows, at, "stiffness_pct falls; it is the share reached so far.")
    total = sum(row.load_pct for row in rows)
    if abs(total - 100) > 0.5:
        raise InputError("stages", f"load_pct adds up to {total:g}%; expected 100%.")
    built = {share: whole.scaled(share / 100) for share in {row.stiffness_pct for row in rows}}
    return [
        Stage(row.time_days, layout.loads * row.load_pct / total, built[row.stiffness_pct]) for row in rows
    ]


def _one_block(layout: Layout) -> Contact:
    if layout.loads.sum() < 1e-3:
        raise InputError("method", "the shape factor needs loads that add up to a downward force.")
    try:
        return shape_factor_contact(layout)
    except NotOneRectangle:
        problem = "the shape factor needs supports that fill one rectangle at one level; use direct."
        raise InputError("method", problem) from None


def _record_shape_factor(work: Working, coupled: History) -> float:
    alpha, misfit = fitted_shape(coupled.layout, coupled.contact, coupled.states[-1].reactions)
    work.record("alpha", alpha, "", "Shape factor, fitted to the pressures at the supports", "Odijk 3.2.1")
    if misfit > _POOR_FIT or not 0 <= alpha <= 1.5:
        work.warn(
            f"The shape factor {alpha:.2f} fits the pressures poorly (off by {misfit:.0%} of their mean): "
            "use the direct method."
        )
    return alpha


def _extra_forces(work: Working, coupled: History, n_sign: str) -> dict[str, Any]:
    """The change of each reaction and, for supports in a line, the shear and sagging moment it leaves."""
    layout, final = coupled.layout, coupled.states[-1]
    change = final.reactions - final.before
    rows = [(name, force, 0.0, 0.0) for name, force in zip(layout.names, change, strict=True)]
    largest_shear = largest_moment = None
    if layout.in_line and len(layout) > 1 and coupled.stages[-1].structure.tilts_freely:
        order = np.argsort(layout.along)
        shears = np.cumsum(change[order])[:-1]
        moments = np.append(0, np.cumsum(shears * np.diff(layout.along[order])))
        for at, shear in enumerate(shears):
            rows.append((f"span {at + 1}", 0.0, shear, max(moments[at : at + 2], key=abs)))
        largest_shear, largest_moment = abs(shears).max(), abs(moments).max()
    return {
        "forces": forces_table(work, rows, n_sign),
        "extra_n_kn": change.max(),
        "extra_v_kn": largest_shear,
        "extra_m_knm": largest_moment,
    }
