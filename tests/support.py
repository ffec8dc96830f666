"""What many tests share: the command line, and templates driven through openpyxl."""

import functools
from dataclasses import dataclass
from pathlib import Path

import openpyxl
from click.testing import CliRunner

from precast_addin.cli import precast
from precast_addin.workbooks import new_workbook


def cli(*arguments):
    """Run `precast` in this process; the result has exit_code, stdout and stderr."""
    done = CliRunner().invoke(precast, [str(argument) for argument in arguments], catch_exceptions=False)
    assert "Precast failed unexpectedly" not in done.stderr, done.stderr
    return done


@functools.cache
def template_bytes(task):
    return new_workbook(task).to_bytes()


def named_cells(workbook, name):
    """The rows of openpyxl cells that a defined name covers."""
    ((sheet, cells),) = workbook.defined_names[name].destinations
    found = workbook[sheet][cells.replace("$", "")]
    return found if isinstance(found, tuple) else ((found,),)


def set_inputs(workbook, inputs):
    """Set named cells. A list of rows replaces a table's rows below its header."""
    for name, value in inputs.items():
        cells = named_cells(workbook, name)
        if not isinstance(value, list):
            cells[0][0].value = value
            continue
        body = cells[1:] if isinstance(cells[0][0].value, str) else cells
        assert len(value) <= len(body), f"{name} has room for {len(body)} rows"
        for index, row in enumerate(body):
            given = value[index] if index < len(value) else ()
            for at, cell in enumerate(row):
                cell.value = given[at] if at < len(given) else None


@dataclass
class Calculated:
    """A workbook after `precast run`. `sheet["unity"]` is a named cell's value, or a table's filled rows."""

    path: Path
    exit_code: int
    stderr: str

    @functools.cached_property
    def workbook(self):
        return openpyxl.load_workbook(self.path, data_only=True)

    def __getitem__(self, name):
        rows = [[cell.value for cell in row] for row in named_cells(self.workbook, name)]
        if len(rows) == len(rows[0]) == 1:
            return rows[0][0]
        return [row for row in rows if any(cell not in (None, "") for cell in row)]


def run_template(task, folder, /, **inputs):
    """Write a template, change its inputs with openpyxl, and recalculate it with `precast run`."""
    path = template_file(task, folder)
    workbook = openpyxl.load_workbook(path)
    set_inputs(workbook, inputs)
    workbook.save(path)
    done = cli("run", path)
    return Calculated(path, done.exit_code, done.stderr)


def own_workbook(folder, **cells):
    """A user's own workbook, with these cells on a sheet named Calc."""
    workbook = openpyxl.Workbook()
    workbook.active.title = "Calc"
    for address, value in cells.items():
        workbook.active[address] = value
    workbook.save(folder / "own.xlsx")
    return folder / "own.xlsx"


def stored(path, sheet=None):
    """A sheet with its stored values."""
    workbook = openpyxl.load_workbook(path, data_only=True)
    return workbook[sheet] if sheet else workbook.worksheets[0]


def template_file(task, folder):
    path = Path(folder, f"{task}.xlsx")
    path.write_bytes(template_bytes(task))
    return path


def pdf_pages(path):
    """Each page's text, with single spaces."""
    from pypdf import PdfReader

    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]
