"""Why a panel cannot be followed."""

from precast.solvers.errors import SolverError


class NoStartingPoint(SolverError):
    """There is no equilibrium under the prestress, before any load."""
