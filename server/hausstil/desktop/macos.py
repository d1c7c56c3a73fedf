"""Sets Hausstil up on macOS, in the login keychain, Word's folder and a launch agent."""

import plistlib
import re
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

from hausstil.desktop.calls import Calls, Result
from hausstil.desktop.certificates import authority_file, pem, stored_server
from hausstil.desktop.launcher import launch_command
from hausstil.desktop.manifest import Restriction
from hausstil.desktop.probe import wait_until
from hausstil.errors import InputError
from hausstil.files import write_atomically
from hausstil.messages import message

LABEL = "local.hausstil.server"
_RESTRICTIONS = {
    ("OptionalConnectedExperiencesPreference", "0"): True,
    ("ConnectedOfficeExperiencesPreference", "0"): False,
    ("OfficeWebAddinDisableAllCatalogs", "1"): False,
}
"""By name and blocking value, whether a centrally deployed add-in still runs."""
_OFFICE_DOMAINS = ("/Library/Managed Preferences/com.microsoft.office", "com.microsoft.office")
_DIALOG = ("on run texts", 'display alert "Hausstil" message (item 1 of texts)', "end run")


class MacOs:
    def __init__(self, calls: Calls) -> None:
        self._calls = calls
        library = calls.home() / "Library"
        self._keychain = str(library / "Keychains/login.keychain-db")
        self._manifest = library / "Containers/com.microsoft.Word/Data/Documents/wef/hausstil.xml"
        self._agent = library / f"LaunchAgents/{LABEL}.plist"
        self._domain = f"gui/{calls.home().stat().st_uid}"
        self.trust_store = "your login keychain"
        self.manifest_place = str(self._manifest)
        self.login_place = str(self._agent)

    def require_suitable_python(self) -> None:
        """Accepts any, since none is known to fail on macOS."""

    def office_restrictions(self) -> list[Restriction]:
        return [
            Restriction(f"{name} in com.microsoft.office", allows_central)
            for (name, blocking), allows_central in _RESTRICTIONS.items()
            if next(filter(None, (self._default(d, name) for d in _OFFICE_DOMAINS)), "") == blocking
        ]

    def trusts_authority(self) -> bool:
        """The authority is trusted for TLS alone, so the test is the server's certificate."""
        server = stored_server()
        if not server:
            return False
        with tempfile.TemporaryDirectory() as folder:
            leaf, issuer = Path(folder, "localhost.crt"), Path(folder, "issuer.crt")
            leaf.write_bytes(pem(server.certificate))
            issuer.write_bytes(pem(server.signer))
            chain = ("-c", str(leaf), "-c", str(issuer))
            return self._security("verify-cert", *chain, "-p", "ssl", "-L").ok

    def trust_authority(self) -> None:
        options = ("-r", "trustRoot", "-p", "ssl", "-k", self._keychain)
        self._security("add-trusted-cert", *options, str(authority_file())).require(
            message("trust.macos")
        )

    def distrust(self, thumbprint: str) -> None:
        ours = self._security("find-certificate", "-a", "-Z", "-c", "Hausstil", self._keychain)
        if thumbprint in ours.output:
            self._security("delete-certificate", "-Z", thumbprint, "-t", self._keychain).require(
                message("trust.macos")
            )

    def registered_manifest(self) -> Path | None:
        return self._manifest if self._manifest.exists() else None

    def register(self, manifest: Path) -> None:
        try:
            write_atomically(self._manifest, manifest.read_bytes(), private=True)
        except InputError:
            raise InputError(
                message("start.word_folder", manifest=manifest, folder=self._manifest.parent)
            ) from None

    def unregister(self) -> None:
        self._manifest.unlink(missing_ok=True)

    def starts_at_login(self) -> bool:
        with suppress(OSError):
            return self._agent.read_bytes() == _agent_description()
        return False

    def start_now_and_at_login(self) -> None:
        self.remove_from_login()
        write_atomically(self._agent, _agent_description())
        self._agent.chmod(0o644)  # launchd refuses a file that others may write.
        self._launchctl("bootstrap", self._domain, str(self._agent)).require(
            message("start.login_items")
        )

    def remove_from_login(self) -> None:
        service = f"{self._domain}/{LABEL}"
        self._launchctl("bootout", service)
        wait_until(lambda: not self._launchctl("print", service).ok, 10)
        self._agent.unlink(missing_ok=True)

    def language(self) -> str:
        first = re.search(r"[\w-]+", self._default("-g", "AppleLanguages"))
        return first[0] if first else ""

    def show_warning(self, text: str) -> None:
        script = (part for line in _DIALOG for part in ("-e", line))
        self._calls.run(["/usr/bin/osascript", *script, "--", text])

    def show_file(self, path: Path) -> None:
        self._calls.run(["/usr/bin/open", "-R", str(path)])

    def _default(self, domain: str, name: str) -> str:
        result = self._calls.run(["/usr/bin/defaults", "read", domain, name])
        return result.output.strip() if result.ok else ""

    def _security(self, *arguments: str) -> Result:
        return self._calls.run(["/usr/bin/security", *arguments])

    def _launchctl(self, *arguments: str) -> Result:
        return self._calls.run(["/bin/launchctl", *arguments])


def _agent_description() -> bytes:
    return plistlib.dumps(
        {
            "Label": LABEL,
            "ProgramArguments": launch_command(sys.executable),
            "RunAtLoad": True,
            "KeepAlive": {"SuccessfulExit": False},
            "ProcessType": "Interactive",  # Otherwise launchd throttles it.
        }
    )
