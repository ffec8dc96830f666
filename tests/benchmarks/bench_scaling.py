"""`precast run` on large workbooks: ten times the cells should cost at most twelve times as much."""

import contextlib
import io
import sys
import tempfile
import time
from pathlib import Path

import openpyxl
import xlsxwriter
from openpyxl.utils import absolute_coordinate

from precast_addin.cli import main
from tests.benchmarks.bench_forces import CASES, SECTIONS, force_rows
from tests.benchmarks.measure import Figure, in_new_process
from tests.support import template_file


def timed_run(path):
    start = time.perf_counter()
    sys.argv[1:] = ["run", str(path), "-o", str(path.with_name("out.xlsx"))]
    with contextlib.redirect_stdout(io.StringIO()):
        try:
            main()
        except SystemExit as end:
            assert not end.code
    return time.perf_counter() - start


def medians(paths):
    """In turns, since the machine's speed drifts; the best of a short run would flatter it."""
    rounds = [[in_new_process(timed_run, path) for path in paths] for _ in range(3)]
    return [sorted(runs)[1] for runs in zip(*rounds, strict=True)]


def records(rows):
    names = list(dict.fromkeys(name for row in rows for name in row))
    return [names, *([row.get(name) for name in names] for row in rows)]


def workbook(path, formulas, forces=0):
    tables = {"Forces": list(force_rows(forces)), "Cases": records(CASES), "Sections": records(SECTIONS)}
    with xlsxwriter.Workbook(path) as book:
        book.add_worksheet("Calc").write_column("A1", formulas)
        for name, rows in tables.items():
            sheet = book.add_worksheet(name)
            for index, row in enumerate(rows):
                sheet.write_row(index, 0, row)
            book.define_name(name, f"={name}!$A$1:${chr(64 + len(rows[0]))}${len(rows)}")
    return path


def calls(path, count):
    return workbook(path, [f'=PC_V_RDI("C30/37","rough",{row / count},0.005)' for row in range(count)])


def readers(path, count):
    """Of a table that has a member for each of them."""
    call = '=PC_FORCE_TABLE(Forces,Cases,Sections,"negative","EN","members.unity.{}")'
    return workbook(path, [call.format(row) for row in range(count)], len(CASES) * count)


def lookups(path, count):
    search = "=VLOOKUP(Forces!A{0},Forces!A:C,3,0)/SUMIF(Forces!A:A,Forces!A{0},Forces!C:C)"
    return workbook(path, [search.format(row + 2) for row in range(count)], count)


def pasted_forces(path, count):
    """The template `unity-checks`, with its tables on sheets of their own, saved by a library."""
    book = openpyxl.load_workbook(template_file("unity-checks", path.parent))
    tables = {"forces": force_rows(count), "load_cases": records(CASES), "sections": records(SECTIONS)}
    for name, rows in tables.items():
        sheet = book.create_sheet(f"{name}_table")
        for row in rows:
            sheet.append(row)
        book.defined_names[name].value = f"{sheet.title}!{absolute_coordinate(sheet.dimensions)}"
    book.save(path)
    return path


def run():
    kinds = {
        "`PC_V_RDI` cells": (calls, 5000, ""),
        "cells that each read a member of one force table": (readers, 100, ""),
        "cells with a VLOOKUP and a SUMIF over as many rows": (lookups, 2000, ""),
        "force rows in `unity-checks`": (pasted_forces, 10_000, "15 s"),
    }
    with tempfile.TemporaryDirectory() as folder:
        for what, (make, count, aim) in kinds.items():
            small, large = medians([make(Path(folder, f"{size}.xlsx"), size) for size in (count, 10 * count)])
            yield Figure(f"`precast run`, {count:,} {what}", small[0], megabytes=small[1])
            yield Figure(
                f"The same, {10 * count:,}", large[0], aim or "12 times", large[1], ("a tenth", small[0])
            )
