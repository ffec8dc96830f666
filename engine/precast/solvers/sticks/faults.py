"""Why a stick model cannot be built or solved. Rows count from 0; a storey is its number."""

from dataclasses import dataclass

from precast.solvers.arrays import Floats
from precast.solvers.errors import SolverError


@dataclass
class TooManyPieces(SolverError):
    in_all: int
    in_one_core: int


@dataclass
class DoorsOverlap(SolverError):
    row: int
    other: int


@dataclass
class DoorTooHigh(SolverError):
    row: int
    place: int
    """Of the storey in the stack."""


@dataclass
class NothingBelow(SolverError):
    wall: int
    storey: int


@dataclass
class NothingLeft(SolverError):
    """Of a wall beside its doors."""

    wall: int
    storey: int


@dataclass
class LoosePart(SolverError):
    wall: int
    storey: int


@dataclass
class NoWalls(SolverError):
    storey: int


@dataclass
class FreeToSway(SolverError):
    storey: int
    angle_deg: float


@dataclass
class FreeToTwist(SolverError):
    storey: int
    pole: Floats


@dataclass
class NothingOnFooting(SolverError):
    row: int


@dataclass
class SecondFooting(SolverError):
    row: int


@dataclass
class NoSuchFloor(SolverError):
    row: int


class NearlyFree(SolverError):
    """The stiffness is singular, or too nearly so."""
