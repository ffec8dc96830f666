"""Differential shortening of a core and the columns around it, storey by storey as they are built."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from precast.calculation import (
    Integer,
    Number,
    Out,
    OutTable,
    Plot,
    Result,
    Series,
    Table,
    Working,
    calculation,
)
from precast.calculation.references import ARUP, EN_1992
from precast.model import Concrete
from precast.model.concrete import CLASSES, AnyConcrete, ConcreteClass
from precast.solvers.arrays import Floats, Mask
from precast.stability.creep import (
    FIFTY_YEARS,
    Cement,
    Humidity,
    LoadingAge,
    creep_at,
    record_ageing,
    shrinkage_at,
)
from precast.stability.quantities import HEIGHT, StoreyHeight

_STEEL_MPA = 210_000
_TANGENT = 1.05
"""Creep is related to the tangent modulus: EN 1992-1-1 3.1.4(2)."""


@dataclass(frozen=True)
class Shortening(Result):
    difference_mm: Annotated[float, Out("Delta", "Greatest drop of the columns against the core")]
    at_floor: Annotated[int, Out("", "Floor where it occurs", decimals=0)]
    core_mm: Annotated[float, Out("w_core", "Greatest drop of a floor at the core")]
    column_mm: Annotated[float, Out("w_col", "Greatest drop of a floor at the columns")]
    drops: Annotated[
        Table,
        OutTable(
            "Drop of each floor after it is laid level",
            floor=Out("", "Floor", decimals=0),
            z_m=HEIGHT,
            core_mm=Out("w_core", "Drop"),
            column_mm=Out("w_col", "Drop at the columns"),
            difference_mm=Out("Delta", "Difference"),
        ),
    ]


_DROPS = Plot(
    "drops",
    "Drop of the floors after they are laid",
    [Series("drops", "core_mm", "z_m", "Core"), Series("drops", "column_mm", "z_m", "Columns")],
)


@dataclass(frozen=True)
class _Programme:
    storeys: int
    storey_mm: float
    cycle_days: float
    first_age_days: float
    service_days: float

    def drops(self, work: Working | None, base_mpa: float, top_share: float) -> Floats:
        """Of each floor, in mm. Each adds the same load when it is laid. With no working, it is steel."""
        count = self.storeys
        order = np.arange(count)
        added = base_mpa / count / np.linspace(1, top_share, count)
        age = self.first_age_days + self.cycle_days * order
        final_age = age[::-1] + self.service_days
        # Strain per unit of a floor's stress: `final` by storey, `when_laid` by the loads already on it.
        if work is None:
            final, when_laid, shrunk = (
                (count - order) / _STEEL_MPA,
                order / _STEEL_MPA,
                np.zeros((count, count)),
            )
        else:

            def strain(now: Floats, applied: Mask) -> Floats:
                creep = creep_at(work, np.maximum(now[:, None], age), age)
                return ((1 + creep / _TANGENT) * applied).sum(axis=1) / work["E_cm"]

            final = strain(final_age, order < count - order[:, None])
            when_laid = strain(age, order < order[:, None])
            shrunk = shrinkage_at(work, final_age) - shrinkage_at(work, age)[np.abs(order[:, None] - order)]
        above = order[:, None] - order
        return self.storey_mm * ((added * (final - when_laid[np.abs(above)]) + shrunk) * (above >= 0)).sum(
            axis=1
        )


@calculation("Differential shortening", EN_1992, ARUP, plots=[_DROPS])
def shortening(
    storeys: Annotated[int, Integer("n", "Number of storeys", 1, 200)],
    storey_height_m: StoreyHeight,
    core_mpa: Annotated[float, Number("sigma_core", "Permanent stress at the base of the core", 0, 60)],
    column_mpa: Annotated[float, Number("sigma_col", "Permanent stress at the base of a column", 0, 500)],
    core_concrete: ConcreteClass,
    column_material: Annotated[
        str | float | Concrete,
        AnyConcrete("", "Concrete class of the columns, or steel", [*CLASSES, "steel"]),
    ],
    core_size_mm: Annotated[float, Number("h_0", "Thickness of the core's walls", 30, 5000)] = 300,
    column_size_mm: Annotated[
        float, Number("h_0", "Notional size of a column: half its side", 30, 5000)
    ] = 300,
    core_top: Annotated[float, Number("", "Core's area at the top, over that at the base", 0.05, 1)] = 1.0,
    column_top: Annotated[
        float, Number("", "Column's area at the top, over that at the base", 0.05, 1)
    ] = 1.0,
    cycle_days: Annotated[float, Number("t_s", "Time to build a storey", 0.5, 365)] = 7,
    loaded_days: LoadingAge = 28,
    service_days: Annotated[float, Number("t", "Time after the roof is laid", 0, 1e6)] = FIFTY_YEARS,
    humidity_pct: Humidity = 50,
    cement: Cement = "N",
    span_m: Annotated[float, Number("L", "Span from core to column, for the check", 0.5, 100)] | None = None,
    slope_limit: Annotated[float, Number("n_L", "Limit of the difference, as L over this", 50, 5000)] = 500,
) -> Shortening:
    """How far the columns drop against the core after each floor is laid level: elastic, creep, shrinkage.

    A positive difference means that the columns drop more.
    """
    programme = _Programme(storeys, 1000 * storey_height_m, cycle_days, loaded_days, service_days)
    work, drops = Working(L=span_m or 0, n_L=slope_limit), []
    work.note(
        "Model",
        f"{storeys} equal floor loads, {cycle_days:g} days apart; their strains superposed",
        "Arup 5.4.2",
    )
    for name, key, material, size, stress, top in (
        ("Core", "core", core_concrete, core_size_mm, core_mpa, core_top),
        ("Columns", "col", column_material, column_size_mm, column_mpa, column_top),
    ):
        ageing = None
        if material != "steel":
            ageing, mix = Working(), Concrete(material)
            record_ageing(ageing, mix, size, humidity_pct, cement)
            work.assume(*ageing.assumptions)
            end = np.array(loaded_days + cycle_days * (storeys - 1) + service_days)
            source = "EN 1992-1-1 annex B"
            work.record(
                f"phi_{key}",
                float(creep_at(ageing, end, np.array(loaded_days))),
                "",
                f"{name}: creep under the first load",
                source,
            )
            work.record(f"epsilon_{key}", float(shrinkage_at(ageing, end)), "", f"{name}: shrinkage", source)
            if stress > 0.45 * mix.fck_mpa:
                work.warn(f"{name}: the stress is above 0.45·f_ck, so creep is more than calculated here.")
        work.record(f"E_{key}", ageing["E_cm"] if ageing else _STEEL_MPA, "N/mm²", f"{name}: modulus")
        drops.append(programme.drops(ageing, stress, top))
    core, columns = drops
    worst = int(np.abs(columns - core).argmax())
    work.record("w_core", core[worst], "mm", f"Drop of floor {worst + 1} at the core")
    work.record("w_col", columns[worst], "mm", f"Drop of floor {worst + 1} at the columns")
    difference = work.step("Delta", "w_col - w_core", "mm", "Greatest difference")
    if span_m:
        limit = work.step("Delta_lim", "1000 * L / n_L", "mm", "Limit of the difference")
        work.check("Differential shortening", abs(difference), limit, "mm", "Arup 5.4.2")
    work.assume(
        "Each floor is laid level, and passes no load from column to core. Settlement is not included."
    )
    floors = np.arange(storeys) + 1
    table = Table(
        floor=floors,
        z_m=floors * storey_height_m,
        core_mm=core,
        column_mm=columns,
        difference_mm=columns - core,
    )
    return Shortening(difference, worst + 1, core.max(), columns.max(), table, working=work)
