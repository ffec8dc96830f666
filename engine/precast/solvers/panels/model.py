"""The equations: each kind of piece, storey and bed joint is built once and used where it recurs."""

from collections.abc import Callable
from functools import cache

import numpy as np

from precast.solvers.arrays import Floats
from precast.solvers.panels.assembly import Assembly, Course
from precast.solvers.panels.beds import Bed, foundation
from precast.solvers.panels.chain import Chain, Link
from precast.solvers.panels.elevation import Elevation
from precast.solvers.panels.errors import FloorNotHeld
from precast.solvers.panels.floors import Floors, means, parts, tie_groups
from precast.solvers.panels.mesh import Axis, Mesh
from precast.solvers.panels.piece import Pieces
from precast.solvers.panels.storey import Storey
from precast.solvers.panels.supported import refuse_loose_panels

Report = Callable[[float], None]


class Model:
    """`storeys`, their `links` and the `beds` run from the bottom up; bed i is under storey i."""

    def __init__(self, assembly: Assembly, mesh: Mesh, pieces: Pieces | None = None) -> None:
        self.assembly, self.mesh, self.points = assembly, mesh, mesh.points
        self.pieces = Pieces() if pieces is None else pieces
        self.floors = Floors(assembly)
        self.foundation = foundation(assembly, self.points)

        @cache
        def elevation(wall: int, course: Course, up: Axis, crossings: frozenset[int]) -> Elevation:
            return Elevation(course, mesh.along[wall], up, assembly.junctions_of(wall), crossings)

        @cache
        def elevations(courses: tuple[Course, ...], up: Axis) -> tuple[Elevation, ...]:
            crossings = assembly.crossings_in(courses)
            return tuple(elevation(wall, course, up, crossings[wall]) for wall, course in enumerate(courses))

        faces = list(map(elevations, assembly.storeys, mesh.up))
        kinds: dict[tuple[Elevation, ...], Storey] = {}
        for at, storey in enumerate(faces):
            if storey not in kinds:
                if not self.floors.are_held_by([wall for wall, face in enumerate(storey) if face.panels]):
                    raise FloorNotHeld(at)
                kinds[storey] = Storey(assembly, storey, self.pieces, self.floors.size)
        self.storeys = [kinds[storey] for storey in faces]
        sliding = parts(assembly, faces[:2]) if assembly.piles else None
        shears = assembly.bed_shears or (tuple(wall.bed.shear for wall in assembly.walls),) * len(faces)
        between = cache(lambda below, above, shear: Bed(assembly, self.points, below.top, above, shear))
        self.beds = [Bed(assembly, self.points, self.foundation, self.storeys[0], shears[0], sliding)]
        self.beds += map(between, self.storeys, self.storeys[1:], shears[1:])
        refuse_loose_panels(self.storeys, self.beds)
        for kind in kinds.values():
            kind.condense(self.storeys.index(kind))
        self.links = self._tied_to_floors()

    def _tied_to_floors(self) -> list[Link]:
        assembly, points = self.assembly, self.points

        @cache
        def groups(*storeys: Storey) -> tuple[int, ...]:
            return tuple(
                tie_groups(
                    assembly.ties, points, parts(assembly, [each.elevations for each in storeys])
                ).tolist()
            )

        @cache
        def tied(storey: Storey, groups: tuple[int, ...]) -> Link:
            mean, point = means(np.array(groups), storey.top.thickness * points.lengths)
            return storey.tied(mean, self.floors.along_walls[points.wall[point]])

        return [tied(storey, groups(*self.storeys[at : at + 2])) for at, storey in enumerate(self.storeys)]

    @property
    def unknowns(self) -> int:
        """Before condensing."""
        return sum(storey.unknowns for storey in self.storeys) + len(self.assembly.piles)

    def gravity(self, storey: Storey) -> Floats:
        """The load on the top of a storey at each bed point."""
        per_metre = np.repeat(np.concatenate([face.gravity for face in storey.elevations]), 2)
        return per_metre * self.points.lengths * (storey.top.thickness > 0)

    def chain(self, storeys: int) -> Chain:
        return Chain([at for at in reversed(range(storeys)) for _ in range(2)])
