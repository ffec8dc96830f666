"""The settlement of a tower with a core and a façade tube, built storey by storey."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated, Any

import numpy as np

from precast.calculation import (
    AnalysisError,
    InputError,
    Integer,
    Number,
    Out,
    Working,
    calculation,
)
from precast.calculation.references import EN_1997, ODIJK
from precast.calculation.ties import first_greatest
from precast.model.ground import GAMMA_WATER_KN_M3, Ground, Layers, Surcharge, WaterLevel, WaterWeight, level
from precast.model.typical_storey import TypicalStorey
from precast.settlement import inputs
from precast.settlement.assessment import assess
from precast.settlement.floor_ends import FLOORS, FloorEnds
from precast.settlement.history import History
from precast.settlement.outcome import PLOTS, Interaction, forces_table
from precast.settlement.storey import STOREY
from precast.settlement.subsoil import Subsoil
from precast.settlement.tower_footing import Footing, Piling
from precast.solvers.soil.coupling import Stage
from precast.solvers.soil.structures import Structure
from precast.solvers.tube.frame import TowerFrame
from precast.solvers.tube.plan import Tube

_MOST_STAGES = 60


@dataclass(frozen=True)
class TowerSettlement(Interaction):
    load_kn: Annotated[float, Out("SigmaF", "Load on the piles, permanent and lasting", decimals=0)]
    piles: Annotated[int, Out("n_p", "Number of piles", decimals=0)]
    core_settlement_mm: Annotated[float, Out("w_c", "Mean settlement of the core")]
    facade_settlement_mm: Annotated[float, Out("w_f", "Mean settlement of the façade")]
    facade_differential_mm: Annotated[float, Out("δw_f", "Differential settlement within the façade")]
    extra_n_pct: Annotated[
        float, Out("DeltaN/N", "Largest extra compression, as a share of the column's load")
    ]
    extra_column_v_kn: Annotated[float, Out("DeltaV_c", "Largest extra shear in a column")]
    extra_column_m_knm: Annotated[float, Out("DeltaM_c", "Largest extra moment in a column")]
    extra_floor_m_knm_m: Annotated[float, Out("Δm", "Largest extra moment in a floor")]
    extra_core_n_kn: Annotated[float, Out("DeltaN_c", "Extra compression in the core", decimals=0)]


@calculation("Settlement of a tower", ODIJK, EN_1997, plots=PLOTS)
def tower_settlement(
    layers: Layers,
    water_level_m: WaterLevel,
    storey: Annotated[tuple[TypicalStorey, ...], STOREY],
    storeys: Annotated[int, Integer("n", "Number of storeys", 1, 200)],
    level_m: Annotated[float, level("z_p", "Level of the pile tips")],
    k_pile_kn_m: Annotated[float, Number("k_p", "Stiffness of one pile", 1000, 1e8)],
    core_pile_kn: Annotated[float, Number("F_pc", "Service load on a pile of the core", 50, 50_000)] = 2500.0,
    facade_pile_kn: Annotated[
        float, Number("F_pf", "Service load on a pile of the façade", 50, 50_000)
    ] = 2500.0,
    floors: FloorEnds = "hinged",
    facade_spread_m: Annotated[
        float, Number("a_f", "Width loaded below the façade, at the tips", 0.5, 30)
    ] = 5.0,
    core_spread_m: Annotated[
        float, Number("a_c", "What the core's loaded area adds to its sizes", 0, 30)
    ] = 7.0,
    loads: inputs.OtherLoads = (),
    start_days: Annotated[float, inputs.day("t_0", "Day on which building starts")] = 0.0,
    storey_days: Annotated[float, Number("t_s", "Time to build a storey", 0.1, 365)] = 7.0,
    finishing_days: Annotated[float, Number("t_fin", "Time from the last storey to use", 0, 3650)] = 196.0,
    time_days: inputs.FinalTime = 10_000.0,
    stage_storeys: Annotated[int, Integer("n_s", "Storeys in a construction stage", 1, 200)] = 7,
    limit_sls: inputs.ServiceLimit = 500.0,
    limit_uls: inputs.UltimateLimit = 150.0,
    core_piles: Annotated[int, Integer("n_c", "Or the number of piles below the core", 1, 10_000)]
    | None = None,
    facade_piles: Annotated[int, Integer("n_f", "Or the number of piles below the façade", 4, 10_000)]
    | None = None,
    stress: inputs.Spreading = "buisman",
    n_sign: inputs.CompressionSign = "positive",
    *,
    gamma_water_kn_m3: WaterWeight = GAMMA_WATER_KN_M3,
    surcharge_kpa: Surcharge = 0.0,
) -> TowerSettlement:
    """Settlement of a core and a façade tube joined by floors, and the forces that it causes.

    Each storey loads the soil, and stiffens the tower, from the stage in which it is built. The variable
    load comes at the end of construction. The numbers of piles follow from the load, unless they are given.
    """
    work = Working(t_0=start_days, n=storeys, t_s=storey_days, t_fin=finishing_days)
    subsoil = Subsoil(Ground(layers, water_level_m, gamma_water_kn_m3, surcharge_kpa), stress)
    subsoil.check_levels("loads", loads, work)
    if not subsoil.bottom < level_m <= subsoil.top:
        raise InputError(
            "level_m",
            f"got {level_m:g} m; expected a level in the layers, {subsoil.top:g} to {subsoil.bottom:g} m.",
        )
    if storeys > _MOST_STAGES * stage_storeys:
        raise InputError(
            "stage_storeys", f"got {stage_storeys}, which gives more than {_MOST_STAGES} stages."
        )
    tube = _tube(storey, floors)
    work.note(
        "Structure", f"Core and {len(tube.plan)} façade columns with lintels; floors {floors}", "Odijk 11.1"
    )
    piling = Piling(
        level_m,
        k_pile_kn_m,
        core_pile_kn,
        facade_pile_kn,
        facade_spread_m,
        core_spread_m,
        core_piles,
        facade_piles,
    )
    with _no_table_of_supports():
        footing = Footing(work, tube, storeys, piling)
    completion = work.step("t_end", "t_0 + n * t_s + t_fin", "days", "End of construction", "Odijk 8.8")

    frame, stages = TowerFrame(tube, storeys), []
    standing = [*range(stage_storeys, storeys, stage_storeys), storeys]
    for before, after in pairwise([0, *standing]):
        structure = Structure(footing.motions.T @ frame.stiffness(after) @ footing.motions, len(tube.plan))
        middle = start_days + storey_days * (before + after) / 2
        stages.append(Stage(middle, (after - before) * footing.permanent, structure))
    stages.append(Stage(completion, storeys * footing.variable, stages[-1].structure))
    with _no_table_of_supports():
        coupled = History(subsoil, footing.layout, stages, time_days, loads)

    outputs = assess(work, coupled, completion, limit_sls, limit_uls, footing.gauges)
    work.assume(
        "The core stands on a rigid cap and the columns on hinges. The façade's joints are rigid, a clamped "
        "floor is fully fixed, and uneven shortening of core and columns under their own load is left out."
    )
    core, facade = np.split(np.array(outputs["supports"]["total_mm"]), [len(tube.plan)])[::-1]
    return TowerSettlement(
        **outputs,
        **_extra_forces(work, coupled, frame, footing, [*standing, storeys], n_sign),
        load_kn=footing.layout.loads.sum(),
        piles=footing.piles,
        core_settlement_mm=core.mean(),
        facade_settlement_mm=facade.mean(),
        facade_differential_mm=float(np.ptp(facade)),
        working=work,
    )


@contextmanager
def _no_table_of_supports() -> Iterator[None]:
    """The supports are made here, so an error cannot send the user to their table."""
    try:
        yield
    except InputError as error:
        if error.argument != "supports":
            raise
        raise AnalysisError(f"Check the tower's loads and loaded areas. In its {error}") from None


def _tube(rows: tuple[TypicalStorey, ...], floors: str) -> Tube:
    try:
        rows[0].check()
    except InputError as error:
        raise InputError("storey", error.problem, f"column {error.argument}") from None
    return Tube(rows[0], FLOORS[floors])


def _extra_forces(
    work: Working,
    coupled: History,
    frame: TowerFrame,
    footing: Footing,
    standing: list[int],
    n_sign: str,
) -> dict[str, Any]:
    """`standing` has the number of storeys in each stage."""
    layout, columns = coupled.layout, footing.columns
    sinking = [state.soil + (state.reactions - state.before) / layout.springs for state in coupled.states]
    steps = np.diff(sinking, axis=0, prepend=0) @ footing.motions.T
    members = frame.member_forces(
        [(standing[state.stage], step) for state, step in zip(coupled.states, steps, strict=True)]
    )
    final = coupled.states[-1]
    change = final.reactions - final.before
    worst = first_greatest((change / layout.loads)[:columns])
    work.given(DeltaN=change[worst], N=layout.loads[worst])
    share = work.step("p_N", "100 * DeltaN / N", "%", f"Extra compression: {layout.names[worst]}", "Odijk 10")
    on_core = change[columns:]
    core_force, core_moment = np.round([on_core.sum(), abs(on_core @ layout.plan[columns:])], 6) + 0
    rows = [
        ("column", change[:columns].max(), *members["column"]),
        ("lintel", 0.0, *members["lintel"]),
        ("floor", 0.0, *members["floor"]),
        ("core", core_force, 0.0, core_moment),
    ]
    work.assume(
        "The forces are the largest of each kind, not all in one member; the floor's are per metre. Shear "
        "and moment have no sign, so mark the load case as reversible in a force table."
    )
    return {
        "forces": forces_table(work, rows, n_sign),
        "extra_n_kn": change[:columns].max(),
        "extra_v_kn": members["lintel"][0],
        "extra_m_knm": members["lintel"][1],
        "extra_n_pct": share,
        "extra_column_v_kn": members["column"][0],
        "extra_column_m_knm": members["column"][1],
        "extra_floor_m_knm_m": members["floor"][1],
        "extra_core_n_kn": core_force,
    }
