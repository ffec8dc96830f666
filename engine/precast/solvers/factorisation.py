"""The sparse factorisation of a stiffness matrix."""

from typing import Any

from scipy.sparse.linalg import splu

Sparse = Any


def factorised(matrix: Sparse, ordering: str = "MMD_AT_PLUS_A") -> Any:
    """Of a positive definite matrix, which needs no pivoting. The default order is by least degree."""
    return splu(matrix.tocsc(), ordering, diag_pivot_thresh=0.0, options={"SymmetricMode": True})
