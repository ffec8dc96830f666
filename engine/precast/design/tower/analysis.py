"""The slow stage of a tower's design: wind, stability and settlement, down to the forces at its foot."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Annotated

from precast.actions.imperfections import Inclination, imperfection
from precast.actions.takedown import Category, ImposedPressure, TowerTakedown, tower_takedown
from precast.actions.wind_loads import WindBuilding, wind_building
from precast.actions.wind_pressure import BasicVelocity, Terrain, WindAreaName
from precast.calculation import Integer, Table, calculation
from precast.calculation.parts import Chain, Part, Whole, records
from precast.calculation.references import ARUP, EN_1990, ODIJK, TOLSMA
from precast.design.tower.checks import CORNER, Connection
from precast.design.tower.findings import FINDINGS_TABLE, Findings
from precast.joints.corners import Stiffness
from precast.materials import concrete_classes
from precast.model import typical_storey as storey
from precast.model.annex_arguments import AnnexChoice, ConsequenceClass, Overrides
from precast.model.concrete import ConcreteClass
from precast.model.ground import Layers, WaterLevel
from precast.settlement import inputs as ground
from precast.settlement.floor_ends import FloorEnds
from precast.settlement.storey import TowerStorey, tower_storey
from precast.settlement.tower import TowerSettlement, tower_settlement
from precast.stability import sway
from precast.stability.lintels import LintelFactor
from precast.stability.quantities import DriftLimit
from precast.stability.stick_model.inputs import Foundations, WallFactor
from precast.stability.vibration import BuildingModes, building_modes
from precast.tower.base_forces import BaseForces, tower_base_forces
from precast.tower.factors import TowerFactors, tower_factors
from precast.tower.layout import (
    WALLS_ALONG_X,
    WALLS_ALONG_Y,
    DoorHeight,
    DoorWidth,
    TowerLayout,
    tower_layout,
)

Storeys = Annotated[int, Integer("n", "Number of storeys", 1, 100)]
Cladding = Annotated[float, tower_storey.arguments["cladding_kpa"].kind]
Eccentricity = Annotated[float, sway.building.arguments["eccentricity"].kind]
StoreyLimit = Annotated[float, sway.building.arguments["storey_limit"].kind]
TipLevel = Annotated[float, tower_settlement.arguments["level_m"].kind]
PileStiffness = Annotated[float, tower_settlement.arguments["k_pile_kn_m"].kind]
CorePileLoad = Annotated[float, tower_settlement.arguments["core_pile_kn"].kind]
FacadePileLoad = Annotated[float, tower_settlement.arguments["facade_pile_kn"].kind]
CoreSpread = Annotated[float, tower_settlement.arguments["core_spread_m"].kind]
FacadeSpread = Annotated[float, tower_settlement.arguments["facade_spread_m"].kind]
StoreyDays = Annotated[float, tower_settlement.arguments["storey_days"].kind]
FinishingDays = Annotated[float, tower_settlement.arguments["finishing_days"].kind]

_OF_THE_MODEL = {
    "size_x_m": "width_m",
    "size_y_m": "depth_m",
    "floor_kn_m2": "floor_kpa",
    "k_joint_mn_m3": "k_discrete_mn_m",
}
_FACTORS = Part(tower_factors)
_MATERIAL = Part(concrete_classes.concrete)
_TYPICAL = Part(tower_storey, live_kpa="floor_q_kpa", ec_mpa="facade_ec_mpa")
_LAYOUT = Part(tower_layout)
_MODES = Part(building_modes, **_OF_THE_MODEL)
_WIND = Part(wind_building)
_TILT = Part(imperfection, length_m="storeys")
_STABILITY = Part(sway.building, **_OF_THE_MODEL)
_SOIL = Part(tower_settlement)
_CORE_LOAD = Part(tower_takedown, "core", floor_g_kpa="floor_kpa")
_COLUMN_LOAD = Part(tower_takedown, "façade column", floor_g_kpa="floor_kpa")
_BASE = Part(tower_base_forces)


@dataclass(frozen=True)
class TowerAnalysis(Whole):
    findings: Annotated[Table, FINDINGS_TABLE]
    factors: Annotated[TowerFactors, _FACTORS]
    material: Annotated[concrete_classes.Concrete, _MATERIAL]
    typical: Annotated[TowerStorey, _TYPICAL]
    layout: Annotated[TowerLayout, _LAYOUT]
    modes: Annotated[BuildingModes, _MODES]
    wind: Annotated[WindBuilding, _WIND]
    tilt: Annotated[Inclination, _TILT]
    stability: Annotated[sway.Building, _STABILITY]
    soil: Annotated[TowerSettlement, _SOIL]
    core_load: Annotated[TowerTakedown, _CORE_LOAD]
    column_load: Annotated[TowerTakedown, _COLUMN_LOAD]
    base: Annotated[BaseForces, _BASE]


@calculation("Analysis of a tower", EN_1990, ARUP, TOLSMA, ODIJK)
def tower_analysis(
    *,
    storeys: Storeys,
    storey_height_m: storey.Height,
    width_m: storey.Width,
    depth_m: storey.Depth,
    core_width_m: storey.CoreWidth,
    core_depth_m: storey.CoreDepth,
    core_mm: storey.CoreWall = 300.0,
    facade_mm: storey.FacadeWall = 300.0,
    floor_mm: storey.FloorSlab = 260.0,
    bay_m: storey.Bay = 2.6,
    column_mm: storey.ColumnWidth = 600.0,
    lintel_mm: storey.LintelDepth = 600.0,
    door_width_m: DoorWidth = 1.5,
    door_height_m: DoorHeight = 2.2,
    floors: FloorEnds = "hinged",
    concrete: ConcreteClass,
    facade_ec_mpa: storey.Modulus = 24_000.0,
    floor_kpa: storey.FloorLoad,
    cladding_kpa: Cladding = 1.0,
    floor_q_kpa: ImposedPressure,
    category: Category = "dwelling",
    annex: AnnexChoice,
    overrides: Overrides = (),
    consequence_class: ConsequenceClass = "CC2",
    terrain: Terrain,
    wind_area: WindAreaName | None = None,
    vb0_m_s: BasicVelocity | None = None,
    eccentricity: Eccentricity = 0.1,
    connection: Connection,
    k_discrete_mn_m: Stiffness | None = None,
    wall_factor: WallFactor = 1.0,
    lintel_factor: LintelFactor = 1.0,
    foundations: Foundations = (),
    drift_limit: DriftLimit = 500,
    storey_limit: StoreyLimit = 500,
    layers: Layers,
    water_level_m: WaterLevel,
    loads: ground.OtherLoads = (),
    level_m: TipLevel,
    k_pile_kn_m: PileStiffness,
    core_pile_kn: CorePileLoad = 2500.0,
    facade_pile_kn: FacadePileLoad = 2500.0,
    core_spread_m: CoreSpread = 7.0,
    facade_spread_m: FacadeSpread = 5.0,
    storey_days: StoreyDays = 7.0,
    finishing_days: FinishingDays = 196.0,
    time_days: ground.FinalTime = 10_000.0,
    limit_sls: ground.ServiceLimit = 500.0,
    limit_uls: ground.UltimateLimit = 150.0,
) -> TowerAnalysis:
    """The first stage of PC_TOWER_DESIGN: wind, stability, settlement, and the forces at the tower's foot.

    It checks drift, buckling and settlement. Comfort, the joints and the members are not in this verdict:
    PC_TOWER_CHECKS checks them, from the `findings`.
    """
    work = Chain(tower_analysis)
    factors = work.run(
        _FACTORS,
        floor_q_kpa=floor_q_kpa,
        annex=annex,
        overrides=overrides,
        consequence_class=consequence_class,
        category=category,
    )
    material = work.run(_MATERIAL, concrete=concrete, annex=annex, overrides=overrides)
    typical = work.run(
        _TYPICAL,
        storey_height_m=storey_height_m,
        width_m=width_m,
        depth_m=depth_m,
        core_width_m=core_width_m,
        core_depth_m=core_depth_m,
        floor_kpa=floor_kpa,
        live_kpa=factors.live_kpa,
        ec_mpa=facade_ec_mpa,
        core_mm=core_mm,
        facade_mm=facade_mm,
        floor_mm=floor_mm,
        bay_m=bay_m,
        column_mm=column_mm,
        lintel_mm=lintel_mm,
        cladding_kpa=cladding_kpa,
    )
    layout = work.run(
        _LAYOUT,
        storey=records(typical.storey),
        door_width_m=door_width_m,
        door_height_m=door_height_m,
        floors=floors,
    )
    # Only its stiffness is used. The corner is checked, and its working shown, once its shear is known.
    unloaded_corner = Chain(tower_analysis).run(
        CORNER,
        connection=connection,
        tau_mpa=0,
        storey_height_mm=layout.storey_height_mm,
        thickness_mm=core_mm,
        concrete=concrete,
        k_discrete_mn_m=k_discrete_mn_m,
    )
    modes = work.run(
        _MODES,
        walls=records(layout.walls),
        storeys=storeys,
        storey_height_m=storey_height_m,
        ec_mpa=material.ecm_mpa,
        size_x_m=width_m,
        size_y_m=depth_m,
        floor_kn_m2=layout.floor_kn_m2,
        doors=records(layout.doors),
        k_joint_mn_m3=unloaded_corner.k_smeared_mn_m3,
        foundations=foundations,
        wall_factor=wall_factor,
        lintel_factor=lintel_factor,
    )
    wind = work.run(
        _WIND,
        storeys=storeys,
        storey_height_m=storey_height_m,
        width_m=width_m,
        depth_m=depth_m,
        terrain=terrain,
        annex=annex,
        overrides=overrides,
        wind_area=wind_area,
        vb0_m_s=vb0_m_s,
        n1_x_hz=modes.nx_hz,
        n1_y_hz=modes.ny_hz,
        eccentricity=eccentricity,
    )
    tilt = work.run(_TILT, length_m=modes.height_m, annex=annex, overrides=overrides)
    stability = work.run(
        _STABILITY,
        walls=records(layout.walls),
        storeys=storeys,
        storey_height_m=storey_height_m,
        ec_mpa=material.ecm_mpa,
        size_x_m=width_m,
        size_y_m=depth_m,
        floor_kn_m2=layout.floor_kn_m2,
        wind_x=records(Table(z_m=wind.floors["z_m"], force_kn=wind.floors["force_x_kn"])),
        wind_y=records(Table(z_m=wind.floors["z_m"], force_kn=wind.floors["force_y_kn"])),
        doors=records(layout.doors),
        k_joint_mn_m3=unloaded_corner.k_smeared_mn_m3,
        foundations=foundations,
        wall_factor=wall_factor,
        lintel_factor=lintel_factor,
        tilt=tilt.theta_i,
        eccentricity=eccentricity,
        gamma_g=factors.gamma_g,
        gamma_q=factors.gamma_q,
        drift_limit=drift_limit,
        storey_limit=storey_limit,
    )
    soil = work.run(
        _SOIL,
        layers=layers,
        water_level_m=water_level_m,
        storey=records(typical.storey),
        storeys=storeys,
        level_m=level_m,
        k_pile_kn_m=k_pile_kn_m,
        core_pile_kn=core_pile_kn,
        facade_pile_kn=facade_pile_kn,
        floors=floors,
        facade_spread_m=facade_spread_m,
        core_spread_m=core_spread_m,
        loads=loads,
        storey_days=storey_days,
        finishing_days=finishing_days,
        time_days=time_days,
        limit_sls=limit_sls,
        limit_uls=limit_uls,
    )

    def take_down(part: Part[..., TowerTakedown], area_m2: float, share: float) -> TowerTakedown:
        return work.run(
            part,
            storeys=storeys,
            storey_height_m=storey_height_m,
            width_m=width_m,
            depth_m=depth_m,
            floor_g_kpa=floor_kpa,
            floor_q_kpa=floor_q_kpa,
            wall_area_m2=area_m2,
            annex=annex,
            overrides=overrides,
            consequence_class=consequence_class,
            category=category,
            floor_share=share,
        )

    core_load = take_down(_CORE_LOAD, layout.core_area_m2, layout.core_share)
    column_load = take_down(_COLUMN_LOAD, layout.column_area_m2, layout.column_share)
    base = work.run(
        _BASE,
        storey=records(typical.storey),
        storeys=storeys,
        n_ed_kn=core_load.n_ed_kn,
        n_min_kn=core_load.n_min_kn,
        edge_kn_m=stability.edge_kn_m,
        shear_x_kn=_greatest_shear(stability, WALLS_ALONG_X),
        shear_y_kn=_greatest_shear(stability, WALLS_ALONG_Y),
        lintel_v_kn=stability.lintel_shear_kn,
        lintel_m_knm=max(lintel["moment_knm"] for lintel in stability.lintels),
        door_width_m=door_width_m,
        settlement_kn=soil.extra_core_n_kn,
        column_settlement_kn=soil.extra_n_kn,
        gamma_set=factors.gamma_set,
        annex=annex,
        overrides=overrides,
    )
    findings = Findings(
        height_m=modes.height_m,
        width_m=width_m,
        depth_m=depth_m,
        mass_kg_m=modes.mass_kg_m,
        cf_x=wind.cf_x,
        cf_y=wind.cf_y,
        nx_hz=modes.nx_hz,
        ny_hz=modes.ny_hz,
        storey_height_mm=layout.storey_height_mm,
        core_mm=core_mm,
        corner_shear_mpa=stability.joint_shear_mpa,
        corner_stress_mpa=base.corner_mpa,
        bed_shear_kn=base.web_shear_kn,
        bed_length_mm=base.web_length_mm,
        bed_stress_mpa=base.sigma_n_mpa,
        wall_least_kn=base.n_min_kn,
        wall_most_kn=base.n_max_kn,
        wall_settlement_kn=base.settlement_kn,
        column_mm=column_mm,
        facade_mm=facade_mm,
        column_load_kn=column_load.n_ed_kn,
        column_settlement_kn=base.column_settlement_kn,
        lintel_height_mm=layout.door_lintel_mm,
        lintel_d_mm=layout.door_lintel_d_mm,
        lintel_shear_kn=base.lintel_v_kn,
        lintel_moment_knm=base.lintel_m_knm,
    )
    return TowerAnalysis(
        findings=findings.as_table(),
        factors=factors,
        material=material,
        typical=typical,
        layout=layout,
        modes=modes,
        wind=wind,
        tilt=tilt,
        stability=stability,
        soil=soil,
        core_load=core_load,
        column_load=column_load,
        base=base,
        working=work,
    )


def _greatest_shear(stability: sway.Building, walls: Collection[str]) -> float:
    return float(max(share["shear_kn"] for share in stability.shares if share["wall"] in walls))
