"""One word spelt in two ways: `colour` and `color`, `Potenzial` and `Potential`, ß and ss."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import product
from typing import NamedTuple

from hausstil.language.conventions import conventions
from hausstil.language.facts import facts
from hausstil.rules.consistency.parts import Found, Part, listed, role_of
from hausstil.rules.consistency.voting import Use, is_known, outvoted
from hausstil.rules.consistency.words import occurrences, vocabulary, wanted_vocabulary
from hausstil.text.casing import is_upper
from hausstil.text.languages import is_swiss_german, primary
from hausstil.text.tokens import plain

_ISE = re.compile(r"(.{3,}i|.{2,}ly)([sz])(?:e[sdr]?|ers|ing|ations?|ational(?:ly)?|able)")
_GERMAN_ENDING = re.compile(r"(?<=...)(?:e[nmrs]?|[ns])\Z")
_LONGEST_WORD = 64


class Variant(NamedTuple):
    """The stretch of a word that has several spellings."""

    family: str
    """The same for all the forms of the word, in all its spellings."""
    way: int
    start: int
    spellings: tuple[str, ...]


def mixed_spellings(part: Part) -> Iterator[Found]:
    wanted = {v.family for word in wanted_vocabulary(part) for v in _variants(word, part.code)}
    if not wanted:
        return
    variants = {word: found for word in vocabulary(part) if (found := _variants(word, part.code))}
    ways = defaultdict(set)
    for found in variants.values():
        for variant in found:
            ways[variant.family].add(variant.way)
    mixed = {
        word: next(variant for variant in found if len(ways[variant.family]) > 1)
        for word, found in variants.items()
        if any(len(ways[variant.family]) > 1 for variant in found)
    }
    mixed = {word: variant for word, variant in mixed.items() if variant.family in wanted}
    families = defaultdict(list)
    for paragraph, words, index in occurrences(part, mixed.keys()):
        variant = mixed[words.typed[index]]
        is_name = role_of(paragraph) != "heading" and words.is_name(index, part.code)
        if not is_name and words.before(index).lower() not in listed("other_senses", part.code):
            is_wrong = _is_wrong(words.typed[index], variant, paragraph.language)
            use = Use(paragraph, *words.span(index), variant.way, is_wrong=is_wrong)
            families[variant.family].append(use)
    for family, uses in families.items():
        for use, vote in outvoted(part, uses):
            assert isinstance(vote.model.way, int)
            word = plain(use.text)
            respelt = _respelt(word, mixed[word], vote.model.way)
            # A mark such as en-US is often wrong about the region, so only ß goes by it.
            language = use.paragraph.language if family.startswith("ß") else part.code
            if vote.is_picked or is_known(respelt, language) or not is_known(word, language):
                yield from vote.ask("spelling", use, respelt)


def _is_wrong(word: str, variant: Variant, language: str) -> bool:
    """Returns True for ß in Swiss German, and where only another spelling is in the dictionary."""
    if variant.family.startswith("ß") and is_swiss_german(language):
        return variant.way == 0
    code = primary(language)
    others = (_respelt(word, variant, way) for way in range(len(variant.spellings)))
    return not is_known(word, code) and any(is_known(other, code) for other in others)


def _respelt(word: str, variant: Variant, way: int) -> str:
    end = variant.start + len(variant.spellings[variant.way])
    old, new = word[variant.start : end], variant.spellings[way]
    if is_upper(word):
        new = new.upper()
    elif old[0].isupper():
        new = new[0].upper() + new[1:]
    return word[: variant.start] + new + word[end:]


@lru_cache(maxsize=1 << 17)
def _variants(word: str, code: str) -> tuple[Variant, ...]:
    lower = word.lower()
    if len(word) > _LONGEST_WORD or len(lower) != len(word):
        return ()
    found, start = list[Variant](), 0
    for piece in lower.split("-"):
        if piece not in listed("one_spelling", code):
            found += (v._replace(start=start + v.start) for v in _piece_variants(piece, code))
        start += len(piece) + 1
    if is_upper(word) or word in listed("names_with_ss", ""):
        return tuple(variant for variant in found if not variant.family.startswith("ß"))
    return tuple(found)


def _piece_variants(piece: str, code: str) -> Iterator[Variant]:
    if conventions(code).has_ise_and_ize:
        if variant := _english().get(piece):
            yield variant
        elif match := _ISE.fullmatch(piece):
            yield Variant(match[1], "sz".index(match[2]), match.start(2), ("s", "z"))
    pattern, fragments = _fragments(code)
    for match in pattern.finditer(piece) if fragments else ():
        yield fragments[match[0]]._replace(start=match.start())
    if conventions(code).has_sharp_s and ("ß" in piece or "ss" in piece):
        yield from _sharp_s(piece)


def _sharp_s(piece: str) -> Iterator[Variant]:
    """Returns each ß or ss by itself, as `Schlussmaßnahme` has both."""
    stem = _GERMAN_ENDING.sub("", piece) if not piece.endswith("ss") else piece
    for match in re.finditer("ß|ss", stem):
        around = (stem[: match.start()], stem[match.end() :])
        family = "ß" + "ss".join(around).replace("ß", "ss") + str(len(around[0].casefold()))
        yield Variant(family, int(match[0] == "ss"), match.start(), ("ß", "ss"))


@cache
def _english() -> dict[str, Variant]:
    data, table = facts("consistency")["english"], {}
    for group in data["groups"]:
        endings = [ending.split("|") for ending in group["endings"].split()]
        tails = ["", *group.get("tails", "").split()]
        for stem, pair in product(group["stems"].split(), endings):
            for prefix, tail, way in product(["", *data["prefixes"].split()], tails, (0, 1)):
                spellings = (stem + pair[0], stem + pair[1])
                table[prefix + spellings[way] + tail] = Variant(stem, way, len(prefix), spellings)
    for entry in data["words"].split():
        first, second = entry.split("|")
        for way, tail in product((0, 1), ["", *data["tails"].split()]):
            table[(first, second)[way] + tail] = Variant(first, way, 0, (first, second))
    return table


@cache
def _fragments(code: str) -> tuple[re.Pattern[str], dict[str, Variant]]:
    """Returns the variants by spelling, and a pattern that is grouped by initials for speed."""
    table, by_initial = {}, defaultdict(list)
    for entry in sorted(listed("fragments", code), key=lambda entry: (-len(entry), entry)):
        spellings = tuple(entry.strip("^$").split("|"))
        start, end = "(?<!..)" * (entry[0] == "^"), "(?=s?$)" * (entry[-1] == "$")
        for way, spelling in enumerate(spellings):
            table[spelling] = Variant(spellings[0], way, 0, spellings)
            by_initial[spelling[0]].append(start + spelling[1:] + end)
    branches = (f"{initial}(?:{'|'.join(rests)})" for initial, rests in by_initial.items())
    return re.compile("|".join(branches)), table
