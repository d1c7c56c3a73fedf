"""What commands print. No text or file name reaches the terminal as control codes."""

import io
import os
import re
import sys
import traceback
from collections.abc import Iterable

import click

from hausstil.errors import InputError
from hausstil.guides.mistakes import GuideError

_CONTROLS = re.compile("[\0-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")


def use_utf8() -> None:
    """Lets any text be printed, whatever encoding the system would choose for a pipe or file."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


def printable(text: str) -> str:
    """Returns the text as one line, with a space for each control character."""
    return _CONTROLS.sub(" ", text)


def printable_json(text: str) -> str:
    """Escapes the control characters that `json.dumps` leaves in. The values stay the same."""
    return _CONTROLS.sub(lambda c: c[0] if c[0] == "\n" else f"\\u{ord(c[0]):04x}", text)


def lines_of(message: str, names: Iterable[str]) -> list[str]:
    """Splits a message at its own line breaks, but not at those within these file names."""
    for name in names:
        if name.strip():
            message = message.replace(name, printable(name))
    return message.rstrip("\n").split("\n")


def say(*lines: str) -> None:
    """Prints results, each as one line."""
    for line in lines:
        click.echo(printable(line))


def warn(*lines: str) -> None:
    """Prints messages to standard error, each as one line."""
    for line in lines:
        click.echo(printable(line), err=True)


def count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"


def explain_failure(error: Exception, subject: str = "") -> list[str]:
    """Returns the lines for any failure. With HAUSSTIL_DEBUG set, a bug shows its traceback."""
    if isinstance(error, GuideError):
        return lines_of(str(error), {str(mistake.path) for mistake in error.mistakes})
    if isinstance(error, InputError):
        return [str(error)]
    prefix = f"{subject}: " if subject else ""
    if isinstance(error, OSError) and error.strerror:
        return [f"{f'{error.filename}: ' if error.filename else prefix}{error.strerror}."]
    if isinstance(error, MemoryError):
        return [f"{prefix}There is not enough memory. Close other programs, or split the work up."]
    if os.environ.get("HAUSSTIL_DEBUG"):
        return "".join(traceback.format_exception(error)).splitlines()
    return [
        f"{prefix}Hausstil failed with an error of its own ({type(error).__name__}). Your files "
        "are unchanged. Run it again with HAUSSTIL_DEBUG=1 and send us what it prints."
    ]
