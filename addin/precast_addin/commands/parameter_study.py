from precast.calculation import Number
from precast.calculation.arguments import Argument
from precast.calculation.formula import number_text
from precast_addin.commands import Command
from precast_addin.commands.host import Host
from precast_addin.commands.support import calculated_book, output_path, selected_call, tell_written
from precast_addin.files import write_whole
from precast_addin.study import number_outputs, read_variation, run_study
from precast_addin.study_workbook import study_workbook

_FORMS = "Write name = 3000 to 9000 step 500, or name = 8; 10; 12. You can paste cells as the values."


def parameter_study(host: Host, option: str = "") -> None:
    _, call = selected_call(host, *calculated_book(host))
    calculation, base = call.calculation, call.first_case
    host.progress(None)
    singles = [name for name, argument in calculation.arguments.items() if not argument.kind.takes_range]
    first = host.ask(
        f"Vary which input? {_FORMS}\n{', '.join(singles)}", _example(call.calculation.arguments, base)
    )
    if not first:
        return
    second = host.ask(f"Vary a second input, with a curve for each value? Leave blank for none. {_FORMS}")
    if second is None:
        return
    outputs = number_outputs(calculation)
    shown = next((name for name in call.selection.names if name in outputs), outputs[0])
    output = host.ask(f"Show which output?\n{', '.join(outputs)}", shown)
    if output is None:
        return
    variations = [read_variation(calculation, text) for text in (first, second) if text.strip()]
    content = study_workbook(run_study(calculation, base, variations, output))
    if path := output_path(host, " study.xlsx"):
        write_whole(path, content)
        tell_written(host, path)
        host.open_workbook(path)


def _example(arguments: dict[str, Argument], base: dict[str, object]) -> str:
    for name, value in base.items():
        kind = arguments[name].kind
        if type(kind) is Number and isinstance(value, float) and value > 0:
            low, high = max(kind.low, value / 2), min(kind.high, 1.5 * value)
            return f"{name} = {number_text(low, 3)} to {number_text(high, 3)}"
    return ""


COMMAND = Command(
    "Parameter study",
    "Vary one or two inputs of the selected PC_ cell, and get a table and a chart in a new workbook.",
    "Review",
    2,
    "ChartTypeLineInsertGallery",
    parameter_study,
)
