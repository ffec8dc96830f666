"""Every calculation by name, found without importing the ones that are not asked for."""

import re
from collections.abc import Callable
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any

from precast.calculation.declaration import AnyCalculation
from precast.calculation.errors import InputError, suggestion

_DECLARED = re.compile(r"^@calculation\(.*?^def (\w+)", re.MULTILINE | re.DOTALL)


@cache
def _modules() -> dict[str, str]:
    """Function name to module. Reading the sources takes milliseconds; importing scipy does not."""
    package = Path(__file__).parent.parent
    modules: dict[str, str] = {}
    for path in sorted(package.rglob("*.py")):
        for function in _DECLARED.findall(path.read_text(encoding="utf-8")):
            if function in modules:
                raise TypeError(f"the calculation {function} is declared twice")
            modules[function] = ".".join(path.relative_to(package.parent).with_suffix("").parts)
    return modules


def names() -> list[str]:
    return [f"PC_{function.upper()}" for function in _modules()]


def find(name: str) -> AnyCalculation:
    """The calculation called `PC_V_RDI`, `pc_v_rdi` or `v_rdi`."""
    function = name.strip().lower().removeprefix("pc_")
    if function not in _modules():
        raise InputError(name, f"is not a Precast function.{suggestion(f'PC_{function}', names())}")
    return getattr(import_module(_modules()[function]), function)


def everything() -> list[AnyCalculation]:
    return [find(name) for name in names()]


def lazy_exports(package: str) -> tuple[Callable[[str], Any], Callable[[], list[str]]]:
    """The `__getattr__` and `__dir__` through which a package offers its calculations."""

    def exported() -> list[str]:
        return [function for function, module in _modules().items() if module.startswith(f"{package}.")]

    def attribute(name: str) -> Any:
        if name == "__all__":
            return exported()
        if not _modules().get(name, "").startswith(f"{package}."):
            raise AttributeError(f"module {package!r} has no attribute {name!r}")
        return find(name)

    return attribute, exported
