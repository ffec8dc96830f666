from html import escape

from precast import __version__
from precast.calculation import catalogue
from precast.calculation.function_help import function_help
from precast_addin import by_name_help
from precast_addin.cells import BY_NAME
from precast_addin.commands import Command, all_commands
from precast_addin.commands.host import Host
from precast_addin.commands.support import tell_written
from precast_addin.files import user_folder, write_whole

HELP_NAME = "help.html"
_PAGE = """<!doctype html><html lang="en"><meta charset="utf-8"><title>Precast help</title>
<style>body{{font:15px/1.5 system-ui,sans-serif;max-width:60em;margin:2em auto;padding:0 1em;color:#1b2430}}
pre{{white-space:pre-wrap;font:inherit;margin-left:1.2em}}summary{{cursor:pointer}}dt{{font-weight:600}}</style>
<h1>Precast {version}</h1>
<p>Type <code>=PC_V_RDI("C30/37","rough",1,0.005)</code> for a function's first output. End with the name of
another output, or with <code>"all"</code>, <code>"checks"</code> or <code>"steps"</code>. If a cell shows an
error, end with <code>"message"</code> to see why. Tables go in as ranges with a header row.
<code>=PC_CALC("v_rdi",A2:C6)</code> calls any function from a block of labels, values and units.</p>
<p>Where the decimal sign is a comma, as in Dutch or German settings, arguments are parted by semicolons:
<code>=PC_V_RDI("C30/37";"rough";1;0,005)</code>. Precast's names are the same in every language.</p>
<h2>Buttons</h2><dl>{buttons}</dl><h2>Functions</h2>{functions}</html>"""


def show_help(host: Host, option: str = "") -> None:
    buttons = (
        f"<dt>{escape(each.label)}</dt><dd>{escape(each.tip)}</dd>" for each in all_commands().values()
    )
    entries = [(BY_NAME, by_name_help.TITLE, by_name_help.HELP)]
    entries += [(each.name, each.title, function_help(each)) for each in catalogue.everything()]
    functions = (
        f"<details><summary><b>{name}</b>: {escape(title)}</summary>"
        f"<pre>{escape(text.replace('`', ''))}</pre></details>"
        for name, title, text in entries
    )
    page = _PAGE.format(version=__version__, buttons="\n".join(buttons), functions="\n".join(functions))
    path = user_folder() / HELP_NAME
    write_whole(path, page.encode())
    tell_written(host, path)
    host.open_document(path)


COMMAND = Command("Help", "Open the reference of all functions and buttons.", "Add-in", 2, "Help", show_help)
