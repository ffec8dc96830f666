"""The building as a whole."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, ClassVar

from precast.calculation import InputError, Integer, Number, Rows, row_error
from precast.calculation.arguments import REQUIRED, Argument
from precast.calculation.composite import Composite
from precast.calculation.errors import shown, suggestion
from precast.calculation.table_arguments import row_number
from precast.model.building.arguments import arguments_for
from precast.model.building.joints import Joints
from precast.model.building.storeys import MOST_BASEMENTS, Level, Storey, storeys_of
from precast.model.building.supports import Foundation, Pile, Restraint
from precast.model.building.walls import Opening, Panel, Placed, Wall

_MOST_STOREYS = 1000
_TABLES = {
    "levels": Level,
    "walls": Wall,
    "openings": Opening,
    "panels": Panel,
    "piles": Pile,
    "foundations": Foundation,
    "restraints": Restraint,
}
# The limits are those of each calculation.
_SIZES = {
    name: Number("", "", 1e-3, 1e6)
    for name in ("storey_height_m", "size_x_m", "size_y_m", "floor_kn_m2", "ec_mpa", "panel_width_m")
}
_OF_A_STOREY = ("height_m", "floor_kn_m2", "size_x_m", "size_y_m", "x0_m", "y0_m")


@dataclass(frozen=True, kw_only=True)
class Building(Composite):
    """What is built. Give it to a calculation in the place of `walls`, or of `storeys` for the wind.

    The typical storey has a floor from (0, 0) to (`size_x_m`, `size_y_m`); `levels` lists those that differ.
    The modulus, gravity load, bond and panel width are for walls that have none of their own.
    `dataclasses.replace` makes a variant.
    """

    storeys: int
    """Above the ground."""
    storey_height_m: float
    basements: int = 0
    size_x_m: float | None = None
    size_y_m: float | None = None
    floor_kn_m2: float | None = None
    levels: Sequence[Level] = ()
    walls: Sequence[Wall] = ()
    ec_mpa: float | None = None
    gravity_kn_m: float | None = None
    bond: str | None = None
    panel_width_m: float | None = None
    openings: Sequence[Opening] = ()
    panels: Sequence[Panel] = ()
    joints: Joints = field(default_factory=Joints)
    piles: Sequence[Pile] = ()
    foundations: Sequence[Foundation] = ()
    restraints: Sequence[Restraint] = ()

    place: ClassVar[tuple[str, ...]] = ("walls", "storeys")

    def __post_init__(self) -> None:
        for name, low, high in (("storeys", 1, _MOST_STOREYS), ("basements", 0, MOST_BASEMENTS)):
            count = getattr(self, name)
            object.__setattr__(
                self, name, Argument(name, Integer("", "", low, high), REQUIRED, "").read(count, [])
            )
        for name, kind in _TABLES.items():
            rows = getattr(self, name)
            if not isinstance(rows, list | tuple) or not all(isinstance(row, kind) for row in rows):
                raise InputError(name, f"expected a list of {kind.__name__} objects.")
            # A tuple may be a table that was read, which knows the numbers of its rows.
            if isinstance(rows, list):
                object.__setattr__(self, name, tuple(rows))
        if not isinstance(self.joints, Joints):
            raise InputError("joints", "expected a Joints object.")

    def as_arguments(self, function: str, names: Collection[str]) -> dict[str, Any]:
        return arguments_for(self._as_read(), function, names)

    def _as_read(self) -> "Building":
        """One that is made by hand has its values checked and converted, as those of a table are."""
        values: dict[str, Any] = {
            name: tuple(Argument(name, Rows("", "", row), (), "").read(getattr(self, name), []))
            for name, row in _TABLES.items()
        }
        for name, kind in _SIZES.items():
            values[name] = Argument(name, kind, None, kind.unit_for(name)).read(getattr(self, name), [])
        read = replace(self, **values)
        for index in range(len(read.levels)):
            if not storeys_of("levels", read.levels, index, read.numbers):
                raise row_error("levels", read.levels, index, "is for no storey of this Building.")
        return read

    @property
    def numbers(self) -> range:
        """Of the storeys, from the foundation up."""
        return range(1 - self.basements, self.storeys + 1)

    @cached_property
    def stack(self) -> tuple[Storey, ...]:
        """Every storey, from the foundation up. A later row of `levels` overrules an earlier one."""
        changes: dict[int, dict[str, Any]] = {number: {} for number in self.numbers}
        for index, level in enumerate(self.levels):
            given = {name: getattr(level, name) for name in _OF_A_STOREY if getattr(level, name) is not None}
            for number in storeys_of("levels", self.levels, index, self.numbers):
                changes[number] |= given
        sizes = self.storey_height_m, self.floor_kn_m2, self.size_x_m, self.size_y_m
        return tuple(
            replace(Storey(number, *sizes), **own) if own else Storey(number, *sizes)
            for number, own in changes.items()
        )

    @cached_property
    def wall_names(self) -> tuple[str, ...]:
        """Walls with no name are W1, W2 and so on, by row."""
        return tuple(wall.name or f"W{row_number(self.walls, at)}" for at, wall in enumerate(self.walls))

    @cached_property
    def wall_storeys(self) -> tuple[range, ...]:
        """The storeys in which each wall stands."""
        return tuple(storeys_of("walls", self.walls, at, self.numbers) for at in range(len(self.walls)))

    @cached_property
    def filled_walls(self) -> tuple[Wall, ...]:
        """The walls with the building's values in their blanks.

        One that is left with a panel width and no bond has head joints, and no bed joints.
        """
        return tuple(map(self._filled, self.walls))

    def _filled(self, wall: Wall) -> Wall:
        # Under a monolithic bond, panel widths count only where their joints have a stiffness.
        is_jointed = wall.k_joint_mn_m3 is not None or self.joints.k_joint_mn_m3 is not None
        is_divided = is_jointed and (wall.panel_width_m or self.panel_width_m)
        bond = wall.bond or (None if is_divided and self.bond == "monolithic" else self.bond)
        return replace(
            wall,
            bond=bond,
            panel_width_m=wall.panel_width_m or (None if bond == "monolithic" else self.panel_width_m),
            ec_mpa=wall.ec_mpa or self.ec_mpa,
            gravity_kn_m=self.gravity_kn_m if wall.gravity_kn_m is None else wall.gravity_kn_m,
        )

    def walls_named(self, name: str) -> list[int]:
        """Their indices. A blank name is for every wall."""
        return [at for at, own in enumerate(self.wall_names) if not name or own.casefold() == name.casefold()]

    def walls_of(self, argument: str, rows: Sequence[Placed | Foundation], index: int) -> list[int]:
        """The walls that a row of another table is for."""
        name = rows[index].wall
        if found := self.walls_named(name):
            return found
        problem = f"there is no wall {shown(name)}.{suggestion(name, self.wall_names)}"
        raise row_error(argument, rows, index, problem)

    def namesakes(self) -> list[int]:
        """The walls that have the name of an earlier one in the same storey."""
        taken: dict[str, set[int]] = {}
        found = []
        for at, (name, storeys) in enumerate(zip(self.wall_names, self.wall_storeys, strict=True)):
            before = taken.setdefault(name.casefold(), set())
            if not before.isdisjoint(storeys):
                found.append(at)
            before.update(storeys)
        return found
