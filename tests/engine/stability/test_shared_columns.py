"""The panel model's columns in the stick model and in a section, against the same thing entered plainly."""

import pytest

from precast import stability
from precast.calculation import InputError
from tests.engine.stability.plans import box, chain, door, floor_loads

CORE = box(2, 3, 9, 6, 250, "A")
WIND = {"wind_x": floor_loads(8, 3, 100), "wind_y": floor_loads(8, 3, 140)}


def analysed(walls=CORE, **more):
    return stability.building(walls, 8, 3, 30_000, 20, 14, 8, **WIND, **more)


def first(**columns):
    return [CORE[0] | columns, *CORE[1:]]


def doors(*rows):
    return {"doors": list(rows)}


SPLIT = [*chain([(2, 3), (4, 3), (8, 3), (11, 3)], 250), *CORE[1:]]
SAME = {
    "spacing": (
        doors(door("A1", 1, 1.2, 2.3, spacing_m=2.7)),
        doors(*(door("A1", start, 1.2, 2.3) for start in (1, 3.7, 6.4))),
    ),
    "every": (
        doors(door("A1", 1, 2, 2.3, from_storey=2, to_storey=7, every=3)),
        doors(*(door("A1", 1, 2, 2.3, from_storey=at, to_storey=at) for at in (2, 5))),
    ),
    "every, over a basement": (
        doors(door("A1", 1, 2, 2.3, to_storey=2, every=2)) | {"basements": 1},
        doors(door("A1", 1, 2, 2.3, from_storey=1, to_storey=1)) | {"basements": 1},
    ),
    "no wall named": (doors(door("", 1, 2, 2.3)), doors(*(door(f"A{at}", 1, 2, 2.3) for at in range(1, 5)))),
    "lintel factor": (
        doors(door("A1", 1, 2, 2.3, lintel_factor=0.6)) | {"lintel_factor": 0.5},
        doors(door("A1", 1, 2, 2.3)) | {"lintel_factor": 0.3},
    ),
    "half a panel first": (
        {"walls": first(panel_width_m=4, half_first=True), "k_joint_mn_m3": 200},
        {"walls": SPLIT, "k_joint_mn_m3": 200},
    ),
    # Tolsma's table 3-1.
    "type of head joint": (
        {"walls": first(panel_width_m=4, bond="stacked", head_joint="welded plates")},
        {"walls": first(panel_width_m=4), "k_joint_mn_m3": 560, "corner_mn_m3": 1e9},
    ),
    "stacked, with no joint given": (
        {"walls": first(panel_width_m=4, bond="stacked")},
        {"walls": first(panel_width_m=4, head_shear_mn_m3=0)},
    ),
    "monolithic": (
        {"walls": first(panel_width_m=4, bond="monolithic"), "k_joint_mn_m3": 90},
        {"k_joint_mn_m3": 90},
    ),
    "corners": ({"corner": "none"}, {"k_joint_mn_m3": 0}),
    "one storey": (
        {"levels": [{"storey": 3, "height_m": 4, "width_m": 16}]},
        {"levels": [{"from_storey": 3, "to_storey": 3, "height_m": 4, "size_x_m": 16}]},
    ),
}


@pytest.mark.parametrize("name", SAME)
def test_a_column_means_what_the_plain_rows_do(name):
    one, other = (analysed(**given) for given in SAME[name])
    assert one.drift_mm != pytest.approx(analysed().drift_mm, rel=1e-3)
    # The same equations, so only round-off differs.
    assert one.bounds["drift_mm"] == pytest.approx(other.bounds["drift_mm"], rel=1e-7)
    assert one.lintel_shear_kn == pytest.approx(other.lintel_shear_kn, rel=1e-7)


def test_a_wall_s_gravity_load_is_part_of_the_weight():
    found = analysed(first(gravity_kn_m=100))
    assert found.drift_mm == analysed().drift_mm
    assert any("gravity_kn_m" in warning for warning in found.warnings)


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"walls": first(bond="masonry", panel_width_m=3)}, "walls, row 1, column bond: .* PC_PANEL_CORE"),
        ({"walls": first(bond="stacked")}, "walls, row 1, column bond: .* Give panel_width_m"),
        ({"walls": first(head_joint="open")}, "walls, row 1, column head_joint: .* Give panel_width_m"),
        ({"walls": first(panel_m=3, head_normal_mn_m3=50)}, "walls, row 1, column head_normal_mn_m3"),
        ({"walls": first(gravity_kn_m=400)}, "walls, row 1, column gravity_kn_m: .* raise floor_kn_m2"),
        (doors(door("A1", 1, 1, 2, pier_factor=0.5)), "doors, row 1, column pier_factor"),
        (doors(door("A1", 1, 1, 2, spacing_m=1)), "doors, row 1, column spacing_m"),
        (doors(door("A1", 1, 1, 2, sill_m=1.2)), "doors, row 1: is higher than storey 1"),
        (doors(door("A1", 1, 1, 2, x_m=2)), "doors: has two columns for start_m"),
        ({"levels": [{"storey": 1, "from_storey": 2, "height_m": 4}]}, "levels, row 1, column storey"),
    ],
)
def test_what_the_sticks_cannot_take_is_refused(given, message):
    with pytest.raises(InputError, match=message):
        analysed(**given)


def test_a_level_in_no_storey_is_named():
    found = analysed(levels=[{"storey": 0, "height_m": 4.5}])
    assert "levels, row 1: in no storey of this building, so not used." in found.warnings


def test_a_released_spelling_keeps_its_unit():
    rows = [["wall", "x [mm]", "width_m", "height_m"], ["A1", 1500, 1.2, 2.3]]
    assert analysed(doors=rows).lintels["start_m"] == (1.5,)
    rows = [["wall", "x_m", "width_m", "height_m"], [None, "mm", "m", "m"], ["A1", 1500, 1.2, 2.3]]
    with pytest.raises(InputError, match="is in m by its header but in mm below it"):
        analysed(doors=rows)


STEPPED = [CORE[0] | {"t_mm": 400, "to_storey": 3}, *CORE[1:], CORE[0] | {"from_storey": 4, "t_mm": 180}]


def test_a_section_is_that_of_one_storey():
    areas = [stability.core_section(STEPPED, storey=at).area_m2 for at in (3, 4)]
    assert areas == pytest.approx([21 * 0.25 + 9 * 0.4, 21 * 0.25 + 9 * 0.18])
    assert stability.core_stress(STEPPED, 900, storey=4).segments["wall"] == (2, 3, 4, 5)


def test_walls_with_the_same_storeys_and_modulus_are_one_section():
    walls = [row | {"to_storey": 9, "ec_mpa": 31_000} for row in first(from_storey=1)]
    assert stability.core_section(walls).area_m2 == pytest.approx(30 * 0.25)


@pytest.mark.parametrize("function", [stability.core_section, stability.core_stress])
@pytest.mark.parametrize(
    ("walls", "message"),
    [
        (first(to_storey=3), "storeys in which all walls stand"),
        (first(from_storey=2), "storeys in which all walls stand"),
        ([*CORE[:3], CORE[3] | {"ec_mpa": 12_000}], "ec_mpa is not used"),
        (first(k_joint_mn_m3=0), "not used: k_joint_mn_m3"),
        (first(panel_m=3), "not used: panel_width_m"),
        (first(bond="masonry"), "not used: bond"),
    ],
)
def test_a_section_says_what_it_does_not_take(function, walls, message):
    found, plain = (function(each, *[1000] * (function is stability.core_stress)) for each in (walls, CORE))
    assert found == plain
    assert message in found.warnings[0]


def test_walls_that_share_no_storey_are_no_section():
    with pytest.raises(InputError, match=r"row 5, column from_storey: .* Give storey"):
        stability.core_section(STEPPED)
