"""The words that lead up to a German noun in its sentence, and the cases that they allow."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from hausstil.language.de.declension import (
    CASES,
    READINGS,
    Declension,
    adjective_ending,
    adjective_stem,
    grammar,
    is_determiner,
    readings_after,
)
from hausstil.language.de.verbs import ADJECTIVE_ENDINGS
from hausstil.language.facts import facts
from hausstil.language.tagging.tagger import Tagged, tag_sentence
from hausstil.text.model import Paragraph
from hausstil.text.tokens import Tokens

RELATIVES = ("der", "die", "das", "den", "dem")

_LONGEST_LEAD = 12
_LONGEST_LIST = 8
_OPENING_QUOTES = '«„“‹"»'


@dataclass(frozen=True)
class Lead:
    """The determiner and adjectives before a noun."""

    declined: tuple[int, ...]
    """Their token indexes."""
    readings: tuple[Declension, ...]
    """All that the sentence allows, whatever the noun."""
    complete: bool
    """False if an article further back may belong to the noun too."""


def compound_start(tokens: Tokens, index: int) -> int:
    """Returns the first token of the hyphenated word that ends at the index."""
    while index > 1 and tokens.keys[index - 1] == "-":
        if tokens.gap(index) or tokens.gap(index - 1):
            break
        index -= 2
    return index


def lead(paragraph: Paragraph, index: int, depth: int = 0) -> Lead:
    """Returns the determiner and adjectives of the noun at this token, and its possible cases."""
    tags = tag_sentence(paragraph, paragraph.tokens.starts[index])
    keys = paragraph.tokens.keys
    declined, before = _walk_back(paragraph.tokens, tags, compound_start(paragraph.tokens, index))
    words = [keys[i] for i in declined]
    readings = readings_after(words)
    previous = keys[before] if before in tags else ""
    if words and is_determiner(words[0]):
        if before not in tags and not (index + 1 in tags and tags[index + 1].pos == "noun"):
            readings = [r for r in readings if r.case != "genitive"] or readings
        if words[0] in RELATIVES and previous == "," and has_dative_governor(tags.values()):
            readings += [r for r in readings_after(words[1:]) if r.case == "dative"]
        return Lead(declined, tuple(_governed(readings, previous) or readings), True)
    if governed := _governed(readings, previous):
        return Lead(declined, tuple(governed), True)
    after_verb = (
        before - 1 in tags
        and tags[before].pos == "verb"
        and tags[before - 1].pos in ("article", "number")
    )
    if words and (after_verb or _open_determiner(keys, tags, before)):
        fitting = (r for r in READINGS if all(w.endswith(adjective_ending(r)) for w in words))
        return Lead(declined, tuple(fitting), False)
    cases = {"nominative", "accusative"} | ({"dative", "genitive"} if words else set())
    if _may_be_dative(keys, tags, before, index):
        cases.add("dative")
    own = tuple(r for r in readings if r.case in cases)
    listed = previous in (",", "/", *grammar("coordinators")) and previous not in ("als", "wie")
    if not (listed and before - 1 in tags and tags[before - 1].pos == "noun"):
        return Lead(declined, own, True)
    shared = lead(paragraph, before - 1, depth + 1).readings if depth < _LONGEST_LIST else READINGS
    shared = tuple(r for r in shared if all(w.endswith(adjective_ending(r)) for w in words))
    alike = keys[before - 1].endswith("innen") and not _opens_clause(tags, before, index)
    return Lead(declined, shared if alike and shared else own + shared, True)


def _walk_back(
    tokens: Tokens, tags: Mapping[int, Tagged], noun: int
) -> tuple[tuple[int, ...], int]:
    """Returns the declined words before a noun, and the token before the whole phrase."""
    keys, declined, index = tokens.keys, list[int](), noun - 1
    counted = False
    while index in tags and noun - index <= _LONGEST_LEAD:
        key, tagged = keys[index], tags[index]
        if declined and key.endswith("sten") and keys[index - 1] == "am":
            index -= 1
        elif _is_adjective(keys, tags, index):
            declined.append(index)
            index = compound_start(tokens, index)
        elif is_determiner(key) and tagged.pos != "verb":
            return (index, *reversed(declined)), index - 1
        elif key in ("und", "oder") and index > 1 and keys[index - 1] == "-":
            index -= 2
        elif key == "." and keys[index - 1].isdigit():
            index -= 1
        elif tagged.pos == "number" or key in grammar("measures"):
            counted = True
        elif not (
            tagged.tag == "ADJ(A)"
            or key in _OPENING_QUOTES
            or (
                counted
                and key in grammar("approximators")
                and (key != "zu" or keys[index - 1] == "bis")
            )
            or (declined and tagged.tag in ("ADV", "ADJ(D)", "PTKNEG", "VV(PP)"))
            or (key in (",", "und", "oder") and declined and _is_adjective(keys, tags, index - 1))
        ):
            break
        index -= 1
    return tuple(reversed(declined)), index


def _is_adjective(keys: list[str], tags: Mapping[int, Tagged], index: int) -> bool:
    """Returns whether the token is an adjective with endings, unlike `Zürcher` and `lila`."""
    key = keys[index]
    if index not in tags or not key.endswith(ADJECTIVE_ENDINGS):
        return False
    if adjective_stem(key) in grammar("quantifiers"):
        return not is_determiner(key) or (index - 1 in tags and is_determiner(keys[index - 1]))
    of_place = key.endswith("er") and tags[index].word[0].isupper() and not key.endswith("ischer")
    return tags[index].tag == "ADJ(A)" and not of_place and not is_determiner(key)


def _governed(readings: Iterable[Declension], preposition: str) -> list[Declension]:
    cases = [case for case in CASES[1:] if preposition in grammar(case)]
    return [reading for reading in readings if reading.case in cases]


def _open_determiner(keys: list[str], tags: Mapping[int, Tagged], before: int) -> bool:
    """Returns whether an article may reach over an attribute: `die in Bern tätigen Ärzte`."""
    for index in range(before, before - _LONGEST_LEAD, -1):
        if index not in tags or tags[index].tag.endswith("(FIN)") or keys[index] in (",", ":", ";"):
            return False
        if is_determiner(keys[index]):
            return True
    return False


def _may_be_dative(keys: list[str], tags: Mapping[int, Tagged], before: int, noun: int) -> bool:
    """Returns whether a noun with no article or preposition of its own may be in the dative."""
    following = keys[noun + 1] if noun + 1 in tags else ""
    if following in grammar("postpositions") or has_dative_governor(tags.values()):
        return True
    if before not in tags or keys[before] in grammar("subordinators"):
        return False
    if tags[before].pos in ("verb", "pronoun"):
        return following in ("ein", "eine", "einen", "die", "das", "den")
    while before in tags and tags[before].pos in ("adverb", "particle"):
        before -= 1
    if before not in tags or tags[before].pos not in ("conjunction", "punctuation", "other"):
        return False
    marks = (keys[i] for i in tags if i <= before)
    contractions = facts("de/declension")["contractions"].values()
    return any(key in grammar("dative") or key in ("den", "dem", *contractions) for key in marks)


def has_dative_governor(tags: Iterable[Tagged]) -> bool:
    particles = ("", *facts("de/verbs")["separable"].split())
    lemmas = (t.lemma.casefold() for t in tags if t.pos == "verb" or t.tag == "ADJ(D)")
    governors = grammar("dative_governors")
    return any(lemma.removeprefix(p) in governors for lemma in lemmas for p in particles)


def _opens_clause(tags: Mapping[int, Tagged], link: int, noun: int) -> bool:
    """Returns whether the comma or `und` before a noun may stand between two finite verbs."""
    finite = [index for index, tagged in tags.items() if tagged.tag.endswith("(FIN)")]
    commas = [index for index, tagged in tags.items() if tagged.word == "," and index > noun]
    reach = min(commas, default=max(tags)) if tags[link].word != "," else max(tags)
    return any(index < link for index in finite) and any(noun < index <= reach for index in finite)
