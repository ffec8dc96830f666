"""Mending formulas that Calc would pass on wrongly."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

# Braces hold an array of constants, unless they enclose a whole array formula.
_PIECE = re.compile(r"""("(?:[^"]|"")*"|'(?:[^']|'')*'|\{(?!=)[^}]*\}|[\w.]*\(|[;)])""")
_CALL = re.compile(r"\b(pc_\w+)\(", re.IGNORECASE)
_LINKED = re.compile(
    r"""("(?:[^"]|"")*")|(?:'(?:[^']|'')*precast\.xlam'|\[\d+\])[!#]+(?:_xludf\.)?(?=(pc_\w+)\()""",
    re.IGNORECASE,
)
_FORMULA_CELLS = 16


@cache
def _own_names() -> frozenset[str]:
    return frozenset(json.loads(Path(__file__).with_name("functions.json").read_bytes()))


def _is_own(name: str) -> bool:
    """Another add-in or macro may start its names with PC_ too."""
    return name.upper() in _own_names()


def calls_precast(formula: str) -> bool:
    return any(map(_is_own, _CALL.findall(formula)))


def mended(formula: str) -> str:
    """With bare names, and with "" for each skipped argument, which Calc would hand over as 0."""
    bare = _LINKED.sub(lambda link: "" if link[2] and _is_own(link[2]) else link[0], formula)
    pieces = [piece for piece in _PIECE.split(bare) if piece]
    is_precast: list[bool] = []
    text = last = ""
    for piece in pieces:
        skipped = (piece == ";" and last[-1:] in ";(") or (piece == ")" and last == ";")
        if skipped and is_precast and is_precast[-1]:
            text += '""'
        if piece.endswith("("):
            is_precast.append(_is_own(piece[:-1]))
        elif piece == ")" and is_precast:
            is_precast.pop()
        text += piece
        last = piece if piece.strip() else last
    return text


def formula_cells(cells: Any) -> Iterator[tuple[Any, str]]:
    """The cells of a range whose formulas call Precast."""
    for block in cells.queryContentCells(_FORMULA_CELLS):
        for row, formulas in enumerate(block.getFormulaArray()):
            for column, formula in enumerate(formulas):
                if calls_precast(formula):
                    yield block.getCellByPosition(column, row), formula


def enter(cell: Any, formula: str) -> None:
    if not formula.startswith("{"):
        cell.setFormula(formula)
        return
    cursor = cell.Spreadsheet.createCursorByRange(cell)
    cursor.collapseToCurrentArray()
    cursor.setArrayFormula("")
    cursor.setArrayFormula(formula[1:-1])


def mend(cells: Any) -> None:
    for cell, formula in list(formula_cells(cells)):
        # The other cells of an array change with its first.
        if mended(formula) != formula and cell.getFormula() == formula:
            enter(cell, mended(formula))
