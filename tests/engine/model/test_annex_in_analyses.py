"""The annex in the analyses, against the same factors given as plain arguments."""

import json

import pytest

from precast import InputError, fe, floors, materials, stability
from precast.model import Factors, Pile
from tests.engine.fe.examples import SMALL_WALL, wall
from tests.engine.model.test_annex import CALLS
from tests.support import cli

DOOR = [{"start_m": 2, "width_m": 1.2, "height_m": 2.2}]
WALL = SMALL_WALL | {"bond": "masonry", "gravity_kn_m": 70, "openings": DOOR}
DESIGN = {"concrete": "C28/35", "bed_rho": 0.01}


def unities(result):
    return {check.name: check.unity for check in result.checks}


def panels(design=DESIGN, **national):
    return unities(fe.panel_wall(**WALL, design=[design], **national))


def test_a_panel_wall_takes_the_load_factors_of_its_annex_and_class():
    dutch = panels(annex=Factors("NL", "CC3"))
    assert dutch == panels(DESIGN | {"gamma_wind": 1.65, "gamma_high": 1.5})
    assert dutch != panels()


@pytest.mark.parametrize("parameter", ["gamma_g_stb", "gamma_g_inf"])
def test_a_panel_wall_takes_the_lower_factor_on_favourable_weight(parameter):
    assert panels(overrides={parameter: 0.7}) == panels(DESIGN | {"gamma_low": 0.7}) != panels()


def test_a_panel_wall_takes_the_material_factors():
    usual, weaker = panels(), panels(overrides="gamma_c=1.8; alpha_cc=0.85; gamma_s=1.3")
    # Each is a stress or a force over one design strength.
    assert weaker["Bed compression"] == pytest.approx(usual["Bed compression"] * 1.8 / 1.5 / 0.85)
    assert weaker["Bed tension"] == pytest.approx(usual["Bed tension"] * 1.3 / 1.15)
    assert all(weaker[name] > usual[name] for name in ("Bed shear", "Pier N–M", "Lintel N–M", "Lintel shear"))


def test_a_panel_wall_says_which_values_it_takes_as_recommended():
    said = [line for line in fe.panel_wall(**WALL, design=[DESIGN], annex="NL").assumptions if "NL" in line]
    assert len(said) == 1
    assert "gamma_c" in said[0]


def without(name, *arguments):
    return {key: value for key, value in CALLS[name].items() if key not in arguments}


def test_the_stick_model_factors_its_forces_only_with_an_annex():
    given = without("PC_BUILDING", "gamma_g", "gamma_q")
    dutch = stability.building(**given, annex="NL", consequence_class="CC3")
    assert dutch == stability.building(**given, gamma_g=1.5, gamma_q=1.65)
    assert stability.building(**given) == stability.building(**given, gamma_g=1, gamma_q=1) != dutch
    assert [stability.building.read(given | more)["gamma_q"] for more in ({}, {"annex": "EN"})] == [1, 1.5]
    with pytest.raises(InputError, match=r"^annex: is blank"):
        stability.building(**given, consequence_class="CC3")


def test_floors_and_piles_take_the_load_factors_of_their_annex_and_class():
    given = without("PC_FLOOR_DIAPHRAGM", "gamma_g", "gamma_q")
    dutch = floors.floor_diaphragm(**given, annex=Factors("NL", "CC3"))
    assert (
        dutch == floors.floor_diaphragm(**given, gamma_g=1.5, gamma_q=1.65) != floors.floor_diaphragm(**given)
    )
    given = without("PC_WALL_ON_PILES", "gamma_f")
    dutch = unities(floors.wall_on_piles(**given, annex=Factors("NL", "CC3")))
    assert (
        dutch == unities(floors.wall_on_piles(**given, gamma_f=1.5)) != unities(floors.wall_on_piles(**given))
    )


def test_piles_that_are_counted_add_their_stiffness():
    counted = fe.panel_wall(**WALL, piles=[Pile(100, 0, count=3), Pile(150, 9, count=2)])
    assert counted == fe.panel_wall(**WALL, piles=[Pile(300, 0), Pile(300, 9)])


def test_a_lone_wall_with_no_name_is_the_one_that_its_openings_name():
    given = {key: value for key, value in WALL.items() if key not in ("width_m", "thickness_mm", "openings")}
    named, blank = (
        fe.panel_core([wall(0, 0, 9, 0, 250)], **given, corner="none", openings=[DOOR[0] | {"wall": name}])
        for name in ("South", "")
    )
    assert named.top_deflection_mm == blank.top_deflection_mm


def test_a_listing_that_is_saved_with_decimal_commas_serves_as_an_annex(tmp_path):
    materials.national_annex().values.to_dataframe().map(
        lambda cell: str(cell).replace(".", ",") if isinstance(cell, float) else cell, na_action="ignore"
    ).to_csv(table := tmp_path / "EN.csv", sep=";", index=False)
    done = cli("call", "tower_factors", "floor_q_kpa=2", f"annex={table}", "consequence_class=CC1")
    assert json.loads(done.stdout)["gamma_g"] == 1.215


def test_the_command_line_takes_an_annex_as_a_file_and_overrides_as_text(tmp_path):
    (table := tmp_path / "ours.csv").write_text("parameter;value\nalpha_cc;0,85\n", encoding="utf-8")
    done = cli("call", "concrete", "concrete=28", f"annex={table}", "overrides=gamma_c=1.4")
    assert json.loads(done.stdout)["fcd_mpa"] == pytest.approx(0.85 * 28 / 1.4)
