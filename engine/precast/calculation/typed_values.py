"""Values as people type them: blanks, spreadsheet errors, and numbers with commas and units."""

import math
import re
from dataclasses import dataclass
from decimal import Decimal
from numbers import Real
from typing import Any, Self

from precast.calculation.errors import shown
from precast.calculation.units import conversion, is_unit

_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\ufeff"))
_SEPARATORS = dict.fromkeys(map(ord, " _-"))
_NUMBER = re.compile(
    r"([+-]?) ?([0-9.,][0-9.,' ]*?)(e[+-]?[0-9]{1,3})?(?![0-9.,' ]*[0-9.,]) ?(.*)", re.I | re.S
)
_RATIO = re.compile(r"1 ?[:/] ?([1-9][0-9]{0,6})")
_TWO_WAYS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([.,' ])[0-9]{3}(\1[0-9]{3})*")
_LONGEST_NUMBER = 60


class Unreadable(ValueError):
    """What is wrong with a value, before it is known which argument holds it."""


@dataclass(frozen=True)
class ErrorValue:
    """A spreadsheet error such as #DIV/0!."""

    code: str = "#VALUE!"

    def __str__(self) -> str:
        return self.code


class SettledText(str):
    """Text whose source fixes the decimal sign.

    With `throughout`, as in a CSV file, the other sign can only group thousands.
    """

    decimal: str
    throughout: bool

    def __new__(cls, text: str, decimal: str = ".", throughout: bool = False) -> Self:
        settled = super().__new__(cls, text)
        settled.decimal, settled.throughout = decimal, throughout
        return settled


def tidy(text: str) -> str:
    """The text with single plain spaces, none at the ends."""
    return " ".join(text.translate(_INVISIBLE).split())


def folded(value: object) -> str:
    """The form in which names and choices are compared: no case, spaces or separators."""
    return tidy(str(value)).translate(_SEPARATORS).casefold()


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value[:1].isalnum() and not tidy(value))


def plain(value: Any) -> Any:
    """An array, Series or numpy scalar as plain Python."""
    return value.tolist() if hasattr(value, "tolist") else value


def read_number(value: object, unit: str, given_in: str | None = None) -> float:
    """A finite number in `unit`. A bare number is in `given_in`, if a table's header names one."""
    typed_unit = given_in or ""
    if isinstance(value, str):
        number, own_unit = _split_text(value)
        typed_unit = own_unit or typed_unit
    elif isinstance(value, Real | Decimal) and not isinstance(value, bool):
        try:
            number = float(value)
        except OverflowError:
            number = math.inf
    else:
        raise Unreadable(f"got {shown(value)}, which is not a number")
    if typed_unit:
        factor = conversion(typed_unit, unit)
        if factor is None:
            fault = "the wrong kind of unit" if is_unit(typed_unit) else "no known unit"
            raise Unreadable(f"got {shown(value)}, but {shown(typed_unit)} is {fault}")
        # 7.2 m must be 7200 mm to the last bit, or it could fall on the wrong side of a limit.
        number = float(f"{number * factor:.15g}") if factor != 1 else number
    if not math.isfinite(number):
        raise Unreadable(f"got {shown(value)}, which is not a finite number")
    return number


def _split_text(text: str) -> tuple[float, str]:
    clean = tidy(text).replace("−", "-").replace("–", "-").replace("’", "'")
    if ratio := _RATIO.fullmatch(clean):
        return 1 / int(ratio[1]), "-"
    match = _NUMBER.fullmatch(clean) if len(clean) <= _LONGEST_NUMBER else None
    digits = _plain_digits(match[2].strip(), text) if match else None
    if not match or digits is None:
        raise Unreadable(f"got {shown(text)}, which is not a number")
    if match[4] and not match[4][0].isalpha() and match[4][0] not in "%‰°º":
        raise Unreadable(f"got {shown(text)}, which is not a number")
    return float(match[1] + digits + (match[3] or "")), match[4]


def _plain_digits(digits: str, source: str) -> str | None:
    """The digits with a decimal point and no grouping, or None if they are no number."""
    marks = [sign for sign in digits if sign in ".,"]
    decimal = marks[-1] if marks and marks.count(marks[-1]) == 1 else ""
    if isinstance(source, SettledText) and source.throughout:
        decimal = source.decimal
    elif _TWO_WAYS.fullmatch(digits) and getattr(source, "decimal", "") != decimal:
        whole, fraction = digits.split(decimal)
        raise Unreadable(
            f"got {shown(source)}, which reads two ways: "
            f"write {whole}{fraction} or {whole}{decimal}{fraction}0"
        )
    whole, _, fraction = digits.partition(decimal) if decimal else (digits, "", "")
    if _GROUPED.fullmatch(whole):
        whole = re.sub(r"\D", "", whole)
    return f"{whole}.{fraction}" if (whole + fraction).isdigit() else None
