"""Natural frequencies and critical loads of a building. They need no wind, so they can feed it."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from precast.calculation import Out, OutTable, Plot, Result, Series, Table, Working, calculation
from precast.calculation.references import ARUP, EN_1991_1_4
from precast.calculation.ties import first_greatest
from precast.model.building import Building, Joints
from precast.model.building.joints import Corner, CornerShear, JointStiffness
from precast.model.building.storeys import SizeX, SizeY
from precast.model.concrete import ConcreteModulus
from precast.solvers.sticks.model import Analysis
from precast.stability.lintels import LintelFactor, LintelRule
from precast.stability.quantities import GRAVITY, HEIGHT, StoreyHeight
from precast.stability.stick_model import inputs
from precast.stability.stick_model.modelling import (
    analysed,
    lintel_factors,
    record_model,
    stick_model,
)

_LISTED_MODES = 6
_WAYS = {"x": "sway in x", "y": "sway in y", "t": "torsion"}


@dataclass(frozen=True)
class BuildingModes(Result):
    n1_hz: Annotated[float, Out("n_1", "Lowest natural frequency", decimals=3)]
    nx_hz: Annotated[float, Out("n_x", "Natural frequency of sway in x", decimals=3)]
    ny_hz: Annotated[float, Out("n_y", "Natural frequency of sway in y", decimals=3)]
    nt_hz: Annotated[float, Out("n_t", "Natural frequency of torsion", decimals=3)]
    critical_factor: Annotated[float, Out("alpha_cr", "Lowest critical load factor", decimals=1)]
    critical_x: Annotated[float, Out("alpha_x", "Critical load factor, sway in x", decimals=1)]
    critical_y: Annotated[float, Out("alpha_y", "Critical load factor, sway in y", decimals=1)]
    critical_torsion: Annotated[float, Out("alpha_t", "Critical load factor, torsion", decimals=1)]
    mass_kg_m: Annotated[float, Out("m_e", "Equivalent mass per metre of height", decimals=0)]
    weight_kn: Annotated[float, Out("W", "Weight of the floors and the walls", decimals=0)]
    height_m: Annotated[float, Out("H", "Height above the ground")]
    modes: Annotated[
        Table,
        OutTable(
            "Modes of vibration",
            mode=Out("", "Mode", decimals=0),
            frequency_hz=Out("n", "Frequency", decimals=3),
            period_s=Out("T", "Period", decimals=3),
            x_pct=Out("x", "Share of sway in x"),
            y_pct=Out("y", "Share of sway in y"),
            torsion_pct=Out("t", "Share of torsion"),
        ),
    ]
    shapes: Annotated[
        Table,
        OutTable(
            "First mode in each direction",
            z_m=HEIGHT,
            sway_x=Out("phi_x", "Mode shape"),
            sway_y=Out("phi_y", "Mode shape"),
            twist=Out("phi_t", "Mode shape"),
        ),
    ]


def record_modes(work: Working, analysis: Analysis) -> None:
    """Adds the frequencies n_x, n_y, n_t and the critical load factors alpha_x, alpha_y, alpha_t."""
    # Rounding noise differs between machines, and is not worth printing.
    residual = max(analysis.residual, 1e-6)
    work.note("Equilibrium", f"The base shear balances a unit load on the roof to within {residual:.0e}")
    for (key, way), mode in zip(_WAYS.items(), analysis.vibration.leading, strict=True):
        work.record(f"n_{key}", analysis.vibration.values[mode], "Hz", f"Frequency, {way} (mode {mode + 1})")
    for (key, way), mode in zip(_WAYS.items(), analysis.buckling.leading, strict=True):
        factor = analysis.buckling.values[mode]
        work.record(f"alpha_{key}", factor, "", f"Factor on W for buckling, {way}", "Arup 5.4.3")
    work.step("alpha_cr", "min(alpha_x, alpha_y, alpha_t)", "", "Critical load factor")
    if 0.1 < analysis.vibration.shares[0, 2] < 0.9:
        work.warn("Sway and torsion are coupled in the first mode: the stiffness is off the centre of mass.")


_SHAPES = Plot(
    "shapes",
    "Mode shapes",
    [
        Series("shapes", "sway_x", "z_m", "x"),
        Series("shapes", "sway_y", "z_m", "y"),
        Series("shapes", "twist", "z_m", "Torsion", "dashed"),
    ],
)


@calculation("Frequencies and critical loads of a building", ARUP, EN_1991_1_4, plots=[_SHAPES])
def building_modes(
    walls: inputs.Walls,
    storeys: inputs.Storeys,
    storey_height_m: StoreyHeight,
    ec_mpa: ConcreteModulus,
    size_x_m: SizeX,
    size_y_m: SizeY,
    floor_kn_m2: inputs.FloorWeight,
    doors: inputs.Doors = (),
    k_joint_mn_m3: JointStiffness | None = None,
    foundations: inputs.Foundations = (),
    basements: inputs.Basements = 0,
    restraints: inputs.Restraints = (),
    levels: inputs.Levels = (),
    wall_factor: inputs.WallFactor = 1.0,
    lintel_factor: LintelFactor = 1.0,
    lintel_rule: LintelRule = "springs",
    *,
    corner: Corner = "monolithic",
    corner_mn_m3: CornerShear | None = None,
) -> BuildingModes:
    """Natural frequencies, mass and critical load factors of the model of PC_BUILDING, with no wind.

    The frequency of a direction is that of the lowest mode with a quarter or more of its energy in it.
    """
    described = Building(
        storeys=storeys,
        storey_height_m=storey_height_m,
        basements=basements,
        size_x_m=size_x_m,
        size_y_m=size_y_m,
        floor_kn_m2=floor_kn_m2,
        levels=levels,
        walls=walls,
        ec_mpa=ec_mpa,
        openings=doors,
        joints=Joints(k_joint_mn_m3=k_joint_mn_m3, corner=corner, corner_mn_m3=corner_mn_m3),
        foundations=foundations,
        restraints=restraints,
    )
    remarks = Working()
    model = stick_model(remarks, described, lintel_rule)
    analysis = analysed(model, wall_factor, lintel_factors(model, lintel_factor))
    work, stack, modes = Working(), model.stack, analysis.vibration
    record_model(work, model, remarks)
    record_modes(work, analysis)
    if work["alpha_cr"] <= 1:
        work.warn("The building buckles under its own weight, so its frequencies have no meaning.")

    shapes = [stack.at_centres(modes.shapes[:, [mode]])[:, way, 0] for way, mode in enumerate(modes.leading)]
    shapes = [shape / (shape[first_greatest(np.abs(shape))] or 1) for shape in shapes]
    sway = shapes[int(work["n_y"] < work["n_x"])] ** 2
    tributary = (stack.heights + np.r_[stack.heights[1:], 0]) / 2
    mass = 1000 / GRAVITY * (model.weights[:, 0, 0] @ sway) / (tributary @ sway)
    work.record("m_e", mass, "kg/m", "Equivalent mass, in the lowest sway", "EN 1991-1-4 (F.14)")
    listed = modes.values[:_LISTED_MODES]
    x, y, torsion = 100 * modes.shares[:_LISTED_MODES].T
    return BuildingModes(
        listed[0],
        work["n_x"],
        work["n_y"],
        work["n_t"],
        work["alpha_cr"],
        work["alpha_x"],
        work["alpha_y"],
        work["alpha_t"],
        mass,
        work["W"],
        stack.z[-1],
        Table(
            mode=np.arange(len(listed)) + 1,
            frequency_hz=listed,
            period_s=1 / listed,
            x_pct=x,
            y_pct=y,
            torsion_pct=torsion,
        ),
        Table(z_m=stack.z, sway_x=shapes[0], sway_y=shapes[1], twist=shapes[2]),
        working=work,
    )
