"""A parameter study as a workbook, with its table and a native chart."""

import io
from typing import Any

import xlsxwriter

from precast import __version__
from precast.calculation import Number
from precast.calculation.errors import shown
from precast.calculation.plots import SERIES_COLOURS, TINT
from precast_addin.study import Study
from precast_addin.text_cells import sheet_of_values
from precast_templates.kit.styles import FAIL, UNITY_FORMAT, Styles, number_format

_CHART_ROWS = 20
_MOST_REMARKS = 40
_SHEET = "Study"


def _titled(meaning: str, unit: str) -> str:
    return f"{meaning} [{unit}]" if unit else meaning


def study_workbook(study: Study) -> bytes:
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as workbook:
        sheet, styles = sheet_of_values(workbook, _SHEET), Styles(workbook)
        declared = study.declared
        title = _titled(declared.meaning, declared.unit_for(study.output))
        sheet.write(0, 0, f"Parameter study: {study.calculation.title}", styles("title", shrink=False))
        about = f"{study.output} of {study.calculation.name}, by Precast {__version__}. Red: a check fails."
        sheet.write(1, 0, about, styles("small", shrink=False))
        top = _CHART_ROWS + 3
        _write_table(sheet, styles, study, top, title, number_format(study.output, declared))
        if number_format(study.output, declared) == UNITY_FORMAT:
            corner = top + len(study.values), len(study.values[0])
            sheet.conditional_format(top + 1, 1, *corner, styles.vast_unity(top + 1, 1))
        sheet.insert_chart(2, 0, _chart(workbook, study, top, title))
        _write_fixed_inputs(sheet, styles, study, top + len(study.values) + 2)
        sheet.set_column(0, 0, 44)
        sheet.set_column(1, 12, 14)
        sheet.hide_gridlines(2)
        sheet.set_paper(9)
        sheet.fit_to_pages(1, 0)
    return buffer.getvalue()


def _write_table(sheet: Any, styles: Styles, study: Study, top: int, title: str, digits: str) -> None:
    first, *second = study.variations
    curves = [
        f"{each.argument.name} = {shown(value)}".replace('"', "") for each in second for value in each.values
    ]
    sheet.set_row(top, 40)
    sheet.write_row(
        top,
        0,
        [_titled(first.argument.kind.meaning, first.argument.unit), *(curves or [title])],
        styles("column", align="right"),
    )
    for row, (value, numbers) in enumerate(zip(first.values, study.values, strict=True)):
        sheet.write(top + 1 + row, 0, value, styles("label", align="right"))
        for column, number in enumerate(numbers):
            look = FAIL if (row, column) in study.failing else {}
            sheet.write(top + 1 + row, 1 + column, number, styles("label", num_format=digits, **look))


def _chart(workbook: Any, study: Study, top: int, title: str) -> Any:
    argument = study.variations[0].argument
    curved = isinstance(argument.kind, Number)
    chart = workbook.add_chart({"type": "scatter", "subtype": "straight"} if curved else {"type": "column"})
    last = top + len(study.values)
    for index in range(len(study.values[0])):
        colour = SERIES_COLOURS[index % len(SERIES_COLOURS)]
        line = {
            "color": colour,
            "width": 1.75,
            "dash_type": "solid" if index < len(SERIES_COLOURS) else "dash",
        }
        chart.add_series(
            {
                "name": [_SHEET, top, index + 1],
                "categories": [_SHEET, top + 1, 0, last, 0],
                "values": [_SHEET, top + 1, index + 1, last, index + 1],
            }
            | ({"line": line} if curved else {"fill": {"color": colour}})
        )
    axis = {
        "major_gridlines": {"visible": True, "line": {"color": TINT}},
        "label_position": "low",
        "num_format": "General",
    }
    chart.set_x_axis(axis | {"name": _titled(argument.kind.meaning, argument.unit)})
    chart.set_y_axis(axis | {"name": title})
    chart.set_title({"none": True})
    chart.set_legend({"position": "bottom"} if len(study.variations) > 1 else {"none": True})
    chart.set_size({"width": 700, "height": 20 * _CHART_ROWS})
    return chart


def _write_fixed_inputs(sheet: Any, styles: Styles, study: Study, row: int) -> None:
    varied = {each.argument.name for each in study.variations}
    sheet.write_row(row, 0, ["Held fixed", None, None], styles("heading"))
    for name, value in study.base.items():
        argument = study.calculation.arguments[name]
        if value is not None and name not in varied:
            row += 1
            entry = f"{len(value)} rows" if argument.kind.takes_range else value
            entry = entry if isinstance(entry, int | float) else str(entry)
            sheet.write_row(row, 0, [argument.kind.meaning, entry, argument.unit], styles("label"))
    remarks = study.remarks[:_MOST_REMARKS]
    if len(study.remarks) > _MOST_REMARKS:
        remarks.append(f"... and {len(study.remarks) - _MOST_REMARKS} more.")
    sheet.write_column(row + 2, 0, remarks, styles("small", shrink=False))
