"""A core, or a core within a façade tube, panel by panel."""

import math
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from precast.calculation import Choice, Number, Out, Working, calculation
from precast.calculation.references import ARUP, EN_1992, ODIJK, TOLSMA
from precast.fe import inputs
from precast.fe.assessment import Assessment, Request
from precast.fe.building import assemble, floor_forces
from precast.fe.design_basis import DesignBasis, DesignData
from precast.fe.outcome import PLOTS, PanelAnalysis
from precast.model import Factors
from precast.model.annex_arguments import (
    AnnexChoice,
    ConsequenceClass,
    DesignOverrides,
)
from precast.model.building import Building, Joints, Level
from precast.model.building.joints import (
    BedNormal,
    BedShear,
    Corner,
    CornerShear,
    JointStiffness,
)
from precast.model.building.walls import Bond, Gravity, PanelWidth
from precast.model.concrete import ConcreteModulus
from precast.solvers.panels.assembly import FloorTies
from precast.solvers.panels.floors import Floors
from precast.stability.quantities import StoreyHeight

_TIES: dict[str, tuple[FloorTies, str]] = {
    "mean": (
        "part",
        "The floors are rigid in plan. A wall follows them on the mean, and is free to stretch.",
    ),
    "full": ("point", "The floors are rigid in plan, and hold every point along the top of a storey."),
}


@dataclass(frozen=True)
class PanelCore(PanelAnalysis):
    joint_shear_mpa: Annotated[float | None, Out("tau_c", "Highest mean shear in a corner", decimals=3)]
    twist_mrad: Annotated[float, Out("phi", "Twist at the top, anticlockwise", decimals=4)]
    furthest_mm: Annotated[float, Out("u_max", "Deflection of the corner that moves most")]


@calculation("Core of precast panels", TOLSMA, ODIJK, ARUP, EN_1992, plots=PLOTS)
def panel_core(
    walls: inputs.Walls,
    storeys: inputs.Storeys,
    storey_height_m: StoreyHeight,
    ec_mpa: ConcreteModulus,
    floor_force_kn: inputs.FloorForce,
    bond: Bond,
    corner: Corner,
    panel_width_m: PanelWidth | None = None,
    bed_shear_mn_m3: BedShear | None = None,
    bed_normal_mn_m3: BedNormal | None = None,
    corner_mn_m3: CornerShear | None = None,
    angle_deg: Annotated[float, Number("alpha", "Direction of the force, from x towards y", -360, 360)] = 0,
    offset_m: Annotated[float, Number("e", "Its line, to the left of the plan's centre", -300, 300)] = 0,
    roof_force_kn: Annotated[float, Number("F_top", "Force at the roof, if it differs", -1e5, 1e5)]
    | None = None,
    gravity_kn_m: Gravity = 0,
    openings: inputs.Openings = (),
    panels: inputs.Panels = (),
    piles: inputs.Piles = (),
    loads: inputs.Loads = (),
    design: DesignData = (),
    bed_tension_mn_m3: inputs.BedTension | None = None,
    ground_m: inputs.GroundHeight | None = None,
    ties: Annotated[str, Choice("", "How the walls follow the floors", list(_TIES))] = "mean",
    mesh_m: inputs.MeshSize | None = None,
    *,
    k_joint_mn_m3: JointStiffness | None = None,
    annex: AnnexChoice = "EN",
    consequence_class: ConsequenceClass = "CC2",
    overrides: DesignOverrides = (),
) -> PanelCore:
    """Deflection, twist, joint forces and pier and lintel forces of any walls of panels on rigid floors.

    Walls are connected wherever their centre lines meet or cross. Those that do not touch, such as a core
    and a façade tube, share only the floors. The deflection is that of the plan's centre, along the force.
    """
    work = Working()
    building = Building(
        walls=walls,
        storeys=storeys,
        storey_height_m=storey_height_m,
        levels=[Level(storey=1, height_m=ground_m)],
        ec_mpa=ec_mpa,
        bond=bond,
        panel_width_m=panel_width_m,
        gravity_kn_m=gravity_kn_m,
        openings=openings,
        panels=panels,
        joints=Joints(
            k_joint_mn_m3=k_joint_mn_m3,
            corner=corner,
            corner_mn_m3=corner_mn_m3,
            bed_shear_mn_m3=bed_shear_mn_m3,
            bed_normal_mn_m3=bed_normal_mn_m3,
        ),
        piles=piles,
    )
    assembly = assemble(work, building, _TIES[ties][0])
    work.assume(_TIES[ties][1])
    if Floors(assembly).size < 3:
        work.warn(
            "The walls alone leave the floors free to move or twist in a way that this load does not try."
        )
    direction = np.array([math.cos(math.radians(angle_deg)), math.sin(math.radians(angle_deg))])
    request = Request(
        forces=np.outer(
            floor_forces(assembly, floor_force_kn, roof_force_kn, loads), [*direction, -offset_m]
        ),
        direction=direction,
        building=building,
        design=DesignBasis.of(design, Factors.of(annex, overrides, consequence_class)),
        bed_tension_mn_m3=bed_tension_mn_m3,
        mesh_m=mesh_m,
    )
    found = Assessment(work, assembly, request)
    return PanelCore(
        **found.outputs,
        joint_shear_mpa=found.highest_shear("corner"),
        twist_mrad=1000 * found.floors[-1, 2],
        furthest_mm=found.furthest_mm(slice(0, 1)),
        working=work,
    )
