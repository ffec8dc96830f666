"""Why an assembly or a key has no solution. Storeys and walls are indices, from 0."""

from dataclasses import dataclass

from precast.solvers.errors import SolverError
from precast.solvers.panels.assembly import Case


@dataclass(eq=False)
class MeshTooLarge(SolverError):
    operations: float
    memory: float
    """In bytes."""
    fitting: float | None
    """The least size of element within the limits, if there is one."""


@dataclass(eq=False)
class TooFewPiles(SolverError):
    wall: int
    count: int


@dataclass(eq=False)
class FloorsFree(SolverError):
    """No wall resists a movement that the load causes: 0 for x, 1 for y and 2 for the twist."""

    movement: int


@dataclass(eq=False)
class FloorNotHeld(SolverError):
    """One storey lacks a wall that its floor needs."""

    storey: int


@dataclass(eq=False)
class LoosePanel(SolverError):
    """The panel from `start` to `end`, in mm, has no path to the ground: the `whole` of it, or a part."""

    storey: int
    wall: int
    start: int
    end: int
    whole: bool


@dataclass(eq=False)
class Mechanism(SolverError):
    """The equations of a storey are singular, or with None those of the foundation."""

    storey: int | None


@dataclass(eq=False)
class JointsUnsettled(SolverError):
    """The bed joints still open and close."""

    case: Case
    passes: int


@dataclass(eq=False)
class TipsOver(SolverError):
    """The bed joint under `storey` lifts off, most of all at `along` m."""

    case: Case
    storey: int
    wall: int
    along: float


@dataclass(eq=False)
class OutOfBalance(SolverError):
    """The reactions miss the loads by this share of them."""

    share: float


class NoTension(SolverError):
    """The load on a key pulls across none of the lines that are tried."""


AssemblyFault = (
    MeshTooLarge
    | TooFewPiles
    | FloorsFree
    | FloorNotHeld
    | LoosePanel
    | Mechanism
    | JointsUnsettled
    | TipsOver
    | OutOfBalance
)
