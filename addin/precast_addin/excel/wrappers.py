"""A VBA function for each calculation, and the help that Excel shows for it."""

from collections.abc import Iterable

from precast.calculation.declaration import AnyCalculation
from precast_addin import by_name_help
from precast_addin.cells import BY_NAME

LONGEST_HELP = 255

# The reserved identifiers of [MS-VBAL] 3.3.5.2, `local`, and the names that a wrapper itself uses.
_TAKEN_NAMES = """
    abs addressof and any array as attribute boolean byref byte byval call callengine case cbool cbyte ccur
    cdate cdbl cdec cdecl cint circle clng clnglng clngptr close const csng cstr currency cvar cverr date
    debug decimal declare defbool defbyte defcur defdate defdbl defdec defint deflng deflnglng deflngptr
    defobj defsng defstr defvar dim do doevents double each else elseif empty end endif enum eqv erase event
    exit false fix for friend function get global gosub goto if imp implements in input inputb int integer is
    lbound len lenb let like lineinput local lock long longlong longptr loop lset me mod new next not nothing
    null on open option optional or paramarray preserve print private pset public put raiseevent redim rem
    resume return rset scale seek select set sgn shared single spc static stop string sub tab then to true
    type typeof ubound unlock until variant wend while with withevents write xor
"""
_TAKEN = frozenset(_TAKEN_NAMES.split())
_BY_NAME_WRAPPER = f"""
Public Function {BY_NAME}(ParamArray arguments())
    ' A ParamArray cannot be passed on as it is.
    Dim given As Variant
    given = arguments
    {BY_NAME} = CallEngine("{BY_NAME}", given)
End Function"""


def parameter_names(calculation: AnyCalculation) -> list[str]:
    """The arguments and `result`. A name that VBA would refuse ends in an underscore."""
    names = [*calculation.positional, "result"]
    for at, name in enumerate(names):
        if name in _TAKEN or name.startswith("vb_") or name == calculation.name.lower():
            while names[at] in names[:at] + names[at + 1 :] or names[at] == name:
                names[at] += "_"
    return names


def functions_module(calculations: Iterable[AnyCalculation]) -> str:
    """Every parameter is optional: the engine names what is missing, and `result` may come early."""
    lines = ["' Generated from Precast's catalogue.", "Option Explicit", _BY_NAME_WRAPPER]
    for calculation in calculations:
        name, parameters = calculation.name, parameter_names(calculation)
        lines += [
            "",
            f"Public Function {name}({', '.join(f'Optional {each}' for each in parameters)})",
            f'    {name} = CallEngine("{name}", Array({", ".join(parameters)}))',
            "End Function",
        ]
    return "\n".join(lines) + "\n"


def help_rows(calculations: Iterable[AnyCalculation]) -> list[list[str]]:
    """A row for each function: name, summary, a blank, then each argument's name and help.

    It is the layout that the Excel-DNA IntelliSense add-in reads, for those who have it.
    """
    rows = [["FunctionInfo", "1.0"]]
    # The wizard takes no more descriptions than there are parameters, and a ParamArray is one.
    rows.append([BY_NAME, by_name_help.SUMMARY, "", "calculation, ...", by_name_help.ARGUMENTS])
    for calculation in calculations:
        row = [calculation.name, calculation.summary, ""]
        for name, argument in calculation.positional.items():
            row += [name if argument.required else f"[{name}]", argument.help]
        outputs = ", ".join(calculation.outputs)
        row += ["[result]", f"What to show, in quotes: all, checks, steps, message, or one of {outputs}."]
        rows.append([text if len(text) <= LONGEST_HELP else text[: LONGEST_HELP - 1] + "…" for text in row])
    return rows
