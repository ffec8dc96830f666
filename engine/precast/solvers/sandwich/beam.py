"""Finite elements for two layered wythes that share their deflection and slip along each other.

An element has ten unknowns: both wythes' axial shifts, the deflection and the slope at each end, and the
two shifts at its middle. Slip and shifts are then both quadratic, so a stiff connection does not lock.
"""

import math
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
from scipy.linalg import solve_banded

from precast.solvers.arrays import Floats
from precast.solvers.sandwich.events import Event
from precast.solvers.sandwich.laws import elastic_plastic
from precast.solvers.sandwich.model import Model

LAYERS = 20

# Lobatto points, which include the supports and midspan.
_POINTS = np.array([0, 0.5 - 0.5 / math.sqrt(5), 0.5 + 0.5 / math.sqrt(5), 1])
_WEIGHTS = np.array([1, 5, 5, 1]) / 12
_SIZE, _STRIDE, _BAND = 10, 6, 9
_DEFLECTION, _BENDING = 2, [2, 3, 8, 9]
_PAIR = np.array([1.0, -1.0])[:, None]


@dataclass(frozen=True)
class Memory:
    """What the materials remember. The last axis, or the first for the wythes, is the section."""

    widest: Floats
    steel_plastic: Floats
    truss_plastic: Floats
    truss_whole: Floats
    insulation_whole: Floats


@dataclass(frozen=True)
class State:
    """`strains` and `forces` have a row a section: top wythe, bottom wythe, bending and slip."""

    shifts: Floats
    strains: Floats
    forces: Floats
    nodal_forces: Floats
    memory: Memory
    truss_stress: Floats
    fibre_tangent: Floats
    connector_tangent: Floats

    def archived(self) -> "State":
        """Without the values for each fibre, which only the next step needs."""
        return replace(self, fibre_tangent=np.empty(0), memory=replace(self.memory, widest=np.empty(0)))


class Beam:
    def __init__(self, model: Model, elements: int) -> None:
        self.model = model
        self.nodes = _mesh(model, elements)
        lengths = np.diff(self.nodes)
        self.x = (self.nodes[:-1, None] + lengths[:, None] * _POINTS).ravel()
        self.unknowns = _STRIDE * len(lengths) + 4
        self.dofs = _STRIDE * np.arange(len(lengths))[:, None] + np.arange(_SIZE)
        self.supports = [1, _DEFLECTION, self.unknowns - 2]
        self.midspan_node = int(abs(self.nodes - model.span / 2).argmin())
        self.at_midspan = abs(self.x - model.span / 2) < 1e-6 * model.span
        self._operator = _strain_operator(lengths, model.lever)
        self._shares = lengths[:, None] * _WEIGHTS
        self._over_hinge = _averaging(self.x, self._shares.ravel(), model.depth)
        weights = np.repeat(self._shares, 4, axis=1)
        self._weighted = (self._operator * weights[:, :, None]).transpose(0, 2, 1).copy()

        loads = np.zeros((len(lengths), _SIZE))
        loads[:, _BENDING] = np.stack([lengths / 2, lengths**2 / 12, lengths / 2, -(lengths**2) / 12], axis=1)
        self.unit_load = self._assembled(loads)
        rows, columns = self.dofs[:, :, None], self.dofs[:, None, :]
        self._in_band = ((_BAND + rows - columns) * self.unknowns + columns).ravel()
        self._is_free = ~(np.isin(rows, self.supports) | np.isin(columns, self.supports))

        trusses = np.zeros(len(lengths))
        for start, end, count in model.zones:
            trusses += count * np.diff(np.clip(self.nodes, start, end)) / lengths
        self._flow_per_stress = np.repeat(trusses, len(_POINTS)) * model.flow_per_stress
        self._lay_out_fibres()

    def _lay_out_fibres(self) -> None:
        """Gauss points through each wythe: exact while it is elastic, and dense at its faces."""
        model, steel = self.model, self.model.steel
        points, weights = np.polynomial.legendre.leggauss(LAYERS)
        halves = np.array(model.thicknesses)[:, None] / 2
        wythe = np.concatenate([np.repeat([0, 1], LAYERS), steel.wythe])
        self._areas = np.concatenate([(model.width * halves * weights).ravel(), steel.area])
        self._fibres = np.stack([1 - wythe, wythe, np.append(halves * points, steel.offset)])
        self._products = (self._fibres[:, None] * self._fibres * self._areas).reshape(9, -1).T
        self._faces = np.stack([[1, 1, 0, 0], [0, 0, 1, 1], (halves * [-1, 1]).ravel()])
        # A trace of stiffness keeps the equations solvable with no connectors or a wythe cracked through.
        self._trace_slip = (
            1e-6 * model.concrete.modulus * model.width * min(model.thicknesses) / model.span**2
        )
        self._trace_tangent = 1e-7 * model.concrete.modulus

    def unloaded(self) -> Memory:
        sections = len(self.x)
        has_truss = np.tile(self._flow_per_stress > 0, (2, 1)).astype(float)
        concrete, steel = np.zeros((sections, 2 * LAYERS)), np.zeros((sections, len(self.model.steel.area)))
        return Memory(concrete, steel, np.zeros((2, sections)), has_truss, np.ones(sections))

    def respond(self, shifts: Floats, memory: Memory) -> State:
        model = self.model
        strains = (self._operator @ shifts[self.dofs][:, :, None]).reshape(-1, 4)
        fibres, slip = strains[:, :3] @ self._fibres, strains[:, 3]
        concrete, concrete_tangent, widest = model.concrete.respond(fibres[:, : 2 * LAYERS], memory.widest)
        steel, steel_tangent, steel_plastic = elastic_plastic(
            fibres[:, 2 * LAYERS :] + model.steel.prestrain,
            memory.steel_plastic,
            model.steel.modulus,
            model.steel.strength,
        )
        truss, truss_tangent, truss_plastic = model.diagonals.respond(
            _PAIR * slip * model.strain_per_slip, memory.truss_plastic
        )
        truss *= memory.truss_whole
        layer = model.insulation_modulus * model.width * memory.insulation_whole + self._trace_slip
        flow = self._flow_per_stress * (truss[0] - truss[1]) / 2 + layer * slip
        truss_slope = self._flow_per_stress * model.strain_per_slip * (truss_tangent * memory.truss_whole) / 2
        forces = np.column_stack([(np.hstack([concrete, steel]) * self._areas) @ self._fibres.T, flow])
        return State(
            shifts,
            strains,
            forces,
            self._assembled(self._weighted @ forces.reshape(len(self.dofs), -1, 1)),
            replace(memory, widest=widest, steel_plastic=steel_plastic, truss_plastic=truss_plastic),
            truss,
            np.hstack([concrete_tangent, steel_tangent]),
            np.vstack([truss_slope, layer]),
        )

    def solve(self, state: State, loads: Floats, softening: float) -> Floats:
        """Shifts under each column of `loads`, on the tangent with its negative parts times `softening`."""

        def eased(tangent: Floats) -> Floats:
            return np.maximum(tangent, softening * tangent)

        sections = np.zeros((len(self.x), 4, 4))
        fibres = eased(state.fibre_tangent) + self._trace_tangent
        sections[:, :3, :3] = (fibres @ self._products).reshape(-1, 3, 3)
        sections[:, 3, 3] = eased(state.connector_tangent).sum(axis=0)
        stressed = (sections @ self._operator.reshape(-1, 4, _SIZE)).reshape(self._operator.shape)
        elements = self._weighted @ stressed * self._is_free
        band = np.bincount(self._in_band, elements.ravel(), (2 * _BAND + 1) * self.unknowns)
        band = band.reshape(-1, self.unknowns)
        band[_BAND, self.supports] = 1
        held = loads.copy()
        held[self.supports] = 0
        return solve_banded((_BAND, _BAND), band, held, overwrite_ab=True, check_finite=False)

    def deflections(self, state: State) -> Floats:
        return state.shifts[_DEFLECTION::_STRIDE]

    def axial_forces(self, state: State) -> Floats:
        """At the nodes, by summing the shear flow: the forces of single cracked sections scatter."""
        flow = state.forces[:, 3].reshape(self._shares.shape)
        return np.append(0, (flow * self._shares).sum(axis=1).cumsum())

    def at_nodes(self, by_section: Floats) -> Floats:
        """Of the two elements that meet at a node, the larger value."""
        ends = by_section.reshape(len(self.nodes) - 1, -1)
        before, after = np.append(0, ends[:, -1]), np.append(ends[:, 0], 0)
        return np.where(abs(before) > abs(after), before, after)

    def usage(self, state: State) -> dict[Event, Floats]:
        """For each event, how near each section is to it: it happens at 1."""
        model, diagonals, steel = self.model, self.model.diagonals, self.model.steel
        faces = state.strains[:, :3] @ self._faces
        bars = state.strains[:, :3] @ self._fibres[:, 2 * LAYERS :] + steel.prestrain
        stretched, squeezed, insulation = self._connector_usage(state)
        usage = {
            Event.FIRST_CRACK: faces.max(axis=1) / model.concrete.cracking_strain,
            Event.TRUSS_BREAKS: np.maximum(stretched, squeezed).max(axis=0),
            Event.INSULATION_SHEARS: insulation,
            Event.STEEL_YIELDS: (bars * steel.modulus / steel.strength).max(axis=1, initial=0),
            Event.STEEL_RUPTURES: self._over_hinge @ (bars / steel.rupture_strain).max(axis=1, initial=0),
            Event.CONCRETE_CRUSHES: self._over_hinge @ -faces.min(axis=1) / model.concrete.crushing_strain,
        }
        if not diagonals.brittle:
            stress = diagonals.modulus * self._truss_strain(state).max(axis=0)
            usage[Event.TRUSS_YIELDS] = stress / diagonals.strength
            if diagonals.compressive_strength < diagonals.strength:
                usage[Event.TRUSS_BUCKLES] = stress / diagonals.compressive_strength
        return usage

    def after_breaking(self, state: State, limit: float) -> Memory | None:
        """The memory without the connectors that are used beyond `limit`; None if there are none."""
        stretched, squeezed, insulation = self._connector_usage(state)
        broken, sheared = np.maximum(stretched, squeezed) >= limit, insulation >= limit
        if not (broken.any() or sheared.any()):
            return None
        memory = state.memory
        return replace(
            memory,
            truss_whole=memory.truss_whole * ~broken,
            insulation_whole=memory.insulation_whole * ~sheared,
        )

    def _truss_strain(self, state: State) -> Floats:
        return _PAIR * state.strains[:, 3] * self.model.strain_per_slip * state.memory.truss_whole

    def _connector_usage(self, state: State) -> tuple[Floats, Floats, Floats]:
        model, diagonals, strain = self.model, self.model.diagonals, self._truss_strain(state)
        shear = abs(state.strains[:, 3]) * model.insulation_modulus * state.memory.insulation_whole
        squeezed = -strain * diagonals.modulus / diagonals.compressive_strength * diagonals.brittle
        return strain / model.truss_rupture_strain, squeezed, shear / model.insulation_strength

    def _assembled(self, by_element: Floats) -> Floats:
        return np.bincount(self.dofs.ravel(), by_element.ravel(), self.unknowns).astype(float)


def _mesh(model: Model, elements: int) -> Floats:
    """Nodes at midspan and where the number of trusses changes, unless that makes a sliver."""
    size, fixed = model.span / elements, [0, model.span / 2, model.span]
    for place in sorted(edge for zone in model.zones for edge in zone[:2]):
        if min(abs(place - other) for other in fixed) > size / 4:
            fixed.append(place)
    stretches = [
        np.linspace(start, end, math.ceil((end - start) / size - 1e-6), endpoint=False)
        for start, end in pairwise(sorted(fixed))
    ]
    return np.concatenate([*stretches, [model.span]])


def _averaging(x: Floats, shares: Floats, length: float) -> Floats:
    """The mean over `length` around each section. A strain in one crack grows as the mesh is refined."""
    edges = np.append(0, shares.cumsum())
    overlaps = np.diff(np.clip(edges, x[:, None] - length / 2, x[:, None] + length / 2))
    return overlaps / overlaps.sum(axis=1, keepdims=True)


def _strain_operator(lengths: Floats, lever: float) -> Floats:
    """From an element's unknowns to the four strains at each of its points."""
    p, h = _POINTS, lengths[:, None, None]
    shift = np.stack([(1 - p) * (1 - 2 * p), 4 * p * (1 - p), p * (2 * p - 1)], axis=1)
    stretch = np.stack([4 * p - 3, 4 - 8 * p, 4 * p - 1], axis=1) / h
    slope_scale = h ** np.array([0, 1, 0, 1])
    slope = np.stack([6 * p * (p - 1), (1 - p) * (1 - 3 * p), 6 * p * (1 - p), p * (3 * p - 2)], axis=1)
    bend = np.stack([12 * p - 6, 6 * p - 4, 6 - 12 * p, 6 * p - 2], axis=1)
    operator = np.zeros((4, len(lengths), len(p), _SIZE))
    for wythe, sign in enumerate((-1, 1)):
        axial = [wythe, wythe + 4, wythe + 6]
        operator[wythe][..., axial] = stretch
        operator[3][..., axial] = sign * shift
    operator[2][..., _BENDING] = -bend * slope_scale / h**2
    operator[3][..., _BENDING] = lever * slope * slope_scale / h
    return operator.transpose(1, 2, 0, 3).reshape(len(lengths), -1, _SIZE)
