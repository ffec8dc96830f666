"""Every form of a range is compared with the plain call that it stands for."""

import numpy as np
import pandas as pd
import pytest

from precast import AnalysisError, InputError, actions, checks, joints, sandwich
from precast.calculation import Matrix, Result, Results, Table, Working
from precast.calculation.arguments import REQUIRED, Argument
from precast.calculation.ranges import MOST_CASES, Cases, cases_of
from precast.model import Annex, Concrete, Factors

STRESSES = [0.5, 2.0, -0.25]
FLOORS = {"z_m": [3.0, 7.5], "weight_kn": [900.0, 400.0]}
FLOOR_ROWS = [list(FLOORS), *zip(*FLOORS.values(), strict=True)]
WIND = (5, 3.2, 30, 18, "II", "EN")


def resistance(sigma, rho=0.005, **more):
    return joints.v_rdi("C30/37", "rough", sigma, rho, **more)


@pytest.mark.parametrize(
    "given",
    [
        STRESSES,
        tuple(STRESSES),
        np.array(STRESSES),
        np.array([STRESSES]).T,
        pd.Series(STRESSES),
        pd.DataFrame({"any": STRESSES}),
        Table(s=STRESSES)["s"],
        ["500 kPa", 2, "-0,25"],
    ],
)
def test_a_range_for_a_single_value_gives_a_case_for_each_cell(given):
    results = resistance(given)
    singly = [resistance(sigma) for sigma in STRESSES]
    assert list(results) == singly
    assert results.v_rdi_mpa == results["v_rdi_mpa"] == tuple(each.v_rdi_mpa for each in singly)
    assert results[1].steps == singly[1].steps


def test_one_cell_is_still_a_range_and_a_numpy_number_is_not():
    assert isinstance(resistance([1]), Results)
    assert resistance(np.float32(1)) == resistance(np.array(1)) == resistance(1)


def test_ranges_pair_up_row_by_row():
    effects, resistances = np.meshgrid([1, 2, 3], [4, 8])
    assert checks.unity(effects, resistances).unity == (0.25, 0.5, 0.75, 0.125, 0.25, 0.375)
    assert checks.unity(range(1, 3), [4, 16]).cases == Table(effect=[1, 2], resistance=[4, 16])


def test_the_index_is_kept_and_the_verdict_is_the_worst():
    results = checks.unity(pd.Series([3, 5, 1], pd.Index(["W7", "W2", "W4"], name="wall")), 4)
    frame = results.to_dataframe()
    assert frame.index.name == "wall"
    assert frame.to_dict() == {
        "unity": {"W7": 0.75, "W2": 1.25, "W4": 0.25},
        "verdict": {"W7": "PASS", "W2": "FAIL", "W4": "PASS"},
    }
    assert (results.verdict, results.governing) == ("FAIL", results[1])
    assert checks.unity([1, 2], 4).verdict == "PASS"


def test_a_case_without_checks_stops_the_pass():
    cases, unchecked = Table(n=[1, 2]), Result(working=Working())
    assert Results([checks.unity(1, 2), unchecked], cases).verdict == "NO CHECKS"
    assert Results([unchecked, checks.unity(3, 2)], cases).verdict == "FAIL"


def test_tables_of_the_cases_stay_out_of_the_dataframe():
    results = actions.notional_loads(FLOORS, "EN", members=[1, 4])
    assert results.floors[1] == actions.notional_loads(FLOOR_ROWS, "EN", members=4).floors
    assert "floors" not in results.to_dataframe()
    with pytest.raises(AttributeError, match="Did you mean theta_i"):
        results.theta  # noqa: B018


def test_none_takes_the_default_but_nan_does_not():
    assert resistance(1, fyk_mpa=[None, 400])[0] == resistance(1)
    with pytest.raises(InputError, match="fyk_mpa, position 1: got nan"):
        resistance(1, fyk_mpa=pd.Series([400, None]))


@pytest.mark.parametrize(
    ("sigma", "rho", "message"),
    [
        ([1, 99], 0, "sigma_n_mpa, position 1: got 99"),
        (pd.Series([1, 2, 99], list("abc")), 0, r'sigma_n_mpa, position 2 \(index "c"\): got 99'),
        ([1, 2, 3], [0, 0], "rho: got 2 values; expected 3, as in sigma_n_mpa"),
        (np.ones((2, 3)), np.zeros((3, 2)), "rho: got 3 by 2 values; expected 2 by 3"),
        (pd.Series([1, 2], [0, 1]), pd.Series([0, 0.01], [1, 0]), "rho: has another index than sigma_n_mpa"),
        ([], 0, "sigma_n_mpa: got 0 values"),
        (range(MOST_CASES + 1), 0, "sigma_n_mpa: got 100001 values"),
        ([[1, 2], [3]], 0, "sigma_n_mpa: got rows of unequal length"),
        (pd.DataFrame(FLOORS), 0, "sigma_n_mpa: got a table of 2 columns"),
        (pd.DataFrame(FLOORS).to_records(), 0, "sigma_n_mpa: got a table of 3 columns"),
        (np.ones((2, 2, 2)), 0, "sigma_n_mpa, position 0: got a range"),
        ({1, 2}, 0, "sigma_n_mpa: got {1, 2}, which is not a number"),
    ],
)
def test_a_fault_names_its_argument_and_position(sigma, rho, message):
    with pytest.raises(InputError, match=message):
        resistance(sigma, rho)


def test_a_misspelt_argument_and_a_failed_analysis_among_cases():
    with pytest.raises(InputError, match=r"^fyk: is not an argument"):
        resistance([1, 2], fyk=[400, 500])
    placed = Cases().placed(AnalysisError("It is a mechanism."), 3)
    assert (type(placed), str(placed)) == (AnalysisError, "At position 3: It is a mechanism.")


@pytest.mark.parametrize(
    "table",
    [
        FLOORS,
        {name: np.array(cells) for name, cells in FLOORS.items()},
        dict(pd.DataFrame(FLOORS).items()),
        pd.DataFrame(FLOORS),
        pd.DataFrame(FLOORS).set_index("z_m"),
        pd.DataFrame(FLOORS).to_records(index=False),
        np.array(FLOOR_ROWS, dtype=object),
        np.array(FLOOR_ROWS),
        Table(**FLOORS),
    ],
)
def test_a_table_in_any_form(table):
    assert actions.notional_loads(table, "EN") == actions.notional_loads(FLOOR_ROWS, "EN")


def test_nan_in_a_table_is_a_blank_and_a_single_value_fills_its_column():
    rows = [{"storey": 1, "height_m": 5, "depth_m": 20}, {"storey": 3, "width_m": 24, "depth_m": 20}]
    columns = {"storey": [1, 3], "height_m": np.array([5, np.nan]), "width_m": [np.nan, 24], "depth_m": 20}
    expected = actions.wind_floors(*WIND, vb0_m_s=26, unequal=rows)
    frame = pd.DataFrame(columns)
    for table in columns, frame, frame.to_records(index=False), dict(frame.convert_dtypes().items()):
        assert actions.wind_floors(*WIND, vb0_m_s=26, unequal=table) == expected


@pytest.mark.parametrize(
    ("table", "message"),
    [
        (FLOORS | {"weight_kn": [900]}, "floors, column weight_kn: has 1 rows; expected 2"),
        (FLOORS | {"weight_kn": [900, np.nan]}, "floors, row 2, column weight_kn: is blank"),
        ({"z_m": pd.Series([3, 6]), "weight_kn": pd.Series([9, 4], [1, 0])}, "another index than z_m"),
        (np.ones((2, 2)), "floors: has no header row"),
    ],
)
def test_a_faulty_table_is_refused(table, message):
    with pytest.raises(InputError, match=message):
        actions.notional_loads(table, "EN")


def test_a_list_of_numbers_in_any_form():
    def sized(diameters):
        return sandwich.sandwich_sizing(
            4000, 1000, 60, 100, 33000, 5, 2, 2.9, 30, 435, diameters_mm=diameters
        )

    for given in np.array([6, 8]), pd.Series([6, 8]), pd.DataFrame({"d": [6, 8]}), range(6, 10, 2):
        assert sized(given).candidates == sized([6, 8]).candidates
    with pytest.raises(InputError, match="diameters_mm: got nan"):
        sized(np.array([6, np.nan]))


@pytest.mark.parametrize("form", [np.array, pd.DataFrame, list])
def test_a_matrix_in_any_form(form):
    argument = Argument("k", Matrix("", "Stiffness", -9, 9), REQUIRED, "")
    given = cases_of({"k": argument}, {"k": form([[1, 2], [3, 4]])})
    assert argument.read(given.fixed["k"], []) == ((1, 2), (3, 4))


def test_objects_of_the_model_are_cases_and_a_table_for_an_annex_is_one_value():
    mixes = joints.v_rdi([Concrete("C30/37"), "C40/50"], "rough", 1, 0.005)
    assert list(mixes) == [joints.v_rdi(name, "rough", 1, 0.005) for name in ("C30/37", "C40/50")]
    annexes = resistance(1, annex=["EN", Annex("NL"), Factors("NL")])
    assert list(annexes) == [resistance(1, annex=name) for name in ("EN", "NL", "NL")]
    columns = {"parameter": ["gamma_c", "gamma_s"], "value": [1.3, 1.05]}
    frame = pd.DataFrame(columns)
    for table in columns, frame, frame.to_records(index=False), frame.to_dict("records"):
        assert resistance(1, annex=table) == resistance(1, gamma_c=1.3, gamma_s=1.05)
