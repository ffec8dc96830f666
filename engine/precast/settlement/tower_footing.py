"""A tower's supports: one below each façade column, and a grid below the core's rigid cap."""

from dataclasses import dataclass, replace

import numpy as np

from precast.calculation import Working
from precast.settlement.inputs import Support
from precast.settlement.supports import SupportLayout
from precast.solvers.arrays import Floats
from precast.solvers.soil.layout import Plan
from precast.solvers.tube.plan import Tube, plane

_CORE_SUPPORTS = 9


@dataclass(frozen=True)
class Piling:
    level: float
    stiffness: float
    core_load: float
    facade_load: float
    facade_spread: float
    core_spread: float
    core_piles: int | None
    facade_piles: int | None


class Footing:
    """The columns' supports come first. `permanent` and `variable` are one storey's loads, in kN."""

    def __init__(self, work: Working, tube: Tube, storeys: int, piling: Piling) -> None:
        storey, columns, self._tube = tube.storey, len(tube.plan), tube
        self.columns = columns
        work.given(B=storey.width_m, D=storey.depth_m, B_c=storey.core_width_m, D_c=storey.core_depth_m)
        work.given(
            g=storey.floor_kpa, q=storey.live_kpa, G_c=storey.core_weight_kn, G_f=storey.facade_weight_kn
        )
        work.given(eta=tube.floors.facade_share, F_pc=piling.core_load, F_pf=piling.facade_load, n=storeys)
        work.step("A_f", "eta * (B * D - B_c * D_c)", "m²", "Floor area carried by the façade", "Odijk 11.1")
        floor = self._shared(0, work.value_of("B * D - A_f"))
        floor[:columns] = tube.floors.facade_share * tube.floor_areas
        self.permanent = (
            self._shared(storey.facade_weight_kn, storey.core_weight_kn) + storey.floor_kpa * floor
        )
        self.variable = storey.live_kpa * floor
        work.step("F_f", "n * (G_f + (g + q) * A_f)", "kN", "Load on the façade's piles")
        work.step("F_c", "n * (G_c + (g + q) * (B * D - A_f))", "kN", "Load on the core's piles")
        facade_piles = piling.facade_piles or work.step(
            "n_f", "ceil(F_f / F_pf)", "", "Piles below the façade"
        )
        core_piles = piling.core_piles or work.step("n_c", "ceil(F_c / F_pc)", "", "Piles below the core")
        self.piles = round(facade_piles + core_piles)

        springs = piling.stiffness * self._shared(facade_piles, core_piles)
        self.layout = SupportLayout(
            self._supports(piling, springs, storeys * (self.permanent + self.variable))
        )
        self.motions = np.eye(columns + 3, len(self.layout))
        """The tube's unknowns at its feet, per unit sinking of each support."""
        self.motions[columns:, columns:] = np.linalg.pinv(plane(self.layout.plan[columns:]))
        self.gauges = self._gauges()

    def _shared(self, facade: float, core: float) -> Floats:
        lengths = self._tube.lengths
        return np.append(facade * lengths / lengths.sum(), np.full(_CORE_SUPPORTS, core / _CORE_SUPPORTS))

    def _supports(self, piling: Piling, springs: Floats, loads: Floats) -> tuple[Support, ...]:
        """Places and sizes are complex numbers, x + iy."""
        tube, spread = self._tube, piling.facade_spread
        cell = (
            complex(tube.storey.core_width_m, tube.storey.core_depth_m) + piling.core_spread * (1 + 1j)
        ) / 3
        sizes = np.where(tube.side % 2, spread + 1j * tube.bays, tube.bays + 1j * spread)
        sizes[tube.is_corner] = (1 + 1j) * np.sqrt(tube.lengths[tube.is_corner] * spread)
        names = [f"{'corner' if corner else 'column'} {at}" for at, corner in enumerate(tube.is_corner, 1)]
        names += [f"core {at + 1}" for at in range(_CORE_SUPPORTS)]
        places, sizes = np.append(tube.plan, _grid(cell)), np.append(sizes, [cell] * _CORE_SUPPORTS)
        return tuple(
            Support(at.real, at.imag, size.real, size.imag, piling.level, spring, load, name)
            for at, size, spring, load, name in zip(places, sizes, springs, loads, names, strict=True)
        )

    def _gauges(self) -> tuple[SupportLayout, Floats]:
        """The floors slope from the core's walls, not from the supports of its wider cap."""
        storey, columns = self._tube.storey, self.columns
        walls = _grid(complex(storey.core_width_m, storey.core_depth_m) / 2)
        rows = self.layout.rows
        moved = (
            replace(row, x_m=at.real, y_m=at.imag) for row, at in zip(rows[columns:], walls, strict=True)
        )
        sinking = np.vstack([self.motions[:columns], plane(walls) @ self.motions[columns:]])
        return SupportLayout((*rows[:columns], *moved)), sinking


def _grid(step: complex) -> Plan:
    """Three by three points around the centre."""
    offsets = np.array([-1, 0, 1])
    return (offsets * step.real + 1j * offsets[:, None] * step.imag).ravel()
