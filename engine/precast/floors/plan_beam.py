"""A floor as a beam in plan, between its stability walls."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from precast.calculation import (
    InputError,
    Number,
    Numbers,
    Out,
    OutTable,
    Plot,
    Result,
    Rows,
    Series,
    Table,
    Working,
    calculation,
)
from precast.calculation.references import EN_1992, SCHROOTEN
from precast.floors.beam import (
    Load,
    beam_faults_in_words,
    check_loads,
    diagram_table,
    load_points,
    loaded_beam,
    record_beam,
)
from precast.floors.building import FloorDepth, FloorThickness
from precast.model import Factors, Steel
from precast.model.annex_arguments import GAMMA_S, AnnexChoice, ConcreteOverrides, GammaS
from precast.model.concrete import ConcreteModulus
from precast.model.steel import YieldStrength
from precast.solvers.beams import rectangle_stiffness, stations

APPENDIX_C = "Schrooten appendix C"
_CLOSEST_WALLS_M = 0.5


@dataclass(frozen=True)
class InPlaneForces(Result):
    shear_kn: Annotated[float, Out("V_Ed", "Largest shear force in the floor")]
    moment_knm: Annotated[float, Out("M_Ed", "Largest moment in plan", decimals=0)]
    edge_kn_m: Annotated[float, Out("n_x", "Force per metre at the edge, uncracked")]
    tie_kn: Annotated[float, Out("T_Ed", "Force in the edge tie")]
    tie_mm2: Annotated[float, Out("A_s_req", "Bars required in the edge tie", decimals=0)]


def record_chords(work: Working, span_m: float, steel: Steel, factors: Factors) -> tuple[float, float, float]:
    """The edge force, tie force and tie area, for a working that has M_Ed and d."""
    work.given(l=span_m)
    edge = work.step("n_x", "6 * M_Ed / d**2", "kN/m", "Force per metre at the edge", APPENDIX_C)
    work.step("z_t", "min(2*d/3, l/2)", "m", "Lever arm: elastic, or half the shortest span")
    tie = work.step("T_Ed", "M_Ed / z_t", "kN", "Force in the edge tie")
    steel.record_fyd(work, factors)
    return edge, tie, work.step("A_s_req", "1000 * T_Ed / f_yd", "mm²", "Bars required in the edge tie")


@dataclass(frozen=True)
class FloorBeam(InPlaneForces):
    deflection_mm: Annotated[float, Out("u_max", "Largest deflection in plan", decimals=3)]
    reactions: Annotated[Table, OutTable("Walls", x_m=Out("x", "Position"), reaction_kn=Out("R", "Reaction"))]
    diagram: Annotated[
        Table,
        OutTable(
            "Along the floor",
            x_m=Out("x", "Position"),
            deflection_mm=Out("u", "Deflection", decimals=3),
            shear_kn=Out("V", "Shear force"),
            moment_knm=Out("M", "Moment"),
        ),
    ]


_PLOTS = [
    Plot("shear", "Shear force", [Series("diagram", "x_m", "shear_kn")]),
    Plot("moment", "Moment in plan", [Series("diagram", "x_m", "moment_knm")], y_down=True),
]


@calculation("Floor as a beam in plan", SCHROOTEN, EN_1992, plots=_PLOTS)
def floor_beam(
    length_m: Annotated[float, Number("L", "Length of the floor", 1, 1000)],
    depth_m: FloorDepth,
    walls_m: Annotated[Sequence[float], Numbers("x_w", "Positions of the stability walls", 0, 1000, most=60)],
    loads: Annotated[Sequence[Load], Rows("", "Design loads in the floor's plane", Load, most=500)],
    thickness_mm: FloorThickness = 200,
    ec_mpa: ConcreteModulus = 14_000,
    wall_kn_m: Annotated[float, Number("k_w", "Stiffness of each wall, if not rigid", 100, 1e10)]
    | None = None,
    fyk_mpa: YieldStrength = 500,
    gamma_s: GammaS = GAMMA_S,
    *,
    annex: AnnexChoice = "EN",
    overrides: ConcreteOverrides = (),
) -> FloorBeam:
    """Shear, moment, wall reactions and edge tie of a floor that spans sideways between stability walls."""
    steel, factors = Steel(fyk_mpa), Factors.of(annex, overrides, gamma_s=gamma_s)
    walls = sorted(walls_m)
    if len(walls) < 2 or np.diff(walls).min() < _CLOSEST_WALLS_M:
        raise InputError("walls_m", f"expected two or more positions, at least {_CLOSEST_WALLS_M} m apart.")
    if walls[-1] > length_m:
        raise InputError("walls_m", f"got {walls[-1]:g} m, beyond the floor's length of {length_m:g} m.")
    check_loads(loads, 0, length_m)
    x = stations([0, length_m, *walls, *load_points(loads)])
    beam = loaded_beam(x, *rectangle_stiffness(ec_mpa, thickness_mm / 1000, depth_m), walls, loads)
    with beam_faults_in_words():
        solution = beam.solve(np.full(len(walls), 1 / wall_kn_m if wall_kn_m else 0.0))

    work = Working(d=depth_m)
    work.assume("The floor acts as one plate, with no large openings.")
    record_beam(work, beam, solution, APPENDIX_C)
    return FloorBeam(
        work.record("V_Ed", solution.largest_shear, "kN", "Largest shear force"),
        work.record("M_Ed", np.abs(solution.extreme_moments).max(), "kNm", "Largest moment"),
        *record_chords(work, float(np.diff(walls).min()), steel, factors),
        deflection_mm=1000 * np.abs(solution.deflection).max(),
        reactions=Table(x_m=walls, reaction_kn=solution.reactions),
        diagram=diagram_table(solution),
        working=work,
    )
