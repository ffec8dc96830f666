"""The joint under an integrated panel: its forces, its compression zone and its rotation (JRC 4.2)."""

from dataclasses import dataclass
from typing import Annotated

from precast.calculation import (
    Choice,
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
from precast.calculation.references import EN_1992, JRC
from precast.cladding import common
from precast.model import Concrete, Factors
from precast.model.annex_arguments import ALPHA_CC, GAMMA_C, AlphaCC, AnnexChoice, ConcreteOverrides, GammaC
from precast.model.concrete import ConcreteClass

_STRESS_BLOCK = "EN 1992-1-1 3.1.7"
_SHEAR, _TENSION = Out("V", "Shear force"), Out("N_d", "Tension in the connection")

Depth = Annotated[float, Number("d", "From the connection to the opposite edge", 100, 30_000)]
Elongation = Annotated[float, Number("d_z", "Elongation of the connection", 0, 200)]


@dataclass(frozen=True)
class BaseJoint(Result):
    tension_kn: Annotated[float, _TENSION]
    compression_kn: Annotated[float, Out("C", "Force in the compression zone")]
    moment_knm: Annotated[float, Out("M_Ed", "Moment in the joint")]
    lever_mm: Annotated[float, Out("z", "Lever arm", decimals=0)]
    curve: Annotated[Table, OutTable("Tension against the shear force", shear_kn=_SHEAR, tension_kn=_TENSION)]
    design_point: Annotated[Table, OutTable("Design forces", shear_kn=_SHEAR, tension_kn=_TENSION)]


_PLOT = Plot(
    "tension",
    "Tension against the shear force",
    [
        Series("curve", "shear_kn", "tension_kn", "Tension"),
        Series("design_point", "shear_kn", "tension_kn", "Design", "points"),
    ],
)


@calculation("Joint under an integrated panel", JRC, EN_1992, plots=[_PLOT])
def integrated_joint(
    shear_kn: Annotated[float, Number("V", "Shear force on the panel, with q = 1.5", -1e5, 1e5)],
    height_m: common.SupportHeight,
    top: Annotated[str, Choice("", "Upper connections, along z", ["fixed", "sliding"])],
    axial_kn: Annotated[float, Number("N_Ed", "Weight on the joint, compression positive", 0, 1e5)],
    width_m: common.PanelWidth,
    thickness_mm: common.PanelThickness,
    d_mm: Depth,
    concrete: ConcreteClass,
    bed_mm: Annotated[float, Number("t_m", "Thickness of the mortar bed", 0, 300)] | None = None,
    gamma_c: GammaC = GAMMA_C,
    alpha_cc: AlphaCC = ALPHA_CC,
    *,
    annex: AnnexChoice = "EN",
    overrides: ConcreteOverrides = (),
) -> BaseJoint:
    """Tension in the connection at the edge of an integrated panel, and the check of the concrete opposite.

    Give the class of the weakest of the panel, the mortar and the beam.
    """
    mix, factors = Concrete(concrete), Factors.of(annex, overrides, gamma_c=gamma_c, alpha_cc=alpha_cc)
    common.require_at_most("d_mm", d_mm, 1000 * width_m, "mm", "the width of the panel")
    common.require_at_least("d_mm", d_mm, 500 * width_m, "mm", "half the width of the panel")
    work = Working(h=height_m, N_Ed=axial_kn, b=width_m, t=thickness_mm, d=d_mm)
    work.assume("The connection on the compressed side is ignored, and the weight acts in the middle.")
    work.step("l_s", "h / 2" if top == "fixed" else "h", "m", f"Shear length, top {top}", "JRC 4.2.1.2")
    normal_strength = mix.record_fck(work) <= 50
    mix.record_fcd(work, factors)
    if normal_strength:
        work.given(eta=1.0, lambda_=0.8)
    else:
        work.step("eta", "1 - (f_ck - 50)/200", "", "Strength of the stress block", _STRESS_BLOCK)
        work.step("lambda_", "0.8 - (f_ck - 50)/400", "", "Depth of the stress block", _STRESS_BLOCK)
    deepest = "0.45 * d" if normal_strength else "0.35 * d"
    work.step("x_lim", deepest, "mm", "Deepest compression zone", "ours, after EN 1992-1-1 5.6.3")
    expression = "eta * f_cd * t * lambda_ * x_lim * (d - lambda_*x_lim/2) / 10**6"
    limit = work.step("M_lim", expression, "kNm", "Moment that this zone resists", "EN 1992-1-1 6.1")
    shears = [abs(shear_kn) * step / 20 for step in range(26)]
    given = {symbol: work[symbol] for symbol in ("l_s", "N_Ed", "b", "t", "d", "eta", "f_cd")}
    curve = Table(shear_kn=shears, tension_kn=[_record_tension(Working(**given), shear) for shear in shears])
    tension = _record_tension(work, shear_kn)

    work.check("Concrete in the compression zone", work["M_s"], limit, "kNm", "EN 1992-1-1 6.1")
    common.check_if_given(work, "Thickness of the mortar bed", bed_mm, 50, "mm", "JRC 4.2")
    if abs(shear_kn) > 0.5 * work["C"]:
        work.warn("The shear force is over half the compression: check sliding, which the guidelines do not.")
    point = Table(shear_kn=[abs(shear_kn)], tension_kn=[tension])
    return BaseJoint(tension, work["C"], work["M_Ed"], work["z"], curve, point, working=work)


def _record_tension(work: Working, shear_kn: float) -> float:
    work.given(V=shear_kn)
    work.step("M_Ed", "abs(V) * l_s", "kNm", "Moment in the joint", "JRC 4.2.1.2")
    work.step("M_s", "M_Ed + N_Ed * (d/1000 - b/2)", "kNm", "Moment about the connection", "equilibrium")
    work.step("mu", "10**6 * M_s / (eta * f_cd * t * d**2)", "", "Relative moment", _STRESS_BLOCK)
    lever = "d * min(0.9, (1 + sqrt(max(0, 1 - 2*mu))) / 2)"
    work.step("z", lever, "mm", "Lever arm", "ours: at most 0.9 d")
    tension = work.step(
        "N_d", "max(0, 1000 * M_s / z - N_Ed)", "kN", "Tension in the connection", "equilibrium"
    )
    work.step("C", "N_d + N_Ed", "kN", "Force in the compression zone", "equilibrium")
    return tension


@dataclass(frozen=True)
class JointRotation(Result):
    rotation_mrad: Annotated[float, Out("theta", "Rotation of the joint")]
    drift_mm: Annotated[float | None, Out("d_theta", "Drift from this rotation")]


@calculation("Rotation of the joint under a panel", JRC)
def panel_joint_rotation(
    elongation_mm: Elongation, d_mm: Depth, height_m: common.SupportHeight | None = None
) -> JointRotation:
    """Rotation at the base of an integrated panel as its connection stretches, and the drift from it."""
    work = Working(d_z=elongation_mm, d=d_mm, h=height_m or 0.0)
    rotation = work.step("theta", "1000 * d_z / (0.75 * d)", "mrad", "Rotation of the joint", "JRC 4.2.1.4")
    drift = None if height_m is None else work.step("d_theta", "theta * h", "mm", "Drift from this rotation")
    return JointRotation(rotation, drift, working=work)
