"""Five towers as the `tower` template of release a4f73f1 calculated them, with a cell for every link."""

import json
from pathlib import Path

import pytest

from precast_templates import find_template
from precast_templates.kit import Inputs, InputTable

RECORDED = json.loads(Path(__file__).with_name("towers-a4f73f1.json").read_text(encoding="utf-8"))


def as_recorded(value):
    """The record has 12 digits, and what the settlement's iteration leaves over is rounding below 1e-9."""
    return pytest.approx(value, rel=1e-9, abs=1e-9) if isinstance(value, int | float) else value


def tower_inputs(**changes):
    """The template's example. A changed table is given by its rows, in the template's columns."""
    inputs = {}
    for block in find_template("tower").blocks:
        if isinstance(block, Inputs):
            inputs |= {name: example for name, (_, example) in block.fields.items()}
        elif isinstance(block, InputTable):
            header = [column.name for column in block.columns]
            inputs[block.name] = [header, *changes.pop(block.name, block.rows)]
    return inputs | changes
