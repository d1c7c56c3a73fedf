"""What all rules share: styles, places, exceptions and contexts."""

from functools import lru_cache

from hausstil.language.styles import has_style, style_matches
from hausstil.rules import contexts
from hausstil.rules.model import Context, Rule
from hausstil.text.model import Paragraph
from hausstil.text.tokens import key_of
from hausstil.text.wildcards import WILD, entry_tokens, word_matches


def holds(rule: Rule, paragraph: Paragraph, start: int, end: int) -> bool:
    """Returns whether the rule may fire on this span. The cheap conditions come first."""
    if rule.places and paragraph.place not in rule.places:
        return False
    if rule.styles and not _in_style(rule.styles, paragraph, start, end):
        return False
    if rule.exceptions and _is_excepted(rule.exceptions, paragraph, start, end):
        return False
    if not rule.left and not rule.right:
        return True
    sides = _sides(rule.left, rule.right)
    return all(
        contexts.context_holds(context, step, paragraph, start, end) for context, step in sides
    )


@lru_cache(maxsize=1 << 14)
def _sides(left: tuple[Context, ...], right: tuple[Context, ...]) -> list[tuple[Context, int]]:
    sides = [(context, -1) for context in left] + [(context, 1) for context in right]
    return sorted(sides, key=lambda side: (contexts.needs_tags(side[0]), not side[0].any))


def needs_tags(rule: Rule) -> bool:
    """Returns whether the rule can fire only in a language that has a tagger."""
    return rule.check.needs_tags() or any(map(contexts.needs_tags, rule.left + rule.right))


def _in_style(styles: tuple[str, ...], paragraph: Paragraph, start: int, end: int) -> bool:
    runs = [paragraph.runs[index] for index in paragraph.run_indexes(start, end)]
    return has_style(paragraph, styles) or (
        bool(runs) and all(style_matches(styles, run.style) for run in runs)
    )


@lru_cache(maxsize=4096)
def _exceptions_by_key(exceptions: tuple[str, ...]) -> dict[str, list[tuple[list[str], int]]]:
    """Files each exception under each of its keys, with the key's place; wildcards under WILD."""
    table: dict[str, list[tuple[list[str], int]]] = {}
    for exception in exceptions:
        keys = [key_of(token) for token in entry_tokens(exception)]
        for offset, key in enumerate(keys):
            table.setdefault(WILD if WILD in key else key, []).append((keys, offset))
    return table


def _is_excepted(exceptions: tuple[str, ...], paragraph: Paragraph, start: int, end: int) -> bool:
    """Returns whether the span lies inside an exception, or inside its genitive or plural in -s."""
    keys, touched = paragraph.tokens.keys, paragraph.tokens.within(start, end)
    if not touched:
        touched = range(max(touched.start - 1, 0), min(touched.start + 1, len(keys)))
    table = _exceptions_by_key(exceptions)
    for key in keys[touched.start : touched.start + 1]:
        for wanted, offset in (*table.get(key, ()), *table.get(key[:-1], ()), *table.get(WILD, ())):
            first = touched.start - offset
            found = keys[first : first + len(wanted)] if first >= 0 else []
            if len(found) == len(wanted) and first + len(wanted) >= touched.stop:
                *body, (pattern, last) = zip(wanted, found, strict=True)
                ends = word_matches(pattern, last) or last == f"{pattern}s"
                if ends and all(word_matches(*pair) for pair in body):
                    return True
    return False
