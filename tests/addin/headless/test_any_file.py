"""The parsers of formulas, workbooks and CSV files, on any content."""

import io
import random
import zipfile
from contextlib import suppress
from unittest import mock

from hypothesis import given, settings
from hypothesis import strategies as st

from precast import InputError, stability
from precast_addin.cells import function_names
from precast_addin.headless.book import Book
from precast_addin.headless.formula_text import bare_names
from precast_addin.headless.package import Package
from precast_addin.headless.recalculation import recalculate
from precast_addin.libreoffice.extension import precast_formulas
from precast_addin.table_files import read_table
from tests.support import cli, own_workbook

PIECES = [
    "PC_UNITY(",
    "SUM(",
    "(",
    ")",
    ",",
    "A1",
    "B1:B2",
    "1",
    '"a"',
    '"',
    "'",
    "&",
    "+",
    "%",
    "{",
    "}",
    "[",
    "]",
    "!",
    "#",
    " ",
    ":",
    "x",
]
formulas = st.lists(st.sampled_from(PIECES), min_size=1, max_size=9).map("".join)


@settings(max_examples=300)
@given(formulas)
def test_any_formula_is_evaluated_or_reported(tmp_path_factory, text):
    book = Book.open(own_workbook(tmp_path_factory.getbasetemp(), A1=1, B1=2, D5=f"={text}"))
    named = [str(problem.cell) for problem in recalculate(book).problems]
    assert (5, 4) in Book(Package(book.to_bytes(), "copy")).sheets["Calc"].values or "Calc!D5" in named
    assert bare_names(bare_names(text)) == bare_names(text)
    with mock.patch.object(precast_formulas, "_own_names", function_names):
        mended = precast_formulas.mended(text.replace(",", ";"))
        assert precast_formulas.mended(mended) == mended


def test_a_workbook_with_bytes_changed_is_run_or_refused(tmp_path):
    draw = random.Random(7)
    with zipfile.ZipFile(own_workbook(tmp_path, A1=1, B1="text", C1="=PC_UNITY(A1,4)")) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    read = [name for name in parts if "docProps" not in name and "theme" not in name and "styles" not in name]
    for _ in range(300):
        victim, buffer = draw.choice(read), io.BytesIO()
        content = bytearray(parts[victim])
        content[draw.randrange(len(content))] = draw.choice(b'09Aaz-."<')
        with zipfile.ZipFile(buffer, "w") as archive:
            for name, data in (parts | {victim: bytes(content)}).items():
                archive.writestr(name, data)
        (tmp_path / "changed.xlsx").write_bytes(buffer.getvalue())
        assert cli("run", tmp_path / "changed.xlsx").exit_code in (0, 2)


@settings(max_examples=300)
@given(
    st.binary(max_size=60)
    | st.text('0123456789.,;\t"\n -em', max_size=60).map(
        lambda text: f"x1_m;y1_m;x2_m;y2_m;t_mm\n{text}".encode()
    )
)
def test_any_csv_file_is_read_or_refused(tmp_path_factory, content):
    path = tmp_path_factory.getbasetemp() / "any.csv"
    path.write_bytes(content)
    with suppress(InputError):
        assert stability.core_section(read_table(path)).area_m2 > 0
