"""PC_CALC. The reference is the function's own formula, with the same arguments in their order."""

import random
from dataclasses import dataclass
from typing import Annotated

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from precast import joints
from precast.calculation import InputError, Number, Out, Result, Working, calculation, catalogue
from precast_addin.cells import ErrorValue, call_function, evaluate_call, evaluate_function
from precast_addin.study import read_variation, run_study
from tests.addin.cells.example_arguments import accepted, as_formula

BAD = ErrorValue("#VALUE!")
JOINT = ["C35/45", "rough", 1.25, 0.004]
BLOCK = [["rho", 0.004, None], ["surface", "rough", None], [None] * 3, ["sigma_n_mpa", 1.25, None]]
BLOCK += [["concrete", "C35/45", None]]


def by_name(*arguments):
    return evaluate_function("PC_CALC", arguments)


def direct(*arguments, name="v_rdi"):
    return evaluate_call(catalogue.find(name), arguments)


def is_same(call, reference):
    """The very same outcomes, so they came from the cache."""
    pairs = zip(call.outcomes, reference.outcomes, strict=True)
    return not call.errors and all(ours is theirs for ours, theirs in pairs) and call == reference


def refusal(*arguments):
    assert by_name(*arguments).value == BAD
    return by_name(*arguments, "message").value


def with_row(at, *row):
    return [*BLOCK[:at], [*row, None, None][:3], *BLOCK[at + 1 :]]


@dataclass(frozen=True)
class Strip(Result):
    area_mm2: Annotated[float, Out("A", "Area")]


@calculation("Strip")
def strip(
    width_mm: Annotated[float, Number("b", "Size", 1, 1e4)],
    depth_mm: Annotated[float, Number("h", "Size", 1, 1e4)],
    *,
    share: Annotated[float, Number("k", "Share that counts", 0, 1)] = 1.0,
) -> Strip:
    """Two arguments with one description, and one that is by name only."""
    return Strip(share * width_mm * depth_mm, working=Working())


@pytest.fixture
def with_strip(monkeypatch):
    monkeypatch.setattr(catalogue, "find", lambda name: strip)


@pytest.mark.parametrize("name", catalogue.names())
def test_every_function_by_names_and_by_descriptions(name):
    function, draw = catalogue.find(name), random.Random(name)
    given = accepted(function)
    worksheet_function, values = as_formula(function, given)
    reference = evaluate_function(worksheet_function, [*values, "all"])
    meanings = [argument.kind.meaning for argument in function.arguments.values()]
    for described in (False, True):
        rows, pairs = [[None] * 3] * 2, []
        for argument, value in ((function.arguments[each], given[each]) for each in given):
            meaning = argument.kind.meaning
            label = meaning if described and meanings.count(meaning) == 1 else argument.name
            label = draw.choice([str.upper, str.lower, str])(label)
            if isinstance(value, list):
                pairs += [label, value]
            else:
                rows.append([label, value, argument.unit if described else None])
        draw.shuffle(rows)
        assert is_same(by_name(name, rows, *pairs, "all"), reference)


@pytest.mark.parametrize(
    "arguments",
    [
        [" Pc_V_Rdi", BLOCK],
        ["v_rdi", BLOCK[:2], [row[:2] for row in BLOCK[2:]]],
        [
            "v_rdi",
            None,
            "rho",
            0.004,
            "Concrete class",
            "C35/45",
            "surface",
            "rough",
            "sigma_n [kPa]",
            1250.0,
        ],
        ["v_rdi", "rho", [[0.004]], BLOCK[1:], ""],
        ["v_rdi", [["Label", "Value", "Unit"], *BLOCK]],
        ["v_rdi", [[*row, None, " "] for row in BLOCK]],
        ["v_rdi", with_row(2, "mu"), "c", None],
        ["v_rdi", with_row(2, "Angle of the bars to the joint", None, "°")],
        ["v_rdi", with_row(1, " Surface of the  joint: ", "rough", "–")],
        ["v_rdi", with_row(0, "rho", 0.4, "%")],
        ["v_rdi", with_row(0, "rho (‰)", 4.0)],
        ["v_rdi", with_row(3, "sigma_n", 1250.0, "[kN/m2]")],
        ["v_rdi", with_row(3, "sigma_n_mpa", "1250,0", "kPa")],
        ["v_rdi", with_row(3, "Sigma n (MPa):", 1.25, "N/mm²")],
    ],
)
def test_ways_to_lay_out_one_call(arguments):
    assert is_same(by_name(*arguments), direct(*JOINT))


@pytest.mark.parametrize(
    ("row", "typed"),
    [
        (("sigma_n", "1250 kPa"), "1250 kPa"),
        (("sigma_n_mpa", "1250 kPa", "MPa"), "1250 kPa"),
        (("sigma_n", 1.234, "MPa"), "1,2340 MPa"),
        (("sigma_n", 1.234, "kPa"), "1,2340 kPa"),
    ],
)
def test_a_unit_converts_as_in_text(row, typed):
    value = by_name("v_rdi", with_row(3, *row)).value
    assert value == direct("C35/45", "rough", typed, 0.004).value != BAD


@pytest.mark.parametrize(
    ("row", "words"),
    [
        (("rhoo", 0.1), '"rhoo", row 3 of the block: is not an argument of PC_V_RDI. The nearest is rho,'),
        (("mi",), "The nearest is mu,"),
        (("Partial factor concrete", 1.4), "The nearest is gamma_c,"),
        (("fyk_kpa", 5e5), "The nearest is fyk_mpa,"),
        (("f_yd [MPa]", 435.0), "is not an argument"),
        (("RHO",), "rho, row 3 of the block: is given twice: row 1 of the block has it too."),
        (("Surface of the joint", "smooth"), "surface, row 3 of the block: is given twice"),
        ((None, 0.6), "0.6, row 3 of the block: has no label."),
        ((None, None, "kN"), "has no label."),
        ((0.6, "mu"), "row 3 of the block: got 0.6; expected an argument's name"),
        ((ErrorValue("#REF!"), 0.6), "got the error #REF!"),
        (("mu", ErrorValue("#DIV/0!"), "-"), "mu: got the error #DIV/0!"),
        (("mu", None, 0.6), "got 0.6 in the place of its unit"),
        (("mu", None, "1"), "expected none"),
        (("fyk", 400.0), "needs a unit. Give one, or write fyk_mpa."),
        (("fyk", "400"), "needs a unit"),
        (("fyk_mpa", 400.0, "kN"), '"kN" is the wrong kind of unit; expected N/mm².'),
        (("fyk_mpa", 400.0, "B500"), "no known unit"),
        (("fyk [MPa]", 400.0, "kPa"), "is in MPa by its label"),
        (("fyk", "400.000", "kPa"), "reads two ways"),
        (("fyk", True, "kPa"), "not a number"),
        (("edition", 2004.0, "years"), "edition, row 3 of the block: takes no unit"),
        (("mu", 0.6, "%"), "formatted as a percentage shows it as 60%"),
    ],
)
def test_a_row_that_cannot_be_read(row, words):
    assert words in refusal("v_rdi", with_row(2, *row))


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["vrdi", BLOCK], '"vrdi": is not a Precast calculation. The nearest is v_rdi'),
        ([None, BLOCK], "function: is blank"),
        ([BLOCK], "function: got a range"),
        ([ErrorValue("#N/A"), BLOCK], "got the error #N/A"),
        (["v_rdi", BLOCK, "mu"], '"mu": has no value after it.'),
        (["v_rdi", BLOCK, "mu", "c", 0.3], '"mu": has no value after it.'),
        (["v_rdi", BLOCK, "mu", "checks"], 'mu: got "checks"'),
        (["v_rdi", BLOCK, None, 0.6, "c", 0.3], "got 0.6"),
        (["v_rdi", BLOCK, "rho", None], "rho, argument 3 of PC_CALC: is given twice: row 1 of the block"),
        (["v_rdi", BLOCK, BLOCK[:1]], "row 1 of block 2: is given twice: row 1 of block 1"),
        (["v_rdi", BLOCK, "muu", None], "The nearest is mu,"),
        (["v_rdi", [[*row, "see note"] for row in BLOCK]], '"see note", row 1 of the block: is in column 4'),
        (["v_rdi", [["concrete", "surface", "sigma_n_mpa", "rho"], JOINT]], "has its labels in a row"),
        (["v_rdi", [["concrete"], ["C35/45"]]], "has one column"),
        (["v_rdi", [["mu", "Value", None], *BLOCK]], 'mu: got "Value"'),
        (["v_rdi", BLOCK[1:]], "rho: is blank"),
    ],
)
def test_a_formula_that_cannot_be_read(arguments, words):
    assert words in refusal(*arguments)


def test_a_percentage_that_may_be_formatted_as_one():
    given = ["extra_n_pct", 0.15, "%"]
    assert "shows it as 15%" in refusal("settlement_reserve", [given])


@pytest.mark.parametrize("result", ["v_max_mpa", "steps; rows=30", "summary; comparison; label=Joint 3"])
def test_the_result_and_its_options(result):
    assert is_same(by_name("v_rdi", BLOCK, "mu", None, result), direct(*JOINT, result))


def test_a_name_of_both_an_argument_and_a_result_is_told_by_counting():
    function = catalogue.find("member_shear")
    pairs = accepted(function).items()
    block = [[name, value] for name, value in pairs if name != "cot_theta"]
    default = by_name("member_shear", block)
    assert by_name("member_shear", block, "cot_theta").value == default.outcomes[0].cot_theta
    assert is_same(by_name("member_shear", block, "cot_theta", None), default)
    assert by_name("member_shear", block, "cot_theta", 1.3, "cot_theta").value == 1.3


def test_a_range_in_a_pair_gives_cases():
    call = by_name("v_rdi", BLOCK[:3], BLOCK[4:], "sigma_n [kPa]", [[500.0], [1250.0], [-100.0]])
    assert is_same(call, direct("C35/45", "rough", [[0.5], [1.25], [-0.1]], 0.004))


def test_a_description_of_two_arguments_is_refused(with_strip):
    assert "could be width_mm or depth_mm" in refusal("strip", "size", 30.0, "depth_mm", 7.0)


def test_an_argument_that_is_by_name_only(with_strip):
    call = by_name("strip", "width_mm", 30.0, "depth [cm]", 0.7, "Share that counts", 0.5)
    assert call.value == 105
    study = run_study(strip, call.first_case, [read_variation(strip, "share = 0.1; 1")])
    assert study.values == [[21], [210]]
    for more in ([0.5], ["share", 0.5], [0.5, "message"]):
        assert str(direct(30.0, 7.0, *more).errors[0]).endswith("To give share, use PC_CALC.")


def test_a_grade_or_bars_need_no_unit_and_are_not_converted():
    assert is_same(by_name("v_rdi", with_row(2, "fyk", "B400B")), direct(*JOINT, "B400B"))
    column = [["n_kn", 900.0, None], ["m_knm", 70.0, None], ["width_mm", 300.0, None]]
    column += [["height_mm", 450.0, None], ["concrete", 35.0, None], ["as_bottom", "3Ø20", "cm²"]]
    call = by_name("column_check", column, "as_top [cm²]", 4.0)
    assert is_same(call, direct(900.0, 70.0, 300.0, 450.0, 35.0, "3Ø20", 400.0, name="column_check"))
    with pytest.raises(InputError, match="from a number to a number"):
        read_variation(call.calculation, "as_top_mm2 = 2Ø12 to 4Ø20")


def test_an_annex_as_a_table_is_one_case_and_a_column_of_names_is_several():
    table = [["parameter", "value"], ["gamma_s", 1.05]]
    expected = joints.v_rdi(*JOINT, gamma_s=1.05).v_rdi_mpa
    assert by_name("v_rdi", BLOCK, "annex", table).value == expected
    assert by_name("v_rdi", BLOCK, "overrides", table).value == expected
    assert by_name("v_rdi", with_row(2, "overrides", "gamma_s=1.05")).value == expected
    assert [case["annex"] for case in by_name("v_rdi", BLOCK, "annex", [["EN"], ["NL"]]).cases] == [
        "EN",
        "NL",
    ]


CELLS = st.sampled_from(
    [None, "", 0.0, 0.4, 1e308, True, BAD, "rho", "mu", "fyk", "%", "kPa", "[]", "(", ":", "all", "message"]
)
RANGES = st.integers(1, 4).flatmap(
    lambda width: st.lists(st.lists(CELLS, min_size=width, max_size=width), min_size=1, max_size=3)
)


@settings(max_examples=400)
@given(st.sampled_from(["v_rdi", "v_rdi", "x", None]), st.lists(CELLS | RANGES, max_size=5))
def test_anything_gives_a_value_and_a_message(name, more):
    assert call_function("PC_CALC", [name, BLOCK, *more]) not in (None, ErrorValue("#NAME?"))
    text = call_function("PC_CALC", [name, BLOCK, *more, "message"])
    assert "unexpectedly" not in str(text) and isinstance(text, str | list)
