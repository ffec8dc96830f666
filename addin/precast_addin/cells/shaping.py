"""From an outcome and a selection to the values that cells show."""

from dataclasses import replace
from typing import Any

from precast import __version__
from precast.calculation import InputError, PrecastError, Result, Table
from precast.calculation.declaration import AnyCalculation
from precast.calculation.parts import Part, is_single, labelled
from precast.calculation.typed_values import ErrorValue
from precast_addin.cells.cache import Outcome
from precast_addin.cells.selection import Selection

BAD_INPUT = ErrorValue("#VALUE!")
NO_ANSWER = ErrorValue("#NUM!")
DOES_NOT_APPLY = ErrorValue("#N/A")
# Excel turns a whole array into #VALUE! if one of its strings is longer.
_LONGEST_IN_ARRAY = 255
_LONGEST_IN_CELL = 32_000


def error_value(error: PrecastError) -> ErrorValue:
    return BAD_INPUT if isinstance(error, InputError) else NO_ANSWER


def message(outcome: Outcome) -> str:
    text = str(outcome) if isinstance(outcome, PrecastError) else " ".join(outcome.warnings)
    return text[:_LONGEST_IN_CELL] or "OK"


def selected_part(
    calculation: AnyCalculation, outcomes: list[Outcome], selection: Selection
) -> tuple[AnyCalculation, list[Outcome], Selection]:
    """The same three for the part that is asked for, as if it had been called by itself."""
    for name in selection.parts:
        part = calculation.outputs[name]
        assert isinstance(part, Part)
        outcomes = [each if isinstance(each, PrecastError) else getattr(each, name) for each in outcomes]
        calculation, selection = part.calculation, replace(selection, parts=selection.parts[1:]).within(part)
    return calculation, outcomes, selection


def shape_one(calculation: AnyCalculation, outcome: Outcome, selection: Selection) -> Any:
    calculation, (outcome,), selection = selected_part(calculation, [outcome], selection)
    if selection.names == ("message",):
        return message(outcome)
    if isinstance(outcome, PrecastError):
        return error_value(outcome)
    if selection.table:
        return _table(_table_of(outcome, selection.table), selection)
    if selection.names == ("all",):
        return _for_array([["name", "value", "unit", "meaning"], *_all(calculation, outcome)])
    if selection.names == ("summary",):
        return _for_array([_summary(outcome, selection.label)])
    values = [_value(calculation, outcome, name) for name in selection.names]
    if len(values) == 1:
        absent = DOES_NOT_APPLY if selection.otherwise is None else selection.otherwise
        return absent if values[0] is None else values[0]
    return _for_array([["n/a" if value is None else value] for value in values])


def shape_many(calculation: AnyCalculation, outcomes: list[Outcome], selection: Selection) -> list[list[Any]]:
    """A row for each case of a call that was given ranges for single values."""
    calculation, outcomes, selection = selected_part(calculation, outcomes, selection)
    names = selection.names
    rows: list[list[Any]] = []
    if names == ("all",):
        names = tuple(name for name, out in calculation.outputs.items() if is_single(out))
        rows.append(list(names))
    for outcome in outcomes:
        if names == ("message",):
            rows.append([message(outcome)])
        elif isinstance(outcome, PrecastError):
            rows.append([error_value(outcome)] * (4 if names == ("summary",) else len(names) or 1))
        elif names == ("summary",):
            rows.append(_summary(outcome, selection.label))
        elif selection.table:
            rows.append([_table(_table_of(outcome, selection.table), selection)])
        else:
            values = [_value(calculation, outcome, name) for name in names]
            rows.append([DOES_NOT_APPLY if value is None else value for value in values])
    return _for_array(rows)


def _value(calculation: AnyCalculation, result: Result, name: str) -> Any:
    if name == "unity" and name not in calculation.outputs:
        return result.governing_check.unity if result.governing_check else None
    return getattr(result, name)


def _summary(result: Result, label: str) -> list[Any]:
    check = result.governing_check
    return [result.verdict, check and check.unity, check and labelled(check.name, label), __version__]


def _all(calculation: AnyCalculation, result: Result) -> list[list[Any]]:
    rows: list[list[Any]] = []
    for name, value in result.outputs().items():
        declared = calculation.outputs[name]
        if isinstance(declared, Part):
            rows += [[f"{name}.{inner}", *rest] for inner, *rest in _all(declared.calculation, value)]
            continue
        entry = f"table of {len(value)} rows" if isinstance(value, Table) else value
        rows.append([name, "n/a" if entry is None else entry, declared.unit_for(name), declared.meaning])
    return rows


def _table_of(result: Result, name: str) -> Table:
    working = {"checks": result.checks_table, "steps": result.steps_table, "remarks": result.remarks_table}
    return working[name]() if name in working else getattr(result, name)


def _table(table: Table, selection: Selection) -> Any:
    columns, width = [table[column] for column in selection.columns], len(selection.columns)
    if selection.row is not None:
        row = [column[selection.row] if selection.row < len(table) else None for column in columns]
        cells = [DOES_NOT_APPLY if cell is None else cell for cell in row]
        return cells[0] if width == 1 else _for_array([cells])
    rows: list[Any] = list(zip(*columns, strict=True))
    if selection.rows is not None:
        rows = (_fit_chart if selection.for_chart else _fit_range)(rows, selection.rows, width)
    return _for_array([selection.columns] * selection.header + rows) or ""


def _fit_range(rows: list[Any], count: int, width: int) -> list[Any]:
    if len(rows) > count:
        return [*rows[: count - 1], [f"+{len(rows) - count + 1} more rows"] + [None] * (width - 1)]
    return rows + [[None] * width] * (count - len(rows))


def _fit_chart(rows: list[Any], count: int, width: int) -> list[Any]:
    """Charts plot text as zero, so a gap is #N/A and the last point repeats. A longer curve is thinned."""
    rows = [[DOES_NOT_APPLY if cell is None else cell for cell in row] for row in rows or [[None] * width]]
    if len(rows) > count:
        return [rows[round(index * (len(rows) - 1) / max(count - 1, 1))] for index in range(count)]
    return rows + rows[-1:] * (count - len(rows))


def _for_array(rows: list[Any]) -> list[list[Any]]:
    return [[_array_cell(cell) for cell in row] for row in rows]


def _array_cell(cell: Any) -> Any:
    if isinstance(cell, str) and len(cell) > _LONGEST_IN_ARRAY:
        return cell[: _LONGEST_IN_ARRAY - 1] + "…"
    return "" if cell is None else cell
