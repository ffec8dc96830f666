import numpy as np
import pytest

from precast.model.ground import Ground
from precast.solvers.soil import coupling, depths, structures
from precast.solvers.soil.contact import NotOneRectangle, shape_factor_contact
from precast.solvers.soil.layout import Layout, SamePlace
from precast.solvers.soil.loading import Loading
from precast.solvers.soil.profile import NoInitialStress, Profile
from precast.solvers.soil.spreading import Blocks
from tests.engine.settlement.examples import beam_matrix, iterate, layer, odijk_layers, raft, values

NO_LOADS = Loading.of(np.empty((0, 6)), np.empty(0), np.empty(0))


def layout(x, y=0, loads=3000):
    x, y, sizes, levels, alpha, springs, loads = np.array(
        np.broadcast_arrays(x, y, 3, -23, 1, 4e5, loads), float
    )
    return Layout(Blocks(x, y, sizes, sizes, levels, alpha), springs, loads)


def fault_of(kind, function, *arguments):
    with pytest.raises(kind) as raised:
        function(*arguments)
    return raised.value


def test_single_precision_changes_nothing_that_shows(monkeypatch):
    exact = values(iterate(raft(5, 4), "rigid").supports, "reaction_kn")
    monkeypatch.setattr(coupling, "_MOST_IN_DOUBLE_PRECISION", 0)
    assert iterate(raft(5, 4), "rigid").supports["reaction_kn"] == pytest.approx(exact, abs=0.05)


def test_the_thicker_slices_of_a_large_model_lose_little(monkeypatch):
    exact = values(iterate(raft(5, 4), "rigid").supports, "soil_mm")
    monkeypatch.setattr(depths, "_MOST_PAIRS_FOR_THIN_SLICES", 0)
    # The kink at the preload falls within a slice of several metres.
    assert iterate(raft(5, 4), "rigid").supports["soil_mm"] == pytest.approx(exact, rel=5e-3)


def test_a_support_that_pulls_too_hard_is_found():
    supports = layout([0, 9, 20], loads=[100, -9000, 100])
    stages = [coupling.Stage(30, supports.loads, structures.Structure())]
    profile = Profile(Ground(odijk_layers(), 0), 4)
    fault = fault_of(coupling.StressLost, coupling.Coupling, profile, supports, stages, 999, NO_LOADS)
    assert (fault.start, fault.support, fault.by_others) == (30, 1, False)


def test_soil_lighter_than_water_is_found_by_its_place_from_the_top():
    rows = [layer(-2, -12, 17, 7, None, 40, 15, 200, 90), layer(0, -2, 17, 20, None, 40, 15, 200, 90)]
    fault = fault_of(NoInitialStress, Profile, Ground(rows, 0, 10), 4)
    # By hand: 2 × (20 − 10) + 10 × (7 − 10).
    assert (fault.layer, fault.stress, fault.level) == pytest.approx((1, -10, -12))


def test_a_layout_that_does_not_suit_is_a_typed_fault():
    assert fault_of(SamePlace, layout, [0, 4, 9, 4]).support == 3
    fault_of(structures.NotInLine, structures.beam, layout([0, 4, 9], [0, 1, 0]), 1e7, np.inf)
    fault_of(NotOneRectangle, shape_factor_contact, layout([0, 4, 19]))


def test_the_faults_of_a_matrix_hold_their_place():
    x = [0, 4, 9, 11]
    supports, matrix = layout(x), beam_matrix([{"x_m": at} for at in x], 1e7)
    skew, tied = matrix.copy(), matrix.copy()
    skew[1, 3] += 1e6
    tied[2, 2] += 1e6
    assert vars(fault_of(structures.Unsymmetric, structures.condensed, supports, skew)) == {
        "row": 1,
        "column": 3,
    }
    assert fault_of(structures.Grounded, structures.condensed, supports, tied).row == 2
    fault_of(structures.NegativeStiffness, structures.condensed, supports, -matrix)
