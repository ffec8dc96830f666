"""A row of rigid cross-sections, each on its own pile groups. x runs across the row and y along it."""

from collections.abc import Sequence

import numpy as np

from precast.solvers.arrays import Floats, Mask
from precast.solvers.errors import SolverError

Springs = Sequence[tuple[float, float]]
"""Each group's position x in m, and the stiffness of all its piles in kN/m."""

_LEAST_ROTATION_KNM_RAD = 1


class RowNotHeld(SolverError):
    """Fewer than two cross-sections resist rotation, so the row can tip or twist."""


def centre_and_rotation(springs: Springs) -> tuple[float, float]:
    """The centre of stiffness (m), and the stiffness against rotation about it (kNm/rad)."""
    # Measured from the first group, so that groups in one line give exactly no stiffness.
    origin = springs[0][0]
    offset = sum(k * (x - origin) for x, k in springs) / sum(k for _, k in springs)
    return origin + offset, sum(k * (x - origin - offset) ** 2 for x, k in springs)


class CrossSectionRow:
    """`walls` marks those that are held sideways at their piles. The others stand on columns."""

    def __init__(self, y: Floats, walls: Mask, springs: Sequence[Springs]) -> None:
        self.y, self.walls, self.springs = y, walls, springs
        self.centres, self.rotation = np.array([centre_and_rotation(each) for each in springs]).T
        if np.count_nonzero(self.rotation >= _LEAST_ROTATION_KNM_RAD) < 2:
            raise RowNotHeld
        self.total_rotation = self.rotation.sum()
        self.centre = self.rotation @ y / self.total_rotation
        self.twist = self.rotation @ (y - self.centre) ** 2
        """The stiffness against a tilt that varies linearly along the row, in kNm³/rad."""

    def moment_shares(self, eccentricity: float) -> Floats:
        """Rigid floors let the tilt vary linearly along the row, so an eccentric load twists it."""
        return self.rotation * (1 / self.total_rotation + (self.y - self.centre) * eccentricity / self.twist)

    def bay_forces(self, forces: Floats) -> tuple[Floats, Floats]:
        """Shear in each bay and moment at each section, from forces on a floor along the last axis."""
        shear = -np.cumsum(forces, axis=-1)[..., :-1]
        moment = np.zeros_like(forces)
        moment[..., 1:] = np.cumsum(shear * np.diff(self.y), axis=-1)
        return shear, moment
