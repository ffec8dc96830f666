"""The forces in joints, piers and lintels, summed from the springs and the elements' corner forces."""

from dataclasses import dataclass
from functools import cache

import numpy as np
from scipy import sparse

from precast.solvers.arrays import Floats
from precast.solvers.factorisation import Sparse
from precast.solvers.panels.beds import Bed
from precast.solvers.panels.element import ALONG, LEFT, LOWER, RIGHT, UP, UPPER
from precast.solvers.panels.elevation import Elevation, Member
from precast.solvers.panels.model import Model
from precast.solvers.panels.places import Place, Stretch
from precast.solvers.panels.solution import Solution
from precast.solvers.panels.storey import Storey


@dataclass(frozen=True)
class Resultants:
    """Of a joint or a member, with its `length` and `thickness` in m. A lintel's length is its depth."""

    kind: str
    where: Place
    storey: int
    """From 1. A bed joint is under its storey."""
    length: float
    thickness: float
    forces: Floats
    """By end, then N (compression positive), V and M, then case. In MN and MNm; a joint has one end."""

    @property
    def area(self) -> float:
        return self.length * self.thickness


@dataclass(frozen=True)
class _Contacts:
    """The unbroken stretches of a bed joint between one panel and another."""

    places: list[Stretch]
    lengths: list[float]
    thicknesses: list[float]
    sums: Sparse
    moments: Sparse


def bed_resultants(model: Model, solution: Solution) -> list[Resultants]:
    points = model.points

    @cache
    def contacts(bed: Bed) -> _Contacts:
        changes = np.diff(np.vstack([bed.panels, bed.jointed]), axis=1, prepend=-2).any(axis=0)
        touching = np.flatnonzero(bed.jointed)
        _, first, stretch = np.unique(np.cumsum(changes)[touching], return_index=True, return_inverse=True)
        lengths = np.bincount(stretch, points.lengths[touching])
        middles = np.bincount(stretch, (points.lengths * points.along)[touching]) / lengths
        sums, moments = (
            sparse.csr_array((weights, (stretch, touching)), shape=(len(first), len(points.wall)))
            for weights in (np.ones(len(touching)), points.along[touching] - middles[stretch])
        )
        places = list(
            map(Stretch, points.wall[touching[first]].tolist(), middles - lengths / 2, middles + lengths / 2)
        )
        return _Contacts(places, lengths.tolist(), bed.thickness[touching[first]].tolist(), sums, moments)

    sections = []
    for storey, (bed, (compression, shear)) in enumerate(
        zip(model.beds, solution.bed_forces, strict=True), 1
    ):
        found = contacts(bed)
        forces = np.stack([found.sums @ compression, found.sums @ shear, found.moments @ compression], axis=1)
        sections += [
            Resultants("bed", place, storey, length, thickness, own[None])
            for place, length, thickness, own in zip(
                found.places, found.lengths, found.thicknesses, forces, strict=True
            )
        ]
    return sections


def vertical_resultants(storey: Storey, number: int, displacements: Floats) -> list[Resultants]:
    sections = []
    for joint, shear in zip(storey.joints, storey.joint_shears(displacements), strict=True):
        if joint.kind != "cut" and joint.joint.shear:
            length = float(joint.areas.sum()) / joint.thickness
            forces = np.array([[0 * shear, shear, 0 * shear]])
            sections.append(Resultants(joint.kind, joint.place, number, length, joint.thickness, forces))
    return sections


def member_resultants(face: Elevation, wall: int, number: int, corners: Floats) -> list[Resultants]:
    return [_member(face, member, wall, number, corners) for member in face.members]


def _member(face: Elevation, member: Member, wall: int, number: int, corners: Floats) -> Resultants:
    """Corner forces balance the loads exactly, whatever the stress peaks at an opening's corners."""
    columns, rows = member.columns, member.rows
    along = face.along.lines[columns.start : columns.stop + 1]

    def forces(column: slice | int, row: slice | int) -> Floats:
        found = face.stiffnesses[column, row] @ corners[column, row]
        return found.reshape(len(found), 4, 2, -1)

    if member.kind == "pier":
        lines, axial, shear_sign = along, UP, -1
        cuts = [forces(columns, rows.start)[:, LOWER], forces(columns, rows.stop - 1)[:, UPPER]]
    else:
        lines, axial, shear_sign = face.up.lines[rows.start : rows.stop + 1], ALONG, 1
        cuts = [
            _at_face(forces(columns.start, rows), forces(columns.start + 1, rows), LEFT, RIGHT),
            _at_face(forces(columns.stop - 1, rows), forces(columns.stop - 2, rows), RIGHT, LEFT),
        ]
    arms = np.column_stack([lines[:-1], lines[1:]]) - (lines[0] + lines[-1]) / 2
    ends = []
    for nodal in (cuts[0], -cuts[1]):
        totals = nodal.sum(axis=(0, 1))
        moment = np.einsum("en,enc->c", arms, nodal[:, :, axial])
        ends.append([totals[axial], shear_sign * totals[1 - axial], moment])
    place = Stretch(wall, along[0], along[-1])
    thickness = float(face.thickness[columns].min())
    return Resultants(member.kind, place, number, float(lines[-1] - lines[0]), thickness, np.array(ends))


def _at_face(first: Floats, second: Floats, outer: list[int], inner: list[int]) -> Floats:
    """The forces on a beam's end, from the corner forces of its last two columns of elements.

    A corner at the top or the bottom also holds half an element's length of what bears on that edge. Left
    in, it would make the shear too low by a share that falls only in proportion to the elements' size.
    """
    on_end, on_edges = first[:, outer], first[:, inner] + second[:, outer]
    on_end[0, 0] -= on_edges[0, 0] / 2
    on_end[-1, 1] -= on_edges[-1, 1] / 2
    return on_end
