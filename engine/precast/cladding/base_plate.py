"""Bolted plates under an integrated panel: JRC 4.2.3, with EN 1993-1-8."""

from dataclasses import dataclass
from typing import Annotated

from precast.calculation import Choice, InputError, Integer, Number, Out, Result, Working, calculation
from precast.calculation.references import JRC
from precast.cladding.base_anchors import Diameter, Resistance, Tension
from precast.cladding.common import require_at_least
from precast.cladding.standards import BOLT_CLASSES, BOLT_SIZES, EN_1993_1_8, record_or_given
from precast.model import Factors
from precast.model.annex_arguments import AnnexChoice, FromAnnex, SteelOverrides
from precast.model.national_parameters import PARAMETERS

_CLAUSE, _TABLE = "JRC 4.2.3.3", "EN 1993-1-8 table 3.4"
_GAMMA_M0, _GAMMA_M2 = FromAnnex.of("gamma_m0"), FromAnnex.of("gamma_m2")
_SPACING = "by EN 1993-1-8 table 3.3"

BoltClass = Annotated[str, Choice("", "Class of the bolts", list(BOLT_CLASSES))]
BoltRows = Annotated[int, Integer("n_1", "Rows of bolts in each element, along the force", 1, 12)]
BoltsInRow = Annotated[int, Integer("n_2", "Bolts in a row", 1, 12)]
Width = Annotated[float, Number("b_p", "Width of the plate", 20, 2000)]
Thickness = Annotated[float, Number("t_p", "Thickness of the plate", 2, 100)]
Yield = Annotated[float, Number("f_y", "Yield strength of the plate", 150, 1000)]
Strength = Annotated[float, Number("f_u", "Tensile strength of the plate", 200, 1200)]
EndDistance = Annotated[float, Number("e_1", "From the last row to the end of the plate", 5, 1000)]
RowSpacing = Annotated[float, Number("p_1", "Spacing of the rows", 10, 1000)]
BoltSpacing = Annotated[float, Number("p_2", "Spacing of the bolts in a row", 10, 1000)]


@dataclass(frozen=True)
class BoltedPlate(Result):
    resistance_kn: Resistance
    bolts_kn: Annotated[float, Out("V_Rd", "Shear resistance of the bolts")]
    gross_kn: Annotated[float, Out("N_pl_Rd", "Plastic resistance of the gross section")]
    net_kn: Annotated[float, Out("N_u_Rd", "Ultimate resistance of the net section")]
    bearing_kn: Annotated[float, Out("F_b_Rd", "Bearing resistance of the holes")]


@calculation("Bolted plate", JRC, EN_1993_1_8)
def bolted_plate(
    tension_kn: Tension,
    dia_mm: Diameter,
    bolt_class: BoltClass,
    rows: BoltRows,
    in_row: BoltsInRow,
    plate_width_mm: Width,
    plate_mm: Thickness,
    fy_mpa: Yield,
    fu_mpa: Strength,
    e1_mm: EndDistance,
    p1_mm: RowSpacing | None = None,
    p2_mm: BoltSpacing | None = None,
    as_mm2: Annotated[float, Number("A_s", "Stress area of a bolt, to override", 10, 3500)] | None = None,
    hole_mm: Annotated[float, Number("d_0", "Diameter of the holes, to override", 6, 80)] | None = None,
    fub_mpa: Annotated[float, Number("f_ub", "Tensile strength of the bolts, to override", 300, 1400)]
    | None = None,
    alpha_v: Annotated[float, Number("alpha_v", "Shear factor of the bolts, to override", 0.3, 0.7)]
    | None = None,
    gamma_m0: Annotated[float, PARAMETERS["gamma_m0"].kind] = _GAMMA_M0,
    gamma_m2: Annotated[float, PARAMETERS["gamma_m2"].kind] = _GAMMA_M2,
    gamma_rd: Annotated[float, Number("gamma_Rd", "Factor for tension in the bolts", 1, 2)] = 1.2,
    *,
    annex: AnnexChoice = "EN",
    overrides: SteelOverrides = (),
) -> BoltedPlate:
    """Shear of the bolts, failure of the plate and distortion of the holes, for a plate in single shear."""
    factors = Factors.of(annex, overrides, gamma_m0=gamma_m0, gamma_m2=gamma_m2)
    require_at_least("fu_mpa", fu_mpa, fy_mpa, "N/mm²", "the yield strength")
    work = Working(phi=dia_mm, n_1=rows, n_2=in_row, b_p=plate_width_mm, t_p=plate_mm, f_y=fy_mpa, f_u=fu_mpa)
    work.given(e_1=e1_mm, gamma_Rd=gamma_rd)
    factors.take(work, "gamma_m0", "gamma_m2")
    work.assume("The bolts are sheared through the thread. The nests and their anchor bars are stronger.")
    _record_bolt(work, bolt_class, as_mm2, hole_mm, fub_mpa, alpha_v)
    work.step("n", "n_1 * n_2", "", "Bolts in each element")
    shear = "n * A_s * alpha_v * f_ub / (1000 * gamma_M2 * gamma_Rd)"
    bolts = work.step("V_Rd", shear, "kN", "Shear resistance of the bolts", _CLAUSE)
    bearing = _record_bearing(work, p1_mm, p2_mm)
    gross = work.step("N_pl_Rd", "b_p * t_p * f_y / (1000 * gamma_M0)", "kN", "Gross section", _CLAUSE)
    work.step("A_net", "(b_p - n_2 * d_0) * t_p", "mm²", "Net area")
    net = work.step("N_u_Rd", "0.9 * A_net * f_u / (1000 * gamma_M2)", "kN", "Net section", _CLAUSE)
    resistance = work.step("N_Rd", "min(V_Rd, F_b_Rd, N_pl_Rd, N_u_Rd)", "kN", "Resistance", _CLAUSE)
    work.check("Shear of the bolts", tension_kn, bolts, "kN", _CLAUSE)
    work.check("Failure of the plate", tension_kn, min(gross, net), "kN", _CLAUSE)
    work.check("Distortion of the holes", tension_kn, bearing, "kN", _CLAUSE)
    if (rows - 1) * (p1_mm or 0) > 15 * dia_mm:
        work.warn("The joint is longer than 15 diameters: reduce the bolts' resistance by EN 1993-1-8 3.8.")
    return BoltedPlate(resistance, bolts, gross, net, bearing, working=work)


def _record_bolt(
    work: Working,
    bolt_class: str,
    area: float | None,
    hole: float | None,
    fub: float | None,
    alpha_v: float | None,
) -> None:
    diameter = work["phi"]
    size = next((values for nominal, values in BOLT_SIZES.items() if nominal == diameter), None)
    if size is None and (area is None or hole is None):
        sizes = ", ".join(map(str, BOLT_SIZES))
        raise InputError(
            "dia_mm", f"got {diameter:g} mm; expected one of {sizes}, or else as_mm2 and hole_mm."
        )
    usual_area, usual_hole = size or (0.0, 0.0)
    strength, factor = BOLT_CLASSES[bolt_class]
    record_or_given(work, "A_s", area, usual_area, "mm²", f"Stress area of M{diameter:g}", "ISO 898-1")
    record_or_given(work, "d_0", hole, usual_hole, "mm", "Diameter of the holes", "EN 1090-2")
    require_at_least("hole_mm", work["d_0"], diameter, "mm", "the diameter of the bolt")
    record_or_given(
        work, "f_ub", fub, strength, "N/mm²", f"Strength of class {bolt_class}", "EN 1993-1-8 table 3.1"
    )
    record_or_given(work, "alpha_v", alpha_v, factor, "", "Shear factor", _TABLE)


def _record_bearing(work: Working, p1_mm: float | None, p2_mm: float | None) -> float:
    """Every bolt is given the resistance of the weakest one."""
    hole = work["d_0"]
    along, across = ["e_1/(3*d_0)", "f_ub/f_u", "1"], ["2.8*e_2/d_0 - 1.7", "2.5"]
    require_at_least("e1_mm", work["e_1"], 1.2 * hole, "mm", _SPACING)
    for count, name, spacing, least, terms, term in (
        ("n_1", "p1_mm", p1_mm, 2.2, along, "p_1/(3*d_0) - 0.25"),
        ("n_2", "p2_mm", p2_mm, 2.4, across, "1.4*p_2/d_0 - 1.7"),
    ):
        if work[count] > 1:
            if spacing is None:
                raise InputError(name, "is blank; expected the spacing of the bolts, in mm.")
            require_at_least(name, spacing, least * hole, "mm", _SPACING)
            terms.insert(1, term)
    work.given(p_1=p1_mm or 0.0, p_2=p2_mm or 0.0)
    require_at_least("plate_width_mm", work["b_p"], work.value_of("(n_2 - 1)*p_2 + 2.4*d_0"), "mm", _SPACING)
    work.step("e_2", "(b_p - (n_2 - 1) * p_2) / 2", "mm", "Edge distance")
    work.step("alpha_b", f"min({', '.join(along)})", "", "Bearing factor along the force", _TABLE)
    work.step("k_1", f"min({', '.join(across)})", "", "Bearing factor across the force", _TABLE)
    factors, source = "k_1 * alpha_b", _CLAUSE
    if work["n_1"] == 1:
        factors, source = "min(k_1 * alpha_b, 1.5)", "EN 1993-1-8 3.6.1(10)"
    expression = f"n * {factors} * f_u * phi * t_p / (1000 * gamma_M2)"
    return work.step("F_b_Rd", expression, "kN", "Bearing resistance of the holes", source)
