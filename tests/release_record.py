"""What a release promises, in the form in which `tests/released/` holds it.

`python -m tests.release_record COMMIT` records the engine that is imported. It repeats the calls of the
earlier records, and draws one for each function that they lack.
"""

import importlib
import json
import sys
from pathlib import Path
from typing import get_type_hints

from precast.calculation import Choice, Columns, Table, catalogue

RELEASED = Path(__file__).parent / "released"
_MOST_ROWS = 5
_IMPORTED_BY_THE_MANUAL = {"precast.calculation.references": ["EN_1992"]}


def recorded(kind):
    """Every release's record of one kind, by commit."""
    paths = sorted(RELEASED.glob(f"{kind}-*.json"))
    return {path.stem.partition("-")[2]: json.loads(path.read_text(encoding="utf-8")) for path in paths}


def as_json(value):
    return json.loads(json.dumps(value))


def imports():
    found = {name: list(importlib.import_module(name).__all__) for name in ("precast", "precast.calculation")}
    for calculation in catalogue.everything():
        result = get_type_hints(calculation.__wrapped__)["return"]
        found.setdefault(f"precast.{calculation.area}", []).append(calculation.__name__)
        found.setdefault(calculation.__module__, []).append(calculation.__name__)
        found.setdefault(result.__module__, []).append(result.__name__)
    return {module: sorted(set(names)) for module, names in (found | _IMPORTED_BY_THE_MANUAL).items()}


def declaration(argument):
    kind, entry = argument.kind, {"unit": argument.unit} if argument.unit else {}
    if not argument.required:
        entry["default"] = argument.default
    if isinstance(kind, Choice):
        entry["choices"] = [*kind.options, *kind.aliases]
    if isinstance(kind, Columns):
        entry["columns"] = {column.name: declaration(column) for column in kind.columns}
        entry["aliases"] = dict(kind.aliases)
    return entry


def numbers(result):
    """Each output as a list. A long column is cut to a few of its rows, its length and its sum of sizes."""
    found = {"verdict": [result.verdict]}
    for name, value in result.outputs().items():
        if not isinstance(value, Table):
            found[name] = [value]
            continue
        found[f"rows of {name}"] = [len(value)]
        for column in value.columns:
            cells = list(value[column])
            if len(cells) > _MOST_ROWS:
                mean = sum(abs(cell) for cell in cells if isinstance(cell, int | float)) / len(cells)
                cells = [*(cells[(len(cells) - 1) * at // 3] for at in range(4)), mean]
            found[f"{name}.{column}"] = cells
    return found | {f"unity of {check.name}": [check.unity] for check in result.checks}


def _inputs(calculation):
    earlier = [
        call["inputs"] for each in recorded("calls").values() for call in each.get(calculation.name, [])
    ]
    if earlier:
        return [inputs for at, inputs in enumerate(earlier) if inputs not in earlier[:at]]
    from tests.addin.cells.example_arguments import accepted

    given = accepted(calculation).items()
    return [as_json({name: value for name, value in given if value is not None})]


def record(commit, inputs=_inputs):
    everything = catalogue.everything()
    records = {
        "imports": imports(),
        "arguments": {
            each.name: {name: declaration(argument) for name, argument in each.arguments.items()}
            for each in everything
        },
        "calls": {
            each.name: [{"inputs": given, "outputs": numbers(each.run(given))} for given in inputs(each)]
            for each in everything
        },
    }
    for kind, entries in records.items():
        lines = [
            f" {json.dumps(key)}: {json.dumps(entry, ensure_ascii=False)}" for key, entry in entries.items()
        ]
        with (RELEASED / f"{kind}-{commit}.json").open("x", encoding="utf-8") as file:
            file.write("{\n" + ",\n".join(lines) + "\n}\n")


if __name__ == "__main__":
    record(sys.argv[1])
