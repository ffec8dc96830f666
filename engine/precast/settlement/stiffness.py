"""A beam or a pasted matrix as the structure on the supports, with its faults in words."""

import numpy as np

from precast.calculation import InputError, Working
from precast.solvers.arrays import Floats
from precast.solvers.soil import structures
from precast.solvers.soil.layout import Layout
from precast.solvers.soil.structures import Structure


def beam_structure(layout: Layout, ei: float, ga: float | None) -> Structure:
    try:
        return structures.beam(layout, ei, ga or np.inf)
    except structures.NotInLine:
        raise InputError("supports", "must lie on one straight line for a beam.") from None


def matrix_structure(work: Working, layout: Layout, matrix: Floats) -> Structure:
    name, count = "stiffness_kn_m", len(layout)
    if matrix.shape != (count, count):
        size = " by ".join(map(str, matrix.shape))
        raise InputError(
            name, f"is {size}; expected {count} by {count}, a row and a column for each support."
        )
    try:
        structure = structures.condensed(layout, matrix)
    except structures.Unsymmetric as fault:
        place = f"row {fault.row + 1}, column {fault.column + 1}"
        raise InputError(name, "differs from its mirror image; expected symmetry.", place) from None
    except structures.Grounded as fault:
        problem = "does not add up to zero; expected the structure alone, with no piles or other supports."
        raise InputError(name, problem, f"row {fault.row + 1}") from None
    except structures.NegativeStiffness:
        problem = "has a negative stiffness against some deformation; check its signs."
        raise InputError(name, problem) from None
    if not structure.tilts_freely:
        work.warn(
            "The stiffness matrix resists a rigid tilt, so something other than the piles takes moment."
        )
    return structure
