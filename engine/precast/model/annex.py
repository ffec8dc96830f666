"""A national annex: its values with their sources, and those that the user gives in their place."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any, Literal, Self

from precast.calculation import InputError, Working
from precast.calculation.errors import shown
from precast.model.annex_table import RECOMMENDED_NAME, Entry, Key, built_in, label_of, read_entry
from precast.model.national_parameters import PARAMETERS

OWN_NAME = "own"
"""The name of an annex that is given as a table."""
NOT_KNOWN = "Not known, so taken as recommended"
"""How a listing starts the source of a value that it leaves blank."""
_PLACEHOLDER = re.compile(r"\{(\w+)\}")


@dataclass(frozen=True)
class Found:
    entry: Entry
    origin: Literal["argument", "user", "annex", "not known"]
    """What is not known is taken as recommended."""


@dataclass(frozen=True, init=False, repr=False)
class Annex:
    """`Annex("NL")`, or with values of your own: `Annex("NL", gamma_c=1.4, psi0={"office": 0.6})`.

    `annex["gamma_c"]` and `annex["psi0", "office"]` give a value.
    """

    name: str
    own: tuple[Entry, ...]
    arguments: tuple[Entry, ...]
    """Values from a calculation's own arguments, which stand among its inputs and need no step."""

    def __init__(self, name: str = RECOMMENDED_NAME, /, **values: float | str | Mapping[str, float]) -> None:
        known = next((each for each in built_in() if each == str(name).strip().upper()), None)
        if known is None:
            raise InputError("annex", f"got {shown(name)}; expected one of {', '.join(built_in())}.")
        self._set(known, tuple(entries_of(values)), ())

    def _set(self, name: str, own: tuple[Entry, ...], arguments: tuple[Entry, ...]) -> Self:
        vars(self).update(name=name, own=own, arguments=arguments)
        return self

    @classmethod
    def from_entries(cls, entries: Iterable[Entry]) -> Self:
        """A whole annex of the user's. What it leaves out is taken as recommended."""
        return object.__new__(cls)._set(OWN_NAME, tuple(entries), ())

    def overridden(self, entries: Iterable[Entry]) -> "Annex":
        new = tuple(entries)
        if not new:
            return self
        # A value for all cases replaces an earlier one for a single case too.
        gone = {entry.key for entry in new}
        kept = tuple(old for old in self.own if old.key not in gone and (old.parameter, "") not in gone)
        return object.__new__(Annex)._set(self.name, kept + new, self.arguments)

    def with_arguments(self, values: Mapping[str, float]) -> "Annex":
        if not values:
            return self
        kept = tuple(entry for entry in self.arguments if entry.parameter not in values)
        typed = tuple(Entry(name, "", value) for name, value in values.items())
        return object.__new__(Annex)._set(self.name, self.own, kept + typed)

    def __str__(self) -> str:
        if self.name == OWN_NAME:
            return "own table"
        return self.name + ", with own values" * bool(self.own)

    def __repr__(self) -> str:
        values = (f"{label_of(*entry.key)}={entry.value!r}" for entry in self.own + self.arguments)
        return f"Annex({', '.join([repr(self.name), *values])})"

    @cached_property
    def _layers(self) -> list[tuple[Mapping[Key, Entry], Any]]:
        return [
            ({entry.key: entry for entry in self.arguments}, "argument"),
            ({entry.key: entry for entry in self.own}, "user"),
            (built_in().get(self.name, {}), "annex"),
            (built_in()[RECOMMENDED_NAME], "not known"),
        ]

    @cached_property
    def _found(self) -> dict[Key, Found]:
        """Filled as values are asked for: a sheet asks for the same few in thousands of cells."""
        return {}

    def find(self, parameter: str, case: str = "", skip: int = 0) -> Found | None:
        for entries, origin in self._layers[skip:]:
            if entry := entries.get((parameter, case)) or entries.get((parameter, "")):
                return Found(entry, origin)
        return None

    def _require(self, parameter: str, case: str) -> Found:
        if found := self._found.get((parameter, case)):
            return found
        if found := self.find(parameter, case):
            return self._found.setdefault((parameter, case), found)
        cases = (
            "" if case or not self.cases(parameter) else f" Name one of {', '.join(self.cases(parameter))}."
        )
        raise InputError("annex", f"has no value of {label_of(parameter, case)}.{cases}")

    def __getitem__(self, key: str | Key) -> Any:
        key = (key, "") if isinstance(key, str) else key
        return (self._found.get(key) or self._require(*key)).entry.value

    def is_given(self, parameter: str, case: str = "") -> bool:
        found = self.find(parameter, case)
        return found is not None and found.origin in ("argument", "user")

    def cases(self, parameter: str) -> list[str]:
        """Those that this annex tells apart, such as its terrains."""
        own, annex, recommended = (
            [case for name, case in entries if name == parameter and case] for entries, _ in self._layers[1:]
        )
        if self.name == OWN_NAME and not set(own) <= set(recommended):
            return own
        return list(dict.fromkeys((annex or recommended) + own))

    def source(self, parameter: str, case: str = "") -> str:
        found = self._require(parameter, case)
        if found.origin in ("argument", "user"):
            return f"given: {found.entry.source}" if found.entry.source not in ("", "given") else "given"
        return found.entry.source

    def use(self, work: Working, parameter: str, case: str = "") -> Found:
        """The value, with a remark in the working where it is not what the annex's name promises."""
        found = self._require(parameter, case)
        if found.origin == "not known":
            lack = "Not in your annex" if self.name == OWN_NAME else f"Not known for the {self.name} annex"
            work.assume_of(f"{lack}, so taken as recommended", parameter)
        elif found.origin == "argument" and self.own:
            self.warn_of_argument(work, parameter, found.entry.value, case)
        return found

    def warn_of_argument(self, work: Working, parameter: str, value: float | str, case: str = "") -> None:
        """Where a calculation's own argument replaces another value of the user's."""
        below = self.find(parameter, case, skip=1)
        if below and below.origin == "user" and below.entry.value != value:
            work.warn(
                f"{parameter} is {shown(value)} as an argument, which is used, but "
                f"{shown(below.entry.value)} in your annex or overrides. Leave it blank to take that."
            )

    def tabulated(self, parameter: str, case: str = "") -> Any:
        """The value if the user had given none."""
        found = self.find(parameter, case, skip=2)
        return found and found.entry.value

    def record(self, work: Working, parameter: str, case: str = "", clause: str = "") -> float:
        """Gives the parameter's symbol its value, in a step. `clause` is cited for the annex's own."""
        found, kind = self.use(work, parameter, case), PARAMETERS[parameter].kind
        source = clause if clause and found.origin == "annex" else self.source(parameter, case)
        return work.record(
            kind.symbol, float(found.entry.value), kind.unit_for(parameter), kind.meaning, source
        )

    def take(self, work: Working, parameter: str, case: str = "") -> float:
        """Gives the parameter's symbol its value, in a step if no input or standard shows it."""
        found, symbol = self.use(work, parameter, case), PARAMETERS[parameter].kind.symbol
        value = float(found.entry.value)
        unusual = found.origin == "user" or (found.origin == "annex" and self.name != RECOMMENDED_NAME)
        if unusual and not any(step.symbol == symbol and step.value == value for step in work.steps):
            self.record(work, parameter, case)
        work.given(**{symbol: value})
        return value

    def fill(self, formula: str, work: Working | None = None) -> str:
        """A formula with the annex's numbers for each `{parameter}`, as the standard prints them."""
        if "{" not in formula:
            return formula
        filled, parameters = _filled(self, formula)
        # The recommended values call for no remark.
        if work and (self.own or self.name != RECOMMENDED_NAME):
            for parameter in parameters:
                self.take(work, parameter)
        return filled


@lru_cache(maxsize=512)
def _filled(annex: Annex, formula: str) -> tuple[str, tuple[str, ...]]:
    filled = _PLACEHOLDER.sub(lambda name: f"{annex[name[1]]:.12g}", formula)
    return filled, tuple(_PLACEHOLDER.findall(formula))


def entries_of(values: Mapping[str, Any]) -> list[Entry]:
    entries = []
    for parameter, value in values.items():
        by_case = value if isinstance(value, Mapping) else {"": value}
        entries += [read_entry(parameter, case, each, "", []) for case, each in by_case.items()]
    return entries


def without_borrowed_source(entry: Entry) -> Entry:
    """A row that is copied from a listing and then changed no longer has that source."""
    originals = [annex[entry.key] for annex in built_in().values() if entry.key in annex]
    edited = entry not in originals and any(entry.source == each.source for each in originals)
    return replace(entry, source="") if edited or entry.source.startswith(NOT_KNOWN) else entry
