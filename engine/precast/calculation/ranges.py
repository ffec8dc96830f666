"""Lists, arrays, Series and DataFrames, given from Python where a cell takes a range."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from precast.calculation.arguments import Argument, Number, as_grid
from precast.calculation.composite import Composite
from precast.calculation.errors import AnalysisError, InputError, PrecastError, shown
from precast.calculation.typed_values import plain

MOST_CASES = 100_000
_SINGLE = (float, int, str, type(None))


@dataclass
class Cases:
    """A call's arguments: those that hold for every case, and those that have a cell for each."""

    fixed: dict[str, Any] = field(default_factory=dict)
    varied: dict[str, list[Any]] = field(default_factory=dict)
    index: Any = None
    """That of the Series among the varied arguments."""

    def each(self) -> list[dict[str, Any]]:
        rows = zip(*self.varied.values(), strict=True)
        return [self.fixed | dict(zip(self.varied, row, strict=True)) for row in rows]

    def placed(self, error: PrecastError, position: int) -> PrecastError:
        """The error, with the case that it arose in."""
        place = f"position {position}"
        if self.index is not None and (label := str(self.index[position])) != str(position):
            place += f" (index {shown(label)})"
        if isinstance(error, InputError):
            return InputError(error.argument, error.problem, ", ".join(filter(None, [place, error.place])))
        return AnalysisError(f"At {place}: {error}")


def cases_of(arguments: Mapping[str, Argument], given: Mapping[str, Any]) -> Cases:
    """Put each range in the form that its argument reads, or else take each of its cells as a case."""
    cases, shapes, series = Cases(), {}, {}
    for name, value in given.items():
        argument = None if isinstance(value, _SINGLE) else arguments.get(name)
        if argument is None or not (_is_range(value) or isinstance(value, Mapping)):
            cases.fixed[name] = value
        elif argument.kind.takes_range or _is_one_value(argument, value):
            cases.fixed[name] = _as_read(argument, value)
        else:
            cases.varied[name], shapes[name] = _cells(name, value)
            series[name] = value
    if shapes:
        first, *others = shapes
        for name in others:
            if shapes[name] != shapes[first]:
                raise InputError(name, f"got {shapes[name]} values; expected {shapes[first]}, as in {first}.")
        if clash := _other_index(series):
            raise InputError(clash[0], f"has another index than {clash[1]}; give both the same one.")
        cases.index = next((value.index for value in series.values() if _is_pandas(value)), None)
    return cases


def _as_read(argument: Argument, value: Any) -> Any:
    """A range that is one value, in a form that the argument's kind reads."""
    if isinstance(argument.kind, Number):
        return _listed(value)
    if isinstance(value, Mapping):
        return _rows_of(argument.name, value) if any(map(_is_range, value.values())) else value
    if _is_frame(value):
        # `set_index` must not hide a column.
        declared = {column.name for column in getattr(argument.kind, "columns", ())} - set(value.columns)
        hidden = [name for name in value.index.names if name in declared]
        return value.reset_index(hidden) if hidden else value
    if names := _column_names(value):
        return _rows_of(argument.name, {name: value[name] for name in names})
    if getattr(value, "ndim", 0) == 2:
        return [_blanked(row) for row in value]
    return _listed(value)


def _is_range(value: Any) -> bool:
    if isinstance(value, str | bytes):
        return False
    return isinstance(value, Sequence) or getattr(value, "ndim", 0) > 0


def _is_pandas(value: Any) -> bool:
    return hasattr(value, "iloc")


def _is_frame(value: Any) -> bool:
    return _is_pandas(value) and value.ndim == 2


def _column_names(value: Any) -> Sequence[Any]:
    """Of a DataFrame or a structured array."""
    if _is_frame(value):
        return list(value.columns)
    return getattr(getattr(value, "dtype", None), "names", None) or ()


def _listed(value: Any) -> Any:
    if _is_frame(value):
        return value.to_numpy().tolist()
    value = plain(value)
    return value if isinstance(value, list | tuple) or not _is_range(value) else list(value)


def _is_one_value(argument: Argument, value: Any) -> bool:
    objects = (Composite, *argument.kind.objects)
    if isinstance(value, Mapping):
        return True
    cells = _listed(value)
    if any(isinstance(cell, objects) for cell in cells):
        return False
    header = [names] if (names := _column_names(value)) else []
    return bool(cells) and argument.kind.takes_whole([*header, *as_grid(cells)])


def _cells(name: str, value: Any) -> tuple[list[Any], str]:
    """The cells row by row, and their shape in words."""
    if (count := len(_column_names(value))) > 1:
        raise InputError(name, f"got a table of {count} columns; expected one of them.")
    rows = as_grid(_listed(value))
    if len({len(row) for row in rows}) > 1:
        raise InputError(name, "got rows of unequal length.")
    cells = [cell for row in rows for cell in row]
    if not 0 < len(cells) <= MOST_CASES:
        raise InputError(name, f"got {len(cells)} values; expected 1 to {MOST_CASES}.")
    return cells, str(len(cells)) if len(rows) in (1, len(cells)) else f"{len(rows)} by {len(rows[0])}"


def _other_index(ranges: Mapping[str, Any]) -> tuple[str, str] | None:
    """Two Series that pandas would pair otherwise than by position."""
    indexed = [name for name, value in ranges.items() if _is_pandas(value)]
    for name in indexed[1:]:
        if not ranges[name].index.equals(ranges[indexed[0]].index):
            return name, indexed[0]
    return None


def _rows_of(table: str, columns: Mapping[str, Any]) -> list[Sequence[Any]]:
    """A header and rows. A single value fills its column."""
    cells = {name: _blanked(values) for name, values in columns.items() if _is_range(values)}
    first = next(iter(cells))
    count = len(cells[first])
    for name, values in cells.items():
        if len(values) != count:
            raise InputError(
                table, f"has {len(values)} rows; expected {count}, as in {first}.", f"column {name}"
            )
    if clash := _other_index(columns):
        raise InputError(table, f"has another index than {clash[1]}.", f"column {clash[0]}")
    filled = (cells[name] if name in cells else [value] * count for name, value in columns.items())
    return [list(columns), *zip(*filled, strict=True)]


def _blanked(values: Any) -> list[Any]:
    """In a table NaN is a blank, since an array has no other way to spell one."""
    if _is_pandas(values):
        values = values.astype(object).where(values.notna(), None)
    return [None if isinstance(cell, float) and cell != cell else cell for cell in _listed(values)]
