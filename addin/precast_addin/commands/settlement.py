from precast.calculation.declaration import AnyCalculation
from precast.calculation.parts import Part
from precast_addin.commands import Command
from precast_addin.commands.host import Host
from precast_addin.commands.new_calc import new_calc
from precast_addin.commands.run_analysis import analyse, tell_outcome


def settlement(host: Host, option: str = "") -> None:
    outcome = analyse(host)
    if outcome.doubts or any(_has_settlement(call.calculation) for _, call in outcome.calls):
        tell_outcome(host, outcome)
    elif host.confirm("This workbook has no settlement analysis. Open a new one?"):
        new_calc(host, "settlement")


def _has_settlement(calculation: AnyCalculation) -> bool:
    parts = [out.calculation for out in calculation.outputs.values() if isinstance(out, Part)]
    return "SETTLEMENT" in calculation.name or any(map(_has_settlement, parts))


COMMAND = Command(
    "Settlement",
    "Iterate soil and structure until the settlements converge, or start a settlement calc.",
    "Calculate",
    2,
    "ChartTypeAreaInsertGallery",
    settlement,
)
