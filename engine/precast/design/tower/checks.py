"""The quick stage of a tower's design: comfort, joints and members, under the forces of its analysis."""

from dataclasses import dataclass
from typing import Annotated

from precast.actions.wind_pressure import BasicVelocity, Terrain, WindAreaName
from precast.actions.wind_response import Acceleration, wind_acceleration
from precast.calculation import Out, calculation
from precast.calculation.parts import Chain, Part, Whole
from precast.calculation.references import EN_1992, ODIJK, TOLSMA
from precast.checks.compression import PierCheck, pier_check
from precast.checks.formulas import Stirrups, bars_across
from precast.checks.joint_tension import JointTension, joint_tension_check
from precast.checks.lintel import LintelCheck, lintel_check
from precast.design.tower.findings import FINDINGS, Findings
from precast.joints.corners import CornerConnection, CrackingForce, Stiffness, corner_connection
from precast.joints.interface import Adhesion, RatioOrBars, Surface
from precast.joints.shear_check import JointCheck, joint_check
from precast.model.annex_arguments import AnnexChoice, Overrides
from precast.model.bars import AreaOrBars, GivenBars
from precast.model.concrete import ConcreteClass

_ONE_METRE_MM = 1000

Connection = Annotated[str, corner_connection.arguments["connection"].kind]
AccelerationLimit = Annotated[float, wind_acceleration.arguments["limit_m_s2"].kind]
JointBars = Annotated[
    GivenBars, AreaOrBars("A_s", "Bars in each half of a metre of bed joint", 10, 20_000, or_zero=True)
]
ColumnBars = Annotated[GivenBars, bars_across("A_s", "Bars that are counted in a façade column")]
LintelBars = Annotated[
    GivenBars, bars_across("A_s", "Tension bars in a lintel (if blank, those needed)", or_zero=False)
]

_COMFORT_X = Part(wind_acceleration, "in x", height_m="storeys", width_m="depth_m")
_COMFORT_Y = Part(wind_acceleration, "in y", height_m="storeys", width_m="width_m")
CORNER = Part(corner_connection, storey_height_mm="storey_height_m", thickness_mm="core_mm")
_BED = Part(joint_check, width_mm="core_mm")
_LIFT = Part(joint_tension_check, thickness_mm="core_mm", as_mm2="joint_bars_mm2")
_WALL = Part(pier_check, "wall of the core", thickness_mm="core_mm")
_COLUMN = Part(
    pier_check, "façade column", width_mm="column_mm", thickness_mm="facade_mm", as_mm2="column_bars_mm2"
)
_LINTEL = Part(
    lintel_check,
    width_mm="core_mm",
    height_mm="door_height_m",
    d_mm="door_height_m",
    as_mm2="lintel_bars_mm2",
)


@dataclass(frozen=True)
class TowerChecks(Whole):
    unity: Annotated[float, Out("UC", "Governing unity")]
    comfort_x: Annotated[Acceleration, _COMFORT_X]
    comfort_y: Annotated[Acceleration, _COMFORT_Y]
    corner: Annotated[CornerConnection, CORNER]
    bed: Annotated[JointCheck, _BED]
    lift: Annotated[JointTension, _LIFT]
    wall: Annotated[PierCheck, _WALL]
    column: Annotated[PierCheck, _COLUMN]
    lintel: Annotated[LintelCheck, _LINTEL]


@calculation("Checks of a tower", EN_1992, TOLSMA, ODIJK)
def tower_checks(
    findings: Annotated[tuple[Findings, ...], FINDINGS],
    *,
    concrete: ConcreteClass,
    annex: AnnexChoice,
    overrides: Overrides = (),
    terrain: Terrain,
    wind_area: WindAreaName | None = None,
    vb0_m_s: BasicVelocity | None = None,
    connection: Connection,
    k_discrete_mn_m: Stiffness | None = None,
    limit_m_s2: AccelerationLimit | None = None,
    fr_kn: CrackingForce | None = None,
    surface: Surface,
    adhesion: Adhesion = True,
    rho: RatioOrBars,
    joint_bars_mm2: JointBars = 0,
    column_bars_mm2: ColumnBars = 0,
    lintel_bars_mm2: LintelBars | None = None,
    stirrups_mm2_m: Stirrups = 0,
) -> TowerChecks:
    """The second stage of PC_TOWER_DESIGN: comfort, the joints and the members, with no long analysis.

    Give it the concrete, the annex, the site and the corners that PC_TOWER_ANALYSIS had. Drift, buckling
    and settlement are checked there, and are not in this verdict.
    """
    work, found = Chain(tower_checks), findings[0]

    def comfort(part: Part[..., Acceleration], face_m: float, cf: float, n1_hz: float) -> Acceleration:
        return work.run(
            part,
            height_m=found.height_m,
            width_m=face_m,
            mass_kg_m=found.mass_kg_m,
            cf=cf,
            terrain=terrain,
            annex=annex,
            overrides=overrides,
            wind_area=wind_area,
            vb0_m_s=vb0_m_s,
            n1_hz=n1_hz,
            limit_m_s2=limit_m_s2,
        )

    comfort_x = comfort(_COMFORT_X, found.depth_m, found.cf_x, found.nx_hz)
    comfort_y = comfort(_COMFORT_Y, found.width_m, found.cf_y, found.ny_hz)
    corner = work.run(
        CORNER,
        connection=connection,
        tau_mpa=found.corner_shear_mpa,
        storey_height_mm=found.storey_height_mm,
        thickness_mm=found.core_mm,
        concrete=concrete,
        sigma_n_mpa=found.corner_stress_mpa,
        k_discrete_mn_m=k_discrete_mn_m,
        fr_kn=fr_kn,
    )
    bed = work.run(
        _BED,
        shear_kn=found.bed_shear_kn,
        length_mm=found.bed_length_mm,
        width_mm=found.core_mm,
        concrete=concrete,
        surface=surface,
        sigma_n_mpa=found.bed_stress_mpa,
        rho=rho,
        adhesion=adhesion,
        cap_stress=True,
        annex=annex,
        overrides=overrides,
    )
    lift = work.run(
        _LIFT,
        n_kn=found.wall_least_kn,
        m_knm=0,
        length_mm=_ONE_METRE_MM,
        thickness_mm=found.core_mm,
        concrete=concrete,
        as_mm2=joint_bars_mm2,
        annex=annex,
        overrides=overrides,
    )
    wall = work.run(
        _WALL,
        n_kn=found.wall_most_kn,
        width_mm=_ONE_METRE_MM,
        thickness_mm=found.core_mm,
        concrete=concrete,
        settlement_kn=found.wall_settlement_kn,
        annex=annex,
        overrides=overrides,
    )
    column = work.run(
        _COLUMN,
        n_kn=found.column_load_kn,
        width_mm=found.column_mm,
        thickness_mm=found.facade_mm,
        concrete=concrete,
        settlement_kn=found.column_settlement_kn,
        as_mm2=column_bars_mm2,
        annex=annex,
        overrides=overrides,
    )
    lintel = work.run(
        _LINTEL,
        m_knm=found.lintel_moment_knm,
        v_kn=found.lintel_shear_kn,
        width_mm=found.core_mm,
        height_mm=found.lintel_height_mm,
        d_mm=found.lintel_d_mm,
        concrete=concrete,
        as_mm2=lintel_bars_mm2,
        stirrups_mm2_m=stirrups_mm2_m,
        annex=annex,
        overrides=overrides,
    )
    return TowerChecks(
        unity=work.highest_unity,
        comfort_x=comfort_x,
        comfort_y=comfort_y,
        corner=corner,
        bed=bed,
        lift=lift,
        wall=wall,
        column=column,
        lintel=lintel,
        working=work,
    )
