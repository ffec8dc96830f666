"""The stick model against the plane-stress model, with which it shares its tables and no mechanics."""

import pytest

from precast import fe, settlement, stability, tower
from tests.engine.fe.examples import rows_of
from tests.engine.stability.plans import BUILDINGS, box, chain, door, floor_loads

PLANS = {name: BUILDINGS[name][:4] for name in ("box with doors", "two cores")} | {
    "shallow lintels": (
        box(0, 0, 10, 5, 250, "A") + chain([(4, 0), (4, 5)], 250, "B"),
        [door("A1", 1, 1.8, 2.5), door("A1", 6, 2.4, 2.5)],
        9,
        3.1,
    ),
    "deep lintels": (
        box(0, 0, 5, 7, 220, "A") + chain([(12, 0), (12, 9)], 300, "B"),
        [door("A2", 2.5, 1.0, 2.1), door("B1", 3, 1.2, 2.1)],
        8,
        3.6,
    ),
    "door near a corner": (box(0, 0, 8, 6, 300, "A"), [door("A1", 0.6, 1.2, 2.3)], 14, 3),
}


def sticks(walls, doors, storeys, height, axis):
    """The floors just cover the walls, so that both models are loaded along the same line."""
    x, y = ([wall[f"{along}{end}_m"] for wall in walls for end in "12"] for along in "xy")
    size = max(x) - min(x), max(y) - min(y)
    given = {f"wind_{axis}": floor_loads(storeys, height, 100), "levels": [{"x0_m": min(x), "y0_m": min(y)}]}
    return stability.building(
        walls, storeys, height, 30_000, *size, 0.01, doors=doors, k_joint_mn_m3=800, eccentricity=0, **given
    )


def panels(walls, doors, storeys, height, axis, mesh_m=0.12):
    given = {"corner_mn_m3": 800, "angle_deg": 90 * (axis == "y"), "openings": doors, "mesh_m": mesh_m}
    # A stick's bed joints are as stiff as its wall.
    given |= {"bed_shear_mn_m3": 1e9, "bed_normal_mn_m3": 1e9}
    return fe.panel_core(walls, storeys, height, 30_000, 100, "monolithic", "staggered", **given)


@pytest.mark.parametrize("axis", "xy")
@pytest.mark.parametrize("name", PLANS)
def test_the_greatest_forces_in_lintels_and_joints(name, axis):
    ours, other = sticks(*PLANS[name], axis), panels(*PLANS[name], axis)
    shear = max(abs(row["v_kn"]) for row in rows_of(other.members, "lintel"))
    moment = max(abs(row["m_knm"]) for row in other.forces if row["member"].startswith("lintel"))
    # A stick model has one effective length for a lintel, and puts its point of contraflexure at midspan.
    assert shear < ours.lintel_shear_kn < 1.1 * shear
    assert max(ours.lintels["moment_knm"]) == pytest.approx(moment, rel=0.1)
    # The same 5% as for its deflections against shells.
    assert ours.joint_shear_mpa == pytest.approx(other.joint_shear_mpa, rel=0.05)


CORE = box(0, 0, 8, 6, 300, "A")
DOORS = [door("A1", 2.2, 1.4, 2.3), door("A2", 1.5, 1.2, 2.3)]
# The south wall is thinner and shorter from storey 6, and its second row runs the other way.
STEPPED = [CORE[0] | {"to_storey": 5}, *CORE[1:], *chain([(8, 0), (2, 0)], 200, from_storey=6)]
STEPPED[-1]["name"] = "A1"
WINDOWS = [door("A1", 1, 1.2, 1.4, sill_m=0.9, spacing_m=2.4), door("A4", 2.5, 1.5, 1.4, sill_m=0.9)]
LAYOUT = tower.tower_layout(settlement.tower_storey(3.1, 30, 24, 9, 7, 8.5, 0.7, core_mm=300).storey)
# Set before the comparison: the sticks are within 5% of shells in deflection. They move a window down to
# the floor, by less than a tenth of the height here, and so get twice that.
TABLES = {
    "tower layout": (LAYOUT.walls, LAYOUT.doors, 0.05),
    "a rib that stops": (CORE + chain([(5, 0), (5, 6)], 400, "B", to_storey=4), DOORS, 0.05),
    "a wall that changes": (STEPPED, DOORS, 0.05),
    "own moduli and joints": (
        [CORE[0] | {"ec_mpa": 18_000}, CORE[1] | {"k_joint_mn_m3": 100}, *CORE[2:]],
        DOORS,
        0.05,
    ),
    "head joints": (
        box(0, 0, 8, 6, 300, "A", bond="stacked", panel_m=3.5, half_first=True, head_shear_mn_m3=150),
        [],
        0.05,
    ),
    "cracked lintels, in every third storey": (
        CORE,
        [door("", 2, 2, 2.4, lintel_factor=0.3, from_storey=2, every=3)],
        0.05,
    ),
    "windows": (CORE, WINDOWS, 0.1),
}


def drifts(name, axis):
    walls, doors, _ = TABLES[name]
    return (
        sticks(walls, doors, 12, 3.1, axis).floors[f"centre_{axis}_mm"][-1],
        panels(walls, doors, 12, 3.1, axis, 0.2).top_deflection_mm,
    )


@pytest.mark.parametrize("axis", "xy")
@pytest.mark.parametrize("name", TABLES)
def test_the_same_tables_drift_alike_in_both_models(name, axis):
    ours, other = drifts(name, axis)
    assert ours == pytest.approx(other, rel=TABLES[name][2])


@pytest.mark.parametrize("model", [sticks, lambda *given: panels(*given, mesh_m=0.6)])
def test_either_model_reads_the_spelling_of_the_other(model):
    spelt = {"name": "wall", "start_m": "x_m", "from_storey": "first_storey", "to_storey": "last_storey"}
    spelt |= {"panel_m": "panel_width_m", "t_mm": "thickness"}
    walls = [row | {"panel_m": 4.5, "k_joint_mn_m3": 600} for row in STEPPED]
    doors = [DOORS[0], DOORS[1] | {"from_storey": 2, "to_storey": 6}]
    respelt = ([{spelt.get(k, k): v for k, v in row.items()} for row in rows] for rows in (walls, doors))
    first, second = model(walls, doors, 7, 3.1, "x"), model(*respelt, 7, 3.1, "x")
    assert list(first.floors) == list(second.floors)
    assert not [warning for warning in first.warnings + second.warnings if "not used" in warning]
