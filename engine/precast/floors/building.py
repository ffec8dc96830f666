"""A building as a row of cross-sections on piles, and how they share an overturning moment."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from precast.calculation import (
    Flag,
    InputError,
    Label,
    Number,
    Out,
    OutTable,
    Result,
    Rows,
    Table,
    Text,
    Working,
    calculation,
    row_error,
)
from precast.calculation.references import SCHROOTEN
from precast.floors.piles import (
    APPENDIX_B,
    PileGroup,
    ReferenceStiffness,
    require_one_cross_section,
    springs_of,
)
from precast.solvers.arrays import Floats
from precast.solvers.piles.cross_sections import CrossSectionRow, RowNotHeld

_CLOSEST_SECTIONS_M = 0.5
LayoutName = Annotated[str, Text("", "Name of the pile layout", longest=40)]


@dataclass(frozen=True)
class Section:
    y_m: Annotated[float, Number("y", "Position along the building", -1000, 1000)]
    layout: LayoutName
    wall: Annotated[bool, Flag("", "Stability wall down to the ground")] = False


@dataclass(frozen=True)
class LayoutGroup(PileGroup):
    layout: LayoutName


Sections = Annotated[Sequence[Section], Rows("", "Cross-sections, in order", Section, most=40)]
Layouts = Annotated[Sequence[LayoutGroup], Rows("", "Pile groups of each layout", LayoutGroup, most=400)]
FloorDepth = Annotated[float, Number("d", "Depth of the floor in plan", 1, 200)]
FloorThickness = Annotated[float, Number("t", "Thickness of concrete that acts in plane", 20, 2000)]


class SectionsOnPiles(CrossSectionRow):
    """The row that the tables of cross-sections and of pile layouts describe."""

    def __init__(self, sections: Sequence[Section], piles: Sequence[LayoutGroup]) -> None:
        if len(sections) < 2:
            raise InputError("sections", "has one row; expected two or more cross-sections.")
        layouts: dict[str, list[int]] = {}
        for index, group in enumerate(piles):
            layouts.setdefault(group.layout.casefold(), []).append(index)
        for rows in layouts.values():
            require_one_cross_section(piles, rows)
        for index, section in enumerate(sections):
            if section.layout.casefold() not in layouts:
                raise row_error("sections", sections, index, f'piles has no layout "{section.layout}".')
            if index and section.y_m - sections[index - 1].y_m < _CLOSEST_SECTIONS_M:
                problem = f"y_m is not at least {_CLOSEST_SECTIONS_M} m beyond the row before."
                raise row_error("sections", sections, index, problem)
        used = [layouts[section.layout.casefold()] for section in sections]
        self.groups = [[piles[index] for index in rows] for rows in used]
        self.unused = [piles[rows[0]].layout for rows in layouts.values() if rows not in used]
        y, walls = np.array([each.y_m for each in sections]), np.array([each.wall for each in sections])
        try:
            super().__init__(y, walls, [springs_of(groups) for groups in self.groups])
        except RowNotHeld:
            problem = "expected groups at two or more positions under two or more cross-sections."
            raise InputError("piles", f"let the building tip or twist; {problem}") from None

    def warn(self, work: Working) -> None:
        if self.unused:
            work.warn(f'The pile layout "{self.unused[0]}" is under no cross-section.')

    def record_shares(self, work: Working, wind_centre: float | None = None) -> Floats:
        middle = (self.y[0] + self.y[-1]) / 2
        work.given(y_w=middle if wind_centre is None else wind_centre)
        work.record("SigmaC", self.total_rotation, "kNm/rad", "Sum of all n·k·(x − x_c)²", APPENDIX_B)
        work.record("y_c", self.centre, "m", "Sum of C·y, over ΣC")
        work.record("C_t", self.twist, "kNm³/rad", "Sum of C·(y − y_c)²")
        eccentricity = work.step("e", "y_w - y_c", "m", "Eccentricity of the load")
        work.note("Share of the moment", "s = C/ΣC + C·(y − y_c)·e/C_t", APPENDIX_B)
        self.warn(work)
        return self.moment_shares(eccentricity)

    def require_two_walls(self) -> None:
        if self.walls.sum() < 2:
            raise InputError("sections", "has fewer than two stability walls; mark them in the column wall.")


@dataclass(frozen=True)
class WindShares(Result):
    shares: Annotated[
        Table,
        OutTable(
            "Share of each cross-section",
            y_m=Out("y", "Position"),
            layout=Label("Layout"),
            rotation_knm_rad=Out("C", "Stiffness against rotation", decimals=0),
            relative_m2=Out("I_rel", "Relative stiffness", decimals=1),
            share=Out("s", "Share", decimals=3),
            width_m=Out("b", "Width of wind"),
            moment_knm=Out("M", "Moment on its piles", decimals=0),
            pile_kn=Out("N_M", "Largest pile force"),
        ),
    ]
    moment_knm: Annotated[float, Out("M", "Overturning moment on the building", decimals=0)]
    tilt_mrad: Annotated[float, Out("phi", "Rotation at the centre of stiffness", decimals=3)]


@calculation("Wind shared by the pile groups", SCHROOTEN)
def wind_shares(
    sections: Sections,
    piles: Layouts,
    length_m: Annotated[float, Number("L", "Length of the face in the wind", 1, 2000)],
    height_m: Annotated[float, Number("H", "Height above the piles", 1, 500)],
    pressure_kpa: Annotated[float, Number("p", "Wind pressure and suction together", 0, 20)],
    reference_kn_m: ReferenceStiffness = 50_000,
    wind_centre_m: Annotated[float, Number("y_w", "Position of the wind, if not midway", -1000, 1000)]
    | None = None,
) -> WindShares:
    """The wind's overturning moment, shared among a rigid building's cross-sections by their piles."""
    row = SectionsOnPiles(sections, piles)
    work = Working(L=length_m, H=height_m, p=pressure_kpa)
    work.assume("Walls and floors are rigid in their planes: only the piles deform.")
    moment = work.step("M", "p * L * H**2 / 2", "kNm", "Overturning moment", APPENDIX_B)
    shares = row.record_shares(work, wind_centre_m)
    tilt = work.step("phi", "1000 * M / SigmaC", "mrad", "Rotation at the centre of stiffness")
    by_section = zip(row.groups, row.centres, row.rotation, shares * moment, strict=True)
    table = Table(
        y_m=row.y,
        layout=[section.layout for section in sections],
        rotation_knm_rad=row.rotation,
        relative_m2=row.rotation / reference_kn_m,
        share=shares,
        width_m=shares * length_m,
        moment_knm=shares * moment,
        pile_kn=[
            max(abs(own / rotation * g.k_kn_m * (g.x_m - centre)) for g in groups) if rotation else 0.0
            for groups, centre, rotation, own in by_section
        ],
    )
    return WindShares(table, moment, tilt, working=work)
