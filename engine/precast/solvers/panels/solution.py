"""Solving a model under its loads, with bed joints that stay closed or that open."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from precast.solvers.arrays import Floats, Mask
from precast.solvers.panels.assembly import Case
from precast.solvers.panels.chain import Link
from precast.solvers.panels.elimination import Pivot, cholesky
from precast.solvers.panels.errors import JointsUnsettled, OutOfBalance, TipsOver
from precast.solvers.panels.model import Model, Report

MOST_PASSES = 30
_SETTLED = 1e-6
_OVERTURNING = 0.01
_OUT_OF_BALANCE = 0.01


@dataclass(frozen=True)
class Solution:
    """Lists run from the lowest storey up. Every array has the case as its last axis."""

    bottoms: list[Floats]
    tops: list[Floats]
    piles: Floats
    """Displacements, upward positive."""
    bed_forces: Floats
    """By storey, compression or shear, and bed point."""
    passes: int = 1

    @staticmethod
    def joined(parts: Sequence["Solution"]) -> "Solution":
        return Solution(
            [np.hstack(level) for level in zip(*(part.bottoms for part in parts), strict=True)],
            [np.hstack(level) for level in zip(*(part.tops for part in parts), strict=True)],
            np.hstack([part.piles for part in parts]),
            np.concatenate([part.bed_forces for part in parts], axis=-1),
            max(part.passes for part in parts),
        )


class Solver:
    """`forces` holds Fx, Fy and the torque at each floor. `storeys` leaves out those not yet built."""

    def __init__(self, model: Model, forces: Floats, report: Report, storeys: int | None = None) -> None:
        self.model, self._forces, self._report = model, forces, report
        self._storeys, self._beds = model.storeys[:storeys], model.beds[:storeys]
        self._floor_loads = model.floors.loads(forces)
        self.chain = model.chain(len(self._storeys))
        self._opened = np.zeros((len(self._beds), len(model.points.wall)), dtype=bool)
        self._bed_links: list[Link] = [bed.closed_link for bed in self._beds]
        self._open(self._opened)

    def _open(self, opened: Mask) -> None:
        for at in np.flatnonzero((opened != self._opened).any(axis=1)):
            self._bed_links[at] = self._beds[at].link(opened[at])
        self._opened = opened
        upward = [link for pair in zip(self._bed_links, self.model.links, strict=False) for link in pair]
        self.chain.eliminate(upward[::-1], self._report)

    def carried(self, cases: Sequence[Case], unloaded: int = 0) -> list[Floats]:
        """The loads above the `unloaded` storeys, carried down. The last is that on piles that are held."""
        gravity, wind = np.array([(case.gravity, case.wind) for case in cases]).T
        loads = []
        for at, (storey, floor) in enumerate(zip(self._storeys, self._floor_loads, strict=False)):
            top = -np.outer(storey.top.up.T @ self.model.gravity(storey), gravity)
            top[-len(floor) :] = np.outer(floor, wind)
            loads += [np.zeros((storey.bottom_size, len(cases))), top * (at >= unloaded)]
        return self.chain.carry_down([*loads[::-1], np.zeros((len(self.model.assembly.piles), len(cases)))])

    def linear(self, cases: Sequence[Case], piles: Floats | None = None) -> Solution:
        """With the joints as they are now. `piles` imposes the displacements of the pile heads."""
        carried = self.carried(cases)
        if piles is None:
            springs = np.diag([pile.stiffness for pile in self.model.assembly.piles])
            piles = Pivot(cholesky(self.chain.foot + springs, None)).solve(carried[-1])
        levels = self.chain.displacements(carried, piles)[::-1]
        contacts = zip(self._beds, levels[1::2], levels[::2], self._opened, strict=False)
        forces = np.array([bed.forces(above, below, opened) for bed, above, below, opened in contacts])
        return Solution(levels[1::2], levels[2::2], piles, forces)

    def solve(self, cases: Sequence[Case]) -> Solution:
        if self.model.assembly.bed_tension is None:
            return self.linear(cases)
        return Solution.joined([self._with_opening(case) for case in cases])

    def _with_opening(self, case: Case) -> Solution:
        """Opens the points in tension and closes those in compression, until none changes."""
        jointed = np.array([bed.jointed for bed in self._beds])
        self._open(np.zeros_like(jointed))
        for passes in range(1, MOST_PASSES + 1):
            solution = self.linear([case])
            compression = solution.bed_forces[:, 0, :, 0]
            opened = jointed & (compression < 0)
            closing = self._opened & ~opened
            wrong = np.abs(compression[opened & ~self._opened]).sum()
            if not closing.any() and wrong <= _SETTLED * np.abs(compression).sum(axis=1).max():
                self._refuse_overturning(case, compression)
                return Solution(solution.bottoms, solution.tops, solution.piles, solution.bed_forces, passes)
            self._open(opened)
        self._refuse_overturning(case, compression)
        raise JointsUnsettled(case, MOST_PASSES)

    def _refuse_overturning(self, case: Case, compression: Floats) -> None:
        if self.model.assembly.bed_tension:
            return
        held_down = -np.minimum(compression * self._opened, 0)
        for at in np.flatnonzero(held_down.sum(axis=1) > _OVERTURNING * np.abs(compression).sum(axis=1))[:1]:
            points, point = self.model.points, held_down[at].argmax()
            raise TipsOver(case, int(at), int(points.wall[point]), float(points.along[point]))

    def imbalance(self, cases: Sequence[Case], solution: Solution) -> float:
        """The largest of six differences between the loads and the base's forces, as a share of the loads."""
        assembly, points = self.model.assembly, self.model.points
        x, y = (points.in_plan - assembly.centre).T
        cos, sin = np.array([wall.direction for wall in assembly.walls])[points.wall].T
        lever = max(assembly.size, assembly.levels[-1])
        downward, sideways = (
            np.array([np.ones_like(x), x / lever, y / lever]),
            [cos, sin, (x * sin - y * cos) / lever],
        )
        weight = sum(self.model.gravity(storey) for storey in self._storeys)
        tipping = np.append(0, assembly.levels[1:] @ self._forces[:, :2] / lever)
        gravity, wind = np.array([(case.gravity, case.wind) for case in cases]).T
        vertical = np.outer(downward @ weight, gravity) + np.outer(tipping, wind)
        horizontal = np.outer(self._forces.sum(axis=0) / [1, 1, lever], wind)
        compression, shear = solution.bed_forces[0]
        misfit = np.abs(
            np.vstack([downward @ compression - vertical, np.array(sideways) @ shear - horizontal])
        )
        scale = np.sum(weight) * np.abs(gravity) + np.abs(
            self._forces / [1, 1, assembly.size]
        ).sum() * np.abs(wind)
        share = float(misfit.max() / scale.max()) if scale.max() > 1e-12 else 0.0
        if not share < _OUT_OF_BALANCE:
            raise OutOfBalance(share)
        return share
