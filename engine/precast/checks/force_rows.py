"""The tables of a force check: forces per member and load case, and the sections that members have."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from fnmatch import translate
from functools import lru_cache
from typing import Annotated, Any

import numpy as np

from precast.actions.load_cases import LoadCase
from precast.calculation import Choice, Columns, InputError, Number, Rows, Table, Text, Working, row_error
from precast.calculation.errors import suggestion
from precast.checks.formulas import SectionHeight, SectionWidth, Stirrups
from precast.checks.sections import (
    BottomBars,
    EdgeDistance,
    Section,
    SideBars,
    TopBars,
)
from precast.model import Annex, Concrete, Steel
from precast.model.concrete import ConcreteClass
from precast.model.steel import YieldStrength
from precast.solvers.arrays import Floats, Indices

MOST_ROWS = 1_200_000
MOST_SECTIONS = 20_000
_MOST_PATTERNS = 200
_MOST_CELLS = 10_000_000


@dataclass(frozen=True)
class ForceRow:
    member: Annotated[str, Text("", "Member")]
    load_case: Annotated[str, Text("", "Load case")]
    n_kn: Annotated[float, Number("N", "Axial force", -1e7, 1e7)]
    v_kn: Annotated[float, Number("V", "Shear force", -1e7, 1e7)]
    m_knm: Annotated[float, Number("M", "Moment", -1e8, 1e8)]
    position: Annotated[str, Text("", "Place along the member")] = ""
    section: Annotated[str, Text("", "Section, if not by the member's name")] = ""


_HEADERS = {
    "member": ["element", "frame", "beam", "bar", "pier", "member no", "member no.", "staaf", "name"],
    "load_case": ["case", "lc", "output case", "load", "loading", "belastinggeval", "bg"],
    "n_kn": ["nx", "p", "fx", "axial", "axial force", "normal force"],
    "v_kn": ["vz", "v2", "fz", "shear", "shear force"],
    "m_knm": ["my", "myy", "m3", "moment", "bending moment"],
    "position": ["station", "location", "pos", "dx", "x", "location x"],
    "section": ["cross-section"],
}
Forces = Annotated[
    Table,
    Columns(
        "",
        "Characteristic forces per member and load case",
        ForceRow,
        most=MOST_ROWS,
        aliases={header: column for column, headers in _HEADERS.items() for header in headers},
    ),
]


@dataclass(frozen=True)
class SectionRow:
    section: Annotated[str, Text("", "Name, or members such as C*")]
    width_mm: SectionWidth
    height_mm: SectionHeight
    concrete: ConcreteClass
    as_bottom_mm2: BottomBars
    as_top_mm2: TopBars | None = None
    as_side_mm2: SideBars = 0
    edge_mm: EdgeDistance = 50
    stirrups_mm2_m: Stirrups = 0
    kind: Annotated[str, Choice("", "Member, or horizontal joint", ["member", "joint"])] = "member"
    fyk_mpa: YieldStrength = 500

    def as_section(self) -> Section:
        top = self.as_bottom_mm2 if self.as_top_mm2 is None else self.as_top_mm2
        bars = (self.as_bottom_mm2, top, self.as_side_mm2, self.stirrups_mm2_m)
        return Section(
            self.width_mm, self.height_mm, *_materials(self.concrete, self.fyk_mpa), self.edge_mm, *bars
        )


@lru_cache(maxsize=256)
def _materials(concrete: ConcreteClass, fyk_mpa: YieldStrength) -> tuple[Concrete, Steel]:
    return Concrete(concrete), Steel(fyk_mpa)


Sections = Annotated[
    Sequence[SectionRow], Rows("", "Sections", SectionRow, most=MOST_SECTIONS, aliases={"member": "section"})
]


@dataclass(frozen=True)
class Places:
    """Every place that is checked: a member, or a position along one."""

    first_rows: Indices
    member: Indices
    section: Indices
    forces: Floats
    """N, V and M, by place and load case."""


def _numbered(names: Sequence[str]) -> tuple[Indices, list[str]]:
    """Each name's number, without regard to case, and the names in order of appearance."""
    numbers: dict[str, int] = {}
    by_spelling = {name: numbers.setdefault(name.casefold(), len(numbers)) for name in dict.fromkeys(names)}
    return np.fromiter(map(by_spelling.__getitem__, names), np.intp, len(names)), list(numbers)


def arrange(forces: Table, cases: Sequence[LoadCase], sections: Sequence[SectionRow], fill: bool) -> Places:
    """Sort the rows by place and load case. With `fill`, a load case that a place lacks has no forces."""
    case = _case_numbers(forces, cases)
    member, position = _numbered(forces["member"])[0], _numbered(forces["position"])[0]
    _, first_rows, place = np.unique(member * (position.max() + 1) + position, True, True)
    if len(first_rows) * len(cases) > _MOST_CELLS:
        raise InputError("forces", f"has over {_MOST_CELLS} pairs of place and load case; split the table.")
    cell = place * len(cases) + case
    counts = np.bincount(cell, minlength=len(first_rows) * len(cases))
    if counts.max() > 1:
        row = int(np.flatnonzero(cell == cell[np.argmax(counts[cell] > 1)])[1])
        problem = f"repeats {_place_name(forces, row)} under {forces['load_case'][row]}."
        raise row_error("forces", forces, row, f"{problem} For several places, add a column position.")
    used = np.array([each.kind != "unused" for each in cases])
    lacking = (counts.reshape(-1, len(cases)) == 0) & used
    if (absent := lacking.all(axis=0)).any():
        index = int(np.argmax(absent))
        raise row_error("load_cases", cases, index, f'"{cases[index].load_case}" has no rows in forces.')
    if lacking.any() and not fill:
        at, index = np.argwhere(lacking)[0]
        problem = f"has no row for {_place_name(forces, first_rows[at])} under {cases[index].load_case}."
        raise InputError("forces", f"{problem} If such rows are zero, set missing_is_zero.")
    values = np.zeros((3, len(counts)))
    values[:, cell] = [forces["n_kn"], forces["v_kn"], forces["m_knm"]]
    section = _section_numbers(forces, sections, first_rows, place)
    return Places(first_rows, member[first_rows], section, values.reshape(3, -1, len(cases)))


def _place_name(forces: Table, row: Any) -> str:
    position = forces["position"][row]
    return f"member {forces['member'][row]}" + (f" at {position}" if position else "")


def _case_numbers(forces: Table, cases: Sequence[LoadCase]) -> Indices:
    declared = {case.load_case.casefold(): index for index, case in enumerate(cases)}
    numbers, names = _numbered(forces["load_case"])
    for number, name in enumerate(names):
        if name not in declared:
            row = int(np.argmax(numbers == number))
            hint = suggestion(name, [case.load_case for case in cases])
            problem = f'has the load case "{forces["load_case"][row]}", which load_cases lacks.{hint}'
            raise row_error("forces", forces, row, problem)
    return np.array([declared[name] for name in names])[numbers]


def _section_numbers(
    forces: Table, sections: Sequence[SectionRow], first_rows: Indices, place: Indices
) -> Indices:
    """A place takes the section of its own name, or else the first pattern that fits."""
    named, names = _numbered(forces["section"])
    if (differs := named != named[first_rows][place]).any():
        row = int(np.argmax(differs))
        raise row_error("forces", forces, row, f"gives {_place_name(forces, row)} a second section.")
    exact: dict[str, int] = {}
    for index, each in enumerate(sections):
        if exact.setdefault(each.section.casefold(), index) != index:
            raise row_error("sections", sections, index, f'names "{each.section}" a second time.')
    patterns = {name: index for name, index in exact.items() if "*" in name or "?" in name}
    if len(patterns) > _MOST_PATTERNS:
        raise InputError("sections", f"has more than {_MOST_PATTERNS} names with * or ?.")
    matchers = [
        (re.compile(translate(name.replace("[", "[[]"))).match, index) for name, index in patterns.items()
    ]
    members, numbers = forces["member"], []
    for row, own in zip(first_rows.tolist(), named[first_rows].tolist(), strict=True):
        name = names[own] or members[row].casefold()
        if name not in exact:
            fitting = next((index for matches, index in matchers if matches(name)), None)
            if fitting is None:
                wanted = forces["section"][row] or members[row]
                raise InputError("sections", f'has no row for "{wanted}". Add it, or a pattern such as "*".')
            exact[name] = fitting
        numbers.append(exact[name])
    return np.array(numbers)


def admit_sections(work: Working, sections: Sequence[SectionRow], annex: Annex) -> list[Section]:
    admitted, remarks = [row.as_section() for row in sections], []
    for index, section in enumerate(admitted):
        own = Working()
        try:
            section.admit(own, annex)
        except InputError as error:
            raise row_error("sections", sections, index, f"{error.argument} {error.problem}") from None
        remarks += [f"Section {sections[index].section}: {warning}" for warning in own.warnings]
    work.warn(*remarks[:3], *([f"{len(remarks) - 3} more sections have as many bars."] * (len(remarks) > 3)))
    return admitted
