from itertools import pairwise

from precast.fe.wall import panel_wall
from precast_templates.kit import Call, Inputs, InputTable, Pen, Sheet, Sketch, Template
from precast_templates.tasks._panel_blocks import (
    design_table,
    opening_table,
    outcome,
    panel_table,
    pile_table,
)


def _sketch(pen: Pen) -> None:
    for storey, joints in enumerate([(0, 6, 12), (0, 3, 9, 12), (0, 6, 12)]):
        for start, end in pairwise(joints):
            pen.box(start + 0.04, 2 * storey, end - start - 0.08, 1.94)
        pen.arrow((-1.8, 2 * storey + 2), (0, 2 * storey + 2), "F")
    pen.arrow((9, 7), (9, 6), "g")
    pen.dimension((12, -0.5), (0, -0.5), "B")
    pen.dimension((0, 6.5), (6, 6.5), "b_p")
    pen.dimension((12.6, 2), (12.6, 0), "h")
    pen.text((12.3, 4), "bed joint", "left")
    pen.text((5.8, 5), "head joint", "right")
    pen.box(18, 0, 9, 5.5)
    pen.box(21, 1.6, 3, 2.6, "void")
    pen.symbol((22.5, 4.85), "c_l")
    pen.symbol((19.5, 2.9), "c_p")
    pen.dimension((21, -0.5), (18, -0.5), "x")
    pen.dimension((24, -0.5), (21, -0.5), "b")
    pen.dimension((24.6, 1.6), (24.6, 0), "z_s")
    pen.dimension((24.6, 4.2), (24.6, 1.6), "h_o")


wall = Call(panel_wall, button=True)

TEMPLATE = Template(
    "panel-wall",
    "Wall of precast panels",
    "A plane-stress model of a wall, panel by panel, with its joints, piers and lintels checked.",
    [
        Sheet(
            "Panel wall",
            [
                Sketch(_sketch),
                Inputs(
                    "Wall and loads",
                    wall,
                    width_m=21.6,
                    storeys=12,
                    storey_height_m=3.0,
                    ground_m=None,
                    thickness_mm=300,
                    ec_mpa=35_000,
                    floor_force_kn=120,
                    gravity_kn_m=60,
                    mesh_m=0.1,
                ),
                Inputs(
                    "Panels and joints",
                    wall,
                    bond="masonry",
                    panel_width_m=7.2,
                    bed_shear_mn_m3=3600,
                    bed_normal_mn_m3=68_000,
                    bed_tension_mn_m3=None,
                    head_joint="open",
                    head_shear_mn_m3=None,
                    head_normal_mn_m3=None,
                ),
                opening_table(
                    wall,
                    [
                        {
                            "start_m": 1.05,
                            "width_m": 1.5,
                            "height_m": 1.4,
                            "sill_m": 0.8,
                            "spacing_m": 3.6,
                            "lintel_factor": 0.5,
                        }
                    ],
                ),
                panel_table(wall),
                pile_table(wall, "x_m"),
                InputTable(wall, "loads", [], spare=3),
                design_table(wall, "C40/50"),
                *outcome(wall, "base"),
            ],
        )
    ],
)
