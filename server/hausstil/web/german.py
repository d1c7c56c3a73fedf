"""Errors and notices in German, for a caller who asks for it with `Accept-Language`."""

import re
from functools import cache, lru_cache

from flask import request

from hausstil.language.facts import facts
from hausstil.messages import Message
from hausstil.text.languages import primary

_LONGEST_VALUE = 300


def wants_german() -> bool:
    return primary(request.accept_languages.best or "").lower() == "de"


def for_caller(message: str) -> str:
    if isinstance(message, Message):
        return message.word(request.accept_languages.best or "")
    return in_german(message) if wants_german() else message


@lru_cache(maxsize=256)
def in_german(message: str) -> str:
    """What `german_messages.toml` lacks stays English."""
    for english, german in _translations():
        message = english.sub(german, message)
    return message


@cache
def _translations() -> list[tuple[re.Pattern[str], str]]:
    value = f"(.{{0,{_LONGEST_VALUE}}}?)"
    return [
        (
            re.compile(value.join(map(re.escape, english.split("{}")))),
            re.sub(r"\{(\d)\}", r"\\g<\1>", german),
        )
        for english, german in facts("german_messages").items()
    ]
