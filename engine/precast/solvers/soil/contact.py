"""How the reactions press on the soil: each on its own block, or as one block with a shape factor."""

from dataclasses import dataclass

import numpy as np

from precast.solvers.arrays import Floats
from precast.solvers.errors import SolverError
from precast.solvers.soil.layout import Layout
from precast.solvers.soil.spreading import Blocks

_LEAST_COVER = 0.9


class NotOneRectangle(SolverError):
    """The supports do not fill one rectangle at one level."""


@dataclass(frozen=True)
class Contact:
    blocks: Blocks
    fit: Floats | None = None
    """The blocks' pressures per unit reaction, unless each support has its own block."""

    def pressures(self, reactions: Floats) -> Floats:
        """For one set of reactions, or for a row of them each."""
        return reactions / self.blocks.area if self.fit is None else reactions @ self.fit.T


def shape_factor_contact(layout: Layout) -> Contact:
    """The footprint twice, even and with α = 0, under α·P and (1 − α)·P.

    The least-squares value of α·P is linear in the reactions, so Newton's method serves here too.
    """
    low, high = layout.bounds()
    centre, size = (low + high) / 2, high - low
    area = size.real * size.imag
    if not _LEAST_COVER <= layout.blocks.area.sum() / area <= 1 / _LEAST_COVER or np.ptp(layout.blocks.level):
        raise NotOneRectangle
    shape = centre.real, centre.imag, size.real, size.imag, layout.blocks.level[0]
    blocks = Blocks(*np.array([(*shape, 1.0), (*shape, 0.0)]).T)
    excess = _parabola_at_supports(layout, blocks) - 1
    uneven = (excess / layout.blocks.area - excess.sum() / area) / (excess @ excess)
    return Contact(blocks, np.array([1 / area - uneven, uneven]))


def fitted_shape(layout: Layout, contact: Contact, reactions: Floats) -> tuple[float, float]:
    """The shape factor, and the root mean square of the fit's error over the mean pressure."""
    even, uneven = contact.pressures(reactions)
    error = even + uneven * _parabola_at_supports(layout, contact.blocks) - reactions / layout.blocks.area
    return float(even / (even + uneven)), float(np.sqrt(np.mean(error**2)) / (even + uneven))


def _parabola_at_supports(layout: Layout, blocks: Blocks) -> Floats:
    on_x, on_y = blocks.parabola()
    return on_x[1] * (layout.x - blocks.x[1]) ** 2 + on_y[1] * (layout.y - blocks.y[1]) ** 2
