"""Formulas written once, for the working of one member and for arrays of many."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Annotated, Any

from precast.calculation import Number, Working
from precast.calculation.formula import evaluate
from precast.model import Annex, Concrete, Factors, Steel
from precast.model.bars import AreaOrBars, GivenBars

SectionWidth = Annotated[float, Number("b", "Width of the section", 40, 20_000)]
SectionHeight = Annotated[float, Number("h", "Height of the section, in the plane of bending", 60, 50_000)]
AxialForce = Annotated[float, Number("N_Ed", "Design axial force, compression positive", -1e7, 1e7)]
ShearForce = Annotated[float, Number("V_Ed", "Design shear force", -1e7, 1e7)]
Moment = Annotated[float, Number("M_Ed", "Design moment, positive for tension at the bottom", -1e8, 1e8)]
Stirrups = Annotated[
    GivenBars,
    AreaOrBars(
        "a_sw", "Area of the stirrups per metre, all legs", 20, 100_000, or_zero=True, bars="stirrups"
    ),
]
MOST_BARS_MM2 = 2e6


def bars_across(symbol: str, meaning: str, or_zero: bool = True) -> AreaOrBars:
    """Bars in one face of a section. At a spacing, they lie over its width."""
    return AreaOrBars(symbol, meaning, 10, MOST_BARS_MM2, or_zero=or_zero, bars="counted or spaced")


def record_strengths(work: Working, concrete: Concrete, steel: Steel, factors: Factors) -> None:
    """Adds f_ck, f_cd and f_yd."""
    concrete.record_fck(work)
    concrete.record_fcd(work, factors)
    steel.record_fyd(work, factors)


@dataclass(frozen=True)
class Formula:
    """`{name}` in the expression is that parameter of the annex."""

    symbol: str
    expression: str
    unit: str
    description: str
    clause: str


def record_all(work: Working, formulas: Iterable[Formula], annex: Annex | None = None) -> None:
    for each in formulas:
        expression = annex.fill(each.expression, work) if annex else each.expression
        work.step(each.symbol, expression, each.unit, each.description, each.clause)


def on_arrays(
    formulas: Iterable[Formula], given: Mapping[str, Any], annex: Annex | None = None
) -> dict[str, Any]:
    """Every symbol's values. `min` and `max` may have two arguments only."""
    import numpy as np

    values = {"min": np.minimum, "max": np.maximum, "sqrt": np.sqrt, **given}
    for each in formulas:
        values[each.symbol] = evaluate(annex.fill(each.expression) if annex else each.expression, values)
    return values
