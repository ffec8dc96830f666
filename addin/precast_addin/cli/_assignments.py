"""NAME=VALUE on the command line, where a point is a decimal point."""

import json
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from precast.calculation import Columns, InputError, Kind, Matrix, Numbers
from precast.calculation.declaration import AnyCalculation
from precast.calculation.typed_values import SettledText
from precast.model.annex_arguments import AnyAnnex, NationalValues
from precast_addin.table_files import read_table, read_text

_SHEET = re.compile(r"(.*\.xls[xm])!(.+)", re.IGNORECASE)


def split_assignments(assignments: Sequence[str]) -> dict[str, str]:
    values: dict[str, str] = {}
    for assignment in assignments:
        name, sign, value = assignment.partition("=")
        if not sign or not name.strip():
            raise InputError(assignment, "is not of the form NAME=VALUE.")
        if name.strip() in values:
            raise InputError(name, "is given twice.")
        values[name.strip()] = value
    return values


def read_arguments(
    calculation: AnyCalculation, assignments: Sequence[str], inputs: Path | None
) -> dict[str, Any]:
    """A function's arguments. Where it takes a table, text names a file: `layers=soil.csv`, `a.xlsx!Soil`."""
    given = _read_inputs(inputs) if inputs else {}
    typed = {name.lower(): SettledText(text) for name, text in split_assignments(assignments).items()}
    for name, value in (given | typed).items():
        kind = calculation.arguments[name].kind if name in calculation.arguments else None
        if isinstance(value, str) and value and _names_a_file(kind, value):
            file, sheet = match.groups() if (match := _SHEET.fullmatch(value)) else (value, None)
            folder = inputs.parent if inputs and name not in typed else Path()
            try:
                value = read_table(folder / file, sheet)
            except InputError as error:
                raise InputError(name, str(error)) from None
        elif name in typed and isinstance(kind, Numbers):
            value = [SettledText(part) for part in value.split(";")]
        given[name] = value
    return given


def _names_a_file(kind: Kind | None, text: str) -> bool:
    """An annex and its overrides may be text too: `annex=NL`, `overrides=gamma_c=1.4`."""
    has_suffix = re.search(r"\.[a-z]{3,4}(!.*)?$", text, re.IGNORECASE) is not None
    if isinstance(kind, AnyAnnex):
        return has_suffix
    if isinstance(kind, NationalValues):
        return has_suffix or "=" not in text
    return isinstance(kind, Columns | Matrix)


def _read_inputs(path: Path) -> dict[str, Any]:
    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(dict(pairs)) < len(pairs):
            names = [name for name, _ in pairs]
            raise InputError(max(names, key=names.count), f"is given twice in {path}.")
        return dict(pairs)

    try:
        inputs = json.loads(read_text(path), object_pairs_hook=without_repeats)
    except InputError:
        raise
    except (ValueError, RecursionError) as error:
        raise InputError(str(path), f"is not valid JSON: {error}.") from None
    if not isinstance(inputs, dict):
        raise InputError(str(path), "must hold one JSON object, of arguments by name.")
    return {name.strip().lower(): value for name, value in inputs.items()}
