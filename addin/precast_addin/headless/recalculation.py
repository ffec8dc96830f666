"""Calculating a workbook: bringing its stored values up to date, or confirming them."""

from precast.calculation import InputError, PrecastError
from precast.calculation.typed_values import ErrorValue
from precast_addin.cells import Call
from precast_addin.headless.addresses import Area
from precast_addin.headless.beside_blocks import left_out_of_blocks
from precast_addin.headless.book import Book
from precast_addin.headless.cell_metadata import dynamic_array_index
from precast_addin.headless.cell_values import outward
from precast_addin.headless.evaluator import Site
from precast_addin.headless.jobs import Job
from precast_addin.headless.outcome import Problem, Recalculation
from precast_addin.headless.own_checks import own_failing_checks
from precast_addin.headless.second_opinion import SecondOpinion
from precast_addin.headless.settling import Pass, Terms
from precast_addin.headless.sheet import Formula
from precast_addin.headless.stray_typing import (
    banners_without_verdict,
    rows_below_tables,
    typed_in_templates,
    verdict_cells,
)
from precast_addin.interruption import stop_if_interrupted

_MOST_PASSES = 12


def recalculate(book: Book, afresh: bool = False) -> Recalculation:
    """Bring up to date what follows from a change, has no value, or plainly has an old one.

    Analyses that a button starts are run too. `afresh` is for a workbook that has only just been laid out.
    """
    return _calculate(book, Terms(renew=True, afresh=afresh))


def confirm(book: Book, live: bool = False) -> Recalculation:
    """The same, but a stored value that is out of date is a problem, and is left as it is.

    `live` is for a copy that a spreadsheet program has just calculated.
    """
    return _calculate(book, Terms(renew=False, live=live))


def recalculate_sheet(book: Book, name: str) -> list[Problem]:
    """Only what one sheet's values rest on, for reading it as a table."""
    done = _settled(book, Terms(renew=True), only_sheet=name)
    _store(book, done)
    return done.outcome.doubts + _problems_of_calls(done.jobs.all)


def _calculate(book: Book, terms: Terms) -> Recalculation:
    done = _settled(book, terms)
    # Half an update would look like a whole one to the next command.
    if done.outcome.complete or not terms.renew:
        _store(book, done)
    outcome, formulas = done.outcome, [job for job in done.jobs.all if not job.source]
    outcome.calls = [entry for job in formulas if job.fresh for entry in job.fresh.calls]
    outcome.refused_calls = _problems_of_calls(done.jobs.all)
    left_out, like_labels = left_out_of_blocks(book, outcome.calls)
    outcome.doubts = typed_in_templates(book) + outcome.doubts + left_out
    outcome.doubts += [] if outcome.problems else banners_without_verdict(book)
    outcome.notes += own_failing_checks(book, formulas) + rows_below_tables(book, outcome.calls)
    outcome.notes += like_labels
    for job in formulas:
        value = book.sheets[job.area.sheet].values.get(job.area.position)
        if isinstance(value, ErrorValue) and value.code != "#N/A":
            outcome.error_cells.append(job.cell)
    return outcome


def _settled(book: Book, terms: Terms, only_sheet: str = "") -> Pass:
    """A pass is repeated if a spill took another size, a change came late, or LibreOffice has answered."""
    office, banners = SecondOpinion(book), verdict_cells(book)
    spills: dict[Area, Area] = {}
    changes = False
    for _ in range(_MOST_PASSES):
        done = Pass(book, terms, spills, office, changes)
        jobs = done.jobs.all
        if only_sheet:
            done.settle([job for job in jobs if job.area.sheet == only_sheet], the_rest=False)
        else:
            done.settle([job for job in jobs if job.calls_precast or job.source or job.area in banners])
        before, spills = spills, {job.formula.area: job.area for job in jobs if job.area != job.formula.area}
        unsettled = [area for area in before.keys() | spills.keys() if before.get(area) != spills.get(area)]
        stop_if_interrupted()
        changes = done.jobs.any_change
        if changes and done.counted_on_no_change:
            continue
        if not (unsettled := unsettled or office.consult(done.jobs.values, done.proof)):
            return done
    cell = min(unsettled, key=lambda area: (area.sheet, area.position))
    raise InputError(str(cell), f"has not settled after {_MOST_PASSES} passes over the workbook.")


def _store(book: Book, done: Pass) -> None:
    written = [job for job in done.jobs.all if job.written]
    for job in written:
        if job.area != job.formula.area:
            for at in job.formula.area.positions():
                book.sheets[job.area.sheet].store(at, None)
    for job in written:
        sheet, values = book.sheets[job.area.sheet], done.jobs.values.layers[job.area.sheet].values
        if job.fresh and job.fresh.spills and not (job.formula.dynamic and job.area == job.formula.area):
            sheet.set_spill(job.area.position, job.area, dynamic_array_index(book.package, book.part))
        for at in job.area.positions():
            sheet.store(at, outward(values.get(at)), calculated=not job.source)
    for sheet in book.sheets.values():
        sheet.edits.clear()


def _problems_of_calls(jobs: list[Job]) -> list[Problem]:
    inputs = {job.area: job.source for job in jobs if job.source}
    first_cells: dict[tuple[str, str], Area] = {}
    problems = []

    def located(error: PrecastError, cell: Area, sources: dict[str, Area]) -> Problem:
        """At the input's own cell if it has one, or else at the first cell that shows the error."""
        source = sources.get(error.argument) if isinstance(error, InputError) else None
        first = first_cells.setdefault((cell.sheet, str(error)), cell)
        return Problem(inputs.get(source, source) if source else first, str(error))

    for job in jobs:
        calls = job.fresh.calls if job.fresh else []
        problems += [located(error, site.cell, site.sources) for site, call in calls for error in call.errors]
        if _is_cut_short(job.formula, calls):
            problems.append(Problem(job.area, "is too small for the table that it shows."))
    # A call that merely passes on another's error is not worth a message of its own.
    causes = [problem for problem in problems if "the error #" not in problem.text]
    return list(dict.fromkeys(causes or problems))


def _is_cut_short(formula: Formula, calls: list[tuple[Site, Call]]) -> bool:
    """Whether an array formula of fixed size that is just one call shows only part of its rows."""
    if formula.dynamic or formula.area.size == 1:
        return False
    head = formula.text.upper().partition("(")[0]
    # A call within another's arguments is made first.
    value = next((call.value for site, call in reversed(calls) if head.endswith(site.function)), None)
    return isinstance(value, list) and len(value) > formula.area.height
