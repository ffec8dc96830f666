"""The bars through a corner's keys, which alone make the flange follow the web sideways."""

from dataclasses import dataclass
from typing import Annotated

from precast.calculation import InputError, Number, Out, Result, Working, calculation
from precast.calculation.references import EN_1992, TOLSMA
from precast.joints.interface import Surface, v_rdi
from precast.joints.springs import WallThickness
from precast.model import Concrete, Factors
from precast.model.annex_arguments import AnnexChoice, ConcreteOverrides
from precast.model.concrete import ConcreteClass, ConcreteModulus
from precast.model.steel import YieldStrength

_MOST_RATIO = 0.1


@dataclass(frozen=True)
class CornerBarCheck(Result):
    unity: Annotated[float, Out("UC", "Unity")]
    force_kn: Annotated[float, Out("F_Ed", "Horizontal force on one bar", decimals=4)]
    resistance_kn: Annotated[float, Out("F_Rd", "Resistance of one contact face")]
    coupling_kn_m: Annotated[float, Out("q_c", "Load that bends the flange along", decimals=4)]


@calculation("Horizontal check of a corner's bars", TOLSMA, EN_1992)
def corner_bar_check(
    deflection_mm: Annotated[float, Number("u", "Deflection at the top of the core", 0, 5000)],
    height_m: Annotated[float, Number("H", "Height of the core", 2, 1000)],
    flange_width_m: Annotated[float, Number("b_f", "Width of flange that one corner moves", 0.1, 100)],
    thickness_mm: WallThickness,
    concrete: ConcreteClass,
    bar_spacing_mm: Annotated[float, Number("a", "Vertical distance between the bars", 100, 15_000)],
    bar_dia_mm: Annotated[float, Number("phi", "Diameter of the bar through the keys", 4, 75)],
    load_kn_m: Annotated[
        float, Number("q_Ed", "Design load on the flange that the corner takes", 0, 1000)
    ] = 0,
    surface: Surface = "very smooth",
    fyk_mpa: YieldStrength = 500,
    ec_mpa: ConcreteModulus | None = None,
    *,
    annex: AnnexChoice = "EN",
    overrides: ConcreteOverrides = (),
) -> CornerBarCheck:
    """The force with which a core's web pulls its flange along, against the shear friction of one bar.

    Wind or other load square to the flange itself is usually far larger: give it as load_kn_m.
    """
    mix, factors = Concrete(concrete), Factors.of(annex, overrides)
    clause = "Tolsma 9.4"
    work = Working(u=deflection_mm, H=height_m, b_f=flange_width_m, t=thickness_mm)
    work.given(a=bar_spacing_mm, phi=bar_dia_mm, q_Ed=load_kn_m)
    work.assume("A contact face is t by t, with one bar through it, no adhesion and no compression.")
    if load_kn_m == 0:
        work.assume("The floors take all wind and other load square to the flange.")
    ratio = work.step("rho", "pi * phi**2 / (4 * t**2)", "", "Ratio of bar to contact face", clause)
    if ratio > _MOST_RATIO:
        raise InputError("bar_dia_mm", f"got {bar_dia_mm:g} mm, too thick for a wall of {thickness_mm:g} mm.")
    work.include(v_rdi(mix, surface, 0, ratio, fyk_mpa, adhesion=False, annex=factors.annex))
    resistance = work.step("F_Rd", "v_Rdi * t**2 / 1000", "kN", "Resistance of one contact face", clause)
    work.given(E_c=mix.record(work, "E_cm") if ec_mpa is None else ec_mpa)
    work.step("EI", "E_c * 1000 * b_f * (t/1000)**3 / 12", "kNm²", "Flange, out of its plane", clause)
    coupling = work.step("q_c", "8 * EI * (u/1000) / H**4", "kN/m", "Load that bends it along", clause)
    force = work.step("F_Ed", "(q_c + q_Ed) * a / 1000", "kN", "Force on one bar", clause)
    unity = work.check("Horizontal force on a corner bar", force, resistance, "kN", clause)
    return CornerBarCheck(unity, force, resistance, coupling, working=work)
