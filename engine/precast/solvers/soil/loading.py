"""Block loads in time."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from precast.solvers.arrays import Floats
from precast.solvers.soil.spreading import Blocks


@dataclass(frozen=True)
class Loading:
    """Each distinct block once, and the pressure that stands on it from each time on."""

    blocks: Blocks
    times: Floats
    pressures: Floats
    """Times by blocks, in kPa."""

    @classmethod
    def of(cls, shapes: Floats, starts: Floats, added: Floats) -> Self:
        """From each load's start, its pressure and its row of `shapes`, which has the fields of `Blocks`."""
        distinct, block = np.unique(shapes, axis=0, return_inverse=True)
        times, step = np.unique(starts, return_inverse=True)
        pressures = np.zeros((len(times), len(distinct)))
        np.add.at(pressures, (step, block.ravel()), added)
        return cls(Blocks(*distinct.T), times, np.cumsum(pressures, axis=0, out=pressures))

    def pressures_from(self, times: Floats) -> Floats:
        none_yet = np.zeros((1, len(self.blocks)))
        return np.vstack([none_yet, self.pressures])[np.searchsorted(self.times, times, side="right")]

    def joined(self, other: Self) -> Self:
        times = np.union1d(self.times, other.times)
        pressures = np.hstack([self.pressures_from(times), other.pressures_from(times)])
        return type(self)(self.blocks.joined(other.blocks), times, pressures)
