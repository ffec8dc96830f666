import math

import pytest

from precast import InputError, checks, joints, materials, stability
from precast.model import Bars, Concrete, Steel


@pytest.mark.parametrize(
    ("typed", "name", "fck"),
    [
        ("C28/35", "C28/35", 28),
        (35, "C35/45", 35),
        ("35", "C35/45", 35),
        ("35 MPa", "C35/45", 35),
        ("c 32 / 40", "C32/40", 32),
        ("28/35", "C28/35", 28),
        ("C28", "C28/35", 28),
        ("33,5", "C33.5", 33.5),
        (33.125, "C33.125", 33.125),
        (Concrete(58), "C58", 58),
    ],
)
def test_any_concrete_is_read(typed, name, fck):
    assert (Concrete(typed).name, Concrete(typed).fck_mpa) == (name, fck)
    assert materials.concrete(typed).fck_mpa == fck


@pytest.mark.parametrize(
    "typed", ["C37/30", "C35/37", "C40/45", "C33/60", "LC30/33", "C8/10", 91, -30, 30_000, True]
)
def test_what_is_no_concrete_of_the_standard_is_refused(typed):
    with pytest.raises(InputError, match=r"^concrete: got .*C28/35"):
        joints.v_rdi(typed, "rough", 1, 0.002)


def test_a_strength_that_may_be_a_cube_strength_is_warned_of():
    assert "As a cube strength it is C30/37" in materials.concrete(37).warnings[0]
    assert materials.concrete(35).warnings == materials.concrete(33).warnings == ()


def test_a_stronger_concrete_never_resists_less():
    strengths = [12 + 0.5 * step for step in range(157)]
    resistances = [checks.member_shear(100, 300, 540, fck, 1500).v_rd_kn for fck in strengths]
    assert resistances == sorted(resistances)


def test_a_column_material_is_any_concrete_or_steel():
    drops = [stability.shortening(20, 3, 5, 8, 33, each).column_mm for each in ("C28/35", 44, "Steel")]
    assert drops == sorted(drops, reverse=True)


@pytest.mark.parametrize("typed", [435, "B435", "b435b", Steel(435), "435 MPa"])
def test_any_steel_is_read(typed):
    assert materials.reinforcement(typed).fyd_mpa == 435 / 1.15
    assert joints.v_rdi(30, "rough", 0, 0.002, typed) == joints.v_rdi(30, "rough", 0, 0.002, 435)


@pytest.mark.parametrize("typed", ["B900B", "B500D", "S355"])
def test_what_is_no_grade_of_bars_is_refused(typed):
    with pytest.raises(InputError, match=r"^fyk_mpa"):
        joints.v_rdi(30, "rough", 0, 0.002, typed)


# The areas are those of any table of bars, which rounds to the square millimetre.
@pytest.mark.parametrize(
    ("typed", "area"),
    [
        *((each, 1885) for each in ("6Ø20", "6ø20", "6 ⌀ 20", "6φ20", "6T20", "6H20", "2x3Ø20", "6Ø20 mm")),
        ("4d16+2d12", 1030),
        ("4Ø16 + 2Ø12", 1030),
        ("Ø25", 491),
    ],
)
def test_counted_bars(typed, area):
    assert Bars(typed).area_mm2() == pytest.approx(area, abs=0.5)
    assert Bars(str(Bars(typed))) == Bars(typed)


@pytest.mark.parametrize(
    ("typed", "area"),
    [
        *((each, 754) for each in ("Ø12-150", "Ø12–150", "Ø12/150", "H12@150", "T12 @ 150 c/c", "Ø12/15 cm")),
        *((each, 503) for each in ("2×Ø8-200", "2xØ8-200", "2Ø8-200", "Ø8-400 (4 legs)", "Ø8-200, 2 legs")),
        ("Ø8-50 mm", 1005),
        ("Ø10-200+Ø8-200", 644),
    ],
)
def test_spaced_bars(typed, area):
    assert Bars(typed).area_mm2_m == pytest.approx(area, abs=0.5)
    assert Bars(str(Bars(typed))) == Bars(typed)


@pytest.mark.parametrize(
    ("typed", "reason"),
    [
        ("10H12-150", "reads two ways"),
        ("2Ø12-150", "reads two ways"),
        ("Ø12/15", "write 15 mm or 15 cm"),
        ("Ø12-15 mm", "a spacing is 30"),
        ("5xØ12-150", "reads two ways"),
        ("6Ø200", "4 to 50 mm"),
        ("0Ø20", "give 0"),
        ("6Ø20+", "bars such as"),
        ("6Ø20-2Ø20", "bars such as"),
        ("6Ø20 top", "bars such as"),
    ],
)
def test_bars_that_could_be_misread_are_refused(typed, reason):
    with pytest.raises(InputError, match=f"^as_bottom_mm2: .*{reason}"):
        checks.column_check(500, 80, 300, 500, 30, typed)


def test_a_spacing_needs_a_width_and_stirrups_need_a_spacing():
    with pytest.raises(InputError, match=r"^as_mm2: .*their number is needed"):
        checks.joint_tension_check(100, 900, 3000, 200, 30, "Ø16-300")
    with pytest.raises(InputError, match=r"^stirrups_mm2_m: .*no spacing"):
        checks.member_shear(100, 300, 540, 30, stirrups_mm2_m="2Ø8")


@pytest.mark.parametrize("typed", ["5xØ16-600", "2Ø16-600", "Ø16/60", "Ø16-100"])
def test_dowels_that_could_be_read_as_more_steel_are_refused(typed):
    with pytest.raises(InputError, match=r"^rho: .*reads two ways"):
        joints.joint_check(900, 3000, 200, 35, "rough", 0, typed)


def test_dowels_in_two_rows_or_at_centimetres():
    found = [
        joints.joint_check(900, 3000, 200, 35, "rough", 0, rho) for rho in ("Ø16-600 (2 rows)", "Ø16/30 cm")
    ]
    assert found[0].unity == pytest.approx(found[1].unity)


@pytest.mark.parametrize("typed", ["10xØ8-200", "2Ø8/40", 46_254.0])
def test_stirrups_that_could_be_read_as_more_steel_are_refused(typed):
    with pytest.raises(InputError, match=r"^stirrups_mm2_m: .*(two ways|a date)"):
        checks.member_shear(400, 300, 700, 35, "4d20", typed)
    sections = [SECTION | {"as_bottom_mm2": 900, "stirrups_mm2_m": typed}]
    with pytest.raises(InputError, match=r"^sections, row 1, column stirrups_mm2_m"):
        checks.force_table(FORCES, [{"load_case": "G", "kind": "permanent"}], sections, "positive", "EN")


def test_a_stirrup_has_one_leg_unless_it_says_more():
    one, two = (checks.member_shear(300, 300, 540, 30, 0, each, 1) for each in ("Ø10-150", "2xØ10-150"))
    assert two.v_rds_kn == pytest.approx(2 * one.v_rds_kn)
    assert "one leg" in one.warnings[0]
    assert two.warnings == ()


def area(count, dia):
    return count * math.pi * dia**2 / 4


BOTTOM, TOP, LINKS = area(4, 16) + area(2, 12), area(350 / 150, 12), area(2 * 1000 / 200, 8)
SECTION = {"section": "*", "width_mm": 350, "height_mm": 600, "concrete": "C28/35"}
FORCES = [{"member": "A", "load_case": "G", "n_kn": 400, "v_kn": 90, "m_knm": -70}]


@pytest.mark.parametrize(
    "check",
    [
        lambda low, top, links: checks.column_check(400, -90, 350, 600, 28, low, top, 45, low, 150, links),
        lambda low, top, links: checks.lintel_check(90, 150, 350, 600, 550, 28, low, links),
        lambda low, top, links: checks.member_shear(150, 350, 550, 28, top, links),
        lambda low, top, links: checks.pier_check(2000, 350, 200, 28, as_mm2=top),
        lambda low, top, links: checks.joint_tension_check(100, 900, 3000, 200, 28, low),
        lambda low, top, links: checks.force_table(
            FORCES,
            [{"load_case": "G", "kind": "permanent"}],
            [SECTION | {"as_bottom_mm2": low, "as_top_mm2": top, "stirrups_mm2_m": links}],
            "positive",
            "EN",
        ),
    ],
)
def test_bars_give_what_their_area_gives(check):
    by_area = check(BOTTOM, TOP, LINKS)
    for bars in (("4d16+2d12", "Ø12-150", "2xØ8-200"), (Bars("4Ø16") + Bars("2Ø12"), Bars("Ø12-150"), LINKS)):
        by_bars = check(*bars)
        assert [each.unity for each in by_bars.checks] == pytest.approx(
            [each.unity for each in by_area.checks]
        )
        assert any(step.description.count("Area of") and "Ø" in step.description for step in by_bars.steps)


def test_dowels_at_a_spacing_give_the_ratio_over_the_joints_width():
    ratio = area(1, 16) / (600 * 180)
    by_bars, by_ratio = (
        joints.joint_check(300, 4000, 180, 30, "smooth", -0.2, rho) for rho in ("Ø16-600", ratio)
    )
    assert by_bars.unity == pytest.approx(by_ratio.unity)
    bands = [{"from_storey": 1, "to_storey": 3, "sigma_n_mpa": 1, "thickness_mm": 180}]
    springs = joints.joint_bands(bands, 30, "smooth", "Ø16-600", 250, 20_000).springs
    assert springs[0]["v_rdi_mpa"] == pytest.approx(
        joints.v_rdi(30, "smooth", 1, ratio, adhesion=False).v_rdi_mpa
    )
