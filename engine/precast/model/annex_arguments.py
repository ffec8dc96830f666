"""How a calculation is given its annex: by name, as a whole table, or with some values overridden."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, make_dataclass
from typing import Annotated, Any, ClassVar

from precast.calculation import Choice, InputError, Number, Rows, Text, row_error
from precast.calculation.arguments import Argument, Nominal, as_grid
from precast.calculation.errors import shown, suggestion
from precast.calculation.headers import Header
from precast.calculation.typed_values import SettledText, folded, is_blank, tidy
from precast.model.annex import Annex, without_borrowed_source
from precast.model.annex_table import RECOMMENDED_NAME, Entry, built_in, label_of, read_case, read_entry
from precast.model.national_parameters import BASIS, CONCRETE, PARAMETERS, RULE, SEISMIC, STEEL, WIND

CONSEQUENCE_CLASSES = ["CC1", "CC2", "CC3"]
_MOST_ROWS = 500
_WITH_CASE = re.compile(r"(.*?) ?[\[(](.*)[\])]")


@dataclass(frozen=True, eq=False)
class _Value(Number):
    """Text is left for the parameter of its row to read, which knows its unit or its choices."""

    def read(self, value: Any, argument: Argument, warnings: list[str]) -> Any:
        return value if isinstance(value, str) else self.read_one(value, argument, warnings)


@dataclass(frozen=True, eq=False)
class _ParameterName(Choice):
    """The options are those that matter to the function. One table may serve others too."""

    closed: ClassVar[bool] = False

    def read(self, value: Any, argument: Argument, warnings: list[str]) -> Any:
        if name := self.match(value):
            return name
        hint = suggestion(str(value), PARAMETERS)
        raise InputError(argument.name, f"got {shown(value)}; expected {argument.expects}.{hint}")


@dataclass(frozen=True, eq=False)
class NationalValues(Rows):
    """Also reads a dict, and text such as `kr=0.22; psi0[office]=0.6`. A blank value changes nothing."""

    @classmethod
    def of(cls, *standards: str) -> "NationalValues":
        offered = [name for name, parameter in PARAMETERS.items() if parameter.standard in standards]
        names = _ParameterName("", "Parameter", offered, aliases={name: name for name in PARAMETERS})
        columns: list[Any] = [
            ("parameter", Annotated[str, names]),
            ("value", Annotated[float | str | None, _Value("", "Your value", -1000, 1000)], None),
            ("case", Annotated[str, Text("", "Class, use or terrain (blank: all)", longest=40)], ""),
            ("source", Annotated[str, Text("", "Source", longest=120)], ""),
        ]
        row = make_dataclass("Override", columns, frozen=True)
        return cls("", "Values that replace the annex's", row, most=_MOST_ROWS)

    def expects(self, unit: str) -> str:
        return "a table with the columns parameter, value, [case], [source], or text such as gamma_c=1.4"

    def read(self, value: Any, argument: Argument, warnings: list[str]) -> Any:
        if isinstance(value, str) and "=" in value:
            pairs = [part.rpartition("=")[::2] for part in value.split(";") if part.strip()]
            if any(is_blank(name) or is_blank(number) for name, number in pairs):
                raise InputError(
                    argument.name, f"got {shown(value)}; expected name=value, with ; between them."
                )
            if isinstance(value, SettledText):
                pairs = [(name, SettledText(number, value.decimal)) for name, number in pairs]
            value = _grid(pairs)
        elif isinstance(value, Mapping) and "parameter" not in value:
            value = _grid(list(value.items()))
        rows = super().read(value, argument, warnings)
        entries_in(argument.name, rows, warnings)
        return rows

    def _admit(self, grid: Sequence[Sequence[Any]], header: Header, table: str) -> None:
        if "value" not in header.columns:
            raise InputError(table, "has no column value.")
        at = header.columns["parameter"].position
        for row in grid[: header.first_data_row]:
            if at < len(row) and isinstance(row[at], str) and row[at].strip().casefold() in PARAMETERS:
                raise InputError(table, f"has {shown(row[at])} above its header row.")


def _grid(pairs: Sequence[tuple[Any, Any]]) -> list[tuple[Any, ...]]:
    grid: list[tuple[Any, ...]] = [("parameter", "case", "value")]
    for name, value in pairs:
        parts = _WITH_CASE.fullmatch(tidy(str(name)))
        name, case = parts.groups() if parts else (name, "")
        grid += [(name, *each) for each in (value if isinstance(value, Mapping) else {case: value}).items()]
    return grid


def entries_in(argument: str, rows: Sequence[Any], warnings: list[str]) -> list[Entry]:
    entries: dict[tuple[str, str], Entry] = {}
    for index, row in enumerate(rows):
        try:
            if row.value is None:
                # A value in the column beside its own must not pass for a row that is left blank.
                read_case(row.parameter, row.case)
                if not is_blank(row.source) and re.fullmatch(r"[-\d.,/ ]+", row.source):
                    raise InputError(row.parameter, f"has no value, but {row.source} as its source.")
                continue
            entry = read_entry(row.parameter, row.case, row.value, row.source, warnings)
        except InputError as error:
            raise row_error(argument, rows, index, f"{error.argument} {error.problem}") from None
        if entry.key in entries:
            raise row_error(argument, rows, index, f"gives {label_of(*entry.key)} a second time.")
        entries[entry.key] = without_borrowed_source(entry)
    for index, row in enumerate(rows):
        cases = {case for name, case in entries if name == row.parameter and case}
        if row.value is not None and not row.case and cases and _covers(row.parameter, cases):
            problem = f"gives {row.parameter} for all cases, but other rows give each its own: change those."
            raise row_error(argument, rows, index, problem)
    return list(entries.values())


def _covers(parameter: str, cases: set[str]) -> bool:
    return any(own and cases >= set(own) for own in (annex.cases(parameter) for annex in _NAMED.values()))


_ANY_VALUES = NationalValues.of(BASIS, WIND, CONCRETE, STEEL, SEISMIC)


@dataclass(frozen=True, eq=False)
class AnyAnnex(Choice):
    """The name of an annex, or a whole annex as a table, which is read as an `Annex`."""

    objects: ClassVar[tuple[type, ...]] = (Annex,)

    def expects(self, unit: str) -> str:
        return f"{super().expects(unit)}, or a table such as PC_NATIONAL_ANNEX gives"

    def takes_whole(self, rows: Sequence[Sequence[Any]]) -> bool:
        grid = as_grid(rows)
        cells = [cell for row in grid for cell in row]
        has_values = len(grid[0]) > 1 and any(isinstance(cell, int | float) for cell in cells)
        return has_values or any(isinstance(cell, Mapping) or folded(cell) == "parameter" for cell in cells)

    def read(self, value: Any, argument: Argument, warnings: list[str]) -> Any:
        if isinstance(value, Annex):
            return value
        if isinstance(value, str | int | float):
            return super().read(value, argument, warnings)
        rows = Argument(argument.name, _ANY_VALUES, (), "").read(value, warnings)
        if not (entries := entries_in(argument.name, rows, [])):
            raise InputError(argument.name, f"is a table with no values; expected {argument.expects}.")
        return Annex.from_entries(entries)


def annex_of(annex: str | Annex, overrides: Sequence[Any] = ()) -> Annex:
    """From a calculation's arguments, as they are read."""
    base = annex if isinstance(annex, Annex) else _NAMED[annex]
    return base.overridden(entries_in("overrides", overrides, [])) if overrides else base


class FromAnnex(Nominal):
    """The default of an argument that is a national parameter. Its number is the recommended one."""

    parameter: str

    @property
    def described(self) -> str:
        return f"the annex's ({shown(self)} as recommended)"

    @classmethod
    def of(cls, parameter: str, annex: Annex | None = None, case: str = "CC2") -> "FromAnnex":
        default = cls((annex or _NAMED[RECOMMENDED_NAME])[parameter, case])
        default.parameter = parameter
        return default

    def settled(self, inputs: Mapping[str, Any]) -> Nominal:
        if (
            inputs["annex"] in (None, RECOMMENDED_NAME)
            and not inputs["overrides"]
            and "consequence_class" not in inputs
        ):
            return self
        annex = annex_of(inputs["annex"] or RECOMMENDED_NAME, inputs["overrides"])
        return FromAnnex.of(self.parameter, annex, inputs.get("consequence_class", "CC2"))


class OneWithoutAnnex(FromAnnex):
    """The default of a factor in a calculation that gives characteristic values unless it has an annex."""

    @classmethod
    def of(cls, parameter: str, annex: Annex | None = None, case: str = "CC2") -> FromAnnex:
        default = cls(1)
        default.parameter = parameter
        return default

    @property
    def described(self) -> str:
        return "1, or the annex's if one is given"

    def settled(self, inputs: Mapping[str, Any]) -> Nominal:
        return self if inputs["annex"] is None and not inputs["overrides"] else super().settled(inputs)


def source_of_default(value: Any, given: Mapping[str, Any]) -> str:
    """What a list of inputs says of an argument that was left blank."""
    has_annex = any(not is_blank(given.get(name)) for name in ("annex", "overrides"))
    return "annex" if isinstance(value, FromAnnex) and has_annex else "default"


_NAMED = {name: Annex(name) for name in built_in()}

AnnexChoice = Annotated[
    str | Annex, AnyAnnex("", "National annex (EN: recommended values)", list(built_in()))
]
LoadOverrides = Annotated[Sequence[Any], NationalValues.of(BASIS)]
WindOverrides = Annotated[Sequence[Any], NationalValues.of(WIND)]
ConcreteOverrides = Annotated[Sequence[Any], NationalValues.of(CONCRETE)]
DesignOverrides = Annotated[Sequence[Any], NationalValues.of(BASIS, CONCRETE)]
SteelOverrides = Annotated[Sequence[Any], NationalValues.of(STEEL, CONCRETE)]
SeismicOverrides = Annotated[Sequence[Any], NationalValues.of(SEISMIC)]
Overrides = Annotated[Sequence[Any], _ANY_VALUES]

ConsequenceClass = Annotated[
    str,
    Choice(
        "", "Consequence class", CONSEQUENCE_CLASSES, aliases={name[-1]: name for name in CONSEQUENCE_CLASSES}
    ),
]
Rule = Annotated[str, RULE]
GammaC = Annotated[float, PARAMETERS["gamma_c"].kind]
GammaS = Annotated[float, PARAMETERS["gamma_s"].kind]
AlphaCC = Annotated[float, PARAMETERS["alpha_cc"].kind]
GAMMA_G, GAMMA_Q = FromAnnex.of("gamma_g"), FromAnnex.of("gamma_q")
GAMMA_C, GAMMA_S, ALPHA_CC = (FromAnnex.of(name) for name in ("gamma_c", "gamma_s", "alpha_cc"))
