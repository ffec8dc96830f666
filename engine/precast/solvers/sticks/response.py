"""The load cases, and what they do to a building."""

from dataclasses import dataclass

import numpy as np

from precast.solvers.arrays import Floats
from precast.solvers.sticks.forces import joint_forces, lintel_forces, wall_forces
from precast.solvers.sticks.model import Analysis, Model

CASES = 4
"""Wind in x and then in y, each with a positive and then a negative torque from its eccentricity."""
IN_X, IN_Y = slice(0, 2), slice(2, 4)


@dataclass(frozen=True)
class Loading:
    """Characteristic loads, by unknown of the floors and case."""

    wind: Floats
    imperfection: Floats
    gamma_g: float
    gamma_q: float


def load_cases(
    model: Model, wind: tuple[Floats, Floats], eccentricity: float, tilt: float
) -> tuple[Floats, Floats]:
    """The wind at each floor's centre and off it, and the tilt at its centre of mass, with the wind."""
    stack = model.stack
    winds, tilts = np.zeros((2, len(stack.numbers), 3, CASES))
    for case in range(CASES):
        way, side = divmod(case, 2)
        arm = (
            stack.centres[:, 1 - way] * (2 * way - 1)
            + (1 - 2 * side) * eccentricity * stack.sizes[:, 1 - way]
        )
        winds[:, way, case], winds[:, 2, case] = wind[way], wind[way] * arm
        tilts[:, :, case] = np.copysign(tilt, wind[way].sum() or 1) * model.weights[:, way]
    return winds.reshape(-1, CASES), tilts.reshape(-1, CASES)


class Response:
    """Movements are under the characteristic loads and forces under the factored ones, to second order."""

    def __init__(self, analysis: Analysis, loading: Loading) -> None:
        self.analysis = analysis
        model, stack = analysis.model, analysis.model.stack
        service = loading.wind + loading.imperfection
        movements = analysis.flexibility @ analysis.with_second_order(service, 1)
        by_floor = movements.reshape(-1, 3, CASES)
        self.drift = stack.at_worst_corner(by_floor)
        self.first_order_drift = stack.at_worst_corner(
            (analysis.flexibility @ service).reshape(by_floor.shape)
        )
        self.storey_drift = stack.at_worst_corner(np.diff(by_floor, axis=0, prepend=0)).max(axis=1)
        self.twist = np.abs(by_floor[:, 2]).max(axis=1)
        self.centres = stack.at_centres(movements)

        self.design_loads = loading.gamma_q * loading.wind + loading.gamma_g * loading.imperfection
        forces = analysis.stick_forces(analysis.with_second_order(self.design_loads, loading.gamma_g))
        self.walls = wall_forces(model, forces)
        self.lintels = lintel_forces(model, forces)
        self.joints = joint_forces(model, forces)

    @property
    def amplification(self) -> float:
        """The greatest of all cases, on the drift at the worst corner."""
        first, second = self.first_order_drift.max(axis=0), self.drift.max(axis=0)
        return float((second[first > 0] / first[first > 0]).max(initial=1))
