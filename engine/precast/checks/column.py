"""A reinforced rectangular section under axial force, moment and shear."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from precast.calculation import Flag, Out, OutTable, Plot, Result, Series, Table, Working, calculation
from precast.calculation.references import EN_1992
from precast.calculation.working import UNBOUNDED_UNITY
from precast.checks.formulas import (
    AxialForce,
    Moment,
    SectionHeight,
    SectionWidth,
    ShearForce,
    Stirrups,
    record_strengths,
)
from precast.checks.sections import (
    BottomBars,
    EdgeDistance,
    Section,
    SideBars,
    TopBars,
    as_arrays,
    design_moments,
)
from precast.checks.shear import record_shear
from precast.model import Annex, Concrete, Factors, Steel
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
from precast.model.concrete import ConcreteClass
from precast.model.steel import YieldStrength
from precast.solvers.sections import SIDE_LAYERS, Diagrams, SectionArrays, moment_resistance, plane_at

_CLAUSE = "EN 1992-1-1 6.1"
_ONLY = np.zeros(1, dtype=np.intp)
BENDING_CHECK = "Axial force with bending"
WHOLE_MOMENT = (
    "The moment includes imperfections and second-order effects. Bending about the other axis, and "
    "buckling, are not checked."
)

LeastEccentricity = Annotated[bool, Flag("", "Take at least e0 = h/30 and 20 mm")]
_FORCES = {"m_knm": Out("M", "Moment"), "n_kn": Out("N", "Axial compression")}
DIAGRAM = OutTable("N–M diagram", **_FORCES)
LOAD_POINTS = OutTable("Design forces", **_FORCES)
INTERACTION_SERIES = [
    Series("diagram", "m_knm", "n_kn", "Resistance"),
    Series("points", "m_knm", "n_kn", "Design forces", "points"),
]


def record_section(work: Working, section: Section, factors: Factors) -> None:
    """Gives a working the section's sizes and design strengths."""
    section.record_sizes(work)
    record_strengths(work, section.concrete, section.steel, factors)


def record_bending(work: Working, section: Section, diagrams: Diagrams, least_eccentricity: bool) -> float:
    """Adds the N–M check to a working that has the section, N_Ed and M_Ed. `diagrams` is of it alone."""
    n, m = np.array([work["N_Ed"]]), np.array([work["M_Ed"]])
    work.given(M_d=work["M_Ed"])
    if least_eccentricity and (raised := design_moments(diagrams, _ONLY, n, m)) != m:
        expression = f"{'-' * int(raised[0] < 0)}N_Ed * max(h/30, 20) / 1000"
        work.step("M_d", expression, "kNm", "Moment from the least eccentricity", f"{_CLAUSE}(4)")
        m = raised
    unity, state = diagrams.exact(_ONLY, n, m)
    by_moment = abs(work["M_d"]) * 1000 > abs(work["N_Ed"]) * section.height / 2
    effect, unit = (abs(work["M_d"]), "kNm") if by_moment else (abs(work["N_Ed"]), "kN")
    if unity[0] >= UNBOUNDED_UNITY:
        work.note("Resistance", "None at this eccentricity", _CLAUSE)
        return work.check(BENDING_CHECK, effect, 0, unit, _CLAUSE)
    _record_failure(work, section, diagrams.sections, state)
    return work.check(BENDING_CHECK, effect, abs(work["M_Rd" if by_moment else "N_Rd"]), unit, _CLAUSE)


def _record_failure(work: Working, section: Section, arrays: SectionArrays, state: np.ndarray) -> None:
    plane, upright = plane_at(arrays, state), not np.signbit(state[0])
    face = "top" if upright else "bottom"
    work.note("Model", f"Parabola-rectangle diagram; depths from the {face}; compression positive", _CLAUSE)
    work.given(
        A_near=section.top if upright else section.bottom, A_far=section.bottom if upright else section.top
    )
    work.given(epsilon_c2=arrays.eps_c2[0].item(), epsilon_cu2=arrays.eps_cu2[0].item())
    work.record("x", plane.x[0], "mm", "Neutral axis at failure with the same M/N, by bisection", _CLAUSE)
    work.step(
        "y_2", "min(x, h) * (1 - epsilon_c2/epsilon_cu2)", "mm", "Depth where the parabola starts", _CLAUSE
    )
    work.record("F_c", plane.concrete_kn[0], "kN", "Force in the concrete", "EN 1992-1-1 (3.17)")
    work.record("y_c", plane.concrete_depth[0], "mm", "Depth of that force", "EN 1992-1-1 (3.17)")
    for name, depth in (("near", "a"), ("far", "(h - a)")):
        force = f"A_{name} * max(-f_yd, min(E_s * epsilon_c2 * (x - {depth}) / (x - y_2), f_yd)) / 1000"
        work.step(f"F_{name}", force, "kN", f"Force in the {name} bars", "EN 1992-1-1 3.2.7")
    forces = "F_c + F_near + F_far"
    moments = "(F_c * (h/2 - y_c) + (F_near - F_far) * (h/2 - a)) / 1000"
    if section.side:
        work.record("F_w", plane.side_kn[0], "kN", f"Force in the side bars, as {SIDE_LAYERS} layers")
        work.record("M_w", plane.side_knm[0], "kNm", "Their moment about the centre")
        forces, moments = f"{forces} + F_w", f"{moments} + M_w"
    work.step("N_Rd", forces, "kN", "Axial force at failure", _CLAUSE)
    work.step("M_Rd", moments, "kNm", "Moment at failure", _CLAUSE)


def record_section_shear(work: Working, section: Section, annex: Annex) -> float:
    """Adds the shear check to a working that has the section, N_Ed, V_Ed and M_Ed."""
    work.step("d", "h - a", "mm", "Effective depth")
    work.given(A_sl=section.tension_bars(work["M_Ed"]))
    return record_shear(work, annex)


def diagram_table(diagrams: Diagrams) -> Table:
    return Table(m_knm=diagrams.m[0], n_kn=diagrams.n[0])


@dataclass(frozen=True)
class ColumnCheck(Result):
    unity: Annotated[float, Out("UC", "Governing unity")]
    unity_nm: Annotated[float, Out("UC_NM", "Unity for axial force with bending")]
    unity_v: Annotated[float, Out("UC_V", "Unity for shear")]
    m_design_knm: Annotated[float, Out("M_d", "Moment that is checked")]
    m_rd_knm: Annotated[float | None, Out("M_Rd_N", "Bending resistance at the axial force given")]
    n_max_kn: Annotated[float, Out("N_Rd_max", "Resistance to compression")]
    n_tension_kn: Annotated[float, Out("N_Rd_t", "Resistance to tension")]
    v_rd_kn: Annotated[float, Out("V_Rd", "Shear resistance")]
    diagram: Annotated[Table, DIAGRAM]
    points: Annotated[Table, LOAD_POINTS]


@calculation(
    "Column or wall section", EN_1992, plots=[Plot("interaction", "N–M diagram", INTERACTION_SERIES)]
)
def column_check(
    n_kn: AxialForce,
    m_knm: Moment,
    width_mm: SectionWidth,
    height_mm: SectionHeight,
    concrete: ConcreteClass,
    as_bottom_mm2: BottomBars,
    as_top_mm2: TopBars | None = None,
    edge_mm: EdgeDistance = 50,
    as_side_mm2: SideBars = 0,
    v_kn: ShearForce = 0,
    stirrups_mm2_m: Stirrups = 0,
    least_eccentricity: LeastEccentricity = True,
    fyk_mpa: YieldStrength = 500,
    gamma_c: GammaC = GAMMA_C,
    gamma_s: GammaS = GAMMA_S,
    alpha_cc: AlphaCC = ALPHA_CC,
    *,
    annex: AnnexChoice = "EN",
    overrides: ConcreteOverrides = (),
) -> ColumnCheck:
    """N–M interaction and shear of a rectangular reinforced section, with its diagram.

    The unity is the load over the resistance at the same eccentricity, so it doubles when N and M do.
    """
    top = as_bottom_mm2 if as_top_mm2 is None else as_top_mm2
    section = Section(
        width_mm,
        height_mm,
        Concrete(concrete),
        Steel(fyk_mpa),
        edge_mm,
        as_bottom_mm2,
        top,
        as_side_mm2,
        stirrups_mm2_m,
    )
    factors = Factors.of(annex, overrides, gamma_c=gamma_c, gamma_s=gamma_s, alpha_cc=alpha_cc)
    work = Working(N_Ed=n_kn, M_Ed=m_knm, V_Ed=v_kn)
    section.admit(work, factors.annex)
    record_section(work, section, factors)
    diagrams = Diagrams(as_arrays([section], factors))
    work.assume(WHOLE_MOMENT)
    bending = record_bending(work, section, diagrams, least_eccentricity)
    shear = record_section_shear(work, section, factors.annex)
    return ColumnCheck(
        max(bending, shear),
        bending,
        shear,
        work["M_d"],
        moment_resistance(diagrams.sections, n_kn, -1.0 if work["M_d"] < 0 else 1.0),
        round(float(diagrams.n.max()), 5),
        abs(round(float(diagrams.n.min()), 5)),
        work["V_Rd"],
        diagram_table(diagrams),
        Table(m_knm=[work["M_d"]], n_kn=[n_kn]),
        working=work,
    )
