"""A rectangle of wall, condensed to the nodes on its edges. Equal rectangles are condensed once."""

import numpy as np

from precast.solvers.arrays import Floats
from precast.solvers.factorisation import factorised
from precast.solvers.panels.element import assemble, dofs_of, grid_corners, stiffness_matrices


class Piece:
    """`rigidity` is each element's modulus times thickness, and zero in an opening."""

    def __init__(self, widths: Floats, heights: Floats, rigidity: Floats) -> None:
        columns, rows = rigidity.shape
        solid = rigidity > 0
        corners = grid_corners(columns, rows)
        used = np.unique(corners[solid])
        line, level = np.divmod(used, rows + 1)
        on_edge = (line % columns == 0) | (level % rows == 0)
        self.edge_levels = level[on_edge]
        count = len(self.edge_levels)
        numbers = np.full((columns + 1) * (rows + 1), -1)
        numbers[np.concatenate([used[on_edge], used[~on_edge]])] = np.arange(len(used))
        self._corners = np.where(solid[..., None], numbers[corners], -1)
        self.edge_corners = np.where(self._corners < count, self._corners, -1)
        """Each element's corners as numbers among the edge nodes, or -1."""
        self.unknowns = 2 * len(used)

        matrices = stiffness_matrices(widths[:, None], heights[None, :]) * rigidity[..., None, None]
        whole = assemble(matrices[solid], self._corners[solid], self.unknowns)
        edge = 2 * count
        self.stiffness: Floats = whole[:edge, :edge].toarray()
        self._inside = np.zeros((0, edge))
        if self.unknowns > edge:
            coupling = whole[edge:, :edge]
            self._inside = -factorised(whole[edge:, edge:]).solve(coupling.toarray())
            self.stiffness += coupling.T @ self._inside

    def corner_displacements(self, edge: Floats) -> Floats:
        """By column, row, element displacement and case; zero in an opening."""
        every = np.concatenate([edge, self._inside @ edge, np.zeros((2, edge.shape[1]))])
        return every[dofs_of(self._corners)]


class Pieces:
    """The kinds of piece met so far."""

    def __init__(self) -> None:
        self._kinds: dict[tuple[bytes, ...], Piece] = {}

    def __len__(self) -> int:
        return len(self._kinds)

    def of(self, widths: Floats, heights: Floats, rigidity: Floats) -> Piece:
        key = (widths.round(9).tobytes(), heights.round(9).tobytes(), rigidity.tobytes())
        if key not in self._kinds:
            self._kinds[key] = Piece(widths, heights, rigidity)
        return self._kinds[key]
