"""Results and tables as HTML, for a notebook. All text is escaped."""

from collections.abc import Iterable, Mapping, Sequence
from html import escape
from typing import Any

from precast.calculation.formula import symbol_parts
from precast.calculation.result import Out, OutTable, Result, declared_outputs, output_text
from precast.calculation.results import Results
from precast.calculation.table import Table
from precast.calculation.working import Check, Step, unity_text

_MOST_ROWS = 20
_MOST_LINES = 200
"""Of checks, steps and remarks."""
# Inline styles outlast a notebook's cleaning of HTML. Text keeps the colour of the notebook's theme.
_VERDICTS = {"PASS": "background:#D5EFD9;color:#14602A", "FAIL": "background:#C62828;color:#FFFFFF"}
_NO_VERDICT = "background:#E8EDF3;color:#1B2430"
_CELL = "padding:2px 8px;border-bottom:1px solid #8884;vertical-align:top"


class _Html(str):
    """Text that is escaped already."""


class _Figure(_Html):
    """A number, which stands to the right."""


def result_html(result: Result) -> str:
    return _page(_heading(_title(result), result.verdict, result.governing_check), _working(result))


def results_html(results: Results[Result]) -> str:
    governing, outputs = results.governing, results.to_table()
    declared = declared_outputs(type(results[0]))
    names = [name for name in outputs.columns if name != "verdict"]
    header = ["", "Verdict", *results.cases.columns, *(_column_title(name, declared) for name in names)]
    labels, verdicts, unities = results.labels, outputs["verdict"], results.unities
    urgent = sorted(range(len(results)), key=lambda at: (verdicts[at] == "PASS", -(unities[at] or 0)))
    rows = [
        [
            str(labels[at]),
            _verdict(verdicts[at]),
            *(_value("", cell) for cell in results.cases[at].values()),
            *(_value(name, outputs[name][at]) for name in names),
        ]
        for at in sorted(urgent[:_MOST_ROWS])
    ]
    title = f"{_title(results[0])}, {len(results)} cases"
    return _page(
        _heading(title, results.verdict, governing.governing_check if governing else None),
        _grid(header, rows),
        _left_out(len(rows), len(results), "cases, none of them worse than these"),
        _remarks("Warnings", results.warnings),
        _remarks("Assumptions", results.assumptions),
    )


def table_html(table: Table) -> str:
    return _page(_table(table, {}))


def _page(*parts: str) -> str:
    # The classes keep a notebook from reading a user's dollar signs as maths.
    return f'<div class="tex2jax_ignore mathjax_ignore" style="overflow-x:auto">{"".join(parts)}</div>'


def _title(result: Result) -> str:
    calculation = result.working.calculation
    return calculation.title if calculation else type(result).__name__


def _heading(title: str, verdict: str, check: Check | None) -> str:
    governs = f" {escape(check.name)}: unity {escape(unity_text(check.unity, '.3f'))}" if check else ""
    return f"<p><b>{escape(title)}</b> {_verdict(verdict)}{governs}</p>"


def _working(result: Result) -> str:
    declared = declared_outputs(type(result))
    rows, folded = [], []
    for name, value in result.outputs().items():
        out = declared[name]
        if isinstance(value, Table):
            columns = out.columns if isinstance(out, OutTable) else {}
            folded.append(_fold(escape(f"{out.meaning} ({name}, {len(value)} rows)"), _table(value, columns)))
        elif isinstance(value, Result):
            summary = f"{escape(f'{out.meaning} ({name})')} {_verdict(value.verdict)}"
            folded.append(_fold(summary, _working(value)))
        else:
            figure = "does not apply" if value is None else _value(name, value)
            rows.append([out.meaning, _symbol(out.symbol), figure, out.unit_for(name), name])
    outputs = _grid(["Output", "", "Value", "Unit", "Name"], rows)
    return "".join(
        [
            outputs,
            _checks(result.checks),
            _remarks("Warnings", result.warnings),
            _remarks("Assumptions", result.assumptions),
            _steps(result.steps),
            *folded,
        ]
    )


def _checks(checks: Sequence[Check]) -> str:
    highest = sorted(range(len(checks)), key=lambda at: -checks[at].unity)[:_MOST_LINES]
    rows = [
        [
            check.name,
            _value("", check.effect),
            _value("", check.resistance),
            check.unit,
            _Figure(escape(unity_text(check.unity, ".3f"))),
            _verdict(check.verdict),
            check.clause,
        ]
        for check in (checks[at] for at in sorted(highest))
    ]
    grid = _grid(["Check", "Effect", "Resistance", "Unit", "Unity", "Verdict", "Clause"], rows)
    return grid + _left_out(len(rows), len(checks), "checks, none of them higher than these")


def _steps(steps: Sequence[Step]) -> str:
    if not steps:
        return ""
    rows = [[step.description, _equation(step), step.clause] for step in steps[:_MOST_LINES]]
    body = _grid(["Step", "Working", "Clause"], rows) + _left_out(len(rows), len(steps), "steps")
    return _fold("Steps", body, is_open=len(steps) <= 2 * _MOST_ROWS)


def _equation(step: Step) -> _Html:
    if isinstance(step.value, str):
        return _Html(escape(step.value))
    value = output_text(step.symbol, step.value)
    between = [
        escape(side) for side in dict.fromkeys([step.formula, step.numbers]) if side not in ("", value)
    ]
    sides = [_symbol(step.symbol), *between, f"<b>{escape(value)}</b> {escape(step.unit)}"]
    return _Html(" = ".join(filter(None, sides)))


def _remarks(title: str, remarks: Sequence[str]) -> str:
    if not remarks:
        return ""
    items = "".join(f"<li>{escape(remark)}</li>" for remark in remarks[:_MOST_LINES])
    return f"<p><b>{title}</b></p><ul>{items}</ul>{_left_out(_MOST_LINES, len(remarks), title.lower())}"


def _table(table: Table, declared: Mapping[str, Out]) -> str:
    count = min(len(table), _MOST_ROWS)
    rows = [[_value(name, cell) for name, cell in table[at].items()] for at in range(count)]
    grid = _grid([_column_title(name, declared) for name in table.columns], rows)
    return (grid or "<p>No rows.</p>") + _left_out(count, len(table), "rows")


def _column_title(name: str, declared: Mapping[str, Out]) -> str:
    unit = declared[name].unit_for(name) if name in declared else ""
    return f"{name} [{unit}]" if unit else name


def _grid(header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    if not rows:
        return ""
    right = [any(isinstance(cell, _Figure) for cell in column) for column in zip(*rows, strict=True)]

    def line(tag: str, cells: Iterable[str]) -> str:
        return "".join(
            f'<{tag} style="{_CELL};text-align:{"right" if is_figure else "left"}">'
            f"{cell if isinstance(cell, _Html) else escape(cell)}</{tag}>"
            for cell, is_figure in zip(cells, right, strict=True)
        )

    body = "".join(f"<tr>{line('td', row)}</tr>" for row in rows)
    return (
        '<table style="border-collapse:collapse;table-layout:auto;margin:0.6em 0">'
        f"<thead><tr>{line('th', header)}</tr></thead><tbody>{body}</tbody></table>"
    )


def _fold(summary: str, body: str, is_open: bool = False) -> str:
    return f"<details{' open' * is_open}><summary><b>{summary}</b></summary>{body}</details>"


def _left_out(shown: int, count: int, what: str) -> str:
    return f"<p><i>And {count - shown} more {what}.</i></p>" if count > shown else ""


def _value(name: str, value: Any) -> str:
    text = output_text(name, value)
    return _Figure(escape(text)) if isinstance(value, int | float) else text


def _verdict(verdict: str) -> _Html:
    look = _VERDICTS.get(verdict, _NO_VERDICT)
    return _Html(f'<b style="{look};padding:1px 6px;white-space:nowrap">{escape(verdict)}</b>')


def _symbol(symbol: str) -> _Html:
    letter, subscript = map(escape, symbol_parts(symbol))
    return _Html(f"{letter}<sub>{subscript}</sub>" if subscript else letter)
