"""A calculation's plots, as pictures for Typst."""

import io

from matplotlib import rc_context

from precast.calculation import Field, Plot, Result
from precast.calculation.declaration import AnyCalculation
from precast.calculation.drawing import figure_of, has_points
from precast_addin.report.notation import Notation


def figure_svg(
    calculation: AnyCalculation, result: Result, plot: Plot | Field, notation: Notation
) -> bytes | None:
    """None where the result has nothing to draw."""
    if not has_points(result, plot):
        return None
    figure = figure_of(calculation, result, [plot], notation.prose, notation.digits)
    buffer = io.BytesIO()
    # Typst sets the text, in the report's own font.
    with rc_context({"svg.fonttype": "none"}):
        figure.savefig(buffer, format="svg", dpi=200, metadata={"Date": None})
    return buffer.getvalue().replace(b"'DejaVu Sans'", b"'Libertinus Serif'")
