"""Tables as arguments: a range with a header row, a list of records or a DataFrame."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, MISSING, dataclass, field, fields, is_dataclass
from functools import cached_property
from typing import Any, ClassVar, TypeVar, get_type_hints

from precast.calculation.arguments import REQUIRED, Argument, Kind, Number, as_grid
from precast.calculation.errors import InputError, shown
from precast.calculation.headers import Header, find_header
from precast.calculation.table import Table
from precast.calculation.typed_values import Unreadable, folded, is_blank, read_number

T = TypeVar("T")
_MOST_WARNINGS_PER_COLUMN = 3
_TOTALS = {"total", "totals", "grandtotal", "sum", "totaal", "som", "summe"}


class _Records(tuple[Any, ...]):
    row_numbers: Sequence[int]


class _NumberedTable(Table):
    row_numbers: Sequence[int]


def row_number(rows: object, index: int) -> int:
    """The number by which the user knows `rows[index]`: from 1 below the header."""
    numbers = getattr(rows, "row_numbers", None)
    return int(numbers[index]) if numbers else index + 1


def row_error(argument: str, rows: object, index: int, problem: str, column: str = "") -> InputError:
    """An error about `rows[index]`, or one of its cells, numbered as the user sees it."""
    place = f"row {row_number(rows, index)}"
    return InputError(argument, problem, f"{place}, column {column}" if column else place)


def numbered_as(rows: object, kept: Mapping[int, T]) -> tuple[T, ...]:
    """Some of `rows`, or what replaces them, by index. In errors they keep their numbers."""
    records = _Records(kept.values())
    records.row_numbers = [row_number(rows, index) for index in kept]
    return records


@dataclass(frozen=True, eq=False)
class Columns(Kind):
    """A table, read as a `Table`. `row` is a dataclass whose fields are declared like arguments."""

    row: type
    _: KW_ONLY
    most: int = 10_000
    aliases: Mapping[str, str] = field(default_factory=dict)
    """Other headers that are understood, each with its column."""
    defaults: Mapping[str, Any] = field(default_factory=dict)
    """For columns whose default in this table is not that of `row`."""
    takes_range: ClassVar[bool] = True

    @cached_property
    def columns(self) -> tuple[Argument, ...]:
        hints = get_type_hints(self.row, include_extras=True)
        own = {f.name: REQUIRED if f.default is MISSING else f.default for f in fields(self.row)}
        defaults = own | dict(self.defaults)
        return tuple(Argument.declared(name, hints[name], default) for name, default in defaults.items())

    def expects(self, unit: str) -> str:
        names = (column.name if column.required else f"[{column.name}]" for column in self.columns)
        return f"a table of up to {self.most} rows with the columns {', '.join(names)}"

    def read(self, value: Any, argument: Argument, warnings: list[str]) -> Any:
        grid = _grid_of(value)
        if all(is_blank(cell) for row in grid for cell in row):
            return argument.read(None, warnings)
        header = find_header(argument.name, grid, self.columns, self.aliases, warnings)
        self._admit(grid, header, argument.name)
        numbers, rows = [], []
        for number, row in enumerate(grid[header.first_data_row :], 1):
            if not all(map(is_blank, row)):
                numbers.append(number)
                rows.append(row)
                if len(rows) > self.most:
                    raise Unreadable(f"has more than {self.most} rows")
        if not rows:
            if argument.required:
                raise Unreadable("has no rows below its header")
            return argument.default
        if folded(next(cell for cell in rows[-1] if not is_blank(cell))).rstrip(":") in _TOTALS:
            raise InputError(argument.name, "is a row of totals; leave it out.", f"row {numbers[-1]}")
        columns = {}
        for column in self.columns:
            if located := header.columns.get(column.name):
                at = located.position
                cells = [row[at] if at < len(row) else None for row in rows]
                columns[column.name] = _read_column(
                    argument.name, column, located.unit, cells, numbers, warnings
                )
            else:
                columns[column.name] = [column.default] * len(rows)
        return self._assemble(columns, numbers)

    def _admit(self, grid: Sequence[Sequence[Any]], header: Header, table: str) -> None:
        """Where a kind of table asks more of its header."""

    def _assemble(self, columns: dict[str, list[Any]], numbers: list[int]) -> Any:
        table = _NumberedTable(**columns)
        table.row_numbers = numbers
        return table


@dataclass(frozen=True, eq=False)
class Rows(Columns):
    """A table, read as a tuple of `row` instances."""

    def read(self, value: Any, argument: Argument, warnings: list[str]) -> Any:
        if isinstance(value, _Records) and value and type(value[0]) is self.row and len(value) <= self.most:
            return value
        return super().read(value, argument, warnings)

    def _assemble(self, columns: dict[str, list[Any]], numbers: list[int]) -> Any:
        rows = zip(*columns.values(), strict=True)
        records = _Records(self.row(**dict(zip(columns, row, strict=True))) for row in rows)
        records.row_numbers = numbers
        return records


def _grid_of(value: Any) -> Sequence[Sequence[Any]]:
    if isinstance(value, Table):
        return [value.columns, *value.rows()]
    if hasattr(value, "notna"):
        # In a DataFrame, NaN is how a blank is spelt.
        return [list(value.columns), *value.astype(object).where(value.notna(), None).to_numpy().tolist()]
    if not isinstance(value, list | tuple):
        raise Unreadable(f"got {shown(value)}")
    if value and all(isinstance(row, Mapping) or is_dataclass(row) for row in value):
        records = [row if isinstance(row, Mapping) else vars(row) for row in value]
        names = list(dict.fromkeys(name for record in records for name in record))
        return [names, *([record.get(name) for name in names] for record in records)]
    return as_grid(value)


def _read_column(
    table: str, column: Argument, unit: str | None, cells: list[Any], numbers: list[int], warnings: list[str]
) -> list[Any]:
    kind = column.kind
    converts = bool(unit) and unit != column.unit
    # Long tables are mostly ordinary numbers and a few names, so both skip the full reading.
    low, high = kind.ordinary if isinstance(kind, Number) and not converts else (1, 0)
    names: dict[str, Any] = {}
    remarks: list[str] = []
    values = []
    for number, cell in zip(numbers, cells, strict=True):
        if type(cell) is float and low <= cell <= high:
            values.append(cell)
            continue
        if type(cell) is str and cell in names:
            values.append(names[cell])
            continue
        noted: list[str] = []
        place = f"row {number}"
        try:
            value = column.read(
                read_number(cell, column.unit, unit) if converts and not is_blank(cell) else cell, noted
            )
        except Unreadable as fault:
            raise InputError(table, f"{fault}.", f"{place}, column {column.name}") from None
        except InputError as error:
            raise InputError(table, error.problem, f"{place}, column {column.name}") from None
        if type(cell) is str and not isinstance(kind, Number):
            names[cell] = value
        remarks += [f"{table}, {place}: {remark}" for remark in noted]
        values.append(value)
    warnings += remarks[:_MOST_WARNINGS_PER_COLUMN]
    if (more := len(remarks) - _MOST_WARNINGS_PER_COLUMN) > 0:
        warnings.append(f"{table}: {column.name} is unusual in {more} more rows.")
    return values
