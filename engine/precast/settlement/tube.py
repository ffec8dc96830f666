"""SHIM"""

from precast.settlement.floor_ends import FLOORS, FloorEnds

__all__ = ["FLOORS", "FloorEnds"]
