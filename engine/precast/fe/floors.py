"""SHIM"""

from precast.solvers.panels.floors import Floors

__all__ = ["Floors"]
