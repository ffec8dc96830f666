import json

import pandas
import pytest
from structuralcodes.codes import ec2_2004

from precast import InputError, PrecastError, actions, checks, cladding, joints, materials
from precast.calculation import catalogue
from precast.model import Annex, Factors
from precast.model.annex_table import built_in
from precast.model.national_parameters import PARAMETERS
from precast_addin.cells import call_function
from tests.release_record import numbers, recorded

CALLS = {name: calls[0]["inputs"] for name, calls in recorded("calls")["a4f73f1"].items()}
WITH_ANNEX = [name for name in CALLS if "annex" in catalogue.find(name).arguments]
JOINT = ("C30/37", "rough", 1.3, 0.002)
CASES = [
    {"load_case": "G", "kind": "permanent", "effect": 100},
    {"load_case": "Q", "kind": "office", "effect": 40},
    {"load_case": "W", "kind": "wind", "effect": 70},
    {"load_case": "S", "kind": "settlement", "effect": 10},
]


def test_every_value_has_a_source_and_the_recommended_ones_are_complete():
    assert all(len(entry.source) > 5 for annex in built_in().values() for entry in annex.values())
    by_formula_or_map = {"vb0_m_s", "has_coast", "kr", "cf0", "psi_r", "psi_lambda"}
    assert {name for name, _ in built_in()["EN"]} == PARAMETERS.keys() - by_formula_or_map


@pytest.mark.parametrize("name", catalogue.names())
def test_a_function_with_a_national_parameter_takes_an_annex_and_overrides(name):
    arguments = catalogue.find(name).arguments.keys()
    # PC_CLADDING_FORCE has no ground type to look its soil factor up by.
    if arguments & {*PARAMETERS, "annex"} and name != "PC_CLADDING_FORCE":
        assert {"annex", "overrides"} <= arguments


def changed(value):
    return value * 0.9 if value <= 1 else value * 1.1


@pytest.mark.parametrize("name", WITH_ANNEX)
def test_an_override_does_what_the_argument_of_that_name_does(name):
    calculation = catalogue.find(name)
    shared = [
        each for each in calculation.arguments if each in ("gamma_c", "gamma_s", "alpha_cc", "gamma_m2")
    ]
    values = {each: changed(Annex()[each]) for each in shared}
    rest = {key: value for key, value in CALLS[name].items() if key not in [*values, "overrides"]}
    by_argument = numbers(calculation.run(rest | values))
    assert numbers(calculation.run(rest | {"overrides": values})) == by_argument
    assert (
        numbers(calculation.run(rest | {"annex": Annex(rest.get("annex") or "EN", **values)})) == by_argument
    )


@pytest.mark.parametrize("annex", ["EN", "NL"])
@pytest.mark.parametrize("name", [name for name in WITH_ANNEX if "PANEL" not in name])
def test_the_listing_of_an_annex_serves_as_that_annex(name, annex):
    listing = call_function("PC_NATIONAL_ANNEX", [annex])

    def outcome(given):
        try:
            return numbers(catalogue.find(name).run(CALLS[name] | {"annex": given}))
        except InputError as error:
            return error.argument

    assert outcome(listing) == outcome(annex)


def _probes(overrides):
    """Calls in which every parameter matters."""
    own = {"annex": "NL", "overrides": overrides}
    site = {"terrain": "kust", "wind_area": "II", "return_years": 100} | own
    yield actions.combine(CASES, **own)
    yield actions.imperfection(12, **own)
    yield actions.wind_floors(12, 3.1, 31, 17, **site)
    yield actions.wind_floors(40, 3.1, 31, 17, **site)
    yield checks.lintel_check(90, 250, 350, 600, 550, 28, 900, 330, **own)
    yield checks.lintel_check(90, 250, 350, 600, 550, 16, 900, 9000, **own)
    yield checks.lintel_check(90, 250, 350, 600, 590, 90, 900, fyk_mpa=400, **own)
    yield checks.member_shear(150, 350, 550, 28, 2000, n_kn=300, height_mm=600, **own)
    yield checks.member_shear(150, 350, 550, 28, 0, 330, **own)
    yield joints.v_rdi(*JOINT, **own)
    yield cladding.seismic_spectrum(3, 0.2, "C", q=6, **own)
    for name in ("PC_WALL_SLENDERNESS", "PC_BOLTED_PLATE"):
        yield catalogue.find(name).run({k: v for k, v in CALLS[name].items() if k not in PARAMETERS} | own)


def _fingerprint(overrides):
    try:
        return [(json.dumps(numbers(result)), result.warnings) for result in _probes(overrides)]
    except PrecastError as error:
        return str(error)


# The factor on stabilising load acts in the panel models, whose tests have it.
@pytest.mark.parametrize("parameter", sorted(PARAMETERS.keys() - {"gamma_g_stb"}))
def test_every_parameter_can_be_overridden_and_then_counts(parameter):
    kind = PARAMETERS[parameter].kind
    values = (
        kind.options if hasattr(kind, "options") else (kind.low + 0.2 * (kind.high - kind.low), kind.high)
    )
    values = (0, 1) if parameter == "has_coast" else values
    found = [_fingerprint({parameter: value}) for value in values]
    assert found[0] != found[1]
    assert any(isinstance(each, list) for each in found)


def test_shear_with_national_values_agrees_with_structuralcodes():
    annex = Annex(gamma_c=1.45, alpha_cc=0.85, c_rdc=0.15, k1_shear=0.12)
    found = checks.member_shear(150, 350, 550, "C28/35", 2400, n_kn=300, height_mm=600, annex=annex)
    expected = ec2_2004.VRdc(28, 550, 2400, 350, 300e3, 350 * 600, 0.85 * 28 / 1.45, 0.12, 1.45, 0.15 / 1.45)
    # The same formula, so only rounding error may differ.
    assert found.v_rdc_kn == pytest.approx(expected / 1000, rel=1e-12)


def test_a_force_table_ranks_and_checks_with_the_same_national_values():
    own = {
        "annex": "EN",
        "overrides": "c_rdc=0.12; v_min_factor=0.02; nu_factor=0.5; cot_theta_max=2; gamma_g=1",
    }
    forces = [{"member": name, "load_case": "G", "n_kn": 0, "v_kn": 210, "m_knm": 10} for name in "AB"]
    section = {"width_mm": 350, "height_mm": 600, "concrete": 28, "as_bottom_mm2": 1500}
    sections = [section | {"section": "A"}, section | {"section": "B", "stirrups_mm2_m": 500}]
    table = checks.force_table(forces, [CASES[0] | {"effect": None}], sections, "positive", **own)
    singly = [checks.member_shear(210, 350, 550, 28, 1500, links, **own).unity for links in (0, 500)]
    assert list(table.members["unity"]) == pytest.approx(singly)


def test_a_value_that_is_not_known_is_recommended_and_the_result_says_so():
    dutch, recommended = joints.joint_check(300, 4000, 180, *JOINT, annex="NL"), joints.v_rdi(*JOINT)
    assert dutch.v_rdi_mpa == recommended.v_rdi_mpa
    (said,) = (line for line in dutch.assumptions if "recommended" in line)
    assert said.startswith("Not known for the NL annex")
    assert all(name in said for name in ("gamma_c", "gamma_s", "alpha_cc", "alpha_ct", "nu_factor"))
    assert not any("recommended" in line for line in recommended.assumptions)


OWN = [
    ["parameter", "value", "case", "source"],
    ["alpha_cc", 0.85, None, "NA 3.1.6"],
    ["gamma_q", 1.6, "CC3", None],
]


@pytest.mark.parametrize("table", [OWN, pandas.DataFrame(OWN[1:], columns=OWN[0])])
def test_a_whole_annex_as_a_table(table):
    found = materials.concrete(30, annex=table)
    assert found.fcd_mpa == pytest.approx(0.85 * 30 / 1.5)
    assert [(step.value, step.clause) for step in found.steps if step.symbol == "alpha_cc"] == [
        (0.85, "given: NA 3.1.6")
    ]
    assert found.assumptions == ("Not in your annex, so taken as recommended: gamma_c, alpha_ct.",)
    leading = [actions.combine(CASES[1:2], table, each).design_max for each in ("CC2", "CC3")]
    assert leading == pytest.approx([1.5 * 40, 1.6 * 40])


def test_in_a_cell_a_range_of_names_is_cases_and_a_table_is_one_annex():
    assert call_function("PC_IMPERFECTION", [4.0, [["EN"], ["NL"]]]) == [[1 / 200], [1 / 300]]
    assert call_function("PC_IMPERFECTION", [4.0, [["Parameter", "Value"], ["theta_0", "1/250"]]]) == 1 / 250


def test_a_changed_row_of_a_listing_loses_its_source():
    listing = call_function("PC_NATIONAL_ANNEX", ["NL"])
    for row in listing:
        row[1] = {"theta_0": 0.004, "gamma_c": 1.4}.get(row[0], row[1])
    steps = actions.imperfection(4, listing).steps + materials.concrete(30, annex=listing).steps
    assert [step.clause for step in steps if step.symbol in ("theta_0", "gamma_c")] == ["given", "given"]


def test_an_argument_wins_over_the_users_annex_with_a_warning():
    found = materials.concrete(30, gamma_c=1.5, overrides="gamma_c=1.6")
    assert found.fcd_mpa == 20
    assert "1.6 in your annex or overrides" in found.warnings[0]


def test_any_argument_that_replaces_an_override_is_warned_of():
    found = [
        actions.combine(CASES, "EN", rule="6.10a+b", overrides="rule=6.10"),
        actions.combine([CASES[1] | {"psi0": 0.3}], "EN", overrides="psi0=0.9"),
        actions.wind_cscd(60, 20, "III", "EN", vb0_m_s=26, procedure="B", overrides="procedure=C"),
    ]
    assert all("in your annex or overrides" in result.warnings[0] for result in found)


def test_a_factor_below_that_of_the_class_is_warned_of():
    below, above = (actions.combine(CASES, "NL", "CC3", overrides={"gamma_q": each}) for each in (1.5, 1.7))
    assert "below the 1.65 of CC3" in below.warnings[0]
    assert above.warnings == ()


def test_the_inputs_as_read_hold_the_annexs_value():
    assert (
        joints.v_rdi.read(dict(zip(joints.v_rdi.arguments, JOINT, strict=False)) | {"annex": OWN})["alpha_cc"]
        == 0.85
    )


def test_an_override_for_all_cases_replaces_the_annexs_own_case():
    found = actions.combine(CASES[1:2], OWN, "CC3", overrides="gamma_q=1.8")
    assert found.design_max == pytest.approx(1.8 * 40)
    assert "Taken as given, with no further factor for CC3: gamma_q." in found.assumptions


@pytest.mark.parametrize("overrides", ["psi0[office]=1", {"psi0": {"office": 1}}, "psi0 (Office) = 1"])
def test_one_case_can_be_overridden(overrides):
    # Wind leads, and the office load comes in full: 6.10b of the Dutch annex.
    expected = 1.2 * 100 + 1.5 * 70 + 1.5 * 40 + 1.2 * 10
    assert actions.combine(CASES, "NL", overrides=overrides).design_max == pytest.approx(expected)


@pytest.mark.parametrize(
    ("overrides", "message"),
    [
        ("gama_c=1.4", "Did you mean gamma_c"),
        ("gamma_c=14", "gamma_c got 14"),
        ("gamma_c=1.4; gamma_c=1.6", "a second time"),
        ("gamma_c=1.6; 0.85", "expected name=value"),
        ("gamma_c[CC3]=1.6", "one value for all"),
        ("psi0[offices]=0.9", "expected one of dwelling"),
        ([["gamma_c", 1.6]], "no header row"),
        ([["parameter", "value", "case"], ["alpha_cc", None, 0.6]], "has no case"),
        ([["parameter", "value", "source"], ["alpha_cc", None, 0.6]], "0.6 as its source"),
        ([["parameter", "note"], ["alpha_cc", 0.6]], "no column value"),
        ([["alpha_cc", 0.6], ["parameter", "value"], ["gamma_c", 1.6]], "above its header"),
        ("gamma_q[CC1]=1.4; gamma_q[CC2]=1.5; gamma_q[CC3]=1.7; gamma_q=1.8", "other rows give each its own"),
    ],
)
def test_bad_overrides_are_refused(overrides, message):
    with pytest.raises(InputError, match=f"^overrides.*{message}"):
        joints.v_rdi(*JOINT, overrides=overrides)


def test_a_strut_angle_beyond_the_annex_is_refused():
    with pytest.raises(InputError, match=r"^cot_theta: .*allows 1 to 2\."):
        checks.member_shear(150, 350, 550, 28, 0, 500, 2.5, overrides="cot_theta_max=2")


def test_factors_stand_for_the_annex_the_class_and_the_rule():
    factors = Factors("NL", "CC3", "6.10")
    assert (factors.gamma_q, factors.psi("office")) == (1.65, (0.5, 0.5, 0.3))
    assert actions.combine(CASES, factors) == actions.combine(CASES, "NL", "CC3", "6.10")
    with pytest.raises(InputError, match=r"^consequence_class: is given twice"):
        actions.combine(CASES, factors, "CC2")
