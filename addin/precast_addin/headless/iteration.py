"""Circular references, in a workbook that has iteration switched on."""

from collections.abc import Callable

from precast_addin.headless.agreement import first_difference
from precast_addin.headless.analysed_copies import is_copy_of
from precast_addin.headless.formula_tree import Unsupported
from precast_addin.headless.jobs import Job, Jobs
from precast_addin.headless.results import Fresh, evaluate
from precast_addin.interruption import stop_if_interrupted

_MOST_SWEEPS = 2000
_AT_REST = 1e-11


def iterate(
    jobs: Jobs, circle: list[Job], renew: bool, decisive: bool, as_before: Callable[[Job], Fresh | None]
) -> None:
    """Stored values stand if no input has changed, and they have settled or no verdict rests on them."""
    values, step = jobs.values, jobs.values.book.iteration_step
    if any(job.source or job.formula.dynamic for job in circle):
        raise Unsupported("it depends on itself")
    for job in circle:
        jobs.restore(job)
    values.touched = False
    firsts = [evaluate(values, job.formula) for job in circle]
    changed, stored = values.touched, all(job.stored for job in circle)
    if stored and not (changed or decisive):
        return
    if not step:
        raise Unsupported("it depends on itself")
    if stored:
        proofs = map(as_before, circle) if changed else firsts
        # The program stopped when a sweep moved them by less than its step; the next may move them more.
        settled = all(
            proof and first_difference(jobs.stored_rows(job), proof, slack=2 * step) is None
            for job, proof in zip(circle, proofs, strict=True)
        )
        if settled and not changed:
            for job, fresh in zip(circle, firsts, strict=True):
                job.fresh = fresh
            return
        if not settled and not (renew and all(fresh.traits.elementary for fresh in firsts)):
            raise Unsupported("it depends on itself, and the values that are stored have not settled")
    _sweep_to_rest(jobs, circle)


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
