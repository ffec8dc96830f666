"""The spreading of stress and Koppejan's compression, through the two calculations that only call them."""

import math

import numpy as np
import pytest
from scipy.integrate import quad

from precast.settlement import soil_stress
from tests.engine.settlement.examples import CLAY, block, everywhere, layer, points, settled, values


@pytest.mark.parametrize("alpha", [1, 0.75, 0, 1.4])
@pytest.mark.parametrize(("stress", "index"), [("buisman", 4), ("boussinesq", 3)])
def test_stress_is_the_point_load_summed_over_the_block(stress, index, alpha):
    places = [(1.3, -2.2, -4), (9, 4, -3), (-20, 7, -12), (60, 30, -25)]
    got = values(
        soil_stress([block(1, -2, 7, 4, -2, 100, alpha=alpha)], points(*places), stress).stresses,
        "stress_kpa",
    )
    nodes, weights = np.polynomial.legendre.leggauss(80)
    x, y = np.meshgrid(3.5 * nodes, 2 * nodes)
    pressure = 100 * (alpha + 12 * (1 - alpha) / 11 * (7 * (y / 4) ** 2 + 4 * (x / 7) ** 2))
    for (px, py, level), value in zip(places, got, strict=True):
        z, far = -2 - level, px > 50
        kernel = (
            index
            * z**index
            / (2 * np.pi * ((x + 1 - px) ** 2 + (y - 2 - py) ** 2 + z * z) ** (index / 2 + 1))
        )
        # The closed form is exact; beyond eight sizes, terms in (size/distance)⁴ are dropped.
        assert value == pytest.approx(7 * weights @ (pressure * kernel) @ weights, rel=1e-3 if far else 1e-9)


def test_a_load_acts_from_its_own_level_down():
    places = points((0, 0, -1.9), (0, 0, -2), (2, 0, -2), (2, 2, -2), (3, 0, -2))
    got = values(soil_stress([block(0, 0, 4, 4, -2, 80), everywhere(5, -2)], places).stresses, "stress_kpa")
    assert got == pytest.approx([0, 85, 45, 25, 5], abs=1e-6)


def test_a_layer_from_the_surface_matches_the_integral_of_the_logarithm():
    weight, load = 17 - 9.81, 60
    total = weight * 10
    integral = (
        (total + load) * math.log(total + load) - total * math.log(total) - load * math.log(load)
    ) / weight
    # The logarithm is singular at the surface, which the slices follow to a few parts in 100,000.
    assert settled([CLAY], [everywhere(load)], times_days=999) == pytest.approx(
        1000 * (1 / 15 + 3 / 90) * integral, rel=1e-4
    )


@pytest.mark.parametrize("preload", [{"ocr": 1.6}, {"pop_kpa": 25}, {"pc_kpa": 70}])
@pytest.mark.parametrize("place", [(0.5, 0.2), (1.9, 0), (5, 3)])
def test_a_footing_matches_adaptive_quadrature(preload, place):
    loads = [block(0, 0, 4, 2, -1, 250)]

    def strain(depth):
        initial = 17 * depth - 9.81 * max(depth - 2.5, 0)
        final = initial + soil_stress(loads, points((*place, -depth))).stresses[0]["stress_kpa"]
        limit = max(
            initial * preload.get("ocr", 1), initial + preload.get("pop_kpa", 0), preload.get("pc_kpa", 0)
        )
        return (1 / 40 + 2 / 200) * math.log(min(final, limit) / initial) + (1 / 15 + 2 / 90) * math.log(
            max(final / limit, 1)
        )

    expected = 1000 * quad(strain, 1, 10, points=[2.5], epsrel=1e-4)[0]
    # The kink at the preload falls within a slice.
    assert settled([CLAY | preload], loads, -2.5, [place], times_days=99) == pytest.approx(expected, rel=2e-3)


@pytest.mark.parametrize(("time_factor", "degree"), [(0.008, 0.1), (0.197, 0.5), (0.848, 0.9)])
def test_consolidation_follows_terzaghis_table(time_factor, degree):
    clay = CLAY | {"cv_m2_s": 1e-7, "cs": 1e20, "cs_prime": 1e20}
    then, finally_ = settled([clay], [everywhere(50)], times_days=[time_factor * 5**2 / 1e-7 / 86400, 1e7])
    # The table's time factors have three decimals.
    assert then / finally_ == pytest.approx(degree, abs=1e-3)


def test_splitting_and_shuffling_layers_changes_nothing():
    clay = CLAY | {"cv_m2_s": 1e-7}
    parts = [clay | {"top_m": -3}, clay | {"bottom_m": -3}]
    loads = [block(1, 0, 6, 9, 0, 70)]
    assert settled(parts, loads, times_days=200) == pytest.approx(
        settled([clay], loads, times_days=200), rel=1e-4
    )


def test_unloading_swells_and_reloading_returns_to_the_virgin_line():
    thin = layer(0, -0.01, 0, 0, None, 40, 10, 1e20, 1e20, a_p=80)
    loads = [everywhere(100), everywhere(-100, time=1), everywhere(300, time=2)]
    got = settled([thin], loads, -5, times_days=[0, 1, 2, 3], surcharge_kpa=100)
    assert got == pytest.approx(10 * math.log(2) * np.cumsum([0, 1 / 10, -1 / 80, 1 / 40 + 1 / 10]))


def test_a_full_excavation_heaves():
    assert settled([CLAY], [block(0, 0, 30, 30, -3, -51)], -20)[0] < -100
