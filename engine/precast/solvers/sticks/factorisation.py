"""The factorised stiffness matrix."""

from typing import Any

import numpy as np
from scipy.linalg import solve_triangular
from scipy.sparse.linalg import splu

from precast.solvers.arrays import Floats, Indices
from precast.solvers.sticks.assembly import Sparse


def _factorised(matrix: Sparse, ordering: str) -> Any:
    return splu(matrix.tocsc(), ordering, 0.0, options={"SymmetricMode": True})


class Factorisation:
    """Eliminates the unknowns by least degree, then those in `late`, and last the floors', which come first
    in the matrix. Raises RuntimeError if it is singular."""

    def __init__(self, stiffness: Sparse, floors: int, late: Indices) -> None:
        rest = np.setdiff1d(np.arange(floors, stiffness.shape[0]), late)
        places = _factorised(stiffness[rest][:, rest], "MMD_AT_PLUS_A").perm_c
        order = np.r_[rest[np.argsort(places)], late, :floors]
        self._factors = _factorised(stiffness[order][:, order], "NATURAL")
        self._floors, self._place = floors, np.argsort(order)

    def flexibility(self) -> Floats:
        """Of the floors. The last block of the factors is their stiffness, with all else condensed out."""
        upper = self._factors.U[:, -self._floors :][-self._floors :].toarray()
        if not (np.isfinite(upper).all() and upper.diagonal().min() > 0):
            raise RuntimeError("the stiffness is not positive")
        inverse = solve_triangular(upper, np.eye(self._floors))
        return (inverse * upper.diagonal()) @ inverse.T

    def solve(self, loads: Floats) -> Floats:
        """All unknowns, under loads on the floors."""
        padded = np.zeros((len(self._place), loads.shape[1]), order="F")
        padded[-self._floors :] = loads
        return self._factors.solve(padded)[self._place]
