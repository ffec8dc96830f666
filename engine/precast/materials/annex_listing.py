"""An annex as a table, to check it against the standard or to start an annex of one's own from."""

from dataclasses import dataclass
from typing import Annotated

from precast.calculation import Label, Out, OutTable, Result, Table, Working, calculation
from precast.calculation.errors import shown
from precast.calculation.references import EN_1990, EN_1991_1_4, EN_1992, EN_1998
from precast.model.annex import NOT_KNOWN
from precast.model.annex_arguments import AnnexChoice, Overrides, annex_of
from precast.model.national_parameters import PARAMETERS

_VALUES = OutTable(
    "National values",
    parameter=Label("Parameter"),
    value=Out("", "Value", decimals=4),
    case=Label("Class, use or terrain"),
    source=Label("Source"),
    description=Label("Description"),
)


@dataclass(frozen=True)
class NationalAnnex(Result):
    values: Annotated[Table, _VALUES]


@calculation("National annex", EN_1990, EN_1991_1_4, EN_1992, EN_1998)
def national_annex(annex: AnnexChoice = "EN", overrides: Overrides = ()) -> NationalAnnex:
    """Every national value of an annex with its source. A changed copy serves as the annex of any function.

    A value is blank where it is not known for this annex, and where a formula or a figure gives it.
    """
    chosen, work = annex_of(annex, overrides), Working()
    rows: list[tuple[str, float | str | None, str, str, str]] = []
    for name, parameter in PARAMETERS.items():
        description = f"{parameter.kind.meaning} ({parameter.clause})"
        for case in chosen.cases(name) or [""]:
            if chosen.find(name, case) is None:
                rows.append((name, None, case, "", description))
            elif (found := chosen.use(work, name, case)).origin == "not known":
                rows.append((name, None, case, f"{NOT_KNOWN}: {shown(found.entry.value)}", description))
            else:
                # Alone, 6.10 would turn into a number in a cell, and give a CSV file a decimal point.
                value = f"eq. {found.entry.value}" if name == "rule" else found.entry.value
                rows.append((name, value, case, found.entry.source or "given", description))
    work.record("n", sum(row[1] is not None for row in rows), "", f"Values in the annex {chosen}")
    return NationalAnnex(Table.from_rows(list(_VALUES.columns), rows), working=work)
