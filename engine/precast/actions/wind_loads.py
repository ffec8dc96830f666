"""Wind force, shear, moment and torsion per floor, from one direction or from both."""

from dataclasses import dataclass
from typing import Annotated

from precast.actions.storeys import (
    FLOOR_FORCE,
    LEVEL,
    STOREY_MOMENT,
    STOREY_SHEAR,
    StoreyHeight,
    Storeys,
)
from precast.actions.wind_coefficient import CoefficientMethod, Depth, Width
from precast.actions.wind_pressure import (
    BasicVelocity,
    Orography,
    ReturnPeriod,
    Terrain,
    WindAreaName,
    record_site,
)
from precast.actions.wind_response import Decrement, Dynamics, Frequency, ModeExponent, Procedure
from precast.actions.wind_stack import (
    Faces,
    Loading,
    Unequal,
    exposed_building,
    record_floor_forces,
    refuse_plan_axes,
)
from precast.calculation import (
    Choice,
    Number,
    Out,
    OutTable,
    Plot,
    Result,
    Series,
    Table,
    Working,
    calculation,
)
from precast.calculation.references import ARUP, EN_1991_1_4, TOLSMA
from precast.model.annex_arguments import AnnexChoice, WindOverrides

GivenCf = Annotated[float, Number("c_f", "Force coefficient, if not calculated", 0.1, 4, usual=(0.7, 2.4))]
GivenCscd = Annotated[float, Number("cscd", "Structural factor, if not calculated", 0.3, 3, usual=(0.7, 1.4))]
Profile = Annotated[
    str, Choice("", "Reference heights: strips of 7.2.2, or each floor's", ["strips", "continuous"])
]
Tributary = Annotated[
    str, Choice("", "A floor takes half of two storeys, or the one below", ["half", "storey"])
]
Eccentricity = Annotated[float, Number("e/b", "Eccentricity for torsion, as a share of the face", 0, 0.5)]


@dataclass(frozen=True)
class WindFloors(Result):
    floors: Annotated[
        Table,
        OutTable(
            "Wind per floor, lowest first",
            z_m=LEVEL,
            qp_kpa=Out("q_p", "Peak velocity pressure", decimals=3),
            force_kn=FLOOR_FORCE,
            shear_kn=STOREY_SHEAR,
            moment_knm=STOREY_MOMENT,
            torque_knm=Out("T_F", "Torque on the floor"),
            torsion_knm=Out("T", "Torsion in the storey below", decimals=0),
            ze_m=Out("z_e", "Reference height"),
            area_m2=Out("A", "Loaded area"),
        ),
    ]
    base_moment_knm: Annotated[float, Out("M_0", "Overturning moment at the base", decimals=0)]
    base_shear_kn: Annotated[float, Out("V_0", "Shear at the base")]
    base_torsion_knm: Annotated[float, Out("T_0", "Torsion at the base", decimals=0)]
    load_kn_m: Annotated[float, Out("q_eq", "Uniform load with the same base moment")]
    floor_force_kn: Annotated[float, Out("F_eq", "Equal floor force with the same base moment")]
    qp_top_kpa: Annotated[float, Out("q_p", "Peak velocity pressure at the top", decimals=3)]
    cf: Annotated[float, Out("c_f", "Force coefficient")]
    cscd: Annotated[float, Out("cscd", "Structural factor")]
    height_m: Annotated[float, Out("h", "Height of the building")]


_UP_THE_HEIGHT = {
    "pressure": ("Peak velocity pressure", "qp{}_kpa"),
    "force": ("Force per floor", "force{}_kn"),
    "shear": ("Storey shear", "shear{}_kn"),
    "moment": ("Overturning moment", "moment{}_knm"),
}


def _plots(directions: dict[str, str], units: dict[str, str]) -> list[Plot]:
    return [
        Plot(
            name,
            title,
            [Series("floors", column.format(infix), "z_m", label) for infix, label in directions.items()],
            x_title=units.get(name, ""),
        )
        for name, (title, column) in _UP_THE_HEIGHT.items()
    ]


@calculation("Wind per floor", EN_1991_1_4, TOLSMA, ARUP, plots=_plots({"": ""}, {}))
def wind_floors(
    storeys: Storeys,
    storey_height_m: StoreyHeight,
    width_m: Width,
    depth_m: Depth,
    terrain: Terrain,
    annex: AnnexChoice,
    wind_area: WindAreaName | None = None,
    vb0_m_s: BasicVelocity | None = None,
    cf: GivenCf | None = None,
    cscd: GivenCscd | None = None,
    profile: Profile = "strips",
    tributary: Tributary = "half",
    n1_hz: Frequency | None = None,
    log_decrement: Decrement = 0.1,
    procedure: Procedure | None = None,
    cf_method: CoefficientMethod = "auto",
    eccentricity: Eccentricity = 0.1,
    unequal: Unequal = (),
    return_years: ReturnPeriod = 50,
    orography: Orography = 1.0,
    mode_exponent: ModeExponent = 1.0,
    overrides: WindOverrides = (),
) -> WindFloors:
    """Characteristic wind force, shear, overturning moment and torsion per floor, for wind on the width.

    The force coefficient and the structural factor are calculated unless they are given. `unequal`
    lists the storeys of another height, width or depth. The width of a Building is its size in x.
    """
    work = Working()
    refuse_plan_axes(unequal)
    stack = Faces.of(exposed_building(work, storeys, storey_height_m, width_m, depth_m, unequal), "y")
    site = record_site(work, terrain, annex, wind_area, vb0_m_s, return_years, orography, overrides)
    loading = Loading(cf, cscd, profile, tributary, cf_method, eccentricity)
    floors = record_floor_forces(
        work, site, stack, loading, Dynamics(n1_hz, log_decrement, procedure, mode_exponent)
    )
    work.given(Sigma_z=sum(floors["z_m"]))
    work.step("F_eq", "M_0 / Sigma_z", "kN", "Equal floor force with the same base moment")
    totals = (work[symbol] for symbol in ("M_0", "V_0", "T_0", "q_eq", "F_eq", "q_p", "c_f", "cscd", "h"))
    return WindFloors(floors, *totals, working=work)


def _columns_of(axis: str) -> dict[str, Out]:
    return {
        f"qp_{axis}_kpa": Out(f"q_p_{axis}", f"Peak pressure, {axis}", decimals=3),
        f"force_{axis}_kn": Out(f"F_{axis}", f"Force on the floor, {axis}"),
        f"shear_{axis}_kn": Out(f"V_{axis}", f"Shear below it, {axis}", decimals=0),
        f"moment_{axis}_knm": Out(f"M_{axis}", f"Moment at the storey's foot, {axis}", decimals=0),
        f"torque_{axis}_knm": Out(f"T_F_{axis}", f"Torque on the floor, {axis}"),
    }


@dataclass(frozen=True)
class WindBuilding(Result):
    floors: Annotated[
        Table, OutTable("Wind per floor, lowest first", z_m=LEVEL, **_columns_of("x"), **_columns_of("y"))
    ]
    height_m: Annotated[float, Out("h", "Height of the building")]
    cf_x: Annotated[float, Out("c_f_x", "Wind along x: force coefficient")]
    cscd_x: Annotated[float, Out("cscd_x", "Wind along x: structural factor")]
    shear_x_kn: Annotated[float, Out("V_0_x", "Wind along x: shear at the base")]
    moment_x_knm: Annotated[float, Out("M_0_x", "Wind along x: moment at the base", decimals=0)]
    torsion_x_knm: Annotated[float, Out("T_0_x", "Wind along x: torsion at the base", decimals=0)]
    load_x_kn_m: Annotated[float, Out("q_eq_x", "Wind along x: equivalent uniform load")]
    face_x_m: Annotated[float, Out("b_x", "Wind along x: mean width of the face")]
    cf_y: Annotated[float, Out("c_f_y", "Wind along y: force coefficient")]
    cscd_y: Annotated[float, Out("cscd_y", "Wind along y: structural factor")]
    shear_y_kn: Annotated[float, Out("V_0_y", "Wind along y: shear at the base")]
    moment_y_knm: Annotated[float, Out("M_0_y", "Wind along y: moment at the base", decimals=0)]
    torsion_y_knm: Annotated[float, Out("T_0_y", "Wind along y: torsion at the base", decimals=0)]
    load_y_kn_m: Annotated[float, Out("q_eq_y", "Wind along y: equivalent uniform load")]
    face_y_m: Annotated[float, Out("b_y", "Wind along y: mean width of the face")]


_BOTH_WAYS = _plots(
    {"_x": "Wind along x", "_y": "Wind along y"},
    {"pressure": "Pressure [kPa]", "force": "Force [kN]", "shear": "Shear [kN]", "moment": "Moment [kNm]"},
)


@calculation("Wind per floor, both directions", EN_1991_1_4, TOLSMA, ARUP, plots=_BOTH_WAYS)
def wind_building(
    storeys: Storeys,
    storey_height_m: StoreyHeight,
    width_m: Annotated[float, Number("b", "Width of the plan, along x", 0.5, 500)],
    depth_m: Annotated[float, Number("d", "Depth of the plan, along y", 0.5, 500)],
    terrain: Terrain,
    annex: AnnexChoice,
    wind_area: WindAreaName | None = None,
    vb0_m_s: BasicVelocity | None = None,
    unequal: Unequal = (),
    n1_x_hz: Annotated[float, Number("n_1_x", "Frequency along x (if blank, 46/h)", 0.01, 100)] | None = None,
    n1_y_hz: Annotated[float, Number("n_1_y", "Frequency along y (if blank, 46/h)", 0.01, 100)] | None = None,
    log_decrement: Decrement = 0.1,
    procedure: Procedure | None = None,
    cf_method: CoefficientMethod = "auto",
    cf: GivenCf | None = None,
    cscd: GivenCscd | None = None,
    eccentricity: Eccentricity = 0.1,
    profile: Profile = "strips",
    tributary: Tributary = "half",
    return_years: ReturnPeriod = 50,
    orography: Orography = 1.0,
    mode_exponent: ModeExponent = 1.0,
    overrides: WindOverrides = (),
) -> WindBuilding:
    """Characteristic wind loads per floor for wind along x and along y, in one table.

    Wind along y blows on the width, and wind along x on the depth.
    """
    work = Working()
    site = record_site(work, terrain, annex, wind_area, vb0_m_s, return_years, orography, overrides)
    building = exposed_building(work, storeys, storey_height_m, width_m, depth_m, unequal)
    loading = Loading(cf, cscd, profile, tributary, cf_method, eccentricity)
    columns: dict[str, tuple[float, ...]] = {}
    totals = []
    for axis, frequency in (("x", n1_x_hz), ("y", n1_y_hz)):
        facing = Faces.of(building, axis)
        own = Working(**site.values)
        own.note("Direction", f"Wind along {axis}: b is across the wind, and d along it")
        floors = record_floor_forces(
            own, site, facing, loading, Dynamics(frequency, log_decrement, procedure, mode_exponent)
        )
        work.include(Result(working=own), axis)
        columns |= {name: floors[name.replace(f"_{axis}_", "_")] for name in _columns_of(axis)}
        totals += [own[symbol] for symbol in ("c_f", "cscd", "V_0", "M_0", "T_0", "q_eq", "b")]
    return WindBuilding(Table(z_m=floors["z_m"], **columns), facing.height, *totals, working=work)
