"""An assembly's equations as a chain: each storey and bed joint links one level of unknowns to the next."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from precast.solvers.arrays import Floats
from precast.solvers.factorisation import Sparse
from precast.solvers.panels.elimination import (
    Pivot,
    as_array,
    cholesky,
    condensed,
    condensed_in_place,
    symmetric,
)

_WORTH_JOINING = 3
"""Joining two links costs about as much as eliminating three levels one by one."""


@dataclass(frozen=True, eq=False)
class Link:
    """A stiffness matrix in blocks. The rows of `coupling` belong to the upper level."""

    upper: Floats | Sparse
    coupling: Floats | Sparse
    lower: Floats | Sparse

    @classmethod
    def split(cls, whole: Floats | Sparse, size: int) -> "Link":
        return cls(whole[:size, :size], whole[size:, :size].T, whole[size:, size:])


@dataclass(frozen=True)
class _Step:
    """The elimination of one level, and the links to the levels that were then next to it."""

    level: int
    pivot: Pivot
    neighbours: list[tuple[int, Floats | Sparse]]


class Chain:
    """Levels count from the roof down, each in one of `storeys`. What remains is the stiffness at the foot.

    A pair of links that recurs is joined once, and so on for pairs of pairs, so that a run of equal
    storeys costs the logarithm of their number. The rest is eliminated from the roof down.
    """

    def __init__(self, storeys: Sequence[int]) -> None:
        self._storeys = storeys
        self._joined: dict[tuple[Link, Link], tuple[Link, Pivot]] = {}
        self._swept: list[tuple[Link, Pivot]] = []
        self._steps: list[_Step] = []
        self.foot: Floats = np.zeros((0, 0))

    def eliminate(self, links: Sequence[Link], report: Callable[[float], None]) -> None:
        """Keeps what it can of the last call's work: the joined pairs, and all above the first change."""
        self._steps = []
        links, levels = list(links), list(range(len(links) + 1))
        while pair := self._recurring(links):
            report(len(self._steps) / len(self._storeys))
            self._join(pair, links, levels)
        kept = 0
        while kept < min(len(links), len(self._swept)) and self._swept[kept][0] is links[kept]:
            kept += 1
        del self._swept[kept:]
        carried = np.zeros(links[0].upper.shape, order="F")
        if kept:
            carried = condensed(self._swept[-1][1].factor(), links[kept - 1].coupling, links[kept - 1].lower)
        for at, link in enumerate(links):
            if at >= kept:
                report(len(self._steps) / len(self._storeys))
                factor = cholesky(carried + as_array(link.upper), self._storeys[levels[at]])
                self._swept.append((link, Pivot(factor)))
                carried = condensed(factor, link.coupling, link.lower)
            self._steps.append(_Step(levels[at], self._swept[at][1], [(levels[at + 1], link.coupling)]))
        self.foot = symmetric(carried)

    def _recurring(self, links: Sequence[Link]) -> tuple[Link, Link] | None:
        for pair, count in Counter(pairwise(links)).most_common():
            # In a run of one link, the pairs overlap.
            if count >= _WORTH_JOINING * (1 + (pair[0] is pair[1])) or pair in self._joined:
                return pair
        return None

    def _join(self, pair: tuple[Link, Link], links: list[Link], levels: list[int]) -> None:
        above, below = pair
        at = 0
        while at < len(links) - 1:
            if (links[at], links[at + 1]) == pair:
                if pair not in self._joined:
                    self._joined[pair] = _joined(above, below, self._storeys[levels[at + 1]])
                link, pivot = self._joined[pair]
                links[at : at + 2] = [link]
                level = levels.pop(at + 1)
                neighbours = [(levels[at], above.coupling.T), (levels[at + 1], below.coupling)]
                self._steps.append(_Step(level, pivot, neighbours))
            at += 1

    def carry_down(self, loads: Sequence[Floats]) -> list[Floats]:
        """Each level's load, with that of the levels eliminated before it. The foot's comes last."""
        carried = list(loads)
        for step in self._steps:
            held = step.pivot.solve(carried[step.level])
            for level, coupling in step.neighbours:
                carried[level] = carried[level] - coupling.T @ held
        return carried

    def displacements(self, carried: Sequence[Floats], foot: Floats) -> list[Floats]:
        """Every level's displacements, given those of the foot."""
        levels = [foot] * len(carried)
        for step in self._steps[::-1]:
            resisted = sum(coupling @ levels[level] for level, coupling in step.neighbours)
            levels[step.level] = step.pivot.solve(carried[step.level] - resisted)
        return levels


def _joined(above: Link, below: Link, storey: int) -> tuple[Link, Pivot]:
    factor = cholesky(as_array(above.lower) + as_array(below.upper), storey)
    size = above.upper.shape[0]
    ends = np.zeros((size + below.lower.shape[0],) * 2, order="F")
    ends[:size, :size], ends[size:, size:] = as_array(above.upper), as_array(below.lower)
    coupling = np.empty((len(factor), len(ends)), order="F")
    coupling[:, :size], coupling[:, size:] = as_array(above.coupling).T, as_array(below.coupling)
    return Link.split(condensed_in_place(factor, coupling, ends), size), Pivot(factor)
