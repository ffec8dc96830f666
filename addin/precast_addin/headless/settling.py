"""One pass over a workbook, which decides for each formula whose number counts.

A stored value stands while its inputs are unchanged. After a change, the evaluator's value takes its
place only if the evaluator gives the stored value from the stored inputs. Otherwise LibreOffice is held to
the same proof, and failing that the formula is refused.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from precast.calculation.typed_values import ErrorValue
from precast_addin.cells.cache import Crash
from precast_addin.headless.addresses import Area
from precast_addin.headless.agreement import (
    contrast,
    differs_in_wording_only,
    first_difference,
    is_as_displayed,
)
from precast_addin.headless.analysed_copies import is_copy_of
from precast_addin.headless.book import Book
from precast_addin.headless.cell_values import CellValues, NoValue, Waiting, rectangle_of
from precast_addin.headless.evaluator import Laborious
from precast_addin.headless.formula_tree import Unsupported
from precast_addin.headless.iteration import iterate
from precast_addin.headless.jobs import Job, Jobs
from precast_addin.headless.ordering import settle_in_order
from precast_addin.headless.outcome import Problem, Recalculation
from precast_addin.headless.results import Fresh, evaluate, inputs_of
from precast_addin.headless.second_opinion import SecondOpinion
from precast_addin.interruption import stop_if_interrupted

_NO_FUNCTION = ErrorValue("#NAME?")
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
        self._book = book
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

    @cached_property
    def _before(self) -> CellValues:
        return CellValues.of(self._book, before_edits=True)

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
        rows = [[None if cell == "" else cell for cell in row] for row in self.jobs.rows(source)]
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
            if fresh.intersected and not formula.array:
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
            fresh = evaluate(
                self._now,
                job.formula,
                thrifty=not (job.calls_precast or (self._decisive and self._found_outdated)),
            )
        except Unsupported as reason:
            self._settle_unsupported(job, reason)
            return
        if self._now.touched:
            self._settle_changed(job, fresh)
        else:
            self._settle_unchanged(job, fresh)

    def _settle_unsupported(self, job: Job, reason: Unsupported) -> None:
        if job.calls_precast:
            self._refuse(job, f"cannot be evaluated: {reason}")
        elif not self._inputs_have_changed(job):
            if self._decisive and self.jobs.stored_rows(job)[0][0] == _NO_FUNCTION:
                self._refuse(job, f"shows #NAME?, and cannot be evaluated: {reason}")
            elif self._book.disowns_its_values and not (self._terms.live or isinstance(reason, Laborious)):
                self._refuse(
                    job, f"cannot be evaluated: {reason}, and the workbook was saved without calculating"
                )
            else:
                self.jobs.keep(job)
        elif isinstance(reason, Laborious):
            try:
                self._settle_changed(job, evaluate(self._now, job.formula))
            except Unsupported as other:
                self._leave_to_office(job, str(other))
        else:
            self._leave_to_office(job, str(reason))

    def _inputs_have_changed(self, job: Job) -> bool:
        inputs = inputs_of(self._now, job.formula)
        if inputs is None:
            self.counted_on_no_change |= not self.jobs.any_change
            return self.jobs.any_change
        # A formula may name its own cell, for its place alone.
        blocks = [self._now.block(area) for area in inputs if area != rectangle_of(job.area)]
        return any(block.changed for block in blocks)

    def _settle_unchanged(self, job: Job, fresh: Fresh) -> None:
        stored = self.jobs.stored_rows(job)
        difference = first_difference(stored, fresh)
        if difference is None or self._may_differ(stored, fresh):
            self._keep(job, fresh)
            return
        told = contrast(job.formula.area, stored, fresh, difference)
        if differs_in_wording_only(stored, fresh):
            self._accept(job, fresh) if self._terms.renew else self._keep(job, fresh)
        elif fresh.elementary or stored[0][0] == _NO_FUNCTION:
            self._outdated(job, fresh, told)
        elif fresh.by_language and (with_commas := self._with_decimal_commas(job)):
            self._keep(job, with_commas)
        elif fresh.calls:
            advice = f"{_ELSEWHERE}. If that does not help, give each input a cell of its own."
            self._doubt(job, fresh, f"{told} here. {advice}", outdated=True)
        elif self._terms.live or not self._decisive or (fresh.by_language and not self._found_outdated):
            self._keep(job, fresh)
        else:
            self._arbitrate(job, fresh, told)

    def _may_differ(self, stored: list[list[Any]], fresh: Fresh) -> bool:
        rounded = self._book.precision_as_displayed and is_as_displayed(stored[0][0], fresh.rows[0][0])
        return rounded or (fresh.of_the_moment and not fresh.calls)

    def _arbitrate(self, job: Job, fresh: Fresh, told: str) -> None:
        """Either the stored value is old, or the evaluator is wrong."""
        theirs = self._office.before(job.formula) if self._office.takes(job.formula) else None
        if theirs and first_difference(self.jobs.stored_rows(job), Fresh(theirs)) is None:
            self._keep(job, fresh)
        elif theirs and first_difference(theirs, fresh) is None and not fresh.by_language:
            self._outdated(job, fresh, told)
        else:
            self._doubt(job, fresh, f"{told} here. {_ELSEWHERE}, and use Precast's buttons there.")

    def _settle_changed(self, job: Job, fresh: Fresh) -> None:
        stored = self.jobs.stored_rows(job)
        if self._book.precision_as_displayed:
            self._leave_to_office(job, "the workbook is set to precision as displayed")
        elif (
            fresh.elementary
            or fresh.of_the_moment
            or stored[0][0] == _NO_FUNCTION
            or ((ours := self._as_before(job)) and _bears_out(stored, ours))
        ):
            self._accept(job, fresh)
        elif ours and ours.by_language and self._with_decimal_commas(job):
            self._accept(job, evaluate(self._now, job.formula, decimal_comma=True))
        elif first_difference(stored, fresh) is None and not any(
            sheet.edits for sheet in self._book.sheets.values()
        ):
            # An input had no stored value to prove it with.
            self._accept(job, fresh)
        else:
            self._leave_to_office(job, "the evaluator does not give the value that is stored", fresh, ours)

    def _as_before(self, job: Job, decimal_comma: bool = False) -> Fresh | None:
        try:
            return evaluate(self._before, job.formula, decimal_comma=decimal_comma)
        except Unsupported:
            return None

    def _with_decimal_commas(self, job: Job) -> Fresh | None:
        """The stored value, if it is what a Dutch or German program makes of the formula."""
        fresh = self._as_before(job, decimal_comma=True)
        return fresh if fresh and _bears_out(self.jobs.stored_rows(job), fresh) else None

    def _leave_to_office(
        self, job: Job, reason: str, fresh: Fresh | None = None, ours_before: Fresh | None = None
    ) -> None:
        asks = not (self._terms.live or job.calls_precast) and self._office.takes(job.formula)
        theirs = self._office.before(job.formula) if asks else None
        if theirs and theirs[0][0] != _NO_FUNCTION:
            if first_difference(self.jobs.stored_rows(job), Fresh(theirs)) is None:
                if answer := self._office.now(job.formula):
                    self.jobs.fill(job, answer)
                    return
            elif (
                fresh
                and ours_before
                and not ours_before.by_language
                and first_difference(theirs, ours_before) is None
            ):
                self._accept(job, fresh)
                return
        self._refuse(job, f"cannot follow its changed inputs: {reason}. {_ELSEWHERE}", goes_on=asks)

    def _settle_circle(self, circle: list[Job]) -> None:
        circle = sorted(circle, key=lambda job: (job.area.sheet, job.area.position))
        try:
            iterate(self.jobs, circle, self._terms.renew, self._as_before)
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


def _bears_out(stored: list[list[Any]], fresh: Fresh) -> bool:
    return first_difference(stored, fresh) is None or differs_in_wording_only(stored, fresh)
