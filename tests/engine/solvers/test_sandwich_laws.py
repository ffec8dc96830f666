import numpy as np
import pytest

from precast.solvers.sandwich.laws import ConcreteLaw, DiagonalLaw


@pytest.mark.parametrize(
    ("law", "reach"),
    [(ConcreteLaw(33000, 38, 3, 0.0035), 0.004), (DiagonalLaw(2e5, 500, 400, False, 15), 0.04)],
)
def test_a_tangent_is_the_slope_of_its_law(law, reach):
    strain = np.random.default_rng(1).uniform(-reach, reach, 400)
    (stress, tangent, _), (further, _, _) = (
        law.respond(at, np.zeros(400)) for at in (strain, strain + 1e-10)
    )
    assert (further - stress) / 1e-10 == pytest.approx(tangent, rel=1e-3, abs=0.1)
