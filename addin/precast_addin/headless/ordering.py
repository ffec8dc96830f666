"""Settling formulas in the order in which they need each other, however long the chain."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any, Protocol, TypeVar

from precast_addin.headless.cell_values import Waiting


class Settleable(Protocol):
    settled: bool


J = TypeVar("J", bound=Settleable)


@dataclass
class _Frame:
    jobs: list[Any]
    needs: list[Any] = field(default_factory=list)
    circular: bool = False


def settle_in_order(
    jobs: Iterable[J], settle: Callable[[J], None], settle_circle: Callable[[list[J]], None]
) -> None:
    """Either function raises `Waiting` for what it needs first. Jobs that need each other form a circle."""
    for start in jobs:
        if start.settled:
            continue
        path, depths = [_Frame([start])], {start: 0}
        while path:
            frame = path[-1]
            if not frame.needs:
                try:
                    settle_circle(frame.jobs) if frame.circular else settle(frame.jobs[0])
                    path.pop()
                except Waiting as waiting:
                    frame.needs = waiting.jobs[::-1]
            elif (needed := frame.needs.pop()).settled:
                continue
            elif needed in depths:
                first = depths[needed]
                circle = [job for each in path[first:] for job in each.jobs]
                path[first:] = [_Frame(circle, circular=True)]
                depths |= dict.fromkeys(circle, first)
            else:
                depths[needed] = len(path)
                path.append(_Frame([needed]))
