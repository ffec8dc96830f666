"""Any of the current fastenings of JRC chapter 2, chosen by name."""

from dataclasses import replace
from functools import partial
from typing import Annotated

from precast.calculation import Calculation, Choice, Working, calculation
from precast.calculation.references import JRC
from precast.cladding import bolted_fastenings as bolted
from precast.cladding import common, hammer_head
from precast.cladding import fastening_envelope as shared
from precast.cladding.device_springs import ENVELOPE_PLOT

_FASTENINGS: dict[str, Calculation[..., shared.Fastening]] = {
    "strap in strong channel": hammer_head.hammer_head_strong,
    "strap in weak channel": hammer_head.hammer_head_weak,
    "cantilever box": bolted.cantilever_box,
    "steel angle": bolted.steel_angle,
}


@calculation("Cladding fastening", JRC, plots=[ENVELOPE_PLOT])
def cladding_fastening(
    fastening: Annotated[str, Choice("", "Fastening", list(_FASTENINGS))],
    slide_mm: common.Slide,
    force_kn: shared.PullingForce,
    torque_nm: common.Torque,
    shear_kn: shared.ShearDemand | None = None,
    tested_kn: shared.TestedResistance | None = None,
    length_mm: shared.Arm | None = None,
    gap_mm: hammer_head.Clearance | None = None,
    theta_gap_rad: hammer_head.PlayRotation | None = None,
    theta_u_rad: hammer_head.UltimateRotation | None = None,
    neck_mm: hammer_head.NeckWidth | None = None,
    strap_mm: hammer_head.StrapThickness | None = None,
    fy_mpa: hammer_head.StrapYield | None = None,
    neck_length_mm: hammer_head.NeckLength | None = None,
    eps_u: common.UltimateStrain | None = None,
    r_mm: shared.Prying | None = None,
    rchy_kn: shared.ChannelYield | None = None,
    rchu_kn: shared.ChannelStrength | None = None,
    echy_mm: bolted.YieldOpening | None = None,
    echu_mm: bolted.UltimateOpening | None = None,
    a_mm: bolted.Travel | None = None,
    bolt_mm: common.BoltDiameter | None = None,
    k_fr: bolted.FrictionFactor | None = None,
    r1_mm: bolted.BoxR1 | None = None,
    r2_mm: bolted.BoxR2 | None = None,
    l1_mm: bolted.BoxL1 | None = None,
    l2_mm: bolted.BoxL2 | None = None,
    bpr_mm: bolted.Opening | None = None,
    refined: bolted.Refined = False,
) -> shared.Fastening:
    """Checks a hammer-head strap, a cantilever box or a steel angle for a displacement and a force.

    Only the arguments of the chosen fastening are used. In a strong channel, the ultimate rotation
    comes from the neck's length and ultimate strain where both are given.
    """
    chosen = _FASTENINGS[fastening]
    work = Working()
    work.note("Fastening", f"{chosen.title}; the inputs of the others are not used")
    run = partial(
        common.run_with,
        chosen,
        slide_mm=slide_mm,
        force_kn=force_kn,
        torque_nm=torque_nm,
        shear_kn=shear_kn,
        tested_kn=tested_kn,
    )
    strap = partial(run, length_mm=length_mm, gap_mm=gap_mm, theta_gap_rad=theta_gap_rad)
    if chosen is hammer_head.hammer_head_strong:
        neck = common.run_with(
            hammer_head.strap_neck,
            neck_mm=neck_mm,
            strap_mm=strap_mm,
            fy_mpa=fy_mpa,
            force_kn=force_kn,
            neck_length_mm=neck_length_mm,
            eps_u=eps_u,
        )
        work.include(neck)
        rotation = theta_u_rad if neck.theta_u_rad is None else neck.theta_u_rad
        result = strap(theta_u_rad=rotation, my_nm=neck.my_nm, mpl_nm=neck.mpl_nm)
    elif chosen is hammer_head.hammer_head_weak:
        result = strap(theta_u_rad=theta_u_rad, r_mm=r_mm, rchy_kn=rchy_kn, rchu_kn=rchu_kn)
    elif chosen is bolted.cantilever_box:
        result = run(
            a_mm=a_mm,
            bolt_mm=bolt_mm,
            k_fr=k_fr,
            rchu_kn=rchu_kn,
            echu_mm=echu_mm,
            r1_mm=r1_mm,
            r2_mm=r2_mm,
            l1_mm=l1_mm,
            l2_mm=l2_mm,
            bpr_mm=bpr_mm,
            refined=refined,
        )
    else:
        result = run(
            length_mm=length_mm, r_mm=r_mm, rchy_kn=rchy_kn, rchu_kn=rchu_kn, echy_mm=echy_mm, echu_mm=echu_mm
        )
    work.include(result)
    if tested_kn is None:
        work.warn("tested_kn is blank, so the fastening as a whole is not checked out of the plane.")
    return replace(result, working=work)
