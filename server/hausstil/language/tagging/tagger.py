"""Parts of speech and lemmas from HanTa, for each language that has a `tags.toml`."""

import re
import threading
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib import import_module
from typing import Any

from hausstil.language.facts import facts
from hausstil.language.tagging.tag_paths import likeliest_tags
from hausstil.text.languages import is_swiss_german, primary
from hausstil.text.model import Paragraph
from hausstil.text.tokens import is_word, plain

PARTS_OF_SPEECH = (
    *("noun", "name", "verb", "adjective", "adverb", "article", "pronoun", "preposition"),
    *("conjunction", "number", "particle", "punctuation", "other"),
)

_LONGEST_WORD = 32
"""HanTa's time grows with the square of a word's length. Only the end of a longer one is read."""
_LONGEST_SENTENCE = 200
_MARKS = str.maketrans(
    dict.fromkeys("«»„“”‹›‚‘", '"') | dict.fromkeys("–—", "-") | dict.fromkeys("…", ".")
)
_GENDER_MARK = re.compile(r"(?<=\w)[*:·/()_-]+(?=\w|$)")
_loading = threading.Lock()


@dataclass(frozen=True, slots=True)
class Tagged:
    """A word as it is used in its sentence."""

    word: str
    tag: str
    """HanTa's own tag: STTS for German, as in `VV(FIN)`, and CLAWS 5 for English."""
    pos: str
    """One of `PARTS_OF_SPEECH`."""
    language: str

    @property
    def lemma(self) -> str:
        """Looks up the lemma, which costs as much as the tag and so is not done before."""
        return _lemma(self.word, self.tag, self.language)


def can_tag(language: str) -> bool:
    return primary(language) in facts("tags")


def tag(words: Sequence[str], language: str) -> Sequence[Tagged]:
    """Tags each token of a sentence. In a language without a model, words are `other`."""
    pieces = range(0, len(words), _LONGEST_SENTENCE)
    if len(pieces) == 1:
        return _tag(tuple(words), language)
    return [t for at in pieces for t in _tag(tuple(words[at : at + _LONGEST_SENTENCE]), language)]


def tag_sentence(paragraph: Paragraph, offset: int) -> Mapping[int, Tagged]:
    """Returns the sentence at the offset, by index in `paragraph.tokens`.

    Of a sentence that is longer than any real one, only the piece around the offset is given.
    """
    tokens = paragraph.tokens
    indexes = tokens.within(*paragraph.sentence_at(offset))
    if len(indexes) > _LONGEST_SENTENCE:
        position = min(tokens.within(offset, offset + 1).start, indexes[-1]) - indexes.start
        indexes = indexes[max(position - position % _LONGEST_SENTENCE, 0) :][:_LONGEST_SENTENCE]
    words = tokens.texts[indexes.start : indexes.stop]
    return dict(zip(indexes, tag(words, paragraph.language_at(offset)), strict=True))


def tag_part(paragraph: Paragraph, offset: int, indexes: range) -> Mapping[int, Tagged]:
    """Tags those of the tokens that are in the sentence at the offset, without its rest."""
    sentence = paragraph.tokens.within(*paragraph.sentence_at(offset))
    start, stop = max(indexes.start, sentence.start), min(indexes.stop, sentence.stop)
    words = paragraph.tokens.texts[start:stop]
    return dict(enumerate(tag(words, paragraph.language_at(offset)), start))


def tag_word(word: str, language: str) -> Sequence[Tagged]:
    """Returns the readings of a word on its own, the likeliest first."""
    if not can_tag(language):
        return tag([word], language)
    readings = _model(primary(language)).tag_word(_spelling(word), casesensitive=True)
    return [_tagged(word, name, language) for name, _ in readings]


@lru_cache(maxsize=4096)
def _tag(words: tuple[str, ...], language: str) -> tuple[Tagged, ...]:
    if not can_tag(language):
        return tuple(_tagged(word, "", language) for word in words)
    model = _model(primary(language))
    spellings, owners = _tagging(primary(language)).prepared(list(map(_spelling, words)), model)
    tags = likeliest_tags(model, spellings)
    return tuple(_tagged(word, tags[i], language) for word, i in zip(words, owners, strict=True))


@lru_cache(maxsize=1 << 16)
def _tagged(word: str, name: str, language: str) -> Tagged:
    pos = _parts_of_speech(primary(language)).get(name, "other")
    if not is_word(word):
        pos = "punctuation"
    elif pos == "punctuation":
        pos = "other"
    return Tagged(word, name, pos, language)


@lru_cache(maxsize=1 << 16)
def _spelling(word: str) -> str:
    """Returns the word as the model's training text would have it."""
    spelling = _GENDER_MARK.sub("", plain(word[-2 * _LONGEST_WORD :]).translate(_MARKS))
    if len(word) > _LONGEST_WORD and word[0].isupper():
        return spelling[-_LONGEST_WORD:].capitalize() or "-"
    return spelling[-_LONGEST_WORD:] or "-"


@lru_cache(maxsize=1 << 16)
def _lemma(word: str, name: str, language: str) -> str:
    if not name or not word[:1].isalpha():
        return word
    whole = _GENDER_MARK.sub("", plain(word[: 8 * _LONGEST_WORD]))
    head, tail = whole[:-_LONGEST_WORD], whole[-_LONGEST_WORD:]
    lemma: str = _model(primary(language)).analyze(tail, pos=name)[0]
    lemma = head + lemma.lower() if head else lemma
    if name == "NN" and len(lemma) > 7 and lemma.endswith("innen"):
        lemma = lemma.removesuffix("nen")
    return lemma.replace("ß", "ss") if is_swiss_german(language) else lemma


@cache
def _parts_of_speech(code: str) -> dict[str, str]:
    return {
        name: pos for pos, names in facts("tags").get(code, {}).items() for name in names.split()
    }


def _tagging(code: str) -> Any:
    """Returns the language's module that names its `MODEL` and has its words `prepared` for it."""
    return import_module(f"hausstil.language.{code}.tagging")


def _model(code: str) -> Any:
    with _loading:
        return _load(code)


@cache
def _load(code: str) -> Any:
    from importlib.resources import files

    from HanTa.HanoverTagger import HanoverTagger

    # By full path: HanTa would unpickle a file of that name in the working folder first.
    model = HanoverTagger(str(files("HanTa") / _tagging(code).MODEL))
    for table in (model.cache, *model.LP_m_t.values(), *model.stemdict.values()):
        for word in [word for word in table if "ß" in word]:
            table.setdefault(word.replace("ß", "ss"), table[word])
    model.analyze_forward = lru_cache(maxsize=1 << 16)(model.analyze_forward)
    return model
