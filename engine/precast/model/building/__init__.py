"""A building, described once for every calculation: storeys, walls, openings, panels, joints and piles."""

from precast.model.building.joints import Joints
from precast.model.building.storeys import Level, Storey
from precast.model.building.supports import Foundation, Pile, Restraint
from precast.model.building.walls import Opening, Panel, Wall
from precast.model.building.whole import Building

__all__ = [
    "Building",
    "Foundation",
    "Joints",
    "Level",
    "Opening",
    "Panel",
    "Pile",
    "Restraint",
    "Storey",
    "Wall",
]
