"""Every place under every combination, in blocks that fit the processor's cache."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from precast.calculation import progress
from precast.calculation.ties import first_greatest
from precast.calculation.working import UNBOUNDED_UNITY
from precast.checks.force_rows import Places
from precast.checks.formulas import on_arrays
from precast.checks.joint_tension import JOINT_STRESSES, JOINT_TENSION
from precast.checks.sections import design_moments
from precast.checks.shear import CONCRETE_SHEAR, TRUSS_SHEAR, best_angle
from precast.model import Annex
from precast.solvers.arrays import Floats, Indices
from precast.solvers.sections import Diagrams, SectionArrays

_BLOCK_CHECKS = 100_000
_BLOCK_PLACES = 2000
_SOLVED_EXACTLY = 4


@dataclass(frozen=True)
class Screen:
    """A place has two checks: N–M and shear for a member, tension and compression for a joint."""

    sections: SectionArrays
    is_joint: NDArray[np.bool_]
    factors: Floats
    """By load case and combination."""
    with_settlement: NDArray[np.bool_]
    annex: Annex
    least_eccentricity: bool

    def worst(self, places: Places) -> tuple[Floats, Indices, Floats]:
        """By check and place, the highest unity and its combination; and by place, the highest unsettled."""
        count = len(places.section)
        unity, combination = np.zeros((2, count)), np.zeros((2, count), dtype=np.intp)
        unsettled = np.zeros(count)
        step = min(max(1, _BLOCK_CHECKS // self.factors.shape[1]), _BLOCK_PLACES)
        for joints, check in ((False, self._members), (True, self._joints)):
            chosen = np.flatnonzero(self.is_joint[places.section] == joints)
            # Sorted by section, a block has few diagrams to draw.
            chosen = chosen[np.argsort(places.section[chosen], kind="stable")]
            for start in range(0, len(chosen), step):
                progress(start / len(chosen), "Checking joints" if joints else "Checking members")
                block = chosen[start : start + step]
                every = check(places.section[block], *(places.forces[:, block] @ self.factors))
                unity[:, block], combination[:, block] = every.max(axis=2), first_greatest(every, axis=2)
                unsettled[block] = every[:, :, ~self.with_settlement].max(axis=(0, 2))
        return unity, combination, unsettled

    def _members(self, section: Indices, n: Floats, v: Floats, m: Floats) -> Floats:
        used, local = np.unique(section, return_inverse=True)
        diagrams = Diagrams(self.sections.take(used))
        moments = design_moments(diagrams, local[:, None], n, m) if self.least_eccentricity else m
        estimate = np.minimum(diagrams.estimate(local[:, None], n, moments), UNBOUNDED_UNITY)
        # The polygon ranks the combinations; the worst few, with and without settlement, are solved exactly.
        rankings = [estimate]
        if self.with_settlement.any():
            rankings.append(np.where(self.with_settlement, -1, estimate))
        few = min(_SOLVED_EXACTLY, n.shape[1])
        worst = np.hstack([np.argpartition(each, -few, axis=1)[:, -few:] for each in rankings])
        rows = np.arange(len(section))[:, None]
        bending = np.zeros_like(estimate)
        exact = diagrams.exact(local[:, None], n[rows, worst], moments[rows, worst])[0]
        bending[rows, worst] = np.minimum(exact, UNBOUNDED_UNITY)

        s = self.sections.take(section[:, None])
        given = {"N_Ed": n, "d": s.h - s.edge, "A_sl": _tension_bars(s, m), "gamma_c": self.annex["gamma_c"]}
        # With a trace of stirrups the best angle is defined, and their resistance still nothing.
        values = on_arrays(
            [*CONCRETE_SHEAR, best_angle(self.annex)],
            _symbols(s) | given | {"a_sw": s.stirrups + 1e-12},
            self.annex,
        )
        values = on_arrays(TRUSS_SHEAR, values | {"a_sw": s.stirrups})
        return np.stack([bending, _unity(np.abs(v), values["V_Rd"])])

    def _joints(self, section: Indices, n: Floats, v: Floats, m: Floats) -> Floats:
        s = self.sections.take(section[:, None])
        bars = _tension_bars(s, m)
        values = on_arrays(JOINT_STRESSES + JOINT_TENSION, _symbols(s) | {"N_Ed": n, "M_Ed": m, "A_s": bars})
        closed = _unity(values["sigma_M"] + np.maximum(-values["sigma_N"], 0), values["sigma_N"])
        tension = np.where(bars > 0, _unity(values["T_Ed"], values["T_Rd"]), closed)
        return np.stack([tension, _unity(values["sigma_c"], s.fcd)])


def _symbols(s: SectionArrays) -> dict[str, Any]:
    return {"b": s.b, "h": s.h, "f_ck": s.fck, "f_cd": s.fcd, "f_yd": s.fyd}


def _tension_bars(s: SectionArrays, m: Floats) -> Floats:
    if (s.top == s.bottom).all():
        return s.bottom
    return np.where(m > 0, s.bottom, np.where(m < 0, s.top, np.minimum(s.top, s.bottom)))


def _unity(effect: Floats, resistance: Floats) -> Floats:
    """`unity_ratio` for arrays."""
    bounded = resistance * UNBOUNDED_UNITY > effect
    ratio = np.divide(
        effect, resistance, out=np.full(effect.shape, UNBOUNDED_UNITY), where=bounded & (effect > 0)
    )
    return np.where(effect > 0, ratio, 0.0)
