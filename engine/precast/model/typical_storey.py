"""The typical storey of a box-in-tube tower."""

from dataclasses import dataclass
from typing import Annotated

from precast.calculation import InputError, Number

_LEAST_FLOOR_SPAN_M = 1.0
_MOST_COLUMNS = 140

Height = Annotated[float, Number("h", "Storey height", 2, 10)]
Width = Annotated[float, Number("B", "Plan size in x, between the façades' axes", 6, 120)]
Depth = Annotated[float, Number("D", "Plan size in y", 6, 120)]
CoreWidth = Annotated[float, Number("B_c", "Core size in x", 2, 60)]
CoreDepth = Annotated[float, Number("D_c", "Core size in y", 2, 60)]
FloorLoad = Annotated[float, Number("g", "Permanent floor load, with the floor's own weight", 0.5, 50)]
LiveLoad = Annotated[float, Number("q", "Lasting part of the variable floor load", 0, 50)]
Modulus = Annotated[float, Number("E", "Modulus of the concrete, allowing for cracks", 1000, 70_000)]
CoreWall = Annotated[float, Number("t_c", "Thickness of the core's walls", 100, 2000)]
FacadeWall = Annotated[float, Number("t_f", "Thickness of the façade", 100, 2000)]
FloorSlab = Annotated[float, Number("t_fl", "Thickness of the floors", 50, 1500)]
Bay = Annotated[float, Number("b", "Distance between the façade's columns", 1, 15)]
ColumnWidth = Annotated[float, Number("b_c", "Width of a column in the façade", 100, 15_000)]
LintelDepth = Annotated[float, Number("h_l", "Depth of a lintel in the façade", 100, 10_000)]


@dataclass(frozen=True)
class TypicalStorey:
    """A closed core at the centre of a rectangular façade of columns and lintels."""

    storey_height_m: Height
    width_m: Width
    depth_m: Depth
    core_width_m: CoreWidth
    core_depth_m: CoreDepth
    floor_kpa: FloorLoad
    live_kpa: LiveLoad
    ec_mpa: Modulus
    core_mm: CoreWall
    facade_mm: FacadeWall
    floor_mm: FloorSlab
    bay_m: Bay
    column_mm: ColumnWidth
    lintel_mm: LintelDepth
    core_weight_kn: Annotated[float, Number("G_c", "Weight of the core", 0, 1e6)]
    facade_weight_kn: Annotated[float, Number("G_f", "Weight of the façade", 0, 1e6)]

    @property
    def bays(self) -> list[int]:
        """How many there are along x and along y."""
        return [max(2, round(side / self.bay_m)) for side in (self.width_m, self.depth_m)]

    def check(self) -> None:
        for name, plan in (("core_width_m", self.width_m), ("core_depth_m", self.depth_m)):
            if plan - (core := getattr(self, name)) < 2 * _LEAST_FLOOR_SPAN_M:
                raise InputError(name, f"got {core:g} m; expected a core well within the plan's {plan:g} m.")
        if (columns := 2 * sum(self.bays)) > _MOST_COLUMNS:
            raise InputError("bay_m", f"gives {columns} columns; expected {_MOST_COLUMNS} at most.")
        bay = min(self.bay_m, self.width_m / self.bays[0], self.depth_m / self.bays[1])
        for name, room in (("column_mm", bay), ("lintel_mm", self.storey_height_m)):
            if (size := getattr(self, name)) > 950 * room:
                raise InputError(name, f"got {size:g} mm, which leaves no opening in {room:.3g} m.")
