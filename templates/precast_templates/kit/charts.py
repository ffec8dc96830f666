"""Native charts of a calculation's plots."""

from typing import Any

from precast.calculation import Plot, Series
from precast.calculation.plots import INK, SERIES_COLOURS, TINT, axis_title
from precast_templates.kit.calls import Call
from precast_templates.kit.canvas import COLUMN_PIXELS, ROW_POINTS
from precast_templates.kit.page import Page
from precast_templates.kit.styles import RULE

_Sources = dict[tuple[str, str], tuple[range, int, int]]
"""By table and column: its rows and column on the sheet, and the width of its array."""
_FONT = {"name": "Calibri", "size": 9, "color": INK, "bold": False}


class Charts:
    """Plots side by side, named as in the calculation; `(call, name)` takes one from another call.

    A curve of more than `points` points is thinned evenly. For bars, `bars` is the most shown.
    """

    def __init__(
        self,
        call: Call,
        *plots: str | tuple[Call, str],
        title: str = "Charts",
        points: int = 100,
        bars: int = 12,
        rows: int = 16,
    ) -> None:
        self.plots = [(call, plot) if isinstance(plot, str) else plot for plot in plots]
        self.title = title
        self.points = points
        self.bars = bars
        self.rows = rows

    def draw(self, page: Page) -> None:
        canvas = page.canvas
        canvas.heading(self.title, keep=self.rows)
        width, height = canvas.width * COLUMN_PIXELS // len(self.plots), self.rows * ROW_POINTS * 4 // 3
        for index, (call, name) in enumerate(self.plots):
            plot = call.calculation.plots[name]
            assert isinstance(plot, Plot), "a Field is drawn in the report only"
            chart = self._chart(page, call, plot, width / height)
            chart.set_size({"width": width - 6, "height": height - 6})
            placing = {"x_offset": index * width + 2, "y_offset": 3, "description": plot.title}
            canvas.sheet.insert_chart(canvas.row, 0, chart, placing)
        canvas.row += self.rows

    def _chart(self, page: Page, call: Call, plot: Plot, aspect: float) -> Any:
        first = plot.series[0]
        bars = first.style == "bars"
        chart = page.canvas.workbook.add_chart({"type": "column" if bars else "scatter"})
        sources = self._arrays(page, call, plot, bars)
        ranges = self._ranges(page, plot, sources, gaps=not bars)
        for index, (series, (x, y)) in enumerate(zip(plot.series, ranges, strict=True)):
            data = {"categories": f"={x}", "values": f"={y}", "name": series.label or plot.title}
            chart.add_series(data | _look(series, SERIES_COLOURS[index % len(SERIES_COLOURS)]))
        if plot.to_scale:
            _square_the_axes(page, chart, self._ranges(page, plot, sources, gaps=False), aspect)
        for set_axis, title, column, log in (
            (chart.set_x_axis, plot.x_title, first.x, plot.log_x),
            (chart.set_y_axis, plot.y_title, first.y, plot.log_y),
        ):
            upright = set_axis == chart.set_y_axis
            set_axis(
                {
                    "name": title or axis_title(call.calculation, first.table, column),
                    "name_font": _FONT,
                    "num_font": _FONT,
                    "num_format": "General",
                    "label_position": "high" if plot.y_down and not upright else "low",
                    "line": {"color": RULE},
                    "major_gridlines": {"visible": upright or not bars, "line": {"color": TINT}},
                    "reverse": plot.y_down and upright,
                }
                | ({"log_base": 10} if log else {})
            )
        chart.set_title({"name": plot.title, "name_font": _FONT | {"size": 10, "bold": True}})
        legend = {"position": "bottom", "font": _FONT, "delete_series": [len(plot.series)] * plot.to_scale}
        chart.set_legend(legend if len(plot.series) > 1 else {"none": True})
        chart.set_chartarea({"border": {"none": True}})
        chart.show_hidden_data()
        chart.show_na_as_empty_cell()
        return chart

    def _arrays(self, page: Page, call: Call, plot: Plot, bars: bool) -> _Sources:
        """One call a table."""
        canvas, rows = page.canvas, self.bars if bars else self.points
        sources: _Sources = {}
        for table in plot.tables:
            columns = list(dict.fromkeys(c for s in plot.series if s.table == table for c in (s.x, s.y)))
            top = canvas.spare(rows)
            selection = f"{table}.{','.join(columns)}; rows={rows}; {'header=no' if bars else 'chart'}"
            canvas.array(top, canvas.hidden, rows, len(columns), page.call(call, selection))
            for at, column in enumerate(columns, canvas.hidden):
                sources[table, column] = range(top, top + rows), at, len(columns)
        return sources

    @staticmethod
    def _ranges(page: Page, plot: Plot, sources: _Sources, gaps: bool) -> list[tuple[str, str]]:
        """Each series' two ranges, as ordinary cells beside the arrays. Gaps are #N/A, or else blank."""
        canvas, where = page.canvas, {}
        for key, (rows, source, width) in sources.items():
            copy = source + width * (1 if gaps else 2)
            for row in rows:
                cell = canvas.address(row, source)
                canvas.formula(row, copy, cell if gaps else f'IFERROR({cell},"")', "plain")
            where[key] = canvas.reference(rows[0], copy, len(rows))
        return [(where[series.table, series.x], where[series.table, series.y]) for series in plot.series]


def _look(series: Series, colour: str) -> dict[str, Any]:
    if series.style == "bars":
        return {"fill": {"color": colour}, "gap": 60}
    dash = "dash" if series.style == "dashed" else "solid"
    marker = {"type": "circle", "size": 6, "fill": {"color": colour}, "border": {"color": colour}}
    return {
        "line": {"none": True}
        if series.style == "points"
        else {"color": colour, "width": 1.75, "dash_type": dash},
        "marker": marker if "points" in series.style else {"type": "none"},
    }


def _square_the_axes(page: Page, chart: Any, ranges: list[tuple[str, str]], aspect: float) -> None:
    """Axes cannot be tied to each other, so two unseen corner points stretch them to nearly one scale."""
    canvas = page.canvas
    xs, ys = (",".join(pair[axis].rpartition("!")[2] for pair in ranges) for axis in (0, 1))
    size = f"MAX((MAX({xs})-MIN({xs}))/{aspect:.3f},MAX({ys})-MIN({ys}))"
    top = canvas.spare(2)
    for row, sign in ((top, "-"), (top + 1, "+")):
        for offset, (values, stretch) in enumerate(((xs, aspect), (ys, 1))):
            corner = f"(MAX({values})+MIN({values}))/2{sign}{0.55 * stretch:.3f}*{size}"
            canvas.formula(row, canvas.hidden + offset, f"IFERROR({corner},0)", "plain")
    x, y = (f"={canvas.reference(top, canvas.hidden + offset, 2)}" for offset in (0, 1))
    chart.add_series({"categories": x, "values": y, "line": {"none": True}, "marker": {"type": "none"}})
