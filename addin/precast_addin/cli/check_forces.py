import csv
import io
from pathlib import Path
from typing import Any

import click

from precast.calculation import InputError
from precast.calculation.typed_values import SettledText
from precast.checks.force_check import ForceTable
from precast_addin.cli import FAILED_CHECK
from precast_addin.cli._assignments import split_assignments
from precast_addin.cli._progress import progress_bar
from precast_addin.commands.force_table import (
    FUNCTION,
    HEADER,
    arguments_in,
    check_forces,
    headline,
    member_rows,
    results_sheet,
)
from precast_addin.commands.support import calculated_book
from precast_addin.files import write_whole
from precast_addin.headless.addresses import LAST_ROW
from precast_addin.headless.file_host import FileHost
from precast_addin.table_files import read_table
from precast_addin.text_cells import for_csv, sheet_of_values

_FILE = click.Path(path_type=Path)
_PRINTED_COLUMNS = 8


@click.command()
@click.argument("forces", type=_FILE, metavar="FORCES.csv")
@click.option("--sheet", help="The sheet with the forces, if FORCES is a workbook with several.")
@click.option("--workbook", type=_FILE, help="A unity-checks workbook that gives all else.")
@click.option("--load-cases", type=_FILE, help="A table with load_case and kind.")
@click.option(
    "--sections", type=_FILE, help="A table with section, width_mm, height_mm, concrete, as_bottom_mm2."
)
@click.option("--compression", metavar="negative|positive", help="The sign of compression in FORCES.")
@click.option("--annex", metavar="EN|NL|FILE", help="The national annex, or a table of your own.")
@click.option(
    "--set", "settings", multiple=True, metavar="NAME=VALUE", help=f"Any other argument of {FUNCTION}."
)
@click.option("-o", "--output", type=_FILE, help="Write every member to this .csv or .xlsx file.")
@click.option("--top", type=click.IntRange(0), default=20, help="How many members to print. Default 20.")
@click.option("--strict", is_flag=True, help="Exit with 1 if a member fails.")
def command(
    forces: Path,
    sheet: str | None,
    workbook: Path | None,
    load_cases: Path | None,
    sections: Path | None,
    compression: str | None,
    annex: str | None,
    settings: tuple[str, ...],
    output: Path | None,
    top: int,
    strict: bool,
) -> None:
    """Check a table of member forces under every combination, worst member first.

    FORCES is a CSV or .xlsx file with the columns member, load_case, N, V and M. The load cases, sections
    and settings come from --workbook, or from the other options, which go before it.
    """
    if output:
        _admit_output(output, [forces, workbook, load_cases, sections])
    arguments = _arguments_of(workbook) if workbook else {}
    options = {"load_cases": load_cases, "sections": sections, "compression": compression, "annex": annex}
    arguments |= {name.lower(): SettledText(text) for name, text in split_assignments(settings).items()}
    for name, value in options.items():
        if value is not None:
            arguments[name] = read_table(value) if isinstance(value, Path) else value
        elif name not in arguments:
            raise InputError(name, f"is not given. Use --{name.replace('_', '-')}, or --workbook.")
    with progress_bar():
        result = check_forces(arguments | {"forces": read_table(forces, sheet)})
    _print(result, top)
    if output:
        write_whole(
            output, _as_csv(result) if output.suffix.lower() == ".csv" else _as_xlsx(result, forces.name)
        )
        click.echo(f"Wrote {output}")
    if strict and result.failing_count:
        raise SystemExit(FAILED_CHECK)


def _admit_output(output: Path, inputs: list[Path | None]) -> None:
    if output.suffix.lower() not in (".csv", ".xlsx"):
        raise InputError(str(output), "must end in .csv or .xlsx.")
    if output.resolve() in [path.resolve() for path in inputs if path]:
        raise InputError(str(output), "is one of the inputs; write the results to another file.")


def _arguments_of(workbook: Path) -> dict[str, Any]:
    arguments = arguments_in(calculated_book(FileHost(workbook))[1])
    if arguments is None:
        raise InputError(str(workbook), f"has no {FUNCTION}. Start from `precast new unity-checks`.")
    return dict(arguments)


def _print(result: ForceTable, top: int) -> None:
    rows = [[str(cell) for cell in row[:_PRINTED_COLUMNS]] for row in [HEADER, *member_rows(result)[:top]]]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows if top else []:
        click.echo("  ".join(map(str.ljust, row, widths)).rstrip())
    if 0 < top < result.member_count:
        click.echo(f"... and {result.member_count - top} more")
    for kind, remark in result.remarks_table().rows():
        click.echo(f"{kind}: {remark}")
    click.echo(headline(result))


def _as_csv(result: ForceTable) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows([result.members.columns, *(map(for_csv, row) for row in member_rows(result))])
    # Without the byte-order mark, Excel garbles the signs in the combinations.
    return text.getvalue().encode("utf-8-sig")


def _as_xlsx(result: ForceTable, source: str) -> bytes:
    import xlsxwriter

    content, buffer = results_sheet(result, source), io.BytesIO()
    if len(content.rows) > LAST_ROW:
        raise InputError("--output", f"would have more than a sheet's {LAST_ROW} rows. Write a .csv file.")
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        sheet = sheet_of_values(book, content.name)
        looks = dict.fromkeys(content.bold_rows, book.add_format({"bold": True}))
        looks |= dict.fromkeys(
            content.failed_rows, book.add_format({"font_color": "white", "bg_color": "#B3261E"})
        )
        for column, width in enumerate(content.widths):
            sheet.set_column(column, column, width)
        for row, cells in enumerate(content.rows):
            sheet.write_row(row, 0, cells, looks.get(row))
        sheet.freeze_panes(3, 0)
        sheet.autofilter(2, 0, 2 + result.member_count, len(HEADER) - 1)
    return buffer.getvalue()
