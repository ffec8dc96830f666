"""Rows and units that stand next to a block of PC_CALC, but outside the range that it is given."""

from collections.abc import Iterator

from precast.calculation.declaration import AnyCalculation
from precast.calculation.labels import Labels, Mislabelled, labels_of
from precast.calculation.typed_values import is_blank
from precast_addin.cells import Call
from precast_addin.headless.addresses import Area, Position
from precast_addin.headless.book import Book
from precast_addin.headless.evaluator import Site
from precast_addin.headless.formula_text import cells_referred_to
from precast_addin.headless.outcome import Problem
from precast_addin.headless.sheet import Sheet

_ROWS_AROUND = 3
_MOST_ROWS = 2000
"""A block may be given as whole columns."""


def left_out_of_blocks(book: Book, calls: list[tuple[Site, Call]]) -> tuple[list[Problem], list[Problem]]:
    """What would change a call if it were read, which stops the verdict; and what only looks like it."""
    read = {(area.sheet, area.position) for site, _ in calls for area in site.sources.values()}
    given: dict[tuple[AnyCalculation, Area], set[str]] = {}
    for site, call in calls:
        for block in site.blocks if call.is_read else ():
            given.setdefault((site.calculation, block), set()).update(call.cases[0])
    doubts: dict[Area, str] = {}
    notes: dict[Area, str] = {}
    for (calculation, block), names in given.items():
        sheet, labels = book.sheets[block.sheet], labels_of(calculation)
        for row in _rows_around(sheet, block, labels):
            at, value = Area(block.sheet, row, block.column), (row, block.column + 1)
            meant = labels.meant_by(sheet.values[at.position])
            if is_blank(sheet.values.get(value)) or (block.sheet, value) in read:
                continue
            if not _is_result(sheet, value, block, meant & calculation.outputs.keys()):
                found = doubts if meant - names else notes
                found[at] = f"is a label next to the block {block.a1}, and is not read with it."
        for cell in _other_units(sheet, block, labels) if block.width == 2 else ():
            doubts[cell] = f"is a unit beside the block {block.a1}, and is not read with it."
    advice = " Extend the block, or move this away from it."
    return (
        _in_order({cell: text + advice for cell, text in doubts.items()}),
        _in_order({cell: text for cell, text in notes.items() if cell not in doubts}),
    )


def _in_order(texts: dict[Area, str]) -> list[Problem]:
    return [
        Problem(cell, texts[cell]) for cell in sorted(texts, key=lambda cell: (cell.sheet, cell.position))
    ]


def _is_result(sheet: Sheet, value: Position, block: Area, outputs: set[str]) -> bool:
    """A result under the block may have the name of an argument."""
    if value not in sheet.formulas:
        return False
    cells = cells_referred_to(sheet.formulas[value].text, block.sheet)
    return bool(outputs) or any(area.sheet == block.sheet and area.overlaps(block) for area in cells)


def _rows_around(sheet: Sheet, block: Area, labels: Labels) -> Iterator[int]:
    """Those with a label of this calculation, or nearly one."""
    for edge, step in ((block.row, -1), (block.last_row, 1)):
        for row in range(edge + step, edge + step * (_ROWS_AROUND + 1), step):
            label = sheet.values.get((row, block.column))
            if labels.meant_by(label):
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
