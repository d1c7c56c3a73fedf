"""German word classes, told from the dictionary. A tagger would be too slow for the corpus."""

import tomllib
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from hausstil.language.model.labels import Labels
from training.lexicon import Lexicon

ADJECTIVE_ENDINGS = ("en", "em", "er", "es", "e")

_TABLE = tomllib.loads(Path(__file__).with_name("words.toml").read_text("utf-8"))
_VERB_ENDINGS = ("eten", "ete", "ten", "est", "te", "st", "et", "en", "t", "e", "n")


@cache
def listed(name: str) -> tuple[str, ...]:
    """Returns a list of `words.toml`."""
    entry = _TABLE[name]
    return tuple(entry.split() if isinstance(entry, str) else entry)


class GermanLexicon(Lexicon):
    """Training writes ss for ß, as the encoder reads it, so the dictionary is the Swiss one."""

    def __init__(self, labels: Labels, lines: Iterable[str]) -> None:
        super().__init__("de-CH", labels, lines)
        self.adjective_stem = cache(self._adjective_stem)
        self.verb_stem = cache(self._verb_stem)
        self.is_noun = cache(self._is_noun)
        self.parts = cache(self._parts)

    def _is_noun(self, word: str) -> bool:
        """Whether this is a common noun. Most names are not."""
        if len(word) < 3 or not word.istitle() or not word.isalpha():
            return False
        return self.dictionary.ends_compounds(word) or self.dictionary.joins(word, 3)

    def _adjective_stem(self, word: str) -> str:
        """The stem of an adjective or determiner that has an ending, and "" for other words."""
        for ending in ADJECTIVE_ENDINGS:
            stem = word.removesuffix(ending)
            if stem != word and all(self.dictionary.lists(stem + e) for e in ("em", "es", "er")):
                return stem if word.islower() else ""
        return ""

    def _verb_stem(self, word: str) -> str:
        """The stem of a regular verb form, and "" for other words."""
        for ending in _VERB_ENDINGS if word.islower() else ():
            stem = word.removesuffix(ending)
            participle = stem + ("nd" if stem.endswith(("el", "er")) else "end")
            if stem != word and len(stem) > 2 and self.dictionary.lists(participle + "es"):
                return stem
        return ""

    def _parts(self, word: str) -> tuple[str, str] | None:
        """The two parts of a compound noun, each with a capital."""
        best, best_count = None, 0
        for place in range(3, len(word) - 2):
            first, last = word[:place], word[place:].capitalize()
            count = self.counts[last] * max(
                self.counts[first],
                self.counts[first.removesuffix("s")],
                self.counts[first.lower()] // 10,
            )
            is_compound = (
                count > best_count
                and last not in listed("not_heads")
                and first.lower() not in (*listed("particles"), *listed("prepositions"))
                and (self.dictionary.begins_compounds(first) or self.counts[first] > 5)
                and self.dictionary.ends_compounds(last)
                and min(self.frequency(last), self.frequency(first.removesuffix("s"))) > 3.0
                and (len(first) > 3 or self.dictionary.begins_compounds(first))
            )
            if is_compound:
                best, best_count = (first, last), count
        return best
