"""What is released keeps working: add to tests/released/, and never change what is there.

functions.json has each function's arguments, the optional ones marked "?", and then its outputs.
`release_record.py` writes the imports, arguments and calls. A file corrections-*.json overrides them: by
function, it holds a `reason`, and the new `defaults` by argument or `outputs` by the number of the call.
"""

import importlib
import json

import pytest

from precast.calculation import OutTable, catalogue
from precast.calculation.headers import find_header
from precast_addin.headless.book import Book
from precast_addin.headless.recalculation import recalculate
from tests.release_record import RELEASED, as_json, numbers, recorded

SIGNATURES = json.loads((RELEASED / "functions.json").read_text(encoding="utf-8"))
CORRECTIONS = list(recorded("corrections").values())
# The same arithmetic in another order, or on another machine's BLAS.
TOLERANCE = 1e-6
# Its path to failure is followed in steps that the last bits choose: Windows and Linux differ by 1.5e-4.
TOLERANCES = {"PC_SANDWICH_FAILURE": 1e-3}


def each_of(kind):
    entries = [(commit, *entry) for commit, record in recorded(kind).items() for entry in record.items()]
    return pytest.mark.parametrize(
        ("name", "record"),
        [pytest.param(name, entry, id=f"{commit}-{name}") for commit, name, entry in entries],
    )


def corrected(name, part):
    return {key: value for each in CORRECTIONS for key, value in each.get(name, {}).get(part, {}).items()}


@pytest.mark.parametrize("name", SIGNATURES)
def test_a_function_keeps_its_arguments_and_outputs(name):
    calculation, (arguments, outputs) = catalogue.find(name), map(str.split, SIGNATURES[name])
    assert list(calculation.positional)[: len(arguments)] == [argument.rstrip("?") for argument in arguments]
    assert all(name in arguments for name, argument in calculation.arguments.items() if argument.required)
    tables = {table: out for table, out in calculation.outputs.items() if isinstance(out, OutTable)}
    present = [
        *calculation.outputs,
        *(f"{table}.{column}" for table, out in tables.items() for column in out.columns),
    ]
    assert present[0] == outputs[0]
    assert set(outputs) <= set(present)


@each_of("imports")
def test_an_import_keeps_its_path(name, record):
    module = importlib.import_module(name)
    assert [each for each in record if not hasattr(module, each)] == []


def assert_kept(argument, was):
    assert argument.unit == was.get("unit", ""), argument.name
    if "default" in was:
        assert not argument.required, argument.name
        assert as_json(argument.default) == was["default"], argument.name
    for choice in was.get("choices", []):
        assert argument.read(choice, []) is not None


def column_headed(header, table):
    """The column that a table takes this header for."""
    optional = [type(column)(column.name, column.kind, None, column.unit) for column in table.kind.columns]
    (name,) = find_header(table.name, [[header]], optional, table.kind.aliases, []).columns
    return next(column for column in table.kind.columns if column.name == name)


@each_of("arguments")
def test_an_argument_keeps_its_default_unit_choices_and_columns(name, record):
    for argument, was in record.items():
        now, defaults = catalogue.find(name).arguments[argument], corrected(name, "defaults")
        assert_kept(now, was | ({"default": defaults[argument]} if argument in defaults else {}))
        columns = {header: column_headed(header, now) for header in was.get("columns", {})}
        for header, column in columns.items():
            key = f"{argument}.{header}"
            assert_kept(
                column, was["columns"][header] | ({"default": defaults[key]} if key in defaults else {})
            )
        if columns:
            assert len(set(columns.values())) == len(columns)
            assert {column for column in now.kind.columns if column.required} <= set(columns.values())
        for alias, header in was.get("aliases", {}).items():
            assert column_headed(alias, now) is columns[header]


def within(tolerance, output, cells):
    # A percentage is a share of 100, and what is zero but for rounding has no digits to keep.
    sizes = [100 * output.endswith("_pct"), *(abs(cell) for cell in cells if isinstance(cell, float))]
    room = tolerance * max(sizes) + 1e-7
    return [pytest.approx(cell, rel=0, abs=room) if isinstance(cell, float) else cell for cell in cells]


@each_of("calls")
def test_a_call_keeps_its_numbers(name, record):
    tolerance = TOLERANCES.get(name, TOLERANCE)
    for number, call in enumerate(record):
        now = numbers(catalogue.find(name).run(call["inputs"]))
        for output, was in (call["outputs"] | corrected(name, "outputs").get(str(number), {})).items():
            assert now.get(output) == (was and within(tolerance, output, was)), f"{output} of call {number}"


def test_a_correction_gives_its_reason():
    assert all(len(entry["reason"]) > 20 for each in CORRECTIONS for entry in each.values())


@pytest.mark.parametrize("path", sorted(RELEASED.glob("*.xlsx")), ids=lambda path: path.name)
def test_a_workbook_of_a_released_format_still_calculates(path):
    book = Book.open(path)
    unity = book.value("governing_unity")
    assert recalculate(book).problems == []
    assert book.value("governing_unity") == pytest.approx(unity, rel=1e-4)
