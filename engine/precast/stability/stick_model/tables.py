"""The tables of a building's results."""

import math

import numpy as np

from precast.calculation import Label, Out, OutTable, Table
from precast.solvers.arrays import Floats, Indices
from precast.solvers.plan import trails
from precast.solvers.sticks.layout import NO_DOOR, Layout
from precast.solvers.sticks.response import IN_X, IN_Y, Response
from precast.stability.quantities import HEIGHT

_CASES = ("x+", "x−", "y+", "y−")
"""The direction of the wind, and the sign of the torque from its eccentricity."""
_STOREY, _WALL = Out("", "Storey", decimals=0), Label("Wall")
DRIFT_X = Out("u_x", "Drift at the worst corner, wind in x")
DRIFT_Y = Out("u_y", "Drift at the worst corner, wind in y")
LINTEL_SHEAR = Out("V_l", "Greatest shear in a lintel")
JOINT_SHEAR = Out("tau", "Greatest shear stress in a joint", decimals=3)
_FORCES = {
    "shear_kn": Out("V", "Shear", decimals=0),
    "moment_knm": Out("M", "Moment about its middle", decimals=0),
    "axial_kn": Out("N", "Axial force", decimals=0),
    "edge_kn_m": Out("n_e", "Vertical force at an edge", decimals=0),
}
_LINTEL = {
    "wall": _WALL,
    "start_m": Out("s", "Start of the door"),
    "storey": _STOREY,
    "shear_kn": Out("V_l", "Shear"),
    "moment_knm": Out("M_l", "Moment at the face"),
}
_JOINT = {
    "walls": Label("Between"),
    "x_m": Out("x", "Position"),
    "y_m": Out("y", "Position"),
    "storey": _STOREY,
    "shear_kn": Out("V_j", "Shear over the storey"),
    "shear_mpa": Out("tau", "Shear stress", decimals=3),
}
FLOORS = OutTable(
    "Floors, lowest first",
    floor=Out("", "Floor", decimals=0),
    z_m=HEIGHT,
    drift_x_mm=DRIFT_X,
    drift_y_mm=DRIFT_Y,
    centre_x_mm=Out("u_xc", "Sway of the centre, wind in x"),
    centre_y_mm=Out("u_yc", "Sway of the centre, wind in y"),
    twist_mrad=Out("phi", "Twist", decimals=3),
    storey_drift_mm=Out("delta", "Drift in the storey below", decimals=2),
    lintel_shear_kn=LINTEL_SHEAR,
    joint_shear_mpa=JOINT_SHEAR,
)
SHARES = OutTable(
    "Walls: share of the ground storey's shear, and greatest forces",
    wall=_WALL,
    share_x_pct=Out("s_x", "Share of a load in x"),
    share_y_pct=Out("s_y", "Share of a load in y"),
    **_FORCES,
    slenderness=Out("lambda", "Slenderness between floors", decimals=0),
)
WALL_FORCES = OutTable(
    "Forces at the foot of each wall in each storey",
    wall=_WALL,
    storey=_STOREY,
    case=Label("Case"),
    **_FORCES,
)
LINTELS = OutTable("The most loaded lintel of each row of doors", **_LINTEL)
LINTEL_FORCES = OutTable("Every lintel", **_LINTEL)
JOINTS = OutTable("The most stressed storey of each vertical joint", **_JOINT)
JOINT_FORCES = OutTable("Every vertical joint in every storey", **_JOINT)


def _table(declared: OutTable, *columns: object) -> Table:
    return Table(**dict(zip(declared.columns, map(np.asarray, columns), strict=True)))


def _greatest(group: Indices, values: Floats, count: int) -> Floats:
    greatest = np.zeros(count)
    np.maximum.at(greatest, group, values)
    return greatest


def floors(response: Response) -> Table:
    stack = response.analysis.model.stack
    lintels, joints, count = response.lintels, response.joints, len(stack.numbers)
    return _table(
        FLOORS,
        stack.numbers,
        stack.z,
        *(1000 * response.drift[:, cases].max(axis=1) for cases in (IN_X, IN_Y)),
        *(1000 * response.centres[:, way, cases].mean(axis=1) for way, cases in enumerate((IN_X, IN_Y))),
        1000 * response.twist,
        1000 * response.storey_drift,
        _greatest(lintels.storey, lintels.shear, count),
        _greatest(joints.storey, joints.stress_mpa, count),
    )


def shares(response: Response) -> Table:
    layout, forces = response.analysis.model.layout, response.walls
    folded = [name.casefold() for name in layout.building.wall_names]
    rows, wall = np.unique(
        np.array([folded.index(name) for name in folded])[forces.wall], return_inverse=True
    )
    at_ground = layout.stack.numbers[forces.storey] == 1
    parts = []
    for way, cases in enumerate((IN_X, IN_Y)):
        along = forces.shear[:, cases].mean(axis=1) * layout.directions[forces.wall, way] * at_ground
        loaded = response.design_loads[way::3, cases][layout.stack.numbers >= 1].sum() and along.sum()
        parts.append(100 * np.bincount(wall, along) / along.sum() if loaded else [None] * len(rows))
    thickness = np.array([row.t_mm / 1000 for row in layout.building.walls])[forces.wall]
    peaks = [np.abs(force).max(axis=1) for force in forces.columns]
    peaks.append(layout.stack.heights[forces.storey] * math.sqrt(12) / thickness)
    names = [layout.building.wall_names[row] for row in rows]
    return _table(SHARES, names, *parts, *(_greatest(wall, peak, len(rows)) for peak in peaks))


def wall_forces(response: Response) -> Table:
    layout, forces = response.analysis.model.layout, response.walls
    order = np.lexsort((forces.storey, forces.wall))
    return _table(
        WALL_FORCES,
        np.repeat(np.array(layout.building.wall_names)[forces.wall[order]], len(_CASES)),
        np.repeat(layout.stack.numbers[forces.storey[order]], len(_CASES)),
        np.tile(_CASES, len(order)),
        *(force[order].ravel() for force in forces.columns),
    )


def _all_and_worst(declared: OutTable, group: Indices, size: Floats, *columns: object) -> tuple[Table, Table]:
    """All rows by group, and the greatest of each group."""
    by_size = np.lexsort((-size, group))
    worst = by_size[np.unique(group[by_size], return_index=True)[1]]
    every, greatest = (
        _table(declared, *(np.asarray(column)[rows] for column in columns))
        for rows in (np.argsort(group, kind="stable"), worst)
    )
    return every, greatest


def lintels(response: Response) -> tuple[Table, Table]:
    layout, forces = response.analysis.model.layout, response.lintels
    doors = [layout.doorways[row] for row in forces.door]
    place = (
        [door.opening.wall or layout.building.wall_names[door.walls[0]] for door in doors],
        [door.start_m for door in doors],
        layout.stack.numbers[forces.storey],
    )
    return _all_and_worst(LINTELS, forces.door, forces.shear, *place, forces.shear, forces.moment)


def joints(response: Response) -> tuple[Table, Table]:
    layout, forces = response.analysis.model.layout, response.joints
    between = [
        f"{layout.building.wall_names[a]} / {layout.building.wall_names[b]}"
        for a, b in zip(forces.host, forces.wall, strict=True)
    ]
    group = np.unique(between, return_inverse=True)[1] * len(layout.nodes) + forces.node
    place = between, *(layout.nodes[forces.node] + layout.stack.origin).T, layout.stack.numbers[forces.storey]
    return _all_and_worst(JOINTS, group, forces.stress_mpa, *place, forces.shear, forces.stress_mpa)


def drawing(layout: Layout) -> tuple[Table, Table]:
    """The ground storey's walls, with a blank row where the pen lifts, and the edge of its floor."""
    stack, ground = layout.stack, layout.building.basements
    solid = layout.standing[ground] & (layout.door[ground] == NO_DOOR)
    points = (layout.nodes + stack.origin).tolist()
    rows = [
        row for stroke in trails(layout.ends[solid]) for row in [*(points[n] for n in stroke), (None, None)]
    ]
    edge = (stack.corners[ground] + stack.origin)[[0, 1, 2, 3, 0]]
    return Table.from_rows(("x_m", "y_m"), rows[:-1]), Table(x_m=edge[:, 0], y_m=edge[:, 1])
