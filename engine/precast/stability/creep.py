"""Creep and shrinkage, EN 1992-1-1 3.1.4 and annex B."""

from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from precast.calculation import Choice, InputError, Number, Out, Result, Working, calculation, formula
from precast.calculation.references import ARUP, EN_1992
from precast.model import Concrete
from precast.model.concrete import ConcreteClass
from precast.solvers.arrays import Floats

# Second-hand: the exponent of (B.9) and the two factors of (B.11) by cement class, and table 3.3.
_CEMENTS = {"S": (-1, 3, 0.13), "N": (0, 4, 0.12), "R": (1, 6, 0.11)}
_SIZE_FACTORS = {100: 1.0, 200: 0.85, 300: 0.75, 500: 0.7}
_CREEP = "phi_RH * beta_f / (0.1 + t_a**0.2) * ((t - t_0) / (beta_H + t - t_0))**0.3"
_ADJUSTED_AGE = "t_0 * (9 / (2 + t_0**1.2) + 1)**alpha"
_SHRINKAGE = "epsilon_d * (t - 1) / (t - 1 + 0.04*h_0**1.5) + epsilon_a * (1 - exp(-0.2 * t**0.5))"

NotionalSize = Annotated[float, Number("h_0", "Notional size, 2·A/u: a wall's thickness", 30, 5000)]
Humidity = Annotated[float, Number("RH", "Relative humidity", 20, 100, usual=(40, 100))]
LoadingAge = Annotated[float, Number("t_0", "Age when first loaded", 2, 10_000)]
Cement = Annotated[str, Choice("", "Cement class", list(_CEMENTS))]
FIFTY_YEARS = 18_250


def record_ageing(
    work: Working, concrete: Concrete, size_mm: float, humidity_pct: float, cement: str
) -> None:
    """Adds E_cm, and the parts of creep and shrinkage that do not depend on time."""
    alpha, first, second = _CEMENTS[cement]
    work.given(h_0=size_mm, RH=humidity_pct, alpha=alpha, alpha_ds1=first, alpha_ds2=second)
    concrete.record_fck(work)
    concrete.record(work, "E_cm")
    for symbol, expression, description, equation in (
        ("a_f", "min(1, 35 / (f_ck + 8))", "Ratio for the strength", "B.8c"),
        ("phi_RH", "(1 + (1 - RH/100) / (0.1 * h_0**(1/3)) * a_f**0.7) * a_f**0.2", "Creep: humidity", "B.3"),
        ("beta_f", "16.8 / sqrt(f_ck + 8)", "Creep: strength", "B.4"),
        ("beta_H", "min(1.5*(1 + (0.012*RH)**18)*h_0 + 250*sqrt(a_f), 1500*sqrt(a_f))", "Creep: pace", "B.8"),
        ("beta_RH", "1.55 * (1 - (RH/100)**3)", "Drying: humidity", "B.12"),
        ("epsilon_a", "2.5e-6 * (f_ck - 10)", "Final autogenous shrinkage", "3.12"),
    ):
        work.step(symbol, expression, "", description, f"EN 1992-1-1 ({equation})")
    size_factor = float(np.interp(size_mm, list(_SIZE_FACTORS), list(_SIZE_FACTORS.values())))
    work.record("k_h", size_factor, "", "Drying: size", "EN 1992-1-1 table 3.3")
    drying = "k_h * 0.85e-6 * (220 + 110*alpha_ds1) * exp(-alpha_ds2*(f_ck + 8)/10) * beta_RH"
    work.step("epsilon_d", drying, "", "Final drying shrinkage", "EN 1992-1-1 (B.11)")
    work.assume("Linear creep at 20 °C, with no reinforcement. Drying starts one day after casting.")


def _over_time(work: Working, expression: str, **times: Floats) -> Floats:
    values: dict[str, Any] = {
        name: work[name] for name in formula.symbols_in(expression) if name not in times
    }
    values.update(times, exp=np.exp)
    return np.asarray(formula.evaluate(expression, values))


def creep_at(work: Working, age: Floats, age_loaded: Floats) -> Floats:
    """Creep coefficients, for a working from `record_ageing`."""
    adjusted = _over_time(work, _ADJUSTED_AGE, t_0=age_loaded)
    return _over_time(work, _CREEP, t=age, t_0=age_loaded, t_a=adjusted)


def shrinkage_at(work: Working, age: Floats) -> Floats:
    return _over_time(work, _SHRINKAGE, t=age)


@dataclass(frozen=True)
class LongTermModulus(Result):
    e_eff_mpa: Annotated[float, Out("E_eff", "Effective modulus", decimals=0)]
    creep: Annotated[float, Out("phi", "Creep coefficient", decimals=3)]
    shrinkage: Annotated[float, Out("epsilon_cs", "Shrinkage strain", decimals=6)]
    ecm_mpa: Annotated[float, Out("E_cm", "Short-term modulus", decimals=0)]


@calculation("Long-term modulus", EN_1992, ARUP)
def long_term_modulus(
    concrete: ConcreteClass,
    size_mm: NotionalSize,
    humidity_pct: Humidity = 50,
    loaded_days: LoadingAge = 28,
    age_days: Annotated[float, Number("t", "Age considered", 2, 1e6)] = FIFTY_YEARS,
    permanent_share: Annotated[float, Number("s", "Share of the load that is permanent", 0, 1)] = 1.0,
    cement: Cement = "N",
    creep: Annotated[float, Number("phi", "Creep coefficient, if not calculated", 0, 10)] | None = None,
) -> LongTermModulus:
    """The modulus for a load that is partly permanent, with the creep coefficient and the shrinkage."""
    if age_days < loaded_days:
        raise InputError("age_days", f"is less than loaded_days, {loaded_days:g}.")
    work = Working(t=age_days, t_0=loaded_days, s=permanent_share)
    record_ageing(work, Concrete(concrete), size_mm, humidity_pct, cement)
    if creep is None:
        work.step(
            "t_a", _ADJUSTED_AGE, "days", "Age at loading, adjusted for the cement", "EN 1992-1-1 (B.9)"
        )
        creep = work.step("phi", _CREEP, "", "Creep coefficient", "EN 1992-1-1 (B.1)")
    else:
        work.record("phi", creep, "", "Creep coefficient", "given")
    return LongTermModulus(
        work.step("E_eff", "E_cm / (1 + s * phi)", "N/mm²", "Effective modulus", "EN 1992-1-1 (7.20)"),
        creep,
        work.step("epsilon_cs", _SHRINKAGE, "", "Shrinkage strain", "EN 1992-1-1 (3.8)"),
        work["E_cm"],
        working=work,
    )
