from typing import Any

from precast.calculation import PrecastError
from precast.calculation.formula import symbol_text
from precast_addin.commands import Command
from precast_addin.commands.host import Host, ResultSheet
from precast_addin.commands.support import calculated_book, selected_call, show_sheet

_HEADER = ["Step", "Symbol", "Formula", "With the numbers put in", "Value", "Unit", "Clause"]


def show_working(host: Host, option: str = "") -> None:
    book, outcome = calculated_book(host)
    site, call = selected_call(host, book, outcome)
    # In a column of results, the selected row says which case is meant.
    case = min(max(host.selection().row - site.cell.row, 0), len(call.outcomes) - 1)
    result = call.outcomes[case]
    if isinstance(result, PrecastError):
        raise result
    rows: list[list[Any]] = [
        [f"{call.calculation.title}: {call.calculation.name} in {site.cell}"],
        [],
        _HEADER,
    ]
    for name, value in call.calculation.read(call.cases[case]).items():
        argument = call.calculation.arguments[name]
        if value is not None and not argument.kind.takes_range:
            source = "given" if name in call.cases[case] else "default"
            typed = ("yes" if value else "no") if isinstance(value, bool) else value
            # An annex that was given as a table is an object.
            typed = typed if isinstance(typed, int | float) else str(typed)
            rows.append(
                [
                    argument.kind.meaning,
                    symbol_text(argument.kind.symbol),
                    name,
                    None,
                    typed,
                    argument.unit,
                    source,
                ]
            )
    rows += [
        [s.description, symbol_text(s.symbol), s.formula, s.numbers, s.value, s.unit, s.clause]
        if s.symbol
        else [s.description, None, s.value, None, None, None, s.clause]
        for s in result.steps
    ]
    failed = [row for row, check in enumerate(result.checks, len(rows)) if not check.passes]
    rows += [
        [
            c.name,
            "UC",
            "effect/resistance",
            f"{c.effect:.5g}/{c.resistance:.5g}",
            c.unity,
            c.verdict,
            c.clause,
        ]
        for c in result.checks
    ]
    rows += [[kind, None, remark] for kind, remark in result.remarks_table().rows()]
    widths = [46, 11, 46, 52, 13, 9, 28]
    show_sheet(
        host, book, ResultSheet("Precast working", rows, widths, failed_rows=failed, links={0: site.cell})
    )


COMMAND = Command(
    "Show working",
    "Show the inputs, formulas, numbers and clauses behind the selected PC_ cell.",
    "Review",
    1,
    "FormulaEvaluate",
    show_working,
)
