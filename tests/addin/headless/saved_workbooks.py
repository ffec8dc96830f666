"""Workbooks as a spreadsheet program saves them: each formula with the value that it showed."""

import zipfile

import xlsxwriter


def parts(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def rewrite(path, part, change):
    content = parts(path)
    content[part] = change(content.get(part))
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in content.items():
            archive.writestr(name, data)


def replace_in(path, part, old, new):
    assert old.encode() in parts(path)[part]
    rewrite(path, part, lambda xml: xml.replace(old.encode(), new.encode()))


def saved_workbook(folder, cells, names=None, calculation="", prepare=None):
    """A cell is a constant or (formula, value), on the sheet Calc. `calculation` has attributes of calcPr."""
    path = folder / "saved.xlsx"
    with xlsxwriter.Workbook(path) as workbook:
        workbook.calc_on_load = False
        sheet = workbook.add_worksheet("Calc")
        if prepare:
            prepare(sheet)
        for cell, content in cells.items():
            if isinstance(content, tuple):
                sheet.write_formula(cell, content[0], None, content[1])
            else:
                sheet.write(cell, content)
        for name, meaning in (names or {}).items():
            workbook.define_name(name, meaning)
    replace_in(path, "xl/workbook.xml", "<calcPr ", f"<calcPr {calculation} ")
    return path


def checked(formula, value, resistance):
    """The cells of an effect in G3, and of its check in G5."""
    return {"G3": (formula, value), "G4": resistance, "G5": ("=PC_UNITY(G3,G4)", abs(value) / resistance)}
