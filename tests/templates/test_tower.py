import io
import re

import openpyxl
import pytest

from precast import actions, design, settlement
from precast_addin.headless.book import Book
from precast_addin.headless.recalculation import recalculate
from precast_templates import find_template
from tests.engine.design.towers import RECORDED, as_recorded
from tests.support import cli, named_cells, pdf_pages, run_template, template_bytes, template_file


@pytest.mark.parametrize("name", RECORDED)
def test_every_named_result_and_verdict_is_as_released(name, tmp_path):
    names = RECORDED[name]["names"]
    sheet = run_template("tower", tmp_path, **RECORDED[name]["changes"])
    assert find_template("tower").result_names <= names.keys()
    assert {each: sheet[each] for each in names} == {each: as_recorded(names[each]) for each in names}


def test_bars_joints_and_the_comfort_limit_need_no_analysis(tmp_path):
    book = Book.open(template_file("tower", tmp_path))
    typed = {"limit_m_s2": 0.02, "fr_kn": 300.0, "surface": "rough", "adhesion": "yes", "rho": 0.003}
    typed |= dict.fromkeys(["joint_bars_mm2", "column_bars_mm2", "lintel_bars_mm2", "stirrups_mm2_m"], 400.0)
    for name, value in typed.items():
        book.set_value(name, value)
    outcome = recalculate(book)
    assert (outcome.analysed, outcome.problems) == ([], [])
    assert [book.value(f"{sheet}verdict") for sheet in ("", "wind_", "joints_", "members_")] == ["FAIL"] * 4
    formulas = [formula.text for sheet in book.sheets.values() for formula in sheet.formulas.values()]
    assert not any(name in text for text in formulas if '"tower_analysis"' in text for name in typed)


def test_the_report_has_a_section_for_each_part_and_each_check_once(tmp_path):
    sheet = run_template("tower", tmp_path, wall_factor=None)
    assert cli("report", sheet.path, "-o", tmp_path / "tower.pdf").exit_code == 0
    text = " ".join(pdf_pages(tmp_path / "tower.pdf"))
    assert f"All {len(RECORDED['example']['checks'])} checks pass" in text
    parts = [out for name, out in design.tower_design.outputs.items() if name not in ("unity", "findings")]
    assert [part.meaning for part in parts if part.meaning not in text] == []
    assert re.search(r"for cracking \S+ ?w 1 default", text)


def test_going_from_34_to_50_storeys_carries_through_every_sheet(tmp_path):
    workbook = openpyxl.load_workbook(io.BytesIO(template_bytes("tower")), data_only=True)
    taller = run_template("tower", tmp_path, storeys=50)

    def ratio(name):
        return taller[name] / named_cells(workbook, name)[0][0].value

    assert taller.exit_code == 0
    assert ratio("soil_load_kn") == pytest.approx(50 / 34)
    # The stability model leaves the walls' lowest half storey on the base.
    assert ratio("stability_weight_kn") == pytest.approx(50 / 34, rel=2e-3)
    # A cantilever's frequency goes with 1/H² in bending alone, and with 1/H in shear alone.
    assert (34 / 50) ** 2 < ratio("modes_ny_hz") < 34 / 50
    assert ratio("wind_moment_y_knm") > (50 / 34) ** 2
    sheets = ("wind", "stability", "joints", "settlement", "members")
    assert all(ratio(f"{sheet}_governing_unity") > 1.2 for sheet in sheets)
    assert taller["governing_unity"] == max(taller[f"{sheet}_governing_unity"] for sheet in sheets)
    assert taller["verdict"] == taller["stability_verdict"] == "FAIL"

    own_frequency = actions.wind_cscd(150, 28.6, "bebouwd", "NL", "II", n1_hz=taller["modes_ny_hz"])
    assert taller["wind_cscd_y"] == pytest.approx(own_frequency.cscd, rel=1e-12)
    # One weight reaches the stability model and the piles; only the first leaves out the doors.
    assert taller["stability_weight_kn"] == pytest.approx(taller["soil_load_kn"], rel=0.01)


def test_a_wrong_input_is_told_once_and_not_by_every_calculation_that_it_feeds(tmp_path):
    sheet = run_template("tower", tmp_path, core_width_m=30)
    assert (sheet.exit_code, sheet["verdict"]) == (2, "INPUT ERROR")
    assert len(sheet.stderr.splitlines()) == 1
    assert "core_width_m" in sheet.stderr
    assert sheet["message"].startswith("core_width_m")


def test_a_blank_size_takes_the_default_that_the_sheet_shows_in_every_check(tmp_path):
    sizes = ("core_mm", "facade_mm", "column_mm")
    defaults = {name: settlement.tower_storey.arguments[name].default for name in sizes}
    names = ("governing_unity", "joints_governing_unity", "members_governing_unity")
    blank = run_template("tower", tmp_path, **dict.fromkeys(sizes))
    assert blank.exit_code == 0
    unities = [blank[name] for name in names]
    typed = run_template("tower", tmp_path, **defaults)
    assert unities == pytest.approx([typed[name] for name in names])
