"""The Gauss points at which strain is summed over the depth."""

from dataclasses import dataclass

import numpy as np

from precast.solvers.arrays import Floats, Indices
from precast.solvers.soil.loading import Loading
from precast.solvers.soil.profile import Profile
from precast.solvers.soil.spreading import stresses

_GAUSS = {order: np.polynomial.legendre.leggauss(order) for order in (1, 2, 3)}
_MOST_PAIRS_FOR_THIN_SLICES = 250_000


@dataclass(frozen=True)
class Depths:
    """From the top down, each with the thickness that it stands for."""

    level: Floats
    thickness: Floats
    layer: Indices

    def __len__(self) -> int:
        return len(self.level)


def depths_for(profile: Profile, loading: Loading, point_levels: Floats) -> Depths:
    """Slices that are thin against the length over which the stress varies, below loads and points."""
    blocks = loading.blocks
    top = max(min(profile.top, blocks.level.max(), point_levels.max()), np.nextafter(profile.bottom, np.inf))
    cuts = np.unique(
        np.clip(
            [*profile.kinks, *profile.preload_levels(), *blocks.level, *point_levels], profile.bottom, top
        )
    )
    room = blocks.level - profile.bottom
    # An excavation can take the stress down to nothing, where its logarithm varies fastest.
    unloads = loading.pressures.min(axis=0) < 0
    first_length = np.minimum(
        np.minimum(blocks.size_x, blocks.size_y) / 2, np.where(unloads, 0.002, 0.05) * room
    )
    fraction = 0.25 if len(blocks) * len(point_levels) <= _MOST_PAIRS_FOR_THIN_SLICES else 1.0

    levels, thicknesses, layers = [], [], []
    for upper, lower, layer, at_upper, at_lower in profile.stretches(cuts):
        origin = (blocks.level + first_length)[blocks.level >= upper].min(initial=np.inf)
        span = upper - lower
        gradient = (at_lower - at_upper) / span
        done = 0.0
        while done < span:
            to_no_stress = (at_upper + gradient * done) / max(abs(gradient), 1e-9)
            length = max(min(origin - upper + done, to_no_stress), 1e-3 * span)
            left = span - done
            size = left if left < 1.2 * fraction * length else fraction * length
            places, weights = _GAUSS[1 if size < 0.02 * length else 2 if size < 0.31 * length else 3]
            levels += list(upper - done - size * (1 + places) / 2)
            thicknesses += list(size * weights / 2)
            layers += [layer] * len(places)
            done = span if size == left else done + size
    return Depths(np.array(levels), np.array(thicknesses), np.array(layers, dtype=np.intp))


def stress_steps(profile: Profile, depths: Depths, loading: Loading, places: Floats) -> Floats:
    """Steps by depths by points. `places` has rows for x, y and the level."""
    return stresses(
        loading.blocks, loading.pressures, places[0], places[1], depths.level[:, None], profile.index
    )
