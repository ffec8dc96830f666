import dataclasses
import math

import pytest

from precast import AnalysisError, joints
from precast.calculation import Result, Working
from precast.calculation.formula import symbol_text
from precast.calculation.working import unity_text


@pytest.mark.parametrize(
    ("expression", "formula", "numbers"),
    [
        ("a - (b - c)", "a − (b − c)", "2 − (−3 − 4)"),
        ("a / (b * c)", "a/(b·c)", "2/((−3) × 4)"),
        ("-a**2 + b**2", "−a² + b²", "−2² + (−3)²"),
        ("(a**2)**c", "(a²)^c", "(2²)^4"),
        ("sqrt(c) * abs(b) * sind(a)", "√(c)·|b|·sin(a)", "√(4) × |−3| × sin(2°)"),
    ],
)
def test_a_formula_prints_with_the_brackets_it_needs(expression, formula, numbers):
    work = Working(a=2, b=-3, c=4)
    work.step("x", expression, "", "")
    assert work.steps[0].formula == formula
    assert work.steps[0].numbers == numbers


def test_symbols():
    symbols = ["sigma_prime_0", "f_ctk_005", "lambda_", "EI_inf", "DeltaT", "pitch"]
    assert list(map(symbol_text, symbols)) == ["σ′_0", "f_ctk,005", "λ", "EI_∞", "ΔT", "pitch"]


def test_a_small_difference_is_printed_with_the_digits_that_a_calculator_needs():
    work = Working(a=1.00004321, b=1.0)
    work.step("x", "a - b", "", "")
    assert work.steps[0].numbers == "1.0000432 − 1"


@pytest.mark.parametrize("expression", ["a / 0", "sqrt(-a)", "(-a)**0.5", "exp(1000 * a)"])
def test_a_step_with_no_value_is_an_error(expression):
    with pytest.raises(AnalysisError, match="Slope"):
        Working(a=2).step("x", expression, "", "Slope")


def test_no_resistance_fails_and_no_nan_passes():
    work = Working()
    work.check("none", 1e-9, -5, "", "")
    work.check("idle", 0, 0, "", "")
    assert [(check.resistance, check.verdict) for check in work.checks] == [(0, "FAIL"), (0, "PASS")]
    with pytest.raises(AnalysisError):
        work.check("lost", math.nan, 1, "", "")


def test_a_result_is_frozen_and_is_its_last_step():
    result = joints.v_rdi("C30/37", "rough", 1.0, 0.005)
    assert float(result) == result.v_rdi_mpa == result.steps[-1].value
    with pytest.raises(dataclasses.FrozenInstanceError):
        result.v_rdi_mpa = 9


@pytest.mark.parametrize(
    ("unity", "text"), [(0.88931, "0.8893"), (1 + 1e-15, "1"), (1.00001, "1.001"), (1e9, ">999")]
)
def test_a_printed_unity_never_hides_a_failure(unity, text):
    assert unity_text(unity) == text


def test_items_gather_under_their_heading_also_from_included_workings():
    inner = Working()
    inner.assume("Dry joint.")
    inner.assume_of("As recommended", "k1", "γc")
    outer = Working()
    outer.assume_of("As recommended", "γc")
    outer.assume_of("Left out")
    outer.assume("No fatigue.")
    outer.assume_of("As recommended", "αcc")
    outer.include(Result(working=inner))
    assert outer.assumptions == ("As recommended: γc, αcc, k1.", "No fatigue.", "Dry joint.")
