"""What can be told from a formula's text alone."""

import re

from precast_addin.headless.addresses import Area

_TOKEN = re.compile(
    r"""(?P<text>"(?:[^"]|"")*")
      | (?P<operand>(?:'(?:[^']|'')*'|\[(?:'.|\[(?:'.|[^\]'])*\]|[^\[\]'])*\]|[\w$.!:\\?\#])+)
          (?P<call>\()?""",
    re.VERBOSE,
)
# Excel saves an add-in's function with the add-in's path or link number in front.
_PRECAST_FUNCTION = re.compile(r"(?:.*!)?(?:_xludf\.|_xll\.|_xlfn\.)?(PC_\w+)", re.IGNORECASE | re.DOTALL)
_LINKED_FUNCTION = re.compile(r".*!([\w.]+)", re.DOTALL)


def bare_names(formula: str) -> str:
    """The formula without the links that Excel puts before Precast's functions."""

    def bare(token: re.Match[str]) -> str:
        match = _PRECAST_FUNCTION.fullmatch(token["operand"]) if token["call"] else None
        return f"{match[1].upper()}(" if match and match[1] != token["operand"] else token[0]

    return _TOKEN.sub(bare, formula)


def without_function_links(formula: str) -> str:
    """Precast's functions bare, and those of other add-ins marked as an add-in's."""

    def marked(token: re.Match[str]) -> str:
        match = _LINKED_FUNCTION.fullmatch(token["operand"]) if token["call"] else None
        return f"_xll.{match[1]}(" if match else token[0]

    return _TOKEN.sub(marked, bare_names(formula)) if "!" in formula or "_xll." in formula else formula


def cells_referred_to(formula: str, sheet: str) -> list[Area]:
    areas = (
        Area.parse(token["operand"] or "", sheet) for token in _TOKEN.finditer(formula) if not token["call"]
    )
    return [area for area in areas if area]
