"""A Building gives what the same input gives as arguments and tables, to the last bit, or is refused."""

import pickle
from dataclasses import FrozenInstanceError, replace

import pytest

from precast import actions, fe, stability
from precast.calculation import InputError
from precast.joints.corners import CONNECTIONS
from precast.joints.springs import VERTICAL_JOINTS
from precast.model.building import Building, Foundation, Joints, Level, Opening, Panel, Pile, Wall
from precast.model.building.joints import HEAD_JOINTS, KEYED_CORNERS
from tests.engine.fe.examples import ODIJK_SOIL, support
from tests.engine.stability.plans import box, door, floor_loads

WALLS = [
    Wall(0, 0, 8, 0, 250, "A1"),
    Wall(8, 0, 8, 6, 250, "A2"),
    Wall(8, 6, 0, 6, 250, "A3"),
    Wall(0, 6, 0, 0, 250, "A4"),
]
SOLID = Building(storeys=5, storey_height_m=3, walls=WALLS, ec_mpa=30_000)
BLOCK = replace(
    SOLID,
    size_x_m=18,
    size_y_m=11,
    floor_kn_m2=8,
    gravity_kn_m=60,
    levels=[Level(storey=1, height_m=4.2), Level(from_storey=4, size_x_m=14)],
    openings=[Opening(wall="A1", start_m=2, width_m=1.2, height_m=2.3)],
    joints=Joints(corner="IHC"),
)
ROWS, DOORS = box(0, 0, 8, 6, 250, "A"), [door("A1", 2, 1.2, 2.3)]
LEVELS = [{"to_storey": 1, "height_m": 4.2}, {"from_storey": 4, "size_x_m": 14}]
WIND = {"wind_x": floor_loads(5, 3, 100)}
SITE = {"terrain": "III", "annex": "EN", "vb0_m_s": 26}
SOIL = {"layers": ODIJK_SOIL, "water_level_m": 0, "supports": [support(x) for x in (1, 4, 7)], "mesh_m": 1}


def test_it_is_frozen_and_lists_its_storeys():
    assert [(each.number, each.height_m, each.size_x_m) for each in replace(BLOCK, basements=1).stack] == [
        (0, 3, 18),
        (1, 4.2, 18),
        (2, 3, 18),
        (3, 3, 18),
        (4, 3, 14),
        (5, 3, 14),
    ]
    assert {pickle.loads(pickle.dumps(BLOCK))} == {BLOCK}
    with pytest.raises(FrozenInstanceError):
        BLOCK.storeys = 6


def test_its_types_of_joint_are_those_that_have_a_stiffness():
    assert (list(HEAD_JOINTS), list(KEYED_CORNERS.values())) == (list(VERTICAL_JOINTS), list(CONNECTIONS))


def test_in_the_stick_model():
    flat = (ROWS, 5, 3, 30_000, 18, 11, 8)
    more = {"doors": DOORS, "levels": LEVELS, "corner": "IHC"}
    assert stability.building(BLOCK, **WIND).drift_mm == stability.building(*flat, **WIND, **more).drift_mm
    assert stability.building_modes(BLOCK).n1_hz == stability.building_modes(*flat, **more).n1_hz


def test_in_the_panel_model():
    flat = (ROWS, 5, 3, 30_000, 100, "monolithic", "IHC")
    expected = fe.panel_core(*flat, gravity_kn_m=60, openings=DOORS, ground_m=4.2, mesh_m=0.6)
    assert list(fe.panel_core(BLOCK, floor_force_kn=100, mesh_m=0.6).floors) == list(expected.floors)


def test_one_joint_stiffness_is_that_of_every_wall_in_both_models():
    general = replace(BLOCK, panel_width_m=3, joints=Joints(k_joint_mn_m3=400))
    walls = [replace(wall, panel_width_m=3, k_joint_mn_m3=400) for wall in WALLS]
    own = replace(BLOCK, walls=walls, joints=Joints())
    assert stability.building_modes(general).n1_hz == stability.building_modes(own).n1_hz
    one, other = (fe.panel_core(each, floor_force_kn=100, mesh_m=0.6) for each in (general, own))
    assert one.top_deflection_mm == other.top_deflection_mm
    assert one.head_shear_mpa > 0


def test_as_one_wall_and_on_soil():
    wall = replace(WALLS[0], head_joint="toothed")
    one = replace(BLOCK, walls=[wall], levels=(), bond="stacked", panel_width_m=3)
    more = {"panel_width_m": 3, "openings": DOORS}
    flat = (8, 5, 3, 250, 30_000, 100, "stacked")
    expected = fe.panel_wall(*flat, head_joint="toothed", gravity_kn_m=60, mesh_m=0.6, **more)
    assert list(fe.panel_wall(one, floor_force_kn=100, mesh_m=0.6).joints) == list(expected.joints)
    expected = fe.panel_settlement([wall], 5, 3, 30_000, 60, "stacked", **SOIL, **more)
    assert list(fe.panel_settlement(one, **SOIL).supports) == list(expected.supports)


def test_as_a_section():
    walls = [*WALLS, Wall(3, 0, 3, 6, 200, to_storey=2), Wall(5, 0, 5, 6, 200, to_storey=9)]
    assert stability.core_section(SOLID).j_m4 == stability.core_section(ROWS).j_m4
    assert stability.core_section(replace(SOLID, walls=walls), storey=3).cells == 2
    with pytest.raises(InputError, match="storey: got 6, in which no wall stands"):
        stability.core_stress(SOLID, 1000, storey=6)


def test_in_the_wind():
    unequal = [{"storey": 1, "height_m": 4.2}, {"storey": 4, "to_storey": 5, "width_m": 14}]
    for function in (actions.wind_building, actions.wind_floors):
        expected = list(function(5, 3, 18, 11, **SITE, unequal=unequal).floors)
        assert list(function(replace(BLOCK, basements=2), **SITE).floors) == expected
    by_levels = actions.wind_building(5, 3, 18, 11, **SITE, unequal=LEVELS)
    assert list(by_levels.floors) == list(actions.wind_building(BLOCK, **SITE).floors)


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ({"from_storey": 2, "size_x_m": 9}, "row 1, column size_x_m: may be across the wind or along it"),
        ({"width_m": 9}, "row 1, column storey: is blank"),
        ({"storey": 0, "height_m": 4}, "row 1: runs from storey 0"),
    ],
)
def test_storeys_that_the_wind_could_misread_are_refused(row, message):
    with pytest.raises(InputError, match=message):
        actions.wind_floors(5, 3, 18, 11, **SITE, unequal=[row])


CALLS = {
    "sticks": lambda building: stability.building(building, **WIND),
    "panels": lambda building: fe.panel_core(building, floor_force_kn=100),
    "wall": lambda building: fe.panel_wall(building, floor_force_kn=100),
    "soil": lambda building: fe.panel_settlement(building, **SOIL),
    "section": stability.core_section,
    "twice": lambda building: stability.building_modes(building, 7),
    "other": lambda building: stability.lintel(building, 0.6, 0.3, 30_000),
}


@pytest.mark.parametrize(
    ("call", "changes", "message"),
    [
        ("sticks", {"piles": [Pile(300, spacing_m=2)]}, "piles: is part of this Building"),
        ("sticks", {"panels": [Panel(start_m=0, width_m=3)]}, "panels: is part"),
        ("sticks", {"joints": Joints(bed_shear_mn_m3=900)}, "bed_shear_mn_m3: is part"),
        ("sticks", {"bond": "masonry", "panel_width_m": 3}, "walls, row 1, column bond"),
        ("sticks", {"walls": [replace(WALLS[0], t_mm=0.25)]}, "walls, row 1, column t_mm"),
        ("sticks", {"ec_mpa": None}, "ec_mpa: is blank"),
        ("panels", {"basements": 1}, "basements: is part"),
        ("panels", {"foundations": [Foundation(kx_mnm_rad=9e4)]}, "foundations: is part"),
        ("panels", {"levels": [Level(storey=3, height_m=5)]}, "levels: .* only the lowest"),
        ("panels", {"gravity_kn_m": None}, "floor_kn_m2: .* gravity_kn_m"),
        ("wall", {}, "walls: are 4"),
        ("wall", {"walls": [replace(WALLS[0], to_storey=3)]}, "walls, row 1, column to_storey"),
        ("wall", {"walls": WALLS[1:2]}, 'openings, row 1: there is no wall "A1"'),
        ("soil", {}, "levels: .* they are equal"),
        ("soil", {"piles": [Pile(300, spacing_m=2)]}, "piles: .* supports"),
        ("section", {}, "openings: is part"),
        ("section", {"openings": ()}, "corner: is part"),
        ("twice", {}, "storeys: is given twice"),
        ("other", {}, "span_m: got a Building"),
        ("sticks", {"walls": ROWS}, "walls: expected a list of Wall objects"),
        ("sticks", {"storeys": 2.5}, "storeys: got 2.5"),
    ],
)
def test_what_a_function_cannot_take_is_refused(call, changes, message):
    with pytest.raises(InputError, match=message):
        CALLS[call](replace(BLOCK, **changes))
