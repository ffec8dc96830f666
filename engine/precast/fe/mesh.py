"""SHIM"""

from precast.fe.faults import in_words
from precast.solvers.panels import mesh
from precast.solvers.panels.assembly import Assembly


def choose_mesh(assembly: Assembly, size: float | None, solves: int = 1) -> mesh.Mesh:
    with in_words(assembly):
        return mesh.choose_mesh(assembly, size, solves)
