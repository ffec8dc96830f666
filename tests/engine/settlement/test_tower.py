import pytest

from precast.calculation import InputError
from precast.settlement import tower_settlement, tower_storey
from precast.settlement.floor_ends import FLOORS
from tests.engine.settlement.examples import PLAN, block, odijk_layers, values


def tower(storeys=20, plan=None, **more):
    storey = tower_storey(**PLAN | (plan or {})).storey
    return tower_settlement(odijk_layers(20), -1, storey, storeys, more.pop("level_m", -23), 92_000, **more)


@pytest.mark.parametrize("floors", FLOORS)
def test_the_reactions_carry_the_weight_in_equilibrium_beside_a_neighbour(floors):
    result = tower(floors=floors, loads=[block(32, 20, 20, 20, -23, 250, time_days=900)])
    x, y, reactions = values(result.supports, "x_m", "y_m", "reaction_kn")
    assert reactions.sum() == pytest.approx(20 * (tower_storey(**PLAN).weight_kn + 26 * 20.8))
    assert (reactions @ x, reactions @ y) == pytest.approx((0, 0), abs=1e-3)
    assert result.tilt_x_mrad > result.tilt_y_mrad > 0


def test_clamped_floors_move_load_from_the_core_to_the_facade():
    hinged, clamped, at_facade = (tower(floors=floors) for floors in FLOORS)
    assert hinged.extra_core_n_kn == hinged.extra_floor_m_knm_m == 0
    assert clamped.extra_core_n_kn < at_facade.extra_core_n_kn < 0
    assert max(clamped.differential_mm, at_facade.differential_mm) < hinged.differential_mm


def test_rotation_is_taken_over_the_shortest_floor_span():
    result = tower()
    total = {(row["x_m"], row["y_m"]): row["total_mm"] for row in result.supports}
    slopes = [(result.core_settlement_mm - total[x, -10.4]) / abs(complex(5 - x, 7.4)) for x in (5.2, 7.8)]
    assert result.sagging_mrad == pytest.approx(max(slopes))


def test_storeys_built_later_take_less_of_the_forces():
    at_once, staged = tower(stage_storeys=20), tower(stage_storeys=1, storey_days=200)
    assert 0 < staged.extra_n_kn < at_once.extra_n_kn


def test_more_storeys_carry_through():
    low, high = tower(34), tower(50)
    assert high.load_kn == pytest.approx(low.load_kn * 50 / 34)
    for name in ("piles", "max_settlement_mm", "extra_n_kn", "extra_v_kn", "extra_m_knm"):
        assert getattr(high, name) > getattr(low, name)
    assert tower(core_piles=50, facade_piles=60).piles == 110


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"plan": {"core_width_m": 25}}, "core_width_m: got 25 m"),
        ({"plan": {"column_mm": 2600}}, "column_mm: got 2600 mm"),
        ({"plan": {"lintel_mm": 3000}}, "lintel_mm: got 3000 mm"),
        ({"plan": {"width_m": 120, "bay_m": 1}}, "bay_m: gives 282 columns"),
        ({"level_m": -52}, "level_m: got -52 m"),
        ({"storeys": 100, "stage_storeys": 1}, "stage_storeys: got 1"),
        ({"time_days": 300}, "time_days: got 300"),
    ],
)
def test_bad_input_is_named(given, message):
    with pytest.raises(InputError, match=message):
        tower(**given)


def test_the_sign_of_compression_turns_the_normal_forces_only():
    positive, negative = (tower(5, n_sign=sign).forces for sign in ("positive", "negative"))
    assert positive["n_kn"][0] > 0
    assert values(negative, "n_kn") == pytest.approx(-values(positive, "n_kn"))
    assert negative["m_knm"] == positive["m_knm"]
