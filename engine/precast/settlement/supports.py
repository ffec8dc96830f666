"""The table of supports, as a layout."""

import numpy as np

from precast.calculation import row_error
from precast.settlement.inputs import Support, column
from precast.solvers.soil.layout import Layout, SamePlace
from precast.solvers.soil.spreading import Blocks


class SupportLayout(Layout):
    def __init__(self, supports: tuple[Support, ...]) -> None:
        self.rows = supports
        self.names = [support.name or f"support {at}" for at, support in enumerate(supports, 1)]
        x, y, size_x, size_y, levels = (
            column(supports, name) for name in ("x_m", "y_m", "size_x_m", "size_y_m", "level_m")
        )
        blocks = Blocks(x, y, size_x, size_y, levels, np.ones(len(supports)))
        try:
            super().__init__(blocks, column(supports, "stiffness"), column(supports, "load_kn"))
        except SamePlace as fault:
            at = fault.support
            problem = f"is the second support at x = {x[at]:g} m, y = {y[at]:g} m."
            raise row_error("supports", supports, at, problem) from None
