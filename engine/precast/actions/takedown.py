"""The load take-down, from a list of loads or from a few values for equal storeys."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from precast.actions.gravity import TAKEDOWN_PLOTS, StoreyLoad, Takedown, take_down
from precast.actions.storeys import FirstStorey, LastStorey, StoreyHeight, Storeys
from precast.actions.uses import CATEGORIES, Psi0, Psi1, Psi2
from precast.calculation import Choice, Flag, Number, Out, Rows, Text, Working, calculation, row_error
from precast.calculation.references import EN_1990, EN_1991_1_1, TOLSMA
from precast.model import Factors
from precast.model.annex_arguments import AnnexChoice, ConsequenceClass, LoadOverrides, Rule

_MOST_ITEMS = 500
_MOST_ITEMS_IN_STEPS = 30
_HEADERS = {"from_storey": "storey", "first_storey": "storey", "last_storey": "to_storey"}
_USE_NAMES = {**CATEGORIES, "residential": "dwelling"}

Category = Annotated[str, Choice("", "Category of use", list(CATEGORIES.values()), aliases=_USE_NAMES)]
PermanentPressure = Annotated[float, Number("g_k", "Permanent load per area", 0, 200, usual=(0, 50))]
ImposedPressure = Annotated[float, Number("q_k", "Imposed load per area", 0, 100, usual=(0, 25))]
Reduce = Annotated[bool, Flag("", "Reduce the imposed load of many floors")]


@dataclass(frozen=True)
class LoadItem:
    storey: FirstStorey
    item: Annotated[str, Text("", "Load", longest=60)] = ""
    to_storey: LastStorey | None = None
    area_m2: Annotated[float, Number("A", "Area in each storey", 0, 1e6)] | None = None
    g_kpa: PermanentPressure | None = None
    q_kpa: ImposedPressure | None = None
    point_g_kn: Annotated[float, Number("G", "Permanent point load", 0, 1e7)] | None = None
    point_q_kn: Annotated[float, Number("Q", "Imposed point load", 0, 1e7)] | None = None
    category: Category | None = None
    psi0: Psi0 | None = None
    psi1: Psi1 | None = None
    psi2: Psi2 | None = None


def _fault_of(row: LoadItem) -> str | None:
    spread = row.g_kpa is not None or row.q_kpa is not None
    if (row.to_storey or row.storey) < row.storey:
        return f"runs down from storey {row.storey} to {row.to_storey}; give the lowest first."
    if spread != (row.area_m2 is not None):
        return "has a load per area but no area_m2." if spread else "has an area but no g_kpa or q_kpa."
    if not spread and row.point_g_kn is None and row.point_q_kn is None:
        return "has no load."
    if (row.q_kpa or row.point_q_kn) and row.category is None:
        return "has an imposed load but no category."
    return None


def _record_item(
    work: Working, row: LoadItem, number: int, letter: str, per_area: float | None, point: float | None
) -> float:
    """The permanent or the imposed load of a row, in one storey."""
    small = letter.lower() + "_k"
    work.given(A=row.area_m2 or 0, F=point or 0, **{small: per_area or 0})
    terms = [term for term, size in ((f"A * {small}", per_area), ("F", point)) if size]
    if not terms:
        return 0.0
    where = f"each of storeys {row.storey} to {row.to_storey}" if row.to_storey else f"storey {row.storey}"
    return work.step(f"{letter}_row{number}", " + ".join(terms), "kN", f"{row.item or 'Load'}, {where}")


@calculation("Load take-down", EN_1990, EN_1991_1_1, TOLSMA, plots=TAKEDOWN_PLOTS)
def load_takedown(
    loads: Annotated[
        Sequence[LoadItem], Rows("", "Loads on the member", LoadItem, most=_MOST_ITEMS, aliases=_HEADERS)
    ],
    storey_height_m: StoreyHeight,
    annex: AnnexChoice,
    consequence_class: ConsequenceClass = "CC2",
    reduce_imposed: Reduce = True,
    rule: Rule | None = None,
    overrides: LoadOverrides = (),
) -> Takedown:
    """Permanent and imposed load on a column, wall or core, summed from the roof down and combined.

    A row is a load per area with its area, a point load, or both, in one storey or a run of them. A
    storey carries the floor on top of it. For a wall, enter one metre of it and read kN as kN/m.
    """
    work = Working()
    factors = Factors.of(annex, overrides, consequence_class, rule)
    factors.record_loads(work)
    storeys = [StoreyLoad() for _ in range(max(max(row.storey, row.to_storey or 0) for row in loads))]
    items = work if len(loads) <= _MOST_ITEMS_IN_STEPS else Working()
    for index, row in enumerate(loads):
        if fault := _fault_of(row):
            raise row_error("loads", loads, index, fault)
        permanent = _record_item(items, row, index + 1, "G", row.g_kpa, row.point_g_kn)
        imposed = _record_item(items, row, index + 1, "Q", row.q_kpa, row.point_q_kn)
        for storey in storeys[row.storey - 1 : row.to_storey or row.storey]:
            storey.permanent += permanent
            if row.category:
                storey.imposed[row.category, factors.psi(row.category, row.psi0, row.psi1, row.psi2)] += (
                    imposed
                )
    if bare := [str(number) for number, storey in enumerate(storeys, 1) if not storey.permanent]:
        work.warn(f"No permanent load is given in storey {', '.join(bare[:10])}.")
    return take_down(work, storeys, storey_height_m, factors, reduce_imposed)


@dataclass(frozen=True)
class TowerTakedown(Takedown):
    pressure_kpa: Annotated[float, Out("p_qp", "Quasi-permanent load over the plan")]
    wall_stress_mpa: Annotated[float | None, Out("sigma_Ed", "Design stress in the walls at the base")]


@calculation("Load take-down of equal storeys", EN_1990, EN_1991_1_1, TOLSMA, plots=TAKEDOWN_PLOTS)
def tower_takedown(
    storeys: Storeys,
    storey_height_m: StoreyHeight,
    width_m: Annotated[float, Number("b", "Width of the plan", 0.5, 500)],
    depth_m: Annotated[float, Number("d", "Depth of the plan", 0.5, 500)],
    floor_g_kpa: Annotated[float, Number("g_k", "Permanent load of a floor", 0, 200, usual=(2, 25))],
    floor_q_kpa: Annotated[float, Number("q_k", "Imposed load on a floor", 0, 100, usual=(0, 25))],
    wall_area_m2: Annotated[
        float, Number("A_w", "Area of the walls and columns in plan", 0.01, 5000, or_zero=True)
    ],
    annex: AnnexChoice,
    consequence_class: ConsequenceClass = "CC2",
    category: Category = "dwelling",
    facade_kpa: Annotated[float, Number("g_f", "Weight of the facade per area", 0, 50)] = 0,
    floor_share: Annotated[float, Number("k_A", "Share of floors and facade that is carried", 0, 1)] = 1,
    density_kn_m3: Annotated[float, Number("gamma", "Unit weight of the walls", 5, 50)] = 25,
    reduce_imposed: Reduce = True,
    psi0: Psi0 | None = None,
    psi1: Psi1 | None = None,
    psi2: Psi2 | None = None,
    rule: Rule | None = None,
    overrides: LoadOverrides = (),
) -> TowerTakedown:
    """Load take-down of a building of equal storeys, with the roof loaded as a floor.

    For a core or one pier, give its own area in plan and the share of the floors that it carries.
    """
    work = Working(b=width_m, d=depth_m, h_s=storey_height_m, g_k=floor_g_kpa, q_k=floor_q_kpa)
    work.given(A_w=wall_area_m2, g_f=facade_kpa, k_A=floor_share, gamma=density_kn_m3)
    factors = Factors.of(annex, overrides, consequence_class, rule)
    factors.record_loads(work)
    work.assume("The roof is loaded as a floor. The foundation's own weight is not included.")
    permanent = "k_A * (g_k * b * d + g_f * 2 * (b + d) * h_s) + gamma * A_w * h_s"
    storey = StoreyLoad(
        work.step("G", permanent, "kN", "Floor, facade and walls of a storey", "Tolsma A.2.1")
    )
    imposed = work.step("Q", "k_A * q_k * b * d", "kN", "Imposed load on a floor")
    storey.imposed[category, factors.psi(category, psi0, psi1, psi2)] = imposed
    sums = take_down(work, [storey] * storeys, storey_height_m, factors, reduce_imposed)
    pressure = work.step("p_qp", "N_qp / (b * d)", "kPa", "Quasi-permanent load over the plan")
    stress = None
    if wall_area_m2:
        stress = work.step("sigma_Ed", "N_Ed / A_w / 1000", "N/mm²", "Design stress in the walls at the base")
    return TowerTakedown(**sums.outputs(), pressure_kpa=pressure, wall_stress_mpa=stress, working=work)
