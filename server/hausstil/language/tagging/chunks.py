"""Chunks and clauses, as far as a sentence's tags show them."""

from collections.abc import Sequence
from functools import cache
from itertools import product

from hausstil.language.conventions import conventions
from hausstil.language.facts import facts
from hausstil.language.tagging.tagger import Tagged
from hausstil.text.languages import primary

CHUNKS = tuple(map("-".join, product(("noun", "verb"), ("first", "inner", "last", "only"))))
_OPENERS = ("main", "sub", "inner", "relative", "question", "verb", "preposition", "adverb")
CLAUSES = tuple(map("-".join, product(_OPENERS, "012")))
AHEAD = ("finite", "final", "infinitive", "none")

_BREAKS = ",;:.!?–—()"
_FOLLOWERS = {
    "determiner": ("modifier", "noun"),
    "modifier": ("modifier", "noun"),
    "noun": ("noun",),
    "finite": ("verb",),
    "verb": ("verb",),
    "infinitive": ("verb",),
}
"""By role, the roles that go on with its chunk."""
_NOMINAL = ("determiner", "modifier", "noun", "pronoun")
_VERBAL = ("finite", "verb", "infinitive")
_OPENED_BY = {"subordinator": "sub", "finite": "verb"} | {
    role: role for role in ("relative", "question", "preposition", "adverb")
}


@cache
def known_tags() -> frozenset[str]:
    return frozenset(tag for code in facts("chunks") for tag in _roles(code))


def chunk_ranges(tagged: Sequence[Tagged]) -> list[range]:
    """Returns the simple noun phrases and the groups of verbs. They never nest."""
    roles = roles_of(tagged)
    ranges: list[range] = []
    for index, role in enumerate(roles):
        if index and _goes_on(roles[index - 1], role, tagged[index]):
            ranges[-1] = range(ranges[-1].start, index + 1)
        elif role in _NOMINAL + _VERBAL:
            ranges.append(range(index, index + 1))
    return ranges


def chunks(tagged: Sequence[Tagged]) -> list[str]:
    """Returns for each token one of `CHUNKS`, or "" outside them."""
    roles, labels = roles_of(tagged), [""] * len(tagged)
    for chunk in chunk_ranges(tagged):
        kind = "noun" if roles[chunk.start] in _NOMINAL else "verb"
        places = ["first", *["inner"] * (len(chunk) - 2), "last"] if len(chunk) > 1 else ["only"]
        labels[chunk.start : chunk.stop] = [f"{kind}-{place}" for place in places]
    return labels


def clauses(tagged: Sequence[Tagged]) -> list[str]:
    """Returns for each token one of `CLAUSES`: its stretch's opener and finite verbs so far.

    A stretch begins after a mark, or at a conjunction or relative word. One that begins without
    a mark is `inner`.
    """
    labels, opener, verbs = [], "", 0
    for role in roles_of(tagged):
        if role == "break":
            labels.append(f"{opener or 'main'}-{verbs}")
            opener, verbs = "", 0
            continue
        if not opener and role not in ("coordinator", "mark"):
            opener = _OPENED_BY.get(role, "main")
        elif opener and role in ("subordinator", "relative", "question"):
            opener, verbs = "inner", 0
        verbs = min(verbs + (role == "finite"), 2)
        labels.append(f"{opener or 'main'}-{verbs}")
    return labels


def verbs_ahead(tagged: Sequence[Tagged]) -> list[str]:
    """Returns for each token one of `AHEAD`: the next verb before a mark or conjunction.

    A finite verb is `final` where nothing more of its clause follows.
    """
    labels, ahead, following = [], "none", "break"
    for role in reversed(roles_of(tagged)):
        labels.append(ahead)
        if role == "finite":
            ahead = "final" if following in ("break", "finite", "coordinator") else "finite"
        elif role == "infinitive":
            ahead = role
        elif role in ("break", "subordinator"):
            ahead = "none"
        following = role
    return labels[::-1]


def roles_of(tagged: Sequence[Tagged]) -> list[str]:
    """Returns each token's key in `chunks.toml`. A mark is a `break` if it can end a clause."""
    table = _roles(primary(tagged[0].language)) if tagged else {}
    roles = [
        table.get(token.tag, "other")
        if token.pos != "punctuation"
        else ("break" if token.word in _BREAKS else "mark")
        for token in tagged
    ]
    lacks_verb = False
    for index, (token, following) in enumerate(zip(tagged, [*roles[1:], "break"], strict=False)):
        # The tagger takes the plural that ends a German clause for the infinitive that it equals.
        if lacks_verb and token.tag.endswith("(INF)") and following == "break":
            roles[index] = "finite"
        if roles[index] in ("subordinator", "relative", "finite", "infinitive", "break"):
            lacks_verb = roles[index] in ("subordinator", "relative")
    return roles


def _goes_on(previous: str, role: str, token: Tagged) -> bool:
    """Returns whether the token continues a chunk. A second German noun starts a new one."""
    if previous == "noun" and conventions(token.language).capitalises_nouns:
        return token.pos == "name"
    return role in _FOLLOWERS.get(previous, ())


@cache
def _roles(code: str) -> dict[str, str]:
    groups = facts("chunks").get(code, {})
    return {tag: role for role, tags in groups.items() for tag in tags.split()}
