"""The formulas that the kit writes."""

from typing import Annotated

import pytest

from precast.calculation import Calculation, Number, Result
from precast_addin.headless.book import Book
from precast_addin.headless.package import Package
from precast_templates.kit import Call, Checks, Inputs, Sheet, Template
from tests.engine.calculation.wholes import hall

Size = Annotated[float, Number("a", "Size", 0, 9)]


def pad(first: Size, second: Size = 1, *, third: Size = 2) -> Result: ...


PAD = Calculation(pad, "Pad", (), ())


def calls_in(*sheets):
    book = Book(Package(Template("trial", "Trial", "", sheets).lay_out(), "trial"))
    return [
        {formula.text for formula in sheet.formulas.values() if formula.text.startswith("PC_")}
        for sheet in book.sheets.values()
    ]


@pytest.mark.parametrize(
    ("bindings", "inputs", "formula"),
    [
        ({}, {}, 'PC_PAD(first,"","summary")'),
        ({"third": None}, {"third": 3}, 'PC_PAD(first,"","summary")'),
        ({"third": 0}, {}, 'PC_CALC("pad","first",first,"third",0,"summary")'),
        ({}, {"third": None}, 'PC_CALC("pad","first",first,"third",third,"summary")'),
    ],
)
def test_a_call_is_by_name_only_where_it_has_to_be(bindings, inputs, formula):
    call = Call(PAD, **bindings)
    (formulas,) = calls_in(Sheet("Pad", [Inputs("Sizes", call, first=1, **inputs), Checks(call, 1)]))
    assert formula in formulas


def test_a_formula_that_excel_cannot_hold_is_refused():
    call = Call(PAD, first="9" * 8192, third=1)
    with pytest.raises(TypeError, match="more than one formula in Excel can hold"):
        calls_in(Sheet("Pad", [Checks(call, 1)]))


def test_a_sheet_has_the_verdict_of_its_parts_and_the_workbook_that_of_the_whole():
    call = Call(hall, load_kn=30, crane_kn=480)
    left = call.part("front").part("left")
    first, second = calls_in(Sheet("Summary", []), Sheet("Left", [Checks(left, 1)]))
    assert f'{hall.name}(30,480,"summary")' in first
    assert f'{hall.name}(30,480,"front.left.summary")' in second
