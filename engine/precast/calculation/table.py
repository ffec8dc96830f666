"""A frozen table with named columns."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, overload

from precast.calculation.column import Column
from precast.calculation.frozen import Frozen, FrozenDict
from precast.calculation.typed_values import plain


class Table(Frozen):
    """`table["z_m"]` is a column, `table[0]` a row; iterating gives the rows as dicts."""

    def __init__(self, /, **columns: Iterable[Any]) -> None:
        self._columns = FrozenDict({name: _frozen(values) for name, values in columns.items()})
        if len({len(values) for values in self._columns.values()}) > 1:
            raise ValueError("the columns of a table must be equally long")

    @classmethod
    def from_rows(cls, names: Sequence[str], rows: Iterable[Sequence[Any]]) -> "Table":
        columns = list(zip(*rows, strict=True)) or [() for _ in names]
        return cls(**dict(zip(names, columns, strict=True)))

    @property
    def columns(self) -> tuple[str, ...]:
        return tuple(self._columns)

    def rows(self) -> list[tuple[Any, ...]]:
        return list(zip(*self._columns.values(), strict=True))

    def to_dataframe(self) -> Any:
        import pandas

        return pandas.DataFrame({name: list(values) for name, values in self._columns.items()})

    @overload
    def __getitem__(self, key: str) -> Column: ...
    @overload
    def __getitem__(self, key: int) -> dict[str, Any]: ...
    def __getitem__(self, key: str | int) -> Any:
        if isinstance(key, str):
            return self._columns[key]
        return {name: values[key] for name, values in self._columns.items()}

    def __iter__(self) -> Iterator[dict[str, Any]]:
        return (dict(zip(self._columns, row, strict=True)) for row in self.rows())

    def __len__(self) -> int:
        return len(next(iter(self._columns.values()), ()))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Table) and self._columns == other._columns

    def __hash__(self) -> int:
        return hash(tuple(self._columns.items()))

    def __repr__(self) -> str:
        return f"Table({len(self)} rows of {', '.join(self._columns)})"

    def _repr_html_(self) -> str:
        from precast.calculation.notebook import table_html

        return table_html(self)


_PLAIN_TYPES = {float, int, str, bool, type(None)}


def _frozen(values: Iterable[Any]) -> Column:
    cells = values if isinstance(values, Column) else Column(plain(values))
    return cells if set(map(type, cells)) <= _PLAIN_TYPES else Column(map(plain, cells))
