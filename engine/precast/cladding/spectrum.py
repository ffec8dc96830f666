"""The horizontal response spectra of EN 1998-1 3.2.2."""

from dataclasses import dataclass
from typing import Annotated

from precast.calculation import (
    Choice,
    InputError,
    Number,
    Out,
    OutTable,
    Plot,
    Result,
    Series,
    Table,
    Working,
    calculation,
)
from precast.calculation.formula import evaluate
from precast.calculation.references import EN_1998
from precast.cladding.common import GRAVITY_M_S2
from precast.model import Factors
from precast.model.annex_arguments import AnnexChoice, FromAnnex, SeismicOverrides
from precast.model.national_parameters import PARAMETERS

_LONGEST_PERIOD_S = 4.0
# The four branches, which end at T_B, T_C, T_D and 4 s.
_ELASTIC = (
    "a_g * S * (1 + T/T_B * (2.5*eta - 1))",
    "a_g * S * 2.5 * eta",
    "a_g * S * 2.5 * eta * T_C / T",
    "a_g * S * 2.5 * eta * T_C * T_D / T**2",
)
_DESIGN = (
    "a_g * S * (2/3 + T/T_B * (2.5/q - 2/3))",
    "a_g * S * 2.5 / q",
    "max(a_g * S * 2.5 * T_C / (q * T), beta * a_g)",
    "max(a_g * S * 2.5 * T_C * T_D / (q * T**2), beta * a_g)",
)

GroundAcceleration = Annotated[
    float, Number("a_g", "Design ground acceleration on rock, with importance", 0, 2, usual=(0, 0.7))
]
GroundType = Annotated[str, Choice("", "Ground type", list("ABCDE"))]
SpectrumType = Annotated[int, Choice("", "Type of spectrum", [1, 2])]
SoilFactor = Annotated[float, PARAMETERS["soil_factor"].kind]
PlateauStart = Annotated[float, PARAMETERS["tb_s"].kind]
PlateauEnd = Annotated[float, PARAMETERS["tc_s"].kind]
DisplacementCorner = Annotated[float, PARAMETERS["td_s"].kind]
_BETA = FromAnnex.of("spectrum_beta")

_PERIOD, _ACCELERATION = Out("T", "Period"), Out("S_e", "Elastic acceleration")
SpectrumCurve = Annotated[
    Table, OutTable("Spectra", period_s=_PERIOD, se_g=_ACCELERATION, sd_g=Out("S_d", "Design acceleration"))
]
SpectrumPoint = Annotated[
    Table, OutTable("The building on the spectrum", period_s=_PERIOD, se_g=_ACCELERATION)
]
ELASTIC_SERIES = [
    Series("curve", "period_s", "se_g", "Elastic"),
    Series("design_point", "period_s", "se_g", "Building", "points"),
]


@dataclass(frozen=True)
class Spectrum(Result):
    se_g: Annotated[float, Out("S_e", "Elastic acceleration")]
    sd_g: Annotated[float, Out("S_d", "Design acceleration")]
    sde_mm: Annotated[float, Out("S_De", "Elastic displacement")]
    soil_factor: Annotated[float, Out("S", "Soil factor")]
    tc_s: Annotated[float, Out("T_C", "Period at the end of the plateau")]
    curve: SpectrumCurve
    design_point: SpectrumPoint


_PLOT = Plot(
    "spectrum",
    "Response spectra",
    [*ELASTIC_SERIES, Series("curve", "period_s", "sd_g", "Design", "dashed")],
    y_title="Acceleration [g]",
)


@calculation("Seismic response spectrum", EN_1998, plots=[_PLOT])
def seismic_spectrum(
    period_s: Annotated[float, Number("T", "Period of vibration", 0, 20)],
    ag_g: GroundAcceleration,
    ground: GroundType,
    spectrum_type: SpectrumType = 1,
    q: Annotated[float, Number("q", "Behaviour factor", 1, 8)] = 1.5,
    damping_pct: Annotated[float, Number("xi", "Viscous damping", 0, 50, usual=(1, 30))] = 5,
    soil_factor: SoilFactor | None = None,
    tb_s: PlateauStart | None = None,
    tc_s: PlateauEnd | None = None,
    td_s: DisplacementCorner | None = None,
    beta: Annotated[float, PARAMETERS["spectrum_beta"].kind] = _BETA,
    *,
    annex: AnnexChoice = "EN",
    overrides: SeismicOverrides = (),
) -> Spectrum:
    """Elastic acceleration and displacement, and design acceleration, for horizontal ground motion.

    The soil factor and the corner periods are the annex's, unless they are given.
    """
    given = {"tb_s": tb_s, "tc_s": tc_s, "td_s": td_s}
    factors = Factors.of(
        annex, overrides, soil_factor=soil_factor, spectrum_beta=beta, tb_s=tb_s, tc_s=tc_s, td_s=td_s
    )
    work = Working(T=period_s, a_g=ag_g, q=q, xi=damping_pct, g=GRAVITY_M_S2)
    factors.take(work, "spectrum_beta")

    def tabulated(name: str, description: str) -> float:
        case, kind = f"type {spectrum_type} {ground}", PARAMETERS[name].kind
        found, table = factors.annex.use(work, name, case), f"EN 1998-1 table 3.{spectrum_type + 1}"
        source = factors.annex.source(name, case) if factors.annex.is_given(name, case) else table
        return work.record(kind.symbol, float(found.entry.value), kind.unit_for(name), description, source)

    tabulated("soil_factor", f"Soil factor, ground {ground}")
    corners = [tabulated(name, "Corner period") for name in given]
    if corners != sorted(corners):
        name = next((name for name, own in given.items() if own is not None), "overrides")
        got = ", ".join(f"{corner:g}" for corner in corners)
        raise InputError(name, f"gives the corner periods {got} s; expected tb_s, tc_s and td_s to rise.")
    if period_s > _LONGEST_PERIOD_S:
        work.warn("The elastic spectrum is defined up to 4 s; its last branch is continued beyond that.")

    def branch(period: float) -> int:
        return sum(period > corner for corner in corners)

    at = branch(period_s)
    work.step("eta", "max(sqrt(10 / (5 + xi)), 0.55)", "", "Damping correction", "EN 1998-1 (3.6)")
    elastic = work.step("S_e", _ELASTIC[at], "g", "Elastic acceleration", f"EN 1998-1 (3.{at + 2})")
    design = work.step("S_d", _DESIGN[at], "g", "Design acceleration", f"EN 1998-1 (3.{at + 13})")
    work.step("S_De", "1000 * g * S_e * (T / (2*pi))**2", "mm", "Elastic displacement", "EN 1998-1 (3.7)")

    values = {symbol: work[symbol] for symbol in ("a_g", "S", "eta", "q", "beta", "T_B", "T_C", "T_D")}
    periods = sorted({max(_LONGEST_PERIOD_S, period_s) * step / 50 for step in range(51)} | set(corners))
    elastic_curve, design_curve = (
        [evaluate(branches[branch(period)], values | {"T": period}) for period in periods]
        for branches in (_ELASTIC, _DESIGN)
    )
    return Spectrum(
        elastic,
        design,
        work["S_De"],
        work["S"],
        work["T_C"],
        curve=Table(period_s=periods, se_g=elastic_curve, sd_g=design_curve),
        design_point=Table(period_s=[period_s], se_g=[elastic]),
        working=work,
    )
