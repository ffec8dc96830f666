"""A workbook's stored values count, and the evaluator's only where it has given those.

Expected values are worked out by hand, so they are compared to rounding.
"""

import shutil

import openpyxl
import pytest
from pyopenvba.formula._calc import registry

from precast_addin.headless import second_opinion
from tests.addin.headless.saved_workbooks import checked, replace_in, rewrite, saved_workbook
from tests.support import cli, own_workbook, pdf_pages, stored

SHEET = "xl/worksheets/sheet1.xml"
LOADS = {"B1": 10, "B2": -40, "B3": 20}


@pytest.fixture(autouse=True)
def libreoffice(request, monkeypatch):
    if not request.node.get_closest_marker("host"):
        monkeypatch.setattr(second_opinion, "find_program", lambda name: None)
    elif not shutil.which("soffice"):
        pytest.skip("needs LibreOffice Calc")


@pytest.fixture
def wrong_sumsq(monkeypatch):
    """Stands for the next function that the evaluator gets wrong."""
    monkeypatch.setitem(registry.FUNCTIONS, "SUMSQ", registry.FUNCTIONS["SUM"])


def refused(path, cell, *arguments):
    before, done = path.read_bytes(), cli(*arguments)
    assert (done.exit_code, path.read_bytes()) == (2, before)
    assert f"Calc!{cell}: " in done.stderr
    assert "PASS" not in done.output
    return done.stderr


@pytest.mark.parametrize(
    ("formula", "before", "after"),
    [
        ("=SUMPRODUCT(B1:B3*ROW(B1:B3))", -10, 230),
        ("=SUMPRODUCT(MAX(ABS(B1:B3)))", 40, 100),
        ('=SUM(SUMIF(B1:B3,{">15","<0"}))', -20, 60),
        ("=SUM((B1,B3))+B1:B3 A3:C3", 50, 210),
        ("=SUM(B:B)+SUMPRODUCT(--(B:B>15))", -9, 71),
        ("=2*loads", 40, 200),
        ("=MAX(INDEX(ABS(B1:B3),0))", 40, 100),
        ("=LOOKUP(2,1/(B1:B3<>0),B1:B3)", 20, 100),
        ("=VLOOKUP(1,IF({1,0},ROW(B1:B3)-2,B1:B3),2,0)", 20, 100),
        ("=SUMPRODUCT(IF(B1:B3>0,B1:B3,0))", 30, 110),
        ("=SUMPRODUCT((B:B>0)*B:B)", 30, 110),
        ("{=MEDIAN(B:B*1)+B3}", 20, 100),
        ("{=SUM(_xlfn.SINGLE(B1:B3)*{1,2})}", 60, 300),
        ("=twice(B3)+beside", 60, 300),
        ('=INDIRECT("B"&3)+OFFSET(B1,2,0)', 40, 200),
        ("{=SUM(--_xlfn.ISFORMULA(G4:G5))*B3}", 20, 100),
        ('=IF(TODAY()>1,B3)+LEN("PC_X(")', 25, 105),
    ],
)
def test_an_offices_formula_is_kept_and_follows_a_change(tmp_path, formula, before, after):
    names = {"loads": "=Calc!$B$1:$B$3", "beside": "=Calc!$B1", "twice": "=_xlfn.LAMBDA(_xlpm.x,2*_xlpm.x)"}
    path = saved_workbook(tmp_path, LOADS | checked(formula, before, 65), names)
    for command in ("check", "run"):
        assert cli(command, path, "--strict").exit_code == 0
    assert cli("repair", path).exit_code == 0
    assert stored(path)["G3"].value == before
    assert cli("run", path, "--strict", "--set", "Calc!B3=100").exit_code == (after > 65)
    assert (stored(path)["G3"].value, stored(path)["G5"].value) == pytest.approx((after, after / 65))
    assert cli("check", path, "--strict").exit_code == (after > 65)


def test_without_libreoffice_a_formula_that_the_evaluator_gets_wrong_is_refused(tmp_path, wrong_sumsq):
    path = saved_workbook(tmp_path, LOADS | checked("=SUMSQ(B1:B3)", 2100, 2000))
    for command in ("check", "report", "run", "freeze"):
        refused(path, "G3", command, path)
    refused(path, "G3", "run", path, "--set", "Calc!B1=1")


@pytest.mark.host
def test_libreoffice_takes_a_formula_that_the_evaluator_gets_wrong(tmp_path, wrong_sumsq):
    cells = LOADS | checked("=SUMSQ(B1:B3)", 2100, 2000) | {"H1": ("=SUMSQ(G5*20)", 441)}
    path = saved_workbook(tmp_path, cells)
    assert "FAIL: governing unity 1.05" in cli("check", path).stdout
    assert cli("run", path, "--strict", "--set", "Calc!B2=-10").exit_code == 0
    assert [stored(path)[cell].value for cell in ("G3", "G5", "H1")] == pytest.approx([600, 0.3, 36])


def test_a_formula_that_no_check_reads_keeps_its_value_until_its_inputs_change(tmp_path, wrong_sumsq):
    path = saved_workbook(tmp_path, LOADS | checked("=B1", 10, 20) | {"H1": ("=SUMSQ(B2:B3)", 2000)})
    assert cli("run", path, "--set", "Calc!B1=11").exit_code == 0
    assert stored(path)["H1"].value == 2000
    refused(path, "H1", "run", path, "--set", "Calc!B2=1")


@pytest.mark.parametrize(
    "formula", ["=Snow(B1,B2:B3)", "=IFERROR([1]!Snow(B1:B3),0)", '=Snow(INDIRECT("B3"))']
)
def test_a_macros_value_stands_while_its_inputs_do(tmp_path, formula):
    path = saved_workbook(tmp_path, LOADS | {"C1": (formula, 90)} | checked("=IFERROR(C1,0)", 90, 80))
    assert cli("check", path, "--strict").exit_code == cli("run", path, "--strict").exit_code == 1
    assert "Snow is not available" in refused(path, "C1", "run", path, "--set", "Calc!B3=1")
    if "INDIRECT" not in formula:
        assert cli("run", path, "--strict", "--set", "Calc!G4=100").exit_code == 0
    assert stored(path)["C1"].value == 90


def test_a_macro_that_did_not_run_is_not_hidden_by_iferror(tmp_path):
    path = saved_workbook(tmp_path, {"C1": ("=Snow(2)", "#NAME?")} | checked("=5+IFERROR(C1,0)", 5, 80))
    refused(path, "C1", "check", path)


def test_a_macros_value_is_not_trusted_in_a_file_that_asks_to_be_calculated(tmp_path):
    path = saved_workbook(tmp_path, checked("=Snow(2)", 5, 80), calculation='fullCalcOnLoad="1"')
    refused(path, "G3", "check", path)


def test_a_link_gives_the_value_that_was_saved_with_it(tmp_path):
    path = saved_workbook(tmp_path, {"B1": 2, "G5": ("=PC_UNITY([1]Piles!B4*B1,1000)", 0.8)})
    kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    reference = '<externalReferences><externalReference r:id="link"/></externalReferences>'
    replace_in(path, "xl/workbook.xml", "</sheets>", f"</sheets>{reference}")
    link = f'<Relationship Id="link" Type="{kind}/externalLink" Target="link.xml"/>'
    replace_in(path, "xl/_rels/workbook.xml.rels", "</Relationships>", f"{link}</Relationships>")
    saved = """<externalLink xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><externalBook>
        <sheetNames><sheetName val="Piles"/></sheetNames>
        <definedNames><definedName name="Rd" refersTo="='Piles'!$B$4"/></definedNames>
        <sheetDataSet><sheetData sheetId="0">
        <row r="4"><cell r="B4"><v>400</v></cell><cell r="C4"/></row>
        </sheetData></sheetDataSet></externalBook></externalLink>"""
    rewrite(path, "xl/link.xml", lambda _: saved)
    assert "FAIL: governing unity 1.2 " in cli("run", path, "--set", "Calc!B1=3").stdout
    replace_in(path, SHEET, "[1]Piles!B4", "[1]Piles!C4+[1]!Rd")
    assert cli("check", path, "--strict").exit_code == 1
    replace_in(path, SHEET, "Piles!C4", "Piles!B5")
    refused(path, "G5", "check", path)


@pytest.mark.parametrize(
    ("cells", "named"),
    [
        ({"B1": 90} | checked("=B1*2", 20, 100), "G3"),
        ({"G3": 180, "G4": 100, "G5": ("=PC_UNITY(G3,G4)", 0.2)}, "G5"),
        ({"G5": ('=PC_UNITY(180,100,"verdict")', "PASS")}, "G5"),
        ({"G5": ("=PC_UNITY(180,100)", "#NAME?")}, "G5"),
    ],
)
def test_an_old_value_gives_no_verdict_until_it_is_recalculated(tmp_path, cells, named):
    path = saved_workbook(tmp_path, cells)
    refused(path, named, "check", path)
    refused(path, named, "report", path)
    assert "FAIL: governing unity 1.8 " in cli("run", path).stdout
    assert cli("check", path, "--strict").exit_code == 1


def test_a_stored_failure_is_not_passed_for_being_close(tmp_path):
    path = saved_workbook(tmp_path, {"G5": ("=PC_UNITY(0.99999,1)", 1.00001)})
    refused(path, "G5", "check", path)


@pytest.mark.host
def test_libreoffice_confirms_that_a_value_is_old(tmp_path):
    path = saved_workbook(tmp_path, LOADS | checked("=SUMSQ(B1:B3)", 500, 2000))
    assert "precast run" in refused(path, "G3", "check", path)
    assert "FAIL: governing unity 1.05" in cli("run", path).stdout


def test_the_zeros_of_a_library_are_no_values(tmp_path):
    path = saved_workbook(
        tmp_path, LOADS | checked("=SUMSQ(B1:B3)", 0, 2000), calculation='fullCalcOnLoad="1"'
    )
    assert "FAIL: governing unity 1.05" in cli("check", path).stdout


@pytest.mark.parametrize(
    ("formula", "before", "after"),
    [
        ('="UC = "&TEXT(B1,"0,00")', "UC = 1,50", "UC = 2,25"),
        ('=B1&" m"', "1,5 m", "2,25 m"),
        ('="1,500"*B1', 2.25, 3.375),
        ('=VALUE("2,5")*B1', 3.75, 5.625),
        ('=SUMIF(B1:B2,">1,2")', 1.5, 2.25),
    ],
)
def test_a_workbook_from_a_program_with_decimal_commas(tmp_path, formula, before, after):
    cells = {"B1": 1.5, "B2": 1.1, "C1": (formula, before)} | checked("=COUNTA(C1)", 1, 9)
    path = saved_workbook(tmp_path, cells)
    assert cli("check", path).exit_code == cli("run", path).exit_code == 0
    assert stored(path)["C1"].value == before
    assert cli("run", path, "--set", "Calc!B1=2.25").exit_code == 0
    assert stored(path)["C1"].value == after


def test_precision_as_displayed_is_checked_but_not_recalculated(tmp_path):
    cells = {"B1": 10, "G3": ("=B1/3", 3.3), "G5": ("=PC_UNITY(G3,7)", 0.47)}
    path = saved_workbook(tmp_path, cells, calculation='fullPrecision="0"')
    assert "PASS: governing unity 0.4714" in cli("check", path).stdout
    refused(path, "G3", "run", path, "--set", "Calc!B1=20")


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("{=MIN(_xlfn.MAP(B1:B3,_xlfn.LAMBDA(_xlpm.n,PC_UNITY(_xlpm.n,25))))}", 0.4),
        (
            "{=_xlfn.LET(_xlpm.uc,_xlfn.LAMBDA(_xlpm.n,PC_UNITY(_xlpm.n,25)),_xlpm.uc(B2)*0+_xlpm.uc(B3))}",
            0.8,
        ),
        ("=uc(B1)+0*uc(B2)+0*uc(B3)", 0.4),
        ("=through", 1.6),
    ],
)
def test_a_check_counts_every_time_that_it_runs(tmp_path, formula, value):
    names = {
        "uc": "=_xlfn.LAMBDA(_xlpm.n,PC_UNITY(_xlpm.n,25))",
        "of_row": "=PC_UNITY(Calc!$B1,25)",
        "through": "=of_row",
    }
    path = saved_workbook(tmp_path, LOADS | {"D2": (formula, value), "D3": ("=of_row", 0.8)}, names)
    assert "FAIL: governing unity 1.6 " in cli("check", path).stdout
    cli("report", path)
    assert "Governing unity 1.600" in pdf_pages(path.with_suffix(".pdf"))[0]
    assert "40/25" in cli("working", path, "Calc!D2").stdout
    assert "PASS: governing unity 0.8 " in cli("run", path, "--set", "Calc!B2=5").stdout


@pytest.mark.parametrize("formula", ["=IF(B1>0,0,PC_UNITY(9,1))", "=IFERROR(B1,PC_UNITY(9,1))"])
def test_a_check_that_does_not_run_does_not_count(tmp_path, formula):
    path = own_workbook(tmp_path, B1=1, C1=formula, C2="=PC_UNITY(1,2)")
    assert cli("run", path, "--strict").exit_code == 0


def test_a_circular_reference_is_iterated_to_its_limit(tmp_path):
    # M = M0 + a M, so M = M0 / (1 - a).
    cells = {"B1": 300, "B2": 0.25, "B3": ("=B2*G3", 100)} | checked("=B1+B3", 400, 500)
    path = saved_workbook(tmp_path, cells, calculation='iterate="1"')
    assert cli("check", path, "--strict").exit_code == 0
    assert cli("run", path, "--strict", "--set", "Calc!B2=0.9").exit_code == 1
    assert stored(path)["G3"].value == pytest.approx(3000)
    assert "has not settled" in refused(path, "B3", "run", path, "--set", "Calc!B2=1.01")
    path = saved_workbook(tmp_path, cells)
    assert "depends on itself" in cli("check", path).stderr


def test_a_what_if_table_of_two_inputs_follows_and_its_failing_case_is_named(tmp_path):
    cells = {"B1": 2, "B2": 3, "B3": 10, "B4": ("=B1*B2^2", 18), "D1": ("=PC_UNITY(B4,B3*10)", 0.18)}
    cells |= {"E1": 1, "F1": 5, "D2": 4, "D3": 6, "E2": ("=0", 0.16), "F2": 0.8, "E3": 0.36, "F3": 1.8}
    path = saved_workbook(tmp_path, cells)
    replace_in(path, SHEET, "<f>0</f>", '<f t="dataTable" ref="E2:F3" dt2D="1" dtr="1" r1="B1" r2="B2"/>')
    done = cli("check", path, "--strict")
    assert (done.exit_code, "Calc!F3" in done.stdout) == (0, True)
    assert "Calc!F3" not in cli("run", path, "--set", "Calc!B3=20").output
    assert [cell.value for row in stored(path)["E2:F3"] for cell in row] == pytest.approx(
        [0.08, 0.4, 0.18, 0.9]
    )


def test_a_plain_formula_that_a_program_has_calculated_does_not_spill(tmp_path):
    cells = LOADS | {"D1": ("=PC_UNITY(B1:B3,50)", 0.2), "D5": ("=SUM(D1:D3)", 0.2)}
    path = saved_workbook(tmp_path, cells)
    assert cli("run", path, "--set", "Calc!B1=25").exit_code == 0
    assert [cell.value for cell in stored(path)["D"]] == [0.5, None, None, None, 0.5]
    assert openpyxl.load_workbook(path).active["D1"].value == "=PC_UNITY(B1:B3,50)"


def test_one_with_no_value_spills_unless_it_has_an_at_sign(tmp_path):
    path = own_workbook(
        tmp_path, **LOADS, D1="=PC_UNITY(B1:B3,50)", D5="=SUM(D1:D3)", E2="=PC_UNITY(@B1:B3,50)"
    )
    assert cli("run", path).exit_code == 0
    assert [cell.value for cell in stored(path)["D"]] == pytest.approx([0.2, 0.8, 0.4, None, 1.4])
    assert [cell.value for cell in stored(path)["E"]] == [None, 0.8, None, None, None]


@pytest.mark.parametrize(
    ("prepare", "obstacle"),
    [
        (lambda sheet: sheet.merge_range("C3:D3", ""), "merged cells"),
        (lambda sheet: sheet.add_table("D1:E6"), "a table"),
    ],
)
def test_nothing_spills_over_merged_cells_or_in_a_table(tmp_path, prepare, obstacle):
    path = saved_workbook(tmp_path, LOADS | {"D2": ("=PC_UNITY(B1:B3,50)", "")}, prepare=prepare)
    done = cli("run", path)
    assert (done.exit_code, stored(path)["D4"].value) == (2, None)
    assert f"Calc!D2: cannot spill, because {obstacle}" in done.stderr


def test_a_spill_may_be_longer_than_ten_thousand_cells(tmp_path):
    path = own_workbook(tmp_path, A1="=PC_UNITY(_xlfn.SEQUENCE(10500),10000)")
    assert "FAIL: governing unity 1.05 " in cli("run", path).stdout
    assert stored(path)["A10500"].value == 1.05


@pytest.mark.parametrize(("cell", "cause"), [("D1", "header"), ("B2", "merged")])
def test_a_setting_that_would_break_a_table_or_not_be_seen_is_refused(tmp_path, cell, cause):
    path = saved_workbook(
        tmp_path, {}, prepare=lambda sheet: (sheet.add_table("D1:E6"), sheet.merge_range("A2:B2", 1))
    )
    assert cause in refused(path, cell, "run", path, "--set", f"Calc!{cell}=N")


def test_rows_that_are_hidden_or_filtered_are_left_out_as_the_program_does(tmp_path):
    def prepare(sheet):
        sheet.autofilter("B1:B3")
        sheet.filter_column("B", "x > 0")
        for row in (1, 7):
            sheet.set_row(row, options={"hidden": True})

    cells = LOADS | {"B8": 5, "C9": ("=SUBTOTAL(9,B2:B8)", 25), "C10": ("=SUBTOTAL(109,B2:B8)", 20)}
    path = saved_workbook(tmp_path, cells, prepare=prepare)
    assert cli("run", path, "--set", "Calc!B3=30").exit_code == 0
    assert (stored(path)["C9"].value, stored(path)["C10"].value) == (35, 30)


def test_a_constant_in_the_last_cell_of_the_sheet_costs_nothing(tmp_path):
    cells = {"B1": "a", "C1": 3, "XFD1048576": 1}
    path = own_workbook(
        tmp_path, **cells, G5='=PC_UNITY(SUM(C:C)+VLOOKUP("a",B:C,2,0)+SUMIF(B:B,"a",C:C),10)'
    )
    assert "PASS: governing unity 0.9 " in cli("run", path).stdout


@pytest.mark.parametrize(
    "formula", ["=_xlfn.SEQUENCE(100000,10000)", "=SUMPRODUCT(H:H*9:9)", "=MDETERM(H:XFD)"]
)
def test_a_formula_over_too_many_cells_is_refused(tmp_path, formula):
    done = cli("run", own_workbook(tmp_path, A1=formula, XFD1048576=1))
    assert (done.exit_code, "Calc!A1: cannot be evaluated: it works on more than" in done.stderr) == (2, True)


def test_a_long_chain_of_formulas_is_followed(tmp_path):
    cells = {f"A{row}": f"=A{row + 1}+1" for row in range(1, 3000)}
    assert (
        "unity 0.5 " in cli("run", own_workbook(tmp_path, **cells, A3000=1, B1="=PC_UNITY(A1,6000)")).stdout
    )


def test_a_table_file_with_an_old_or_missing_value_is_not_misread(tmp_path):
    rows = {
        "A1": "x1_m",
        "B1": "y1_m",
        "C1": "x2_m",
        "D1": "y2_m",
        "E1": "t_mm",
        "A2": 0,
        "B2": 0,
        "C2": 5,
        "D2": 0,
    }
    path = saved_workbook(tmp_path, rows | {"E2": ("=2*100", 50)})
    assert '"area_m2": 1.0' in cli("call", "PC_CORE_SECTION", f"walls={path}").stdout
    path = saved_workbook(tmp_path, rows | {"E2": ("=Thickness()", "")})
    assert "Calc!E2" in cli("call", "PC_CORE_SECTION", f"walls={path}").stderr


def test_a_formula_that_programs_read_in_two_ways_is_refused_where_they_part(tmp_path):
    """Excel takes the IF for its own row alone, and LibreOffice for all; both gave 0."""
    cells = dict.fromkeys(("B1", "B2", "B3"), -5) | checked("=SUMPRODUCT(IF(B1:B3>0,B1:B3,0))", 0, 500)
    path = saved_workbook(tmp_path, cells)
    assert "two ways" in refused(path, "G3", "run", path, "--set", "Calc!B1=900")
    assert cli("run", path, "--set", "Calc!B1=-1").exit_code == 0


@pytest.mark.parametrize("formula", ["=INT(B1/B3)*90", "=IF(B3*B2<=B1,540,1)", "=FLOOR(B1/B3,1)*90"])
def test_the_digits_that_libreoffice_does_not_save_change_nothing(tmp_path, formula):
    cells = {"B1": 1000, "B2": 6, "B3": ("=B1/B2", 166.666666666667)} | checked(formula, 540, 500)
    path = saved_workbook(tmp_path, cells)
    assert cli("check", path, "--strict").exit_code == cli("run", path, "--strict").exit_code == 1
    assert cli("run", path, "--strict", "--set", "Calc!G4=530").exit_code == 1


def test_iferror_does_not_hide_a_function_that_the_program_lacked(tmp_path):
    path = saved_workbook(tmp_path, LOADS | checked("=IFERROR(_xlfn.XLOOKUP(10,B1:B2,B2:B3),0)", 0, 25))
    assert "lacks one of its functions" in refused(path, "G3", "check", path)
    assert "FAIL: governing unity 1.6 " in cli("run", path).stdout
    path = saved_workbook(tmp_path, checked("=IFERROR(Snow(2),0)", 0, 25))
    refused(path, "G3", "check", path)


def test_repair_does_not_store_half_an_update(tmp_path):
    path = saved_workbook(tmp_path, {"B1": 1200, "B2": ("=B1*2", 100)} | checked("=Snow(B2)", 50, 500))
    assert cli("repair", path).exit_code == cli("check", path).exit_code == 2
    assert stored(path)["B2"].value == 100


@pytest.mark.parametrize("formula", ["=SUMPRODUCT((B:B>0)*B:B)", "=B1+B3+0*TODAY()"])
def test_no_formula_is_passed_over_in_a_workbook_that_is_calculated_by_hand(tmp_path, formula):
    path = saved_workbook(tmp_path, LOADS | checked(formula, 5, 25), calculation='calcMode="manual"')
    refused(path, "G3", "check", path)


def test_a_name_that_evaluates_text_may_read_any_cell(tmp_path):
    path = saved_workbook(
        tmp_path, {"B1": 10, "B2": "B1*2"} | checked("=sum_", 20, 25), {"sum_": "=EVALUATE(Calc!$B$2)"}
    )
    refused(path, "G3", "run", path, "--set", "Calc!B1=90")


def test_what_no_check_reads_and_no_change_reaches_is_left_alone(tmp_path):
    others = {"H1": ('=CELL("filename",B1)', "a.xlsx"), "H2": ("=gone*B1", "#NAME?"), "H3": ("=H3+1", 7)}
    path = saved_workbook(tmp_path, LOADS | checked("=B1", 10, 20) | others)
    assert cli("run", path, "--strict", "--set", "Calc!B1=11").exit_code == 0
    assert [cell.value for cell in stored(path)["H"][:3]] == ["a.xlsx", "#NAME?", 7]


@pytest.mark.parametrize("text", ["600 kN", "0600", "1,5", "50%"])
def test_a_setting_that_sum_would_pass_over_is_refused(tmp_path, text):
    path = saved_workbook(tmp_path, LOADS | checked("=SUM(B1:B3)", -10, 20))
    assert "plain number" in refused(path, "B1", "run", path, "--set", f"Calc!B1={text}")
    assert cli("run", path, "--set", "Calc!G4=12,5").exit_code == 0


@pytest.mark.parametrize(
    "formula",
    [
        '=SUMIFS(B1:B3,B1:B3,">"&H1)',
        '=B3*VALUE(MID("C30/37",2,2))/20',
        "=IF(H1*0.6=0.1+0.2,30,30)",
        "=30*(TODAY()>H1)",
        '=VALUE(TEXT(B3,"0"))+10',
    ],
)
def test_no_kind_of_formula_excuses_a_wrong_stored_value(tmp_path, formula):
    path = saved_workbook(tmp_path, LOADS | {"H1": 0.5} | checked(formula, 0, 25))
    refused(path, "G3", "check", path)
    assert cli("run", path, "--strict").exit_code in (1, 2)


def test_a_blank_that_programs_pass_on_differently_is_not_taken_for_an_old_value(tmp_path):
    path = saved_workbook(tmp_path, {"B1": 900} | checked("=MIN(IFERROR(B2,0),B1)", 900, 500))
    refused(path, "G3", "run", path)


def test_iferror_does_not_hide_what_the_evaluator_lacks(tmp_path):
    formula = "=IFERROR(SUMPRODUCT(SUBTOTAL(9,OFFSET(B1,ROW(B1:B3)-1,0))),0)"
    path = saved_workbook(tmp_path, checked(formula, 0, 500))
    refused(path, "G3", "run", path, "--set", "Calc!B2=900")


def test_a_loop_in_small_units_is_not_settled_by_being_within_its_step(tmp_path):
    # The limit is 2000 / (1e6 - 2e5).
    path = saved_workbook(
        tmp_path, {"B1": 2000} | checked("=(B1+2E5*G3)/1E6", 0.001, 0.002), calculation='iterate="1"'
    )
    refused(path, "G3", "check", path)
    assert "FAIL: governing unity 1.25 " in cli("run", path).stdout


def what_if_workbook(folder, cells, **options):
    """E2:E3 is E1 with 20 and 40 in B1."""
    table = {"B1": 10, "D2": 20, "D3": 40, "E2": ("=0", 40), "E3": 80} | checked("=MAX(E2:E3)", 80, 70)
    path = saved_workbook(folder, table | cells, **options)
    replace_in(path, SHEET, "<f>0</f>", '<f t="dataTable" ref="E2:E3" r1="B1"/>')
    return path


def test_a_what_if_table_over_a_long_chain(tmp_path):
    cells = {f"A{row}": (f"=A{row - 1}", 20) for row in range(11, 900)}
    path = what_if_workbook(tmp_path, cells | {"B2": 2, "A10": ("=B1*B2", 20), "E1": ("=A899", 20)})
    assert cli("check", path, "--strict").exit_code == 1
    assert "PASS: governing unity 0.5714" in cli("run", path, "--set", "Calc!B2=1").stdout


def test_a_what_if_table_over_a_loop_keeps_its_values_and_follows_no_change(tmp_path):
    cells = {"B2": 0.5, "B3": ("=B1+B2*E1", 20), "E1": ("=B3", 20)}
    path = what_if_workbook(tmp_path, cells, calculation='iterate="1"')
    assert cli("check", path, "--strict").exit_code == 1
    refused(path, "E2", "run", path, "--set", "Calc!B2=0.4")


def test_a_verdict_of_ones_own_cannot_be_set(tmp_path):
    cells = checked("=2", 2, 1) | {"G6": ('=IF(G5>1,"NOT OK","OK")', "NOT OK")}
    path = saved_workbook(tmp_path, cells, {"beam_verdict": "=Calc!$G$6"})
    assert "is a result" in refused(path, "G6", "run", path, "--set", "Calc!G6=OK")


def test_the_empty_formulas_that_excel_saves_within_an_array_are_no_formulas(tmp_path):
    def prepare(sheet):
        sheet.write_array_formula("D1:D2", "{=PC_UNITY(B1:B2,50)}", None, 0.2)

    path = saved_workbook(tmp_path, LOADS | {"D2": 0.8}, prepare=prepare)
    replace_in(path, SHEET, "<v>0.8</v>", '<f ca="1"/><v>0.8</v>')
    assert cli("check", path, "--strict").exit_code == 0
    assert cli("run", path, "--strict", "--set", "Calc!B2=60").exit_code == 1
    assert stored(path)["D2"].value == 1.2
