"""Users' text, kept from being read as a formula in the files that Precast writes."""

import re
from typing import Any

from precast.calculation.typed_values import SettledText

_OPENS_A_FORMULA = re.compile(r"\s*([=+\-@]|\{=)|[\t\r]")
_PLAIN_NUMBER = re.compile(r"[+-]?\d+([.,]\d+)?")


def for_csv(cell: Any) -> Any:
    """CSV cannot mark text, so it gets the apostrophe that a spreadsheet's user would type."""
    risky = isinstance(cell, str) and _OPENS_A_FORMULA.match(cell) and not _PLAIN_NUMBER.fullmatch(cell)
    return f"'{cell}" if risky else cell


def sheet_of_values(workbook: Any, name: str) -> Any:
    """An XlsxWriter sheet. Its own option to leave text alone still makes a formula of `{=1+1}`."""

    def write_text(sheet: Any, row: int, column: int, text: str, *look: Any) -> Any:
        return sheet.write_string(row, column, text, *look) if text else None

    sheet = workbook.add_worksheet(name)
    for kind in (str, SettledText):
        sheet.add_write_handler(kind, write_text)
    return sheet
