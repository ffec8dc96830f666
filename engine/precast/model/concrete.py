"""Concrete of any strength, with its properties by the formulas of EN 1992-1-1 table 3.1."""

import re
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import Annotated, Any, ClassVar

from precast.calculation import Choice, InputError, Number, Working
from precast.calculation.arguments import Argument
from precast.calculation.errors import shown
from precast.calculation.formula import symbols_in
from precast.calculation.typed_values import Unreadable, folded, read_number, tidy
from precast.model.factors import Factors

_CUBE_STRENGTHS = {12: 15, 16: 20, 20: 25, 25: 30, 30: 37, 35: 45, 40: 50, 45: 55, 50: 60, 55: 67}
_CUBE_STRENGTHS |= {60: 75, 70: 85, 80: 95, 90: 105}
# The classes that national standards put between those.
_FURTHER_CUBE_STRENGTHS = {28: 35, 32: 40, 53: 65}
CLASSES = [f"C{cylinder}/{cube}" for cylinder, cube in _CUBE_STRENGTHS.items()]
_WEAKEST, _STRONGEST = min(_CUBE_STRENGTHS), max(_CUBE_STRENGTHS)
# Cube strengths are rounded to 5 N/mm². Further off than this, one of the two numbers is a slip.
_CUBE_SCATTER = 0.08
_CLASS = re.compile(r"c? ?(\d{1,3}(?:[.,]\d{1,2})?) ?/ ?(\d{1,3}(?:[.,]\d{1,2})?)", re.IGNORECASE)

_TABLE = "EN 1992-1-1 table 3.1"
_ULTIMATE_STRAIN = (0.0035, "(2.6 + 35*((90 - f_ck)/100)**4) / 1000")
# By symbol: unit, description, and the value or formula up to C50/60 and, if it differs, above.
_PROPERTIES: dict[str, tuple[str, str, tuple[float | str, ...]]] = {
    "f_cm": ("N/mm²", "Mean cylinder strength", ("f_ck + 8",)),
    "f_ctm": ("N/mm²", "Mean tensile strength", ("0.3 * f_ck**(2/3)", "2.12 * ln(1 + (f_ck + 8)/10)")),
    "f_ctk": ("N/mm²", "Tensile strength, 5% fractile", ("0.7 * f_ctm",)),
    "E_cm": ("N/mm²", "Secant modulus", ("22000 * ((f_ck + 8)/10)**0.3",)),
    "epsilon_c1": ("", "Strain at the peak", ("min(0.7 * f_cm**0.31, 2.8) / 1000",)),
    "epsilon_cu1": ("", "Ultimate strain, analysis", (0.0035, "(2.8 + 27*((98 - f_cm)/100)**4) / 1000")),
    "epsilon_c2": ("", "Strain at the top of the parabola", (0.002, "(2 + 0.085*(f_ck - 50)**0.53) / 1000")),
    "epsilon_cu2": ("", "Ultimate strain, design", _ULTIMATE_STRAIN),
    "n": ("", "Exponent of the parabola", (2, "1.4 + 23.4*((90 - f_ck)/100)**4")),
    "epsilon_c3": ("", "Strain at the bend", ("(1.75 + 0.55 * max(f_ck - 50, 0)/40) / 1000",)),
    "epsilon_cu3": ("", "Ultimate strain", _ULTIMATE_STRAIN),
}


@dataclass(frozen=True, init=False)
class Concrete:
    """`Concrete("C28/35")`, or `Concrete(35)` by its characteristic cylinder strength in N/mm²."""

    name: str
    fck_mpa: float

    def __init__(self, strength: "str | float | Concrete") -> None:
        try:
            name, fck = _identify(strength)
        except Unreadable as fault:
            raise InputError("concrete", f"{fault}; expected {_EXPECTED}.") from None
        object.__setattr__(self, "name", name)
        object.__setattr__(self, "fck_mpa", fck)

    def __str__(self) -> str:
        return self.name

    @property
    def fctm_mpa(self) -> float:
        return self["f_ctm"]

    @property
    def ecm_mpa(self) -> float:
        return self["E_cm"]

    def __getitem__(self, symbol: str) -> float:
        """A property of table 3.1 by its symbol, such as `epsilon_c2`."""
        return _properties(self)[symbol]

    def record_fck(self, work: Working) -> float:
        return work.record("f_ck", self.fck_mpa, "N/mm²", f"Cylinder strength of {self.name}", _TABLE)

    def record(self, work: Working, symbol: str) -> float:
        """Adds a property of table 3.1 to the working."""
        unit, description, rules = _PROPERTIES[symbol]
        rule = _rule_for(self.fck_mpa, rules)
        if not isinstance(rule, str):
            return work.record(symbol, rule, unit, description, _TABLE)
        known = _properties(self)
        work.given(**{name: known[name] for name in symbols_in(rule)})
        return work.step(symbol, rule, unit, description, _TABLE)

    def fcd_mpa(self, factors: Factors) -> float:
        return factors.alpha_cc * self.fck_mpa / factors.gamma_c

    def record_fcd(self, work: Working, factors: Factors) -> float:
        """Adds f_cd to a working that has f_ck."""
        factors.take(work, "alpha_cc", "gamma_c")
        return work.step(
            "f_cd", "alpha_cc * f_ck / gamma_c", "N/mm²", "Design compressive strength", "EN 1992-1-1 (3.15)"
        )

    def record_fctd(self, work: Working, factors: Factors) -> float:
        self.record(work, "f_ctm")
        self.record(work, "f_ctk")
        factors.take(work, "alpha_ct", "gamma_c")
        expression = "f_ctk / gamma_c" if work["alpha_ct"] == 1 else "alpha_ct * f_ctk / gamma_c"
        return work.step("f_ctd", expression, "N/mm²", "Design tensile strength", "EN 1992-1-1 (3.16)")


def _rule_for(fck_mpa: float, rules: tuple[str | float, ...]) -> str | float:
    """Above C50/60 the table gives some properties a second rule."""
    return rules[0] if fck_mpa <= 50 else rules[-1]


@lru_cache(maxsize=256)
def _properties(concrete: Concrete) -> Working:
    work = Working(f_ck=concrete.fck_mpa)
    for symbol, (_, _, rules) in _PROPERTIES.items():
        work.given(**{symbol: work.value_of(str(_rule_for(concrete.fck_mpa, rules)))})
    return work


_EXPECTED = f"a class such as C30/37 or C28/35, or f_ck from {_WEAKEST} to {_STRONGEST} N/mm²"
_KNOWN = {
    f"C{cylinder}/{cube}": float(cylinder)
    for cylinder, cube in (_CUBE_STRENGTHS | _FURTHER_CUBE_STRENGTHS).items()
}


def _identify(value: Any) -> tuple[str, float]:
    """The name and the cylinder strength."""
    if isinstance(value, Concrete):
        return value.name, value.fck_mpa
    if isinstance(value, str) and value in _KNOWN:
        return value, _KNOWN[value]
    number, cube = value, None
    if isinstance(value, str):
        number = tidy(value)
        if both := _CLASS.fullmatch(number) or _CLASS.fullmatch(folded(number)):
            number, cube = (float(part.replace(",", ".")) for part in both.groups())
        elif number[:1] in "Cc":
            number = number[1:].lstrip(" -_")
            # With the point of a name, 33.125 does not read two ways.
            number = float(number) if re.fullmatch(r"\d{1,3}\.\d{1,12}", number) else number
    try:
        fck = read_number(number, "N/mm²")
    except Unreadable:
        raise Unreadable(f"got {shown(value)}") from None
    if not _WEAKEST <= fck <= _STRONGEST:
        raise Unreadable(f"got {shown(value)}, which EN 1992-1-1 does not cover")
    name = next((name for name, cylinder in _KNOWN.items() if cylinder == fck), None)
    if cube is None:
        return name or f"C{fck:.10g}", fck
    if name not in (None, f"C{fck:g}/{cube:g}") or abs(cube / _usual_cube(fck) - 1) > _CUBE_SCATTER:
        raise Unreadable(f"got {shown(value)}, whose cylinder and cube strengths do not go together")
    return f"C{fck:g}/{cube:g}", fck


def _usual_cube(fck: float) -> float:
    (low, below), (high, above) = next(
        pair for pair in pairwise(_CUBE_STRENGTHS.items()) if fck <= pair[1][0]
    )
    return below + (above - below) * (fck - low) / (high - low)


@dataclass(frozen=True, eq=False)
class AnyConcrete(Choice):
    """A concrete, read as its name. The options are those that a list offers, and other materials."""

    closed: ClassVar[bool] = False
    objects: ClassVar[tuple[type, ...]] = (Concrete,)

    def expects(self, unit: str) -> str:
        return ", or ".join([_EXPECTED, *(str(option) for option in self.options if option not in CLASSES)])

    def read(self, value: Any, argument: Argument, warnings: list[str]) -> Any:
        if isinstance(value, str) and value in _KNOWN:
            return value
        if option := self.match(value):
            return option
        name, fck = _identify(value)
        cube_of = next((each for each in _KNOWN if each.endswith(f"/{fck:g}")), None)
        if cube_of and "/" not in name:
            warnings.append(
                f"{argument.name} = {fck:g} is taken as the cylinder strength. "
                f"As a cube strength it is {cube_of}."
            )
        return name


ConcreteClass = Annotated[
    str | float | Concrete,
    AnyConcrete("", "Concrete class", CLASSES, aliases={name.split("/")[0]: name for name in CLASSES}),
]
ConcreteModulus = Annotated[
    float, Number("E_c", "Modulus of elasticity of the concrete", 1000, 100_000, usual=(8000, 50_000))
]
