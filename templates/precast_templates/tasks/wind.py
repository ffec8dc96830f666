from precast.actions.wind_loads import wind_building
from precast.actions.wind_response import wind_acceleration
from precast.calculation import Number
from precast_templates.kit import (
    Call,
    Charts,
    Checks,
    Inputs,
    InputTable,
    Named,
    Own,
    Pen,
    Remarks,
    Results,
    ResultTable,
    Sheet,
    SideBySide,
    Sketch,
    Steps,
    Template,
)


def _sketch(pen: Pen) -> None:
    for storey in range(6):
        pen.box(0, storey, 3, 1)
        pen.arrow((-1 - 0.2 * storey, storey + 1), (0, storey + 1), "F" if storey == 5 else "")
    pen.line((-2, 0), (5, 0))
    pen.dimension((3.6, 1), (3.6, 0), "h_s")
    pen.dimension((5.4, 6), (5.4, 0), "h")
    pen.box(13, 2, 6, 3.4)
    pen.text((16, 3.7), "Plan")
    pen.dimension((13, 5.9), (19, 5.9), "b")
    pen.dimension((19.6, 5.4), (19.6, 2), "d")
    pen.arrow((10.6, 3.7), (13, 3.7), "F_x")
    pen.arrow((17.2, 0.3), (17.2, 2), "F_y")
    pen.line((16, 2.6), (16, 0.7), dashed=True)
    pen.dimension((17.2, 1), (16, 1), "e")


wind = Call(wind_building)
sway = {
    axis: Call(
        wind_acceleration,
        key=f"sway_{axis}",
        label=f"in {axis}",
        height_m=wind.output("height_m"),
        width_m=wind.output(f"face_{axis}_m"),
        cf=wind.output(f"cf_{axis}"),
        n1_hz=Named(f"n1_{axis}_hz"),
        return_years=Named("comfort_return_years"),
    )
    for axis in "xy"
}

TEMPLATE = Template(
    "wind",
    "Wind on a building",
    "Characteristic wind loads per floor in both directions, and the acceleration, by EN 1991-1-4.",
    [
        Sheet(
            "Wind",
            [
                Sketch(_sketch, rows=8),
                Inputs("Building", wind, storeys=34, storey_height_m=3.0, width_m=30.0, depth_m=22.0),
                InputTable(
                    wind,
                    "unequal",
                    [{"storey": 1, "height_m": 4.5}, {"storey": 31, "to_storey": 34, "width_m": 24.0}],
                    spare=3,
                    columns=["storey", "to_storey", "height_m", "width_m", "depth_m"],
                ),
                Inputs(
                    "Site",
                    wind,
                    annex="NL",
                    wind_area="II",
                    terrain="bebouwd",
                    vb0_m_s=None,
                    return_years=50,
                    orography=1.0,
                ),
                Inputs(
                    "Dynamics",
                    wind,
                    n1_x_hz=0.52,
                    n1_y_hz=0.41,
                    log_decrement=0.1,
                    mode_exponent=1.0,
                    procedure=None,
                ),
                Inputs(
                    "Comfort",
                    sway["x"],
                    mass_kg_m=280_000,
                    return_years=Own(Number("T", "Return period for comfort", 1, 10_000), 1),
                    limit_m_s2=0.15,
                ),
                Inputs(
                    "Method",
                    wind,
                    cf_method="auto",
                    cf=None,
                    cscd=None,
                    profile="strips",
                    tributary="half",
                    eccentricity=0.1,
                ),
                InputTable(wind, "overrides", [], spare=3, columns=("parameter", "value", "case")),
                Results(wind),
                SideBySide(
                    "Acceleration at the top",
                    {f"Along {axis}": call for axis, call in sway.items()},
                    "peak_m_s2",
                    "rms_m_s2",
                ),
                *(Checks(call, rows=1, title=f"Comfort, wind along {axis}") for axis, call in sway.items()),
                Remarks(wind, rows=4),
                Remarks(sway["x"], rows=2, title="Acceleration: warnings and assumptions"),
                Charts(wind, "pressure", "force", rows=15),
                Charts(wind, "shear", "moment", title="Shear and moment", rows=15),
                ResultTable(wind, "floors", rows=66),
                Steps(wind, rows=80),
                *(
                    Steps(call, rows=30, title=f"Steps: acceleration along {axis}")
                    for axis, call in sway.items()
                ),
            ],
        )
    ],
)
