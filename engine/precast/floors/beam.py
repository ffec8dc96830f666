"""A wall or a floor as a beam: its table of loads, and the beam's results in words."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Annotated, Any

from precast.calculation import AnalysisError, Number, Table, Working, row_error
from precast.solvers.arrays import Floats
from precast.solvers.beams import Beam, BeamNotHeld, Solution


@dataclass(frozen=True)
class Load:
    x_m: Annotated[float, Number("x", "Position, or start of a line load", -1000, 1000)]
    force_kn: Annotated[float, Number("F", "Point load", -1e6, 1e6)] | None = None
    end_m: Annotated[float, Number("x_end", "End of a line load", -1000, 1000)] | None = None
    load_kn_m: Annotated[float, Number("q", "Line load", -1e5, 1e5)] | None = None


def check_loads(loads: Sequence[Load], start: float, end: float) -> None:
    for index, load in enumerate(loads):
        problem = ""
        if load.force_kn is None and load.load_kn_m is None:
            problem = "has neither force_kn nor load_kn_m."
        elif (load.end_m is None) != (load.load_kn_m is None):
            problem = "a line load needs both end_m and load_kn_m; a point load takes neither."
        elif load.end_m is not None and load.end_m <= load.x_m:
            problem = "end_m is not beyond x_m."
        elif not all(start <= x <= end for x in load_points([load])):
            problem = f"lies outside the member, which runs from {start:g} to {end:g} m."
        if problem:
            raise row_error("loads", loads, index, problem)


def load_points(loads: Iterable[Load]) -> list[float]:
    return [x for load in loads for x in (load.x_m, load.end_m) if x is not None]


def loaded_beam(x: Floats, ei: Any, ga: Any, supports: Sequence[float], loads: Sequence[Load]) -> Beam:
    points = [(load.x_m, load.force_kn) for load in loads if load.force_kn]
    lines = [(load.x_m, load.end_m, load.load_kn_m or 0) for load in loads if load.end_m is not None]
    return Beam(x, ei, ga, supports, points, lines)


@contextmanager
def beam_faults_in_words() -> Iterator[None]:
    try:
        yield
    except BeamNotHeld:
        raise AnalysisError("The supports lie too close together to hold the member.") from None


def record_beam(work: Working, beam: Beam, solution: Solution, clause: str) -> None:
    size = f"{len(solution.reactions)} supports, integrated exactly over {len(beam.x)} stations"
    work.note("Model", f"Timoshenko beam on {size}", clause)
    work.record("SigmaF", beam.total_load, "kN", "Sum of the loads")
    work.record("SigmaR", solution.reactions.sum(), "kN", "Sum of the reactions")
    work.record("M_end", round(solution.moment[-1], 6), "kNm", "Moment left over at the free end")


def diagram_table(solution: Solution) -> Table:
    x, deflection, shear, moment = solution.diagram()
    return Table(x_m=x, deflection_mm=1000 * deflection, shear_kn=shear, moment_knm=moment)
