"""A fresh Wine prefix in which Windows programs run."""

import os
import shutil
import subprocess
import tempfile
from contextlib import suppress
from pathlib import Path

PROGRAMS = ("wine", "wineserver", "makensis", "x86_64-w64-mingw32-ld")
USER = "Jürg Müller"
"""Wine names the home folder after the user, so each path has umlauts and a space."""
PATIENCE_SECONDS = 1800
_FORWARDER = "LIBRARY bcryptprimitives.dll\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n"


def missing_programs():
    return [name for name in PROGRAMS if not shutil.which(name)]


class Wine:
    def __init__(self, prefix):
        self.drive = prefix / "drive_c"
        self.home = self.drive / "users" / USER
        own = {k: v for k, v in os.environ.items() if not k.startswith(("HAUSSTIL", "PYTEST"))}
        own.pop("DISPLAY", None)
        self.environment = own | {
            "WINEPREFIX": str(prefix),
            "WINEDEBUG": "-all",
            # numpy needs functions that only Python's own ucrtbase.dll has.
            "WINEDLLOVERRIDES": "mscoree,mshtml=;winedbg.exe,winemenubuilder.exe=d;ucrtbase=n,b",
            "LC_ALL": "C.UTF-8",
            "USER": USER,
        }

    def boot(self):
        self.drive.mkdir(parents=True)
        self._on_linux("wineserver", "--persistent=60")
        self.run("wineboot", "--init")
        self.run("winecfg", "-v", "win10")
        # Wheels written in Rust need this library of Windows, which Wine 8 lacks.
        library = self.drive / "windows/system32/bcryptprimitives.dll"
        if not library.exists():
            definition = self.drive / "forwarder.def"
            definition.write_text(_FORWARDER)
            self._on_linux(
                "x86_64-w64-mingw32-ld", "--shared", "--entry=0", "-o", library, definition
            )

    def shut_down(self):
        """Ends the programs of this prefix, and of no other."""
        with suppress(subprocess.CalledProcessError):  # They may all have ended already.
            self._on_linux("wineserver", "--kill")

    def run(self, *command, status=0, cwd=None, given=b"", **variables):
        """Returns what the program prints, and demands this exit status.

        Python needs pipes for its streams here. A server that it starts keeps them open, so
        `cat` empties them into a file and is not waited for.
        """
        with tempfile.TemporaryFile() as printed:
            relay = subprocess.Popen(["cat"], stdin=subprocess.PIPE, stdout=printed)
            done = subprocess.run(
                ["wine", *command],
                input=given,
                stdout=relay.stdin,
                stderr=relay.stdin,
                cwd=cwd or self.drive,
                env=self.environment | variables,
                timeout=PATIENCE_SECONDS,
            )
            relay.stdin.close()
            with suppress(subprocess.TimeoutExpired):
                relay.wait(2)
            output = os.pread(printed.fileno(), 1 << 24, 0).decode(errors="replace")
        assert done.returncode == status, output
        return output.replace("\r\n", "\n")

    def windows_path(self, path):
        return "C:\\" + "\\".join(Path(path).relative_to(self.drive).parts)

    def _on_linux(self, *command):
        null = subprocess.DEVNULL
        subprocess.run(command, env=self.environment, stdout=null, stderr=null, check=True)
