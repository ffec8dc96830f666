"""Against the closed forms of Timoshenko's beam theory. It is solved exactly, so only rounding is allowed."""

import numpy as np
import pytest

from precast.solvers.beams import (
    Beam,
    BeamNotHeld,
    flexibilities,
    rectangle_stiffness,
    stations,
    support_stiffness,
)
from tests.engine.settlement.examples import beam_matrix

EI, GA = 3e5, 8e4
ROUNDING = 1e-10


def test_a_rectangle_has_five_sixths_of_its_area_in_shear():
    expected = 3e7 * 0.3 * 0.8**3 / 12, 3e7 / 2.4 * 0.3 * 0.8 / 1.2
    assert rectangle_stiffness(30_000, 0.3, 0.8) == pytest.approx(expected, rel=ROUNDING)


def test_one_length_gives_the_cantilever():
    sway, bending = flexibilities(5, EI, GA)
    # A unit load at the tip has a mean moment of L/2, and the mean turn is half that of the tip.
    assert sway + 5 * (2.5 * bending) / 2 == pytest.approx(5**3 / (3 * EI) + 5 / GA, rel=ROUNDING)


@pytest.mark.parametrize("ga", [GA, np.inf])
def test_a_point_load_off_the_middle_of_a_span_on_unequal_springs(ga):
    x = stations([0, 2, 7])
    found = Beam(x, EI, ga, [0, 7], point_loads=[(2, 70)]).solve(np.array([1e-4, 3e-5]))
    springs = (50 * 1e-4 * 5 + 20 * 3e-5 * 2) / 7
    expected = 70 * 2**2 * 5**2 / (3 * EI * 7) + 100 / ga + springs
    assert found.reactions == pytest.approx([50, 20], rel=ROUNDING)
    assert found.deflection[x == 2] == pytest.approx(expected, rel=ROUNDING)


def test_a_line_load_needs_no_stations_between_its_ends():
    found = Beam(np.array([0, 2.0, 7]), EI, GA, [0, 7], line_loads=[(0, 7, 12)]).solve(np.zeros(2))
    expected = 12 * 2 * (7**3 - 2 * 7 * 2**2 + 2**3) / (24 * EI) + 12 * 2 * 5 / (2 * GA)
    assert found.deflection[1] == pytest.approx(expected, rel=ROUNDING)
    assert found.extreme_moments[1] == pytest.approx(12 * 7**2 / 8, rel=ROUNDING)


def test_an_overhang_of_another_section_by_virtual_work():
    beam = Beam(np.array([0, 6.0, 8]), np.array([EI, EI / 4]), np.array([GA, GA / 2]), [0, 6], [(8, 10)])
    expected = 10 * (2**2 * 6 / (3 * EI) + 2**2 / (6 * GA) + 2**3 / (3 * EI / 4) + 2 / (GA / 2))
    assert beam.solve(np.zeros(2)).deflection[-1] == pytest.approx(expected, rel=ROUNDING)


def test_supports_at_one_position_share_by_their_stiffness():
    beam = Beam(np.array([0, 2.0, 7]), EI, GA, [0, 7, 0], [(2, 70)])
    assert beam.reactions(np.array([1e-5, 1e-5, 4e-5])) == pytest.approx([40, 20, 10], rel=ROUNDING)
    with pytest.raises(BeamNotHeld):
        beam.reactions(np.zeros(3))


def test_the_middle_of_three_supports_feels_a_simple_span():
    stiffness = 1 / (2**2 * 5**2 / (3 * EI * 7) + 2 * 5 / (7 * GA))
    levers = np.array([-5 / 7, 1, -2 / 7])
    found = support_stiffness(np.array([1.0, 3, 8]), EI, GA)
    assert found == pytest.approx(stiffness * np.outer(levers, levers), rel=ROUNDING)


def test_two_supports_feel_nothing():
    assert not support_stiffness(np.array([0.0, 4]), EI, GA).any()


@pytest.mark.parametrize("ga", [GA, np.inf])
def test_many_spans_match_the_textbook_element_and_the_beam_on_springs(ga):
    random = np.random.default_rng(3)
    x, springs, loads = np.cumsum(random.uniform(1, 6, 12)), *random.uniform(1e3, 9e3, (2, 12))
    found, expected = support_stiffness(x, EI, ga), beam_matrix([{"x_m": at} for at in x], EI, ga)
    assert found == pytest.approx(expected, abs=ROUNDING * expected.max())
    reactions = Beam(x, EI, ga, list(x), zip(x, loads, strict=True)).reactions(1 / springs)
    assert springs * np.linalg.solve(found + np.diag(springs), loads) == pytest.approx(
        reactions, rel=ROUNDING
    )


def test_2500_supports_feel_the_endless_beam():
    # Clapeyron's equation on equal spans: the moments die out by √3 − 2 a span.
    middle = support_stiffness(3.0 * np.arange(2500), EI, np.inf)[1200, 1200]
    assert middle == pytest.approx((36 * 3**0.5 - 48) * EI / 3**3, rel=ROUNDING)
