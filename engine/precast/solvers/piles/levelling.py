"""How many piles each group needs, for a wall to sag evenly."""

import numpy as np

from precast.solvers.arrays import Floats
from precast.solvers.beams import Beam

_MOST_ROUNDS = 60
_PAIR_REACH = 3


def even_counts(beam: Beam, counts: Floats, pile_stiffness: Floats, target_m: float, most: int) -> Floats:
    """Whole numbers of piles, 1 to `most`, that bring every group's sag near the target, by least squares.

    On rigid supports the groups stay level, so those reactions give the ideal, fractional counts.
    From their rounding and from the present counts, piles are added, removed and moved while it helps.
    """

    def misfit(candidates: Floats) -> Floats:
        flexibility = 1 / (candidates * pile_stiffness)
        return ((beam.reactions(flexibility) * flexibility - target_m) ** 2).sum(axis=-1)

    # A trace of give, so that groups at one position share their load.
    level = beam.reactions(1e-6 / (counts * pile_stiffness))
    ideal = np.clip(np.round(level / (pile_stiffness * target_m)), 1, most)
    moves, found = _moves(len(counts)), []
    for best in (counts, ideal):
        for _ in range(_MOST_ROUNDS):
            candidates = np.clip(best + moves, 1, most)
            misfits = misfit(candidates)
            if misfits.min() >= misfits[0] * (1 - 1e-9):
                break
            best = candidates[misfits.argmin()]
        found.append(best)
    return found[misfit(np.array(found)).argmin()]


def _moves(size: int) -> Floats:
    """No change first, then one pile more or less in one group, in two near each other, or in all."""
    unit = np.eye(size)
    pairs = [(a, b) for a in range(size) for b in range(a + 1, min(size, a + 1 + _PAIR_REACH))]
    moves = np.array(
        [*unit, *(unit[a] + sign * unit[b] for a, b in pairs for sign in (1, -1)), np.ones(size)]
    )
    return np.vstack([np.zeros(size), moves, -moves])
