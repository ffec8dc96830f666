"""Structure and soil made to agree, stage by stage, by Newton's method."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from precast.calculation.progress import progress
from precast.solvers.arrays import Floats
from precast.solvers.errors import SolverError
from precast.solvers.soil.contact import Contact
from precast.solvers.soil.depths import Depths, depths_for, stress_steps
from precast.solvers.soil.koppejan import Verticals
from precast.solvers.soil.layout import Layout
from precast.solvers.soil.loading import Loading
from precast.solvers.soil.profile import Profile
from precast.solvers.soil.spreading import influences
from precast.solvers.soil.structures import Structure

TOLERANCE_MM = 0.01
MOST_ITERATIONS = 40
_MOST_HALVINGS = 8
_MOST_INFLUENCES = 2.5e8
_MOST_IN_DOUBLE_PRECISION = 3e7
_MOST_STEPS_BY_SUPPORTS_CUBED = 8 * 2000**3


@dataclass
class TooLarge(SolverError):
    depths: int
    steps: int


class IllConditioned(SolverError):
    """The stiffnesses of structure, piles and soil lie too far apart."""


@dataclass
class NoConvergence(SolverError):
    start: float
    gap_mm: float


@dataclass
class StressLost(SolverError):
    """From day `start`, there is no positive effective stress at a level below a support."""

    start: float
    support: int
    level: float
    by_others: bool
    """The other loads lift the soil there, and the support does not pull."""


@dataclass(frozen=True)
class Stage:
    start: float
    """In days."""
    loads: Floats
    """What this stage adds at each support, in kN."""
    structure: Structure
    """All that stands once this stage is built."""


@dataclass(frozen=True)
class State:
    """The supports at the end of a step, in kN and m. Settlement counts from the first stage."""

    start: float
    end: float
    stage: int
    before: Floats
    """The reactions on the pile springs alone, had the soil not settled."""
    reactions: Floats
    soil: Floats
    residuals_mm: list[float] = field(default_factory=list)


class Coupling:
    """The converged history of a structure on its soil.

    A step runs from one change of load to the next. Its reactions act from its start, and are those with
    which structure and soil agree at its end. `time` is the end of the last step, after the last stage, and
    `others` are the loads on the soil besides the reactions.
    """

    def __init__(
        self,
        profile: Profile,
        layout: Layout,
        stages: Sequence[Stage],
        time: float,
        others: Loading,
        contact: Contact | None = None,
    ) -> None:
        self.profile, self.layout, self.stages, self.time = profile, layout, stages, time
        self.contact = contact or Contact(layout.blocks)
        self._others = others
        starts = np.union1d([stage.start for stage in stages], self._others.times[self._others.times < time])
        self.depths = self._depths(len(starts))
        self.verticals = Verticals(profile, self.depths, layout.places[2])
        self._influence = self._influence_of_supports()
        self.states: list[State] = []
        try:
            self._solve(starts)
        except np.linalg.LinAlgError:
            raise IllConditioned from None

    def loading(self, settled: bool = True) -> Loading:
        """All loads on the soil, with the converged reactions or with those before any settlement."""
        reactions = np.array([state.reactions if settled else state.before for state in self.states])
        starts = np.array([state.start for state in self.states])
        return Loading(self.contact.blocks, starts, self.contact.pressures(reactions)).joined(self._others)

    def since_start(self, verticals: Verticals, times: Floats) -> Floats:
        """Settlement since the first stage in mm, as times by points."""
        settlement = verticals.settlement(np.append(times, self.stages[0].start))
        return 1000 * (settlement[:-1] - settlement[-1])

    def settlement_at(self, loading: Loading, x: Floats, y: Floats) -> Floats:
        """The final settlement in mm at the level of the highest pile tips."""
        places = np.array([x, y, np.full(len(x), self.layout.blocks.level.max())])
        verticals = Verticals(self.profile, self.depths, places[2])
        steps = stress_steps(self.profile, self.depths, loading, places)
        for start, stress in zip(loading.times, steps, strict=True):
            verticals.load(stress, start)
        return self.since_start(verticals, np.array([self.time]))[0]

    def _depths(self, steps: int) -> Depths:
        blocks, count = self.contact.blocks, len(self.layout)
        pressing = Loading(blocks, np.zeros(1), np.ones((1, len(blocks)))).joined(self._others)
        depths = depths_for(self.profile, pressing, self.layout.places[2])
        influences_needed = len(depths) * max(count, 700) * max(len(pressing.blocks), 10 * steps)
        if influences_needed > _MOST_INFLUENCES or steps * count**3 > _MOST_STEPS_BY_SUPPORTS_CUBED:
            raise TooLarge(len(depths), steps)
        return depths

    def _influence_of_supports(self) -> Floats:
        """Depths by supports by blocks. It is most of the memory, so a large one is in single precision."""
        shape = len(self.depths), len(self.layout), len(self.contact.blocks)
        influence = np.empty(shape, float if np.prod(shape) <= _MOST_IN_DOUBLE_PRECISION else np.float32)
        x, y, levels = self.layout.x, self.layout.y, self.depths.level[:, None]
        for row, points, values in influences(self.contact.blocks, x, y, levels, self.profile.index):
            # Denormal numbers would slow every product down.
            influence[row, points] = values + 1e-20
            if row == 0:
                progress(0.4 * points.start / len(x), "Stresses in the soil")
        return influence

    def _solve(self, starts: Floats) -> None:
        layout = self.layout
        others = Loading(self._others.blocks, starts, self._others.pressures_from(starts))
        other_stresses = stress_steps(self.profile, self.depths, others, layout.places)
        nothing = np.zeros(len(layout))
        state, shedding = State(0, 0, -1, nothing, nothing, nothing), None
        for start, end, stress in zip(starts, [*starts[1:], self.time], other_stresses, strict=True):
            progress(0.4 + 0.5 * len(self.states) / len(starts), f"Iterating from day {start:g}")
            at, added = state.stage, nothing
            if at + 1 < len(self.stages) and self.stages[at + 1].start == start:
                at += 1
                stage = self.stages[at]
                if at == 0 or stage.structure is not self.stages[at - 1].structure:
                    shedding = stage.structure.shedding(layout)
                added = stage.loads - (0 if shedding is None else shedding @ (stage.loads / layout.springs))
            if at >= 0:
                begun = State(start, end, at, state.before + added, state.reactions + added, state.soil)
                state = self._converged(begun, shedding, stress)
                self.states.append(state)
            self._commit(start, stress, state.reactions)

    def _stress(self, reactions: Floats) -> Floats:
        return self._influence @ self.contact.pressures(reactions).astype(self._influence.dtype)

    def _converged(self, begun: State, shedding: Floats | None, other_stress: Floats) -> State:
        """The unknown is the soil's settlement during the step; each guess of it is in equilibrium."""
        earlier = self.since_start(self.verticals, np.array([begun.end]))[0] / 1000 - begun.soil

        def tried(guess: Floats) -> tuple[Floats, Floats, Floats]:
            reactions = begun.reactions - (0 if shedding is None else shedding @ guess)
            added, slope = self.verticals.trial(
                other_stress + self._stress(reactions), begun.end - begun.start
            )
            return reactions, earlier + added - guess, slope

        guess = np.zeros(len(self.layout))
        reactions, gap, slope = tried(guess)
        residuals = [1000 * abs(gap).max()]
        while len(residuals) == 1 or residuals[-1] > TOLERANCE_MM:
            if len(residuals) > MOST_ITERATIONS or residuals[-1] > 1e15:
                self._check_stress(begun.start, other_stress, begun.reactions)
                raise NoConvergence(begun.start, residuals[-1])
            correction = gap if shedding is None else self._newton_correction(slope, shedding, gap)
            size = np.linalg.norm(gap)
            for halvings in range(_MOST_HALVINGS):
                better = guess + correction / 2**halvings
                reactions, gap, slope = tried(better)
                if np.linalg.norm(gap) <= size:
                    break
            guess = better
            residuals.append(1000 * abs(gap).max())
        return State(
            begun.start, begun.end, begun.stage, begun.before, reactions, begun.soil + guess, residuals
        )

    def _newton_correction(self, slope: Floats, shedding: Floats, gap: Floats) -> Floats:
        by_support = slope.T.astype(self._influence.dtype)[:, None, :]
        per_pressure = (by_support @ self._influence.transpose(1, 0, 2))[:, 0]
        jacobian = per_pressure @ self.contact.pressures(shedding).T
        jacobian[np.diag_indices_from(jacobian)] += 1
        return np.asarray(np.linalg.solve(jacobian, gap), dtype=float)

    def _commit(self, start: float, other_stress: Floats, reactions: Floats) -> None:
        self._check_stress(start, other_stress, reactions)
        self.verticals.load(other_stress + self._stress(reactions), start)

    def _check_stress(self, start: float, other_stress: Floats, reactions: Floats) -> None:
        lost = self.verticals.lost_stress(other_stress + self._stress(reactions))
        if lost is None:
            return
        level, point = lost
        by_others = bool(reactions[point] >= 0 and other_stress[:, point].min() < 0)
        raise StressLost(start, point, level, by_others)
