"""The plane-stress rectangle with Wilson's bending modes, which is exact in pure bending.

Units throughout this package are MN and m, so stresses are in N/mm². An element's corners run
anticlockwise from the lower left, each with a horizontal and a vertical displacement.
"""

from collections.abc import Sequence

import numpy as np
from scipy import sparse

from precast.solvers.arrays import Floats, Indices
from precast.solvers.factorisation import Sparse

POISSON = 0.2
LOWER, UPPER, LEFT, RIGHT = [0, 1], [3, 2], [0, 3], [1, 2]
"""The corners of an element's edges, from left to right or from the bottom up."""
ALONG, UP = 0, 1
GAUSS = 0.5 + np.array([-0.5, 0.5]) / np.sqrt(3)

_RIGHTWARD = np.array([-1.0, 1.0, 1.0, -1.0])
_UPWARD = np.array([-1.0, -1.0, 1.0, 1.0])
_BENDING = np.outer(_RIGHTWARD * _UPWARD, _RIGHTWARD * _UPWARD)


def _elasticity(poisson: float) -> Floats:
    return np.array([[1, poisson, 0], [poisson, 1, 0], [0, 0, (1 - poisson) / 2]]) / (1 - poisson**2)


def _strains(width: Floats, height: Floats) -> Floats:
    matrix = np.zeros((*np.broadcast(width, height).shape, 3, 8))
    matrix[..., 0, 0::2] = matrix[..., 2, 1::2] = _RIGHTWARD / (2 * width[..., None])
    matrix[..., 1, 1::2] = matrix[..., 2, 0::2] = _UPWARD / (2 * height[..., None])
    return matrix


def stress_matrices(width: Floats, height: Floats) -> Floats:
    """From corner displacements to σx, σz and τ at the centre, for a modulus of one."""
    return _elasticity(POISSON) @ _strains(width, height)


def stiffness_matrices(width: Floats, height: Floats, poisson: float = POISSON) -> Floats:
    """For a modulus times thickness of one: constant strain, plus a beam's bending each way."""
    strains = _strains(width, height)
    matrix = (width * height)[..., None, None] * (strains.swapaxes(-1, -2) @ _elasticity(poisson) @ strains)
    matrix[..., 0::2, 0::2] += (height / (12 * width))[..., None, None] * _BENDING
    matrix[..., 1::2, 1::2] += (width / (12 * height))[..., None, None] * _BENDING
    return matrix


def grid_corners(columns: int, rows: int) -> Indices:
    """The four nodes of each element of a grid whose nodes are numbered up each line in turn."""
    nodes = np.arange((columns + 1) * (rows + 1)).reshape(columns + 1, rows + 1)
    return np.stack([nodes[:-1, :-1], nodes[1:, :-1], nodes[1:, 1:], nodes[:-1, 1:]], axis=-1)


def dofs_of(nodes: Indices) -> Indices:
    """Both displacements of the nodes along the last axis."""
    return (2 * nodes[..., None] + np.arange(2)).reshape(*nodes.shape[:-1], 2 * nodes.shape[-1])


def assemble(matrices: Floats, corners: Indices, size: int) -> Sparse:
    dofs = dofs_of(corners)
    rows, columns = np.repeat(dofs, 8, axis=1).ravel(), np.tile(dofs, 8).ravel()
    return sparse.csc_array((matrices.ravel(), (rows, columns)), shape=(size, size))


def edge_points(edges: Indices, direction: int, size: int) -> Sparse:
    """Gives a displacement at the two Gauss points of each edge. An edge of nodes -1 gives zeros."""
    present = np.flatnonzero(edges[:, 0] >= 0)
    rows = np.repeat(dofs_of(present[:, None]).ravel(), 2)
    columns = np.tile(2 * edges[present] + direction, 2).ravel()
    shares = np.tile(np.column_stack([1 - GAUSS, GAUSS]).ravel(), len(present))
    return sparse.csr_array((shares, (rows, columns)), shape=(2 * len(edges), size))


def gauss_points(lines: Floats) -> tuple[Floats, Floats]:
    """The positions of the Gauss points between grid lines, and the length that each stands for."""
    sizes = np.diff(lines)
    return (lines[:-1, None] + sizes[:, None] * GAUSS).ravel(), np.repeat(sizes / 2, 2)


def springs(stretch: Sparse, stiffness: Floats) -> Sparse:
    """The stiffness matrix of springs whose extensions are `stretch` times the displacements."""
    return stretch.T @ (sparse.diags_array(stiffness) @ stretch)


def stacked(blocks: Sequence[Sparse]) -> Sparse:
    return sparse.vstack(blocks, format="csr")
