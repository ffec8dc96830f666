"""Circular references, in a workbook that has iteration switched on."""

from collections.abc import Callable
from typing import Any

from precast_addin.headless.agreement import first_difference
from precast_addin.headless.analysed_copies import is_copy_of
from precast_addin.headless.formula_tree import Unsupported
from precast_addin.headless.jobs import Job, Jobs
from precast_addin.headless.results import Fresh
from precast_addin.headless.what_if import evaluate
from precast_addin.interruption import stop_if_interrupted

_MOST_SWEEPS = 2000
_AT_REST, _SETTLED = 1e-11, 1e-3


def iterate(
    jobs: Jobs, circle: list[Job], renew: bool, decisive: bool, as_before: Callable[[Job], Fresh | None]
) -> None:
    """Stored values stand if no input has changed, and they are the limit or no verdict rests on them."""
    values, step = jobs.values, jobs.values.book.iteration_step
    if any(job.source or job.formula.dynamic for job in circle):
        raise Unsupported("it depends on itself")
    for job in circle:
        jobs.restore(job)
    values.touched = False
    firsts = [evaluate(values, job.formula) for job in circle]
    changed, stored, any_change = values.touched, all(job.stored for job in circle), jobs.any_change
    if stored and not (changed or decisive):
        return
    if not step:
        raise Unsupported("it depends on itself")
    _sweep_to_rest(jobs, circle)
    if not stored:
        return
    if not changed and all(_is_near(jobs.stored_rows(job), jobs.rows(job.area), 0) for job in circle):
        for job, fresh in zip(circle, firsts, strict=True):
            jobs.restore(job)
            job.fresh = fresh
        jobs.any_change = any_change
        return
    # A program stops when a sweep moves the values by less than its step; the next may move them more.
    proved = all(fresh.traits.elementary for fresh in firsts) or all(
        (proof := as_before(job)) and _is_near(jobs.stored_rows(job), proof.rows, 2 * step) for job in circle
    )
    if not (proved and (renew or changed)):
        raise Unsupported("it depends on itself, and the values that are stored have not settled")


def _is_near(stored: list[list[Any]], rows: list[list[Any]], slack: float) -> bool:
    largest = max((abs(cell) for row in rows for cell in row if type(cell) is float), default=0.0)
    return first_difference(stored, Fresh(rows), slack + _SETTLED * largest) is None


def _sweep_to_rest(jobs: Jobs, circle: list[Job]) -> None:
    """To the point where nothing moves, which a spreadsheet program only comes near."""
    for _ in range(_MOST_SWEEPS):
        stop_if_interrupted()
        at_rest = True
        for job in circle:
            jobs.values.forget_ranges()
            old, job.fresh = jobs.rows(job.area), evaluate(jobs.values, job.formula)
            rows = zip(old, job.fresh.rows, strict=True)
            at_rest &= all(is_copy_of(a, b, _AT_REST) for both in rows for a, b in zip(*both, strict=True))
            jobs.fill(job, job.fresh.rows)
        if at_rest:
            return
    raise Unsupported(f"it depends on itself, and has not settled in {_MOST_SWEEPS} iterations")
