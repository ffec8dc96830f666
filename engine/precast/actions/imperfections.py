"""Geometric imperfections, EN 1992-1-1 5.2, and notional horizontal loads."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from precast.actions.storeys import (
    FLOOR_FORCE,
    LEVEL,
    MOST_STOREYS,
    STOREY_MOMENT,
    STOREY_SHEAR,
    StoreyHeight,
    Storeys,
    levels_of,
    shears_and_moments,
)
from precast.calculation import (
    Integer,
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
from precast.calculation.references import ARUP, EN_1992
from precast.model import Annex, Factors
from precast.model.annex_arguments import AnnexChoice, ConcreteOverrides

Members = Annotated[int, Integer("m", "Vertical members that add to the effect", 1, 10_000)]
BasicInclination = Annotated[
    float, Number("theta_0", "Basic inclination, if not from the annex", 0.0005, 0.02)
]
NotionalRatio = Annotated[float, Number("r", "Least horizontal load, as a share of the vertical", 0, 0.1)]


def _record_inclination(work: Working, annex: Annex) -> float:
    """Adds theta_i to a working that has l and m."""
    clause = "EN 1992-1-1 5.2(5)"
    annex.record(work, "theta_0", clause=f"{clause}, {annex.name}")
    work.step("alpha_h", "min(max(2 / sqrt(l), 2/3), 1)", "", "Reduction for the height", clause)
    work.step("alpha_m", "sqrt(0.5 * (1 + 1/m))", "", "Reduction for the number of members", clause)
    return work.step("theta_i", "theta_0 * alpha_h * alpha_m", "", "Inclination", "EN 1992-1-1 (5.1)")


@dataclass(frozen=True)
class Inclination(Result):
    theta_i: Annotated[float, Out("theta_i", "Inclination", decimals=5)]
    eccentricity_mm: Annotated[float, Out("e_i", "Eccentricity of an isolated member")]
    unbraced_kn: Annotated[float, Out("H_i", "Transverse force on an unbraced member")]
    braced_kn: Annotated[float, Out("H_i_b", "Transverse force on a braced member")]


@calculation("Imperfection of a member", EN_1992)
def imperfection(
    length_m: Annotated[float, Number("l", "Length of the member, or height of the building", 0.5, 1000)],
    annex: AnnexChoice,
    members: Members = 1,
    n_kn: Annotated[float, Number("N", "Axial force", 0, 1e8)] = 0,
    l0_m: Annotated[float, Number("l_0", "Effective length (if blank, the length)", 0.2, 2500)] | None = None,
    theta_0: BasicInclination | None = None,
    *,
    overrides: ConcreteOverrides = (),
) -> Inclination:
    """Inclination from geometric imperfections, and the eccentricity or force that stands for it."""
    factors = Factors.of(annex, overrides, theta_0=theta_0)
    work = Working(l=length_m, m=members, N=n_kn, l_0=l0_m or length_m)
    return Inclination(
        _record_inclination(work, factors.annex),
        work.step("e_i", "theta_i * l_0 * 1000 / 2", "mm", "Eccentricity", "EN 1992-1-1 (5.2)"),
        work.step("H_i", "theta_i * N", "kN", "Force on an unbraced member", "EN 1992-1-1 (5.3a)"),
        work.step("H_i_b", "2 * theta_i * N", "kN", "Force on a braced member", "EN 1992-1-1 (5.3b)"),
        working=work,
    )


@dataclass(frozen=True)
class FloorWeight:
    z_m: Annotated[float, Number("z", "Height of the floor", 0.5, 10_000)]
    weight_kn: Annotated[float, Number("W", "Vertical load that the floor adds", 0, 1e10)]


@dataclass(frozen=True)
class NotionalLoads(Result):
    floors: Annotated[
        Table,
        OutTable(
            "Horizontal loads from imperfections, lowest first",
            z_m=LEVEL,
            force_kn=FLOOR_FORCE,
            shear_kn=STOREY_SHEAR,
            moment_knm=STOREY_MOMENT,
        ),
    ]
    theta_i: Annotated[float, Out("theta_i", "Inclination", decimals=5)]
    base_shear_kn: Annotated[float, Out("V_0", "Shear at the base")]
    base_moment_knm: Annotated[float, Out("M_0", "Overturning moment at the base", decimals=0)]
    load_kn_m: Annotated[float, Out("q_eq", "Uniform load with the same base moment")]


_SHEAR = Plot("shear", "Storey shear from imperfections", [Series("floors", "shear_kn", "z_m")])


def _loads_on(
    levels: list[float], weights: list[float], annex: Annex, members: int, ratio: float
) -> NotionalLoads:
    work = Working(l=levels[-1], m=members, r=ratio, SigmaW=sum(weights))
    work.given(SigmaWz=sum(weight * level for weight, level in zip(weights, levels, strict=True)))
    work.assume("The horizontal loads act at each floor's centre of mass, together with the other actions.")
    inclination = _record_inclination(work, annex)
    share = work.step("k_H", "max(theta_i, r)", "", "Horizontal over vertical load", "Arup 2.5.3, 2.5.4")
    forces = [share * weight for weight in weights]
    shears, moments = shears_and_moments(levels, forces)
    return NotionalLoads(
        Table(z_m=levels, force_kn=forces, shear_kn=shears, moment_knm=moments),
        inclination,
        work.step("V_0", "k_H * SigmaW", "kN", "Shear at the base", "EN 1992-1-1 (5.4)"),
        work.step("M_0", "k_H * SigmaWz", "kNm", "Moment at the base"),
        work.step("q_eq", "2 * M_0 / l**2", "kN/m", "Uniform load with the same base moment"),
        working=work,
    )


@calculation("Notional loads per floor", EN_1992, ARUP, plots=[_SHEAR])
def notional_loads(
    floors: Annotated[
        Sequence[FloorWeight], Rows("", "Vertical load per floor", FloorWeight, most=MOST_STOREYS)
    ],
    annex: AnnexChoice,
    members: Members = 1,
    notional_ratio: NotionalRatio = 0,
    theta_0: BasicInclination | None = None,
    *,
    overrides: ConcreteOverrides = (),
) -> NotionalLoads:
    """Horizontal load on each floor from the inclination, or from a notional share if that is more."""
    factors = Factors.of(annex, overrides, theta_0=theta_0)
    weights: dict[float, float] = {}
    for index, floor in enumerate(floors):
        if floor.z_m in weights:
            raise row_error("floors", floors, index, f"is a second floor at {floor.z_m:g} m.")
        weights[floor.z_m] = floor.weight_kn
    levels = sorted(weights)
    return _loads_on(levels, [weights[level] for level in levels], factors.annex, members, notional_ratio)


@calculation("Notional loads on equal storeys", EN_1992, ARUP, plots=[_SHEAR])
def tower_imperfection(
    storeys: Storeys,
    storey_height_m: StoreyHeight,
    weight_kn: Annotated[float, Number("W", "Vertical load of all storeys together", 0, 1e10)],
    annex: AnnexChoice,
    members: Members = 1,
    notional_ratio: NotionalRatio = 0,
    theta_0: BasicInclination | None = None,
    *,
    overrides: ConcreteOverrides = (),
) -> NotionalLoads:
    """Horizontal loads from imperfections on a building of equal storeys, from its total vertical load."""
    factors = Factors.of(annex, overrides, theta_0=theta_0)
    levels = levels_of([storey_height_m] * storeys)
    return _loads_on(levels, [weight_kn / storeys] * storeys, factors.annex, members, notional_ratio)
