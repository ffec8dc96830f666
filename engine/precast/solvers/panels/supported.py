"""Finding a panel, or a part of one between openings, that nothing holds up."""

from collections.abc import Sequence
from functools import cache

import numpy as np
from scipy import ndimage, sparse
from scipy.sparse.csgraph import connected_components

from precast.solvers.arrays import Indices
from precast.solvers.panels.beds import Bed
from precast.solvers.panels.errors import LoosePanel
from precast.solvers.panels.storey import Storey


class _Parts:
    """A storey's lumps of concrete, numbered from 1: a panel is one, unless openings cut it apart."""

    def __init__(self, storey: Storey) -> None:
        self.panels: list[tuple[int, tuple[int, int], bool]] = []
        """For each: its wall, its panel's ends, and whether it is the whole panel."""
        numbers = [np.zeros(face.solid.shape, dtype=int) for face in storey.elevations]
        for wall, face in enumerate(storey.elevations):
            for ends in face.panels:
                columns = face.along.between(*ends)
                labels, count = ndimage.label(face.solid[columns])
                numbers[wall][columns] = (labels + len(self.panels)) * (labels > 0)
                self.panels += [(wall, ends, count == 1)] * count
        self.bottom, self.top = (np.repeat(np.concatenate(numbers)[:, row], 2) for row in (0, -1))
        joined = [
            np.column_stack([numbers[side.wall][side.column] for side in vertical.sides])[
                vertical.areas[::2] > 0
            ]
            for vertical in storey.joints
            if vertical.joint.shear
        ]
        self.joined: Indices = np.concatenate([np.zeros((0, 2), dtype=int), *joined])


def refuse_loose_panels(storeys: Sequence[Storey], beds: Sequence[Bed]) -> None:
    """Every part needs a path to the ground, through bed joints or vertical joints that take shear."""
    parts = list(map(cache(_Parts), storeys))
    firsts = np.cumsum([0, *(len(each.panels) for each in parts)])
    pairs, below = [], np.zeros_like(parts[0].bottom)
    for each, bed, first in zip(parts, beds, firsts, strict=False):
        pairs += [np.column_stack([below, first + each.bottom])[bed.areas > 0], first + each.joined]
        below = first + each.top
    ends = np.concatenate(pairs).T
    graph = sparse.coo_array((np.ones(ends.shape[1]), tuple(ends)), shape=(firsts[-1] + 1,) * 2)
    groups = connected_components(graph, directed=False)[1]
    for loose in np.flatnonzero(groups[1:] != groups[0])[:1]:
        at = int(np.searchsorted(firsts, loose, side="right")) - 1
        wall, (start, end), whole = parts[at].panels[loose - firsts[at]]
        raise LoosePanel(at, wall, start, end, whole)
