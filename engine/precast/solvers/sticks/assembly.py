"""The unknowns of the model, and the strains of its sticks and springs in terms of them.

The unknowns are, in order: x, y and twist of each floor; the tilts of the footings; the sway of each
wall at its door heads; the rise of both ends of each stiff arm; and the mean rise of each vertical edge.
Sticks are joined along their edges, not at the tips of their arms. A continuous shear flow then causes
none of the false bending that makes an ordinary wide-column frame too weak in torsion.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse

from precast.solvers.arrays import Floats, Indices
from precast.solvers.plan import cross
from precast.solvers.sticks import faults
from precast.solvers.sticks.constants import POISSON
from precast.solvers.sticks.layout import NO_DOOR, Layout, linked_groups
from precast.solvers.sticks.sticks import Sticks, VerticalJoints
from precast.solvers.sticks.supports import Footings

Sparse = Any
STICK_STRAINS = 5
"""Stretch, its change over the tier, curvature, its change over the tier, and shear."""
_E_OVER_G = 2 * (1 + POISSON)


@dataclass(frozen=True)
class _Numbering:
    """By stick. The base is −1."""

    count: int
    head: Indices
    arms: Indices
    """By stick, level (foot, top) and end."""
    edges: Indices


def _numbered(keys: Indices, used: Any, first: int) -> tuple[Indices, int]:
    numbers = np.full(keys.shape, -1)
    distinct, numbers[used] = np.unique(keys[used], return_inverse=True)
    numbers[used] += first
    return numbers, first + len(distinct)


def _number(layout: Layout, sticks: Sticks, joints: VerticalJoints, first: int) -> _Numbering:
    split = ~(sticks.on_floor & sticks.under_floor)
    head, count = _numbered(sticks.storey * len(layout.lengths) + sticks.wall, split, first)
    ends = layout.ends[sticks.piece]
    tips = 2 * layout.segment[sticks.piece, None] + (ends > ends[:, ::-1])
    levels = sticks.tier[:, None, None] + np.arange(2)[:, None] + 0 * tips[:, None]
    arms, count = _numbered(levels * 2 * len(layout.wall) + tips[:, None], levels > 0, count)
    tied = joints.host.copy()
    slipping = joints.edges[np.isfinite(joints.stiffness)]
    tied[slipping] = slipping
    edges, count = _numbered(tied, tied >= 0, count)
    return _Numbering(count, head, arms, edges.reshape(-1, 2))


def _rows(columns: Indices, values: Any, count: int) -> Sparse:
    """A matrix with a row for each row of `columns`. Negative columns are fixed, and left out."""
    row, at = np.nonzero(columns >= 0)
    entries = np.broadcast_to(values, columns.shape)[row, at]
    return sparse.csr_array((entries, (row, columns[row, at])), shape=(len(columns), count))


def strain_matrix(
    layout: Layout, sticks: Sticks, joints: VerticalJoints, footings: Footings
) -> tuple[Sparse, Indices]:
    """The matrix, and the unknowns of the arms at the floors, lowest first.

    Rows: each kind of stick strain for all sticks, slip of the joints, storey twist, tilt of the footings.
    """
    floors = len(layout.stack.numbers)
    tilts = 3 * floors + np.arange(len(footings.stiffness))
    numbers = _number(layout, sticks, joints, 3 * floors + len(tilts))
    _refuse_loose_sticks(layout, sticks, joints, numbers)
    count, ends = numbers.count, layout.ends[sticks.piece]
    along = layout.directions[sticks.wall]
    line = np.column_stack([along, cross(layout.nodes[ends[:, 0]], along)])

    def sway(floor: Indices, at_floor: Any) -> Sparse:
        of_floor = np.where(at_floor[:, None], 3 * floor[:, None] + np.arange(3), -1)
        return _rows(of_floor, line, count) + _rows(np.where(at_floor, -1, numbers.head)[:, None], 1.0, count)

    lift = sparse.csr_array(footings.lift) @ _rows(tilts[:, None], 1.0, count)

    def movements(weights: Floats) -> tuple[Sparse, Sparse, Sparse]:
        """A weighted sum over both ends: at the foot, at the top, and as a mean along the edges."""
        on_footing = _rows(np.where(sticks.tier[:, None] == 0, ends, -1), weights, len(layout.nodes)) @ lift
        foot, top = (_rows(numbers.arms[:, level], weights, count) for level in (0, 1))
        return foot + on_footing, top, _rows(numbers.edges, weights, count)

    strains = []
    for weights in (np.full(2, 0.5), np.array([-1, 1]) / sticks.width[:, None]):
        foot, top, mean = movements(weights)
        strains += [top - foot, mean - (foot + top) / 2]
    drift = sway(sticks.storey, sticks.under_floor) - sway(sticks.storey - 1, sticks.on_floor)
    strains.append(drift + sparse.diags_array(sticks.height) @ mean)
    slipping = joints.edges[np.isfinite(joints.stiffness)]
    sides = numbers.edges.ravel()[np.column_stack([slipping, joints.host[slipping]])]
    twists = 3 * (np.arange(floors)[:, None] - np.arange(2)) + 2
    strains += [_rows(sides, [1.0, -1.0], count), _rows(twists, [1.0, -1.0], count)]
    matrix = sparse.vstack([*strains, _rows(tilts[:, None], 1.0, count)], format="csr")
    return matrix, np.unique(numbers.arms[sticks.under_floor, 1])


def _refuse_loose_sticks(layout: Layout, sticks: Sticks, joints: VerticalJoints, numbers: _Numbering) -> None:
    own = np.column_stack([numbers.arms.reshape(-1, 4), numbers.edges]) % (numbers.count + 1)
    holding = joints.edges[joints.stiffness > 0]
    pairs = [np.column_stack([own[:, 0], other]) for other in own.T[1:]]
    pairs.append(numbers.edges.ravel()[np.column_stack([holding, joints.host[holding]])])
    group = linked_groups(numbers.count + 1, np.concatenate(pairs))
    for stick in np.flatnonzero(group[own[:, 0]] != group[-1])[:1]:
        raise faults.LoosePart(int(sticks.wall[stick]), int(layout.stack.numbers[sticks.storey[stick]]))


def rigidity_matrix(
    layout: Layout,
    sticks: Sticks,
    joints: VerticalJoints,
    footings: Footings,
    wall_factor: float,
    lintel_factors: Floats,
) -> Sparse:
    """From the strains of `strain_matrix` to their forces. `lintel_factors` are by doorway."""
    height, width = sticks.height, sticks.width
    axial = wall_factor * sticks.modulus * sticks.thickness * width
    bending, shear = axial * width**2 / 12, axial / _E_OVER_G
    of_lintel = np.append(lintel_factors, 0)[sticks.door] * sticks.lintel_rigidity * width / height**2

    # The arms give in shear. That is shear lag in a flange, and the factor 6/5 in a web. It follows the
    # forces of a whole storey: the local strain at a lintel is already in its effective length.
    _, first, pier = np.unique(
        sticks.storey * len(layout.wall) + sticks.piece, return_index=True, return_inverse=True
    )
    of_pier = _rows(pier[:, None], 1.0, len(first))
    arms = shear[first] * np.bincount(pier, height)

    def in_series(own: Floats, arm: Floats) -> Sparse:
        shared = sparse.diags_array(own) @ of_pier
        return (
            sparse.diags_array(own)
            - shared @ sparse.diags_array(1 / (arm + np.bincount(pier, own))) @ shared.T
        )

    slips = np.isfinite(joints.stiffness)
    contact = joints.thickness[slips] * height[joints.edges[slips] // 2]
    torsion = np.bincount(sticks.storey, shear * sticks.thickness**2 / 3 * height) / layout.stack.heights**2
    in_shear = np.where(sticks.door == NO_DOOR, shear / height, of_lintel)
    return sparse.block_diag(
        [
            sparse.diags_array(axial / height),
            in_series(12 * axial / height, 12 * arms / width[first] ** 2),
            sparse.diags_array(bending / height),
            in_series(12 * bending / height, 5 * arms),
            sparse.diags_array(
                np.r_[in_shear, joints.stiffness[slips] * contact, torsion, footings.stiffness]
            ),
        ],
        format="csr",
    )
