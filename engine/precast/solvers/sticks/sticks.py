"""The sticks of the model, and the vertical joints between them.

A storey with doors is two tiers: the piers up to the door heads, and the band of the lintels above.
Every piece of wall in a tier is one stick.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from precast.model.building.joints import MONOLITHIC_MN_M3
from precast.solvers.arrays import Floats, Indices, Mask
from precast.solvers.plan import PARALLEL, cross
from precast.solvers.sticks import faults
from precast.solvers.sticks.layout import NO_DOOR, Layout

_LEAST_LINTEL_M = 0.05

LintelRigidity = Callable[[float, float, float, float, bool], float]
"""In kN, from the span, depth and thickness in m, the modulus in N/mm², and whether one end is hinged."""


@dataclass(frozen=True)
class JointStiffnesses:
    """In MN/m³. A joint has the lower of its walls' own, which are by wall and NaN where there is none."""

    own_head: Floats
    own_corner: Floats
    head: float
    corner: float


@dataclass(frozen=True)
class Sticks:
    """Arrays by stick, in kN and m. Tier `i` stands on level `i`."""

    tier: Indices
    storey: Indices
    piece: Indices
    wall: Indices
    door: Indices
    on_floor: Mask
    under_floor: Mask
    height: Floats
    width: Floats
    thickness: Floats
    modulus: Floats
    lintel_rigidity: Floats
    """For a stick over a door, the lintel's vertical force per unit of shear strain."""

    def __len__(self) -> int:
        return len(self.tier)


@dataclass(frozen=True)
class VerticalJoints:
    """Edges are numbered 2·stick + end. At each node of a tier, all edges are tied to that of one wall."""

    host: Indices
    """By edge, the edge that it is tied to."""
    edges: Indices
    """Those that are tied through a vertical joint. The next two are by these."""
    thickness: Floats
    stiffness: Floats
    """In kN/m³; infinite where monolithic."""


def _lintel_depths(layout: Layout) -> Floats:
    """By storey and piece. A lintel acts as one with the spandrel of a window in line above it."""
    sizes = [
        (door.opening.height_m, door.opening.sill_m, door.start_m, door.opening.width_m)
        for door in layout.doorways
    ]
    height, sill, start, width = np.array([*sizes, (0.0, 0.0, 0.0, 0.0)]).T[:, layout.door]
    around = layout.stack.heights[:, None] - height
    depths = around - sill
    for storey, piece in np.argwhere(depths < -1e-9)[:1].tolist():
        raise faults.DoorTooHigh(layout.doorways[layout.door[storey, piece]].row, storey)
    in_line = (start[1:] == start[:-1]) & (width[1:] == width[:-1])
    depths[:-1] = np.minimum(depths[:-1] + sill[1:] * in_line, around[:-1])
    return depths


def make_sticks(layout: Layout, lintel_rigidity: LintelRigidity) -> Sticks:
    heights, depths = layout.stack.heights, _lintel_depths(layout)
    solid = layout.standing & (layout.door == NO_DOOR)
    lintelled = (layout.door != NO_DOOR) & (depths >= _LEAST_LINTEL_M)

    tiers: list[tuple[int, float, Mask]] = []
    for storey, height in enumerate(heights):
        if lintelled[storey].any():
            band = depths[storey, lintelled[storey]].mean()
            tiers += [
                (storey, height - band, solid[storey]),
                (storey, band, solid[storey] | lintelled[storey]),
            ]
        else:
            tiers.append((storey, height, solid[storey]))
    tier_storey, tier_height, present = (np.array(column) for column in zip(*tiers, strict=True))
    tier, piece = np.nonzero(present)
    storeys = tier_storey[tier]
    door = layout.door[storeys, piece]
    over = door != NO_DOOR
    rigidity = np.zeros(len(tier))
    lintels = np.column_stack([door, layout.wall[piece], depths[storeys, piece]])[over]
    kinds, kind = np.unique(lintels, axis=0, return_inverse=True)
    of_kinds = [lintel_rigidity(*_lintel(layout, int(a), int(b), depth)) for a, b, depth in kinds]
    rigidity[over] = np.array(of_kinds)[kind.ravel()]
    return Sticks(
        tier=tier,
        storey=storeys,
        piece=piece,
        wall=layout.wall[piece],
        door=door,
        on_floor=np.diff(tier_storey, prepend=-1)[tier] > 0,
        under_floor=np.diff(tier_storey, append=len(heights))[tier] > 0,
        height=tier_height[tier],
        width=np.linalg.norm(np.diff(layout.nodes[layout.ends], axis=1)[:, 0], axis=1)[piece],
        thickness=layout.of_walls("t_mm")[piece] / 1000,
        modulus=layout.of_walls("ec_mpa")[piece] * 1000,
        lintel_rigidity=rigidity,
    )


def is_hinged(layout: Layout, doorway: int, wall: int) -> bool:
    """A lintel at the very end of a wall has no pier there to fix it."""
    door = layout.doorways[doorway]
    pier = min(door.start_m, layout.lengths[wall] - door.start_m - door.opening.width_m)
    return bool(pier < layout.building.walls[wall].t_mm / 1000)


def _lintel(layout: Layout, doorway: int, wall: int, depth: float) -> tuple[float, float, float, float, bool]:
    span, row = layout.doorways[doorway].opening.width_m, layout.building.filled_walls[wall]
    assert row.ec_mpa is not None
    return span, depth, row.t_mm / 1000, row.ec_mpa, is_hinged(layout, doorway, wall)


def find_joints(layout: Layout, sticks: Sticks, given: JointStiffnesses) -> VerticalJoints:
    """A wall that runs through a node is the host there; otherwise the one listed first is."""
    stick = np.repeat(np.arange(len(sticks)), 2)
    piece, wall, lintel = sticks.piece[stick], sticks.wall[stick], sticks.door[stick] != NO_DOOR
    place = sticks.tier[stick] * len(layout.nodes) + layout.ends[sticks.piece].ravel()
    panel = (layout.wall * (layout.panel.max() + 1) + layout.panel)[piece]
    _, group, sizes = np.unique(place * (panel.max() + 1) + panel, return_inverse=True, return_counts=True)
    order = np.lexsort((panel, lintel, -sizes[group], place))
    places, first = np.unique(place[order], return_index=True)
    host = order[first][np.searchsorted(places, place)]

    cast_as_one = (panel == panel[host]) | ((wall == wall[host]) & (lintel | lintel[host]))
    edges = np.flatnonzero(~cast_as_one)
    one, other, thickness = wall[edges], wall[host[edges]], sticks.thickness[stick]
    in_line = np.abs(cross(layout.directions[one], layout.directions[other])) <= PARALLEL
    stiffness = np.where(
        in_line, *(np.fmin(own[one], own[other]) for own in (given.own_head, given.own_corner))
    )
    stiffness = np.where(np.isnan(stiffness), np.where(in_line, given.head, given.corner), stiffness)
    return VerticalJoints(
        host,
        edges,
        np.minimum(thickness[edges], thickness[host[edges]]),
        np.where(stiffness < MONOLITHIC_MN_M3, 1000 * stiffness, np.inf),
    )
