"""From a building's tables to the panels and openings of every storey."""

from collections.abc import Sequence
from functools import cache
from itertools import pairwise
from operator import attrgetter

from precast.calculation import InputError, Working, row_error
from precast.calculation.errors import suggestion
from precast.fe.lines import Stretch
from precast.model.building import Building, Wall
from precast.model.building.storeys import InStoreys
from precast.model.building.walls import Placed
from precast.solvers.panels.assembly import Course, Cutout, Plate
from precast.stability.plan_faults import unused_rows_warnings

MOST_PER_STOREY = 600
_NARROWEST = 50
"""In mm: of what is left of a panel at the end of a wall, and of a lintel."""
_SNAP = 2
_SPAN = attrgetter("start", "end")


def millimetres(metres: float) -> int:
    return round(1000 * metres)


def refuse_basements(argument: str, rows: Sequence[InStoreys]) -> None:
    for index, row in enumerate(rows):
        for column, storey in (("from_storey", row.from_storey), ("to_storey", row.to_storey)):
            if storey is not None and storey < 1:
                problem = (
                    f"storey {storey} is a basement, and the panel model has none. "
                    "Count all storeys from 1 at the foundation, in every table."
                )
                raise row_error(argument, rows, index, problem, column)


class _Schedule:
    """A table of things placed in the walls. A row with no wall named is for every wall."""

    def __init__(self, argument: str, rows: Sequence[Placed], building: Building) -> None:
        refuse_basements(argument, rows)
        self.argument, self.rows, self._names = argument, rows, building.wall_names
        self._rows_in: list[list[list[int]]] = [[[] for _ in building.walls] for _ in building.numbers]
        self.unused = []
        for index, row in enumerate(rows):
            if not (named := building.walls_named(row.wall)):
                hint = suggestion(row.wall, self._names)
                raise self.error(index, f'names the wall "{row.wall}", which is not among the walls.{hint}')
            first, last = row.from_storey or 1, min(building.storeys, row.to_storey or building.storeys)
            if first > last:
                raise self.error(index, f"starts in storey {first}, above the last, {last}.")
            if row.spacing_m is not None and row.spacing_m < row.width_m:
                raise self.error(index, f"repeats at {row.spacing_m:g} m, which is less than its width.")
            storeys = range(first, last + 1, row.every)
            places = [(at, wall) for wall in named for at in storeys if at in building.wall_storeys[wall]]
            for storey, wall in places:
                self._rows_in[storey - 1][wall].append(index)
            if not places:
                self.unused.append(index)

    def error(self, index: int, problem: str) -> InputError:
        return row_error(self.argument, self.rows, index, problem)

    def rows_in(self, storey: int, wall: int) -> tuple[int, ...]:
        return tuple(self._rows_in[storey][wall])

    def covers(self, wall: int) -> bool:
        return any(storey[wall] for storey in self._rows_in)

    def spans(self, stretch: Stretch, indices: Sequence[int]) -> list[tuple[int, int, int]]:
        """Start, end and row of each, in order along the wall."""
        name, length = self._names[stretch.wall], stretch.length
        found: list[tuple[int, int, int]] = []
        for index in indices:
            row = self.rows[index]
            if not (starts := row.starts_in(length / 1000)):
                reach = row.start_m + row.width_m
                raise self.error(
                    index, f"ends at {reach:g} m, beyond {name}, which is {length / 1000:g} m long."
                )
            if len(found) + len(starts) > MOST_PER_STOREY:
                raise self.error(index, f"makes more than {MOST_PER_STOREY} in one storey.")
            for start in starts:
                end = millimetres(start + row.width_m)
                found.append((millimetres(start), length if end >= length - _SNAP else end, index))
        return sorted(found)


def lay_out(
    work: Working, building: Building, lines: Sequence[Sequence[Stretch]], heights: Sequence[int]
) -> tuple[tuple[Course, ...], ...]:
    """By storey and line."""
    openings, panels, names = building.openings, building.panels, building.wall_names
    holes, listed = _Schedule("openings", openings, building), _Schedule("panels", panels, building)
    for table in (holes, listed):
        work.warn(*unused_rows_warnings(table.argument, table.rows, table.unused))
    by_table = [listed.covers(wall) for wall in range(len(names))]

    @cache
    def panels_of(stretch: Stretch, indices: tuple[int, ...], odd: bool) -> list[Plate]:
        wall = building.filled_walls[stretch.wall]
        assert wall.ec_mpa is not None
        gravity = (wall.gravity_kn_m or 0) / 1000
        if not by_table[stretch.wall]:
            spans = _bond(wall, stretch.length, odd)
            return [Plate(*stretch.on_line(*ends), wall.t_mm / 1000, wall.ec_mpa, gravity) for ends in spans]
        found, reached = [], None
        for start, end, index in listed.spans(stretch, indices):
            if reached is not None and start <= reached + _SNAP:
                if start < reached - _SNAP:
                    raise listed.error(index, f"overlaps another panel of {names[stretch.wall]}.")
                start = reached
            own, reached = panels[index], end
            thickness, modulus = (own.t_mm or wall.t_mm) / 1000, own.ec_mpa or wall.ec_mpa
            found.append(Plate(*stretch.on_line(start, end), thickness, modulus, gravity))
        return found

    @cache
    def openings_of(stretch: Stretch, indices: tuple[int, ...], height: int) -> list[Cutout]:
        found: list[Cutout] = []
        for start, end, index in holes.spans(stretch, indices):
            row, name = openings[index], names[stretch.wall]
            sill, head = millimetres(row.sill_m), millimetres(row.sill_m + row.height_m)
            if head > height - _NARROWEST:
                raise holes.error(
                    index,
                    f"reaches {head / 1000:g} m, which leaves no lintel in a storey of {height / 1000:g} m.",
                )
            if end - start >= stretch.length:
                raise holes.error(index, f"is as wide as {name}, which leaves no pier.")
            start, end = stretch.on_line(start, end)
            beside = (other for other in found if other.end > start and end > other.start)
            if any(other.sill < head and sill < other.head for other in beside):
                raise holes.error(index, f"overlaps another opening in {name}.")
            found.append(Cutout(start, end, sill, head, row.lintel_factor, row.pier_factor))
        return found

    def course(line: Sequence[Stretch], at: int) -> Course:
        plates, cutouts = [], []
        for stretch in line:
            if at + 1 in building.wall_storeys[stretch.wall]:
                plates += panels_of(stretch, listed.rows_in(at, stretch.wall), at % 2 == 1)
                cutouts += openings_of(stretch, holes.rows_in(at, stretch.wall), heights[at])
        return Course(tuple(sorted(plates, key=_SPAN)), tuple(sorted(cutouts, key=_SPAN)))

    storeys = []
    for at in range(len(heights)):
        courses = tuple(course(line, at) for line in lines)
        for argument, count in (
            ("panels" if panels else "panel_width_m", sum(len(course.panels) for course in courses)),
            ("openings", sum(len(course.openings) for course in courses)),
        ):
            if count > MOST_PER_STOREY:
                raise InputError(
                    argument, f"makes {count} in storey {at + 1}; the limit is {MOST_PER_STOREY}."
                )
        storeys.append(courses)
    return tuple(storeys)


def _bond(wall: Wall, length: int, odd: bool) -> list[tuple[int, int]]:
    """From the start of the wall; the last panel takes what is left."""
    if wall.bond == "monolithic" or not (wall.bond or wall.panel_width_m):
        return [(0, length)]
    if wall.panel_width_m is None:
        raise InputError("panel_width_m", f"is blank; {wall.bond} bond needs it, or a table of panels.")
    half_first = wall.half_first != (odd and wall.bond == "masonry")
    count = int(length / 1000 / wall.panel_width_m) + 2
    joints = (millimetres((at - half_first / 2) * wall.panel_width_m) for at in range(1, count))
    return list(pairwise([0, *(joint for joint in joints if joint <= length - _NARROWEST), length]))
