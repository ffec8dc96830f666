"""Load cases, and every way in which EN 1990 combines them."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Annotated

from precast.actions.uses import CATEGORIES, VARIABLE_KINDS, Psi0, Psi1, Psi2
from precast.calculation import Choice, Flag, InputError, Rows, Text, Working, row_error
from precast.model import Factors

MOST_CASES = 60
MOST_COMBINATIONS = 20_000
SERVICE_EQUATIONS = {"characteristic": "6.14b", "frequent": "6.15b", "quasi-permanent": "6.16b"}
# For each equation, which ψ goes on the leading action and which on the others. None is the full value.
_PSI_USED: dict[str, tuple[int | None, int]] = {
    "6.10": (None, 0),
    "6.10a": (0, 0),
    "6.10b": (None, 0),
    "6.14b": (None, 0),
    "6.15b": (1, 2),
    "6.16b": (2, 2),
}
_KINDS = ["permanent", *VARIABLE_KINDS, "settlement", "unused"]
# A bare letter is not understood, since G would be read as category G where permanent load is meant.
_KIND_NAMES = {
    f"{word} {letter}": use for letter, use in CATEGORIES.items() for word in ("imposed", "category")
}
_KIND_NAMES |= {"dead": "permanent", "residential": "dwelling"}


@dataclass(frozen=True)
class LoadCase:
    load_case: Annotated[str, Text("", "Name", longest=60)]
    kind: Annotated[str, Choice("", "Kind of load", _KINDS, aliases=_KIND_NAMES)]
    reversible: Annotated[bool, Flag("", "Also acts the other way")] = False
    group: Annotated[str, Text("", "Group: one at a time")] | None = None
    source: Annotated[str, Text("", "Source: these act as one")] | None = None
    psi0: Psi0 | None = None
    psi1: Psi1 | None = None
    psi2: Psi2 | None = None


LOAD_CASE_HEADERS = {"case": "load_case", "lc": "load_case", "type": "kind"}
LoadCases = Annotated[
    Sequence[LoadCase], Rows("", "Load cases", LoadCase, most=MOST_CASES, aliases=LOAD_CASE_HEADERS)
]


@dataclass(frozen=True)
class Combination:
    equation: str
    factors: tuple[float, ...]
    """One for each load case."""

    def text(self, cases: Sequence[LoadCase]) -> str:
        terms = [
            f"{'−' if factor < 0 else '+'} {abs(factor):.4g}·{case.load_case}"
            for factor, case in zip(self.factors, cases, strict=True)
            if factor
        ]
        return " ".join(terms).removeprefix("+ ") or "no load"

    def record(
        self, work: Working, symbol: str, values: Sequence[float], unit: str, description: str
    ) -> float:
        """Record the sum of the factored values. They are numbered as the load cases are."""
        letter = symbol.partition("_")[0]
        work.given(**{f"{letter}_{number}": value for number, value in enumerate(values, 1)})
        terms = [f"{factor:+.10g} * {letter}_{n}" for n, factor in enumerate(self.factors, 1) if factor]
        expression = " ".join(terms).removeprefix("+") or "0"
        return work.step(symbol, expression, unit, description, f"EN 1990 ({self.equation})")


def admit_cases(work: Working, cases: Sequence[LoadCase], factors: Factors) -> None:
    """Refuse load cases that contradict each other, and say how the rest are taken."""
    names: set[str] = set()
    for index, case in enumerate(cases):
        problem = None
        if case.load_case.casefold() in names:
            problem = f'names the load case "{case.load_case}" a second time.'
        elif case.kind == "permanent" and (case.reversible or case.group):
            problem = "is permanent, so it always acts: it cannot be reversible or in a group."
        elif case.kind in ("permanent", "settlement") and {case.psi0, case.psi1, case.psi2} != {None}:
            problem = f"is of the kind {case.kind}, which has no ψ factors."
        if problem:
            raise row_error("load_cases", cases, index, problem)
        names.add(case.load_case.casefold())
    kinds = {case.kind for case in cases}
    if kinds == {"unused"}:
        raise InputError("load_cases", "are all unused.")
    variable = [case for case in cases if case.kind in VARIABLE_KINDS]
    for kind, psi in dict.fromkeys((c.kind, factors.psi(c.kind, c.psi0, c.psi1, c.psi2)) for c in variable):
        factors.note_psi(work, kind, psi)
    if "settlement" in kinds:
        factors.annex.use(work, "gamma_set")
        source = factors.annex.source("gamma_set")
        work.record("gamma_set", factors.gamma_set, "", "Factor on settlement, if unfavourable", source)
    work.assume(
        "Permanent loads of one source are all unfavourable or all favourable. Any other load case may "
        "be absent. Wind cases with no group of their own act one at a time."
    )


def combinations_of(
    cases: Sequence[LoadCase], factors: Factors, equations: Sequence[str]
) -> list[Combination]:
    """Every different set of factors, with each load favourable or not and each variable one leading."""
    groups: dict[object, list[tuple[int, int] | None]] = {}
    for index, case in enumerate(cases):
        if case.kind not in ("permanent", "unused"):
            name = (case.group or ("wind" if case.kind == "wind" else "")).casefold() or index
            groups.setdefault(name, [None]).extend((index, sign) for sign in (1, -1)[: 1 + case.reversible])
    sources = list(dict.fromkeys(_source(case) for case in cases if case.kind == "permanent"))
    found: dict[tuple[float, ...], str] = {}
    too_many = math.prod(map(len, groups.values())) * 2 ** len(sources) > MOST_COMBINATIONS
    for equation in () if too_many else equations:
        variable = dict.fromkeys(_variable_parts(cases, list(groups.values()), factors, equation))
        for permanent in _permanent_parts(cases, sources, factors, equation):
            for part in variable:
                found.setdefault(tuple(map(sum, zip(permanent, part, strict=True))), equation)
            if too_many := len(found) > MOST_COMBINATIONS:
                break
    if too_many:
        problem = (
            f"give over {MOST_COMBINATIONS} combinations. Put those that cannot act together in a group."
        )
        raise InputError("load_cases", problem)
    return [Combination(equation, row) for row, equation in found.items()]


def _source(case: LoadCase) -> str:
    default = "" if case.kind == "permanent" else f"case {case.load_case}"
    return (case.source or default).casefold()


def _permanent_parts(
    cases: Sequence[LoadCase], sources: list[str], factors: Factors, equation: str
) -> Iterator[tuple[float, ...]]:
    high = factors.gamma_g_b if equation == "6.10b" else factors.gamma_g
    levels = (1.0,) if equation in SERVICE_EQUATIONS.values() else (high, factors.gamma_g_inf)
    for chosen in product(levels, repeat=len(sources)):
        by_source = dict(zip(sources, chosen, strict=True))
        yield tuple(
            round(by_source[_source(case)], 10) if case.kind == "permanent" else 0.0 for case in cases
        )


def _variable_parts(
    cases: Sequence[LoadCase], groups: list[list[tuple[int, int] | None]], factors: Factors, equation: str
) -> Iterator[tuple[float, ...]]:
    in_service = equation in SERVICE_EQUATIONS.values()
    sizes: dict[int, tuple[float, ...]] = {}
    for index, case in enumerate(cases):
        if case.kind == "settlement":
            sizes[index] = (1.0 if in_service else factors.gamma_set,) * 2
        elif case.kind not in ("permanent", "unused"):
            psi = factors.psi(case.kind, case.psi0, case.psi1, case.psi2)
            gamma = 1.0 if in_service else factors.gamma_q
            sizes[index] = tuple(
                round(gamma * (1 if at is None else psi[at]), 10) for at in _PSI_USED[equation]
            )
    source_of = [_source(case) for case in cases]
    for selection in product(*groups):
        present = [choice for choice in selection if choice]
        leaders = dict.fromkeys(source_of[index] for index, _ in present if cases[index].kind != "settlement")
        for leader in leaders or [""]:
            row = [0.0] * len(cases)
            for index, sign in present:
                row[index] = sign * sizes[index][source_of[index] != leader]
            yield tuple(row)
