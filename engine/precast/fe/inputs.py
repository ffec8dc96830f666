"""The arguments and tables that the panel analyses share."""

from dataclasses import dataclass
from typing import Annotated

from precast.calculation import Choice, Integer, Number, Rows
from precast.joints.corners import CrackingForce
from precast.joints.interface import SURFACE_FACTORS
from precast.materials.concrete_classes import ConcreteClass
from precast.materials.steel import YieldStrength
from precast.model.building import Opening, Panel, Pile, Wall
from precast.model.building.joints import STIFFEST_MN_M3
from precast.model.building.tables import opening_rows, panel_rows, wall_rows
from precast.stability.quantities import DriftLimit, FloorLoad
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


@dataclass(frozen=True)
class Design:
    concrete: ConcreteClass
    surface: Annotated[str, Choice("", "Surface of the joints", list(SURFACE_FACTORS[2004]))] = "smooth"
    bed_rho: Annotated[float, Number("rho_b", "Bars across bed joints", 0, 0.1)] = 0
    head_rho: Annotated[float, Number("rho_h", "Bars across head joints", 0, 0.1)] = 0
    pier_rho: Annotated[float, Number("rho_p", "Bars at each end of a pier", 0, 0.04)] = 0.002
    lintel_rho: Annotated[float, Number("rho_l", "Bars at each face of a lintel", 0, 0.04)] = 0.005
    link_rho: Annotated[float, Number("rho_w", "Links in piers and lintels", 0, 0.04)] = 0.002
    gamma_wind: Annotated[float, Number("gamma_Q", "Factor on wind", 1, 2.5)] = 1.5
    gamma_low: Annotated[float, Number("gamma_G_inf", "Low factor on gravity", 0.3, 1)] = 0.9
    gamma_high: Annotated[float, Number("gamma_G_sup", "High factor on gravity", 1, 2)] = 1.35
    drift_limit: DriftLimit = 500
    fyk_mpa: YieldStrength = 500
    fr_kn: CrackingForce | None = None
    head_v_rd_mpa: (
        Annotated[float, Number("v_Rd_h", "Strength of head joints, if not by bars", 0, 30)] | None
    ) = None
    slip_mm: Annotated[float, Number("delta_u", "For k_bx = v_Rdi over this slip", 0.05, 20)] | None = None


Walls = Annotated[tuple[Wall, ...], wall_rows(40, head_joint=OPEN_IF_BLANK)]
Openings = Annotated[tuple[Opening, ...], opening_rows(200, from_storey=1)]
Panels = Annotated[tuple[Panel, ...], panel_rows(2000, from_storey=1)]
Piles = Annotated[tuple[Pile, ...], Rows("", "Pile springs (blank: a fixed base)", Pile, most=1000)]
Loads = Annotated[tuple[FloorLoad, ...], Rows("", "Further horizontal forces", FloorLoad, most=1000)]
DesignData = Annotated[
    tuple[Design, ...], Rows("", "Design data, one row (blank: no checks)", Design, most=1)
]
