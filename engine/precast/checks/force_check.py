"""Every member of a table of forces, under every combination with the forces that act together."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from precast.actions.load_cases import Combination, LoadCase, LoadCases, admit_cases, combinations_of
from precast.calculation import (
    Check,
    Choice,
    Flag,
    InputError,
    Label,
    Out,
    OutTable,
    Plot,
    Result,
    Series,
    Table,
    Working,
    calculation,
)
from precast.calculation.references import ARUP, EN_1990, EN_1992, ODIJK
from precast.checks.column import (
    BENDING_CHECK,
    DIAGRAM,
    INTERACTION_SERIES,
    LOAD_POINTS,
    WHOLE_MOMENT,
    LeastEccentricity,
    diagram_table,
    record_bending,
    record_section,
    record_section_shear,
)
from precast.checks.force_rows import Forces, Places, Sections, admit_sections, arrange
from precast.checks.joint_tension import (
    COMPRESSION_CHECK,
    TENSION_CHECK,
    record_joint_compression,
    record_joint_stresses,
    record_joint_tension,
)
from precast.checks.screening import Screen
from precast.checks.sections import Section, as_arrays, design_moments
from precast.checks.shear import SHEAR_CHECK
from precast.model import Factors
from precast.model.annex_arguments import (
    ALPHA_CC,
    GAMMA_C,
    GAMMA_S,
    AlphaCC,
    AnnexChoice,
    ConsequenceClass,
    DesignOverrides,
    GammaC,
    GammaS,
    Rule,
)
from precast.solvers.arrays import Floats, Indices
from precast.solvers.sections import Diagrams

MOST_CHECKS = 25_000_000
_MOST_POINTS = 150
_CHECK_NAMES = {False: (BENDING_CHECK, SHEAR_CHECK), True: (TENSION_CHECK, COMPRESSION_CHECK)}
_SHORT_NAMES = {False: ("N–M", "shear"), True: ("tension", "compression")}

Compression = Annotated[
    str, Choice("", "Sign of compression in the table of forces", ["negative", "positive"])
]

_MEMBERS = OutTable(
    "Members, worst first",
    member=Label("Member"),
    unity=Out("UC", "Unity"),
    verdict=Label("Verdict"),
    check=Label("Check"),
    combination=Label("Governing combination"),
    n_kn=Out("N_Ed", "Axial compression"),
    v_kn=Out("V_Ed", "Shear force"),
    m_knm=Out("M_Ed", "Moment"),
    unity_without_settlement=Out("UC_0", "Unity without settlement"),
    position=Label("Position"),
    section=Label("Section"),
)


@dataclass(frozen=True)
class ForceTable(Result):
    members: Annotated[Table, _MEMBERS]
    unity: Annotated[float, Out("UC", "Highest unity")]
    governing_member: Annotated[str, Label("Governing member")]
    governing_combination: Annotated[str, Label("Its combination")]
    member_count: Annotated[int, Out("", "Members checked", decimals=0)]
    failing_count: Annotated[int, Out("", "Members that fail", decimals=0)]
    combination_count: Annotated[int, Out("", "Combinations for each", decimals=0)]
    diagram: Annotated[Table, DIAGRAM]
    points: Annotated[Table, LOAD_POINTS]


_PLOTS = [
    Plot("worst", "The worst members", [Series("members", "member", "unity", style="bars")]),
    Plot("interaction", "N–M of the worst member", INTERACTION_SERIES),
]


@calculation("Force table check", EN_1990, EN_1992, ARUP, ODIJK, plots=_PLOTS)
def force_table(
    forces: Forces,
    load_cases: LoadCases,
    sections: Sections,
    compression: Compression,
    annex: AnnexChoice,
    consequence_class: ConsequenceClass = "CC2",
    rule: Rule | None = None,
    least_eccentricity: LeastEccentricity = True,
    missing_is_zero: Annotated[bool, Flag("", "A load case that a member lacks has no forces")] = False,
    gamma_c: GammaC = GAMMA_C,
    gamma_s: GammaS = GAMMA_S,
    alpha_cc: AlphaCC = ALPHA_CC,
    overrides: DesignOverrides = (),
) -> ForceTable:
    """Check each member under every ultimate combination, with the forces that act together, worst first.

    A member is checked for axial force with bending and for shear, and a horizontal joint for tension
    and compression. A positive moment stretches the bottom. The results have compression positive.
    """
    work = Working()
    factors = Factors.of(
        annex, overrides, consequence_class, rule, gamma_c=gamma_c, gamma_s=gamma_s, alpha_cc=alpha_cc
    )
    factors.record_loads(work)
    admit_cases(work, load_cases, factors)
    combinations = combinations_of(load_cases, factors, factors.equations)
    admitted = admit_sections(work, sections, factors.annex)
    places = arrange(forces, load_cases, sections, missing_is_zero)
    if (count := len(places.section) * len(combinations)) > MOST_CHECKS:
        sizes = f"{len(places.section)} places under {len(combinations)} combinations"
        raise InputError(
            "forces", f"has {sizes}, over {MOST_CHECKS} in all. Split the table, or group load cases."
        )
    if compression == "negative":
        places.forces[0] *= -1
    _warn_of_the_sign(work, places, load_cases)
    work.note(
        "Extent", f"{len(places.section)} places × {len(combinations)} combinations = {count}", "Arup 5.1"
    )
    work.assume("The analysis is linear, so that load cases add up.")

    matrix = np.array([each.factors for each in combinations]).T
    is_joint = np.array([row.kind == "joint" for row in sections])
    settles = np.abs(matrix[[case.kind == "settlement" for case in load_cases]]).sum(axis=0) > 0
    screen = Screen(
        as_arrays(admitted, factors), is_joint, matrix, settles, factors.annex, least_eccentricity
    )
    unities, governing, unsettled = screen.worst(places)
    found = _Findings(forces, load_cases, combinations, places, screen, unities, governing)
    diagram, points = found.record_worst(work, admitted, factors)
    members = found.by_member([row.section for row in sections], unsettled)
    return ForceTable(
        members,
        members["unity"][0],
        members["member"][0],
        members["combination"][0],
        len(members),
        members["verdict"].count("FAIL"),
        len(combinations),
        diagram,
        points,
        working=work,
    )


def _warn_of_the_sign(work: Working, places: Places, cases: Sequence[LoadCase]) -> None:
    weight = places.forces[0][:, [case.kind == "permanent" for case in cases]].sum(axis=1)
    if weight.sum() < -0.5 * np.abs(weight).sum():
        work.warn("The permanent load puts the members mostly in tension. Is the sign of compression right?")


@dataclass(frozen=True)
class _Findings:
    rows: Table
    cases: Sequence[LoadCase]
    combinations: list[Combination]
    places: Places
    screen: Screen
    unities: Floats
    governing: Indices

    def _text(self, combination: int) -> str:
        chosen = self.combinations[combination]
        return f"{chosen.equation}: {chosen.text(self.cases)}"

    def by_member(self, section_names: list[str], unsettled: Floats) -> Table:
        unity = self.unities.max(axis=0)
        ranked = np.argsort(-unity, kind="stable")
        place = ranked[np.sort(np.unique(self.places.member[ranked], return_index=True)[1])]
        check = self.unities[:, place].argmax(axis=0)
        combination, section = self.governing[check, place], self.places.section[place]
        n, v, m = (self.places.forces[:, place] * self.screen.factors.T[combination]).sum(axis=2)
        without = np.zeros(len(place))
        np.maximum.at(without, self.places.member, unsettled)
        texts = {index: self._text(index) for index in set(combination.tolist())}
        rows = self.places.first_rows[place].tolist()
        kinds = zip(self.screen.is_joint[section].tolist(), check.tolist(), strict=True)
        return Table(
            member=map(self.rows["member"].__getitem__, rows),
            unity=unity[place],
            verdict=[Check("", each, 1, "", "").verdict for each in unity[place].tolist()],
            check=[_SHORT_NAMES[joint][which] for joint, which in kinds],
            combination=map(texts.__getitem__, combination.tolist()),
            n_kn=n + 0.0,
            v_kn=v,
            m_knm=m,
            unity_without_settlement=without[self.places.member[place]],
            position=map(self.rows["position"].__getitem__, rows),
            section=map(section_names.__getitem__, section.tolist()),
        )

    def record_worst(self, work: Working, sections: list[Section], factors: Factors) -> tuple[Table, Table]:
        """Work out each kind of check in full where it is worst. Returns the N–M diagram and its loads."""
        diagram = points = Table(m_knm=(), n_kn=())
        for joint in (False, True):
            among = np.flatnonzero(self.screen.is_joint[self.places.section] == joint)
            for which in (0, 1) if len(among) else ():
                place = int(among[self.unities[which, among].argmax()])
                section = sections[self.places.section[place]]
                own = self._combined(place, self.governing[which, place], _CHECK_NAMES[joint][which])
                record_section(own, section, factors)
                if joint:
                    own.given(A_s=section.tension_bars(own["M_Ed"]))
                    record_joint_stresses(own)
                    (record_joint_tension, record_joint_compression)[which](own)
                    own.assume("Shear along a joint is not checked here; PC_JOINT_CHECK does that.")
                elif which:
                    record_section_shear(own, section, factors.annex)
                else:
                    diagrams = Diagrams(as_arrays([section], factors))
                    own.assume(WHOLE_MOMENT)
                    record_bending(own, section, diagrams, self.screen.least_eccentricity)
                    diagram, points = diagram_table(diagrams), self._points(place, diagrams)
                work.include(Result(working=own), self.rows["member"][self.places.first_rows[place]][:20])
        return diagram, points

    def _combined(self, place: int, combination: int, check: str) -> Working:
        own = Working()
        own.note(f"worst in {check.lower()}", self._text(combination))
        if position := self.rows["position"][self.places.first_rows[place]]:
            own.note("position", position)
        forces = (
            ("N_Ed", "kN", "Axial compression"),
            ("V_Ed", "kN", "Shear force"),
            ("M_Ed", "kNm", "Moment"),
        )
        for (symbol, unit, description), values in zip(forces, self.places.forces[:, place], strict=True):
            self.combinations[combination].record(own, symbol, (values + 0.0).tolist(), unit, description)
        return own

    def _points(self, place: int, diagrams: Diagrams) -> Table:
        n, _, m = self.places.forces[:, place] @ self.screen.factors
        only = np.zeros(len(n), dtype=np.intp)
        if self.screen.least_eccentricity:
            m = design_moments(diagrams, only, n, m)
        worst = np.argsort(-diagrams.estimate(only, n, m), kind="stable")[:_MOST_POINTS]
        return Table(m_knm=m[worst], n_kn=n[worst])
