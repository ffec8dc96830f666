"""Random sheets, calculated by Precast alone and by LibreOffice alone."""

import os
import shutil

import pytest

from precast.calculation.typed_values import ErrorValue
from precast_addin.headless import second_opinion
from precast_addin.headless.addresses import Area
from precast_addin.headless.book import Book
from precast_addin.headless.recalculation import recalculate
from precast_addin.libreoffice.programs import recalculated_copy
from tests.addin.headless.random_sheets import random_sheet, write

pytestmark = pytest.mark.host
SEEDS = range(int(os.environ.get("PRECAST_RANDOM_SHEETS", "4")))


def differences(ours, theirs, formulas):
    """Both work in doubles, and LibreOffice saves 15 digits; 1e-8 leaves room for cancellation."""
    found = {}
    for cell, text in formulas.items():
        one, other = (book.sheets["Calc"].values.get(Area.parse(cell).position) for book in (ours, theirs))
        both_errors = isinstance(one, ErrorValue) and isinstance(other, ErrorValue)
        if not both_errors and one != (
            pytest.approx(other, rel=1e-8, abs=1e-8) if type(other) is float else other
        ):
            found[cell] = text, one, other
    return found


@pytest.mark.parametrize("seed", SEEDS)
def test_no_silent_difference(seed, tmp_path, monkeypatch):
    if not shutil.which("soffice"):
        pytest.skip("needs LibreOffice Calc")
    monkeypatch.setattr(second_opinion, "find_program", lambda name: None)
    inputs, changes, formulas = random_sheet(seed)
    plain = write(tmp_path / "plain.xlsx", inputs | formulas)
    saved = recalculated_copy(plain)
    changed = Book.open(recalculated_copy(write(tmp_path / "changed.xlsx", inputs | changes | formulas)))

    book = Book.open(plain)
    assert recalculate(book).problems == []
    assert differences(book, Book.open(saved), formulas) == {}

    book = Book.open(saved)
    assert len(differences(book, changed, formulas)) > len(formulas) / 2
    for cell, value in changes.items():
        book.set_value(f"Calc!{cell}", value)
    assert recalculate(book).problems == []
    assert differences(book, changed, formulas) == {}
