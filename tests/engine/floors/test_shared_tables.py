"""A table typed for one function is read rightly by the others, or refused."""

import pytest

from precast import InputError, floors
from tests.engine.floors.reinbouw import LEVELS, PILES, REINBOUW
from tests.engine.settlement.examples import iterate, support

SUPPORTS = [support(x, 2, 900 * n, k) | {"count": n} for x, n, k in ((0, 2, 4e4), (5, 6, 5e4), (12, 3, 3e4))]
WALL = {
    "segments": [{"start_m": 0, "end_m": 12, "width_mm": 300, "depth_mm": 2000}],
    "loads": [{"x_m": row["x_m"], "force_kn": row["load_kn"]} for row in SUPPORTS],
    "ec_mpa": 30_000,
}


def in_mn(rows):
    return [
        {k: v for k, v in row.items() if k != "k_kn_m"} | {"k_mn_m": row["k_kn_m"] / 1000} for row in rows
    ]


@pytest.mark.parametrize("table", [SUPPORTS, in_mn(SUPPORTS)])
def test_one_table_of_piles_gives_one_beam_the_same_reactions_in_both_areas(table):
    on_piles = floors.wall_on_piles(piles=table, **WALL).groups["reaction_kn"]
    on_soil = iterate(table, "beam", ei_knm2=3e7 * 0.3 * 2**3 / 12, ga_kn=3e7 / 2.4 * 0.6 / 1.2)
    # Both are exact, before the soil settles.
    assert list(on_soil.supports["before_kn"]) == pytest.approx(list(on_piles), rel=1e-9)
    assert any("count times k_kn_m" in each for each in on_soil.assumptions)


def test_supports_with_no_count_are_not_taken_for_single_piles():
    with pytest.raises(InputError, match="piles: has no column count"):
        floors.pile_rotation([support(0, 0, 900), support(5, 0, 900)])


def test_the_piles_of_a_whole_plan_are_not_taken_for_one_wall():
    plan = [*SUPPORTS, SUPPORTS[0] | {"y_m": 9}]
    for call in (floors.pile_rotation, lambda piles: floors.wall_on_piles(piles=piles, **WALL)):
        with pytest.raises(InputError, match="piles, row 4: y_m is 9 m, but 2 m"):
            call(plan)


def test_each_layout_has_its_own_y():
    placed = [row | {"y_m": len(row["layout"])} for row in PILES]
    expected = floors.weakened_piles(**REINBOUW).force_kn
    assert floors.weakened_piles(**REINBOUW | {"piles": placed}).force_kn == expected
    with pytest.raises(InputError, match=f"piles, row {len(PILES) + 1}: y_m is 18 m"):
        floors.weakened_piles(**REINBOUW | {"piles": [*placed, placed[0] | {"y_m": 18}]})
    beside = placed[0] | {"y_m": placed[0]["y_m"] + 1.2}
    assert floors.weakened_piles(**REINBOUW | {"piles": [beside, *placed[1:]]}).force_kn == expected


@pytest.mark.parametrize("header", ["force_x_kn", "force_y_kn"])
def test_a_force_in_one_direction_is_the_load(header):
    table, plain = ([{"z_m": z, name: 20 * z} for z in LEVELS] for name in (header, "force_kn"))
    assert floors.floor_forces(table).moment_knm == pytest.approx(sum(20 * z**2 for z in LEVELS))
    found, expected = (floors.floor_diaphragm(**REINBOUW | {"floors": each}) for each in (table, plain))
    assert found.governing_kn == expected.governing_kn


def test_forces_in_both_directions_are_refused():
    table = [{"z_m": z, "force_x_kn": 90, "force_y_kn": 30} for z in LEVELS]
    with pytest.raises(InputError, match="floors: has two columns for wind_kn"):
        floors.floor_diaphragm(**REINBOUW | {"floors": table})
    with pytest.raises(InputError, match="floors: has two columns for force_kn"):
        floors.floor_forces(table)
