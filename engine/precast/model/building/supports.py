"""What holds a building: piles, footings that tilt, and springs at its floors."""

from dataclasses import dataclass
from typing import Annotated

from precast.calculation import Integer, Number, Text
from precast.model.building.storeys import GRID_M, MOST_BASEMENTS
from precast.model.building.walls import LONGEST_NAME


@dataclass(frozen=True)
class Pile:
    """One pile, or with `spacing_m` those under all the walls."""

    k_mn_m: Annotated[float, Number("k", "Stiffness", 0.1, 1e7)]
    x_m: Annotated[float, Number("x", "Position", -GRID_M, GRID_M)] | None = None
    y_m: Annotated[float, Number("y", "Position", -GRID_M, GRID_M)] = 0
    spacing_m: (
        Annotated[float, Number("s", "Or: under all walls, at most this far apart", 0.2, 300)] | None
    ) = None
    count: Annotated[int, Integer("n", "Piles at that point, each of stiffness k", 1, 200)] = 1

    @property
    def stiffness_mn_m(self) -> float:
        return self.count * self.k_mn_m


@dataclass(frozen=True)
class Foundation:
    """A rigid footing under the walls that are joined to `wall`."""

    wall: Annotated[str, Text("", "A wall of the core; blank: one raft", longest=LONGEST_NAME)] = ""
    kx_mnm_rad: Annotated[float, Number("C_x", "For sway in x; blank: fixed", 1, 1e12)] | None = None
    ky_mnm_rad: Annotated[float, Number("C_y", "For sway in y; blank: fixed", 1, 1e12)] | None = None


@dataclass(frozen=True)
class Restraint:
    """Springs at the centre of a floor."""

    floor: Annotated[int, Integer("", "Floor; 0 is the ground floor", -MOST_BASEMENTS, 150)]
    kx_mn_m: Annotated[float, Number("k_x", "Spring in x", 0, 1e9)] = 0.0
    ky_mn_m: Annotated[float, Number("k_y", "Spring in y", 0, 1e9)] = 0.0
    kt_mnm_rad: Annotated[float, Number("k_t", "Spring against twist", 0, 1e12)] = 0.0
