"""The stability of a whole building under wind and imperfections."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from precast.calculation import (
    AnalysisError,
    InputError,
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
    progress,
)
from precast.calculation.references import ARUP, EN_1992, TOLSMA
from precast.model import Factors
from precast.model.annex_arguments import (
    AnnexChoice,
    ConsequenceClass,
    LoadOverrides,
    OneWithoutAnnex,
)
from precast.model.building import Building as Described
from precast.model.building import Joints
from precast.model.building.joints import Corner, CornerShear, JointStiffness
from precast.model.building.storeys import SizeX, SizeY
from precast.model.concrete import ConcreteModulus
from precast.solvers.sticks.model import Analysis, Model
from precast.solvers.sticks.response import IN_X, IN_Y, Loading, Response, load_cases
from precast.stability.aids import CRACKED_FACTORS
from precast.stability.lintels import LintelFactor, LintelRule
from precast.stability.quantities import DriftLimit, FloorLoad, StoreyHeight, check_top_deflection
from precast.stability.section import points_table
from precast.stability.slenderness import MOST_SLENDER
from precast.stability.stick_model import inputs, tables
from precast.stability.stick_model.modelling import (
    analysed,
    floor_loads,
    lintel_factors,
    record_model,
    stick_model,
)
from precast.stability.vibration import record_modes

_SENSITIVE = 3
"""Below this critical load factor, second order adds half or more."""
_BOUNDS = OutTable(
    "Bounds for cracking",
    bound=Label("Stiffness"),
    wall_factor=Out("c_w", "Factor on the walls"),
    lintel_factor=Out("c_l", "Factor on the lintels"),
    drift_mm=Out("u", "Drift at the worst corner"),
    n1_hz=Out("n_1", "Lowest frequency", decimals=3),
    critical_factor=Out("alpha_cr", "Critical load factor", decimals=1),
    lintel_shear_kn=tables.LINTEL_SHEAR,
    joint_shear_mpa=tables.JOINT_SHEAR,
)


def _wind(axis: str) -> Rows:
    return Rows(
        "", f"Wind along {axis}, per floor", FloorLoad, most=1000, aliases={f"force_{axis}_kn": "force_kn"}
    )


@dataclass(frozen=True)
class Building(Result):
    drift_mm: Annotated[float, Out("u", "Drift at the worst corner")]
    drift_x_mm: Annotated[float, tables.DRIFT_X]
    drift_y_mm: Annotated[float, tables.DRIFT_Y]
    storey_drift_mm: Annotated[float, Out("delta", "Drift within the governing storey", decimals=2)]
    twist_mrad: Annotated[float, Out("phi", "Greatest twist", decimals=3)]
    amplification: Annotated[float, Out("a", "Second-order over first-order drift", decimals=3)]
    critical_factor: Annotated[float, Out("alpha_cr", "Lowest critical load factor", decimals=1)]
    critical_sway: Annotated[float, Out("alpha_s", "Critical load factor, sway", decimals=1)]
    critical_torsion: Annotated[float, Out("alpha_t", "Critical load factor, torsion", decimals=1)]
    nx_hz: Annotated[float, Out("n_x", "Natural frequency of sway in x", decimals=3)]
    ny_hz: Annotated[float, Out("n_y", "Natural frequency of sway in y", decimals=3)]
    nt_hz: Annotated[float, Out("n_t", "Natural frequency of torsion", decimals=3)]
    lintel_shear_kn: Annotated[float, tables.LINTEL_SHEAR]
    joint_shear_mpa: Annotated[float, tables.JOINT_SHEAR]
    slenderness: Annotated[float, Out("lambda", "Greatest slenderness of a wall", decimals=0)]
    moment_x_knm: Annotated[float, Out("M_x", "Base moment with second order, wind in x", decimals=0)]
    moment_y_knm: Annotated[float, Out("M_y", "Base moment with second order, wind in y", decimals=0)]
    edge_kn_m: Annotated[float, Out("n_e", "Greatest vertical force at an edge, at the base", decimals=0)]
    weight_kn: Annotated[float, Out("W", "Weight of the floors and the walls", decimals=0)]
    floors: Annotated[Table, tables.FLOORS]
    shares: Annotated[Table, tables.SHARES]
    bounds: Annotated[Table, _BOUNDS]
    wall_forces: Annotated[Table, tables.WALL_FORCES]
    lintel_forces: Annotated[Table, tables.LINTEL_FORCES]
    lintels: Annotated[Table, tables.LINTELS]
    joint_forces: Annotated[Table, tables.JOINT_FORCES]
    joints: Annotated[Table, tables.JOINTS]
    plan: Annotated[Table, points_table("Walls of the ground storey")]
    outline: Annotated[Table, points_table("Edge of the first floor")]


_GAMMA_G, _GAMMA_Q = OneWithoutAnnex.of("gamma_g"), OneWithoutAnnex.of("gamma_q")
_PLOTS = [
    Plot(
        "plan",
        "Ground storey",
        [Series("plan", "x_m", "y_m", "Walls"), Series("outline", "x_m", "y_m", "Floor", "dashed")],
        to_scale=True,
    ),
    Plot(
        "drift",
        "Drift at the worst corner",
        [
            Series("floors", "drift_x_mm", "z_m", "Wind in x"),
            Series("floors", "drift_y_mm", "z_m", "Wind in y"),
        ],
        x_title="Drift [mm]",
    ),
    Plot("lintel_shear", "Shear in the lintels", [Series("floors", "lintel_shear_kn", "z_m")]),
    Plot("joint_shear", "Shear in the vertical joints", [Series("floors", "joint_shear_mpa", "z_m")]),
]


@calculation("Stability of a building", ARUP, TOLSMA, EN_1992, plots=_PLOTS)
def building(
    walls: inputs.Walls,
    storeys: inputs.Storeys,
    storey_height_m: StoreyHeight,
    ec_mpa: ConcreteModulus,
    size_x_m: SizeX,
    size_y_m: SizeY,
    floor_kn_m2: inputs.FloorWeight,
    wind_x: Annotated[tuple[FloorLoad, ...], _wind("x")] = (),
    wind_y: Annotated[tuple[FloorLoad, ...], _wind("y")] = (),
    doors: inputs.Doors = (),
    k_joint_mn_m3: JointStiffness | None = None,
    foundations: inputs.Foundations = (),
    basements: inputs.Basements = 0,
    restraints: inputs.Restraints = (),
    levels: inputs.Levels = (),
    wall_factor: inputs.WallFactor = 1.0,
    lintel_factor: LintelFactor = 1.0,
    lintel_rule: LintelRule = "springs",
    tilt: Annotated[float, Number("theta_i", "Inclination from imperfections", 0, 0.05)] = 0.0,
    eccentricity: Annotated[
        float, Number("e", "Eccentricity of the wind, as a share of the face", 0, 0.5)
    ] = 0.1,
    gamma_g: Annotated[
        float, Number("gamma_G", "Factor on the weight, for forces", 0.5, 2, unit="")
    ] = _GAMMA_G,
    gamma_q: Annotated[float, Number("gamma_Q", "Factor on the wind, for forces", 0.1, 3)] = _GAMMA_Q,
    drift_limit: DriftLimit = 500,
    storey_limit: Annotated[
        float, Number("n_h", "Limit of a storey's drift, as h over this", 50, 5000)
    ] = 500,
    *,
    corner: Corner = "monolithic",
    corner_mn_m3: CornerShear | None = None,
    annex: AnnexChoice | None = None,
    consequence_class: ConsequenceClass = "CC2",
    overrides: LoadOverrides = (),
) -> Building:
    """Drift, twist, buckling, and the forces in the walls, lintels and joints of any set of cores and walls.

    The floors run from (0, 0) to (size_x_m, size_y_m), unless `levels` says otherwise. Walls are joined
    wherever their centre lines meet, monolithically if there is no joint stiffness. Storey 1 is the ground
    storey, and 0 the first basement. The wind is that of PC_WIND_FLOORS or PC_WIND_BUILDING, and the tilt
    that of PC_IMPERFECTION. Movements are under the characteristic loads, and forces under the factored:
    the factors are 1 unless they or an annex are given.
    """
    described = Described(
        storeys=storeys,
        storey_height_m=storey_height_m,
        basements=basements,
        size_x_m=size_x_m,
        size_y_m=size_y_m,
        floor_kn_m2=floor_kn_m2,
        levels=levels,
        walls=walls,
        ec_mpa=ec_mpa,
        openings=doors,
        joints=Joints(k_joint_mn_m3=k_joint_mn_m3, corner=corner, corner_mn_m3=corner_mn_m3),
        foundations=foundations,
        restraints=restraints,
    )
    factors = Factors.of(annex or "EN", overrides, consequence_class, gamma_g=gamma_g, gamma_q=gamma_q)
    if annex is None and consequence_class != "CC2":
        raise InputError("annex", f"is blank, so the forces are not factored for {consequence_class}.")
    factored = annex is not None or bool(overrides)
    if factored:
        gamma_g, gamma_q = factors.gamma_g, factors.gamma_q
    remarks = Working()
    model = stick_model(remarks, described, lintel_rule)
    if not (wind_x or wind_y or tilt):
        raise InputError("wind_x", "is blank, as are wind_y and tilt. With no load, use PC_BUILDING_MODES.")
    stack = model.stack
    wind = floor_loads(stack, "wind_x", wind_x), floor_loads(stack, "wind_y", wind_y)
    loading = Loading(*load_cases(model, wind, eccentricity, tilt), gamma_g, gamma_q)
    analysis = analysed(model, wall_factor, lintel_factors(model, lintel_factor))
    work = Working(H=stack.z[-1], theta_i=tilt, n_h=storey_limit)
    if factored:
        factors.take(work, "gamma_g", "gamma_q")
    record_model(work, model, remarks)
    record_modes(work, analysis)
    response = _respond(analysis, loading)
    if response is None:
        way = ("by sway in x", "by sway in y", "in torsion")[analysis.buckling.shares[0].argmax()]
        raise AnalysisError(
            f"The building buckles {way} at {work['alpha_cr']:.3g} times its weight: "
            "the walls or their foundations are too weak."
        )
    _record_loads(work, model, wind, eccentricity)
    _check(work, response, drift_limit, max(1, gamma_g))
    shares = tables.shares(response)
    slenderness = max(shares["slenderness"])
    if slenderness > MOST_SLENDER:
        work.warn(f"A wall has a slenderness of {slenderness:.0f} between floors: see PC_WALL_SLENDERNESS.")
    design = analysis.with_second_order(response.design_loads, gamma_g)
    moments = [np.cumsum(stack.heights) @ design[way::3, cases] for way, cases in enumerate((IN_X, IN_Y))]
    lintel_forces, lintels = tables.lintels(response)
    joint_forces, joints = tables.joints(response)
    plan, outline = tables.drawing(model.layout)
    return Building(
        drift_mm=work["u"],
        drift_x_mm=work["u_x"],
        drift_y_mm=work["u_y"],
        storey_drift_mm=work["delta"],
        twist_mrad=1000 * response.twist.max(),
        amplification=work["a"],
        critical_factor=work["alpha_cr"],
        critical_sway=min(work["alpha_x"], work["alpha_y"]),
        critical_torsion=work["alpha_t"],
        nx_hz=work["n_x"],
        ny_hz=work["n_y"],
        nt_hz=work["n_t"],
        lintel_shear_kn=response.lintels.shear.max(initial=0),
        joint_shear_mpa=response.joints.stress_mpa.max(initial=0),
        slenderness=slenderness,
        moment_x_knm=np.abs(moments[0]).max(),
        moment_y_knm=np.abs(moments[1]).max(),
        edge_kn_m=response.walls.edge[response.walls.storey == 0].max(),
        weight_kn=work["W"],
        floors=tables.floors(response),
        shares=shares,
        bounds=_bounds(work, response, loading, (wall_factor, lintel_factor)),
        wall_forces=tables.wall_forces(response),
        lintel_forces=lintel_forces,
        lintels=lintels,
        joint_forces=joint_forces,
        joints=joints,
        plan=plan,
        outline=outline,
        working=work,
    )


def _respond(analysis: Analysis, loading: Loading) -> Response | None:
    """None if it buckles."""
    stands = analysis.buckling.values[0] > max(1, loading.gamma_g) * (1 + 1e-6)
    return Response(analysis, loading) if stands else None


def _record_loads(
    work: Working, model: Model, wind: tuple[np.ndarray, np.ndarray], eccentricity: float
) -> None:
    work.note("Load cases", f"Wind in x and in y, each {100 * eccentricity:g}% to either side", "Arup 2.5.8")
    for axis, forces in zip("xy", wind, strict=True):
        work.record(f"F_{axis}", forces.sum(), "kN", f"Wind in {axis}, on all floors together")
        loaded = np.flatnonzero(forces)
        if not len(loaded):
            work.warn(f"There is no wind in {axis}.")
        elif loaded[-1] < len(forces) - 1:
            work.warn(f"The wind in {axis} stops at floor {model.stack.numbers[loaded[-1]]}, below the roof.")
    work.step("F_i", "theta_i * W", "kN", "Imperfection, with the wind", "EN 1992-1-1 (5.4)")
    work.assume(
        "Forces are those from wind, tilt and second order: add the weight on each wall yourself. Each "
        "storey leans as a straight line. Sway from weight off a core's centroid is left out."
    )


def _check(work: Working, response: Response, drift_limit: float, weight_factor: float) -> None:
    stack, clause = response.analysis.model.stack, "Arup 5.4.1"
    for axis, cases in zip("xy", (IN_X, IN_Y), strict=True):
        drift = 1000 * response.drift[:, cases].max()
        work.record(f"u_{axis}", drift, "mm", f"Drift at the worst corner, wind in {axis}", clause)
    work.record("a", response.amplification, "", "Second order, included in the drift", "Arup 5.4.4")
    check_top_deflection(
        work, work.step("u", "max(u_x, u_y)", "mm", "Drift at the worst corner"), drift_limit
    )
    worst = (response.storey_drift / stack.heights).argmax()
    storey = f"storey {stack.numbers[worst]}"
    work.given(h=stack.heights[worst])
    drift = work.record("delta", 1000 * response.storey_drift[worst], "mm", f"Drift within {storey}", clause)
    limit = work.step("delta_lim", "1000 * h / n_h", "mm", "Limit of a storey's drift", clause)
    work.check(f"Drift within {storey}", drift, limit, "mm", clause)
    sway = min(work["alpha_x"], work["alpha_y"])
    work.check("Factor on the weight: buckling in sway", weight_factor, sway, "", "Arup 5.4.4")
    work.check("Factor on the weight: buckling in torsion", weight_factor, work["alpha_t"], "", "Arup 5.4.3")
    if work["alpha_cr"] < _SENSITIVE * weight_factor:
        work.warn(
            f"The critical load factor is only {work['alpha_cr']:.2f}: a little cracking adds much drift."
        )


def _bounds(work: Working, response: Response, loading: Loading, factors: tuple[float, float]) -> Table:
    """The stiffness that was entered lies between the bounds, even where it is beyond the usual ones."""
    cracked = CRACKED_FACTORS["wall, cracked"], CRACKED_FACTORS["beam"]
    model = response.analysis.model
    entered = lintel_factors(model, factors[1])
    bounds = {
        "Upper: uncracked": (max(1.0, factors[0]), max(1.0, factors[1]), np.maximum(1.0, entered)),
        "As entered": (*factors, entered),
        "Lower: cracked": (
            min(cracked[0], factors[0]),
            min(cracked[1], factors[1]),
            np.minimum(cracked[1], entered),
        ),
    }
    rows = []
    for done, (name, (on_walls, on_lintels, by_doorway)) in enumerate(bounds.items(), 1):
        progress(done / 4, "Bounds for cracking")
        pair, same = (on_walls, on_lintels), on_walls == factors[0] and (by_doorway == entered).all()
        analysis = response.analysis if same else analysed(model, on_walls, by_doorway)
        found = response if same else _respond(analysis, loading)
        modes = analysis.vibration.values[0], analysis.buckling.values[0]
        if found is None:
            work.warn("With cracked walls and lintels, the building buckles under its own weight.")
            rows.append((name, *pair, None, *modes, None, None))
        else:
            forces = found.lintels.shear.max(initial=0), found.joints.stress_mpa.max(initial=0)
            rows.append((name, *pair, 1000 * found.drift.max(), *modes, *forces))
    return Table.from_rows(list(_BOUNDS.columns), rows)
