import pytest

from precast.calculation import InputError
from precast.settlement import soil_settlement
from tests.engine.settlement.examples import CLAY, block, everywhere, layer, odijk_layers, points, settled


def test_a_point_with_a_level_settles_with_the_soil_below_it():
    result = soil_settlement(odijk_layers(), [block(0, 0, 9, 9, -23, 300)], points((0, 0), (0, 0, -37)), 0)
    surface, deep = result.settlements["settlement_mm"]
    assert sum(result.by_layer["settlement_mm"]) == pytest.approx(surface)
    assert sum(row["settlement_mm"] for row in result.by_layer if row["top_m"] <= -37) == pytest.approx(deep)


def test_the_check_by_hand_comes_close_for_a_deep_layer():
    work = soil_settlement(odijk_layers(), [block(0, 0, 30, 30, -23, 300)], points((0, 0)), 0, 500).working
    # One slice of 8 m misses only the curvature of the strain over the depth.
    assert work["s_hand"] == pytest.approx(work["s_layer"], rel=0.01)


def test_doubtful_soil_is_warned_of():
    warnings = " ".join(soil_settlement(odijk_layers(), [everywhere(150)], points((0, 0)), 0).warnings)
    assert "row 6: gamma_sat_kn_m3 = 10" in warnings
    assert "row 1: the strain is over 30%" in warnings
    assert "deeper soil may settle" in warnings


DEEPER = CLAY | {"top_m": -10, "bottom_m": -20}


@pytest.mark.parametrize(
    ("layers", "loads", "message"),
    [
        ([CLAY, DEEPER | {"top_m": -11}], [], "layers, row 2: leaves a gap"),
        ([CLAY, {}, DEEPER | {"top_m": -9}], [], "layers, row 3: overlaps"),
        ([CLAY | {"bottom_m": 10}], [], "layers, row 1: bottom_m must lie below"),
        ([CLAY | {"ocr": 2, "pop_kpa": 5}], [], "layers, row 1: give only one"),
        ([CLAY | {"gamma_sat_kn_m3": 9}], [], "layers, row 1: the effective stress is -8.1 kPa"),
        ([CLAY, DEEPER | {"head_m": 9}], [], "layers, row 2: the effective stress"),
        ([CLAY], [everywhere(5, -10)], "loads, row 2: level_m is -10 m, at or below"),
        (
            [CLAY],
            [everywhere(-1, -8), everywhere(-40, -3)],
            "loads, row 3: leaves no positive effective stress",
        ),
        ([CLAY], [block(0, 0, 3, None, 0, 5)], "loads, row 2: has one size only"),
        ([CLAY], [block(None, 0, 3, 3, 0, 5)], "loads, row 2: has a size, so it needs x_m"),
        ([CLAY], [everywhere(5) | {"alpha": 0.5}], "loads, row 2: has a shape factor"),
    ],
)
def test_faults_name_their_row(layers, loads, message):
    with pytest.raises(InputError, match=message):
        settled(layers, [everywhere(10), *loads])


def test_too_much_at_once_is_refused():
    loads = [block(at, 0, 1, 1, 0, 10) for at in range(1000)]
    with pytest.raises(InputError, match=r"points: .* too many"):
        settled([CLAY], loads, places=[(at, 1) for at in range(9000)])


@pytest.mark.parametrize(
    ("change", "doubt"),
    [({"cp": 20, "cp_prime": 80}, "swapped"), ({"gamma_sat_kn_m3": 81}, "gamma_sat_kn_m3")],
)
def test_a_likely_slip_in_a_layer_gets_a_warning(change, doubt):
    clay = layer(0, -40, 17, 18, None, 80, 20, 800, 200)
    loads = [block(0, 0, 5, 5, 0, 30)]
    assert not soil_settlement([clay], loads, points((0, 0)), -1).warnings
    (warning,) = soil_settlement([clay | change], loads, points((0, 0)), -1).warnings
    assert "row 1" in warning
    assert doubt in warning


def test_too_heavy_an_excavation_is_told_the_effective_weight_of_the_soil():
    clay = layer(0, -40, 17, 18, None, 80, 20, 800, 200)
    with pytest.raises(InputError, match=f"{17 + 2 * (18 - 9.81):g} kPa"):
        soil_settlement([clay], [block(0, 0, 10, 10, -3, -53)], points((0, 0)), -1)
