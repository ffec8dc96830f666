"""`python -m precast_addin.generated` rewrites the files of a checkout that are made from the code."""

from itertools import groupby
from pathlib import Path

from precast.calculation import catalogue
from precast.calculation.declaration import AnyCalculation
from precast.calculation.function_help import function_help
from precast_addin.files import make_folder, write_whole
from precast_addin.stubs import area_stubs
from precast_addin.workbooks import new_workbook
from precast_templates import task_names

_NOTICE = "<!-- Made by `python -m precast_addin.generated`; edit the declarations instead. -->"


def reference_pages() -> dict[str, str]:
    """The function reference, by file name within docs/."""
    index = [_NOTICE, "", "# Functions", "", "[Formulas](formulas.md) explains what holds for all of them."]
    pages = {}
    for area, group in groupby(catalogue.everything(), lambda calculation: calculation.area):
        calculations = sorted(group, key=lambda calculation: calculation.name)
        index += ["", f"## `precast.{area}`", "", "| Function | Gives |", "| --- | --- |"]
        index += [f"| [{c.name}](functions/{area}.md#{c.name.lower()}) | {c.title} |" for c in calculations]
        pages[f"functions/{area}.md"] = (
            "\n\n".join([_NOTICE, f"# `precast.{area}`", *map(_entry, calculations)]) + "\n"
        )
    return pages | {"functions.md": "\n".join(index) + "\n"}


def _entry(calculation: AnyCalculation) -> str:
    return f"## {calculation.name}\n\n{function_help(calculation)}"


def main() -> None:
    for name, text in reference_pages().items():
        path = Path("docs", name)
        write_whole(make_folder(path.parent) / path.name, text.encode())
    for name, text in area_stubs().items():
        write_whole(Path("engine", "precast", name), text.encode())
    for task in task_names():
        new_workbook(task).save(Path("templates", "workbooks", f"{task}.xlsx"))


if __name__ == "__main__":
    main()
