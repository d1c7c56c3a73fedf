"""Writes what must and must not stand around the marked tokens: contexts and exceptions."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product

from hausstil.guides.export.choosing import InexpressibleError
from hausstil.guides.export.languagetool.model import (
    END,
    MARK,
    START,
    WORD,
    Copy,
    Token,
    Tokens,
    Variant,
)
from hausstil.guides.export.languagetool.words import (
    class_token,
    either,
    escaped,
    readings,
    with_wide_edges,
)
from hausstil.language.facts import facts
from hausstil.matching.notation import CLASS, has_operators
from hausstil.rules.model import Context, Rule
from hausstil.text.languages import primary
from hausstil.text.tokens import key_of
from hausstil.text.wildcards import mark_wildcards

_JOINERS = ".*:·/(\\"
"""LanguageTool splits at these, but what they join is one word to us, or a file's name."""
CAPITAL = Token(r"(?-i:\p{Lu}).*")


def in_surroundings(variant: Variant, rule: Rule, language: str) -> list[Variant]:
    """Returns the variant with the contexts and exceptions, once for each way to meet them."""
    marked = variant.marked
    forbidden = [*variant.antipatterns, *_joined(variant, language)]
    for exception in rule.exceptions:
        forbidden += excepted(mark_wildcards(exception), language)
    for step, contexts in ((-1, rule.left), (1, rule.right)):
        for context in contexts:
            forbidden += _forbidden(marked, context, step, language)
    lefts = _required(rule.left, -1, language, variant.before)
    rights = _required(rule.right, 1, language, variant.after)
    return [
        replace(
            variant,
            before=_skipping(before, left_gap),
            marked=_skipping(marked, right_gap),
            after=after,
            antipatterns=tuple(dict.fromkeys(forbidden)),
            sample=None if before or after else variant.sample,
        )
        for (before, left_gap), (after, right_gap) in product(lefts, rights)
    ]


def excepted(text: str, language: str) -> list[Tokens]:
    """Returns the antipatterns for an exception and for its form in -s."""
    plural = readings(f"{text}s", language, wide=True) if text[-1].isalpha() else []
    return _merged([*readings(text, language, wide=True), *plural], -1)


def at_sentence_start(marked: Tokens) -> list[Tokens]:
    """Returns antipatterns for where a capital may open a sentence or direct speech."""
    first = CAPITAL if not marked[0].cased else marked[0]
    return [(START, first), (Token(r"""[«„“"‹‘(\[.)]"""), first)]


def after_word(variant: Variant, wordings: Sequence[tuple[str | Copy, ...]]) -> Variant:
    """Marks the word before as well. LanguageTool can neither mark nothing nor take a space."""
    *before, word = variant.before or (WORD,)
    if word.skip or word == START:
        raise InexpressibleError("LanguageTool needs a word right before what is added or deleted")
    if word != WORD:
        word = replace(word, unless=(*word.unless, MARK.text))
    moved = (
        tuple(part if isinstance(part, str) else replace(part, place=part.place + 1) for part in w)
        for w in wordings
    )
    return replace(
        variant,
        before=tuple(before),
        marked=(word, *variant.marked),
        wordings=tuple((Copy(0), *wording) for wording in moved),
        sample=None,
    )


def _joined(variant: Variant, language: str) -> Iterator[Tokens]:
    tokens = (*variant.before, *variant.marked, *variant.after)
    own = {part for token in tokens for part in token.text.split("|")}
    joiners = "|".join(text for text in map(escaped, _JOINERS) if text not in own)
    yield WORD, Token(joiners, spaced=False), replace(WORD, spaced=False)
    clitic = facts("languagetool").get(primary(language), {}).get("negation")
    if clitic and not any(re.search("'.*t", token.text) for token in tokens):
        yield WORD, Token(clitic)


def _required(
    contexts: Sequence[Context], step: int, language: str, taken: Tokens
) -> list[tuple[Tokens, int]]:
    """Returns the ways to meet one side's contexts, each with how many tokens may lie between."""
    wanted = [context for context in contexts if context.any]
    if not wanted:
        return [(taken, 0)]
    if len(wanted) > 1 or taken:
        raise InexpressibleError("it requires two contexts on one side")
    within = wanted[0].within
    gap = -1 if within is None else max(within - 1, 0)
    return [(way, gap) for way in _items(wanted[0].any, step, language, wide=False)]


def _forbidden(marked: Tokens, context: Context, step: int, language: str) -> Iterator[Tokens]:
    """Yields antipatterns for a context. They allow for marks, which our distances do not count."""
    within = context.within
    for item in _items(context.none, step, language, wide=True):
        left, right = (item, marked) if step < 0 else (marked, item)
        if within is None or within > 1:
            gap = -1 if within is None else 2 * within
            ways = [(*left[:-1], replace(left[-1], skip=gap), *right)]
        elif within and item not in ((START,), (END,)):
            ways = [(*left, *right), (*left, replace(MARK, skip=2), *right)]
        else:
            ways = [(*left, *right)]
        for way in ways:
            yield from with_wide_edges(way)


def _items(items: Sequence[str], step: int, language: str, wide: bool) -> list[Tokens]:
    ways = [way for item in items for way in _item(item, language, wide) if way]
    return _merged(_merged(ways, 0 if step > 0 else -1), -1 if step > 0 else 0)


def _item(item: str, language: str, wide: bool) -> list[Tokens]:
    if has_operators(item):
        raise InexpressibleError(f"its context “{item}” has several conditions on one word")
    pieces: list[list[Tokens]] = []
    done = 0
    for match in (*CLASS.finditer(item), None):
        words = mark_wildcards(f" {item[done : match.start() if match else None]}")
        pieces.append(readings(words, language, wide))
        if match:
            pieces.append(
                [(class_token(match[1].lower(), key_of(match[2] or ""), language, wide),)]
            )
            done = match.end()
    return [tuple(token for piece in way for token in piece) for way in product(*pieces)]


def _merged(ways: Sequence[Tokens], place: int) -> list[Tokens]:
    """Joins the ways that differ only in their first token (0), or in their last (-1)."""
    choices: dict[Tokens, list[Token]] = {}
    for way in ways:
        choices.setdefault(way[:-1] if place else way[1:], []).append(way[place])
    return [
        (*rest, token) if place else (token, *rest)
        for rest, tokens in choices.items()
        for token in either(tokens)
    ]


def _skipping(tokens: Tokens, gap: int) -> Tokens:
    """Lets the last token skip others, but no compound, which is several words to Hausstil."""
    if not gap:
        return tokens
    return (*tokens[:-1], replace(tokens[-1], skip=gap, not_next=".+-.+" if gap > 0 else ""))
