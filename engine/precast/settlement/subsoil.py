"""The ground as the settlement calculations use it, with its faults and doubts in words."""

from collections.abc import Iterator

import numpy as np

from precast.calculation import Working, row_error
from precast.model.ground import SAME_LEVEL_M, Ground, Layer
from precast.settlement.inputs import column
from precast.solvers.soil.profile import NoInitialStress, Profile

CONCENTRATION = {"buisman": 4, "boussinesq": 3}
_LEAST_SUBMERGED_KN_M3 = 0.4
_MOST_DOUBTS = 3


class Subsoil(Profile):
    def __init__(self, ground: Ground, stress: str = "buisman") -> None:
        self._table, self._rows, self._spreading = ground.layers, ground.downwards, stress
        try:
            super().__init__(ground, CONCENTRATION[stress])
        except NoInitialStress as fault:
            problem = (
                f"the effective stress is {round(fault.stress, 3) + 0:g} kPa at {fault.level:g} m, but must "
                "be positive; check the unit weights, head_m and the water level."
            )
            raise row_error("layers", self._table, self._rows[fault.layer], problem) from None

    def row_number(self, layer: int) -> int:
        """A layer's row, as the user sees it."""
        numbers = getattr(self._table, "row_numbers", range(1, len(self.layers) + 1))
        return numbers[self._rows[layer]]

    def check_levels(self, argument: str, rows: tuple[object, ...], work: Working) -> None:
        """Refuse a load or a support that has no soil below it."""
        levels = column(rows, "level_m")
        for at in np.flatnonzero(levels <= self.bottom):
            problem = (
                f"level_m is {levels[at]:g} m, at or below the bottom of the layers ({self.bottom:g} m)."
            )
            raise row_error(argument, rows, int(at), problem)
        if (levels > self.top + SAME_LEVEL_M).any():
            work.warn(
                f"{argument}: a load acts above the ground ({self.top:g} m), and spreads from its level."
            )

    def describe(self, work: Working) -> None:
        doubts = [
            f"layers, row {self.row_number(at)}: {doubt}"
            for at, layer in enumerate(self.layers)
            for doubt in self._doubts(layer)
        ]
        work.warn(*doubts[:_MOST_DOUBTS])
        model = f"Koppejan with linear strain, Terzaghi, {self._spreading.capitalize()} stresses"
        work.note("Soil model", model, "Odijk 5.2.2")
        work.assume(
            "The soil compresses vertically only, and not below the last layer. Adjacent undrained layers "
            "consolidate as one, drained at both faces. The water level does not change."
        )

    def _doubts(self, layer: Layer) -> Iterator[str]:
        weight = layer.gamma_sat_kn_m3
        if layer.bottom_m < self.water_level and weight < self.gamma_water + _LEAST_SUBMERGED_KN_M3:
            yield (
                f"gamma_sat_kn_m3 = {weight:g} leaves hardly any weight under water. "
                "Is it the submerged weight?"
            )
        if layer.cp_prime > layer.cp:
            yield "cp_prime is above cp, so the soil gets stiffer beyond its preload. Are the two swapped?"
