"""What holds for every declaration."""

import ast
import importlib
import re
from pathlib import Path

import pytest

from precast.calculation import Columns, OutTable, Plot, catalogue

ROOT = Path(__file__).parents[3]
every_function = pytest.mark.parametrize("name", catalogue.names())


@every_function
def test_is_offered_by_its_package(name):
    calculation = catalogue.find(name)
    assert getattr(importlib.import_module(f"precast.{calculation.area}"), name[3:].lower()) is calculation


@every_function
def test_fits_excels_function_wizard(name):
    calculation = catalogue.find(name)
    assert len(",".join([*calculation.positional, "result"])) <= 254
    assert 0 < len(calculation.summary) <= 255
    assert all(re.fullmatch(r"[a-z][a-z0-9_]*", argument) for argument in calculation.arguments)


@every_function
def test_names_do_not_clash_with_the_working(name):
    calculation = catalogue.find(name)
    reserved = {"all", "summary", "message", "verdict", "checks", "steps", "remarks", "warnings", "outputs"}
    assert not reserved & calculation.outputs.keys()
    assert "result" not in calculation.arguments


@every_function
def test_defaults_are_within_the_limits(name):
    arguments = list(catalogue.find(name).arguments.values())
    arguments += [column for a in arguments if isinstance(a.kind, Columns) for column in a.kind.columns]
    for argument in arguments:
        if not argument.required:
            assert argument.read(argument.default, []) == argument.default


@every_function
def test_plots_name_declared_columns(name):
    calculation = catalogue.find(name)
    for plot in calculation.plots.values():
        for series in plot.series if isinstance(plot, Plot) else [plot, *plot.overlay]:
            table = calculation.outputs[series.table]
            assert isinstance(table, OutTable)
            assert {series.x, series.y} <= table.columns.keys()


@pytest.mark.parametrize(
    ("folder", "forbidden"),
    [
        ("engine", {"precast_addin", "precast_templates", "openpyxl", "xlsxwriter", "xlwings"}),
        ("templates", {"precast_addin"}),
    ],
)
def test_imports_go_one_way(folder, forbidden):
    for path in (ROOT / folder).rglob("*.py"):
        nodes = list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
        modules = [alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names]
        modules += [node.module or "" for node in nodes if isinstance(node, ast.ImportFrom)]
        assert not forbidden & {module.partition(".")[0] for module in modules}, path
