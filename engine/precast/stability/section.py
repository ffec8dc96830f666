"""Section properties of a thin-walled core."""

import math
from dataclasses import dataclass
from typing import Annotated

from precast.calculation import Out, OutTable, Plot, Result, Series, Table, Working, calculation, row_error
from precast.calculation.references import ARUP
from precast.model.building import Wall
from precast.solvers.plan import near_misses
from precast.solvers.thin_wall import NotJoined, ThinWalled, analyse_section
from precast.stability.plan_faults import near_miss_warnings, plan_faults_worded
from precast.stability.section_walls import SectionStorey, SectionWalls, walls_of_section

THEORY = "Thin-wall theory"
_STOCKY = 0.2


def points_table(meaning: str) -> OutTable:
    return OutTable(meaning, x_m=Out("x", "x"), y_m=Out("y", "y"))


@dataclass(frozen=True)
class CoreSection(Result):
    area_m2: Annotated[float, Out("A", "Area")]
    xc_m: Annotated[float, Out("x_c", "Centroid", decimals=3)]
    yc_m: Annotated[float, Out("y_c", "Centroid", decimals=3)]
    ixx_m4: Annotated[float, Out("I_xx", "Second moment, ∫y² dA")]
    iyy_m4: Annotated[float, Out("I_yy", "Second moment, ∫x² dA")]
    ixy_m4: Annotated[float, Out("I_xy", "Product moment, ∫xy dA")]
    j_m4: Annotated[float, Out("J", "Torsion constant")]
    xs_m: Annotated[float, Out("x_s", "Shear centre", decimals=3)]
    ys_m: Annotated[float, Out("y_s", "Shear centre", decimals=3)]
    iw_m6: Annotated[float, Out("I_w", "Warping constant")]
    i1_m4: Annotated[float, Out("I_1", "Greater principal second moment")]
    i2_m4: Annotated[float, Out("I_2", "Lesser principal second moment")]
    angle_deg: Annotated[float, Out("alpha", "Axis 1, anticlockwise from x")]
    asx_m2: Annotated[float, Out("A_sx", "Shear area for a force in x")]
    asy_m2: Annotated[float, Out("A_sy", "Shear area for a force in y")]
    ip_m4: Annotated[float, Out("I_p", "Polar moment of the wall lines")]
    cells: Annotated[int, Out("n_c", "Closed cells", decimals=0)]
    outline: Annotated[Table, points_table("The centre lines as one stroke")]
    centroid: Annotated[Table, points_table("Centroid")]
    shear_centre: Annotated[Table, points_table("Shear centre")]


_PLAN = Plot(
    "plan",
    "Plan",
    [
        Series("outline", "x_m", "y_m", "Walls"),
        Series("centroid", "x_m", "y_m", "Centroid", "points"),
        Series("shear_centre", "x_m", "y_m", "Shear centre", "points"),
    ],
    to_scale=True,
)


def _analysed(walls: tuple[Wall, ...]) -> ThinWalled:
    try:
        with plan_faults_worded(walls):
            return analyse_section(walls)
    except NotJoined as fault:
        problem = "is not joined to the first wall, so they are not one section. Centre lines must meet."
        hints = near_miss_warnings(walls, near_misses(walls, fault.plan))
        raise row_error("walls", walls, fault.wall, " ".join([problem, *hints[:1]])) from None


def record_section(work: Working, walls: tuple[Wall, ...]) -> ThinWalled:
    """Adds A, the centroid, the second moments, J and I_w to the working."""
    section = _analysed(walls)
    size = f"walls {len(walls)}, segments {len(section.lengths)}, closed cells {section.cells}"
    work.note("Model", f"Centre lines joined where they meet: {size}", THEORY)
    (iyy, ixy), (_, ixx) = section.second_moments
    work.record("A", section.area, "m²", "Area, Σ l·t")
    work.record("x_c", section.centroid[0], "m", "Centroid, Σ l·t·x / A")
    work.record("y_c", section.centroid[1], "m", "Centroid, Σ l·t·y / A")
    work.record("I_xx", ixx, "m⁴", "Second moment about the centroid, ∫y² dA")
    work.record("I_yy", iyy, "m⁴", "Second moment about the centroid, ∫x² dA")
    work.record("I_xy", ixy if abs(ixy) > 1e-10 * min(ixx, iyy) else 0, "m⁴", "Product moment, ∫xy dA")
    work.record("J_c", section.j_cells, "m⁴", "Torsion of the cells; for one, 4·A²/Σ(l/t)", "Arup B2")
    work.record("J_o", section.j_walls, "m⁴", "Torsion of the walls themselves, Σ l·t³/3", "Arup B2")
    work.step("J", "J_c + J_o", "m⁴", "Torsion constant")
    work.record("I_w", section.warping_constant, "m⁶", "Warping constant, ∫ω² dA", THEORY)
    work.assume("The walls are thin and rigidly joined, and the floors keep the section in shape.")
    work.warn(*near_miss_warnings(walls, near_misses(walls, section.plan)))
    if section.thicknesses @ section.lengths / section.lengths.sum() > _STOCKY * math.sqrt(
        12 * (ixx + iyy) / section.area
    ):
        work.warn("The walls are thick for the size of the section, so thin-wall theory is rough.")
    return section


@calculation("Section of a core", ARUP, plots=[_PLAN])
def core_section(walls: SectionWalls, *, storey: SectionStorey | None = None) -> CoreSection:
    """Properties of a thin-walled core of any shape: open, branched, with cells or with skew walls.

    Walls are joined wherever their centre lines meet or cross, and must form one piece. Of walls that
    change over the height, `storey` picks those of one storey.
    """
    work = Working()
    section = record_section(work, walls_of_section(work, walls, storey))
    xs = work.record("x_s", section.shear_centre[0], "m", "Shear centre, where ∫ω·y dA = 0", THEORY)
    ys = work.record("y_s", section.shear_centre[1], "m", "Shear centre, where ∫ω·x dA = 0", THEORY)
    work.step("R", "sqrt((I_xx - I_yy)**2/4 + I_xy**2)", "m⁴", "Radius of Mohr's circle")
    greater = work.step("I_1", "(I_xx + I_yy)/2 + R", "m⁴", "Greater principal second moment")
    lesser = work.step("I_2", "(I_xx + I_yy)/2 - R", "m⁴", "Lesser principal second moment")
    if work["I_xy"]:
        angle = work.step("alpha", "atan((I_xx - I_1)/I_xy) * 180/pi", "°", "Direction of axis 1")
    else:
        about_y = work["I_yy"] > work["I_xx"] * (1 + 1e-9)
        angle = work.record("alpha", 90 * about_y, "°", "Direction of axis 1")
    asx, asy = (
        work.record(f"A_s{axis}", area, "m²", f"Shear area, V²/∫(q²/t) ds under V in {axis}", THEORY)
        for axis, area in zip("xy", section.shear_areas, strict=True)
    )
    outline = section.plan.nodes[section.stroke]
    return CoreSection(
        area_m2=section.area,
        xc_m=work["x_c"],
        yc_m=work["y_c"],
        ixx_m4=work["I_xx"],
        iyy_m4=work["I_yy"],
        ixy_m4=work["I_xy"],
        j_m4=work["J"],
        xs_m=xs,
        ys_m=ys,
        iw_m6=work["I_w"],
        i1_m4=greater,
        i2_m4=lesser,
        angle_deg=angle,
        asx_m2=asx,
        asy_m2=asy,
        ip_m4=work.record("I_p", section.polar + section.j_walls, "m⁴", "Polar moment, ∫ρ² dA + J_o", THEORY),
        cells=section.cells,
        outline=Table(x_m=outline[:, 0], y_m=outline[:, 1]),
        centroid=Table(x_m=[work["x_c"]], y_m=[work["y_c"]]),
        shear_centre=Table(x_m=[xs], y_m=[ys]),
        working=work,
    )
