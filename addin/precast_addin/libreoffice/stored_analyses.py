"""The results of long analyses as a file holds them.

Calc drops the stored values of array formulas, so opening a workbook would run its analyses again.
"""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from precast.calculation import PrecastError
from precast.calculation.typed_values import ErrorValue, is_blank
from precast_addin.cells.shaping import DOES_NOT_APPLY
from precast_addin.headless.addresses import Area
from precast_addin.headless.book import Book
from precast_addin.headless.cell_values import CellValues
from precast_addin.headless.evaluator import Evaluation
from precast_addin.headless.formula_tree import Unsupported, parse
from precast_addin.headless.sheet import Formula
from precast_templates.conventions import ANALYSED_PREFIX


class StoredAnalyses:
    def __init__(self, path: Path) -> None:
        self._answers: dict[Any, Any] = {}
        with suppress(PrecastError):
            book = Book.open(path)
            values = CellValues.of(book)
            for sheet in book.sheets.values():
                for formula in sheet.formulas.values():
                    if ANALYSED_PREFIX in formula.text and formula.calls_precast and book.has_value(formula):
                        with suppress(Unsupported):
                            self._note(values, formula)

    def _note(self, values: CellValues, formula: Formula) -> None:
        call, rows = parse(formula.text), values.book.read(formula.area)
        failed = any(isinstance(cell, ErrorValue) and cell != DOES_NOT_APPLY for row in rows for cell in row)
        if failed or not getattr(call, "function", "").startswith("PC_"):
            return
        context = Evaluation(values, Area(formula.area.sheet, *formula.area.position), formula.array)
        arguments = [context.argument(context.evaluate(node)) for node in call.args]
        rows = [["" if cell is None else cell for cell in row] for row in rows]
        self._answers[_key(call.function, arguments)] = rows if formula.area.size > 1 else rows[0][0]

    def answer(self, name: str, arguments: Sequence[Any]) -> Any:
        """What a cell with this very call showed, or None."""
        return self._answers.get(_key(name, arguments)) if self._answers else None


def _key(name: str, arguments: Sequence[Any]) -> Any:
    """The filled cells by their places, since hosts differ on the blanks around them."""
    grids = (value if isinstance(value, list) else [[value]] for value in arguments)
    return name, tuple(
        (index, row, column, cell)
        for index, grid in enumerate(grids)
        for row, cells in enumerate(grid)
        for column, cell in enumerate(cells)
        if not is_blank(cell)
    )
