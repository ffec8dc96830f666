"""What a caller may pass, for the stubs of the areas. Only editors and type checkers read this."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, ClassVar, Protocol, TypeAlias

import numpy

from precast.calculation.table import Table

class Array(Protocol):
    """A numpy array, or a Series or Index of pandas."""

    def __len__(self) -> int: ...
    def tolist(self) -> Any: ...

class DataFrame(Protocol):
    def itertuples(self) -> Any: ...

class Record(Protocol):
    __dataclass_fields__: ClassVar[dict[str, Any]]

Number: TypeAlias = float | str | Decimal | Fraction | numpy.integer[Any] | numpy.floating[Any]
Flag: TypeAlias = bool | int | str | numpy.bool_
Range: TypeAlias = Sequence[object] | Array | DataFrame
Records: TypeAlias = (
    Table | DataFrame | Mapping[str, Any] | Sequence[Mapping[str, Any] | list[Any] | tuple[Any, ...]]
)
Rows: TypeAlias = Records | Array | Sequence[Record] | list[Any] | tuple[Any, ...]
