"""LibreOffice's own programs, as Precast starts them."""

import os
import shutil
import signal
import subprocess
import sys
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

USUAL_FOLDERS = [r"C:\Program Files\LibreOffice\program", "/Applications/LibreOffice.app/Contents/MacOS"]
_PATIENCE_SECONDS = 300
_SETTINGS = """<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load">
<prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop></item>
<item oor:path="/org.openoffice.Office.Calc/Content/Update">
<prop oor:name="Link" oor:op="fuse"><value>1</value></prop></item>
<item oor:path="/org.openoffice.Office.Common/Security/Scripting">
<prop oor:name="DisableMacrosExecution" oor:op="fuse"><value>true</value></prop></item>
</oor:items>"""


def find_program(name: str) -> str | None:
    return _found(name, os.pathsep.join([os.environ.get("PATH", ""), *USUAL_FOLDERS]))


@lru_cache(maxsize=8)
def _found(name: str, path: str) -> str | None:
    return shutil.which(name, path=path)


def office_environment() -> dict[str, str]:
    # On Linux the office takes its Python from the PATH, and crashes on that of a virtual environment.
    return os.environ | ({"PATH": os.defpath} if sys.platform == "linux" else {})


def recalculated_copy(path: Path) -> Path:
    """Where LibreOffice has saved the workbook after calculating all of it; nothing is there if it failed.

    It gets a profile of its own beside the workbook, runs no macros and follows no links.
    """
    profile, output = path.with_name("profile"), path.with_name("calculated")
    (profile / "user").mkdir(parents=True, exist_ok=True)
    (profile / "user" / "registrymodifications.xcu").write_text(_SETTINGS, encoding="utf-8")
    options = ["--headless", "--norestore", "--convert-to", "xlsx:Calc MS Excel 2007 XML", "--outdir"]
    command = [str(find_program("soffice")), f"-env:UserInstallation={profile.as_uri()}", *options]
    quiet = subprocess.DEVNULL
    with suppress(OSError, subprocess.TimeoutExpired):
        office = subprocess.Popen(
            [*command, str(output), str(path)],
            env=office_environment(),
            stdin=quiet,
            stdout=quiet,
            stderr=quiet,
            start_new_session=True,
        )
        try:
            office.wait(_PATIENCE_SECONDS)
        finally:
            if office.poll() is None:
                # The launcher has started the office as a child of its own.
                os.killpg(office.pid, signal.SIGKILL) if sys.platform != "win32" else office.kill()
                office.wait()
    return output / f"{path.stem}.xlsx"
