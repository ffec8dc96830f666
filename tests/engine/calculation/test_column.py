"""Expected values are by hand, in numbers that floats hold exactly."""

import json

import numpy as np
import pandas as pd
import pytest

from precast.calculation import Column, Table

TABLE = Table(z_m=[1.0, 2.5, 8.0], n_kn=[4.0, None, -2.0], name=["A", "B", "A"])
Z, N, NAMES = TABLE["z_m"], TABLE["n_kn"], TABLE["name"]


@pytest.mark.parametrize(
    ("found", "expected"),
    [
        (Z * 2, (2, 5, 16)),
        (2 * Z, (2, 5, 16)),
        (Z * np.int64(2), (2, 5, 16)),
        (Z + 1, (2, 3.5, 9)),
        (1 + Z, (2, 3.5, 9)),
        (10 - Z, (9, 7.5, 2)),
        (20 / Z, (20, 8, 2.5)),
        (Z**2 / 2, (0.5, 3.125, 32)),
        (Z + N, (5, None, 6)),
        (Z * [3, 2, 1], (3, 5, 8)),
        (-N, (-4, None, 2)),
        (abs(N), (4, None, 2)),
        (Z[1:] - Z[:-1], (1.5, 5.5)),
        (Z[NAMES == "A"], (1, 8)),
        (N[(Z > 1) & (Z <= 8)], (None, -2)),
    ],
)
def test_arithmetic_goes_cell_by_cell_and_keeps_blanks(found, expected):
    assert isinstance(found, Column)
    assert found == expected


def test_a_comparison_is_an_array_that_refuses_to_be_one_truth():
    assert (N <= 1).tolist() == [False, False, True]
    assert (N != 4).tolist() == [False, True, True]
    assert (Z > N).tolist() == [False, False, True]
    assert (2 < Z).tolist() == [False, True, True]  # noqa: SIM300
    with pytest.raises(ValueError, match="ambiguous"):
        bool(Z <= 1)


def test_sums_and_extremes():
    assert (sum(Z), max(Z), np.sum(Z), np.max(Z)) == (11.5, 8, 11.5, 8)
    assert (N.sum(), N.min(), N.max()) == (2, -2, 4)


def test_numpy_and_pandas_take_it():
    np.testing.assert_array_equal(np.asarray(N), np.array([4, np.nan, -2]), strict=True)
    assert (Z * np.array([1, 2, 3])).tolist() == [1, 5, 24]
    assert (Z + pd.Series([1, 2, 3], list("abc"))).to_dict() == {"a": 2, "b": 4.5, "c": 11}
    assert pd.DataFrame({"z": Z}).z.tolist() == [1, 2.5, 8]


def test_what_has_no_meaning_is_refused():
    with pytest.raises(ValueError, match=r"3 and 2 cells.*\(\*a, \*b\)"):
        Z + Z[1:]
    with pytest.raises(TypeError, match="holds text"):
        NAMES * 2


def test_it_is_still_a_tuple():
    assert (Z == (1.0, 2.5, 8.0)) is True
    assert (Z != N) is True
    assert (NAMES.count("A"), Z.index(8), Z[-1], Z[::2], len(Z), N[1]) == (2, 2, 8, (1, 8), 3, None)
    assert json.dumps(N) == "[4.0, null, -2.0]"
    assert (bool(Z), bool(Z[:0])) == (True, False)
    assert {Z: "found"}[1.0, 2.5, 8.0] == "found"
    ground = (0.0,)
    assert (ground + Z, Z + ground) == ((0, 1, 2.5, 8), (1, 2.5, 8, 0))
    assert NAMES + NAMES[:1] == ("A", "B", "A", "A")
