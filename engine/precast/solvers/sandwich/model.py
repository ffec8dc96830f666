"""What the layered beam needs to know of a panel."""

from collections.abc import Sequence
from dataclasses import dataclass

from precast.solvers.arrays import Floats, Indices
from precast.solvers.sandwich.laws import ConcreteLaw, DiagonalLaw


@dataclass(frozen=True)
class SteelFibres:
    """One entry a layer in one wythe. Wythe 0 is the top one, and `offset` is down from its centre."""

    wythe: Indices
    offset: Floats
    area: Floats
    strength: Floats
    prestrain: Floats
    rupture_strain: Floats
    modulus: float


@dataclass(frozen=True)
class Model:
    span: float
    width: float
    thicknesses: tuple[float, float]
    lever: float
    concrete: ConcreteLaw
    steel: SteelFibres
    zones: Sequence[tuple[float, float, float]]
    """Start, end and number of trusses."""
    diagonals: DiagonalLaw
    truss_rupture_strain: float
    strain_per_slip: float
    flow_per_stress: float
    """Shear flow from one truss, per unit of stress in its diagonals."""
    insulation_modulus: float
    """Shear stress per unit slip."""
    insulation_strength: float

    @property
    def depth(self) -> float:
        return self.lever + sum(self.thicknesses) / 2
