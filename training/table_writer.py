"""Makes the errors that a language's `errors.toml` lists, in a clean sentence."""

from collections.abc import Iterable, Sequence

from hausstil.language.conventions import conventions
from hausstil.language.detection import function_words
from hausstil.language.model.labels import (
    COMMA,
    DELETE,
    HYPHEN,
    KEEP,
    UNCHANGED,
    with_other_case,
)
from hausstil.language.model.words import is_letters, is_spaced_after
from training.chance import Chance
from training.error_table import Place, Row, rate_at, read_rows
from training.lexicon import Lexicon
from training.recipe import Recipe
from training.sentence import Sentence, Word, words_of
from training.typos import make_typos

_DISTANCE = 3
"""Two wrong forms side by side could agree with each other, so they keep this distance."""
_IN_USE = 1.8
_COMMON = 3.5
"""Both are on the Zipf scale. A word is split only into two that are at least this common."""
_RARE_WORDS = slice(15_000, 120_000)
"""The ranks in the list of frequencies from which rare words and names are drawn."""


class TableWriter:
    """`english` are English words, which technical texts in any language use as terms."""

    def __init__(self, recipe: Recipe, lines: Iterable[str], english: Sequence[str]) -> None:
        table = recipe.errors
        self.lexicon = Lexicon(table["dictionary"], recipe.labels, lines)
        self._labels = recipe.labels
        self._rows = {name: read_rows(table, name) for name in table["kinds"].split()}
        self._spellings = [pair.split() for pair in table["spellings"]]
        self._function_words = function_words()[recipe.language]
        self._terms = english
        self._rare = [
            word for word in list(self.lexicon.frequencies)[_RARE_WORDS] if word.isalpha()
        ]

    def vary(self, sentence: Sentence, chance: Chance) -> None:
        """Adds terms, names and rare words, and varies what is a matter of taste."""
        for index in range(len(sentence) - 1, 0, -1):
            word, place = sentence[index], Place(sentence, index)
            if not word.is_right:
                continue
            if word.text == "," and chance.happens(rate_at(self._rows["optional_comma"], place)):
                del sentence[index]
            elif chance.happens(rate_at(self._rows["term"], place)):
                term = words_of(self._term(word.text, chance))
                term[0].spaced = word.spaced
                sentence[index : index + 1] = [Word(w.text, w.spaced, settled=True) for w in term]
        if sentence[-1].text == "." and len(sentence) > 1 and chance.happens(0.08):
            sentence[-1:] = [Word(":", spaced=False)] * chance.happens(0.4)

    def spoil(self, sentence: Sentence, chance: Chance) -> None:
        self._swap_words(sentence, chance)
        for index in range(len(sentence) - 1, 0, -1):
            if sentence[index].is_right and not sentence[index].settled:
                self._drop_or_add(sentence, index, chance)
        for index, word in enumerate(sentence):
            is_plain = word.text.isalpha() and len(word.text) > 1 and word.text[1:].islower()
            if is_plain and not word.settled and self._errs("case", Place(sentence, index), chance):
                word.text, word.wrong_case, word.settled = with_other_case(word.text), True, True
        make_typos(sentence, chance, self.lexicon, self._spellings)

    def _errs(self, kind: str, place: Place, chance: Chance) -> bool:
        return chance.errs(kind, rate_at(self._rows[kind], place))

    def _term(self, old: str, chance: Chance) -> str:
        """Returns a term or a rare word that begins like the old one, so that its article fits."""
        is_vowel = old[0] in "aeiouhéè"
        for _ in range(20):
            term = chance.choice(self._terms if chance.happens(0.5) else self._rare)
            is_known = self.lexicon.dictionary.knows(term)
            if (term[0] in "aeiouéè") == is_vowel and (term in self._terms or not is_known):
                term += "s" * (old.endswith("s") and not term.endswith("s"))
                named = (
                    old + " " + chance.choice((term.capitalize(), term.upper()[:4], f'"{term}"'))
                )
                return named if chance.happens(0.5) or is_known else term
        return old

    def _swap_words(self, sentence: Sentence, chance: Chance) -> None:
        last_changed = -_DISTANCE
        for index, word in enumerate(sentence):
            is_free = word.edit == KEEP and not word.settled and is_letters(word.text)
            is_plain = word.text[1:] == word.text[1:].lower() and (word.text.islower() or not index)
            if is_free and is_plain and index - last_changed >= _DISTANCE:
                wrong = self._wrong_word(Place(sentence, index), chance)
                if edit := wrong and self._labels.edit_between(wrong, word.text.lower()):
                    self._write(sentence, index, wrong)
                    word.edit, word.settled, last_changed = edit, True, index

    def _wrong_word(self, place: Place, chance: Chance) -> str:
        right = place.word.lower()
        for row in self._rows["swap"]:
            others = [other for other in row.others(right) if self._may_stand(row, right, other)]
            if others and row.fits(place) and chance.errs("swap", row.rate):
                weights = [self.lexicon.counts[other] ** 0.5 + 1 for other in others]
                return chance.choices(others, weights)[0]
        return ""

    def _may_stand(self, row: Row, right: str, other: str) -> bool:
        """Returns whether a new ending gives a word in use. Spelling finds the other ones."""
        if not row.endings:
            return True
        is_used = self.lexicon.frequency(other) >= _IN_USE and self.lexicon.dictionary.knows(other)
        return right not in self._function_words and (is_used or "'" in other)

    def _write(self, sentence: Sentence, index: int, wrong: str) -> None:
        word, elides = sentence[index], conventions(self.lexicon.language).elides
        for after in sentence[index + 1 : index + 2]:
            after.spaced = is_spaced_after(word.text, wrong, after.text, after.spaced, elides)
        word.text = wrong.capitalize() if word.text[0].isupper() else wrong

    def _drop_or_add(self, sentence: Sentence, index: int, chance: Chance) -> None:
        before, word, place = sentence[index - 1], sentence[index], Place(sentence, index)
        after = sentence[index + 1] if index + 1 < len(sentence) else None
        if before.gap != UNCHANGED or before.edit == DELETE or after is None:
            return
        if word.text == ",":
            if after.spaced and not word.spaced and self._errs("missing_comma", place, chance):
                before.gap = COMMA
                del sentence[index]
        elif word.text == HYPHEN:
            joins = before.text.isalnum() and after.text[0].isalpha()
            is_tight = not (word.spaced or after.spaced)
            if joins and is_tight and self._errs("missing_hyphen", place, chance):
                before.gap, after.spaced = HYPHEN, True
                del sentence[index]
        elif word.spaced and is_letters(word.text):
            self._spoil_word(sentence, index, chance)

    def _spoil_word(self, sentence: Sentence, index: int, chance: Chance) -> None:
        before, word, after = sentence[index - 1 : index + 2]
        gap, place = f" {word.text} ", Place(sentence, index)
        is_short = gap in self._labels.gap_index
        if is_short and after.spaced and self._errs("missing_word", place, chance):
            before.gap = gap
            del sentence[index]
        elif before.text[-1].isalnum() and self._errs("surplus_comma", place, chance):
            sentence.insert(index, Word(",", spaced=False, edit=DELETE, settled=True))
        elif after.spaced and chance.errs("doubled_word", 1.0 if is_short else 0.1):
            sentence.insert(index + 1, Word(word.text, edit=DELETE, settled=True))
        elif surplus := self._surplus_word(place, chance):
            sentence.insert(index, Word(surplus, edit=DELETE, settled=True))
        elif self._errs("split_word", place, chance) and (parts := self._parts(word.text)):
            sentence[index : index + 1] = [
                Word(parts[0], gap="", settled=True),
                Word(parts[1], settled=True),
            ]

    def _surplus_word(self, place: Place, chance: Chance) -> str:
        for row in self._rows["surplus_word"]:
            if chance.errs("surplus_word", row.rate) and row.fits(place):
                return chance.choice(row.inserted)
        return ""

    def _parts(self, word: str) -> tuple[str, str] | None:
        """Returns the two commonest words of which a word is made."""
        cuts = [(word[:at], word[at:]) for at in range(2, len(word) - 2)]
        rarer = {cut: min(map(self.lexicon.frequency, cut)) for cut in cuts}
        words = [
            cut
            for cut in cuts
            if rarer[cut] >= _COMMON and all(self.lexicon.counts[part] > 20 for part in cut)
        ]
        return max(words, key=rarer.__getitem__, default=None)
