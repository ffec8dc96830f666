"""Seeded sheets of the formulas that engineers write."""

import random
import re

import xlsxwriter

ROWS = 40
NUMBERS, OTHER, RISING, KINDS, MIXED = (f"${column}$1:${column}${ROWS}" for column in "ABCDE")

# Each # is another formula; ? is a row, and @ a kind of load.
SCALAR = """
(#+#) (#-#) (#*#) (#/(1+ABS(#))) (-#) (#)^2 (ABS(#)+1)^0.5 (ABS(#)+1)^(-1/3) (#)% ABS(#) SQRT(ABS(#))
SIGN(#) POWER(ABS(#)+1,1.5) EXP(-ABS(#)/100) LN(ABS(#)+1) LOG10(ABS(#)+1) LOG(ABS(#)+1,2) SIN(RADIANS(A?))
COS(B?) TAN(A?/500) DEGREES(ATAN(#)) ATAN2(A?,#) ASIN(A?/1000) ACOS(A?/1000) TANH(#) COSH(A?/100)
SINH(B?/100) PI()*# ROUND(#,1) ROUND(#,-1) ROUNDUP(#,0) ROUNDDOWN(#,1) TRUNC(#) INT(#) MOD(A?,7)
QUOTIENT(#,4) EVEN(#) ODD(#) CEILING(ABS(#),25) FLOOR(ABS(#),5) CEILING(-ABS(#),-50) MROUND(ABS(#),5)
_xlfn.CEILING.MATH(#,10) _xlfn.FLOOR.MATH(#,10) MIN(#,#) MAX(#,#,0) MEDIAN(#,#,#) AVERAGE(#,#) SUM(#,#)
SUMSQ(#,#) PRODUCT(A1:A3,#) IF(#>#,#,#) IF(AND(#>0,#<50),#,#) IF(OR(A?>0,NOT(B?>0)),#,0) IF(D?="g",#,#)
IF(E?="",#,#) IF(ISBLANK(E?),1,#) IF(ISNUMBER(E?),E?,#) IF(ISTEXT(E?),#,2) IFERROR(1/(A?-A?),#)
IFERROR(SQRT(A?),#) _xlfn.IFNA(MATCH(#,{R},0),#) _xlfn.IFS(A?>50,#,A?>0,#,TRUE,#)
_xlfn.SWITCH(D?,"G",1.35,"Q",1.5,#) CHOOSE(1+MOD(?,3),#,#,#) (A?>0)*# N(E?) VALUE(TEXT(A?,"0.0")) LEN(D?&?)
VALUE(MID("C30/37",2,2)) FIND("/","C30/37")*# VALUE(LEFT("12mm",2))
LEN(SUBSTITUTE(TRIM(UPPER(D?)),"G","xx")) DATE(2026,1,?)-DATE(2025,?,1) CONVERT(#,"mm","m") FACT(MOD(?,6))
"""
OVER_RANGES = """
SUM({N}) SUM(A?:B?) SUM({M}) MAX({N}) MIN({N},#) AVERAGE({M}) COUNT({M}) COUNTA({M}) COUNTBLANK({M})
SUM(A:A) MEDIAN({N}) STDEV({N}) _xlfn.STDEV.P({O}) VAR({N}) LARGE({N},?) SMALL({O},?) RANK(A?,{N})
PERCENTILE({N},0.05) QUARTILE({O},3) SUMPRODUCT({N},{O}) SUMPRODUCT(({K}="@")*{N}) SUMPRODUCT(--({N}>#),{O})
SUMPRODUCT(MAX(ABS({N}))) SUMPRODUCT({N}*(ROW({N})-ROW(A1))) SUMPRODUCT(--ISNUMBER({M}))
SUMPRODUCT({N}^2)/ROWS({N}) SUMXMY2({N},{O}) SUMIF({K},"@",{N}) SUMIF({N},">"&?) SUMIF(D:D,D?,B:B)
SUM(SUMIF({K},{{"G","Q"}},{N})) COUNTIF({K},"@") COUNTIF({K},"W*") COUNTIF({K},"<>@") COUNTIF({R},C?)
COUNTIFS({K},"@",{N},">0") SUMIFS({O},{K},D?,{N},"<50") AVERAGEIF({K},D?,{O}) AVERAGEIFS({N},{K},D?)
_xlfn.MAXIFS({N},{K},"@") _xlfn.MINIFS({O},{K},"@",{N},">0") VLOOKUP(ABS(#),$C$1:$F$40,4)
VLOOKUP("@",$D$1:$F$40,3,FALSE) VLOOKUP(D?,D:F,3,0) VLOOKUP(C?,$C$1:$F$40,4,0) HLOOKUP(A1,A1:C40,?,FALSE)
LOOKUP(ABS(#),{R},{N}) INDEX({O},MATCH(MAX({N}),{N},0)) MATCH(ABS(#),{R}) MATCH(D?,{K},0) INDEX(A1:C40,?,2)
SUM(INDEX(A1:C40,?,0)) SUM(A1:INDEX({N},?)) SUM(OFFSET(A1,?-1,0,1,2)) INDIRECT("B"&?)
SUM(INDIRECT("A1:A"&?)) FORECAST(#,{N},{R}) SLOPE({N},{R}) INTERCEPT({O},{R}) CORREL({N},{O})
INDEX(LINEST({N},{R}),1,2) INDEX(LINEST({O},{R},,TRUE),3,1) SUMPRODUCT(TREND({N},{R},5)) MDETERM(A1:C3)
SUBTOTAL(9,{N}) SUBTOTAL(109,{O}) SUBTOTAL(104,{N}) _xlfn.AGGREGATE(4,6,{O}) SUM((A1:A5,B?))
SUM(A1:B9~B5:C12) SUM(Roof:First!A1) MAX(Roof:First!A1:A2) Roof!A1*# SUM(axial) factor*# NORMSINV(?/41)
_xlfn.NORM.DIST(A?,0,50,TRUE)
LOOKUP(2,1/({N}>0),{O}) LOOKUP(9E+99,{N}*2) FORECAST(5,{N}*2,{R}) SLOPE(LN(1+ABS({N})),{R}) CORREL({N}*1,{O})
MAX(MMULT({N}*1,{{1}})) SUMPRODUCT((A:A>0)*B:B) SUMXMY2({N}*2,{O})
"""
ARRAYS = """
MAX(ABS({N})) SUM({N}*{O}) MAX(IF({K}="@",{N})) MIN(IF({N}>0,{O})) SUM(IF(ISNUMBER({M}),{M},0))
SUM({N}*ROW({N})^2) INDEX(MMULT(MINVERSE(A1:C3),B4:B6),2,1) SUM(MMULT(TRANSPOSE({N}),{O}))
INDEX({O},MATCH(1,({K}=D?)*({R}>=0),0)) SQRT(SUM(({N}-AVERAGE({N}))^2)) SUM(IFERROR(SQRT({N}),0))
SUM(LARGE({N},{{1,2,3}})) SUM(ROUND({O}/3,0)) AVERAGE(IF({N}>0,{N})) SUM(1/COUNTIF({K},{K}))
"""
# A column where one value is wanted means the cell in the formula's own row.
INTERSECTING = "1.5*axial ABS({O})+# ROUND({N},0)"


def forms(text):
    ranges = {"N": NUMBERS, "O": OTHER, "R": RISING, "K": KINDS, "M": MIXED}
    return [form.format(**ranges).replace("~", " ") for form in re.findall(r'(?:"[^"]*"|\S)+', text)]


def inputs(draw):
    cells = {}
    for row in range(1, ROWS + 1):
        cells |= {f"{column}{row}": round(draw.uniform(-100, 160), 3) for column in "ABF"}
        cells[f"C{row}"] = 0 if row == 1 else round(10 * row + draw.uniform(0, 9), 2)
        cells[f"D{row}"] = draw.choice(["G", "Q", "Wx", "Wy", "g"])
        cells[f"E{row}"] = draw.choice([None, "n/a", round(draw.uniform(1, 9), 2)])
    return cells


def formulas(draw, count):
    """By cell, in columns of their own from H on. Later ones use earlier ones."""
    nested, cells = forms(SCALAR) + forms(OVER_RANGES), {}

    def filled(form, depth):
        def part(sign):
            if sign[0] == "?":
                return str(draw.randint(1, ROWS))
            if sign[0] == "@":
                return draw.choice(["G", "Q", "Wx", "S"])
            if depth and draw.random() < 0.5:
                return filled(draw.choice(nested), depth - 1)
            return draw.choice([f"A{draw.randint(1, ROWS)}", f"B{draw.randint(1, ROWS)}", *list(cells)[-1:]])

        return re.sub("[#?@]", part, form)

    every = [(form, "={}") for form in nested + forms(INTERSECTING)] + [
        (form, "{{={}}}") for form in forms(ARRAYS)
    ]
    for index, (form, entry) in enumerate((draw.sample(every, len(every)) * count)[:count]):
        cells[xlsxwriter.utility.xl_rowcol_to_cell(index % ROWS, 7 + index // ROWS)] = entry.format(
            filled(form, 2)
        )
    return cells


def random_sheet(seed, count=200):
    """The inputs, changes to some of them, and the formulas."""
    draw = random.Random(seed)
    first, second = inputs(draw), inputs(draw)
    return first, {cell: second[cell] for cell in draw.sample(sorted(second), 100)}, formulas(draw, count)


def write(path, cells):
    """With no values, as a library leaves a workbook."""
    with xlsxwriter.Workbook(path) as workbook:
        sheet = workbook.add_worksheet("Calc")
        for cell, content in cells.items():
            sheet.write(cell, content)
        for row in (4, 17):
            sheet.set_row(row, options={"hidden": True})
        for load, name in enumerate(("Roof", "Second", "First"), 3):
            workbook.add_worksheet(name).write_column("A1", [70 * load, 11 * load])
        workbook.define_name("axial", f"=Calc!{NUMBERS}")
        workbook.define_name("factor", "=1.35*Calc!$B$2")
    return path
