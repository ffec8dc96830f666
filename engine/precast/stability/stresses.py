"""Normal stress and shear flow in a core's section."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from precast.calculation import (
    InputError,
    Number,
    Out,
    OutTable,
    Result,
    Table,
    Working,
    calculation,
)
from precast.calculation.references import ARUP, TOLSMA
from precast.calculation.table_arguments import row_number
from precast.calculation.ties import first_greatest
from precast.solvers.arrays import Floats
from precast.solvers.thin_wall import ThinWalled
from precast.stability.section import THEORY, record_section
from precast.stability.section_walls import SectionStorey, SectionWalls, walls_of_section

_FORCE, _MOMENT = 1e8, 1e10
_PROPERTIES = ("A", "x_c", "y_c", "I_xx", "I_yy", "I_xy", "J", "I_w")
_SEGMENTS = OutTable(
    "Stresses on the centre lines; flows run from start to end",
    wall=Out("", "Row of the wall", decimals=0),
    x1_m=Out("x_1", "Start"),
    y1_m=Out("y_1", "Start"),
    x2_m=Out("x_2", "End"),
    y2_m=Out("y_2", "End"),
    sigma1_mpa=Out("sigma_1", "Compression at the start"),
    sigma2_mpa=Out("sigma_2", "Compression at the end"),
    flow1_kn_m=Out("q_1", "Shear flow at the start"),
    flow2_kn_m=Out("q_2", "Shear flow at the end"),
    shear_kn=Out("V", "Shear force", decimals=0),
    tau_mpa=Out("tau", "Greatest shear stress"),
)


@dataclass(frozen=True)
class CoreStress(Result):
    sigma_min_mpa: Annotated[float, Out("sigma_min", "Least compression; tension if negative")]
    sigma_max_mpa: Annotated[float, Out("sigma_max", "Greatest compression")]
    tau_mpa: Annotated[float, Out("tau", "Greatest shear stress", decimals=3)]
    junction_mpa: Annotated[float, Out("tau_j", "Greatest shear stress where walls meet", decimals=3)]
    tension_pct: Annotated[float, Out("l_t", "Share of the walls' length in tension")]
    segments: Annotated[Table, _SEGMENTS]


@calculation("Stresses in a core", ARUP, TOLSMA)
def core_stress(
    walls: SectionWalls,
    n_kn: Annotated[float, Number("N", "Compression, at the centroid", -_FORCE, _FORCE)],
    mx_knm: Annotated[float, Number("M_x", "Moment that compresses the +y side", -_MOMENT, _MOMENT)] = 0.0,
    my_knm: Annotated[float, Number("M_y", "Moment that compresses the +x side", -_MOMENT, _MOMENT)] = 0.0,
    vx_kn: Annotated[float, Number("V_x", "Shear in x, through the shear centre", -_FORCE, _FORCE)] = 0.0,
    vy_kn: Annotated[float, Number("V_y", "Shear in y, through the shear centre", -_FORCE, _FORCE)] = 0.0,
    torque_knm: Annotated[float, Number("T", "Torque, anticlockwise from above", -_MOMENT, _MOMENT)] = 0.0,
    warping_knm: Annotated[
        float, Number("T_w", "The part of it that warping carries", -_MOMENT, _MOMENT)
    ] = 0.0,
    bimoment_knm2: Annotated[float, Number("B", "Bimoment, as from PC_WARPING_TORSION", -1e12, 1e12)] = 0.0,
    *,
    storey: SectionStorey | None = None,
) -> CoreStress:
    """Normal stress and shear flow in a thin-walled core, with a warning where a horizontal joint opens.

    Compression is positive. The forces are those that the part above exerts on the section.
    """
    work = Working(N=n_kn, M_x=mx_knm, M_y=my_knm, T=torque_knm, T_w=warping_knm, B=bimoment_knm2)
    walls = walls_of_section(work, walls, storey)
    properties = Working()
    section = record_section(properties, walls)
    work.given(**{symbol: properties[symbol] for symbol in _PROPERTIES})
    work.note("Section", "A, centroid, I, J and I_w are those of PC_CORE_SECTION", THEORY)
    work.warn(*properties.warnings)
    work.assume(*properties.assumptions)
    for name, value in (("warping_knm", warping_knm), ("bimoment_knm2", bimoment_knm2)):
        if value and not section.warping_constant:
            raise InputError(name, "must be 0 or blank: this section does not warp.")
    on_lines = _record_normal_stress(work, section)

    flows = (
        vx_kn * section.shear_flows[0] + vy_kn * section.shear_flows[1] + warping_knm * section.warping_flows
    )
    flows += (torque_knm - warping_knm) * section.torsion_flows[:, None]
    per_mpa = 1000 * section.thicknesses
    across = work.step(
        "tau_t", "abs(T - T_w) / (1000 * J)", "N/mm² per m", "Free torsion, per m of thickness"
    )
    stresses = _parabola_peaks(flows) / per_mpa + across * section.thicknesses
    work.record("tau", stresses.max(), "N/mm²", "Greatest shear stress, q/t + τ_t·t", THEORY)
    ends = section.plan.pieces[:, 1:]
    junction = (np.abs(flows[:, ::2]) / per_mpa[:, None]).max()
    work.record("tau_j", junction, "N/mm²", "Greatest q/t where walls meet", "Tolsma 4.5.1")

    in_tension = -np.minimum(on_lines, 0).sum(axis=1) / np.maximum(np.abs(on_lines).sum(axis=1), 1e-300)
    if work["sigma_min"] < -1e-9:
        work.warn(
            f"A horizontal joint goes into tension: {-work['sigma_min']:.3g} N/mm² at ({work['x']:.2f}, "
            f"{work['y']:.2f}) m. It opens unless it is tied, and these uncracked stresses then do not hold."
        )
    if torque_knm and not warping_knm and not section.cells and section.warping_constant:
        work.warn("An open core carries torque mostly by warping: see PC_WARPING_TORSION.")
    rows = [row_number(walls, wall) for wall in section.plan.pieces[:, 0]]
    columns = [rows, *section.plan.nodes[ends].reshape(-1, 4).T, *on_lines.T, *flows[:, ::2].T]
    columns += [flows @ [1, 4, 1] / 6 * section.lengths, stresses]
    return CoreStress(
        work["sigma_min"],
        work["sigma_max"],
        work["tau"],
        junction,
        100 * in_tension @ section.lengths / section.lengths.sum(),
        Table(**dict(zip(_SEGMENTS.columns, columns, strict=True))),
        working=work,
    )


def _record_normal_stress(work: Working, section: ThinWalled) -> Floats:
    """Records the extremes, which lie on the walls' faces, and returns the stresses on the centre lines."""
    work.step("D", "I_xx * I_yy - I_xy**2", "m⁸", "Determinant of the second moments")
    mean = work.step("sigma_0", "N / (1000 * A)", "N/mm²", "Mean compression", "Tolsma (8.1)")
    slopes = [
        work.step("s_x", "(M_y*I_xx - M_x*I_xy) / (1000 * D)", "N/mm² per m", "Growth of the stress along x"),
        work.step("s_y", "(M_x*I_yy - M_y*I_xy) / (1000 * D)", "N/mm² per m", "Growth of the stress along y"),
    ]
    formula, of_warping = "sigma_0 + s_x*(x - x_c) + s_y*(y - y_c)", 0.0
    if work["B"]:
        of_warping = work.step(
            "s_w", "B / (1000 * I_w)", "N/mm² per m²", "Growth with the sectorial coordinate"
        )
        formula += " + s_w*omega"
    ends = section.plan.pieces[:, 1:]
    points = section.plan.nodes[ends]
    on_lines = mean + (points - section.centroid) @ slopes + of_warping * section.sectorial[ends]
    to_face = (
        (points[:, 1] - points[:, 0])[:, ::-1]
        * [-1, 1]
        * (section.thicknesses / section.lengths / 2)[:, None]
    )
    to_face *= np.sign(to_face @ slopes)[:, None]
    for symbol, sign, description in (("sigma_max", 1, "Greatest"), ("sigma_min", -1, "Least")):
        segment, end = divmod(first_greatest(sign * on_lines + (to_face @ slopes)[:, None]), 2)
        x, y = points[segment, end] + sign * to_face[segment]
        work.given(x=x, y=y, omega=section.sectorial[ends[segment, end]])
        work.step(symbol, formula, "N/mm²", f"{description} compression, on a wall's face")
    return on_lines


def _parabola_peaks(flows: Floats) -> Floats:
    start, middle, end = flows.T
    slope, bend = (end - start) / 2, (start + end) / 2 - middle
    inside = np.abs(slope) < 2 * np.abs(bend)
    vertex = middle - slope**2 / np.where(inside, 4 * bend, np.inf)
    return np.abs([start, vertex, end]).max(axis=0)
