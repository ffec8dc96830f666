from itertools import pairwise

from precast.fe.core import panel_core
from precast_templates.kit import Call, Inputs, InputTable, Pen, Sheet, Sketch, Template
from precast_templates.tasks._panel_blocks import (
    design_table,
    opening_table,
    outcome,
    panel_table,
    pile_table,
    wall_table,
)


def _sketch(pen: Pen) -> None:
    for x, y, width, depth in ((0, -0.2, 7, 0.4), (0, 5.8, 7, 0.4), (-0.2, 0, 0.4, 6), (6.8, 0, 0.4, 6)):
        pen.box(x, y, width, depth)
    pen.symbol((0, -0.9), "x_1")
    pen.symbol((7, -0.9), "x_2")
    pen.line((-1, 3), (8, 3), dashed=True, width=0.6)
    pen.arrow((-3.5, 4.5), (-0.3, 4.5), "F")
    pen.dimension((3.5, 3), (3.5, 4.5), "e")
    pen.text((3.5, 1.2), "Plan, α = 0")
    for storey, joints in enumerate([(0, 4, 8), (0, 2, 6, 8), (0, 4, 8)]):
        for start, end in pairwise(joints):
            pen.box(13.04 + start, 2 * storey, end - start - 0.08, 1.94)
        pen.box(21.1, 2 * storey, 0.5, 1.94, "steel")
    pen.dimension((13, 6.5), (17, 6.5), "b_p")
    pen.dimension((12.4, 0), (12.4, 2), "h")
    pen.arrow((19, 7), (19, 6), "g")
    pen.text((22, 3), "corner connection", "left")


_CORNERS = [(0, 0), (14.4, 0), (14.4, 14.4), (0, 14.4), (0, 0)]
_WALLS = [
    dict(zip(("name", "x1_m", "y1_m", "x2_m", "y2_m", "t_mm"), (name, *start, *end, 500), strict=True))
    for name, start, end in zip(("south", "east", "north", "west"), _CORNERS, _CORNERS[1:], strict=False)
]
_DOORS = [
    {"wall": name, "start_m": 4.5, "width_m": 1.8, "height_m": 2.2, "lintel_factor": 0.5}
    for name in ("east", "west")
]

core = Call(panel_core, button=True)

TEMPLATE = Template(
    "panel-core",
    "Core of precast panels",
    "A core, or a core in a façade tube, panel by panel, with its joints and corners checked.",
    [
        Sheet(
            "Panel core",
            [
                Sketch(_sketch),
                wall_table(core, _WALLS),
                Inputs(
                    "Storeys and loads",
                    core,
                    storeys=40,
                    storey_height_m=3.4,
                    ground_m=None,
                    ec_mpa=38_000,
                    floor_force_kn=134.6,
                    roof_force_kn=67.3,
                    angle_deg=0,
                    offset_m=0,
                    gravity_kn_m=75.9,
                    ties="mean",
                    mesh_m=None,
                ),
                Inputs(
                    "Panels and joints",
                    core,
                    bond="masonry",
                    panel_width_m=7.2,
                    corner="interlocking halfway",
                    corner_mn_m3=None,
                    bed_shear_mn_m3=3600,
                    bed_normal_mn_m3=68_000,
                    bed_tension_mn_m3=None,
                ),
                opening_table(core, _DOORS, "wall"),
                panel_table(core, "wall"),
                pile_table(core, "x_m", "y_m"),
                InputTable(core, "loads", [], spare=3),
                design_table(core, "C55/67", "fr_kn"),
                *outcome(core, "joint_shear"),
            ],
        )
    ],
)
