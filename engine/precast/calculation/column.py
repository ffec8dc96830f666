"""A table's column: a tuple that does arithmetic cell by cell."""

import operator
from collections.abc import Callable, Iterable
from itertools import repeat
from numbers import Real
from typing import Any

from precast.calculation.typed_values import plain

Operation = Callable[[Any, Any], Any]


def _arithmetic(operation: Operation, reflected: bool = False) -> Callable[["Column", Any], "Column"]:
    def cell_by_cell(column: "Column", other: Any) -> Any:
        if not isinstance(other, Real | list | tuple):
            # An array or a Series does the sum itself.
            return NotImplemented
        if _holds_text(column) or _holds_text(other):
            raise TypeError("Arithmetic needs numbers, and this column holds text.")
        partners = _partners(column, other)
        pairs = zip(partners, column, strict=True) if reflected else zip(column, partners, strict=True)
        return Column(
            None if left is None or right is None else operation(left, right) for left, right in pairs
        )

    return cell_by_cell


def _comparison(operation: Operation, kinds: Any) -> Callable[["Column", Any], Any]:
    as_tuples = getattr(tuple, f"__{operation.__name__}__")

    def cell_by_cell(column: "Column", other: Any) -> Any:
        if not isinstance(other, kinds):
            return as_tuples(column, other)
        import numpy

        # An array refuses to be one truth value, so `if unities <= 1` cannot pass unnoticed.
        pairs = zip(column, _partners(column, other), strict=True)
        blank = operation is operator.ne
        return numpy.array([blank if a is None or b is None else operation(a, b) for a, b in pairs], bool)

    return cell_by_cell


def _reduction(reduce: Callable[[list[Any]], Any]) -> Callable[..., Any]:
    def without_blanks(column: "Column", **numpy_options: Any) -> Any:
        if numpy_options:
            # `numpy.max(column)` comes here.
            return getattr(column.__array__(), reduce.__name__)(**numpy_options)
        return reduce([cell for cell in column if cell is not None])

    return without_blanks


def _partners(column: "Column", other: Any) -> Iterable[Any]:
    if not isinstance(other, list | tuple):
        return repeat(plain(other), len(column))
    if len(other) != len(column):
        raise ValueError(
            f"Columns of {len(column)} and {len(other)} cells do not pair up. To join them, write (*a, *b)."
        )
    return other


def _holds_text(cells: Any) -> bool:
    return isinstance(cells, list | tuple) and str in map(type, cells)


class _Cells(tuple[Any, ...]):
    """Lets the comparisons tell a column from a plain tuple."""

    __slots__ = ()


class Column(_Cells):
    """`column * 2` doubles the numbers, and `column > 1` is an array of truths. A blank stays None.

    Beside a plain tuple it is a tuple: `+` joins the two, and a comparison gives one truth value.
    """

    __slots__ = ()
    __hash__ = tuple.__hash__

    __sub__, __rsub__ = _arithmetic(operator.sub), _arithmetic(operator.sub, True)
    __mul__, __rmul__ = _arithmetic(operator.mul), _arithmetic(operator.mul, True)
    __truediv__, __rtruediv__ = _arithmetic(operator.truediv), _arithmetic(operator.truediv, True)
    __pow__, __rpow__ = _arithmetic(operator.pow), _arithmetic(operator.pow, True)
    _plus = _arithmetic(operator.add)

    __eq__ = _comparison(operator.eq, Real | str)
    __ne__ = _comparison(operator.ne, Real | str)
    __lt__ = _comparison(operator.lt, Real | list | _Cells)
    __le__ = _comparison(operator.le, Real | list | _Cells)
    __gt__ = _comparison(operator.gt, Real | list | _Cells)
    __ge__ = _comparison(operator.ge, Real | list | _Cells)

    def __add__(self, other: Any) -> Any:
        return (*self, *other) if self._joins(other) else self._plus(other)

    def __radd__(self, other: Any) -> Any:
        return (*other, *self) if self._joins(other) else self._plus(other)

    def _joins(self, other: Any) -> bool:
        if isinstance(other, Column):
            return _holds_text(self) or _holds_text(other)
        return isinstance(other, tuple)

    def __neg__(self) -> "Column":
        return 0 - self

    def __abs__(self) -> "Column":
        return Column(None if cell is None else abs(cell) for cell in self)

    def __getitem__(self, key: Any) -> Any:
        """A cell; or a column, for a slice or an array of truths or positions."""
        if type(key) is int:
            return tuple.__getitem__(self, key)
        if getattr(key, "ndim", 0):
            return Column(self.__array__(object)[key])
        found = tuple.__getitem__(self, key)
        return Column(found) if isinstance(key, slice) else found

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Any:
        """Among numbers, a blank becomes NaN."""
        import numpy

        cells = tuple(self)
        array = numpy.array(cells, dtype)
        if dtype is None and array.dtype == object and set(map(type, cells)) <= {float, int, type(None)}:
            return array.astype(float)
        return array

    sum, min, max = _reduction(sum), _reduction(min), _reduction(max)
