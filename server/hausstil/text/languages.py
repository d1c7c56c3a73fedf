"""Language tags, and the spelling of a region."""

import re

_TAG = re.compile(r"([A-Za-z]{2,3})(?:[-_][A-Za-z]{4})?(?:[-_]([A-Za-z]{2}|\d{3}))?(?:-\w{1,8})*")


def language_tag(text: str) -> str:
    """Returns the tag as we write it (`de_ch` is `de-CH`), or "" if the text is none."""
    match = _TAG.fullmatch(text.strip())
    if not match:
        return ""
    return match[1].lower() + (f"-{match[2].upper()}" if match[2] else "")


def primary(language: str) -> str:
    """Returns the language without its region: `de` for `de-CH`."""
    return language.partition("-")[0]


def is_swiss_german(language: str) -> bool:
    """Returns whether the language is a German that has no ß."""
    return language in ("de-CH", "de-LI")


def in_regional_spelling(text: str, written_for: str, language: str) -> str:
    """Returns text that was written for a whole language as one of its regions spells it."""
    return text.replace("ß", "ss") if written_for == "de" and is_swiss_german(language) else text
