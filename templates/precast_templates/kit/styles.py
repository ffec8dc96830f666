"""Colours, fonts and number formats of every template."""

from typing import Any

from xlsxwriter.utility import xl_rowcol_to_cell

from precast.calculation import Out
from precast.calculation.formula import symbol_parts
from precast.calculation.plots import INK, TINT
from precast.calculation.working import HIGHEST_PASS, LOWEST_FAIL_SHOWN

MUTED, ACCENT, RULE = "#5B6675", "#1F3A5F", "#C9D1DB"
PASS = {"bg_color": "#D5EFD9", "font_color": "#14602A"}
FAIL = {"bg_color": "#C62828", "font_color": "#FFFFFF"}
ATTENTION = {"bg_color": "#FFD699", "font_color": "#6B3A00"}
# A format has room for two conditions, so the third part of `unity_text` is `Styles.vast_unity`.
UNITY_FORMAT = f'[<={HIGHEST_PASS:.12f}]0.000;[<{LOWEST_FAIL_SHOWN}]"{LOWEST_FAIL_SHOWN}";0.000'

BASE = {"font_name": "Calibri", "font_size": 10, "font_color": INK, "valign": "vcenter"}
_LINE = {"bottom": 1, "bottom_color": TINT}
_BOX = {"border": 1, "border_color": RULE}
_STYLES: dict[str, dict[str, Any]] = {
    "plain": {},
    "title": {"font_size": 16, "bold": True, "font_color": ACCENT, "shrink": True},
    "small": {"font_size": 9, "font_color": MUTED, "shrink": True},
    "note": {"font_size": 9, "font_color": MUTED, "text_wrap": True, "valign": "top"},
    "heading": {"bold": True, "font_size": 11, "font_color": "#FFFFFF", "bg_color": ACCENT},
    "column": {"bold": True, "font_size": 9, "bg_color": TINT, "align": "center", "text_wrap": True},
    "legend": {"font_size": 8, "font_color": MUTED, "bg_color": TINT, "align": "center", "text_wrap": True},
    "label": _LINE | {"shrink": True},
    "hint": _LINE | {"font_size": 8, "font_color": MUTED, "shrink": True, "align": "right"},
    "input": _BOX | {"bg_color": "#FFF9DB", "font_color": "#0033AA", "align": "right", "shrink": True},
    "result": _LINE | {"bold": True, "align": "right", "shrink": True},
    "cell": {"font_size": 9, "shrink": True},
    "field": _BOX | {"font_size": 9, "font_color": MUTED, "bg_color": TINT, "shrink": True},
    "boxed": _BOX | {"shrink": True},
}
# fmt: off
_DECIMALS = {"mm": 2, "mm²": 0, "mm²/m": 0, "m": 2, "m²": 2, "m⁴": 2, "m⁶": 1, "kN": 1, "kNm": 1, "MNm": 1,
             "kN/m": 2, "MN/m": 0, "MN/m³": 0, "N/mm²": 2, "kNm²": 0, "%": 1, "°": 1, "rad": 5, "days": 0}
# fmt: on
_ALWAYS_LARGE = {"mm³", "mm⁴", "Nmm²", "kNm²", "kNm/rad"}


def decimals_of(name: str, declared: Out) -> int:
    return _DECIMALS.get(declared.unit_for(name), 3) if declared.decimals is None else declared.decimals


def number_format(name: str, declared: Out) -> str:
    if "unity" in name:
        return UNITY_FORMAT
    if declared.unit_for(name) in _ALWAYS_LARGE:
        return "0.000E+00"
    # No sections with conditions: Excel and LibreOffice differ on whether those print a minus sign.
    return f"{0:.{decimals_of(name, declared)}f}"


class Styles:
    """XlsxWriter formats, made once each."""

    def __init__(self, workbook: Any) -> None:
        self._workbook = workbook
        self._formats: dict[str, Any] = {}

    def __call__(self, style: str, **changes: Any) -> Any:
        return self.exactly(BASE | _STYLES[style] | changes)

    def exactly(self, properties: dict[str, Any]) -> Any:
        key = repr(sorted(properties.items()))
        if key not in self._formats:
            self._formats[key] = self._workbook.add_format(properties)
        return self._formats[key]

    def vast_unity(self, row: int, column: int) -> dict[str, Any]:
        """The conditional format of unities, from this cell on."""
        look = self.exactly({"num_format": '">999"'})
        return {"type": "formula", "criteria": f"=N({xl_rowcol_to_cell(row, column)})>=1000", "format": look}

    def symbol(self, symbol: str, after: str = "", bold: bool = False) -> str | list[Any]:
        """A symbol as rich text, with a real subscript."""
        letter, subscript = symbol_parts(symbol)
        if not subscript:
            return letter + after
        upright, lowered = self("plain", bold=bold), self("plain", bold=bold, font_script=2)
        return [upright, letter, lowered, subscript, *([upright, after] if after else [])]
