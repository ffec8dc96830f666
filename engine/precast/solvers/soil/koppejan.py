"""Koppejan's compression under a history of stress, on many verticals at once."""

import numpy as np

from precast.solvers.arrays import Floats
from precast.solvers.soil.depths import Depths
from precast.solvers.soil.profile import Profile

_LEAST_STRESS_KPA = 1e-12
_STRAIGHT_BELOW = 1e-3
"""Below this share of the initial stress the logarithm goes on straight, so that a trial may overshoot."""


class Verticals:
    """The soil below some points. Stresses are increases in kPa, as depths by points; settlements in m."""

    def __init__(self, profile: Profile, depths: Depths, point_levels: Floats) -> None:
        self.profile, self.depths = profile, depths
        initial = np.maximum(profile.initial_stress(depths.level, depths.layer), _LEAST_STRESS_KPA)
        self._initial = initial[:, None]
        self._thickness = depths.thickness[:, None] * (depths.level[:, None] < point_levels)
        self._log_stress = np.zeros_like(self._thickness)
        self._log_preload = np.log(profile.preconsolidation(initial, depths.layer) / initial)[:, None]
        self._primary = self._compliances("a_p", "cp", "cp_prime")
        self._creep = self._compliances("a_s", "cs", "cs_prime")
        self._in_layer = (np.arange(len(profile.layers))[:, None] == depths.layer).astype(float)
        self._starts: list[float] = []
        self._primary_steps: list[Floats] = []
        self._creep_steps: list[Floats] = []

    def trial(self, stress: Floats, days: float) -> tuple[Floats, Floats]:
        """What a step to `stress` would add after so many days, and its derivative to that stress."""
        degree = self.profile.consolidation(np.array(days))[self.depths.layer, None]
        compliance = degree * self._primary + np.log10(1 + days) * self._creep
        log_stress, slope = self._logarithm(stress)
        branch = np.where(log_stress < self._log_preload, compliance[1], compliance[2])
        branch = np.where(log_stress < self._log_stress, compliance[0], branch)
        return self._compression(log_stress, compliance).sum(axis=0), branch * slope * self._thickness

    def load(self, stress: Floats, start: float) -> None:
        """Take the step to `stress`."""
        log_stress = self._logarithm(stress)[0]
        self._starts.append(start)
        self._primary_steps.append(self._in_layer @ self._compression(log_stress, self._primary))
        self._creep_steps.append(self._in_layer @ self._compression(log_stress, self._creep))
        self._log_stress, self._log_preload = log_stress, np.maximum(self._log_preload, log_stress)

    def settlement(self, times: Floats) -> Floats:
        """Times by points."""
        total = np.zeros((len(times), self._thickness.shape[1]))
        for start, primary, creep in zip(self._starts, self._primary_steps, self._creep_steps, strict=True):
            days = np.maximum(times - start, 0)
            total += self.profile.consolidation(days) @ primary + np.outer(
                np.log10(1 + days), creep.sum(axis=0)
            )
        return total

    def by_layer(self, time: float, point: int) -> tuple[Floats, Floats]:
        """The primary settlement and the creep of each layer below one point."""
        days = np.maximum(time - np.array(self._starts), 0)
        primary, creep = (
            np.array([step[:, point] for step in steps]) for steps in (self._primary_steps, self._creep_steps)
        )
        return (self.profile.consolidation(days) * primary).sum(axis=0), np.log10(1 + days) @ creep

    def lost_stress(self, stress: Floats) -> tuple[float, int] | None:
        """The level and the point where the effective stress is least, if it is not positive."""
        effective = np.where(self._thickness > 0, self._initial + stress, np.inf)
        depth, point = np.unravel_index(effective.argmin(), effective.shape)
        return (float(self.depths.level[depth]), int(point)) if effective[depth, point] <= 0 else None

    def _compliances(self, *names: str) -> Floats:
        """One over the constants for unloading, reloading and virgin loading, at each depth."""
        unloading, reloading, virgin = (self.profile.by_layer(name) for name in names)
        unloading = np.where(np.isnan(unloading), reloading, unloading)
        return 1 / np.array([unloading, reloading, virgin])[:, self.depths.layer, None]

    def _logarithm(self, stress: Floats) -> tuple[Floats, Floats]:
        ratio = 1 + stress / self._initial
        bounded = np.maximum(ratio, _STRAIGHT_BELOW)
        return np.log(bounded) + (ratio - bounded) / bounded, 1 / (bounded * self._initial)

    def _compression(self, log_stress: Floats, compliance: Floats) -> Floats:
        change = log_stress - self._log_stress
        unloading, virgin = np.minimum(change, 0), np.maximum(log_stress - self._log_preload, 0)
        strain = compliance[0] * unloading + compliance[1] * (change - unloading - virgin)
        return (strain + compliance[2] * virgin) * self._thickness
