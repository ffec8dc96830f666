import re
from pathlib import Path
from typing import Any

import click

from precast import InputError
from precast.calculation.working import unity_text
from precast_addin.cli._assignments import split_assignments
from precast_addin.cli._progress import progress_bar
from precast_addin.cli._workbooks import exit_by, output_like, print_some, save_if_complete
from precast_addin.headless.book import Book
from precast_addin.headless.formula_text import cells_referred_to
from precast_addin.headless.outcome import Recalculation
from precast_addin.headless.recalculation import recalculate
from precast_addin.headless.sheet import Formula
from precast_addin.headless.stray_typing import template_sheets, verdict_cells
from precast_addin.workbooks import refuse_unusable
from precast_templates.conventions import TITLE_BLOCK

_NUMBER = re.compile(r"[+-]?((0|[1-9]\d{0,20})(\.\d*)?|\.\d+)([eE][+-]?\d{1,2})?", re.ASCII)
_THREE_DECIMALS_AND_A_UNIT = re.compile(r"^(\s*[+-]?[1-9]\d{0,2}\.\d{3})(?=\s*[^\d\s.,])")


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
        _guard_formula(book, name)
        book.set_value(name, _cell_value(name, text))
    with progress_bar():
        outcome = recalculate(book)
    save_if_complete(book, outcome, target)
    _print_outcome(outcome)
    click.echo(f"Wrote {target}")
    exit_by(outcome, strict)


def _guard_formula(book: Book, name: str) -> None:
    """A result that is typed over would go on looking like one."""
    cell = book.locate(name)
    if formula := book.sheets[cell.sheet].formulas.get(cell.position):
        if formula.calls_precast or cell in verdict_cells(book) or _shows_a_result(book, formula):
            raise InputError(name, "is a result, and cannot be set.")
        click.echo(f"Note: {cell} held ={formula.text[:80]}, which --set replaces.", err=True)


def _shows_a_result(book: Book, formula: Formula) -> bool:
    """A template's tables show arrays in its hidden columns."""
    sheet = book.sheets[formula.area.sheet]
    sources = (sheet.formula_over(area.position) for area in cells_referred_to(formula.text, sheet.name))
    return sheet.name in template_sheets(book) and any(each and each.array for each in sources)


def _cell_value(name: str, text: str) -> Any:
    """What is not a number or a truth value stays text, and is never a formula."""
    if not text or name.rpartition("!")[2].casefold() in TITLE_BLOCK:
        return text or None
    if _NUMBER.fullmatch(text.strip()):
        return float(text)
    # In a cell "2.879 m" would read two ways; "2.8790 m" keeps what the command line settled.
    settled = _THREE_DECIMALS_AND_A_UNIT.sub(r"\g<1>0", text)
    return {"true": True, "false": False}.get(text.strip().casefold(), settled)


def _print_outcome(outcome: Recalculation) -> None:
    failures = [(cell, check) for cell, check in outcome.checks() if not check.passes]
    print_some([f"FAIL {cell}: {check.name}, unity {unity_text(check.unity)}" for cell, check in failures])
    print_some([f"Warning: {text}" for _, text in outcome.warnings()])
    print_some([f"Note: {note}" for note in outcome.notes], to_errors=True)
    if not outcome.problems:
        print_some([f"Note: {cell} holds an error value." for cell in outcome.error_cells], to_errors=True)
        click.echo(outcome.summary())
