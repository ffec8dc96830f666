"""A sandwich panel's arguments, and the properties of its section. Formulas are in N and mm."""

from dataclasses import dataclass
from typing import Annotated

from precast.calculation import Choice, Number, Working

PARTIAL_INTERACTION = "partial interaction"

Span = Annotated[float, Number("L", "Span", 300, 50_000, usual=(2000, 15_000))]
Width = Annotated[
    float, Number("b", "Width per truss (the spacing of the trusses)", 50, 20_000, usual=(200, 4000))
]
PanelWidth = Annotated[float, Number("b", "Width of the panel", 50, 20_000)]
Wythe = Annotated[float, Number("t_1", "Thickness of the top wythe", 10, 1000, usual=(40, 300))]
BottomWythe = Annotated[
    float, Number("t_2", "Thickness of the bottom wythe, if it differs", 10, 1000, usual=(40, 300))
]
Insulation = Annotated[float, Number("t_i", "Thickness of the insulation", 2, 1000, usual=(20, 300))]
InsulationModulus = Annotated[
    float, Number("E_i", "Modulus of the insulation (0 if unbonded)", 0, 100_000, usual=(0, 100))
]
InsulationStrength = Annotated[
    float, Number("tau_i", "Shear strength of the insulation or its bond", 0.001, 20, usual=(0.01, 0.5))
]
TrussDiameter = Annotated[
    float, Number("d", "Diameter of the truss diagonals", 0.1, 100, usual=(3, 32), or_zero=True)
]
TrussModulus = Annotated[
    float, Number("E_s", "Modulus of the truss, steel or FRP", 1000, 1_000_000, usual=(20_000, 220_000))
]
TrussAngle = Annotated[float, Number("theta", "Angle of the diagonals to the wythes", 5, 85, usual=(30, 70))]
TrussStrength = Annotated[float, Number("f_s", "Strength of the truss", 10, 5000, usual=(200, 1500))]
TensileStrength = Annotated[float, Number("f_ct", "Tensile strength of the concrete", 0, 20, usual=(0, 7))]
CompressiveStrength = Annotated[
    float, Number("f_c", "Compressive strength of the concrete", 5, 200, usual=(8, 100))
]
SlipModulus = Annotated[
    float, Number("K", "Slip modulus over b, in place of truss and insulation", 0, 1e9, usual=(0, 1e5))
]
Method = Annotated[str, Choice("", "Method", ["exact", "schrooten"])]


@dataclass(frozen=True, kw_only=True)
class Panel:
    """A strip with one truss, or with a given slip modulus."""

    span_mm: float
    width_mm: float
    wythe_mm: float
    insulation_mm: float
    ec_mpa: float
    e_ins_mpa: float
    truss_dia_mm: float
    e_truss_mpa: float
    truss_angle_deg: float
    bottom_wythe_mm: float | None
    slip_modulus_mpa: float | None = None

    def working(self) -> Working:
        """A working that starts with the lever arm and the two bounds of the bending stiffness."""
        work = Working(L=self.span_mm, b=self.width_mm, t_i=self.insulation_mm)
        work.given(t_1=self.wythe_mm, t_2=self.bottom_wythe_mm or self.wythe_mm, E_c=self.ec_mpa)
        work.given(E_i=self.e_ins_mpa, d=self.truss_dia_mm, E_s=self.e_truss_mpa, theta=self.truss_angle_deg)
        record_lever_arm(work)
        work.step("EI_0", "E_c * b * (t_1**3 + t_2**3) / 12", "Nmm²", "Stiffness with no composite action")
        work.step("EA", "E_c * b * t_1 * t_2 / (t_1 + t_2)", "N", "Axial stiffness of the wythes in series")
        work.step("EI_inf", "EI_0 + EA * r**2", "Nmm²", "Stiffness with full composite action")
        return work


def record_lever_arm(work: Working) -> float:
    return work.step("r", "t_i + (t_1 + t_2) / 2", "mm", "Distance between the centres of the wythes")


def record_diagonal_area(work: Working) -> float:
    return work.step("A_s", "pi * d**2 / 4", "mm²", "Area of a diagonal", "Schrooten (4)")


def record_insulation_modulus(work: Working) -> float:
    return work.step("G_i", "E_i / 2.6", "N/mm²", "Shear modulus of the insulation, ν = 0.3", "Schrooten (3)")
