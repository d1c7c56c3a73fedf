"""The words that a guide adds to the dictionary, in all their forms."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from hausstil.language.spelling.speller import Speller
from hausstil.text.tokens import TOKEN, key_of, plain

_TAIL = 4
_SHORTEST_STEM = 3
_SHORTEST_PART = 4


@lru_cache(maxsize=16)
def house_words(entries: tuple[str, ...], speller: Speller) -> "HouseWords":
    return HouseWords(entries, speller)


class HouseWords:
    """Each word of a phrase counts on its own. Letter case is left to the rules."""

    def __init__(self, entries: Sequence[str], speller: Speller) -> None:
        self._speller = speller
        typed = (word for entry in entries for word in TOKEN.findall(plain(entry)))
        self.words = list(dict.fromkeys(word for word in typed if word[0].isalpha()))
        self._by_key: dict[str, list[str]] = {}
        for word in self.words:
            self._by_key.setdefault(key_of(word), []).append(word)
        self._endings = [ending.split(">") for ending in speller.facts["endings"].split()]
        self._unmutated = str.maketrans(speller.facts["mutated_vowels"])

    def __contains__(self, word: str) -> bool:
        if not self._by_key:
            return False
        key = key_of(word)
        if word in self._by_key.get(key, ()):
            return True
        return any(self._adds(stem) for stem in self._stems(key)) or self._is_compound(key)

    def _adds(self, key: str) -> bool:
        """A word that the dictionary has anyway must not lend itself to wrong forms."""
        return any(not self._speller.accepts(word) for word in self._by_key.get(key, ()))

    def _stems(self, key: str) -> Iterator[str]:
        yield key
        for old, new in self._endings:
            if key.endswith(new) and len(stem := key[: -len(new)] + old) >= _SHORTEST_STEM:
                yield stem.removeprefix(self._speller.facts["participle_prefix"])
                yield from (stem, stem[:-_TAIL] + stem[-_TAIL:].translate(self._unmutated))

    def _is_compound(self, key: str) -> bool:
        if not (parts := self._speller.compounds):
            return False
        for cut in range(_SHORTEST_PART, len(key) - _SHORTEST_PART + 1):
            first, last = key[:cut], key[cut:]
            if any(map(self._adds, self._stems(first))) and (
                self._speller.accepts(last.capitalize()) or any(map(self._adds, self._stems(last)))
            ):
                return True
            if any(map(self._adds, self._stems(last))) and cut in parts.beginnings(first):
                return True
        return False
