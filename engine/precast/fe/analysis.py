"""SHIM"""

from types import SimpleNamespace

from precast.fe.forces import named
from precast.fe.pictures import stress_table
from precast.fe.recording import record_model
from precast.solvers.arrays import Floats
from precast.solvers.panels import analysis
from precast.solvers.panels.analysis import reporter
from precast.solvers.panels.model import Model
from precast.solvers.panels.solution import Solution

__all__ = ["record_model", "recover", "reporter"]


def recover(model: Model, solution: Solution, drawn: Floats) -> SimpleNamespace:
    found = analysis.recover(model, solution, drawn)
    cells = SimpleNamespace(table=lambda: stress_table(found.cells))
    return SimpleNamespace(sections=named(model.assembly, found.resultants), cells=cells)
