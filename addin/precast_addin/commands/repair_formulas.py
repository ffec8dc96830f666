from precast_addin.cells import ErrorValue
from precast_addin.commands import Command
from precast_addin.commands.host import Host
from precast_addin.commands.support import read_book
from precast_addin.headless.formula_text import bare_names


def repair_formulas(host: Host, option: str = "") -> None:
    areas = [
        formula.area
        for sheet in read_book(host).sheets.values()
        for position, formula in sheet.formulas.items()
        if formula.calls_precast
        and (bare_names(formula.text) != formula.text or sheet.values.get(position) == ErrorValue("#NAME?"))
    ]
    host.reenter_formulas(areas)
    host.recalculate(everything=True)
    host.tell(f"Formulas repaired: {len(areas)}." if areas else "No formula needed repair.")


COMMAND = Command(
    "Repair formulas",
    "Mend PC_ formulas that show #NAME? or point to an add-in on another computer.",
    "Add-in",
    0,
    "FileLinksToFiles",
    repair_formulas,
)
