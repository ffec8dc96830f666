"""The combinations of EN 1990, as a list and applied to one effect."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from operator import mul
from typing import Annotated

from precast.actions.load_cases import (
    LOAD_CASE_HEADERS,
    MOST_CASES,
    SERVICE_EQUATIONS,
    LoadCase,
    LoadCases,
    admit_cases,
    combinations_of,
)
from precast.calculation import (
    Choice,
    Label,
    Number,
    Out,
    OutTable,
    Result,
    Rows,
    Table,
    Working,
    calculation,
)
from precast.calculation.references import EN_1990, ODIJK
from precast.model import Factors
from precast.model.annex_arguments import (
    AnnexChoice,
    ConsequenceClass,
    LoadOverrides,
    Rule,
)


@dataclass(frozen=True)
class LoadCombinations(Result):
    combinations: Annotated[
        Table,
        OutTable(
            "Combinations",
            number=Out("", "Number", decimals=0),
            equation=Label("Equation"),
            combination=Label("Combination"),
        ),
    ]
    factors: Annotated[
        Table,
        OutTable(
            "The same, a row for each factor",
            number=Out("", "Number of the combination", decimals=0),
            load_case=Label("Load case"),
            factor=Out("", "Factor"),
        ),
    ]
    count: Annotated[int, Out("", "Number of combinations", decimals=0)]


@calculation("Load combinations", EN_1990, ODIJK)
def load_combinations(
    load_cases: LoadCases,
    annex: AnnexChoice,
    consequence_class: ConsequenceClass = "CC2",
    limit_state: Annotated[
        str, Choice("", "Limit state", ["ultimate", *SERVICE_EQUATIONS], aliases={"ULS": "ultimate"})
    ] = "ultimate",
    rule: Rule | None = None,
    overrides: LoadOverrides = (),
) -> LoadCombinations:
    """Every combination of the load cases, each load favourable or not and each variable load leading."""
    work = Working()
    ultimate = limit_state == "ultimate"
    factors = Factors.of(annex, overrides, consequence_class, rule)
    factors.record_loads(work if ultimate else Working())
    admit_cases(work, load_cases, factors)
    found = combinations_of(
        load_cases, factors, factors.equations if ultimate else [SERVICE_EQUATIONS[limit_state]]
    )
    work.record("n", len(found), "", f"Different combinations, {limit_state}")
    listed = [(number, each.equation, each.text(load_cases)) for number, each in enumerate(found, 1)]
    spelt_out = [
        (number, case.load_case, factor)
        for number, each in enumerate(found, 1)
        for case, factor in zip(load_cases, each.factors, strict=True)
        if factor
    ]
    return LoadCombinations(
        Table.from_rows(["number", "equation", "combination"], listed),
        Table.from_rows(["number", "load_case", "factor"], spelt_out),
        len(found),
        working=work,
    )


@dataclass(frozen=True, kw_only=True)
class CaseEffect(LoadCase):
    effect: Annotated[float, Number("E_k", "Characteristic effect, in any one unit", -1e12, 1e12)]


@dataclass(frozen=True)
class CombinedEffect(Result):
    design_max: Annotated[float, Out("E_d_max", "Highest design value")]
    design_min: Annotated[float, Out("E_d_min", "Lowest design value")]
    characteristic: Annotated[float, Out("E_char", "Characteristic value of the largest size")]
    frequent: Annotated[float, Out("E_freq", "Frequent value of the largest size")]
    quasi_permanent: Annotated[float, Out("E_qp", "Quasi-permanent value of the largest size")]
    extremes: Annotated[
        Table,
        OutTable(
            "Extremes by equation",
            equation=Label("Equation"),
            highest=Out("E_max", "Highest"),
            highest_from=Label("Combination"),
            lowest=Out("E_min", "Lowest"),
            lowest_from=Label("Combination"),
        ),
    ]


@calculation("Combined effect", EN_1990, ODIJK)
def combine(
    load_cases: Annotated[
        Sequence[CaseEffect],
        Rows("", "Load cases with their effects", CaseEffect, most=MOST_CASES, aliases=LOAD_CASE_HEADERS),
    ],
    annex: AnnexChoice,
    consequence_class: ConsequenceClass = "CC2",
    rule: Rule | None = None,
    overrides: LoadOverrides = (),
) -> CombinedEffect:
    """The highest and lowest value of one effect, in the ultimate and the serviceability combinations."""
    work = Working()
    factors = Factors.of(annex, overrides, consequence_class, rule)
    factors.record_loads(work)
    admit_cases(work, load_cases, factors)
    effects = [case.effect for case in load_cases]
    rows = []
    for equation in (*factors.equations, *SERVICE_EQUATIONS.values()):
        found = combinations_of(load_cases, factors, [equation])
        found.sort(key=lambda each: math.fsum(map(mul, each.factors, effects)))
        highest = found[-1].record(work, "E_max", effects, "", f"Highest by {equation}")
        lowest = found[0].record(work, "E_min", effects, "", f"Lowest by {equation}")
        rows.append((equation, highest, found[-1].text(load_cases), lowest, found[0].text(load_cases)))
    ultimate, service = rows[: len(factors.equations)], rows[len(factors.equations) :]
    characteristic, frequent, quasi_permanent = (max(row[1], row[3], key=abs) for row in service)
    return CombinedEffect(
        max(row[1] for row in ultimate),
        min(row[3] for row in ultimate),
        characteristic,
        frequent,
        quasi_permanent,
        Table.from_rows(["equation", "highest", "highest_from", "lowest", "lowest_from"], rows),
        working=work,
    )
