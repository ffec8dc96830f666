"""A workbook that shows at a glance whether the add-in works in this Excel."""

import io
from dataclasses import dataclass
from datetime import datetime
from typing import Any

import xlsxwriter

from precast import __version__
from precast_templates.kit.styles import ATTENTION, FAIL, PASS, Styles

SELF_TEST_NAME = "precast-self-test.xlsx"
_SHEET, _FIRST_ROW = "Self-test", 8
_JOINT = '"C30/37","rough",1,0.005'
# EN 1992-1-1 (6.25) for that joint: c f_ctd + mu sigma_n + rho f_yd mu, with f_ctm by Table 3.1.
_V_RDI = round(0.4 * 0.7 * 0.3 * 30 ** (2 / 3) / 1.5 + 0.7 * 1 + 0.005 * 500 / 1.15 * 0.7, 1)
# Longer than any in a template, which is what the repair on opening has to enter again.
LONG_ARRAY = f"PC_UNITY(Data!A1:A3{'+0*Data!A1:A3' * 150},4)"


@dataclass(frozen=True)
class Probe:
    subject: str
    formula: str
    expected: float | str | bool


PROBES = [
    Probe("A function gives a number", "PC_UNITY(3,4)", 0.75),
    Probe("The engine is this version", 'INDEX(PC_UNITY(3,4,"summary"),1,4)', __version__),
    Probe("Shear resistance of a rough joint", f"ROUND(PC_V_RDI({_JOINT}),1)", _V_RDI),
    Probe("Skipped arguments take their defaults", f"ROUND(PC_V_RDI({_JOINT},,,TRUE),1)", _V_RDI),
    Probe("Text is read as typed", 'ROUND(PC_V_RDI(" c30/37","Rough","1 N/mm²","0,5%"),1)', _V_RDI),
    Probe("An output is chosen by name", 'PC_CONCRETE("C30/37","fck_mpa")', 30),
    Probe("Bad input gives #VALUE!", 'ERROR.TYPE(PC_CONCRETE("none"))', 3),
    Probe("The message names the argument", 'LEFT(PC_CONCRETE("none","message"),9)', "concrete:"),
    Probe("An error arrives as that error", 'ISNUMBER(FIND("#DIV/0!",PC_UNITY(1/0,4,"message")))', True),
    Probe("A blank is not zero", "ERROR.TYPE(PC_UNITY(Data!A9,4))", 3),
    Probe("A date is its number", "PC_UNITY(Data!C1,80000)", 0.5),
    Probe("Currency keeps all its digits", "ROUND(PC_UNITY(Data!C2,1)*1000000,0)", 123456),
    Probe("A range gives a column", "SUM(PC_UNITY(Data!A1:A3,4))", 1.5),
    Probe("One bad row spoils only that row", "COUNT(PC_UNITY(Data!B1:B3,4))", 2),
    Probe("A whole column is quick", "INDEX(PC_UNITY(Data!A:A,4),3,1)", 0.75),
    Probe("Greek letters pass both ways", 'ISNUMBER(FIND("σ",PC_CONCRETE("σ","message")))', True),
    Probe("A long array formula in a hidden column", "SUM(Data!E1:E3)", 1.5),
    Probe("A formula in merged cells", "Data!C3", 0.25),
    Probe("2,000 rows pass both ways", "Data!C4", 2001 / 2),
    Probe("Text of over 255 characters", 'ROUND(PC_V_RDI("C30/37"&REPT(" ",300),"rough",1,0.005),1)', _V_RDI),
    Probe("A formula that comes before its input", "Data!C5", 0.5),
    Probe("A block of labels, with a unit", 'ROUND(PC_CALC("v_rdi",Data!I1:K5),1)', _V_RDI),
    Probe("Pairs follow a skipped block", 'PC_CALC("unity",,"resistance",Data!A2,"effect",1,"unity")', 0.5),
    Probe("A blank ends the last pair", 'ROUND(PC_CALC("v_rdi",Data!I1:K5,"mu",Data!A9),1)', _V_RDI),
    Probe("PC_CALC takes 250 arguments", f'PC_CALC("unity",{"," * 245}"effect",3,"resistance",4)', 0.75),
]
# `SelfTest.bas` fills the cells of these names with "done", or with what went wrong.
BUTTON_STEPS = {
    "protected_view": "Formulas work after Protected View",
    "restart": "Restart engine starts a new process",
    "follows": "A result follows a typed input",
}
_LAST_PROBE = _FIRST_ROW + len(PROBES) - 1
_LAST_ROW = _LAST_PROBE + len(BUTTON_STEPS)
_OUTCOMES = f"D{_FIRST_ROW}:D{_LAST_ROW}"
_NAMES = {
    "verdict": f"'{_SHEET}'!$A$3",
    "bug_report": f"'{_SHEET}'!$A$5",
    "first_probe": f"'{_SHEET}'!$C${_FIRST_ROW}",
    "formula_outcomes": f"'{_SHEET}'!$D${_FIRST_ROW}:$D${_LAST_PROBE}",
    "names_bind": "Data!$G$1",
    "host": "Data!$G$2",
    "typed": "Data!$G$3",
    "following": "Data!$G$4",
}
_BY_EYE = [
    "The ribbon has a Precast tab, and every button has an icon and a tip.",
    "Select C8 and press fx: the function wizard explains each argument.",
    "With C8 selected, Precast > Show working adds a sheet of steps.",
    "Precast > New calc opens a calc sheet. Change an input, and the results follow.",
    "In that sheet, Precast > Report opens a PDF.",
    "If anything fails, run precast-setup.cmd and choose Check, or run  precast doctor  in a terminal.",
]


def self_test_bytes() -> bytes:
    """It holds no results, so it can only pass by calculating."""
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as workbook:
        workbook.set_properties({"title": "Precast self-test", "created": datetime(2026, 1, 1)})
        styles = Styles(workbook)
        _draw_tests(workbook, styles)
        _draw_data(workbook.add_worksheet("Data"), styles)
        for name, cells in _NAMES.items():
            workbook.define_name(name, f"={cells}")
    return buffer.getvalue()


def _draw_tests(workbook: Any, styles: Styles) -> None:
    sheet = workbook.add_worksheet(_SHEET)
    sheet.write_string("A1", "Precast self-test", styles("title"))
    sheet.write_row(_FIRST_ROW - 2, 0, ["Test", "Expected", "Found", "Outcome"], styles("column"))
    label, centred = styles("label"), styles("label", align="center")
    for row, probe in enumerate(PROBES, _FIRST_ROW):
        sheet.write_string(f"A{row}", probe.subject, label)
        sheet.write(f"B{row}", probe.expected, centred)
        sheet.write_formula(f"C{row}", f"={probe.formula}", centred, "")
        sheet.write_formula(f"D{row}", f'=IF(IFERROR(C{row}=B{row},FALSE),"PASS","FAIL")', centred, "NOT RUN")
    for row, (name, subject) in enumerate(BUTTON_STEPS.items(), _LAST_PROBE + 1):
        sheet.write_string(f"A{row}", subject, label)
        sheet.write_row(f"B{row}", ["done", None], centred)
        outcome = f'=IF(C{row}="","NOT RUN",IF(C{row}=B{row},"PASS","FAIL"))'
        sheet.write_formula(f"D{row}", outcome, centred, "NOT RUN")
        workbook.define_name(name, f"='{_SHEET}'!$C${row}")
    sheet.merge_range(_LAST_ROW + 1, 0, _LAST_ROW + 1, 3, "Then try these", styles("heading"))
    sheet.write_column(_LAST_ROW + 2, 0, _BY_EYE, styles("plain"))
    _draw_summary(sheet, styles)
    for word, look in (("PASS", PASS), ("FAIL", FAIL), ("NOT RUN", ATTENTION), ("Self-test", ATTENTION)):
        rule = {"type": "text", "criteria": "ends with", "value": word, "format": workbook.add_format(look)}
        for cells in ("A3", _OUTCOMES):
            sheet.conditional_format(cells, rule)
    sheet.set_column(0, 0, 48)
    sheet.set_column(1, 3, 13)
    sheet.hide_gridlines(2)
    sheet.fit_to_pages(1, 1)


def _draw_summary(sheet: Any, styles: Styles) -> None:
    """Formulas, so that there is a text to send even where the add-in does not load."""
    count = len(PROBES) + len(BUTTON_STEPS)
    verdict = (
        f'=IF(COUNTIF({_OUTCOMES},"PASS")={count},"ALL {count} PASS",'
        f'IF(COUNTIF({_OUTCOMES},"FAIL"),"FAIL","Now press Precast > Self-test"))'
    )
    sheet.write_formula("A3", verdict, styles("boxed", bold=True, font_size=15, align="center"), "NOT RUN")
    failed_rows = "&".join(f'IF(D{row}="FAIL"," {row}","")' for row in range(_FIRST_ROW, _LAST_ROW + 1))
    first_error = 'CHOOSE(ERROR.TYPE(first_probe),"#NULL!","#DIV/0!","#VALUE!","#REF!","#NAME?")'
    parts = [
        f'"Precast {__version__} self-test: "&COUNTIF({_OUTCOMES},"PASS")&" of {count} pass"',
        f'IF(A3="FAIL","; failing rows"&{failed_rows},"")',
        f'IFERROR("; the first formula gives "&{first_error},"")',
        *(f'IF(OR({name}="",{name}="done"),"","; {name}: "&{name})' for name in BUTTON_STEPS),
        'IF(names_bind="","","; names bind on opening: "&names_bind)',
        '"; "&IF(host="",IFERROR("Excel "&INFO("release")&"; "&INFO("osversion"),"version unknown"),host)',
    ]
    sheet.write_string("A4", "For a bug report, copy this cell:", styles("plain"))
    look = styles("boxed", shrink=False, text_wrap=True, valign="top")
    sheet.merge_range("A5:D5", "", look)
    sheet.write_formula("A5", f"={'&'.join(parts)}", look, "NOT RUN")
    sheet.set_row(2, 26)
    sheet.set_row(4, 62)


def _draw_data(sheet: Any, styles: Styles) -> None:
    sheet.write_column("A1", [1, 2, 3])
    sheet.write_column("B1", [1, "none", 3])
    sheet.write_number("C1", 40000, styles("plain", num_format="yyyy-mm-dd"))
    sheet.write_number("C2", 0.123456, styles("plain", num_format='"$"#,##0.00'))
    sheet.merge_range("C3:D3", "", styles("plain"))
    sheet.write_formula("C3", "=PC_UNITY(1,4)", styles("plain"), "")
    sheet.write_array_formula("C4", "{=SUM(PC_UNITY(ROW(A1:A2000),2000))}")
    sheet.write_formula("C5", "=PC_UNITY(C6,4)", None, "")
    sheet.write_formula("C6", "=PC_UNITY(A2,1)", None, "")
    sheet.write_number("G3", 1)
    sheet.write_formula("G4", "=PC_UNITY(G3,4)", None, "")
    sheet.write_array_formula("E1:E3", f"{{={LONG_ARRAY}}}")
    sheet.write_column("I1", ["Concrete class", "surface", None, "sigma_n", "rho"])
    sheet.write_column("J1", ["C30/37", "rough", None, 1000, 0.005])
    sheet.write_string("K4", "kPa")
    sheet.set_column("C:C", 12)
    sheet.set_column("E:E", None, None, {"hidden": True})
