"""A core as one cantilever, in bending and shear, on a foundation spring."""

from dataclasses import dataclass
from typing import Annotated

from precast.calculation import (
    AnalysisError,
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
from precast.calculation.references import ARUP, EN_1992, TOLSMA
from precast.model.concrete import ConcreteModulus
from precast.stability.interaction import bending_shape
from precast.stability.quantities import (
    DEFLECTION,
    GRAVITY,
    HEIGHT,
    DriftLimit,
    Height,
    LineLoad,
    check_top_deflection,
    even_levels,
    record_moduli,
)


@dataclass(frozen=True)
class Cantilever(Result):
    top_deflection_mm: Annotated[float, Out("u_top", "Deflection at the top, with second order")]
    bending_mm: Annotated[float, Out("u_b", "From bending")]
    shear_mm: Annotated[float, Out("u_s", "From shear")]
    foundation_mm: Annotated[float, Out("u_f", "From the foundation")]
    base_moment_knm: Annotated[float, Out("M_0", "Moment at the base, first order", decimals=0)]
    critical_kn: Annotated[float, Out("F_cr", "Weight at which it buckles", decimals=0)]
    amplification: Annotated[float, Out("a", "Second-order factor", decimals=3)]
    n1_hz: Annotated[float | None, Out("n_1", "Natural frequency", decimals=3)]
    profile: Annotated[Table, OutTable("Deflection, from the base", z_m=HEIGHT, deflection_mm=DEFLECTION)]


_DEFLECTION = Plot("deflection", "Deflection", [Series("profile", "deflection_mm", "z_m")])


@calculation("Core as a cantilever", TOLSMA, ARUP, EN_1992, plots=[_DEFLECTION])
def cantilever(
    height_m: Height,
    load_kn_m: LineLoad,
    ec_mpa: ConcreteModulus,
    i_m4: Annotated[float, Number("I", "Second moment of area", 1e-5, 1e7)],
    shear_area_m2: Annotated[float, Number("A_s", "Shear area; blank: no shear strain", 1e-3, 1e4)]
    | None = None,
    foundation_mnm_rad: Annotated[float, Number("C", "Foundation spring; blank: fixed", 1, 1e12)]
    | None = None,
    top_force_kn: Annotated[float, Number("F", "Horizontal force at the top", -1e6, 1e6)] = 0.0,
    weight_kn: Annotated[
        float, Number("W", "Weight that it braces, even over the height", 1, 1e8, or_zero=True)
    ] = 0.0,
    drift_limit: DriftLimit = 500,
) -> Cantilever:
    """Deflection of a uniform core from bending, shear and its foundation, with buckling and frequency."""
    work = Working(H=height_m, q=load_kn_m, I=i_m4, F=top_force_kn, W=weight_kn, g=GRAVITY)
    record_moduli(work, ec_mpa)
    work.step("M_0", "q * H**2 / 2 + F * H", "kNm", "Moment at the base")
    bending = work.step("u_b", "1000 * (q*H**4/8 + F*H**3/3) / (E*I)", "mm", "From bending", "Tolsma (4.2)")
    # Each flexibility adds to the deflection, to 1/F_cr (Föppl) and to 1/ω² (Dunkerley).
    terms = [("u_b", "H**2/(7.837*E*I)", "H**3/(12.36*E*I)")]
    shear = rotation = 0.0
    if shear_area_m2:
        work.given(A_s=shear_area_m2)
        shear = work.step("u_s", "1000 * M_0 / (G * A_s)", "mm", "From shear", "Tolsma (4.4)")
        terms.append(("u_s", "1/(G*A_s)", "4*H/(pi**2*G*A_s)"))
    if foundation_mnm_rad:
        work.given(C=1000 * foundation_mnm_rad)
        rotation = work.step("u_f", "1000 * M_0 * H / C", "mm", "From the foundation")
        terms.append(("u_f", "H/(2*C)", "H**2/(3*C)"))
    deflections, buckling, vibration = (" + ".join(parts) for parts in zip(*terms, strict=True))
    critical = work.step("F_cr", f"1 / ({buckling})", "kN", "Weight at which it buckles", "Föppl's sum")
    if weight_kn >= critical:
        raise AnalysisError(f"The core buckles: weight_kn is above the critical {critical:.4g} kN.")
    factor = work.step("a", "1 / (1 - W/F_cr)", "", "Second-order factor", "EN 1992-1-1 (H.7)")
    top = work.step("u_top", f"a * ({deflections})", "mm", "Deflection at the top", "Tolsma (4.5)")
    frequency = None
    if weight_kn:
        formula = f"sqrt(g / (W * ({vibration}))) / (2*pi)"
        frequency = work.step("n_1", formula, "Hz", "Natural frequency", "Dunkerley's sum")
    check_top_deflection(work, top, drift_limit)
    work.assume("Stiffness and weight are uniform over the height, and the core does not twist.")

    def deflection(xi: float) -> float:
        load, force = load_kn_m * height_m**2, top_force_kn * height_m
        bent = (load * bending_shape(xi) + force * xi**2 * (3 - xi) / 6) * height_m**2 / (work["E"] * i_m4)
        sheared = (
            (load * xi * (1 - xi / 2) + force * xi) / (work["G"] * shear_area_m2) if shear_area_m2 else 0
        )
        return factor * (1000 * (bent + sheared) + rotation * xi)

    levels = even_levels()
    profile = Table(z_m=[xi * height_m for xi in levels], deflection_mm=[deflection(xi) for xi in levels])
    return Cantilever(
        top, bending, shear, rotation, work["M_0"], critical, factor, frequency, profile, working=work
    )
