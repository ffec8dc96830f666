from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from precast.calculation import PrecastError, catalogue
from precast.calculation.working import rounded_unity, unity_text
from precast_addin.commands import Command
from precast_addin.commands.host import Host, ResultSheet
from precast_addin.commands.new_calc import new_calc
from precast_addin.commands.support import calculated_book, show_sheet
from precast_addin.headless.outcome import Recalculation
from precast_addin.table_files import read_table

if TYPE_CHECKING:
    from precast.checks.force_check import ForceTable

FUNCTION = "PC_FORCE_TABLE"
_COLUMNS = {
    "member": ("Member", 16),
    "unity": ("Unity", 9),
    "verdict": ("Verdict", 9),
    "check": ("Check", 13),
    "combination": ("Governing combination", 56),
    "n_kn": ("N [kN], compression +", 22),
    "v_kn": ("V [kN]", 11),
    "m_knm": ("M [kNm]", 11),
    "unity_without_settlement": ("Without settlement", 19),
    "position": ("Position", 10),
    "section": ("Section", 14),
}
HEADER = [title for title, _ in _COLUMNS.values()]
WIDTHS = [width for _, width in _COLUMNS.values()]


def arguments_in(outcome: Recalculation) -> Mapping[str, Any] | None:
    """What a workbook's first force table is given, whether or not that calculates."""
    if outcome.doubts:
        raise PrecastError(f"No forces are checked while a cell is in doubt. {outcome.doubts[0]}")
    return next((call.first_case for _, call in outcome.calls if call.calculation.name == FUNCTION), None)


def check_forces(arguments: Mapping[str, Any]) -> "ForceTable":
    result: Any = catalogue.find(FUNCTION).run(arguments)
    return result


def headline(result: "ForceTable") -> str:
    return (
        f"{result.verdict}: {result.failing_count} of {result.member_count} members fail under "
        f"{result.combination_count} combinations; "
        f"governing unity {unity_text(result.unity)} ({result.governing_member})"
    )


def member_rows(result: "ForceTable") -> list[tuple[Any, ...]]:
    def column(name: str) -> Any:
        cells = result.members[name]
        if name.startswith("unity"):
            return list(map(rounded_unity, cells))
        return cells if isinstance(cells[0], str) else [round(cell, 1) + 0.0 for cell in cells]

    return list(zip(*map(column, _COLUMNS), strict=True))


def results_sheet(result: "ForceTable", source: str) -> ResultSheet:
    rows = [[f"{headline(result)}. Forces from {source}."], [], HEADER, *member_rows(result), []]
    rows += [[kind, remark] for kind, remark in result.remarks_table().rows()]
    failed = range(3, 3 + result.failing_count)
    return ResultSheet("Precast members", rows, WIDTHS, failed_rows=list(failed))


def force_table(host: Host, option: str = "") -> None:
    book, outcome = calculated_book(host)
    host.progress(None)
    arguments = arguments_in(outcome)
    if arguments is None:
        if host.confirm("This workbook has no load cases and sections to check forces with. Open a new one?"):
            new_calc(host, "unity-checks")
        return
    source = "this workbook"
    if host.confirm("Read the forces from a CSV or .xlsx file? With No, those in this workbook are checked."):
        path = host.choose_file("Forces per member and load case")
        if path is None:
            return
        sheet = None
        if path.suffix.lower() in (".xlsx", ".xlsm"):
            sheet = host.ask("Which sheet has the forces? Leave blank if there is only one.")
            if sheet is None:
                return
        host.progress(0, f"Reading {path.name}")
        arguments, source = {**arguments, "forces": read_table(path, sheet or None)}, path.name
    show_sheet(host, book, results_sheet(check_forces(arguments), source))


COMMAND = Command(
    "Force table",
    "Check the forces of an FE program, pasted or in a file, under every combination; worst member first.",
    "Calculate",
    3,
    "TableInsert",
    force_table,
)
