from precast_addin.commands import Command
from precast_addin.commands.host import Host
from precast_addin.commands.support import confirmed_book
from precast_addin.headless.outcome import Recalculation

_MOST_TOLD = 5


def run_analysis(host: Host, option: str = "") -> None:
    tell_outcome(host, analyse(host))


def analyse(host: Host) -> Recalculation:
    outcome = confirmed_book(host)[1]
    if outcome.outdated:
        host.recalculate(everything=True)
        outcome = confirmed_book(host)[1]
    return outcome


def tell_outcome(host: Host, outcome: Recalculation) -> None:
    host.progress(None)
    if outcome.problems:
        host.tell("\n".join(map(str, outcome.problems[:_MOST_TOLD])))
    elif outcome.calls:
        host.tell("\n".join([outcome.summary(), *map(str, outcome.notes[:_MOST_TOLD])]))
    else:
        host.tell("This workbook has no Precast formulas.")


COMMAND = Command(
    "Run analysis",
    "Run the long analyses of this workbook on its present inputs.",
    "Calculate",
    1,
    "MacroPlay",
    run_analysis,
)
