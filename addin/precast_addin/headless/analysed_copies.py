"""The hidden copies of inputs that a long analysis reads."""

from typing import Any

from precast.calculation import InputError
from precast.calculation.typed_values import ErrorValue
from precast_addin.headless.addresses import Area
from precast_addin.headless.book import Book
from precast_templates.conventions import ANALYSED_PREFIX, LINK_PREFIX, LINK_SHARE


def analysed_copies(book: Book) -> list[tuple[Area, Area, float]]:
    """Each range that holds an input as it was last analysed, that input, and the share they may differ."""
    copies = []
    for scope, name in book.names:
        if name.startswith(ANALYSED_PREFIX) and (copy := book.named_area(name, scope)):
            own = name.removeprefix(ANALYSED_PREFIX)
            source = book.named_area(own, scope)
            if source and (copy.height, copy.width) != (source.height, source.width):
                raise InputError(
                    name, "no longer has the size of its input. Insert and delete whole rows only."
                )
            copies += [(copy, source, LINK_SHARE if own.startswith(LINK_PREFIX) else 0.0)] if source else []
    return copies


def as_copied(value: Any, for_a_host: bool) -> Any:
    """A host gets the 15 digits that it will save, so that the analysis is found in the cache afterwards."""
    return float(f"{value:.15g}") if for_a_host and type(value) is float else None if value == "" else value


def is_copy_of(copy: Any, value: Any, share: float) -> bool:
    """As the sheet compares them: numbers to 15 digits. A host gets an error as its text."""
    if type(copy) is float and type(value) is float:
        return f"{copy:.15g}" == f"{value:.15g}" or abs(copy - value) <= share * abs(value)
    return copy == value or (isinstance(value, ErrorValue) and copy == value.code)
