"""Blocks that show outputs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from precast.calculation import Label, Out, OutTable
from precast.calculation.parts import is_single
from precast.calculation.plots import TINT
from precast_templates.kit.calls import Call
from precast_templates.kit.canvas import Canvas
from precast_templates.kit.inputs import label_row, legend_height
from precast_templates.kit.page import Page
from precast_templates.kit.styles import FAIL, PASS, number_format

_OF_ANY_RESULT = {"verdict": Label("Verdict"), "unity": Out("UC", "Governing unity")}


def _declared(call: Call, name: str) -> Out:
    return call.calculation.outputs.get(name) or _OF_ANY_RESULT[name]


def colour_verdicts(canvas: Canvas, row: int, column: int, height: int, width: int = 1) -> None:
    for word, look in (("PASS", PASS), ("FAIL", FAIL)):
        canvas.highlight(row, column, height, width, f'{canvas.address(row, column)}="{word}"', look)


class Results:
    """Single outputs, each in a named cell. With no names, all of the calculation's."""

    def __init__(self, call: Call, *names: str, title: str = "Results") -> None:
        self.call = call
        self.title = title
        outputs = call.calculation.outputs
        self.names = names or tuple(name for name, out in outputs.items() if is_single(out))

    def draw(self, page: Page) -> None:
        canvas, call = page.canvas, self.call
        canvas.heading(self.title, keep=min(len(self.names), 12))
        for name in self.names:
            declared, row = _declared(call, name), canvas.row
            formula = page.call(call, f"{name}; else=n/a")
            if isinstance(declared, Label):
                column = canvas.width - 6
                canvas.put(row, 0, declared.meaning, "label", span=column)
                canvas.formula(row, column, formula, "result", span=6, align="center")
                colour_verdicts(canvas, row, column, 1)
                canvas.row += 1
            else:
                column = canvas.width - 5
                label_row(canvas, declared.meaning, declared.symbol, declared.unit_for(name))
                canvas.formula(
                    row, column, formula, "result", span=2, num_format=number_format(name, declared)
                )
            page.names.define(page.result_name(call, name), canvas, row, column)
        page.guard_results([page.result_name(call, name) for name in self.names])


class SideBySide:
    """The same outputs of several calls, a column each. Each call needs a key."""

    def __init__(self, title: str, calls: Mapping[str, Call], *names: str) -> None:
        self.title = title
        self.calls = calls
        self.names = names

    def draw(self, page: Page) -> None:
        canvas = page.canvas
        canvas.heading(self.title, keep=len(self.names) + 1)
        first = canvas.width - len(self.calls)
        canvas.put(canvas.row, 0, None, "column", span=first)
        canvas.set_height(canvas.row, legend_height(list(self.calls)) + 4)
        top = canvas.row + 1
        for column, (label, call) in enumerate(self.calls.items(), first):
            canvas.put(canvas.row, column, label, "column", align="right")
            hidden = canvas.hidden + column - first
            canvas.array(top, hidden, len(self.names), 1, page.call(call, ",".join(self.names)))
            for row, name in enumerate(self.names, top):
                look = number_format(name, _declared(call, name))
                canvas.formula(row, column, canvas.address(row, hidden), "result", num_format=look)
                page.names.define(page.result_name(call, name), canvas, row, column)
            page.guard_results([page.result_name(call, name) for name in self.names])
        for row, name in enumerate(self.names, top):
            declared = _declared(next(iter(self.calls.values())), name)
            canvas.put(row, 0, declared.meaning, "label", span=first - 2)
            canvas.put(row, first - 2, canvas.styles.symbol(declared.symbol), "label", align="center")
            canvas.put(row, first - 1, declared.unit_for(name), "label")
        colour_verdicts(canvas, top, first, len(self.names), len(self.calls))
        canvas.row = top + len(self.names)


@dataclass(frozen=True)
class ResultTable:
    """An output table with room for `rows` rows. If it has more, the sheet says so."""

    call: Call
    table: str
    rows: int
    columns: Sequence[str] = ()
    title: str = ""
    wide: str = ""
    """The column that gets all the spare width."""

    def draw(self, page: Page) -> None:
        canvas, declared = page.canvas, self.call.calculation.outputs[self.table]
        assert isinstance(declared, OutTable)
        columns = {name: declared.columns[name] for name in self.columns or declared.columns}
        spans = _spans(columns, self.wide, canvas.width)
        title = self.title or declared.meaning
        canvas.heading(title, keep=min(self.rows + 2, 10))
        legend = canvas.row
        heights = [
            legend_height([out.meaning], span) for out, span in zip(columns.values(), spans, strict=True)
        ]
        canvas.set_height(legend, max(heights))
        canvas.row += 2
        top = page.table(self.call, title, f"{self.table}.{','.join(columns)}", len(columns), self.rows)
        at = 0
        for offset, ((name, out), span) in enumerate(zip(columns.items(), spans, strict=True)):
            unit = f" [{out.unit_for(name)}]" if out.unit_for(name) else ""
            align = "left" if isinstance(out, Label) else "right"
            indent = int(align == "left" and at > 0)
            canvas.put(legend, at, out.meaning, "legend", span, align=align, indent=indent, valign="bottom")
            symbol = canvas.styles.symbol(out.symbol, unit, bold=True)
            canvas.put(legend + 1, at, symbol, "column", span, align=align, text_wrap=False, shrink=True)
            look = {"align": align, "indent": indent, "num_format": number_format(name, out)}
            for row in range(top, top + self.rows):
                canvas.formula(
                    row, at, page.shown(row, offset, number_format(name, out)), "cell", span, 1, **look
                )
            if isinstance(out, Label):
                colour_verdicts(canvas, top, at, self.rows)
            at += span
        rule_filled_rows(canvas, top, self.rows)
        page.names.define(
            page.result_name(self.call, self.table), canvas, top, canvas.hidden, self.rows, len(columns)
        )
        canvas.row += self.rows


def rule_filled_rows(canvas: Canvas, top: int, rows: int) -> None:
    canvas.highlight(top, 0, rows, canvas.width, f'$A{top + 1}<>""', {"bottom": 1, "bottom_color": TINT})


def _spans(columns: Mapping[str, Out], wide: str, width: int) -> list[int]:
    """Share the grid among a table's columns; text gets what is left over."""
    if len(columns) > width:
        raise TypeError(f"a table can show {width} columns at most")
    texts = [at for at, out in enumerate(columns.values()) if isinstance(out, Label)]
    texts = [list(columns).index(wide)] if wide else texts
    spans = [1 if texts and len(columns) > 4 else width // len(columns)] * len(columns)
    takers = texts or list(range(len(columns)))
    for extra in range(width - sum(spans)):
        spans[takers[extra % len(takers)]] += 1
    return spans
