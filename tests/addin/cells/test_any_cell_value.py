"""No function crashes or gives NaN, whatever its cells hold."""

import math
import random

import pytest

from precast.calculation import catalogue
from precast_addin.cells import ErrorValue, evaluate_function
from precast_addin.cells.selection import known_results
from precast_addin.report.notation import Notation
from tests.addin.cells.example_arguments import as_formula, plausible

ODD = [
    None,
    "",
    " ",
    True,
    False,
    0.0,
    -0.0,
    -1.0,
    1e-300,
    1e308,
    math.inf,
    math.nan,
    ErrorValue("#REF!"),
    "1,250",
    "7,2 m",
]
ODD += [
    "=1+1",
    "٣",
    "\x00",
    "x" * 5000,
    [[None], [None]],
    [[1.0, "a"], [None, ErrorValue()]],
    [["x_m", "x_m"], [1.0, 2.0]],
]
TRIES = 12


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", catalogue.names())
def test_any_values_give_a_result_or_a_named_error(name):
    calculation, draw = catalogue.find(name), random.Random(name)
    arguments = calculation.arguments.values()
    for attempt in range(2 * TRIES):
        values = [plausible(a.kind, draw) if a.required or draw.random() < 0.25 else None for a in arguments]
        if attempt % 2:
            spoilt = draw.randrange(len(values))
            cells = draw.choice(values[spoilt]) if isinstance(values[spoilt], list) else values
            cells[spoilt if cells is values else draw.randrange(len(cells))] = draw.choice(
                ODD[:-3] if cells is not values else ODD
            )
        function, given = as_formula(calculation, dict(zip(calculation.arguments, values, strict=True)))
        call = evaluate_function(function, [*given, draw.choice(known_results(calculation))])
        assert not [error for error in call.errors if "unexpectedly" in str(error)], values
        cells = [cell for row in call.value for cell in row] if isinstance(call.value, list) else [call.value]
        assert all(isinstance(cell, str | int | ErrorValue) or math.isfinite(cell) for cell in cells), values
        for result in call.outcomes if not call.errors else []:
            assert all(check.resistance >= 0 for check in result.checks)
            assert all(step.numbers and Notation().numbers(step) for step in result.steps if step.expression)
