"""The secret that the pane shows to the server."""

import os
import re
import secrets
from contextlib import suppress
from pathlib import Path

from hausstil.errors import InputError
from hausstil.files import data_folder, write_atomically


def token_file() -> Path:
    return data_folder() / "token"


def access_token() -> str:
    """Returns `HAUSSTIL_TOKEN`, or else the stored token, which is made if there is none."""
    token = os.environ.get("HAUSSTIL_TOKEN", "").strip()
    if token and not _fits_a_header(token):
        raise InputError("HAUSSTIL_TOKEN may hold only ASCII letters, digits and punctuation.")
    return token or stored_token() or new_token()


def stored_token() -> str | None:
    with suppress(OSError, UnicodeError):
        token = token_file().read_text("utf-8-sig").strip()
        return token if _fits_a_header(token) else None
    return None


def new_token() -> str:
    token = secrets.token_urlsafe(32)
    write_atomically(token_file(), token.encode(), private=True)
    return token


def _fits_a_header(token: str) -> bool:
    return bool(re.fullmatch("[!-~]+", token))
