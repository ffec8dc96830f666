"""A sheet being laid out: a grid of equal columns, and hidden ones beside it for the engine's arrays."""

from collections.abc import Iterable
from itertools import count
from typing import Any

from xlsxwriter.utility import quote_sheetname, xl_range_abs, xl_rowcol_to_cell

from precast_templates.kit.styles import UNITY_FORMAT, Styles

COLUMN_PIXELS = 68
ROW_POINTS = 15
TITLE_ROWS = 5
_PRINTED_WIDTH_POINTS, _PRINTED_HEIGHT_POINTS = 523, 760
_MOST_HIDDEN_COLUMNS = 60


class Canvas:
    """Rows and columns count from 0; `row` is the first free one."""

    def __init__(self, workbook: Any, styles: Styles, name: str, width: int) -> None:
        self.workbook = workbook
        self.sheet = workbook.add_worksheet(name)
        self.styles = styles
        self.name = name
        self.width = width
        self.hidden = width + 1
        self.row = 0
        self._heights: dict[int, float] = {}
        self._unbroken: list[tuple[int, int]] = []
        self._unities: set[tuple[int, int]] = set()
        # What belongs beside no visible row goes far below the printed rows.
        self.spare_row = 2000

    def put(
        self, row: int, column: int, content: Any, style: str, span: int = 1, down: int = 1, **changes: Any
    ) -> None:
        """Write text, a number, rich text (a list) or nothing. Text is never taken for a formula."""
        look = self._merge(row, column, span, down, self.styles(style, **changes))
        if isinstance(content, list):
            self.sheet.write_rich_string(row, column, *content, look)
        elif isinstance(content, str) and content:
            self.sheet.write_string(row, column, content, look)
        else:
            self.sheet.write(row, column, content, look)

    def formula(
        self, row: int, column: int, text: str, style: str, span: int = 1, down: int = 1, **changes: Any
    ) -> None:
        look = self._merge(row, column, span, down, self.styles(style, **changes))
        self.sheet.write_formula(row, column, f"={text}", look, "")
        if changes.get("num_format") == UNITY_FORMAT and style != "cell":
            self._unities.add((column, row))

    def array(self, row: int, column: int, height: int, width: int, text: str) -> None:
        """An array formula of fixed size, which every version of Excel and LibreOffice fills alike.

        LibreOffice drops an array's stored values, so what a reader sees must be ordinary cells.
        """
        self.sheet.write_array_formula(row, column, row + height - 1, column + width - 1, f"{{={text}}}")

    def spare(self, height: int) -> int:
        """The first of some free hidden rows."""
        self.spare_row += height + 1
        return self.spare_row - height

    def _merge(self, row: int, column: int, span: int, down: int, look: Any) -> Any:
        if span * down > 1:
            self.sheet.merge_range(row, column, row + down - 1, column + span - 1, "", look)
        return look

    @staticmethod
    def address(row: int, column: int) -> str:
        return xl_rowcol_to_cell(row, column)

    def reference(self, row: int, column: int, height: int = 1, width: int = 1) -> str:
        return (
            f"{quote_sheetname(self.name)}!{xl_range_abs(row, column, row + height - 1, column + width - 1)}"
        )

    def heading(self, title: str, keep: int = 3) -> None:
        """Start a block, whose next `keep` rows stay on the heading's page."""
        self.set_height(self.row, 6)
        self.put(self.row + 1, 0, title, "heading", self.width)
        self.keep_together(self.row, keep + 2)
        self.row += 2

    def keep_together(self, row: int, rows: int) -> None:
        self._unbroken.append((row, row + rows))

    def set_height(self, row: int, points: float) -> None:
        self._heights[row] = points

    def highlight(
        self, row: int, column: int, height: int, width: int, when: str, look: dict[str, Any]
    ) -> None:
        rule = {"type": "formula", "criteria": f"={when}", "format": self.workbook.add_format(look)}
        self.sheet.conditional_format(row, column, row + height - 1, column + width - 1, rule)

    def finish(self) -> None:
        sheet = self.sheet
        self._mark_vast_unities()
        sheet.set_column_pixels(0, self.width - 1, COLUMN_PIXELS)
        sheet.set_column(self.hidden, self.hidden + _MOST_HIDDEN_COLUMNS, 14, None, {"hidden": True})
        for row in range(self.row):
            # A height of exactly the default is left to the program, which would refit the row.
            sheet.set_row(row, self._heights.get(row, ROW_POINTS) + 0.01)
        # LibreOffice 7.4 saves no hidden cell that lies far below the last visible one.
        self.put(
            self.spare_row + 1, self.width, "The hidden columns above hold this sheet's formulas.", "plain"
        )
        sheet.hide_gridlines(2)
        sheet.set_paper(9)
        sheet.set_margins(left=0.6, right=0.4, top=0.45, bottom=0.65)
        sheet.fit_to_pages(1, 0)
        sheet.print_area(0, 0, self.row - 1, self.width - 1)
        sheet.repeat_rows(0, TITLE_ROWS - 1)
        sheet.set_footer("&L&8&F, &A&R&8Page &P of &N")
        sheet.set_h_pagebreaks(self._page_breaks())

    def _mark_vast_unities(self) -> None:
        """One rule for each run of them in a column."""
        for column, first in sorted(self._unities):
            if (column, first - 1) not in self._unities:
                last = next(row for row in count(first) if (column, row + 1) not in self._unities)
                self.sheet.conditional_format(
                    first, column, last, column, self.styles.vast_unity(first, column)
                )

    def _page_breaks(self) -> list[int]:
        def height(rows: Iterable[int]) -> float:
            return sum(self._heights.get(row, ROW_POINTS) for row in rows)

        scale = _PRINTED_WIDTH_POINTS / (self.width * COLUMN_PIXELS * 0.75)
        room = 0.97 * _PRINTED_HEIGHT_POINTS / scale - height(range(TITLE_ROWS))
        breaks, top = [], TITLE_ROWS
        for row in range(TITLE_ROWS, self.row):
            if height(range(top, row + 1)) > room:
                top = min((start for start, end in self._unbroken if top < start < row < end), default=row)
                breaks.append(top)
        # A short tail is mostly spare rows, which a forced break would print as an empty page.
        return breaks[:-1] if height(range(top, self.row)) < 0.2 * room else breaks
