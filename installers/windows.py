"""Builds the installer for Windows with NSIS."""

import os
import shutil
import tempfile
from pathlib import Path

from hausstil import __version__
from installers.program import assemble, icon
from installers.targets import HERE, WINDOWS, BuildError, run

_ICON_SIZES = [(size, size) for size in (16, 32, 48, 256)]
_COMMAND = '@"%~dp0hausstil-files\\python.exe" -m hausstil %*\r\n'


def build_windows(dist: Path, *, quick: bool = False) -> Path:
    """Returns the installer. A `quick` one is not compressed, and serves for tests."""
    if not shutil.which("makensis"):
        raise BuildError("The Windows installer needs NSIS 3.08 or newer: Debian's package nsis.")
    installer = dist.absolute() / f"Hausstil-{__version__}-{WINDOWS.name}.exe"
    dist.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        stage = Path(folder)
        assemble(WINDOWS, stage / "program")
        icon().save(stage / "program/hausstil.ico", sizes=_ICON_SIZES)
        (stage / "hausstil.cmd").write_text(_COMMAND, newline="")
        size = sum(file.stat().st_size for file in stage.rglob("*") if file.is_file())
        values = {"VERSION": __version__, "STAGE": stage, "KILOBYTES": size >> 10}
        values |= {"QUICK": 1} if quick else {}
        values |= {"SIGN": 1} if os.environ.get("HAUSSTIL_SIGN") else {}
        definitions = (f"-D{name}={value}" for name, value in values.items())
        options = ("-V2", "-WX", "-INPUTCHARSET", "UTF8", *definitions)
        run("makensis", *options, HERE / "windows.nsi", LC_ALL="C.UTF-8")
        shutil.move(stage / "hausstil-installer.exe", installer)
    return installer
