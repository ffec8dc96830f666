import math

import numpy as np
import pytest
from pytest import approx

from precast.calculation import AnalysisError, InputError
from precast.sandwich import sandwich, sandwich_failure
from precast.solvers.sandwich import path
from tests.engine.sandwich.opensees_panel import opensees_curve
from tests.engine.sandwich.panels import APPENDIX_A, M_CF2, SALMON_FRP

PLAIN = {"f_truss_mpa": 500, "fc_mpa": 45, "fct_mpa": 3, "trusses": [{"count": 1}]}
RIGID = M_CF2 | {"e_ins_mpa": 30_000}


def event(result, name):
    return next(row for row in result.events if row["event"] == name)


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"truss_dia_mm": 0, "e_ins_mpa": 0},
        {"wythe_mm": 70, "bottom_wythe_mm": 110, "truss_angle_deg": 60},
    ],
)
def test_the_elastic_range_equals_the_exact_linear_method(changes):
    panel = APPENDIX_A | changes
    result = sandwich_failure(**panel, **PLAIN, w_stop_mm=30)
    crack = event(result, "Concrete cracks")
    linear = sandwich(**panel, load_kn_m=0.8 * crack["load_kpa"])
    # An event is located to 0.1%.
    assert crack["deflection_mm"] == approx(linear.deflection_mm, rel=1e-4)
    assert linear.max_tension_mpa == approx(3, rel=2e-3)
    assert result.curve[1]["composite_factor"] == approx(linear.composite_factor, abs=1e-4)
    if panel["truss_dia_mm"]:
        assert result.along_span[0]["tension_at_crack_mpa"] == approx(linear.truss_stress_mpa, rel=1e-3)


def test_the_steel_stiffens_the_elastic_range_as_a_transformed_section():
    first = sandwich_failure(**M_CF2, w_stop_mm=3).curve[1]
    # Central steel adds to EA only. A thinner and wider wythe has that EA with the same EI and lever arm.
    gain = 1 + 2e5 * sum(layer["area_mm2"] for layer in M_CF2["steel"]) / (33550 * 76 * 2440)
    wythe, angle = 76 / math.sqrt(gain), math.radians(51.81)
    bars = 2 * 2e5 * math.pi * 6.19**2 / 4 * math.cos(angle) * math.sin(angle) ** 2 / (51 * 127)
    panel = 4880, 2440 * gain**1.5, wythe, 127 - wythe, 33550, 0, 0, 2.44 * first["load_kpa"]
    linear = sandwich(*panel, slip_modulus_mpa=bars + 5 / 2.6 * 2440 / 51)
    assert first["deflection_mm"] == approx(linear.deflection_mm, rel=1e-4)


@pytest.mark.parametrize(
    ("steel", "bars"),
    [
        (M_CF2["steel"], [(depth, 519.6 * 410 + 354.4 * 1840) for depth in (38, 165)]),
        (
            [{"wythe": "bottom", "area_mm2": 2400, "fy_mpa": 500, "depth_mm": 25, "rupture_pct": 7.5}],
            [(178, 1.2e6)],
        ),
    ],
)
def test_a_fully_composite_peak_equals_the_plastic_moment(steel, bars):
    result = sandwich_failure(**RIGID | {"steel": steel})
    block = sum(force for _, force in bars) / (38 * 2440)
    moment = sum(force * (depth - block / 2) for depth, force in bars)
    # The real compression zone is not a full rectangle, which costs about 1% of the lever arm.
    assert result.peak_kpa == approx(8000 * moment / (2440 * 4880**2), rel=0.015)
    assert result.failure_mode == "Concrete crushes"
    assert result.working["M_R"] == approx(result.working["M_E"], rel=0.01)


def test_yielding_trusses_give_the_plastic_moment_with_partial_connection():
    steel = [{"wythe": "both", "area_mm2": 1500, "fy_mpa": 500, "rupture_pct": 10}]
    changes = {"steel": steel, "e_ins_mpa": 0, "k_buckling": 0, "trusses": [{"count": 1}], "fct_mpa": 0}
    result = sandwich_failure(**M_CF2 | changes | {"insulation_mm": 200, "span_mm": 2440}, eps_truss_pct=50)
    # The force grows linearly from the support, so the weakest section is not at midspan.
    x = np.linspace(10, 1220, 122)
    force = math.pi * 6.19**2 / 4 * 410 * math.sin(math.radians(51.81)) / 276 * x
    blocks = [750e3 + force, 750e3 - force]
    moment = force * 276 + sum(block * (38 - block / (2 * 38 * 2440)) for block in blocks)
    # As above, on the short lever arms within the wythes; and the middle diagonals stay elastic.
    assert result.peak_kpa == approx(min(2000 * moment / (2440 * x * (2440 - x))), rel=0.03)
    assert max(result.along_span["axial_force_kn"]) == approx(force[-1] / 1000, rel=0.03)


def test_the_cracked_curve_equals_opensees():
    deflections = [2, 5, 10, 20, 30, 35]
    curve = sandwich_failure(**M_CF2, k_buckling=0, w_stop_mm=36).curve
    loads = np.interp(deflections, curve["deflection_mm"], curve["load_kpa"])
    # The springs there are 61 mm apart, and the concrete's curve is a polygon.
    assert loads == approx(opensees_curve(M_CF2, deflections), rel=0.005)


def test_the_peak_does_not_depend_on_the_mesh():
    coarse, fine = (sandwich_failure(**M_CF2, tau_ins_mpa=0.1, w_stop_mm=60, elements=n) for n in (20, 60))
    assert coarse.peak_kpa == approx(fine.peak_kpa, rel=0.003)
    assert coarse.failure_mode == fine.failure_mode == "Insulation shears"
    assert max(fine.along_span["slip_mm"]) * 5 / 2.6 / 51 == approx(0.1, rel=0.002)
    assert fine.curve[-1]["load_kpa"] < 0.8 * fine.peak_kpa


def test_frp_breaks_at_its_strength_and_the_load_drops():
    panel = SALMON_FRP | {"trusses": [{"count": 2}], "f_truss_mpa": 100, "e_ins_mpa": 0}
    assert sandwich_failure(**panel).failure_mode == "Truss breaks, then deflection limit"
    result = sandwich_failure(**panel, w_stop_mm=60)
    assert (result.failure_mode, result.first_yield_kpa) == ("Truss breaks", None)
    assert max(result.along_span["tension_at_peak_mpa"]) == approx(100, rel=0.002)
    assert event(result, "Truss breaks")["x_mm"] == 0


def test_slender_steel_buckles_before_it_yields():
    panel = M_CF2 | {"insulation_mm": 200, "e_ins_mpa": 0, "w_stop_mm": 40}
    free, held = (sandwich_failure(**panel, k_buckling=factor) for factor in (0.5, 0))
    # Slenderness 0.5 × 254.5/1.5475/69.39 = 1.185, for which curve c of EN 1993-1-1 gives 0.441.
    assert free.first_yield_kpa / held.first_yield_kpa == approx(0.441, abs=0.002)
    assert free.peak_kpa < held.peak_kpa


def test_mirrored_trusses_mirror_the_results():
    zones = {"count": 3, "to_mm": 1500}, {"count": 3, "from_mm": 3380}
    left, right = (
        sandwich_failure(**M_CF2 | {"trusses": [{"count": 1}, zone]}, w_stop_mm=20) for zone in zones
    )
    assert left.along_span["slip_mm"] == approx(
        [-slip for slip in right.along_span["slip_mm"][::-1]], abs=1e-3
    )
    assert left.along_span[0]["slip_mm"] < 0.5 * right.along_span[0]["slip_mm"]
    assert [event(result, "Truss yields")["x_mm"] for result in (left, right)] == [4880, 0]


def test_strands_in_one_wythe_give_the_camber_of_the_whole_section():
    strands = [{"wythe": "bottom", "area_mm2": 200, "fy_mpa": 1640, "prestress_mpa": 1100}]
    result = sandwich_failure(**RIGID | {"steel": strands}, w_stop_mm=1)
    # P·e·L²/(8·EI) on the gross section; the strands' own stiffness is left out of it.
    assert result.camber_mm == approx(
        220e3 * 63.5 * 4880**2 / (8 * 33550 * 2440 * (203**3 - 51**3) / 12), rel=0.01
    )
    assert result.curve[0]["deflection_mm"] == 0


def test_the_check_does_not_rest_on_concrete_in_tension():
    result = sandwich_failure(**RIGID | {"steel": M_CF2["steel"][:1]}, load_kpa=7, gamma_r=1)
    plastic = 8000 * 519.6 * 410 * (203 - 519.6 * 410 * 2 / (38 * 2440)) / (2440 * 4880**2)
    assert (result.failure_mode, result.verdict) == ("Concrete cracks", "FAIL")
    assert result.peak_kpa > 7
    # The lower mesh ruptures before the section is fully plastic.
    assert 0.9 * plastic < result.capacity_kpa < plastic
    assert any("sudden" in warning for warning in result.warnings)


def test_an_analysis_that_stops_converging_gives_no_capacity(monkeypatch):
    monkeypatch.setattr(path, "_MOST_TRIALS", 100)
    result = sandwich_failure(**M_CF2, load_kpa=14)
    assert (result.peak_kpa, result.capacity_kpa, result.converged) == (None, None, False)
    assert (result.failure_mode.partition(":")[0], result.verdict) == ("Unknown", "FAIL")
    assert 0 < result.highest_load_kpa < 21
    assert any("not the capacity" in warning for warning in result.warnings)


def test_a_panel_with_no_equilibrium_to_start_from_is_refused(monkeypatch):
    monkeypatch.setattr(path, "_MOST_ITERATIONS_A_STEP", 0)
    with pytest.raises(AnalysisError, match="no equilibrium under its prestress alone"):
        sandwich_failure(**M_CF2)


def test_the_deflection_limit_is_not_called_a_failure():
    result = sandwich_failure(**M_CF2, w_stop_mm=10)
    assert result.failure_mode == "None before the deflection limit"
    assert result.peak_deflection_mm == approx(10, rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({"trusses": [{"count": 2}, {"count": 1, "from_mm": 4000, "to_mm": 5000}]}, "trusses, row 2"),
        ({"trusses": [{"count": 1, "from_mm": 4880}]}, "trusses, row 1"),
        (
            {"steel": [{"wythe": "top", "area_mm2": 100, "fy_mpa": 500, "depth_mm": 80}]},
            "steel, row 1: depth_mm",
        ),
        ({"steel": [{"wythe": "top", "area_mm2": 100, "fy_mpa": 500, "prestress_mpa": 600}]}, "below fy_mpa"),
        ({"steel": [{"wythe": "both", "area_mm2": 30_000, "fy_mpa": 500}]}, "10% of steel"),
        ({"truss_material": "GFRP"}, "e_truss_mpa"),
    ],
)
def test_refusals(changes, named):
    with pytest.raises(InputError, match=named):
        sandwich_failure(**M_CF2 | changes)


def test_the_capacity_does_not_hang_on_the_mesh_where_the_peak_does():
    panel = {"span_mm": 5300, "width_mm": 2400, "wythe_mm": 74, "insulation_mm": 60, "ec_mpa": 34_000}
    panel |= {"e_ins_mpa": 5, "truss_dia_mm": 5, "f_truss_mpa": 500, "fc_mpa": 34, "fct_mpa": 4}
    panel |= {"trusses": [{"count": 4}], "steel": [{"wythe": "both", "area_mm2": 834, "fy_mpa": 500}]}
    coarse, fine = (sandwich_failure(**panel, elements=count) for count in (40, 80))
    assert fine.capacity_kpa == approx(coarse.capacity_kpa, rel=0.01)
    assert fine.capacity_kpa < 0.9 * fine.peak_kpa


@pytest.mark.parametrize(("rupture_pct", "mode"), [(1, "Wythe steel ruptures"), (10, "Concrete crushes")])
def test_a_peak_set_by_the_strain_in_one_crack_is_said_to_depend_on_the_mesh(rupture_pct, mode):
    steel = [layer | {"rupture_pct": rupture_pct} for layer in M_CF2["steel"]]
    result = sandwich_failure(**M_CF2 | {"steel": steel})
    assert result.failure_mode == mode
    assert any("depend on the mesh" in warning for warning in result.warnings) == (rupture_pct == 1)
