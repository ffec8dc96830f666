"""Walls of panels on compressible soil: their condensed stiffness in the settlement iteration."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Annotated, Any

import numpy as np

from precast.calculation import (
    InputError,
    Integer,
    Number,
    Out,
    OutTable,
    Rows,
    Table,
    Working,
    calculation,
    row_error,
)
from precast.calculation.references import EN_1997, ODIJK
from precast.fe import inputs
from precast.fe.building import assemble, refuse_stray_piles, source_of_gaps
from precast.fe.faults import in_words
from precast.fe.forces import Section, forces_by_case, named
from precast.fe.outcome import STRESS_FIELDS
from precast.fe.pictures import CELLS, stress_table
from precast.fe.recording import record_model
from precast.model.building import Building, Joints, Pile
from precast.model.building.joints import (
    BedNormal,
    BedShear,
    Corner,
    CornerShear,
    JointStiffness,
)
from precast.model.building.walls import Bond, Gravity, PanelWidth
from precast.model.concrete import ConcreteModulus
from precast.model.ground import GAMMA_WATER_KN_M3, Ground, Layers, Surcharge, WaterLevel, WaterWeight
from precast.settlement import inputs as soil
from precast.settlement.assessment import assess
from precast.settlement.history import History
from precast.settlement.outcome import LOAD_CASE, PLOTS, Interaction, forces_table
from precast.settlement.subsoil import Subsoil
from precast.settlement.supports import SupportLayout
from precast.solvers.panels.analysis import recover, reporter
from precast.solvers.panels.assembly import Case, PileSpring
from precast.solvers.panels.mesh import choose_mesh
from precast.solvers.panels.model import Model
from precast.solvers.panels.solution import Solution, Solver
from precast.solvers.soil.coupling import Stage
from precast.solvers.soil.structures import Structure
from precast.stability.quantities import StoreyHeight

_ULTIMATE_LIMIT = 150.0
"""Relative rotation, as 1 in this (EN 1997-1 annex H)."""


@dataclass(frozen=True)
class WallSupport(soil.Support):
    load_kn: Annotated[float, Number("F", "Load besides that from the walls", -1e8, 1e8)] = 0.0


@dataclass(frozen=True)
class BuiltBy:
    time_days: Annotated[float, soil.day("t", "Day")]
    storeys: Annotated[int, Integer("n", "Storeys that stand by then", 1, inputs.MOST_STOREYS)]


@dataclass(frozen=True)
class PanelSettlement(Interaction):
    extra_joint_shear_mpa: Annotated[float | None, Out("tau_s", "Largest extra shear in a joint", decimals=3)]
    stresses: Annotated[Table, OutTable("Extra stresses from settlement, the walls side by side", **CELLS)]


@calculation("Settlement of panel walls", ODIJK, EN_1997, plots=[*PLOTS, *STRESS_FIELDS])
def panel_settlement(
    walls: inputs.Walls,
    storeys: inputs.Storeys,
    storey_height_m: StoreyHeight,
    ec_mpa: ConcreteModulus,
    gravity_kn_m: Gravity,
    bond: Bond,
    layers: Layers,
    supports: Annotated[tuple[WallSupport, ...], Rows("", "Supports under the walls", WallSupport, most=500)],
    water_level_m: WaterLevel,
    panel_width_m: PanelWidth | None = None,
    bed_shear_mn_m3: BedShear | None = None,
    bed_normal_mn_m3: BedNormal | None = None,
    corner: Corner = "interlocking halfway",
    corner_mn_m3: CornerShear | None = None,
    openings: inputs.Openings = (),
    panels: inputs.Panels = (),
    stages: Annotated[tuple[BuiltBy, ...], Rows("", "Construction stages", BuiltBy, most=12)] = (),
    loads: soil.OtherLoads = (),
    time_days: soil.FinalTime = 10_000.0,
    limit_sls: soil.ServiceLimit = 500.0,
    mesh_m: inputs.MeshSize | None = None,
    n_sign: soil.CompressionSign = "positive",
    *,
    k_joint_mn_m3: JointStiffness | None = None,
    gamma_water_kn_m3: WaterWeight = GAMMA_WATER_KN_M3,
    surcharge_kpa: Surcharge = 0.0,
) -> PanelSettlement:
    """Settlement of a wall, a core or a tube in tube of panels, and the forces that it causes in them.

    The panel model is condensed to its supports, and that stiffness goes into the settlement iteration.
    A storey loads the soil, and stiffens the structure, from the stage in which it is built.
    """
    work = Working()
    ground = Subsoil(Ground(layers, water_level_m, gamma_water_kn_m3, surcharge_kpa))
    ground.check_levels("supports", supports, work)
    ground.check_levels("loads", loads, work)
    built = _checked(stages or (BuiltBy(0, storeys),), storeys)
    layout = SupportLayout(supports)
    building = Building(
        walls=walls,
        storeys=storeys,
        storey_height_m=storey_height_m,
        ec_mpa=ec_mpa,
        gravity_kn_m=gravity_kn_m,
        bond=bond,
        panel_width_m=panel_width_m,
        openings=openings,
        panels=panels,
        joints=Joints(
            k_joint_mn_m3=k_joint_mn_m3,
            corner=corner,
            corner_mn_m3=corner_mn_m3,
            bed_shear_mn_m3=bed_shear_mn_m3,
            bed_normal_mn_m3=bed_normal_mn_m3,
        ),
        piles=[Pile(support.stiffness / 1000, support.x_m, support.y_m) for support in supports],
    )
    piles = tuple(PileSpring(support.x_m, support.y_m, support.stiffness / 1000) for support in supports)
    assembly = replace(assemble(work, building, "wall"), piles=piles)
    refuse_stray_piles(assembly, assembly.piles, "supports", supports)
    worded = partial(in_words, assembly, "supports", source_of_gaps(building))
    with worded():
        model = Model(assembly, choose_mesh(assembly, mesh_m, solves=2 * len(built)))
        condensed = _condensed(model, built, layout)
    record_model(work, model)
    work.assume(
        "The floors are hinged, and let the walls stretch. The joints stay closed. The footing runs "
        "straight from support to support. For creep of the concrete, give a lower ec_mpa."
    )
    work.assume("The extra forces are not checked here, and have no estimate of their mesh error.")
    coupled = History(ground, layout, condensed, time_days, loads)
    completion = built[-1].time_days if len(built) > 1 else None
    outputs = assess(work, coupled, completion, limit_sls, _ULTIMATE_LIMIT)
    with worded():
        recovered = recover(model, _strained(model, built, coupled), np.ones(1))
    final = coupled.states[-1]
    return PanelSettlement(
        **outputs,
        **_extra_forces(work, named(assembly, recovered.resultants), n_sign),
        extra_n_kn=(final.reactions - final.before).max(),
        stresses=stress_table(recovered.cells),
        working=work,
    )


def _checked(stages: Sequence[BuiltBy], storeys: int) -> Sequence[BuiltBy]:
    for at in range(1, len(stages)):
        if stages[at].time_days <= stages[at - 1].time_days or stages[at].storeys <= stages[at - 1].storeys:
            raise row_error(
                "stages", stages, at, "expected a later day and more storeys than in the row above."
            )
    if stages[-1].storeys != storeys:
        raise InputError("stages", f"end with {stages[-1].storeys} storeys; expected all {storeys}.")
    return stages


def _solver(model: Model, stage: BuiltBy, activity: str) -> Solver:
    report = reporter(0, 1, f"{activity}, {stage.storeys} storeys")
    return Solver(model, np.zeros((len(model.storeys), 3)), report, stage.storeys)


def _condensed(model: Model, built: Sequence[BuiltBy], layout: SupportLayout) -> list[Stage]:
    """Each stage's stiffness, and the reactions on fixed supports of the storeys that it adds."""
    stages, before = [], 0
    for stage in built:
        solver = _solver(model, stage, "Condensing")
        loads = -1000 * solver.carried([Case("G", 1, 0)], unloaded=before)[-1][:, 0]
        share = (stage.storeys - before) / built[-1].storeys
        stages.append(
            Stage(stage.time_days, loads + share * layout.loads, Structure(1000 * solver.chain.foot))
        )
        before = stage.storeys
    return stages


def _strained(model: Model, built: Sequence[BuiltBy], coupled: History) -> Solution:
    """The sum over the stages of what the settlement in each does to the storeys that stand in it."""
    sinking = {
        state.stage: state.soil + (state.reactions - state.before) / coupled.layout.springs
        for state in coupled.states
    }
    bottoms = [np.zeros((storey.bottom_size, 1)) for storey in model.storeys]
    tops = [np.zeros((storey.top_size, 1)) for storey in model.storeys]
    beds = np.zeros((len(model.storeys), 2, len(model.points.wall), 1))
    for at, stage in enumerate(built):
        imposed = sinking.get(at - 1, 0) - sinking[at]
        step = _solver(model, stage, "Forces").linear([Case(LOAD_CASE, 0, 0)], imposed[:, None])
        for totals, parts in ((bottoms, step.bottoms), (tops, step.tops), (beds, step.bed_forces)):
            for total, part in zip(totals, parts, strict=False):
                total += part
    return Solution(bottoms, tops, -sinking[len(built) - 1][:, None], beds)


def _extra_forces(work: Working, sections: Sequence[Section], n_sign: str) -> dict[str, Any]:
    rows = [(f"{name}, {end}", n, v, m) for name, end, _, n, v, m in forces_by_case(sections, [LOAD_CASE])]
    beams = [1000 * np.abs(each.forces) for each in sections if each.kind in ("lintel", "spandrel")]
    joints = [abs(each.forces[0, 1, 0]) / each.area for each in sections if len(each.forces) == 1]
    return {
        "forces": forces_table(work, rows, n_sign),
        "extra_v_kn": max((forces[:, 1].max() for forces in beams), default=None),
        "extra_m_knm": max((forces[:, 2].max() for forces in beams), default=None),
        "extra_joint_shear_mpa": max(joints, default=None),
    }
