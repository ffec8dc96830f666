"""Blocks of input cells."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from textwrap import wrap
from typing import Any

from precast.calculation import Choice, Columns, Flag, Integer, Kind, Matrix, Number
from precast.calculation.arguments import REQUIRED, Argument, Nominal
from precast.calculation.errors import shown
from precast_templates.kit.calls import Call, cell_name
from precast_templates.kit.canvas import Canvas
from precast_templates.kit.page import Page

_LONGEST_VALIDATION_TEXT, _LONGEST_ERROR_MESSAGE = 255, 225


@dataclass(frozen=True)
class Own:
    """An input with a declaration of its own, where the argument's does not suit or there is none."""

    kind: Kind
    example: Any


class Inputs:
    """Input cells for a call's arguments, each given with its example. None leaves one blank."""

    def __init__(self, title: str, call: Call, /, **examples: Any) -> None:
        self.title = title
        self.fields: dict[str, tuple[Argument, Any]] = {}
        for name, example in examples.items():
            if isinstance(example, Own):
                default = (
                    call.calculation.arguments[name].default
                    if name in call.calculation.arguments
                    else REQUIRED
                )
                argument = Argument(name, example.kind, default, example.kind.unit_for(name))
                self.fields[call.input_name(name)] = argument, example.example
            else:
                self.fields[call.input_name(name)] = call.calculation.arguments[name], example

    def draw(self, page: Page) -> None:
        canvas = page.canvas
        canvas.heading(self.title, keep=min(len(self.fields), 6))
        column, has_annex = canvas.width - 5, "annex" in page.names.inputs
        for name, (argument, example) in self.fields.items():
            row = canvas.row
            label_row(
                canvas, argument.kind.meaning, argument.kind.symbol, argument.unit, _hint(argument, has_annex)
            )
            canvas.put(row, column, _typed(example), "input", span=2)
            _validate(canvas, argument, row, column, 1, 1)
            page.names.define(name, canvas, row, column)


def label_row(canvas: Canvas, meaning: str, symbol: str, unit: str, hint: str = "") -> None:
    """The next row's texts, around two free columns for its value."""
    row, width = canvas.row, canvas.width
    canvas.put(row, 0, meaning, "label", span=width - 6)
    canvas.put(row, width - 6, canvas.styles.symbol(symbol), "label", align="center")
    canvas.put(row, width - 3, unit, "label", indent=1)
    canvas.put(row, width - 2, hint, "hint", span=2)
    canvas.row += 1


class InputTable:
    """A range for a table, a list of numbers or a matrix, with `spare` blank rows below the example.

    `columns` picks the table's columns; without it, those of the example's records are shown.
    A sheet's last block may have `room` for that many rows in all, below what is printed, for a long paste.
    """

    def __init__(
        self,
        call: Call,
        argument: str,
        example: Sequence[Any],
        spare: int = 5,
        columns: Sequence[str] = (),
        title: str = "",
        room: int = 0,
    ) -> None:
        self.argument = call.calculation.arguments[argument]
        self.name = cell_name(call.input_name(argument))
        self.title = title or self.argument.kind.meaning
        self.spare = spare
        self.room = room
        kind = self.argument.kind
        self.columns: list[Argument] = []
        if isinstance(kind, Columns):
            by_name = {column.name: column for column in kind.columns}
            records: Sequence[Mapping[str, Any]] = example
            names = columns or [
                name for name in by_name if not records or any(name in row for row in records)
            ]
            self.columns = [by_name[name] for name in names]
            self.rows = [[row.get(name) for name in names] for row in records]
            self.width = len(names)
        elif isinstance(kind, Matrix):
            self.rows = [list(row) for row in example]
            self.width = max([12, *map(len, example)])
        else:
            self.rows = [list(example[start : start + 12]) for start in range(0, len(example), 12)]
            self.width = 12

    def draw(self, page: Page) -> None:
        canvas = page.canvas
        height = len(self.rows) + self.spare
        canvas.heading(self.title, keep=min(height + 3, 14))
        self._draw_advice(canvas)
        if self.columns:
            self._draw_header(canvas)
        top = canvas.row
        for offset in range(height):
            cells = self.rows[offset] if offset < len(self.rows) else []
            for column in range(self.width):
                value = cells[column] if column < len(cells) else None
                canvas.put(top + offset, column, _typed(value), "input", font_size=9)
        for column, argument in enumerate(self.columns):
            _validate(canvas, argument, top, column, height, 1)
        if not self.columns:
            _validate(canvas, self.argument, top, 0, height, self.width)
        header = bool(self.columns)
        page.names.define(self.name, canvas, top - header, 0, max(height, self.room) + header, self.width)
        canvas.row += height

    def guard(self, page: Page, above_note: bool) -> None:
        """A row inserted below the table falls within the range to the next block, but not the name."""
        canvas, top, height, width = page.names.places[self.name]
        reach = f"{canvas.address(top, 0)}:{canvas.address(top + height + self.room // 10, width - 1)}"
        advice = "Insert a row above its last one, and type it there."
        message = f"{self.name}: a row is typed below this table, and is not read. {advice} "
        page.guard(f'IF(COUNTA({reach})>COUNTA({self.name}){"+1" * above_note},"{message}","")')

    def _draw_advice(self, canvas: Canvas) -> None:
        unit = f"In {self.argument.unit}. " if self.argument.unit else ""
        more = "Only the coloured rows are read: for more, insert whole rows above the last one."
        if self.room:
            more = f"A longer table may run on below the coloured rows, up to {self.room} rows."
        canvas.put(
            canvas.row, 0, f"{unit}Blank rows are skipped. {more}", "small", span=canvas.width, font_size=8
        )
        canvas.row += 1

    def _draw_header(self, canvas: Canvas) -> None:
        canvas.set_height(canvas.row, legend_height([column.kind.meaning for column in self.columns]))
        canvas.set_height(canvas.row + 1, 26)
        for at, column in enumerate(self.columns):
            label = column.stem.replace("_", " ") + (f" [{column.unit}]" if column.unit else "")
            canvas.put(canvas.row, at, column.kind.meaning, "legend")
            canvas.put(canvas.row + 1, at, label, "column")
        canvas.row += 2


def legend_height(meanings: Sequence[str], span: int = 1) -> float:
    return 4 + 10.5 * max(len(wrap(meaning, 13 * span)) for meaning in meanings)


def _hint(argument: Argument, has_annex: bool) -> str:
    if has_annex and isinstance(argument.default, Nominal):
        return "if blank: the annex's"
    if not argument.required:
        return "optional" if argument.default in (None, "", ()) else f"if blank: {_plain(argument.default)}"
    kind = argument.kind
    if not isinstance(kind, Number):
        return ""
    return "usually {:g} to {:g}".format(*kind.usual) if kind.usual else ""


def _typed(value: Any) -> Any:
    """TRUE and FALSE change with the program's language, and show as 1 and 0 in some."""
    return ("yes" if value else "no") if isinstance(value, bool) else value


def _plain(default: Any) -> str:
    return (
        ", ".join(map(_plain, default)) if isinstance(default, tuple) else shown(_typed(default)).strip('"')
    )


def _validate(canvas: Canvas, argument: Argument, row: int, column: int, height: int, width: int) -> None:
    kind = argument.kind
    rule: dict[str, Any] = {"validate": "any"}
    if isinstance(kind, Choice | Flag):
        options = [str(option) for option in kind.options] if isinstance(kind, Choice) else ["yes", "no"]
        is_open = isinstance(kind, Choice) and not kind.closed
        rule = {"validate": "list", "source": _list_source(canvas, options), "show_error": not is_open}
    elif isinstance(kind, Number) and not kind.objects:
        # A warning only, since text such as "7,2 m" is good input that this rule cannot judge.
        rule = {
            "validate": "integer" if isinstance(kind, Integer) else "decimal",
            "criteria": "between",
            "minimum": 0 if kind.or_zero else kind.low,
            "maximum": kind.high,
            "error_type": "warning",
        }
    rule |= {
        "input_title": argument.name[:32],
        "input_message": argument.help[:_LONGEST_VALIDATION_TEXT],
        "error_message": f"Expected {argument.expects}."[:_LONGEST_ERROR_MESSAGE],
    }
    canvas.sheet.data_validation(row, column, row + height - 1, column + width - 1, rule)


def _list_source(canvas: Canvas, options: list[str]) -> list[str] | str:
    if len(",".join(options)) <= _LONGEST_VALIDATION_TEXT and not any("," in option for option in options):
        return options
    top = canvas.spare(len(options))
    canvas.sheet.write_column(top, canvas.hidden, options)
    return f"={canvas.reference(top, canvas.hidden, len(options))}"
