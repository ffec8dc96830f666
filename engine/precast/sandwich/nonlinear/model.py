"""The tables of trusses and steel, checked and placed in the panel. Units are N and mm."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from precast.calculation import Choice, Number, row_error
from precast.materials.steel import ES_MPA
from precast.solvers.sandwich.laws import ConcreteLaw
from precast.solvers.sandwich.model import SteelFibres

# Strain at rupture. Second-hand: EN 1992-1-1 table C.1 for classes A and B, EN 10138 for strand.
WIRE_RUPTURE_PCT, TRUSS_RUPTURE_PCT, STRAND_RUPTURE_PCT = 2.5, 5.0, 3.5
_WYTHES = ("top", "bottom")
_MOST_STEEL = 0.1


@dataclass(frozen=True)
class TrussZone:
    count: Annotated[float, Number("n", "Trusses in the width", 0, 200)]
    from_mm: Annotated[float, Number("x_1", "From (blank: left support)", 1, 50_000, or_zero=True)] = 0
    to_mm: Annotated[float | None, Number("x_2", "To (blank: right support)", 20, 50_000)] = None


@dataclass(frozen=True)
class SteelLayer:
    wythe: Annotated[str, Choice("", "Wythe", [*_WYTHES, "both"])]
    area_mm2: Annotated[float, Number("A", "Area in one wythe, whole width", 1, 200_000, or_zero=True)]
    fy_mpa: Annotated[float, Number("f_y", "Yield strength", 100, 2500)]
    prestress_mpa: Annotated[float, Number("sigma_pm", "Prestress after losses", 10, 2000, or_zero=True)] = 0
    depth_mm: Annotated[float | None, Number("c", "From outer face (blank: centre)", 1, 1000)] = None
    rupture_pct: Annotated[float | None, Number("epsilon_u", "Strain at rupture", 1, 30)] = None


def truss_zones(trusses: Sequence[TrussZone], span: float) -> list[tuple[float, float, float]]:
    zones = [(zone.from_mm, zone.to_mm or span, zone.count) for zone in trusses]
    for index, (start, end, _) in enumerate(zones):
        if not start < end <= span:
            problem = f"runs from {start:g} to {end:g} mm; expected a stretch of the span of {span:g} mm."
            raise row_error("trusses", trusses, index, problem)
    return zones


def placed_steel(
    layers: Sequence[SteelLayer], thicknesses: tuple[float, float], width: float, concrete: ConcreteLaw
) -> SteelFibres:
    entries, areas, forces = [], [0.0, 0.0], [0.0, 0.0]
    for index, layer in enumerate(layers):
        for wythe, (name, thickness) in enumerate(zip(_WYTHES, thicknesses, strict=True)):
            if layer.wythe not in (name, "both") or not layer.area_mm2:
                continue
            depth = layer.depth_mm or thickness / 2
            areas[wythe] += layer.area_mm2
            forces[wythe] += layer.area_mm2 * layer.prestress_mpa
            faults = {
                f"depth_mm = {depth:g} mm is outside the {name} wythe.": depth >= thickness,
                "prestress_mpa must be below fy_mpa.": layer.prestress_mpa >= layer.fy_mpa,
                f"the {name} wythe has over 10% of steel.": areas[wythe] > _MOST_STEEL * width * thickness,
                f"the prestress in the {name} wythe is over 0.6·f_c.": forces[wythe]
                > 0.6 * concrete.fc * width * thickness,
            }
            for problem in filter(faults.get, faults):
                raise row_error("steel", layers, index, problem)
            rupture = layer.rupture_pct or (STRAND_RUPTURE_PCT if layer.prestress_mpa else WIRE_RUPTURE_PCT)
            offset = (thickness / 2 - depth) * (1 if wythe else -1)
            entries.append((wythe, offset, layer.area_mm2, layer.fy_mpa, layer.prestress_mpa, rupture / 100))

    in_wythe, offsets, area, strength, prestress, rupture_strain = np.array(entries).reshape(-1, 6).T
    wythes = in_wythe.astype(int)
    # The prestress is given after the wythe has shortened under it, so the strands start that much longer.
    passive = np.bincount(wythes, area * (prestress == 0), 2)
    shortening = np.array(forces) / (concrete.modulus * width * np.array(thicknesses) + ES_MPA * passive)
    prestrain = prestress / ES_MPA + shortening[wythes] * (prestress > 0)
    return SteelFibres(wythes, offsets, area, strength, prestrain, rupture_strain, ES_MPA)
