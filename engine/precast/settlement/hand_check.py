"""One vertical layer by layer, with a check of its softest layer for a pocket calculator."""

from typing import Annotated

import numpy as np

from precast.calculation import Out, OutTable, Table, Working
from precast.settlement.subsoil import Subsoil
from precast.solvers.arrays import Floats
from precast.solvers.soil.koppejan import Verticals
from precast.solvers.soil.loading import Loading
from precast.solvers.soil.spreading import stresses

_LARGE_STRAIN = 0.3
_NEGLIGIBLE_STRESS_RATIO = 0.2
_KOPPEJAN = "Koppejan; Odijk 11.3"

ByLayer = Annotated[
    Table,
    OutTable(
        "Layers below the point that settles most; stresses at mid-depth",
        top_m=Out("z_top", "Top", decimals=2),
        bottom_m=Out("z_bot", "Bottom", decimals=2),
        initial_kpa=Out("sigma_prime_0", "Initial stress", decimals=1),
        preload_kpa=Out("sigma_prime_p", "Preload", decimals=1),
        increase_kpa=Out("Δσ", "Increase", decimals=1),
        primary_mm=Out("s_p", "Primary settlement"),
        creep_mm=Out("s_s", "Creep"),
        settlement_mm=Out("s", "Settlement"),
    ),
]


def explain_vertical(
    work: Working,
    subsoil: Subsoil,
    verticals: Verticals,
    loading: Loading,
    point: int,
    place: Floats,
    time: float,
) -> Table:
    """`place` is the point's x, y and level."""
    tops = np.minimum(subsoil.tops, min(place[2], loading.blocks.level.max()))
    layer = np.flatnonzero(tops > subsoil.bottoms)
    tops, bottoms = tops[layer], subsoil.bottoms[layer]
    levels = np.append((tops + bottoms) / 2, subsoil.bottom)
    pressures = loading.pressures_from(np.nextafter([time], -np.inf))
    increase = stresses(
        loading.blocks, pressures, place[:1], place[1:2], levels[:, None], subsoil.index
    ).ravel()
    initial = subsoil.initial_stress(levels, np.append(layer, len(subsoil.layers) - 1))
    primary, creep = (1000 * part[layer] for part in verticals.by_layer(time, point))
    table = Table(
        top_m=tops,
        bottom_m=bottoms,
        initial_kpa=initial[:-1],
        preload_kpa=subsoil.preconsolidation(initial[:-1], layer),
        increase_kpa=increase[:-1],
        primary_mm=primary,
        creep_mm=creep,
        settlement_mm=primary + creep,
    )
    for at in layer[abs(primary + creep) > 1000 * _LARGE_STRAIN * (tops - bottoms)][:1]:
        work.warn(
            f"layers, row {subsoil.row_number(at)}: the strain is over 30%, too much for linear strain."
        )
    if increase[-1] > _NEGLIGIBLE_STRESS_RATIO * initial[-1]:
        work.warn(
            f"Below the last layer the loads still add {increase[-1]:.0f} kPa to {initial[-1]:.0f} kPa, "
            "over 20%: deeper soil may settle too."
        )
    if (primary + creep).any():
        softest = int(abs(primary + creep).argmax())
        where = f"x = {place[0]:g} m, y = {place[1]:g} m, day {time:g}"
        row = subsoil.row_number(layer[softest])
        work.note("Check by hand", f"Layer in row {row} at {where}, as one slice loaded at once")
        _record_one_slice(work, subsoil, layer[softest], table[softest], time - loading.times[0])
    return table


def _record_one_slice(work: Working, subsoil: Subsoil, at: int, row: dict[str, float], days: float) -> None:
    layer = subsoil.layers[at]
    work.given(
        h=row["top_m"] - row["bottom_m"], t=days, sigma_0=row["initial_kpa"], sigma_p=row["preload_kpa"]
    )
    work.given(Δσ=row["increase_kpa"], C_prime_p=layer.cp_prime, C_prime_s=layer.cs_prime)
    work.given(C_p=layer.cp, C_s=layer.cs, A_p=layer.a_p or layer.cp, A_s=layer.a_s or layer.cs, U=1)
    if subsoil.resistance[at]:
        work.given(r_v=subsoil.resistance[at])
        factor = work.step(
            "T", "86400 * t * (2 / r_v)**2", "", "Time factor, from the sum of h/√cv", "Terzaghi"
        )
        degree = "sqrt(4 * T / pi)" if factor < 0.2 else "1 - 8 / pi**2 * exp(-pi**2 * T / 4)"
        work.step("U", degree, "", "Degree of consolidation", "Terzaghi")
    final = work.step("sigma_1", "sigma_0 + Δσ", "kPa", "Effective stress at mid-depth")
    if min(final, row["initial_kpa"]) <= 0:
        return
    if final < row["initial_kpa"]:
        parts = {"epsilon_u": ("A", "sigma_1 / sigma_0", "Strain from unloading")}
    elif final <= row["preload_kpa"]:
        parts = {"epsilon_r": ("C", "sigma_1 / sigma_0", "Strain below the preload")}
    else:
        parts = {
            "epsilon_r": ("C", "sigma_p / sigma_0", "Strain below the preload"),
            "epsilon_v": ("C_prime", "sigma_1 / sigma_p", "Strain above the preload"),
        }
    for symbol, (constant, ratio, description) in parts.items():
        strain = f"(U / {constant}_p + log10(1 + t) / {constant}_s) * ln({ratio})"
        work.step(symbol, strain, "", description, _KOPPEJAN)
    work.step("s_hand", f"1000 * h * ({' + '.join(parts)})", "mm", "Settlement of the layer, by hand")
    work.record("s_layer", row["settlement_mm"], "mm", "The same, over all its slices and load steps")
