"""A single wall, panel by panel."""

from dataclasses import replace
from typing import Annotated, TypeVar

import numpy as np

from precast.calculation import Number, Working, calculation, row_error
from precast.calculation.references import ARUP, EN_1992, ODIJK, TOLSMA
from precast.calculation.table_arguments import numbered_as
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
from precast.model.building import Building, Joints, Level, Opening, Panel, Wall
from precast.model.building.joints import (
    BedNormal,
    BedShear,
    HeadJoint,
    HeadNormal,
    HeadShear,
)
from precast.model.building.walls import Bond, Gravity, PanelWidth
from precast.model.concrete import ConcreteModulus
from precast.stability.quantities import StoreyHeight, Thickness

InWall = TypeVar("InWall", Opening, Panel)


@calculation("Wall of precast panels", ODIJK, TOLSMA, ARUP, EN_1992, plots=PLOTS)
def panel_wall(
    width_m: Annotated[float, Number("B", "Width of the wall", 0.2, 300)],
    storeys: inputs.Storeys,
    storey_height_m: StoreyHeight,
    thickness_mm: Thickness,
    ec_mpa: ConcreteModulus,
    floor_force_kn: inputs.FloorForce,
    bond: Bond,
    panel_width_m: PanelWidth | None = None,
    bed_shear_mn_m3: BedShear | None = None,
    bed_normal_mn_m3: BedNormal | None = None,
    head_shear_mn_m3: HeadShear | None = None,
    head_normal_mn_m3: HeadNormal | None = None,
    head_joint: HeadJoint = "open",
    gravity_kn_m: Gravity = 0,
    openings: inputs.Openings = (),
    panels: inputs.Panels = (),
    piles: inputs.Piles = (),
    loads: inputs.Loads = (),
    design: DesignData = (),
    bed_tension_mn_m3: inputs.BedTension | None = None,
    ground_m: inputs.GroundHeight | None = None,
    mesh_m: inputs.MeshSize | None = None,
    *,
    annex: AnnexChoice = "EN",
    consequence_class: ConsequenceClass = "CC2",
    overrides: DesignOverrides = (),
) -> PanelAnalysis:
    """Deflection, joint forces and pier and lintel forces of a wall of panels, from a plane-stress model.

    The floor force is spread over the width, and the deflection is the mean along the top. In masonry
    bond the head joints are open; the lowest storey starts at the left with a whole panel, the next with
    a half. Joint stiffnesses are per unit of contact area.
    """
    work = Working()
    wall = Wall(0, 0, width_m, 0, thickness_mm, "wall")
    if bond != "monolithic":
        wall = replace(
            wall,
            head_joint=head_joint,
            head_shear_mn_m3=head_shear_mn_m3,
            head_normal_mn_m3=head_normal_mn_m3,
        )
    names = [row.wall for row in (*openings, *panels) if row.wall]
    building = Building(
        walls=[wall],
        storeys=storeys,
        storey_height_m=storey_height_m,
        levels=[Level(storey=1, height_m=ground_m)],
        ec_mpa=ec_mpa,
        bond=bond,
        panel_width_m=panel_width_m,
        gravity_kn_m=gravity_kn_m,
        openings=_in_the_wall("openings", openings, names),
        panels=_in_the_wall("panels", panels, names),
        joints=Joints(bed_shear_mn_m3=bed_shear_mn_m3, bed_normal_mn_m3=bed_normal_mn_m3),
        piles=piles,
    )
    assembly = assemble(work, building, "wall")
    work.assume("The floors spread their force over the width, and add no stiffness to the wall.")
    request = Request(
        forces=np.outer(floor_forces(assembly, floor_force_kn, None, loads), [1, 0, 0]),
        direction=np.array([1.0, 0.0]),
        building=building,
        design=DesignBasis.of(design, Factors.of(annex, overrides, consequence_class)),
        bed_tension_mn_m3=bed_tension_mn_m3,
        mesh_m=mesh_m,
    )
    return PanelAnalysis(**Assessment(work, assembly, request).outputs, working=work)


def _in_the_wall(argument: str, rows: tuple[InWall, ...], names: list[str]) -> tuple[InWall, ...]:
    """The wall has no name of its own, so its tables may give it any one."""
    for index, row in enumerate(rows):
        if row.wall and row.wall.casefold() != names[0].casefold():
            problem = (
                f'names "{row.wall}" beside "{names[0]}", and there is one wall. '
                "List the rows of that wall only, or use PC_PANEL_CORE."
            )
            raise row_error(argument, rows, index, problem, "wall")
    return numbered_as(rows, {at: replace(row, wall="") for at, row in enumerate(rows)})
