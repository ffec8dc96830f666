"""The things that calculations are about, each described once."""

from precast.model.annex import Annex
from precast.model.bars import Bars
from precast.model.building import Building, Foundation, Joints, Level, Opening, Panel, Pile, Restraint, Wall
from precast.model.concrete import Concrete
from precast.model.factors import Factors
from precast.model.ground import Ground, Layer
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
