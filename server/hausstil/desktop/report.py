"""The diagnosis that a user sends us: versions, what `doctor` finds, and the server's failures."""

import platform
import re
import time
from collections.abc import Mapping
from contextlib import suppress
from importlib.metadata import distributions
from pathlib import Path

from hausstil import __version__
from hausstil.desktop.diagnosis import diagnose
from hausstil.desktop.launcher import log_file
from hausstil.desktop.system import System
from hausstil.desktop.token import stored_token
from hausstil.files import data_folder, write_atomically

_LOG_LINES = 60
_WITHOUT_TEXT = re.compile(
    r"""(?mx) ^(?: Starting\ on\ [\d-]+\ at\ [\d:]+\.
    | Failed\ while\ .*:\ \w+
    | \ \ \S.*\.py:\d+\ in\ \S+
    | \ \ File\ ".*",\ line\ \d+,\ in\ \S+
    | [\w.]+Error(?=:) )"""
)
"""Starts, and the types and places of failures. The message of an exception could quote a text."""


def report_file() -> Path:
    return data_folder().absolute() / "diagnosis.txt"


def save_report(system: System | None, more: Mapping[str, str]) -> tuple[Path, str]:
    """Saves the diagnosis with `more` sections, shows the file, and returns its path and text."""
    packages = sorted({f"{each.name} {each.version}" for each in distributions()}, key=str.lower)
    sections = {
        "Hausstil diagnosis": time.strftime("%Y-%m-%d %H:%M"),
        "Versions": f"Hausstil {__version__}\nPython {platform.python_version()}\n"
        f"{platform.platform()}",
        "Doctor": "\n".join(line for each in diagnose(system) for line in each.lines(quotes=False)),
        **more,
        "Log": _log_without_text(),
        "Packages": ", ".join(packages),
    }
    text = "\n".join(f"== {name}\n{body.strip()}\n" for name, body in sections.items() if body)
    if token := stored_token():
        text = text.replace(token, "TOKEN")
    write_atomically(report_file(), text.encode(errors="replace"), private=True)
    if system:
        system.show_file(report_file())
    return report_file(), text


def _log_without_text() -> str:
    with suppress(OSError):
        lines = _WITHOUT_TEXT.findall(log_file().read_text("utf-8", "replace"))
        return "\n".join(lines[-_LOG_LINES:])
    return ""
