"""Thin-wall theory for any connected set of straight segments.

Open, branched and multi-cell sections need no separate treatment: with the warping at the nodes as
unknowns, equilibrium of the shear flows is one linear system, and every cell closes by itself.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from precast.model.building import Wall
from precast.solvers.arrays import Floats, Indices
from precast.solvers.errors import SolverError
from precast.solvers.plan import Plan, cross, cut_walls, refuse_overlaps, trails

# A flow is parabolic along a segment, and is held as its values at the start, middle and end.
_PARABOLA_SQUARED = np.array([[4, 2, -1], [2, 16, 2], [-1, 2, 4]]) / 30
_LINE_SQUARED = np.array([[2, 1], [1, 2]]) / 6
_FLAT = 0.01
"""Below this share of the least second moment, the centre lines count as one straight line."""


@dataclass
class NotJoined(SolverError):
    """To the first wall."""

    wall: int
    plan: Plan


@dataclass(frozen=True)
class ThinWalled:
    """In metres. Vectors are (x, y); flows are by segment and point, positive from start to end."""

    plan: Plan
    stroke: list[int]
    lengths: Floats
    thicknesses: Floats
    area: float
    centroid: Floats
    second_moments: Floats
    """The integral of the outer product of (x, y) about the centroid."""
    shear_centre: Floats
    shear_areas: Floats
    cells: int
    j_cells: float
    j_walls: float
    polar: float
    """The integral of the squared distance from the shear centre to each wall's line."""
    warping_constant: float
    sectorial: Floats
    """At each node, about the shear centre, with a mean of zero."""
    shear_flows: Floats
    """Under a unit force in x and in y, through the shear centre."""
    torsion_flows: Floats
    """By segment, under a unit anticlockwise torque in free torsion."""
    warping_flows: Floats
    """Under a unit anticlockwise torque in restrained warping."""


class _Network:
    def __init__(self, ends: Indices, lengths: Floats, thicknesses: Floats) -> None:
        self.ends, self.areas = ends, lengths * thicknesses
        self._conductance = thicknesses / lengths
        self._incidence = np.zeros((len(ends), ends.max() + 1))
        self._incidence[np.arange(len(ends))[:, None], ends] = [-1, 1]
        self._matrix = (self._incidence.T * self._conductance) @ self._incidence

    def integral(self, first: Floats, second: Floats) -> Floats:
        """Over the area, of products of fields given at the nodes, a column each."""
        weighted = self.areas[:, None, None] * (_LINE_SQUARED @ second[self.ends])
        return np.einsum("sia,sib->ab", first[self.ends], weighted)

    def _warping(self, inflow: Floats) -> Floats:
        warping = np.zeros_like(inflow)
        warping[1:] = np.linalg.solve(self._matrix[1:, 1:], inflow[1:])
        return warping

    def twisted(self, swept: Floats) -> tuple[Floats, Floats]:
        """Sectorial coordinates and flows for a unit twist; `swept` is twice each segment's sector."""
        sectorial = self._warping(self._incidence.T @ (self._conductance * swept))
        return sectorial, self._conductance * (swept - self._incidence @ sectorial)

    def flows(self, gradient: Floats) -> Floats:
        """The flows that balance a growth of normal stress along the height, given at the nodes."""
        first, last = self.areas * gradient[self.ends].T
        about_mean = np.column_stack([(2 * first + last) / 6, (last - first) / 24, -(first + 2 * last) / 6])
        inflow = np.zeros(len(gradient))
        np.add.at(inflow, self.ends, about_mean[:, ::2] * [1, -1])
        return about_mean + (self._conductance * (self._incidence @ self._warping(inflow)))[:, None]


def analyse_section(walls: Sequence[Wall]) -> ThinWalled:
    plan = cut_walls(walls)
    refuse_overlaps(walls, plan.pieces)
    ends = plan.pieces[:, 1:]
    stroke, *loose = trails(ends)
    if loose:
        raise NotJoined(int(plan.pieces[np.isin(ends[:, 0], loose[0]), 0].min()), plan)
    spans = plan.nodes[ends[:, 1]] - plan.nodes[ends[:, 0]]
    lengths = np.linalg.norm(spans, axis=1)
    thicknesses = np.array([wall.t_mm for wall in walls])[plan.pieces[:, 0]] / 1000
    network = _Network(ends, lengths, thicknesses)
    area, middles = network.areas.sum(), plan.nodes[ends].mean(axis=1)
    centroid = network.areas @ middles / area
    points = plan.nodes - centroid

    plates = lengths * thicknesses**3
    normals = spans[:, ::-1] * [-1, 1] / lengths[:, None]
    of_lines = network.integral(points, points)
    second_moments = of_lines + (normals.T * plates / 12) @ normals
    principal, axes = np.linalg.eigh(of_lines)
    flat = principal[0] < _FLAT * axes[:, 0] @ second_moments @ axes[:, 0]
    inverse = np.outer(axes[:, 1], axes[:, 1]) / principal[1] if flat else np.linalg.inv(of_lines)

    swept = cross(points[ends[:, 0]], points[ends[:, 1]])
    sectorial, circulating = network.twisted(swept)
    linear_part = inverse @ network.integral(points, sectorial[:, None])[:, 0]
    sectorial -= points @ linear_part + network.areas @ sectorial[ends].mean(axis=1) / area
    cells = len(ends) - len(points) + 1
    j_cells = float(circulating**2 @ (lengths / thicknesses)) if cells else 0.0
    warping = float(network.integral(sectorial[:, None], sectorial[:, None])[0, 0])
    # Rounding leaves a trace of warping in angles, tees and square tubes, which have none.
    warps = not flat and warping > 1e-14 * principal[1] ** 2 / area

    shear_flows = np.array([network.flows(points @ column) for column in inverse])
    flexibility = np.einsum(
        "dsi,ij,dsj,s->d", shear_flows, _PARABOLA_SQUARED, shear_flows, lengths / thicknesses
    )
    # One straight wall carries a force across it as a plate.
    flexibility += flat * axes[:, 0] ** 2 * 1.2 / area
    shear_centre = plates @ middles / plates.sum() if flat else centroid + linear_part[::-1] * [1, -1]
    return ThinWalled(
        plan=plan,
        stroke=stroke,
        lengths=lengths,
        thicknesses=thicknesses,
        area=float(area),
        centroid=centroid,
        second_moments=second_moments,
        shear_centre=shear_centre,
        shear_areas=1 / flexibility,
        cells=cells,
        j_cells=j_cells,
        j_walls=float(plates.sum() / 3),
        polar=float(network.areas @ ((middles - shear_centre) * normals).sum(axis=1) ** 2),
        warping_constant=warping if warps else 0.0,
        sectorial=sectorial * warps,
        shear_flows=shear_flows,
        torsion_flows=circulating * bool(cells) / (j_cells + plates.sum() / 3),
        warping_flows=network.flows(sectorial / warping) if warps else np.zeros((len(ends), 3)),
    )
