"""What can happen to a panel as its load grows."""

from enum import IntEnum, auto


class Event(IntEnum):
    FIRST_CRACK = auto()
    TRUSS_YIELDS = auto()
    TRUSS_BUCKLES = auto()
    TRUSS_BREAKS = auto()
    INSULATION_SHEARS = auto()
    STEEL_YIELDS = auto()
    STEEL_RUPTURES = auto()
    CONCRETE_CRUSHES = auto()
    DEFLECTION_LIMIT = auto()
    COLLAPSE = auto()
    NO_CONVERGENCE = auto()
