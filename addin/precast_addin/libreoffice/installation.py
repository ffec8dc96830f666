"""Putting the extension in place for the current user, taking it away, and checking it."""

import json
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from precast.calculation import PrecastError
from precast_addin.diagnosis import Finding
from precast_addin.files import write_whole
from precast_addin.libreoffice.package import IDENTIFIER, basic_stubs, extension_bytes
from precast_addin.libreoffice.programs import find_program, office_environment

PROFILE_VARIABLE = "PRECAST_LIBREOFFICE_PROFILE"
_NOT_FOUND = (
    "LibreOffice is not found. Install it (Debian: libreoffice-calc, python3-uno) with unopkg on PATH."
)
_INSTALL = "Close LibreOffice and run `precast install --libreoffice`."


def build_extension(folder: Path) -> Path:
    path = folder / "precast.oxt"
    write_whole(path, extension_bytes())
    return path


def install() -> list[str]:
    _refuse_while_running()
    if not (_profile() / "user" / "extensions" / "buildid").exists():
        # Its very first start clears the registry of extensions, so that has to come first.
        _run("soffice", "--headless", "--norestore", "--terminate_after_init")
    with tempfile.TemporaryDirectory() as folder:
        Path(folder).chmod(0o755)
        _unopkg("add", "--force", str(build_extension(Path(folder))))
    whom = "every user, since you are root" if _is_root() else "you"
    return [f"Precast is installed in LibreOffice for {whom}. Start Calc to find its functions and its menu."]


def uninstall() -> list[str]:
    _refuse_while_running()
    installed = _installed_folder() is not None
    if installed:
        _unopkg("remove", IDENTIFIER)
    library = _profile() / "user" / "basic" / "Standard"
    if (index := library / "script.xlb").exists():
        write_whole(index, re.sub(rb'\s*<library:element library:name="Precast"/>', b"", index.read_bytes()))
    (library / "Precast.xba").unlink(missing_ok=True)
    return [
        "Precast is removed from LibreOffice." if installed else "Precast was not installed in LibreOffice."
    ]


def diagnose() -> list[Finding]:
    if find_program("unopkg") is None:
        return [Finding(False, "LibreOffice is not found", _NOT_FOUND)]
    findings = [Finding(True, f"LibreOffice is at {find_program('unopkg')}")]
    folder = _installed_folder()
    if folder is None:
        return [*findings, Finding(False, "The Precast extension is not installed", _INSTALL)]
    python = json.loads((folder / "pythonpath" / "engine.json").read_bytes())["python"]
    current = (folder / "stubs.bas").read_text(encoding="ascii") == basic_stubs()
    return [
        *findings,
        Finding(
            python == sys.executable, f"The extension starts {python}", f"That is not this Python. {_INSTALL}"
        ),
        Finding(
            current, f"The extension's functions are {'current' if current else 'out of date'}", _INSTALL
        ),
    ]


def _is_root() -> bool:
    return hasattr(os, "geteuid") and os.geteuid() == 0


def _profile() -> Path:
    if chosen := os.environ.get(PROFILE_VARIABLE):
        return Path(chosen).resolve()
    usual = {
        "win32": Path(os.environ.get("APPDATA", ""), "LibreOffice"),
        "darwin": Path.home() / "Library" / "Application Support" / "LibreOffice",
    }
    return (
        usual.get(
            sys.platform, Path(os.environ.get("XDG_CONFIG_HOME") or Path.home() / ".config", "libreoffice")
        )
        / "4"
    )


def _refuse_while_running() -> None:
    if (lock := _profile() / ".lock").exists():
        raise PrecastError(f"LibreOffice is running: close it first. If it is not, delete {lock}.")


def _unopkg(action: str, *arguments: str) -> str:
    # unopkg refuses to install for root alone.
    return _run("unopkg", action, *["--shared"] * _is_root(), *arguments)


def _run(name: str, *arguments: str) -> str:
    program = find_program(name)
    if program is None:
        raise PrecastError(_NOT_FOUND)
    profile = [f"-env:UserInstallation={_profile().as_uri()}"] if os.environ.get(PROFILE_VARIABLE) else []
    done = subprocess.run(
        [program, *arguments, *profile],
        env=office_environment(),
        stdin=subprocess.DEVNULL,
        capture_output=True,
        text=True,
        errors="replace",
    )
    if done.returncode:
        reason = " ".join((done.stderr + done.stdout).split())[:400]
        raise PrecastError(
            f"LibreOffice's {name} failed: {reason} It needs LibreOffice's Python (python3-uno)."
        )
    return done.stdout


def _installed_folder() -> Path | None:
    listing = _unopkg("list")
    found = re.search(
        rf"Identifier: {re.escape(IDENTIFIER)}\s.*?/uno_packages/(\w+\.tmp_/\S+)", listing, re.DOTALL
    )
    if found is None:
        return None
    # Debian's unopkg is a script outside the office's folder, but its soffice is a link into it.
    office = Path(find_program("soffice") or "").resolve().parent.parent
    bases = [office / "share", office / "Resources"] if _is_root() else [_profile() / "user"]
    folders = (base / "uno_packages" / "cache" / "uno_packages" / found[1] for base in bases)
    return next((folder for folder in folders if folder.is_dir()), None)
