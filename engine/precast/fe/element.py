"""SHIM"""

from precast.solvers.arrays import Floats

__all__ = ["Floats"]
