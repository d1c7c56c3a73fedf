"""Hunspell in pure Python, from spylls, for a Python that the compiled one has no build for.

It is some thirty times slower.
"""

from pathlib import Path

from spylls.hunspell import Dictionary


class Hunspell:
    """Has the two calls that we use of the compiled class."""

    def __init__(self, name: str, folder: str, system_encoding: str) -> None:
        self._dictionary = Dictionary.from_files(str(Path(folder, name)))

    def spell(self, word: str) -> bool:
        return bool(self._dictionary.lookup(word))

    def stem(self, word: str) -> tuple[str, ...]:
        """Returns the dictionary's entries of which this is a form."""
        forms = self._dictionary.lookuper.good_forms(word, compound_forms=False)
        return tuple(dict.fromkeys(form.in_dictionary.stem for form in forms if form.in_dictionary))
