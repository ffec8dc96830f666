"""The kinds of variable load, and the ψ factors that a user gives for one."""

from typing import Annotated

from precast.calculation import Number
from precast.model.annex_table import every_case

CATEGORIES = {"A": "dwelling", "B": "office", "C": "assembly", "D": "shop", "E": "storage"}
CATEGORIES |= {"F": "parking", "G": "traffic", "H": "roof"}
VARIABLE_KINDS = every_case("psi0")

Psi0 = Annotated[float, Number("psi_0", "ψ0, if not the annex's", 0, 1)]
Psi1 = Annotated[float, Number("psi_1", "ψ1, if not the annex's", 0, 1)]
Psi2 = Annotated[float, Number("psi_2", "ψ2, if not the annex's", 0, 1)]
