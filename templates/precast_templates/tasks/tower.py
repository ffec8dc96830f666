from precast.design.tower.analysis import tower_analysis
from precast.design.tower.checks import tower_checks
from precast_templates.kit import (
    Call,
    Charts,
    Checks,
    Inputs,
    InputTable,
    Note,
    Overview,
    Remarks,
    Results,
    ResultTable,
    Sheet,
    Sketch,
    Steps,
    Template,
)
from precast_templates.tasks.settlement import LOAD_COLUMNS, SOIL_COLUMNS
from precast_templates.tasks.tower_settlement import TOWER_SOIL, draw_tower

# The two stages of tower_design. The sheet holds the findings between them, so that the checks follow
# typing with no analysis, even in a workbook that has only just been opened.
analysis = Call(tower_analysis, button=True)
checks = Call(tower_checks, findings=analysis.output("findings", rows=1))

layout, modes, wind, stability, soil, base = map(
    analysis.part, ("layout", "modes", "wind", "stability", "soil", "base")
)
comfort = {axis: checks.part(f"comfort_{axis}") for axis in "xy"}
corner, bed, lift, wall, lintel = map(checks.part, ("corner", "bed", "lift", "wall", "lintel"))
column = checks.part("column", key="pier")

_TASKS = [
    Sheet(
        "Wind",
        [
            Results(
                modes, "nx_hz", "ny_hz", "nt_hz", "mass_kg_m", title="Frequencies, from the stability model"
            ),
            Results(
                wind,
                *(
                    name.format(axis)
                    for axis in "xy"
                    for name in ("cf_{}", "cscd_{}", "shear_{}_kn", "moment_{}_knm")
                ),
            ),
            Inputs("Comfort", checks, limit_m_s2=0.15),
            *(Checks(call, 1, f"Acceleration, wind along {axis}") for axis, call in comfort.items()),
            Charts(wind, "pressure", "force"),
            Remarks(wind, rows=4),
            Steps(wind, rows=70),
        ],
        "Tower: wind",
    ),
    Sheet(
        "Stability",
        [
            Inputs(
                "Cracking and limits",
                analysis,
                wall_factor=0.8,
                lintel_factor=0.5,
                eccentricity=0.1,
                drift_limit=500,
                storey_limit=500,
            ),
            InputTable(analysis, "foundations", [{"kx_mnm_rad": 800_000, "ky_mnm_rad": 700_000}], spare=0),
            Note(
                "The springs are your own estimate: about n·k·L²/12 for n piles spread over a length L, each "
                "of stiffness k under short loads. They do not follow the piles. Blank ones fix the base."
            ),
            Results(stability),
            Checks(stability, rows=4),
            Charts(stability, "plan", "drift"),
            ResultTable(stability, "bounds", rows=3),
            Remarks(stability, rows=5),
            Steps(stability, rows=24),
        ],
        "Tower: stability",
    ),
    Sheet(
        "Joints",
        [
            Inputs(
                "Corners of the core",
                checks,
                connection="interlocking halfway",
                k_discrete_mn_m=None,
                fr_kn=None,
            ),
            Inputs("Bed joint at the foot of the core", checks, surface="smooth", adhesion=False, rho=0.002),
            Inputs("Bars against lifting", checks, joint_bars_mm2=500),
            Results(corner, "k_smeared_mn_m3", "fv_mpa", title="Corner connection"),
            Checks(corner, 1, "Check of the corners"),
            Checks(bed, 2, "Shear in the bed joint"),
            Checks(lift, 2, "Tension in the bed joint"),
            Charts(stability, "joint_shear", (bed, "resistance")),
            Remarks(corner, rows=5),
            Steps(corner, 12, "Steps: corners"),
            Steps(bed, 18, "Steps: shear in the bed joint"),
            Steps(lift, 14, "Steps: tension in the bed joint"),
        ],
        "Tower: joints",
    ),
    Sheet(
        "Settlement",
        [
            Inputs(
                "Piles",
                analysis,
                level_m=-23,
                k_pile_kn_m=92_000,
                core_pile_kn=1600,
                facade_pile_kn=2500,
                core_spread_m=11,
                facade_spread_m=5,
            ),
            Inputs(
                "Soil, times and limits",
                analysis,
                water_level_m=-1,
                storey_days=7,
                finishing_days=196,
                time_days=10_000,
                limit_sls=500,
                limit_uls=150,
            ),
            InputTable(analysis, "layers", TOWER_SOIL, spare=4, columns=SOIL_COLUMNS),
            InputTable(analysis, "loads", [], spare=3, columns=LOAD_COLUMNS),
            Results(soil),
            Checks(soil, rows=4),
            Charts(soil, "profile", "time"),
            Remarks(soil, rows=7),
            Steps(soil, rows=28),
        ],
        "Tower: settlement",
    ),
    Sheet(
        "Members",
        [
            Inputs("Bars in a façade column", checks, column_bars_mm2=4000),
            Inputs("Bars in a lintel of the core", checks, lintel_bars_mm2=None, stirrups_mm2_m=2500),
            Results(base, title="Design forces"),
            Checks(wall, 1, "A metre of the core's wall"),
            Checks(column, 1, "A middle column of the façade"),
            Checks(lintel, 4, "The most loaded lintel of the core"),
            Results(
                column,
                "n_ed_kn",
                "unity_without_settlement",
                "settlement_pct",
                title="What settlement does to the column",
            ),
            Note(
                "The wall and the column are checked as stocky members under axial force. Check the façade's "
                "moments from settlement, on the Settlement sheet, together with those of your frame model."
            ),
            Steps(layout, 10, "Steps: floor areas"),
            Steps(base, 14, "Steps: design forces"),
            Steps(wall, 9, "Steps: wall"),
            Steps(column, 11, "Steps: column"),
            Steps(lintel, 31, "Steps: lintel"),
        ],
        "Tower: unity checks",
    ),
]

_SUMMARY = Sheet(
    "Summary",
    [
        Overview(_TASKS),
        Sketch(draw_tower, rows=7),
        Inputs("Tower", analysis, storeys=34, floors="clamped at facade"),
        Inputs(
            "Typical storey",
            analysis,
            storey_height_m=3,
            width_m=28.6,
            depth_m=26,
            core_width_m=14,
            core_depth_m=13,
            core_mm=500,
            facade_mm=350,
            floor_mm=260,
            bay_m=2.6,
            column_mm=900,
            lintel_mm=600,
            floor_kpa=9,
            cladding_kpa=1,
            facade_ec_mpa=24_000,
        ),
        Inputs("Doors of the core", analysis, door_width_m=1.5, door_height_m=2.1),
        Inputs("Concrete", analysis, concrete="C55/67"),
        Inputs("Loads", analysis, floor_q_kpa=2.25, category="dwelling", annex="NL", consequence_class="CC3"),
        Inputs("Wind", analysis, terrain="bebouwd", wind_area="II", vb0_m_s=None),
        Note("Geometry and loads are entered here once. After a change, press Run analysis."),
    ],
)

TEMPLATE = Template(
    "tower",
    "Tower",
    "One tower from wind to unity checks: a precast core within a façade tube, on piles.",
    [_SUMMARY, *_TASKS],
)
