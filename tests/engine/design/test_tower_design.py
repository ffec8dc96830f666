import math
import pickle

import pytest

from precast import design
from precast.calculation import AnalysisError, InputError
from precast.calculation.parts import Part
from precast.model import Annex
from tests.engine.design.towers import RECORDED, as_recorded, tower_inputs

STAGES = design.tower_analysis, design.tower_checks


def tower(**changes):
    return design.tower_design(**tower_inputs(**changes))


@pytest.mark.parametrize("name", RECORDED)
def test_gives_what_the_released_template_gave(name):
    record = RECORDED[name]
    found = tower(**record["changes"])
    checks = sorted([check.name, check.effect, check.resistance] for check in found.checks)
    assert checks == [list(map(as_recorded, check)) for check in record["checks"]]
    assert sorted(found.warnings) == record["warnings"]
    names = record["names"]
    assert (found.verdict, found.governing_check.name) == (names["verdict"], names["governing_check"])
    assert found.unity == float(found) == as_recorded(names["governing_unity"])
    assert found.wind.cf_x == as_recorded(names["wind_cf_x"])
    assert found.base.web_shear_kn == as_recorded(names["base_web_shear_kn"])


def test_a_design_can_be_pickled_and_shown_in_a_notebook():
    found = tower()
    copy = pickle.loads(pickle.dumps(found))
    assert (copy.checks, copy.assumptions) == (found.checks, found.assumptions)
    assert "Shear check of a joint (bed)" in found._repr_html_()


def test_the_records_hold_passes_and_failures():
    assert {record["names"]["verdict"] for record in RECORDED.values()} == {"PASS", "FAIL"}


def test_takes_the_inputs_of_its_stages_as_they_do():
    whole = design.tower_design.arguments
    of_stages = [each for stage in STAGES for each in stage.arguments.values() if each.name != "findings"]
    assert {argument.name for argument in of_stages} == whole.keys()
    for argument in of_stages:
        assert (argument.kind, argument.default) == (whole[argument.name].kind, whole[argument.name].default)


def test_every_input_reaches_every_part_that_has_an_argument_of_its_name():
    found = tower(**RECORDED["oblong"]["changes"])
    for piece in found.pieces():
        shared = piece.part.calculation.arguments.keys() & design.tower_design.arguments.keys()
        # The stick model is given the annex's factors as numbers.
        shared -= {"annex", "overrides", "consequence_class"} if piece.name == "stability" else set()
        assert shared <= piece.given.keys(), piece.name


def test_overrides_and_an_annex_of_ones_own_reach_the_loads_and_the_resistances():
    plain = tower(column_bars_mm2=0)
    own = tower(column_bars_mm2=0, overrides="gamma_c=1.8; gamma_set=1.5")
    # Without bars, a column's resistance goes with 1/γc.
    assert own.column.n_rd_kn == pytest.approx(plain.column.n_rd_kn * 1.5 / 1.8)
    assert own.base.column_settlement_kn == pytest.approx(1.5 * plain.soil.extra_n_kn)
    assert tower(column_bars_mm2=0, annex=Annex("NL", gamma_c=1.8, gamma_set=1.5)).checks == own.checks


def test_bars_are_taken_as_engineers_write_them():
    written = tower(column_bars_mm2="8Ø25", joint_bars_mm2="2Ø16", lintel_bars_mm2="5Ø20")
    areas = {"column_bars_mm2": 8 * 25**2, "joint_bars_mm2": 2 * 16**2, "lintel_bars_mm2": 5 * 20**2}
    typed = tower(**{name: math.pi / 4 * squares for name, squares in areas.items()})
    assert [check.unity for check in written.checks] == pytest.approx([c.unity for c in typed.checks])


def test_every_cause_of_an_error_is_an_input():
    parts = [out for out in design.tower_design.outputs.values() if isinstance(out, Part)]
    assert {cause for part in parts for cause in part.causes.values()} <= design.tower_design.arguments.keys()


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({"core_width_m": 30}, "core_width_m"),
        ({"door_height_m": 2.9}, "door_height_m"),
        ({"storeys": 80}, "storeys"),
        ({"wind_area": None}, "wind_area"),
        ({"level_m": -300}, "level_m"),
        ({"floor_q_kpa": 90, "category": "storage"}, "floor_q_kpa"),
        ({"column_bars_mm2": 1e6}, "column_bars_mm2"),
    ],
)
def test_an_error_in_a_part_names_the_input_that_caused_it(changes, named):
    with pytest.raises(InputError) as caught:
        tower(**changes)
    assert caught.value.argument == named


def test_an_error_with_no_single_cause_names_the_part():
    with pytest.raises(InputError, match=r"^Corner connection of a core, sigma_n_mpa: got -.* 60 N/mm²\.$"):
        tower(**RECORDED["narrow"]["changes"] | {"storeys": 27})
    with pytest.raises(AnalysisError, match=r"^Stability of a building: The building buckles"):
        tower(storeys=60, foundations=[[20_000, 9000]])
