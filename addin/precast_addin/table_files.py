"""Tables from files as engineers save them: CSV in any convention, or a sheet of a workbook."""

import codecs
import csv
import io
import re
from collections import Counter
from pathlib import Path
from typing import Any

from precast.calculation import InputError
from precast.calculation.typed_values import SettledText

MOST_MB = 300
_DELIMITERS = "\t;,|"
_SAMPLE_LINES = 60
_BOMS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
# Runs of accented letters mean another code page; an accent in two bytes, UTF-8 with a stray byte.
_NOT_WESTERN = re.compile(rb"[\x80-\x9f\xa1-\xff]{4}|[\xc2\xc3][\xa0-\xbf]")
# A number whose last separator can only be a decimal sign, with or without a unit after it.
_DECIMAL_EVIDENCE = re.compile(
    r"\s*[-+−]?(?:(?:0?|\d{4,})([.,])\d+|\d+([.,])(?:\d{1,2}|\d{4,})|\d+([.,])\d+[eE][-+]?\d+"
    r"|\d{1,3}(?:(?:\.\d{3})+(,)|(?:,\d{3})+(\.)|(?:[\s']\d{3})+([.,]))\d+)"
    r"(?:[eE][-+]?\d+)?\s*(?:[^\d\s.,].{0,8})?"
)
# Only what reads back as typed becomes a number here, so that names such as 007 and 1.10 stay names.
_EXACT = {sign: re.compile(rf"-?(?:0|[1-9][0-9]{{0,14}})(?:[{sign}][0-9]*[1-9])?").fullmatch for sign in ".,"}


def read_text(path: Path) -> str:
    try:
        if path.stat().st_size > MOST_MB * 1e6:
            raise InputError(str(path), f"is larger than the limit of {MOST_MB} MB.")
        content = path.read_bytes()
    except OSError as error:
        raise InputError(str(path), f"cannot be read: {error.strerror}.") from None
    encodings = [encoding for mark, encoding in _BOMS.items() if content.startswith(mark)][:1]
    if not encodings and b"\0" in content[:200]:
        encodings = ["utf-16-le" if content[1:200:2].count(0) > content[:200:2].count(0) else "utf-16-be"]
    for encoding in encodings or ["utf-8", "cp1252"]:
        try:
            text = content.decode(encoding)
            if "\0" not in text and not (encoding == "cp1252" and _NOT_WESTERN.search(content)):
                return text.rstrip("\x1a")
        except UnicodeDecodeError:
            continue
    raise InputError(str(path), "is not text in UTF-8, UTF-16 or Windows-1252. Save it as CSV UTF-8.")


def read_table(path: Path, sheet: str | None = None) -> list[list[Any]]:
    """The file's rows, ready to pass as a table argument."""
    if path.suffix.lower() in (".xlsx", ".xlsm", ".xls", ".xlsb", ".ods"):
        return _read_sheet(path, sheet)
    if sheet:
        raise InputError(str(path), f"is a text file, so it has no sheet {sheet}.")
    text = read_text(path)
    if declared := re.match(r'"?sep=(.)"?[^\S\r\n]*(\r\n?|\n)', text, re.IGNORECASE):
        text = text[declared.end() :]
    delimiter = declared[1] if declared else _delimiter(text)
    reader = csv.reader(
        io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True, strict=False
    )
    try:
        rows: list[list[Any]] = list(reader)
    except csv.Error as error:
        raise InputError(str(path), f"cannot be read as CSV: {error}.", f"line {reader.line_num}") from None
    _refuse_ragged(path, rows, delimiter)
    _settle_numbers(rows, _decimal_sign(rows, delimiter))
    return rows


def _read_sheet(path: Path, name: str | None) -> list[list[Any]]:
    from precast_addin.headless.book import Book
    from precast_addin.headless.recalculation import recalculate_sheet

    book = Book.open(path)
    filled = [sheet for sheet in book.sheets.values() if sheet.values or sheet.formulas]
    sheet = book.sheet_named(name) if name else filled[0] if len(filled) == 1 else None
    if sheet is None:
        raise InputError(str(path), f"name the sheet to read, one of: {', '.join(book.sheets)}.")
    if sheet.formulas and (problems := recalculate_sheet(book, sheet.name)):
        raise InputError(str(path), problems[0].text, str(problems[0].cell))
    columns = sorted({column for _, column in sheet.values})
    rows = [row for row, _ in sheet.values] or [1]
    if (max(rows) - min(rows)) * len(columns) > 20_000_000:
        raise InputError(str(path), "spreads over more than 20 million cells.")
    return [[sheet.values.get((row, at)) for at in columns] for row in range(min(rows), max(rows) + 1)]


def _delimiter(text: str) -> str:
    """The sign that splits the most lines into one number of fields. In a tie a comma is a decimal sign."""
    lines = [line for line in text[:200_000].splitlines()[:_SAMPLE_LINES] if line.strip()]

    def evenness(delimiter: str) -> int:
        try:
            counts = Counter(len(row) for row in csv.reader(lines, delimiter=delimiter) if len(row) > 1)
        except csv.Error:
            return 0
        return max(counts.values(), default=0)

    return max(_DELIMITERS, key=evenness)


def _refuse_ragged(path: Path, rows: list[list[str]], delimiter: str) -> None:
    """A row with more fields than the header has its values under the wrong columns."""
    worded = [
        row for row in rows[:_SAMPLE_LINES] if not any(re.fullmatch(r"[-+\d.,\s]*\d", cell) for cell in row)
    ]
    width = max(map(len, worded), default=0)
    for line, row in enumerate(rows, 1):
        if 1 < width < len(row) and any(cell.strip() for cell in row[width:]):
            cause = " Decimal commas need semicolons between the fields." if delimiter == "," else ""
            raise InputError(
                str(path), f"has {len(row)} fields, but the header has {width}.{cause}", f"line {line}"
            )


def _decimal_sign(rows: list[list[str]], delimiter: str) -> str | None:
    """The file's one convention, or None if nothing settles it."""
    first_seen: dict[str, tuple[int, str]] = {}
    for line, row in enumerate(rows, 1):
        unseen = [sign for sign in ".," if sign not in first_seen]
        for cell in row:
            if (unseen[0] in cell or unseen[-1] in cell) and (match := _DECIMAL_EVIDENCE.fullmatch(cell)):
                first_seen.setdefault(match[match.lastindex or 0], (line, cell))
        if len(first_seen) > 1:
            # Members may be named 1.1 beside decimal commas. Then each number has to speak for itself.
            return None
    return next(iter(first_seen), "." if delimiter == "," else None)


def _settle_numbers(rows: list[list[Any]], decimal: str | None) -> None:
    exact = _EXACT[decimal or "."]
    names: dict[str, Any] = {}
    for row in rows:
        for at, cell in enumerate(row):
            if exact(cell) and (decimal or "." not in cell):
                row[at] = float(cell.replace(",", "."))
            elif cell in names:
                row[at] = names[cell]
            else:
                row[at] = names[cell] = SettledText(cell, decimal, throughout=True) if decimal else cell
