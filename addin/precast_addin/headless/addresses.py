"""Cells and rectangles of cells, counted from 1 as in a spreadsheet."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

LAST_ROW, LAST_COLUMN = 1_048_576, 16_384
Position = tuple[int, int]

_CELL = r"\$?([A-Za-z]{1,3})\$?([0-9]{1,7})"
_AREA = re.compile(rf"(?:(?:'((?:[^']|'')+)'|([^'!\[\](),]+))!)?{_CELL}(?::{_CELL})?")


@lru_cache(maxsize=4096)
def column_number(letters: str) -> int:
    number = 0
    for letter in letters.upper():
        number = number * 26 + ord(letter) - 64
    return number


def column_letters(number: int) -> str:
    return column_letters((number - 1) // 26) + chr(65 + (number - 1) % 26) if number else ""


def a1(row: int, column: int) -> str:
    return f"{column_letters(column)}{row}"


def quoted(sheet: str) -> str:
    return "'" + sheet.replace("'", "''") + "'"


@dataclass(frozen=True)
class Area:
    sheet: str
    row: int
    column: int
    height: int = 1
    width: int = 1

    @classmethod
    @lru_cache(maxsize=4096)
    def parse(cls, text: str, sheet: str = "") -> "Area | None":
        """`B2`, `$B$2:$C$9` or `'My sheet'!B2`; None for anything else."""
        match = _AREA.fullmatch(text.strip())
        if not match:
            return None
        rows = sorted(int(digits) for digits in (match[4], match[6] or match[4]))
        columns = sorted(column_number(letters) for letters in (match[3], match[5] or match[3]))
        if not (rows[0] >= 1 and rows[1] <= LAST_ROW and columns[1] <= LAST_COLUMN):
            return None
        name = match[1].replace("''", "'") if match[1] else match[2] or sheet
        return cls(name, rows[0], columns[0], rows[1] - rows[0] + 1, columns[1] - columns[0] + 1)

    @property
    def position(self) -> Position:
        return self.row, self.column

    @property
    def last_row(self) -> int:
        return self.row + self.height - 1

    @property
    def last_column(self) -> int:
        return self.column + self.width - 1

    @property
    def size(self) -> int:
        return self.height * self.width

    @property
    def a1(self) -> str:
        last = a1(self.last_row, self.last_column)
        return a1(*self.position) + (f":{last}" if self.size > 1 else "")

    @property
    def reference(self) -> str:
        """As written in a formula."""
        return f"{quoted(self.sheet)}!{self.a1}"

    def positions(self) -> Iterator[Position]:
        for row in range(self.row, self.row + self.height):
            for column in range(self.column, self.column + self.width):
                yield row, column

    def overlaps(self, other: "Area") -> bool:
        rows = self.row <= other.last_row and other.row <= self.last_row
        columns = self.column <= other.last_column and other.column <= self.last_column
        return self.sheet == other.sheet and rows and columns

    def __contains__(self, position: Position) -> bool:
        return 0 <= position[0] - self.row < self.height and 0 <= position[1] - self.column < self.width

    def __str__(self) -> str:
        return f"{self.sheet}!{self.a1}" if self.sheet.isidentifier() else self.reference
