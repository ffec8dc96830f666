"""Arguments and steps that the stability calculations share."""

from dataclasses import dataclass
from typing import Annotated

from precast.calculation import Number, Out, Working
from precast.model.building.storeys import StoreyHeight as StoreyHeight
from precast.model.building.walls import STIFFNESS_FACTOR_RANGE as STIFFNESS_FACTOR_RANGE
from precast.solvers.sticks.constants import GRAVITY as GRAVITY
from precast.solvers.sticks.constants import POISSON as POISSON

HEIGHT = Out("z", "Height")
DEFLECTION = Out("u", "Deflection")

Height = Annotated[float, Number("H", "Height of the structure", 1, 1000)]
LineLoad = Annotated[float, Number("q", "Horizontal load per metre of height", -1e4, 1e4)]
Thickness = Annotated[float, Number("t", "Wall thickness", 20, 5000, usual=(100, 1500))]
DriftLimit = Annotated[float, Number("n_H", "Limit of the top deflection, as H over this", 50, 5000)]


@dataclass(frozen=True)
class FloorLoad:
    z_m: Annotated[float, Number("z", "Height above the ground", 0, 6000)]
    force_kn: Annotated[float, Number("F", "Horizontal force", -1e6, 1e6)]


def record_moduli(work: Working, ec_mpa: float) -> None:
    """Adds E and G in kN/m², which suit formulas in kN and m."""
    work.given(E_c=ec_mpa, nu=POISSON)
    work.step("E", "1000 * E_c", "kN/m²", "Modulus of elasticity")
    work.step("G", "E / (2*(1 + nu))", "kN/m²", "Shear modulus", "EN 1992-1-1 3.1.3(4)")


def check_top_deflection(work: Working, deflection_mm: float, drift_limit: float) -> None:
    """For a working that has H."""
    work.given(n_H=drift_limit)
    limit = work.step("u_lim", "1000 * H / n_H", "mm", "Limit of the top deflection", "Arup 5.4.1")
    work.check("Top deflection", abs(deflection_mm), limit, "mm", "Arup 5.4.1")


def even_levels(parts: int = 20) -> list[float]:
    """Shares of the height, from the base to the top."""
    return [part / parts for part in range(parts + 1)]
