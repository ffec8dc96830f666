"""Outcomes by their arguments, so that many cells reading one analysis cost one analysis."""

import hashlib
from collections import OrderedDict
from collections.abc import Mapping
from typing import Any

from precast.calculation import AnalysisError, PrecastError, Result, Table
from precast.calculation.declaration import AnyCalculation

Outcome = Result | PrecastError


class Crash(AnalysisError):
    """A calculation broke off, through no fault of its input."""


MOST_CELLS = 3_000_000
"""The bound, in table cells: about 100 MB."""
_CELLS_PER_STEP = 20

_outcomes: OrderedDict[bytes, tuple[Outcome, int]] = OrderedDict()
_cells_held = 0


def outcome_of(calculation: AnyCalculation, given: Mapping[str, Any]) -> Outcome:
    global _cells_held
    key = hashlib.blake2b(ascii((calculation.name, given)).encode(), digest_size=20).digest()
    if key in _outcomes:
        _outcomes.move_to_end(key)
        return _outcomes[key][0]
    outcome = _calculate(calculation, given)
    _outcomes[key] = outcome, _size(outcome)
    _cells_held += _outcomes[key][1]
    while _cells_held > MOST_CELLS and len(_outcomes) > 1:
        _cells_held -= _outcomes.popitem(last=False)[1][1]
    return outcome


def clear_cache() -> None:
    global _cells_held
    _outcomes.clear()
    _cells_held = 0


def _calculate(calculation: AnyCalculation, given: Mapping[str, Any]) -> Outcome:
    try:
        return calculation.run(given)
    except PrecastError as error:
        # A copy, since the traceback would keep the analysis' arrays alive.
        return type(error)(*error.args)
    except MemoryError:
        return Crash(
            f"{calculation.name} ran out of memory. Close other programs, or make the model smaller."
        )
    except Exception as error:
        # A fault of ours must still reach the cell as an error, with something to report.
        return Crash(f"{calculation.name} failed unexpectedly: {type(error).__name__}: {error}")


def _size(outcome: Outcome) -> int:
    if isinstance(outcome, PrecastError):
        return _CELLS_PER_STEP
    tables = [value for value in outcome.outputs().values() if isinstance(value, Table)]
    parts = sum(_size(value) for value in outcome.outputs().values() if isinstance(value, Result))
    return _CELLS_PER_STEP * (len(outcome.steps) + 3) + sum(len(t) * len(t.columns) for t in tables) + parts
