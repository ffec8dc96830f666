"""The model of a building, and its solution in terms of the floors' movements."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.linalg import block_diag

from precast.solvers.arrays import Floats
from precast.solvers.sticks import faults
from precast.solvers.sticks.assembly import STICK_STRAINS, rigidity_matrix, strain_matrix
from precast.solvers.sticks.constants import CONCRETE_KN_M3, GRAVITY
from precast.solvers.sticks.factorisation import Factorisation
from precast.solvers.sticks.layout import Layout
from precast.solvers.sticks.mechanisms import refuse_mechanisms
from precast.solvers.sticks.sticks import JointStiffnesses, LintelRigidity, find_joints, make_sticks
from precast.solvers.sticks.supports import floor_springs, make_footings

_TALL_STOREYS, _MANY_PIECES = 25, 20
_MAIN_SHARE = 0.25
"""A mode counts for a direction that has this share of it."""


class Model:
    """In kN and m. Vectors over the floors hold x, y and twist for each in turn."""

    def __init__(self, layout: Layout, joints: JointStiffnesses, lintel_rigidity: LintelRigidity) -> None:
        self.layout = layout
        self.stack = self.layout.stack
        refuse_mechanisms(self.layout)
        self.sticks = make_sticks(self.layout, lintel_rigidity)
        self.joints = find_joints(self.layout, self.sticks, joints)
        self.footings = make_footings(self.layout)
        self.springs = block_diag(*floor_springs(self.layout))
        self.strains, arms = strain_matrix(self.layout, self.sticks, self.joints, self.footings)
        # On a tall core of many walls, ordering by least degree is many times slower than floor by floor.
        storeys = len(self.stack.numbers)
        tall = storeys >= _TALL_STOREYS and self.layout.largest_core >= _MANY_PIECES * storeys
        self.solved_late = arms[::-1] if tall else arms[:0]

    @cached_property
    def weights(self) -> Floats:
        """For each floor, the 3 × 3 moments of its weight, with half of the walls above and below."""
        stack, sticks = self.stack, self.sticks
        middles = self.layout.nodes[self.layout.ends[sticks.piece]].mean(axis=1)
        halves = CONCRETE_KN_M3 * sticks.width * sticks.thickness * sticks.height / 2
        walls = np.zeros((len(stack.numbers) + 1, 3, 3))
        np.add.at(
            walls, sticks.storey, _moments(halves, middles, (sticks.width**2 + sticks.thickness**2) / 12)
        )
        slabs = stack.floor_kn_m2 * stack.sizes.prod(axis=1)
        return _moments(slabs, stack.centres, (stack.sizes**2).sum(axis=1) / 12) + walls[:-1] + walls[1:]

    @cached_property
    def leaning(self) -> Floats:
        """C, with C·Cᵀ the stiffness that the weight takes away as the storeys lean and twist."""
        carried = np.cumsum(self.weights[::-1], axis=0)[::-1] / self.stack.heights[:, None, None]
        size = 3 * len(carried)
        return (np.eye(size) - np.eye(size, k=3)) @ block_diag(*np.linalg.cholesky(carried))


def _moments(weights: Floats, centres: Floats, gyration_squared: Floats) -> Floats:
    x, y = centres.T
    one, none = np.ones_like(x), np.zeros_like(x)
    per_weight = np.array([[one, none, -y], [none, one, x], [-y, x, x**2 + y**2 + gyration_squared]])
    return (per_weight * weights).transpose(2, 0, 1)


@dataclass(frozen=True)
class Modes:
    """Of vibration or buckling, lowest first: frequencies in Hz, or factors on the weight."""

    values: Floats
    shapes: Floats
    shares: Floats
    """By mode: the parts of it that are sway in x, sway in y and twist."""

    @property
    def leading(self) -> list[int]:
        """The lowest mode in x, in y and in torsion."""
        return [int(np.argmax(share >= min(_MAIN_SHARE, share.max()))) for share in self.shares.T]


class Analysis:
    """A model with its stiffness factors, condensed to the flexibility of its floors.

    `lintel_factors` are by doorway.
    """

    def __init__(self, model: Model, wall_factor: float, lintel_factors: Floats) -> None:
        self.model = model
        parts = (model.layout, model.sticks, model.joints, model.footings)
        self._forces = rigidity_matrix(*parts, wall_factor, lintel_factors) @ model.strains
        springs = sparse.coo_array(model.springs)
        springs.resize(model.strains.shape[1], model.strains.shape[1])
        stiffness = (model.strains.T @ self._forces + springs).tocsc()
        try:
            self._factors = Factorisation(stiffness, len(model.springs), model.solved_late)
            self.flexibility = self._factors.flexibility()
        except RuntimeError:
            raise faults.NearlyFree from None
        self.residual = self._worst_residual()
        if not self.residual < 1e-3:
            raise faults.NearlyFree

    def _worst_residual(self) -> float:
        """Of the shear in the lowest walls against a unit load on the roof, in x and in y."""
        model, base = self.model, self.model.sticks.tier == 0
        loads = np.eye(len(model.springs))[:, -3:-1]
        in_walls = model.layout.directions[model.sticks.wall[base]].T @ self.stick_forces(loads)[-1, base]
        in_springs = (model.springs @ self.flexibility @ loads).reshape(-1, 3, 2).sum(axis=0)[:2]
        return float(np.abs(in_walls + in_springs - np.eye(2)).max())

    def stick_forces(self, loads: Floats) -> Floats:
        """By kind of strain, stick and load case."""
        sticks = len(self.model.sticks)
        return (self._forces @ self._factors.solve(loads))[: STICK_STRAINS * sticks].reshape(
            STICK_STRAINS, sticks, -1
        )

    def with_second_order(self, loads: Floats, weight_factor: float) -> Floats:
        """The loads, with the forces added that the displaced weight exerts."""
        softening = weight_factor * self.model.leaning @ self.model.leaning.T
        return np.linalg.solve(np.eye(len(loads)) - softening @ self.flexibility, loads).astype(float)

    @cached_property
    def vibration(self) -> Modes:
        modes = self._modes(block_diag(*np.linalg.cholesky(self.model.weights / GRAVITY)))
        return Modes(np.sqrt(modes.values) / (2 * np.pi), modes.shapes, modes.shares)

    @cached_property
    def buckling(self) -> Modes:
        return self._modes(self.model.leaning)

    def _modes(self, root: Floats) -> Modes:
        """Solves K·φ = λ·root·rootᵀ·φ. A Cholesky root parts sway of the mass centre from twist about it."""
        inverses, vectors = np.linalg.eigh(root.T @ self.flexibility @ root)
        resolved = np.flatnonzero(inverses > 1e-13 * inverses[-1])[::-1]
        vectors = vectors[:, resolved]
        shares = (vectors**2).reshape(-1, 3, len(resolved)).sum(axis=0).T
        return Modes(1 / inverses[resolved], self.flexibility @ root @ vectors, shares)
