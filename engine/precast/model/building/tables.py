"""A building's tables as arguments. Every calculation reads the same columns, in every spelling."""

from typing import Any

from precast.calculation import Rows
from precast.model.building.storeys import Level
from precast.model.building.walls import Opening, Panel, Wall

STOREY_ALIASES = {"first_storey": "from_storey", "last_storey": "to_storey"}
_THICKNESS = {"thickness": "t_mm"}
_OF_WALLS = {"wall": "name", "panel_m": "panel_width_m", "panel": "panel_width_m"}
_OF_PLACED = STOREY_ALIASES | {"x_m": "start_m", "x": "start_m"}
_OF_LEVELS = {"width_m": "size_x_m", "width": "size_x_m", "depth_m": "size_y_m", "depth": "size_y_m"}


def wall_rows(most: int, **defaults: Any) -> Rows:
    aliases = STOREY_ALIASES | _THICKNESS | _OF_WALLS
    return Rows("", "Walls, by their centre lines", Wall, most=most, aliases=aliases, defaults=defaults)


def opening_rows(most: int, **defaults: Any) -> Rows:
    return Rows("", "Windows and doors", Opening, most=most, aliases=_OF_PLACED, defaults=defaults)


def panel_rows(most: int, **defaults: Any) -> Rows:
    meaning = "Panels, in place of a wall's bond"
    return Rows("", meaning, Panel, most=most, aliases=_OF_PLACED | _THICKNESS, defaults=defaults)


def level_rows(most: int) -> Rows:
    meaning = "Storeys that differ from the typical one"
    return Rows("", meaning, Level, most=most, aliases=STOREY_ALIASES | _OF_LEVELS)
