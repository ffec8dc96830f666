"""Where two inputs speak of one joint, and values of a Building that no table has checked."""

from dataclasses import replace

import pytest

from precast import InputError, actions, fe, stability
from precast.model import Building, Joints, Level, Wall
from tests.engine.fe.examples import box

WIND = [{"z_m": 3.0 * floor, "force_kn": 250} for floor in range(1, 7)]
BLOCK = Building(
    storeys=6,
    storey_height_m=3,
    size_x_m=20,
    size_y_m=14,
    ec_mpa=33_000,
    walls=[Wall(**row) for row in box(8, 6, 250, 5, 3)],
)


def by_panels(walls, corner="monolithic", **more):
    return fe.panel_core(walls, 6, 3, 33_000, 250, "monolithic", corner, mesh_m=1, **more)


def by_sticks(walls, corner="monolithic", **more):
    return stability.building(walls, 6, 3, 33_000, 20, 14, 8, WIND, corner=corner, **more)


@pytest.mark.parametrize("model", [by_panels, by_sticks])
@pytest.mark.parametrize("corners", [{"corner": "none"}, {"corner_mn_m3": 20}])
def test_a_walls_own_stiffness_does_not_stiffen_the_corners_that_are_named(model, corners):
    stiff, plain = box(8, 6, 250, 5, 3, k_joint_mn_m3=5000), box(8, 6, 250, 5, 3)
    assert float(model(stiff, **corners)) == pytest.approx(float(model(plain, **corners)))


def test_a_panel_width_with_a_joint_stiffness_divides_the_walls_wherever_it_is_given():
    in_rows = by_panels(box(8, 6, 250, panel_width_m=2), k_joint_mn_m3=200)
    assert by_panels(box(8, 6, 250), panel_width_m=2, k_joint_mn_m3=200) == in_rows
    assert float(in_rows) > 1.2 * float(by_panels(box(8, 6, 250), k_joint_mn_m3=200))
    jointed = replace(BLOCK, floor_kn_m2=8, panel_width_m=2, joints=Joints(k_joint_mn_m3=200))
    drifts = [
        float(stability.building(replace(jointed, bond=bond), wind_x=WIND)) for bond in (None, "monolithic")
    ]
    assert drifts[0] == drifts[1]


def test_with_no_joint_stiffness_a_monolithic_bond_casts_the_walls_in_one():
    found = by_panels(box(8, 6, 250, panel_width_m=3.6, head_joint="toothed"))
    assert float(found) == float(by_panels(box(8, 6, 250)))
    assert "its bond is monolithic, so not used: panel_width_m, head_joint" in found.warnings[0]


def test_a_building_whose_panels_have_no_bond_and_no_stiffness_is_refused():
    with pytest.raises(InputError, match=r"^walls, row 1, column panel_width_m"):
        fe.panel_core(replace(BLOCK, panel_width_m=2), floor_force_kn=250)


def test_doors_in_every_other_storey_warn_of_the_stick_models_lintels():
    doors = [{"wall": "W1", "start_m": 3, "width_m": 2, "height_m": 2.3, "every": 2}]
    assert any("too low" in warning for warning in by_sticks(box(8, 6, 250, 5, 3), doors=doors).warnings)


def wind_on(building):
    return actions.wind_building(building, terrain="III", annex="EN", vb0_m_s=26)


def test_a_buildings_values_are_read_as_a_tables_are():
    typed = replace(
        BLOCK, storeys=6.0, storey_height_m="3000 mm", levels=[Level(storey=1.0, height_m="4,2 m")]
    )
    assert wind_on(typed) == wind_on(replace(BLOCK, levels=[Level(storey=1, height_m=4.2)]))


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({"storey_height_m": [3, 4]}, "storey_height_m"),
        ({"levels": [Level(storey=9, height_m=4)]}, "levels, row 1"),
        ({"walls": [Wall(0, 0, 5, 0, 200, panel_width_m=0)]}, "walls, row 1, column panel_width_m"),
    ],
)
def test_a_bad_value_in_a_building_is_named(changes, named):
    with pytest.raises(InputError, match=f"^{named}"):
        wind_on(replace(BLOCK, **changes))
