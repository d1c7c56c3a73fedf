"""What an unknown word could have been meant to be, without regard to its context.

Hunspell only ever looks words up: its own search holds the interpreter for up to a second.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import product

from hausstil.language.detection import function_words
from hausstil.language.spelling.frequencies import COMMON, common_words
from hausstil.language.spelling.speller import Speller

LONGEST_CORRECTED = 48

_UNLISTED = 1.0
"""The frequency of a word that the dictionary has and the frequency list has not."""
_WITHOUT_LIST = 4.0
_ORDINARY = 4.0
_COMMONEST = 5.5
"""Above this, a word is hardly likelier to be misspelt for being more common."""
_BEAM = 2.5
"""How far behind the best a correction may be and still be kept for the context to judge."""
_LEAST_PER_EDIT = 2.2
_DEAREST = 10.0
_RECASING = 0.8
_LOST_SPACE = 3.8
_OTHER_REGION = 1.5
_SET_PHRASE = 1.5
_RAREST_PHRASE = -2.0
_EVERY_WORD = 9.0
_MOST_TRIED = 30
_DOUBLED = frozenset("bcdfglmnprstz")


@dataclass(frozen=True, slots=True)
class Correction:
    """A word that may have been meant."""

    text: str
    frequency: float
    cost: float
    """How unlikely the slips are that lead from it to what was typed."""

    @property
    def score(self) -> float:
        """How often one would expect to see this very misspelling, on the Zipf scale."""
        return self.frequency - self.cost


@lru_cache(maxsize=1 << 14)
def corrections(speller: Speller, word: str, floor: float) -> tuple[Correction, ...]:
    """Returns the corrections that score above the floor, the best first."""
    if len(word) > LONGEST_CORRECTED:
        return ()
    search, key = _Search(speller, word, floor), word.casefold()
    search.try_words([key])
    for phrase in speller.facts["phrases"]:
        joined = "".join(filter(str.isalpha, phrase.lower()))
        if joined[:2] == key[:2] and abs(len(joined) - len(key)) < 2:
            cost = speller.typo_costs.cost(key, joined, _DEAREST) + _SET_PHRASE
            search.keep(Correction(_opening_like(word, phrase), 5, cost))
    reading = speller.reading(word)
    sound = bool(reading and not reading.doubts)
    search.try_near(1 if len(key) < 4 or sound else 2)
    if not common_words(speller.code):
        search.try_words(filter(search.exists, _single_slips(speller, word.lower(), _DEAREST)))
    elif (affordable := _UNLISTED - 1 - search.best) > 1:
        if sound:
            search.try_words(filter(speller.frequency, _relinked(speller, word)))
        else:
            search.try_words(
                filter(search.exists, _single_slips(speller, word.lower(), affordable))
            )
    if sound:
        return search.results()
    if search.best < -1 and len(key) > 7:
        search.try_words(_mended_compounds(speller, word.lower()))
    if search.best < -2.5 and len(key) > 6:
        search.try_near(3)
    if search.best < _COMMONEST - _LOST_SPACE and not reading and (split := _split(speller, word)):
        search.keep(split)
    return search.results()


class _Search:
    """Keeps the best corrections so far, so that hopeless ones need not be weighed."""

    def __init__(self, speller: Speller, word: str, floor: float) -> None:
        self._speller, self._word, self._floor = speller, word, floor
        self._kept: dict[str, Correction] = {}
        self._tried: set[str] = set()
        self.best = floor

    @property
    def bar(self) -> float:
        return max(self._floor, self.best - _BEAM)

    def keep(self, correction: Correction) -> None:
        known = self._kept.get(correction.text)
        if correction.text != self._word and not (known and known.score >= correction.score):
            self._kept[correction.text] = correction
            self.best = max(self.best, correction.score)

    def results(self) -> tuple[Correction, ...]:
        good = (found for found in self._kept.values() if found.score > self.bar)
        speller = self._speller
        polite = (found for found in good if not speller.dictionary.is_rude(found.text))
        ranked = sorted(polite, key=lambda found: -found.score)
        # A word from another region's dictionary may fill a gap, but is no second choice.
        ours = speller.dictionary.lists
        return tuple(
            found
            for found in ranked
            if found is ranked[0] or speller.compounds or all(map(ours, found.text.split()))
        )

    def exists(self, word: str) -> bool:
        return self._speller.dictionary.knows(word.capitalize())

    def try_near(self, reach: int) -> None:
        """Among rare words it looks only as far as one of them could still be kept."""
        self._try_listed(reach, rare=False)
        hope = COMMON - max(self.bar, self.best - _BEAM / 2)
        if hope >= _LEAST_PER_EDIT / 2:
            self._try_listed(min(reach, 2, int(hope / _LEAST_PER_EDIT)), rare=True)

    def _try_listed(self, reach: int, *, rare: bool) -> None:
        speller = self._speller
        hopes = sorted(
            (_LEAST_PER_EDIT * edits - _damped(speller, speller.frequency(key)), key)
            for key, edits in speller.near(self._word.casefold(), reach, rare=rare)
            if key not in self._tried
        )
        for least, key in hopes[:_MOST_TRIED]:
            if -least <= self.bar:
                break
            self.try_words([key])

    def try_words(self, words: Iterable[str]) -> None:
        for key in map(str.casefold, words):
            if key and key not in self._tried:
                self._tried.add(key)
                for form in _sharp_s_forms(self._speller, key):
                    self._try_form(form)

    def _try_form(self, form: str) -> None:
        speller, capital = self._speller, self._word[0].isupper()
        listed = speller.frequency(form) if common_words(speller.code) else _WITHOUT_LIST
        limit = min(_damped(speller, listed) - self.bar, _DEAREST)
        cost = speller.typo_costs.cost(self._word.lower(), form, limit)
        if cost >= limit:
            return
        texts = (form.capitalize(),) if capital else (form, form.capitalize())
        for text in list(filter(speller.accepts, texts)) or texts:
            if (frequency := self._frequency(text, listed)) is not None:
                self.keep(Correction(text, frequency, cost + self._surcharge(text, listed)))
                return

    def _surcharge(self, text: str, listed: float) -> float:
        """Returns the cost of a capital or a possessive that the author did not type."""
        speller, typed = self._speller, self._word
        if text.endswith("'s") and listed < _COMMONEST - 1:
            return 2 * _RECASING
        if text[0].isupper() == typed[0].isupper():
            return 0.0
        if speller.capitalises_nouns:
            return _RECASING
        # The list ignores case, so a rare name may owe its frequency to the very word typed.
        is_known_name = listed >= 3.5 and len(text) > 3 and not speller.is_word_elsewhere(typed)
        return _RECASING * (2 if is_known_name else 5)

    def _frequency(self, text: str, listed: float) -> float | None:
        """Returns None for a word that is not safe to offer."""
        speller = self._speller
        accepted = speller.accepts(text)
        if speller.dictionary.lists(text) or (listed and accepted):
            return _damped(speller, listed)
        if not speller.compounds:
            elsewhere = listed and speller.is_word_elsewhere(text)
            return _damped(speller, listed) - _OTHER_REGION if elsewhere else None
        if not listed and len(text) <= 7:
            return None
        if "ß" in text and "ß" not in self._word and not accepted:
            return None
        reading = speller.reading(text)
        if not reading or (reading.doubts and listed < 2.5):
            return None
        if listed:
            return listed - (0 if reading.attested else 1)
        return min(reading.frequency, _UNLISTED) - (0 if reading.attested else 1.5)


def _damped(speller: Speller, frequency: float) -> float:
    """Each use of a rare word is likelier to be misspelt than one of a common word."""
    frequency = min(frequency or _UNLISTED, (frequency + _COMMONEST) / 2)
    return _ORDINARY + (frequency - _ORDINARY) * float(speller.facts["frequency_weight"])


def _opening_like(word: str, text: str) -> str:
    return text[0].upper() + text[1:] if word[0].isupper() else text


def _sharp_s_forms(speller: Speller, key: str) -> Iterable[str]:
    """Returns the spellings that a case-folded word stands for."""
    if not speller.writes_sharp_s or not 0 < key.count("ss") <= 3:
        return (key,)
    first, *rest = key.split("ss")
    return (
        first + "".join(s + piece for s, piece in zip(choice, rest, strict=True))
        for choice in product(("ss", "ß"), repeat=len(rest))
    )


def _single_slips(speller: Speller, word: str, affordable: float) -> Iterator[str]:
    """Undoes each likely slip, to reach the rare forms that the frequency list lacks."""
    letters = "" if common_words(speller.code) else speller.dictionary.letters
    for at in range(len(word) + 1):
        left, right = word[:at], word[at:]
        for accented in speller.typo_costs.accented.get(right[:1], ""):
            yield left + accented + right[1:]
        if right[:1] in _DOUBLED:
            yield left + (right[1:] if left[-1:] == right[:1] else right[:1] + right)
        if affordable > _LEAST_PER_EDIT:
            yield left + right[1::-1] + right[2:]
        if affordable > _LEAST_PER_EDIT + 1:
            yield left + right[1:]
        for letter in letters:
            yield from (left + letter + right, left + letter + right[1:])
    for typed, meant, cost in speller.typo_costs.confusions:
        if cost <= min(affordable, _LEAST_PER_EDIT) and typed and typed in word + "$":
            left, _, right = (word + "$").rpartition(typed)
            yield (left + meant + right).rstrip("$")


def _relinked(speller: Speller, word: str) -> Iterator[str]:
    """Yields the compound with other linking letters."""
    small = word.lower()
    for cut in speller.compounds.beginnings(small[:-3]) if speller.compounds else ():
        first, last = small[:cut], small[cut:]
        yield from (first + link + last for link in ("s", "n", "en", "es"))
        yield first.removesuffix("s") + last


def _mended_compounds(speller: Speller, word: str) -> Iterator[str]:
    """Yields compounds that keep the word's beginning or head, with a near word for the rest."""
    if not (parts := speller.compounds):
        return
    cuts = range(3, len(word) - 3)
    beginnings = [cut for cut, r in parts.beginnings(word[:-4]).items() if cut > 2 and not r.doubts]
    heads = [
        cut
        for cut in cuts
        if speller.frequency(word[cut:]) > 2.5
        and (parts.head(word[cut:], True) or parts.head(word[cut:], False))
    ]
    for cut in beginnings[-3:]:
        yield from (word[:cut] + rest for rest in _likeliest(speller, word[cut:]))
    for cut in heads[:2]:
        yield from (word[:cut] + link + word[cut:] for link in ("s", "n", "en"))
        for start in (0, *[start for start in beginnings if start < cut - 3][-1:]):
            for part in _likeliest(speller, word[start:cut]):
                yield from (word[:start] + part + link + word[cut:] for link in ("", "s"))


def _likeliest(speller: Speller, part: str) -> list[str]:
    near = speller.near(part.casefold(), 1 if len(part) < 8 else 2, rare=False)
    near.sort(key=lambda found: _LEAST_PER_EDIT * found[1] - speller.frequency(found[0]))
    return [word for word, _ in near[:4]]


def _split(speller: Speller, word: str) -> Correction | None:
    """Returns the word as several that ran together. A second lost space costs less."""
    best: dict[int, tuple[float, list[str]]] = {0: (_EVERY_WORD, [])}
    for end in range(1, len(word) + 1):
        options = [
            (
                frequency + piece[1] - _EVERY_WORD + (len(words) > 1 and piece[1] > 5),
                [*words, piece[0]],
            )
            for start, (frequency, words) in best.items()
            if (piece := _as_piece(speller, word[start:end]))
        ]
        if options:
            best[end] = max(options)
    frequency, words = best.get(len(word), (0, []))
    if len(words) < 2 or frequency < _RAREST_PHRASE:
        return None
    if len(words) > 2 and min(map(speller.frequency, words)) < _ORDINARY + 0.7:
        return None
    if word[0].isupper() and words[0].lower() not in function_words().get(speller.code, ()):
        return None
    return Correction(" ".join(words), frequency, _LOST_SPACE)


def _as_piece(speller: Speller, piece: str) -> tuple[str, float] | None:
    """Returns the piece as a word, with its frequency. A short one must be common."""
    listed = common_words(speller.code)
    frequency = listed.get(piece.casefold(), 0) if listed else _WITHOUT_LIST + 1
    if frequency < {1: 7.0, 2: 5.9, 3: 4.5}.get(len(piece), 3.0):
        return None
    if speller.accepts(piece):
        return piece, frequency
    if speller.capitalises_nouns and speller.accepts(piece.capitalize()):
        return piece.capitalize(), frequency - _RECASING
    return None
