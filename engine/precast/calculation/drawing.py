"""A calculation's plots, drawn with matplotlib."""

import io
import math
import textwrap
from collections.abc import Callable, Sequence
from typing import Any

from matplotlib import rc_context
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter

from precast.calculation.declaration import AnyCalculation
from precast.calculation.errors import InputError, shown
from precast.calculation.formula import number_text
from precast.calculation.plots import INK, SERIES_COLOURS, TINT, Field, Plot, Series, axis_title
from precast.calculation.result import Result

Wording = Callable[[str], str]

_STYLE: Any = {"text.parse_math": False, "axes.edgecolor": "#7A8594", "axes.linewidth": 0.6}
_STYLE |= {"font.size": 8, "xtick.major.size": 2, "ytick.major.size": 2}
_WIDTH_INCHES, _HEIGHT_INCHES = 3.45, 2.7
_SIDE_BY_SIDE = 2
_MOST_BARS = 30
_TITLE_CHARACTERS = 54


class _StyledFigure(Figure):
    """It needs no pyplot, so it opens no window and changes no setting of the user's."""

    def draw(self, renderer: Any) -> None:
        # Ticks are made only now.
        with rc_context(_STYLE):
            super().draw(renderer)

    def _repr_png_(self) -> bytes:
        buffer = io.BytesIO()
        self.savefig(buffer, format="png")
        return buffer.getvalue()


def plot_result(result: Result, names: Sequence[str]) -> Figure:
    calculation = result.working.calculation
    if calculation is None or not calculation.plots:
        raise InputError("plot", f"{calculation.name if calculation else 'this result'} has no plots.")
    for name in names:
        if name not in calculation.plots:
            raise InputError("plot", f"got {shown(name)}; expected one of {', '.join(calculation.plots)}.")
        if not has_points(result, calculation.plots[name]):
            raise InputError("plot", f"{name} has nothing to draw for these inputs.")
    plots = [calculation.plots[name] for name in names or calculation.plots]
    plots = [plot for plot in plots if has_points(result, plot)]
    if not plots:
        raise InputError("plot", f"{calculation.name} has nothing to draw for these inputs.")
    return figure_of(calculation, result, plots, str, lambda digits: digits.replace("-", "−"))


def has_points(result: Result, plot: Plot | Field) -> bool:
    tables = plot.tables if isinstance(plot, Plot) else [plot.table]
    return any(len(getattr(result, table)) for table in tables)


def figure_of(
    calculation: AnyCalculation,
    result: Result,
    plots: Sequence[Plot | Field],
    prose: Wording,
    digits: Wording,
) -> Figure:
    """`prose` and `digits` put a title and a number into the reader's notation."""
    across = min(len(plots), _SIDE_BY_SIDE)
    down = math.ceil(len(plots) / across)
    with rc_context(_STYLE):
        figure = _StyledFigure(figsize=(across * _WIDTH_INCHES, down * _HEIGHT_INCHES), dpi=150)
        panels = [figure] if len(plots) == 1 else figure.subfigures(down, across, squeeze=False).flat
        for panel, plot in zip(panels, plots, strict=False):
            _draw_panel(panel, calculation, result, plot, prose, digits)
    return figure


def _draw_panel(
    panel: Any,
    calculation: AnyCalculation,
    result: Result,
    plot: Plot | Field,
    prose: Wording,
    digits: Wording,
) -> None:
    first = plot.series[0] if isinstance(plot, Plot) else plot
    # Fixed margins, since fitting them draws every figure twice.
    title = textwrap.wrap(prose(plot.title), _TITLE_CHARACTERS)
    # A field leaves room for the title of its colour bar.
    axes = panel.add_axes((0.17, 0.15, 0.8 if isinstance(plot, Plot) else 0.75, 0.81 - 0.05 * len(title)))
    panel.text(
        0.55, 0.985, "\n".join(title), fontsize=8.5, fontweight="bold", color=INK, ha="center", va="top"
    )
    axes.set_xlabel(getattr(plot, "x_title", "") or axis_title(calculation, first.table, first.x))
    axes.set_ylabel(getattr(plot, "y_title", "") or axis_title(calculation, first.table, first.y))
    axes.set_title("", y=1)
    axes.xaxis.set_label_coords(0.57, 0.06, panel.transSubfigure)
    axes.yaxis.set_label_coords(0.045, 0.53, panel.transSubfigure)
    axes.locator_params(nbins=6)
    ticks = FuncFormatter(lambda value, _: digits(number_text(round(value, 12), 6)))
    if isinstance(plot, Plot):
        _draw_plot(axes, result, plot, prose)
    else:
        colours = _draw_field(axes, result, plot)
        label = axis_title(calculation, plot.table, plot.value)
        panel.colorbar(colours, ax=axes, format=ticks, label=label, fraction=0.2, aspect=25)
    axes.yaxis.set_major_formatter(ticks)
    if getattr(first, "style", "") != "bars":
        axes.xaxis.set_major_formatter(FuncFormatter(ticks.func))


def _column(result: Result, table: str, name: str) -> list[Any]:
    return [math.nan if cell is None else cell for cell in getattr(result, table)[name]]


def _draw_plot(axes: Any, result: Result, plot: Plot, prose: Wording) -> None:
    for index, series in enumerate(plot.series):
        colour, label = SERIES_COLOURS[index % len(SERIES_COLOURS)], prose(series.label)
        if series.style == "bars":
            _draw_bars(axes, result, series, index, len(plot.series), color=colour, label=label)
        elif len(getattr(result, series.table)):
            _draw_line(axes, result, series, color=colour, label=label)
    if plot.log_x:
        axes.set_xscale("log")
    if plot.log_y:
        axes.set_yscale("log")
    if plot.log_x or plot.log_y:
        axes.minorticks_off()
    if plot.y_down:
        axes.invert_yaxis()
    if plot.to_scale:
        axes.set_aspect("equal", adjustable="datalim")
    axes.grid(color=TINT, linewidth=0.6)
    axes.set_axisbelow(True)
    if len(plot.series) > 1 and axes.get_legend_handles_labels()[1]:
        if plot.to_scale:
            # A drawing has no empty corner.
            left, bottom, width, height = axes.get_position(original=True).bounds
            axes.set_position((left, bottom, width, height - 0.07))
            axes.legend(
                fontsize=7,
                frameon=False,
                loc="lower center",
                bbox_to_anchor=(0.5, 0.99),
                ncols=4,
                columnspacing=1,
                handlelength=1.2,
            )
        else:
            axes.legend(fontsize=7.5, framealpha=0.85, edgecolor=TINT)


def _draw_line(axes: Any, result: Result, series: Series, **look: Any) -> None:
    axes.plot(
        _column(result, series.table, series.x),
        _column(result, series.table, series.y),
        linestyle={"dashed": "--", "points": "none"}.get(series.style, "-"),
        marker="o" if "points" in series.style else "",
        markersize=3.5,
        linewidth=1.2,
        **look,
    )


def _draw_bars(axes: Any, result: Result, series: Series, index: int, count: int, **look: Any) -> None:
    names = _column(result, series.table, series.x)
    heights = _column(result, series.table, series.y)[:_MOST_BARS]
    width = 0.8 / count
    axes.bar([at + (index - (count - 1) / 2) * width for at in range(len(heights))], heights, width, **look)
    labels = [f"{name:g}" if isinstance(name, float) else str(name)[:22] for name in names[:_MOST_BARS]]
    slanted = max(map(len, labels), default=0) * len(labels) > 44
    axes.set_xticks(
        range(len(labels)), labels, fontsize=7, **({"rotation": 35, "ha": "right"} if slanted else {})
    )
    if slanted:
        axes.set_position((0.17, 0.33, 0.8, axes.get_position().y1 - 0.33))
    if len(names) > _MOST_BARS and index == 0:
        axes.set_xlabel(f"{axes.get_xlabel()}: the first {_MOST_BARS} of {len(names)}")


def _draw_field(axes: Any, result: Result, field: Field) -> Any:
    x, y, values = (_column(result, field.table, name) for name in (field.x, field.y, field.value))
    look: dict[str, Any] = {"cmap": "RdBu_r" if min(values) < 0 < max(values) else "viridis"}
    if field.cell_size:
        widths, heights = (_column(result, field.table, name) for name in field.cell_size)
        corners = [
            [(cx + i * w / 2, cy + j * h / 2) for i, j in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
            for cx, cy, w, h in zip(x, y, widths, heights, strict=True)
        ]
        colours = axes.add_collection(
            PolyCollection(corners, array=values, antialiased=False, rasterized=True, **look)
        )
        axes.autoscale_view()
    else:
        try:
            colours = axes.tricontourf(x, y, values, levels=10, **look)
        except (ValueError, RuntimeError):
            # Points on one line have no contours.
            colours = axes.scatter(x, y, c=values, **look)
    if look["cmap"] == "RdBu_r":
        reach = max(map(abs, values))
        colours.set_clim(-reach, reach)
    for series in field.overlay:
        _draw_line(axes, result, series, color=INK)
    axes.set_aspect("equal", adjustable="datalim")
    return colours
