"""Whose function a `PC_` call means. Anyone can give a function that prefix."""

import re
from collections.abc import Callable, Mapping, Sequence
from enum import Enum, auto
from functools import cached_property

from precast_addin.cells import function_names
from precast_addin.headless.formula_text import (
    FOREIGN_MARK,
    PrefixedCall,
    names_passed,
    prefixed_calls,
    with_calls,
)
from precast_addin.headless.links import Link, is_the_addin

_LINK_NUMBER = re.compile(r"\[(\d+)\]")


class Owner(Enum):
    PRECAST = auto()
    """Also a name that nobody declares: it is misspelt, or from a newer Precast."""
    OTHER = auto()
    NAMESAKE = auto()
    """Has the name of one of Precast's. It may be a renamed add-in's check, so it cannot be passed over."""
    UNTRACEABLE = auto()
    """An unknown name whose link is lost. It may be a newer Precast's, so the same holds."""


class FunctionOwners:
    def __init__(
        self, links: Sequence[Link], names: Mapping[tuple[str, str], str], macros: Callable[[], set[str]]
    ) -> None:
        self._links = {link.number: link for link in links}
        self._lambdas = {
            name.upper() for (scope, name), text in names.items() if not scope and "LAMBDA(" in text.upper()
        }
        self._defined = {name.upper() for _, name in names}
        self._read_macros = macros
        self._known = set(function_names())

    @cached_property
    def _macros(self) -> set[str]:
        return self._read_macros()

    def owner(self, call: PrefixedCall) -> Owner:
        is_known = call.name in self._known
        if call.file in ("", "[0]"):
            is_precasts = not (call.module or self._is_the_workbooks_own(call.name))
        elif number := _LINK_NUMBER.fullmatch(call.file):
            link = self._links.get(int(number[1]))
            # LibreOffice drops the link to an add-in and keeps its number, which may then be another link's.
            if link is None or not link.may_provide(call.name):
                return Owner.PRECAST if is_known else Owner.UNTRACEABLE
            is_precasts = link.is_to_precast
        else:
            is_precasts = is_the_addin(call.file.strip("'"))
        return Owner.PRECAST if is_precasts else Owner.NAMESAKE if is_known else Owner.OTHER

    def _is_the_workbooks_own(self, name: str) -> bool:
        return name in self._macros or name in self._lambdas

    def owners(self, formula: str) -> set[Owner]:
        return {self.owner(call) for call in prefixed_calls(formula)}

    def calls_precast(self, formula: str) -> bool:
        """Whether a verdict has to account for it."""
        return bool(self.owners(formula) - {Owner.OTHER} or self.passed_by_name(formula))

    def passed_by_name(self, formula: str) -> set[str]:
        return (names_passed(formula) & self._known) - self._defined

    def bare_names(self, formula: str) -> str:
        """Without the links before Precast's functions, unless the bare name means another function here."""

        def bare(call: PrefixedCall) -> str:
            is_marked = call.text.upper() != call.name
            is_precasts = is_marked and self.owner(call) is Owner.PRECAST
            return call.name if is_precasts and not self._is_the_workbooks_own(call.name) else call.text

        return with_calls(formula, bare)

    def for_the_evaluator(self, formula: str) -> str:
        """With Precast's functions bare, and those that it must not take for them marked."""

        def spelt(call: PrefixedCall) -> str:
            if self.owner(call) in (Owner.PRECAST, Owner.UNTRACEABLE):
                return call.name
            is_lambda = call.name in self._lambdas - self._known
            is_defined = not call.file and (is_lambda or call.module.casefold() == "_xlpm.")
            return call.text if is_defined else FOREIGN_MARK + call.name

        return with_calls(formula, spelt)
