"""A formula as a tree, and the workbook's names within it."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Any

from pyopenvba.formula._calc import nodes, parser

from precast_addin.headless.addresses import LAST_COLUMN, LAST_ROW, Position
from precast_addin.headless.book import Book
from precast_addin.headless.formula_text import standard_form

Node = Any
function_name = lru_cache(maxsize=1024)(nodes.function_key)


class Unsupported(Exception):
    """Why a formula cannot be evaluated here."""


@lru_cache(maxsize=8192)
def parse(formula: str) -> Node:
    try:
        return parser.parse(standard_form(formula))
    except (ValueError, RecursionError, parser.FormulaSyntaxError):
        raise Unsupported("its text cannot be read") from None


def definition_at(definition: str, position: Position) -> Node:
    """A name's formula as one cell sees it. A file holds its relative references as A1 sees them."""
    tree = parse(definition)
    return _moved(tree, position[0] - 1, position[1] - 1) if _is_relative(definition) else tree


@lru_cache(maxsize=8192)
def _is_relative(definition: str) -> bool:
    return _moved(parse(definition), 1, 1) != parse(definition)


def _moved(node: Node, down: int, right: int) -> Node:
    def wrapped(index: int, fixed: bool, is_row: bool) -> int:
        step, last = (down, LAST_ROW) if is_row else (right, LAST_COLUMN)
        return index if fixed else (index - 1 + step) % last + 1

    def cell(ref: Any) -> Any:
        row = wrapped(ref.row, ref.absolute_row, is_row=True)
        return replace(ref, row=row, column=wrapped(ref.column, ref.absolute_column, is_row=False))

    def move(part: Node) -> Node:
        match part:
            case nodes.CellReference():
                return replace(part, ref=cell(part.ref))
            case nodes.AreaReference():
                return replace(part, first=cell(part.first), last=cell(part.last))
            case nodes.AxisReference(ref=axis):
                ends = (axis.low, axis.absolute_low), (axis.high, axis.absolute_high)
                low, high = sorted(wrapped(index, fixed, axis.is_row) for index, fixed in ends)
                return replace(part, ref=replace(axis, low=low, high=high))
            case nodes.Unary() | nodes.Postfix():
                return replace(part, operand=move(part.operand))
            case nodes.Binary():
                return replace(part, left=move(part.left), right=move(part.right))
            case nodes.Paren():
                return replace(part, inner=move(part.inner))
            case nodes.Call():
                return replace(part, args=tuple(map(move, part.args)))
            case nodes.Invoke():
                return replace(part, target=move(part.target), args=tuple(map(move, part.args)))
        return part

    return move(node)


def all_nodes(book: Book, formula: str, sheet: str, position: Position) -> Iterator[Node]:
    """Every node of a formula, and of the names that it uses."""
    trees, seen = [parse(formula)], set()
    while trees:
        for node in nodes.walk(trees.pop()):
            yield node
            if isinstance(node, nodes.NameReference | nodes.Call):
                prefix = getattr(node, "prefix", None)
                own = book.sheet_named(prefix.sheet) if prefix and prefix.sheet else None
                definition = book.definition(node.name, own.name if own else sheet)
                if definition is not None and definition not in seen:
                    seen.add(definition)
                    trees.append(definition_at(definition, position))
