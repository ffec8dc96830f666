"""What evaluating a formula came across, which tells how far programs agree on its value."""

import re
from dataclasses import dataclass
from typing import Any

from pyopenvba.formula._calc import nodes

from precast_addin.headless.formula_tree import Node

# fmt: off
_ELEMENTARY = {"IF", "IFERROR", "AND", "OR", "NOT", "TRUE", "FALSE", "ISERROR", "ISNUMBER", "N", "INDEX",
               "SUM", "MIN", "MAX", "ABS", "SQRT", "PI", "EXP", "LN", "LOG10", "SIN", "COS", "TAN", "RADIANS",
               "ROUND", "INT", "ANCHORARRAY", "SINGLE"}
# fmt: on
_RANDOM = {"RAND", "RANDBETWEEN", "RANDARRAY"}
_BY_COUNTRY = {"TEXT", "FIXED", "DOLLAR", "DATEVALUE", "TIMEVALUE"}
_LIKE_A_DATE = re.compile(r"\d[-/ ]\w")
_DECIMAL_COMMA = re.compile(r"\d,\d")
_LAST_DIGITS = 1e-13


@dataclass(slots=True)
class Traits:
    elementary: bool = True
    """Every spreadsheet program gives the same for it, so another stored value is an old one."""
    by_the_clock: bool = False
    random: bool = False
    intersected: bool = False
    """One value was taken from several, as a formula that spills would not."""
    intersected_for_a_range: bool = False
    """That happened within an argument that takes a range, where programs differ."""
    by_language: bool = False
    """Text became a number or a number text, which programs do with their own decimal sign."""
    by_country: bool = False
    """It has dates or formats as text, which may read in ways that the evaluator does not know."""
    borderline: bool = False
    """A choice hung on the last digits of a number."""
    noise: float = 0.0
    """What rounding leaves of the largest sum or difference."""

    def note_function(self, name: str, arguments: tuple[Node, ...]) -> None:
        self.elementary &= name in _ELEMENTARY
        self.by_the_clock |= name in ("NOW", "TODAY")
        self.random |= name in _RANDOM
        if name in _BY_COUNTRY:
            self.by_language = self.by_country = True
        if name != "IF" and name.endswith(("IF", "IFS")):
            criteria = (node.value for node in arguments if isinstance(node, nodes.Text))
            self.by_language |= any(map(_DECIMAL_COMMA.search, criteria))

    def note_number(self, value: Any) -> None:
        if type(value) is str:
            self.elementary = False
            self.by_language |= "," in value or "." in value
            self.by_country |= bool(_LIKE_A_DATE.search(value))

    def note_argument(self, number: float) -> None:
        self.borderline |= 0 < abs(number - round(number)) <= _LAST_DIGITS * abs(number)

    def note_text(self, value: Any) -> None:
        self.by_language |= type(value) is float and not value.is_integer()

    def note_operation(self, operator: str, left: Any, right: Any) -> None:
        kinds = type(left), type(right)
        if operator == "&":
            self.note_text(left)
            self.note_text(right)
            self.elementary &= not (self.by_language or bool in kinds)
        elif kinds == (str, str):
            # LibreOffice can be set to tell capitals from small letters.
            alike = left != right and left.casefold() == right.casefold()
            self.elementary &= operator in ("=", "<>") and not alike
        elif bool in kinds or (operator == "^" and left == 0):
            self.elementary = False
        elif kinds == (float, float) and operator in "+-":
            self.noise = max(self.noise, _LAST_DIGITS * abs(left))
        elif kinds == (float, float) and operator not in "*/^":
            self.borderline |= 0 < abs(left - right) <= _LAST_DIGITS * abs(left)
