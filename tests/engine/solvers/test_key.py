import numpy as np
import pytest
import skfem
from skfem.helpers import dot
from skfem.models.elasticity import linear_elasticity

from precast.solvers.panels.assembly import Joint
from precast.solvers.panels.key import CrackingLaw, Key, KeyModel

UNEVEN = Key(1.2, 0.4, 3.0, 3.2, 0.3, 33_000, 0.2, Joint(1500, 50_000))
LAW = CrackingLaw(strength=3, length=0.15)


def test_stiffness_against_scikit_fem():
    x = np.concatenate([np.arange(0, 0.8, 0.05), np.linspace(0.8, 3.2, 13)])
    z = np.concatenate([np.linspace(0, 1.4, 8), np.arange(1.45, 2.19, 0.05), np.linspace(2.2, 3, 9)])
    mesh = skfem.MeshQuad.init_tensor(x, z)
    in_plate = lambda p: (abs(p[0] - 0.2) < 0.1) & (abs(p[1] - 1.775) < 0.025)  # noqa: E731
    mesh = mesh.restrict(lambda p: (p[0] > 0.4) | (p[1] > 1.8) | in_plate(p)).refined()
    element = skfem.ElementVector(skfem.ElementQuad2())

    def part(where, modulus, poisson):
        lame = modulus * poisson / (1 - poisson**2), modulus / (2 + 2 * poisson)
        return linear_elasticity(*lame).assemble(skfem.Basis(mesh, element, elements=where))

    beds = skfem.FacetBasis(mesh, element, facets=lambda p: (p[0] > 0.4) & (abs(p[1] - 1.5) > 1.4999))
    under = skfem.FacetBasis(mesh, element, facets=lambda p: (p[0] < 0.4) & (abs(p[1] - 1.75) < 1e-6))
    springs = skfem.BilinearForm(lambda u, v, _: 1500 * u[0] * v[0] + 50_000 * u[1] * v[1]).assemble(beds)
    matrix = 0.3 * (part(lambda p: ~in_plate(p), 33_000, 0.2) + part(in_plate, 210_000, 0.3) + springs)
    load = skfem.LinearForm(lambda v, w: -dot(w.n, v) / 0.2).assemble(under)
    # Both meshes are a few tenths of a percent too stiff, from the singular corners.
    assert KeyModel(UNEVEN, LAW, 2).load_point == pytest.approx(load @ skfem.solve(matrix, load), rel=0.005)


def test_the_cracking_load_does_not_follow_the_mesh_as_the_peak_stress_does():
    coarse, fine = (KeyModel(UNEVEN, LAW, split) for split in (1, 4))
    assert fine.stresses[..., 0].max() > 1.5 * coarse.stresses[..., 0].max()
    assert fine.first_crack(4).force == pytest.approx(coarse.first_crack(4).force, rel=0.01)
