from precast.actions.imperfections import notional_loads
from precast.actions.takedown import load_takedown
from precast.checks.compression import pier_check
from precast_templates.kit import (
    Call,
    Charts,
    Checks,
    Inputs,
    InputTable,
    Note,
    Remarks,
    Results,
    ResultTable,
    Sheet,
    Steps,
    Template,
)

_COLUMNS = [
    "item",
    "storey",
    "to_storey",
    "area_m2",
    "g_kpa",
    "q_kpa",
    "point_g_kn",
    "point_q_kn",
    "category",
]
_LOADS = [
    ("Roof", 20, None, 38.9, 8.2, 1.0, None, None, "roof"),
    ("Apartments", 3, 19, 38.9, 9.5, 1.75, None, None, "dwelling"),
    ("Offices", 1, 2, 38.9, 9.0, 2.5, None, None, "office"),
    ("Facade", 1, 20, 16.2, 3.5, None, None, None, None),
    ("Pier", 1, 20, None, None, None, 36.0, None, None),
    ("Plant", 20, None, None, None, None, 45.0, 20.0, "storage"),
]

takedown = Call(load_takedown)
pier = Call(pier_check, key="pier", n_kn=takedown.output("n_ed_kn"))
leaning = Call(notional_loads, key="leaning", floors=takedown.output("floors", 200, ("z_m", "weight_kn")))

TEMPLATE = Template(
    "load-takedown",
    "Load take-down",
    "Vertical loads per storey and their combinations by EN 1990, with the check of the lowest pier.",
    [
        Sheet(
            "Take-down",
            [
                InputTable(
                    takedown,
                    "loads",
                    [dict(zip(_COLUMNS, row, strict=True)) for row in _LOADS],
                    spare=8,
                    columns=[*_COLUMNS, "psi0", "psi1", "psi2"],
                ),
                Note(
                    "A storey carries the floor on top of it. The load of a row acts in each of its storeys."
                ),
                Inputs(
                    "Building and code",
                    takedown,
                    storey_height_m=3.0,
                    annex="NL",
                    consequence_class="CC2",
                    rule=None,
                    reduce_imposed=True,
                ),
                Inputs(
                    "Lowest pier",
                    pier,
                    width_mm=1600,
                    thickness_mm=300,
                    concrete="C50/60",
                    as_mm2=0,
                    settlement_kn=800,
                ),
                Inputs("Imperfections", leaning, members=1, notional_ratio=None, theta_0=None),
                InputTable(takedown, "overrides", [], spare=2, columns=("parameter", "value", "case")),
                Results(takedown, title="Loads at the base"),
                Results(
                    pier, "n_rd_kn", "stress_mpa", "unity_without_settlement", "settlement_pct", title="Pier"
                ),
                Results(leaning, title="Horizontal design load from imperfections"),
                Checks(pier, rows=1),
                Remarks(takedown, rows=3),
                Remarks(pier, rows=2, title="Pier: warnings and assumptions"),
                Charts(takedown, "axial", "added", rows=15),
                ResultTable(takedown, "floors", rows=52),
                Steps(pier, rows=8, title="Steps: pier"),
                Steps(leaning, rows=8, title="Steps: imperfections"),
                Steps(takedown, rows=48, title="Steps: take-down"),
            ],
        )
    ],
)
