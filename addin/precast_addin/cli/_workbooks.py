"""What the commands on workbooks share: where they write, and how they end."""

from pathlib import Path

import click

from precast.calculation import InputError
from precast_addin.cli import BAD_INPUT, FAILED_CHECK
from precast_addin.headless.book import Book
from precast_addin.headless.outcome import Recalculation

_MOST_LISTED = 10


def output_like(source: Path, output: Path | None) -> Path:
    if output and output.suffix.lower() != source.suffix.lower():
        raise InputError(str(output), f"must end in {source.suffix}, as the workbook does.")
    return output or source


def print_some(lines: list[str], to_errors: bool = False) -> None:
    for line in lines[:_MOST_LISTED]:
        click.echo(line, err=to_errors)
    if len(lines) > _MOST_LISTED:
        click.echo(f"... and {len(lines) - _MOST_LISTED} more", err=to_errors)


def save_if_complete(book: Book, outcome: Recalculation, target: Path) -> None:
    """A file in which some values have followed a change and others have not would pass for calculated."""
    if not outcome.complete:
        print_some([f"Error: {problem}" for problem in outcome.problems], to_errors=True)
        raise InputError(str(target), "is not written, since its values could not all be brought up to date.")
    book.save(target)


def exit_by(outcome: Recalculation, strict: bool) -> None:
    if outcome.problems:
        print_some([f"Error: {problem}" for problem in outcome.problems], to_errors=True)
        raise SystemExit(BAD_INPUT)
    if strict and outcome.fails:
        raise SystemExit(FAILED_CHECK)
