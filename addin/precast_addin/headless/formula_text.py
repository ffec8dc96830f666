"""What can be told from a formula's text alone."""

import re
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import NamedTuple

from precast_addin.cells import function_names
from precast_addin.headless.addresses import LAST_COLUMN, LAST_ROW, Area, column_letters, column_number

_TOKEN = re.compile(
    r"""(?P<text>"(?:[^"]|"")*")
      | (?P<operand>(?:'(?:[^']|'')*'|\[(?:'.|\[(?:'.|[^\]'])*\]|[^\[\]'])*\]|[\w$.!:\\?\#])+)
          (?P<call>\()?
      | (?P<union>~)  # as LibreOffice saves it""",
    re.VERBOSE,
)
# Excel saves an add-in's function with the add-in's path or link number in front.
_PREFIXED = re.compile(r"(?:(.*)!)?(?:_xludf\.|_xlfn\.)?((?:\w+\.)*)(PC_\w+)", re.IGNORECASE | re.DOTALL)
_LINKED_FUNCTION = re.compile(r".*!([\w.]+)", re.DOTALL)
# XlsxWriter leaves a plain column's name without brackets of its own.
_BARE_COLUMN = re.compile(r"(\[\[#This Row\],) *([^\[\]]+)\]", re.IGNORECASE)
_ANY_MARK = re.compile(r"[!~\[]")
_QUOTED = r"""  "(?:[^"]|"")*" | '(?:[^']|'')*'  """
_BRACKETS = r"\[(?:'.|\[(?:'.|[^\]'])*\]|[^\[\]'])*\]"
# A table's column may be named 1 too, but no sheet's name and ! follow that.
_LINK = re.compile(
    rf"""(?P<quote>')\[(?P<quoted>\d+)\](?P<sheet>(?:[^']|'')*')
       | (?<![\w.\]])\[(?P<plain>\d+)\](?=[^\s!'"\[\](){{}},;+\-*/^&=<>%]*!)
       | {_QUOTED} | {_BRACKETS}""",
    re.VERBOSE,
)
_COLUMN, _ROW = r"\$?[A-Z]{1,3}", r"\$?[0-9]{1,7}"
_ADDRESS = re.compile(
    rf"""{_QUOTED} | {_BRACKETS}
       | (?<![\w.\\?$])(?P<address>{_COLUMN}{_ROW}|{_COLUMN}:{_COLUMN}|{_ROW}:{_ROW})(?![\w.\\?$(\[!])""",
    re.VERBOSE | re.IGNORECASE,
)
_COORDINATE = re.compile(r"(\$?)(?:([A-Za-z]+)|([0-9]+))")
FOREIGN_MARK = "_xll."
"""Before a function that is neither Excel's nor Precast's. Excel writes it for one from an XLL."""


class PrefixedCall(NamedTuple):
    """A function whose name starts as Precast's do, such as `[1]!Module.PC_X`."""

    text: str
    file: str
    module: str
    name: str


def _prefixed(token: re.Match[str]) -> PrefixedCall | None:
    match = _PREFIXED.fullmatch(token["operand"]) if token["call"] else None
    return PrefixedCall(match[0], match[1] or "", match[2], match[3].upper()) if match else None


@lru_cache(maxsize=8192)
def prefixed_calls(formula: str) -> tuple[PrefixedCall, ...]:
    tokens = _TOKEN.finditer(formula) if "PC_" in formula.upper() else ()
    return tuple(call for token in tokens if (call := _prefixed(token)))


def names_passed(formula: str) -> set[str]:
    """The `PC_` names with no brackets after them, as in `MAP(a,b,PC_UNITY)`."""
    tokens = _TOKEN.finditer(formula) if "PC_" in formula.upper() else ()
    found = (_PREFIXED.fullmatch(token["operand"] or "") for token in tokens if not token["call"])
    return {match[3].upper() for match in found if match and match[2].casefold() != "_xlpm."}


def with_calls(formula: str, spelling: Callable[[PrefixedCall], str]) -> str:
    """The formula with each `PC_` function spelt anew."""
    if all(spelling(call) == call.text for call in prefixed_calls(formula)):
        return formula
    return _TOKEN.sub(lambda token: f"{spelling(call)}(" if (call := _prefixed(token)) else token[0], formula)


def bare_names(formula: str) -> str:
    """Without the links before the functions that Precast has, wherever those links lead."""

    def bare(call: PrefixedCall) -> str:
        is_linked = call.text.upper() != call.name and not call.module
        return call.name if is_linked and call.name in function_names() else call.text

    return with_calls(formula, bare)


def link_numbers(formula: str) -> set[int]:
    return {int(number) for link in _LINK.finditer(formula) if (number := link["quoted"] or link["plain"])}


def with_link_numbers(formula: str, numbers: Mapping[int, int]) -> str:
    def renumbered(link: re.Match[str]) -> str:
        new = numbers.get(int(link["quoted"] or link["plain"] or 0))
        return link[0] if new is None else f"{link['quote'] or ''}[{new}]{link['sheet'] or ''}"

    return _LINK.sub(renumbered, formula)


def copied(formula: str, down: int, right: int) -> str:
    """A shared formula as another of its cells has it. References wrap around at the sheet's edge."""

    def coordinate(found: re.Match[str]) -> str:
        fixed, letters, digits = found.groups()
        if fixed:
            return found[0]
        if letters:
            return column_letters((column_number(letters) - 1 + right) % LAST_COLUMN + 1)
        return str((int(digits) - 1 + down) % LAST_ROW + 1)

    def moved(token: re.Match[str]) -> str:
        # A name such as ZZZ1 lies beyond the sheet.
        is_address = token["address"] and (":" in token[0] or Area.parse(token[0]))
        return _COORDINATE.sub(coordinate, token[0]) if is_address else token[0]

    return _ADDRESS.sub(moved, formula)


def standard_form(formula: str) -> str:
    """The formula without the marks of the program that wrote it."""

    def plain(token: re.Match[str]) -> str:
        if token["call"] and (linked := _LINKED_FUNCTION.fullmatch(token["operand"])):
            return f"{FOREIGN_MARK}{linked[1]}("
        if token["union"]:
            return ","
        return _BARE_COLUMN.sub(r"\1[\2]]", token[0]) if token["operand"] else token[0]

    return _TOKEN.sub(plain, bare_names(formula)) if _ANY_MARK.search(formula) else formula


def cells_referred_to(formula: str, sheet: str) -> list[Area]:
    areas = (
        Area.parse(token["operand"] or "", sheet) for token in _TOKEN.finditer(formula) if not token["call"]
    )
    return [area for area in areas if area]
