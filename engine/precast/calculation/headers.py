"""Finding an input table's header row, and which column is which."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from precast.calculation.arguments import Argument, Number
from precast.calculation.errors import InputError, shown, suggestion
from precast.calculation.typed_values import ErrorValue, folded, is_blank, tidy
from precast.calculation.units import SUFFIX_UNITS, conversion, is_unit, split_name

_BRACKETED_UNIT = re.compile(r"(.*?) ?[\[(]([^\[\]]*)[\])]")
_REMARKS = {"name", "label", "id", "no", "nr", "#", "note", "notes", "remark", "remarks", "comment"}
_REMARKS |= {"comments", "description"}
_MOST_TITLE_ROWS = 30


@dataclass(frozen=True)
class Located:
    """Where a column stands, and the unit its header gives, if any."""

    position: int
    unit: str | None


@dataclass(frozen=True)
class Header:
    columns: dict[str, Located]
    first_data_row: int


def find_header(
    table: str,
    grid: Sequence[Sequence[Any]],
    columns: Sequence[Argument],
    aliases: Mapping[str, str],
    warnings: list[str],
) -> Header:
    """Match the header to `columns`, passing over title rows and taking up a row of units."""
    by_name = {column.name: column for column in columns}
    spellings = _spellings(tuple(columns), tuple(aliases.items()))
    matched = [[_match(cell, spellings) for cell in row] for row in grid[:_MOST_TITLE_ROWS]]
    scores = [len({match[0].name for match in row if match}) for row in matched]
    if not any(scores):
        if error := next((cell for cell in grid[0] if isinstance(cell, ErrorValue)), None):
            raise InputError(table, f"got the error {error} in place of a header row.")
        raise InputError(table, f"has no header row; expected the columns {', '.join(by_name)}.")
    at = scores.index(max(scores))

    found: dict[str, Located] = {}
    strangers = []
    for position, (cell, match) in enumerate(zip(grid[at], matched[at], strict=True)):
        if match is None:
            if not is_blank(cell) and folded(cell) not in _REMARKS:
                strangers.append(cell)
        elif match[0].name in found:
            raise InputError(table, f"has two columns for {match[0].name}.")
        else:
            found[match[0].name] = Located(position, match[1])
    _check_complete(table, columns, found, strangers, warnings)

    units = _row_of_units(grid[at + 1], found, by_name) if at + 1 < len(grid) else None
    for name, unit in (units or {}).items():
        stated = found[name].unit
        if stated and conversion(unit, stated) != 1:
            raise InputError(table, f"is in {stated} by its header but in {unit} below it.", f"column {name}")
        found[name] = Located(found[name].position, unit)
    for name, located in found.items():
        if located.unit and conversion(located.unit, by_name[name].unit) is None:
            wanted = by_name[name].unit or "no unit"
            raise InputError(table, f"is in {shown(located.unit)}; expected {wanted}.", f"column {name}")
    return Header(found, at + 1 + (units is not None))


@lru_cache(maxsize=256)
def _spellings(
    columns: tuple[Argument, ...], aliases: tuple[tuple[str, str], ...]
) -> dict[str, list[Argument]]:
    by_name = {column.name: column for column in columns}
    spellings: dict[str, list[Argument]] = {}
    for column in columns:
        spellings.setdefault(folded(column.stem), []).append(column)
    spellings |= {folded(alias): [by_name[name]] for alias, name in aliases}
    spellings |= {folded(column.name): [column] for column in columns}
    return spellings


def _match(cell: Any, spellings: Mapping[str, list[Argument]]) -> tuple[Argument, str | None] | None:
    if not isinstance(cell, str) or len(cell) > 80:
        return None
    text = tidy(cell)
    if len(named := spellings.get(folded(text), [])) == 1:
        column = named[0]
        by_name = folded(text) == folded(column.name) != folded(column.stem)
        names_its_unit = column.unit and (by_name or split_name(text.casefold())[1] == column.unit)
        return column, column.unit if names_its_unit else None
    if bracketed := _BRACKETED_UNIT.fullmatch(text):
        label, unit = bracketed[1], bracketed[2].strip()
    else:
        label, unit = split_name(re.sub(r"[ /]", "_", text.casefold()))
    candidates = spellings.get(folded(label))
    if not candidates:
        return None
    # g_kpa and g_kn share a stem, and only the unit tells them apart.
    column = next((each for each in candidates if conversion(unit, each.unit)), candidates[0])
    return column, (unit if isinstance(column.kind, Number) and unit != "-" else None)


def _check_complete(
    table: str,
    columns: Sequence[Argument],
    found: Mapping[str, Located],
    strangers: list[Any],
    warnings: list[str],
) -> None:
    absent = [column for column in columns if column.name not in found]
    for cell in strangers:
        # A misspelt optional column would otherwise fall back on its default unnoticed.
        if hint := suggestion(str(cell), [column.name for column in absent]):
            raise InputError(table, f"has an unknown column {shown(cell)}.{hint}")
    if missing := [column.name for column in absent if column.required]:
        raise InputError(table, f"has no column {', '.join(missing)}.")
    if strangers:
        warnings.append(f"{table}: not used are the columns {', '.join(map(shown, strangers[:8]))}.")


def _row_of_units(
    row: Sequence[Any], found: Mapping[str, Located], columns: Mapping[str, Argument]
) -> dict[str, str] | None:
    """The units in this row, if it holds nothing else under the columns of numbers."""
    units, marked = {}, False
    for name, located in found.items():
        cell = row[located.position] if located.position < len(row) else None
        if not isinstance(columns[name].kind, Number) or is_blank(cell):
            continue
        text = tidy(cell).strip("[]() ") if isinstance(cell, str) else "0"
        text = SUFFIX_UNITS.get(text.casefold(), text)
        if not is_unit(text) or re.fullmatch(r"[-\d. ]*\d[-\d. ]*|-?\d(?!/).*", text):
            return None
        marked = True
        if text not in ("", "-"):
            units[name] = text
    # Dashes beside a name are a row of data that lacks its numbers.
    named = any(not is_blank(cell) and tidy(str(cell)).strip("[]()") != "-" for cell in row)
    return units if units or (marked and not named) else None
