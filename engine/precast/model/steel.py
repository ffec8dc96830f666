"""Reinforcing steel of any strength, by EN 1992-1-1 3.2 and annex C."""

import re
from dataclasses import dataclass
from typing import Annotated, Any, ClassVar

from precast.calculation import Choice, InputError, Number, Working
from precast.calculation.arguments import Argument
from precast.calculation.errors import shown
from precast.calculation.typed_values import Unreadable, folded, read_number
from precast.model.factors import Factors

ES_MPA = 200_000.0
# Table C.1: the least ratio of tensile to yield strength, and the least strain at the highest force.
_DUCTILITY = {"A": (1.05, 0.025), "B": (1.08, 0.05), "C": (1.15, 0.075)}
_GRADES = [f"B{fyk}{ductility}" for fyk in (400, 450, 500, 550, 600) for ductility in _DUCTILITY]
_GRADE = re.compile(r"b(\d{3}(?:\.\d{1,12})?)([abc]?)")
_WEAKEST, _STRONGEST = 200, 700
_COVERED = (400, 600)
"""The strengths that the rules hold for, by 3.2.2(3)."""
_EXPECTED = f"a grade such as B500B, or f_yk from {_WEAKEST} to {_STRONGEST} N/mm²"


@dataclass(frozen=True, init=False)
class Steel:
    """`Steel("B500B")`, or `Steel(500)` by its characteristic yield strength in N/mm², of ductility B."""

    fyk_mpa: float
    ductility: str

    def __init__(self, strength: "str | float | Steel" = "B500B") -> None:
        try:
            fyk, ductility = _identify(strength)
        except Unreadable as fault:
            raise InputError("steel", f"{fault}; expected {_EXPECTED}.") from None
        object.__setattr__(self, "fyk_mpa", fyk)
        object.__setattr__(self, "ductility", ductility)

    def __str__(self) -> str:
        return f"B{self.fyk_mpa:.10g}{self.ductility}"

    @property
    def hardening(self) -> float:
        """The least ratio of tensile to yield strength."""
        return _DUCTILITY[self.ductility][0]

    @property
    def eps_uk(self) -> float:
        return _DUCTILITY[self.ductility][1]

    def fyd_mpa(self, factors: Factors) -> float:
        return self.fyk_mpa / factors.gamma_s

    def record_fyd(self, work: Working, factors: Factors) -> float:
        """Adds f_yd to the working, which gains f_yk and E_s too."""
        work.given(f_yk=self.fyk_mpa, E_s=ES_MPA)
        return record_design_yield(work, factors)


def record_design_yield(work: Working, factors: Factors) -> float:
    """Adds f_yd to a working that has f_yk, also that of a steel beyond the grades of bars."""
    factors.take(work, "gamma_s")
    return work.step("f_yd", "f_yk / gamma_s", "N/mm²", "Design yield strength", "EN 1992-1-1 3.2.7")


def _grade_of(value: Any) -> tuple[float, str] | None:
    if isinstance(value, Steel):
        return value.fyk_mpa, value.ductility
    grade = _GRADE.fullmatch(folded(value)) if isinstance(value, str) else None
    return (float(grade[1]), grade[2].upper() or "B") if grade else None


def _identify(value: Any) -> tuple[float, str]:
    if type(value) in (int, float) and _WEAKEST <= value <= _STRONGEST:
        return float(value), "B"
    try:
        fyk, ductility = _grade_of(value) or (read_number(value, "N/mm²"), "B")
    except Unreadable:
        raise Unreadable(f"got {shown(value)}") from None
    if not _WEAKEST <= fyk <= _STRONGEST:
        raise Unreadable(f"got {shown(value)}")
    return fyk, ductility


@dataclass(frozen=True, eq=False)
class AnySteel(Choice):
    """A steel, read as the name of its grade. The options are those that a list offers."""

    closed: ClassVar[bool] = False
    objects: ClassVar[tuple[type, ...]] = (Steel,)

    def expects(self, unit: str) -> str:
        return _EXPECTED

    def read(self, value: Any, argument: Argument, warnings: list[str]) -> Any:
        fyk, ductility = _identify(value)
        if not _COVERED[0] <= fyk <= _COVERED[1]:
            span = "{} to {} N/mm²".format(*_COVERED)
            warnings.append(f"{argument.name} has f_yk = {fyk:g} N/mm², outside the usual {span}.")
        return f"B{fyk:.10g}{ductility}"


@dataclass(frozen=True, eq=False)
class StrengthOrGrade(Number):
    """A yield strength, which may be given as a steel."""

    objects: ClassVar[tuple[type, ...]] = (Steel,)

    def expects(self, unit: str) -> str:
        return f"{super().expects(unit)}, or a grade such as B500B"

    def read(self, value: Any, argument: Argument, warnings: list[str]) -> Any:
        grade = _grade_of(value)
        return self.read_one(grade[0] if grade else value, argument, warnings)


Grade = Annotated[str | float | Steel, AnySteel("", "Steel grade", _GRADES, aliases={"B500": "B500B"})]
YieldStrength = Annotated[
    float | str | Steel,
    StrengthOrGrade(
        "f_yk", "Characteristic yield strength of the bars", _WEAKEST, _STRONGEST, usual=_COVERED
    ),
]
