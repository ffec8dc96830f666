"""The arguments and tables that the panel analyses share."""

from typing import Annotated

from precast.calculation import Integer, Number, Rows
from precast.model.building import Opening, Panel, Pile, Wall
from precast.model.building.joints import STIFFEST_MN_M3
from precast.model.building.tables import opening_rows, panel_rows, wall_rows
from precast.stability.quantities import FloorLoad
from precast.stability.wall_joints import OPEN_IF_BLANK

MOST_STOREYS = 200

Storeys = Annotated[int, Integer("n", "Number of storeys", 1, MOST_STOREYS)]
GroundHeight = Annotated[float, Number("h_1", "Height of the lowest storey, if it differs", 1, 30)]
FloorForce = Annotated[float, Number("F", "Horizontal force at every floor, characteristic", -1e5, 1e5)]
BedTension = Annotated[
    float,
    Number(
        "k_bt", "Bed joints once open (0: no bars; blank: stay closed)", 0.1, STIFFEST_MN_M3, or_zero=True
    ),
]
MeshSize = Annotated[float, Number("h_e", "Largest element (blank: chosen for you)", 0.02, 10)]


Walls = Annotated[tuple[Wall, ...], wall_rows(40, head_joint=OPEN_IF_BLANK)]
Openings = Annotated[tuple[Opening, ...], opening_rows(200, from_storey=1)]
Panels = Annotated[tuple[Panel, ...], panel_rows(2000, from_storey=1)]
Piles = Annotated[tuple[Pile, ...], Rows("", "Pile springs (blank: a fixed base)", Pile, most=1000)]
Loads = Annotated[tuple[FloorLoad, ...], Rows("", "Further horizontal forces", FloorLoad, most=1000)]
