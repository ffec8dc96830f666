"""What blocks draw on: a canvas, the workbook's names, and the formulas of its calls."""

from dataclasses import dataclass, field
from typing import Any, Protocol

from precast.calculation import OutTable
from precast_templates.conventions import ANALYSED_PREFIX, LINK_PREFIX
from precast_templates.kit.calls import Binding, Call, Formula, Named, Output, cell_name
from precast_templates.kit.canvas import Canvas
from precast_templates.kit.styles import UNITY_FORMAT

_MOST_ARGUMENTS, _LONGEST_FORMULA = 255, 8192
_BLANK = '""'


@dataclass
class Names:
    """The defined names of the whole workbook."""

    workbook: Any
    inputs: set[str]
    places: dict[str, tuple[Canvas, int, int, int]] = field(default_factory=dict)
    analysed: set[str] = field(default_factory=set)
    links: dict[Formula | Output, str] = field(default_factory=dict)
    stale_cells: dict[frozenset[str], str] = field(default_factory=dict)
    """By some inputs, the cell that tells whether any of them has changed since the analysis."""

    def define(
        self, name: str, canvas: Canvas, row: int, column: int, height: int = 1, width: int = 1
    ) -> None:
        if name in self.places:
            raise TypeError(f"the name {name} is defined twice; give one of the calls a key")
        self.places[name] = canvas, row, height, width
        self.workbook.define_name(name, f"={canvas.reference(row, column, height, width)}")

    def define_analysed_copies(self) -> None:
        """Each copy lies in its input's own rows, so that inserting a row extends both."""
        for name in sorted(self.analysed):
            canvas, row, height, width = self.places[name]
            self.define(ANALYSED_PREFIX + name, canvas, row, canvas.hidden + 30, height, width)


class Page:
    def __init__(self, canvas: Canvas, names: Names) -> None:
        self.canvas = canvas
        self.names = names
        self.calls: dict[Call, bool] = {}
        """The calls behind this sheet, feeders first, and whether the sheet shows each."""
        self.last_rows: dict[str, str] = {}
        """The last cell of each table of fixed size, with the table's title."""
        self.guards: list[str] = []
        """Hidden cells that give a message if something is typed where nothing reads it."""

    def call(self, call: Call, result: str) -> str:
        """The formula for one result of a call."""
        self.register(call, shown=True)
        return self.formula(call, result)

    def formula(self, call: Call, result: str, label: str = "") -> str:
        """It is a PC_CALC formula if the call is given an argument that has no position."""
        whole, calculation = call.whole, call.whole.calculation
        values = {name: self._argument(whole, name) for name in calculation.arguments}
        given = {name: value for name, value in values.items() if value != _BLANK}
        if given.keys() <= calculation.positional.keys():
            function, arguments = calculation.name, [values[name] for name in calculation.positional]
        else:
            function, arguments = "PC_CALC", [_constant(calculation.name.removeprefix("PC_").lower())]
            arguments += [text for name, value in given.items() for text in (_constant(name), value)]
        options = "; comparison" * call.comparison + f"; label={label}" * bool(label)
        arguments.append(_constant(call.path_to(result) + options))
        formula = f"{function}({','.join(arguments)})"
        if len(arguments) > _MOST_ARGUMENTS or len(formula) >= _LONGEST_FORMULA:
            raise TypeError(f"{calculation.name} is given more than one formula in Excel can hold")
        return formula

    def table(self, call: Call, title: str, table: str, width: int, rows: int) -> int:
        """Put a table in the hidden columns beside the next rows, and return its first row."""
        canvas = self.canvas
        canvas.array(
            canvas.row, canvas.hidden, rows, width, self.call(call, f"{table}; rows={rows}; header=no")
        )
        self.last_rows[canvas.address(canvas.row + rows - 1, canvas.hidden)] = title
        return canvas.row

    def guard(self, formula: str) -> None:
        row = self.canvas.spare(1)
        self.canvas.formula(row, self.canvas.hidden, formula, "plain")
        self.guards.append(self.canvas.address(row, self.canvas.hidden))

    def guard_results(self, names: list[str]) -> None:
        """Before Excel 2013 there is no ISFORMULA, and so no guard."""
        typed = "&".join(f'IF(_xlfn.ISFORMULA({name}),"","{name} is typed over. ")' for name in names)
        self.guard(f'IFERROR({typed},"")')

    def shown(self, row: int, offset: int, number_format: str = "") -> str:
        """The formula that shows a cell of such a table; bad input is told once, at the top."""
        source = self.canvas.address(row, self.canvas.hidden + offset)
        # LibreOffice applies one conditional format to a cell, and a table's rows have theirs.
        value = f'IF(N({source})>=1000,">999",{source})' if number_format == UNITY_FORMAT else source
        return f'IF(ISERROR({source}),"",{value})'

    def result_name(self, call: Call, output: str) -> str:
        return call.result_name(output, self.names.inputs)

    def watched(self, call: Call) -> list[str]:
        """The names that a button call reads through their analysed copies."""
        names = [self._source(call, name) for name in call.calculation.arguments] if call.button else []
        return [name for name in names if name]

    def register(self, call: Call, shown: bool) -> None:
        for feeder in call.feeders:
            self.register(feeder, shown=False)
        self.calls[call] = shown or self.calls.get(call, False)

    def _argument(self, call: Call, argument: str) -> str:
        name = self._source(call, argument)
        if name is None:
            if call.calculation.arguments[argument].required and call.bindings.get(argument) is None:
                raise TypeError(f"{call.calculation.name} has no input for {argument}")
            return _constant(call.bindings.get(argument))
        if not call.button:
            return name
        self.names.analysed.add(name)
        return ANALYSED_PREFIX + name

    def _source(self, call: Call, argument: str) -> str | None:
        binding = call.bindings.get(argument, Named(argument))
        if isinstance(binding, Formula | Output):
            return self._link(binding, argument)
        if not isinstance(binding, Named):
            return None
        if argument in call.bindings and cell_name(binding.name) not in self.names.inputs:
            raise TypeError(f"there is no input named {binding.name}")
        return cell_name(binding.name) if cell_name(binding.name) in self.names.inputs else None

    def _link(self, binding: Formula | Output, argument: str) -> str:
        if binding in self.names.links:
            return self.names.links[binding]
        canvas, height, width = self.canvas, 1, 1
        if isinstance(binding, Formula):
            text = binding.text
        elif isinstance(declared := binding.call.calculation.outputs.get(binding.name), OutTable):
            if binding.rows is None:
                raise TypeError(f"the linked table {binding.name} needs rows")
            height, width = binding.rows + 1, len(binding.columns or declared.columns)
            # All the columns by name may be more than the 255 characters of a text in Excel's formulas.
            table = f"{binding.name}.{','.join(binding.columns)}" if binding.columns else binding.name
            text = self.formula(binding.call, f"{table}; rows={binding.rows}")
        else:
            text = self.formula(binding.call, binding.name)
        row = canvas.spare(height)
        canvas.array(row, canvas.hidden, height, width, text)
        name = LINK_PREFIX + argument
        name += f"_{len(self.names.links)}" * (name in self.names.places)
        self.names.define(name, canvas, row, canvas.hidden, height, width)
        self.names.links[binding] = name
        return name


def _constant(value: Binding) -> str:
    """LibreOffice passes a skipped argument as 0, so a default is asked for with empty text."""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        return repr(value)
    return '"' + str(value or "").replace('"', '""') + '"'


class Block(Protocol):
    def draw(self, page: Page) -> None: ...
