"""SHIM"""

from precast.solvers.soil.structures import Structure

__all__ = ["Structure"]
