"""What holds for every template, whatever its task."""

import io

import openpyxl
import pytest

from precast import __version__
from precast.calculation.arguments import Nominal
from precast_addin.headless.book import Book
from precast_addin.headless.package import Package
from precast_templates import find_template, task_names
from precast_templates.conventions import FORMAT_VERSION, TITLE_BLOCK
from precast_templates.kit import Inputs
from tests.support import named_cells, run_template, template_bytes

pytestmark = pytest.mark.parametrize("task", task_names())


def test_opens_on_a_calculated_example_that_fits(task):
    workbook = openpyxl.load_workbook(io.BytesIO(template_bytes(task)), data_only=True)
    assert named_cells(workbook, "verdict")[0][0].value in ("PASS", "CALCULATED")
    assert named_cells(workbook, "precast_task")[0][0].value == task == find_template(task).task
    assert named_cells(workbook, "precast_format")[0][0].value == FORMAT_VERSION
    assert set(TITLE_BLOCK) <= set(workbook.defined_names)
    for sheet in workbook:
        printed = [
            cell for row in sheet[sheet.print_area.rpartition("!")[2].replace("$", "")] for cell in row
        ]
        texts = [cell.value for cell in printed if isinstance(cell.value, str)]
        assert f"Precast {__version__}" in texts
        assert [cell.coordinate for cell in printed if cell.data_type == "e"] == []
        assert [text for text in texts if "more rows" in text or text.endswith("…")] == []
        assert (sheet.page_setup.paperSize, sheet.page_setup.fitToHeight) == (9, 0)


def test_formulas_are_within_excels_limits(task):
    for sheet in Book(Package(template_bytes(task), task)).sheets.values():
        for formula in sheet.formulas.values():
            assert len(formula.text) < 8192
            assert all(len(text) <= 255 for text in formula.text.split('"')[1::2])


def test_a_wrong_input_is_named(task, tmp_path):
    blocks = [block for block in find_template(task).blocks if isinstance(block, Inputs)]
    name = next(
        name
        for block in blocks
        for name, (argument, example) in block.fields.items()
        if type(example) in (int, float) or isinstance(argument.default, Nominal)
    )
    sheet = run_template(task, tmp_path, **{name: "seven"})
    assert (sheet.exit_code, sheet["verdict"]) == (2, "INPUT ERROR")
    assert '"seven"' in sheet["message"]
    assert '"seven"' in sheet.stderr
