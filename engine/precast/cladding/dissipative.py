"""Any of the dissipative devices of JRC chapter 5, chosen by name."""

from dataclasses import dataclass
from functools import partial
from typing import Annotated

from precast.calculation import Choice, Number, Out, Result, Working, calculation
from precast.calculation.declaration import AnyCalculation
from precast.calculation.references import JRC
from precast.cladding import common, cushion, friction
from precast.cladding import plates as plate
from precast.cladding.device_springs import ENVELOPE_PLOT, DemandPoint, Envelope, Springs

SIDE = Number("a", "Half a straight side, or the side along the panel", 1, 2000)
# Each device, and its output that is the highest force along the joint.
_DEVICES: dict[str, tuple[AnyCalculation, str]] = {
    "friction": (friction.friction_device, "v_max_kn"),
    "multi-slit": (plate.multi_slit, "v_ultimate_kn"),
    "cushion": (cushion.steel_cushion, "v_ultimate_kn"),
    "folded plate": (plate.folded_plate, "fastener_x_kn"),
}

Side = Annotated[float, SIDE]


@dataclass(frozen=True)
class DissipativeDevice(Result):
    v_yield_kn: Annotated[float, Out("V_y", "Force at which it slips or yields", decimals=2)]
    v_max_kn: Annotated[float, Out("V_max", "Highest force along the joint", decimals=2)]
    stiffness_kn_mm: Annotated[float, Out("K", "Initial stiffness")]
    capacity_mm: Annotated[float | None, Out("d_u", "Displacement capacity")]
    springs: Springs
    envelope: Envelope
    design_point: DemandPoint


@calculation("Dissipative device", JRC, plots=[ENVELOPE_PLOT])
def dissipative_device(
    device: Annotated[str, Choice("", "Device", list(_DEVICES))],
    slide_mm: common.Slide,
    fyd_mpa: plate.DesignYield,
    thickness_mm: plate.PlateThickness,
    torque_nm: common.Torque | None = None,
    bolt_dia_mm: common.BoltDiameter | None = None,
    e_mm: friction.BoltsAcross | None = None,
    d_mm: friction.BoltsAlong | None = None,
    washers: friction.Washers = "Belleville",
    slot_mm: friction.Slot | None = None,
    strip_mm: friction.OuterStrip | None = None,
    profile: friction.Profile = "T",
    ex_mm: friction.EdgeDistance | None = None,
    ey_mm: friction.Eccentricity | None = None,
    dz_mm: friction.FastenerSpacing | None = None,
    strips: plate.Strips | None = None,
    depth_mm: plate.StripDepth | None = None,
    length_mm: plate.StripLength | None = None,
    shape: plate.StripShape = "rectangular",
    plates: plate.Plates = 1,
    eps_u: common.UltimateStrain | None = None,
    play_mm: plate.Play = 0,
    width_mm: plate.PlateWidth | None = None,
    a_mm: Side | None = None,
    dia_mm: cushion.Diameter | None = None,
    axial_kn: cushion.AxialLoad = 0,
    b_mm: plate.LongSide | None = None,
    held: plate.Held = False,
    fyk_mpa: plate.CharacteristicYield | None = None,
    pullout_kn: common.PullOutResistance | None = None,
    shear_kn: common.ShearResistance | None = None,
) -> DissipativeDevice:
    """Checks a friction device, a multi-slit plate, a steel cushion or a folded plate for a slide.

    Only the arguments of the chosen device are used. Its own function has more of them, and more outputs.
    """
    chosen, highest = _DEVICES[device]
    run = partial(common.run_with, chosen, slide_mm=slide_mm, fyd_mpa=fyd_mpa, thickness_mm=thickness_mm)
    if chosen is friction.friction_device:
        result = run(
            torque_nm=torque_nm,
            bolt_dia_mm=bolt_dia_mm,
            e_mm=e_mm,
            d_mm=d_mm,
            washers=washers,
            slot_mm=slot_mm,
            strip_mm=strip_mm,
            profile=profile,
            ex_mm=ex_mm,
            ey_mm=ey_mm,
            dz_mm=dz_mm,
            pullout_kn=pullout_kn,
            shear_kn=shear_kn,
        )
    elif chosen is plate.multi_slit:
        result = run(
            strips=strips,
            depth_mm=depth_mm,
            length_mm=length_mm,
            shape=shape,
            plates=plates,
            eps_u=eps_u,
            play_mm=play_mm,
        )
    elif chosen is cushion.steel_cushion:
        result = run(width_mm=width_mm, dia_mm=dia_mm, a_mm=a_mm, axial_kn=axial_kn)
    else:
        result = run(
            width_mm=width_mm,
            a_mm=a_mm,
            b_mm=b_mm,
            held=held,
            pullout_kn=pullout_kn,
            shear_kn=shear_kn,
            fyk_mpa=fyk_mpa,
        )
    work = Working()
    work.note("Device", f"{chosen.title}; the inputs of the others are not used")
    work.include(result)
    if "pullout_kn" not in chosen.arguments:
        work.assume("The fasteners of this device are not checked: design them for its highest force.")
    outputs = result.outputs()
    spring = outputs["springs"][0]
    return DissipativeDevice(
        spring["f1_kn"],
        outputs[highest],
        spring["k1_kn_mm"],
        spring["limit_mm"],
        outputs["springs"],
        outputs["envelope"],
        outputs["design_point"],
        working=work,
    )
