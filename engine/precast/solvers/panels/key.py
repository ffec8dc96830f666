"""One panel with a shear key, on the springs of its bed joints."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from precast.solvers.arrays import Floats, Indices
from precast.solvers.factorisation import Sparse, factorised
from precast.solvers.panels.assembly import Joint
from precast.solvers.panels.element import (
    ALONG,
    LOWER,
    UP,
    UPPER,
    assemble,
    dofs_of,
    edge_points,
    gauss_points,
    grid_corners,
    springs,
    stiffness_matrices,
    stress_matrices,
)
from precast.solvers.panels.errors import NoTension

_PLATE_M, _STEEL_MPA, _STEEL_POISSON = 0.05, 210_000.0, 0.3
_GROWTH = 0.5
_FAN_DEG = np.arange(-85, 176, 5)
_SAMPLES = 100


@dataclass(frozen=True)
class Key:
    """In m. x runs from the key's tip into the panel; the key is the top `length` of the panel's edge."""

    length: float
    reach: float
    panel_height: float
    panel_width: float
    thickness: float
    modulus: float
    bearing: float
    bed: Joint

    @property
    def underside(self) -> float:
        return self.panel_height - self.length


@dataclass(frozen=True)
class CrackingLaw:
    """Concrete cracks once the mean tension across a line of this `length`, in m, reaches its `strength`."""

    strength: float
    length: float


@dataclass(frozen=True)
class Crack:
    force: float
    """In MN."""
    stress: float
    """The mean tension across it, for a force of 1 MN."""
    slope_deg: float
    """From the horizontal."""
    from_corner: bool
    """It starts at the corner under the key, or else stands upright."""
    ends: Floats


class KeyModel:
    """Loaded by 1 MN, upward, through a steel plate under the middle of the key. `split` refines the mesh."""

    def __init__(self, key: Key, law: CrackingLaw, split: int) -> None:
        self._key, self._law = key, law
        plate = key.reach / 2 + key.bearing * np.array([-0.5, 0, 0.5])
        finest = min(law.length / 60, key.reach / 40)
        near = {**dict.fromkeys(plate.tolist(), min(key.bearing / 6, law.length / 4)), key.reach: finest}
        self.x = _graded([0, *plate, key.reach, key.panel_width], near, key.panel_height / 6, split)
        levels = [key.underside - _PLATE_M, 0, key.underside, key.panel_height]
        near = {0.0: key.reach / 4, key.panel_height: key.reach / 10} | {key.underside: finest}
        self.z = _graded(levels, near, min(key.length, key.panel_height) / 6, split)
        x, z = np.meshgrid(*((lines[:-1] + lines[1:]) / 2 for lines in (self.x, self.z)), indexing="ij")
        self.concrete = z > np.where(x < key.reach, key.underside, 0)
        steel = (abs(x - plate[1]) < key.bearing / 2) & (abs(z - key.underside + _PLATE_M / 2) < _PLATE_M / 2)
        widths, heights = np.meshgrid(np.diff(self.x), np.diff(self.z), indexing="ij")

        corners = grid_corners(*x.shape)
        size = 2 * len(self.x) * len(self.z)
        stiffness = self._beds(corners, size)
        for part, modulus, shape in (
            (self.concrete, key.modulus, stiffness_matrices(widths[self.concrete], heights[self.concrete])),
            (steel, _STEEL_MPA, stiffness_matrices(widths[steel], heights[steel], _STEEL_POISSON)),
        ):
            stiffness += assemble(modulus * key.thickness * shape, corners[part], size)
        used = dofs_of(np.unique(corners[self.concrete | steel]))
        self.unknowns = len(used)

        # Spread over the plate, since a force on one node has no finite displacement.
        under = steel & ~np.roll(steel, 1, axis=1)
        loads = (
            edge_points(corners[under][:, LOWER], UP, size).T @ np.repeat(widths[under] / 2, 2) / key.bearing
        )
        displacements = np.zeros(size)
        displacements[used] = factorised(stiffness[used][:, used]).solve(loads[used])
        self.load_point = float(loads @ displacements)
        self.root_top = float(displacements[2 * ((_nearest(self.x, key.reach) + 1) * len(self.z) - 1) + UP])
        self.carried = float((self._beds(corners, size) @ displacements)[UP::2].sum())
        moved = displacements[dofs_of(corners)][..., None]
        self.stresses = (
            key.modulus * (stress_matrices(widths, heights) @ moved)[..., 0] * self.concrete[..., None]
        )

    def _beds(self, corners: Indices, size: int) -> Sparse:
        key, first = self._key, _nearest(self.x, self._key.reach)
        areas = key.thickness * gauss_points(self.x[first:])[1]
        edges = corners[first:, _nearest(self.z, 0)][:, LOWER], corners[first:, -1][:, UPPER]
        return sum(
            springs(edge_points(edge, direction, size), stiffness * areas)
            for edge in edges
            for direction, stiffness in ((ALONG, key.bed.shear), (UP, key.bed.normal))
        )

    def first_crack(self, compression: float) -> Crack:
        """The least force that cracks any line, under a vertical `compression`."""
        starts, slopes, tension = self._lines
        resisting = self._law.strength + compression * np.cos(slopes) ** 2
        at = int(np.argmax(tension / resisting))
        if tension[at] <= 0:
            raise NoTension
        from_corner = self._key.underside > 0 and at < len(_FAN_DEG)
        return Crack(
            resisting[at] / tension[at],
            tension[at],
            math.degrees(slopes[at]),
            from_corner,
            starts[at] + np.outer([0, self._law.length], [np.cos(slopes[at]), np.sin(slopes[at])]),
        )

    @cached_property
    def _lines(self) -> tuple[Floats, Floats, Floats]:
        """Start, slope and mean tension of lines that fan out from the corner or stand in the key."""
        key, length = self._key, self._law.length
        fan = np.radians(_FAN_DEG) if key.underside > 0 else np.zeros(0)
        x, z = np.meshgrid(
            np.linspace(0.05, 1.5, 30) * key.reach,
            key.underside + np.linspace(0, 1, 40) * min(key.length - length, 3 * key.reach),
        )
        starts = np.vstack(
            [np.tile([key.reach, key.underside], (len(fan), 1)), np.column_stack([x.ravel(), z.ravel()])]
        )
        slopes = np.append(fan, np.full(x.size, math.pi / 2))
        cos, sin = np.cos(slopes), np.sin(slopes)
        # Samples crowd towards the start, where the stress is singular.
        shares = np.linspace(0, 1, _SAMPLES + 1) ** 3
        along = length * (shares[:-1] + shares[1:]) / 2
        sampled = self._sample(starts[:, :1] + np.outer(cos, along), starts[:, 1:] + np.outer(sin, along))
        sigma_x, sigma_z, tau = np.einsum("lsc,s->cl", sampled, np.diff(shares))
        return starts, slopes, sigma_x * sin**2 + sigma_z * cos**2 - 2 * tau * sin * cos

    def _sample(self, x: Floats, z: Floats) -> Floats:
        """Stresses between the elements' centres, from those of concrete alone; zero outside the panel."""
        values = np.dstack([self.stresses, self.concrete])
        (columns, across), (rows, upward) = _between_centres(self.x, x), _between_centres(self.z, z)
        mixed = sum(
            (abs(1 - right - across) * abs(1 - above - upward))[..., None]
            * values[columns + right, rows + above]
            for right in (0, 1)
            for above in (0, 1)
        )
        assert isinstance(mixed, np.ndarray)
        within = (x > 0) & (z > 0) & (z < self._key.panel_height)
        return within[..., None] * mixed[..., :3] / np.maximum(mixed[..., 3:], 1e-9)


def _between_centres(lines: Floats, points: Floats) -> tuple[Indices, Floats]:
    place = np.interp(points, (lines[:-1] + lines[1:]) / 2, np.arange(len(lines) - 1))
    first = np.minimum(place.astype(int), len(lines) - 3)
    return first, place - first


def _nearest(lines: Floats, position: float) -> int:
    return int(np.abs(lines - position).argmin())


def _graded(breaks: list[float], near: dict[float, float], largest: float, split: int) -> Floats:
    """Grid lines through the breaks. `near` has the element size at some places, from which it grows."""
    lines = [np.array([min(breaks)])]
    for start, end in pairwise(np.unique(np.round(breaks, 6))):
        fine = start + (end - start) * (1 - np.cos(np.linspace(0, math.pi, 400))) / 2
        sizes = np.min([size + _GROWTH * abs(fine - place) for place, size in near.items()], axis=0)
        density = 1 / np.minimum(sizes, max(largest, (end - start) / 12))
        count = np.append(0, np.cumsum(np.diff(fine) * (density[:-1] + density[1:]) / 2))
        lines.append(np.interp(np.linspace(0, count[-1], split * math.ceil(count[-1]) + 1)[1:], count, fine))
    return np.concatenate(lines)
