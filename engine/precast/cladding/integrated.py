"""Any of the base connections of JRC chapter 4, chosen by name."""

from dataclasses import dataclass
from functools import partial
from typing import Annotated

from precast.calculation import Choice, Number, Out, Result, Working, calculation
from precast.calculation.declaration import AnyCalculation
from precast.calculation.references import JRC
from precast.cladding import base_anchors as anchors
from precast.cladding import base_plate as plate
from precast.cladding.base_joint import Depth, panel_joint_rotation
from precast.cladding.common import SupportHeight, run_with
from precast.cladding.standards import EN_1993_1_8, Ductility
from precast.model.annex_arguments import (
    AnnexChoice,
    SteelOverrides,
    annex_of,
)

_CONNECTIONS: dict[str, AnyCalculation] = {
    "protruding bars": anchors.protruding_bars,
    "wall shoes": anchors.wall_shoe,
    "bolted plate": plate.bolted_plate,
}


@dataclass(frozen=True)
class IntegratedConnection(Result):
    resistance_kn: anchors.Resistance
    rotation_mrad: Annotated[float | None, Out("theta", "Rotation of the joint at the connection's limit")]
    drift_mm: Annotated[float | None, Out("d_theta", "Drift from this rotation")]


@calculation("Connection of an integrated panel", JRC, EN_1993_1_8)
def integrated_connection(
    connection: Annotated[str, Choice("", "Connection", list(_CONNECTIONS))],
    tension_kn: anchors.Tension,
    d_mm: Depth,
    height_m: SupportHeight,
    dia_mm: anchors.Diameter,
    count: anchors.Count | None = None,
    fyk_mpa: anchors.AnchorYield = 500,
    anchorage_mm: anchors.Anchorage | None = None,
    fmd_mpa: anchors.MortarStrength | None = None,
    ductility: Ductility = "DCM",
    shoe_kn: anchors.ShoeResistance | None = None,
    bolt_class: plate.BoltClass | None = None,
    rows: plate.BoltRows | None = None,
    in_row: plate.BoltsInRow | None = None,
    plate_width_mm: plate.Width | None = None,
    plate_mm: plate.Thickness | None = None,
    fy_mpa: plate.Yield | None = None,
    fu_mpa: plate.Strength | None = None,
    e1_mm: plate.EndDistance | None = None,
    p1_mm: plate.RowSpacing | None = None,
    p2_mm: plate.BoltSpacing | None = None,
    elongation_mm: Annotated[float, Number("d_z", "Elongation capacity, from a test", 0, 200)] | None = None,
    *,
    annex: AnnexChoice = "EN",
    overrides: SteelOverrides = (),
) -> IntegratedConnection:
    """Every verification of protruding bars, wall shoes or a bolted plate, and the rotation of the joint.

    Only the arguments of the chosen connection are used. A bolted plate's rotation needs its elongation.
    """
    chosen, national = _CONNECTIONS[connection], annex_of(annex, overrides)
    run = partial(run_with, chosen, tension_kn=tension_kn, dia_mm=dia_mm)
    if chosen is anchors.protruding_bars:
        result = run(
            count=count,
            anchorage_mm=anchorage_mm,
            fmd_mpa=fmd_mpa,
            fyk_mpa=fyk_mpa,
            ductility=ductility,
            annex=national,
        )
    elif chosen is anchors.wall_shoe:
        result = run(count=count, shoe_kn=shoe_kn, fyk_mpa=fyk_mpa)
    else:
        result = run(
            bolt_class=bolt_class,
            rows=rows,
            in_row=in_row,
            plate_width_mm=plate_width_mm,
            plate_mm=plate_mm,
            fy_mpa=fy_mpa,
            fu_mpa=fu_mpa,
            e1_mm=e1_mm,
            p1_mm=p1_mm,
            p2_mm=p2_mm,
            annex=national,
        )
    work = Working()
    work.note("Connection", f"{chosen.title}; the inputs of the others are not used")
    work.include(result)
    work.assume("The connection is overdesigned and stays elastic; it adds nothing to the ductility.")
    if elongation_mm is not None:
        work.record("d_z", elongation_mm, "mm", "Elongation capacity", "given")
    elif "elongation_mm" not in chosen.outputs:
        return IntegratedConnection(work["N_Rd"], None, None, working=work)
    rotation = panel_joint_rotation(work["d_z"], d_mm, height_m)
    work.include(rotation)
    return IntegratedConnection(work["N_Rd"], rotation.rotation_mrad, rotation.drift_mm, working=work)
