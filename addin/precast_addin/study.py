"""A parameter study: one output of any function, over one or two of its inputs."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from precast.calculation import InputError, Integer, Label, Number, Out, PrecastError, progress
from precast.calculation.arguments import Argument
from precast.calculation.declaration import AnyCalculation
from precast.calculation.errors import shown, suggestion
from precast.calculation.parts import Part, is_single
from precast.calculation.progress import listening
from precast.calculation.typed_values import SettledText, Unreadable, read_number
from precast_addin.cells.cache import outcome_of
from precast_addin.cells.selection import Selection, read_selection
from precast_addin.cells.shaping import selected_part, shape_one

MOST_VALUES, MOST_CURVES = 200, 12
_DEFAULT_INTERVALS = 10
# Cells that are pasted come with tabs and line breaks.
_BETWEEN_VALUES = re.compile(r"[;\t\r\n]")
_SPAN = re.compile(r"(.+?)\s+to\s+(.+?)(?:\s+step\s+(.+))?", re.IGNORECASE)


@dataclass(frozen=True)
class Variation:
    argument: Argument
    values: Sequence[Any]


@dataclass(frozen=True)
class Study:
    """`values` has a row for each value of the first variation, and a column for each of the second."""

    calculation: AnyCalculation
    base: Mapping[str, Any]
    variations: Sequence[Variation]
    output: str
    values: list[list[float | None]]
    failing: set[tuple[int, int]]
    remarks: list[str]

    @property
    def declared(self) -> Out:
        """The output's declaration."""
        *parts, name = self.output.split(".")
        calculation, _, _ = selected_part(self.calculation, [], Selection(parts=tuple(parts)))
        return calculation.outputs.get(name, Out("UC", "Governing unity"))


def number_outputs(calculation: AnyCalculation) -> list[str]:
    """Its own, then those of its parts, such as `stability.drift_mm`."""
    outputs = calculation.outputs
    names = [name for name, out in outputs.items() if is_single(out) and not isinstance(out, Label)]
    parts = {name: out.calculation for name, out in outputs.items() if isinstance(out, Part)}
    of_parts = [f"{name}.{inner}" for name, part in parts.items() for inner in number_outputs(part)]
    return list(dict.fromkeys([*names, "unity", *of_parts]))


def read_variation(calculation: AnyCalculation, text: str, point_is_decimal: bool = False) -> Variation:
    """Read `span_mm = 3 m to 9 m step 500` or `surface = smooth; rough`."""
    name, _, values = (part.strip() for part in text.partition("="))
    argument = calculation.arguments.get(name.casefold())
    if argument is None or argument.kind.takes_range:
        hint = "" if argument else suggestion(name, calculation.arguments)
        raise InputError(name, f"is not a single-valued argument of {calculation.name}.{hint}")
    typed = SettledText if point_is_decimal else str
    span = _SPAN.fullmatch(values)
    if span and isinstance(argument.kind, Number):
        start, end = (argument.read(typed(part), []) for part in span.group(1, 2))
        if isinstance(start, str) or isinstance(end, str):
            raise InputError(
                name, "runs only from a number to a number. List other values, with ; between them."
            )
        return Variation(argument, _stepped(argument, start, end, typed(span[3]) if span[3] else None))
    listed = [argument.read(typed(part), []) for part in _BETWEEN_VALUES.split(values) if part.strip()]
    if not 0 < len(listed) <= MOST_VALUES:
        raise InputError(name, f"needs 1 to {MOST_VALUES} values, such as 8; 10; 12 or 8 to 12 step 2.")
    return Variation(argument, listed)


def _stepped(argument: Argument, start: float, end: float, step_text: str | None) -> list[float]:
    step = abs(end - start) / _DEFAULT_INTERVALS or 1
    try:
        step = abs(read_number(step_text, argument.unit)) if step_text else step
    except Unreadable as fault:
        raise InputError(argument.name, f"the step {fault}.") from None
    if isinstance(argument.kind, Integer) and not step_text:
        step = math.ceil(step)
    if step * (MOST_VALUES - 1) < abs(end - start) or step == 0:
        raise InputError(argument.name, f"has more than {MOST_VALUES} values; take a larger step.")
    count = math.floor(abs(end - start) / step + 1e-9) + 1
    return [float(f"{start + index * math.copysign(step, end - start):.12g}") for index in range(count)]


def run_study(
    calculation: AnyCalculation, base: Mapping[str, Any], variations: Sequence[Variation], output: str = ""
) -> Study:
    outputs = number_outputs(calculation)
    output = output.strip().casefold() or outputs[0]
    if output not in outputs:
        raise InputError("result", f"got {shown(output)}; expected one of {', '.join(outputs)}.")
    if not 0 < len(variations) <= 2 or len({each.argument.name for each in variations}) < len(variations):
        raise InputError("vary", "takes one input, or two different ones.")
    first, *second = variations
    curves = [{each.argument.name: value} for each in second for value in each.values] or [{}]
    if len(curves) > MOST_CURVES:
        raise InputError(second[0].argument.name, f"has more than {MOST_CURVES} values, one for each curve.")
    fixed = calculation.read({**base, first.argument.name: first.values[0], **curves[0]})
    study = Study(calculation, fixed, variations, output, [], set(), [])
    for row, value in enumerate(first.values):
        progress(row / len(first.values), f"{first.argument.name} = {value}")
        study.values.append([])
        for column, curve in enumerate(curves):
            varied = {first.argument.name: value, **curve}
            with listening(lambda *_: None):
                outcome = outcome_of(calculation, {**base, **varied})
            number = shape_one(calculation, outcome, read_selection(calculation, output))
            study.values[row].append(number if isinstance(number, int | float) else None)
            if isinstance(outcome, PrecastError):
                study.remarks.append(f"{', '.join(f'{k} = {v}' for k, v in varied.items())}: {outcome}")
                continue
            study.remarks.extend(text for text in outcome.warnings if text not in study.remarks)
            if outcome.verdict == "FAIL":
                study.failing.add((row, column))
    if all(number is None for values in study.values for number in values):
        raise PrecastError(study.remarks[0] if study.remarks else f"{output} does not apply to these inputs.")
    return study
