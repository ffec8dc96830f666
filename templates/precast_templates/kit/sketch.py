"""A drawing that explains the symbols."""

import io
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from precast.calculation.formula import symbol_parts
from precast.calculation.plots import INK, SERIES_COLOURS
from precast_templates.kit.canvas import COLUMN_PIXELS, ROW_POINTS
from precast_templates.kit.page import Page
from precast_templates.kit.styles import ACCENT, MUTED

Point = tuple[float, float]
_FILLS = {
    "concrete": "#D3D7DC",
    "insulation": "#FBEFB4",
    "steel": "#6F86A3",
    "soil": "#E3D2B4",
    "void": "#FFFFFF",
}
_SHARPNESS = 2


class Pen:
    """Draws at one scale for x and y, on a sheet about four times as wide as high."""

    def __init__(self, axes: Any) -> None:
        self.axes = axes

    def box(self, x: float, y: float, width: float, height: float, fill: str = "concrete") -> None:
        self.shape([(x, y), (x + width, y), (x + width, y + height), (x, y + height)], fill)

    def shape(self, points: Sequence[Point], fill: str = "concrete") -> None:
        self.axes.fill(*zip(*points, strict=True), facecolor=_FILLS[fill], edgecolor=INK, linewidth=0.7)

    def line(self, *points: Point, dashed: bool = False, width: float = 1.0, colour: str = ACCENT) -> None:
        self.axes.plot(
            *zip(*points, strict=True), color=colour, linewidth=width, linestyle="--" if dashed else "-"
        )

    def text(self, at: Point, text: str, align: str = "center") -> None:
        self.axes.update_datalim([at])
        self.axes.text(*at, text, ha=align, va="center", fontsize=8.5, color=INK)

    def symbol(self, at: Point, symbol: str, align: str = "center") -> None:
        self.text(at, _typeset(symbol), align)

    def arrow(self, tail: Point, tip: Point, symbol: str = "") -> None:
        """A force, labelled at its tail."""
        self._arrow(tail, tip, "-|>", SERIES_COLOURS[-1])
        self._label(tail, (tail[0] - tip[0], tail[1] - tip[1]), symbol)

    def dimension(self, start: Point, end: Point, symbol: str) -> None:
        """A dimension line, labelled on the left of the way from `start` to `end`."""
        self._arrow(start, end, "|-|,widthA=0.25,widthB=0.25", MUTED)
        middle = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
        self._label(middle, (start[1] - end[1], end[0] - start[0]), symbol)

    def _arrow(self, start: Point, end: Point, style: str, colour: str) -> None:
        self.axes.update_datalim([start, end])
        look = {"arrowstyle": style, "color": colour, "linewidth": 0.9, "shrinkA": 0, "shrinkB": 0}
        self.axes.annotate("", end, start, arrowprops=look)

    def _label(self, at: Point, away: Point, symbol: str) -> None:
        length = abs(complex(*away))
        offset = (11 * away[0] / length, 8 * away[1] / length)
        place = {"textcoords": "offset points", "ha": "center", "va": "center"}
        self.axes.annotate(_typeset(symbol), at, offset, fontsize=9, color=INK, **place)


def _typeset(symbol: str) -> str:
    letter, subscript = symbol_parts(symbol)
    return f"{letter}$_\\mathrm{{{subscript}}}$" if subscript else letter


@dataclass(frozen=True)
class Sketch:
    drawing: Callable[[Pen], None]
    title: str = "Symbols"
    rows: int = 10

    def png(self, columns: int = 12) -> bytes:
        from matplotlib.figure import Figure

        figure = Figure(figsize=((columns * COLUMN_PIXELS - 4) / 96, (self.rows * ROW_POINTS - 3) / 72))
        axes = figure.add_axes((0.03, 0.08, 0.94, 0.84), aspect="equal")
        axes.set_axis_off()
        self.drawing(Pen(axes))
        axes.autoscale_view()
        buffer = io.BytesIO()
        figure.savefig(buffer, format="png", dpi=96 * _SHARPNESS, metadata={"Software": None})
        return buffer.getvalue()

    def draw(self, page: Page) -> None:
        canvas = page.canvas
        canvas.heading(self.title, keep=self.rows)
        options = {"image_data": io.BytesIO(self.png(canvas.width)), "description": self.title, "y_offset": 2}
        canvas.sheet.insert_image(canvas.row, 0, "sketch.png", options)
        canvas.row += self.rows
