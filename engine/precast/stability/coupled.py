"""Two walls coupled by lintels, by the continuous medium method."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated

from precast.calculation import (
    InputError,
    Number,
    Out,
    OutTable,
    Plot,
    Result,
    Series,
    Table,
    Working,
    calculation,
)
from precast.calculation.references import ARUP, TOLSMA
from precast.model.concrete import ConcreteModulus
from precast.stability.interaction import Interaction, record_interaction
from precast.stability.lintels import (
    LintelDepth,
    LintelFactor,
    LintelRule,
    LintelSpan,
    LintelWidth,
    record_lintel,
    refuse_deep_lintel,
)
from precast.stability.quantities import (
    DEFLECTION,
    HEIGHT,
    DriftLimit,
    Height,
    LineLoad,
    StoreyHeight,
    check_top_deflection,
    record_moduli,
)

_CLAUSE = "Tolsma A.2.4"
_SHEAR_SHARE = 0.1
_FLOORS = OutTable(
    "Forces over the height, from the base",
    z_m=HEIGHT,
    deflection_mm=DEFLECTION,
    lintel_shear_kn=Out("V_l", "Lintel shear"),
    axial_kn=Out("N", "Axial force in each wall"),
    moment1_knm=Out("M_1", "Moment in wall 1"),
    moment2_knm=Out("M_2", "Moment in wall 2"),
    shear1_kn=Out("V_1", "Shear in wall 1"),
    shear2_kn=Out("V_2", "Shear in wall 2"),
)


@dataclass(frozen=True)
class CoupledWalls(Result):
    top_deflection_mm: Annotated[float, Out("u_top", "Deflection at the top")]
    k_alpha_h: Annotated[float, Out("mu", "Coupling, kαH: loose below 1, stiff above 8")]
    composite_pct: Annotated[float, Out("K_2", "Base moment carried by composite action")]
    lintel_shear_kn: Annotated[float, Out("V_l", "Greatest shear in a lintel")]
    lintel_moment_knm: Annotated[float, Out("M_l", "Its moment at the face of the wall")]
    lintel_level_m: Annotated[float, Out("z_v", "Height at which it acts")]
    axial_kn: Annotated[float, Out("N", "Axial force in each wall at the base")]
    moment1_knm: Annotated[float, Out("M_1", "Moment in wall 1 at the base")]
    moment2_knm: Annotated[float, Out("M_2", "Moment in wall 2 at the base")]
    equivalent_i_m4: Annotated[float, Out("I_eq", "Second moment of one wall as stiff")]
    floors: Annotated[Table, _FLOORS]


_PLOTS = [
    Plot("deflection", "Deflection", [Series("floors", "deflection_mm", "z_m")]),
    Plot("lintel_shear", "Shear in the lintels", [Series("floors", "lintel_shear_kn", "z_m")]),
]


@calculation("Coupled walls", TOLSMA, ARUP, plots=_PLOTS)
def coupled_walls(
    height_m: Height,
    storey_height_m: StoreyHeight,
    load_kn_m: LineLoad,
    ec_mpa: ConcreteModulus,
    a1_m2: Annotated[float, Number("A_1", "Area of wall 1", 0.01, 1000)],
    a2_m2: Annotated[float, Number("A_2", "Area of wall 2", 0.01, 1000)],
    i1_m4: Annotated[float, Number("I_1", "Second moment of wall 1", 1e-5, 1e6)],
    i2_m4: Annotated[float, Number("I_2", "Second moment of wall 2", 1e-5, 1e6)],
    centre_distance_m: Annotated[float, Number("l", "Distance between the walls' centroids", 0.2, 200)],
    lintel_span_m: LintelSpan,
    lintel_depth_m: LintelDepth,
    lintel_width_m: LintelWidth,
    lintel_rule: LintelRule = "tolsma",
    lintel_factor: LintelFactor = 1.0,
    drift_limit: DriftLimit = 500,
    arm1_m: Annotated[float, Number("l_1", "From wall 1's centroid to mid-span", 0.05, 200)] | None = None,
) -> CoupledWalls:
    """Deflection, lintel shear and wall forces of two walls with a lintel at every floor, under uniform load.

    To the lintel's clear span the rule `tolsma` adds half the depth, `arup` the depth up to 400 mm and
    `clear` nothing. See PC_LINTEL for these and `springs`.
    """
    if storey_height_m > height_m:
        raise InputError("storey_height_m", f"is more than height_m, {height_m:g} m.")
    if lintel_span_m >= centre_distance_m:
        raise InputError("lintel_span_m", f"must be less than centre_distance_m, {centre_distance_m:g} m.")
    refuse_deep_lintel(lintel_depth_m, storey_height_m)
    work = Working(H=height_m, h=storey_height_m, q=load_kn_m, A_1=a1_m2, A_2=a2_m2, I_1=i1_m4, I_2=i2_m4)
    work.given(l=centre_distance_m, b=lintel_span_m, d=lintel_depth_m, w=lintel_width_m, c_l=lintel_factor)
    record_moduli(work, ec_mpa)
    record_lintel(work, lintel_rule)
    work.step("I", "I_1 + I_2", "m⁴", "Second moment of the loose walls")
    work.step("k", "sqrt(1 + (A_1 + A_2) * I / (A_1 * A_2 * l**2))", "", "Axial flexibility", _CLAUSE)
    work.step("alpha", "sqrt(12 * I_c * l**2 / (L_e**3 * h * I))", "1/m", "Stiffness of the lintels", _CLAUSE)
    work.step("mu", "k * alpha * H", "", "Degree of coupling", _CLAUSE)
    interaction = record_interaction(work, _CLAUSE)
    work.step("K_2", "200 * n_0", "%", "Base moment carried by composite action", _CLAUSE)
    work.step("I_eq", "I / (1 - (1 - 8*f_s)/k**2)", "m⁴", "Second moment of one wall as stiff")
    work.step("u_top", "1000 * q * H**4 / (8 * E * I_eq)", "mm", "Deflection at the top", _CLAUSE)
    work.step("V_l", "abs(q) * H * h * f_v / (k**2 * l)", "kN", "Greatest shear in a lintel")
    work.step("M_l", "V_l * b / 2", "kNm", "Its moment at the face of the wall")
    work.step("N", "q * H**2 * n_0 / (k**2 * l)", "kN", "Axial force at the base")
    for wall in "12":
        moment = f"(q * H**2 / 2 - N * l) * I_{wall} / I"
        work.step(f"M_{wall}", moment, "kNm", f"Moment in wall {wall} at the base", _CLAUSE)
    _record_arm(work, arm1_m)
    check_top_deflection(work, work["u_top"], drift_limit)
    work.assume(
        "The walls are uniform, fixed at the base and without shear strain. First order. The lintels are "
        "smeared over the height, and bend about their middles."
    )
    _warn_outside_the_method(work)
    return CoupledWalls(
        work["u_top"],
        work["mu"],
        work["K_2"],
        work["V_l"],
        work["M_l"],
        work["xi_v"] * height_m,
        work["N"],
        work["M_1"],
        work["M_2"],
        work["I_eq"],
        floors=_floors(work, interaction),
        working=work,
    )


def _warn_outside_the_method(work: Working) -> None:
    if work["H"] < 6 * work["h"]:
        work.warn("With under six storeys, smeared lintels are rough: use PC_BUILDING.")
    # As for two rectangles. Flanges carry no shear, so flanged walls have more.
    sheared = work.value_of("4.8 * E * I_eq / (G * (A_1 + A_2) * H**2)")
    if sheared > _SHEAR_SHARE:
        work.warn(
            f"The walls' shear strain is left out, and would add about {100 * sheared:.0f}% to the "
            "deflection, or more if they have flanges: use PC_BUILDING."
        )
    if work.value_of("2 * (l - b) - sqrt(I_1/A_1) - sqrt(I_2/A_2)") < 0:
        work.warn("Walls this large hardly fit beside the opening. Is l measured between their centroids?")


def _record_arm(work: Working, arm1_m: float | None) -> None:
    """Only the split of the shear between the walls depends on where the opening is."""
    description = "From wall 1's centroid to mid-span"
    if arm1_m is None:
        work.step("l_1", "b/2 + (l - b) / (1 + sqrt(I_2*A_1 / (I_1*A_2)))", "m", description)
        work.assume("For the walls' shears, the opening is placed by their radii of gyration.")
    elif work["b"] / 2 < arm1_m < work["l"] - work["b"] / 2:
        work.record("l_1", arm1_m, "m", description)
    else:
        raise InputError("arm1_m", "must put the opening between the centroids of the walls.")


def _floors(work: Working, interaction: Interaction) -> Table:
    height, load, arm, share = work["H"], work["q"], work["l"], 1 / work["k"] ** 2
    storeys = round(height / work["h"])
    first = work["I_1"] / work["I"]
    first_arm = work["l_1"]

    def axial(xi: float) -> float:
        return load * height**2 * share / arm * interaction.couple(xi)

    # A lintel gathers the flow from half a storey below it to half a storey above.
    bounds = [0.0, *((floor + 0.5) / storeys for floor in range(1, storeys)), 1.0]
    lintels = [None, *(axial(low) - axial(high) for low, high in pairwise(bounds))]
    rows = []
    for floor, lintel in enumerate(lintels):
        xi = floor / storeys
        moment, shear = load * (height * (1 - xi)) ** 2 / 2 - axial(xi) * arm, load * height * (1 - xi)
        flow = load * height * share / arm * interaction.flow(xi)
        first_shear = (shear - flow * arm) * first + flow * first_arm
        deflection = 1000 * load * height**4 / (work["E"] * work["I"]) * interaction.deflection(xi, share)
        moments, shears = (moment * first, moment * (1 - first)), (first_shear, shear - first_shear)
        rows.append((xi * height, deflection, lintel, axial(xi), *moments, *shears))
    return Table.from_rows(list(_FLOORS.columns), rows)
