from pathlib import Path

import click

from precast.calculation.working import unity_text
from precast_addin.cli._assignments import split_assignments
from precast_addin.cli._progress import progress_bar
from precast_addin.cli._settings import apply_setting
from precast_addin.cli._workbooks import exit_by, output_like, print_some, save_if_complete
from precast_addin.headless.book import Book
from precast_addin.headless.outcome import Recalculation
from precast_addin.headless.recalculation import recalculate
from precast_addin.workbooks import refuse_unusable


@click.command()
@click.argument("source", type=click.Path(path_type=Path), metavar="IN.xlsx")
@click.option("-o", "--output", type=click.Path(path_type=Path), help="Write here, not over IN.xlsx.")
@click.option("--set", "settings", multiple=True, metavar="NAME=VALUE", help="Set a named cell, or Sheet!A1.")
@click.option("--strict", is_flag=True, help="Exit with 1 if a check fails.")
def command(source: Path, output: Path | None, settings: tuple[str, ...], strict: bool) -> None:
    """Recalculate a workbook and store its values, with no spreadsheet program."""
    book = Book.open(source)
    target = output_like(source, output)
    refuse_unusable(book)
    for name, text in split_assignments(settings).items():
        apply_setting(book, name, text)
    with progress_bar():
        outcome = recalculate(book)
    save_if_complete(book, outcome, target)
    _print_outcome(outcome)
    click.echo(f"Wrote {target}")
    exit_by(outcome, strict)


def _print_outcome(outcome: Recalculation) -> None:
    failures = [(cell, check) for cell, check in outcome.checks() if not check.passes]
    print_some([f"FAIL {cell}: {check.name}, unity {unity_text(check.unity)}" for cell, check in failures])
    print_some([f"Warning: {text}" for _, text in outcome.warnings()])
    if renewed := outcome.renewed:
        others = f", and {len(renewed) - 1} more cells," * (len(renewed) > 1)
        click.echo(f"Note: {renewed[0]}{others} had a value that was out of date.", err=True)
    print_some([f"Note: {note}" for note in outcome.notes], to_errors=True)
    if not outcome.problems:
        print_some([f"Note: {cell} holds an error value." for cell in outcome.error_cells], to_errors=True)
        click.echo(outcome.summary())
