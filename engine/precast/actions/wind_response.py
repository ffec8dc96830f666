"""Response to gusts along the wind: the structural factor and the acceleration, by annexes B and C."""

from dataclasses import dataclass
from typing import Annotated

from precast.actions.wind_coefficient import BuildingHeight, Width
from precast.actions.wind_pressure import (
    BasicVelocity,
    Orography,
    ReturnPeriod,
    Site,
    Terrain,
    WindAreaName,
    record_mean_wind,
    record_site,
)
from precast.calculation import Choice, InputError, Number, Out, Result, Working, calculation
from precast.calculation.references import EN_1991_1_4
from precast.model.annex_arguments import AnnexChoice, WindOverrides

Frequency = Annotated[
    float, Number("n_1", "First natural frequency (if blank, 46/h)", 0.01, 100, usual=(0.1, 50))
]
Decrement = Annotated[
    float, Number("delta", "Logarithmic decrement of the damping", 0.005, 2, usual=(0.02, 0.3))
]
Procedure = Annotated[str, Choice("", "Annex for the structural factor, if not the national one", ["B", "C"])]
ModeExponent = Annotated[float, Number("zeta", "Exponent of the mode shape (z/h)^ζ", 0.5, 2.5)]
ForceFactor = Annotated[float, Number("c_f", "Force coefficient", 0.1, 4, usual=(0.7, 2.4))]


@dataclass(frozen=True)
class Dynamics:
    n1_hz: float | None
    log_decrement: float
    procedure: str | None
    mode_exponent: float = 1.0


def _clause(equation: str) -> str:
    return f"EN 1991-1-4 ({equation})"


def _record_resonance(work: Working, site: Site, dynamics: Dynamics) -> str:
    """Adds the resonance factor R to a working that has the site, h and b. Returns the procedure."""
    procedure = dynamics.procedure or str(site.annex.use(work, "procedure").entry.value)
    site.annex.warn_of_argument(work, "procedure", procedure)
    work.given(delta=dynamics.log_decrement, zeta=dynamics.mode_exponent)
    if dynamics.n1_hz is None:
        work.step("n_1", "46 / h", "Hz", "Estimate of the natural frequency", _clause("F.2"))
        work.assume("The natural frequency is estimated as 46/h, a rule for buildings above 50 m.")
    else:
        work.given(n_1=dynamics.n1_hz)
    work.step("z_s", "max(0.6 * h, z_min)", "m", "Reference height", "EN 1991-1-4 figure 6.1")
    record_mean_wind(work, "z_s", " at that height")
    work.step("L", "300 * (z_s/200)**(0.67 + 0.05*ln(z_0))", "m", "Turbulent length scale", _clause("B.1"))
    work.step("f_L", "n_1 * L / v_m", "", "Reduced frequency", _clause("B.2"))
    work.step("S_L", "6.8 * f_L / (1 + 10.2*f_L)**(5/3)", "", "Spectral density", _clause("B.2"))
    if procedure == "B":
        for size, name, equation in (("h", "height", "B.7"), ("b", "width", "B.8")):
            eta = f"eta_{size}"
            work.step(eta, f"4.6 * {size} * f_L / L", "", f"Reduced {name}", _clause(equation))
            admittance = f"1/{eta} - (1 - exp(-2*{eta})) / (2 * {eta}**2)"
            work.step(f"R_{size}", admittance, "", f"Admittance over the {name}", _clause(equation))
        reduction, equation = "R_h * R_b", "B.6"
    else:
        # Table C.1 has 1/2, 3/8 and 5/18 for ζ = 0, 1 and 2, which is this expression.
        work.step("G_z", "(2*zeta + 1) / (2 * (zeta + 1)**2)", "", "Mode constant", "EN 1991-1-4 table C.1")
        work.step("g_y", "0.5 * 11.5 * b * n_1 / v_m", "", "G·φ over the width", _clause("C.3"))
        work.step("g_z", "G_z * 11.5 * h * n_1 / v_m", "", "G·φ over the height", _clause("C.3"))
        size_effect = "1 / (1 + sqrt(g_y**2 + g_z**2 + (2/pi * g_y * g_z)**2))"
        work.step("K_s", size_effect, "", "Size reduction", _clause("C.3"))
        reduction, equation = "K_s", "C.2"
    resonance = f"sqrt(pi**2 / (2*delta) * S_L * {reduction})"
    work.step("R", resonance, "", "Resonance response factor", _clause(equation))
    return procedure


def _record_peak_factor(work: Working, frequency: str) -> float:
    work.step("nu", f"max({frequency}, 0.08)", "Hz", "Up-crossing frequency", _clause("B.5"))
    expression = "max(sqrt(2*ln(600*nu)) + 0.6 / sqrt(2*ln(600*nu)), 3)"
    return work.step("k_p", expression, "", "Peak factor", _clause("B.4"))


def record_structural_factor(work: Working, site: Site, dynamics: Dynamics) -> float:
    """Adds cscd to a working that has the site, h and b."""
    if _record_resonance(work, site, dynamics) == "B":
        work.step("B", "1 / sqrt(1 + 0.9 * ((b + h)/L)**0.63)", "", "Background factor", _clause("B.3"))
    else:
        background = "1 / sqrt(1 + 1.5 * sqrt((b/L)**2 + (h/L)**2 + (b*h / L**2)**2))"
        work.step("B", background, "", "Background factor", _clause("C.1"))
    _record_peak_factor(work, "n_1 * R / sqrt(B**2 + R**2)")
    factor = "(1 + 2 * k_p * I_v * sqrt(B**2 + R**2)) / (1 + 7*I_v)"
    work.given(cscd_min=float(site.annex.use(work, "cscd_min").entry.value))
    if work["cscd_min"]:
        factor = f"max({factor}, cscd_min)"
    return work.step("cscd", factor, "", "Structural factor", _clause("6.1"))


@dataclass(frozen=True)
class StructuralFactor(Result):
    cscd: Annotated[float, Out("cscd", "Structural factor")]
    peak_factor: Annotated[float, Out("k_p", "Peak factor")]
    background: Annotated[float, Out("B²", "Background factor, squared")]
    resonance: Annotated[float, Out("R²", "Resonance response factor, squared")]
    frequency_hz: Annotated[float, Out("n_1", "Natural frequency used")]


@calculation("Structural factor for wind", EN_1991_1_4)
def wind_cscd(
    height_m: BuildingHeight,
    width_m: Width,
    terrain: Terrain,
    annex: AnnexChoice,
    wind_area: WindAreaName | None = None,
    vb0_m_s: BasicVelocity | None = None,
    n1_hz: Frequency | None = None,
    log_decrement: Decrement = 0.1,
    procedure: Procedure | None = None,
    mode_exponent: ModeExponent = 1.0,
    return_years: ReturnPeriod = 50,
    orography: Orography = 1.0,
    overrides: WindOverrides = (),
) -> StructuralFactor:
    """Structural factor cs·cd of a building, by annex B or C.

    The recommended procedure is B. The NL annex takes C, and a factor of at least 0.85.
    """
    work = Working(h=height_m, b=width_m)
    site = record_site(work, terrain, annex, wind_area, vb0_m_s, return_years, orography, overrides)
    factor = record_structural_factor(work, site, Dynamics(n1_hz, log_decrement, procedure, mode_exponent))
    return StructuralFactor(factor, work["k_p"], work["B"] ** 2, work["R"] ** 2, work["n_1"], working=work)


@dataclass(frozen=True)
class Acceleration(Result):
    peak_m_s2: Annotated[float, Out("a_max", "Peak acceleration", decimals=3)]
    rms_m_s2: Annotated[float, Out("sigma_a", "Standard deviation of the acceleration", decimals=4)]
    peak_factor: Annotated[float, Out("k_p", "Peak factor")]
    frequency_hz: Annotated[float, Out("n_1", "Natural frequency used")]


@calculation("Acceleration along the wind", EN_1991_1_4)
def wind_acceleration(
    height_m: BuildingHeight,
    width_m: Width,
    mass_kg_m: Annotated[float, Number("m_1", "Mass per metre of height", 100, 1e8, usual=(5000, 5e6))],
    cf: ForceFactor,
    terrain: Terrain,
    annex: AnnexChoice,
    wind_area: WindAreaName | None = None,
    vb0_m_s: BasicVelocity | None = None,
    n1_hz: Frequency | None = None,
    log_decrement: Decrement = 0.1,
    procedure: Procedure | None = None,
    mode_exponent: ModeExponent = 1.0,
    return_years: ReturnPeriod = 1,
    limit_m_s2: Annotated[float, Number("a_lim", "Highest acceptable peak acceleration", 0.005, 5)]
    | None = None,
    z_m: Annotated[float, Number("z", "Height of the floor (if blank, the top)", 0, 200)] | None = None,
    orography: Orography = 1.0,
    overrides: WindOverrides = (),
) -> Acceleration:
    """Peak acceleration of a floor along the wind, by annex B or C, in the wind of once a year by default."""
    work = Working(h=height_m, b=width_m, m_1=mass_kg_m, c_f=cf, z=height_m if z_m is None else z_m)
    if work["z"] > height_m:
        raise InputError("z_m", f"got {z_m:g} m; expected at most height_m = {height_m:g} m.")
    work.assume("Sway across the wind and twist are not included; in a slender tower they can govern.")
    site = record_site(work, terrain, annex, wind_area, vb0_m_s, return_years, orography, overrides)
    if _record_resonance(work, site, Dynamics(n1_hz, log_decrement, procedure, mode_exponent)) == "B":
        mode = "(2*zeta + 1) * ((zeta + 1) * (ln(z_s/z_0) + 0.5) - 1) / ((zeta + 1)**2 * ln(z_s/z_0))"
        work.step("K_x", mode, "", "Mode factor", _clause("B.12"))
        equation = "B.10"
    else:
        work.step(
            "K_x",
            "(2*zeta + 1) / (zeta + 1)",
            "",
            "Mode factor over width and height",
            "EN 1991-1-4 table C.1",
        )
        equation = "C.4"
    deviation = "c_f * rho * b * I_v * v_m**2 * R * K_x * (z/h)**zeta / m_1"
    work.step("sigma_a", deviation, "m/s²", "Standard deviation of the acceleration", _clause(equation))
    _record_peak_factor(work, "n_1")
    peak = work.step("a_max", "k_p * sigma_a", "m/s²", "Peak acceleration", "EN 1991-1-4 B.4(4)")
    if limit_m_s2 is not None:
        work.check("Acceleration along the wind", peak, limit_m_s2, "m/s²", "EN 1990 A1.4.4")
    return Acceleration(peak, work["sigma_a"], work["k_p"], work["n_1"], working=work)
