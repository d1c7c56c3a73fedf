"""The file that tells Word where the pane is."""

from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote

from hausstil.files import data_folder, shipped, write_atomically
from hausstil.settings import Settings

ADDIN_ID = "7c1f5b0e-3a64-4d2b-9e57-b8a41c6d02f3"


@dataclass(frozen=True)
class Restriction:
    """A setting of Office that blocks an add-in which the user registered."""

    setting: str
    allows_central: bool


def central_mark() -> Path:
    """Returns the file that exists if Word gets the add-in from the IT department."""
    return data_folder() / "central-v1"


def served_manifest() -> Path:
    """Returns the manifest of the server that was started last."""
    return data_folder() / "manifest.xml"


def installed_manifest() -> Path:
    """Returns Word's own copy, which a trial run of `serve` on another port leaves alone."""
    return data_folder().absolute() / "manifest-installed.xml"


def manifest(port: int, token: str | None) -> bytes:
    """Returns the shipped manifest with this port and token. Without one, the pane is paired."""
    text = shipped("manifest.xml").read_text("utf-8")
    text = text.replace(f"//localhost:{Settings.port}", f"//localhost:{port}")
    query = "?pairing=code" if token is None else f"?token={quote(token, safe='')}"
    return text.replace("?token=TOKEN", query).encode()


def write_manifest(path: Path, port: int, token: str) -> None:
    """Writes only a change, so that a full disk does not keep the server from starting."""
    content = manifest(port, token)
    with suppress(OSError):
        if path.read_bytes() == content:
            return
    write_atomically(path, content, private=True)
