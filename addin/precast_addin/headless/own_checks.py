"""Cells that look like checks of the user's own which fail. They are no part of Precast's verdict."""

import re
from typing import Any

from precast.calculation.errors import shown
from precast.calculation.working import passes, unity_text
from precast_addin.headless.addresses import Area, Position
from precast_addin.headless.book import Book
from precast_addin.headless.formula_tree import parse
from precast_addin.headless.jobs import Job
from precast_addin.headless.outcome import Problem
from precast_addin.headless.sheet import Sheet
from precast_addin.headless.stray_typing import template_sheets, verdict_cells

_GOOD = "ok|o\\.k|okay|good|safe|adequate|satisfied|satisfactory|verified|acceptable|met|passed"
_GOOD += "|akkoord|voldaan|goed|voldoende|erf(?:ü|ue)llt|i\\.? ?o|in ordnung|v[ée]rifi[ée]e?|conforme"
_FAILING = re.compile(
    rf"(?<!\w)(?:(?:not|no|niet|nicht|non|pas)[ _-]?(?:{_GOOD})|fail(?:s|ed)?|n\.?g|n\.?o\.?k"
    r"|n\.i\.o|unsafe|inadequate|insufficient|unsatisfactory|overstressed|exceed(?:s|ed)"
    r"|does not (?:pass|comply|satisfy)|voldoet niet|onvoldoende|afgekeurd|fout|no cumple)(?!\w)|[✗✘❌]",
    re.IGNORECASE,
)
_UNITY = re.compile(
    r"(?<![a-z])(?:u\.?c|unity|utili[sz]ation|util|d/?cr?|ausnutzung|benutting)(?![a-z])|ed ?/ ?\w+rd",
    re.IGNORECASE,
)
_HOLDING = re.compile(rf"\W*(?<!not )\b(?:{_GOOD}|pass|voldoet)\b\W*|[✓✔]", re.IGNORECASE)
_CHOICE = re.compile(r',\s*"([^"]*)"\s*,\s*"([^"]*)"\s*\)')
_TIMES_100 = re.compile(r"(?<![\w.$])100\*|\*100(?![\d.])")
_COMPARES = re.compile(r"<(?!>)|(?<!<)>")
_LONGEST_VERDICT, _LABEL_REACH, _HEADER_REACH = 60, 4, 200
_OUTSIDE = "It is no part of Precast's verdict."


def own_failing_checks(book: Book, jobs: list[Job]) -> list[Problem]:
    templates, banners, notes = template_sheets(book), verdict_cells(book), []
    for job in jobs:
        sheet, text = book.sheets[job.area.sheet], job.formula.text
        for site, call in job.fresh.what_ifs if job.fresh else ():
            if not passes(call.unity):
                notes.append(Problem(site.cell, f"is a what-if case in which a check fails. {_OUTSIDE}"))
        on_template = sheet.name in templates
        if job.area in banners or (on_template and job.formula.array) or _is_one_call(job):
            continue
        for at in job.area.positions():
            if said := _failure(sheet, at, text, on_template, job.calls_precast):
                cell = Area(sheet.name, *at)
                notes.append(
                    Problem(cell, f"shows {said}, and looks like a check of your own that fails. {_OUTSIDE}")
                )
    return list(dict.fromkeys(notes))


def _is_one_call(job: Job) -> bool:
    calls = job.fresh.calls if job.fresh else []
    return bool(calls) and getattr(parse(job.formula.text), "function", "") == calls[-1][0].function


def _failure(sheet: Sheet, at: Position, formula: str, on_template: bool, calls_precast: bool) -> str:
    value = sheet.values.get(at)
    if isinstance(value, str):
        words = _FAILING.search(value) if len(value) <= _LONGEST_VERDICT else None
        # Otherwise it may only pass on what Precast says.
        is_own = words and (words[0] in formula or not (on_template or calls_precast or value == "FAIL"))
        # Whatever stands as the other choice to OK.
        is_other = not _HOLDING.search(value) and any(
            value in pair and _HOLDING.fullmatch(pair[value == pair[0]]) for pair in _CHOICE.findall(formula)
        )
        return shown(value) if is_own or (is_other and value.strip(" -")) else ""
    if value is False:
        return "FALSE" if _COMPARES.search(formula) else ""
    is_worked_out = "/" in formula or ("(" in formula and not (on_template or calls_precast))
    if (
        type(value) is float
        and not passes(value)
        and is_worked_out
        and _is_a_unity(sheet, at, "/" in formula)
    ):
        in_percent = _TIMES_100.search(formula)
        return "" if in_percent and value <= 100 else shown(value) if in_percent else unity_text(value)
    return ""


def _is_a_unity(sheet: Sheet, at: Position, divides: bool) -> bool:
    """By the header of its column, or a label to its left, perhaps beyond the two numbers of a ratio."""
    row, column = at
    labels: list[Any] = [sheet.values.get((row, column - step)) for step in range(1, _LABEL_REACH + 1)]
    numbers = [step for step, label in enumerate(labels) if type(label) is float]
    labels = labels[: numbers[0]] if numbers and not (divides and len(numbers) == 2) else labels
    for step in range(1, _HEADER_REACH):
        if type(above := sheet.values.get((row - step, column))) is not float:
            labels.append(above)
            break
    return any(isinstance(label, str) and _UNITY.search(label) for label in labels)
