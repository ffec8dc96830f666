"""Numbers to draw from: stresses over the walls laid side by side, and the panels' displaced outlines."""

import math
from functools import cache
from itertools import pairwise

import numpy as np

from precast.solvers.arrays import Floats, Indices
from precast.solvers.panels.assembly import WallLine
from precast.solvers.panels.elevation import Elevation
from precast.solvers.panels.mesh import Axis
from precast.solvers.panels.model import Model

MOST_CELLS, MOST_OUTLINES = 6000, 160
_WANTED_CELLS, _MOST_BANDS = 2500, 8
_OBLIQUE = np.array([[1, 0], [0.5, 0.35], [0, 1]])
_DRAWN_SHARE = 0.06


def wall_offsets(model: Model) -> Floats:
    """Where each wall starts when they are laid side by side, a little apart."""
    lengths = np.array([wall.length for wall in model.assembly.walls]) / 1000
    return np.cumsum([0, *(lengths[:-1] + 0.02 * lengths.sum())])


class StressCells:
    """Means over blocks of elements. A block never spans a joint or the edge of an opening."""

    def __init__(self, model: Model) -> None:
        self._levels, self._offsets = model.assembly.levels, wall_offsets(model)
        size = math.sqrt(
            self._levels[-1] * sum(wall.length for wall in model.assembly.walls) / 1000 / _WANTED_CELLS
        )
        self._blocks = cache(lambda axis: _block_lines(axis, size))
        self._rows: list[Floats] = []
        self.storeys = 0
        """How many are drawn: they end at the storey that would make too many cells."""

    def add(self, at: int, faces: list[Elevation], corners: list[Floats]) -> None:
        if at > self.storeys:
            return
        rows = np.concatenate(
            [self._cells(at, wall, *pair) for wall, pair in enumerate(zip(faces, corners, strict=True))]
        )
        if not at or sum(map(len, self._rows)) + len(rows) <= MOST_CELLS:
            self._rows.append(rows)
            self.storeys += 1

    def _cells(self, at: int, wall: int, face: Elevation, corners: Floats) -> Floats:
        columns, rows = self._blocks(face.along), self._blocks(face.up)
        # The elements of a block are equal in size, so the mean needs no weights.
        values = np.dstack([face.stresses(corners[..., None])[..., 0], face.solid])
        sums = np.add.reduceat(np.add.reduceat(values, columns[:-1], axis=0), rows[:-1], axis=1)
        column, row = np.nonzero(sums[..., 3])
        x, z = face.along.lines[columns] + self._offsets[wall], face.up.lines[rows] + self._levels[at]
        widths, heights = np.diff(x)[column], np.diff(z)[row]
        means = sums[column, row, :3] / sums[column, row, 3:]
        return np.column_stack([x[column] + widths / 2, z[row] + heights / 2, widths, heights, means])

    def rows(self) -> Floats:
        """For each cell: x and z of its centre, its width and height, σx, σz and τ."""
        return np.concatenate(self._rows)


def _block_lines(axis: Axis, size: float) -> Indices:
    lines = [np.zeros(1)]
    for (start, end), count in zip(pairwise(axis.breaks), axis.divisions, strict=True):
        blocks = min(count, max(1, round((end - start) / 1000 / size)))
        lines.append(axis.line_at[start] + np.linspace(0, count, blocks + 1)[1:].round())
    return np.concatenate(lines).astype(int)


class Outlines:
    """The panels' corners in an oblique view. Too many are drawn as whole walls, in bands of storeys."""

    def __init__(self, model: Model, floors: Floats) -> None:
        self._model = model
        self._floors = np.vstack([np.zeros(3), floors])
        self._by_panel = sum(storey.panel_count for storey in model.storeys) <= MOST_OUTLINES
        bands = min(_MOST_BANDS, MOST_OUTLINES // len(model.assembly.walls))
        self._band = 1 if self._by_panel else math.ceil(len(model.storeys) / bands)
        self._outlines: dict[tuple[int, ...], Floats] = {}
        """By band, wall and ends: the four corners' positions, then their movements."""

    def add(self, at: int, faces: list[Elevation], corners: list[Floats]) -> None:
        for index, (wall, face) in enumerate(zip(self._model.assembly.walls, faces, strict=True)):
            whole = [(face.panels[0][0], face.panels[-1][1])] if face.panels else []
            for ends in face.panels if self._by_panel else whole:
                outline = self._outline(at, wall, face, corners[index], *ends)
                # A higher storey of the band moves its two upper corners up.
                self._outlines.setdefault((at // self._band, index, *ends), outline)[:, 2:] = outline[:, 2:]

    def _outline(
        self, at: int, wall: WallLine, face: Elevation, moved: Floats, start: int, end: int
    ) -> Floats:
        assembly, level = self._model.assembly, at + np.array([0, 0, 1, 1])
        columns = face.along.between(start, end)
        column, row = np.array([columns.start, columns.stop - 1])[[0, 1, 1, 0]], np.array([0, 0, -1, -1])
        along, up = moved.reshape(*face.solid.shape, 4, 2)[column, row, range(4)].T
        plan = wall.in_plan(np.array([start, end, end, start]) / 1000) - assembly.centre
        floor = self._floors[level]
        carried = floor[:, :2] + floor[:, 2:] * plan[:, ::-1] * [-1, 1]
        # A corner in a doorway has no displacement of its own, and goes with the floor.
        own = np.where(face.solid[column, row], along - carried @ wall.direction, 0)
        return np.array(
            [
                np.column_stack([plan + assembly.centre - assembly.bounds[0], assembly.levels[level]]),
                np.column_stack([carried + np.outer(own, wall.direction), up]),
            ]
        )

    @property
    def magnification(self) -> float:
        assembly, largest = (
            self._model.assembly,
            max(float(np.abs(each[1]).max()) for each in self._outlines.values()),
        )
        return (
            float(f"{_DRAWN_SHARE * max(assembly.size, assembly.levels[-1]) / largest:.1g}")
            if largest > 1e-12
            else 1
        )

    def displaced(self) -> Floats:
        """By outline, corner, and x or z in the view."""
        points, movements = np.stack(list(self._outlines.values()), axis=1)
        return (points + self.magnification * movements) @ _OBLIQUE
