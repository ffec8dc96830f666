"""The buttons, written once for every host. Each module that holds a `COMMAND` is one."""

import pkgutil
from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module

from precast.calculation.progress import listening
from precast_addin.commands.host import Host
from precast_addin.faults import in_plain_words

GROUPS = ("Calculate", "Review", "Share", "Add-in")


@dataclass(frozen=True)
class Command:
    """`icon` is an Office imageMso. With `options`, the button is a menu of (option, label, tip)."""

    label: str
    tip: str
    group: str
    order: int
    icon: str
    run: Callable[[Host, str], object]
    options: Callable[[], list[tuple[str, str, str]]] | None = None


def all_commands() -> dict[str, Command]:
    """By name, in the order of the ribbon."""
    modules = {
        found.name: import_module(f"{__name__}.{found.name}") for found in pkgutil.iter_modules(__path__)
    }
    commands = {name: module.COMMAND for name, module in modules.items() if hasattr(module, "COMMAND")}
    return dict(sorted(commands.items(), key=lambda item: (GROUPS.index(item[1].group), item[1].order)))


def run_command(name: str, host: Host, option: str = "") -> None:
    """Press a button. Whatever goes wrong is told to the user in plain words."""
    failure = ""
    try:
        with listening(host.progress):
            import_module(f"{__name__}.{name}").COMMAND.run(host, option)
    except Exception as error:
        failure = in_plain_words(error, "Try Restart engine.")
    host.progress(None)
    if failure:
        host.tell(failure)
