"""What the working says about a panel model and its pictures."""

from precast.calculation import Working
from precast.solvers.panels.analysis import Recovered
from precast.solvers.panels.element import POISSON
from precast.solvers.panels.model import Model


def record_model(work: Working, model: Model) -> None:
    assembly, clause = model.assembly, "Arup 3.6"
    panels = sum(storey.panel_count for storey in model.storeys)
    work.note("Model", f"{panels} panels in plane stress, ν = {POISSON}; 4-node elements that bend", clause)
    work.record("h_e", model.mesh.size, "m", "Largest element", "Arup 2.10.3")
    work.record("n_u", model.unknowns, "", "Unknowns before condensing")
    kinds = f"kinds of piece: {len(model.pieces)}; of storey: {len(set(model.storeys))}"
    work.note("Condensed", f"{kinds}; unknowns a floor: {max(storey.top_size for storey in model.storeys)}")
    work.note("Base", f"{len(assembly.piles)} pile springs" if assembly.piles else "fixed")
    work.assume(
        "First order, and linear elastic concrete. A wall is stiff in its own plane only. A fixed base "
        "clamps the lowest panels, with no spring in their bed joint."
    )


def record_pictures(work: Working, recovered: Recovered) -> None:
    storeys, magnification = recovered.cells.storeys, recovered.outlines.magnification
    work.note("Pictures", f"stresses up to storey {storeys}; displacements × {magnification:g}")
