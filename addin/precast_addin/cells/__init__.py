"""Worksheet functions, the same for every host.

A host passes None for a blank or skipped argument, `ErrorValue` for an error, and a list of rows for
a range. It gets back a number, text, a truth value, an `ErrorValue`, or a list of rows of those.
"""

from precast.calculation.typed_values import ErrorValue
from precast_addin.cells.by_name import BY_NAME, function_names
from precast_addin.cells.cache import clear_cache
from precast_addin.cells.calls import Call, call_function, evaluate_call, evaluate_function

__all__ = [
    "BY_NAME",
    "Call",
    "ErrorValue",
    "call_function",
    "clear_cache",
    "evaluate_call",
    "evaluate_function",
    "function_names",
]
