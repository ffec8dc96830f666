import numpy as np
import pytest
from scipy.optimize import fsolve

from precast.calculation import AnalysisError, InputError
from precast.settlement import facade_stiffness_rule, settlement_reserve, soil_settlement
from precast.solvers.soil import coupling
from tests.engine.settlement.examples import (
    beam_matrix,
    block,
    iterate,
    odijk_layers,
    points,
    pressing,
    raft,
    support,
    uneven_wall,
    values,
    wall,
)

TOLERANCE_MM = 0.01
RIGID = {"structure": "rigid"}


def soil_under(supports, loads, times=10_000):
    places = points(*zip(*values(supports, "x_m", "y_m", "level_m"), strict=True))
    return values(soil_settlement(odijk_layers(), loads, places, 0, times).settlements, "settlement_mm")


def stages(*rows):
    return [dict(zip(("time_days", "load_pct", "stiffness_pct"), row, strict=False)) for row in rows]


def reactions(supports, structure, **more):
    return values(iterate(supports, structure, **more).supports, "reaction_kn")


@pytest.mark.parametrize("ga", [None, 2e6])
def test_a_beam_matches_finite_elements_solved_by_minpack(ga):
    supports = uneven_wall()
    loads, springs = values(supports, "load_kn", "k_kn_m")
    matrix = beam_matrix(supports, 4e7, ga or np.inf)

    def out_of_balance(trial):
        return (
            trial
            - loads
            + matrix @ (trial / springs + soil_under(supports, pressing(supports, trial)) / 1000)
        )

    result = iterate(supports, "beam", ei_knm2=4e7, ga_kn=ga)
    # A gap of 0.01 mm is worth up to 9 kN on these springs.
    assert result.supports["reaction_kn"] == pytest.approx(fsolve(out_of_balance, loads), abs=9)
    before = springs * np.linalg.solve(matrix + np.diag(springs), loads)
    assert result.supports["before_kn"] == pytest.approx(before)


@pytest.mark.parametrize("supports", [uneven_wall(), raft(4, 3), wall(1e12), wall()[:2], wall()[:1]])
def test_a_rigid_structure_stays_plane_in_equilibrium_on_its_soil(supports):
    result = iterate(supports, "rigid")
    x, y, loads = values(supports, "x_m", "y_m", "load_kn")
    found, soil, total = values(result.supports, "reaction_kn", "soil_mm", "total_mm")
    assert (found - loads) @ np.array([np.ones(len(x)), x, y]).T == pytest.approx([0, 0, 0], abs=1e-3)
    assert soil == pytest.approx(soil_under(supports, pressing(supports, found)), abs=TOLERANCE_MM)
    assert np.ptp(total - result.tilt_x_mrad * x - result.tilt_y_mrad * y) < 1e-6
    assert result.residual_mm <= TOLERANCE_MM


def test_a_beam_spans_from_flexible_to_rigid():
    supports = uneven_wall()
    assert reactions(supports, "flexible") == pytest.approx(values(supports, "load_kn"))
    assert reactions(supports, "beam", ei_knm2=1e-3) == pytest.approx(values(supports, "load_kn"))
    assert reactions(supports, "beam", ei_knm2=1e24) == pytest.approx(reactions(supports, "rigid"))
    differences = [iterate(wall(), "beam", ei_knm2=10.0**power).differential_mm for power in range(5, 11)]
    assert differences == sorted(differences, reverse=True)


def test_a_beam_may_lie_any_way_and_in_any_order():
    supports = uneven_wall()
    turned = [row | {"x_m": 5, "y_m": -row["x_m"]} for row in supports]
    order = [3, 0, 6, 1, 5, 2, 4]
    expected = reactions(supports, "beam", ei_knm2=4e7)[order]
    assert reactions([turned[at] for at in order], "beam", ei_knm2=4e7) == pytest.approx(expected)


def test_a_pasted_matrix_of_five_digits_stays_in_equilibrium():
    supports = uneven_wall()
    pasted = [[float(f"{entry:.5g}") for entry in row] for row in beam_matrix(supports, 4e7)]
    found = reactions(supports, "matrix", stiffness_kn_m=pasted)
    assert found.sum() == pytest.approx(values(supports, "load_kn").sum(), rel=1e-12)
    # The rounding grows by the ratio of the stiffest to the softest mode, about 100.
    assert found == pytest.approx(reactions(supports, "beam", ei_knm2=4e7), rel=1e-3)


def test_a_matrix_that_resists_tilt_is_warned_of():
    chain = 1e5 * np.array([[1, -1, 0], [-1, 2, -1], [0, -1, 1]])
    result = iterate(uneven_wall()[:3], "matrix", stiffness_kn_m=chain)
    total, found = values(result.supports, "total_mm", "reaction_kn")
    assert found == pytest.approx(values(uneven_wall()[:3], "load_kn") - chain @ total / 1000)
    assert any("resists a rigid tilt" in warning for warning in result.warnings)


def test_a_storey_stiffens_only_from_its_own_stage():
    supports, half = uneven_wall(), values(uneven_wall(), "load_kn") / 2
    result = iterate(supports, "beam", ei_knm2=4e7, stages=stages((0, 50, 0), (200, 50, 100)))
    found, soil, total = values(result.supports, "reaction_kn", "soil_mm", "total_mm")
    first = pressing(supports, half)
    when_built = soil_under(supports, first, 200)
    both = first + pressing(supports, found - half, time_days=200)
    assert soil == pytest.approx(soil_under(supports, both), abs=TOLERANCE_MM)
    strained = total - when_built - 1000 * half / values(supports, "k_kn_m")
    assert found == pytest.approx(2 * half - beam_matrix(supports, 4e7) @ strained / 1000)
    assert result.completion_pct == pytest.approx(100 * when_built.mean() / soil.mean(), abs=0.05)


def test_a_neighbour_tilts_the_building_and_earlier_heave_does_not_count():
    others = [block(0, 0, 30, 9, -4, -25), block(25, 0, 15, 15, -23, 300, time_days=100)]
    result = iterate(wall(), "rigid", loads=others, stages=stages((100, 100)))
    found, soil = values(result.supports, "reaction_kn", "soil_mm")
    loads = others + pressing(wall(), found, time_days=100)
    expected = soil_under(wall(), loads) - soil_under(wall(), loads, 100)
    assert soil == pytest.approx(expected, abs=TOLERANCE_MM)
    assert result.tilt_x_mrad > 0.5


def test_the_shape_factor_is_the_least_squares_fit_of_its_own_reactions():
    supports = [support(3 * i - 6, 3 * j - 4.5, 3000) for i in range(5) for j in range(4)]
    result = iterate(supports, "rigid", method="shape factor")
    x, y, found, soil = values(result.supports, "x_m", "y_m", "reaction_kn", "soil_mm")
    parabola = 12 / 27 * (15 * (y / 12) ** 2 + 12 * (x / 15) ** 2)
    (alpha,) = np.linalg.lstsq((1 - parabola)[:, None], found / 3000 - parabola)[0]
    assert result.alpha == pytest.approx(alpha)
    whole = block(0, 0, 15, 12, -23, 3000 / 9, alpha=alpha)
    assert soil == pytest.approx(soil_under(supports, [whole]), abs=TOLERANCE_MM)
    assert 0 < alpha < 1


def test_extra_forces_follow_from_the_change_of_the_reactions():
    result = iterate(wall(), "rigid")
    change = values(result.supports, "change_kn")
    assert result.extra_n_kn == pytest.approx(change[0])
    assert result.extra_v_kn == pytest.approx(change[0])
    assert result.extra_m_knm == pytest.approx(change[:3] @ [9, 6, 3])
    assert result.forces.columns == ("member", "load_case", "n_kn", "v_kn", "m_knm")
    assert result.forces[11]["m_knm"] == pytest.approx(result.extra_m_knm)


def test_imposed_displacements_give_the_same_reactions_elsewhere():
    supports = uneven_wall()
    result = iterate(supports, "beam", ei_knm2=4e7)
    loads, springs = values(supports, "load_kn", "k_kn_m")
    lift, force = values(result.imposed, "uz_mm", "fz_kn")
    sinking = np.linalg.solve(beam_matrix(supports, 4e7) + np.diag(springs), loads - force)
    assert springs * (sinking + lift / 1000) == pytest.approx(result.supports["reaction_kn"])


@pytest.mark.parametrize("direction", [(1, 0), (0.6, -0.8)])
def test_hogging_has_half_the_limit_of_sagging(direction):
    def bent(*sinking_mm):
        # Springs this soft leave the soil no part in it.
        supports = [
            support(4 * at * direction[0], 4 * at * direction[1], w / 1000, k=1)
            for at, w in enumerate(sinking_mm)
        ]
        return iterate(supports, "flexible")

    sagging, hogging = bent(10, 18, 14), bent(10, 6, 14)
    assert (sagging.sagging_mrad, sagging.hogging_mrad) == pytest.approx((1.5, 0), abs=1e-4)
    assert (hogging.sagging_mrad, hogging.hogging_mrad) == pytest.approx((0, 1.5), abs=1e-4)
    assert (sagging.tilt_x_mrad, sagging.tilt_y_mrad) == pytest.approx(0.5 * np.array(direction), abs=1e-4)
    assert (sagging.verdict, hogging.verdict) == ("PASS", "FAIL")
    assert [check.unity for check in hogging.checks] == pytest.approx([0, 0, 1.5, 0.45], abs=1e-4)


def test_a_flexible_raft_dishes():
    result = iterate([support(3 * i, 3 * j, 3000) for i in range(5) for j in range(5)], "flexible")
    total = values(result.supports, "total_mm").reshape(5, 5)
    steepest = max((total[2, 1] - total[2, 0]) / 3, (total[1, 1] - total[0, 0]) / 18**0.5)
    assert (result.sagging_mrad, result.hogging_mrad) == pytest.approx((steepest, 0))
    assert max(result.plan["soil_mm"]) == pytest.approx(max(result.supports["soil_mm"]), abs=TOLERANCE_MM)
    assert result.curve[-1]["most_mm"] == pytest.approx(max(result.supports["soil_mm"]), abs=TOLERANCE_MM)


def test_a_pile_in_tension_is_a_warning():
    result = iterate([support(3 * at, 0, 3000 * (at == 3)) for at in range(4)], "rigid")
    assert result.min_reaction_kn < 0
    assert any("in tension" in warning and "support 1" in warning for warning in result.warnings)


def test_no_convergence_is_an_error(monkeypatch):
    monkeypatch.setattr(coupling, "MOST_ITERATIONS", 1)
    with pytest.raises(AnalysisError, match="does not converge"):
        iterate(wall(), "rigid")


_BEAM = beam_matrix(wall(), 1e7)


@pytest.mark.parametrize(
    ("supports", "given", "message"),
    [
        (wall(), {"structure": "beam"}, "ei_knm2: is blank"),
        (raft(2, 2), {"structure": "beam", "ei_knm2": 1e7}, "supports: must lie on one straight line"),
        ([*wall(), wall()[2]], RIGID, "supports, row 9: is the second support"),
        ([support(0, 0, 100, level=-60)], RIGID, "supports, row 1: level_m is -60"),
        ([support(0, 0, 100), support(9, 0, -9000)], RIGID, "supports, row 2: has no positive effective"),
        (wall(), RIGID | {"loads": [block(0, 0, 99, 99, -20, -900)]}, "loads, row 1: leaves no positive"),
        (wall(), {"structure": "matrix"}, "stiffness_kn_m: is blank"),
        (wall(), {"structure": "matrix", "stiffness_kn_m": _BEAM[:7]}, "is 7 by 8; expected 8 by 8"),
        (wall(), {"structure": "matrix", "stiffness_kn_m": np.triu(_BEAM)}, "expected symmetry"),
        (
            wall(),
            {"structure": "matrix", "stiffness_kn_m": _BEAM + 6e5 * np.eye(8)},
            "row 1: does not add up",
        ),
        (wall(), {"structure": "matrix", "stiffness_kn_m": -_BEAM}, "negative stiffness"),
        (wall(), RIGID | {"stages": stages((0, 50), (9, 40))}, "stages: load_pct adds up to 90%"),
        (wall(), RIGID | {"stages": stages((9, 50), (9, 50))}, "stages, row 2: time_days must be later"),
        (wall(), RIGID | {"stages": stages((0, 50, 60), (9, 50, 40))}, "stages, row 2: stiffness_pct falls"),
        (wall(), RIGID | {"stages": stages((10_000, 100))}, "time_days: got 10000"),
        (wall(), RIGID | {"completion_days": 20_000}, "completion_days: got 20000"),
        (uneven_wall(), RIGID | {"method": "shape factor"}, "method: the shape factor needs supports"),
        (raft(50, 50), RIGID | {"stages": stages(*((at, 10) for at in range(10)))}, "supports: .* too many"),
    ],
)
def test_bad_input_is_named(supports, given, message):
    with pytest.raises(InputError, match=message):
        iterate(supports, **given)


def test_rules_of_thumb_say_that_they_are_fitted_to_one_tower():
    stiffer, reserve = facade_stiffness_rule(7, 0.25), settlement_reserve(0.9)
    assert (stiffer.estimate_mm, stiffer.trend_mm) == (16, 14)
    assert (reserve.verdict, reserve.with_settlement) == ("FAIL", pytest.approx(1.035))
    assert all("fitted to one tower" in result.assumptions[0] for result in (stiffer, reserve))


def test_a_share_of_a_rigid_structure_gets_a_warning():
    stages = [{"time_days": 0, "load_pct": 50, "stiffness_pct": 10}, {"time_days": 99, "load_pct": 50}]
    assert any("stiffness_pct" in text for text in iterate(wall(), "rigid", stages=stages).warnings)
    assert not any(
        "stiffness_pct" in text for text in iterate(wall(), "beam", ei_knm2=1e8, stages=stages).warnings
    )
