"""Arguments by their labels: a name or a printed description, with a unit beside it or in brackets."""

import re
from collections.abc import Iterable
from difflib import SequenceMatcher, get_close_matches
from functools import cache
from typing import Any, Literal

from precast.calculation.arguments import Argument, Number
from precast.calculation.declaration import AnyCalculation
from precast.calculation.errors import shown
from precast.calculation.typed_values import ErrorValue, Unreadable, folded, is_blank, read_number, tidy
from precast.calculation.units import SUFFIX_UNITS, conversion, is_unit

_BRACKETED = re.compile(r"(.+?) ?(?:\[([^\[\]]*)\]|\(([^()]*)\))")
_LONGEST_LABEL = 200
_NO_UNIT = "-"
_SLIP = 0.9


class Mislabelled(ValueError):
    """What is wrong with a label, its value or its unit, before it is known where they stand."""

    def __init__(self, part: Literal["label", "value", "unit"], subject: str, problem: str) -> None:
        super().__init__(part, subject, problem)
        self.part = part
        self.subject = subject
        self.problem = problem


class Labels:
    """The ways in which the arguments of one calculation can be labelled."""

    def __init__(self, calculation: AnyCalculation) -> None:
        self._function = calculation.name
        self._arguments = calculation.arguments
        self._in_full: dict[str, list[Argument]] = {}
        self._by_stem: dict[str, list[Argument]] = {}
        for argument in self._arguments.values():
            meaning = argument.kind.meaning
            without_remark = bracketed[1] if (bracketed := _BRACKETED.fullmatch(meaning)) else meaning
            for spelling in {folded(argument.name), folded(meaning), folded(without_remark)}:
                self._in_full.setdefault(spelling, []).append(argument)
            if argument.stem != argument.name:
                self._by_stem.setdefault(folded(argument.stem), []).append(argument)

    def knows(self, label: Any) -> bool:
        return isinstance(label, str) and any(self._candidates(label)[:2])

    def meant_by(self, label: Any) -> set[str]:
        """The arguments that a label fits, also with a slip of a letter or two."""
        if not isinstance(label, str):
            return set()
        in_full, by_stem, _ = self._candidates(label)
        if not (in_full or by_stem):
            close = get_close_matches(folded(label[:_LONGEST_LABEL]), self._in_full, n=1, cutoff=_SLIP)
            in_full = self._in_full[close[0]] if close else []
        return {argument.name for argument in in_full or by_stem}

    def read(self, label: Any, value: Any, unit: Any = None) -> tuple[Argument, Any]:
        """The argument that is meant, and the value in that argument's unit. A value may be rows of cells."""
        if unit is None and isinstance(label, str) and label in self._arguments:
            return self._arguments[label], value
        if is_blank(label):
            raise Mislabelled("label", shown(unit if is_blank(value) else value), "has no label.")
        if not isinstance(label, str):
            got = f"the error {label}" if isinstance(label, ErrorValue) else shown(label)
            raise Mislabelled("label", "label", f"got {got}; expected an argument's name or description.")
        in_full, by_stem, bracketed = self._candidates(label)
        if not (in_full or by_stem):
            problem = f"is not an argument of {self._function}. The nearest is {self._nearest(label)}."
            raise Mislabelled("label", shown(label), problem)
        stated = _stated_unit(label, bracketed, unit)
        argument = self._chosen(label, in_full, by_stem, stated, value)
        if stated and not _takes(argument, stated):
            part: Literal["label", "unit"] = "label" if is_blank(unit) else "unit"
            raise Mislabelled(part, argument.name, _unit_fault(argument, stated))
        if not stated or stated == _NO_UNIT:
            return argument, value
        if isinstance(value, list):
            return argument, [[_converted(cell, stated, argument) for cell in row] for row in value]
        return argument, _converted(value, stated, argument)

    def _candidates(self, label: str) -> tuple[list[Argument], list[Argument], str]:
        """Those that it names in full, those that it names but for their unit, and its unit in brackets."""
        text, unit = tidy(label[:_LONGEST_LABEL]).rstrip(":= "), ""
        if folded(text) not in self._in_full and (bracketed := _BRACKETED.fullmatch(text)):
            text, unit = bracketed[1].rstrip(": "), bracketed[2] or bracketed[3] or ""
        # Its very name always reaches an argument, whatever the others are called.
        named = self._arguments.get(text.casefold())
        in_full = [named] if named else self._in_full.get(folded(text), [])
        return in_full, self._by_stem.get(folded(text), []), unit

    def _chosen(
        self, label: str, in_full: list[Argument], by_stem: list[Argument], unit: str, value: Any
    ) -> Argument:
        if unit:
            fitting = [each for each in in_full if _takes(each, unit)]
            found = fitting or [each for each in by_stem if _takes(each, unit)] or in_full or by_stem[:1]
        else:
            found = in_full or [each for each in by_stem if not _lacks_a_unit(value, each)]
        if not found:
            names = " or ".join(each.name for each in by_stem)
            raise Mislabelled("label", shown(label), f"needs a unit. Give one, or write {names}.")
        if len(found) > 1:
            names = " or ".join(each.name for each in found)
            raise Mislabelled("label", shown(label), f"could be {names}. Write the one that you mean.")
        return found[0]

    def _nearest(self, label: str) -> str:
        spellings = {each.kind.symbol: each for each in self._arguments.values() if each.kind.symbol}
        spellings |= {text: found[0] for text, found in (self._by_stem | self._in_full).items()}
        bracketed = _BRACKETED.fullmatch(tidy(label[:_LONGEST_LABEL]))
        typed = bracketed[1] if bracketed and is_unit(bracketed[2] or bracketed[3] or "") else label
        argument = spellings[nearest(typed, spellings)]
        return f'{argument.name}, "{argument.kind.meaning}"'


@cache
def labels_of(calculation: AnyCalculation) -> Labels:
    return Labels(calculation)


def nearest(typed: str, known: Iterable[str]) -> str:
    """However far off it is: a slip in a name of two letters leaves only half of it."""
    text = folded(typed[:_LONGEST_LABEL])
    return max(sorted(known), key=lambda name: SequenceMatcher(None, text, folded(name)).ratio())


def _unit_in(cell: str) -> str:
    """`[kN/m]`, `(kN/m)` and `kn_m` are all kN/m, and any dash is no unit."""
    text = tidy(cell)
    text = text[1:-1].strip() if text[:1] + text[-1:] in ("[]", "()") else text
    if text in ("–", "—", "−"):
        return _NO_UNIT
    return SUFFIX_UNITS.get(text, text) if "_" in text else text


def _stated_unit(label: str, bracketed: str, beside: Any) -> str:
    if not (is_blank(beside) or isinstance(beside, str)):
        got = f"the error {beside}" if isinstance(beside, ErrorValue) else shown(beside)
        raise Mislabelled("unit", shown(label), f"got {got} in the place of its unit.")
    first, second = _unit_in(bracketed), _unit_in(beside or "")
    if first and second and first != second and conversion(first, second) != 1:
        raise Mislabelled(
            "unit", shown(label), f"is in {first} by its label, but in {shown(second)} beside it."
        )
    return first or second


def _takes(argument: Argument, unit: str) -> bool:
    if not (argument.unit or isinstance(argument.kind, Number)):
        return unit == _NO_UNIT
    # To the table of units, 1 is one. Here it is a value in the wrong place.
    return not unit.lstrip("-").isdigit() and conversion(unit, argument.unit) is not None


def _unit_fault(argument: Argument, unit: str) -> str:
    if not (argument.unit or isinstance(argument.kind, Number)):
        return f"takes no unit; got {shown(unit)}."
    fault = "the wrong kind of unit" if is_unit(unit) else "no known unit"
    return f"{shown(unit)} is {fault}; expected {argument.unit or 'none'}."


def _lacks_a_unit(value: Any, argument: Argument) -> bool:
    """`7,2 m` has its own, and bars written as 6Ø20 need none."""
    if not isinstance(value, str):
        return value is not None
    # A value's own unit goes before the one that is passed, so only a bare number minds a wrong one.
    return _is_readable(value, argument.unit, argument.unit) and not _is_readable(value, argument.unit, "?")


def _is_readable(value: str, unit: str, given_in: str) -> bool:
    try:
        read_number(value, unit, given_in)
    except Unreadable:
        return False
    return True


def _converted(value: Any, unit: str, argument: Argument) -> Any:
    if isinstance(value, float) and unit == "%":
        _refuse_percent_format(value, argument)
    if conversion(unit, argument.unit) == 1:
        return value
    try:
        return read_number(value, argument.unit, unit)
    except Unreadable:
        # A blank, bars written as 6Ø20, or a fault that the argument itself will put into words.
        return value


def _refuse_percent_format(value: float, argument: Argument) -> None:
    """A cell that shows 5% holds 0.05, and its format cannot be seen from here."""
    kind = argument.kind
    if not (value and isinstance(kind, Number)) or (argument.unit and abs(value) >= 1):
        return
    if kind.low <= (100 * value if argument.unit else value) <= kind.high:
        wanted = "the percentage as a plain number" if argument.unit else "the ratio itself"
        raise Mislabelled(
            "value",
            argument.name,
            f"got {shown(value)} with the unit %, which reads two ways: a cell that is formatted as a "
            f"percentage shows it as {shown(100 * value)}%. Leave the unit out, and give {wanted}.",
        )
