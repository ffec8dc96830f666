"""One wall in one storey on its grid: which elements are concrete, and which are piers and lintels."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np

from precast.solvers.arrays import Floats, Indices, Mask
from precast.solvers.panels.assembly import Course
from precast.solvers.panels.element import stiffness_matrices, stress_matrices
from precast.solvers.panels.mesh import WIDEST_PIECE, Axis


@dataclass(frozen=True)
class Member:
    """A pier beside an opening, a lintel above it or a spandrel below, as a block of elements."""

    kind: str
    columns: slice
    rows: slice
    factor: float


class Elevation:
    """`junctions` and `crossings` are positions; at a crossing another wall cuts this one in two."""

    def __init__(
        self, course: Course, along: Axis, up: Axis, junctions: set[int], crossings: frozenset[int]
    ) -> None:
        self.along, self.up = along, up
        self.thickness = np.zeros(len(along))
        self.gravity = np.zeros(len(along))
        self.modulus = np.zeros((len(along), len(up)))
        self.panel = np.full(len(along), -1)
        """The panel that each column belongs to, or -1."""
        self.panels: list[tuple[int, int]] = []
        self.pieces: list[slice] = []
        self.crossings = {along.line_at[at] for at in crossings}
        for panel in course.panels:
            within = sorted(at for at in junctions if panel.start < at < panel.end)
            for ends in pairwise([panel.start, *(at for at in within if at in crossings), panel.end]):
                columns = along.between(*ends)
                self.panel[columns] = len(self.panels)
                self.thickness[columns] = panel.thickness
                self.gravity[columns] = panel.gravity
                self.modulus[columns] = panel.modulus
                self.panels.append(ends)
            for start, end in pairwise(along.line_at[at] for at in (panel.start, *within, panel.end)):
                cuts = np.linspace(start, end, math.ceil((end - start) / WIDEST_PIECE) + 1).round()
                self.pieces += [slice(*ends) for ends in pairwise(cuts.astype(int).tolist())]
        for opening in course.openings:
            self.modulus[
                along.between(opening.start, opening.end), up.between(opening.sill, opening.head)
            ] = 0
        self.solid: Mask = self.modulus > 0
        self.members = self._members(course)
        cracking = np.ones_like(self.modulus)
        for member in self.members:
            block = cracking[member.columns, member.rows]
            np.minimum(block, member.factor, out=block)
        self.modulus *= cracking
        self.rigidity = self.modulus * self.thickness[:, None]

    def _members(self, course: Course) -> list[Member]:
        beams: dict[tuple[int, int], Member] = {}
        piers: list[Member] = []
        for opening in course.openings:
            columns = self.along.between(opening.start, opening.end)
            rows = self.up.between(opening.sill, opening.head)
            across = np.logical_and.reduce(self.solid[columns], axis=0)
            for kind, band in (
                ("lintel", slice(rows.stop, rows.stop + _run(across[rows.stop :]))),
                ("spandrel", slice(rows.start - _run(across[: rows.start][::-1]), rows.start)),
            ):
                if band.stop > band.start:
                    beams.setdefault(
                        (columns.start, band.start), Member(kind, columns, band, opening.lintel_factor)
                    )
            upright = np.logical_and.reduce(self.solid[:, rows], axis=1)
            left = self._pier_width(upright[: columns.start][::-1], self.panel[: columns.start][::-1])
            right = self._pier_width(upright[columns.stop :], self.panel[columns.stop :])
            for side in (
                slice(columns.start - left, columns.start),
                slice(columns.stop, columns.stop + right),
            ):
                if side.stop > side.start:
                    _add_pier(piers, Member("pier", side, rows, opening.pier_factor))
        return piers + list(beams.values())

    @staticmethod
    def _pier_width(solid: Mask, panel: Indices) -> int:
        return _run(solid & (panel == panel[:1]))

    @cached_property
    def stiffnesses(self) -> Floats:
        unit = stiffness_matrices(self.along.sizes[:, None], self.up.sizes[None, :])
        return unit * self.rigidity[..., None, None]

    def stresses(self, corners: Floats) -> Floats:
        """σx, σz and τ at the elements' centres: by column, row, component and case."""
        unit = stress_matrices(self.along.sizes[:, None], self.up.sizes[None, :])
        return (unit * self.modulus[..., None, None]) @ corners


def _run(flags: Mask) -> int:
    """How many are true at the start."""
    return int(np.argmin(np.append(flags, False)))


def _add_pier(piers: list[Member], new: Member) -> None:
    """A pier between two openings is found from both, and spans the height that they share."""
    for at, known in enumerate(piers):
        shared = slice(max(known.rows.start, new.rows.start), min(known.rows.stop, new.rows.stop))
        if known.columns == new.columns and shared.stop > shared.start:
            piers[at] = replace(known, rows=shared, factor=min(known.factor, new.factor))
            return
    piers.append(new)
