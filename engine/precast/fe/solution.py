"""SHIM"""

from precast.fe.faults import in_words
from precast.solvers.arrays import Floats
from precast.solvers.panels import solution
from precast.solvers.panels.assembly import Case
from precast.solvers.panels.model import Model, Report
from precast.solvers.panels.solution import Solution

__all__ = ["Case", "Solution", "Solver"]


class Solver(solution.Solver):
    def __init__(self, model: Model, forces: Floats, report: Report, storeys: int | None = None) -> None:
        with in_words(model.assembly):
            super().__init__(model, forces, report, storeys)
