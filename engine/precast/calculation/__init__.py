"""How a calculation is declared: arguments, units, results, steps, errors and the catalogue."""

from precast.calculation.arguments import Choice, Flag, Integer, Kind, Matrix, Number, Numbers, Text
from precast.calculation.column import Column
from precast.calculation.declaration import Calculation, calculation
from precast.calculation.errors import AnalysisError, InputError, PrecastError
from precast.calculation.plots import Field, Plot, Series
from precast.calculation.progress import progress
from precast.calculation.result import Label, Out, OutTable, Result
from precast.calculation.results import Results
from precast.calculation.table import Table
from precast.calculation.table_arguments import Columns, Rows, row_error
from precast.calculation.working import Check, Step, Working, unity_ratio

__all__ = [
    "AnalysisError",
    "Calculation",
    "Check",
    "Choice",
    "Column",
    "Columns",
    "Field",
    "Flag",
    "InputError",
    "Integer",
    "Kind",
    "Label",
    "Matrix",
    "Number",
    "Numbers",
    "Out",
    "OutTable",
    "Plot",
    "PrecastError",
    "Result",
    "Results",
    "Rows",
    "Series",
    "Step",
    "Table",
    "Text",
    "Working",
    "calculation",
    "progress",
    "row_error",
    "unity_ratio",
]
