"""LibreOffice, where it is installed, for formulas that the embedded evaluator cannot be trusted with."""

import tempfile
from collections.abc import Collection
from pathlib import Path
from typing import Any

from pyopenvba.formula._calc import catalog, nodes

from precast.calculation import InputError
from precast_addin.headless.addresses import Area
from precast_addin.headless.book import Book
from precast_addin.headless.cell_values import UNKNOWN, CellValues, outward
from precast_addin.headless.formula_tree import Unsupported, all_nodes, function_name
from precast_addin.headless.package import Package
from precast_addin.headless.proof import Proof
from precast_addin.headless.sheet import Formula
from precast_addin.libreoffice.programs import find_program, recalculated_copy

Rows = list[list[Any]]
# What these give is not in the workbook.
_FROM_OUTSIDE = (
    "WEBSERVICE",
    "RTD",
    "CALL",
    "REGISTER.ID",
    "IMAGE",
    "PY",
    "STOCKHISTORY",
    "TRANSLATE",
    "CUBE",
)


class SecondOpinion:
    """Questions gather during a pass over the workbook, and are answered together before the next."""

    def __init__(self, book: Book) -> None:
        self._book = book
        self._before: dict[Area, Rows | None] = {}
        self._now: dict[Area, Rows | None] = {}
        self._asked_before: set[Area] = set()
        self._asked_now: set[Area] = set()

    def takes(self, formula: Formula) -> bool:
        if formula.data_table is not None or formula.dynamic or not find_program("soffice"):
            return False
        try:
            return all(
                map(
                    _is_within, all_nodes(self._book, formula.text, formula.area.sheet, formula.area.position)
                )
            )
        except Unsupported:
            return False

    def before(self, formula: Formula) -> Rows | None:
        """What the formula gives from the values as they were stored; None until that is known."""
        if formula.area not in self._before:
            self._asked_before.add(formula.area)
        return self._before.get(formula.area)

    def now(self, formula: Formula) -> Rows | None:
        """What it gave from the values of the last pass."""
        self._asked_now.add(formula.area)
        return self._now.get(formula.area)

    def consult(self, now: CellValues, proof: Proof) -> list[Area]:
        """Answer the questions of a pass. Gives those whose answers are new, which calls for another pass."""
        asked_before, asked_now, previous = self._asked_before, self._asked_now, self._now
        self._asked_before, self._asked_now = set(), set()
        if asked_before:
            self._before |= self._calculate(proof.values, asked_before)
            return list(asked_before)
        if asked_now:
            self._now = self._calculate(now, asked_now)
        return [area for area in asked_now if area not in previous or previous[area] != self._now[area]]

    def _calculate(self, values: CellValues, asked: Collection[Area]) -> dict[Area, Rows | None]:
        """In a copy where all other cells are constants, so that nothing else of LibreOffice's counts."""
        copy = Book(Package(self._book.to_bytes(), self._book.package.label))
        for name, sheet in copy.sheets.items():
            given = values.layers[name].values
            live = {at for area in asked if area.sheet == name for at in area.positions()}
            for at in list(sheet.formulas.keys() | sheet.values.keys() | given.keys()):
                value = None if given.get(at) is UNKNOWN else outward(given.get(at))
                sheet.store(at, None) if at in live else sheet.set_constant(at, value)
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, f"copy{copy.package.suffix}")
            path.write_bytes(copy.to_bytes())
            try:
                answered = Book.open(recalculated_copy(path))
            except InputError:
                return dict.fromkeys(asked)
        # LibreOffice may respell a sheet's name, but keeps their order.
        sheets = dict(zip(copy.sheets, answered.sheets.values(), strict=False))
        return {
            area: [["" if cell is None else cell for cell in row] for row in sheets[area.sheet].read(area)]
            for area in asked
        }


def _is_within(node: Any) -> bool:
    if isinstance(node, nodes.Call):
        name = function_name(node.name)
        return name in catalog.EXCEL_FUNCTIONS and not name.startswith(_FROM_OUTSIDE)
    return not getattr(getattr(node, "prefix", None), "book", None)
