"""The bed joint under a storey, and the foundation under the lowest."""

import numpy as np
from scipy import sparse

from precast.solvers.arrays import Floats, Indices, Mask
from precast.solvers.factorisation import Sparse
from precast.solvers.panels.assembly import MONOLITHIC, Assembly
from precast.solvers.panels.chain import Link
from precast.solvers.panels.element import springs, stacked
from precast.solvers.panels.errors import TooFewPiles
from precast.solvers.panels.floors import means
from precast.solvers.panels.mesh import BedPoints
from precast.solvers.panels.storey import Edge, Storey

RESIDUAL_MN_M3 = 0.01
"""What an open joint keeps, so that a structure that overturns still has equations to show it."""


class Bed:
    """Springs at the bed points, with each wall's shear stiffness in `shears`.

    `sliding` numbers parts that are held sideways on the mean only, and so are free to stretch.
    """

    def __init__(
        self,
        assembly: Assembly,
        points: BedPoints,
        below: Edge,
        above: Storey,
        shears: tuple[float, ...],
        sliding: Indices | None = None,
    ) -> None:
        self.thickness = np.minimum(below.thickness, above.bottom.thickness)
        self.areas: Floats = self.thickness * points.lengths
        self.panels = np.array([points.wall, below.panel, above.bottom.panel])
        """At each point: the wall, and the panels below and above."""
        jointed = np.array([wall.bed != MONOLITHIC for wall in assembly.walls])[points.wall]
        self.jointed: Mask = jointed & (self.areas > 0)
        normal = np.array([wall.bed.normal for wall in assembly.walls])[points.wall]
        shear = np.array(shears)[points.wall]
        if not below.up.shape[1]:
            # A fixed base clamps the lowest panels.
            normal = shear = np.full(len(shear), np.inf)
        shear = np.minimum(shear, above.rigid) * self.areas
        self._closed = np.minimum(normal, above.rigid)
        self._opened = np.minimum(self._closed, max(assembly.bed_tension or 0, RESIDUAL_MN_M3))

        self._spread = sparse.eye_array(len(shear), format="csr")
        if sliding is not None:
            self._spread = means(sliding, shear)[0]
        self._shear = (self._spread != 0) @ shear
        self._gap = sparse.hstack([above.bottom.up, -below.up], format="csr")
        self._slip = self._spread @ sparse.hstack([above.bottom.along, -below.along], format="csr")
        self._upper_size = above.bottom_size
        self.closed_link = self._link(self._closed)

    def link(self, opened: Mask) -> Link:
        return self._link(self._normal(opened)) if opened.any() else self.closed_link

    def _normal(self, opened: Mask) -> Floats:
        return np.where(opened, self._opened, self._closed)

    def _link(self, normal: Floats) -> Link:
        whole = springs(stacked([self._gap, self._slip]), np.concatenate([normal * self.areas, self._shear]))
        return Link.split(sparse.csr_array(whole), self._upper_size)

    def forces(self, above: Floats, below: Floats, opened: Mask) -> Floats:
        """What the storey puts on the joint at each point, a column a case: compression, then shear."""
        both = np.concatenate([above, below])
        compression = -(self._normal(opened) * self.areas)[:, None] * (self._gap @ both)
        return np.array([compression, self._spread.T @ (self._shear[:, None] * (self._slip @ both))])


def foundation(assembly: Assembly, points: BedPoints) -> Edge:
    """Fixed ground, or a footing under each wall that runs straight from pile to pile."""
    count = len(points.wall)
    shares = np.zeros((count, len(assembly.piles)))
    for number, wall in enumerate(assembly.walls if assembly.piles else ()):
        on_wall = points.of_wall[number]
        found = ((wall.position_of((pile.x, pile.y)), index) for index, pile in enumerate(assembly.piles))
        piles = [index for at, index in sorted(place for place in found if place[0] is not None)]
        if len(piles) < 2:
            raise TooFewPiles(number, len(piles))
        positions = (
            np.array([(assembly.piles[i].x, assembly.piles[i].y) for i in piles]) - wall.start
        ) @ wall.direction
        along, rows = points.along[on_wall], np.arange(count)[on_wall]
        span = np.clip(np.searchsorted(positions, along) - 1, 0, len(piles) - 2)
        ratio = (along - positions[span]) / np.diff(positions)[span]
        shares[rows, np.array(piles)[span]] = 1 - ratio
        shares[rows, np.array(piles)[span + 1]] = ratio
    up: Sparse = sparse.csr_array(shares)
    return Edge(sparse.csr_array(shares.shape), up, np.full(count, np.inf), np.zeros(count, dtype=int))
