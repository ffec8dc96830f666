"""A box core whose corners are joints that slip."""

from dataclasses import dataclass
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
from precast.calculation.references import TOLSMA
from precast.model.concrete import ConcreteModulus
from precast.stability.interaction import Interaction, record_interaction
from precast.stability.quantities import (
    DEFLECTION,
    HEIGHT,
    DriftLimit,
    Height,
    LineLoad,
    Thickness,
    check_top_deflection,
    even_levels,
    record_moduli,
)

_METHOD = "Partial interaction"
_SOFT_MN_M3 = 20
_PROFILE = OutTable(
    "Over the height, from the base",
    z_m=HEIGHT,
    deflection_mm=DEFLECTION,
    monolithic_mm=Out("u_mono", "Deflection if monolithic"),
    joint_shear_mpa=Out("tau", "Shear stress in the joints", decimals=3),
    flange_force_kn=Out("N", "Force in a flange"),
)


@dataclass(frozen=True)
class JointedCore(Result):
    top_deflection_mm: Annotated[float, Out("u_top", "Deflection at the top")]
    increase_pct: Annotated[float, Out("Delta", "Increase on a monolithic core")]
    joint_shear_mpa: Annotated[float, Out("tau", "Greatest shear stress in a corner joint", decimals=3)]
    monolithic_mm: Annotated[float, Out("u_mono", "Deflection of a monolithic core")]
    stiffness_factor: Annotated[float, Out("c_j", "Factor on a monolithic core's stiffness", decimals=3)]
    joint_level_m: Annotated[float, Out("z_v", "Height of the greatest joint shear")]
    flange_force_kn: Annotated[float, Out("N", "Force in a flange at the base")]
    profile: Annotated[Table, _PROFILE]


_PLOTS = [
    Plot(
        "deflection",
        "Deflection",
        [
            Series("profile", "deflection_mm", "z_m", "Jointed"),
            Series("profile", "monolithic_mm", "z_m", "Monolithic", "dashed"),
        ],
    ),
    Plot("joint_shear", "Shear stress in the corner joints", [Series("profile", "joint_shear_mpa", "z_m")]),
]


@calculation("Box core with jointed corners", TOLSMA, plots=_PLOTS)
def jointed_core(
    height_m: Height,
    depth_m: Annotated[float, Number("D", "Depth along the load, on centre lines", 0.5, 100)],
    width_m: Annotated[float, Number("B", "Width across the load, on centre lines", 0.5, 100)],
    thickness_mm: Thickness,
    ec_mpa: ConcreteModulus,
    load_kn_m: LineLoad,
    k_joint_mn_m3: Annotated[
        float, Number("k", "Smeared shear stiffness of the corner joints", 1e-12, 1e20, or_zero=True)
    ],
    drift_limit: DriftLimit = 500,
) -> JointedCore:
    """Deflection and joint shear of a box core with vertical joints at its corners, under uniform load.

    Bending, shear, shear lag and slip, in closed form. A stiffness of 0 leaves the corners open.
    """
    if thickness_mm / 1000 >= min(depth_m, width_m):
        raise InputError("thickness_mm", "leaves no void: it must be less than depth_m and width_m.")
    work = Working(H=height_m, D=depth_m, B=width_m, t=thickness_mm / 1000, q=load_kn_m, k=k_joint_mn_m3)
    record_moduli(work, ec_mpa)
    work.step("I_0", "t * D**3 / 6 + B * t**3 / 6", "m⁴", "Second moment of the loose walls", "Tolsma 4.5.3")
    work.step("I", "I_0 + B * t * D**2 / 2", "m⁴", "Second moment of the box", "Tolsma 4.5.3")
    work.step("eta", "1 - I_0 / I", "", "The flanges' share of it")
    work.step("u_0", "1000 * q * H**4 / (E * I_0)", "mm", "Scale of the bending deflection")
    work.step(
        "u_s", "1000 * q * H**2 / (4 * G * D * t)", "mm", "Shear deflection of the webs", "Tolsma (4.4)"
    )
    work.step("c_0", "B / (6 * G * t)", "m²/kN", "Flexibility from shear lag", _METHOD)
    work.step("mu_0", "H * sqrt(2 * I / (c_0 * E * B * t * I_0))", "", "Interaction if monolithic", _METHOD)
    monolithic = Interaction(work["mu_0"])
    work.record("f_s0", monolithic.slip_shape(1), "", "Factor for slip at μ_0, as f_s below", _METHOD)
    work.step("u_mono", "u_0 * ((1 - eta)/8 + eta*f_s0) + u_s", "mm", "Deflection if monolithic")
    if k_joint_mn_m3:
        work.step("c", "c_0 + 1 / (1000 * k * t)", "m²/kN", "Flexibility with the joint", _METHOD)
    work.step(
        "mu", "mu_0 * sqrt(c_0 / c)" if k_joint_mn_m3 else "0", "", "Interaction with the joints", _METHOD
    )
    jointed = record_interaction(work, _METHOD)
    work.step("u_top", "u_0 * ((1 - eta)/8 + eta*f_s) + u_s", "mm", "Deflection at the top")
    work.step("s", "E * I_0 / (4 * G * D * t * H**2)", "", "Shear deflection over u_0")
    increase = "100 * eta * (f_s - f_s0) / ((1 - eta)/8 + eta*f_s0 + s)"
    work.step("Delta", increase, "%", "Increase on a monolithic core")
    work.step("tau", "abs(q) * H * eta * f_v / (2000 * D * t)", "N/mm²", "Greatest shear stress in a joint")
    work.step("N", "q * H**2 * eta * n_0 / D", "kN", "Force in a flange at the base")
    check_top_deflection(work, work["u_top"], drift_limit)
    work.assume(
        "A uniform, uncracked box with no openings and a fixed base. First order. The horizontal joints "
        "are closed, and as stiff as the wall."
    )
    if height_m < 2 * max(depth_m, width_m):
        work.warn("The core is less than twice as high as it is wide, so beam theory is rough.")
    if 0 < k_joint_mn_m3 < _SOFT_MN_M3:
        work.warn("The joints are very soft, and so draw little shear. 1 N/mm³ is 1000 MN/m³.")

    def row(xi: float) -> tuple[float, ...]:
        share, shear = work["eta"], work["u_s"] * xi * (2 - xi)
        force = load_kn_m * height_m * share / depth_m
        return (
            xi * height_m,
            work["u_0"] * jointed.deflection(xi, share) + shear,
            work["u_0"] * monolithic.deflection(xi, share) + shear,
            abs(force) * jointed.flow(xi) / (2 * thickness_mm),
            force * height_m * jointed.couple(xi),
        )

    return JointedCore(
        work["u_top"],
        work["Delta"],
        work["tau"],
        work["u_mono"],
        stiffness_factor=1 / (1 + work["Delta"] / 100),
        joint_level_m=work["xi_v"] * height_m,
        flange_force_kn=work["N"],
        profile=Table.from_rows(list(_PROFILE.columns), map(row, even_levels(40))),
        working=work,
    )
