"""The governing forces in the floors from wind, skew and weakened piles, against the connectors."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from precast.calculation import Choice, Number, Out, OutTable, Plot, Series, Table, Working, calculation
from precast.calculation.references import EN_1990, SCHROOTEN
from precast.calculation.ties import first_greatest
from precast.floors.balancing import BALANCINGS, floor_levels, pattern
from precast.floors.beam import beam_faults_in_words
from precast.floors.building import FloorDepth, FloorThickness, Layouts, Sections, SectionsOnPiles
from precast.floors.plan_beam import InPlaneForces, record_chords
from precast.floors.weakening import (
    PATTERNS,
    EvenSag,
    Floors,
    UnderWalls,
    WeakFactor,
    describe_patch,
    search_patterns,
)
from precast.model import Factors, Steel
from precast.model.annex_arguments import (
    GAMMA_G,
    GAMMA_Q,
    GAMMA_S,
    AnnexChoice,
    ConsequenceClass,
    DesignOverrides,
    GammaS,
)
from precast.model.concrete import ConcreteModulus
from precast.model.steel import YieldStrength
from precast.solvers.arrays import Floats
from precast.solvers.beams import Beam, rectangle_stiffness, support_stiffness

_CLAUSE = "Schrooten 5.4"


@dataclass(frozen=True)
class _Governing:
    governing_kn: Annotated[float, Out("F_Ed", "Governing shear between the wythes")]
    unity: Annotated[float | None, Out("UC", "Unity of the connectors")]
    wall_force_kn: Annotated[float, Out("R_Ed", "Largest force between a floor and a wall")]


@dataclass(frozen=True)
class FloorDiaphragm(InPlaneForces, _Governing):
    by_floor: Annotated[
        Table,
        OutTable(
            "Governing shear in each floor",
            z_m=Out("z", "Height"),
            wind_kn=Out("F_w", "From wind"),
            skew_kn=Out("F_s", "From skew"),
            weak_kn=Out("F_p", "From weakened piles"),
            design_kn=Out("F_Ed", "Design shear"),
            moment_knm=Out("M_Ed", "Design moment in plan", decimals=0),
        ),
    ]
    by_section: Annotated[
        Table,
        OutTable(
            "Cross-sections, with the largest of any floor",
            y_m=Out("y", "Position"),
            rotation_knm_rad=Out("C", "Stiffness against rotation", decimals=0),
            share=Out("s", "Share of the moment", decimals=3),
            base_share=Out("r", "Share of the base shear", decimals=3),
            force_kn=Out("R_Ed", "Design force on the wall"),
            moment_knm=Out("M_Ed", "Design moment in plan", decimals=0),
        ),
    ]
    patterns: Annotated[Table, PATTERNS]


_PLOTS = [
    Plot(
        "floors",
        "Shear in each floor",
        [
            Series("by_floor", "design_kn", "z_m", "Design", "line+points"),
            Series("by_floor", "wind_kn", "z_m", "Wind", "dashed"),
            Series("by_floor", "skew_kn", "z_m", "Skew", "dashed"),
            Series("by_floor", "weak_kn", "z_m", "Piles", "dashed"),
        ],
        x_title="Shear [kN]",
    ),
    Plot(
        "moment", "Largest moment in plan", [Series("by_section", "y_m", "moment_knm", style="line+points")]
    ),
]


@calculation("Floor diaphragms of a building on columns", SCHROOTEN, EN_1990, plots=_PLOTS)
def floor_diaphragm(
    sections: Sections,
    piles: Layouts,
    floors: Floors,
    depth_m: FloorDepth,
    thickness_mm: FloorThickness,
    ec_mpa: ConcreteModulus,
    sag_mm: EvenSag,
    resistance_kn: Annotated[float, Number("F_Rd", "Resistance of one bay's connectors", 0, 1e7)]
    | None = None,
    weak_factor: WeakFactor = 0.5,
    under_walls: UnderWalls = True,
    wind_balancing: Annotated[str, Choice("", "Balancing of the wind", BALANCINGS)] = "linear",
    skew_balancing: Annotated[str, Choice("", "Balancing of the skew", BALANCINGS)] = "quasi-linear",
    gamma_q: Annotated[float, Number("gamma_Q", "Factor on the wind", 0, 2.5, usual=(1, 2))] = GAMMA_Q,
    gamma_g: Annotated[
        float, Number("gamma_G", "Factor on skew and weakened piles", 0, 2.5, usual=(1, 2), unit="")
    ] = GAMMA_G,
    fyk_mpa: YieldStrength = 500,
    gamma_s: GammaS = GAMMA_S,
    *,
    annex: AnnexChoice = "EN",
    consequence_class: ConsequenceClass = "CC2",
    overrides: DesignOverrides = (),
) -> FloorDiaphragm:
    """The governing shear in the floors from wind, skew and the worst weakened piles, against the connectors.

    The loads are characteristic. Each action takes the direction or pattern that is worst for each place.
    """
    row, z = SectionsOnPiles(sections, piles), floor_levels(floors)
    row.require_two_walls()
    factors = Factors.of(
        annex, overrides, consequence_class, gamma_q=gamma_q, gamma_g=gamma_g, gamma_s=gamma_s
    )
    work = Working(d=depth_m)
    factors.take(work, "gamma_q", "gamma_g")
    work.assume("Wind and skew are even along the building. One bay's connectors take a wall's whole force.")
    y, walls = row.y, row.walls
    shares, base_shares = row.record_shares(work), np.zeros(len(y))
    floor = rectangle_stiffness(ec_mpa, thickness_mm / 1000, depth_m)
    on_walls = Beam(y, *floor, list(y[walls]), line_loads=[(y[0], y[-1], 1 / (y[-1] - y[0]))])
    with beam_faults_in_words():
        base_shares[walls] = on_walls.reactions(np.zeros(walls.sum()))
    work.note(
        "Force on a floor", "(b/L − r)·H − (s − r)·M·a/Σa·z, with b the wall's own width", "Schrooten 5.2"
    )

    actions = []
    for name, balancing, loads in (
        ("wind", wind_balancing, np.array([floor.wind_kn or 0.0 for floor in floors])),
        ("skew", skew_balancing, np.array([floor.skew_kn or 0.0 for floor in floors])),
    ):
        if not loads.any():
            work.warn(f"The floors carry no {name} load.")
        couple = _record_couple(work, name, balancing, z, loads)
        actions.append(_envelopes(row, shares, base_shares, loads, couple))
    stiffness = support_stiffness(y, *floor)
    search, patterns = search_patterns(work, row, z, stiffness, sag_mm, weak_factor, under_walls)
    actions.append((search.transfer, search.moment))

    # A row a floor. The columns of `parts` are the cross-sections, then the bays.
    parts, moment_parts = (np.array(each) for each in zip(*actions, strict=True))
    by_action = np.array([factors.gamma_q, factors.gamma_g, factors.gamma_g])
    design, moments = np.tensordot(by_action, parts, 1), np.tensordot(by_action, moment_parts, 1)
    places, level = first_greatest(design, axis=1), first_greatest(design.max(axis=1))
    wind, skew, weak = parts[:, np.arange(len(z)), places]
    work.note("Governing place", f"Floor at {z[level]:g} m, {_place(y, places[level])}")
    work.note("Pattern that is worst there", describe_patch(search.causes[level, places[level]]))
    for symbol, name, values in (
        ("F_w", "wind", wind),
        ("F_s", "skew", skew),
        ("F_p", "weakened piles", weak),
    ):
        work.record(symbol, values[level], "kN", f"Shear there from {name}")
    governing = work.step(
        "F_Ed", "gamma_Q*F_w + gamma_G*(F_s + F_p)", "kN", "Governing shear", "EN 1990 (6.10)"
    )
    unity = None
    if resistance_kn is not None:
        unity = work.check("Shear between the wythes", governing, resistance_kn, "kN", _CLAUSE)

    forces = design[:, : len(y)].max(axis=0)
    return FloorDiaphragm(
        governing,
        unity,
        forces.max(),
        design[:, len(y) :].max(),
        work.record("M_Ed", moments.max(), "kNm", "Largest design moment in plan"),
        *record_chords(work, float(np.diff(y[walls]).min()), Steel(fyk_mpa), factors),
        by_floor=Table(
            z_m=z,
            wind_kn=wind,
            skew_kn=skew,
            weak_kn=weak,
            design_kn=design.max(axis=1),
            moment_knm=moments.max(axis=1),
        ),
        by_section=Table(
            y_m=y,
            rotation_knm_rad=row.rotation,
            share=shares,
            base_share=base_shares,
            force_kn=forces,
            moment_knm=moments.max(axis=0),
        ),
        patterns=patterns,
        working=work,
    )


def _record_couple(work: Working, name: str, balancing: str, z: Floats, loads: Floats) -> Floats:
    """The forces that give the whole building's moment, on the floors up to the highest loaded one."""
    count = max(2, len(np.trim_zeros(loads, "b")))
    factors = np.zeros(len(z))
    factors[:count] = pattern(z[:count], balancing)
    moment = work.record(f"M_{name[0]}", float(loads @ z), "kNm", f"Moment of the {name}: sum of H·z")
    arm = work.record(f"z_{name[0]}", float(factors @ z), "m", f"Lever arm, {balancing}: sum of a·z")
    return factors * moment / arm


def _envelopes(
    row: SectionsOnPiles, shares: Floats, base_shares: Floats, loads: Floats, couple: Floats
) -> tuple[Floats, Floats]:
    """The size of the wall forces and bay shears side by side, and of the moments."""
    half_bays = np.diff(row.y) / (2 * np.ptp(row.y))
    widths = np.r_[0, half_bays] + np.r_[half_bays, 0]
    direct = np.outer(loads, widths)
    forces = direct - np.outer(loads, base_shares) - np.outer(couple, shares - base_shares)
    shear, moment = row.bay_forces(forces)
    # The load may reach a floor through the walls or along its edge: the worse of the two counts.
    wall_forces = np.maximum(np.abs(forces), np.abs(forces - direct))
    return np.hstack([wall_forces, np.abs(shear) + np.outer(loads, half_bays)]), np.abs(moment)


def _place(y: Floats, column: int) -> str:
    if column < len(y):
        return f"on the cross-section at {y[column]:g} m"
    return f"in the bay from {y[column - len(y)]:g} to {y[column - len(y) + 1]:g} m"
