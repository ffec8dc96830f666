"""The `result` argument: which part of a result a cell shows, and in what shape."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from precast.calculation import InputError, OutTable
from precast.calculation.declaration import AnyCalculation
from precast.calculation.errors import shown, suggestion
from precast.calculation.parts import Part, labelled
from precast.calculation.result import CHECKS, REMARKS, STEPS

WORKING_TABLES = {"checks": CHECKS, "steps": STEPS, "remarks": REMARKS}
_WHOLE_RESULT = ("all", "summary", "message")
_VERDICT_VALUES = ("verdict", "unity")
_MOST_ROWS = 100_000
_LABEL = re.compile(r";\s*label\s*=", re.IGNORECASE)
_LONGEST_LABEL = 80


@dataclass(frozen=True)
class Selection:
    """Either `names` of single values, or a `table` with some `columns`."""

    names: tuple[str, ...] = ()
    table: str = ""
    columns: tuple[str, ...] = ()
    row: int | None = None
    rows: int | None = None
    """Exactly this many rows, for a range of fixed size."""
    header: bool = True
    for_chart: bool = False
    otherwise: str | None = None
    """Shown in place of #N/A where an output does not apply."""
    comparison: bool = False
    """Shown for comparison only: its checks are no part of the verdict."""
    label: str = ""
    """Tells this case from others of its function, in reports and lists of checks."""
    parts: tuple[str, ...] = ()
    """The way to the part that all this is about, in a result that has parts."""

    def within(self, part: Part[..., Any]) -> "Selection":
        """With the part's label before its own."""
        return replace(self, label=labelled(part.label, self.label)) if part.label else self

    @property
    def detail(self) -> int:
        """How much of the result this shows: 2 for its working, 1 for outputs, 0 for its state alone."""
        return 2 if self.table in WORKING_TABLES else 0 if self.names in (("summary",), ("message",)) else 1


def known_results(calculation: AnyCalculation) -> list[str]:
    return list(dict.fromkeys([*calculation.outputs, *_VERDICT_VALUES, *WORKING_TABLES, *_WHOLE_RESULT]))


@lru_cache(maxsize=4096)
def read_selection(calculation: AnyCalculation, text: str) -> Selection:
    """Read `name`, `name,name`, `table`, `table.column,column` or `table.column.row`, then `; option`s.

    Any of these may follow the name of a part and a point.
    """
    text, *label = _LABEL.split(text, maxsplit=1)
    if label:
        words = " ".join(label[0].split())
        if len(words) > _LONGEST_LABEL:
            raise InputError("result", f"has a label of more than {_LONGEST_LABEL} characters.")
        return replace(read_selection(calculation, text), label=words)
    wanted, *options = "".join(text.split()).casefold().split(";")
    first, *path = (wanted or next(iter(calculation.outputs))).split(".")
    if isinstance(part := calculation.outputs.get(first), Part):
        return _of_part(first, part, ";".join([".".join(path), *options]))
    settings = dict(option.partition("=")[::2] for option in options if option)
    comparison = settings.pop("comparison", None) is not None
    declared = calculation.outputs.get(first) or WORKING_TABLES.get(first)
    if isinstance(declared, OutTable):
        return _of_table(first, declared, path, settings, comparison)
    names = tuple(first.split(","))
    known = known_results(calculation)
    for name in names:
        if name not in known:
            expected = f"expected one of {', '.join(known)}.{suggestion(name, known)}"
            raise InputError("result", f"got {shown(text)}; {expected}")
        is_table = isinstance(calculation.outputs.get(name), OutTable | Part) or name in WORKING_TABLES
        if len(names) > 1 and (is_table or name in _WHOLE_RESULT):
            raise InputError("result", f"got {shown(text)}; {name} cannot be listed with other results.")
    otherwise = settings.pop("else", None)
    if path or settings:
        raise InputError("result", f"got {shown(text)}; only a table has columns and options.")
    return Selection(names=names, otherwise=otherwise, comparison=comparison)


def _of_part(name: str, part: Part[..., Any], text: str) -> Selection:
    try:
        selection = read_selection(part.calculation, text)
    except InputError as error:
        raise InputError("result", error.problem, f"part {name}") from None
    return replace(selection, parts=(name, *selection.parts))


def _of_table(
    table: str, declared: OutTable, path: list[str], settings: dict[str, str], comparison: bool
) -> Selection:
    columns = tuple(path[0].split(",")) if path else tuple(declared.columns)
    for column in columns:
        if column not in declared.columns:
            raise InputError(
                "result", f"{table} has no column {shown(column)}; it has {', '.join(declared.columns)}."
            )
    row = _count(".".join(path[1:]), "the row, from 0,", 0) if path[1:] else None
    rows = _count(settings.pop("rows"), "rows", 1) if "rows" in settings else None
    header = settings.pop("header", "yes")
    for_chart = settings.pop("chart", None) is not None
    if settings or header not in ("yes", "no") or (for_chart and rows is None):
        raise InputError("result", "expected the options rows=N, header=no, chart (with rows) or comparison.")
    return Selection(
        (), table, columns, row, rows, header == "yes" and not for_chart, for_chart, None, comparison
    )


def _count(text: str, what: str, least: int) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 9 and least <= int(text) <= _MOST_ROWS):
        raise InputError(
            "result", f"got {shown(text)}; expected {what} as a number, {least} to {_MOST_ROWS}."
        )
    return int(text)
