"""What happens when the user opens Hausstil from the Start menu or the Applications folder."""

from contextlib import suppress
from urllib.parse import quote

from hausstil.desktop.diagnosis import diagnose
from hausstil.desktop.installation import install_steps
from hausstil.desktop.launcher import supervisor_ends_within
from hausstil.desktop.manifest import central_mark
from hausstil.desktop.probe import occupant
from hausstil.desktop.system import System
from hausstil.desktop.token import stored_token
from hausstil.errors import InputError
from hausstil.settings import read_settings

_MENDED_BY_INSTALLING = ("Certificate", "Secrets", "Server", "Manifest", "Login")


def mend(system: System) -> list[str]:
    """Installs again if anything is amiss, and returns what failed. A sound server runs on."""
    try:
        settings = read_settings()
        steps = install_steps(system, settings, settings, central=central_mark().exists())
    except InputError as error:
        return [str(error)]
    failures = []
    is_sound = all(each.state == "ok" for each in diagnose(system, _MENDED_BY_INSTALLING))
    if not is_sound or supervisor_ends_within(0):
        for step in steps:
            try:
                step.take()
            except (InputError, OSError) as error:
                failures.append(str(error))
    return failures


def browser_address() -> str | None:
    """Returns the address with the token, unless another user's server or none would get it."""
    with suppress(InputError):
        settings, token = read_settings(), stored_token()
        secure, plain = occupant(settings.port, secure=True), occupant(settings.http_port)
        if token and secure == plain and plain in ("hausstil", "another version"):
            return f"http://localhost:{settings.http_port}/#token={quote(token, safe='')}"
    return None
