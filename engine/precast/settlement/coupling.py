"""SHIM"""

from precast.settlement.history import History
from precast.solvers.soil.coupling import Stage

__all__ = ["Coupling", "Stage"]

Coupling = History
