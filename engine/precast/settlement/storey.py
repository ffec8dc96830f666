"""A tower's typical storey, and what it weighs."""

from dataclasses import asdict, dataclass
from typing import Annotated

from precast.calculation import Number, Out, OutTable, Result, Rows, Table, Working, calculation
from precast.calculation.references import ODIJK
from precast.model.typical_storey import (
    Bay,
    ColumnWidth,
    CoreDepth,
    CoreWall,
    CoreWidth,
    Depth,
    FacadeWall,
    FloorLoad,
    FloorSlab,
    Height,
    LintelDepth,
    LiveLoad,
    Modulus,
    TypicalStorey,
    Width,
)

CONCRETE_KN_M3 = 25
STOREY = Rows("", "Typical storey, as PC_TOWER_STOREY gives it", TypicalStorey, most=1)
_COLUMNS = {column.name: Out(column.kind.symbol, column.kind.meaning) for column in STOREY.columns}


@dataclass(frozen=True)
class TowerStorey(Result):
    storey: Annotated[Table, OutTable("Typical storey", **_COLUMNS)]
    weight_kn: Annotated[float, Out("G", "Permanent load of a storey", decimals=0)]


@calculation("Typical storey of a tower", ODIJK)
def tower_storey(
    storey_height_m: Height,
    width_m: Width,
    depth_m: Depth,
    core_width_m: CoreWidth,
    core_depth_m: CoreDepth,
    floor_kpa: FloorLoad,
    live_kpa: LiveLoad,
    ec_mpa: Modulus = 24_000.0,
    core_mm: CoreWall = 300.0,
    facade_mm: FacadeWall = 300.0,
    floor_mm: FloorSlab = 260.0,
    bay_m: Bay = 2.6,
    column_mm: ColumnWidth = 600.0,
    lintel_mm: LintelDepth = 600.0,
    cladding_kpa: Annotated[float, Number("g_f", "Cladding and glazing", 0, 20)] = 1.0,
) -> TowerStorey:
    """One storey of a core within a façade tube, with its weight, as a row for PC_TOWER_SETTLEMENT.

    The core is a closed box at the centre, and the façade a frame of columns and lintels.
    """
    work = Working(h=storey_height_m, B=width_m, D=depth_m, B_c=core_width_m, D_c=core_depth_m, b=bay_m)
    work.given(t_c=core_mm / 1000, t_f=facade_mm / 1000, b_c=column_mm / 1000, h_l=lintel_mm / 1000)
    work.given(gamma=CONCRETE_KN_M3, g=floor_kpa, g_f=cladding_kpa)
    core = work.step("G_c", "2 * (B_c + D_c) * t_c * h * gamma", "kN", "Weight of the core")
    work.step("h_e", "h - (h - h_l) * (b - b_c) / b", "m", "Solid height of the façade, less its openings")
    facade = work.step("G_f", "2 * (B + D) * (gamma * t_f * h_e + g_f * h)", "kN", "Weight of the façade")
    weight = work.step("G", "G_c + G_f + g * B * D", "kN", "Permanent load of a storey")
    sizes = storey_height_m, width_m, depth_m, core_width_m, core_depth_m
    sections = ec_mpa, core_mm, facade_mm, floor_mm, bay_m, column_mm, lintel_mm
    storey = TypicalStorey(*sizes, floor_kpa, live_kpa, *sections, core, facade)
    storey.check()
    return TowerStorey(
        Table(**{name: [value] for name, value in asdict(storey).items()}), weight, working=work
    )
