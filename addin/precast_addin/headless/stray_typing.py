"""What was typed where no calculation reads it: over a template's result, or just below a table."""

import re
from collections.abc import Iterator
from contextlib import suppress

from precast.calculation import Columns, InputError
from precast.calculation.typed_values import is_blank
from precast_addin.cells import Call
from precast_addin.headless.addresses import Area, Position
from precast_addin.headless.book import Book
from precast_addin.headless.evaluator import Site
from precast_addin.headless.formula_text import cells_referred_to
from precast_addin.headless.outcome import Problem
from precast_addin.headless.sheet import Sheet
from precast_templates import find_template
from precast_templates.conventions import FROZEN_TASK, LINK_PREFIX, TASK_NAME, VERDICT_NAMES

_TYPED_OVER = "is a result that was typed over or cleared. Undo that, or copy the cell from a new calc."
_UNREAD = "is below the table {}, and is not read. Insert a row above the table's last, and type it there."
_MOST_ROWS_BELOW, _NARROWEST = 50, 12
_OF_A_SHEET = re.compile(rf"\w+_({'|'.join(VERDICT_NAMES)})")
_OF_A_TABLE, _SHOWING = "; header=no", ("IF(ISERROR(", "IF(ISNUMBER(", "IFERROR(")


def template_sheets(book: Book) -> set[str]:
    """Every sheet of a template has a verdict at its top."""
    return {area.sheet for area in verdict_cells(book)}


def verdict_cells(book: Book) -> set[Area]:
    if all(book.read(area)[0][0] == FROZEN_TASK for area in _named(book, {TASK_NAME})):
        return set()
    prefixes = {
        name.removesuffix(VERDICT_NAMES[2]) for _, name in book.names if name.endswith(VERDICT_NAMES[2])
    }
    names = {prefix + name for prefix in prefixes for name in VERDICT_NAMES}
    return set(_named(book, names))


def banners_without_verdict(book: Book) -> list[Problem]:
    """What a sheet refuses, no command passes."""
    refusing = (
        area for area in verdict_cells(book) if book.read(area)[0][0] in ("INPUT ERROR", "OUT OF DATE")
    )
    return [
        Problem(area, "gives no verdict; see the message below it.") for area in sorted(refusing, key=str)
    ]


def _named(book: Book, names: set[str]) -> Iterator[Area]:
    """On every sheet that has them, since a sheet may have been copied."""
    return (area for scope, name in book.names if name in names and (area := book.named_area(name, scope)))


def _names_of_templates(book: Book) -> tuple[set[str], set[str]]:
    """Those of the results, and those of the input tables."""
    results, tables = {name for _, name in book.names if name.startswith(LINK_PREFIX)}, set()
    for area in _named(book, {TASK_NAME}):
        with suppress(InputError):
            template = find_template(str(book.read(area)[0][0]))
            results |= template.result_names
            tables |= template.table_names
    return results, tables


def typed_in_templates(book: Book) -> list[Problem]:
    if not (sheets := template_sheets(book)):
        return []
    results, tables = _names_of_templates(book)
    typed = [
        Area(area.sheet, *area.position)
        for area in (*verdict_cells(book), *_named(book, results))
        if area.sheet in sheets and area.position not in book.sheets[area.sheet].formulas
    ]
    for name in sheets:
        typed += [Area(name, *at) for at in _typed_in_result_tables(book.sheets[name], sheets)]
    problems = [Problem(cell, _TYPED_OVER) for cell in set(typed)]
    for table in set(_named(book, tables)):
        unread = _typed_below(book.sheets[table.sheet], table) if table.sheet in sheets else ()
        problems += [Problem(cell, _UNREAD.format(table.a1)) for cell in unread]
    return sorted(problems, key=lambda problem: (problem.cell.sheet, problem.cell.position))


def _typed_in_result_tables(sheet: Sheet, sheets: set[str]) -> Iterator[Position]:
    """A table's cells show a hidden array beside them; a step takes two rows for each of the array's."""
    arrays = [
        formula.area for formula in sheet.formulas.values() if formula.array and _OF_A_TABLE in formula.text
    ]
    owners = {at: area for area in arrays for at in area.positions()}
    shown_at: dict[Area, list[Position]] = {}
    for (row, column), formula in sheet.formulas.items():
        sources = cells_referred_to(formula.text, sheet.name)[:1] if formula.text.startswith(_SHOWING) else ()
        area = next((owners.get(source.position) for source in sources if source.sheet == sheet.name), None)
        if area and column < area.column and 0 <= row - area.row < 2 * area.height:
            shown_at.setdefault(area, []).append((row, column))
    for area, cells in shown_at.items():
        last_row = max(area.last_row, *(row for row, _ in cells))
        for column in range(1, area.column - 1):
            rows = range(area.row, last_row + 1)
            yield from (at for row in rows if (at := (row, column)) in sheet.values and _is_typed(sheet, at))
    # On a summary, each other sheet has a row of its name, verdict, unity and check.
    for row in {row for (row, _), formula in sheet.formulas.items() if _OF_A_SHEET.fullmatch(formula.text)}:
        if sheet.values.get((row, 1)) in sheets:
            yield from (at for column in range(2, _NARROWEST + 1) if _is_typed(sheet, at := (row, column)))


def _is_typed(sheet: Sheet, position: Position) -> bool:
    return not is_blank(sheet.values.get(position)) and sheet.formula_over(position) is None


def _typed_below(sheet: Sheet, table: Area) -> Iterator[Area]:
    """The first filled cell of each row, down to the next heading."""
    headings = [
        area.row for area in sheet.merged if area.row > table.last_row and area.column == table.column
    ]
    for row in range(table.last_row + 1, min([*headings, table.last_row + _MOST_ROWS_BELOW])):
        filled = (
            at
            for at in range(table.column, table.last_column + 1)
            if not is_blank(sheet.values.get((row, at)))
        )
        if column := next(filled, None):
            yield Area(sheet.name, row, column)


def rows_below_tables(book: Book, calls: list[tuple[Site, Call]]) -> list[Problem]:
    """On a user's own sheet a range may stop short on purpose, so these do not stop the verdict."""
    passed = {(False, table.area) for table in book.tables.values() if not table.total_rows} | {
        (isinstance(site.calculation.arguments[name].kind, Columns), area)
        for site, _ in calls
        for name, area in site.sources.items()
        if area.height > 1 and name in site.calculation.arguments
    }
    templates, notes = template_sheets(book), {}
    for has_columns, table in passed:
        sheet, row = book.sheets[table.sheet], table.last_row + 1
        if table.sheet in templates or table.width > 100:
            continue
        below = [(row, column) for column in range(table.column, table.last_column + 1)]
        numbers = [at for at in below if type(sheet.values.get(at)) is float]
        # Below a list of numbers a formula is mostly its total, but a table's column may well be formulas.
        if any(at not in sheet.formulas for at in numbers) or (has_columns and numbers):
            cell = Area(sheet.name, *next(at for at in below if at in sheet.values))
            if not any(cell.overlaps(other) for _, other in passed):
                notes[cell] = Problem(cell, f"is just below the range {table.a1}, and is not read with it.")
    return sorted(notes.values(), key=lambda note: (note.cell.sheet, note.cell.position))
