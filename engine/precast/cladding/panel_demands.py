"""What an earthquake asks of each connection of a panel."""

from dataclasses import dataclass
from typing import Annotated

from precast.calculation import (
    Flag,
    InputError,
    Label,
    Number,
    Out,
    OutTable,
    Plot,
    Result,
    Series,
    Table,
    Working,
    calculation,
)
from precast.calculation.references import EN_1998, JRC
from precast.cladding import common, panel_statics
from precast.cladding.arrangements import (
    MatrixTable,
    System,
    joints_are_locked,
    matrix_table,
    mechanism_of,
    record_system,
)
from precast.cladding.isostatic import LARGEST_DRIFT_RATIO, SLIDE_MARGIN
from precast.cladding.panel_action import record_weight
from precast.cladding.panel_capacities import Capacities, check_capacities
from precast.cladding.panel_statics import STEEPEST_SLOPE, Demands, Panel
from precast.cladding.restraint_matrix import (
    ABSENT,
    CORNERS,
    DIRECTIONS,
    JOINTS,
    SENSES,
    UNUSED_MATRIX,
    Arrangement,
    OwnMatrix,
    RestraintMatrix,
    read_matrix,
)
from precast.model.concrete import ConcreteModulus

_CONNECTIONS = OutTable(
    "Demand on each connection",
    connection=Label("Connection"),
    restraints=Label("Along x, y and z"),
    dx_mm=Out("d_x", "Slide along x", decimals=1),
    dz_mm=Out("d_z", "Slide or lift along z", decimals=1),
    fx_kn=Out("F_x", "Force along x"),
    fy_kn=Out("F_y", "Force along y"),
    fz_kn=Out("F_z", "Bearing"),
    uplift_kn=Out("F_t", "Uplift"),
)


@dataclass(frozen=True)
class PanelDemands(Result):
    connections: Annotated[Table, _CONNECTIONS]
    system: System
    slide_mm: Annotated[float, Out("s", "Free slide needed each way, with the margin", decimals=1)]
    joint_slide_mm: Annotated[float, Out("s_j", "Slide between neighbouring panels", decimals=1)]
    shear_kn: Annotated[float, Out("V", "Shear force through the panel, from the drift")]
    stiffness_kn_mm: Annotated[float | None, Out("K", "Lateral stiffness of an integrated panel")]
    joint_length_m: Annotated[float, Out("l_j", "Length of the joint that slides")]
    lever_ratio: Annotated[float, Out("r", "Reaction for a unit force along that joint")]
    restraints: MatrixTable


_BARS = {"fx_kn": "Along x", "fy_kn": "Along y", "fz_kn": "Bearing", "uplift_kn": "Uplift"}
_PLOT = Plot(
    "forces",
    "Forces on the connections",
    [Series("connections", "connection", column, label, "bars") for column, label in _BARS.items()],
    y_title="Force [kN]",
)


@calculation("Demands on a panel's connections", JRC, EN_1998, plots=[_PLOT])
def cladding_panel(
    arrangement: Arrangement,
    width_m: common.PanelWidth,
    height_m: common.PanelHeight,
    thickness_mm: common.PanelThickness,
    drift_mm: common.Drift,
    force_kn: Annotated[float, Number("F_a", "Horizontal inertia force on the panel", 0, 1e5)],
    weight_kn: common.PanelWeight | None = None,
    rise_m: common.SupportHeight | None = None,
    spacing_m: Annotated[float, Number("b_c", "Width between the connections", 0.1, 30)] | None = None,
    storey_height_m: Annotated[float, Number("h_s", "Height over which the frame drifts", 0.1, 1000)]
    | None = None,
    device_kn: Annotated[float, Number("V_d", "Highest force of the devices at one connection", 0, 1e4)]
    | None = None,
    end_panel: Annotated[bool, Flag("", "Also cover a panel with devices on one side only")] = True,
    ec_mpa: ConcreteModulus = 33_000,
    k_fixed_kn_mm: Annotated[float, Number("k", "Stiffness of a fixed restraint, if not rigid", 0.1, 1e6)]
    | None = None,
    matrix: OwnMatrix = (),
    capacities: Capacities = (),
) -> PanelDemands:
    """Slide and force at each connection of a panel, from its arrangement, the drift and its inertia.

    The connections lie in the corners and the drift acts over the height between them, unless given
    otherwise. The drift and the inertia act both ways and together; the inertia also acts out of the plane.
    With "integrated" or "own", the joints are horizontal if the panel is wider than it is high.
    """
    restraints = read_matrix(arrangement, matrix, width_m > height_m)
    rise, spacing = rise_m or height_m, spacing_m or width_m
    storey = storey_height_m or rise
    common.require_at_most("rise_m", rise, height_m, "m", "the height of the panel")
    common.require_at_most("spacing_m", spacing, width_m, "m", "the width of the panel")
    common.require_at_least("storey_height_m", storey, rise, "m", "the height between the connections")
    common.require_at_most(
        "drift_mm", drift_mm, 1000 * LARGEST_DRIFT_RATIO * storey, "mm", "for small rotations"
    )
    work = Working(b=width_m, h_p=height_m, t=thickness_mm, h=rise, b_c=spacing, h_s=storey, d=drift_mm)
    work.given(F_a=force_kn, E_c=ec_mpa, V_d=device_kn or 0.0)
    system, reason = record_system(work, restraints)
    _refuse_what_has_no_demands(restraints, system, reason, device_kn)
    work.assume(
        "The frame drifts in a straight line over its height, and its beams stay level.",
        "The inertia force acts in the plane together with the drift, and out of the plane on its own.",
    )
    if matrix and arrangement != "own":
        work.assume(UNUSED_MATRIX)
    if "f*" in restraints.symbols.values():
        work.assume("Friction or stoppers carry the force on the restraints marked f*.")
    weight = record_weight(work, weight_kn)
    centre = work.step("z_G", "h/2" if restraints.horizontal else "h_p/2", "m", "Centre above A and B")
    drift = work.step("d_p", "d * h / h_s", "mm", "Drift between the lower and upper connections")
    panel = Panel(
        restraints, width_m, height_m, spacing, rise, centre, weight, force_kn, work["V_d"], end_panel
    )
    if system == "integrated":
        demands = _record_integrated(work, panel, k_fixed_kn_mm)
    else:
        demands = panel_statics.isostatic_demands(panel, drift > 0)
        _record_isostatic(work, panel, demands)
    work.step("F_top", "F_a * z_G / h", "kN", "Out of the plane, on C and D together", "equilibrium")
    work.note("Model", f"A rigid panel on equally stiff restraints, in {demands.cases} load cases")
    work.record("R", round(demands.residual, 6), "kN", "Largest force or moment out of balance")

    connections = _connection_table(restraints, demands, drift, work["s_j"])
    sliding = [
        row[f"d{d}_mm"]
        for row in connections
        for d in "xz"
        if restraints.symbols[row["connection"], d] not in SENSES
    ]
    work.record("s_max", max(sliding, default=0), "mm", "Largest slide of a connection")
    slide = work.step("s", f"{SLIDE_MARGIN} * s_max", "mm", "Free slide needed each way", "JRC 3.2.2")
    check_capacities(work, restraints, connections, capacities)
    return PanelDemands(
        connections,
        system,
        slide,
        work["s_j"],
        demands.shear,
        work["K"] if system == "integrated" else None,
        joint_length_m=width_m if restraints.horizontal else height_m,
        lever_ratio=1.0 if restraints.horizontal else width_m / rise,
        restraints=matrix_table(restraints),
        working=work,
    )


def _refuse_what_has_no_demands(
    matrix: RestraintMatrix, system: str, reason: str, device_kn: float | None
) -> None:
    if system == "mechanism":
        raise InputError("matrix", f"is a mechanism. {reason}")
    if freedom := mechanism_of(matrix, SENSES):
        raise InputError(
            "matrix",
            f"has only devices to stop the panel, which would {freedom}. Their forces come from an analysis "
            "of the structure (JRC 5.4.4); enter those that stay elastic as f.",
        )
    if system == "integrated" and joints_are_locked(matrix):
        raise InputError(
            "matrix", "fixes the panels to each other: enter the wall that they form as one panel."
        )
    if system == "isostatic" and device_kn is None and "d" in matrix.symbols.values():
        raise InputError("device_kn", "is blank; expected the force of the dissipative devices, in kN.")


def _record_isostatic(work: Working, panel: Panel, demands: Demands) -> None:
    matrix, clause = panel.matrix, "JRC 3.1"
    if demands.tilts:
        work.step("theta", "d_p / h", "mrad", "Tilt of the panel", clause)
    else:
        work.record("theta", 0, "mrad", "The panel does not tilt", clause)
    slide = "h_p * abs(d_p/h - theta)" if matrix.horizontal else "b * theta"
    work.step("s_j", slide, "mm", "Slide between neighbouring panels", clause)
    if any(demands.slides[corner, "z"] and matrix.symbols[corner, "z"] == "f-" for corner in CORNERS):
        work.step("H", "G * b_c / (2 * h)", "kN", "Rocking force", clause)
        work.assume("The impacts of a rocking panel on its seatings are not included.")
    if "d" in matrix.symbols.values():
        work.assume("Every device that slides gives its highest force, against the slide.")
    if not matrix.horizontal and demands.forces["E", "z"] + demands.forces["F", "z"]:
        work.step("H_d", "V_d * b / h", "kN", "Force from devices in both joints", "equilibrium")
    work.record("V", demands.shear, "kN", "Shear force through the panel, from the drift")


def _record_integrated(work: Working, panel: Panel, k_fixed_kn_mm: float | None) -> Demands:
    source = "ours: beam with shear"
    work.assume(
        "The panel is an uncracked beam with ν = 0.2. The drift is that of the structure with its panels."
    )
    work.warn(
        "An integrated panel stiffens the building: take the drift from an analysis with it and q = 1.5."
    )
    if "d" in panel.matrix.symbols.values():
        work.warn("The dissipative devices of an integrated panel hardly move; their forces are left out.")
    clamped = len(panel.restraints("z", SENSES)) == len(CORNERS)
    bending = "h**3 / (E_c * t * b**3)" if clamped else "4 * h**3 / (E_c * t * b**3)"
    ends = "both ends" if clamped else "one end"
    work.step("f_b", f"1000 * {bending}", "mm/kN", f"Flexibility in bending, clamped at {ends}", source)
    work.step("f_v", "1000 * 1.2 * 2.4 * h / (E_c * t * b)", "mm/kN", "Flexibility in shear", source)
    squares = panel_statics.connection_flexibility(panel)
    if k_fixed_kn_mm is None:
        work.record("f_c", 0, "mm/kN", "The connections are rigid", "on the safe side")
    else:
        work.given(k=k_fixed_kn_mm)
        work.record("n", squares, "", "Sum of the squared reactions to a unit shear")
        work.step("f_c", "n / k", "mm/kN", "Flexibility of the connections", "virtual work")
    work.step("K", "1 / (f_b + f_v + f_c)", "kN/mm", "Lateral stiffness", source)
    shear = work.step("V", "K * d_p", "kN", "Shear force, with every restraint in contact", source)
    slide = "(h_p - h) * d_p / h" if panel.matrix.horizontal else f"{STEEPEST_SLOPE} * b * d_p / h"
    work.step("s_j", slide, "mm", "Slide between panels, at most", source)
    return panel_statics.integrated_demands(panel, shear * squares)


def _connection_table(matrix: RestraintMatrix, demands: Demands, drift: float, joint_slide: float) -> Table:
    rows = []
    for connection in CORNERS + JOINTS:
        symbols = [matrix.symbols[connection, direction] for direction in DIRECTIONS]
        if all(symbol in ABSENT for symbol in symbols):
            continue
        slides = [
            joint_slide * (d == matrix.along_joints)
            if connection in JOINTS
            else drift * demands.slides[connection, d]
            for d in "xz"
        ]
        forces = [demands.forces[connection, kind] for kind in (*DIRECTIONS, "uplift")]
        rows.append((connection, "  ".join(symbols), *slides, *forces))
    return Table.from_rows(list(_CONNECTIONS.columns), rows)
