"""SHIM"""

from precast.fe.faults import in_words
from precast.solvers.panels import model
from precast.solvers.panels.assembly import Assembly
from precast.solvers.panels.mesh import Mesh


class Model(model.Model):
    def __init__(self, assembly: Assembly, mesh: Mesh, piles: str = "piles") -> None:
        with in_words(assembly, piles):
            super().__init__(assembly, mesh)
