"""The N–M diagram of rectangular sections with a parabola-rectangle law, for many sections and loads at once.

A `state` from 0 to 2 runs through the ultimate strain planes: pure tension at 0, the
neutral axis at the far face at 1, and even compression at 2. A negative state is the same with the
bottom face compressed. Forces are in kN and kNm, compression positive, about the section's centre.
"""

from dataclasses import dataclass
from typing import Self

import numpy as np

from precast.model.steel import ES_MPA
from precast.solvers.arrays import Floats, Indices

SIDE_LAYERS = 8
_CRACKED_POINTS, _COMPRESSED_POINTS = 60, 14
_BISECTIONS = 16
# With a trace of steel, the diagram of plain concrete encloses the origin as all others do.
_TRACE_MM2 = 1e-6


@dataclass(frozen=True)
class SectionArrays:
    """The properties of several sections, all of one shape."""

    b: Floats
    h: Floats
    edge: Floats
    bottom: Floats
    top: Floats
    side: Floats
    stirrups: Floats
    fyd: Floats
    fck: Floats
    fcd: Floats
    eps_c2: Floats
    eps_cu2: Floats
    exponent: Floats

    def take(self, index: Indices) -> Self:
        """The properties in the shape of `index`."""
        return type(self)(*(values[index] for values in vars(self).values()))


@dataclass(frozen=True)
class Plane:
    """One strain plane, with the stresses and forces that follow. Depths are from the compressed face."""

    x: Floats
    plateau: Floats
    """The depth at which the strain is ε_c2."""
    concrete_kn: Floats
    concrete_depth: Floats
    side_kn: Floats
    side_knm: Floats
    n: Floats
    m: Floats


def plane_at(s: SectionArrays, state: Floats) -> Plane:
    size = np.abs(state)
    x = s.h * np.where(size <= 1, np.maximum(size, 1e-9) ** 2, 1 / np.maximum(2 - size, 1e-9))
    compressed = np.minimum(x, s.h)
    plateau = compressed * (1 - s.eps_c2 / s.eps_cu2)
    curved = compressed - plateau
    # What the parabola lacks of a full block, in closed form.
    lack = curved * (curved / (x - plateau)) ** s.exponent / (s.exponent + 1)
    lack_depth = plateau + curved * (s.exponent + 1) / (s.exponent + 2)
    concrete_kn = s.b * s.fcd * (compressed - lack) / 1000
    concrete_depth = (compressed**2 / 2 - lack * lack_depth) / (compressed - lack)
    slope = ES_MPA * s.eps_c2 / (x - plateau)

    def stress(depth: Floats) -> Floats:
        return np.clip(slope * (x - depth), -s.fyd, s.fyd)

    upright = ~np.signbit(state)
    near_kn = (np.where(upright, s.top, s.bottom) + _TRACE_MM2) * stress(s.edge) / 1000
    far_kn = (np.where(upright, s.bottom, s.top) + _TRACE_MM2) * stress(s.h - s.edge) / 1000
    side_kn, side_knm = np.zeros_like(x), np.zeros_like(x)
    for layer in range(SIDE_LAYERS if s.side.any() else 0):
        depth = s.edge + (s.h - 2 * s.edge) * (layer + 0.5) / SIDE_LAYERS
        force = s.side / SIDE_LAYERS * stress(depth) / 1000
        side_kn += force
        side_knm += force * (s.h / 2 - depth) / 1000
    m = (concrete_kn * (s.h / 2 - concrete_depth) + (near_kn - far_kn) * (s.h / 2 - s.edge)) / 1000 + side_knm
    n = concrete_kn + near_kn + far_kn + side_kn
    return Plane(x, plateau, concrete_kn, concrete_depth, side_kn, side_knm, n, np.where(upright, m, -m))


def _corner_states(s: SectionArrays) -> Floats:
    """Even steps, and the states at which an outer layer of bars starts to yield."""
    even = np.concatenate([np.linspace(0, 1, _CRACKED_POINTS), np.linspace(1, 2, _COMPRESSED_POINTS + 1)[1:]])
    yields = []
    for depth in (s.edge / s.h, 1 - s.edge / s.h):
        for strain in (s.fyd / ES_MPA, -s.fyd / ES_MPA):
            cracked = depth / np.maximum(1 - strain / s.eps_cu2, 1e-9)
            ratio = np.minimum(strain / s.eps_c2, 1e9)
            gap = np.where(ratio == 1, 1e-9, 1 - ratio)
            whole = (depth - ratio * (1 - s.eps_c2 / s.eps_cu2)) / gap
            yields.append(np.where(cracked <= 1, np.sqrt(cracked), 2 - 1 / np.maximum(whole, 1)))
    return np.sort(np.column_stack([np.tile(even, (len(s.h), 1)), *yields]), axis=1)


class Diagrams:
    """Each section's diagram as a polygon, which runs from pure tension round to pure tension again."""

    def __init__(self, sections: SectionArrays) -> None:
        self.sections = sections
        half = _corner_states(sections)
        self.states = np.hstack([-half, half[:, ::-1]])
        rows = np.arange(len(half))[:, None]
        plane = plane_at(sections.take(rows), self.states)
        self.n, self.m = plane.n, plane.m
        # M/h is a force like N, so that the angles spread evenly whatever the section's size.
        self._y = self.m * 1000 / sections.h[:, None]
        angles = np.unwrap(np.arctan2(self._y, self.n), axis=1)
        self._start = angles[:, 0]
        turned = np.minimum(np.maximum.accumulate(angles - angles[:, :1], axis=1), 2 * np.pi)
        # One sorted array serves all sections, each a step of 8 > 2π further on.
        self._keys = (turned + 8 * rows).ravel()

    def _side(self, section: Indices, n: Floats, y: Floats) -> Indices:
        """The first corner of the side that the ray through a load crosses."""
        key = np.mod(np.arctan2(y, n) - self._start[section], 2 * np.pi) + 8 * section
        corners = self.states.shape[1]
        return np.minimum(np.searchsorted(self._keys, key, side="right") - 1, (section + 1) * corners - 2)

    def estimate(self, section: Indices, n: Floats, m: Floats) -> Floats:
        """The unity against the polygon: the load over the resistance at the same eccentricity."""
        y = m * 1000 / self.sections.h[section]
        first = self._side(section, n, y)
        n0, y0 = self.n.ravel()[first], self._y.ravel()[first]
        dn, dy = self.n.ravel()[first + 1] - n0, self._y.ravel()[first + 1] - y0
        area = n0 * dy - y0 * dn
        radial = np.hypot(n, y) / np.hypot(n0, y0)
        is_side = area > 1e-12 * (n0**2 + y0**2)
        return self._bounded(section, n, y, np.divide(n * dy - y * dn, area, out=radial, where=is_side))

    def exact(self, section: Indices, n: Floats, m: Floats) -> tuple[Floats, Floats]:
        """The unity against the curve itself, and the state in which the section fails."""
        s = self.sections.take(section)
        y = m * 1000 / s.h
        first = self._side(section, n, y)
        before, after = self.states.ravel()[first], self.states.ravel()[first + 1]
        after = np.copysign(after, before)

        def shortfall(state: Floats) -> Floats:
            plane = plane_at(s, state)
            return plane.n * y - plane.m * 1000 / s.h * n

        for _ in range(_BISECTIONS):
            middle = (before + after) / 2
            short = shortfall(middle) > 0
            before, after = np.where(short, middle, before), np.where(short, after, middle)
        # Over what is left the curve is straight, so one interpolation doubles the digits.
        lack, excess = np.maximum(shortfall(before), 0), np.maximum(-shortfall(after), 0)
        state = np.copysign(before + (after - before) * lack / np.maximum(lack + excess, 1e-300), before)
        plane = plane_at(s, state)
        return self._bounded(section, n, y, np.hypot(n, y) / np.hypot(plane.n, plane.m * 1000 / s.h)), state

    def _bounded(self, section: Indices, n: Floats, y: Floats, unity: Floats) -> Floats:
        """Infinite where a section with no bars has its load outside it."""
        s = self.sections
        if (plain := (s.bottom + s.top + s.side == 0)).any():
            outside = plain[section] & (2 * np.abs(y) >= n) & ((n != 0) | (y != 0))
            unity = np.where(outside, np.inf, unity)
        return unity

    def raised(self, section: Indices, n: Floats, m: Floats, least: Floats) -> Floats:
        """The moments raised to `least` where they are less, in the direction that is worse."""
        raised = np.abs(m) < least
        moments = np.where(raised, np.where(m < 0, -least, least), m)
        either_way = raised & (self.sections.top != self.sections.bottom)[section]
        if either_way.any():
            at, force, moment = (
                np.broadcast_to(section, n.shape)[either_way],
                n[either_way],
                moments[either_way],
            )
            worse = self.estimate(at, force, -moment) > self.estimate(at, force, moment)
            moments[either_way] = np.where(worse, -moment, moment)
        return moments


def moment_resistance(s: SectionArrays, n: float, sign: float) -> float | None:
    """The moment that one section resists at an axial force, or None if it cannot carry that force."""
    low, high = 0.0, 2.0
    for _ in range(4):
        states = np.linspace(low, high, 401)
        plane = plane_at(s, np.copysign(states, sign))
        reached = int(np.argmax(plane.n >= n))
        if reached == 0:
            return None
        low, high = states[reached - 1], states[reached]
    return max(0.0, round(float(sign * plane.m[reached]), 6))
