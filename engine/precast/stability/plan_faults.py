"""What is wrong with walls in plan, in words."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from precast.calculation import InputError, row_error
from precast.calculation.table_arguments import row_number
from precast.model.building import Wall
from precast.solvers import plan


@contextmanager
def plan_faults_worded(walls: Sequence[Wall]) -> Iterator[None]:
    try:
        yield
    except plan.OddLength as fault:
        problem = f"is {fault.length:.6g} m long; expected {plan.SHORTEST_M} to {plan.LONGEST_M} m."
        raise row_error("walls", walls, fault.wall, problem + " Coordinates are in metres.") from None
    except plan.PlanTooWide:
        problem = f"lie more than {plan.WIDEST_PLAN_M} m apart. Coordinates are in metres."
        raise InputError("walls", problem) from None
    except plan.TooManyNodes:
        problem = f"have more than {plan.MOST_NODES} ends, crossings and edges in plan."
        raise InputError("walls", problem) from None
    except plan.Overlap as fault:
        problem = f"overlaps the wall in row {row_number(walls, fault.other)}."
        raise row_error("walls", walls, fault.wall, problem) from None


def near_miss_warnings(walls: Sequence[Wall], misses: Sequence[tuple[int, int, float]]) -> list[str]:
    return [
        f"The wall in row {row_number(walls, one)} ends {gap * 1000:.0f} mm from the "
        f"centre line of that in row {row_number(walls, other)}, so they are not joined."
        for one, other, gap in misses[:2]
    ]


def unused_rows_warnings(argument: str, rows: object, unused: Sequence[int]) -> list[str]:
    numbers = ", ".join(str(row_number(rows, at)) for at in unused[:10])
    return [f"{argument}, row {numbers}: in no storey of this building, so not used."] if unused else []
