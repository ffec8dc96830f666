"""A result with parts, through the commands."""

import json

import pytest

from precast import design
from precast_addin.cells import call_function
from tests.engine.design.towers import RECORDED, as_recorded, tower_inputs
from tests.support import cli, own_workbook, pdf_pages, stored, template_file

EXAMPLE = RECORDED["example"]


@pytest.fixture
def inputs(tmp_path):
    (tmp_path / "tower.json").write_text(json.dumps(tower_inputs()))
    return "--inputs", tmp_path / "tower.json"


def test_call_prints_each_part_with_its_working(inputs):
    printed = json.loads(cli("call", "PC_TOWER_DESIGN", *inputs).stdout)
    assert printed["wind"]["cf_x"] == as_recorded(EXAMPLE["names"]["wind_cf_x"])
    assert printed["wind"]["steps"]
    assert (len(printed["checks"]), len(printed["column"]["checks"])) == (len(EXAMPLE["checks"]), 1)


def test_help_names_the_parts():
    assert "`bed`: Shear check of a joint: a part, with the outputs of PC_JOINT_CHECK" in (
        cli("functions", "PC_TOWER_DESIGN").stdout
    )


def test_a_study_shows_an_output_of_a_part(inputs, tmp_path):
    out = tmp_path / "study.xlsx"
    vary = "--vary", "wall_factor=0.6; 0.8", "--result", "stability.drift_mm"
    assert cli("study", "PC_TOWER_DESIGN", *inputs, *vary, "-o", out).exit_code == 0
    softer, example = (row[1] for row in stored(out).iter_rows(values_only=True) if type(row[0]) is float)
    assert softer > example == as_recorded(EXAMPLE["names"]["stability_drift_mm"])


def test_show_working_gives_that_of_the_part_in_the_cell(tmp_path):
    printed = cli("working", template_file("tower", tmp_path), "pier_n_ed_kn").stdout
    assert "Column or pier in compression, façade column: PC_TOWER_CHECKS, part column" in printed
    assert "Lintel" not in printed


def test_a_cell_that_shows_a_passing_part_does_not_hide_a_failing_one(tmp_path):
    cells, pairs = {}, []
    for name, value in tower_inputs(stirrups_mm2_m=400).items():
        rows, top = value if isinstance(value, list) else [[value]], 20 * len(pairs) + 2
        columns = "ABCDEFGHIJKLM"[: len(rows[0])]
        for row, line in enumerate(rows, top):
            cells |= {f"{column}{row}": cell for column, cell in zip(columns, line, strict=True)}
        pairs.append(f'"{name}",A{top}:{columns[-1]}{top + len(rows) - 1}')
    path = own_workbook(tmp_path, A1=f'=PC_CALC("tower_design",{",".join(pairs)},"wall.verdict")', **cells)
    assert "FAIL: governing unity" in cli("run", path).stdout
    assert stored(path)["A1"].value == "PASS"
    cli("report", path, "-o", tmp_path / "own.pdf")
    assert f"1 of {len(EXAMPLE['checks'])} checks fail" in pdf_pages(tmp_path / "own.pdf")[0]


def test_a_direct_call_points_to_the_call_by_name():
    told = call_function(design.tower_design.name, ["message"])
    assert told == "PC_TOWER_DESIGN: needs arguments that are given by name: use PC_CALC."
