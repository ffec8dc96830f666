"""The arguments that the calculations on the stick model share."""

from typing import Annotated

from precast.calculation import Integer, Number, Rows
from precast.model.building import Foundation, Level, Opening, Restraint, Wall
from precast.model.building.storeys import MOST_BASEMENTS
from precast.model.building.tables import level_rows, opening_rows, wall_rows
from precast.model.building.walls import STIFFNESS_FACTOR_RANGE

FloorWeight = Annotated[
    float, Number("g", "Weight of a floor and its load, without these walls", 0.01, 200, usual=(2, 30))
]
Walls = Annotated[tuple[Wall, ...], wall_rows(300)]
Storeys = Annotated[int, Integer("n", "Storeys above the ground", 1, 150)]
Basements = Annotated[int, Integer("n_b", "Storeys below the ground", 0, MOST_BASEMENTS)]
Doors = Annotated[tuple[Opening, ...], opening_rows(300)]
Foundations = Annotated[
    tuple[Foundation, ...], Rows("", "Rotational springs at the base", Foundation, most=300)
]
Restraints = Annotated[tuple[Restraint, ...], Rows("", "Springs that hold floors", Restraint, most=200)]
Levels = Annotated[tuple[Level, ...], level_rows(200)]
WallFactor = Annotated[
    float, Number("c_w", "Factor on the walls' stiffness, for cracking", *STIFFNESS_FACTOR_RANGE)
]
