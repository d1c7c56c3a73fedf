"""Sets Hausstil up on Windows, in the user's certificate store and two registry values."""

import locale
import os
import subprocess
import sys
from pathlib import Path

from hausstil.desktop.calls import Calls, Result
from hausstil.desktop.certificates import authority_file, thumbprint
from hausstil.desktop.launcher import launch_command
from hausstil.desktop.manifest import ADDIN_ID, Restriction
from hausstil.errors import InputError
from hausstil.messages import message

ADDINS_KEY = r"SOFTWARE\Microsoft\Office\16.0\Wef\Developer"
RUN_KEY = r"Software\Microsoft\Windows\CurrentVersion\Run"
LONGEST_RUN_COMMAND = 260
_OFFICE_KEYS = (
    r"Software\Policies\Microsoft\Cloud\Office\16.0",
    r"Software\Policies\Microsoft\Office\16.0",
    r"Software\Microsoft\Office\16.0",
)
"""The first of these that has a value decides."""
_RESTRICTIONS = {
    (r"Common\Privacy", "ControllerConnectedServicesEnabled", "2"): True,
    (r"Common\Privacy", "DisconnectedState", "2"): False,
    (r"WEF\TrustedCatalogs", "DisableAllCatalogs", "1"): False,
}
"""By key, name and blocking value, whether a centrally deployed add-in still runs."""


class Windows:
    def __init__(self, calls: Calls) -> None:
        self._calls = calls
        self.trust_store = "your Trusted Root Certification Authorities"
        self.manifest_place = rf"HKCU\{ADDINS_KEY}"
        self.login_place = rf"HKCU\{RUN_KEY}"

    def require_suitable_python(self) -> None:
        if r"\windowsapps\pythonsoftwarefoundation.python." in sys.base_prefix.lower():
            raise InputError(
                "This Python is from the Microsoft Store, which hides the files and registry "
                "values that it writes from Word. Use Hausstil's installer, or Python from "
                "python.org."
            )

    def office_restrictions(self) -> list[Restriction]:
        found = []
        for (key, name, blocking), allows_central in _RESTRICTIONS.items():
            places = [rf"{office}\{key}" for office in _OFFICE_KEYS]
            values = ((place, self._calls.registry_value(place, name)) for place in places)
            place, value = next((each for each in values if each[1] is not None), ("", None))
            if value == blocking:
                found.append(Restriction(rf"{name} in HKCU\{place}", allows_central))
        return found

    def trusts_authority(self) -> bool:
        ours = thumbprint(authority_file())
        return ours is not None and self._certutil("-store", ours).ok

    def trust_authority(self) -> None:
        self._certutil("-addstore", str(authority_file())).require(message("trust.windows"))

    def distrust(self, thumbprint: str) -> None:
        if self._certutil("-store", thumbprint).ok:
            self._certutil("-delstore", thumbprint).require("Answer Yes when Windows asks.")

    def registered_manifest(self) -> Path | None:
        path = self._calls.registry_value(ADDINS_KEY, ADDIN_ID)
        return Path(path) if path else None

    def register(self, manifest: Path) -> None:
        self._calls.set_registry_value(ADDINS_KEY, ADDIN_ID, str(manifest))

    def unregister(self) -> None:
        self._calls.set_registry_value(ADDINS_KEY, ADDIN_ID, None)

    def starts_at_login(self) -> bool:
        stored = self._calls.registry_value(RUN_KEY, "Hausstil")
        return stored == subprocess.list2cmdline(_command())

    def start_now_and_at_login(self) -> None:
        line = subprocess.list2cmdline(_command())
        if len(line) > LONGEST_RUN_COMMAND:
            raise InputError(
                f"Windows runs at most {LONGEST_RUN_COMMAND} characters at login. "
                f"Put Hausstil in a folder with a shorter path: {line}"
            )
        self._calls.set_registry_value(RUN_KEY, "Hausstil", line)
        self._calls.start_detached(_command())

    def remove_from_login(self) -> None:
        self._calls.set_registry_value(RUN_KEY, "Hausstil", None)

    def language(self) -> str:
        if sys.platform == "win32":
            import ctypes

            code = ctypes.windll.kernel32.GetUserDefaultUILanguage()
            return locale.windows_locale.get(code, "").replace("_", "-")
        return ""

    def show_warning(self, text: str) -> None:
        self._calls.message_box(text)

    def show_file(self, path: Path) -> None:
        self._calls.start_detached([_system_program("explorer.exe"), "/select,", str(path)])

    def _certutil(self, verb: str, certificate: str) -> Result:
        program = _system_program(r"System32\certutil.exe")
        return self._calls.run([program, "-user", verb, "Root", certificate])


def _system_program(name: str) -> str:
    """Returns the full path, since other programs have these names too, such as Firefox's tools."""
    return os.environ.get("SYSTEMROOT", r"C:\Windows") + "\\" + name


def _command() -> list[str]:
    without_console = Path(sys.executable).with_name("pythonw.exe")
    return launch_command(str(without_console) if without_console.exists() else sys.executable)
