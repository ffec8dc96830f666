"""Whether a formula gives what its cells show."""

from typing import Any

from precast.calculation.errors import shown
from precast.calculation.typed_values import ErrorValue
from precast.calculation.working import passes
from precast_addin.headless.addresses import Area, a1
from precast_addin.headless.results import Fresh

_FORMULA_SHARE, _FORMULA_FLOOR = 1e-6, 1e-12
# An analysis ends on other digits on another machine: 5e-6 apart for a panel core, Windows against Linux.
_ANALYSIS_SHARE, _ANALYSIS_FLOOR, _OF_ITS_COLUMN = 1e-4, 1e-9, 1e-6
_VERSION_COLUMN = 3

Difference = tuple[int, int]


def first_difference(stored: list[list[Any]], fresh: Fresh, slack: float = 0.0) -> Difference | None:
    """The offset of the first cell that differs by more than rounding."""
    rows = fresh.rows
    if stored == rows:
        return None
    if (len(stored), len(stored[0])) != (len(rows), len(rows[0])):
        return 0, 0
    share, floor = (_ANALYSIS_SHARE, _ANALYSIS_FLOOR) if fresh.calls else (_FORMULA_SHARE, _FORMULA_FLOOR)
    for column, (olds, news) in enumerate(
        zip(zip(*stored, strict=True), zip(*rows, strict=True), strict=True)
    ):
        largest = max((abs(new) for new in news if type(new) is float), default=0) if fresh.calls else 0
        least = floor + slack + fresh.traits.noise + _OF_ITS_COLUMN * largest
        for row, (old, new) in enumerate(zip(olds, news, strict=True)):
            if not _is_close(old, new, share, least):
                return row, column
            if fresh.calls and type(old) is type(new) is float and passes(old) != passes(new):
                return row, column
    return None


def _is_close(old: Any, new: Any, share: float, least: float) -> bool:
    # LibreOffice keeps TRUE as 1.
    if isinstance(old, float | bool) and isinstance(new, float | bool):
        return abs(old - new) <= share * max(abs(old), abs(new)) + least
    if isinstance(old, ErrorValue) and isinstance(new, ErrorValue):
        # Programs differ on which error a fault gives, but #NAME? tells of a function that one lacked.
        return (old.code == "#NAME?") == (new.code == "#NAME?")
    if isinstance(new, str) and isinstance(old, str | None):
        return (old or "") == new
    return False


def differs_in_wording_only(stored: list[list[Any]], fresh: Fresh) -> bool:
    """Working, remarks, curves and Precast's version: no verdict rests on these."""
    if len(fresh.calls) != 1 or isinstance(stored[0][0], ErrorValue) or fresh.calls[0][1].errors:
        return False
    selection = fresh.calls[0][1].selection
    if selection.names == ("summary",) and len(stored[0]) == len(fresh.rows[0]) == _VERSION_COLUMN + 1:
        without = Fresh([row[:_VERSION_COLUMN] for row in fresh.rows], fresh.calls)
        return first_difference([row[:_VERSION_COLUMN] for row in stored], without) is None
    return selection.table in ("steps", "remarks") or selection.for_chart or selection.names == ("message",)


def is_as_displayed(old: Any, new: Any) -> bool:
    """Whether `old` is `new`, rounded to the decimals that it has."""
    if not (type(old) is type(new) is float):
        return False
    decimals = len(f"{old:.12f}".rstrip("0").partition(".")[2])
    return abs(old - new) <= 0.5001 * 10.0**-decimals


def contrast(area: Area, stored: list[list[Any]], fresh: Fresh, difference: Difference) -> str:
    """The difference in words, without a verdict that could be taken for the workbook's."""
    row, column = difference
    old, new = stored[row][column], fresh.rows[row][column]
    if (len(fresh.rows), len(fresh.rows[0])) != (area.height, area.width):
        return f"fills {area.a1}, but its formula gives {len(fresh.rows)} by {len(fresh.rows[0])} cells"
    if {old, new} & {"PASS", "FAIL"}:
        return "shows another verdict than its formula gives"
    where = f" in {a1(area.row + row, area.column + column)}" if row or column else ""
    return f"shows {shown('' if old is None else old)}{where}, but its formula gives {shown(new)}"


def is_alike(one: Fresh, other: Fresh) -> bool:
    """But for the decimal sign in a text."""
    rows = (
        [[c.replace(",", ".") if type(c) is str else c for c in row] for row in f.rows] for f in (one, other)
    )
    return first_difference(next(rows), Fresh(next(rows))) is None
