"""Rows and units that stand next to a block of PC_CALC, but outside the range that it is given."""

from collections.abc import Iterator

from precast.calculation.labels import Labels, Mislabelled, labels_of
from precast.calculation.typed_values import is_blank
from precast_addin.cells import Call
from precast_addin.headless.addresses import Area
from precast_addin.headless.book import Book
from precast_addin.headless.evaluator import Site
from precast_addin.headless.outcome import Problem
from precast_addin.headless.sheet import Sheet

_ROWS_AROUND = 3
_MOST_ROWS = 2000
"""A block may be given as whole columns."""


def left_out_of_blocks(book: Book, calls: list[tuple[Site, Call]]) -> list[Problem]:
    """A range may stop short on purpose, so these do not stop the verdict."""
    sites = [site for site, call in calls if site.blocks and call.is_read]
    read = {(area.sheet, area.position) for site in sites for area in site.sources.values()}
    notes: dict[Area, Problem] = {}
    for calculation, block in {(site.calculation, block) for site in sites for block in site.blocks}:
        sheet, labels = book.sheets[block.sheet], labels_of(calculation)
        for row in _labelled_rows_around(sheet, block, labels):
            value = row, block.column + 1
            # A result under the block may have the name of an argument.
            is_result = value in sheet.formulas and sheet.formulas[value].calls_precast
            if not (is_blank(sheet.values.get(value)) or is_result or (block.sheet, value) in read):
                cell = Area(block.sheet, row, block.column)
                notes[cell] = Problem(
                    cell, f"is a label next to the block {block.a1}, and is not read with it."
                )
        for cell in _other_units(sheet, block, labels) if block.width == 2 else ():
            notes[cell] = Problem(cell, f"is a unit beside the block {block.a1}, and is not read with it.")
    return sorted(notes.values(), key=lambda note: (note.cell.sheet, note.cell.position))


def _labelled_rows_around(sheet: Sheet, block: Area, labels: Labels) -> Iterator[int]:
    for edge, step in ((block.row, -1), (block.last_row, 1)):
        for row in range(edge + step, edge + step * (_ROWS_AROUND + 1), step):
            label = sheet.values.get((row, block.column))
            if labels.knows(label):
                yield row
            elif not is_blank(label):
                break


def _other_units(sheet: Sheet, block: Area, labels: Labels) -> Iterator[Area]:
    """Those that would change the value."""
    for row in range(block.row, block.row + min(block.height, _MOST_ROWS)):
        label, value, unit = (sheet.values.get((row, block.column + at)) for at in range(3))
        if isinstance(unit, str) and not is_blank(unit) and not is_blank(value):
            try:
                differs = labels.read(label, value, unit) != labels.read(label, value)
            except Mislabelled as fault:
                # Other text beside a block is a remark.
                differs = fault.part == "value"
            if differs:
                yield Area(block.sheet, row, block.column + 2)
