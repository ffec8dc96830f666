"""The kinds of argument, each with its limits and its way of reading a value."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from inspect import Parameter
from typing import Annotated, Any, ClassVar, get_args, get_origin

from precast.calculation.errors import InputError, shown, suggestion
from precast.calculation.typed_values import (
    ErrorValue,
    Unreadable,
    folded,
    is_blank,
    plain,
    read_number,
    tidy,
)
from precast.calculation.units import split_name, thousand_slips, with_unit

REQUIRED = Parameter.empty


class Nominal(float):
    """A default that follows from other arguments. Its number holds while they have their own defaults."""

    @property
    def described(self) -> str:
        raise NotImplementedError

    def settled(self, inputs: Mapping[str, Any]) -> "Nominal":
        raise NotImplementedError


@dataclass(frozen=True, eq=False)
class Kind:
    """What an argument means and how it is read. Symbols are written as in formulas: `sigma_n`."""

    symbol: str
    meaning: str
    _: KW_ONLY
    unit: str | None = None
    """Only where the name misleads: `gamma_s` needs `unit=""`, or it would be in seconds."""
    takes_range: ClassVar[bool] = False
    objects: ClassVar[tuple[type, ...]] = ()
    """The classes of the model that it takes, besides text and numbers."""

    def takes_whole(self, rows: Sequence[Sequence[Any]]) -> bool:
        """Whether this range is one value. If not, each of its cells is a case."""
        return self.takes_range

    def unit_for(self, name: str) -> str:
        return ""

    def expects(self, unit: str) -> str:
        raise NotImplementedError

    def read(self, value: Any, argument: "Argument", warnings: list[str]) -> Any:
        """The clean form of a value that is not blank. Raises Unreadable or InputError."""
        raise NotImplementedError


@dataclass(frozen=True, eq=False)
class Argument:
    """An argument of a calculation, or a column of an input table."""

    name: str
    kind: Kind
    default: Any
    unit: str

    @classmethod
    def declared(cls, name: str, hint: Any, default: Any) -> "Argument":
        kind = annotation_of(name, hint, Kind)
        return cls(name, kind, default, kind.unit_for(name))

    @property
    def required(self) -> bool:
        return self.default is REQUIRED

    @property
    def expects(self) -> str:
        return self.kind.expects(self.unit)

    @property
    def stem(self) -> str:
        """The name without its unit."""
        return split_name(self.name)[0] if self.unit else self.name

    @property
    def help(self) -> str:
        default = "" if self.required else " Optional."
        if not self.required and self.default is not None and self.default not in ((), ""):
            values = self.default if isinstance(self.default, tuple) else [self.default]
            default = f" Default {', '.join(map(shown, values))}."
        if isinstance(self.default, Nominal):
            default = f" Default {self.default.described}."
        return f"{self.kind.meaning}: {self.expects}.{default}"

    def read(self, value: Any, warnings: list[str]) -> Any:
        if is_blank(value):
            if self.required:
                raise InputError(self.name, f"is blank; expected {self.expects}.")
            return self.default
        try:
            if isinstance(value, ErrorValue):
                raise Unreadable(f"got the error {value}")
            return self.kind.read(plain(value), self, warnings)
        except Unreadable as fault:
            raise InputError(self.name, f"{fault}; expected {self.expects}.") from None


def annotation_of(name: str, hint: Any, wanted: type) -> Any:
    """The declaration inside `Annotated[...]`, also when that is joined with None."""
    for candidate in (hint, *get_args(hint)):
        if get_origin(candidate) is Annotated:
            for item in candidate.__metadata__:
                if isinstance(item, wanted):
                    return item
    raise TypeError(f"{name} is not annotated with a {wanted.__name__}")


@dataclass(frozen=True, eq=False)
class Number(Kind):
    """A number, refused outside `low` to `high` and computed with a warning outside `usual`."""

    low: float
    high: float
    _: KW_ONLY
    usual: tuple[float, float] | None = None
    or_zero: bool = False
    """Zero is allowed too, for "none of it"."""

    def unit_for(self, name: str) -> str:
        return split_name(name)[1] if self.unit is None else self.unit

    @property
    def ordinary(self) -> tuple[float, float]:
        """The numbers that are read as they stand, with nothing to say."""
        return self.usual or (self.low, self.high)

    def expects(self, unit: str) -> str:
        return ("0, or " if self.or_zero else "") + _span(self.low, self.high, unit)

    def read(self, value: Any, argument: Argument, warnings: list[str]) -> Any:
        return self.read_one(value, argument, warnings)

    def read_one(self, value: Any, argument: Argument, warnings: list[str]) -> float:
        unit = argument.unit
        number = read_number(value, unit)
        if self.or_zero and number == 0:
            return 0.0
        if not self.low <= number <= self.high:
            got = with_unit(shown(number), unit)
            hint = "" if isinstance(value, str) and not value[-1].isdigit() else self._slip(number, unit)
            raise InputError(argument.name, f"got {got}; expected {argument.expects}.{hint}")
        if self.usual and not self.usual[0] <= number <= self.usual[1]:
            got = with_unit(shown(number), unit)
            warnings.append(f"{argument.name} = {got} is outside the usual {_span(*self.usual, unit)}.")
        return number

    def _slip(self, number: float, unit: str) -> str:
        if self.high < number < 2 * self.high or self.low / 2 < number < self.low:
            # Just beyond a limit, the number was meant as it stands.
            return ""
        low, high = self.usual or (self.low, self.high)
        for other, factor in thousand_slips(unit):
            if low <= number * factor <= high:
                return f" Did you mean {with_unit(shown(number), other)}?"
        return ""


def _span(low: float, high: float, unit: str) -> str:
    return with_unit(f"{low:.7g} to {high:.7g}", unit)


@dataclass(frozen=True, eq=False)
class Integer(Number):
    """A count."""

    @property
    def ordinary(self) -> tuple[float, float]:
        """None: each has to be whole."""
        return 1, 0

    def expects(self, unit: str) -> str:
        return f"a whole number, {super().expects(unit)}"

    def read(self, value: Any, argument: Argument, warnings: list[str]) -> Any:
        number = self.read_one(value, argument, warnings)
        if abs(number - round(number)) > 1e-9:
            raise Unreadable(f"got {shown(number)}")
        return round(number)


@dataclass(frozen=True, eq=False)
class Numbers(Number):
    """One number or a range of them, read as a tuple. Blank cells are skipped."""

    _: KW_ONLY
    most: int = 1000
    takes_range: ClassVar[bool] = True

    def expects(self, unit: str) -> str:
        return f"one or more numbers ({self.most} at most), each {super().expects(unit)}"

    def read(self, value: Any, argument: Argument, warnings: list[str]) -> Any:
        cells = [cell for row in as_grid(value) for cell in row if not is_blank(cell)]
        if not cells:
            return argument.read(None, warnings)
        if len(cells) > self.most:
            raise Unreadable(f"got {len(cells)} values")
        return tuple(self.read_one(cell, argument, warnings) for cell in cells)


@dataclass(frozen=True, eq=False)
class Matrix(Number):
    """A full rectangle of numbers, read as a tuple of rows. Blank rows and columns are dropped."""

    _: KW_ONLY
    most: int = 2000
    takes_range: ClassVar[bool] = True

    def expects(self, unit: str) -> str:
        return f"a matrix of up to {self.most} by {self.most} numbers, each {super().expects(unit)}"

    def read(self, value: Any, argument: Argument, warnings: list[str]) -> Any:
        grid = as_grid(value.to_numpy().tolist() if hasattr(value, "to_numpy") else value)
        rows = [(number, row) for number, row in enumerate(grid, 1) if not all(map(is_blank, row))]
        if not rows:
            return argument.read(None, warnings)
        if len({len(row) for _, row in rows}) > 1:
            raise Unreadable("got rows of unequal length")
        columns = [at for at in range(len(rows[0][1])) if not all(is_blank(row[at]) for _, row in rows)]
        if max(len(rows), len(columns)) > self.most:
            raise Unreadable(f"got {len(rows)} by {len(columns)} cells")
        return tuple(
            tuple(self._entry(row[at], number, at + 1, argument) for at in columns) for number, row in rows
        )

    def _entry(self, cell: Any, row: int, column: int, argument: Argument) -> float:
        if type(cell) is float and self.low <= cell <= self.high:
            return cell
        place = f"row {row}, column {column}"
        try:
            if is_blank(cell):
                raise Unreadable("is blank, and a blank is not zero")
            return self.read_one(cell, argument, [])
        except Unreadable as fault:
            raise InputError(argument.name, f"{fault}.", place) from None
        except InputError as error:
            raise InputError(argument.name, error.problem, place) from None


def as_grid(value: Any) -> list[Sequence[Any]]:
    """Rows of cells, from one value, a list of values or a list of rows."""
    rows = map(plain, value) if isinstance(value, list | tuple) else [value]
    return [row if isinstance(row, list | tuple) else [row] for row in rows]


@dataclass(frozen=True, eq=False)
class Choice(Kind):
    """One of a few words or whole numbers, matched without regard to case and spaces."""

    options: Sequence[str | int]
    _: KW_ONLY
    aliases: Mapping[str, str | int] = field(default_factory=dict)
    _by_folded: dict[str, str | int] = field(init=False, repr=False)

    closed: ClassVar[bool] = True
    """If not, a list offers the options but takes other values too."""

    def __post_init__(self) -> None:
        spellings = {**self.aliases, **{str(option): option for option in self.options}}
        object.__setattr__(self, "_by_folded", {folded(text): to for text, to in spellings.items()})

    def expects(self, unit: str) -> str:
        return "one of " + ", ".join(map(str, self.options))

    def match(self, value: Any) -> str | int | None:
        if isinstance(value, int | float) and not isinstance(value, bool):
            # Folding drops hyphens, so a minus sign has to be refused first.
            return self._by_folded.get(shown(value)) if value >= 0 else None
        return self._by_folded.get(folded(value)) if isinstance(value, str) else None

    def read(self, value: Any, argument: Argument, warnings: list[str]) -> Any:
        option = self.match(value)
        if option is None:
            hint = suggestion(value, map(str, self.options)) if isinstance(value, str) else ""
            raise InputError(argument.name, f"got {shown(value)}; expected {argument.expects}.{hint}")
        return option


_TRUTH = dict.fromkeys(["true", "yes", "y", "1", "waar", "ja"], True)
_TRUTH |= dict.fromkeys(["false", "no", "n", "0", "onwaar", "nee"], False)


@dataclass(frozen=True, eq=False)
class Flag(Kind):
    """Yes or no."""

    def expects(self, unit: str) -> str:
        return "TRUE or FALSE (yes or no)"

    def read(self, value: Any, argument: Argument, warnings: list[str]) -> Any:
        truth = _TRUTH.get((tidy(value) if isinstance(value, str) else shown(value)).casefold())
        if truth is None:
            raise Unreadable(f"got {shown(value)}")
        return truth


@dataclass(frozen=True, eq=False)
class Text(Kind):
    """A name of the user's own. A number is taken as its digits."""

    _: KW_ONLY
    longest: int = 200

    def expects(self, unit: str) -> str:
        return f"text of up to {self.longest} characters"

    def read(self, value: Any, argument: Argument, warnings: list[str]) -> Any:
        if not isinstance(value, str | int | float) or value != value:
            raise Unreadable(f"got {shown(value)}")
        text = tidy(value) if isinstance(value, str) else shown(value)
        if len(text) > self.longest:
            raise Unreadable(f"got {len(text)} characters")
        return text
