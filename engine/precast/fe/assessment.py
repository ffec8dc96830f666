"""From a building and its loads to the outputs and the working of a panel analysis."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from precast.calculation import Table, Working
from precast.fe.building import piles_under, source_of_gaps, with_beds_from_strength
from precast.fe.design_basis import DesignBasis
from precast.fe.faults import in_words
from precast.fe.forces import MEMBER_KINDS, Section, forces_by_case, named
from precast.fe.outcome import SECTION_COLUMNS
from precast.fe.pictures import shape_table, stress_table
from precast.fe.recording import record_model, record_pictures
from precast.fe.verification import Verification
from precast.model.building import Building
from precast.solvers.arrays import Floats
from precast.solvers.panels.analysis import Analysis, recover
from precast.solvers.panels.assembly import Assembly, Case
from precast.solvers.panels.mesh import Mesh, choose_mesh
from precast.solvers.panels.pictures import wall_offsets
from precast.stability.quantities import check_top_deflection

_AIMED_PCT, _COARSE_PCT = 1, 2
_NOTABLE_TENSION_PCT = 5
_STILL_MM = 1e-6


@dataclass(frozen=True, kw_only=True)
class Request:
    """`forces` has Fx, Fy and the torque at each floor; `direction` is that of the wind in plan."""

    forces: Floats
    direction: Floats
    building: Building
    design: DesignBasis | None
    bed_tension_mn_m3: float | None
    mesh_m: float | None


class Assessment:
    """Runs the analysis. `outputs` holds the fields of a `PanelAnalysis`."""

    def __init__(self, work: Working, assembly: Assembly, request: Request) -> None:
        self._work, self._request = work, request
        design = request.design
        assembly = replace(assembly, piles=piles_under(assembly, request.building.piles))
        if not assembly.has_rigid_beds:
            assembly = replace(assembly, bed_tension=request.bed_tension_mn_m3)
        elif request.bed_tension_mn_m3 is not None:
            work.warn("A monolithic wall has no bed joints to open: bed_tension_mn_m3 is not used.")
        self.assembly = assembly = with_beds_from_strength(work, assembly, design) if design else assembly
        combinations = design.record_combinations(work) if design else [Case("G + W", 1, 1)]
        with in_words(assembly, panels=source_of_gaps(request.building)):
            mesh = choose_mesh(
                assembly, request.mesh_m, 1 if assembly.bed_tension is None else len(combinations)
            )
            analysis = Analysis(assembly, mesh, request.forces, combinations)
            if request.mesh_m is None and (finer := self._fine_enough(analysis)) is not mesh:
                analysis = Analysis(assembly, finer, request.forces, combinations)
        self._analysis = analysis
        self._shown = analysis.factors[:, 0]
        recovered = recover(analysis.model, analysis.solution, self._shown)
        self._sections = named(assembly, recovered.resultants)
        self.floors = analysis.floors[..., 0]
        record_model(work, analysis.model)
        record_pictures(work, recovered)
        self.outputs: dict[str, Any] = {
            "imbalance_pct": self._record_equilibrium(),
            "tension_pct": self._record_tension(),
            **self._record_deflections(),
            "bed_shear_mpa": self.highest_shear("bed"),
            "head_shear_mpa": self.highest_shear("head"),
            "element_m": analysis.model.mesh.size,
            "unknowns": analysis.model.unknowns,
            "floors": self._floors(),
            "forces": Table.from_rows(
                ("member", "position", "load_case", "n_kn", "v_kn", "m_knm"),
                forces_by_case(self._sections, [case.name for case in analysis.cases]),
            ),
            "base": self._base(),
            "reactions": self._reactions(),
            "stresses": stress_table(recovered.cells),
            "shape": shape_table(recovered.outlines),
        }
        verification = None
        if design:
            work.given(H=assembly.levels[-1])
            check_top_deflection(work, self.furthest_mm(slice(0, 2)), design.row.drift_limit)
            verification = Verification(
                work,
                assembly,
                self._sections,
                analysis.factors,
                design,
                combinations,
                request.building.joints.corner,
            )
        self.outputs |= self._section_tables(verification)

    def _fine_enough(self, analysis: Analysis) -> Mesh:
        """At openings and open joints, the error falls only in proportion to the elements' size."""
        mesh = analysis.model.mesh
        top, coarse = (self._along_mm(each)[-1] for each in (analysis.floors[..., 0], analysis.coarse_floors))
        if not self._request.forces.any() or abs(top) <= _STILL_MM:
            return mesh
        excess = 100 * abs(coarse / top - 1) / _AIMED_PCT
        return mesh.refined(excess) if excess > 1 else mesh

    def furthest_mm(self, combinations: slice) -> float:
        """How far any end of a wall moves at the roof."""
        assembly, (x, y, twist) = self.assembly, self._analysis.floors[-1][:, combinations]
        ends = np.array([end for wall in assembly.walls for end in (wall.start, wall.end)]) - assembly.centre
        return 1000 * float(np.hypot(x - twist * ends[:, 1:], y + twist * ends[:, :1]).max())

    def _shear(self, section: Section) -> float:
        return abs(float(section.forces[0, 1] @ self._shown)) / section.area

    def highest_shear(self, kind: str) -> float | None:
        return max((self._shear(section) for section in self._sections if section.kind == kind), default=None)

    def _along_mm(self, floors: Floats) -> Floats:
        return 1000 * np.append(0, floors[:, :2] @ self._request.direction)

    def _record_equilibrium(self) -> float:
        work, analysis = self._work, self._analysis
        model, (compression, shear) = analysis.model, analysis.solution.bed_forces[0] @ self._shown
        along = np.array([wall.direction @ self._request.direction for wall in self.assembly.walls])
        weight = sum(model.gravity(storey).sum() for storey in model.storeys)
        wind = self._request.forces[:, :2].sum(axis=0) @ self._request.direction
        for name, load, reaction in (
            ("Vertical", weight, compression.sum()),
            ("Horizontal", wind, shear @ along[model.points.wall]),
        ):
            work.note(
                f"{name} equilibrium", f"loads {1000 * load:.1f} kN, reactions {1000 * reaction:z.1f} kN"
            )
        return work.record(
            "e_F", round(100 * analysis.imbalance, 6), "%", "Largest imbalance of forces and moments"
        )

    def _record_tension(self) -> float | None:
        work, analysis = self._work, self._analysis
        areas = np.array([bed.areas * bed.jointed for bed in analysis.model.beds])
        if not areas.any():
            return None
        compression = analysis.solution.bed_forces[:, 0] @ self._shown
        pulled = compression < -1e-12 * np.abs(compression).max()
        shares = 100 * (areas * pulled).sum(axis=1) / np.maximum(areas.sum(axis=1), 1e-12)
        where = f"under storey {shares.argmax() + 1}"
        if self.assembly.bed_tension is not None:
            work.record(
                "k_bt", self.assembly.bed_tension, "MN/m³", "Bed joints: normal stiffness once open", "given"
            )
            work.record("n_it", analysis.solution.passes, "", "Passes until no point opens or closes")
            work.assume("An open bed joint keeps its shear stiffness. Each combination is solved by itself.")
        elif shares.max() > _NOTABLE_TENSION_PCT:
            work.warn(
                f"Under G + W, {shares.max():.0f}% of the bed joint {where} is in tension, and is taken to "
                "stay closed. Give bed_tension_mn_m3 to let it open."
            )
        return work.record("p_t", shares.max(), "%", f"Share of the bed joint in tension, {where}")

    def _record_deflections(self) -> dict[str, Any]:
        work, analysis = self._work, self._analysis
        deflections = self._along_mm(self.floors)
        top = work.record("u_top", deflections[-1], "mm", "Deflection at the top, under G + W")
        monolithic = work.record(
            "u_mono", self._along_mm(analysis.monolithic_floors)[-1], "mm", "If cast in one"
        )
        increase = error = None
        if self._request.forces.any() and min(abs(top), abs(monolithic)) > _STILL_MM:
            increase = work.step(
                "Delta", "100 * (u_top/u_mono - 1)", "%", "Increase on monolithic", "Tolsma 9.2"
            )
            work.record(
                "u_2h", self._along_mm(analysis.coarse_floors)[-1], "mm", "With elements twice as large"
            )
            error = work.step(
                "e_h", "100 * abs(u_2h/u_top - 1)", "%", "Mesh error, if it halves with the elements"
            )
            if error > _COARSE_PCT:
                work.warn(f"The mesh may be {error:.0f}% too stiff: give a smaller mesh_m.")
        return {
            "top_deflection_mm": top,
            "monolithic_mm": monolithic,
            "increase_pct": increase,
            "storey_drift_mm": np.abs(np.diff(deflections)).max(),
            "mesh_error_pct": error,
        }

    def _floors(self) -> Table:
        """A floor's row has the bed joint on it, and the vertical joints of the storey below."""
        bed: dict[int, float] = {}
        vertical: dict[int, float] = {}
        for section in self._sections:
            if section.kind not in MEMBER_KINDS:
                highest, at = (
                    (bed, section.storey - 1) if section.kind == "bed" else (vertical, section.storey)
                )
                highest[at] = max(highest.get(at, 0), self._shear(section))
        x, y = self._request.direction
        return Table(
            z_m=self.assembly.levels,
            deflection_mm=self._along_mm(self.floors),
            monolithic_mm=self._along_mm(self._analysis.monolithic_floors),
            across_mm=1000 * np.append(0, self.floors[:, :2] @ [-y, x]),
            twist_mrad=1000 * np.append(0, self.floors[:, 2]),
            bed_shear_mpa=[bed.get(at) for at in range(len(self.assembly.levels))],
            vertical_shear_mpa=[vertical.get(at) for at in range(len(self.assembly.levels))],
        )

    def _base(self) -> Table:
        """The mean over each element."""
        model = self._analysis.model
        points, areas = model.points, model.beds[0].areas
        stresses = self._analysis.solution.bed_forces[0] @ self._shown / np.where(areas > 0, areas, 1)
        columns = np.vstack([points.along + wall_offsets(model)[points.wall], stresses])
        return Table.from_rows(
            ("x_m", "sigma_n_mpa", "tau_mpa"), columns.reshape(3, -1, 2).mean(axis=2).T.tolist()
        )

    def _reactions(self) -> Table:
        sunk = -1000 * self._analysis.solution.piles @ self._shown
        rows = [
            (pile.x, pile.y, pile.stiffness * mm, mm)
            for pile, mm in zip(self.assembly.piles, sunk, strict=True)
        ]
        if rows:
            self._work.assume(
                "The footing runs straight from pile to pile. It is held sideways, but free to stretch."
            )
            if sunk.min() < -_STILL_MM:
                self._work.warn("Under G + W some piles are in tension. They are taken to hold.")
        return Table.from_rows(("x_m", "y_m", "reaction_kn", "settlement_mm"), rows)

    def _section_tables(self, verification: Verification | None) -> dict[str, Table]:
        by_kind: dict[str, list[tuple[Any, ...]]] = {}
        for at, section in enumerate(self._sections):
            axial, shear, moment = max(
                (1000 * section.forces @ self._shown).tolist(), key=lambda end: abs(end[2])
            )
            stresses = axial / section.area / 1000, abs(shear) / section.area / 1000
            checked = (verification.unities[at], verification.checks[at]) if verification else (None, "")
            row = (
                section.kind,
                section.place,
                section.storey,
                section.length,
                axial,
                shear,
                moment,
                *stresses,
                *checked,
            )
            by_kind.setdefault(section.kind, []).append(row)
        # With no unity to rank by, the shear stress does.
        worst = (
            sorted(rows, key=lambda row: (-round(row[-2] or 0, 5), -round(row[-3], 5)))[:2]
            for rows in by_kind.values()
        )
        tables = {
            "critical": worst,
            "joints": (rows for kind, rows in by_kind.items() if kind not in MEMBER_KINDS),
            "members": (rows for kind, rows in by_kind.items() if kind in MEMBER_KINDS),
        }
        return {
            name: Table.from_rows(list(SECTION_COLUMNS), [row for rows in groups for row in rows])
            for name, groups in tables.items()
        }
