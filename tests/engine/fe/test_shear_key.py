import numpy as np
import pytest

from precast.calculation import AnalysisError, InputError
from precast.fe.key import shear_key
from precast.solvers.panels.key import KeyModel


def test_the_mating_key_makes_the_same_connection():
    short, long = (shear_key(length, 300, "C40/50", 3000) for length in (900, 2100))
    assert (short.k_discrete_mn_m, short.fr_kn) == pytest.approx((long.k_discrete_mn_m, long.fr_kn))
    assert 1 / short.k_discrete_mn_m == pytest.approx(sum(1 / k for k in short.keys["k_mn_m"]))
    assert short.keys["fr_kn"][0] == pytest.approx(short.fr_kn)
    assert np.diff(short.by_compression["fr_kn"]).min() > 0


def test_a_staggered_corner_serves_two_storeys_and_is_checked_on_request():
    result = shear_key(3000, 300, "C40/50", 3000, tau_mpa=0.2)
    assert result.k_smeared_mn_m3 == pytest.approx(result.k_discrete_mn_m / (6 * 0.3))
    assert result.checks[0].unity == pytest.approx(0.2 * 6000 * 300 / (600 * result.fr_kn))


def test_a_key_with_no_tension_has_no_cracking_load(monkeypatch):
    monkeypatch.setattr(KeyModel, "_sample", lambda self, x, z: np.zeros((*x.shape, 3)))
    with pytest.raises(AnalysisError, match="causes no tension"):
        shear_key(1500, 300, "C40/50", 3000)


@pytest.mark.parametrize(
    "changes",
    [{"key_length_mm": 3350}, {"key_length_mm": 3500}, {"bearing_mm": 600}, {"panel_width_mm": 900}],
)
def test_refusals(changes):
    with pytest.raises(InputError, match=f"^{next(iter(changes))}"):
        shear_key(**{"key_length_mm": 1700, "thickness_mm": 500, "concrete": "C55/67"} | changes)
