"""Rectangular reinforced sections: how they are given, and their properties as arrays."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Annotated

import numpy as np

from precast.calculation import InputError, Number, Working
from precast.checks.compression import admit_bars
from precast.checks.formulas import MOST_BARS_MM2, bars_across
from precast.model import Annex, Concrete, Factors, Steel
from precast.model.bars import PER_METRE, AreaOrBars, GivenBars, area_of, record_area
from precast.solvers.arrays import Floats, Indices
from precast.solvers.sections import Diagrams, SectionArrays

BottomBars = Annotated[GivenBars, bars_across("A_s1", "Bars at the bottom")]
TopBars = Annotated[GivenBars, bars_across("A_s2", "Bars at the top (if blank, the same)")]
SideBars = Annotated[
    GivenBars, AreaOrBars("A_s3", "Bars spread between them", 10, MOST_BARS_MM2, or_zero=True)
]
EdgeDistance = Annotated[float, Number("a", "From the face to the centre of the bars", 10, 10_000)]


@dataclass(frozen=True)
class Section:
    """In millimetres. A positive moment stretches the bottom."""

    width: float
    height: float
    concrete: Concrete
    steel: Steel
    edge: float
    bottom_bars: GivenBars
    top_bars: GivenBars
    side_bars: GivenBars
    stirrups: GivenBars

    @property
    def bottom(self) -> float:
        return area_of(self.bottom_bars, self.width)

    @property
    def top(self) -> float:
        return area_of(self.top_bars, self.width)

    @property
    def side(self) -> float:
        return area_of(self.side_bars, self.width)

    def tension_bars(self, moment: float) -> float:
        return self.bottom if moment > 0 else self.top if moment < 0 else min(self.top, self.bottom)

    def admit(self, work: Working, annex: Annex) -> None:
        if 2 * self.edge >= self.height:
            problem = f"got {self.edge:g} mm; expected less than half of height_mm = {self.height:g} mm."
            raise InputError("edge_mm", problem)
        bars = {"as_bottom_mm2": self.bottom, "as_top_mm2": self.top, "as_side_mm2": self.side}
        admit_bars(work, max(bars, key=bars.__getitem__), sum(bars.values()), self.width * self.height, annex)

    def record_sizes(self, work: Working) -> None:
        work.given(b=self.width, h=self.height, a=self.edge)
        for symbol, bars in (("A_s1", self.bottom_bars), ("A_s2", self.top_bars), ("A_s3", self.side_bars)):
            record_area(work, symbol, bars)
        record_area(work, "a_sw", self.stirrups, PER_METRE)


def as_arrays(sections: Sequence[Section], factors: Factors) -> SectionArrays:
    @cache
    def materials(mix: Concrete, steel: Steel) -> tuple[float, ...]:
        # The formulas of table 3.1 put ε_c2 a hair above ε_cu2 for C90/105.
        strains = (min(mix["epsilon_c2"], mix["epsilon_cu2"]), mix["epsilon_cu2"], mix["n"])
        return steel.fyd_mpa(factors), mix.fck_mpa, mix.fcd_mpa(factors), *strains

    rows = [
        (
            *(each.width, each.height, each.edge, each.bottom, each.top, each.side),
            area_of(each.stirrups, 1000),
            *materials(each.concrete, each.steel),
        )
        for each in sections
    ]
    return SectionArrays(*np.array(rows, dtype=float).T)


def design_moments(diagrams: Diagrams, section: Indices, n: Floats, m: Floats) -> Floats:
    """With the least eccentricity of EN 1992-1-1 6.1(4)."""
    return diagrams.raised(section, n, m, n * np.maximum(diagrams.sections.h[section] / 30, 20) / 1000)
