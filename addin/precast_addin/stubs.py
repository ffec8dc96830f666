"""The stub of each area, from which editors and type checkers know its functions without importing them."""

import textwrap
from collections.abc import Iterator
from dataclasses import dataclass
from importlib import import_module
from typing import Any

from precast import model
from precast.calculation import Choice, Columns, Flag, Kind, Rows, catalogue
from precast.calculation.arguments import Argument
from precast.calculation.composite import Composite
from precast.calculation.declaration import AnyCalculation
from precast.calculation.function_help import python_help

_HEAD = '''# Made by `python -m precast_addin.generated`; edit the declarations instead.
# mypy: disable-error-code="overload-overlap, overload-cannot-match"
"""{summary}"""

from typing import overload

from precast.calculation import Column, Results
from precast.calculation.accepted import Flag, Number, Range, Records, Rows
'''
_HEAD_NAMES = ("overload", "Column", "Results", "Flag", "Number", "Range", "Records", "Rows")
_WIDTH = 110
_UNBROKEN = "\N{NO-BREAK SPACE}"


def area_stubs() -> dict[str, str]:
    """By file name within engine/precast/."""
    areas: dict[str, list[AnyCalculation]] = {}
    for calculation in sorted(catalogue.everything(), key=lambda calculation: calculation.name):
        areas.setdefault(calculation.area, []).append(calculation)
    offered = [getattr(model, name) for name in model.__all__]
    composites = [each for each in offered if isinstance(each, type) and issubclass(each, Composite)]
    return {
        f"{area}/__init__.pyi": stub(import_module(f"precast.{area}").__doc__ or "", calculations, composites)
        for area, calculations in areas.items()
    }


def stub(summary: str, calculations: list[AnyCalculation], composites: list[type[Composite]]) -> str:
    writer = _Writer(composites)
    results = {calculation.result_type: calculation for calculation in calculations}
    body = [*map(writer.results_class, results.values()), *map(writer.function, calculations)]
    exported = _filled("__all__ = [", [f'"{calculation.__name__}"' for calculation in calculations], "]")
    return "\n\n".join([_HEAD.format(summary=summary) + writer.imports(), exported, *body]) + "\n"


@dataclass(frozen=True)
class _Form:
    """A way to call: plainly, or with a composite in the place of an argument, by position or by name."""

    place: str = ""
    by_name: bool = False


class _Writer:
    def __init__(self, composites: list[type[Composite]]) -> None:
        self._composites = composites
        self._names: dict[type, str] = {}

    def imports(self) -> str:
        return "\n".join(
            sorted(
                f"from {each.__module__} import {each.__name__}" + f" as {name}" * (name != each.__name__)
                for each, name in self._names.items()
            )
        )

    def results_class(self, calculation: AnyCalculation) -> str:
        result = self._name(calculation.result_type)
        columns = [f"    {output}: Column" for output in calculation.outputs] or ["    ..."]
        return "\n".join([f"class _{result}Results(Results[{result}]):", *columns])

    def function(self, calculation: AnyCalculation) -> str:
        result = self._name(calculation.result_type)
        definitions = [
            _filled(
                f"def {calculation.__name__}(",
                list(self._parameters(calculation, form, ranges)),
                f") -> _{result}Results:" if ranges else f") -> {result}:",
            )
            for ranges in (False, True)
            if not ranges or not all(each.kind.takes_range for each in calculation.arguments.values())
            for form in self._forms(calculation)
        ]
        text = python_help(calculation).replace("\\", "\\\\").replace('"""', r"\"\"\"")
        # Jedi reads the docstring of the last overload only.
        bodies = [*[" ..."] * (len(definitions) - 1), "\n" + textwrap.indent(f'"""{text}\n"""', "    ")]
        mark = "@overload\n" * (len(definitions) > 1)
        return "\n".join(mark + head + body for head, body in zip(definitions, bodies, strict=True))

    def _forms(self, calculation: AnyCalculation) -> Iterator[_Form]:
        """Only a composite itself knows what it stands for, so beside one every argument may be left out."""
        yield _Form()
        required = {name for name, argument in calculation.arguments.items() if argument.required}
        for position, name in enumerate(calculation.positional):
            if self._in_place_of(name) and required - {name}:
                if name in required:
                    yield _Form(name)
                if position:
                    yield _Form(name, by_name=True)

    def _parameters(self, calculation: AnyCalculation, form: _Form, ranges: bool) -> Iterator[str]:
        by_name, before_place = False, True
        for name, argument in calculation.arguments.items():
            if not by_name and (name not in calculation.positional or (form.by_name and name == form.place)):
                by_name = True
                yield "*"
            if name == form.place:
                before_place = False
                yield f"{name}: {' | '.join(self._in_place_of(name))}"
                continue
            needed = argument.required and before_place and not form.by_name
            types = self._types(argument.kind) + self._in_place_of(name)
            types += ["Range"] * (ranges and not argument.kind.takes_range) + ["None"] * (not needed)
            default = "" if needed else f" = {_literal(argument)}"
            yield f"{name}: {' | '.join(dict.fromkeys(types))}{default}"

    def _types(self, kind: Kind) -> list[str]:
        objects = [self._name(each) for each in kind.objects]
        if isinstance(kind, Columns):
            # A table of a kind of its own may read text too.
            return ["Rows", *["str"] * (type(kind) not in (Columns, Rows)), *objects]
        if kind.takes_range:
            return ["Number", "Range", *objects]
        if isinstance(kind, Flag):
            return ["Flag"]
        words = type(kind) is Choice and not any(
            str(each).isdigit() for each in [*kind.options, *kind.aliases]
        )
        may_be_table = type(kind).takes_whole is not Kind.takes_whole
        return ["str" if words else "Number", *["Records"] * may_be_table, *objects]

    def _in_place_of(self, name: str) -> list[str]:
        return [self._name(each) for each in self._composites if name in getattr(each, "place", ())]

    def _name(self, imported: type) -> str:
        """Its name in the stub: a result class may be called as a class of the model is."""
        if imported not in self._names:
            name = imported.__name__
            while name in (*_HEAD_NAMES, *self._names.values()):
                name += "_"
            self._names[imported] = name
        return self._names[imported]


def _literal(argument: Argument) -> str:
    default: Any = argument.default
    plain = next((kind for kind in (bool, int, float, str) if isinstance(default, kind)), None)
    if plain:
        return repr(plain(default))
    return "None" if default is None else "..."


def _filled(opening: str, items: list[str], closing: str) -> str:
    text = ", ".join(item.replace(" ", _UNBROKEN) for item in items)
    lines = textwrap.wrap(text, _WIDTH - 4, break_long_words=False, break_on_hyphens=False)
    return "\n".join([opening, *("    " + line.replace(_UNBROKEN, " ") for line in lines), closing])
