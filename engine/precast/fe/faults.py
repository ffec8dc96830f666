"""The panel solver's faults, in the user's words."""

import math
from collections.abc import Iterator
from contextlib import contextmanager

from precast.calculation import AnalysisError, InputError, PrecastError
from precast.solvers.errors import SolverError
from precast.solvers.panels import errors
from precast.solvers.panels.assembly import Assembly
from precast.solvers.panels.mesh import MOST_BYTES, MOST_OPERATIONS

_MOVEMENTS = ("move in x", "move in y", "twist")


@contextmanager
def in_words(assembly: Assembly, piles: str = "piles", panels: str = "panels") -> Iterator[None]:
    """Goes around all that meshes or solves the assembly.

    `piles` is the argument that gave its piles, and `panels` the one that left gaps in its walls.
    """
    try:
        yield
    except SolverError as fault:
        if not isinstance(fault, errors.AssemblyFault):
            raise
        raise _worded(fault, [wall.name for wall in assembly.walls], piles, panels) from fault


def _worded(fault: errors.AssemblyFault, walls: list[str], piles: str, panels: str) -> PrecastError:
    match fault:
        case errors.MeshTooLarge(operations, memory, fitting):
            problem = (
                f"the model needs {memory / 1e9:.2g} GB and {math.ceil(operations / 1e9)} billion "
                f"operations; the limits are {MOST_BYTES / 1e9:g} GB and {MOST_OPERATIONS / 1e9:g} billion."
            )
            if fitting:
                return InputError("mesh_m", f"{problem} Elements of {fitting:g} m would fit.")
            return InputError(
                "storeys", f"{problem} No mesh fits: use fewer storeys, panels or different openings."
            )
        case errors.TooFewPiles(wall, count):
            return InputError(piles, f"wall {walls[wall]} stands on {count}; expected two or more.")
        case errors.FloorsFree(movement):
            return InputError(
                "walls", f"the floors are free to {_MOVEMENTS[movement]}; walls resist in their plane only."
            )
        case errors.FloorNotHeld(storey):
            return InputError(panels, f"storey {storey + 1} has too few walls to hold its floor in place.")
        case errors.LoosePanel(storey, wall, start, end, whole):
            span = f"from {start / 1000:g} to {end / 1000:g} m"
            name = f"the panel {span} of {walls[wall]} in storey {storey + 1}"
            if whole:
                return InputError(panels, f"{name} is loose: no joint ties it to the ground.")
            return InputError("openings", f"cut {name} apart, and leave a part of it loose.")
        case errors.Mechanism(lowest):
            place = "the foundation" if lowest is None else f"storey {lowest + 1}"
            return AnalysisError(f"Part of {place} is free to move; check its openings, joints and supports.")
        case errors.JointsUnsettled(case, passes):
            return AnalysisError(
                f"The bed joints still open and close after {passes} passes under {case.name}."
            )
        case errors.TipsOver(case, storey, wall, along):
            return AnalysisError(
                f"Under {case.name} a panel or the whole tips over: {walls[wall]} at {along:.1f} m lifts off "
                f"under storey {storey + 1}. It needs more gravity load, or bars across the joint "
                "(bed_tension_mn_m3)."
            )
        case errors.OutOfBalance(share):
            return AnalysisError(
                f"The reactions miss the loads by {share:.0%}: the structure is all but free to move. "
                "Check its joints, openings and supports."
            )
