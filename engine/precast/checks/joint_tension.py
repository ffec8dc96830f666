"""Whether a horizontal joint opens, and the bars that hold it together if it does."""

from dataclasses import dataclass
from typing import Annotated

from precast.calculation import Number, Out, Result, Working, calculation
from precast.calculation.references import EN_1992
from precast.checks.formulas import MOST_BARS_MM2, AxialForce, Formula, record_all, record_strengths
from precast.model import Concrete, Factors, Steel
from precast.model.annex_arguments import (
    ALPHA_CC,
    GAMMA_C,
    GAMMA_S,
    AlphaCC,
    AnnexChoice,
    ConcreteOverrides,
    GammaC,
    GammaS,
)
from precast.model.bars import AreaOrBars, GivenBars, record_area
from precast.model.concrete import ConcreteClass
from precast.model.steel import YieldStrength

_CLAUSE = "EN 1992-1-1 10.9.4.3"
_ELASTIC = "elastic section"
JOINT_STRESSES = (
    Formula("sigma_N", "N_Ed * 1000 / (b*h)", "N/mm²", "Stress from the axial force", _ELASTIC),
    Formula("sigma_M", "6 * abs(M_Ed) * 10**6 / (b * h**2)", "N/mm²", "Stress from the moment", _ELASTIC),
    Formula("sigma_c", "sigma_N + sigma_M", "N/mm²", "Highest compression", _ELASTIC),
)
JOINT_TENSION = (
    Formula("sigma_t", "max(sigma_M - sigma_N, 0)", "N/mm²", "Highest tension", _ELASTIC),
    # The small term keeps the quotient defined where nothing acts.
    Formula(
        "l_t", "h * sigma_t / max(sigma_t + max(sigma_c, 0), 1e-12)", "mm", "Length in tension", _ELASTIC
    ),
    Formula("T_Ed", "b * l_t * (sigma_t + max(-sigma_c, 0)) / 2000", "kN", "Tension to be tied", _ELASTIC),
    Formula("T_Rd", "A_s * f_yd / 1000", "kN", "Resistance of the bars at one end", _CLAUSE),
)
TENSION_CHECK, COMPRESSION_CHECK = "Tension in the joint", "Compression in the joint"


def record_joint_stresses(work: Working) -> None:
    """For a working with N_Ed, M_Ed, b and h. The two checks also need A_s, f_cd and f_yd."""
    work.assume("The stresses are those of the uncracked joint, and its mortar is as strong as the concrete.")
    record_all(work, JOINT_STRESSES)


def record_joint_tension(work: Working) -> float:
    record_all(work, JOINT_TENSION)
    if work["sigma_t"] > 0:
        work.warn("The joint opens. That makes it softer, and raises the compression above the value shown.")
    if work["A_s"]:
        return work.check(TENSION_CHECK, work["T_Ed"], work["T_Rd"], "kN", _CLAUSE)
    opening = work.value_of("sigma_M + max(-sigma_N, 0)")
    return work.check(TENSION_CHECK, opening, work["sigma_N"], "N/mm²", "no opening, with no bars")


def record_joint_compression(work: Working) -> float:
    return work.check(COMPRESSION_CHECK, work["sigma_c"], work["f_cd"], "N/mm²", _CLAUSE)


@dataclass(frozen=True)
class JointTension(Result):
    unity: Annotated[float, Out("UC", "Governing unity")]
    tension_mpa: Annotated[float, Out("sigma_t", "Highest tension")]
    compression_mpa: Annotated[float, Out("sigma_c", "Highest compression")]
    open_length_mm: Annotated[float, Out("l_t", "Length in tension")]
    tension_kn: Annotated[float, Out("T_Ed", "Tension to be tied")]
    as_required_mm2: Annotated[float, Out("A_s_req", "Bars needed at the end in tension")]


@calculation("Tension in a horizontal joint", EN_1992)
def joint_tension_check(
    n_kn: AxialForce,
    m_knm: Annotated[float, Number("M_Ed", "Design moment in the plane of the wall", -1e8, 1e8)],
    length_mm: Annotated[float, Number("h", "Length of the joint", 100, 200_000)],
    thickness_mm: Annotated[float, Number("b", "Thickness of the joint", 40, 5000)],
    concrete: ConcreteClass,
    as_mm2: Annotated[
        GivenBars, AreaOrBars("A_s", "Bars through the joint at each end", 10, MOST_BARS_MM2, or_zero=True)
    ] = 0,
    fyk_mpa: YieldStrength = 500,
    gamma_c: GammaC = GAMMA_C,
    gamma_s: GammaS = GAMMA_S,
    alpha_cc: AlphaCC = ALPHA_CC,
    *,
    annex: AnnexChoice = "EN",
    overrides: ConcreteOverrides = (),
) -> JointTension:
    """Tension in a horizontal joint under axial force and moment. Give the least axial force that can act.

    With no bars the joint must stay closed. With bars, they take all of the tension.
    """
    mix, steel = Concrete(concrete), Steel(fyk_mpa)
    factors = Factors.of(annex, overrides, gamma_c=gamma_c, gamma_s=gamma_s, alpha_cc=alpha_cc)
    work = Working(N_Ed=n_kn, M_Ed=m_knm, h=length_mm, b=thickness_mm)
    record_area(work, "A_s", as_mm2)
    record_strengths(work, mix, steel, factors)
    record_joint_stresses(work)
    return JointTension(
        max(record_joint_tension(work), record_joint_compression(work)),
        work["sigma_t"],
        max(0.0, work["sigma_c"]),
        work["l_t"],
        work["T_Ed"],
        work.step("A_s_req", "T_Ed * 1000 / f_yd", "mm²", "Bars needed", _CLAUSE),
        working=work,
    )
