"""Tables to draw from: stresses over the walls laid side by side, and the panels' displaced outlines."""

from precast.calculation import Out, Table
from precast.solvers.panels.pictures import Outlines, StressCells

CELLS = {
    "x_m": Out("x", "Along the walls"),
    "z_m": Out("z", "Height"),
    "width_m": Out("b", "Width"),
    "height_m": Out("h", "Height"),
    "sigma_x_mpa": Out("sigma_x", "Horizontal stress, tension positive"),
    "sigma_z_mpa": Out("sigma_z", "Vertical stress, tension positive"),
    "tau_mpa": Out("tau", "Shear stress"),
}


def stress_table(cells: StressCells) -> Table:
    return Table(**dict(zip(CELLS, cells.rows().T, strict=True)))


def shape_table(outlines: Outlines) -> Table:
    """Each outline is closed, and a blank row parts it from the next."""
    rows = [row for panel in outlines.displaced().tolist() for row in (*panel, panel[0], (None, None))]
    return Table.from_rows(("x_m", "z_m"), rows[:-1])
