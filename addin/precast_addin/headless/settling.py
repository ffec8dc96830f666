"""One pass over a workbook, which decides for each formula whose number counts.

A stored value stands while its inputs are unchanged. After a change, the evaluator's value takes its
place only if the evaluator gives the stored value from the stored inputs. Otherwise LibreOffice is held to
the same proof, and failing that the formula is refused.
"""

from dataclasses import dataclass
from typing import Any

from precast.calculation.typed_values import ErrorValue
from precast_addin.cells.cache import Crash
from precast_addin.headless.addresses import Area
from precast_addin.headless.agreement import (
    contrast,
    differs_in_wording_only,
    first_difference,
    is_alike,
    is_as_displayed,
)
from precast_addin.headless.analysed_copies import as_copied, is_copy_of
from precast_addin.headless.book import Book
from precast_addin.headless.cell_values import NoValue, Waiting, area_of
from precast_addin.headless.evaluator import Evaluation
from precast_addin.headless.formula_tree import Unsupported
from precast_addin.headless.iteration import iterate
from precast_addin.headless.jobs import Job, Jobs
from precast_addin.headless.ordering import settle_in_order
from precast_addin.headless.outcome import Problem, Recalculation
from precast_addin.headless.proof import NO_FUNCTION, Proof
from precast_addin.headless.readings import other_readings
from precast_addin.headless.results import Fresh, inputs_of, named_ranges
from precast_addin.headless.second_opinion import SecondOpinion
from precast_addin.headless.what_if import evaluate
from precast_addin.interruption import stop_if_interrupted

_ELSEWHERE = "Calculate the workbook in its spreadsheet program"


@dataclass(frozen=True)
class Terms:
    """How far the stored values are taken on trust."""

    renew: bool
    """Whether a value that is out of date is replaced, rather than reported."""
    live: bool = False
    """A spreadsheet program has just calculated these values."""
    afresh: bool = False
    """There are no values yet, whatever the cells hold."""

    @property
    def remedy(self) -> str:
        return "Press Run analysis." if self.live else "Recalculate the workbook, or use `precast run`."


class Pass:
    def __init__(
        self, book: Book, terms: Terms, spills: dict[Area, Area], office: SecondOpinion, changes: bool
    ) -> None:
        """`changes` says that an earlier pass has seen a value change."""
        self.jobs = Jobs(book, terms.afresh, spills)
        self.jobs.any_change |= changes
        self.outcome = Recalculation()
        self.proof = Proof(book)
        self._book = book
        self._edited = any(sheet.edits for sheet in book.sheets.values())
        self._terms = terms
        self._office = office
        self._now = self.jobs.values
        self._decisive = True
        self._found_outdated = book.calculates_manually or book.disowns_its_values
        self.counted_on_no_change = False

    def settle(self, decisive: list[Job], the_rest: bool = True) -> None:
        """First what a verdict rests on, where any doubt counts; then the rest, as far as it must follow."""
        settle_in_order(decisive, self._settle, self._settle_circle)
        if not the_rest:
            return
        self._decisive = self._terms.renew and self._found_outdated
        settle_in_order(
            (job for job in self.jobs.all if not job.stored or job.formula.data_table is not None),
            self._settle,
            self._settle_circle,
        )
        if self._terms.renew or self.jobs.any_change:
            settle_in_order(self.jobs.all, self._settle, self._settle_circle)

    def _settle(self, job: Job) -> None:
        stop_if_interrupted()
        self._now.touched = False
        try:
            if job.source:
                self._copy(job, job.source)
            elif job.stored:
                self._settle_stored(job)
            else:
                self._settle_new(job)
        except NoValue:
            self._give_up(job)

    def _copy(self, job: Job, source: Area) -> None:
        rows = [[as_copied(cell, self._terms.live) for cell in row] for row in self.jobs.rows(source)]
        pairs = (
            pair
            for both in zip(self.jobs.stored_rows(job), rows, strict=True)
            for pair in zip(*both, strict=True)
        )
        if all(is_copy_of(None if old == "" else old, new, job.share) for old, new in pairs):
            self.jobs.keep(job)
        else:
            self.jobs.fill(job, rows)
            self.outcome.analysed.append(job.area)

    def _settle_new(self, job: Job) -> None:
        formula = job.formula
        try:
            fresh = evaluate(self._now, formula)
            if fresh.traits.intersected and not formula.array:
                fresh = self._better_reading(job, fresh, evaluate(self._now, formula, spills=True))
        except Unsupported as reason:
            self._refuse(job, f"cannot be evaluated: {reason}")
        else:
            self._accept(job, fresh)

    def _better_reading(self, job: Job, plain: Fresh, spilling: Fresh) -> Fresh:
        """Of a formula that no program has read yet, and that takes one value where it could take many."""
        if plain.rows == spilling.rows:
            return plain
        if job.calls_precast or "_xlfn." in job.formula.text or isinstance(plain.rows[0][0], ErrorValue):
            return spilling
        text = "takes one value from a range, as it is not entered as an array formula."
        self.outcome.notes.append(Problem(job.cell, text))
        return plain

    def _settle_stored(self, job: Job) -> None:
        try:
            fresh = evaluate(self._now, job.formula)
            difference = first_difference(self.jobs.stored_rows(job), fresh)
            # Where the evaluator may be wrong, it may also have missed a cell that the program reads.
            suspect = fresh.traits.intersected_for_a_range or (difference and not fresh.traits.elementary)
            if self._now.touched or (suspect and self._named_inputs_have_changed(job)):
                self._settle_changed(job, fresh)
            elif difference is None or self._is_as_displayed(job, fresh):
                self._keep(job, fresh)
                self.proof.restore_digits(self._now, job.cell, fresh.rows[0][0])
            else:
                self._settle_differing(job, fresh, difference)
        except Unsupported as reason:
            self._settle_unsupported(job, reason)

    def _named_inputs_have_changed(self, job: Job) -> bool:
        """A formula may name a range that holds its own cell, for the place alone."""
        areas = [
            area for area in named_ranges(self._now, job.formula) if not area_of(area).overlaps(job.area)
        ]
        blocks = [self._now.block(area) for area in areas]
        return any(block.changed for block in blocks)

    def _settle_unsupported(self, job: Job, reason: Unsupported) -> None:
        shows = self.jobs.stored_rows(job)[0][0]
        is_broken = isinstance(shows, ErrorValue) and shows.code != "#N/A"
        if job.calls_precast:
            self._refuse(job, f"cannot be evaluated: {reason}")
        elif self._decisive and (is_broken or self.proof.lacked_a_function(job.formula)):
            self._refuse(job, f"shows or may hide an error, and cannot be evaluated: {reason}")
        elif is_broken:
            self.jobs.keep(job)
        elif self._any_input_may_have_changed(job):
            self._leave_to_office(job, str(reason))
        elif self._book.disowns_its_values and not self._terms.live:
            self._refuse(job, f"cannot be evaluated: {reason}, and the workbook was saved uncalculated")
        else:
            self.jobs.keep(job)
            if self._decisive and self._edited:
                self.outcome.notes.append(Problem(job.cell, f"keeps its stored value: {reason}."))

    def _any_input_may_have_changed(self, job: Job) -> bool:
        inputs = inputs_of(self._now, job.formula)
        if inputs is None or any(not area.is_cell and area_of(area).overlaps(job.area) for area in inputs):
            self.counted_on_no_change |= not self.jobs.any_change
            return self.jobs.any_change
        return self._named_inputs_have_changed(job)

    def _is_as_displayed(self, job: Job, fresh: Fresh) -> bool:
        stored = self.jobs.stored_rows(job)[0][0]
        return self._book.precision_as_displayed and is_as_displayed(stored, fresh.rows[0][0])

    def _settle_differing(self, job: Job, fresh: Fresh, difference: tuple[int, int]) -> None:
        """Its inputs are as they were, and yet the evaluator gives another value."""
        stored, traits = self.jobs.stored_rows(job), fresh.traits
        told = contrast(job.formula.area, stored, fresh, difference)
        if differs_in_wording_only(stored, fresh):
            self._accept(job, fresh) if self._terms.renew else self._keep(job, fresh)
        elif traits.random and not fresh.calls:
            self._keep(job, fresh)
            self.outcome.notes += [Problem(job.cell, "is a random number.")] * self._decisive
        elif (traits.by_the_clock and self._decisive and not (self._terms.live or traits.random)) or (
            traits.elementary and not traits.borderline
        ):
            self._outdated(job, fresh, told)
        elif self.proof.lacked_a_function(job.formula):
            self._outdated(job, fresh, f"{told}; the program that calculated it lacks one of its functions")
        elif readings := other_readings(traits) and self.proof.readings(job.formula, fresh):
            self._keep(job, evaluate(self._now, job.formula, reading=readings[0]))
        elif fresh.calls:
            advice = f"{_ELSEWHERE}. If that does not help, give each input a cell of its own."
            self._doubt(job, fresh, f"{told} here. {advice}", outdated=True)
        elif self._terms.live or not self._decisive:
            self._keep(job, fresh)
        else:
            self._arbitrate(job, fresh, told)

    def _arbitrate(self, job: Job, fresh: Fresh, told: str) -> None:
        """Either the stored value is old, or the evaluator is wrong."""
        theirs = self._office.before(job.formula) if self._office.takes(job.formula) else None
        if theirs and self.proof.bears_out(job.formula, Fresh(theirs)):
            self._keep(job, fresh)
        elif theirs and _confirms(theirs, fresh):
            self._outdated(job, fresh, told)
        else:
            self._doubt(job, fresh, f"{told} here. {_ELSEWHERE}, and use Precast's buttons there.")

    def _settle_changed(self, job: Job, fresh: Fresh) -> None:
        formula = job.formula
        if self._book.precision_as_displayed:
            self._leave_to_office(job, "the workbook is set to precision as displayed")
        elif fresh.traits.elementary or fresh.traits.by_the_clock or fresh.traits.random:
            self._accept(job, fresh)
        elif readings := self.proof.readings(formula, fresh):
            first, *others = (
                fresh if each is Evaluation else evaluate(self._now, formula, reading=each)
                for each in readings
            )
            if all(is_alike(first, other) for other in others):
                self._accept(job, first)
            else:
                self._leave_to_office(job, "spreadsheet programs read it in two ways")
        elif self.proof.lacked_a_function(formula):
            self._accept(job, fresh)
        elif not self._edited and self.proof.bears_out(formula, fresh):
            # An input had no stored value to prove it with.
            self._accept(job, fresh)
        else:
            self._leave_to_office(job, "the evaluator does not give the value that is stored", fresh)

    def _leave_to_office(self, job: Job, reason: str, fresh: Fresh | None = None) -> None:
        """`fresh` is taken if LibreOffice confirms that the stored value was an old one."""
        formula = job.formula
        asks = not (self._terms.live or job.calls_precast) and self._office.takes(formula)
        theirs = self._office.before(formula) if asks else None
        if theirs and theirs[0][0] != NO_FUNCTION:
            if self.proof.bears_out(formula, Fresh(theirs)):
                if answer := self._office.now(formula):
                    self.jobs.fill(job, answer)
                    return
            elif fresh and _confirms(theirs, self.proof.before(formula)):
                self._accept(job, fresh)
                return
        self._refuse(job, f"cannot follow its changed inputs: {reason}. {_ELSEWHERE}", goes_on=asks)

    def _settle_circle(self, circle: list[Job]) -> None:
        circle = sorted(circle, key=lambda job: (job.area.sheet, job.area.position))
        try:
            iterate(
                self.jobs,
                circle,
                self._terms.renew,
                self._decisive,
                lambda job: self.proof.before(job.formula),
            )
        except (Unsupported, NoValue) as reason:
            for job in circle:
                self._give_up(job)
            if isinstance(reason, Unsupported):
                self._refuse(circle[0], f"cannot be evaluated: {reason}")
        except Waiting:
            for job in circle:
                self.jobs.restore(job)
                self.jobs.reopen(job)
            raise
        finally:
            self._now.forget_ranges()

    def _keep(self, job: Job, fresh: Fresh) -> None:
        job.fresh = fresh
        self.jobs.keep(job)

    def _accept(self, job: Job, fresh: Fresh) -> None:
        job.fresh = fresh
        if any(isinstance(error, Crash) for _, call in fresh.calls for error in call.errors):
            self._give_up(job)
        elif fresh.spills and (obstacle := self.jobs.obstacle(job, fresh.rows)):
            self.outcome.doubts.append(Problem(job.cell, f"cannot spill, because {obstacle}."))
            if job.stored and not isinstance(self.jobs.stored_rows(job)[0][0], ErrorValue):
                self._give_up(job)
            else:
                self.jobs.fill(job, [[ErrorValue("#SPILL!")]], spills=True)
        else:
            self.jobs.fill(job, fresh.rows, fresh.spills)

    def _outdated(self, job: Job, fresh: Fresh, told: str) -> None:
        self._found_outdated = True
        if self._terms.renew or (self._book.asks_for_calculation and not self._terms.live):
            self._accept(job, fresh)
            self.outcome.renewed.append(job.cell)
        elif self._decisive:
            self._doubt(job, fresh, f"{told}. {self._terms.remedy}", outdated=True)
        else:
            self._keep(job, fresh)

    def _doubt(self, job: Job, fresh: Fresh, text: str, outdated: bool = False) -> None:
        """The stored value stays, and stops the verdict."""
        self._keep(job, fresh)
        self.outcome.complete = False
        self.outcome.outdated |= outdated
        self.outcome.doubts.append(Problem(job.cell, text))

    def _refuse(self, job: Job, text: str, goes_on: bool = False) -> None:
        """With `goes_on`, what follows from it is still worked out, to find LibreOffice's other questions."""
        self.outcome.doubts.append(Problem(job.cell, text if text.endswith("?") else f"{text}."))
        self._give_up(job)
        if goes_on:
            self.jobs.fill(job, self.jobs.stored_rows(job))

    def _give_up(self, job: Job) -> None:
        self.outcome.complete &= not job.stored
        self.jobs.give_up(job)


def _confirms(theirs: list[list[Any]], ours: Fresh | None) -> bool:
    """Not where both may have read the formula as in another country than the program that saved it."""
    return ours is not None and not ours.traits.by_country and first_difference(theirs, ours) is None
