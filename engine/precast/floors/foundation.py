"""A wall on pile groups, as a beam on springs."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated

import numpy as np

from precast.calculation import (
    InputError,
    Number,
    Out,
    OutTable,
    Plot,
    Result,
    Rows,
    Series,
    Table,
    Working,
    calculation,
    row_error,
)
from precast.calculation.references import EN_1997, SCHROOTEN
from precast.calculation.ties import first_greatest
from precast.floors.beam import (
    Load,
    beam_faults_in_words,
    check_loads,
    diagram_table,
    load_points,
    loaded_beam,
    record_beam,
)
from precast.floors.piles import (
    APPENDIX_B,
    CLOSEST_M,
    MOST_PILES,
    PileGroups,
    RatedPileGroup,
    check_under_one_wall,
)
from precast.model import Factors
from precast.model.annex_arguments import (
    GAMMA_G,
    AnnexChoice,
    ConsequenceClass,
    LoadOverrides,
)
from precast.model.concrete import ConcreteModulus
from precast.solvers.arrays import Floats
from precast.solvers.beams import Beam, rectangle_stiffness, stations
from precast.solvers.piles.levelling import even_counts


@dataclass(frozen=True)
class Segment:
    start_m: Annotated[float, Number("x_1", "Start", -1000, 1000)]
    end_m: Annotated[float, Number("x_2", "End", -1000, 1000)]
    width_mm: Annotated[float, Number("b", "Width of the section", 50, 50_000)]
    depth_mm: Annotated[float, Number("h", "Depth, or height of the wall", 50, 300_000)]


@dataclass(frozen=True)
class WallOnPiles(Result):
    difference_mm: Annotated[float, Out("Delta_w", "Difference in sag between the groups")]
    max_sag_mm: Annotated[float, Out("w_max", "Largest sag of a group")]
    mean_sag_mm: Annotated[float, Out("w_m", "Sum of the loads over the stiffness of all piles")]
    even_difference_mm: Annotated[float, Out("Delta_even", "Difference with the suggested piles")]
    sagging_knm: Annotated[float, Out("M_max", "Largest sagging moment")]
    hogging_knm: Annotated[float, Out("M_min", "Largest hogging moment")]
    shear_kn: Annotated[float, Out("V_max", "Largest shear force")]
    groups: Annotated[
        Table,
        OutTable(
            "Pile groups",
            x_m=Out("x", "Position"),
            count=Out("n", "Piles", decimals=0),
            reaction_kn=Out("R", "Reaction"),
            pile_kn=Out("N", "Force on one pile"),
            sag_mm=Out("w", "Sag"),
            even_count=Out("n_even", "Piles for an even sag", decimals=0),
            even_pile_kn=Out("N_even", "Force on one of those"),
            even_sag_mm=Out("w_even", "Sag with those"),
        ),
    ]
    diagram: Annotated[
        Table,
        OutTable(
            "Along the wall",
            x_m=Out("x", "Position"),
            deflection_mm=Out("w", "Sag"),
            shear_kn=Out("V", "Shear force"),
            moment_knm=Out("M", "Moment, sagging positive"),
        ),
    ]


_SAG = Plot(
    "sag",
    "Sag",
    [
        Series("diagram", "x_m", "deflection_mm", "Wall"),
        Series("groups", "x_m", "sag_mm", "Groups", "points"),
        Series("groups", "x_m", "even_sag_mm", "Suggested piles", "dashed"),
    ],
    y_down=True,
)
_MOMENT = Plot("moment", "Bending moment", [Series("diagram", "x_m", "moment_knm")], y_down=True)


@calculation("Wall on pile groups", SCHROOTEN, EN_1997, plots=[_SAG, _MOMENT])
def wall_on_piles(
    segments: Annotated[
        Sequence[Segment], Rows("", "Lengths of wall or beam, end to end", Segment, most=100)
    ],
    piles: PileGroups,
    loads: Annotated[Sequence[Load], Rows("", "Service loads, downwards positive", Load, most=500)],
    ec_mpa: ConcreteModulus,
    target_sag_mm: Annotated[float, Number("w_t", "Sag to aim for, if not the present mean", 0.1, 500)]
    | None = None,
    slope_limit: Annotated[float, Number("n_lim", "Slope allowed between groups, as 1 in", 50, 10_000)] = 500,
    gamma_f: Annotated[float, Number("gamma_F", "Load factor for the check of the piles", 1, 2)] = GAMMA_G,
    *,
    annex: AnnexChoice = "EN",
    consequence_class: ConsequenceClass = "CC2",
    overrides: LoadOverrides = (),
) -> WallOnPiles:
    """Sag, pile forces and moments of a wall on pile groups, and the numbers of piles that even out the sag.

    Aim all walls at one target, so that the building sags evenly along its length too.
    """
    beam = _beam(segments, piles, loads, ec_mpa)
    if beam.total_load <= 0:
        raise InputError("loads", f"add up to {beam.total_load:g} kN; expected a downward, positive sum.")
    x, counts, stiffness = np.array([(group.x_m, group.count, group.k_kn_m) for group in piles]).T
    with beam_faults_in_words():
        solution = beam.solve(1 / (counts * stiffness))
    forces = solution.reactions / counts
    sags = 1000 * forces / stiffness

    factors, work = (
        Factors.of(annex, overrides, consequence_class, gamma_g=gamma_f),
        Working(n_lim=slope_limit),
    )
    factors.take(work, "gamma_g")
    work.given(gamma_F=factors.gamma_g)
    work.assume("Piles are linear springs that do not affect each other. Deeper soil layers do not settle.")
    record_beam(work, beam, solution, APPENDIX_B)
    work.record("K_v", counts @ stiffness, "kN/m", "Sum of n·k")
    mean = work.step("w_m", "1000 * SigmaF / K_v", "mm", "Mean sag")
    work.record("w_max", sags.max(), "mm", "Largest sag of a group")
    work.record("w_min", sags.min(), "mm", "Smallest sag of a group")
    difference = work.step("Delta_w", "w_max - w_min", "mm", "Difference in sag")
    _check_slope(work, x, sags)
    _check_piles(work, piles, forces)

    order = np.argsort(x, kind="stable")
    ordered = _beam(segments, [piles[at] for at in order], loads, ec_mpa)
    even = np.empty_like(counts)
    target = max(target_sag_mm or mean, 1e-6) / 1000
    with beam_faults_in_words():
        even[order] = even_counts(ordered, counts[order], stiffness[order], target, MOST_PILES)
        even_forces = beam.reactions(1 / (even * stiffness)) / even
    even_sags = 1000 * even_forces / stiffness
    work.assume("The suggested piles aim at an even sag only. Enter them to have them checked.")
    hogging, sagging = solution.extreme_moments
    groups = Table(
        x_m=x,
        count=counts.astype(int),
        reaction_kn=solution.reactions,
        pile_kn=forces,
        sag_mm=sags,
        even_count=even.astype(int),
        even_pile_kn=even_forces,
        even_sag_mm=even_sags,
    )
    return WallOnPiles(
        difference,
        work["w_max"],
        mean,
        np.ptp(even_sags),
        sagging,
        hogging,
        solution.largest_shear,
        groups,
        diagram_table(solution),
        working=work,
    )


def _beam(
    segments: Sequence[Segment], piles: Sequence[RatedPileGroup], loads: Sequence[Load], ec_mpa: float
) -> Beam:
    for index, segment in enumerate(segments):
        if segment.end_m - segment.start_m < CLOSEST_M:
            raise row_error("segments", segments, index, "end_m is not beyond start_m.")
        if index and abs(segment.start_m - segments[index - 1].end_m) > 1e-6:
            raise row_error("segments", segments, index, "start_m is not the end_m of the row before.")
    edges = [segments[0].start_m, *(segment.end_m for segment in segments)]
    for index, group in enumerate(piles):
        if not edges[0] <= group.x_m <= edges[-1]:
            problem = f"stands outside the wall, which runs from {edges[0]:g} to {edges[-1]:g} m."
            raise row_error("piles", piles, index, problem)
    check_under_one_wall(piles)
    check_loads(loads, edges[0], edges[-1])
    supports = [group.x_m for group in piles]
    x = stations([*edges, *supports, *load_points(loads)])
    sizes = np.array([(segment.width_mm, segment.depth_mm) for segment in segments]) / 1000
    width, depth = sizes[np.searchsorted(edges, x[1:]) - 1].T
    return loaded_beam(x, *rectangle_stiffness(ec_mpa, width, depth), supports, loads)


def _check_slope(work: Working, x: Floats, sags: Floats) -> None:
    points = sorted(dict(zip(np.round(x, 3), sags, strict=True)).items())
    left, right = max(
        pairwise(points), key=lambda pair: abs(pair[1][1] - pair[0][1]) / (pair[1][0] - pair[0][0])
    )
    work.given(x_1=left[0], w_1=left[1], x_2=right[0], w_2=right[1])
    clause = "EN 1997-1 annex H"
    slope = work.step("theta", "abs(w_2 - w_1) / (x_2 - x_1)", "mrad", "Steepest slope between two groups")
    limit = work.step("theta_lim", "1000 / n_lim", "mrad", "Slope allowed", clause)
    work.check("Slope between groups", slope, limit, "mrad", clause)


def _check_piles(work: Working, piles: Sequence[RatedPileGroup], forces: Floats) -> None:
    if forces.min() < -1e-6:
        work.warn(
            f"The piles at {piles[first_greatest(-forces)].x_m:g} m are in tension, which is not checked."
        )
    rated = [(f, g.resistance_kn, g.x_m) for f, g in zip(forces, piles, strict=True) if g.resistance_kn]
    if 0 < len(rated) < len(piles):
        work.warn("Groups with no resistance_kn are not checked.")
    if rated:
        force, resistance, x = rated[first_greatest([pile[0] / pile[1] for pile in rated])]
        work.record("N", force, "kN", f"Force on one pile at {x:g} m")
        design = work.step("N_Ed", "gamma_F * N", "kN", "Design force on that pile")
        work.check(f"Pile at {x:g} m", design, resistance, "kN", "EN 1997-1 (7.1)")
