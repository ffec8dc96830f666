"""The element, the condensed piece and the chain, each against a closed form or a direct solution."""

from itertools import pairwise

import numpy as np
import pytest

from precast.solvers.panels.chain import Chain, Link
from precast.solvers.panels.element import stress_matrices
from precast.solvers.panels.piece import Piece, Pieces

X, Z = np.array([0, 0.2, 0.9, 1.0, 1.7, 3.0]), np.array([0, 0.5, 0.6, 1.4, 2.0])
CORNERS = np.array([[0, 0], [1, 0], [1, 1], [0, 1]])


def recovered(field):
    """Imposes a field on the edges of an uneven patch; gives the corner displacements found, and exact."""
    piece = Piece(np.diff(X), np.diff(Z), np.ones((5, 4)))
    column, row = np.meshgrid(range(5), range(4), indexing="ij")
    exact = np.stack(field(X[column[..., None] + CORNERS[:, 0]], Z[row[..., None] + CORNERS[:, 1]]), axis=-1)
    on_edge = piece.edge_corners >= 0
    edge = np.zeros((len(piece.edge_levels), 2))
    edge[piece.edge_corners[on_edge]] = exact[on_edge]
    return piece.corner_displacements(edge.reshape(-1, 1))[..., 0], exact.reshape(5, 4, 8)


def test_patch_of_constant_stress():
    found, exact = recovered(lambda x, z: (1 + 2 * x + 3 * z, 4 - x + 5 * z))
    assert found == pytest.approx(exact, abs=1e-12)
    stresses = stress_matrices(np.diff(X)[:, None], np.diff(Z)[None]) @ found[..., None]
    # Hooke's law in plane stress, with ν = 0.2.
    assert stresses.reshape(-1, 3) == pytest.approx(np.tile([3 / 0.96, 5.4 / 0.96, 2 / 2.4], (20, 1)))


def test_patch_of_pure_bending():
    # Timoshenko and Goodier's solution, which a plain four-node element cannot follow.
    found, exact = recovered(lambda x, z: (x * z, -(x**2 + 0.2 * z**2) / 2))
    assert found == pytest.approx(exact, abs=1e-12)


def test_a_piece_with_a_window_has_three_rigid_motions_and_no_others():
    rigidity = np.ones((5, 4))
    rigidity[1:4, 1:3] = 0
    values = np.linalg.eigvalsh(Piece(np.diff(X), np.diff(Z), rigidity).stiffness)
    assert (np.abs(values) < 1e-10).sum() == 3


def test_equal_pieces_are_condensed_once():
    pieces = Pieces()
    first = pieces.of(np.diff(X), np.diff(Z), np.ones((5, 4)))
    assert pieces.of(np.diff(X + 7.3), np.diff(Z), np.ones((5, 4))) is first
    assert pieces.of(np.diff(X), np.diff(Z), np.full((5, 4), 2.0)) is not first


def test_the_chain_equals_a_direct_solution_however_its_links_recur():
    rng = np.random.default_rng(1)
    wholes = [(root := rng.normal(size=(6, 6))) @ root.T + np.eye(6) for _ in range(3)]
    kinds = [Link.split(whole, 3) for whole in wholes]
    chain = Chain(range(30))
    patterns = [
        [0] * 30,
        [0, 1] * 15,
        [0, 1] * 14 + [2, 1],
        [0, 1] * 14 + [2, 2],
        *rng.integers(3, size=(5, 30)),
    ]
    for pattern in patterns:
        matrix, loads = np.zeros((93, 93)), rng.normal(size=(93, 2))
        for at, kind in enumerate(pattern):
            matrix[3 * at : 3 * at + 6, 3 * at : 3 * at + 6] += wholes[kind]
        chain.eliminate([kinds[kind] for kind in pattern], lambda share: None)
        carried = chain.carry_down([loads[start:end] for start, end in pairwise(range(0, 94, 3))])
        found = chain.displacements(carried, np.linalg.solve(chain.foot, carried[-1]))
        assert np.concatenate(found) == pytest.approx(np.linalg.solve(matrix, loads), abs=1e-10)
