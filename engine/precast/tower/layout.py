"""A tower's core as a table of walls, and the floor that the core and a column carry."""

from dataclasses import dataclass
from typing import Annotated

from precast.calculation import InputError, Label, Number, Out, OutTable, Result, Table, Working, calculation
from precast.calculation.references import ODIJK
from precast.model.typical_storey import TypicalStorey
from precast.settlement.floor_ends import FLOORS, FloorEnds
from precast.settlement.storey import CONCRETE_KN_M3, STOREY

DoorWidth = Annotated[float, Number("b_d", "Width of the door in each wall along x", 0.5, 10)]
DoorHeight = Annotated[float, Number("h_d", "Height of those doors", 1, 9)]
WALLS_ALONG_X = _SOUTH, _NORTH = "South", "North"
WALLS_ALONG_Y = _EAST, _WEST = "East", "West"
_LEAST_PIER_M, _LEAST_LINTEL_M = 0.5, 0.2
_WALLS = OutTable(
    "Walls of the core",
    name=Label("Wall"),
    x1_m=Out("x_1", "Start"),
    y1_m=Out("y_1", "Start"),
    x2_m=Out("x_2", "End"),
    y2_m=Out("y_2", "End"),
    t_mm=Out("t", "Thickness", decimals=0),
)
_DOORS = OutTable(
    "Doors of the core",
    wall=Label("Wall"),
    start_m=Out("s", "From the wall's start"),
    width_m=Out("b_d", "Width"),
    height_m=Out("h_d", "Height"),
)


@dataclass(frozen=True)
class TowerLayout(Result):
    walls: Annotated[Table, _WALLS]
    doors: Annotated[Table, _DOORS]
    floor_kn_m2: Annotated[float, Out("g_qp", "Lasting weight of a floor with its façade")]
    core_share: Annotated[float, Out("k_core", "Share of the floor on the core")]
    core_area_m2: Annotated[float, Out("A_core", "Area of the core's walls")]
    column_share: Annotated[float, Out("k_col", "Share of the floor on a middle column", decimals=5)]
    column_area_m2: Annotated[float, Out("A_col", "Concrete that weighs as much as one bay of façade")]
    storey_height_mm: Annotated[float, Out("h", "Storey height", decimals=0)]
    door_lintel_mm: Annotated[float, Out("h_l", "Depth of the lintel over a door", decimals=0)]
    door_lintel_d_mm: Annotated[float, Out("d", "Its effective depth, taken as 0.9 of that", decimals=0)]


def refuse_wide_door(typical: TypicalStorey, door_width_m: float) -> None:
    typical.check()
    if door_width_m > typical.core_width_m - 2 * _LEAST_PIER_M:
        raise InputError("door_width_m", f"got {door_width_m:g} m, which leaves no piers in the core's wall.")


@calculation("Layout of a tower", ODIJK)
def tower_layout(
    storey: Annotated[tuple[TypicalStorey, ...], STOREY],
    door_width_m: DoorWidth = 1.5,
    door_height_m: DoorHeight = 2.2,
    floors: FloorEnds = "hinged",
) -> TowerLayout:
    """The typical storey of PC_TOWER_STOREY as input for PC_BUILDING and PC_TOWER_TAKEDOWN.

    The core is a box at the centre, with a door in the middle of both walls along x.
    """
    typical = storey[0]
    refuse_wide_door(typical, door_width_m)
    if door_height_m > typical.storey_height_m - _LEAST_LINTEL_M:
        raise InputError("door_height_m", f"got {door_height_m:g} m, which leaves no lintel in the storey.")
    work = Working(B=typical.width_m, D=typical.depth_m, B_c=typical.core_width_m, D_c=typical.core_depth_m)
    work.given(
        g=typical.floor_kpa, q=typical.live_kpa, G_f=typical.facade_weight_kn, h=typical.storey_height_m
    )
    work.given(t_c=typical.core_mm / 1000, gamma=CONCRETE_KN_M3, n_x=typical.bays[0], n_y=typical.bays[1])
    work.assume("The core alone resists the wind. The façade carries its weight and its share of the floors.")
    work.record("eta", FLOORS[floors].facade_share, "", f"Façade's share of a span, {floors}", "Odijk 11.1")
    work.step("A_t", "eta * max(B/n_x * (D - D_c), D/n_y * (B - B_c)) / 2", "m²", "Floor on a middle column")
    work.step("b", "max(B/n_x, D/n_y)", "m", "Widest bay")

    x1, y1 = (typical.width_m - typical.core_width_m) / 2, (typical.depth_m - typical.core_depth_m) / 2
    x2, y2 = x1 + typical.core_width_m, y1 + typical.core_depth_m
    lines = {
        _SOUTH: (x1, y1, x2, y1),
        _EAST: (x2, y1, x2, y2),
        _NORTH: (x1, y2, x2, y2),
        _WEST: (x1, y1, x1, y2),
    }
    door = (typical.core_width_m - door_width_m) / 2, door_width_m, door_height_m
    return TowerLayout(
        walls=Table.from_rows(
            list(_WALLS.columns), [(name, *ends, typical.core_mm) for name, ends in lines.items()]
        ),
        doors=Table.from_rows(list(_DOORS.columns), [(name, *door) for name in WALLS_ALONG_X]),
        floor_kn_m2=work.step(
            "g_qp", "g + q + G_f / (B * D)", "kN/m²", "Lasting weight of a floor with its façade"
        ),
        core_share=work.step(
            "k_core", "1 - eta * (1 - B_c * D_c / (B * D))", "", "Share of the floor on the core"
        ),
        core_area_m2=work.step(
            "A_core", "2 * (B_c + D_c) * t_c", "m²", "Area of the core's walls, for their weight"
        ),
        column_share=work.step("k_col", "A_t / (B * D)", "", "Share of the floor on that column"),
        column_area_m2=work.step(
            "A_col", "G_f * b / (2 * (B + D) * gamma * h)", "m²", "A bay's weight, as an area of concrete"
        ),
        storey_height_mm=1000 * typical.storey_height_m,
        door_lintel_mm=1000 * (typical.storey_height_m - door_height_m),
        door_lintel_d_mm=900 * (typical.storey_height_m - door_height_m),
        working=work,
    )
