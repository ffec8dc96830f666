"""Following a panel to failure under displacement control.

The controlled displacement is the mean deflection, on which the uniform load does its work. Each step is
then a search for least energy, which also gets past a crack that opens with a jump.
"""

from dataclasses import dataclass, field, replace

import numpy as np

from precast.calculation.progress import progress
from precast.solvers.arrays import Floats
from precast.solvers.sandwich.beam import Beam, Memory, State
from precast.solvers.sandwich.errors import NoStartingPoint
from precast.solvers.sandwich.events import Event

TOLERANCE = 1e-5
"""Of the error in the energy norm, relative to the work of the load."""
_EVENT_TOLERANCE = 1e-3
_GROWTH = 0.04
_COLLAPSED_BELOW = 0.1
_MOST_ITERATIONS_A_STEP, _MOST_CUTS = 200, 12
# The effort after which a path is given up: evaluations of all sections, and the same times their number.
_MOST_TRIALS, _MOST_SECTION_TRIALS = 10_000, 4_000_000
_FATAL = (Event.CONCRETE_CRUSHES, Event.STEEL_RUPTURES)
_BREAKAGES = (Event.TRUSS_BREAKS, Event.INSULATION_SHEARS)


@dataclass(frozen=True)
class Point:
    """A state in equilibrium with a line load. `usage` is the highest along the span, for each event."""

    load: float
    state: State
    usage: dict[Event, float]
    error: float


@dataclass(frozen=True)
class Onset:
    """The point of the path, and the place along the span, at which an event first happens."""

    index: int
    x: float


@dataclass
class Path:
    points: list[Point] = field(default_factory=list)
    events: dict[Event, Onset] = field(default_factory=dict)
    end: Event = Event.NO_CONVERGENCE
    iterations: int = 0
    highest: int = 0
    """The index of the point with the highest load."""

    @property
    def peak(self) -> Point:
        return self.points[self.highest]

    def failure_mode(self) -> tuple[Event, ...]:
        """What made the load fall from its peak; or else any connector that broke, then the end."""
        if self.end == Event.NO_CONVERGENCE:
            return (self.end,)
        if self.points[-1].load >= 0.97 * self.peak.load:
            if broke := next((event for event in self.events if event in _BREAKAGES), None):
                return broke, self.end
            return (self.end,)
        fallen = next(point for point in self.points[self.highest :] if point.load < 0.97 * self.peak.load)
        breaking = max((*_BREAKAGES, *_FATAL), key=self.peak.usage.__getitem__)
        if self.peak.usage[breaking] > 0.95 and breaking in self.events:
            return (breaking,)
        # Where a crack takes the load down, the connectors unload; where they do, they slip further.
        slips = [abs(point.state.strains[:, 3]).max() for point in (self.peak, fallen)]
        if self.peak.usage.get(Event.TRUSS_BUCKLES, 0) > 1 and slips[1] > 1.05 * slips[0]:
            return (Event.TRUSS_BUCKLES,)
        return (Event.FIRST_CRACK,)


class Tracer:
    def __init__(self, beam: Beam, deflection_limit: float) -> None:
        self.beam = beam
        # About a tenth of the deflection at which a solid slab of this depth would crack.
        self.least_step = min(2e-6 * beam.model.span**2 / beam.model.depth, deflection_limit / 20)
        self.deflection_limit = deflection_limit
        self.path = Path()
        self._trials_left = min(_MOST_TRIALS, _MOST_SECTION_TRIALS // len(beam.x))
        self._mean = beam.unit_load / beam.model.span

    def trace(self) -> Path:
        path = self.path
        point = self._after_cascade(np.zeros(self.beam.unknowns), self.beam.unloaded(), None)
        if point is None:
            raise NoStartingPoint
        while point:
            self._note_events(point, len(path.points))
            path.points.append(replace(point, state=point.state.archived()))
            if point.load > path.points[path.highest].load:
                path.highest = len(path.points) - 1
            if end := self._end(point):
                path.end = end
                break
            point = self._next(point)
        # A cascade that found no equilibrium leaves events without a point.
        path.events = {event: onset for event, onset in path.events.items() if onset.index < len(path.points)}
        return path

    def _note_events(self, point: Point, index: int) -> None:
        for event, usage in point.usage.items():
            is_new = event not in self.path.events and event != Event.DEFLECTION_LIMIT
            if is_new and usage >= 1 - _EVENT_TOLERANCE:
                along = self.beam.usage(point.state)[event]
                # Of two mirrored places, rounding should not choose.
                place = self.beam.x[(along >= usage * (1 - 1e-4)).argmax()]
                self.path.events[event] = Onset(index, place)

    def _end(self, point: Point) -> Event | None:
        progress(min(1, point.usage[Event.DEFLECTION_LIMIT]), "Loading the panel")
        for event in (*_FATAL, Event.DEFLECTION_LIMIT):
            if point.usage[event] >= 1 - _EVENT_TOLERANCE:
                return event
        return Event.COLLAPSE if point.load < _COLLAPSED_BELOW * self.path.peak.load else None

    def _next(self, last: Point) -> Point | None:
        """The next point: after breaking what is overloaded, or else one step further."""
        shifts, memory = last.state.shifts, last.state.memory
        if broken := self.beam.after_breaking(last.state, 1 - _EVENT_TOLERANCE):
            return self._after_cascade(shifts, broken, 0)
        travelled = float(self._mean @ (shifts - self.path.points[0].state.shifts))
        step = full_step = max(self.least_step, _GROWTH * travelled)
        at_highest = last.load >= self.path.peak.load
        found = None
        for _ in range(_MOST_CUTS):
            point = self._balanced(shifts, memory, step, last)
            if point is None:
                step /= 3
                continue
            found, share = point, self._share_to_next_event(last, point)
            if share < 1:
                step *= max(share, 0.02)
            elif at_highest and point.load < 0.99 * last.load and step > full_step / 8:
                step /= 2
            else:
                break
            if step < full_step / 1000:
                break
        return found

    def _after_cascade(self, shifts: Floats, memory: Memory, step: float | None) -> Point | None:
        while point := self._balanced(shifts, memory, step):
            broken = self.beam.after_breaking(point.state, 1)
            if broken is None:
                return point
            self._note_events(point, len(self.path.points))
            shifts, memory = point.state.shifts, broken
        return None

    def _share_to_next_event(self, last: Point, point: Point) -> float:
        """How much of the step from `last` to `point` just reaches the first new event."""
        targets = {event: 1.0 for event in point.usage if event not in self.path.events}
        if point.load > self.path.peak.load:
            # Any later connector that breaks may set the peak, so it must not be overloaded by much.
            targets = dict.fromkeys(_BREAKAGES, 1.015) | targets
        shares = [
            (target - last.usage[event]) / (point.usage[event] - last.usage[event])
            for event, target in targets.items()
            if point.usage[event] > target + max(_EVENT_TOLERANCE, target - 1)
        ]
        return min(shares, default=1)

    def _balanced(
        self, shifts: Floats, memory: Memory, step: float | None, last: Point | None = None
    ) -> Point | None:
        """Equilibrium at a mean deflection `step` further on, or under no load for None."""
        beam = self.beam
        state = last.state if last else beam.respond(shifts, memory)
        if step:
            shape = beam.solve(state, beam.unit_load, 0)
            state = beam.respond(shifts + shape * step / (self._mean @ shape), memory)
        for _ in range(_MOST_ITERATIONS_A_STEP):
            if self._trials_left < 0:
                break
            self.path.iterations += 1
            self._trials_left -= 1
            change, load, error = self._correction(state, step is not None)
            if error < TOLERANCE:
                return Point(load, state, self._usage(state), error)
            state = self._searched(state, change, memory)
        return None

    def _correction(self, state: State, loaded: bool) -> tuple[Floats, float, float]:
        """Newton's correction, the load and the error. Where it would climb, the softening is left out."""
        beam = self.beam
        for softening in (1, 0.7, 0):
            loads = np.column_stack([-state.nodal_forces, beam.unit_load])
            relief, shape = beam.solve(state, loads, softening).T
            load = -(self._mean @ relief) / (self._mean @ shape) if loaded else 0.0
            change = relief + load * shape
            descent = change @ (load * beam.unit_load - state.nodal_forces)
            if descent > 0:
                break
        work = abs(state.nodal_forces @ state.shifts) + self._least_work
        return change, load, float(np.sqrt(abs(descent) / work))

    def _searched(self, state: State, change: Floats, memory: Memory) -> State:
        """The state along `change` where the energy has nearly stopped falling."""
        start = float(change @ state.nodal_forces)
        (low, low_slope), length, bracket = (0.0, start), 1.0, None
        for _ in range(12):
            self._trials_left -= 1
            trial = self.beam.respond(state.shifts + length * change, memory)
            slope = float(change @ trial.nodal_forces)
            if abs(slope) <= 0.5 * abs(start) or start >= 0:
                break
            if slope < 0:
                low, low_slope = length, slope
            else:
                bracket = length, slope
            if bracket is None:
                length *= 2.5
            else:
                share = low_slope / (low_slope - bracket[1])
                length = low + (bracket[0] - low) * min(0.8, max(0.2, share))
        return trial

    @property
    def _least_work(self) -> float:
        """A scale for the error while there is no load: the energy of the wythes at a microstrain."""
        model = self.beam.model
        return 1e-12 * model.concrete.modulus * model.width * sum(model.thicknesses) * model.span

    def _usage(self, state: State) -> dict[Event, float]:
        usage = {event: float(along.max()) for event, along in self.beam.usage(state).items()}
        start = self.path.points[0].state if self.path.points else state
        deflection = (self.beam.deflections(state) - self.beam.deflections(start)).max()
        return usage | {Event.DEFLECTION_LIMIT: deflection / self.deflection_limit}
