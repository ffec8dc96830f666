"""The blocks that the templates of panel walls and cores share."""

from collections.abc import Mapping, Sequence
from typing import Any

from precast_templates.kit import Call, Charts, Checks, InputTable, Note, Remarks, Results, ResultTable, Steps
from precast_templates.kit.page import Block

_REPEATS = ("spacing_m", "from_storey", "to_storey", "every")


def wall_table(call: Call, example: Sequence[Mapping[str, Any]]) -> InputTable:
    own = ("bond", "panel_width_m", "half_first", "head_joint", "gravity_kn_m", "ec_mpa")
    return InputTable(call, "walls", example, spare=8, columns=(*example[0], *own))


def opening_table(call: Call, example: Sequence[Mapping[str, Any]], *leading: str) -> InputTable:
    columns = (
        *leading,
        "start_m",
        "width_m",
        "height_m",
        "sill_m",
        *_REPEATS,
        "lintel_factor",
        "pier_factor",
    )
    return InputTable(call, "openings", example, spare=4, columns=columns)


def panel_table(call: Call, *leading: str) -> InputTable:
    return InputTable(call, "panels", [], 6, (*leading, "start_m", "width_m", *_REPEATS, "t_mm", "ec_mpa"))


def pile_table(call: Call, *position: str) -> InputTable:
    return InputTable(call, "piles", [], 4, ("k_mn_m", "spacing_m", *position))


def design_table(call: Call, concrete: str, *more: str) -> InputTable:
    example: dict[str, Any] = {"concrete": concrete, "surface": "smooth", "bed_rho": 0.002}
    example |= {"pier_rho": 0.002, "lintel_rho": 0.005, "link_rho": 0.003}
    example |= {"gamma_wind": 1.5, "gamma_low": 0.9, "gamma_high": 1.35, "drift_limit": 500}
    return InputTable(call, "design", [example], 0, (*example, "slip_mm", "head_rho", "head_v_rd_mpa", *more))


def outcome(call: Call, chart: str) -> list[Block]:
    """The results, with `chart` beside the deflection."""
    worst = ("kind", "place", "storey", "length_m", "n_kn", "v_kn", "m_knm", "tau_mpa", "unity")
    return [
        Results(call),
        Checks(call, rows=10),
        Charts(call, "sway", chart),
        ResultTable(call, "critical", rows=12, columns=worst, wide="place"),
        Note(
            "The report draws the deformed shape and the stresses. The function's tables floors, joints, "
            "members and reactions list the rest."
        ),
        Remarks(call, rows=14),
        Steps(call, rows=56),
    ]
