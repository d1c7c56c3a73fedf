"""What happens when the user opens Hausstil from the Start menu or the Applications folder."""

from contextlib import suppress
from dataclasses import dataclass, field, replace
from urllib.parse import quote

from hausstil.desktop.diagnosis import diagnose
from hausstil.desktop.installation import install_steps, stop_server
from hausstil.desktop.launcher import supervisor_ends_within
from hausstil.desktop.manifest import central_mark
from hausstil.desktop.probe import HAUSSTIL, occupant
from hausstil.desktop.system import System
from hausstil.desktop.token import stored_token
from hausstil.errors import InputError
from hausstil.settings import Settings, read_settings

_MENDED_BY_INSTALLING = ("Certificate", "Secrets", "Server", "Manifest", "Login")
_HIGHEST_PORT = 65535
_PORT_STEPS = range(0, 100, 2)


@dataclass
class Outcome:
    failures: list[str] = field(default_factory=list)
    has_moved: bool = False
    """Whether the server has other ports now, which Word learns only when it starts again."""


def mend(system: System) -> Outcome:
    """Installs again if anything is amiss. A sound server runs on."""
    outcome, central = Outcome(), central_mark().exists()
    try:
        earlier = read_settings()
        is_sound = all(each.state == "ok" for each in diagnose(system, _MENDED_BY_INSTALLING))
        if is_sound and not supervisor_ends_within(0):
            return outcome
        stop_server(earlier)
        # A central manifest names one port for everybody.
        settings = earlier if central else _with_usable_ports(earlier)
        outcome.has_moved = settings != earlier
        steps = install_steps(system, settings, earlier, central=central)
    except (InputError, OSError) as error:
        return Outcome([str(error)])
    for step in steps:
        try:
            step.take()
        except (InputError, OSError) as error:
            outcome.failures.append(str(error))
    return outcome


def _with_usable_ports(settings: Settings) -> Settings:
    """Moves on to free ports if another program or user has these."""
    if occupant(settings.port, secure=True) in HAUSSTIL:
        return settings
    for step in _PORT_STEPS:
        ports = (settings.port + step, settings.http_port + step)
        if max(ports) <= _HIGHEST_PORT and all(occupant(port) == "nothing" for port in ports):
            return replace(settings, port=ports[0], http_port=ports[1])
    return settings


def browser_address() -> str | None:
    """Returns the address with the token, unless another user's server or none would get it."""
    with suppress(InputError):
        settings, token = read_settings(), stored_token()
        secure, plain = occupant(settings.port, secure=True), occupant(settings.http_port)
        if token and secure == plain and plain in HAUSSTIL:
            return f"http://localhost:{settings.http_port}/#token={quote(token, safe='')}"
    return None
