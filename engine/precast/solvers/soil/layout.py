"""The supports in plan."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from precast.solvers.arrays import Floats
from precast.solvers.errors import SolverError
from precast.solvers.soil.spreading import Blocks

Plan = NDArray[np.complex128]
"""Points in plan, as x + iy."""

_SAME_PLACE_M = 1e-3
_OFF_LINE_M = 0.05


@dataclass
class SamePlace(SolverError):
    """This support stands where an earlier one does."""

    support: int


class Layout:
    """The supports as arrays, with their place along and across the main axis."""

    def __init__(self, blocks: Blocks, springs: Floats, loads: Floats) -> None:
        self.blocks, self.springs, self.loads = blocks, springs, loads
        self.x, self.y = blocks.x, blocks.y
        self.places = np.array([blocks.x, blocks.y, blocks.level])
        self.plan = self.x + 1j * self.y
        self._check_apart()
        line = _line_through(self.plan)
        self.in_line = line is not None
        self.axis = line or (1 + 0j if np.ptp(self.x) >= np.ptp(self.y) else 1j)
        """The main axis, as a complex number of unit length."""
        self.along = (self.plan / self.axis).real

    def __len__(self) -> int:
        return len(self.blocks)

    def bounds(self) -> tuple[complex, complex]:
        """The lower left and the upper right corner of the rectangle around the loaded areas."""
        half = (self.blocks.size_x + 1j * self.blocks.size_y) / 2
        low, high = self.plan - half, self.plan + half
        return complex(low.real.min(), low.imag.min()), complex(high.real.max(), high.imag.max())

    def rigid_modes(self, chosen: slice = slice(None)) -> Floats:
        """Sinking and each tilt that some supports can show, as columns; a tilt is in m per radian."""
        plan = self.plan[chosen] - self.plan[chosen].mean()
        line = _line_through(plan)
        tilts = [plan.real, plan.imag] if line is None else [(plan / line).real]
        return np.column_stack([np.ones(len(plan)), *tilts[: len(plan) - 1]])

    def _check_apart(self) -> None:
        for at in range(1, len(self)):
            if abs(self.plan[:at] - self.plan[at]).min() < _SAME_PLACE_M:
                raise SamePlace(at)


def _line_through(plan: Plan) -> complex | None:
    """The direction of the line on which points lie, allowing for rounded coordinates."""
    start = plan[abs(plan - plan[0]).argmax()]
    chord = complex(plan[abs(plan - start).argmax()] - start)
    if not chord:
        return 1 + 0j
    direction = chord / abs(chord)
    if abs(((plan - start) / direction).imag).max() > min(_OFF_LINE_M, 0.01 * abs(chord)):
        return None
    return direction if (direction.real, direction.imag) > (0, 0) else -direction
