"""Where in a storey a joint or a member is. Walls are indices, and positions along them are in m."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Stretch:
    """A length of one wall."""

    wall: int
    start: float
    end: float


@dataclass(frozen=True)
class Seam:
    """A vertical line in one wall."""

    wall: int
    at: float


@dataclass(frozen=True)
class Meeting:
    """The joint between two walls. Where `other` is cut in two there, `side` says which part is meant."""

    wall: int
    other: int
    side: Literal["start", "end"] | None = None


Place = Stretch | Seam | Meeting
