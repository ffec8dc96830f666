"""A part of the report as plain data: blocks of text, maths and pictures for report.typ to set."""

import math
from collections.abc import Iterable, Sequence
from typing import Any

from precast.calculation import Check, Columns, Label, Matrix, Out, OutTable, Step, Table
from precast.calculation.arguments import Argument, Nominal, as_grid
from precast.calculation.parts import is_single, labelled
from precast.model import Annex
from precast.model.annex_arguments import source_of_default
from precast_addin.report.notation import Notation, symbol_maths
from precast_addin.report.parts import Part
from precast_templates.kit.styles import decimals_of

Block = dict[str, Any]
MOST_ROWS = 1000
_MOST_ROWS_UNASKED = 60
_MOST_COLUMNS = 12
_MOST_ROWS_IN_ONE_RUN, _FOLDED_COLUMNS = 15, 6


class Sections:
    def __init__(self, notation: Notation) -> None:
        self.pictures: dict[str, bytes] = {}
        self._notation = notation
        self._printed_tables: dict[tuple[str, int], int] = {}

    def blocks(self, part: Part, number: int) -> list[Block]:
        calculation, case, prose = part.calculation, part.case, self._notation.prose
        # Of a result with parts, only its own working is printed here.
        result, work = case.result, case.result.working
        blocks = [_text(prose(calculation.summary))]
        if case.comparison and work.checks:
            blocks.append(_text("For comparison only: these checks are no part of the verdict."))
        if part.listed:
            blocks.append(self._listing(part))
            if case.comparison:
                return blocks
            which = "governing" if work.checks else "first"
            blocks.append(_text(f"The {which} case, in {case.cell}, is worked out below."))
        blocks += self._inputs(part, number)
        if work.steps:
            blocks.append({"kind": "steps", "title": "Working", "rows": [self._step(s) for s in work.steps]})
        outputs = [
            [out.meaning, symbol_maths(out.symbol), self._output(name, out, value), out.unit_for(name), ""]
            for name, out in calculation.outputs.items()
            if is_single(out) and (value := getattr(result, name)) is not None
        ]
        blocks += [{"kind": "values", "title": "Results", "rows": outputs}] * bool(outputs)
        blocks += [self.checks("Checks", [("", check, "") for check in work.checks])] * bool(work.checks)
        blocks += self.listed("Warnings", work.warnings, alert=True)
        blocks += self._figures(part, number) + self._tables(part)
        return blocks + self.listed("Assumptions", work.assumptions)

    def listed(self, title: str, texts: Sequence[str], alert: bool = False) -> list[Block]:
        items = [self._notation.prose(text) for text in texts[:MOST_ROWS]]
        return [{"kind": "list", "title": title, "items": items, "alert": alert}] * bool(items)

    def checks(self, title: str, checks: Sequence[tuple[str, Check, str]]) -> Block:
        """Each check comes between its section and its label."""
        value, unity = self._notation.value, self._notation.unity
        rows = [
            [
                where,
                labelled(self._notation.prose(c.name), label),
                value(c.effect, 4),
                value(c.resistance, 4),
                c.unit,
                unity(c.unity),
                c.verdict,
                c.clause,
            ]
            for where, c, label in checks[:MOST_ROWS]
        ]
        return {"kind": "checks", "title": title, "rows": rows, "note": _rest(len(checks))}

    def _step(self, step: Step) -> Block:
        notation = self._notation
        line = {"description": notation.prose(step.description), "clause": step.clause, "unit": step.unit}
        if isinstance(step.value, str):
            return line | {"words": notation.prose(step.value)}
        value = notation.number_maths(step.value, 5)[0]
        sides = [notation.formula(step), notation.numbers(step)] if step.expression else []
        return line | {"symbol": symbol_maths(step.symbol), "sides": list(dict.fromkeys([*sides, value]))}

    def _output(self, name: str, declared: Out, value: Any) -> str:
        if not isinstance(value, float):
            return self._notation.value(value)
        if "unity" in name and value >= 0:
            return self._notation.unity(value)
        decimals = decimals_of(name, declared)
        if abs(value) >= 1e7:
            return self._notation.value(value, 4)
        return self._notation.digits(f"{round(value, decimals) + 0.0:.{decimals}f}")

    def _inputs(self, part: Part, number: int) -> list[Block]:
        rows, tables = [], []
        for name, value in part.calculation.read(part.case.given).items():
            argument = part.calculation.arguments[name]
            kind = argument.kind
            if value is None or value == ():
                continue
            if isinstance(kind, Columns | Matrix):
                earlier = self._printed_tables.setdefault(
                    (name, hash(repr(part.case.given.get(name)))), number
                )
                if earlier == number:
                    tables.append(self._input_table(argument, value))
                    continue
                text = f"as in section {earlier}"
            else:
                text = "; ".join(self._notation.given(row[0]) for row in as_grid(value))
            if isinstance(value, Annex) and value.own:
                earlier = self._printed_tables.setdefault((name, hash(value)), number)
                tables += [self._own_annex(value)] * (earlier == number)
                text += f", as in section {earlier}" * (earlier != number)
            source = "" if name in part.case.given else source_of_default(value, part.case.given)
            unit = "" if isinstance(value, str) else argument.unit
            rows.append([self._notation.prose(kind.meaning), symbol_maths(kind.symbol), text, unit, source])
        return [{"kind": "values", "title": "Inputs", "rows": rows}] * bool(rows) + tables

    def _own_annex(self, annex: Annex) -> Block:
        """What differs from the recommended values."""
        recommended = Annex()
        rows = [
            [entry.parameter, entry.case, self._notation.given(entry.value), entry.source]
            for entry in annex.own
            if not (found := recommended.find(*entry.key)) or found.entry.value != entry.value
        ]
        heads = [_head(title, "", "", title != "Value") for title in ("Parameter", "Case", "Value", "Source")]
        return _table("Your annex, where it is not as recommended", heads, rows, len(rows))

    def _input_table(self, argument: Argument, value: Any) -> Block:
        kind = argument.kind
        if not isinstance(kind, Columns):
            if len(value[0]) > _MOST_COLUMNS:
                return _text(f"{kind.meaning}: {len(value)} by {len(value[0])} numbers, in the workbook.")
            heads = [_head(str(at + 1), "", argument.unit) for at in range(len(value[0]))]
            return _table(
                kind.meaning, heads, [[self._notation.value(c, 6) for c in row] for row in value], len(value)
            )
        count = min(len(value), MOST_ROWS)
        records = [value[at] if isinstance(value, Table) else vars(value[at]) for at in range(count)]
        used = [c for c in kind.columns if any(record[c.name] not in (None, "") for record in records)]
        heads = [
            _head(c.kind.meaning, c.kind.symbol, c.unit, isinstance(records[0][c.name], str)) for c in used
        ]
        rows = [[self._cell(record[c.name]) for c in used] for record in records]
        return _table(kind.meaning, heads, rows, len(value))

    def _cell(self, value: Any) -> str:
        return "the annex's" if isinstance(value, Nominal) else self._notation.given(value)

    def _tables(self, part: Part) -> list[Block]:
        """Those that cells show, and short ones that are not there just for a plot."""
        calculation, case = part.calculation, part.case
        drawn = {table for plot in calculation.plots.values() for table in plot.tables}
        blocks = []
        for name, declared in calculation.outputs.items():
            table = getattr(case.result, name)
            if not isinstance(declared, OutTable) or not len(table):
                continue
            if name in case.tables or (name not in drawn and len(table) <= _MOST_ROWS_UNASKED):
                asked = case.tables.get(name, []) if name in drawn or len(declared.columns) > 12 else []
                columns = {c: out for c, out in declared.columns.items() if not asked or c in asked}
                heads = [
                    _head(o.meaning, o.symbol, o.unit_for(c), isinstance(o, Label))
                    for c, o in columns.items()
                ]
                cells = [
                    [self._output(c, out, cell) for cell in table[c][:MOST_ROWS]]
                    for c, out in columns.items()
                ]
                blocks.append(_table(declared.meaning, heads, zip(*cells, strict=True), len(table)))
        return blocks

    def _figures(self, part: Part, number: int) -> list[Block]:
        case = part.case
        plots = [
            p for p in part.calculation.plots.values() if not case.comparison or case.charted & set(p.tables)
        ]
        if not plots:
            return []
        from precast_addin.report.figures import figure_svg

        files = []
        for index, plot in enumerate(plots):
            if svg := figure_svg(part.calculation, part.case.result, plot, self._notation):
                files.append(f"figure-{number}-{index}.svg")
                self.pictures[files[-1]] = svg
        return [{"kind": "figures", "title": "", "files": files}] * bool(files)

    def _listing(self, part: Part) -> Block:
        """A row a case: the inputs that differ, the outputs that cells show, and the verdict."""
        calculation = part.calculation
        # Worst first, so that a long list never loses a failure.
        cases = (
            part.listed
            if len(part.listed) <= MOST_ROWS
            else sorted(part.listed, key=lambda c: -c.unity)[:MOST_ROWS]
        )
        inputs = [calculation.read(case.given) for case in cases]
        singles = [argument for argument in calculation.arguments.values() if not argument.kind.takes_range]
        varied = [a for a in singles if len({values[a.name] for values in inputs}) > 1]
        numbers = {name: out for name, out in calculation.outputs.items() if is_single(out)}
        shown = [name for name in numbers if any(name in case.names for case in cases)] or list(numbers)[:1]
        by_cell = not part.case.comparison
        heads = [_head("Cell", "", "", True)] * by_cell
        heads += [
            _head(a.kind.meaning, a.kind.symbol, a.unit, isinstance(inputs[0][a.name], str)) for a in varied
        ]
        heads += [
            _head(numbers[name].meaning, numbers[name].symbol, numbers[name].unit_for(name)) for name in shown
        ]
        checked = any(case.result.checks for case in cases)
        rows = [
            [labelled(case.cell.a1, case.label)] * by_cell
            + [self._notation.given(values[argument.name]) for argument in varied]
            + [self._output(name, numbers[name], getattr(case.result, name)) for name in shown]
            + [case.result.verdict] * checked
            for case, values in zip(cases, inputs, strict=True)
        ]
        return _table("Cases", heads + [_head("Verdict", "", "", True)] * checked, rows, len(part.listed))


def _text(text: str) -> Block:
    return {"kind": "text", "title": "", "text": text}


def _head(meaning: str, symbol: str, unit: str, is_text: bool = False) -> Block:
    return {"meaning": meaning, "symbol": symbol_maths(symbol), "unit": unit, "left": is_text}


def _table(title: str, heads: list[Block], rows: Iterable[Sequence[str]], count: int) -> Block:
    if count == 1 and len(heads) > _MOST_COLUMNS:
        cells = zip(heads, next(iter(rows)), strict=True)
        listed = [[head["meaning"], head["symbol"], cell, head["unit"], ""] for head, cell in cells]
        return {"kind": "values", "title": title, "rows": listed}
    lines, run = list(rows), len(heads)
    if len(lines) > _MOST_ROWS_IN_ONE_RUN and (runs := _FOLDED_COLUMNS // run) > 1:
        # A long and narrow table goes on beside itself.
        height = math.ceil(len(lines) / runs)
        lines += [[""] * run] * (runs * height - len(lines))
        lines = [[cell for line in lines[top::height] for cell in line] for top in range(height)]
        heads = heads * runs
    return {"kind": "table", "title": title, "heads": heads, "rows": lines, "run": run, "note": _rest(count)}


def _rest(count: int) -> str:
    return f"{count - MOST_ROWS} more rows are not printed." if count > MOST_ROWS else ""
