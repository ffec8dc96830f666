"""The results of one calculation for many cases."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any, Generic, TypeVar, overload

from precast.calculation.column import Column
from precast.calculation.errors import suggestion
from precast.calculation.frozen import Frozen
from precast.calculation.result import Result
from precast.calculation.table import Table

R = TypeVar("R", bound=Result, covariant=True)


class Results(Frozen, Generic[R]):
    """`results[2]` is one case's result. `results.unity` and `results["unity"]` are that output of all."""

    def __init__(self, results: Iterable[R], cases: Table, index: Any = None) -> None:
        self._results = tuple(results)
        self._index = index
        self.cases = cases
        """The arguments that differ from case to case, as they were given."""

    @property
    def verdicts(self) -> Column:
        return Column(result.verdict for result in self)

    @property
    def verdict(self) -> str:
        """The worst of them. It is PASS only if every case is checked and passes."""
        return min(self.verdicts, key=lambda verdict: (verdict != "FAIL", verdict == "PASS"))

    @property
    def unities(self) -> Column:
        """The highest unity of each case, or None where it has no checks."""
        return Column(check.unity if (check := result.governing_check) else None for result in self)

    @property
    def governing(self) -> R | None:
        """The result with the highest unity."""
        unities = self.unities
        return self[unities.index(unities.max())] if unities.count(None) < len(self) else None

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(warning for result in self for warning in result.warnings))

    @property
    def assumptions(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(assumption for result in self for assumption in result.assumptions))

    @property
    def labels(self) -> Column:
        """The index of the Series that was given, or else the positions."""
        return Column(range(len(self)) if self._index is None else self._index)

    def to_table(self) -> Table:
        """A row for each case, with its numbers, its texts and its verdict."""
        columns = {name: self[name] for name in self[0].outputs()}
        single = {
            name: cells
            for name, cells in columns.items()
            if all(isinstance(cell, float | int | str | None) for cell in cells)
        }
        return Table(**single, verdict=self.verdicts)

    def to_dataframe(self) -> Any:
        frame = self.to_table().to_dataframe()
        return frame if self._index is None else frame.set_axis(self._index.copy())

    @overload
    def __getitem__(self, key: int) -> R: ...
    @overload
    def __getitem__(self, key: slice) -> tuple[R, ...]: ...
    @overload
    def __getitem__(self, key: str) -> Column: ...
    def __getitem__(self, key: int | slice | str) -> Any:
        if not isinstance(key, str):
            return self._results[key]
        if key not in (outputs := self._results[0].outputs()):
            raise KeyError(f"There is no output {key}.{suggestion(key, outputs)}")
        return Column(getattr(result, key) for result in self)

    # The stubs name each calculation's outputs, so that a type checker finds a misspelt one.
    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> Column:
            if name.startswith("_"):
                raise AttributeError(name)
            try:
                return self[name]
            except KeyError as error:
                raise AttributeError(*error.args) from None

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self[0].outputs()]

    def __iter__(self) -> Iterator[R]:
        return iter(self._results)

    def __len__(self) -> int:
        return len(self._results)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Results) and self._results == other._results

    def __hash__(self) -> int:
        return hash(self._results)

    def __repr__(self) -> str:
        return f"Results({len(self)} cases of {type(self[0]).__name__}, verdict={self.verdict!r})"

    def _repr_html_(self) -> str:
        from precast.calculation.notebook import results_html

        return results_html(self)
