"""SHIM"""

from precast.model import ground
from precast.settlement.subsoil import Subsoil


def Ground(layers: ground.Layers, water_level_m: float) -> Subsoil:
    return Subsoil(ground.Ground(layers, water_level_m))
