from precast.actions.imperfections import imperfection
from precast.actions.wind_loads import wind_building
from precast.stability.axial import shortening
from precast.stability.slenderness import wall_slenderness
from precast.stability.sway import building
from precast.stability.vibration import building_modes
from precast_templates.kit import (
    Call,
    Charts,
    Checks,
    Inputs,
    InputTable,
    Named,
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

_WALL_COLUMNS = ("name", "x1_m", "y1_m", "x2_m", "y2_m", "t_mm", "from_storey", "to_storey")
_WALL_COLUMNS_MORE = ("ec_mpa", "k_joint_mn_m3", "panel_width_m")
_WALLS = [
    dict(zip(_WALL_COLUMNS, wall, strict=False))
    for wall in [
        ("A1", 6, 6, 15, 6, 350, None, 8),
        ("A1", 6, 6, 15, 6, 250, 9),
        ("A2", 15, 6, 15, 14, 300),
        ("A3", 6, 14, 15, 14, 300),
        ("A4", 6, 6, 6, 14, 300),
        ("B1", 30, 7, 34, 7, 300),
        ("B2", 34, 7, 34, 15, 300),
        ("B3", 30, 15, 34, 15, 300),
    ]
]
_DOORS = [
    {"wall": "A1", "start_m": 3.8, "width_m": 1.4, "height_m": 2.3},
    {"wall": "A2", "start_m": 2.0, "width_m": 1.2, "height_m": 2.3},
]
_FOUNDATIONS = [
    {"wall": "A1", "kx_mnm_rad": 400_000, "ky_mnm_rad": 320_000},
    {"wall": "B2", "kx_mnm_rad": 40_000, "ky_mnm_rad": 120_000},
]
_MOST_FLOORS = 150


def _sketch(pen: Pen) -> None:
    pen.box(0, 0, 16, 8, "void")
    for x, y, width, depth in (
        (3, 2, 2, 0.3),
        (6.5, 2, 2.5, 0.3),
        (3, 5.7, 6, 0.3),
        (3, 2, 0.3, 4),
        (8.7, 2, 0.3, 4),
    ):
        pen.box(x, y, width, depth)
    pen.box(13, 1.5, 0.3, 5)
    pen.text((-0.3, -0.7), "(0, 0)", "right")
    pen.dimension((16, -0.8), (0, -0.8), "L_x")
    pen.dimension((16.8, 8), (16.8, 0), "L_y")
    pen.arrow((-3.5, 4.8), (-0.2, 4.8), "F_x")
    for storey in (0, 1, 2):
        pen.box(24, 3 * storey - 1, 9, 3)
        pen.text((33.5, 3 * storey + 0.5), f"storey {storey}", "left")
    for level in (2, 5):
        pen.box(27.5, level, 2, 2.2, "void")
    pen.line((21, 2), (24, 2), width=2)
    pen.text((21.7, 1.1), "ground")
    pen.dimension((24, 8.6), (27.5, 8.6), "s")
    pen.dimension((27.5, 8.6), (29.5, 8.6), "b")
    pen.dimension((30.2, 7.2), (30.2, 5), "h_d")


modes = Call(building_modes, "modes", button=True)
wind = Call(
    wind_building,
    "wind",
    width_m=Named("size_x_m"),
    depth_m=Named("size_y_m"),
    n1_x_hz=modes.output("nx_hz"),
    n1_y_hz=modes.output("ny_hz"),
)
tilt = Call(imperfection, "imperfection", length_m=modes.output("height_m"))
stability = Call(
    building,
    button=True,
    wind_x=wind.output("floors", _MOST_FLOORS, ("z_m", "force_x_kn")),
    wind_y=wind.output("floors", _MOST_FLOORS, ("z_m", "force_y_kn")),
    tilt=tilt.output("theta_i"),
)
slender = Call(wall_slenderness, "wall")
drops = Call(shortening, "shortening", core_concrete=Named("concrete"), core_size_mm=Named("thickness_mm"))

TEMPLATE = Template(
    "building-stability",
    "Stability of a building",
    "Cores and walls on rigid floors, under wind and imperfections: drift, buckling, and the forces in them.",
    [
        Sheet(
            "Stability",
            [
                Sketch(_sketch, rows=8),
                Inputs(
                    "Building",
                    stability,
                    storeys=20,
                    storey_height_m=3.2,
                    basements=1,
                    size_x_m=40,
                    size_y_m=20,
                    floor_kn_m2=9,
                    ec_mpa=36_000,
                    k_joint_mn_m3=1700,
                    wall_factor=1.0,
                    lintel_factor=0.5,
                    lintel_rule="springs",
                ),
                Inputs("Wind", wind, annex="NL", terrain="bebouwd", wind_area="II", vb0_m_s=None),
                Inputs(
                    "Factors and limits",
                    stability,
                    eccentricity=0.1,
                    gamma_g=1.2,
                    gamma_q=1.5,
                    drift_limit=500,
                    storey_limit=500,
                ),
                Inputs("Imperfections", tilt, members=12),
                Inputs(
                    "The most loaded wall, across its plane",
                    slender,
                    concrete="C45/55",
                    thickness_mm=300,
                    clear_height_m=3.0,
                    held_by="floors",
                    length_m=None,
                    n_ed_kn_m=4200,
                    e0_mm=15,
                    beta=None,
                    phi=None,
                ),
                Inputs(
                    "Shortening of core and columns",
                    drops,
                    core_mpa=6,
                    column_mpa=14,
                    column_material="C55/67",
                    column_size_mm=250,
                    span_m=7.2,
                ),
                Note(
                    "The floors run from (0, 0) to (Lx, Ly). Storey 1 is the ground storey, and 0 the first "
                    "basement. Rows of one name are one wall that changes over the height. Walls are joined "
                    "where their centre lines meet; with a blank joint stiffness they are monolithic."
                ),
                InputTable(stability, "walls", _WALLS, 12, _WALL_COLUMNS + _WALL_COLUMNS_MORE),
                InputTable(stability, "doors", _DOORS, 4, (*_DOORS[0], "from_storey", "to_storey")),
                InputTable(stability, "foundations", _FOUNDATIONS, 2),
                InputTable(
                    stability,
                    "restraints",
                    [{"floor": 0, "kx_mn_m": 2000, "ky_mn_m": 2000, "kt_mnm_rad": 400_000}],
                    2,
                ),
                Charts(stability, "plan", "drift", points=200),
                Note("Movements are under the characteristic loads, and forces under the factored ones."),
                Results(stability),
                Checks(stability, rows=4, title="Checks: the building"),
                Checks(slender, rows=2, title="Checks: the wall"),
                Checks(drops, rows=1, title="Check: shortening"),
                ResultTable(stability, "bounds", rows=3),
                Results(
                    wind, "cscd_x", "cscd_y", "shear_x_kn", "shear_y_kn", title="Wind, from these frequencies"
                ),
                Remarks(stability, rows=5),
                Charts(stability, "lintel_shear", "joint_shear", title="Forces over the height"),
                ResultTable(stability, "lintels", rows=6),
                ResultTable(stability, "shares", rows=20),
                Steps(stability, rows=22, title="Steps: the building"),
                Steps(slender, rows=9, title="Steps: the wall"),
                Steps(drops, rows=11, title="Steps: shortening"),
                ResultTable(stability, "joints", rows=20),
                ResultTable(stability, "floors", rows=50),
            ],
        )
    ],
)
