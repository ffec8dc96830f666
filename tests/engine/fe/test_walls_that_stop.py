"""Walls with from_storey and to_storey, against closed forms and against the same walls as panels."""

import numpy as np
import pytest

from precast.calculation import InputError
from precast.fe.core import panel_core
from precast.fe.wall import panel_wall
from tests.engine.fe.examples import SMALL_WALL, box, rows_of, support, wall
from tests.engine.fe.test_panel_settlement import settled

GIVEN = {"storeys": 5, "storey_height_m": 3, "ec_mpa": 30_000, "floor_force_kn": 100, "mesh_m": 0.6}
GIVEN |= {"bond": "monolithic", "corner": "monolithic"}
BOX = box(8, 6, 250)
DOOR = {"x_m": 1, "width_m": 1, "height_m": 2}


def core(walls, **changes):
    return panel_core(walls, **GIVEN | changes)


def assert_same(one, other):
    """The equations are the same, so only round-off differs."""
    assert one.floors["deflection_mm"] == pytest.approx(other.floors["deflection_mm"], rel=1e-6)
    assert one.twist_mrad == pytest.approx(other.twist_mrad, rel=1e-6)
    assert [c.unity for c in one.checks] == pytest.approx([c.unity for c in other.checks], rel=1e-6)


def test_a_wall_that_gets_thinner_is_a_stepped_timoshenko_cantilever():
    walls = [wall(0, 0, 4, 0, 400, to_storey=4), wall(4, 0, 0, 0, 180, from_storey=5)]
    found = core(walls, storeys=12, floor_force_kn=0, roof_force_kn=100, mesh_m=0.4)
    expected = sum(
        0.1 * ((far**3 - near**3) / 3 / (30_000 * t * 4**3 / 12) + 1.2 * (far - near) / (12_500 * t * 4))
        for t, far, near in ((0.4, 36, 24), (0.18, 24, 0))
    )
    # Nine times as high as it is wide, so plane sections hold but for the ends.
    assert found.top_deflection_mm == pytest.approx(1000 * expected, rel=0.005)


def test_a_wall_that_stops_is_that_of_a_table_of_panels_in_every_check():
    rib = wall(3, 0, 3, 6, 200, wall="rib")
    given = {"bond": "masonry", "panel_width_m": 12, "corner": "IHC", "angle_deg": 70, "gravity_kn_m": 80}
    given |= {"design": [{"concrete": "C45/55", "bed_rho": 0.002, "slip_mm": 1}]}
    listed = core([*BOX, rib], panels=[{"wall": "rib", "x_m": 0, "width_m": 6, "last_storey": 2}], **given)
    assert_same(core([*BOX, rib | {"to_storey": 2}], **given), listed)
    assert core([*BOX, rib], **given).top_deflection_mm < 0.97 * listed.top_deflection_mm


def test_a_shorter_row_that_runs_the_other_way_keeps_its_doors_and_panels():
    upper = wall(7, 0, 2, 0, 160, wall="W1", from_storey=3, ec_mpa=20_000)
    rows = core([BOX[0] | {"to_storey": 2}, *BOX[1:], upper], openings=[DOOR | {"wall": "W1"}])
    low, high = {"wall": "W1", "last_storey": 2}, {"wall": "W1", "first_storey": 3}
    panels = [low | {"x_m": 0, "width_m": 8}, high | {"x_m": 2, "width_m": 5, "t_mm": 160, "ec_mpa": 20_000}]
    assert_same(rows, core(BOX, panels=panels, openings=[DOOR | low, DOOR | high | {"x_m": 5}]))


def test_only_what_stands_weighs_on_the_piles():
    walls = [BOX[0] | {"to_storey": 2, "gravity_kn_m": 90}, *BOX[1:], wall(3, 0, 3, 6, 200, to_storey=3)]
    walls.append(wall(1, 0, 8, 0, 200, from_storey=3, gravity_kn_m=55))
    found = core(walls, gravity_kn_m=40, piles=[{"k_mn_m": 300, "spacing_m": 2}])
    weight = 2 * 8 * 90 + 3 * 7 * 55 + 5 * 20 * 40 + 3 * 6 * 40
    assert sum(found.reactions["reaction_kn"]) == pytest.approx(weight)


def test_a_bed_joint_carries_the_gravity_of_each_row_above_it():
    walls = [wall(0, 0, 6, 0, to_storey=2, gravity_kn_m=90), wall(0, 0, 6, 0, from_storey=3, gravity_kn_m=50)]
    found = core(walls, bond="stacked", panel_width_m=6)
    carried = [row["n_kn"] for row in rows_of(found.joints, "bed")]
    assert carried == pytest.approx([6 * load for load in (330, 240, 150, 100, 50)])


def test_a_wall_is_not_cut_where_the_one_that_crossed_it_has_stopped():
    stopping, through = wall(3, -1, 3, 7, 200, to_storey=1), wall(-2, 2, 10, 2, 300)
    plan = [wall(0, -4, 5, -4), wall(12, -4, 12, 3)]
    # With rigid corners the order cannot matter, to the 0.2% of a cross that stands to the roof.
    assert core([stopping, through, *plan]).top_deflection_mm == pytest.approx(
        core([through, stopping, *plan]).top_deflection_mm, rel=2e-3
    )


def test_a_wall_settles_as_that_of_a_table_of_panels():
    walls = [wall(0, 0, 24, 0, to_storey=3), wall(0, 0, 15, 0, from_storey=4)]
    panels = [{"x_m": 0, "width_m": 24, "last_storey": 3}, {"x_m": 0, "width_m": 15, "first_storey": 4}]
    stages = [{"time_days": 0, "storeys": 2}, {"time_days": 200, "storeys": 8}]
    rows, listed = settled(walls=walls, stages=stages), settled(panels=panels, stages=stages)
    assert rows.supports["total_mm"] == pytest.approx(listed.supports["total_mm"], rel=1e-6)
    assert sum(rows.supports["reaction_kn"]) == pytest.approx(200 * (3 * 24 + 5 * 15))


def test_the_same_joint_stiffness_in_every_row_is_that_of_the_corners():
    own = core(box(8, 6, 250, k_joint_mn_m3=300), offset_m=1)
    assert_same(own, core(BOX, corner_mn_m3=300, offset_m=1))
    assert own.increase_pct > 10


def test_corners_that_slip_by_a_wall_s_own_stiffness_are_not_passed_unchecked():
    found = core([BOX[0] | {"k_joint_mn_m3": 300}, *BOX[1:]], design=[{"concrete": "C45/55"}])
    assert any("corners are not checked" in warning for warning in found.warnings)


def test_a_head_joint_that_is_typed_open_stays_open():
    given = {"bond": "stacked", "panel_width_m": 3}
    rows = [wall(0, 0, 9, 0, k_joint_mn_m3=900, **own) for own in ({"head_joint": "open"}, {})]
    assert_same(core(rows[:1], **given), core([wall(0, 0, 9, 0)], **given))
    assert_same(core(rows[1:], **given), core([wall(0, 0, 9, 0, head_shear_mn_m3=900)], **given))


def test_rows_in_no_storey_are_named():
    walls = [*BOX, wall(3, 0, 3, 6, from_storey=9), wall(5, 0, 5, 6, to_storey=2)]
    found = core(walls, openings=[DOOR | {"wall": "W6", "from_storey": 4}])
    for place in ("walls, row 5", "openings, row 1"):
        assert f"{place}: in no storey of this building, so not used." in found.warnings


HEADER = ["x1_m", "y1_m", "x2_m", "y2_m", "t_mm"]
WITH_A_BLANK_ROW = [HEADER, [None] * 5, *([row[name] for name in HEADER] for row in BOX)]
HANGING = [*BOX, wall(3, 0, 3, 6, from_storey=3)]


@pytest.mark.parametrize(
    ("walls", "changes", "message"),
    [
        (box(8, 6, 250, to_storey=3), {}, "walls: storey 4 has too few walls"),
        (box(8, 6, 250, from_storey=7), {}, "walls: stand in none of the storeys"),
        ([*BOX, wall(10, 0, 10, 6, from_storey=2)], {}, "walls: the panel .* of W5 in storey 2 is loose"),
        (
            [BOX[0] | {"from_storey": 0}, *BOX[1:]],
            {},
            "walls, row 1, column from_storey: storey 0 is a basement",
        ),
        (BOX, {"openings": [DOOR | {"to_storey": 0}]}, "openings, row 1, column to_storey: .* basement"),
        ([*BOX, BOX[0] | {"from_storey": 3}], {}, "walls, row 5: overlaps the wall in row 1"),
        (
            [BOX[0] | {"to_storey": 2}, *BOX[1:], BOX[0] | {"from_storey": 3, "k_joint_mn_m3": 50}],
            {},
            "walls, row 5, column k_joint_mn_m3: is not that of row 1",
        ),
        (HANGING, {"piles": [{"k_mn_m": 300, "spacing_m": 2}]}, "walls, row 5, column from_storey"),
        (box(8, 6, 10), {}, "walls, row 1, column t_mm"),
        (
            [BOX[0] | {"name": "South"}],
            {"openings": [DOOR | {"wall": "North"}]},
            'openings, row 1: names the wall "North"',
        ),
        (WITH_A_BLANK_ROW, {"openings": [DOOR | {"wall": "W2"}]}, "openings, row 1, column wall: .* either"),
    ],
)
def test_refusals(walls, changes, message):
    with pytest.raises(InputError, match=message):
        core(walls, **changes)


def test_a_wall_that_overhangs_its_supports_is_refused():
    walls = [wall(0, 0, 18, 0, to_storey=1), wall(0, 0, 24, 0, from_storey=2)]
    with pytest.raises(InputError, match="walls, row 2, column from_storey"):
        settled(walls=walls, supports=[support(x) for x in np.arange(1.5, 24, 3).tolist()])


def test_one_wall_does_not_take_the_doors_of_two():
    given = SMALL_WALL | {"bond": "monolithic"}
    south, north = DOOR | {"wall": "South"}, DOOR | {"wall": "North", "x_m": 5}
    named, plain = (panel_wall(**given, openings=[row]) for row in (south, DOOR))
    assert named.top_deflection_mm == plain.top_deflection_mm
    with pytest.raises(InputError, match="openings, row 2, column wall"):
        panel_wall(**given, openings=[south, north])
