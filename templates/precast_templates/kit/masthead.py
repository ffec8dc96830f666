"""The top of a sheet: the title block, the verdict and the message."""

from collections.abc import Iterable

from xlsxwriter.utility import quote_sheetname

from precast_templates.conventions import ANALYSED_PREFIX, LINK_SHARE, TITLE_BLOCK, VERDICT_NAMES
from precast_templates.kit.canvas import TITLE_ROWS
from precast_templates.kit.page import Page
from precast_templates.kit.styles import ATTENTION, FAIL, PASS, UNITY_FORMAT

MASTHEAD_ROWS = TITLE_ROWS + 3
_NO_ADD_IN = "The Precast add-in is not loaded. Install it, or press Repair formulas."
_OUT_OF_DATE = "An input has changed since the analysis was run: press Run analysis. "
_OVERFLOW = " than fit here; the report has them all. "
# The hidden columns of a call's status row; the last two gather the rows above.
_VERDICT, _UNITY, _CHECK, _VERSION, _MESSAGE, _FIRST_ERROR, _WARNINGS = range(7)


def draw_title_block(page: Page, title: str, summary: str, first: bool) -> None:
    """Later sheets repeat what is typed on the first."""
    canvas, width = page.canvas, page.canvas.width
    canvas.set_height(0, 24)
    canvas.set_height(TITLE_ROWS - 1, 6)
    canvas.put(0, 0, title, "title", width - 2)
    canvas.put(1, 0, summary, "small", width)
    places = [
        (2, 0, width - 4),
        (2, width - 3, 2),
        (3, 0, width - 9),
        (3, width - 8, 2),
        (3, width - 5, 2),
        (3, width - 2, 1),
    ]
    for (name, label), (row, column, span) in zip(TITLE_BLOCK.items(), places, strict=True):
        canvas.put(row, column, label, "field")
        if first:
            canvas.put(row, column + 1, None, "input", span, align="left", num_format="@")
            page.names.define(name, canvas, row, column + 1)
        else:
            canvas.formula(row, column + 1, f'{name}&""', "boxed", span)
    canvas.row = MASTHEAD_ROWS


def draw_verdict(page: Page, prefix: str) -> None:
    """Drawn last, when the sheet's calls are known."""
    canvas, width = page.canvas, page.canvas.width
    top, count = _draw_status_rows(page, whole_workbook=not prefix)

    def column(offset: int) -> str:
        # With no sheet name, so that a copy of the sheet reads its own cells.
        return f"{canvas.address(top, canvas.hidden + offset)}:{last(offset)}"

    def last(offset: int) -> str:
        return canvas.address(top + count - 1, canvas.hidden + offset)

    stale, overflow = _stale_cell(page), _hidden_cell(page, _overflow(page))
    row, has_error = TITLE_ROWS, f'{last(_FIRST_ERROR)}<>""'
    fails, passes = (f'COUNTIF({column(_VERDICT)},"{word}")>0' for word in ("FAIL", "PASS"))
    of_checks = f'IF({fails},"FAIL",IF({passes},"PASS","CALCULATED"))'
    verdict = f'IF({stale},"OUT OF DATE",IF({has_error},"INPUT ERROR",{of_checks}))'
    unity = f'IF(OR({stale},{has_error}),"",IF(COUNT({column(_UNITY)})=0,"",MAX({column(_UNITY)})))'
    unity_cell = canvas.address(row, 5)
    governing = f'IF({unity_cell}="","",INDEX({column(_CHECK)},MATCH({unity_cell},{column(_UNITY)},0)))'
    notices = f"{overflow}&{last(_WARNINGS)}"
    remarks = f'IF({notices}="","No warnings.",{notices})'
    message = f'IF({stale},"{_OUT_OF_DATE}",IF({has_error},{last(_FIRST_ERROR)},{remarks}))'

    canvas.set_height(row, 26)
    canvas.formula(row, 0, verdict, "field", 3, font_size=15, bold=True, align="center")
    canvas.put(row, 3, "Governing unity", "field", 2, align="center")
    canvas.formula(row, 5, unity, "boxed", font_size=13, bold=True, align="center", num_format=UNITY_FORMAT)
    canvas.formula(row, 6, governing, "boxed", width - 6, indent=1)
    canvas.set_height(row + 1, 3)
    canvas.set_height(row + 2, 38)
    canvas.formula(row + 2, 0, message, "note", width)
    canvas.formula(
        0,
        width - 2,
        f'"Precast "&IFERROR({canvas.address(top, canvas.hidden + _VERSION)},"")',
        "small",
        2,
        align="right",
    )

    word = f"$A${row + 1}"
    canvas.highlight(row, 0, 1, 3, f'{word}="PASS"', PASS)
    canvas.highlight(row, 0, 1, 3, f'OR({word}="FAIL",{word}="INPUT ERROR")', FAIL)
    canvas.highlight(row, 0, 1, 3, f'{word}="OUT OF DATE"', ATTENTION)
    canvas.highlight(row + 2, 0, 1, width, f'$A${row + 3}<>"No warnings."', ATTENTION)
    for name, (at_row, at) in zip(VERDICT_NAMES, [(row, 0), (row, 5), (row, 6), (row + 2, 0)], strict=True):
        page.names.define(prefix + name, canvas, at_row, at)


def _draw_status_rows(page: Page, whole_workbook: bool) -> tuple[int, int]:
    canvas = page.canvas
    # The workbook's verdict takes in every part of a call, also one that no sheet shows.
    calls = {call.whole: True for call in page.calls} if whole_workbook else page.calls
    top = canvas.spare(len(calls))
    # The row above the first starts the search for an error.
    canvas.formula(top - 1, canvas.hidden + _FIRST_ERROR, "&".join(page.guards) or '""', "plain")
    for row, (call, shown) in enumerate(calls.items(), top):
        cell = [canvas.address(row, canvas.hidden + offset) for offset in range(_WARNINGS + 1)]
        summary, message = page.formula(call, "summary", call.label), cell[_MESSAGE]
        if shown and not call.comparison:
            canvas.array(row, canvas.hidden, 1, 4, summary)
        else:
            # Its checks do not count here, so its summary stands aside, for the error and the version.
            canvas.array(row, canvas.hidden + 10, 1, 4, summary)
            canvas.formula(
                row, canvas.hidden + _VERSION, canvas.address(row, canvas.hidden + 10 + _VERSION), "plain"
            )
        canvas.array(row, canvas.hidden + _MESSAGE, 1, 1, page.formula(call, "message"))
        error, warnings = (
            canvas.address(row - 1, canvas.hidden + offset) + '&""' for offset in (_FIRST_ERROR, _WARNINGS)
        )
        # LibreOffice passes an input's error on without calling the function.
        unexplained = f'IF(ERROR.TYPE({message})=5,"{_NO_ADD_IN}","An input cell holds an error value.")'
        own_error = f'IF(ISERROR({cell[_VERSION]}),IFERROR({message},{unexplained}),"")'
        canvas.formula(row, canvas.hidden + _FIRST_ERROR, f'IF({error}<>"",{error},{own_error})', "plain")
        is_new = f'AND({message}<>"OK",ISERROR(FIND(LEFT({message},200),{warnings})))'
        own_warnings = '""' if call.comparison else f'IFERROR(IF({is_new},{message}&" ",""),"")'
        canvas.formula(row, canvas.hidden + _WARNINGS, f"{warnings}&{own_warnings}", "plain")
    return top, len(calls)


def _stale_cell(page: Page) -> str:
    """Sheets that wait for the same inputs share one."""
    names = dict.fromkeys(name for call in page.calls for name in page.watched(call))
    if names and (shared := page.names.stale_cells.get(frozenset(names))):
        return shared
    cell = _hidden_cell(page, _changed_inputs(page, names))
    page.names.stale_cells[frozenset(names)] = f"{quote_sheetname(page.canvas.name)}!{cell}"
    return cell


def _changed_inputs(page: Page, names: Iterable[str]) -> str:
    counts = []
    for name in names:
        copy = ANALYSED_PREFIX + name
        # An error in an input is copied as an error, which is no change.
        differs = f'IFERROR({name}&"","#")<>IFERROR({copy}&"","#")'
        if name in page.names.links.values():
            # It was analysed from a saved copy, whose inputs may have lost their last digits.
            close = f"IFERROR(ISNUMBER({copy})*(ABS({name}-{copy})<={LINK_SHARE:.9f}*ABS({name})),0)"
            differs = f"({differs})*(1-{close})"
        counts.append(_hidden_cell(page, f"SUMPRODUCT(--({differs}))"))
    return f"SUM({','.join(counts)})>0" if counts else "1=0"


def _overflow(page: Page) -> str:
    notices = [
        f'IFERROR(IF(RIGHT({cell},9)="more rows","{title}: "&{cell}&"{_OVERFLOW}",""),"")'
        for cell, title in page.last_rows.items()
    ]
    return "&".join(notices) or '""'


def _hidden_cell(page: Page, formula: str) -> str:
    canvas = page.canvas
    row = canvas.spare(1)
    canvas.array(row, canvas.hidden, 1, 1, formula)
    return canvas.address(row, canvas.hidden)
