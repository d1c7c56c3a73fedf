"""The server as the supervisor runs it. Its argument is the launcher's content, in hexadecimal."""

import sys
import time
from collections.abc import Iterator
from contextlib import suppress

from hausstil.cli.output import explain_failure, use_utf8, warn
from hausstil.cli.serve import serving
from hausstil.desktop.launcher import code_stamp, launcher_content
from hausstil.desktop.supervisor import POLL_SECONDS
from hausstil.errors import InputError
from hausstil.settings import Settings, read_settings
from hausstil.web.sockets import PortBusyError, close_all, listen

UPDATE_CHECK_SECONDS = 20.0


def serve_in_background(content: bytes) -> None:
    """Serves until the launcher has another content or Hausstil's code has been replaced.

    While another server has the ports, such as one in a terminal, it waits to take them over.
    """
    warn(time.strftime("Starting on %Y-%m-%d at %H:%M."))
    settings = read_settings()
    turns = _turns(content)
    if not _ports_are_free(settings):
        warn("Another program has the ports. Waiting until it ends.")
        if not any(_ports_are_free(settings) for _ in turns):
            return
    with serving((), settings.port, settings.http_port):
        for _ in turns:
            pass


def _turns(content: bytes) -> Iterator[None]:
    """Yields once a second for as long as this server is wanted and up to date."""
    loaded = seen = code_stamp()
    checked = time.monotonic()
    while launcher_content() == content:
        yield
        time.sleep(POLL_SECONDS)
        if time.monotonic() - checked > UPDATE_CHECK_SECONDS:
            earlier, seen, checked = seen, code_stamp(), time.monotonic()
            if earlier == seen != loaded:  # An update that is still under way is waited for.
                warn("Hausstil was updated, so the server starts again.")
                return


def _ports_are_free(settings: Settings) -> bool:
    with suppress(PortBusyError):
        for port in (settings.port, settings.http_port):
            close_all(listen(port))
        return True
    return False


if __name__ == "__main__":
    use_utf8()
    try:
        serve_in_background(bytes.fromhex(sys.argv[1]))
    except InputError as error:
        warn(*explain_failure(error))
        sys.exit(2)
