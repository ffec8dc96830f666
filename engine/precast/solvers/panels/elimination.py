"""Gaussian elimination of one block of unknowns. Of a symmetric matrix, only the lower triangle counts."""

import numpy as np
from scipy.linalg import blas, lapack

from precast.solvers.arrays import Floats
from precast.solvers.factorisation import Sparse
from precast.solvers.panels.errors import Mechanism


class Pivot:
    """The Cholesky factor of a block. It is kept packed, since an assembly holds many."""

    def __init__(self, factor: Floats) -> None:
        self._size = len(factor)
        self._packed = lapack.dtrttp(factor, uplo="L")[0] if self._size else factor

    def solve(self, loads: Floats) -> Floats:
        return lapack.dpptrs(self._size, self._packed, loads, lower=1)[0] if self._size else loads

    def factor(self) -> Floats:
        return lapack.dtpttr(self._size, self._packed, uplo="L")[0]


def cholesky(block: Floats, storey: int | None) -> Floats:
    """`storey` is the one to blame if the block is singular."""
    factor, failed = lapack.dpotrf(block, lower=1, clean=0) if len(block) else (block, 0)
    if failed:
        raise Mechanism(storey)
    return factor


def condensed(factor: Floats, coupling: Floats | Sparse, kept: Floats | Sparse) -> Floats:
    """What is left of `kept` once the factored block is eliminated."""
    return condensed_in_place(factor, dense(coupling), dense(kept))


def condensed_in_place(factor: Floats, coupling: Floats, kept: Floats) -> Floats:
    """The same, for matrices in LAPACK's order that may be overwritten."""
    if 0 in coupling.shape:
        return kept
    reduced = blas.dtrsm(1.0, factor, coupling, lower=1, overwrite_b=1)
    return blas.dsyrk(-1.0, reduced, beta=1.0, c=kept, trans=1, lower=1, overwrite_c=1)


def symmetric(lower: Floats) -> Floats:
    return np.tril(lower) + np.tril(lower, -1).T


def as_array(matrix: Floats | Sparse) -> Floats:
    return matrix if isinstance(matrix, np.ndarray) else dense(matrix)


def dense(matrix: Floats | Sparse) -> Floats:
    """A copy, in LAPACK's order."""
    return np.array(matrix, order="F") if isinstance(matrix, np.ndarray) else matrix.toarray(order="F")
