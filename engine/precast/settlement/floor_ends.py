"""How a tower's floors are held at the core and the façade (Odijk 11.1)."""

from typing import Annotated

from precast.calculation import Choice
from precast.solvers.tube.plan import FloorFixity

FLOORS = {
    "hinged": FloorFixity(1 / 2, 0, 0),
    "clamped": FloorFixity(1 / 2, 12, 1 / 2),
    "clamped at facade": FloorFixity(5 / 8, 3, 1),
}
_FLOOR_ALIASES = dict.fromkeys(["facade", "façade", "clamped at façade"], "clamped at facade")
FloorEnds = Annotated[str, Choice("", "Ends of the floors", tuple(FLOORS), aliases=_FLOOR_ALIASES)]
