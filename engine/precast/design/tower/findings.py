"""What a tower's analysis hands to its checks: one row, which a workbook can hold between the two."""

from dataclasses import asdict, dataclass
from typing import Annotated

from precast.calculation import Number, Out, OutTable, Rows, Table


def _value(symbol: str, meaning: str) -> Number:
    """The check that takes it has the limits."""
    return Number(symbol, meaning, -1e12, 1e12)


@dataclass(frozen=True, kw_only=True)
class Findings:
    height_m: Annotated[float, _value("H", "Height of the tower")]
    width_m: Annotated[float, _value("B", "Plan size in x")]
    depth_m: Annotated[float, _value("D", "Plan size in y")]
    mass_kg_m: Annotated[float, _value("m_1", "Mass per metre of height")]
    cf_x: Annotated[float, _value("c_f_x", "Force coefficient, wind along x")]
    cf_y: Annotated[float, _value("c_f_y", "Force coefficient, wind along y")]
    nx_hz: Annotated[float, _value("n_x", "Frequency of sway in x")]
    ny_hz: Annotated[float, _value("n_y", "Frequency of sway in y")]
    storey_height_mm: Annotated[float, _value("h", "Storey height")]
    core_mm: Annotated[float, _value("t_c", "Thickness of the core's walls")]
    corner_shear_mpa: Annotated[float, _value("tau", "Greatest shear stress along a corner")]
    corner_stress_mpa: Annotated[float, _value("sigma_min", "Least vertical stress at a corner")]
    bed_shear_kn: Annotated[float, _value("V_Ed", "Shear in the most stressed wall")]
    bed_length_mm: Annotated[float, _value("z", "Length of that wall's bed joint")]
    bed_stress_mpa: Annotated[float, _value("sigma_n", "Least mean stress across the bed joint")]
    wall_least_kn: Annotated[float, _value("n_min", "Least compression on a metre of the core's wall")]
    wall_most_kn: Annotated[float, _value("n_max", "Most compression on a metre of it")]
    wall_settlement_kn: Annotated[float, _value("n_set", "Compression from settlement on a metre of it")]
    column_mm: Annotated[float, _value("b_c", "Width of a column in the façade")]
    facade_mm: Annotated[float, _value("t_f", "Thickness of the façade")]
    column_load_kn: Annotated[float, _value("N_0", "Design load on a middle column")]
    column_settlement_kn: Annotated[float, _value("N_set", "Design load on a column from settlement")]
    lintel_height_mm: Annotated[float, _value("h_l", "Depth of the lintel over a door")]
    lintel_d_mm: Annotated[float, _value("d", "Its effective depth")]
    lintel_shear_kn: Annotated[float, _value("V_l_Ed", "Design shear in that lintel")]
    lintel_moment_knm: Annotated[float, _value("M_l_Ed", "Design moment in that lintel")]

    def as_table(self) -> Table:
        return Table(**{name: [value] for name, value in asdict(self).items()})


FINDINGS = Rows("", "Sizes and design forces, as PC_TOWER_ANALYSIS gives them", Findings, most=1)
FINDINGS_TABLE = OutTable(
    "Sizes and design forces for the checks",
    **{column.name: Out(column.kind.symbol, column.kind.meaning) for column in FINDINGS.columns},
)
