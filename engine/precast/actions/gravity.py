"""Vertical loads summed down the storeys, with the reduction of EN 1991-1-1 6.3.1.2 for many floors."""

import heapq
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Annotated

from precast.actions.storeys import LEVEL, STOREY, levels_of, summed_from_top
from precast.actions.uses import CATEGORIES
from precast.calculation import Out, OutTable, Plot, Result, Series, Table, Working
from precast.calculation.formula import evaluate
from precast.calculation.result import declared_outputs
from precast.model import Factors
from precast.model.factors import Psi

GRAVITY_M_S2 = 9.81
_REDUCIBLE = [CATEGORIES[letter] for letter in "ABCD"]
_DESIGN_LOADS = {
    "6.10": "gamma_G * G_k + gamma_Q * Q_k",
    "6.10a": "gamma_G * G_k + gamma_Q * Q_0",
    "6.10b": "gamma_G_b * G_k + gamma_Q * Q_k",
}
_IMPOSED = {
    "Q_k": "Imposed load, as the leading action",
    "Q_0": "Imposed load, the sum of ψ0·Q",
    "Q_1": "Imposed load, the sum of ψ1·Q",
    "Q_2": "Imposed load, the sum of ψ2·Q",
}


@dataclass
class StoreyLoad:
    permanent: float = 0.0
    imposed: dict[tuple[str, Psi], float] = field(default_factory=lambda: defaultdict(float))
    """By category, with its ψ factors."""


@dataclass(frozen=True)
class Takedown(Result):
    n_ed_kn: Annotated[float, Out("N_Ed", "Design load at the base")]
    permanent_kn: Annotated[float, Out("G_k", "Permanent load at the base")]
    imposed_kn: Annotated[float, Out("Q_k", "Imposed load at the base, as the leading action")]
    imposed_full_kn: Annotated[float, Out("SigmaQ", "Imposed load of all floors, not reduced")]
    n_min_kn: Annotated[float, Out("N_min", "Least design load, with favourable weight")]
    characteristic_kn: Annotated[float, Out("N_char", "Characteristic combination")]
    frequent_kn: Annotated[float, Out("N_freq", "Frequent combination")]
    quasi_permanent_kn: Annotated[float, Out("N_qp", "Quasi-permanent combination")]
    mass_kg_m: Annotated[float, Out("m", "Quasi-permanent mass per metre of height", decimals=0)]
    weight_kn_m: Annotated[float, Out("w", "Quasi-permanent weight per metre of height")]
    storey_weight_kn: Annotated[float, Out("W_s", "Quasi-permanent weight of the mean storey")]
    floors: Annotated[
        Table,
        OutTable(
            "Loads per storey, lowest first",
            storey=STOREY,
            z_m=LEVEL,
            g_kn=Out("G", "Permanent load added"),
            q_kn=Out("Q", "Imposed load added"),
            weight_kn=Out("W_d", "Design load added"),
            sum_g_kn=Out("G_k", "Permanent, from the top"),
            sum_q_kn=Out("Q_k", "Imposed, from the top"),
            n_qp_kn=Out("N_qp", "Quasi-permanent"),
            n_char_kn=Out("N_char", "Characteristic"),
            n_min_kn=Out("N_min", "Least design load"),
            n_ed_kn=Out("N_Ed", "Design load"),
        ),
    ]


TAKEDOWN_PLOTS = [
    Plot(
        "axial",
        "Load in each storey",
        [
            Series("floors", "n_ed_kn", "storey", "Design"),
            Series("floors", "n_char_kn", "storey", "Characteristic"),
            Series("floors", "sum_g_kn", "storey", "Permanent", "dashed"),
        ],
        x_title="Axial load [kN]",
    ),
    Plot(
        "added",
        "Load that each storey adds",
        [Series("floors", "g_kn", "storey", "Permanent"), Series("floors", "q_kn", "storey", "Imposed")],
        x_title="Characteristic load [kN]",
    ),
]


def take_down(
    work: Working, loads: Sequence[StoreyLoad], storey_height_m: float, factors: Factors, reduce: bool
) -> Takedown:
    """`loads` is lowest first. The working shows the base; every storey follows the same formulas."""
    work.assume(
        "The imposed loads of all floors and categories lead together. Wind and snow are not included."
    )
    if reduce:
        work.assume("In categories A to D the two heaviest floors count in full, and the others with ψ0.")
    gammas = {symbol: work[symbol] for symbol in ("gamma_G", "gamma_G_b", "gamma_G_fav", "gamma_Q")}
    permanent = summed_from_top([load.permanent for load in loads])
    sums = [{"G_k": g, **q, **gammas} for g, q in zip(permanent, _imposed_sums(loads, reduce), strict=True)]

    for category, psi in dict.fromkeys(key for load in loads for key in load.imposed):
        factors.note_psi(work, category, psi)
    work.record("G_k", permanent[0], "kN", "Permanent load of all storeys")
    added = [float(sum(load.imposed.values())) for load in loads]
    work.record("SigmaQ", sum(added), "kN", "Imposed load of all floors")
    for symbol, description in _IMPOSED.items():
        clause = "EN 1991-1-1 6.3.1.2" if symbol == "Q_k" else ""
        work.record(symbol, sums[0][symbol], "kN", description, clause)
    formulas = {f"N_{equation[4:] or 'Ed'}": equation for equation in factors.equations}
    for symbol, equation in formulas.items():
        work.step(
            symbol, _DESIGN_LOADS[equation], "kN", f"Design load by {equation}", f"EN 1990 ({equation})"
        )
    if len(formulas) > 1:
        work.step("N_Ed", "max(N_a, N_b)", "kN", "Design load at the base", "EN 1990 6.4.3.2")
    others = {
        "N_min": ("gamma_G_fav * G_k", "Least design load", "EN 1990 A1.2(B)"),
        # The reduction for many floors must not bring it below the frequent value.
        "N_char": ("G_k + max(Q_k, Q_1)", "Characteristic combination", "EN 1990 (6.14b)"),
        "N_freq": ("G_k + Q_1", "Frequent combination", "EN 1990 (6.15b)"),
        "N_qp": ("G_k + Q_2", "Quasi-permanent combination", "EN 1990 (6.16b)"),
    }
    for symbol, (expression, description, clause) in others.items():
        work.step(symbol, expression, "kN", description, clause)
    work.given(n=len(loads), h_s=storey_height_m, g=GRAVITY_M_S2)
    work.step("W_s", "N_qp / n", "kN", "Weight of the mean storey")
    work.step("w", "W_s / h_s", "kN/m", "Weight per metre of height")
    work.step("m", "w * 1000 / g", "kg/m", "Mass per metre of height")

    def column(symbol: str) -> list[float]:
        return [evaluate(others[symbol][0], values) for values in sums]

    design = [max(evaluate(_DESIGN_LOADS[each], values) for each in factors.equations) for values in sums]
    floors = Table(
        storey=range(1, len(loads) + 1),
        z_m=levels_of([storey_height_m] * len(loads)),
        g_kn=[load.permanent for load in loads],
        q_kn=added,
        weight_kn=[max(0.0, own - above) for own, above in zip(design, [*design[1:], 0.0], strict=True)],
        sum_g_kn=permanent,
        sum_q_kn=[values["Q_k"] for values in sums],
        n_qp_kn=column("N_qp"),
        n_char_kn=column("N_char"),
        n_min_kn=column("N_min"),
        n_ed_kn=design,
    )
    totals = {name: work[out.symbol] for name, out in declared_outputs(Takedown).items() if name != "floors"}
    return Takedown(**totals, floors=floors, working=work)


def _imposed_sums(loads: Sequence[StoreyLoad], reduce: bool) -> list[dict[str, float]]:
    """For each storey, the imposed load above it: leading, and with each ψ."""
    totals = dict.fromkeys(_IMPOSED, 0.0)
    # What leading adds to the ψ0 value, by category and floor. With equal floors the rule gives α_n.
    surplus: dict[str, list[float]] = defaultdict(list)
    sums = []
    for load in reversed(loads):
        added: dict[str, float] = defaultdict(float)
        for (category, psi), force in load.imposed.items():
            added[category] += (1 - psi[0]) * force
            for at, factor in enumerate(psi):
                totals[f"Q_{at}"] += factor * force
        for category, force in added.items():
            surplus[category].append(force)
        totals["Q_k"] = totals["Q_0"] + sum(
            sum(heapq.nlargest(2, forces) if reduce and category in _REDUCIBLE else forces)
            for category, forces in surplus.items()
        )
        sums.append(dict(totals))
    return sums[::-1]
