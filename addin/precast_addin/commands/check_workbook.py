from typing import Any

from precast.calculation.working import rounded_unity
from precast_addin.commands import Command
from precast_addin.commands.host import Host, ResultSheet
from precast_addin.commands.support import confirmed_book, show_sheet
from precast_addin.headless.addresses import Area
from precast_addin.headless.outcome import Recalculation

_HEADER = ["Cell", "Verdict", "Unity", "Check", "Effect", "Resistance", "Unit", "Clause"]


def check_workbook(host: Host, option: str = "") -> Recalculation:
    book, outcome = confirmed_book(host)
    lines: list[tuple[Area, list[Any]]] = [(p.cell, ["ERROR", None, p.text]) for p in outcome.problems]
    lines += [(note.cell, ["NOTE", None, note.text]) for note in outcome.notes]
    lines += [
        (
            cell,
            [
                "IN DOUBT" if outcome.problems and c.passes else c.verdict,
                rounded_unity(c.unity),
                c.name,
                _rounded(c.effect),
                _rounded(c.resistance),
                c.unit,
                c.clause,
            ],
        )
        for cell, c in outcome.checks()
    ]
    lines += [(cell, ["WARNING", None, text]) for cell, text in outcome.warnings()]
    sheet = ResultSheet(
        "Precast checks",
        [[outcome.summary()], [], _HEADER, *([str(cell), *line] for cell, line in lines)],
        widths=[22, 10, 9, 56, 12, 12, 9, 28],
        failed_rows=[row for row, (_, line) in enumerate(lines, 3) if line[0] in ("FAIL", "ERROR")],
        links={row: cell for row, (cell, _) in enumerate(lines, 3)},
    )
    show_sheet(host, book, sheet)
    return outcome


def _rounded(value: float) -> float:
    return float(f"{value:.5g}")


COMMAND = Command(
    "Check workbook",
    "List every check of every sheet, worst first, with links to their cells.",
    "Review",
    0,
    "ReviewAcceptChange",
    check_workbook,
)
