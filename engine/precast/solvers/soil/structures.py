"""A structure as its supports feel it, and how it shifts load when the soil gives way."""

from dataclasses import dataclass

import numpy as np

from precast.solvers.arrays import Floats
from precast.solvers.beams import support_stiffness
from precast.solvers.errors import SolverError
from precast.solvers.soil.layout import Layout

_ROUNDING = 2e-3
"""What a pasted matrix may be off by, as a share of the size of its entries."""


class NotInLine(SolverError):
    """A beam's supports are not on one straight line."""


@dataclass
class Unsymmetric(SolverError):
    row: int
    column: int


@dataclass
class Grounded(SolverError):
    """This row of a matrix does not add up to zero."""

    row: int


class NegativeStiffness(SolverError):
    """Some deformation of a matrix gives energy."""


@dataclass(frozen=True, eq=False)
class Structure:
    """With neither a stiffness nor a rigid part, it is fully flexible."""

    stiffness: Floats | None = None
    """Condensed to the supports' vertical displacements, free of its piles, in kN/m."""
    rigid_from: int | None = None
    """The supports from this one on stay in one plane."""
    tilts_freely: bool = True

    def scaled(self, share: float) -> "Structure":
        if share in (0, 1):
            return self if share else Structure()
        stiffness = None if self.stiffness is None else share * self.stiffness
        return Structure(stiffness, self.rigid_from, self.tilts_freely)

    def shedding(self, layout: Layout) -> Floats | None:
        """The matrix S with reactions = F − S·(F/k + soil settlement); None if nothing is shed.

        In displacements scaled by √k the springs are the identity. The rigid-body motions are projected
        out, so that equilibrium holds to the last digit however stiff the structure is.
        """
        if self.stiffness is None and self.rigid_from is None:
            return None
        root = np.sqrt(layout.springs)[:, None]
        modes = layout.rigid_modes()[:, : 3 if self.tilts_freely else 1]
        motions = np.linalg.qr(root * modes)[0]
        held = np.eye(len(layout))
        if self.stiffness is not None:
            system = self.stiffness / (root * root.T)
            system += held + system.diagonal().max() * motions @ motions.T
            if self.rigid_from is None:
                held -= np.linalg.inv(system)
            else:
                free = self._free_motions(layout, root, self.rigid_from)
                held -= free @ np.linalg.solve(free.T @ system @ free, free.T)
        return root * _without(motions, held) * root.T

    @staticmethod
    def _free_motions(layout: Layout, root: Floats, first: int) -> Floats:
        plane = np.linalg.qr(root[first:] * layout.rigid_modes(slice(first, None)))[0]
        free = np.eye(len(layout), first + plane.shape[1])
        free[first:, first:] = plane
        return free


def beam(layout: Layout, ei: float, ga: float) -> Structure:
    """A beam with free ends, over supports in any order. `ga` may be infinite."""
    if not layout.in_line:
        raise NotInLine
    if len(layout) < 3:
        return Structure()
    order = np.argsort(layout.along)
    rank = np.argsort(order)
    return Structure(support_stiffness(layout.along[order], ei, ga)[np.ix_(rank, rank)])


def condensed(layout: Layout, matrix: Floats) -> Structure:
    """A matrix from elsewhere, checked, and rid of the rounding that would tie it to the ground."""
    noise = _ROUNDING * abs(matrix).max()
    skew = abs(matrix - matrix.T)
    if skew.max() > noise:
        row, col = np.unravel_index(skew.argmax(), skew.shape)
        raise Unsymmetric(int(row), int(col))
    matrix = (matrix + matrix.T) / 2
    modes = layout.rigid_modes()
    resisted = abs(matrix @ modes) > (_ROUNDING * abs(matrix).sum(axis=1) + 1e-6 * noise)[:, None] * abs(
        modes
    ).max(axis=0)
    for row in np.flatnonzero(resisted[:, 0]):
        raise Grounded(int(row))
    tilts_freely = not resisted.any()
    matrix = _without(np.linalg.qr(modes[:, : 3 if tilts_freely else 1])[0], matrix)
    values, vectors = np.linalg.eigh(matrix)
    if values[0] < -noise:
        raise NegativeStiffness
    return Structure((vectors * np.maximum(values, 0)) @ vectors.T, tilts_freely=tilts_freely)


def _without(modes: Floats, matrix: Floats) -> Floats:
    """The matrix with orthonormal `modes` projected out on both sides."""
    matrix = matrix - modes @ (modes.T @ matrix)
    return matrix - (matrix @ modes) @ modes.T
