"""The wind at a site and its peak velocity pressure: EN 1991-1-4, section 4."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Any

from precast.calculation import Choice, InputError, Number, Out, Result, Working, calculation
from precast.calculation.references import EN_1991_1_4
from precast.model import Annex
from precast.model.annex import OWN_NAME
from precast.model.annex_arguments import AnnexChoice, WindOverrides, annex_of
from precast.model.annex_table import every_case
from precast.model.national_parameters import PARAMETERS

HIGHEST_M = 200.0
_TERRAINS, _AREAS = every_case("z0_m"), every_case("vb0_m_s")
_COAST = "kust"
_NUMERALS = {"1": "I", "2": "II", "3": "III"}
_TERRAIN_NAMES = {"coastal": "kust", "rural": "onbebouwd", "urban": "bebouwd", "4": "IV"} | _NUMERALS
_STANDARD_RETURN_YEARS = 50
_SYMBOLS = ("v_b", "z_0", "z_min", "k_r", "k_l", "rho", "c_o")

Terrain = Annotated[str, Choice("", "Terrain category", _TERRAINS, aliases=_TERRAIN_NAMES)]
WindAreaName = Annotated[str, Choice("", "Wind area, where the annex has them", _AREAS, aliases=_NUMERALS)]
BasicVelocity = Annotated[
    float, Number("v_b_0", "Basic wind velocity, if not from the wind area", 5, 80, usual=(17, 45))
]
ReturnPeriod = Annotated[float, Number("T", "Return period", 1, 10_000)]
Orography = Annotated[float, Number("c_o", "Orography factor", 0.8, 2, usual=(1, 1.6))]


@dataclass(frozen=True)
class Site:
    annex: Annex
    values: Mapping[str, float]
    """The symbols from which the wind at any height follows."""

    @property
    def clause(self) -> str:
        return "EN 1991-1-4" + ("" if self.annex.name == "EN" else f", {self.annex.name}")

    def record(self, work: Working, name: str, case: str = "") -> float:
        return self.annex.record(work, name, case, self.clause)

    def record_unless_given(self, work: Working, name: str, standard: float | str, clause: str) -> float:
        """For a parameter that a formula or a figure gives, and no table."""
        if self.annex.is_given(name):
            return self.annex.record(work, name)
        kind = PARAMETERS[name].kind
        if isinstance(standard, str):
            return work.step(kind.symbol, standard, kind.unit_for(name), kind.meaning, clause)
        return work.record(kind.symbol, standard, kind.unit_for(name), kind.meaning, clause)

    def warn_of_unused(self, work: Working, names: Sequence[str], reason: str) -> None:
        """A whole annex has values for every method, so only overrides are named."""
        if self.annex.name != OWN_NAME and (unused := [name for name in names if self.annex.is_given(name)]):
            work.warn(f"overrides: {reason}, so {', '.join(unused)} is not used.")

    def peak_pressure(self, z_m: float) -> float:
        return record_peak_pressure(Working(**self.values, z=z_m), "z")


def record_site(
    work: Working,
    terrain: str,
    annex: str | Annex,
    wind_area: str | None,
    vb0_m_s: float | None,
    return_years: float,
    orography: float,
    overrides: Sequence[Any],
) -> Site:
    """Adds the basic velocity and the terrain's parameters to the working."""
    values: dict[str, float] = {}
    site = Site(annex_of(annex, overrides), values)
    area = _find_area(work, site.annex, terrain, wind_area, vb0_m_s)
    if vb0_m_s is not None:
        work.record("v_b_0", vb0_m_s, "m/s", "Fundamental basic wind velocity", "given")
    elif site.annex.is_given("vb0_m_s", area):
        site.record(work, "vb0_m_s", area)
    else:
        work.record(
            "v_b_0", site.annex["vb0_m_s", area], "m/s", f"Basic wind velocity in area {area}", site.clause
        )
    factors = [
        name
        for name in ("c_dir", "c_season")
        if site.annex.use(work, name).entry.value != 1 or site.annex.is_given(name)
    ]
    for name in factors:
        site.record(work, name)
    if return_years != _STANDARD_RETURN_YEARS:
        _record_probability_factor(work, site, area, return_years)
        factors.append("c_prob")
    work.step("v_b", " * ".join([*factors, "v_b_0"]), "m/s", "Basic wind velocity", "EN 1991-1-4 (4.1)")

    site.record(work, "z0_m", terrain)
    site.record(work, "zmin_m", terrain)
    site.record_unless_given(work, "kr", "0.19 * (z_0/0.05)**0.07", "EN 1991-1-4 (4.5)")
    site.record(work, "k_l")
    site.record(work, "rho_kg_m3")
    work.given(c_o=orography)
    if orography != 1:
        work.assume("The orography factor is the same at every height.")
    values.update({symbol: work[symbol] for symbol in _SYMBOLS})
    return site


def _find_area(
    work: Working, annex: Annex, terrain: str, wind_area: str | None, vb0_m_s: float | None
) -> str:
    """The wind area, or nothing where the velocity does not depend on one."""
    name, terrains, areas = annex.name, annex.cases("z0_m"), annex.cases("vb0_m_s")
    if terrain not in terrains:
        known = ", ".join(terrains)
        raise InputError("terrain", f'got "{terrain}", which the {name} annex lacks; expected {known}.')
    area = wind_area if wind_area and wind_area in areas else ""
    velocity = annex.find("vb0_m_s", area)
    if velocity is None and vb0_m_s is None:
        if areas:
            raise InputError(
                "wind_area", f"is needed in the {name} annex: {', '.join(areas)}. Or give vb0_m_s."
            )
        raise InputError("vb0_m_s", f"is blank; the {name} annex has no wind_area to take it from.")
    if wind_area and not area:
        work.warn(f"wind_area is not used: the {name} annex has no area {wind_area}.")
    if terrain == _COAST and (coast := annex.find("has_coast", area)) and not coast.entry.value:
        raise InputError("terrain", f'got "{terrain}", which does not occur in wind_area {wind_area}.')
    if velocity and vb0_m_s is not None and vb0_m_s < float(velocity.entry.value):
        where = f"wind area {area}" if area else "your annex or overrides"
        work.warn(f"vb0_m_s is below the {velocity.entry.value:g} m/s of {where}.")
    return area


def _record_probability_factor(work: Working, site: Site, area: str, years: float) -> None:
    if not area and site.annex.cases("shape_k") and not site.annex.is_given("shape_k"):
        raise InputError("wind_area", "is blank; the factor for the return period depends on it.")
    site.record(work, "shape_k", area)
    site.record(work, "exponent_n")
    work.given(T=years)
    # The wind of once a year is exceeded in 63% of the years, not in all, where (4.2) has no value.
    work.step("p", "min(1/T, 1 - exp(-1))", "", "Yearly chance of exceedance", "EN 1991-1-4 4.2")
    expression = "((1 - K*ln(-ln(1 - p))) / (1 - K*ln(-ln(0.98))))**n"
    work.step("c_prob", expression, "", "Factor for the return period", "EN 1991-1-4 (4.2)")


def record_mean_wind(work: Working, height: str, where: str = "") -> None:
    """Adds v_m and I_v at the height with the symbol `height`."""
    if max(work[height], work["z_min"]) < 1.5 * work["z_0"]:
        raise InputError("overrides", "leave a height below 1.5·z0, where the profile fails; raise zmin_m.")
    level = height if work[height] >= work["z_min"] else "z_min"
    mean = f"k_r * ln({level}/z_0) * c_o * v_b"
    work.step("v_m", mean, "m/s", f"Mean wind velocity{where}", "EN 1991-1-4 (4.3), (4.4)")
    work.step(
        "I_v", f"k_l / (c_o * ln({level}/z_0))", "", f"Turbulence intensity{where}", "EN 1991-1-4 (4.7)"
    )


def record_peak_pressure(work: Working, height: str, where: str = "") -> float:
    record_mean_wind(work, height, where)
    expression = "(1 + 7*I_v) * 0.5 * rho * v_m**2 / 1000"
    return work.step("q_p", expression, "kPa", f"Peak velocity pressure{where}", "EN 1991-1-4 (4.8)")


@dataclass(frozen=True)
class PeakPressure(Result):
    qp_kpa: Annotated[float, Out("q_p", "Peak velocity pressure", decimals=3)]
    vm_m_s: Annotated[float, Out("v_m", "Mean wind velocity")]
    turbulence: Annotated[float, Out("I_v", "Turbulence intensity")]
    vb_m_s: Annotated[float, Out("v_b", "Basic wind velocity")]


@calculation("Peak velocity pressure", EN_1991_1_4)
def wind_qp(
    z_m: Annotated[float, Number("z", "Height above the ground", 0, HIGHEST_M)],
    terrain: Terrain,
    annex: AnnexChoice,
    wind_area: WindAreaName | None = None,
    vb0_m_s: BasicVelocity | None = None,
    return_years: ReturnPeriod = 50,
    orography: Orography = 1.0,
    overrides: WindOverrides = (),
) -> PeakPressure:
    """Peak velocity pressure of the wind at a height.

    The NL annex takes a wind area and the terrain kust, onbebouwd or bebouwd. EN takes a basic
    velocity and the terrain 0 to IV.
    """
    work = Working(z=z_m)
    record_site(work, terrain, annex, wind_area, vb0_m_s, return_years, orography, overrides)
    return PeakPressure(record_peak_pressure(work, "z"), work["v_m"], work["I_v"], work["v_b"], working=work)
