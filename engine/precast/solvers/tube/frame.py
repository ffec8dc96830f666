"""A tower of equal storeys as a frame, condensed storey by storey to its feet.

A floor's unknowns are the sinking of each column, the core's sinking and its two tilts, and the slope of
each joint in its façade's plane. The floors are rigid in their planes, so the façades lean with the core.
"""

from collections.abc import Sequence

import numpy as np

from precast.solvers.arrays import Floats
from precast.solvers.beams import flexibilities, rectangle_stiffness
from precast.solvers.tube.plan import DIRECTIONS, Tube, plane


class TowerFrame:
    def __init__(self, tube: Tube, storeys: int) -> None:
        self._tube = tube
        self._feet = len(tube.plan) + 3
        self._lintel_spans = tube.bays - tube.storey.column_mm / 1000
        self._column_height = tube.storey.storey_height_m - tube.storey.lintel_mm / 1000
        self._springs = self._storey_springs()
        storey = sum((strain.T * stiffness) @ strain for strain, stiffness in self._springs.values())
        (lower, coupling), (_, upper) = (np.hsplit(half, 2) for half in np.vsplit(np.asarray(storey), 2))
        self._carried: list[Floats] = []
        """With k + 1 storeys above a floor, the next floor's motion per unit of its own."""
        self._on_feet: list[tuple[Floats, Floats]] = []
        above = np.zeros_like(lower)
        for _ in range(storeys):
            self._carried.append(np.asarray(-np.linalg.solve(upper + above, coupling.T), dtype=float))
            above = lower + coupling @ self._carried[-1]
            self._on_feet.append(self._pinned(above))

    def stiffness(self, storeys: int) -> Floats:
        """Against the sinking of the columns' feet and the three motions of the core's, in kN and m."""
        return self._on_feet[storeys - 1][0]

    def member_forces(self, steps: Sequence[tuple[int, Floats]]) -> dict[str, tuple[float, float]]:
        """The largest shear and moment by kind of member, after motions of the feet under so many storeys."""
        floors = np.zeros((len(self._carried), 2 * len(self._carried[0])))
        for storeys, feet in steps:
            lower = np.append(feet, self._on_feet[storeys - 1][1] @ feet)
            for storey, carried in enumerate(reversed(self._carried[:storeys])):
                upper = carried @ lower
                floors[storey] += np.append(lower, upper)
                lower = upper
        force = {name: abs(floors @ strain.T) * k for name, (strain, k) in self._springs.items()}
        slab = force["floor"] / np.tile(self._tube.strips / 2, 2)
        largest = {
            "floor": (slab.max(), self._tube.floors.lever * (slab * np.tile(self._tube.spans, 2)).max())
        }
        for member, clear in (("column", self._column_height), ("lintel", self._lintel_spans)):
            shear, at_middle = force[f"{member} shear"], force[f"{member} bending"]
            largest[member] = shear.max(), (at_middle + shear * clear / 2).max()
        return largest

    def _pinned(self, stiffness: Floats) -> tuple[Floats, Floats]:
        """The stiffness with the feet free to turn, and how far they turn."""
        kept, free = slice(self._feet), slice(self._feet, None)
        turning = np.asarray(-np.linalg.solve(stiffness[free, free], stiffness[free, kept]), dtype=float)
        return stiffness[kept, kept] + stiffness[kept, free] @ turning, turning

    def _storey_springs(self) -> dict[str, tuple[Floats, Floats | float]]:
        """Each way in which members deform, per unit motion of the two floors, and its stiffness."""
        tube, storey = self._tube, self._tube.storey
        columns, height, modulus = len(tube.plan), storey.storey_height_m, 1000 * storey.ec_mpa
        lower, upper = (
            np.vsplit(floor, [columns, self._feet])
            for floor in np.vsplit(np.eye(2 * (self._feet + columns + 4)), 2)
        )
        sinking, core, slope = upper
        # A corner has a joint in each of its two façades.
        first_joint = np.arange(columns) + tube.side
        start, end = slope[first_joint], slope[first_joint + 1]
        along = DIRECTIONS[np.repeat(np.arange(4), np.bincount(tube.side) + 1)]
        lean = plane(along)[:, 1:] @ (core + lower[1])[1:] / 2
        racking = tube.bays[:, None] * (start + end) / 2 - np.roll(sinking, -1, axis=0) + sinking
        beyond_core = sinking - plane(tube.plan) @ core

        wall = modulus * storey.facade_mm / 1000
        lintel = self._member_stiffness(storey.lintel_mm, self._lintel_spans)
        column = self._member_stiffness(storey.column_mm, self._column_height)
        b, d = storey.core_width_m, storey.core_depth_m
        box = storey.core_mm / 1000 * np.array([12 * (b + d), b * b * (b + 3 * d), d * d * (d + 3 * b)]) / 6
        slab = tube.floors.stiffness * modulus * (storey.floor_mm / 1000 / tube.spans) ** 3 / 12
        return {
            "core": (core - lower[1], modulus * box / height),
            "column axial": (sinking - lower[0], wall * storey.column_mm / 1000 / height),
            "column shear": (height * ((slope + lower[2]) / 2 - lean), column[0]),
            "column bending": (slope - lower[2], column[1]),
            "lintel shear": (racking, lintel[0]),
            "lintel bending": (end - start, lintel[1]),
            "floor": (
                np.vstack([beyond_core, np.roll(beyond_core, -1, axis=0)]),
                np.tile(slab * tube.strips / 2, 2),
            ),
        }

    def _member_stiffness(
        self, depth_mm: float, clear: Floats | float
    ) -> tuple[Floats | float, Floats | float]:
        """Of a member of the façade between rigid joints, against shear and against even bending."""
        storey = self._tube.storey
        section = rectangle_stiffness(storey.ec_mpa, storey.facade_mm / 1000, depth_mm / 1000)
        sway, bending = flexibilities(clear, *section)
        return 1 / sway, 1 / bending
