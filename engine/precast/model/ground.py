"""The ground: its layers, its water and what has long rested on it. Levels run upwards."""

from collections.abc import Collection, Sequence
from copy import deepcopy
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Annotated, Any, ClassVar

from precast.calculation import InputError, Number, Rows, row_error
from precast.calculation.arguments import REQUIRED, Argument
from precast.calculation.composite import Composite

SAME_LEVEL_M = 1e-6
GAMMA_WATER_KN_M3 = 9.81


def level(symbol: str, meaning: str) -> Number:
    return Number(symbol, meaning, -2000, 5000)


def _constant(symbol: str, meaning: str) -> Number:
    return Number(symbol, meaning, 0.1, 1e30, unit="")


@dataclass(frozen=True)
class Layer:
    """A soil layer, with Koppejan's constants. One of ocr, pop_kpa and pc_kpa gives its preload."""

    top_m: Annotated[float, level("z_top", "Level of the top")]
    bottom_m: Annotated[float, level("z_bot", "Level of the bottom")]
    gamma_dry_kn_m3: Annotated[float, Number("gamma", "Weight above water", 0, 100, usual=(0, 26))]
    gamma_sat_kn_m3: Annotated[float, Number("gamma_sat", "Weight below water", 0, 100, usual=(0, 26))]
    cp: Annotated[float, _constant("C_p", "Primary, reloading")]
    cp_prime: Annotated[float, _constant("C_prime_p", "Primary, virgin")]
    cs: Annotated[float, _constant("C_s", "Creep, reloading")]
    cs_prime: Annotated[float, _constant("C_prime_s", "Creep, virgin")]
    cv_m2_s: Annotated[float, Number("c_v", "Blank if drained", 1e-16, 1e6)] | None = None
    ocr: Annotated[float, Number("OCR", "Preload, as a ratio", 0.1, 1000, usual=(1, 20))] | None = None
    pop_kpa: Annotated[float, Number("POP", "Preload, as a margin", 0, 1e5)] | None = None
    pc_kpa: Annotated[float, Number("sigma_prime_p", "Preload, as a stress", 0, 1e5)] | None = None
    a_p: Annotated[float, _constant("A_p", "Primary, unloading")] | None = None
    a_s: Annotated[float, _constant("A_s", "Creep, unloading")] | None = None
    head_m: Annotated[float, level("h", "Own water head")] | None = None


Layers = Annotated[tuple[Layer, ...], Rows("", "Soil layers", Layer, most=200)]
WaterLevel = Annotated[float, level("z_w", "Groundwater level")]
WaterWeight = Annotated[float, Number("gamma_w", "Unit weight of water", 0, 15, usual=(9.5, 10.5))]
Surcharge = Annotated[float, Number("q_0", "Surcharge that has long been there", 0, 1e5)]

_ARGUMENTS = (
    Argument.declared("layers", Layers, REQUIRED),
    Argument.declared("water_level_m", WaterLevel, REQUIRED),
    Argument.declared("gamma_water_kn_m3", WaterWeight, GAMMA_WATER_KN_M3),
    Argument.declared("surcharge_kpa", Surcharge, 0.0),
)


@dataclass(frozen=True)
class Ground(Composite):
    """Layers in any order, with no gap between them. A calculation takes it in the place of `layers`.

    Its values are read and checked as a calculation's are, so the layers may also be any table.
    """

    layers: Sequence[Layer]
    water_level_m: float
    gamma_water_kn_m3: float = GAMMA_WATER_KN_M3
    surcharge_kpa: float = 0.0
    _table: Any = field(init=False, repr=False, compare=False)
    """The layers as they were given, so that a calculation warns of them as it would without a Ground."""

    place: ClassVar[tuple[str, ...]] = ("layers",)

    def __post_init__(self) -> None:
        given = self.layers
        for argument in _ARGUMENTS:
            object.__setattr__(self, argument.name, argument.read(getattr(self, argument.name), []))
        object.__setattr__(self, "_table", tuple(given) if given is self.layers else deepcopy(given))
        self._check_layers()

    @property
    def downwards(self) -> list[int]:
        """The places in `layers`, from the top layer to the bottom one."""
        return sorted(range(len(self.layers)), key=lambda at: -self.layers[at].top_m)

    def as_arguments(self, function: str, names: Collection[str]) -> dict[str, Any]:
        if not all(argument.name in names for argument in _ARGUMENTS if argument.required):
            return {}
        values = {}
        for argument in _ARGUMENTS:
            value = getattr(self, argument.name)
            if argument.name in names:
                values[argument.name] = value
            elif value != argument.default:
                problem = f"is {value:g} in the Ground, but {function} can only take {argument.default:g}."
                raise InputError(argument.name, problem)
        return values | {"layers": self._table}

    def _check_layers(self) -> None:
        for at, layer in enumerate(self.layers):
            if layer.top_m - layer.bottom_m <= 2 * SAME_LEVEL_M:
                problem = f"bottom_m must lie below top_m ({layer.top_m:g} m); levels run upwards."
                raise row_error("layers", self.layers, at, problem)
            if [layer.ocr, layer.pop_kpa, layer.pc_kpa].count(None) < 2:
                raise row_error("layers", self.layers, at, "give only one of ocr, pop_kpa and pc_kpa.")
        for before, at in pairwise(self.downwards):
            above, below = self.layers[before], self.layers[at]
            if abs(above.bottom_m - below.top_m) > SAME_LEVEL_M:
                fault = "leaves a gap" if below.top_m < above.bottom_m else "overlaps"
                problem = f"{fault}: top_m is {below.top_m:g}; the layer above ends at {above.bottom_m:g}."
                raise row_error("layers", self.layers, at, problem)
