"""Walls, and the openings and panels in them. Each field is a column of their tables."""

import math
from dataclasses import KW_ONLY, dataclass
from typing import Annotated

from precast.calculation import Choice, Flag, Integer, Number, Text
from precast.model.building.joints import STIFFEST_MN_M3, HeadJoint, HeadNormal, HeadShear
from precast.model.building.storeys import GRID_M, FromStorey, ToStorey

LONGEST_NAME = 100
STIFFNESS_FACTOR_RANGE = (0.02, 1.5)
TOUCHING_M = 0.002
"""Points this close are one, so that skew walls can be typed to the millimetre."""

Bond = Annotated[
    str,
    Choice("", "Bond of the panels", ["monolithic", "stacked", "masonry"], aliases={"staggered": "masonry"}),
]
PanelWidth = Annotated[float, Number("b_p", "Width of a whole panel", 0.3, 300)]
Gravity = Annotated[float, Number("g", "Vertical load per storey, with the wall's own weight", 0, 5000)]
_OwnModulus = Annotated[float, Number("E_c", "Its own modulus", 1000, 100_000, usual=(8000, 50_000))]
_OwnJoints = Annotated[float, Number("k", "Its own joint stiffness", 1e-3, STIFFEST_MN_M3, or_zero=True)]


@dataclass(frozen=True)
class Wall:
    """A wall by its centre line. What is blank is as in the rest of the building.

    Rows of one name, in different storeys, are one wall that changes over the height.
    """

    x1_m: Annotated[float, Number("x_1", "Start of the centre line", -GRID_M, GRID_M)]
    y1_m: Annotated[float, Number("y_1", "Start of the centre line", -GRID_M, GRID_M)]
    x2_m: Annotated[float, Number("x_2", "End of the centre line", -GRID_M, GRID_M)]
    y2_m: Annotated[float, Number("y_2", "End of the centre line", -GRID_M, GRID_M)]
    t_mm: Annotated[float, Number("t", "Thickness", 5, 5000, usual=(100, 1500))]
    name: Annotated[str, Text("", "Name", longest=LONGEST_NAME)] = ""
    _: KW_ONLY
    from_storey: FromStorey | None = None
    to_storey: ToStorey | None = None
    ec_mpa: _OwnModulus | None = None
    gravity_kn_m: Gravity | None = None
    bond: Bond | None = None
    panel_width_m: PanelWidth | None = None
    half_first: Annotated[bool, Flag("", "Start with half a panel")] = False
    k_joint_mn_m3: _OwnJoints | None = None
    """Of its corners, and of its head joints unless those are given."""
    head_joint: HeadJoint | None = None
    head_shear_mn_m3: HeadShear | None = None
    head_normal_mn_m3: HeadNormal | None = None

    @property
    def start(self) -> tuple[float, float]:
        return self.x1_m, self.y1_m

    @property
    def end(self) -> tuple[float, float]:
        return self.x2_m, self.y2_m

    @property
    def length_m(self) -> float:
        return math.dist(self.start, self.end)


@dataclass(frozen=True, kw_only=True)
class Placed:
    """Something in a wall's elevation, in some or all of its storeys."""

    wall: Annotated[str, Text("", "Name of the wall; blank: every wall", longest=LONGEST_NAME)] = ""
    start_m: Annotated[float, Number("s", "From the start of the wall", 0, 300)]
    width_m: Annotated[float, Number("b", "Width", 0.05, 300)]
    spacing_m: Annotated[float, Number("a", "Repeat along the wall at", 0.1, 300)] | None = None
    from_storey: FromStorey | None = None
    to_storey: ToStorey | None = None
    every: Annotated[int, Integer("", "In every n-th storey", 1, 200)] = 1

    def starts_in(self, length_m: float) -> list[float]:
        """Where it stands in a wall of this length, with its repeats. Nowhere, if it does not fit."""
        room = length_m + TOUCHING_M - self.start_m - self.width_m
        if room < 0:
            return []
        if not self.spacing_m:
            return [self.start_m]
        return [self.start_m + at * self.spacing_m for at in range(1 + int(room / self.spacing_m))]


@dataclass(frozen=True, kw_only=True)
class Opening(Placed):
    """A door, or with a sill a window."""

    height_m: Annotated[float, Number("h_o", "Clear height", 0.05, 30)]
    sill_m: Annotated[float, Number("z_s", "Sill (0 for a door)", 0, 30)] = 0
    lintel_factor: Annotated[float, Number("c_l", "Lintel's share of E", *STIFFNESS_FACTOR_RANGE)] = 1
    pier_factor: Annotated[float, Number("c_p", "Piers' share of E", *STIFFNESS_FACTOR_RANGE)] = 1


@dataclass(frozen=True, kw_only=True)
class Panel(Placed):
    """Panels replace the division that a wall's bond gives."""

    t_mm: Annotated[float, Number("t", "Wall thickness", 20, 5000, usual=(100, 1500))] | None = None
    ec_mpa: _OwnModulus | None = None
