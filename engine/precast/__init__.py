"""Calculations for precast concrete buildings, as plain functions that show their working."""

from importlib import import_module
from typing import TYPE_CHECKING

from precast.calculation.errors import AnalysisError, InputError, PrecastError

__all__ = ["AnalysisError", "InputError", "PrecastError", "__version__"]
__version__ = "0.1.0"

if TYPE_CHECKING:
    from precast import actions as actions
    from precast import checks as checks
    from precast import cladding as cladding
    from precast import design as design
    from precast import fe as fe
    from precast import floors as floors
    from precast import joints as joints
    from precast import materials as materials
    from precast import model as model
    from precast import sandwich as sandwich
    from precast import settlement as settlement
    from precast import stability as stability
    from precast import tower as tower
else:

    def _packages() -> list[str]:
        from pkgutil import iter_modules

        return [module.name for module in iter_modules(__path__)]

    def __getattr__(name: str) -> object:
        """`precast.joints` is imported when it is first used."""
        if name not in _packages():
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return import_module(f"{__name__}.{name}")

    def __dir__() -> list[str]:
        return [*__all__, *_packages()]
