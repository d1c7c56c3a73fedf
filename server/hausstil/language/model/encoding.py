"""Turns the words of a sentence into what the encoder reads. Training uses the same code.

Word pieces lose the spaces of a text and say little of a word's spelling. So each piece also
carries a few plain facts about its word, which the model learns to use.
"""

import zlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray
from tokenizers import Tokenizer, models, pre_tokenizers

from hausstil.text.tokens import key_of, plain

MOST_PIECES_A_WORD = 10
_LONGEST_WORD = 60

_ENDING_CLASSES = 96
_FREQUENCY_BANDS = (0.0, 2.0, 2.7, 3.5, 4.5)
"""Upper limits on the Zipf scale. The first band holds the words that are not listed."""

# Each fact has its own rows in one table of embeddings. Row 0 belongs to the sentence's marks.
_SPACING = 1
_SHAPE = _SPACING + 2
_FREQUENCY = _SHAPE + 5
_JOINED_FREQUENCY = _FREQUENCY + len(_FREQUENCY_BANDS) + 1
_ENDING = _JOINED_FREQUENCY + len(_FREQUENCY_BANDS) + 1
FEATURE_ROWS = _ENDING + _ENDING_CLASSES
FEATURES_A_PIECE = 5

_FOLDED = str.maketrans(
    {"ß": "ss", "—": "–", "…": "...", "`": "'", "´": "'"}
    | dict.fromkeys("„“”«»", '"')
    | dict.fromkeys("‚‘‹›", "'")
)


@dataclass(frozen=True)
class Encoded:
    """A sentence as the encoder reads it."""

    pieces: NDArray[np.int64]
    features: NDArray[np.int64]
    """For each piece, `FEATURES_A_PIECE` rows of the table of facts."""
    anchors: NDArray[np.int64]
    """For each word, the places of its first piece, its last piece and the piece after it."""


class WordEncoder:
    """Encodes sentences for one vocabulary of word pieces."""

    def __init__(self, vocabulary: Sequence[str], frequencies: Mapping[str, float]) -> None:
        # Swiss text has ss for ß. Both spellings get the piece that is the more common.
        ids: dict[str, int] = {}
        for index, piece in enumerate(vocabulary):
            ids.setdefault(piece.replace("ß", "ss"), index)
        tokenizer = Tokenizer(models.WordPiece(ids, unk_token="[UNK]"))
        tokenizer.pre_tokenizer = pre_tokenizers.BertPreTokenizer()
        self._tokenizer = tokenizer.compile()
        self._start, self._end, self._unknown = ids["[CLS]"], ids["[SEP]"], ids["[UNK]"]
        self._frequencies = frequencies
        self._word = lru_cache(maxsize=1 << 16)(self._describe)

    def piece_count(self, word: str) -> int:
        return len(self._word(word)[0])

    def encode(self, words: Sequence[str], spaced: Sequence[bool]) -> Encoded:
        """Encodes words and marks. `spaced` tells for each whether a space stands before it."""
        pieces, features, anchors = [self._start], [(0,) * FEATURES_A_PIECE], []
        for index, word in enumerate(words):
            own, facts = self._word(word)
            following = words[index + 1] if index + 1 < len(words) else ""
            joined = self._band(word + following) if word.isalpha() and following.isalpha() else 0
            after = len(pieces) + len(own)
            anchors.append((len(pieces), after - 1, after))
            pieces += own
            features += [(_SPACING + spaced[index], _JOINED_FREQUENCY + joined, *facts)] * len(own)
        pieces.append(self._end)
        features.append(features[0])
        return Encoded(*(np.array(rows, dtype=np.int64) for rows in (pieces, features, anchors)))

    def _describe(self, word: str) -> tuple[list[int], tuple[int, int, int]]:
        text = plain(word[:_LONGEST_WORD]).translate(_FOLDED).encode(errors="replace").decode()
        pieces = [int(piece) for piece in self._tokenizer.encode(text).ids] or [self._unknown]
        if len(pieces) > MOST_PIECES_A_WORD:
            pieces = pieces[: MOST_PIECES_A_WORD - 2] + pieces[-2:]
        ending = zlib.crc32(text[-2:].lower().encode()) % _ENDING_CLASSES
        return pieces, (_SHAPE + _shape(text), _FREQUENCY + self._band(text), _ENDING + ending)

    def _band(self, word: str) -> int:
        frequency = self._frequencies.get(key_of(word), 0.0)
        return sum(frequency > limit for limit in _FREQUENCY_BANDS)


def _shape(word: str) -> int:
    """Returns 0 for marks and figures, then 1 to 4 for lower, title, upper and mixed case."""
    if not word[:1].isalpha():
        return 0
    if word.islower():
        return 1
    if word[0].isupper() and not any(map(str.isupper, word[1:])):
        return 2
    return 3 if word.isupper() else 4


def padded(sentences: Sequence[Encoded]) -> dict[str, NDArray[Any]]:
    """Returns the network's inputs for a batch. The anchors count through all its pieces."""
    shape = len(sentences), max(len(sentence.pieces) for sentence in sentences)
    pieces = np.zeros(shape, dtype=np.int64)
    features = np.zeros((*shape, FEATURES_A_PIECE), dtype=np.int64)
    present = np.zeros(shape, dtype=np.bool_)
    for row, sentence in enumerate(sentences):
        used = row, slice(len(sentence.pieces))
        pieces[used], features[used], present[used] = sentence.pieces, sentence.features, True
    anchors = np.concatenate([s.anchors + row * shape[1] for row, s in enumerate(sentences)])
    return {"pieces": pieces, "features": features, "present": present, "anchors": anchors}
