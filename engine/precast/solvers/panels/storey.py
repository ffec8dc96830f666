"""A kind of storey: its panels, vertical joints and floor, condensed to its bottom and top edges."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, pairwise, product

import numpy as np
from scipy import sparse

from precast.solvers.arrays import Floats, Indices
from precast.solvers.factorisation import Sparse
from precast.solvers.panels.assembly import MONOLITHIC, Assembly, Joint, Junction
from precast.solvers.panels.chain import Link
from precast.solvers.panels.element import (
    ALONG,
    LEFT,
    LOWER,
    RIGHT,
    UP,
    UPPER,
    dofs_of,
    edge_points,
    gauss_points,
    springs,
    stacked,
)
from precast.solvers.panels.elevation import Elevation
from precast.solvers.panels.elimination import Pivot, cholesky, condensed, dense
from precast.solvers.panels.piece import Pieces
from precast.solvers.panels.places import Meeting, Place, Seam

RIGID_RATIO = 1e4
"""A rigid joint is this many times as stiff as an element: exact to 0.01%, with little round-off."""


@dataclass(frozen=True)
class Side:
    """The left or right edge of a column of elements."""

    wall: int
    column: int
    corners: list[int]


@dataclass(frozen=True)
class VerticalJoint:
    """`kind` is head, corner, or cut for a rigid one. Its arrays have an entry a Gauss point."""

    kind: str
    place: Place
    sides: tuple[Side, Side]
    joint: Joint
    areas: Floats
    thickness: float


@dataclass(frozen=True)
class Edge:
    """The top or bottom of a storey at the bed points: its displacements, and its thickness or zero."""

    along: Sparse
    up: Sparse
    thickness: Floats
    panel: Indices


class Storey:
    """Its unknowns are in the order: inner edges of the pieces, bottom, top, floor."""

    def __init__(
        self, assembly: Assembly, elevations: Sequence[Elevation], pieces: Pieces, floor_size: int
    ) -> None:
        self._assembly = assembly
        self.elevations = elevations
        self.up = elevations[0].up
        self.pieces = [
            (wall, columns, pieces.of(face.along.sizes[columns], self.up.sizes, face.rigidity[columns]))
            for wall, face in enumerate(elevations)
            for columns in face.pieces
        ]
        self._number_nodes(floor_size)
        self.unknowns = floor_size + sum(piece.unknowns for *_, piece in self.pieces)
        self.panel_count = sum(len(face.panels) for face in elevations)
        self.rigid = RIGID_RATIO * max(float(face.modulus.max()) for face in elevations) / self.up.sizes.max()
        self.bottom = self._edge(0, LOWER, self.inner_size, self.bottom_size)
        self.top = self._edge(-1, UPPER, self.inner_size + self.bottom_size, self.top_size)
        self.joints = [*self._joints_within_walls(), *self._joints_at_junctions()]

    def _number_nodes(self, floor_size: int) -> None:
        levels = np.concatenate([piece.edge_levels for *_, piece in self.pieces])
        group = (levels == 0) + 2 * (levels == len(self.up))
        numbers = np.argsort(np.argsort(group, kind="stable"))
        self.inner_size, self.bottom_size, top = (2 * np.bincount(group, minlength=3)).tolist()
        self.top_size = top + floor_size
        self._size = self.inner_size + self.bottom_size + self.top_size
        self._nodes = [np.full((*face.solid.shape, 4), -1) for face in self.elevations]
        self._piece_dofs: list[Indices] = []
        for wall, columns, piece in self.pieces:
            own, numbers = np.split(numbers, [len(piece.edge_levels)])
            self._nodes[wall][columns] = np.append(own, -1)[piece.edge_corners]
            self._piece_dofs.append(dofs_of(own))

    def _edge(self, row: int, corners: list[int], first: int, size: int) -> Edge:
        edges = np.concatenate([nodes[:, row, corners] for nodes in self._nodes]) - first // 2
        thickness = np.concatenate([face.thickness * face.solid[:, row] for face in self.elevations])
        panel = np.concatenate([face.panel for face in self.elevations])
        along, up = edge_points(edges, ALONG, size), edge_points(edges, UP, size)
        return Edge(along, up, np.repeat(thickness, 2), np.repeat(panel, 2))

    def _joints_within_walls(self) -> Iterator[VerticalJoint]:
        for index, (wall, face) in enumerate(zip(self._assembly.walls, self.elevations, strict=True)):
            for before, after in pairwise(face.pieces):
                if before.stop != (line := after.start):
                    continue
                sides = Side(index, line - 1, RIGHT), Side(index, line, LEFT)
                joint = MONOLITHIC if face.panel[line - 1] == face.panel[line] else wall.head
                if line in face.crossings:
                    joint = Joint(0.0, joint.normal)
                kind = "cut" if joint == MONOLITHIC or line in face.crossings else "head"
                yield from self._joint(kind, Seam(index, float(face.along.lines[line])), sides, joint)

    def _joints_at_junctions(self) -> Iterator[VerticalJoint]:
        walls = self._assembly.walls
        for junction in self._assembly.junctions:
            arms = self._arms(junction)
            for (at, ones), (_, others) in combinations(enumerate(arms), 2):
                for one, other in product(ones, others):
                    first, second = walls[one.wall], walls[other.wall]
                    place = Meeting(one.wall, other.wall)
                    if first.is_parallel_to(second):
                        head = min(first.head, second.head, key=lambda joint: joint.shear)
                        joint = head if at == 0 else Joint(0.0, head.normal)
                        kind = "head" if at == 0 and head != MONOLITHIC else "cut"
                        yield from self._joint(kind, place, (one, other), joint)
                    elif at == 0:
                        if len(others) > 1:
                            place = replace(place, side="start" if other is others[0] else "end")
                        joint = Joint(self._assembly.corner_between(one.wall, other.wall), 0.0)
                        yield from self._joint("corner", place, (one, other), joint, 1 / len(ones))

    def _arms(self, junction: Junction) -> list[list[Side]]:
        """For each wall that is there in this storey, the edges that end at the junction."""
        arms = []
        for wall, position in junction.walls:
            face = self.elevations[wall]
            line = face.along.line_at[position]
            sides = [Side(wall, line - 1, RIGHT), Side(wall, line, LEFT)]
            arms.append([s for s in sides if 0 <= s.column < len(face.panel) and face.panel[s.column] >= 0])
        return [sides for sides in arms if sides]

    def _joint(
        self, kind: str, place: Place, sides: tuple[Side, Side], joint: Joint, share: float = 1.0
    ) -> Iterator[VerticalJoint]:
        faces = [(self.elevations[side.wall], side.column) for side in sides]
        thickness = min(float(face.thickness[column]) for face, column in faces)
        touching = np.logical_and(*(face.solid[column] for face, column in faces))
        if touching.any() and (joint.shear or joint.normal):
            areas = share * thickness * np.repeat(touching, 2) * gauss_points(self.up.lines)[1]
            capped = Joint(min(joint.shear, self.rigid), min(joint.normal, self.rigid))
            yield VerticalJoint(kind, place, sides, capped, areas, thickness)

    def _movement(self, direction: int) -> Sparse:
        """How far each joint's second side moves past its first, at every Gauss point."""
        first, second = (
            edge_points(
                np.concatenate([self._nodes[side.wall][side.column][:, side.corners] for side in sides]),
                direction,
                self._size,
            )
            for sides in zip(*(joint.sides for joint in self.joints), strict=True)
        )
        if direction == ALONG:
            # Two walls in one line may run opposite ways, and then meet with like edges.
            signs = [
                -1.0 if joint.sides[0].corners == joint.sides[1].corners else 1.0 for joint in self.joints
            ]
            second = sparse.diags_array(np.repeat(signs, 2 * len(self.up))) @ second
        return second - first

    def condense(self, lowest: int) -> None:
        """`lowest` is the first storey of this kind."""
        whole = np.zeros((self._size, self._size))
        if self.joints:
            self._slips = self._movement(UP)
            stiffnesses = [vertical.joint.shear * vertical.areas for vertical in self.joints]
            stiffnesses += [vertical.joint.normal * vertical.areas for vertical in self.joints]
            stretches = stacked([self._slips, self._movement(ALONG)])
            whole = springs(stretches, np.concatenate(stiffnesses)).toarray(order="C")
        for dofs, (*_, piece) in zip(self._piece_dofs, self.pieces, strict=True):
            whole[np.ix_(dofs, dofs)] += piece.stiffness
        inner, bottom = self.inner_size, self.bottom_size
        factor = cholesky(whole[:inner, :inner].T, lowest)
        self._inner, self._coupling = Pivot(factor), whole[:inner, inner:].copy()
        edges = condensed(factor, self._coupling, whole[inner:, inner:].T)
        self._untied = Link(edges[bottom:, bottom:], edges[bottom:, :bottom], edges[:bottom, :bottom])

    def tied(self, means: Sparse, floor: Floats) -> Link:
        """`means` gives the movements of the top edge that follow the floor, `floor` those of the floor."""
        follows = sparse.hstack([sparse.csr_array((len(floor), self.top_size - floor.shape[1])), floor])
        stiffness = np.full(len(floor), self.rigid * self.up.sizes.max() * self.top.thickness.max())
        ties = springs(means @ self.top.along - follows, stiffness)
        return replace(self._untied, upper=self._untied.upper + dense(ties))

    def displacements(self, bottom: Floats, top: Floats) -> Floats:
        """All its unknowns, a column a case."""
        edges = np.concatenate([bottom, top])
        return np.concatenate([-self._inner.solve(self._coupling @ edges), edges])

    def joint_shears(self, displacements: Floats) -> Floats:
        """The force along each vertical joint, a column a case."""
        if not self.joints:
            return np.zeros((0, displacements.shape[1]))
        stiffness = np.array([vertical.joint.shear * vertical.areas for vertical in self.joints])
        return np.einsum("jp,jpc->jc", stiffness, (self._slips @ displacements).reshape(*stiffness.shape, -1))

    def corner_displacements(self, wall: int, displacements: Floats) -> Floats:
        """Of every element of a wall: by column, row, element displacement and case."""
        corners = np.zeros((*self.elevations[wall].solid.shape, 8, displacements.shape[1]))
        for dofs, (owner, columns, piece) in zip(self._piece_dofs, self.pieces, strict=True):
            if owner == wall:
                corners[columns] = piece.corner_displacements(displacements[dofs])
        return corners
