"""Rows of national values: those in annexes.csv, and the reading of a user's."""

import csv
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from precast.calculation import Choice, InputError
from precast.calculation.arguments import Argument
from precast.calculation.errors import shown, suggestion
from precast.calculation.typed_values import SettledText, folded, is_blank
from precast.model.national_parameters import PARAMETERS

RECOMMENDED_NAME = "EN"
Key = tuple[str, str]
"""A parameter and its case: a consequence class, a use, a terrain. With no case, it holds for all."""

_NAMES = Choice("", "", list(PARAMETERS))
_OTHER_CASE_NAMES = {"residential": "dwelling", "coastal": "kust", "rural": "onbebouwd", "urban": "bebouwd"}


@dataclass(frozen=True)
class Entry:
    parameter: str
    case: str
    value: float | str
    source: str = ""

    @property
    def key(self) -> Key:
        return self.parameter, self.case


def label_of(parameter: str, case: str) -> str:
    return f"{parameter} ({case})" if case else parameter


def _value(parameter: str, value: Any, warnings: list[str]) -> Any:
    kind = PARAMETERS[parameter].kind
    return Argument(parameter, kind, None, kind.unit_for(parameter)).read(value, warnings)


@cache
def built_in() -> Mapping[str, Mapping[Key, Entry]]:
    """By annex."""
    annexes: dict[str, dict[Key, Entry]] = {}
    with Path(__file__).with_name("annexes.csv").open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            value = _value(row["parameter"], SettledText(row["value"]), [])
            entry = Entry(row["parameter"], row["case"], value, row["source"])
            annexes.setdefault(row["annex"], {})[entry.key] = entry
    return annexes


@cache
def every_case(parameter: str) -> tuple[str, ...]:
    """The cases that any annex has for a parameter."""
    keys = (key for annex in built_in().values() for key in annex)
    return tuple(dict.fromkeys(case for name, case in keys if name == parameter and case))


def read_entry(parameter: Any, case: Any, value: Any, source: str, warnings: list[str]) -> Entry:
    """A user's value. Its errors name the parameter."""
    name = _NAMES.match(parameter)
    if not isinstance(name, str):
        hint = suggestion(str(parameter), PARAMETERS)
        raise InputError(shown(parameter), f"is no national parameter; PC_NATIONAL_ANNEX lists them.{hint}")
    known = read_case(name, case)
    if is_blank(value):
        raise InputError(name, "has no value.")
    return Entry(name, known, _value(name, value, warnings), source)


def read_case(parameter: str, case: Any) -> str:
    if is_blank(case):
        return ""
    cases = every_case(parameter)
    typed = folded(shown(case).strip('"')).replace("=", "").replace(",", ".")
    typed = _OTHER_CASE_NAMES.get(typed, typed)
    if known := next((each for each in cases if folded(each) == typed), ""):
        return known
    expected = f"expected one of {', '.join(cases)}, or none" if cases else "it has one value for all"
    raise InputError(parameter, f"has no case {shown(case)}; {expected}.")
