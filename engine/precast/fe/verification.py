"""The unity of every joint, pier and lintel under every combination, with the worst of each worked out."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from precast.calculation import Result, Working, unity_ratio
from precast.calculation.progress import listening
from precast.calculation.ties import first_greatest
from precast.checks import sections as reinforced
from precast.checks.column import record_bending, record_section, record_section_shear
from precast.checks.force_rows import Places
from precast.checks.formulas import Formula, on_arrays, record_all
from precast.checks.joint_tension import record_joint_compression, record_joint_stresses, record_joint_tension
from precast.checks.screening import Screen
from precast.fe.design_basis import DesignBasis
from precast.fe.forces import Section
from precast.joints.corners import CONNECTIONS, CornerCheck, corner_check, corner_connection
from precast.joints.interface import CLAUSES
from precast.solvers.arrays import Floats
from precast.solvers.panels.assembly import Assembly, Case
from precast.solvers.sections import Diagrams

SHORTEST_M = 0.1
_SERVICE, _ULTIMATE = slice(0, 2), slice(2, None)
_Explain = Callable[[Working, Section], object]
_NO_TENSION = "section with no tension"
# The bounds keep a contact that has lifted off, or bears on its very edge, finite.
_OPEN_BED = (
    Formula("e", "1000 * abs(M_Ed) / max(N_Ed, 0.001)", "mm", "Eccentricity", _NO_TENSION),
    Formula("l_c", "min(h, max(3 * (h/2 - e), h/100))", "mm", "Length that bears", _NO_TENSION),
    Formula(
        "sigma_c",
        "max(N_Ed, 0) * 1000 / (b*l_c) * min(1 + 6*e/h, 2)",
        "N/mm²",
        "Highest compression",
        _NO_TENSION,
    ),
)


@dataclass(frozen=True)
class _Worst:
    label: str
    section: Section
    case: Case
    forces: Floats
    unity: float
    explain: _Explain


class Verification:
    """`unities` and `checks` hold each section's highest unity and what gives it, or None."""

    def __init__(
        self,
        work: Working,
        tower: Assembly,
        sections: Sequence[Section],
        factors: Floats,
        basis: DesignBasis,
        cases: Sequence[Case],
        corner: str,
    ) -> None:
        self._tower, self._sections, self._factors = tower, sections, factors
        self._basis, self._design, self._corner, self._cases = basis, basis.row, corner, cases
        self.unities: list[float | None] = [None] * len(sections)
        self.checks: list[str] = [""] * len(sections)
        self._worst: list[_Worst] = []
        work.assume(
            "Only joints, piers and lintels are checked, in the wall's plane and with first-order forces: "
            "not the rest of a wall, buckling, imperfections or bending out of the plane."
        )
        if any(section.length < SHORTEST_M for section in sections):
            work.warn(f"Joints, piers and lintels under {1000 * SHORTEST_M:g} mm across are not checked.")
        if beds := self._of_kind("bed"):
            self._bed_shear(beds)
            if tower.bed_tension == 0:
                self._open_bed_compression(beds)
            else:
                self._screen("Bed", beds)
        if heads := self._of_kind("head"):
            self._head_shear(heads)
        if (corners := self._of_kind("corner")) and (corner in CONNECTIONS or basis.row.fr_kn is not None):
            self._corner_shear(corners)
        elif corners and not tower.has_rigid_corners:
            work.warn("The corners are not checked: give their type, or fr_kn in the design data.")
        for label, kinds in (("Pier", ["pier"]), ("Lintel", ["lintel", "spandrel"])):
            if members := self._of_kind(*kinds):
                self._screen(label, members)
        self._record(work)

    def _of_kind(self, *kinds: str) -> list[int]:
        return [
            at for at, each in enumerate(self._sections) if each.kind in kinds and each.length >= SHORTEST_M
        ]

    def _forces(self, chosen: list[int], cases: slice) -> Floats:
        """In kN and kNm: by N, V or M, section, and then each end under each combination."""
        forces = 1000 * np.array([self._sections[at].forces for at in chosen]) @ self._factors[:, cases]
        return forces.transpose(2, 0, 1, 3).reshape(3, len(chosen), -1)

    def _stresses(self, chosen: list[int], cases: slice) -> Floats:
        areas = np.array([self._sections[at].area for at in chosen])
        return self._forces(chosen, cases)[:2] / (1000 * areas[:, None])

    def _note(
        self,
        label: str,
        chosen: list[int],
        cases: slice,
        unities: Floats,
        columns: Sequence[int],
        explain: _Explain,
    ) -> None:
        """Takes one unity a section, each from the column of `_forces` that is given."""
        for at, unity in zip(chosen, unities.tolist(), strict=True):
            if unity >= (self.unities[at] or 0):
                self.unities[at], self.checks[at] = unity, label
        worst = first_greatest(unities)
        forces = self._forces([chosen[worst]], cases)[:, 0, columns[worst]]
        case = self._cases[cases][columns[worst] % len(self._cases[cases])]
        self._worst.append(
            _Worst(label, self._sections[chosen[worst]], case, forces, unities[worst], explain)
        )

    def _note_by_case(
        self, label: str, chosen: list[int], cases: slice, unities: Floats, explain: _Explain
    ) -> None:
        """Takes a unity for each section and each column of `_forces`."""
        columns = first_greatest(unities, axis=1).tolist()
        self._note(label, chosen, cases, unities.max(axis=1), columns, explain)

    def _note_shear(
        self,
        label: str,
        chosen: list[int],
        cases: slice,
        resistances: Floats,
        explain: _Explain,
    ) -> None:
        unities = np.vectorize(unity_ratio, otypes=[float])(
            np.abs(self._stresses(chosen, cases)[1]), resistances
        )
        self._note_by_case(label, chosen, cases, unities, explain)

    def _bed_shear(self, beds: list[int]) -> None:
        design = self._design

        def explain(own: Working, _: Section) -> None:
            stress = own.step("sigma_n", "N_Ed * 1000 / (b*h)", "N/mm²", "Stress across the joint")
            own.include(self._basis.joint_resistance(stress, design.bed_rho))
            _check_shear(own, own["v_Rdi"])

        # v_Rdi is a straight line in the stress between its bounds, so one call serves all joints.
        unloaded = self._basis.joint_resistance(0, design.bed_rho)
        stresses = np.minimum(self._stresses(beds, _ULTIMATE)[0], 0.6 * unloaded.working["f_cd"])
        resistances = np.clip(unloaded.steel_mpa + unloaded.working["mu"] * stresses, 0, unloaded.v_max_mpa)
        self._note_shear("Bed shear", beds, _ULTIMATE, resistances, explain)

    def _open_bed_compression(self, beds: list[int]) -> None:
        """A joint with no bars bears on less than its length once it opens."""
        strength = self._basis.joint_resistance(0, 0).working["f_cd"]

        def explain(own: Working, _: Section) -> None:
            own.record("f_cd", strength, "N/mm²", "Design compressive strength", "EN 1992-1-1 (3.15)")
            record_all(own, _OPEN_BED)
            record_joint_compression(own)

        axial, _, moment = self._forces(beds, _ULTIMATE)
        b, h = 1000 * np.array(
            [[[self._sections[at].thickness], [self._sections[at].length]] for at in beds]
        ).swapaxes(0, 1)
        unities = on_arrays(_OPEN_BED, {"N_Ed": axial, "M_Ed": moment, "b": b, "h": h})["sigma_c"] / strength
        self._note_by_case("Bed compression", beds, _ULTIMATE, unities, explain)

    def _head_shear(self, heads: list[int]) -> None:
        by_bars, given = self._basis.joint_resistance(0, self._design.head_rho), self._design.head_v_rd_mpa
        resistance = by_bars.v_rdi_mpa if given is None else given

        def explain(own: Working, _: Section) -> None:
            if given is None:
                own.include(by_bars)
            own.assume("A head joint is checked for shear alone, with no stress across it.")
            _check_shear(own, resistance)

        self._note_shear("Head shear", heads, _ULTIMATE, np.array(resistance), explain)

    def _corner_shear(self, corners: list[int]) -> None:
        tower, design = self._tower, self._design

        def checked(stress: float, height: int, thickness: float, compression: float) -> CornerCheck:
            height, stress = min(height, 15_000), min(stress, 30)
            if self._corner not in CONNECTIONS:
                return corner_check(stress, design.fr_kn or 0, height, 1000 * thickness)
            sizes = height, 1000 * thickness
            return corner_connection(
                self._corner, stress, *sizes, design.concrete, min(compression, 60), fr_kn=design.fr_kn
            )

        def explain(own: Working, section: Section) -> None:
            at = section.storey - 1
            standing = [wall for wall, course in enumerate(tower.storeys[at]) if course.panels]
            weight = min(tower.weight_on(at, wall) for wall in standing)
            stress = own.step("tau", "abs(V_Ed) * 1000 / (b*h)", "N/mm²", "Mean shear stress in the storey")
            own.include(
                checked(
                    stress, tower.heights[section.storey - 1], section.thickness, weight / section.thickness
                )
            )

        strength = cache(lambda height, thickness: checked(0, height, thickness, 0).fv_mpa)
        chosen = (self._sections[at] for at in corners)
        strengths = np.array([[strength(tower.heights[each.storey - 1], each.thickness)] for each in chosen])
        self._note_shear("Corner", corners, _SERVICE, strengths, explain)

    def _reinforced(self, section: Section) -> reinforced.Section:
        design = self._design
        width, height = round(1000 * section.thickness, 3), round(1000 * section.length, 3)
        # The bars of a bed joint are spread along it; those of one half take its tension.
        ratio = {"bed": design.bed_rho / 2, "pier": design.pier_rho}.get(section.kind, design.lintel_rho)
        bars, edge = ratio * width * height, max(min(50, height / 4), height / 20)
        links = 1000 * design.link_rho * width
        return reinforced.Section(
            width, height, self._basis.concrete, self._basis.steel, edge, bars, bars, 0, links
        )

    def _screen(self, label: str, chosen: list[int]) -> None:
        is_joint = label == "Bed"
        numbers: dict[reinforced.Section, int] = {}
        kinds = np.array(
            [numbers.setdefault(self._reinforced(self._sections[at]), len(numbers)) for at in chosen]
        )
        forces = self._forces(chosen, _ULTIMATE)
        count = forces.shape[2]
        arrays = reinforced.as_arrays(list(numbers), self._basis.factors)
        screen = Screen(
            arrays,
            np.full(len(numbers), is_joint),
            np.eye(count),
            np.zeros(count, bool),
            self._basis.factors.annex,
            False,
        )
        with listening(lambda *_: None):
            unities, columns, _ = screen.worst(Places(kinds, kinds, kinds, forces))

        def explain(which: int) -> Callable[[Working, Section], None]:
            def record(own: Working, section: Section) -> None:
                bars = self._reinforced(section)
                record_section(own, bars, self._basis.factors)
                if is_joint:
                    own.given(A_s=bars.bottom)
                    record_joint_stresses(own)
                    (record_joint_tension, record_joint_compression)[which](own)
                elif which:
                    record_section_shear(own, bars, self._basis.factors.annex)
                else:
                    record_bending(
                        own, bars, Diagrams(reinforced.as_arrays([bars], self._basis.factors)), False
                    )

            return record

        for which, name in enumerate(("tension", "compression") if is_joint else ("N–M", "shear")):
            self._note(
                f"{label} {name}", chosen, _ULTIMATE, unities[which], columns[which].tolist(), explain(which)
            )

    def _record(self, work: Working) -> None:
        """Every kind of check gets its place and forces; the one that governs gets all its steps."""
        governing = max(self._worst, key=lambda worst: worst.unity, default=None)
        for worst in sorted(self._worst, key=lambda worst: worst is governing):
            section, (axial, shear, moment) = worst.section, worst.forces.tolist()
            own = Working(
                N_Ed=axial, V_Ed=shear, M_Ed=moment, b=1000 * section.thickness, h=1000 * section.length
            )
            worst.explain(own, section)
            forces = f"N = {axial:.0f} kN, V = {shear:.0f} kN, M = {moment:.0f} kNm"
            name = f"spandrel {section.name}" if section.kind == "spandrel" else section.name
            work.note(f"{worst.label}: {name}", forces, worst.case.name)
            work.warn(*(f"{worst.label}, {name}: {warning}" for warning in own.warnings))
            own.warnings = ()
            work.include(Result(working=own), steps=worst is governing, checks=False)
            for check in own.checks:
                work.check(worst.label, check.effect, check.resistance, check.unit, check.clause)


def _check_shear(own: Working, resistance: float) -> None:
    stress = own.step("v_Edi", "abs(V_Ed) * 1000 / (b*h)", "N/mm²", "Mean shear stress", "EN 1992-1-1 (6.24)")
    own.check("Shear", stress, resistance, "N/mm²", CLAUSES[2004])
