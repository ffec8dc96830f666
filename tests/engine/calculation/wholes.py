"""A small design, with a whole within a whole, whose unities can be worked out by hand."""

from dataclasses import dataclass
from typing import Annotated

from precast.calculation import AnalysisError, Calculation, Number, Out, Result, Working
from precast.calculation.parts import Chain, Part, Whole

Load = Annotated[float, Number("F", "Load", 0, 1000)]


@dataclass(frozen=True)
class Post(Result):
    stress_mpa: Annotated[float, Out("sigma", "Stress")]


def _post(
    load_kn: Annotated[float, Number("F", "Load", 0, 500, usual=(0, 100))],
    side_mm: Annotated[float, Number("a", "Side", 50, 300)] = 100,
) -> Post:
    if load_kn == 13:
        raise AnalysisError("It buckles.")
    work = Working(F=load_kn, a=side_mm)
    work.assume(f"A post of {side_mm:g} mm is stocky.")
    stress = work.step("sigma", "1000 * F / a**2", "N/mm²", "Stress")
    work.check("Crushing", stress, 10, "N/mm²", "")
    return Post(stress, working=work)


post = Calculation(_post, "Post", (), ())
_LEFT, _RIGHT = Part(post, "left"), Part(post, "right", load_kn="other_kn")


@dataclass(frozen=True)
class Frame(Whole):
    total_kn: Annotated[float, Out("F", "Load on both")]
    left: Annotated[Post, _LEFT]
    right: Annotated[Post, _RIGHT]


def _frame(
    load_kn: Load, other_kn: Load, width_mm: Annotated[float, Number("b", "Width", 1, 999)] = 400
) -> Frame:
    work = Chain(frame, F_1=load_kn, F_2=other_kn)
    total = work.step("F", "F_1 + F_2", "kN", "Load on both")
    work.check("Footing", total, 1000, "kN", "")
    return Frame(total, work.run(_LEFT, load_kn), work.run(_RIGHT, other_kn, width_mm / 2), working=work)


frame = Calculation(_frame, "Frame", (), ())
_FRONT = Part(frame, "front", other_kn="crane_kn")


@dataclass(frozen=True)
class Hall(Whole):
    front: Annotated[Frame, _FRONT]


def _hall(load_kn: Load, crane_kn: Load) -> Hall:
    work = Chain(hall)
    return Hall(work.run(_FRONT, load_kn, crane_kn), working=work)


hall = Calculation(_hall, "Hall", (), ())
