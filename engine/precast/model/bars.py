"""Bars as engineers write them: 6Ø20, Ø12-150, 4d16+2d12."""

import math
import re
from dataclasses import KW_ONLY, dataclass
from typing import Any, ClassVar, Literal

from precast.calculation import InputError, Number, Working
from precast.calculation.arguments import Argument
from precast.calculation.errors import shown
from precast.calculation.typed_values import Unreadable, tidy

_SIGN = "[ø⌀∅φϕdth]"
_SIZE = r"(\d{1,4}(?:[.,]\d)?)(?: ?mm)?"
_GROUP = re.compile(
    rf"(?:(\d{{1,2}}) ?[x×*] ?)?(\d{{1,4}})? ?{_SIGN} ?{_SIZE}(?: ?[-–−@/] ?{_SIZE}(?: ?c/c)?)?"
)
_LOOKS_LIKE_BARS = re.compile(rf"{_SIGN} ?\d")
_THINNEST_MM, _THICKEST_MM = 4, 50
_CLOSEST_MM, _FURTHEST_MM = 40, 3000
_MOST_GROUPS = 10
PER_METRE = "1000"
_EXPECTED = "bars such as 6Ø20, Ø12-150 or 4d16+2d12"


@dataclass(frozen=True)
class BarGroup:
    """`count` bars; or, with a spacing, that many legs or layers at every spacing."""

    count: int
    dia_mm: float
    spacing_mm: float | None = None

    def __str__(self) -> str:
        if self.spacing_mm is None:
            return f"{self.count}Ø{self.dia_mm:g}"
        return f"{self.count}×" * (self.count > 1) + f"Ø{self.dia_mm:g}-{self.spacing_mm:g}"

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
    expression = " + ".join(group.area_formula(width) for group in Bars(bars).groups)
    return work.step(symbol, expression, "mm²/m" if width == PER_METRE else "mm²", f"Area of {Bars(bars)}")


def _groups_of(value: Any) -> tuple[BarGroup, ...]:
    if isinstance(value, Bars):
        return value.groups
    parts = tidy(value).casefold().split("+") if isinstance(value, str) else []
    matches = [_GROUP.fullmatch(part.strip()) for part in parts[: _MOST_GROUPS + 1]]
    if not 0 < len(matches) <= _MOST_GROUPS or not all(matches):
        raise Unreadable(f"got {shown(value)}")
    return tuple(_group(match, shown(value)) for match in matches if match)


def _group(match: re.Match[str], typed: str) -> BarGroup:
    times, count = int(match[1] or 1), int(match[2] or 1)
    dia, spacing = (float(size.replace(",", ".")) if size else None for size in match.group(3, 4))
    if not dia or not _THINNEST_MM <= dia <= _THICKEST_MM:
        raise Unreadable(f"got {typed}, but bars are {_THINNEST_MM} to {_THICKEST_MM} mm thick")
    if times * count == 0:
        raise Unreadable(f"got {typed}; for no bars, give 0")
    if spacing is not None:
        closest = max(_CLOSEST_MM, 2 * dia)
        if not closest <= spacing <= _FURTHEST_MM:
            raise Unreadable(
                f"got {typed}, but their spacing is in millimetres, {closest:g} to {_FURTHEST_MM}"
            )
        # On a drawing 10Ø12-150 is ten bars, and taken as ten layers it would be ten times the steel.
        if count > 2:
            one = f"Ø{dia:g}-{spacing:g}"
            raise Unreadable(
                f"got {typed}, which reads two ways: write {count}Ø{dia:g} for the number, {one} for the "
                f"spacing, or {count}×{one} for {count} legs"
            )
    return BarGroup(times * count, dia, spacing)


@dataclass(frozen=True, eq=False)
class AreaOrBars(Number):
    """A number, or bars, which are read as their notation."""

    _: KW_ONLY
    bars: Literal["counted", "counted or spaced", "stirrups", "spaced"] = "counted"
    """Bars at a spacing need a width to lie over. Stirrups are spaced, and each leg counts."""

    objects: ClassVar[tuple[type, ...]] = (Bars,)

    def expects(self, unit: str) -> str:
        examples = {"counted": "6Ø20", "counted or spaced": "6Ø20 or Ø12-150", "stirrups": "2×Ø8-200"}
        return f"{super().expects(unit)}, or bars such as {examples.get(self.bars, 'Ø16-600')}"

    def read(self, value: Any, argument: Argument, warnings: list[str]) -> Any:
        is_notation = isinstance(value, str) and _LOOKS_LIKE_BARS.search(value.casefold())
        if not (is_notation or isinstance(value, Bars)):
            return self.read_one(value, argument, warnings)
        groups = _groups_of(value)
        bars, spaced = Bars(value), [group for group in groups if group.spacing_mm]
        if self.bars == "counted" and spaced:
            raise Unreadable(f"got {bars}, but here their number is needed, not their spacing")
        if self.bars == "counted or spaced" and any(group.count > 1 for group in spaced):
            raise Unreadable(f"got {shown(value)}, which reads two ways: give their number or their spacing")
        if self.bars in ("stirrups", "spaced") and len(spaced) < len(groups):
            raise Unreadable(f"got {bars}, which has no spacing")
        if self.bars == "stirrups":
            self.read_one(bars.area_mm2_m, argument, warnings)
            if len(groups) == groups[0].count == 1:
                warnings.append(f"{argument.name} = {bars} is counted as one leg; write 2×{bars} for two.")
        elif not spaced:
            self.read_one(bars.area_mm2(), argument, warnings)
        return str(bars)
