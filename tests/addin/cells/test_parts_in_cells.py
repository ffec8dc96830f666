"""The numbers are those of tests/engine/calculation/test_parts.py."""

import pytest

from precast import __version__
from precast_addin.cells import ErrorValue, evaluate_call
from precast_addin.cells.showings import showings
from tests.engine.calculation.wholes import frame, hall


@pytest.mark.parametrize(
    ("result", "shown"),
    [
        ("", 510),
        ("front.left", 3),
        ("Front. Right.stress_mpa", 12),
        ("front.right.unity", 1.2),
        ("front.left.verdict", "PASS"),
        ("verdict", "FAIL"),
        ("front.left.message", "OK"),
        ("front.left.stress_mpa,verdict", [[3], ["PASS"]]),
        ("front.right.checks.check,verdict; header=no; rows=2", [["Crushing", "FAIL"], ["", ""]]),
        ("front.left.steps.value.0", 3),
        ("front.left.summary; label=Bay 2", [["PASS", 0.3, "Crushing, left, front, Bay 2", __version__]]),
        ("summary", [["FAIL", 1.2, "Crushing, right, front", __version__]]),
    ],
)
def test_a_part_is_reached_by_its_name(result, shown):
    assert evaluate_call(hall, [30.0, 480.0, result]).value == shown


def test_all_lists_the_outputs_of_the_parts_as_they_are_asked_for():
    rows = evaluate_call(hall, [30.0, 480.0, "all"]).value
    assert [row[:2] for row in rows[1:]] == [
        ["front.total_kn", 510],
        ["front.left.stress_mpa", 3],
        ["front.right.stress_mpa", 12],
    ]


def test_a_range_of_cases_gives_a_part_of_each():
    loads = [[30.0], [600.0], [70.0]]
    assert evaluate_call(hall, [loads, 480.0, "front.left"]).value == [[3], [ErrorValue("#VALUE!")], [7]]


@pytest.mark.parametrize(
    ("result", "told"),
    [("front.left.stres_mpa", "Did you mean stress_mpa?"), ("front.total_kn,left", "cannot be listed")],
)
def test_a_wrong_name_within_a_part_is_refused(result, told):
    (error,) = evaluate_call(hall, [30.0, 480.0, result]).errors
    assert str(error).startswith("result, part front")
    assert told in str(error)


def test_a_cell_that_shows_one_part_brings_every_check_once():
    call = evaluate_call(frame, [30.0, 480.0, "left.steps"])
    assert [
        (each.selection.label, each.selection.detail, [check.name for check in each.result.working.checks])
        for each in showings(call)
    ] == [("", 0, ["Footing"]), ("left", 2, ["Crushing"]), ("right", 0, ["Crushing"])]
