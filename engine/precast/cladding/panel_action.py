"""The seismic action on a panel: its inertia force, and the drift of the frame behind it."""

from dataclasses import dataclass
from typing import Annotated

from precast.calculation import Number, Out, Plot, Result, Working, calculation
from precast.calculation.references import EN_1998
from precast.cladding import spectrum
from precast.cladding.common import (
    GRAVITY_M_S2,
    Drift,
    FramePeriod,
    PanelHeight,
    PanelThickness,
    PanelWeight,
    PanelWidth,
    require_at_most,
)
from precast.cladding.standards import record_or_given
from precast.model.annex_arguments import AnnexChoice, SeismicOverrides, annex_of
from precast.model.concrete import ConcreteModulus

Level = Annotated[float, Number("z", "Height of the panel's centre above the foundation", 0, 1000)]
BuildingHeight = Annotated[float, Number("H", "Height of the building", 1, 1000)]
PanelPeriod = Annotated[float, Number("T_a", "Fundamental period of the panel", 0, 20)]
PanelBehaviour = Annotated[float, Number("q_a", "Behaviour factor of the panel", 1, 5, usual=(1, 2))]
PanelImportance = Annotated[float, Number("gamma_a", "Importance factor of the panel", 0.5, 3, usual=(1, 2))]
InertiaForce = Annotated[float, Out("F_a", "Horizontal force on the panel")]


@dataclass(frozen=True)
class CladdingForce(Result):
    force_kn: InertiaForce
    sa: Annotated[float, Out("S_a", "Seismic coefficient")]


@calculation("Seismic force on a cladding panel", EN_1998)
def cladding_force(
    ag_g: spectrum.GroundAcceleration,
    soil_factor: spectrum.SoilFactor,
    weight_kn: PanelWeight,
    z_m: Level,
    height_m: BuildingHeight,
    ta_s: PanelPeriod,
    t1_s: FramePeriod,
    qa: PanelBehaviour = 2,
    gamma_a: PanelImportance = 1,
) -> CladdingForce:
    """Horizontal seismic force at the centre of mass of a non-structural element.

    For a parapet above the roof, take its own height as that of the building.
    """
    require_at_most("z_m", z_m, height_m, "m", "the height of the building")
    work = Working(alpha=ag_g, S=soil_factor, W_a=weight_kn, z=z_m, H=height_m, T_a=ta_s, T_1=t1_s)
    work.given(q_a=qa, gamma_a=gamma_a)
    expression = "alpha * S * max(1, 3*(1 + z/H) / (1 + (1 - T_a/T_1)**2) - 0.5)"
    coefficient = work.step("S_a", expression, "", "Seismic coefficient", "EN 1998-1 (4.25)")
    force = work.step("F_a", "S_a * W_a * gamma_a / q_a", "kN", "Force on the panel", "EN 1998-1 (4.24)")
    return CladdingForce(force, coefficient, working=work)


def record_weight(work: Working, weight_kn: float | None) -> float:
    """Adds G to a working that has b, h_p and t."""
    return record_or_given(
        work, "G", weight_kn, "25 * b * h_p * t/1000", "kN", "Weight", "solid, at 25 kN/m³"
    )


@dataclass(frozen=True)
class CladdingAction(Result):
    force_kn: InertiaForce
    drift_mm: Annotated[float, Out("d", "Seismic drift of the frame", decimals=1)]
    weight_kn: Annotated[float, Out("G", "Weight of the panel")]
    ta_s: Annotated[float, Out("T_a", "Period of the panel, out of its plane")]
    se_g: Annotated[float, Out("S_e", "Elastic acceleration of the frame")]
    sd_g: Annotated[float, Out("S_d", "Design acceleration with q = 1.5, as for integrated panels")]
    curve: spectrum.SpectrumCurve
    design_point: spectrum.SpectrumPoint


_PLOT = Plot("spectrum", "Elastic response spectrum", spectrum.ELASTIC_SERIES)


@calculation("Seismic action on a cladding panel", EN_1998, plots=[_PLOT])
def cladding_action(
    ag_g: spectrum.GroundAcceleration,
    ground: spectrum.GroundType,
    t1_s: FramePeriod,
    building_height_m: BuildingHeight,
    z_m: Level,
    width_m: PanelWidth,
    height_m: PanelHeight,
    thickness_mm: PanelThickness,
    spectrum_type: spectrum.SpectrumType = 1,
    qa: PanelBehaviour = 2,
    gamma_a: PanelImportance = 1,
    ec_mpa: ConcreteModulus = 33_000,
    weight_kn: PanelWeight | None = None,
    ta_s: PanelPeriod | None = None,
    drift_mm: Drift | None = None,
    soil_factor: spectrum.SoilFactor | None = None,
    tb_s: spectrum.PlateauStart | None = None,
    tc_s: spectrum.PlateauEnd | None = None,
    td_s: spectrum.DisplacementCorner | None = None,
    *,
    annex: AnnexChoice = "EN",
    overrides: SeismicOverrides = (),
) -> CladdingAction:
    """The force on a panel and the drift of a single-storey frame, from the site and the panel's size.

    The weight, the panel's period and the drift are estimated unless they are given.
    """
    site = spectrum.seismic_spectrum(
        t1_s,
        ag_g,
        ground,
        spectrum_type,
        soil_factor=soil_factor,
        tb_s=tb_s,
        tc_s=tc_s,
        td_s=td_s,
        annex=annex_of(annex, overrides),
    )
    work = Working(b=width_m, h_p=height_m, t=thickness_mm, E_c=ec_mpa, g=GRAVITY_M_S2)
    work.include(site)
    drift = record_or_given(work, "d", drift_mm, "S_De", "mm", "Drift of the frame", "equal displacements")
    if drift_mm is None:
        work.assume("The drift is that of a single-storey bare frame with the period T_1, free of torsion.")
        if t1_s < site.tc_s:
            work.warn(
                "Below the period T_C a frame that yields drifts more than an elastic one: give drift_mm."
            )
    weight = record_weight(work, weight_kn)
    if ta_s is None:
        work.assume(
            "For its period the panel spans its longer side, simply supported, at half its stiffness."
        )
        work.step("L", "max(b, h_p)", "m", "Span out of the plane")
        work.step(
            "EI", "0.5 * E_c * t**3 / (12 * 10**6)", "kNm²/m", "Cracked stiffness", "EN 1998-1 4.3.1(7)"
        )
    beam = "2 * L**2 / pi * sqrt(G / (g * b * h_p * EI))"
    period = record_or_given(work, "T_a", ta_s, beam, "s", "Period of the panel", "beam theory")
    require_at_most("thickness_mm" if ta_s is None else "ta_s", period, 20, "s", "for the panel's period")
    force = cladding_force(ag_g, site.soil_factor, weight, z_m, building_height_m, period, t1_s, qa, gamma_a)
    work.include(force)
    return CladdingAction(
        force.force_kn,
        drift,
        weight,
        period,
        site.se_g,
        site.sd_g,
        site.curve,
        site.design_point,
        working=work,
    )
