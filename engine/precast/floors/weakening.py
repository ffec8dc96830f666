"""The worst pattern of weakened pile groups."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from precast.calculation import (
    AnalysisError,
    Flag,
    InputError,
    Label,
    Number,
    Out,
    OutTable,
    Result,
    Rows,
    Table,
    Working,
    calculation,
)
from precast.calculation.references import SCHROOTEN
from precast.floors.balancing import FORCE_HEADERS, MOST_FLOORS, Level, floor_levels
from precast.floors.building import FloorDepth, FloorThickness, Layouts, Sections, SectionsOnPiles
from precast.floors.plan_beam import APPENDIX_C
from precast.model.concrete import ConcreteModulus
from precast.solvers.arrays import Floats
from precast.solvers.beams import rectangle_stiffness, support_stiffness
from precast.solvers.piles.soft_patches import (
    MOST_PATTERNS,
    PilesTooSoft,
    Search,
    SoftPatches,
    TooManyPatterns,
)

EvenSag = Annotated[float, Number("w_0", "Even sag of the piles under permanent load", 0, 500, usual=(0, 80))]
WeakFactor = Annotated[float, Number("f_w", "Stiffness left to a weakened group", 0.05, 1)]
UnderWalls = Annotated[bool, Flag("", "Also weaken the groups under stability walls")]


@dataclass(frozen=True)
class Floor:
    z_m: Level
    wind_kn: Annotated[float, Number("W", "Wind on the whole floor", 0, 1e6)] | None = None
    skew_kn: Annotated[float, Number("H", "Skew load on the whole floor", 0, 1e6)] | None = None


Floors = Annotated[
    Sequence[Floor],
    Rows(
        "", "Floors, lowest first", Floor, most=MOST_FLOORS, aliases=dict.fromkeys(FORCE_HEADERS, "wind_kn")
    ),
]
PATTERNS = OutTable(
    "Worst patterns of weakened groups",
    y_from_m=Out("y_1", "First cross-section"),
    y_to_m=Out("y_2", "Last cross-section"),
    x_from_m=Out("x_1", "First group"),
    x_to_m=Out("x_2", "Last group"),
    force_kn=Out("F_p", "Largest force between floor and wall"),
    tilt_mrad=Out("phi", "Largest tilt of a wall", decimals=3),
)


def describe_patch(bounds: Floats) -> str:
    """A patch in words, from its first and last cross-section and its first and last group."""
    y, x = (f"{a:g}" if a == b else f"{a:g} to {b:g}" for a, b in bounds.reshape(2, 2))
    return f"Groups at x = {x} m, under y = {y} m"


def search_patterns(
    work: Working,
    row: SectionsOnPiles,
    z: Floats,
    floor: Floats,
    sag_mm: float,
    factor: float,
    under_walls: bool,
) -> tuple[Search, Table]:
    """`floor` is one floor's stiffness at the cross-sections."""
    if row.walls.all() and not under_walls:
        raise InputError(
            "under_walls", "is off, but every cross-section is a wall: nothing is left to weaken."
        )
    try:
        search = SoftPatches(row, z, floor, sag_mm / 1000, factor).search(under_walls)
    except TooManyPatterns as fault:
        problem = f"{fault.positions} positions under {len(row.y)} cross-sections give {fault.count} patterns"
        raise InputError(
            "piles", f"{problem}; expected {MOST_PATTERNS} at most. Merge nearby groups."
        ) from None
    except PilesTooSoft:
        raise AnalysisError("The piles are too soft against the floors to hold the building.") from None
    work.assume(
        "Cross-sections are rigid and at first sag alike. Floors are hinged to them, and no lengthwise wall "
        "spreads the load. The soft soil is one rectangle in plan."
    )
    model = f"{len(row.y)} rigid cross-sections on springs, tied by {len(z)} Timoshenko floors"
    work.note("Model of the weakened piles", model, APPENDIX_C)
    work.note(
        "Search", f"All {search.count} rectangles of groups, at {factor:g} of their stiffness", APPENDIX_C
    )
    worst = search.worst[0]
    work.note("Pattern with the largest force", describe_patch(worst.bounds))
    residual = np.abs([worst.forces.sum(axis=1), worst.forces @ (row.y - row.y[0])]).max()
    work.record("epsilon", round(residual, 6), "kN, kNm", "Largest imbalance of a floor in that pattern")
    rows = [(*p.bounds, p.largest, 1000 * np.abs(p.tilts).max()) for p in search.worst]
    return search, Table.from_rows(list(PATTERNS.columns), rows)


@dataclass(frozen=True)
class WeakenedPiles(Result):
    force_kn: Annotated[float, Out("F_p", "Largest force between a floor and a wall")]
    shear_kn: Annotated[float, Out("V_p", "Largest shear force in a floor")]
    moment_knm: Annotated[float, Out("M_p", "Largest moment in plan", decimals=0)]
    pattern: Annotated[str, Label("Pattern that gives the largest force")]
    patterns: Annotated[Table, PATTERNS]
    forces: Annotated[
        Table,
        OutTable(
            "Forces on the floors in that pattern",
            z_m=Out("z", "Floor"),
            y_m=Out("y", "Cross-section"),
            force_kn=Out("F", "Force on the floor, towards larger x"),
        ),
    ]


@calculation("Floor forces from weakened piles", SCHROOTEN)
def weakened_piles(
    sections: Sections,
    piles: Layouts,
    floors: Floors,
    depth_m: FloorDepth,
    thickness_mm: FloorThickness,
    ec_mpa: ConcreteModulus,
    sag_mm: EvenSag,
    weak_factor: WeakFactor = 0.5,
    under_walls: UnderWalls = True,
) -> WeakenedPiles:
    """The forces in the floors when some pile groups are softer than designed, for the worst of all patterns.

    A pattern is a rectangle in plan. Of the floors, only the heights are used.
    """
    row, z, work = SectionsOnPiles(sections, piles), floor_levels(floors), Working()
    row.require_two_walls()
    row.warn(work)
    floor = support_stiffness(row.y, *rectangle_stiffness(ec_mpa, thickness_mm / 1000, depth_m))
    search, patterns = search_patterns(work, row, z, floor, sag_mm, weak_factor, under_walls)
    worst = search.worst[0]
    return WeakenedPiles(
        work.record("F_p", worst.largest, "kN", "Largest force between a floor and a wall"),
        work.record(
            "V_p", search.transfer[:, len(row.y) :].max(), "kN", "Largest shear force, of any pattern"
        ),
        work.record("M_p", search.moment.max(), "kNm", "Largest moment, of any pattern"),
        describe_patch(worst.bounds),
        patterns,
        Table(z_m=np.repeat(z, len(row.y)), y_m=np.tile(row.y, len(z)), force_kn=worst.forces.ravel()),
        working=work,
    )
