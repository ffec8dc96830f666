"""Piles as springs: one under a beam, and the groups under one cross-section against rotation."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Annotated

from precast.calculation import (
    InputError,
    Integer,
    Number,
    Out,
    OutTable,
    Result,
    Rows,
    Table,
    Working,
    calculation,
    row_error,
)
from precast.calculation.references import SCHROOTEN
from precast.model.concrete import ConcreteModulus
from precast.solvers.piles.cross_sections import Springs, centre_and_rotation

APPENDIX_B = "Schrooten appendix B"
MOST_PILES = 200
CLOSEST_M = 0.01
_WIDEST_FOOTING_M = 3

PileStiffness = Annotated[float, Number("k", "Stiffness of one pile", 500, 1e8, usual=(5000, 2e6))]
ReferenceStiffness = Annotated[float, Number("k_ref", "Pile stiffness that counts as 1", 1, 1e8)]


@dataclass(frozen=True)
class PileGroup:
    x_m: Annotated[float, Number("x", "Position across the building", -1000, 1000)]
    count: Annotated[int, Integer("n", "Number of piles", 1, MOST_PILES)]
    k_kn_m: PileStiffness
    y_m: Annotated[float, Number("y", "Position along the building, one for a wall", -1e7, 1e7)] | None = (
        field(default=None, kw_only=True)
    )

    @property
    def stiffness(self) -> float:
        return self.count * self.k_kn_m


@dataclass(frozen=True)
class RatedPileGroup(PileGroup):
    resistance_kn: Annotated[float, Number("R_cd", "Design resistance of one pile", 1, 1e5)] | None = None


PileGroups = Annotated[Sequence[RatedPileGroup], Rows("", "Pile groups", RatedPileGroup, most=60)]


def check_under_one_wall(groups: Sequence[PileGroup]) -> None:
    require_one_cross_section(groups, range(len(groups)))
    if max(group.x_m for group in groups) - min(group.x_m for group in groups) < CLOSEST_M:
        raise InputError("piles", "stand at one position, so the wall can tip; expected two or more.")


def require_one_cross_section(piles: Sequence[PileGroup], rows: Iterable[int]) -> None:
    """Only x counts here, so a table of piles over a whole plan would be flattened into one wall."""
    placed = [(at, y) for at in rows if (y := piles[at].y_m) is not None]
    for at, y in placed:
        if abs(y - placed[0][1]) > _WIDEST_FOOTING_M:
            problem = (
                f"y_m is {y:g} m, but {placed[0][1]:g} m in an earlier row; expected the groups of one wall "
                "along x. For piles side by side under that wall, leave y_m out."
            )
            raise row_error("piles", piles, at, problem)


def springs_of(groups: Sequence[PileGroup]) -> Springs:
    return [(group.x_m, group.stiffness) for group in groups]


@dataclass(frozen=True)
class PileUnderBeam(Result):
    k_series_kn_m: Annotated[float, Out("k_f", "Stiffness of pile and beam together", decimals=0)]
    k_beam_kn_m: Annotated[float, Out("k_b", "Stiffness of the beam alone", decimals=0)]


@calculation("Pile in series with a beam", SCHROOTEN)
def pile_under_beam(
    k_pile_kn_m: PileStiffness,
    cantilever_mm: Annotated[float, Number("L", "Length of the beam, from wall to pile", 50, 30_000)],
    beam_width_mm: Annotated[float, Number("b", "Width of the beam", 50, 20_000)],
    beam_depth_mm: Annotated[float, Number("h", "Depth of the beam", 50, 20_000)],
    ec_mpa: ConcreteModulus,
) -> PileUnderBeam:
    """The stiffness that a wall feels from a pile at the tip of a beam that cantilevers from it."""
    work = Working(k=k_pile_kn_m, L=cantilever_mm, b=beam_width_mm, h=beam_depth_mm, E_c=ec_mpa)
    work.assume("The beam is fixed in the wall, hinged on the pile, and deforms in bending only.")
    work.step("I", "b * h**3 / 12", "mm⁴", "Second moment of area")
    beam = work.step("k_b", "3 * E_c * I / L**3", "kN/m", "Stiffness of the cantilever", APPENDIX_B)
    series = work.step("k_f", "1 / (1/k + 1/k_b)", "kN/m", "Pile and beam in series", APPENDIX_B)
    return PileUnderBeam(series, beam, working=work)


@dataclass(frozen=True)
class PileRotation(Result):
    rotation_knm_rad: Annotated[float, Out("C", "Stiffness against rotation", decimals=0)]
    relative_m2: Annotated[float, Out("I_rel", "The same, over the reference stiffness", decimals=1)]
    centre_m: Annotated[float, Out("x_c", "Centre of stiffness")]
    vertical_kn_m: Annotated[float, Out("K_v", "Vertical stiffness", decimals=0)]
    tilt_mrad: Annotated[float | None, Out("phi", "Rotation under the moment", decimals=3)]
    groups: Annotated[
        Table,
        OutTable(
            "Pile groups under the moment",
            x_m=Out("x", "Position"),
            arm_m=Out("a", "Distance from the centre"),
            rotation_knm_rad=Out("C_i", "n·k·a²", decimals=0),
            pile_kn=Out("N_M", "Force on one pile, compression positive"),
        ),
    ]


@calculation("Rotational stiffness of pile groups", SCHROOTEN)
def pile_rotation(
    piles: PileGroups,
    reference_kn_m: ReferenceStiffness = 50_000,
    moment_knm: Annotated[float, Number("M", "Moment, pressing down the side of larger x", -1e8, 1e8)]
    | None = None,
) -> PileRotation:
    """Stiffness against rotation of the pile groups under a rigid wall, and the pile forces from a moment."""
    check_under_one_wall(piles)
    work = Working(k_ref=reference_kn_m)
    work.assume("Each group acts at one point. Enter its rows of piles apart to count its own width.")
    centre, rotation = centre_and_rotation(springs_of(piles))
    vertical = work.record("K_v", sum(group.stiffness for group in piles), "kN/m", "Sum of n·k")
    work.record("x_c", centre, "m", "Sum of n·k·x, over K_v", APPENDIX_B)
    work.record("C", rotation, "kNm/rad", "Sum of n·k·(x − x_c)²", APPENDIX_B)
    relative = work.step("I_rel", "C / k_ref", "m²", "Relative stiffness", APPENDIX_B)
    tilt = None
    if moment_knm is not None:
        work.given(M=moment_knm)
        tilt = work.step("phi", "1000 * M / C", "mrad", "Rotation under the moment")
    arms = [(group, group.x_m - centre) for group in piles]
    groups = Table(
        x_m=[group.x_m for group in piles],
        arm_m=[arm for _, arm in arms],
        rotation_knm_rad=[group.stiffness * arm**2 for group, arm in arms],
        pile_kn=[None if tilt is None else group.k_kn_m * arm * tilt / 1000 for group, arm in arms],
    )
    return PileRotation(rotation, relative, centre, vertical, tilt, groups, working=work)
