"""The whole report: its title block and summary, and the call to Typst."""

import json
import tempfile
from contextlib import suppress
from datetime import date, timedelta
from pathlib import Path

from precast import __version__
from precast.calculation import InputError, PrecastError
from precast.calculation.parts import labelled
from precast_addin.headless.book import Book
from precast_addin.headless.outcome import Recalculation
from precast_addin.report.notation import Notation
from precast_addin.report.options import ReportOptions
from precast_addin.report.parts import Part, gather_parts
from precast_addin.report.sections import Block, Sections
from precast_templates import find_template
from precast_templates.conventions import TASK_NAME, TITLE_BLOCK
from precast_templates.kit import Sketch

MOST_SECTIONS = 300
_MOST_PROBLEMS_TOLD, _MOST_NOTES = 5, 15
_SCOPE = "Only the checks that Precast makes are in this verdict. Checks written with other formulas are not."
# Beyond Latin, Greek, Cyrillic and the mathematical signs, the bundled fonts have no letters.
_BUNDLED_RANGES = (range(0x530), range(0x1D00, 0x2300))


def report_pdf(book: Book, outcome: Recalculation, options: ReportOptions) -> bytes:
    """Refuses a workbook with bad input, since a report is something to sign."""
    label = book.package.label
    if outcome.problems:
        cells = "\n".join(map(str, outcome.problems[:_MOST_PROBLEMS_TOLD]))
        raise PrecastError(f"No report is made while a cell has no result, or is in doubt.\n{cells}")
    parts = gather_parts(outcome)
    if not parts:
        raise InputError(label, "has no PC_ formulas to report on.")
    if len(parts) > MOST_SECTIONS:
        raise InputError(label, f"has {len(parts)} calculations; a report takes {MOST_SECTIONS} at most.")
    notation = Notation(options.decimal_comma)
    sections = Sections(notation)
    if logo := options.logo_image():
        sections.pictures[f"logo.{logo[0]}"] = logo[1]
    title, sketches = _about_template(book, sections)
    verdict, headline, summary = _summary(parts, outcome, sections, notation)
    data = {
        "title": title,
        "file": Path(label).name,
        "version": __version__,
        "logo": logo and f"logo.{logo[0]}",
        "fields": [[caption, _field(book, name)] for name, caption in TITLE_BLOCK.items()],
        "verdict": verdict,
        "headline": headline,
        "summary": summary + sketches,
        "sections": [
            {
                "title": part.title,
                "source": f"{part.calculation.name}, {part.place}",
                "blocks": sections.blocks(part, number),
            }
            for number, part in enumerate(parts, 1)
        ],
        "references": sorted({source for part in parts for source in part.calculation.sources}),
    }
    return _compile(json.dumps(data, ensure_ascii=False), sections.pictures)


def _field(book: Book, name: str) -> str:
    with suppress(InputError):
        area = book.locate(name)
        value = book.read(area)[0][0]
        if isinstance(value, float) and name == "calc_date" and 20_000 < value < 100_000:
            return (date(1899, 12, 30) + timedelta(value + 1462 * book.dates_from_1904)).isoformat()
        return "" if value is None else f"{value:.15g}" if isinstance(value, float) else str(value)[:300]
    return ""


def _about_template(book: Book, sections: Sections) -> tuple[str, list[Block]]:
    """The title and the sketches of the workbook's task, if it has one."""
    try:
        template = find_template(_field(book, TASK_NAME))
    except InputError:
        return "Calculation report", []
    blocks = []
    for index, sketch in enumerate(block for block in template.blocks if isinstance(block, Sketch)):
        sections.pictures[f"sketch-{index}.png"] = sketch.png()
        blocks.append({"kind": "sketch", "title": sketch.title, "file": f"sketch-{index}.png"})
    return template.title, blocks


def _summary(
    parts: list[Part], outcome: Recalculation, sections: Sections, notation: Notation
) -> tuple[str, str, list[Block]]:
    cases = [
        (f"{number} ({case.cell.a1})" if part.listed else str(number), case)
        for number, part in enumerate(parts, 1)
        for case in part.listed or [part.case]
        if not case.comparison
    ]
    checks = sorted(
        ((where, c, case.label) for where, case in cases for c in case.result.working.checks),
        key=lambda entry: -entry[1].unity,
    )
    notes = list(map(str, outcome.notes[:_MOST_NOTES]))
    notes += [f"... and {len(outcome.notes) - _MOST_NOTES} more."] * (len(outcome.notes) > _MOST_NOTES)
    blocks: list[Block] = [{"kind": "text", "title": "", "text": _SCOPE}]
    # As they are: these quote the user's cells.
    blocks += [{"kind": "list", "title": "Cells to look at", "items": notes, "alert": True}] * bool(notes)
    blocks += [sections.checks("All checks, worst first", checks)] * bool(checks)
    blocks += sections.listed("Warnings", [text for _, text in outcome.warnings()], alert=True)
    if not checks:
        return "CALCULATED", "These calculations have no checks.", blocks
    (_, worst, label), failed = checks[0], sum(not check.passes for _, check, _ in checks)
    count = f"{failed} of {len(checks)} checks fail" if failed else f"All {len(checks)} checks pass"
    if len(checks) == 1:
        count = "The check fails" if failed else "The check passes"
    name = labelled(notation.prose(worst.name), label)
    return worst.verdict, f"{count}. Governing unity {notation.unity(worst.unity)}: {name}.", blocks


def _compile(data: str, pictures: dict[str, bytes]) -> bytes:
    import typst

    bundled = all(any(ord(letter) in letters for letters in _BUNDLED_RANGES) for letter in set(data))
    with tempfile.TemporaryDirectory() as folder:
        files = pictures | {
            "report.typ": Path(__file__).with_name("report.typ").read_bytes(),
            "report.json": data.encode(errors="replace"),
        }
        for name, content in files.items():
            Path(folder, name).write_bytes(content)
        try:
            # Tags for every table cell would make the file four times as large.
            source = str(Path(folder, "report.typ"))
            return bytes(typst.compile(source, ignore_system_fonts=bundled, pdf_tags=False))
        except typst.TypstError as error:
            subject = (
                "The logo cannot be used"
                if "decode" in str(error) or "SVG" in str(error)
                else "The report cannot be set"
            )
            raise PrecastError(f"{subject}: {error}.") from None
