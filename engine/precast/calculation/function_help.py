"""A function's help, as Markdown that also reads well in a terminal."""

import textwrap
from typing import TYPE_CHECKING

from precast.calculation.formula import symbol_text
from precast.calculation.result import Out, OutTable
from precast.calculation.table_arguments import Columns

if TYPE_CHECKING:
    from precast.calculation.declaration import AnyCalculation

_WIDTH = 100


def signature(calculation: "AnyCalculation") -> str:
    """As it is typed in a cell."""
    names = [name if argument.required else f"[{name}]" for name, argument in calculation.positional.items()]
    return f"{calculation.name}({', '.join([*names, '[result]'])})"


def function_help(calculation: "AnyCalculation") -> str:
    lines = [f"`{signature(calculation)}`", "", calculation.description, ""]
    return "\n".join(lines + _details(calculation, " By name only, through PC_CALC."))


def python_help(calculation: "AnyCalculation") -> str:
    """The docstring: plain text in lines of a readable length."""
    lines = _details(calculation, " By name only.")
    if calculation.plots:
        lines += ["", f"Plots: {', '.join(calculation.plots)}."]
    lines += ["", f"In a cell it is {calculation.name}."]
    return "\n".join([calculation.description, "", *(_wrapped(line.replace("`", "")) for line in lines)])


def _wrapped(line: str) -> str:
    hanging = " " * (len(line) - len(line.lstrip(" -")))
    return textwrap.fill(line, _WIDTH, subsequent_indent=hanging, break_on_hyphens=False)


def _details(calculation: "AnyCalculation", by_name_only: str) -> list[str]:
    lines = ["Arguments:", ""]
    for name, argument in calculation.arguments.items():
        mark = "" if name in calculation.positional else by_name_only
        if isinstance(argument.kind, Columns):
            optional = "" if argument.required else " Optional."
            table = f"a table of up to {argument.kind.most} rows"
            lines.append(f"- `{name}`: {argument.kind.meaning}: {table}.{optional}{mark}")
            lines += [f"  - `{column.name}`: {column.help}" for column in argument.kind.columns]
        else:
            lines.append(f"- `{name}`{_symbol(argument.kind.symbol)}: {argument.help}{mark}")
    lines += ["", "Outputs:", ""]
    for name, declared in calculation.outputs.items():
        lines.append(f"- {_output(name, declared)}")
        if isinstance(declared, OutTable):
            lines += [f"  - {_output(*column)}" for column in declared.columns.items()]
    if calculation.sources:
        lines += ["", f"Follows: {'; '.join(calculation.sources)}."]
    return lines


def _symbol(symbol: str) -> str:
    return f" ({symbol_text(symbol)})" if symbol else ""


def _output(name: str, declared: Out) -> str:
    unit = declared.unit_for(name)
    return f"`{name}`{_symbol(declared.symbol)}: {declared.meaning}" + (f", in {unit}" if unit else "")
