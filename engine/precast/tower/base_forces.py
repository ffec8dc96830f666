"""The design forces at the foot of a tower, from the results of its other calculations."""

from dataclasses import dataclass
from typing import Annotated

from precast.calculation import Integer, Number, Out, Result, Working, calculation
from precast.model import Factors
from precast.model.annex_arguments import AnnexChoice, FromAnnex, LoadOverrides
from precast.model.typical_storey import TypicalStorey
from precast.settlement.storey import STOREY
from precast.tower.layout import DoorWidth, refuse_wide_door

_MOST = 1e8
GAMMA_SET = FromAnnex.of("gamma_set")


@dataclass(frozen=True)
class BaseForces(Result):
    n_max_kn: Annotated[float, Out("n_max", "Most compression on a metre of the core's wall")]
    n_min_kn: Annotated[float, Out("n_min", "Least compression on a metre of it")]
    settlement_kn: Annotated[float, Out("n_set", "Compression from settlement on a metre of it")]
    sigma_n_mpa: Annotated[float, Out("sigma_n", "Least mean stress across the bed joint")]
    corner_mpa: Annotated[float, Out("sigma_min", "Least stress at a corner")]
    web_shear_kn: Annotated[float, Out("V_Ed", "Shear in the most stressed wall")]
    web_length_mm: Annotated[float, Out("z", "Length of that wall's bed joint", decimals=0)]
    column_settlement_kn: Annotated[float, Out("N_set", "Design load on a column from settlement")]
    lintel_v_kn: Annotated[float, Out("V_l_Ed", "Shear in a lintel, with the floor on it")]
    lintel_m_knm: Annotated[float, Out("M_l_Ed", "Moment in a lintel, with the floor on it")]


@calculation("Design forces in a tower")
def tower_base_forces(
    storey: Annotated[tuple[TypicalStorey, ...], STOREY],
    storeys: Annotated[int, Integer("n", "Number of storeys", 1, 200)],
    n_ed_kn: Annotated[float, Number("N_Ed", "Highest design load on the core", 0, _MOST)],
    n_min_kn: Annotated[float, Number("N_min", "Least design load on the core", 0, _MOST)],
    edge_kn_m: Annotated[
        float, Number("n_M", "Greatest vertical force from wind, at a wall's edge", 0, _MOST)
    ],
    shear_x_kn: Annotated[float, Number("V_x", "Design shear in a wall along x", 0, _MOST)],
    shear_y_kn: Annotated[float, Number("V_y", "Design shear in a wall along y", 0, _MOST)],
    lintel_v_kn: Annotated[float, Number("V_l", "Design shear in a lintel, from wind", 0, _MOST)],
    lintel_m_knm: Annotated[float, Number("M_l", "Design moment in a lintel, from wind", 0, _MOST)],
    door_width_m: DoorWidth = 1.5,
    settlement_kn: Annotated[float, Number("DeltaN", "Load on the core from settlement", -_MOST, _MOST)] = 0,
    column_settlement_kn: Annotated[
        float, Number("DeltaN_c", "Load on a column from settlement", -_MOST, _MOST)
    ] = 0,
    gamma_set: Annotated[float, Number("gamma_set", "Factor on settlement", 0, 2)] = GAMMA_SET,
    *,
    annex: AnnexChoice = "EN",
    overrides: LoadOverrides = (),
) -> BaseForces:
    """Gravity, wind and settlement together: on a metre of a box core's wall at its foot, and in a lintel.

    The highest gravity load is added to the full wind. Settlement counts only where it is unfavourable.
    """
    typical = storey[0]
    refuse_wide_door(typical, door_width_m)
    work = Working(
        B_c=typical.core_width_m, D_c=typical.core_depth_m, t=typical.core_mm / 1000, b_d=door_width_m
    )
    work.given(n=storeys, N_Ed=n_ed_kn, N_min=n_min_kn, n_M=edge_kn_m, V_x=shear_x_kn, V_y=shear_y_kn)
    work.given(
        V_l=lintel_v_kn,
        M_l=lintel_m_knm,
        DeltaN=settlement_kn,
        DeltaN_c=column_settlement_kn,
    )
    Factors.of(annex, overrides, gamma_set=gamma_set).take(work, "gamma_set")
    work.assume("The core's weight and floors spread evenly over its walls. Settlement does not tilt it.")
    work.step("u", "2 * (B_c - b_d + D_c)", "m", "Length of wall, less the doors")
    work.step(
        "N_low", "N_min + gamma_set * min(DeltaN, 0)", "kN", "Least load, with what settlement takes away"
    )
    work.step("w", "N_Ed / (2 * n * (B_c + D_c))", "kN/m", "One storey's load on a lintel")
    along_x = shear_x_kn / (typical.core_width_m - door_width_m) >= shear_y_kn / typical.core_depth_m
    return BaseForces(
        n_max_kn=work.step("n_max", "N_Ed / u + n_M", "kN/m", "Most compression"),
        n_min_kn=work.step("n_min", "N_low / u - n_M", "kN/m", "Least compression"),
        settlement_kn=work.step("n_set", "gamma_set * max(DeltaN, 0) / u", "kN/m", "From settlement"),
        sigma_n_mpa=work.step(
            "sigma_n", "N_low / (1000 * u * t)", "N/mm²", "Least mean stress in the bed joint"
        ),
        corner_mpa=work.step("sigma_min", "n_min / (1000 * t)", "N/mm²", "Least stress at a corner"),
        web_shear_kn=work.step("V_Ed", "V_x" if along_x else "V_y", "kN", "Shear in the most stressed wall"),
        web_length_mm=work.step(
            "z", "1000 * (B_c - b_d)" if along_x else "1000 * D_c", "mm", "Its bed joint"
        ),
        column_settlement_kn=work.step(
            "N_set", "gamma_set * max(DeltaN_c, 0)", "kN", "On a column, from settlement"
        ),
        lintel_v_kn=work.step("V_l_Ed", "V_l + w * b_d / 2", "kN", "Shear in the lintel"),
        lintel_m_knm=work.step("M_l_Ed", "M_l + w * b_d**2 / 12", "kNm", "Moment at its clamped end"),
        working=work,
    )
