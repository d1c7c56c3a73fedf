"""What installing needs of an operating system that has Word."""

from pathlib import Path
from typing import Protocol

from hausstil.desktop.calls import Calls
from hausstil.desktop.macos import MacOs
from hausstil.desktop.manifest import Restriction
from hausstil.desktop.windows import Windows


class System(Protocol):
    """Each call affects only this user, may be repeated, and fails with InputError or OSError."""

    trust_store: str
    manifest_place: str
    login_place: str

    def require_suitable_python(self) -> None:
        """Refuses a Python from which Word could not be set up."""

    def office_restrictions(self) -> list[Restriction]:
        """Returns the settings of Office that keep this add-in out."""

    def trusts_authority(self) -> bool: ...

    def trust_authority(self) -> None: ...

    def distrust(self, thumbprint: str) -> None: ...

    def registered_manifest(self) -> Path | None:
        """Returns the file that Word reads."""

    def register(self, manifest: Path) -> None: ...

    def unregister(self) -> None: ...

    def starts_at_login(self) -> bool:
        """Says whether this very Python runs the launcher at login."""

    def start_now_and_at_login(self) -> None: ...

    def remove_from_login(self) -> None: ...

    def language(self) -> str:
        """Returns the user's language as a tag, or "" if it is unknown."""

    def show_warning(self, text: str) -> None:
        """Shows a dialog, for a user who has no terminal."""

    def show_file(self, path: Path) -> None:
        """Opens the file's folder with the file selected."""


def system_of(calls: Calls) -> System | None:
    """Returns None on a system that has no desktop Word."""
    if calls.platform == "win32":
        return Windows(calls)
    return MacOs(calls) if calls.platform == "darwin" else None
