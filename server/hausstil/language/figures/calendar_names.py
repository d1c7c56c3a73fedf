"""The names of months and weekdays, the same on every system."""

import unicodedata
from functools import cache, lru_cache

from hausstil.language.facts import facts
from hausstil.text.languages import primary
from hausstil.text.tokens import key_of

_DATEPARSER_LANGUAGES = ("de", "en", "fr", "it")
_DATEPARSER_SETTINGS = {
    "DATE_ORDER": "DMY",
    "STRICT_PARSING": True,
    "PARSERS": ["absolute-time"],
    "PREFER_LOCALE_DATE_ORDER": False,
}


def has_names(language: str) -> bool:
    return primary(language) in facts("calendar")


@cache
def names(kind: str, language: str) -> tuple[str, ...]:
    """The `months`, `short_months`, `weekdays` or `short_weekdays` of a language that has names."""
    calendar = facts("calendar")
    return tuple((calendar.get(language) or calendar[primary(language)])[kind].split())


@lru_cache(maxsize=4096)
def _bare(name: str) -> str:
    letters = unicodedata.normalize("NFD", key_of(name).replace("ae", "a"))
    return "".join(filter(str.isalpha, letters))


@cache
def _numbers(kind: str) -> dict[str, dict[str, int]]:
    """For each name, full or short, its place in the year or week by language."""
    numbers: dict[str, dict[str, int]] = {}
    for form in (kind, f"short_{kind}"):
        for language in facts("calendar"):
            for number, name in enumerate(names(form, language)):
                numbers.setdefault(_bare(name), {}).setdefault(language, number)
    return numbers


def is_month(word: str) -> bool:
    return _bare(word) in _numbers("months")


def is_full_name(word: str) -> bool:
    """Whether the word is a month or weekday that is not shortened."""
    return _bare(word) in _full_names()


@cache
def _full_names() -> frozenset[str]:
    lists = [names(kind, code) for kind in ("months", "weekdays") for code in facts("calendar")]
    return frozenset(_bare(name) for listed in lists for name in listed)


def weekday_of(word: str, language: str) -> int | None:
    """0 for Monday. Short names are words in other languages, so they count only in their own."""
    found = _numbers("weekdays").get(_bare(word), {})
    if is_full_name(word):
        return next(iter(found.values()), None)
    code = primary(language)
    return found.get(code) if word[:1].isupper() or code not in ("de", "en") else None


@lru_cache(maxsize=4096)
def month_of(word: str) -> tuple[int, tuple[str, ...]] | None:
    """The month that the word names, from 1, and the languages in which it does.

    The names that we write ourselves are looked up. dateparser, which is slow to load, reads all
    other spellings, such as `Mrz`, `Feber` and `Sep`.
    """
    if found := _numbers("months").get(_bare(word)):
        return next(iter(found.values())) + 1, tuple(found)
    if not _resembles_month(_bare(word)):
        return None
    import dateparser

    for language in _DATEPARSER_LANGUAGES:
        read = dateparser.parse(
            f"13 {key_of(word)} 2001", languages=[language], settings=_DATEPARSER_SETTINGS
        )
        if read and (read.day, read.year) == (13, 2001):
            return read.month, (language,)
    return None


def _resembles_month(word: str) -> bool:
    """Whether the word is a month's name without its vowels, or is short and begins like one."""
    if not 2 < len(word) < 7:
        return False
    no_vowels = set("aeiou").isdisjoint(word[1:])
    for name in _numbers("months"):
        letters = iter(name)
        shortened = no_vowels and word[0] == name[0] and all(letter in letters for letter in word)
        if shortened or word[:3] == name[:3]:
            return True
    return False
