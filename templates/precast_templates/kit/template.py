"""A template, and the workbook that it lays out."""

import io
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from itertools import zip_longest

import xlsxwriter
from xlsxwriter.utility import quote_sheetname

from precast_templates.conventions import FORMAT_NAME, FORMAT_VERSION, TASK_NAME
from precast_templates.kit.canvas import Canvas
from precast_templates.kit.inputs import Inputs, InputTable
from precast_templates.kit.masthead import draw_title_block, draw_verdict
from precast_templates.kit.page import Block, Names, Page
from precast_templates.kit.results import Results, SideBySide
from precast_templates.kit.styles import Styles
from precast_templates.kit.working import Note

_LEAST_COLUMNS = 12
# Excel recalculates on opening a file from an older engine, which would wipe the stored values for
# a reader who has no add-in.
_CURRENT_CALCULATION_ENGINE = 191029


@dataclass(frozen=True)
class Sheet:
    name: str
    blocks: Sequence[Block]
    title: str = ""
    """The template's own title, if not given."""

    @property
    def prefix(self) -> str:
        """Starts the names of a later sheet's verdict and message."""
        return self.name.lower().replace(" ", "_") + "_"


@dataclass(frozen=True)
class Template:
    task: str
    title: str
    summary: str
    sheets: Sequence[Sheet]

    @property
    def blocks(self) -> list[Block]:
        return [block for sheet in self.sheets for block in sheet.blocks]

    @property
    def input_names(self) -> set[str]:
        cells = {name for block in self.blocks if isinstance(block, Inputs) for name in block.fields}
        return cells | self.table_names

    @property
    def table_names(self) -> set[str]:
        return {block.name for block in self.blocks if isinstance(block, InputTable)}

    @property
    def result_names(self) -> set[str]:
        """Those of the single results."""
        shown = [(block.call, block.names) for block in self.blocks if isinstance(block, Results)]
        side_by_side = (block for block in self.blocks if isinstance(block, SideBySide))
        shown += [(call, block.names) for block in side_by_side for call in block.calls.values()]
        inputs = self.input_names
        return {call.result_name(name, inputs) for call, names in shown for name in names}

    def lay_out(self) -> bytes:
        """The workbook with its example and its formulas, not yet calculated."""
        buffer = io.BytesIO()
        workbook = xlsxwriter.Workbook(buffer, {"in_memory": True})
        workbook.set_calc_mode("auto", _CURRENT_CALCULATION_ENGINE)
        workbook.calc_on_load = False
        workbook.set_properties({"title": self.title, "created": datetime(2026, 1, 1)})
        names, styles = Names(workbook, self.input_names), Styles(workbook)
        pages = []
        for sheet in self.sheets:
            widths = [block.width for block in sheet.blocks if isinstance(block, InputTable)]
            pages.append(Page(Canvas(workbook, styles, sheet.name, max([_LEAST_COLUMNS, *widths])), names))
        for page, sheet in zip(pages, self.sheets, strict=True):
            draw_title_block(page, sheet.title or self.title, self.summary, first=page is pages[0])
            for block, following in zip_longest(sheet.blocks, sheet.blocks[1:]):
                block.draw(page)
                if isinstance(block, InputTable):
                    block.guard(page, above_note=isinstance(following, Note))
        for page, sheet in zip(pages[1:], self.sheets[1:], strict=True):
            draw_verdict(page, sheet.prefix)
            # The first sheet's verdict is that of the whole workbook.
            for call, shown in page.calls.items():
                pages[0].register(call, shown)
            pages[0].guards += [f"{quote_sheetname(sheet.name)}!{cell}" for cell in page.guards]
        draw_verdict(pages[0], "")
        for page in pages:
            page.canvas.finish()
        names.define_analysed_copies()
        for row, (name, value) in enumerate({TASK_NAME: self.task, FORMAT_NAME: FORMAT_VERSION}.items()):
            canvas = pages[0].canvas
            canvas.put(row, canvas.hidden, value, "plain")
            names.define(name, canvas, row, canvas.hidden)
            workbook.set_custom_property(name, value)
        workbook.close()
        return buffer.getvalue()
