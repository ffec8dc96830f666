"""Stress against strain. Each law gives the stress, the tangent and what it has to remember."""

import math
from dataclasses import dataclass

import numpy as np

from precast.solvers.arrays import Floats

Response = tuple[Floats, Floats, Floats]

# Huang and Hamed's rate of decay after cracking, per unit strain.
_DECAY = 800
# Once the bars yield in a crack, the concrete between the cracks can add nothing to their force.
_STIFFENING_ENDS_AFTER = 0.002
_TAIL = math.exp(-_DECAY * _STIFFENING_ENDS_AFTER)
_LINEAR_UP_TO = 0.4


@dataclass(frozen=True)
class ConcreteLaw:
    """Linear, then a parabola and a plateau in compression, and tension stiffening after cracking."""

    modulus: float
    fc: float
    fct: float
    crushing_strain: float

    @property
    def cracking_strain(self) -> float:
        return max(self.fct / self.modulus, 1e-8)

    def respond(self, strain: Floats, widest: Floats) -> Response:
        """`widest` is the largest strain so far. A crack closes along the secant."""
        cracking = self.cracking_strain
        widest = np.maximum(np.maximum(widest, cracking), strain)
        left = np.exp(-_DECAY * np.minimum(widest - cracking, _STIFFENING_ENDS_AFTER))
        scale = self.modulus * cracking / (1 - _TAIL)
        secant = np.where(strain > 0, scale * (left - _TAIL) / widest, self.modulus)
        opening = (strain >= widest) & (strain > cracking) & (strain < cracking + _STIFFENING_ENDS_AFTER)
        tangent = np.where(opening, -_DECAY * scale * left, secant)

        bend, width = _LINEAR_UP_TO * self.fc / self.modulus, 2 * (1 - _LINEAR_UP_TO) * self.fc / self.modulus
        curved = np.clip(-strain - bend, 0, width)
        stress = secant * np.maximum(strain, -bend - width) + self.modulus * curved**2 / (2 * width)
        return stress, tangent - self.modulus * curved / width, widest


def elastic_plastic(strain: Floats, plastic: Floats, modulus: float, strength: Floats | float) -> Response:
    trial = modulus * (strain - plastic)
    stress = np.clip(trial, -strength, strength)
    return stress, np.where(trial == stress, modulus, 0.0), strain - stress / modulus


@dataclass(frozen=True)
class DiagonalLaw:
    """The diagonals of the trusses. The first row of each array is stretched by positive slip."""

    modulus: float
    strength: float
    compressive_strength: float
    brittle: bool
    buckled_slenderness: float
    """Free length over diameter, or zero if they cannot buckle."""

    def respond(self, strain: Floats, plastic: Floats) -> Response:
        if self.brittle:
            return self.modulus * strain, np.full_like(strain, self.modulus), plastic
        # A buckled bar has three hinges. Its bow grows with its shortening, and its force falls:
        # n·bow = 1 − n², with n the force over the squash load and the bow in units of 2·M_pl/N_pl.
        shortening = np.maximum(-strain - self.compressive_strength / self.modulus, 1e-12)
        bow = 0.75 * math.pi * self.buckled_slenderness * np.sqrt(shortening / 2)
        root = np.sqrt(bow**2 + 4)
        hinged = 2 * self.strength / (root + bow)
        trial = self.modulus * (strain - plastic)
        stress = np.clip(trial, -np.minimum(hinged, self.compressive_strength), self.strength)
        falling = np.where(stress == -hinged, -hinged * bow / (2 * root * shortening), 0.0)
        return stress, np.where(trial == stress, self.modulus, falling), strain - stress / self.modulus
