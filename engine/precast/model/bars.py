"""Bars as engineers write them: 6Ø20, Ø12-150, 4d16+2d12."""

import math
import re
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, ClassVar, Literal

from precast.calculation import InputError, Number, Working
from precast.calculation.arguments import Argument
from precast.calculation.errors import shown
from precast.calculation.typed_values import Unreadable, tidy

_SIGN = "[ø⌀∅φϕdth]"
_NUMBER = r"\d{1,4}(?:[.,]\d)?"
_GROUP = re.compile(
    rf"(?:(?P<times>\d{{1,2}}) ?[x×*] ?)?(?P<count>\d{{1,4}})? ?{_SIGN} ?(?P<dia>{_NUMBER})(?: ?mm)?"
    rf"(?: ?[-–−@/] ?(?P<spacing>{_NUMBER}) ?(?P<unit>mm|cm)?(?: ?c/c)?"
    r"(?:,? ?\(?(?<!\d)(?P<several>\d{1,2}) ?(?P<of>leg|row)s?\)?)?)?"
)
_LOOKS_LIKE_BARS = re.compile(rf"{_SIGN} ?\d")
_THINNEST_MM, _THICKEST_MM = 4, 50
_CLOSEST_MM, _FURTHEST_MM = 30, 3000
# Up to these, a spacing with no unit may be meant in centimetres, which would be a tenth of the steel.
_MAYBE_CM, _MAYBE_CM_OF_DOWELS = 70, 100
# The numbers that a spreadsheet makes of 8-20 and the like: the dates from 2010 to 2063.
_FIRST_DATE, _LAST_DATE = 40_179, 60_000
_MOST_GROUPS = 10
PER_METRE = "1000"
_EXPECTED = "bars such as 6Ø20, Ø12-150 or 4d16+2d12"


@dataclass(frozen=True)
class BarGroup:
    """`count` bars; or, with a spacing, that many legs or rows at every spacing."""

    count: int
    dia_mm: float
    spacing_mm: float | None = None
    of: str = field(default="leg", compare=False)

    def __str__(self) -> str:
        if self.spacing_mm is None:
            return f"{self.count}Ø{self.dia_mm:g}"
        unit = " mm" * (self.spacing_mm <= _MAYBE_CM_OF_DOWELS)
        return f"Ø{self.dia_mm:g}-{self.spacing_mm:g}{unit}" + f" ({self.count} {self.of}s)" * (
            self.count > 1
        )

    def area_formula(self, width: str) -> str:
        bars = f"{self.count} * " * (self.count > 1) + f"pi * {self.dia_mm:g}**2 / 4"
        return bars if self.spacing_mm is None else f"{bars} * {width} / {self.spacing_mm:g}"


@dataclass(frozen=True, init=False)
class Bars:
    """`Bars("4Ø16+2Ø12")` by their number, or `Bars("Ø12-150")` by their spacing, in millimetres."""

    groups: tuple[BarGroup, ...]

    def __init__(self, notation: "str | Bars") -> None:
        try:
            object.__setattr__(self, "groups", _groups_of(notation))
        except Unreadable as fault:
            raise InputError("bars", f"{fault}; expected {_EXPECTED}.") from None

    def __str__(self) -> str:
        return "+".join(map(str, self.groups))

    def __add__(self, other: "Bars") -> "Bars":
        return Bars(f"{self}+{other}")

    def area_mm2(self, width_mm: float | None = None) -> float:
        """Bars at a spacing need the width over which they lie."""
        if width_mm is None and any(group.spacing_mm for group in self.groups):
            raise InputError("width_mm", f"is blank; the area of {self} depends on it.")
        return sum(
            group.count
            * math.pi
            * group.dia_mm**2
            / 4
            * ((width_mm or 0) / group.spacing_mm if group.spacing_mm else 1)
            for group in self.groups
        )

    @property
    def area_mm2_m(self) -> float:
        if not all(group.spacing_mm for group in self.groups):
            raise InputError("bars", f"got {self}, which has no spacing and so no area per metre.")
        return self.area_mm2(1000)


GivenBars = float | str | Bars
"""Bars, or only their area."""


def area_of(bars: GivenBars, width_mm: float) -> float:
    """Over a width of 1000 mm, it is the area per metre."""
    return bars if isinstance(bars, int | float) else Bars(bars).area_mm2(width_mm)


def record_area(work: Working, symbol: str, bars: GivenBars, width: str = "b") -> float:
    """Gives the symbol its area, in a step where bars are given. `width` is a symbol, or PER_METRE."""
    if isinstance(bars, int | float):
        work.given(**{symbol: bars})
        return bars
    parsed = Bars(bars)
    expression = " + ".join(group.area_formula(width) for group in parsed.groups)
    return work.step(symbol, expression, "mm²/m" if width == PER_METRE else "mm²", f"Area of {parsed}")


def _groups_of(value: Any, maybe_cm: float = _MAYBE_CM) -> tuple[BarGroup, ...]:
    if isinstance(value, Bars):
        return value.groups
    parts = tidy(value).casefold().split("+") if isinstance(value, str) else []
    matches = [_GROUP.fullmatch(part.strip()) for part in parts[: _MOST_GROUPS + 1]]
    if not 0 < len(matches) <= _MOST_GROUPS or not all(matches):
        raise Unreadable(f"got {shown(value)}")
    return tuple(_group(match, shown(value), maybe_cm) for match in matches if match)


def _group(match: re.Match[str], typed: str, maybe_cm: float) -> BarGroup:
    count, several = int(match["times"] or 1) * int(match["count"] or 1), int(match["several"] or 1)
    dia = float(match["dia"].replace(",", "."))
    if not _THINNEST_MM <= dia <= _THICKEST_MM:
        raise Unreadable(f"got {typed}, but bars are {_THINNEST_MM} to {_THICKEST_MM} mm thick")
    if count * several == 0:
        raise Unreadable(f"got {typed}; for no bars, give 0")
    if not match["spacing"]:
        return BarGroup(count, dia)

    spacing = float(match["spacing"].replace(",", ".")) * (10 if match["unit"] == "cm" else 1)
    if not match["unit"] and spacing <= maybe_cm:
        raise Unreadable(f"got {typed}, which reads two ways: write {spacing:g} mm or {spacing:g} cm")
    closest = max(_CLOSEST_MM, 2 * dia)
    if not closest <= spacing <= _FURTHEST_MM:
        raise Unreadable(f"got {typed}, but a spacing is {closest:g} to {_FURTHEST_MM} mm")
    # On a drawing 10Ø8-200 is ten stirrups, and taken as ten legs it would be five times the steel.
    if count > 2 or (count == 2 and match["several"]):
        one = f"Ø{dia:g}-{spacing:g}"
        raise Unreadable(
            f"got {typed}, which reads two ways: write {count}Ø{dia:g} for their number, {one} for their "
            f"spacing, or {one} (4 legs) for stirrups"
        )
    return BarGroup(count * several, dia, spacing, match["of"] or "leg")


@dataclass(frozen=True, eq=False)
class AreaOrBars(Number):
    """A number, or bars, which are read as their notation."""

    _: KW_ONLY
    bars: Literal["counted", "counted or spaced", "stirrups", "spaced"] = "counted"
    """Bars at a spacing need a width to lie over. Stirrups are spaced, and each leg counts."""

    objects: ClassVar[tuple[type, ...]] = (Bars,)

    @property
    def ordinary(self) -> tuple[float, float]:
        low, high = super().ordinary
        return low, min(high, _FIRST_DATE - 1) if self.bars == "stirrups" else high

    def expects(self, unit: str) -> str:
        examples = {"counted": "6Ø20", "counted or spaced": "6Ø20 or Ø12-150", "stirrups": "2×Ø8-200"}
        return f"{super().expects(unit)}, or bars such as {examples.get(self.bars, 'Ø16-600')}"

    def read(self, value: Any, argument: Argument, warnings: list[str]) -> Any:
        is_notation = isinstance(value, str) and _LOOKS_LIKE_BARS.search(value.casefold())
        if not (is_notation or isinstance(value, Bars)):
            if (
                self.bars == "stirrups"
                and isinstance(value, int | float)
                and _FIRST_DATE <= value < _LAST_DATE
                and value % 1 == 0
            ):
                problem = "which may be a date that the cell made of 8-20: write Ø8-200, or add the unit"
                raise Unreadable(f"got {shown(value)}, {problem}")
            return self.read_one(value, argument, warnings)
        groups = _groups_of(value, _MAYBE_CM_OF_DOWELS if self.bars == "spaced" else _MAYBE_CM)
        bars, spaced = Bars(value), [group for group in groups if group.spacing_mm]
        if self.bars == "counted" and spaced:
            raise Unreadable(f"got {bars}, but here their number is needed, not their spacing")
        if self.bars != "stirrups" and any(group.count > 1 and group.of == "leg" for group in spaced):
            advice = "give their number, their spacing, or rows as in Ø16-600 (2 rows)"
            raise Unreadable(f"got {shown(value)}, which reads two ways: {advice}")
        if self.bars in ("stirrups", "spaced") and len(spaced) < len(groups):
            raise Unreadable(f"got {bars}, which has no spacing")
        if self.bars == "stirrups":
            self.read_one(bars.area_mm2_m, argument, warnings)
            if len(groups) == groups[0].count == 1:
                warnings.append(
                    f"{argument.name} = {bars} is counted as one leg; write {bars} (2 legs) for two."
                )
        elif not spaced:
            self.read_one(bars.area_mm2(), argument, warnings)
        return str(bars)
