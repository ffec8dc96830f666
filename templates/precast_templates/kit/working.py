"""Blocks that show the working: checks, steps, remarks and notes."""

from dataclasses import dataclass
from textwrap import wrap

from precast.calculation.plots import TINT
from precast.calculation.result import CHECKS, STEPS
from precast_templates.kit.calls import Call
from precast_templates.kit.canvas import Canvas
from precast_templates.kit.page import Page
from precast_templates.kit.results import colour_verdicts, rule_filled_rows
from precast_templates.kit.styles import ATTENTION, UNITY_FORMAT

_CHARACTERS_PER_COLUMN = 12


def _significant(page: Page, row: int, offset: int) -> str:
    """A cell of mixed magnitudes, shown to five significant digits."""
    cell = page.canvas.address(row, page.canvas.hidden + offset)
    rounded = f"IF({cell}=0,0,ROUND({cell},4-INT(LOG10(ABS({cell})))))"
    return f"IF(ISNUMBER({cell}),{rounded},{page.shown(row, offset)})"


def _powers_of_ten(canvas: Canvas, row: int, column: int, height: int) -> None:
    """Written out in full, a very large number would shrink past reading."""
    is_large = f"ABS(N({canvas.address(row, column)}))>=100000000"
    canvas.highlight(row, column, height, 1, is_large, {"num_format": "0.0000E+00"})


@dataclass(frozen=True)
class Checks:
    call: Call
    rows: int
    title: str = "Checks"

    def draw(self, page: Page) -> None:
        canvas = page.canvas
        canvas.heading(self.title, keep=self.rows + 1)
        header = canvas.row
        canvas.row += 1
        top = page.table(self.call, self.title, "checks", len(CHECKS.columns), self.rows)
        spans = {"check": canvas.width - 8, "clause": 3}
        aligns = {"effect": "right", "resistance": "right", "unity": "right", "verdict": "center"}
        at = 0
        for offset, (name, out) in enumerate(CHECKS.columns.items()):
            span = spans.get(name, 1)
            look = {"align": aligns.get(name, "left"), "indent": int(name in ("unit", "clause"))}
            canvas.put(header, at, out.meaning, "column", span, 1, text_wrap=False, **look)
            look |= {
                "num_format": UNITY_FORMAT if name == "unity" else "General",
                "bold": name in ("unity", "verdict"),
            }
            for row in range(top, top + self.rows):
                text = (
                    _significant(page, row, offset)
                    if name in ("effect", "resistance")
                    else page.shown(row, offset, str(look["num_format"]))
                )
                canvas.formula(row, at, text, "cell", span, 1, **look)
            if name in ("effect", "resistance"):
                _powers_of_ten(canvas, top, at, self.rows)
            if name == "verdict":
                colour_verdicts(canvas, top, at, self.rows)
            at += span
        rule_filled_rows(canvas, top, self.rows)
        canvas.row += self.rows


@dataclass(frozen=True)
class Steps:
    """Room for `rows` steps of two lines each: the formula, then the numbers and the value."""

    call: Call
    rows: int
    title: str = "Steps"

    def draw(self, page: Page) -> None:
        canvas, width = page.canvas, page.canvas.width
        canvas.heading(self.title, keep=6)
        top = page.table(self.call, self.title, "steps", len(STEPS.columns), self.rows)
        offsets = {name: offset for offset, name in enumerate(STEPS.columns)}
        for index in range(self.rows):
            row, source = top + 2 * index, top + index
            cell = {name: canvas.address(source, canvas.hidden + at) for name, at in offsets.items()}
            # A step in words has no symbol, and its text stands where the formula would.
            equation = f'{cell["symbol"]}&IF({cell["formula"]}="",""," = "&{cell["formula"]})'
            line = f'IF({cell["symbol"]}="",{cell["value"]},{equation})'
            numbers = f'IF({cell["numbers"]}="","","= "&{cell["numbers"]})'
            value = f'IF(ISNUMBER({cell["value"]}),{_significant(page, source, offsets["value"])},"")'
            canvas.formula(row, 0, page.shown(source, offsets["description"]), "note", 3, 2)
            canvas.formula(row, 3, f'IFERROR({line},"")', "cell", width - 5)
            canvas.formula(
                row, width - 2, page.shown(source, offsets["clause"]), "small", 2, align="right", font_size=8
            )
            canvas.formula(row + 1, 3, f'IFERROR({numbers},"")', "small", width - 5, indent=1)
            canvas.formula(row + 1, width - 2, value, "cell", bold=True, align="right")
            canvas.formula(row + 1, width - 1, page.shown(source, offsets["unit"]), "cell", indent=1)
            canvas.highlight(row, 0, 1, width, f'$A{row + 1}<>""', {"top": 1, "top_color": TINT})
            canvas.keep_together(row, 2)
            for line_row in (row, row + 1):
                canvas.set_height(line_row, 13)
        _powers_of_ten(canvas, top, width - 2, 2 * self.rows)
        canvas.row += 2 * self.rows


@dataclass(frozen=True)
class Remarks:
    """The call's warnings, then its assumptions."""

    call: Call
    rows: int
    title: str = "Warnings and assumptions"

    def draw(self, page: Page) -> None:
        canvas = page.canvas
        canvas.heading(self.title)
        top = page.table(self.call, self.title, "remarks", 2, self.rows)
        for row in range(top, top + self.rows):
            canvas.set_height(row, 25)
            canvas.formula(row, 0, page.shown(row, 0), "small")
            canvas.formula(
                row, 1, page.shown(row, 1), "cell", canvas.width - 1, text_wrap=True, shrink=False, indent=1
            )
        canvas.highlight(top, 0, self.rows, 1, f'$A{top + 1}="Warning"', ATTENTION)
        rule_filled_rows(canvas, top, self.rows)
        canvas.row += self.rows


@dataclass(frozen=True)
class Note:
    """A fixed paragraph."""

    text: str

    def draw(self, page: Page) -> None:
        canvas = page.canvas
        canvas.set_height(canvas.row, 4 + 12 * len(wrap(self.text, _CHARACTERS_PER_COLUMN * canvas.width)))
        canvas.put(canvas.row, 0, self.text, "note", canvas.width, valign="vcenter")
        canvas.row += 1
