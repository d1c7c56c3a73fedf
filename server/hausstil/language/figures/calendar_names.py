"""The names of months and weekdays, the same on every system."""

import unicodedata
from functools import cache, lru_cache

from hausstil.language.facts import facts
from hausstil.text.languages import primary
from hausstil.text.tokens import key_of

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
    """Returns the language's `months`, `short_months`, `weekdays` or `short_weekdays`."""
    calendar = facts("calendar")
    return tuple((calendar.get(language) or calendar[primary(language)])[kind].split())


@lru_cache(maxsize=4096)
def _bare(name: str) -> str:
    letters = unicodedata.normalize("NFD", key_of(name).replace("ae", "a"))
    return "".join(filter(str.isalpha, letters))


@cache
def _numbers(kind: str) -> dict[str, dict[str, int]]:
    """Returns the place in the year or week of each full or short name, by language."""
    numbers: dict[str, dict[str, int]] = {}
    for form in (kind, f"short_{kind}"):
        for language in facts("calendar"):
            for number, name in enumerate(names(form, language)):
                numbers.setdefault(_bare(name), {}).setdefault(language, number)
    return numbers


def is_month(word: str) -> bool:
    return _bare(word) in _numbers("months")


@lru_cache(maxsize=4096)
def is_full_name(word: str) -> bool:
    """Returns whether the word is a month or weekday that is not shortened."""
    lists = (names(kind, code) for kind in ("months", "weekdays") for code in facts("calendar"))
    return any(_bare(word) in map(_bare, listed) for listed in lists)


def weekday_of(word: str, language: str) -> int | None:
    """Returns 0 for Monday. A short name counts only in its own language."""
    found = _numbers("weekdays").get(_bare(word), {})
    if is_full_name(word):
        return next(iter(found.values()), None)
    code = primary(language)
    fits = code in found and (word[:1].isupper() or not capitalises_names(code))
    return found[code] if fits else None


def capitalises_names(language: str) -> bool:
    return names("months", language)[0].istitle()


@lru_cache(maxsize=4096)
def month_of(word: str) -> tuple[int, tuple[str, ...]] | None:
    """Returns the month that the word names, from 1, and the languages in which it does.

    The names that we write ourselves are looked up. dateparser, which is slow to load, reads all
    other spellings, such as `Mrz`, `Feber` and `Sep`.
    """
    if found := _numbers("months").get(_bare(word)):
        return next(iter(found.values())) + 1, tuple(found)
    if not _resembles_month(_bare(word)):
        return None
    import dateparser

    for language in (code for code, own in facts("calendar").items() if "dateparser" in own):
        read = dateparser.parse(
            f"13 {key_of(word)} 2001", languages=[language], settings=_DATEPARSER_SETTINGS
        )
        if read and (read.day, read.year) == (13, 2001):
            return read.month, (language,)
    return None


def _resembles_month(word: str) -> bool:
    """Returns whether it is a month's name without vowels, or is short and begins like one."""
    if not 2 < len(word) < 7:
        return False
    no_vowels = set("aeiou").isdisjoint(word[1:])
    for name in _numbers("months"):
        letters = iter(name)
        shortened = no_vowels and word[0] == name[0] and all(letter in letters for letter in word)
        if shortened or word[:3] == name[:3]:
            return True
    return False
