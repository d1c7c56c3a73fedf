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
from hausstil.desktop.launcher import (
    END_SECONDS,
    launcher_file,
    lock_file,
    log_file,
    supervisor_ends_within,
    write_launcher,
)
from hausstil.desktop.manifest import (
    central_mark,
    installed_manifest,
    served_manifest,
    write_manifest,
)
from hausstil.desktop.probe import HAUSSTIL, occupant, wait_until
from hausstil.desktop.system import System
from hausstil.desktop.token import new_token, stored_token, token_file
from hausstil.errors import InputError
from hausstil.files import data_folder, write_atomically
from hausstil.messages import message
from hausstil.settings import Settings, settings_file, write_settings

AUTHORITY_RENEWAL = timedelta(days=365)
START_SECONDS = 90
"""The first start compiles Python's files while a virus scanner reads each of them."""
_RELEASE_SECONDS = 5


@dataclass(frozen=True)
class Step:
    description: str
    take: Callable[[], None]
    asks_user: bool = False
    """The system may show a question, which an unattended run must not wait for."""


def install_steps(
    system: System | None, settings: Settings, earlier: Settings, *, central: bool
) -> list[Step]:
    """Returns the steps in order. `earlier` has the ports of a server that may still run."""
    steps = [
        Step(f"Save the settings in {settings_file()}", partial(write_settings, settings)),
        Step(f"Make or renew the certificates in {certificate_folder()}", _make_certificates),
        Step(f"Write your manifest, {installed_manifest()}", partial(_make_manifest, settings)),
    ]
    if not system:
        return steps
    system.require_suitable_python()
    registering = (
        f"Leave the add-in to central deployment, with no manifest in {system.manifest_place}"
        if central
        else f"Register the manifest with Word, in {system.manifest_place}"
    )
    return [
        *steps,
        Step(f"Trust them for localhost, in {system.trust_store}", partial(_trust, system), True),
        Step(registering, partial(_register, system, central)),
        Step(
            f"Start the server now and at login, through {system.login_place}",
            partial(_start, system, settings, earlier),
        ),
    ]


def uninstall_steps(system: System | None, settings: Settings) -> list[Step]:
    steps = [Step("Stop the server that was started at login", partial(stop_server, settings))]
    if system:
        distrust = partial(_distrust, system)
        steps += [
            Step(f"Remove it from {system.login_place}", system.remove_from_login),
            Step(f"Remove the manifest from {system.manifest_place}", system.unregister),
            Step(f"Remove the certificate from {system.trust_store}", distrust, True),
        ]
    return [*steps, Step(f"Delete the keys, token, manifests and log in {data_folder()}", _delete)]


def stop_server(settings: Settings) -> None:
    """Ends the server that runs in the background. It still starts at the next login."""
    if not launcher_file().exists():
        return
    is_supervised = not supervisor_ends_within(0)
    write_launcher()
    if not supervisor_ends_within(2 * END_SECONDS):
        raise InputError("The server does not end. Log out and in again, and repeat this.")
    if not is_supervised:  # The first release's server has no supervisor.
        ports = (settings.port, settings.http_port)
        wait_until(lambda: all(occupant(port) == "nothing" for port in ports), _RELEASE_SECONDS)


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


def _register(system: System, central: bool) -> None:
    """Two add-ins of one id would hide each other, so a central one replaces the user's own."""
    if central:
        write_atomically(central_mark(), b"")
        system.unregister()
    else:
        central_mark().unlink(missing_ok=True)
        system.register(installed_manifest())


def _start(system: System, settings: Settings, earlier: Settings) -> None:
    """Beside this user's server in a terminal, the new one waits and takes over when that ends."""
    stop_server(earlier)
    if not _answers(settings):
        for port in (settings.port, settings.http_port):
            if occupant(port) != "nothing":
                raise InputError(message("start.port_taken", port=port))
    write_launcher()
    system.start_now_and_at_login()
    if not wait_until(partial(_answers, settings), START_SECONDS):
        raise InputError(message("start.no_answer", log=log_file()))


def _answers(settings: Settings) -> bool:
    return occupant(settings.port, secure=True) in HAUSSTIL


def _delete() -> None:
    for path in (*secret_files(), launcher_file(), central_mark()):
        path.unlink(missing_ok=True)
    shutil.rmtree(certificate_folder(), ignore_errors=True)
    for path in (log_file(), lock_file()):
        with suppress(OSError):  # On Windows, a server that is still ending holds it.
            path.unlink()
