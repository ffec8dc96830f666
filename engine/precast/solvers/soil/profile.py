"""The soil profile: its initial stress and its rate of consolidation."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby, pairwise

import numpy as np

from precast.model.ground import Ground
from precast.solvers.arrays import Floats, Indices
from precast.solvers.errors import SolverError

SECONDS_A_DAY = 86_400
_NO_STRESS_KPA = 1e-9


@dataclass
class NoInitialStress(SolverError):
    """The effective stress is not positive before any load. `layer` counts from the top."""

    layer: int
    stress: float
    level: float


class Profile:
    """A ground's layers as arrays, from the top down. `index` is Fröhlich's, for the spreading of stress."""

    def __init__(self, ground: Ground, index: int) -> None:
        self.layers = tuple(ground.layers[at] for at in ground.downwards)
        self.water_level, self.gamma_water = ground.water_level_m, ground.gamma_water_kn_m3
        self.surcharge, self.index = ground.surcharge_kpa, index
        self.tops = self.by_layer("top_m")
        self.bottoms = np.append(self.tops[1:], self.layers[-1].bottom_m)
        self.top, self.bottom = float(self.tops[0]), float(self.bottoms[-1])
        self.heads = np.nan_to_num(self.by_layer("head_m"), nan=self.water_level)
        self.kinks = np.unique(
            np.clip([*self.tops, *self.heads, self.water_level, self.bottom], self.bottom, self.top)
        )
        """The levels between which the initial stress is linear, from the bottom up."""
        self.resistance = self._resistance_to_drainage()
        self._total_stress = self._total_stress_at_kinks()
        self._check_initial_stress()

    def by_layer(self, name: str) -> Floats:
        """One field of every layer; NaN where it is blank."""
        return np.array([getattr(layer, name) for layer in self.layers], dtype=float)

    def layer_at(self, levels: Floats) -> Indices:
        return np.maximum(np.searchsorted(-self.tops, -levels, side="right") - 1, 0)

    def initial_stress(self, levels: Floats, layer: Indices | int) -> Floats:
        pore_pressure = self.gamma_water * np.maximum(self.heads[layer] - levels, 0)
        return np.interp(levels, self.kinks, self._total_stress) - pore_pressure

    def stretches(self, cuts: Floats) -> Iterator[tuple[float, float, int, float, float]]:
        """Between rising levels, from the top down: both levels, the layer, and both initial stresses."""
        for upper, lower in pairwise(cuts[::-1]):
            layer = int(self.layer_at((upper + lower) / 2))
            at_upper, at_lower = self.initial_stress(np.array([upper, lower]), layer)
            yield upper, lower, layer, at_upper, at_lower

    def preconsolidation(self, initial: Floats, layer: Indices) -> Floats:
        ratio, margin, stress = (
            np.nan_to_num(self.by_layer(name))[layer] for name in ("ocr", "pop_kpa", "pc_kpa")
        )
        return np.maximum.reduce([ratio * initial, initial + margin, stress])

    def preload_levels(self) -> Iterator[float]:
        """Where the initial stress nears a constant preload: a small load meets a sudden turn to soft."""
        for upper, lower, layer, at_upper, at_lower in self.stretches(self.kinks):
            for stress in np.array([0.9, 0.97, 1]) * (self.layers[layer].pc_kpa or 0):
                if at_upper < stress < at_lower:
                    yield float(np.interp(stress, [at_upper, at_lower], [upper, lower]))

    def consolidation(self, days: Floats) -> Floats:
        """Terzaghi's degree of consolidation after so many days, with a last axis for the layers."""
        elapsed = np.maximum(days, 0)[..., None]
        undrained = self.resistance > 0
        degree = np.repeat(np.sign(elapsed), len(self.layers), axis=-1)
        degree[..., undrained] = degree_of_consolidation(
            elapsed * SECONDS_A_DAY * (2 / self.resistance[undrained]) ** 2
        )
        return degree

    def _resistance_to_drainage(self) -> Floats:
        """Σ h/√cv over each layer's cluster of undrained layers, in √s; zero where drained."""
        resistance: list[float] = []
        for _, run in groupby(self.layers, key=lambda layer: layer.cv_m2_s is None):
            parts = [(one.top_m - one.bottom_m) / one.cv_m2_s**0.5 if one.cv_m2_s else 0 for one in run]
            resistance += [sum(parts)] * len(parts)
        return np.array(resistance, dtype=float)

    def _total_stress_at_kinks(self) -> Floats:
        middles = (self.kinks[1:] + self.kinks[:-1]) / 2
        dry, wet = (self.by_layer(f"gamma_{state}_kn_m3") for state in ("dry", "sat"))
        layer = self.layer_at(middles)
        weights = np.where(middles > self.water_level, dry[layer], wet[layer]) * np.diff(self.kinks)
        on_top = self.surcharge + self.gamma_water * max(0.0, self.water_level - self.top)
        return on_top + np.append(np.cumsum(weights[::-1])[::-1], 0)

    def _check_initial_stress(self) -> None:
        for upper, lower, layer, at_upper, at_lower in self.stretches(self.kinks):
            # The stress may start from zero, as it does at the surface.
            vanishes = at_lower <= _NO_STRESS_KPA * (upper - lower)
            if at_upper < -_NO_STRESS_KPA or vanishes:
                stress, where = (at_lower, lower) if vanishes else (at_upper, upper)
                raise NoInitialStress(layer, stress, where)


def degree_of_consolidation(time_factor: Floats) -> Floats:
    """Terzaghi's series, or its form for short times; either is exact to nine digits where it is used."""
    roots = (np.pi * (np.arange(6) + 0.5)) ** 2
    series = 1 - sum(2 / root * np.exp(-np.minimum(root * time_factor, 700)) for root in roots)
    return np.where(time_factor < 0.05, 2 * np.sqrt(time_factor / np.pi), series)
