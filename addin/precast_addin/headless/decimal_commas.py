"""Formulas as a Dutch or German spreadsheet program reads them. A file does not say which one saved it."""

from typing import Any

from pyopenvba.formula._calc import nodes, registry
from pyopenvba.formula._calc.values import scalar_text

from precast_addin.headless.evaluator import Evaluation
from precast_addin.headless.formula_tree import Node, function_name

_SWAPPED = str.maketrans(".,", ",.")


def _swapped(value: Any) -> Any:
    return value.translate(_SWAPPED) if type(value) is str else value


def _written(value: Any) -> Any:
    return _swapped(scalar_text(value)) if type(value) is float else value


class WithDecimalCommas(Evaluation):
    def coerce_number(self, value: Any) -> Any:
        return super().coerce_number(_swapped(value))

    def text(self, value: Any) -> str:
        return super().text(_written(value))

    def _scalar(self, op: str, left: Any, right: Any, final: bool) -> Any:
        if op == "&":
            left, right = _written(left), _written(right)
        return super()._scalar(op, left, right, final)

    def _call(self, node: Node) -> Any:
        name = function_name(node.name)
        if name in ("TEXT", "FIXED"):
            patterns = (nodes.Given(self.map(self.evaluate(each), _swapped)) for each in node.args[1:])
            return self.map(super()._call(nodes.Call(name, (*node.args[:1], *patterns))), _swapped)
        if name.endswith(("IF", "IFS")) and name not in ("IF", "IFS") and name in registry.FUNCTIONS:
            is_criterion = (registry.FUNCTIONS[name].kind(at) is registry.V for at in range(len(node.args)))
            arguments = (
                nodes.Given(self.map(self.evaluate(each), _criterion)) if swaps else each
                for each, swaps in zip(node.args, is_criterion, strict=True)
            )
            node = nodes.Call(name, tuple(arguments))
        return super()._call(node)


def _criterion(value: Any) -> Any:
    return _swapped(value) if type(value) is str and not any(map(str.isalpha, value)) else value
