"""What can be told from a formula's text alone."""

import re

from precast_addin.headless.addresses import Area

_TOKEN = re.compile(
    r"""(?P<text>"(?:[^"]|"")*")
      | (?P<operand>(?:'(?:[^']|'')*'|\[(?:'.|\[(?:'.|[^\]'])*\]|[^\[\]'])*\]|[\w$.!:\\?\#])+)
          (?P<call>\()?
      | (?P<union>~)  # as LibreOffice saves it""",
    re.VERBOSE,
)
# Excel saves an add-in's function with the add-in's path or link number in front.
_PRECAST_FUNCTION = re.compile(r"(?:.*!)?(?:_xludf\.|_xll\.|_xlfn\.)?(PC_\w+)", re.IGNORECASE | re.DOTALL)
_LINKED_FUNCTION = re.compile(r".*!([\w.]+)", re.DOTALL)
# XlsxWriter leaves a plain column's name without brackets of its own.
_BARE_COLUMN = re.compile(r"(\[\[#This Row\],) *([^\[\]]+)\]", re.IGNORECASE)
_ANY_MARK = re.compile(r"[!~\[]|_xll\.")


def bare_names(formula: str) -> str:
    """The formula without the links that Excel puts before Precast's functions."""

    def bare(token: re.Match[str]) -> str:
        match = _PRECAST_FUNCTION.fullmatch(token["operand"]) if token["call"] else None
        return f"{match[1].upper()}(" if match and match[1].upper() != token["operand"].upper() else token[0]

    return _TOKEN.sub(bare, formula)


def standard_form(formula: str) -> str:
    """The formula without the marks of the program that wrote it."""

    def plain(token: re.Match[str]) -> str:
        if token["call"] and (linked := _LINKED_FUNCTION.fullmatch(token["operand"])):
            return f"_xll.{linked[1]}("
        if token["union"]:
            return ","
        return _BARE_COLUMN.sub(r"\1[\2]]", token[0]) if token["operand"] else token[0]

    return _TOKEN.sub(plain, bare_names(formula)) if _ANY_MARK.search(formula) else formula


def cells_referred_to(formula: str, sheet: str) -> list[Area]:
    areas = (
        Area.parse(token["operand"] or "", sheet) for token in _TOKEN.finditer(formula) if not token["call"]
    )
    return [area for area in areas if area]
