import json
import os
import subprocess
import sys

import openpyxl
import pytest

from precast import __version__, joints
from precast_addin.cells import function_names
from precast_addin.cli import demo
from precast_templates import task_names
from tests.support import cli, named_cells, own_workbook, stored, template_file

JOINT = ["concrete=C30/37", "surface=rough", "sigma_n_mpa=1.125", "rho=0,5%"]


def test_call_prints_every_output_and_the_working():
    printed = json.loads(cli("call", "pc_v_rdi", *JOINT).stdout)
    expected = joints.v_rdi("C30/37", "rough", 1.125, 0.005)
    assert printed.items() >= expected.outputs().items()
    assert printed["steps"][-1]["value"] == expected.v_rdi_mpa


def test_a_simple_call_loads_no_heavy_library():
    script = (
        "import sys; from precast_addin.cli import precast;"
        f"precast({['call', 'PC_V_RDI', *JOINT]}, standalone_mode=False);"
        "sys.exit(', '.join({'numpy', 'pandas', 'openpyxl', 'matplotlib', 'lxml'} & set(sys.modules)) or 0)"
    )
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_inputs_come_from_a_file_in_any_encoding(tmp_path, encoding):
    inputs = {"concrete": "C30/37", "surface": "rough", "sigma_n_mpa": "1 N/mm²", "rho": 0.1, "fcd_mpa": None}
    (tmp_path / "in.json").write_text(json.dumps(inputs, ensure_ascii=False), encoding=encoding)
    done = cli("call", "PC_V_RDI", "rho=0.005", "--inputs", tmp_path / "in.json")
    assert json.loads(done.stdout)["v_rdi_mpa"] == joints.v_rdi("C30/37", "rough", 1, 0.005).v_rdi_mpa


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{"effect": 1,', "not valid JSON"),
        ("[1, 2]", "one JSON object"),
        ('{"effect": 1, "effect": 2}', "effect: is given twice"),
        ('{"effect": NaN, "resistance": 1}', "effect: got nan"),
        ('{"effect": "2.879", "resistance": 1}', "two ways"),
        ('{"effect": {"a": 1}, "resistance": 1}', "effect: got"),
    ],
)
def test_bad_inputs_exit_with_one_message(tmp_path, text, cause):
    (tmp_path / "in.json").write_text(text)
    done = cli("call", "PC_UNITY", "--inputs", tmp_path / "in.json")
    assert (done.exit_code, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert cause in done.stderr


def test_the_lists_and_the_version():
    assert [line.split()[0] for line in cli("templates").stdout.splitlines()] == task_names()
    assert [line.split()[0] for line in cli("functions").stdout.splitlines()] == function_names()
    assert all("[block]" in cli("functions", name).stdout for name in ("PC_CALC", "calc"))
    assert "`sigma_n_mpa` (σ_n)" in cli("functions", "v_rdi").stdout
    assert cli("--version").stdout == f"precast {__version__}\n"
    assert "Did you mean PC_V_RDI?" in cli("functions", "PC_VRDI").stderr


def test_new_keeps_an_existing_file(tmp_path):
    path = tmp_path / "mine.xlsx"
    path.write_bytes(b"work")
    assert (cli("new", "joint", path).exit_code, path.read_bytes()) == (2, b"work")
    assert cli("new", "joint", path, "--force").exit_code == 0
    assert "Did you mean joint?" in cli("new", "jiont", tmp_path / "other.xlsx").stderr
    assert "cannot be written" in cli("new", "joint", tmp_path / "no" / "folder.xlsx").stderr


def test_demo_writes_workbooks_and_reports_and_spares_one_that_was_changed(tmp_path, monkeypatch):
    monkeypatch.setattr(demo, "task_names", lambda: ["joint"])
    assert "PASS" in cli("demo", tmp_path).stdout
    cli("demo", tmp_path)
    assert {path.name for path in tmp_path.iterdir()} == {"joint.xlsx", "joint.pdf"}
    cli("run", tmp_path / "joint.xlsx", "--set", "project=Mine")
    cli("demo", tmp_path)
    assert named_cells(openpyxl.load_workbook(tmp_path / "joint.xlsx"), "project")[0][0].value == "Mine"
    assert (tmp_path / "joint 2.pdf").exists()


def test_check_lists_the_worst_first(tmp_path):
    path = own_workbook(tmp_path, A1="=PC_UNITY(1,2)", A2="=PC_UNITY(3,2)", A3='=PC_UNITY(3,2,"verdict")')
    done = cli("check", path, "--strict")
    assert [line.split()[:3] for line in done.stdout.splitlines()[2:]] == [
        ["Calc!A2", "FAIL", "1.5"],
        ["Calc!A1", "PASS", "0.5"],
    ]
    assert done.exit_code == 1


def test_working_shows_the_steps_behind_a_named_cell(tmp_path):
    path = template_file("joint", tmp_path)
    assert "1 × |4200| × 1000/(7200 × 350)" in cli("working", path, "v_edi_mpa").stdout
    assert "holds no Precast formula" in cli("working", path, "rho").stderr


def test_a_frozen_copy_has_the_values_and_no_formula(tmp_path):
    path = template_file("joint", tmp_path)
    assert cli("freeze", path).exit_code == 0
    frozen = openpyxl.load_workbook(tmp_path / "joint frozen.xlsx")
    assert not any(cell.data_type == "f" for row in frozen.active for cell in row)
    unity = named_cells(frozen, "unity")[0][0]
    assert unity.value == stored(path)[unity.coordinate].value
    assert named_cells(frozen, "message")[0][0].value.startswith("Frozen copy")
    assert "is a frozen copy" in cli("run", tmp_path / "joint frozen.xlsx").stderr
    assert "would be lost" in cli("freeze", path, "-o", path).stderr


def test_repair_removes_links_and_nothing_else(tmp_path):
    path = own_workbook(
        tmp_path, A1="='D:\\add ins\\precast.xlam'!PC_UNITY(1,[1]!PC_UNITY(8,2))", A2='="[1]!PC_X("'
    )
    assert "repaired: 1" in cli("repair", path).stdout
    assert [cell.value for cell in openpyxl.load_workbook(path).active["A"]] == [
        "=PC_UNITY(1,PC_UNITY(8,2))",
        '="[1]!PC_X("',
    ]
    assert stored(path)["A1"].value == 0.25


def test_a_study_of_two_inputs(tmp_path):
    out = tmp_path / "study.xlsx"
    done = cli(
        "study", "PC_UNITY", "--vary", "effect=1 to 2 step 0.5", "--vary", "resistance=4; 1.250", "-o", out
    )
    assert done.exit_code == 0
    rows = [row[:3] for row in stored(out).iter_rows(values_only=True) if isinstance(row[0], int | float)]
    assert rows == [(1, 0.25, 0.8), (1.5, 0.375, 1.2), (2, 0.5, 1.6)]
    assert len(stored(out)._charts[0].series) == 2


@pytest.mark.parametrize(
    ("vary", "cause"),
    [
        ("rhoo=0 to 0.01", "Did you mean rho"),
        ("rho=0 to 0.01 step 1e-9", "more than 200"),
        ("rho=0 to 5", "rho: got 5"),
        ("rho", "needs 1 to"),
    ],
)
def test_a_bad_study_writes_nothing(tmp_path, vary, cause):
    done = cli("study", "PC_V_RDI", *JOINT, "--vary", vary, "-o", tmp_path / "study.xlsx")
    assert (done.exit_code, list(tmp_path.glob("*.xlsx"))) == (2, [])
    assert cause in done.stderr


@pytest.mark.parametrize(("chosen", "encoding"), [({}, "utf-8"), ({"PYTHONIOENCODING": "cp1253"}, "cp1253")])
def test_piped_output_is_utf_8_unless_the_user_chose_otherwise(chosen, encoding):
    with_no_greek = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0", "PYTHONIOENCODING": ""}
    command = [sys.executable, "-m", "precast_addin", "functions", "PC_V_RDI"]
    done = subprocess.run(command, capture_output=True, env=os.environ | with_no_greek | chosen, check=True)
    assert "σ" in done.stdout.decode(encoding)
