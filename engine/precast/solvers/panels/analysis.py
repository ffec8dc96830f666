"""The analysis of an assembly: solved on two meshes and as if monolithic, with its forces recovered."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from precast.calculation.progress import progress
from precast.solvers.arrays import Floats
from precast.solvers.panels.assembly import Assembly, Case
from precast.solvers.panels.forces import Resultants, bed_resultants, member_resultants, vertical_resultants
from precast.solvers.panels.mesh import Mesh
from precast.solvers.panels.model import Model, Report
from precast.solvers.panels.pictures import Outlines, StressCells
from precast.solvers.panels.piece import Pieces
from precast.solvers.panels.solution import Solution, Solver

SERVICE = Case("G + W", 1, 1)
_SEPARATE = (Case("G", 1, 0), Case("W", 0, 1))


def reporter(start: float, end: float, activity: str) -> Report:
    return lambda share: progress(start + share * (end - start), activity)


@dataclass(frozen=True)
class Recovered:
    resultants: list[Resultants]
    cells: StressCells
    outlines: Outlines


class Analysis:
    """`combinations` start with the one that is reported. A linear model solves G and W, and adds them."""

    def __init__(self, assembly: Assembly, mesh: Mesh, forces: Floats, combinations: Sequence[Case]) -> None:
        self.combinations = combinations
        coarse = Mesh(assembly, mesh.size, coarse=True)
        self.coarse_floors = _floors(Model(assembly, coarse), forces, reporter(0, 0.1, "Coarse mesh"))
        pieces = Pieces()
        monolithic = None
        if not assembly.is_monolithic:
            report = reporter(0.1, 0.45, "As if monolithic")
            monolithic = _floors(Model(assembly.cast_in_one(), mesh, pieces), forces, report)
        self.model = Model(assembly, mesh, pieces)
        solver = Solver(self.model, forces, reporter(0.45, 0.85, "Storey by storey"))
        self.cases = _SEPARATE if assembly.bed_tension is None else combinations
        self.factors: Floats = np.eye(len(combinations))
        """From the cases solved to the combinations."""
        if assembly.bed_tension is None:
            self.factors = np.array([(case.gravity, case.wind) for case in combinations], dtype=float).T
        self.solution = solver.solve(self.cases)
        self.imbalance = solver.imbalance(self.cases, self.solution)
        self.floors = floor_movements(self.model, self.solution) @ self.factors
        """By floor, ux, uy or twist, and combination."""
        self.monolithic_floors = self.floors[..., 0] if monolithic is None else monolithic


def floor_movements(model: Model, solution: Solution) -> Floats:
    return np.array([model.floors.movements(top[-model.floors.size :]) for top in solution.tops])


def _floors(model: Model, forces: Floats, report: Report) -> Floats:
    solution = Solver(model, forces, report).solve([SERVICE])
    return floor_movements(model, solution)[..., 0]


def recover(model: Model, solution: Solution, drawn: Floats) -> Recovered:
    """The forces under every case solved, and pictures of their sum with the factors `drawn`."""
    resultants = bed_resultants(model, solution)
    cells, outlines = StressCells(model), Outlines(model, floor_movements(model, solution) @ drawn)
    for at, storey in enumerate(model.storeys):
        progress(0.85 + 0.15 * at / len(model.storeys), "Stresses and forces")
        displacements = storey.displacements(solution.bottoms[at], solution.tops[at])
        resultants += vertical_resultants(storey, at + 1, displacements)
        shown = []
        for wall, face in enumerate(storey.elevations):
            corners = storey.corner_displacements(wall, displacements)
            resultants += member_resultants(face, wall, at + 1, corners)
            shown.append(corners @ drawn)
        for picture in (cells, outlines):
            picture.add(at, list(storey.elevations), shown)
    return Recovered(resultants, cells, outlines)
