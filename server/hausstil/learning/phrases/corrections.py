"""The corpus, indexed, and its corrections, grouped by what was changed into what."""

from array import array
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import accumulate, chain, islice
from typing import NamedTuple

from hausstil.learning.conditions import Setting
from hausstil.learning.language_corpus import LanguageCorpus
from hausstil.learning.phrases.changes import changes
from hausstil.learning.phrases.index import BREAK, Vocabulary, WordIndex, gap_kind
from hausstil.learning.phrases.words import WordReader, Words
from hausstil.learning.progress import Progress
from hausstil.text.alignment import Block, kept
from hausstil.text.model import OBJECT, Paragraph
from hausstil.text.tokens import Span, is_word

_LONGEST_TEXT = 120


class Rewording(NamedTuple):
    """Words as they were and as they became, without any neighbours."""

    old: str
    new: str
    size: int
    """The number of old words."""


@dataclass(slots=True)
class Occurrences:
    """Where one rewording was made."""

    positions: list[int] = field(default_factory=list)
    gaps: list[tuple[str, str]] = field(default_factory=list)
    """The space before and after the new words."""
    wholes: set[Rewording | None] = field(default_factory=set)
    """The larger rewordings that it was a part of; None where it stood alone."""


class Corrections:
    """`explained` has, by passage, the spans whose changes another rule accounts for."""

    def __init__(
        self, corpus: LanguageCorpus, explained: Mapping[int, Sequence[Span]], progress: Progress
    ) -> None:
        passages = corpus.passages
        self.reader = WordReader(corpus.language, (passage.after for passage in passages))
        vocabulary = Vocabulary()
        self.written, self.correct = WordIndex(vocabulary), WordIndex(vocabulary)
        self.settings: dict[Setting, int] = {Setting(): 0}
        self.setting_ids = array("i", [0] * len(self.written.ids))
        self._found: defaultdict[Rewording, Occurrences] = defaultdict(Occurrences)
        for number, (passage, fold) in enumerate(zip(passages, corpus.folds, strict=True)):
            old, start = self._add_written(passage.before, fold)
            new = self.reader.read(passage.after, passage.before) if passage.changed else old
            self.correct.add(new, fold)
            if passage.changed:
                self._add_changes(old, new, start, explained.get(number, ()))
            progress(number / len(passages))

    def rewordings(self) -> list[tuple[Rewording, Occurrences]]:
        """Returns the rewordings, but for those that recur only as a part of one larger one."""
        return [
            (rewording, found)
            for rewording, found in self._found.items()
            if len(found.positions) == 1 or None in found.wholes or len(found.wholes) > 1
        ]

    def _add_written(self, paragraph: Paragraph, fold: int) -> tuple[Words, int]:
        words = self.reader.read(paragraph.text, paragraph)
        if any(run.style for run in paragraph.runs):
            settings = [Setting.at(paragraph, *span) for span in _spans(words)]
            self.setting_ids.extend(map(self._setting_id, [*settings, Setting()]))
        else:
            id = self._setting_id(Setting(paragraph.style or "", "", paragraph.place))
            self.setting_ids.extend([id] * (len(words.texts) + 1))
        return words, self.written.add(words, fold)

    def _setting_id(self, setting: Setting) -> int:
        return self.settings.setdefault(setting, len(self.settings))

    def _add_changes(self, old: Words, new: Words, start: int, explained: Sequence[Span]) -> None:
        taken = _words_in(old, explained)
        raised = [index for index in old.openers if not old.texts[index][0].islower()]
        if len(raised) == len(old.openers) == len(new.openers):
            # Then a capital that comes or goes with the first word is no correction.
            old, new = old._replace(texts=old.forms), new._replace(texts=new.forms)
        for change, whole in chain(changes(old.texts, new.texts), _respaced(old, new)):
            reach = range(
                change.start - (change.start == change.end), max(change.end, change.start + 1)
            )
            if taken.isdisjoint(reach) and (rewording := _rewording(old, new, change)):
                found = self._found[rewording]
                if start + change.start not in found.positions[-2:]:
                    found.positions.append(start + change.start)
                    found.gaps.append(_new_gaps(old, new, change))
                    found.wholes.add(whole and _rewording(old, new, whole))


def _spans(words: Words) -> list[Span]:
    ends = accumulate(
        len(gap) + len(text) for gap, text in zip(words.gaps, words.texts, strict=False)
    )
    return [(end - len(text), end) for end, text in zip(ends, words.texts, strict=True)]


def _words_in(words: Words, spans: Sequence[Span]) -> set[int]:
    starts, ends = zip(*_spans(words), strict=True) if spans and words.texts else ((), ())
    return {
        index
        for start, end in spans
        for index in range(bisect_right(ends, start), bisect_right(starts, max(end - 1, start)))
    }


def _respaced(old: Words, new: Words) -> Iterator[tuple[Block, None]]:
    inner = (pair for same in kept(old.texts, new.texts) for pair in islice(same.pairs(), 1, None))
    for i, j in inner:
        if gap_kind(old.gaps[i]) != gap_kind(new.gaps[j]) and len(new.gaps[j]) <= 1:
            yield Block(i - 1, i + 1, j - 1, j + 1), None


def _new_gaps(old: Words, new: Words, change: Block) -> tuple[str, str]:
    """Returns the spaces around the new words, as if the neighbours had not changed too."""
    start, end, first, last = change
    lead, tail = new.gaps[first], new.gaps[last]
    if old.texts[end : end + 1] != new.texts[last : last + 1]:
        tail = old.gaps[end] or " " * any(map(is_word, old.texts[end : end + 1]))
    if first == last:
        return tail, tail
    if old.texts[start - 1 : start] != new.texts[first - 1 : first] and is_word(new.texts[first]):
        lead = old.gaps[start] if start < end else " "
    return lead, tail


def _rewording(old: Words, new: Words, change: Block) -> Rewording | None:
    """Returns None for what no rule may do: change a figure, a note mark or a line break."""
    start, end, first, last = change
    # A capital that the proofreader put on a sentence's first word is part of the correction.
    is_raised = start < len(old.texts) and old.texts[start][0].isupper()
    was = _joined(old.forms, old.gaps, start, end)
    now = _joined(new.forms if is_raised else new.texts, new.gaps, first, last)
    gaps = (*old.gaps[start + 1 : end], *new.gaps[first + 1 : last])
    if was == now or OBJECT in was + now or len(was + now) > _LONGEST_TEXT:
        return None
    if BREAK in map(gap_kind, gaps):
        return None
    if _digits(was) != _digits(now) and not (len(was) < 3 and is_word(now) and not _digits(now)):
        return None
    return Rewording(was, now, end - start)


def _joined(words: list[str], gaps: list[str], start: int, end: int) -> str:
    return "".join((gaps[i] if i > start else "") + words[i] for i in range(start, end))


def _digits(text: str) -> str:
    return "" if text.isalpha() else "".join(filter(str.isdigit, text))
