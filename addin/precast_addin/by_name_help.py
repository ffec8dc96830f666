"""The help of PC_CALC, which has no declaration to make it from."""

TITLE = "Any calculation, by name"
SUMMARY = (
    "Any calculation, from a block of labels, values and units: "
    '=PC_CALC("v_rdi", A2:C6). Labels are the names or the descriptions of its arguments.'
)
ARGUMENTS = (
    "The calculation's name in quotes; then ranges of label, value and optional unit; then name and value "
    "pairs, as for tables; and last what to show: an output, all, checks, steps or message."
)
HELP = """`PC_CALC(calculation, [block], ..., [name, value], ..., [result])`

Any calculation, from labels and values in any order.

    =PC_CALC("v_rdi", A2:C6)
    =PC_CALC("building", A2:C30, "walls", Walls, "doors", Doors, "checks")

Arguments:

- `calculation`: The function's name, with or without PC_.
- `block`: A range with a row for each argument: its label, its value, and optionally its unit. A label is \
the argument's name or its description, in any case. Blank rows are skipped.
- `name, value`: One more argument. Give tables in this way, and ranges of cases.
- `result`: What to show, as in the function itself. `"message"` says what is wrong."""
