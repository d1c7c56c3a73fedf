"""What a pattern can ask about a token. A new feature is one entry in `FEATURES`."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

from hausstil.language.agreement import HEADS, Agreement, agreement
from hausstil.language.spelling.dictionary import dictionary
from hausstil.language.tagging import chunks, tagger
from hausstil.language.tagging.tagger import Tagged
from hausstil.text.lazy import lazy
from hausstil.text.model import Paragraph
from hausstil.text.tokens import is_word, key_of

PARTS_OF_SPEECH = (
    *("noun", "name", "verb", "adjective", "adverb", "article", "pronoun", "preposition"),
    *("conjunction", "particle"),
)
_LONGEST_SENTENCE = 200


class Sentence:
    """Tokens, and what is known about them. Nothing is tagged until a feature needs it."""

    def __init__(self, words: Sequence[str], language: str) -> None:
        self.words = words
        self.language = language
        self.keys = list(map(key_of, words))
        self._values: dict[tuple[str, int], str] = {}

    def value(self, feature: str, index: int) -> str:
        """Returns the value in lower case. Just outside the sentence, only `edge` has one."""
        if not 0 <= index < len(self.keys):
            edges = {-1: "start", len(self.keys): "end"}
            return edges.get(index, "") if feature == "edge" else ""
        if (feature, index) not in self._values:
            self._values[feature, index] = FEATURES[feature].read(self, index)
        return self._values[feature, index]

    @lazy
    def worded(self) -> range:
        """Lists the indexes from the first word to the last."""
        words = [index for index, word in enumerate(self.words) if is_word(word)]
        return range(words[0], words[-1] + 1) if words else range(0)

    @lazy
    def tagged(self) -> Sequence[Tagged]:
        return tagger.tag(self.words, self.language)

    @lazy
    def chunks(self) -> list[str]:
        return chunks.chunks(self.tagged)

    @lazy
    def clauses(self) -> list[str]:
        return chunks.clauses(self.tagged)

    @lazy
    def ahead(self) -> list[str]:
        return chunks.verbs_ahead(self.tagged)

    @lazy
    def agreement(self) -> Agreement:
        return agreement(self.tagged)


def sentences_of(paragraph: Paragraph) -> Iterator[tuple[int, Sentence]]:
    """Yields each sentence with the index of its first token, and a very long one in pieces."""
    tokens = paragraph.tokens
    for span in paragraph.sentences:
        indexes = tokens.within(*span)
        for first in indexes[::_LONGEST_SENTENCE]:
            words = tokens.texts[first : min(first + _LONGEST_SENTENCE, indexes.stop)]
            yield first, Sentence(words, paragraph.language)


@dataclass(frozen=True)
class Feature:
    """Gives each token one value, or "" where it does not apply."""

    read: Callable[[Sentence, int], str]
    written: str
    """How a pattern names a value, which stands for `{}`."""
    values: Collection[str] = ()
    """All that it can give, if they can be listed."""
    tagged: bool = False
    """Whether it needs the tagger, and so works only in the tagger's languages."""


def _edge(sentence: Sentence, index: int) -> str:
    """Returns the edge that a token belongs to, if it stands outside the sentence's words."""
    if index in sentence.worded:
        return ""
    return "start" if index < sentence.worded.start else "end"


def _shape(sentence: Sentence, index: int) -> str:
    first = sentence.words[index][0]
    if first.isalpha():
        return "capital" if first.isupper() else "lower" if first.islower() else ""
    return "number" if first.isdigit() else "punctuation"


def _ending(length: int) -> Feature:
    def read(sentence: Sentence, index: int) -> str:
        key = sentence.keys[index]
        return key[-length:] if len(key) >= length and key[0].isalnum() else ""

    return Feature(read, "*{}")


def _part_of_speech(sentence: Sentence, index: int) -> str:
    pos = sentence.tagged[index].pos
    return pos if pos in PARTS_OF_SPEECH else ""


@lru_cache(maxsize=1 << 16)
def _spelling(word: str, language: str) -> str:
    words = dictionary(language)
    if words is None or not word.isalpha():
        return ""
    if not words.knows(word.lower()):
        if words.knows(word.capitalize()):
            return "capital"
        return "" if words.knows(word) else "unknown"
    return "both" if words.has_capital_entry(word.capitalize()) else "lower"


FEATURES = {
    "word": Feature(lambda s, i: s.keys[i], "{}"),
    "edge": Feature(_edge, "<{}>", ("start", "end")),
    "shape": Feature(_shape, "<{}>", ("number", "capital", "lower", "punctuation")),
    "letter": _ending(1),
    "letters": _ending(2),
    "spelling": Feature(
        lambda s, i: _spelling(s.words[i], s.language),
        "<spelling:{}>",
        ("lower", "capital", "both", "unknown"),
    ),
    "pos": Feature(_part_of_speech, "<{}>", PARTS_OF_SPEECH, tagged=True),
    "tag": Feature(
        lambda s, i: key_of(s.tagged[i].tag),
        "<tag:{}>",
        sorted(map(key_of, chunks.known_tags())),
        tagged=True,
    ),
    "chunk": Feature(lambda s, i: s.chunks[i], "<chunk:{}>", chunks.CHUNKS, tagged=True),
    "clause": Feature(lambda s, i: s.clauses[i], "<clause:{}>", chunks.CLAUSES, tagged=True),
    "ahead": Feature(lambda s, i: s.ahead[i], "<ahead:{}>", chunks.AHEAD, tagged=True),
    "head": Feature(lambda s, i: s.agreement.heads[i], "<head:{}>", HEADS, tagged=True),
    "agreement": Feature(
        lambda s, i: s.agreement.verdicts[i],
        "<agreement:{}>",
        ("right", "wrong", "unclear"),
        tagged=True,
    ),
    "lemma": Feature(lambda s, i: key_of(s.tagged[i].lemma), "<lemma:{}>", tagged=True),
}
"""From the cheapest to the dearest. Of two that serve equally well, learning takes the earlier."""
