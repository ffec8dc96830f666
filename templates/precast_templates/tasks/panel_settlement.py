from itertools import pairwise

from precast.fe.settling import panel_settlement
from precast_templates.kit import (
    Call,
    Charts,
    Checks,
    Inputs,
    InputTable,
    Note,
    Pen,
    Remarks,
    Results,
    ResultTable,
    Sheet,
    Sketch,
    Steps,
    Template,
)
from precast_templates.tasks._panel_blocks import opening_table, panel_table, wall_table
from precast_templates.tasks.settlement import LOAD_COLUMNS, SOIL_COLUMNS, SUPPORT_COLUMNS, rotterdam_soil


def _sketch(pen: Pen) -> None:
    pen.box(-4, -3, 24, 2.8, "soil")
    for storey, joints in enumerate([(0, 8, 16), (0, 4, 12, 16)]):
        for start, end in pairwise(joints):
            pen.box(start + 0.04, 2 * storey, end - start - 0.08, 1.94)
    for x in (2, 6, 10, 14):
        pen.line((x, 0), (x, -1.8))
        pen.line((x - 1.8, -1.8), (x + 1.8, -1.8), width=2.5)
    pen.symbol((2.5, -0.9), "k")
    pen.arrow((8, 5.2), (8, 4), "g")
    pen.dimension((4, 3), (12, 3), "b_p")
    pen.dimension((16.6, 2), (16.6, 0), "h")
    pen.dimension((3.8, -2.4), (0.2, -2.4), "X")
    pen.text((18, -1.8), "level z")


_WINDOW = {"start_m": 0.75, "width_m": 1.5, "height_m": 1.5, "sill_m": 0.9, "spacing_m": 3}
_WINDOW |= {"lintel_factor": 0.5}
_SUPPORT = {"y_m": 0, "size_x_m": 3, "size_y_m": 3, "level_m": -23, "k_kn_m": 627_000}
_SUPPORTS = [{"x_m": 1.5 + 3 * at} | _SUPPORT for at in range(8)]
_STAGES = [{"time_days": 70 * at, "storeys": 5 * (at + 1)} for at in range(3)]
_ROOM = 24

walls = Call(panel_settlement, button=True)

TEMPLATE = Template(
    "panel-settlement",
    "Settlement of panel walls",
    "A wall, a core or a tube in tube of panels on compressible soil, and the forces that settlement causes.",
    [
        Sheet(
            "Panel settlement",
            [
                Sketch(_sketch),
                wall_table(
                    walls, [{"name": "wall", "x1_m": 0, "y1_m": 0, "x2_m": 24, "y2_m": 0, "t_mm": 300}]
                ),
                Inputs(
                    "Storeys, panels and joints",
                    walls,
                    storeys=15,
                    storey_height_m=3,
                    ec_mpa=24_000,
                    gravity_kn_m=110,
                    bond="masonry",
                    panel_width_m=6,
                    bed_shear_mn_m3=3600,
                    bed_normal_mn_m3=68_000,
                    corner="interlocking halfway",
                    corner_mn_m3=None,
                    mesh_m=None,
                ),
                Inputs(
                    "Water, time, limit and sign",
                    walls,
                    water_level_m=-1,
                    time_days=10_000,
                    limit_sls=500,
                    n_sign="positive",
                ),
                opening_table(walls, [_WINDOW], "wall"),
                panel_table(walls, "wall"),
                InputTable(walls, "stages", _STAGES, spare=3),
                InputTable(walls, "loads", [], spare=3, columns=LOAD_COLUMNS),
                InputTable(
                    walls, "supports", _SUPPORTS, _ROOM - len(_SUPPORTS), [*_SUPPORTS[0], "load_kn", "name"]
                ),
                InputTable(walls, "layers", rotterdam_soil(20), spare=3, columns=SOIL_COLUMNS),
                Results(walls),
                Checks(walls, rows=4),
                Charts(walls, "profile", "reactions", title="Settlement and reactions"),
                Note(
                    "The report draws the extra stresses. The function's table forces has those of every "
                    "pier and lintel, as a load case for PC_FORCE_TABLE."
                ),
                Remarks(walls, rows=10),
                ResultTable(walls, "supports", _ROOM, SUPPORT_COLUMNS),
                Steps(walls, rows=28),
            ],
        )
    ],
)
