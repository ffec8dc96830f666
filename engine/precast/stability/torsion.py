"""Torsion of a core whose base cannot warp."""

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
from precast.calculation.references import ARUP
from precast.model.concrete import ConcreteModulus
from precast.stability.interaction import SLIGHT, Interaction, hyperbolic_ratios, record_couple
from precast.stability.quantities import HEIGHT, Height, even_levels, record_moduli

_CLAUSE = "Arup A1.2"
_PROFILE = OutTable(
    "Over the height, from the base",
    z_m=HEIGHT,
    twist_mrad=Out("phi", "Twist", decimals=3),
    free_knm=Out("T_t", "Torque in free torsion"),
    warping_knm=Out("T_w", "Torque in warping"),
    bimoment_knm2=Out("B", "Bimoment", decimals=0),
)


@dataclass(frozen=True)
class WarpingTorsion(Result):
    twist_mrad: Annotated[float, Out("phi", "Twist at the top", decimals=3)]
    free_twist_mrad: Annotated[float, Out("phi_t", "The same, if free to warp", decimals=3)]
    torque_knm: Annotated[float, Out("T_0", "Torque at the base")]
    warping_knm: Annotated[float, Out("T_w", "The part of it that warping carries")]
    bimoment_knm2: Annotated[float, Out("B", "Bimoment at the base", decimals=0)]
    profile: Annotated[Table, _PROFILE]


_TWIST = Plot("twist", "Twist", [Series("profile", "twist_mrad", "z_m")])


@calculation("Warping torsion of a core", ARUP, plots=[_TWIST])
def warping_torsion(
    height_m: Height,
    ec_mpa: ConcreteModulus,
    j_m4: Annotated[float, Number("J", "Torsion constant", 1e-9, 1e8)],
    iw_m6: Annotated[float, Number("I_w", "Warping constant", 0, 1e12)],
    top_torque_knm: Annotated[float, Number("T", "Torque at the top", -1e8, 1e8)] = 0.0,
    torque_knm_m: Annotated[float, Number("m", "Torque per metre of height", -1e6, 1e6)] = 0.0,
    ip_m4: Annotated[float, Number("I_p", "Polar moment of the wall lines, for closed cores", 1e-9, 1e9)]
    | None = None,
) -> WarpingTorsion:
    """Twist and bimoment of an open or closed core, fixed at its base, under torque about its shear centre.

    With `ip_m4` from PC_CORE_SECTION, the shear strain of warping counts too (Benscoter's theory). That
    matters for a closed core. Without it, the theory is Vlasov's.
    """
    work = Working(H=height_m, J=j_m4, I_w=iw_m6, T=top_torque_knm, m=torque_knm_m, I_p=ip_m4 or 0)
    if ip_m4 is not None and ip_m4 < 0.99 * j_m4:
        raise InputError("ip_m4", "is less than j_m4, which no section has.")
    record_moduli(work, ec_mpa)
    work.step("T_0", "T + m * H", "kNm", "Torque at the base")
    work.step("phi_t", "1000 * (T*H + m*H**2/2) / (G*J)", "mrad", "Twist if free to warp", _CLAUSE)
    share = "0" if iw_m6 < 1e-12 else "max(0, 1 - J/I_p)" if ip_m4 else "1"
    if work.step("kappa", share, "", "Share of the base torque that warping carries"):
        mu = work.step("mu", "H * sqrt(kappa * G * J / (E * I_w))", "", "Torsion parameter, βH", _CLAUSE)
        record_couple(work, _CLAUSE)
        work.step("p_0", "mu**2/3" if mu < SLIGHT else "1 - tanh(mu)/mu", "", "Factor for T", _CLAUSE)
        twist = "(1 - kappa)*phi_t + 1000 * kappa * (T*H*p_0 + m*H**2*n_0) / (G*J)"
        bimoment = "kappa * (T*H*(1 - p_0) + m*H**2*(1/2 - n_0))"
    else:
        work.given(mu=1)
        twist, bimoment = "phi_t", "0"
    work.assume("The section is uniform and keeps its shape. The base cannot warp, and the top is free to.")
    return WarpingTorsion(
        work.step("phi", twist, "mrad", "Twist at the top", _CLAUSE),
        work["phi_t"],
        work["T_0"],
        work.step("T_w", "kappa * T_0", "kNm", "Torque in warping at the base"),
        work.step("B", bimoment, "kNm²", "Bimoment at the base"),
        Table.from_rows(list(_PROFILE.columns), (_row(work, xi) for xi in even_levels())),
        working=work,
    )


def _row(work: Working, xi: float) -> tuple[float, ...]:
    height, top, spread, share, mu = work["H"], work["T"], work["m"] * work["H"], work["kappa"], work["mu"]
    interaction = Interaction(mu)
    cosh, sinh = hyperbolic_ratios(mu, 1 - xi)
    torque = top + spread * (1 - xi)
    warping = share * (top * cosh + spread * (1 - xi - interaction.flow(xi)))
    bimoment = share * height * (top * sinh / mu + spread * ((1 - xi) ** 2 / 2 - interaction.couple(xi)))
    of_top = mu**2 * xi**2 * (3 - xi) / 6 if mu < SLIGHT else xi - (hyperbolic_ratios(mu, 1)[1] - sinh) / mu
    restrained = top * of_top + spread * mu**2 * interaction.slip_shape(xi)
    twist = (1 - share) * (top * xi + spread * xi * (1 - xi / 2)) + share * restrained
    return xi * height, 1000 * twist * height / (work["G"] * work["J"]), torque - warping, warping, bimoment
