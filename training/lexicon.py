"""What the made-up errors need to know of a language's words."""

import re
from collections import Counter
from collections.abc import Iterable

from hausstil.language.model.labels import Labels
from hausstil.language.spelling.dictionary import dictionary
from hausstil.language.spelling.frequencies import frequencies
from hausstil.text.languages import primary

_INSIDE_A_SENTENCE = re.compile(r"(?<=[^\W\d] |, )[^\W\d]+")


class Lexicon:
    """The dictionary, the model's answers, and how often the corpus has each word."""

    def __init__(self, language: str, labels: Labels, lines: Iterable[str]) -> None:
        found = dictionary(language)
        if found is None:
            raise LookupError(f"There is no dictionary for {language}.")
        self.language = language
        self.dictionary = found
        self.labels = labels
        self.frequencies = frequencies(primary(language))
        self.counts = Counter(word for line in lines for word in _INSIDE_A_SENTENCE.findall(line))
        """Words that begin a sentence are left out, so the letter case is the word's own."""

    def exists(self, word: str) -> bool:
        return self.counts[word] > 2 or self.dictionary.knows(word)

    def frequency(self, word: str) -> float:
        """On the Zipf scale, and 0 for a word that is not listed."""
        return self.frequencies.get(word.lower(), 0.0)
