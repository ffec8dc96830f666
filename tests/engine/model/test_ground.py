"""A Ground must give exactly what its values give as separate arguments."""

import pickle
from dataclasses import FrozenInstanceError, replace

import pandas as pd
import pytest

from precast import InputError, fe, settlement
from precast.model.ground import Ground, Layer
from tests.engine.fe.examples import support, wall
from tests.engine.settlement.examples import CLAY, PLAN, block, odijk_layers, points, uneven_wall

WATER = {"water_level_m": -1.5, "gamma_water_kn_m3": 10.2, "surcharge_kpa": 25}
FOOTING = {"loads": [block(1, 0, 6, 9, 0, 70)], "points": points((0, 2))}
TOWER = {"storey": settlement.tower_storey(**PLAN).storey, "storeys": 9, "level_m": -23, "k_pile_kn_m": 9e4}


@pytest.mark.parametrize(
    ("function", "others"),
    [
        (settlement.soil_settlement, FOOTING),
        (settlement.settlement_iteration, {"supports": uneven_wall(), "structure": "rigid"}),
        (settlement.tower_settlement, TOWER),
    ],
)
def test_a_ground_stands_for_its_arguments_and_each_of_them_counts(function, others):
    ground = Ground(odijk_layers(20), **WATER)
    found = function(ground, **others).max_settlement_mm
    assert found == function(odijk_layers(20), **WATER, **others).max_settlement_mm
    for name, value in WATER.items():
        assert function(replace(ground, **{name: value - 0.5}), **others).max_settlement_mm != found


def test_layers_come_as_objects_or_as_any_table():
    ground = Ground([Layer(0, -10, 17, 17, cp=40, cp_prime=15, cs=200, cs_prime=90)], -1)
    assert ground == Ground([CLAY], "-100 cm") == Ground(pd.DataFrame([CLAY]), -1)
    assert hash(pickle.loads(pickle.dumps(ground))) == hash(ground)


def test_it_cannot_be_changed_not_even_through_its_table():
    table = [dict(CLAY)]
    ground = Ground(table, -1)
    before = settlement.soil_settlement(ground, **FOOTING).max_settlement_mm
    table[0]["cp_prime"] = 5
    assert settlement.soil_settlement(ground, **FOOTING).max_settlement_mm == before
    with pytest.raises(FrozenInstanceError):
        ground.water_level_m = 0


def test_the_warnings_of_its_table_reach_the_result():
    table = [{}, CLAY | {"gamma_sat_kn_m3": 81, "colour": "grey"}]
    warnings = settlement.soil_settlement(Ground(table, -1), **FOOTING).warnings
    assert warnings == settlement.soil_settlement(table, water_level_m=-1, **FOOTING).warnings
    assert "colour" in str(warnings)
    assert "row 2: gamma_sat_kn_m3 = 81" in str(warnings)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (([], 0), "^layers: "),
        (([Layer(**CLAY | {"cp": -4})], 0), "layers, row 1, column cp: got -4"),
        (([CLAY, CLAY | {"top_m": -11, "bottom_m": -20}], 0), "layers, row 2: leaves a gap"),
        (([CLAY], None), "water_level_m: is blank"),
        (([CLAY], 0, 1000), "gamma_water_kn_m3: got 1000"),
        (([CLAY], 0, 10, -5), "surcharge_kpa: got -5"),
    ],
)
def test_a_fault_is_refused_when_it_is_made(arguments, message):
    with pytest.raises(InputError, match=message):
        Ground(*arguments)


@pytest.mark.parametrize("name", ["gamma_water_kn_m3", "surcharge_kpa"])
def test_what_a_function_cannot_take_is_refused(name):
    names = "layers", "water_level_m"
    assert set(Ground([CLAY], 0).as_arguments("PC_ANY", names)) == set(names)
    with pytest.raises(InputError, match=f"{name}: is 10 in the Ground, but PC_ANY"):
        Ground([CLAY], 0, **{name: 10}).as_arguments("PC_ANY", names)


def test_a_value_beside_it_or_a_wrong_place_is_refused():
    with pytest.raises(InputError, match="surcharge_kpa: is given twice"):
        settlement.soil_settlement(Ground([CLAY], 0), surcharge_kpa=5, **FOOTING)
    with pytest.raises(InputError, match="loads: got a Ground"):
        settlement.soil_stress(Ground([CLAY], 0), points((0, 0, -3)))


def test_walls_of_panels_take_it_too():
    walls = {"walls": [wall(0, 0, 9, 0)], "storeys": 2, "storey_height_m": 3, "ec_mpa": 24_000, "mesh_m": 1}
    walls |= {"gravity_kn_m": 200, "bond": "monolithic", "supports": [support(x) for x in (1, 4, 8)]}
    found = fe.panel_settlement(layers=Ground(odijk_layers(20), -1.5), **walls)
    expected = fe.panel_settlement(layers=odijk_layers(20), water_level_m=-1.5, **walls)
    assert found.max_settlement_mm == expected.max_settlement_mm
