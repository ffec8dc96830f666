"""What the analysis to failure gives: its result, tables and plots."""

from dataclasses import dataclass
from typing import Annotated, Any

from precast.calculation import Label, Out, OutTable, Plot, Result, Series, Table, Working
from precast.solvers.arrays import Floats
from precast.solvers.sandwich.beam import Beam
from precast.solvers.sandwich.events import Event
from precast.solvers.sandwich.path import Path, Point

EVENT_NAMES = {
    Event.FIRST_CRACK: "Concrete cracks",
    Event.TRUSS_YIELDS: "Truss yields",
    Event.TRUSS_BUCKLES: "Truss buckles",
    Event.TRUSS_BREAKS: "Truss breaks",
    Event.INSULATION_SHEARS: "Insulation shears",
    Event.STEEL_YIELDS: "Wythe steel yields",
    Event.STEEL_RUPTURES: "Wythe steel ruptures",
    Event.CONCRETE_CRUSHES: "Concrete crushes",
    Event.DEFLECTION_LIMIT: "Deflection limit",
    Event.COLLAPSE: "Load has fallen away",
    Event.NO_CONVERGENCE: "No convergence",
}
_NO_FAILURE = {
    Event.DEFLECTION_LIMIT: "None before the deflection limit",
    Event.NO_CONVERGENCE: "Unknown: the analysis stopped converging",
}

_LOAD, _DEFLECTION = Out("p", "Load", decimals=2), Out("w", "Midspan deflection", decimals=2)
_CURVE = OutTable(
    "Load against deflection",
    deflection_mm=_DEFLECTION,
    load_kpa=_LOAD,
    composite_factor=Out("CF", "Composite factor, against the uncracked panel", decimals=3),
    couple_share=Out("eta", "Share of the midspan moment in the couple N·r", decimals=3),
    slip_mm=Out("s", "Largest slip", decimals=3),
    truss_stress_mpa=Out("sigma_s", "Largest stress in the diagonals"),
)
_EVENTS = OutTable(
    "Events, in their order",
    event=Label("First time that"),
    load_kpa=_LOAD,
    deflection_mm=_DEFLECTION,
    x_mm=Out("x", "Distance from the left support", decimals=0),
)
_ALONG_SPAN = OutTable(
    "Results along the span",
    x_mm=Out("x", "Distance from the left support"),
    tension_at_crack_mpa=Out("sigma_st_cr", "Stretched diagonals, first crack"),
    compression_at_crack_mpa=Out("sigma_sc_cr", "Compressed diagonals, first crack"),
    tension_at_peak_mpa=Out("sigma_st", "Stretched diagonals, highest load"),
    compression_at_peak_mpa=Out("sigma_sc", "Compressed diagonals, highest load"),
    slip_mm=Out("s", "Slip, highest load", decimals=3),
    axial_force_kn=Out("N", "Axial force, highest load"),
    deflection_mm=Out("w", "Deflection, highest load"),
)


@dataclass(frozen=True)
class Failure(Result):
    peak_kpa: Annotated[float | None, Out("p_max", "Peak load, with self-weight", decimals=2)]
    peak_deflection_mm: Annotated[float | None, Out("w_max", "Midspan deflection at the peak")]
    failure_mode: Annotated[str, Label("Failure mode")]
    first_yield_kpa: Annotated[float | None, Out("p_y", "First yield or buckling of a truss", decimals=2)]
    first_crack_kpa: Annotated[float | None, Out("p_cr", "First crack", decimals=2)]
    steel_yield_kpa: Annotated[float | None, Out("p_sy", "First yield of the wythes' steel", decimals=2)]
    capacity_kpa: Annotated[
        float | None, Out("p_R", "Peak load, not resting on concrete in tension", decimals=2)
    ]
    highest_load_kpa: Annotated[float, Out("p_high", "Highest load found in equilibrium", decimals=2)]
    camber_mm: Annotated[float, Out("w_p", "Camber from the prestress, upward", decimals=2)]
    converged: Annotated[bool, Label("Followed to its end")]
    curve: Annotated[Table, _CURVE]
    events: Annotated[Table, _EVENTS]
    along_span: Annotated[Table, _ALONG_SPAN]


PLOTS = [
    Plot(
        "curve",
        "Load against deflection",
        [
            Series("curve", "deflection_mm", "load_kpa", "Response"),
            Series("events", "deflection_mm", "load_kpa", "Events", "points"),
        ],
        y_title="Load [kPa]",
    ),
    Plot(
        "composite",
        "Composite action as the load grows",
        [
            Series("curve", "load_kpa", "composite_factor", "Composite factor"),
            Series("curve", "load_kpa", "couple_share", "Share of M in N·r", "dashed"),
        ],
        y_title="Factor",
    ),
    Plot(
        "truss",
        "Stress in the diagonals",
        [
            Series("along_span", "x_mm", "tension_at_crack_mpa", "Ties, first crack", "dashed"),
            Series("along_span", "x_mm", "tension_at_peak_mpa", "Ties, highest load"),
            Series("along_span", "x_mm", "compression_at_peak_mpa", "Struts, highest load"),
        ],
        y_title="Stress, tension positive [N/mm²]",
    ),
]


class Tables:
    """A path in the user's units. Deflections count from the panel under its prestress alone."""

    def __init__(self, beam: Beam, path: Path, work: Working) -> None:
        self.beam, self.path, self.work = beam, path, work

    def load_kpa(self, point: Point) -> float:
        return 1000 * float(point.load) / self.beam.model.width

    def event_load_kpa(self, *events: Event) -> float | None:
        """The load to apply for the first of the events, which may come with a drop; None past the peak."""
        path = self.path
        first = min(
            (path.events[event].index for event in events if event in path.events), default=len(path.points)
        )
        return max(map(self.load_kpa, path.points[: first + 1])) if first <= path.highest else None

    def failure_mode(self) -> str:
        first, *then = self.path.failure_mode()
        if then:
            return f"{EVENT_NAMES[first]}, then {EVENT_NAMES[then[0]].lower()}"
        return _NO_FAILURE.get(first, EVENT_NAMES[first])

    def deflection_mm(self, point: Point) -> float:
        return float(self._deflections(point)[self.beam.midspan_node])

    def curve(self) -> Table:
        beam, work, points, rows = self.beam, self.work, self.path.points, []
        for index, point in enumerate(points):
            state, factor, share = point.state, None, None
            if point.load > 0 and index <= self.path.highest:
                flexibility = self.deflection_mm(point) * 384 / (5 * point.load * work["L"] ** 4)
                lost = (flexibility - 1 / work["EI_inf"]) / (1 / work["EI_0"] - 1 / work["EI_inf"])
                factor = min(1.0, max(0.0, 1 - lost))
                force = (beam.axial_forces(state) - beam.axial_forces(points[0].state))[beam.midspan_node]
                share = force * work["r"] / (point.load * work["L"] ** 2 / 8)
            largest = abs(state.strains[:, 3]).max(), abs(state.truss_stress).max()
            rows.append((self.deflection_mm(point), self.load_kpa(point), factor, share, *largest))
        return Table.from_rows(list(_CURVE.columns), rows)

    def events(self) -> Table:
        rows = [
            (EVENT_NAMES[event], self.load_kpa(point), self.deflection_mm(point), onset.x)
            for event, onset in self.path.events.items()
            for point in [self.path.points[onset.index]]
        ]
        return Table.from_rows(list(_EVENTS.columns), rows)

    def along_span(self) -> Table:
        path, nodes = self.path, self.beam.nodes
        peak = path.peak
        at_crack: list[Any] = [[None] * len(nodes)] * 2
        if Event.FIRST_CRACK in path.events:
            at_crack = self._truss_stresses(path.points[path.events[Event.FIRST_CRACK].index])
        slip, force = self.beam.at_nodes(peak.state.strains[:, 3]), self.beam.axial_forces(peak.state)
        columns = [nodes, *at_crack, *self._truss_stresses(peak), slip, force / 1000, self._deflections(peak)]
        return Table(**dict(zip(_ALONG_SPAN.columns, columns, strict=True)))

    def _deflections(self, point: Point) -> Floats:
        return self.beam.deflections(point.state) - self.beam.deflections(self.path.points[0].state)

    def _truss_stresses(self, point: Point) -> list[Any]:
        stress = point.state.truss_stress
        return [self.beam.at_nodes(stress.max(axis=0)), self.beam.at_nodes(stress.min(axis=0))]
