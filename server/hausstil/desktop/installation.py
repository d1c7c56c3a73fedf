"""Installing and uninstalling, as steps that can be shown without being taken."""

import re
import shutil
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from datetime import timedelta
from functools import partial
from pathlib import Path

from hausstil.desktop.certificates import (
    authority_file,
    certificate_folder,
    ensure_certificates,
    thumbprint,
)
from hausstil.desktop.launcher import launcher_file, log_file, write_launcher
from hausstil.desktop.manifest import installed_manifest, served_manifest, write_manifest
from hausstil.desktop.probe import occupant, wait_until
from hausstil.desktop.system import System
from hausstil.desktop.token import new_token, stored_token, token_file
from hausstil.errors import InputError
from hausstil.files import data_folder, write_atomically
from hausstil.settings import Settings, settings_file, write_settings

AUTHORITY_RENEWAL = timedelta(days=365)
START_SECONDS = 30


@dataclass(frozen=True)
class Step:
    description: str
    take: Callable[[], None]


def install_steps(system: System | None, settings: Settings, earlier: Settings) -> list[Step]:
    """Returns the steps in order. `earlier` has the ports of a server that may still run."""
    steps = [
        Step(f"Save the settings in {settings_file()}", partial(write_settings, settings)),
        Step(f"Make or renew the certificates in {certificate_folder()}", _make_certificates),
        Step(f"Write your manifest, {installed_manifest()}", partial(_make_manifest, settings)),
    ]
    if system:
        steps += [
            Step(f"Trust them for localhost, in {system.trust_store}", partial(_trust, system)),
            Step(
                f"Register the manifest with Word, in {system.manifest_place}",
                partial(system.register, installed_manifest()),
            ),
            Step(
                f"Start the server now and at login, through {system.login_place}",
                partial(_start, system, settings, earlier),
            ),
        ]
    return steps


def uninstall_steps(system: System | None, settings: Settings) -> list[Step]:
    steps = [Step("Stop the server that was started at login", partial(_stop, settings))]
    if system:
        steps += [
            Step(f"Remove it from {system.login_place}", system.remove_from_login),
            Step(f"Remove the manifest from {system.manifest_place}", system.unregister),
            Step(f"Remove the certificate from {system.trust_store}", partial(_distrust, system)),
        ]
    return [*steps, Step(f"Delete the keys, token, manifests and log in {data_folder()}", _delete)]


def secret_files() -> list[Path]:
    keys = sorted(certificate_folder().glob("*.pem"))
    return [token_file(), installed_manifest(), served_manifest(), *keys]


def _make_certificates() -> None:
    ensure_certificates(AUTHORITY_RENEWAL)


def _make_manifest(settings: Settings) -> None:
    """Uses the stored token, since a server started at login does not see `HAUSSTIL_TOKEN`."""
    write_manifest(installed_manifest(), settings.port, stored_token() or new_token())
    for path in secret_files():
        with suppress(FileNotFoundError):
            path.chmod(0o600)


def _trust(system: System) -> None:
    current = thumbprint(authority_file())
    if not current:
        raise InputError("There is no certificate to trust.")
    _note_trusted({*_trusted(), current})
    if not system.trusts_authority():
        system.trust_authority()
    _distrust(system, keep=current)


def _distrust(system: System, keep: str | None = None) -> None:
    for old in _trusted() - {keep}:
        system.distrust(old)
        _note_trusted(_trusted() - {old})


def _trusted_file() -> Path:
    return data_folder() / "trusted-v1.txt"


def _trusted() -> set[str]:
    """Returns the thumbprints that we had the system trust, also those of a lost authority."""
    try:
        lines = _trusted_file().read_text("ascii", "replace").split()
    except FileNotFoundError:
        lines = []
    # Anything shorter could match someone else's certificate.
    return {line for line in lines if re.fullmatch("[0-9A-F]{40}", line)}


def _note_trusted(thumbprints: set[str]) -> None:
    if thumbprints:
        write_atomically(_trusted_file(), "\n".join(sorted(thumbprints)).encode())
    else:
        _trusted_file().unlink(missing_ok=True)


def _start(system: System, settings: Settings, earlier: Settings) -> None:
    _stop(earlier)
    if not _answers(settings):
        for port in (settings.port, settings.http_port):
            if occupant(port) != "nothing":
                raise InputError(
                    f"Another program, or another user's Hausstil, has port {port}. "
                    "End it, or choose other ports with --port and --http-port."
                )
    write_launcher()
    system.start_now_and_at_login()
    if not wait_until(partial(_answers, settings), START_SECONDS):
        raise InputError(f"The server does not answer. Run “hausstil doctor”, or see {log_file()}.")


def _answers(settings: Settings) -> bool:
    return occupant(settings.port, secure=True) == "hausstil"


def _stop(settings: Settings) -> None:
    if launcher_file().exists():
        launcher_file().unlink()
        ports = (settings.port, settings.http_port)
        wait_until(lambda: all(occupant(port) == "nothing" for port in ports), 5)


def _delete() -> None:
    for path in secret_files():
        path.unlink(missing_ok=True)
    shutil.rmtree(certificate_folder(), ignore_errors=True)
    with suppress(OSError):  # On Windows, a server that is still ending holds it.
        log_file().unlink()
