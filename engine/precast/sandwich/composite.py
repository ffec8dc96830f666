"""The composite factor and the effective stiffness, and how they vary with span and truss size."""

from dataclasses import dataclass, replace
from typing import Annotated

from precast.calculation import Out, OutTable, Plot, Result, Series, Table, Working, calculation
from precast.calculation.references import SCHROOTEN
from precast.materials.concrete_classes import ConcreteModulus
from precast.sandwich import exact_method, schrooten_method
from precast.sandwich import panel as kinds
from precast.sandwich.panel import Panel

BY_DEFLECTION = Out("CF", "Composite factor, by deflection", decimals=3)
BY_STIFFNESS = Out("CF_EI", "Composite factor, by stiffness", decimals=3)
EFFECTIVE_STIFFNESS = Out("EI_eff", "Effective bending stiffness, uniform load", decimals=0)


def stiffness_working(panel: Panel, method: str) -> Working:
    """The working up to CF, CF_EI and EI_eff."""
    work = panel.working()
    work.assume(
        "Simple span. Uncracked, elastic wythes that deflect alike; connectors smeared along the span."
    )
    if method == "exact":
        exact_method.record_stiffness(work, panel.slip_modulus_mpa)
    elif fault := schrooten_method.scope_fault(panel):
        raise fault
    else:
        schrooten_method.record_stiffness(work)
    work.step("CF_EI", "CF * EI_eff / EI_inf", "", "Composite factor, by stiffness")
    return work


@dataclass(frozen=True)
class CompositeAction(Result):
    composite_factor: Annotated[float, BY_DEFLECTION]
    composite_factor_stiffness: Annotated[float, BY_STIFFNESS]
    ei_eff_knm2: Annotated[float, EFFECTIVE_STIFFNESS]
    ei_none_knm2: Annotated[float, Out("EI_0", "Stiffness with no composite action", decimals=0)]
    ei_full_knm2: Annotated[float, Out("EI_inf", "Stiffness with full composite action", decimals=0)]
    slip_modulus_mpa: Annotated[float, Out("K", "Slip modulus: shear flow per mm of slip")]


@calculation("Composite factor of a sandwich panel", SCHROOTEN)
def composite_factor(
    span_mm: kinds.Span,
    width_mm: kinds.Width,
    wythe_mm: kinds.Wythe,
    insulation_mm: kinds.Insulation,
    ec_mpa: ConcreteModulus,
    e_ins_mpa: kinds.InsulationModulus,
    truss_dia_mm: kinds.TrussDiameter,
    e_truss_mpa: kinds.TrussModulus = 200_000,
    truss_angle_deg: kinds.TrussAngle = 45,
    bottom_wythe_mm: kinds.BottomWythe | None = None,
    method: kinds.Method = "exact",
    slip_modulus_mpa: kinds.SlipModulus | None = None,
) -> CompositeAction:
    """How far the wythes of a sandwich panel act as one under a uniform load, from 0 (apart) to 1.

    The factor interpolates deflections, not stiffnesses. For another program use the effective
    stiffness, which gives the same midspan deflection.
    """
    panel = Panel(
        span_mm=span_mm,
        width_mm=width_mm,
        wythe_mm=wythe_mm,
        insulation_mm=insulation_mm,
        ec_mpa=ec_mpa,
        e_ins_mpa=e_ins_mpa,
        truss_dia_mm=truss_dia_mm,
        e_truss_mpa=e_truss_mpa,
        truss_angle_deg=truss_angle_deg,
        bottom_wythe_mm=bottom_wythe_mm,
        slip_modulus_mpa=slip_modulus_mpa,
    )
    work = stiffness_working(panel, method)
    return CompositeAction(
        work["CF"],
        work["CF_EI"],
        work["EI_eff"] / 1e9,
        work["EI_0"] / 1e9,
        work["EI_inf"] / 1e9,
        work["K"],
        working=work,
    )


_SPAN, _DIAMETER = Out("L", "Span"), Out("d", "Truss diameter")
_FACTORS = {
    "exact": Out("CF", "Composite factor", decimals=3),
    "schrooten": Out("CF_S", "The same, by Schrooten", decimals=3),
}


@dataclass(frozen=True)
class CompositeCurves(Result):
    by_span: Annotated[Table, OutTable("Composite factor against span", span_mm=_SPAN, **_FACTORS)]
    by_truss: Annotated[
        Table, OutTable("Composite factor against truss size", truss_dia_mm=_DIAMETER, **_FACTORS)
    ]
    design_point: Annotated[
        Table, OutTable("This panel", span_mm=_SPAN, truss_dia_mm=_DIAMETER, composite_factor=BY_DEFLECTION)
    ]


def _plot(table: str, column: str, title: str) -> Plot:
    series = [
        Series(table, column, "exact", "Exact"),
        Series(table, column, "schrooten", "Schrooten", "dashed"),
        Series("design_point", column, "composite_factor", "This panel", "points"),
    ]
    return Plot(table, title, series)


@calculation(
    "Composite factor against span and truss size",
    SCHROOTEN,
    plots=[
        _plot("by_span", "span_mm", "Composite factor against span"),
        _plot("by_truss", "truss_dia_mm", "Composite factor against truss size"),
    ],
)
def composite_curves(
    span_mm: kinds.Span,
    width_mm: kinds.Width,
    wythe_mm: kinds.Wythe,
    insulation_mm: kinds.Insulation,
    ec_mpa: ConcreteModulus,
    e_ins_mpa: kinds.InsulationModulus,
    truss_dia_mm: kinds.TrussDiameter,
    e_truss_mpa: kinds.TrussModulus = 200_000,
    truss_angle_deg: kinds.TrussAngle = 45,
    bottom_wythe_mm: kinds.BottomWythe | None = None,
    method: kinds.Method = "exact",
    slip_modulus_mpa: kinds.SlipModulus | None = None,
) -> CompositeCurves:
    """The composite factor of a sandwich panel by both methods, as its span or its truss size varies.

    Schrooten's column is blank for a panel outside the scope of his method.
    """
    panel = Panel(
        span_mm=span_mm,
        width_mm=width_mm,
        wythe_mm=wythe_mm,
        insulation_mm=insulation_mm,
        ec_mpa=ec_mpa,
        e_ins_mpa=e_ins_mpa,
        truss_dia_mm=truss_dia_mm,
        e_truss_mpa=e_truss_mpa,
        truss_angle_deg=truss_angle_deg,
        bottom_wythe_mm=bottom_wythe_mm,
        slip_modulus_mpa=slip_modulus_mpa,
    )
    work = Working()
    work.note("Each point", "as PC_COMPOSITE_FACTOR, with one argument varied")
    factor = work.record("CF", stiffness_working(panel, method)["CF"], "", f"This panel, method {method}")
    in_scope = schrooten_method.scope_fault(panel) is None

    def curve(argument: str, values: list[float]) -> Table:
        panels = [replace(panel, **{argument: value}) for value in values]
        return Table(
            **{argument: values},
            exact=[stiffness_working(varied, "exact")["CF"] for varied in panels],
            schrooten=[
                stiffness_working(varied, "schrooten")["CF"] if in_scope else None for varied in panels
            ],
        )

    return CompositeCurves(
        curve("span_mm", [span_mm * at / 20 for at in range(5, 33)]),
        curve("truss_dia_mm", [max(20, 1.25 * truss_dia_mm) * at / 40 for at in range(41)]),
        Table(span_mm=[span_mm], truss_dia_mm=[truss_dia_mm], composite_factor=[factor]),
        working=work,
    )
