"""The extension file, precast.oxt, made from the catalogue and the commands."""

import io
import json
import sys
import zipfile
from pathlib import Path
from xml.sax.saxutils import escape

from precast import __version__
from precast.calculation import catalogue
from precast_addin.cells import BY_NAME, function_names
from precast_addin.commands import all_commands

IDENTIFIER = "org.precast.calc"
_COMPONENT = "precast_component.py"
_CALC = "com.sun.star.sheet.SpreadsheetDocument"

_BRIDGE = """' Written by the Precast extension each time LibreOffice starts.
Option Explicit
' Without this, a ParamArray silences every function of the library, the user's own too.
Option Compatible
Global PrecastService As Object

Function PrecastCall(functionName As String, values) As Variant
    Dim request(0) As New com.sun.star.beans.NamedValue
    Dim reply, cells, row As Long, column As Long
    If IsNull(PrecastService) Then PrecastService = CreateUnoService("org.precast.Functions")
    request(0).Name = functionName
    request(0).Value = values
    reply = PrecastService.execute(request())
    If Not IsArray(reply) Then
        PrecastCall = reply
        Exit Function
    End If
    Dim grid(UBound(reply), UBound(reply(0)))
    For row = 0 To UBound(reply)
        cells = reply(row)
        For column = 0 To UBound(cells)
            grid(row, column) = cells(column)
        Next column
    Next row
    PrecastCall = grid
End Function
"""
_BY_NAME_STUB = f"""Function {BY_NAME}(ParamArray arguments())
    {BY_NAME} = PrecastCall("{BY_NAME}", arguments)
End Function
"""


def basic_stubs() -> str:
    stubs = [_BRIDGE, _BY_NAME_STUB]
    for calculation in catalogue.everything():
        places = range(len(calculation.positional) + 1)
        lines = [f"Function {calculation.name}({', '.join(f'Optional a{at}' for at in places)})"]
        lines.append(f"    Dim values({places[-1]})")
        lines += [f"    If Not IsMissing(a{at}) Then values({at}) = a{at}" for at in places]
        lines += [f'    {calculation.name} = PrecastCall("{calculation.name}", values)', "End Function", ""]
        stubs.append("\n".join(lines))
    return "\n".join(stubs)


def _node(name: str, *children: str, operation: str = "replace", **texts: str) -> str:
    settings = (f'<prop oor:name="{key}"><value>{escape(text)}</value></prop>' for key, text in texts.items())
    return f'<node oor:name="{name}" oor:op="{operation}">{"".join([*settings, *children])}</node>'


def _group(name: str, *children: str) -> str:
    return _node(name, *children, operation="modify")


def _configuration(name: str, *nodes: str) -> str:
    return (
        '<?xml version="1.0" encoding="UTF-8"?>'
        '<oor:component-data xmlns:oor="http://openoffice.org/2001/registry" '
        f'oor:name="{name}" oor:package="org.openoffice.Office">{"".join(nodes)}</oor:component-data>'
    )


def _menu_entries(entries: list[tuple[str, str, list[str]]]) -> list[str]:
    # Entries are sorted by the names of their nodes.
    return [
        _node(
            f"m{at:03}",
            *([_group("Submenu", *below)] if below else []),
            URL=url,
            Title=title,
            Target="_self",
            Context=_CALC,
        )
        for at, (url, title, below) in enumerate(entries)
    ]


def _menu() -> str:
    entries: list[tuple[str, str, list[str]]] = []
    group = ""
    for name, command in all_commands().items():
        if group and command.group != group:
            entries.append(("private:separator", "", []))
        group, url = command.group, f"org.precast:{name}"
        options = command.options() if command.options else []
        entries.append(
            (
                url,
                command.label,
                _menu_entries([(f"{url}?{option}", label, []) for option, label, _ in options]),
            )
        )
    menu = _node(IDENTIFIER, _group("Submenu", *_menu_entries(entries)), Title="Precast", Context=_CALC)
    return _configuration("Addons", _group("AddonUI", _group("OfficeMenuBar", menu)))


def _manifest(configurations: list[str]) -> str:
    kinds = {_COMPONENT: "uno-component;type=Python"} | dict.fromkeys(configurations, "configuration-data")
    entries = "".join(
        f'<manifest:file-entry manifest:full-path="{path}" '
        f'manifest:media-type="application/vnd.sun.star.{kind}"/>'
        for path, kind in kinds.items()
    )
    namespace = 'xmlns:manifest="http://openoffice.org/2001/manifest"'
    return f"<manifest:manifest {namespace}>{entries}</manifest:manifest>"


def extension_bytes() -> bytes:
    start_up = _node("OnStartApp", _group("JobList", _node("PrecastStartUp")), operation="fuse")
    configurations = {
        "Addons.xcu": _menu(),
        "Jobs.xcu": _configuration(
            "Jobs",
            _group("Jobs", _node("PrecastStartUp", Service="org.precast.StartUp")),
            _group("Events", start_up),
        ),
        "ProtocolHandler.xcu": _configuration(
            "ProtocolHandler", _group("HandlerSet", _node("org.precast.Menu", Protocols="org.precast:*"))
        ),
    }
    files = configurations | {
        "META-INF/manifest.xml": _manifest(list(configurations)),
        "description.xml": (
            '<description xmlns="http://openoffice.org/extensions/description/2006">'
            f'<identifier value="{IDENTIFIER}"/><version value="{__version__}"/>'
            '<display-name><name lang="en">Precast</name></display-name></description>'
        ),
        "stubs.bas": basic_stubs(),
        "pythonpath/engine.json": json.dumps({"python": sys.executable}),
        "pythonpath/functions.json": json.dumps(function_names()),
    }
    for source in sorted(Path(__file__).with_name("extension").glob("*.py")):
        folder = "" if source.name == _COMPONENT else "pythonpath/"
        files[folder + source.name] = source.read_text(encoding="utf-8")
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, text in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, text, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
