"""A tower from wind to unity checks, in one call."""

from dataclasses import dataclass
from typing import Annotated

from precast.actions.takedown import Category, ImposedPressure
from precast.actions.wind_pressure import BasicVelocity, Terrain, WindAreaName
from precast.calculation import Out, calculation
from precast.calculation.parts import Chain, Whole, records
from precast.calculation.references import ARUP, EN_1990, EN_1992, ODIJK, TOLSMA
from precast.checks.formulas import Stirrups
from precast.design.tower import analysis, checks
from precast.joints.corners import CrackingForce, Stiffness
from precast.joints.interface import Adhesion, RatioOrBars, Surface
from precast.model import typical_storey as storey
from precast.model.annex_arguments import AnnexChoice, ConsequenceClass, Overrides
from precast.model.concrete import ConcreteClass
from precast.model.ground import Layers, WaterLevel
from precast.settlement import inputs as ground
from precast.settlement.floor_ends import FloorEnds
from precast.stability.lintels import LintelFactor
from precast.stability.quantities import DriftLimit
from precast.stability.stick_model.inputs import Foundations, WallFactor
from precast.tower.layout import DoorHeight, DoorWidth


@dataclass(frozen=True)
class _Governing(Whole):
    unity: Annotated[float, Out("UC", "Governing unity")]


@dataclass(frozen=True)
class TowerDesign(checks.TowerChecks, analysis.TowerAnalysis, _Governing):
    """The parts of both stages. Fields follow the bases from last to first, so the unity is the default."""


@calculation("Design of a tower", EN_1990, EN_1992, ARUP, TOLSMA, ODIJK)
def tower_design(
    *,
    storeys: analysis.Storeys,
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
    cladding_kpa: analysis.Cladding = 1.0,
    floor_q_kpa: ImposedPressure,
    category: Category = "dwelling",
    annex: AnnexChoice,
    overrides: Overrides = (),
    consequence_class: ConsequenceClass = "CC2",
    terrain: Terrain,
    wind_area: WindAreaName | None = None,
    vb0_m_s: BasicVelocity | None = None,
    eccentricity: analysis.Eccentricity = 0.1,
    connection: checks.Connection,
    k_discrete_mn_m: Stiffness | None = None,
    wall_factor: WallFactor = 1.0,
    lintel_factor: LintelFactor = 1.0,
    foundations: Foundations = (),
    drift_limit: DriftLimit = 500,
    storey_limit: analysis.StoreyLimit = 500,
    layers: Layers,
    water_level_m: WaterLevel,
    loads: ground.OtherLoads = (),
    level_m: analysis.TipLevel,
    k_pile_kn_m: analysis.PileStiffness,
    core_pile_kn: analysis.CorePileLoad = 2500.0,
    facade_pile_kn: analysis.FacadePileLoad = 2500.0,
    core_spread_m: analysis.CoreSpread = 7.0,
    facade_spread_m: analysis.FacadeSpread = 5.0,
    storey_days: analysis.StoreyDays = 7.0,
    finishing_days: analysis.FinishingDays = 196.0,
    time_days: ground.FinalTime = 10_000.0,
    limit_sls: ground.ServiceLimit = 500.0,
    limit_uls: ground.UltimateLimit = 150.0,
    limit_m_s2: checks.AccelerationLimit | None = None,
    fr_kn: CrackingForce | None = None,
    surface: Surface,
    adhesion: Adhesion = True,
    rho: RatioOrBars,
    joint_bars_mm2: checks.JointBars = 0,
    column_bars_mm2: checks.ColumnBars = 0,
    lintel_bars_mm2: checks.LintelBars | None = None,
    stirrups_mm2_m: Stirrups = 0,
) -> TowerDesign:
    """One tower from wind to unity checks: a precast box core within a façade tube, on piles.

    The storeys are equal, and the core alone resists the wind. Every calculation on the way is a part of
    the result, as in "wind.steps", "bed.checks" or "stability.drift_mm". Its two stages are
    PC_TOWER_ANALYSIS and PC_TOWER_CHECKS: on a sheet, they let bars and joints change with no new analysis.
    """
    analysed = analysis.tower_analysis(
        storeys=storeys,
        storey_height_m=storey_height_m,
        width_m=width_m,
        depth_m=depth_m,
        core_width_m=core_width_m,
        core_depth_m=core_depth_m,
        core_mm=core_mm,
        facade_mm=facade_mm,
        floor_mm=floor_mm,
        bay_m=bay_m,
        column_mm=column_mm,
        lintel_mm=lintel_mm,
        door_width_m=door_width_m,
        door_height_m=door_height_m,
        floors=floors,
        concrete=concrete,
        facade_ec_mpa=facade_ec_mpa,
        floor_kpa=floor_kpa,
        cladding_kpa=cladding_kpa,
        floor_q_kpa=floor_q_kpa,
        category=category,
        annex=annex,
        overrides=overrides,
        consequence_class=consequence_class,
        terrain=terrain,
        wind_area=wind_area,
        vb0_m_s=vb0_m_s,
        eccentricity=eccentricity,
        connection=connection,
        k_discrete_mn_m=k_discrete_mn_m,
        wall_factor=wall_factor,
        lintel_factor=lintel_factor,
        foundations=foundations,
        drift_limit=drift_limit,
        storey_limit=storey_limit,
        layers=layers,
        water_level_m=water_level_m,
        loads=loads,
        level_m=level_m,
        k_pile_kn_m=k_pile_kn_m,
        core_pile_kn=core_pile_kn,
        facade_pile_kn=facade_pile_kn,
        core_spread_m=core_spread_m,
        facade_spread_m=facade_spread_m,
        storey_days=storey_days,
        finishing_days=finishing_days,
        time_days=time_days,
        limit_sls=limit_sls,
        limit_uls=limit_uls,
    )
    checked = checks.tower_checks(
        findings=records(analysed.findings),
        concrete=concrete,
        annex=annex,
        overrides=overrides,
        terrain=terrain,
        wind_area=wind_area,
        vb0_m_s=vb0_m_s,
        connection=connection,
        k_discrete_mn_m=k_discrete_mn_m,
        limit_m_s2=limit_m_s2,
        fr_kn=fr_kn,
        surface=surface,
        adhesion=adhesion,
        rho=rho,
        joint_bars_mm2=joint_bars_mm2,
        column_bars_mm2=column_bars_mm2,
        lintel_bars_mm2=lintel_bars_mm2,
        stirrups_mm2_m=stirrups_mm2_m,
    )
    work = Chain(tower_design)
    work.take_over(analysed)
    work.take_over(checked)
    outputs = analysed.outputs() | checked.outputs()
    outputs["unity"] = work.highest_unity
    return TowerDesign(**outputs, working=work)
