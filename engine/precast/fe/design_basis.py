"""What the checks of a panel analysis rest on: the design data, and the factors of the annex."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from precast.calculation import Choice, Number, Rows, Working
from precast.calculation.arguments import Nominal
from precast.joints.corners import CrackingForce
from precast.joints.interface import SURFACE_FACTORS, InterfaceResistance, v_rdi
from precast.model import Concrete, Factors, Steel
from precast.model.annex_arguments import GAMMA_G, GAMMA_Q, FromAnnex
from precast.model.concrete import ConcreteClass
from precast.model.steel import YieldStrength
from precast.solvers.panels.assembly import Case
from precast.stability.quantities import DriftLimit

_GAMMA_LOW = FromAnnex.of("gamma_g_stb")


@dataclass(frozen=True)
class Design:
    concrete: ConcreteClass
    surface: Annotated[str, Choice("", "Surface of the joints", list(SURFACE_FACTORS[2004]))] = "smooth"
    bed_rho: Annotated[float, Number("rho_b", "Bars across bed joints", 0, 0.1)] = 0
    head_rho: Annotated[float, Number("rho_h", "Bars across head joints", 0, 0.1)] = 0
    pier_rho: Annotated[float, Number("rho_p", "Bars at each end of a pier", 0, 0.04)] = 0.002
    lintel_rho: Annotated[float, Number("rho_l", "Bars at each face of a lintel", 0, 0.04)] = 0.005
    link_rho: Annotated[float, Number("rho_w", "Links in piers and lintels", 0, 0.04)] = 0.002
    gamma_wind: Annotated[float, Number("gamma_Q", "Factor on wind", 1, 2.5)] = GAMMA_Q
    gamma_low: Annotated[float, Number("gamma_G_fav", "Low factor on gravity", 0.3, 1)] = _GAMMA_LOW
    gamma_high: Annotated[float, Number("gamma_G_sup", "High factor on gravity", 1, 2)] = GAMMA_G
    drift_limit: DriftLimit = 500
    fyk_mpa: YieldStrength = 500
    fr_kn: CrackingForce | None = None
    head_v_rd_mpa: (
        Annotated[float, Number("v_Rd_h", "Strength of head joints, if not by bars", 0, 30)] | None
    ) = None
    slip_mm: Annotated[float, Number("delta_u", "For k_bx = v_Rdi over this slip", 0.05, 20)] | None = None


DesignData = Annotated[
    tuple[Design, ...], Rows("", "Design data, one row (blank: no checks)", Design, most=1)
]


@dataclass(frozen=True)
class DesignBasis:
    row: Design
    concrete: Concrete
    steel: Steel
    factors: Factors

    @classmethod
    def of(cls, rows: Sequence[Design], factors: Factors) -> "DesignBasis | None":
        if not rows:
            return None
        (row,) = rows
        own = Factors.of(
            factors.annex,
            consequence_class=factors.consequence_class,
            gamma_q=row.gamma_wind,
            gamma_g=row.gamma_high,
            gamma_g_stb=row.gamma_low,
        )
        return cls(row, Concrete(row.concrete), Steel(row.fyk_mpa), own)

    def record_combinations(self, work: Working) -> list[Case]:
        """The characteristic loads with the wind from either side, then the ultimate combinations."""
        factors = self.factors
        factors.take(work, "gamma_q", "gamma_g", "gamma_g_stb")
        low = factors["gamma_g_stb"]
        # The same combinations serve strength and overturning, so the lower of their factors counts.
        if isinstance(self.row.gamma_low, Nominal) and factors.gamma_g_inf < low:
            low = factors.annex.take(work, "gamma_g_inf")
        return [
            Case(f"{gravity:g} G {sign} {wind:g} W", gravity, direction * wind)
            for gravity, wind in ((1.0, 1.0), (low, factors.gamma_q), (factors.gamma_g, factors.gamma_q))
            for sign, direction in (("+", 1), ("−", -1))
        ]

    def joint_resistance(self, stress: float, ratio: float) -> InterfaceResistance:
        """With no adhesion, since a joint may have cracked (Tolsma 3.5.1)."""
        stress = min(max(stress, -20), 60)
        return v_rdi(
            self.concrete,
            self.row.surface,
            stress,
            ratio,
            self.steel,
            adhesion=False,
            cap_stress=True,
            annex=self.factors.annex,
        )
