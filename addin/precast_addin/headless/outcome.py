"""What calculating a workbook found: its calls, their checks, and what stands in the way of a verdict."""

from dataclasses import dataclass, field, replace
from functools import cached_property

from precast.calculation import Check, Result
from precast.calculation.parts import labelled
from precast.calculation.working import unity_text
from precast_addin.cells import Call
from precast_addin.cells.showings import Showing, showings
from precast_addin.headless.addresses import Area
from precast_addin.headless.evaluator import Site


@dataclass(frozen=True)
class Problem:
    cell: Area
    text: str

    def __str__(self) -> str:
        return f"{self.cell}: {self.text}"


@dataclass
class Recalculation:
    """`calls` are in the order of the sheets' cells. There is no verdict while there are `problems`."""

    calls: list[tuple[Site, Call]] = field(default_factory=list)
    doubts: list[Problem] = field(default_factory=list)
    """Cells whose values could not be calculated or confirmed, or were not read."""
    refused_calls: list[Problem] = field(default_factory=list)
    notes: list[Problem] = field(default_factory=list)
    """Cells to look at, which are no part of the verdict."""
    error_cells: list[Area] = field(default_factory=list)
    """The user's own formulas that give an error other than #N/A."""
    analysed: list[Area] = field(default_factory=list)
    """The copies of inputs that had to be brought up to date."""
    renewed: list[Area] = field(default_factory=list)
    """The cells whose values were out of date before any change."""
    outdated: bool = False
    """Whether recalculating everything may clear a doubt."""
    complete: bool = True
    """False if a stored value could not be brought up to date, so that the workbook must not be saved."""

    @property
    def problems(self) -> list[Problem]:
        return self.refused_calls + self.doubts

    @cached_property
    def results(self) -> list[tuple[Area, str, Result]]:
        """Each result or part that counts, with its label, once for each sheet that shows it.

        A sheet that only passes a result on, or sums up its verdict, gives way to one with its working.
        """
        shown: dict[tuple[str, ...], list[tuple[Area, Showing]]] = {}
        for site, call in self.calls:
            for showing in () if call.selection.comparison else showings(call):
                shown.setdefault(showing.key, []).append((site.cell, showing))
        results = []
        for entries in shown.values():
            fullest = max(showing.selection.detail for _, showing in entries)
            sheets = {cell.sheet for cell, showing in entries if showing.selection.detail == fullest}
            for sheet in sorted(sheets):
                own = [entry for entry in entries if entry[0].sheet == sheet]
                labels = dict.fromkeys(filter(None, (showing.selection.label for _, showing in own)))
                results.append((own[0][0], "; ".join(labels), own[0][1].result))
        return results

    def checks(self) -> list[tuple[Area, Check]]:
        """Every check that counts, worst first."""
        checks = [
            (cell, replace(check, name=labelled(check.name, label)))
            for cell, label, result in self.results
            for check in result.working.checks
        ]
        return sorted(checks, key=lambda entry: -entry[1].unity)

    def warnings(self) -> list[tuple[Area, str]]:
        cells: dict[str, Area] = {}
        for cell, _, result in self.results:
            for text in result.working.warnings:
                cells.setdefault(text, cell)
        return [(cell, text) for text, cell in cells.items()]

    @property
    def fails(self) -> bool:
        return any(not check.passes for _, check in self.checks())

    def summary(self) -> str:
        if self.refused_calls:
            return "INPUT ERROR: some cells have no result"
        if self.doubts:
            return "NO VERDICT: some cells are in doubt"
        if not (checks := self.checks()):
            return "CALCULATED: there are no checks"
        worst = checks[0][1]
        return f"{worst.verdict}: governing unity {unity_text(worst.unity)} ({worst.name})"
