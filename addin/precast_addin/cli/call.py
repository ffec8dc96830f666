import json
from pathlib import Path
from typing import Any

import click

from precast.calculation import Result, Table, catalogue
from precast_addin.cli._assignments import read_arguments
from precast_addin.cli._progress import progress_bar


@click.command()
@click.argument("name")
@click.argument("assignments", nargs=-1, metavar="[ARG=VALUE]...")
@click.option("--inputs", type=click.Path(path_type=Path), help="A JSON object of arguments.")
def command(name: str, assignments: tuple[str, ...], inputs: Path | None) -> None:
    """Call one function, and print all its outputs as JSON.

    A table is given as a file: layers=soil.csv, or layers=site.xlsx!Soil.
    """
    calculation = catalogue.find(name)
    given = read_arguments(calculation, assignments, inputs)
    with progress_bar():
        result = calculation.run(given)
    click.echo(json.dumps(_as_json(result), indent=2, allow_nan=False))


def _as_json(result: Result) -> dict[str, Any]:
    outputs = {name: _output_as_json(value) for name, value in result.outputs().items()}
    return outputs | {
        "verdict": result.verdict,
        "checks": list(result.checks_table()),
        "warnings": result.warnings,
        "assumptions": result.assumptions,
        "steps": list(result.steps_table()),
    }


def _output_as_json(value: Any) -> Any:
    if isinstance(value, Result):
        return _as_json(value)
    return list(value) if isinstance(value, Table) else value
