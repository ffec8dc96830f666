"""Results cannot be changed, and can be copied and sent to another process."""

import copy
import multiprocessing
import operator
import pickle
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from typing import Annotated

import pandas as pd
import pytest

from precast import AnalysisError, InputError, checks, joints
from precast.calculation import Number, Out, Result, Working, calculation, catalogue
from tests.release_record import recorded

JOINT = (900, 3000, 200, "C30/37", "rough", 0.5, 0.002)
CHANGES = {
    "no checks": lambda result: setattr(result.working, "checks", ()),
    "deleted checks": lambda result: delattr(result.working, "checks"),
    "a check": lambda result: result.working.check("More", 1, 2, "", ""),
    "a step": lambda result: result.working.step("x", "1", "", ""),
    "a record": lambda result: result.working.record("v_Rdi", 99, "", ""),
    "a value": lambda result: result.working.given(v_Rdi=99),
    "a note": lambda result: result.working.note("", ""),
    "a warning": lambda result: result.working.warn("More"),
    "an assumption": lambda result: result.working.assume_of("More", "a"),
    "an inclusion": lambda result: result.working.include(checks.unity(1, 2)),
    "a step's value": lambda result: operator.setitem(result.steps[-1].values, "rho", 1),
    "a step's values": lambda result: result.steps[0].values.update(rho=1),
    "a resistance": lambda result: setattr(result.checks[0], "resistance", 99),
    "a cell": lambda result: operator.setitem(result.curve["sigma_n_mpa"], 0, 99),
    "a table's rows": lambda result: setattr(result.curve, "rows", list),
    "an output": lambda result: setattr(result, "unity", 0),
}


def all_of(result):
    return result.outputs(), result.steps, result.checks, result.warnings, result.assumptions, result.verdict


def pickled(value):
    return pickle.loads(pickle.dumps(value))


@pytest.mark.parametrize("change", CHANGES)
@pytest.mark.parametrize("copied", [lambda result: result, pickled, copy.deepcopy])
def test_nothing_changes_a_result_or_its_copy(change, copied):
    result, fresh = copied(joints.joint_check(*JOINT)), joints.joint_check(*JOINT)
    with pytest.raises((AttributeError, TypeError)):
        CHANGES[change](result)
    assert all_of(result) == all_of(fresh)
    assert (result.verdict, result.working["v_Rdi"]) == ("FAIL", fresh.v_rdi_mpa)


class Tally(Working):
    def count(self):
        return len(self.checks)


@dataclass(frozen=True)
class Holder(Result):
    part: Annotated[Result, Out("", "A part")]


@calculation("Holds another result")
def holder(effect: Annotated[float, Number("E", "Effect", 0, 9)]) -> Holder:
    """It keeps a working of its own kind."""
    work = Tally()
    work.check("Effect", effect, 2, "", "")
    return Holder(Result(working=work), working=work)


@calculation("Passes a result on")
def relay(effect: Annotated[float, Number("E", "Effect", 0, 9, usual=(0, 1))]) -> Holder:
    """It returns a result that is finished already."""
    return holder(effect)


def test_a_result_within_a_result_is_frozen_and_shown():
    result = relay(3)
    with pytest.raises(AttributeError, match="cannot be changed"):
        result.part.working.checks = ()
    assert copy.deepcopy(result).working.count() == 1
    assert repr(result) == "Holder(part=<FAIL>, verdict='FAIL', warnings=1)"
    assert "A part (part)" in result._repr_html_()
    assert list(relay([1, 3]).to_dataframe()) == ["verdict"]


@pytest.mark.parametrize("copied", [pickled, copy.deepcopy])
def test_functions_collections_and_errors_are_copied(copied):
    assert all(copied(each) is each for each in catalogue.everything())
    results = checks.unity(pd.Series([1, 3], ["a", "b"]), 2)
    assert copied(results).to_dataframe().equals(results.to_dataframe())
    assert copied(joints.joint_check(*JOINT).curve)["sigma_n_mpa"].max() > 0
    error = copied(InputError("walls", "is blank.", "row 2"))
    assert (error.argument, str(error)) == ("walls", "walls, row 2: is blank.")
    assert str(copied(AnalysisError("No answer."))) == "No answer."


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        pytest.param(name, calls[0]["inputs"], id=name)
        for record in recorded("calls").values()
        for name, calls in record.items()
    ],
)
def test_every_functions_result_is_pickled_and_shown(name, inputs):
    result = catalogue.find(name)(**inputs)
    again = pickled(result)
    assert all_of(again) == all_of(result)
    assert result.verdict in again._repr_html_()
    assert len(repr(again)) < 400


def test_a_function_runs_in_another_process():
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        result = pool.submit(joints.joint_check, *JOINT).result()
        error = pool.submit(checks.unity, "much", 2).exception()
    assert all_of(result) == all_of(joints.joint_check(*JOINT))
    assert result.working.calculation is joints.joint_check
    assert error.argument == "effect"
