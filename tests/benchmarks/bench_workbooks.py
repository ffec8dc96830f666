"""The command line, workbooks and reports."""

import subprocess
import sys
import tempfile
from pathlib import Path

from precast import joints
from precast_addin.cells import clear_cache
from precast_addin.headless.recalculation import recalculate
from precast_addin.workbooks import new_workbook
from precast_templates import find_template, task_names
from precast_templates.conventions import ANALYSED_PREFIX
from tests.benchmarks.measure import Figure, best_of
from tests.support import own_workbook, template_file


def process(*arguments, repeats=3):
    command = [sys.executable, *map(str, arguments)]
    return best_of(lambda: subprocess.run(command, check=True, capture_output=True), repeats)


def precast(*arguments, repeats=3):
    return process("-m", "precast_addin", *arguments, repeats=repeats)


def many_cells(folder, count):
    cells = {f"A{row}": f'=PC_V_RDI("C30/37","rough",{row / count},0.005)' for row in range(1, count + 1)}
    seconds = precast("run", own_workbook(folder, **cells), "-o", folder / "out.xlsx", repeats=2)
    engine = best_of(lambda: [joints.v_rdi("C30/37", "rough", row / count, 0.005) for row in range(count)], 1)
    return seconds, ("the calls alone, in Python", engine)


def recalculation(task):
    """From an empty cache; but a button's analysis stays cached, as it does on a live sheet."""
    book = new_workbook(task)
    waits = any(name.startswith(ANALYSED_PREFIX) for _, name in book.names)
    return best_of(lambda: (waits or clear_cache(), recalculate(book)))


def slowest(what, times, target):
    task = max(times, key=times.get)
    median = sorted(times.values())[len(times) // 2]
    return Figure(
        f"{what}: the slowest, `{task}`", times[task], target, against=("the median template", median)
    )


def run():
    call = precast(
        "call", "PC_V_RDI", "concrete=C30/37", "surface=rough", "sigma_n_mpa=1", "rho=0.005", repeats=5
    )
    yield Figure(
        "`precast call PC_V_RDI`, whole process",
        call,
        "0.5 s",
        against=("an empty Python", process("-c", "")),
    )
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        seconds, baseline = many_cells(folder, 5000)
        yield Figure("`precast run`, 5,000 `PC_V_RDI` cells, whole process", seconds, "3 s", against=baseline)
        single = [task for task in task_names() if len(find_template(task).sheets) == 1]
        yield slowest("Recalculating a template", {task: recalculation(task) for task in task_names()}, "1 s")
        reports = {task: precast("report", template_file(task, folder), repeats=1) for task in task_names()}
        yield slowest(
            "`precast report` of one sheet, whole process", {task: reports[task] for task in single}, "3 s"
        )
        yield Figure("`precast report` of `tower`, with its three analyses", reports["tower"], "3 s")
