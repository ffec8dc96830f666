"""Short cuts for a long range that many formulas search or add up, which the engine would read for each.

They only choose what the engine looks at, or remember its answer.
"""

from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from pyopenvba.formula._calc import collate, nodes, registry
from pyopenvba.formula._calc.functions.common import criterion
from pyopenvba.formula._calc.values import NA, Reference, text_to_number
from pyopenvba.formula._calc.values import Area as Rectangle

from precast_addin.headless.cell_values import SCRATCH_SHEET, Layer
from precast_addin.headless.formula_tree import Node

if TYPE_CHECKING:
    from precast_addin.headless.evaluator import Evaluation

LONG = 32
_SIMPLE = (nodes.CellReference, nodes.AreaReference, nodes.AxisReference, nodes.StructuredReference)


def _long_range(context: "Evaluation", node: Node) -> Rectangle | None:
    value = context.evaluate(node) if isinstance(node, (*_SIMPLE, nodes.NameReference)) else None
    area = value.area if isinstance(value, Reference) else None
    return area if area and area.height >= LONG else None


def _key(context: "Evaluation", value: Any) -> Any:
    """The same for all values that a search could take as equal."""
    if type(value) is str:
        number = text_to_number(value, context.today) if any(map(str.isdigit, value)) else None
        return collate.sort_key(value) if number is None else _key(context, number)
    return f"{value + 0.0:.14e}" if type(value) is float else None


def _rows_like(context: "Evaluation", column: Rectangle, wanted: Any) -> list[int] | None:
    """The offsets at which `wanted` may stand; None for a pattern, or anything but a number or text."""
    if type(wanted) not in (float, str) or (type(wanted) is str and (not wanted or set(wanted) & set("*?~"))):
        return None
    block = context.book.block(column)
    if "index" not in block.made:
        index = block.made["index"] = {}
        for row, _, value in block.entries:
            index.setdefault(_key(context, value), []).append(row - column.top)
    return block.made["index"].get(_key(context, wanted), [])


def _gathered(context: "Evaluation", areas: list[Rectangle], offsets: list[int]) -> list[Node]:
    """These rows of each range, side by side on a sheet of their own."""
    values, given, left = {}, [], 1
    for area in areas:
        for row, offset in enumerate(offsets, 1):
            for column in range(area.width):
                values[row, left + column] = context.book.cell(
                    area.sheet, area.top + offset, area.left + column
                )
        given.append(
            nodes.Given(Reference.of(Rectangle(SCRATCH_SHEET, 1, left, len(offsets), left + area.width - 1)))
        )
        left += area.width
    context.book.layers[SCRATCH_SHEET] = Layer(values)
    return given


def _search(entry: Any, context: "Evaluation", arguments: tuple[Node, ...]) -> Any:
    """An exact VLOOKUP, MATCH or XLOOKUP."""
    mode = arguments[3 if entry.name == "VLOOKUP" else 2 :][:1]
    exact = len(arguments) < 5 if entry.name == "XLOOKUP" else mode and getattr(mode[0], "value", 1) == 0
    area = _long_range(context, arguments[1]) if exact else None
    if area is None or (entry.name != "VLOOKUP" and area.width > 1):
        return registry.call(entry, context, arguments)
    wanted = context.operand(context.evaluate(arguments[0]))
    keys = replace(area, right=area.left)
    offsets = _rows_like(context, keys, wanted)
    rest = arguments[2:]
    if offsets is None:
        return registry.call(entry, context, (nodes.Given(wanted), arguments[1], *rest))

    def row_of(block: Rectangle, offset: int) -> Node:
        return nodes.Given(Reference.of(replace(block, top=block.top + offset, bottom=block.top + offset)))

    match = registry.FUNCTIONS["MATCH"]
    for offset in offsets:
        if registry.call(match, context, (nodes.Given(wanted), row_of(keys, offset), nodes.Given(0.0))) == 1:
            if entry.name == "MATCH":
                return float(offset + 1)
            if entry.name == "VLOOKUP":
                return registry.call(entry, context, (nodes.Given(wanted), row_of(area, offset), *rest))
            results = _long_range(context, rest[0])
            if results and results.height == area.height:
                return row_of(results, offset).value
            break
    else:
        if entry.name == "MATCH":
            return NA
        if entry.name == "VLOOKUP":
            return registry.call(entry, context, (nodes.Given(wanted), row_of(area, 0), *rest))
    return registry.call(entry, context, (nodes.Given(wanted), arguments[1], *rest))


def _conditional(entry: Any, context: "Evaluation", arguments: tuple[Node, ...]) -> Any:
    """SUMIFS and its kin, where the first criterion asks for one value."""
    first = 1 if entry.name in ("SUMIFS", "AVERAGEIFS", "MAXIFS", "MINIFS") else 0
    places = [at for at in range(len(arguments)) if entry.kind(at) is registry.R]
    areas = [area for at in places if (area := _long_range(context, arguments[at]))]
    if len(areas) < len(places) or {(area.height, area.width) for area in areas} != {(areas[0].height, 1)}:
        return registry.call(entry, context, arguments)
    given = [
        node if at in places else nodes.Given(context.operand(context.evaluate(node)))
        for at, node in enumerate(arguments)
    ]
    test = given[first + 1].value
    parsed = criterion(context, test) if type(test) in (float, str) else None
    offsets = _rows_like(context, areas[first], parsed.value) if parsed and parsed.op == "=" else None
    if offsets is not None:
        # A range has at least one row; the engine will find that it does not match.
        for at, node in zip(places, _gathered(context, areas, offsets or [0]), strict=True):
            given[at] = node
    return registry.call(entry, context, tuple(given))


def _aggregate(entry: Any, context: "Evaluation", arguments: tuple[Node, ...]) -> Any:
    area = _long_range(context, arguments[0]) if len(arguments) == 1 else None
    if area is None:
        return registry.call(entry, context, arguments)
    block = context.book.block(area)
    context.traits.elementary &= not block.has_truth_values
    if entry.name not in block.made:
        block.made[entry.name] = registry.call(entry, context, arguments)
    return block.made[entry.name]


SHORT_CUTS: dict[str, Callable[[Any, "Evaluation", tuple[Node, ...]], Any]] = {
    **dict.fromkeys(("VLOOKUP", "MATCH", "XLOOKUP"), _search),
    **dict.fromkeys(("COUNTIF", "SUMIF", "AVERAGEIF"), _conditional),
    **dict.fromkeys(("COUNTIFS", "SUMIFS", "AVERAGEIFS", "MAXIFS", "MINIFS"), _conditional),
    **dict.fromkeys(("SUM", "MAX", "MIN", "AVERAGE", "COUNT", "COUNTA"), _aggregate),
}
