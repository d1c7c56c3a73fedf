"""Every call that changes the system outside the data folder. Tests put a fake in its place."""

import subprocess
import sys
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from hausstil.errors import InputError
from hausstil.messages import message

WITHOUT_WINDOW: int = getattr(subprocess, "CREATE_NO_WINDOW", 0)
"""Without this flag, Windows shows a terminal for a program that one without a terminal starts."""
_WARNING_IN_FRONT = 0x30 | 0x10000  # MB_ICONWARNING and MB_SETFOREGROUND


@dataclass(frozen=True)
class Result:
    ok: bool
    output: str = ""

    def require(self, advice: str) -> None:
        if not self.ok:
            output = " ".join(self.output.split())
            raise InputError(message("start.system_said", advice=advice, output=output))


class Calls:
    platform = sys.platform

    def home(self) -> Path:
        return Path.home()

    def run(self, command: Sequence[str]) -> Result:
        """Runs a program without a time limit, as the system may wait for the user to confirm."""
        try:
            done = subprocess.run(
                command,
                stdin=subprocess.DEVNULL,
                capture_output=True,
                text=True,
                errors="replace",
                creationflags=WITHOUT_WINDOW,
            )
        except OSError as error:
            return Result(False, str(error))
        return Result(done.returncode == 0, done.stdout + done.stderr)

    def start_detached(self, command: Sequence[str]) -> None:
        """Starts a program that outlives this one and its terminal."""
        flags = 0
        if sys.platform == "win32":
            flags = subprocess.DETACHED_PROCESS | subprocess.CREATE_NEW_PROCESS_GROUP
        null = subprocess.DEVNULL
        subprocess.Popen(
            command, stdin=null, stdout=null, stderr=null, cwd=self.home(), creationflags=flags
        )

    def message_box(self, text: str) -> None:
        """Shows a warning on Windows, and waits until the user has closed it."""
        if sys.platform == "win32":
            import ctypes

            ctypes.windll.user32.MessageBoxW(None, text, "Hausstil", _WARNING_IN_FRONT)

    def registry_value(self, key: str, name: str) -> str | None:
        """Returns a value under HKEY_CURRENT_USER, or None if there is none."""
        if sys.platform == "win32":
            import winreg

            with (
                suppress(FileNotFoundError, PermissionError),
                winreg.OpenKey(winreg.HKEY_CURRENT_USER, key) as found,
            ):
                return str(winreg.QueryValueEx(found, name)[0])
        return None

    def set_registry_value(self, key: str, name: str, value: str | None) -> None:
        """Writes a value under HKEY_CURRENT_USER, or deletes it if `value` is None."""
        if sys.platform == "win32":
            import winreg

            with winreg.CreateKey(winreg.HKEY_CURRENT_USER, key) as opened:
                if value is not None:
                    winreg.SetValueEx(opened, name, 0, winreg.REG_SZ, value)
                else:
                    with suppress(FileNotFoundError):
                        winreg.DeleteValue(opened, name)
