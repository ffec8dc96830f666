"""Corner connections of a core: shear keys as springs, and their check under cyclic load."""

from dataclasses import dataclass
from typing import Annotated

from precast.calculation import Choice, Number, Out, Result, Working, calculation
from precast.calculation.references import TOLSMA
from precast.joints.springs import WallThickness
from precast.model import Concrete
from precast.model.concrete import ConcreteClass


@dataclass(frozen=True)
class _Tabulated:
    stiffness_mn_m: float
    cracking_kn: float
    storeys: int


# Tolsma's table 7-7, and the wall for which he analysed it.
CONNECTIONS = {
    "interlocking halfway": _Tabulated(2879, 1709, 1),
    "interlocking above ceiling": _Tabulated(2689, 600, 1),
    "staggered": _Tabulated(2846, 2185, 2),
}
_THICKNESS_MM, _STOREY_MM, _CONCRETE, _COMPRESSION_MPA = 500, 3400, "C55/67", 6
_ALIASES = dict(zip(("IHC", "IACC", "SC"), CONNECTIONS, strict=True))
_TABLE = "Tolsma table 7-7"
_SCOPE = (
    "Tolsma's stiffness and F_r come from his FE model of a wall of 500 mm in C55/67, with storeys of "
    "3.4 m and 6 N/mm² of compression. They were not tested."
)

Stiffness = Annotated[
    float, Number("K_d", "Stiffness of one whole connection", 0.01, 1e6, usual=(50, 50_000))
]
CrackingForce = Annotated[float, Number("F_r", "Force at which the key cracks", 0, 1e5)]
ConnectionHeight = Annotated[float, Number("h", "Height of wall that one connection serves", 100, 30_000)]
CornerStress = Annotated[float, Number("tau", "Design shear stress along the corner", -30, 30)]
CyclicShare = Annotated[float, Number("k_cyc", "Share of F_r that a cyclic load may use", 0.1, 1)]


@dataclass(frozen=True)
class KeysInSeries(Result):
    k_discrete_mn_m: Annotated[float, Out("K_d", "Stiffness of the connection", decimals=0)]


@calculation("Shear keys in series", TOLSMA)
def keys_in_series(
    k1_mn_m: Annotated[float, Number("K_1", "Stiffness of the first key", 0.01, 1e6)],
    k2_mn_m: Annotated[float, Number("K_2", "Stiffness of the second key, if not the same", 0.01, 1e6)]
    | None = None,
) -> KeysInSeries:
    """Stiffness of a corner connection, from those of the two keys that bear on each other."""
    work = Working(K_1=k1_mn_m, K_2=k1_mn_m if k2_mn_m is None else k2_mn_m)
    stiffness = work.step("K_d", "1 / (1/K_1 + 1/K_2)", "MN/m", "Keys in series", "Tolsma (7.1)")
    return KeysInSeries(stiffness, working=work)


@dataclass(frozen=True)
class SmearedStiffness(Result):
    k_smeared_mn_m3: Annotated[float, Out("k_s", "Stiffness per unit area of the corner", decimals=0)]
    k_line_kn_m2: Annotated[float, Out("K_s", "The same, as a line spring", decimals=0)]


@calculation("Smeared stiffness of a connection", TOLSMA)
def smeared_stiffness(
    k_discrete_mn_m: Stiffness, height_mm: ConnectionHeight, thickness_mm: WallThickness
) -> SmearedStiffness:
    """A discrete connection's stiffness, spread over the height and thickness of wall that it serves."""
    work = Working(K_d=k_discrete_mn_m, h=height_mm, t=thickness_mm)
    return SmearedStiffness(
        work.step("k_s", "K_d * 10**6 / (h * t)", "MN/m³", "Smeared stiffness", "Tolsma 7.6.2"),
        work.step("K_s", "k_s * t", "kN/m²", "As a line spring", "Odijk 4.2"),
        working=work,
    )


@dataclass(frozen=True)
class CornerCheck(Result):
    unity: Annotated[float, Out("UC", "Unity")]
    fv_mpa: Annotated[float, Out("f_v", "Strength under cyclic load", decimals=3)]
    f_cyclic_kn: Annotated[float, Out("F_cyc", "Cyclic force allowed on one connection", decimals=0)]


@calculation("Cyclic check of a corner connection", TOLSMA)
def corner_check(
    tau_mpa: CornerStress,
    fr_kn: CrackingForce,
    height_mm: ConnectionHeight,
    thickness_mm: WallThickness,
    cyclic_share: CyclicShare = 0.6,
) -> CornerCheck:
    """The shear stress along a core's corner against what its keys bear under repeated wind load."""
    return _record_cyclic_check(Working(F_r=fr_kn, h=height_mm, t=thickness_mm), abs(tau_mpa), cyclic_share)


def _record_cyclic_check(work: Working, stress: float, cyclic_share: float) -> CornerCheck:
    clause = "Tolsma 9.3"
    work.given(k_cyc=cyclic_share)
    work.assume("The cyclic limit comes from tests on smaller dowels. It holds no partial factor.")
    force = work.step("F_cyc", "k_cyc * F_r", "kN", "Cyclic force allowed", clause)
    strength = work.step("f_v", "F_cyc * 1000 / (h * t)", "N/mm²", "Strength under cyclic load", clause)
    unity = work.check("Cyclic shear in the corner", stress, strength, "N/mm²", clause)
    return CornerCheck(unity, strength, force, working=work)


@dataclass(frozen=True)
class CornerConnection(CornerCheck):
    fr_kn: Annotated[float, Out("F_r", "Force at which the key cracks", decimals=0)]
    k_discrete_mn_m: Annotated[float, Out("K_d", "Stiffness of one connection", decimals=0)]
    k_smeared_mn_m3: Annotated[float, Out("k_s", "Stiffness per unit area of the corner", decimals=0)]
    k_line_kn_m2: Annotated[float, Out("K_s", "The same, as a line spring", decimals=0)]
    slip_mm: Annotated[float, Out("delta", "Slip under the design stress, if uncracked", decimals=3)]
    height_mm: Annotated[float, Out("h", "Height of wall that one connection serves", decimals=0)]
    bar_spacing_mm: Annotated[float, Out("a", "Mean distance between the contact faces", decimals=0)]


@calculation("Corner connection of a core", TOLSMA)
def corner_connection(
    connection: Annotated[str, Choice("", "Type of connection", list(CONNECTIONS), aliases=_ALIASES)],
    tau_mpa: CornerStress,
    storey_height_mm: Annotated[float, Number("h_s", "Storey height", 1000, 15_000)] = _STOREY_MM,
    thickness_mm: WallThickness = _THICKNESS_MM,
    concrete: ConcreteClass = _CONCRETE,
    sigma_n_mpa: Annotated[
        float, Number("sigma_n", "Least vertical compression in the corner", -20, 60)
    ] = _COMPRESSION_MPA,
    opening_factor: Annotated[
        float, Number("k_o", "Factor on the stress for openings left out of the model", 1, 5)
    ] = 1.0,
    k_discrete_mn_m: Stiffness | None = None,
    fr_kn: CrackingForce | None = None,
    cyclic_share: CyclicShare = 0.6,
) -> CornerConnection:
    """Stiffness and cyclic check of an interlocking or staggered corner, with Tolsma's values or your own.

    His values hold for 500 mm of C55/67 under 6 N/mm² of compression, and are scaled with the
    thickness. The concrete and the compression change no number: they give a warning where his do not hold.
    """
    tabulated = CONNECTIONS[connection]
    work = Working(tau=tau_mpa, k_o=opening_factor, h_s=storey_height_mm, t=thickness_mm, n=tabulated.storeys)
    work.note("Connection", connection, "Tolsma 6.1")
    height = work.step("h", "n * h_s", "mm", "Height that one connection serves", "Tolsma 6.1")
    for symbol, given, value, unit, name in (
        ("K_d", k_discrete_mn_m, tabulated.stiffness_mn_m, "MN/m", "Stiffness"),
        ("F_r", fr_kn, tabulated.cracking_kn, "kN", "Cracking force"),
    ):
        if given is None:
            work.assume(_SCOPE)
            work.step(symbol, f"{value} * t / {_THICKNESS_MM}", unit, f"{name} at this thickness", _TABLE)
        else:
            work.record(symbol, given, unit, name, "given")
    if fr_kn is None:
        _warn_outside_the_table(work, Concrete(concrete), sigma_n_mpa)
    stiffness = smeared_stiffness(work["K_d"], height, thickness_mm)
    work.include(stiffness)
    stress = work.step("tau_Ed", "k_o * abs(tau)", "N/mm²", "Design shear stress", "Tolsma 9.3")
    check = _record_cyclic_check(work, stress, cyclic_share)
    return CornerConnection(
        **check.outputs(),
        fr_kn=work["F_r"],
        k_discrete_mn_m=work["K_d"],
        **stiffness.outputs(),
        slip_mm=work.step("delta", "tau_Ed * 1000 / k_s", "mm", "Slip, if uncracked"),
        height_mm=height,
        bar_spacing_mm=work.step("a", "h / 2", "mm", "Distance between the contact faces", "Tolsma 9.1.5"),
        working=work,
    )


def _warn_outside_the_table(work: Working, concrete: Concrete, compression: float) -> None:
    differences = {
        f"weaker concrete than {_CONCRETE}": concrete.fck_mpa < Concrete(_CONCRETE).fck_mpa,
        f"less compression than {_COMPRESSION_MPA} N/mm²": compression < _COMPRESSION_MPA,
        f"storeys below {_STOREY_MM} mm": work["h_s"] < _STOREY_MM,
    }
    if found := [text for text, applies in differences.items() if applies]:
        work.warn(f"With {' and '.join(found)}, the key cracks before the tabulated F_r: give fr_kn.")
    if not 300 <= work["t"] <= _THICKNESS_MM:
        work.warn("Tolsma studied walls of 300 to 500 mm; his values are extrapolated to this thickness.")
