"""The wind from one direction on a stack of storeys: reference heights, areas and floor forces."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Annotated

from precast.actions.storeys import MOST_STOREYS, levels_of, shears_and_moments, summed_from_top
from precast.actions.wind_coefficient import PRESSURE_PARAMETERS, SECTION_PARAMETERS, record_force_coefficient
from precast.actions.wind_pressure import HIGHEST_M, Site, record_peak_pressure
from precast.actions.wind_response import Dynamics, record_structural_factor
from precast.calculation import InputError, Number, Rows, Table, Working, row_error
from precast.calculation.table_arguments import numbered_as, row_number
from precast.model.building import Building, Level
from precast.model.building.storeys import span_of
from precast.model.building.tables import STOREY_ALIASES

_SIDES = {"width_m": "size_x_m", "depth_m": "size_y_m"}


@dataclass(frozen=True, kw_only=True)
class UnequalStoreys(Level):
    height_m: Annotated[float, Number("h_s", "Height, if it differs", 1, 50)] | None = None
    width_m: Annotated[float, Number("b", "Width, if it differs", 0.5, 500)] | None = None
    depth_m: Annotated[float, Number("d", "Depth, if it differs", 0.5, 500)] | None = None


Unequal = Annotated[
    Sequence[UnequalStoreys],
    Rows("", "Storeys that differ", UnequalStoreys, most=3 * MOST_STOREYS, aliases=STOREY_ALIASES),
]


def exposed_building(
    work: Working, storeys: int, height: float, width: float, depth: float, rows: Unequal
) -> Building:
    """The storeys above the ground, with their width along x."""
    levels, taken = {}, set[tuple[str, int]]()
    for index, row in enumerate(rows):
        sizes = {"height_m": row.height_m}
        for side, along in _SIDES.items():
            if getattr(row, side) and getattr(row, along):
                raise row_error("unequal", rows, index, f"is given beside {side}; give one of them.", along)
            sizes[side] = getattr(row, side) or getattr(row, along)
        given = [name for name, size in sizes.items() if size is not None]
        for storey in _exposed_storeys(work, rows, index, storeys, bool(given)):
            for name in given:
                if (name, storey) in taken:
                    raise row_error("unequal", rows, index, f"gives storey {storey} a second {name}.")
                taken.add((name, storey))
        if row.x0_m is not None or row.y0_m is not None:
            work.assume("Each torque is about the centre of its own floor, wherever that lies.")
        levels[index] = replace(row, size_x_m=sizes["width_m"], size_y_m=sizes["depth_m"])
    building = Building(
        storeys=storeys,
        storey_height_m=height,
        size_x_m=width,
        size_y_m=depth,
        levels=numbered_as(rows, levels),
    )
    if (top := levels_of([storey.height_m for storey in building.stack])[-1]) > HIGHEST_M:
        raise InputError("storeys", f"with storey_height_m they reach {top:g} m; EN 1991-1-4 stops at 200 m.")
    return building


def _exposed_storeys(work: Working, rows: Unequal, index: int, count: int, has_sizes: bool) -> range:
    lowest, top = span_of("unequal", rows, index)
    if lowest is None and top is None and has_sizes:
        problem = "is blank. For every storey, give from_storey 1."
        raise row_error("unequal", rows, index, problem, "storey")
    last = count if top is None else top
    first = min(1, last) if lowest is None else lowest
    if not first <= last <= count or (first < 1 and rows[index].storey is not None):
        problem = f"runs from storey {first} to {last}; expected an upward run within 1 to {count}."
        raise row_error("unequal", rows, index, problem)
    if first < 1:
        where = f"unequal, row {row_number(rows, index)}"
        work.warn(f"{where}: the ground storey is 1. Those below it are basements, and take no wind.")
    return range(max(1, first), last + 1)


def refuse_plan_axes(rows: Unequal) -> None:
    """For a calculation that does not know along which axis its wind blows."""
    for index, row in enumerate(rows):
        for along in [along for along in _SIDES.values() if getattr(row, along) is not None]:
            problem = "may be across the wind or along it. Give width_m and depth_m, or use PC_WIND_BUILDING."
            raise row_error("unequal", rows, index, problem, along)


@dataclass(frozen=True)
class Faces:
    """A building's storeys above the ground as one wind meets them, lowest first. It blows on the widths."""

    heights: list[float]
    widths: list[float]
    depths: list[float]

    @classmethod
    def of(cls, building: Building, wind_along: str) -> "Faces":
        across, along = ("size_y_m", "size_x_m") if wind_along == "x" else ("size_x_m", "size_y_m")
        exposed = building.stack[building.basements :]
        return cls(*([getattr(storey, size) for storey in exposed] for size in ("height_m", across, along)))

    @property
    def height(self) -> float:
        return levels_of(self.heights)[-1]

    def mean(self, sizes: Sequence[float]) -> float:
        return round(sum(h * size for h, size in zip(self.heights, sizes, strict=True)) / self.height, 9)


@dataclass(frozen=True)
class Loading:
    """The choices that turn pressures into floor forces."""

    cf: float | None
    cscd: float | None
    profile: str
    tributary: str
    cf_method: str
    eccentricity: float


def record_floor_forces(
    work: Working, site: Site, stack: Faces, loading: Loading, dynamics: Dynamics
) -> Table:
    """Adds c_f, cscd, the top floor's force and the totals at the base; returns every floor's."""
    _record_sizes(work, stack)
    at_top = 0.0
    if loading.cf is None:
        at_top = record_force_coefficient(work, site, loading.cf_method)
    else:
        work.record("c_f", loading.cf, "", "Force coefficient", "given")
        site.warn_of_unused(work, SECTION_PARAMETERS + PRESSURE_PARAMETERS, "cf is given")
    if loading.cscd is None:
        record_structural_factor(work, site, dynamics)
    else:
        work.record("cscd", loading.cscd, "", "Structural factor", "given")
        site.warn_of_unused(work, ["cscd_min"], "cscd is given")
    top_pressure = record_peak_pressure(work, "h", " at the top")

    levels = levels_of(stack.heights)
    references = [_reference_height(level, work["h"], work["b"], loading) for level in levels]
    pressures = [site.peak_pressure(height) for height in references]
    faces = [height * width for height, width in zip(stack.heights, stack.widths, strict=True)]
    areas = _per_floor(faces, loading)
    net = [work["cscd"] * ((work["c_f"] - at_top) * own + at_top * top_pressure) for own in pressures]
    forces = [pressure * area for pressure, area in zip(net, areas, strict=True)]
    arms = _per_floor([face * width for face, width in zip(faces, stack.widths, strict=True)], loading)
    torques = [loading.eccentricity * pressure * arm for pressure, arm in zip(net, arms, strict=True)]
    shears, moments = shears_and_moments(levels, forces)
    torsions = summed_from_top(torques)

    work.given(A_top=areas[-1])
    work.step("F_top", "cscd * c_f * q_p * A_top", "kN", "Force on the top floor", "EN 1991-1-4 (5.4)")
    work.record("V_0", shears[0], "kN", "Base shear: the sum of F over the floors")
    work.record("M_0", moments[0], "kNm", "Base moment: the sum of F·z")
    work.record(
        "T_0", torsions[0], "kNm", f"Base torsion: the sum of F·{loading.eccentricity:g}·b", "Arup 2.5.8"
    )
    work.step("q_eq", "2 * M_0 / h**2", "kN/m", "Uniform load with the same base moment", "Tolsma A.2.2")
    if loading.tributary == "half":
        work.assume("The wind on the lower half of the ground storey goes straight to the foundation.")
    return Table(
        z_m=levels,
        qp_kpa=pressures,
        force_kn=forces,
        shear_kn=shears,
        moment_knm=moments,
        torque_knm=torques,
        torsion_knm=torsions,
        ze_m=references,
        area_m2=areas,
    )


def _record_sizes(work: Working, stack: Faces) -> None:
    work.given(h=stack.height, b=stack.mean(stack.widths), d=stack.mean(stack.depths))
    for symbol, name, sizes in (("b", "width across", stack.widths), ("d", "depth along", stack.depths)):
        if len(set(sizes)) > 1:
            work.record(symbol, work[symbol], "m", f"Mean {name} the wind")
            work.assume("Force coefficient, structural factor and strips follow from the mean plan sizes.")
    if work.value_of("d * (2*h + b)") > work.value_of("4 * 2 * b * h"):
        work.warn(
            "The faces along the wind are over four times those across it: add friction (EN 1991-1-4 7.5)."
        )


def _reference_height(level: float, height: float, width: float, loading: Loading) -> float:
    """Figure 7.4: a strip as high as the width at the foot and at the top, and the floor between them."""
    if loading.profile == "continuous":
        return level
    if level <= width:
        return min(width, height)
    above_edge = round(level - (height - width), 9)
    # A floor on the edge of the top strip carries some of that strip only if it takes half a storey above.
    return height if above_edge > 0 or (above_edge == 0 and loading.tributary == "half") else level


def _per_floor(per_storey: list[float], loading: Loading) -> list[float]:
    if loading.tributary == "storey":
        return per_storey
    return [(below + above) / 2 for below, above in zip(per_storey, [*per_storey[1:], 0.0], strict=True)]
