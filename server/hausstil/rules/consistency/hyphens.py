"""One compound joined, hyphenated or spaced: `email` and `e-mail`, `web site` and `website`."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence, Set
from dataclasses import replace
from functools import cache, lru_cache

from hausstil.language.conventions import PRESUMED, conventions
from hausstil.rules.consistency.partings import is_wrongly_parted, may_offer
from hausstil.rules.consistency.parts import (
    Found,
    Part,
    is_own_wording,
    listed,
    once,
    role_of,
    small_words,
)
from hausstil.rules.consistency.voting import Use, Vote, outvoted
from hausstil.rules.consistency.words import (
    Words,
    occurrences,
    vocabulary,
    wanted_vocabulary,
    worded,
    words_of,
)
from hausstil.text.casing import is_upper
from hausstil.text.languages import primary
from hausstil.text.model import Paragraph
from hausstil.text.tokens import HYPHENS, plain

Joints = tuple[tuple[int, str], ...]
"""Each hyphen or space, with the number of letters before it."""

_JOINT = re.compile("[- ]")
_NEEDLESS_HYPHEN = re.compile(r"[^\W\d][a-zäöüé]-[a-zäöüé]|^\w[a-zäöü]{3,}-[A-ZÄÖÜ][a-zäöü]+$")
_IDENTIFIER = re.compile("_|[a-z]{3}[A-Z]")
_SHORTEST, _LONGEST = 4, 64
_MOST_WORDS = 4


class _Compounds:
    """A document's words, to be looked up by their letters alone."""

    def __init__(self, typed: Set[str], code: str) -> None:
        self._code = code
        self._by_key: dict[str, list[str]] = {}
        for word in typed:
            self._by_key.setdefault(word.lower().replace("-", ""), []).append(word)
        self._endings = ("", *_endings(code))
        parted = [word for word in typed if "-" in word]
        self.hyphenated = {_family(word, code) for word in parted} - {""}
        """The families that have a form with a hyphen."""
        self.openings = {
            "".join(word.lower().split("-")[:2]) for word in parted if word.count("-") > 1
        }
        """The first two parts of those with more."""
        self._parted = {stem + end for stem in self.hyphenated for end in self._endings}
        closes = conventions(code).closes_compounds
        self._closed = {key for key in self._by_key if closes and len(key) > 5}

    def beginnings(self, pairs: set[str]) -> set[str]:
        """Returns the pairs of words that add up to a compound, with or without a plural ending."""
        closed = self._closed
        found = (pairs & self._parted) | (pairs & self.openings) | (pairs & closed)
        found.update(pair for pair in pairs for end in "sne" if pair + end in closed)
        return found | {pair for pair in pairs if pair[-1] == "s" and pair[:-1] in closed}

    def beginnings_of(self, families: Set[str]) -> set[str]:
        """Returns the pairs with which a spaced form of these families may begin."""
        keys = {family + end for family in families for end in self._endings}
        heads = {key[:length] for key in keys for length in range(len(key))}
        return self.beginnings(keys) | (heads & self.openings)

    def forms(self, family: str) -> list[str]:
        found = (word for end in self._endings for word in self._by_key.get(family + end, ()))
        return [word for word in found if _family(word, self._code) == family]


def mixed_hyphens(part: Part) -> Iterator[Found]:
    return iter(hyphen_asks(part))


@once
def hyphen_asks(part: Part) -> list[Found]:
    """Returns the asks in a list, since the check of capitals has to keep off their words too."""
    return [found for placed in _families(part) for found in _asks(part, placed)]


def _families(part: Part) -> Iterator[list[tuple[Use, str]]]:
    """Yields the uses of each compound that is written in several ways, with their positions."""
    compounds = _Compounds(vocabulary(part), part.code)
    families = defaultdict(list)
    paragraphs, wanted = worded(part), compounds.hyphenated
    if not part.is_all_wanted:
        own = _spaced_uses([(p, words_of(p)) for p in part.wanted], compounds)
        wanted = {family for family, _, _ in own}
        wanted |= {_family(word, part.code) for word in wanted_vocabulary(part)} - {""}
        beginnings = compounds.beginnings_of(wanted)
        paragraphs = [(p, w) for p, w in paragraphs if not beginnings.isdisjoint(w.pairs)]
    for family, use, position in _spaced_uses(paragraphs, compounds):
        if part.is_all_wanted or family in wanted:
            families[family].append((use, position))
    mixed = {}
    for family in {*families, *(wanted & compounds.hyphenated)}:
        forms = compounds.forms(family)
        if family in families or len(set(map(_joints, forms))) > 1:
            mixed.update(dict.fromkeys(forms, family))
    for paragraph, words, index in occurrences(part, mixed.keys()):
        if not _is_in_name(paragraph, words, index, part.code):
            word = words.typed[index]
            use = Use(paragraph, *words.span(index), _joints(word), _flaw(word))
            families[mixed[word]].append((use, _position(words, index, 1, part.code)))
    order = {id(paragraph): number for number, paragraph in enumerate(part.paragraphs)}
    for placed in families.values():
        placed.sort(key=lambda pair: (order[id(pair[0].paragraph)], pair[0].start))
        yield placed


def _asks(part: Part, placed: Sequence[tuple[Use, str]]) -> Iterator[Found]:
    rivals = {plain(use.text) for use, _ in placed}
    judged = [
        (replace(use, is_wrong=is_wrongly_parted(plain(use.text), at, rivals, part.code)), at)
        for use, at in placed
    ]
    for use, vote in _losers(part, judged):
        rewritten = _rewritten(plain(use.text), plain(vote.model.text), part.code)
        if vote.is_picked or may_offer(rewritten, plain(use.text), part.code):
            yield from vote.ask("hyphens", use, rewritten)


def _losers(part: Part, placed: Sequence[tuple[Use, str]]) -> list[tuple[Use, Vote]]:
    """Returns the outvoted uses. In English, hyphen and space compete only in one position."""
    lost = outvoted(part, [use for use, _ in placed])
    if not lost or not lost[0][1].model.way or lost[0][1].is_picked:
        return lost
    overall, by_position = lost[0][1], defaultdict(list)
    for use, position in placed:
        by_position[position].append(use)
    joined, losers = {id(use) for use, _ in lost if not use.way}, []
    for alike in by_position.values():
        parted = [use for use in alike if use.way]
        own = outvoted(part, parted)
        right = (use for use in parted if not use.is_wrong)
        vote = replace(overall, model=own[0][1].model if own else next(right, overall.model))
        losers += own + [(use, vote) for use in alike if id(use) in joined]
    return losers


def _flaw(word: str) -> int:
    """Returns 2 for a space, which is the likeliest slip, and 1 for a needless hyphen."""
    if " " in word:
        return 2
    return int(_NEEDLESS_HYPHEN.search(word) is not None)


def _is_in_name(paragraph: Paragraph, words: Words, index: int, code: str) -> bool:
    """Returns whether the word is part of a name, as `Co-operation` is in that of the OECD."""
    if conventions(code).capitalises_nouns:
        return False
    if role_of(paragraph) == "heading" or not words.is_name(index, code):
        return False
    around = (*words.typed[max(index - 2, 1) : index], *words.typed[index + 1 : index + 2])
    return any(word.istitle() for word in around)


@lru_cache(maxsize=1 << 17)
def _family(word: str, code: str) -> str:
    """Returns what the word's forms share however they are parted; "" if it is not compared."""
    key = _JOINT.sub("", word.lower())
    if not (_SHORTEST <= len(key) <= _LONGEST and key[0].isalpha()) or _IDENTIFIER.search(word):
        return ""
    stem = _ending(code).sub("", key)
    if len(stem) < _SHORTEST or len(key) - len(stem) >= len(_JOINT.split(word)[-1]) - 1:
        stem = key
    return "" if stem in _distinct(code) or sum(map(str.isdigit, key)) > 2 else stem


@cache
def _ending(code: str) -> re.Pattern[str]:
    return re.compile(rf"(?:{'|'.join(_endings(code))})\Z")


def _endings(code: str) -> list[str]:
    return sorted(listed("endings", code or PRESUMED) or "s")


@cache
def _distinct(code: str) -> frozenset[str]:
    words = listed("parted_differs", code)
    return words | {_ending(code).sub("", word) for word in words}


@lru_cache(maxsize=1 << 14)
def _joints(word: str) -> Joints:
    return tuple((m.start() - count, m[0]) for count, m in enumerate(_JOINT.finditer(word)))


def _spaced_uses(
    paragraphs: list[tuple[Paragraph, Words]], compounds: _Compounds
) -> Iterator[tuple[str, Use, str]]:
    """Yields the neighbouring words that the document also writes as one."""
    beginnings = compounds.beginnings(set[str]().union(*(words.pairs for _, words in paragraphs)))
    for paragraph, words in paragraphs:
        pairs, done = words.pairs, 0
        if beginnings.isdisjoint(pairs):
            continue
        for index in [i for i, pair in enumerate(pairs) if pair in beginnings]:
            most = _MOST_WORDS if pairs[index] in compounds.openings else 2
            for count in range(min(most, len(words.keys) - index), 1, -1):
                if index >= done and (found := _spaced(paragraph, index, count, compounds)):
                    done = index + count
                    yield found


def _spaced(
    paragraph: Paragraph, index: int, count: int, compounds: _Compounds
) -> tuple[str, Use, str] | None:
    words, code = words_of(paragraph), primary(paragraph.language)
    if not all(map(words.after, range(index, index + count - 1))):
        return None
    typed, span = " ".join(words.typed[index : index + count]), words.span(index, count)
    family = _family(typed, code)
    forms = compounds.forms(family) if family else []
    if conventions(code).adjectives_precede:  # A wide range is not wide-ranging.
        forms = [form for form in forms if form.endswith("ing") == typed.endswith("ing")]
    if not forms or not _is_compound(words, index, count, forms, code):
        return None
    is_title = role_of(paragraph) != "heading" and _is_title(typed)
    is_name = is_title and not conventions(code).capitalises_nouns
    if is_name or not is_own_wording(paragraph, *span):
        return None
    use = Use(paragraph, *span, _joints(typed), _flaw(typed))
    return family, use, _position(words, index, count, code)


def _is_title(typed: str) -> bool:
    return all(word.istitle() for word in typed.split())


def _is_compound(words: Words, index: int, count: int, closed: list[str], code: str) -> bool:
    """Returns whether the words mean what the closed forms do, rather than happening to meet."""
    typed, keys = words.typed[index : index + count], words.keys[index : index + count]
    end = words.span(index, count)[1]
    if " ".join(keys) in listed("either_way", code):
        return True
    if words.text[end : end + 1] in tuple(HYPHENS) or words.gap(index)[-1] in "'’" + HYPHENS:
        return False
    places = {place for place, _ in _joints(" ".join(typed))}
    hyphenated = any(places <= {place for place, _ in _joints(word)} for word in closed)
    if not hyphenated and not (conventions(code).closes_compounds and min(map(len, keys)) > 2):
        return False
    small, following = small_words(code), words.after(index + count - 1)
    if conventions(code).capitalises_nouns:
        nouns = typed[0][0].isupper() and not typed[-1][0].islower()
        return nouns and small.isdisjoint(keys) and not following[:1].isupper()
    if not conventions(code).hyphenates_by_position:
        return small.isdisjoint(keys)
    after_article = words.before(index).lower() in listed("articles", code)
    if keys[-1] in listed("particles", code):
        return after_article and keys[0] not in small
    if count > 2:
        return hyphenated
    if keys[0] in small | listed("particles", code) and keys[0] != "well":
        return hyphenated and after_article and _position(words, index, count, code) == "before"
    return keys[-1] not in small and (hyphenated or keys[0] not in listed("free_adjectives", code))


def _position(words: Words, index: int, count: int, code: str) -> str:
    """Returns whether an English compound stands `before` a noun, `after` a verb, or `alone`."""
    if not conventions(code).hyphenates_by_position:
        return ""
    last, small = index + count - 1, small_words(code or PRESUMED)
    following, previous = words.after(last).lower(), words.before(index).lower()
    lead = " ".join((*words.keys[max(index - 2, 0) : index], words.keys[last]))
    if count > 1 and lead in listed("adverbials", code):
        return "adverbial"
    if words.keys[last].endswith("s") and not words.keys[last].endswith("ss"):
        return "plural"
    is_doubtful = following.endswith(("ly", "ed")) or following in listed("verbs", code or PRESUMED)
    if following and following not in small and not is_doubtful:
        return "before"
    if previous in listed("linking_words", code):
        return "after"
    goes_on = words.gap(last + 1) == ", " and words.keys[last + 1] not in small
    if goes_on or following in ("and", "or") or is_doubtful:
        return f"unclear in {count}"  # A long-term, shared plan.
    return "alone"


def _rewritten(word: str, model: str, code: str) -> str:
    """Returns the word with the model's joints, and with the capitals that go with them."""
    letters, theirs = list(_JOINT.sub("", word)), _JOINT.sub("", model)
    old, new = dict(_joints(word)), dict(_joints(model))
    for place in () if is_upper(word) else old.keys() | new.keys():
        if place >= min(len(letters), len(theirs)) or is_upper(model):
            continue
        if conventions(code).capitalises_nouns or place not in new:
            letters[place] = theirs[place]
    if conventions(code).capitalises_nouns and theirs[0].isupper() and not word.islower():
        letters[0] = letters[0].upper()
    return "".join(new.get(place, "") + letter for place, letter in enumerate(letters))
