"""SHIM"""

from precast.solvers.panels.assembly import MONOLITHIC, OPEN, RIGID, Course, FloorTies, Joint, Junction, Panel
from precast.solvers.panels.assembly import Assembly as Tower
from precast.solvers.panels.assembly import Cutout as Opening
from precast.solvers.panels.assembly import PileSpring as Pile
from precast.solvers.panels.assembly import WallLine as Wall

__all__ = [
    "MONOLITHIC",
    "OPEN",
    "RIGID",
    "Course",
    "FloorTies",
    "Joint",
    "Junction",
    "Opening",
    "Panel",
    "Pile",
    "Tower",
    "Wall",
]
