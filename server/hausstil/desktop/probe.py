"""Asking what runs on one of this computer's ports."""

import http.client
import json
import ssl
import time
from collections.abc import Callable
from typing import Literal

from hausstil import __version__
from hausstil.desktop.certificates import pem, stored_authority

Occupant = Literal["nothing", "hausstil", "another version", "other"]
HAUSSTIL: tuple[Occupant, ...] = ("hausstil", "another version")


def occupant(port: int, *, secure: bool = False) -> Occupant:
    """If `secure`, only a server with this user's certificate counts as Hausstil."""
    connection = (
        http.client.HTTPSConnection("127.0.0.1", port, timeout=5, context=_own_trust())
        if secure
        else http.client.HTTPConnection("127.0.0.1", port, timeout=5)
    )
    try:
        connection.request("GET", "/api/v1/health")
        answer = json.loads(connection.getresponse().read(4096))
    except ConnectionRefusedError:
        return "nothing"
    except (OSError, ValueError, http.client.HTTPException):
        return "other"
    finally:
        connection.close()
    if not isinstance(answer, dict) or answer.get("name") != "hausstil":
        return "other"
    return "hausstil" if answer.get("version") == __version__ else "another version"


def _own_trust() -> ssl.SSLContext:
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    if authority := stored_authority():
        context.load_verify_locations(cadata=pem(authority.signer).decode())
    return context


def wait_until(condition: Callable[[], bool], seconds: float) -> bool:
    deadline = time.monotonic() + seconds
    while not condition():
        if time.monotonic() > deadline:
            return False
        time.sleep(0.1)
    return True
