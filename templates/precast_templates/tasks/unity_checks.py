from typing import Any

from precast.checks.force_check import force_table
from precast_templates.kit import (
    Call,
    Charts,
    Checks,
    Inputs,
    InputTable,
    Note,
    Pen,
    Remarks,
    Results,
    ResultTable,
    Sheet,
    Sketch,
    Steps,
    Template,
)

_CASES: list[dict[str, Any]] = [
    {"load_case": "G", "kind": "permanent"},
    {"load_case": "Q", "kind": "dwelling"},
    {"load_case": "W", "kind": "wind", "reversible": True},
    {"load_case": "S", "kind": "settlement"},
]
_SIZES = ["section", "width_mm", "height_mm", "concrete", "as_bottom_mm2", "stirrups_mm2_m", "kind"]
_SECTIONS = [
    ("C*", 350, 600, "C50/60", 1963, 750, "member"),
    ("L*", 300, 600, "C50/60", 1473, 1500, "member"),
    ("J*", 300, 7200, "C50/60", 0, None, "joint"),
]
# N, V and M under G, Q, W and S, with compression negative.
_FORCES = {
    "C1": [(-3765, 12, 18), (-212, 3, 5), (-640, 95, 120), (-673, 60, 85)],
    "C2": [(-3120, -8, -10), (-260, -2, -3), (-310, 130, 165), (240, 45, 60)],
    "C3": [(-1450, 15, 22), (-140, 4, 6), (-880, 70, 90), (-120, -20, -28)],
    "L1": [(0, 48, -26), (0, 11, -6), (15, 190, -95), (0, 150, -62)],
    "L2": [(0, 52, -30), (0, 12, -7), (10, 120, -60), (0, -85, 40)],
    "J1": [(-14200, 0, 350), (-1650, 0, 60), (0, 820, 6400), (900, 110, 1100)],
}


def _force_rows() -> list[dict[str, Any]]:
    return [
        {"member": member, "load_case": case["load_case"], "n_kn": n, "v_kn": v, "m_knm": m}
        for member, forces in _FORCES.items()
        for case, (n, v, m) in zip(_CASES, forces, strict=True)
    ]


def _sketch(pen: Pen) -> None:
    pen.box(0, 0, 3, 5)
    for x in (0.6, 1.5, 2.4):
        for y in (0.7, 4.3) if x == 1.5 else (0.7, 1.9, 3.1, 4.3):
            pen.box(x - 0.13, y - 0.13, 0.26, 0.26, "steel")
    for y, symbol in ((0.7, "A_s1"), (2.5, "A_s3"), (4.3, "A_s2")):
        pen.symbol((3.3, y), symbol, "left")
    pen.dimension((3, -0.5), (0, -0.5), "b")
    pen.dimension((-1.8, 0), (-1.8, 5), "h")
    pen.dimension((-0.4, 0), (-0.4, 0.7), "a")
    pen.box(9, 0, 7, 5)
    pen.line((9, 0.7), (16, 0.7), width=1.6)
    pen.line((9, 4.3), (16, 4.3), width=1.6)
    pen.arrow((19, 2.5), (16.6, 2.5), "N_Ed")
    pen.arrow((16.4, 5), (16.4, 3), "V_Ed")
    pen.text((12.5, -0.7), "A positive moment stretches the bottom")


table = Call(force_table)

TEMPLATE = Template(
    "unity-checks",
    "Unity checks of members",
    "Forces from an FE program, checked under every combination of EN 1990, worst member first.",
    [
        Sheet(
            "Unity checks",
            [
                Sketch(_sketch, rows=7),
                Note(
                    "The forces go in the last table of this sheet. If you paste a header too, paste it over "
                    "the one there. The button Force table checks a CSV or .xlsx file instead, and lists "
                    "every member."
                ),
                Inputs(
                    "Code and signs",
                    table,
                    compression="negative",
                    annex="NL",
                    consequence_class="CC3",
                    rule=None,
                    least_eccentricity=True,
                    missing_is_zero=False,
                    gamma_c=None,
                    gamma_s=None,
                    alpha_cc=None,
                ),
                InputTable(
                    table,
                    "load_cases",
                    _CASES,
                    spare=6,
                    columns=["load_case", "kind", "reversible", "group", "source", "psi0", "psi1", "psi2"],
                ),
                InputTable(
                    table,
                    "sections",
                    [dict(zip(_SIZES, row, strict=True)) | {"edge_mm": 50} for row in _SECTIONS],
                    spare=5,
                    columns=[*_SIZES[:5], "as_top_mm2", "as_side_mm2", "edge_mm", *_SIZES[5:], "fyk_mpa"],
                ),
                InputTable(table, "overrides", [], spare=2, columns=("parameter", "value", "case")),
                Results(table),
                Checks(table, rows=4, title="The worst of each check"),
                Charts(table, "worst", "interaction", points=170),
                Remarks(table, rows=9),
                ResultTable(
                    table,
                    "members",
                    rows=30,
                    wide="combination",
                    columns=[
                        "member",
                        "unity",
                        "verdict",
                        "check",
                        "combination",
                        "n_kn",
                        "v_kn",
                        "m_knm",
                        "unity_without_settlement",
                    ],
                ),
                Steps(table, rows=80),
                InputTable(
                    table,
                    "forces",
                    _force_rows(),
                    spare=6,
                    room=1000,
                    columns=["member", "load_case", "n_kn", "v_kn", "m_knm", "position", "section"],
                ),
            ],
        )
    ],
)
