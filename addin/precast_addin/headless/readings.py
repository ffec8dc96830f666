"""Other ways in which a program may have read a formula. A file does not say which one saved it."""

from typing import Any

from pyopenvba.formula._calc import nodes, registry
from pyopenvba.formula._calc.values import NAME, scalar_text

from precast_addin.headless.evaluator import Evaluation
from precast_addin.headless.formula_tree import Node, function_name
from precast_addin.headless.traits import Traits

_SWAPPED = str.maketrans(".,", ",.")


def _swapped(value: Any) -> Any:
    return value.translate(_SWAPPED) if type(value) is str else value


def _written(value: Any) -> Any:
    return _swapped(scalar_text(value)) if type(value) is float else value


class WithWholeArrays(Evaluation):
    """An expression in the place of a range is always an array, as it mostly is in LibreOffice."""

    def _expression_for_range(self, node: Node, whole: bool) -> Any:
        self.legacy = False
        try:
            return self.evaluate_array(node)
        finally:
            self.legacy = True


class LackingFunctions(Evaluation):
    """In a program without the newer functions and the macros."""

    def _call(self, node: Node) -> Any:
        return NAME if node.name.casefold().startswith("_xlfn.") else super()._call(node)

    def _lacking(self, call: Node) -> Any:
        return NAME


def other_readings(traits: Traits) -> list[type[Evaluation]]:
    return [WithDecimalCommas] * traits.by_language + [WithWholeArrays] * traits.intersected_for_a_range


class WithDecimalCommas(Evaluation):
    """As in Dutch or German."""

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
