"""The things that calculations are about, each described once."""

from importlib import import_module
from typing import TYPE_CHECKING

from precast.model.annex import Annex
from precast.model.bars import Bars
from precast.model.concrete import Concrete
from precast.model.factors import Factors
from precast.model.steel import Steel

__all__ = [
    "Annex",
    "Bars",
    "Building",
    "Concrete",
    "Factors",
    "Foundation",
    "Ground",
    "Joints",
    "Layer",
    "Level",
    "Opening",
    "Panel",
    "Pile",
    "Restraint",
    "Steel",
    "Wall",
]

if TYPE_CHECKING:
    from precast.model.building import (
        Building,
        Foundation,
        Joints,
        Level,
        Opening,
        Panel,
        Pile,
        Restraint,
        Wall,
    )
    from precast.model.ground import Ground, Layer
else:

    def __getattr__(name: str) -> object:
        """A building and its ground are imported when they are first used, so that a joint starts sooner."""
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(
            import_module(f"{__name__}.{'ground' if name in ('Ground', 'Layer') else 'building'}"), name
        )

    def __dir__() -> list[str]:
        return __all__
