"""What the evaluator makes of the values as they were stored, before any change."""

import re
from contextlib import suppress
from functools import cached_property
from typing import Any

from precast.calculation.typed_values import ErrorValue
from precast_addin.headless.addresses import Area
from precast_addin.headless.agreement import differs_in_wording_only, first_difference
from precast_addin.headless.book import Book
from precast_addin.headless.cell_values import CellValues
from precast_addin.headless.evaluator import Evaluation
from precast_addin.headless.formula_tree import Unsupported
from precast_addin.headless.readings import LackingFunctions, WithDecimalCommas, other_readings
from precast_addin.headless.results import Fresh
from precast_addin.headless.sheet import Formula
from precast_addin.headless.what_if import evaluate

NO_FUNCTION = ErrorValue("#NAME?")
# Its author writes decimal points.
_FORMAT_WITH_POINT = re.compile(r'"[#0]+\.[0#]+%?"')
_TRAPS_ERRORS = re.compile(r"\b(IFERROR|ISERROR|ISERR|ISNUMBER)\(", re.IGNORECASE)


class Proof:
    def __init__(self, book: Book) -> None:
        self._book = book
        self._digits: dict[Area, float] = {}

    @cached_property
    def values(self) -> CellValues:
        values = CellValues.of(self._book, before_edits=True)
        for cell, number in self._digits.items():
            values.layers[cell.sheet].values[cell.position] = number
        return values

    def restore_digits(self, now: CellValues, cell: Area, number: Any) -> None:
        """LibreOffice saves 15 digits but calculates with all, and INT or a comparison can tell."""
        stored = now.layers[cell.sheet].values.get(cell.position)
        if type(number) is float and number != stored and float(f"{number:.15g}") == stored:
            self._digits[cell] = number
            for values in (now, vars(self).get("values", now)):
                values.layers[cell.sheet].values[cell.position] = number

    def before(self, formula: Formula, reading: type[Evaluation] = Evaluation) -> Fresh | None:
        with suppress(Unsupported):
            return evaluate(self.values, formula, reading=reading)
        return None

    def bears_out(self, formula: Formula, fresh: Fresh | None) -> bool:
        stored = self._book.read(formula.area)
        return fresh is not None and (
            first_difference(stored, fresh) is None or differs_in_wording_only(stored, fresh)
        )

    def readings(self, formula: Formula, now: Fresh) -> list[type[Evaluation]]:
        """Those in which the formula gives its stored value."""
        usual = self.before(formula)
        others = dict.fromkeys(other_readings(now.traits) + (other_readings(usual.traits) if usual else []))
        proved = [reading for reading in others if self.bears_out(formula, self.before(formula, reading))]
        if not self.bears_out(formula, usual):
            return proved
        has_points = _FORMAT_WITH_POINT.search(formula.text)
        return [Evaluation, *(each for each in proved if not (has_points and each is WithDecimalCommas))]

    def lacked_a_function(self, formula: Formula) -> bool:
        """Whether the stored value is what a program shows that lacks a function, with or without IFERROR."""
        if self._book.sheets[formula.area.sheet].values.get(formula.area.position) == NO_FUNCTION:
            return True
        if not _TRAPS_ERRORS.search(formula.text):
            return False
        lacking = self.bears_out(formula, self.before(formula, LackingFunctions))
        return lacking and not self.bears_out(formula, self.before(formula))
