"""Puts a pattern's new wording into its paragraph, with the right spaces and capitals."""

from dataclasses import replace

from hausstil.language.conventions import conventions
from hausstil.matching.features import Sentence
from hausstil.rules.fitting import fit, is_among_capitals, keep_variants
from hausstil.rules.protocol import Finding
from hausstil.text.casing import capitalise, is_brand, is_upper, starts_upper, upper
from hausstil.text.model import Paragraph
from hausstil.text.tokens import APOSTROPHES, HYPHENS, Tokens, is_word

CLOSING = tuple(",.;:!?")

_ENDS = tuple(".!?")


def cuts_word(tokens: Tokens, index: int) -> bool:
    """Returns whether the place before this token is inside a word such as `don't` or `l'eau`."""
    return any(_joins(tokens, at, APOSTROPHES) for at in (index - 1, index))


def takes_word(tokens: Tokens, index: int) -> bool:
    """Returns whether a word can go in before this token."""
    joined = any(_joins(tokens, at, APOSTROPHES + HYPHENS) for at in (index - 1, index))
    return not joined and not (0 < index < len(tokens) and _is_inner_mark(tokens, index))


def takes_mark(tokens: Tokens, index: int) -> bool:
    """Returns whether a comma or full stop can go in before this token."""
    beside = tokens.texts[max(index - 1, 0) : index + 1]
    if not index or any(token in CLOSING for token in beside):
        return False
    return index == len(tokens) or bool(tokens.gap(index))


def placed(
    paragraph: Paragraph, span: range, wording: str, sentence: Sentence, first: int
) -> Finding | None:
    """Returns the finding that writes `wording` for these tokens, or None if it cannot fit.

    `first` is the index of the sentence's first token.
    """
    if span:
        finding = _replaced(paragraph, span, wording)
    else:
        finding = _inserted(paragraph, span.start, wording, sentence, span.start - first)
    if finding and wording in _ENDS and span.stop - first < len(sentence.words):
        return _with_next_capital(paragraph, finding, span.stop)
    return finding


def _with_next_capital(paragraph: Paragraph, finding: Finding, index: int) -> Finding:
    """Extends a finding that ends a sentence, so that the next word gets its capital."""
    word, end = paragraph.tokens.texts[index], paragraph.tokens.end(index)
    if capitalise(word) == word:
        return finding
    gap = paragraph.text[finding.end : end - len(word)] or " "
    return replace(
        finding, end=end, replacements=(finding.replacements[0] + gap + capitalise(word),)
    )


def _replaced(paragraph: Paragraph, span: range, wording: str) -> Finding | None:
    tokens = paragraph.tokens
    start, end = tokens.starts[span.start], tokens.end(span[-1])
    original = paragraph.text[start:end]
    if cuts_word(tokens, span.start) or cuts_word(tokens, span.stop) or "\ufffc" in original:
        return None
    if not is_word(original):
        return _for_marks(tokens, span, wording)
    if is_upper(original) and is_among_capitals(paragraph, start, end):
        wording = upper(wording)
    return fit(paragraph, start, end, (keep_variants(original, wording, paragraph),))


def _joins(tokens: Tokens, index: int, marks: str) -> bool:
    return (
        0 < index < len(tokens) - 1
        and tokens.texts[index] in marks
        and _is_inner_mark(tokens, index)
    )


def _is_inner_mark(tokens: Tokens, index: int) -> bool:
    """Returns whether a mark stands between two words with no space, as in `und/oder`."""
    trio = tokens.texts[index - 1 : index + 2]
    shapes = [is_word(token) for token in trio]
    return shapes == [True, False, True] and not tokens.gap(index) and not tokens.gap(index + 1)


def _for_marks(tokens: Tokens, span: range, wording: str) -> Finding:
    """Returns the finding that replaces marks, with the spaces that a word there needs."""
    start, end = tokens.starts[span.start], tokens.end(span[-1])
    leans_left = span.start > 0 and not tokens.gap(span.start)
    leans_right = span.stop < len(tokens) and not tokens.gap(span.stop)
    touches_word = leans_right and is_word(tokens.texts[span.stop])
    if not wording:
        if leans_left:
            wording = " " * (touches_word and is_word(tokens.texts[span.start - 1]))
        elif span.start and not touches_word:
            start = tokens.end(span.start - 1)
        elif span.stop < len(tokens):
            end = tokens.starts[span.stop]
    elif wording.startswith(CLOSING) and span.start and tokens.texts[span.start] not in CLOSING:
        start = tokens.end(span.start - 1)
    else:
        before, after = leans_left and is_word(wording), touches_word and is_word(wording[-1])
        wording = " " * before + wording + " " * after
    return Finding(start, end, (wording,))


def _inserted(
    paragraph: Paragraph, index: int, wording: str, sentence: Sentence, own: int
) -> Finding | None:
    """Returns the insertion before the token `index`, which is `own` in its sentence."""
    tokens, is_mark = paragraph.tokens, wording.startswith(CLOSING)
    if not (takes_mark(tokens, index) and own if is_mark else takes_word(tokens, index)):
        return None
    opens = own <= sentence.worded.start
    leaning = own < len(sentence.words) and is_word(tokens.texts[index]) and not tokens.gap(index)
    if is_mark or not (opens or leaning):
        at = tokens.end(index - 1)
        wording = upper(wording) if is_among_capitals(paragraph, at, at) else wording
        return Finding(at, at, (wording if is_mark else f" {wording}",))
    if own >= len(sentence.words):
        return None
    word = tokens.texts[index]
    if opens and starts_upper(word):
        wording = capitalise(wording)
        word = word if _keeps_capital(sentence, own) else word.lower()
    return Finding(tokens.starts[index], tokens.end(index), (f"{wording} {word}",))


def _keeps_capital(sentence: Sentence, index: int) -> bool:
    word = sentence.words[index]
    if is_brand(word) or (is_upper(word) and word != "A"):
        return True
    spelling = sentence.value("spelling", index)
    if spelling in ("capital", "unknown"):
        return True
    pos = sentence.tagged[index].pos
    if conventions(sentence.language).capitalises_nouns:
        return pos in ("name", "noun")
    begins_name = sentence.value("shape", index + 1) == "capital"
    return pos == "name" or (spelling == "both" and (pos == "noun" or begins_name))
