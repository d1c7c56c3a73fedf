"""Makes passages of texts before and after proofreading, without what was rewritten."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, groupby, pairwise

from hausstil.language.detection import settle_languages
from hausstil.learning.corpus import CorrectedDocument, Passage
from hausstil.text import alignment
from hausstil.text.model import Paragraph, Run
from hausstil.text.sentences import sentence_spans
from hausstil.text.tokens import Span, Tokens, is_word

Pair = tuple[Paragraph, str]

_AT_ONCE = 5000
_FEW_WORDS = 4
_LEAST_WORDS_KEPT = 0.45
_LEAST_LETTERS_KEPT = 0.7
_LONGEST_COMPARED = 5000


def corrected_document(
    name: str, pairs: Sequence[Pair], language: str, *, by_sentence: bool = True
) -> tuple[CorrectedDocument, int]:
    """Returns the document, and how many passages were left out as rewritten."""
    passages: list[Passage] = []
    rewritten = 0
    befores = settled([before for before, _ in pairs], language)
    for before, (_, after) in zip(befores, pairs, strict=True):
        if before.text.strip() or after.strip():
            kept, left_out = _kept(before, after, by_sentence)
            rewritten += left_out
            for paragraph, text in kept:
                passages.append(Passage(replace(paragraph, id=str(len(passages) + 1)), text))
    return CorrectedDocument(name, tuple(passages)), rewritten


def settled(paragraphs: Sequence[Paragraph], language: str) -> Iterator[Paragraph]:
    """Yields copies with their language. They hold no tokens, which would fill the memory."""
    for start in range(0, len(paragraphs), _AT_ONCE):
        copies = [replace(paragraph) for paragraph in paragraphs[start : start + _AT_ONCE]]
        yield from map(replace, settle_languages(copies, language))


def is_rewritten(before: str, after: str) -> bool:
    """Whether so little is left that the changes are no corrections."""
    if before == after:
        return False
    if not before.strip() or not after.strip():
        return True
    old, new = ([key for key in Tokens(text).keys if is_word(key)] for text in (before, after))
    if max(len(old), len(new)) <= _FEW_WORDS:
        return False
    if alignment.similarity(old, new) >= _LEAST_WORDS_KEPT:
        return False
    letters = ("".join(words)[:_LONGEST_COMPARED] for words in (old, new))
    return alignment.similarity(*letters) < _LEAST_LETTERS_KEPT


def _kept(before: Paragraph, after: str, by_sentence: bool) -> tuple[list[Pair], int]:
    """Returns the stretches between rewritten sentences, and the number of those.

    A very long paragraph falls into its sentences, since comparing takes quadratic time.
    """
    if before.text == after:
        return [(before, after)], 0
    whole = ((0, len(before.text)), (0, len(after)))
    pieces = _aligned_sentences(before, after) if by_sentence else [whole]
    verdicts = [is_rewritten(before.text[slice(*old)], after[slice(*new)]) for old, new in pieces]
    is_long = len(before.text) > _LONGEST_COMPARED
    if not any(verdicts) and not is_long:
        return [(before, after)], 0
    kept = []
    stretches = range(len(pieces)) if is_long else accumulate(verdicts)
    remaining = (row for row in zip(stretches, pieces, verdicts, strict=True) if not row[2])
    for _, group in groupby(remaining, key=lambda row: row[0]):
        olds, news = zip(*(piece for _, piece, _ in group), strict=True)
        old, new = before.text[olds[0][0] : olds[-1][1]], after[news[0][0] : news[-1][1]]
        runs = runs_between(before, olds[0][0], olds[0][0] + len(old.rstrip()))
        kept.append((replace(before, runs=tuple(runs)), new.rstrip()))
    return kept, sum(verdicts)


def _aligned_sentences(before: Paragraph, after: str) -> list[tuple[Span, Span]]:
    """Cuts both texts wherever a sentence begins on both sides between the same kept words."""
    old, new = Tokens(before.text), Tokens(after)
    stretches = alignment.kept(old.keys, new.keys)
    shared = [pair for same in stretches if same.end - same.start > 1 for pair in same.pairs()]
    starts: list[dict[int, list[int]]] = [{}, {}]
    for side, tokens in enumerate((old, new)):
        offsets = [tokens.starts[pair[side]] for pair in shared]
        for start, _ in sentence_spans(tokens.text, before.language)[1:]:
            starts[side].setdefault(bisect_left(offsets, start), []).append(start)
        starts[side].setdefault(0, []).insert(0, 0)
        starts[side].setdefault(len(shared), []).append(len(tokens.text))
    cuts = [
        (starts[0][gap][edge], starts[1][gap][edge])
        for gap in sorted(starts[0].keys() & starts[1].keys())
        for edge in (0, -1)
    ]
    return [((a, b), (c, d)) for (a, c), (b, d) in pairwise(dict.fromkeys(cuts))]


def runs_between(paragraph: Paragraph, start: int, end: int) -> Iterator[Run]:
    """Yields the paragraph's runs, cut to the span."""
    for index in paragraph.run_indexes(start, end):
        run, offset = paragraph.runs[index], paragraph.run_starts[index]
        if text := run.text[max(start - offset, 0) : max(end - offset, 0)]:
            yield replace(run, text=text)
