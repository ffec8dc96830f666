from typing import Any

from precast.calculation import PrecastError, Result
from precast.calculation.formula import symbol_text
from precast.calculation.parts import labelled
from precast.model.annex_arguments import source_of_default
from precast_addin.cells.showings import Showing, showings
from precast_addin.commands import Command
from precast_addin.commands.host import Host, ResultSheet
from precast_addin.commands.support import calculated_book, selected_call, show_sheet

_HEADER = ["Step", "Symbol", "Formula", "With the numbers put in", "Value", "Unit", "Clause"]


def show_working(host: Host, option: str = "") -> None:
    book, outcome = calculated_book(host)
    site, call = selected_call(host, book, outcome)
    # In a column of results, the selected row says which case is meant.
    case = min(max(host.selection().row - site.cell.row, 0), len(call.outcomes) - 1)
    if isinstance(error := call.outcomes[case], PrecastError):
        raise error
    path = call.selection.parts
    sections = [each for each in showings(call) if each.case == case and each.path[: len(path)] == path]
    rows: list[list[Any]] = []
    failed: list[int] = []
    bold: list[int] = []
    for section in sections:
        title = labelled(section.calculation.title, section.selection.label if section.path else "")
        name = ", part ".join(filter(None, [call.calculation.name, ".".join(section.path)]))
        rows += [[]] * bool(rows)
        bold += [len(rows), len(rows) + 2]
        rows += [[f"{title}: {name} in {site.cell}"], [], _HEADER, *_working_rows(section)]
        checks = section.result.working.checks
        failed += [row for row, check in enumerate(checks, len(rows)) if not check.passes]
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
            for c in checks
        ]
        own = Result(working=section.result.working)
        rows += [[kind, None, remark] for kind, remark in own.remarks_table().rows()]
    widths = [46, 11, 46, 52, 13, 9, 28]
    show_sheet(
        host,
        book,
        ResultSheet(
            "Precast working", rows, widths, bold_rows=bold, failed_rows=failed, links={0: site.cell}
        ),
    )


def _working_rows(section: Showing) -> list[list[Any]]:
    """Its inputs, then its steps."""
    rows: list[list[Any]] = []
    for name, value in section.calculation.read(section.given).items():
        argument = section.calculation.arguments[name]
        if value is not None and not argument.kind.takes_range:
            source = "given" if name in section.given else source_of_default(value, section.given)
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
                    "" if isinstance(typed, str) else argument.unit,
                    source,
                ]
            )
    return rows + [
        [s.description, symbol_text(s.symbol), s.formula, s.numbers, s.value, s.unit, s.clause]
        if s.symbol
        else [s.description, None, s.value, None, None, None, s.clause]
        for s in section.result.steps
    ]


COMMAND = Command(
    "Show working",
    "Show the inputs, formulas, numbers and clauses behind the selected PC_ cell.",
    "Review",
    1,
    "FormulaEvaluate",
    show_working,
)
