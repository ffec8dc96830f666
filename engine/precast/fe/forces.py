"""The forces in joints, piers and lintels, under the names that the user sees."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache

from precast.solvers.panels.assembly import Assembly
from precast.solvers.panels.forces import Resultants
from precast.solvers.panels.places import Meeting, Place, Seam, Stretch

MEMBER_KINDS = ("pier", "lintel", "spandrel")


@dataclass(frozen=True)
class Section(Resultants):
    place: str

    @property
    def name(self) -> str:
        return f"{self.place}, storey {self.storey}"


def named(assembly: Assembly, resultants: Sequence[Resultants]) -> list[Section]:
    walls = [wall.name for wall in assembly.walls]

    @cache
    def worded(place: Place) -> str:
        match place:
            case Stretch(wall, start, end):
                return f"{walls[wall]} {round(abs(start), 3):g} to {round(end, 3):g} m"
            case Seam(wall, at):
                return f"{walls[wall]} at {at:g} m"
            case Meeting(wall, other, side):
                return f"{walls[wall]} to {walls[other]}" + (f" ({side} side)" if side else "")

    return [Section(**vars(each), place=worded(each.where)) for each in resultants]


def forces_by_case(
    sections: Sequence[Section], cases: Sequence[str]
) -> Iterator[tuple[str, str, str, float, float, float]]:
    """For each pier and lintel: its name, the end, the case, and N, V and M in kN and kNm."""
    for section in sections:
        if section.kind in MEMBER_KINDS:
            ends = ("foot", "head") if section.kind == "pier" else ("start", "end")
            for end, forces in zip(ends, (1000 * section.forces.transpose(0, 2, 1)).tolist(), strict=True):
                for case, (axial, shear, moment) in zip(cases, forces, strict=True):
                    yield f"{section.kind} {section.name}", end, case, axial, shear, moment
