"""Arguments to call any function with."""

import functools
import math
import random

from precast.calculation import Choice, Columns, Flag, Integer, Matrix, Number
from precast_addin.cells import BY_NAME, evaluate_function
from precast_addin.workbooks import calculated_example
from precast_templates import task_names

# Counts are kept small, or a model would take the seconds that its size limit allows.
LARGEST_COUNT = 4


def plausible(kind, draw):
    if isinstance(kind, Columns):
        return [[column.name for column in kind.columns]] + [
            [
                plausible(column.kind, draw) if column.required or draw.random() < 0.3 else None
                for column in kind.columns
            ]
            for _ in range(min(kind.most, draw.randint(1, 3)))
        ]
    if isinstance(kind, Matrix):
        return [[draw.uniform(kind.low, kind.high) for _ in range(2)] for _ in range(2)]
    if isinstance(kind, Integer):
        return float(draw.randint(int(kind.low), int(min(kind.high, max(kind.low, 0) + LARGEST_COUNT))))
    if isinstance(kind, Number):
        low, high = kind.usual or (kind.low, kind.high)
        within = math.exp(draw.uniform(math.log(max(low, high / 1e4)), math.log(high))) if high > 0 else low
        return float(draw.choice([kind.low, kind.high, *[min(within, high)] * 8]))
    if isinstance(kind, Choice):
        return str(draw.choice(list(kind.options)))
    return draw.random() < 0.5 if isinstance(kind, Flag) else draw.choice("AB")


@functools.cache
def _in_templates():
    calls = [call for task in task_names() for _, call in calculated_example(task)[1].calls]
    return {call.calculation.name: call.cases[0] for call in calls}


def _starting_points(name):
    """What chance does not hit upon."""
    examples = _in_templates()
    stages = examples["PC_TOWER_ANALYSIS"] | examples["PC_TOWER_CHECKS"]
    return examples.get(name) or {
        "PC_BOLTED_PLATE": {"dia_mm": 20.0},
        "PC_FLOOR_BEAM": {"length_m": 30.0, "walls_m": [[0.0], [26.0]]},
        "PC_SOIL_SETTLEMENT": {
            "layers": examples["PC_SETTLEMENT_ITERATION"]["layers"],
            "loads": [["level_m", "pressure_kpa"], [-2.0, 40.0]],
            "points": [["x_m", "y_m", "level_m"], [1.0, 2.0, -3.0]],
            "water_level_m": -1.0,
        },
        "PC_TOWER_DESIGN": {name: value for name, value in stages.items() if name != "findings"},
        "PC_WEAKENED_PILES": examples["PC_FLOOR_DIAPHRAGM"],
    }.get(name, {})


def as_formula(calculation, given):
    """The worksheet function that takes these values by their names, and its arguments."""
    if all(value is None or name in calculation.positional for name, value in given.items()):
        return calculation.name, [given.get(name) for name in calculation.positional]
    return BY_NAME, [calculation.name, *(each for pair in given.items() for each in pair)]


def accepted(calculation):
    """Arguments, by name, that give a result: a template's, or else drawn until they do."""
    draw, start = random.Random(calculation.name), _starting_points(calculation.name)
    arguments = calculation.arguments if calculation.needs_names else calculation.positional
    for attempt in range(300):
        share = 0.25 * (attempt % 2)
        given = {
            name: start.get(
                name, plausible(each.kind, draw) if each.required or draw.random() < share else None
            )
            for name, each in arguments.items()
        }
        if not (errors := evaluate_function(*as_formula(calculation, given)).errors):
            return given
    raise AssertionError(f"Give {calculation.name} a starting point: {errors[0]}")
