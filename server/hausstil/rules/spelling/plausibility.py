"""How likely it is that an unknown word was meant as it stands.

Each explanation gives a frequency on the Zipf scale, and the likeliest counts. The figures were
tuned on press text, manuals and lists of misspellings; `benchmarks/spelling.py` shows their effect.
"""

from math import log

from hausstil.language.spelling.speller import Speller
from hausstil.rules.spelling.context import MOST_FOR_NAME, follows_name, name_evidence
from hausstil.rules.spelling.foreign import frequency_abroad
from hausstil.rules.spelling.usage import Usage
from hausstil.rules.spelling.words import Word

UNEXPLAINED = -6.0
HABIT_USES = 3
"""A word that stands so often is no single slip."""

# What is taken off a word's frequency before it counts. The lists have common typos too.
_LISTED_LOWER_CASE = 2.4
_LISTED_EACH_LETTER = 0.15
"""For a word with a capital. The long ones are less often names."""
_LISTED_WELL_FORMED = 1.2
_FOREIGN_LOWER_CASE = 3.3
_FOREIGN_CAPITALISED = 2.6

# A word that is well formed, but on no list.
_COMMONEST_FORMED = 1.0
_RAREST_SOUND_COMPOUND = -3.2
_ORDINARY_COMPOUND = -2.0
"""No derivation is looked for in a compound that is likelier than this."""
_UNATTESTED_PART = 1.2
_EACH_DOUBT = 1.5
_OF_KNOWN_PARTS = -1.9
_OF_OTHER_REGION = 0.1

# The longer a name, the less likely that it falls near a word by chance.
_SHORTEST_NAME = 4.2
_EACH_LETTER_OF_NAME = 0.7
_SHORT_WORDS = {2: 3.0, 3: 0.5}
"""By length, what an unknown word in lower case scores as a unit or abbreviation."""
_IN_HYPHENATED = 2.0
_AMONG_IDENTIFIERS = 1.5
_SHORTEST_TERM = 1.5
_EACH_LETTER_OF_TERM = 0.45
_LONGEST_TERM = -4.0
_PART_OF_NAME = 3.0

# What a word gains that stands `HABIT_USES` times, in any of its forms.
_RECURRING_NAME = 1.4
_RECURRING_WORD = 1.0
_LEAST_RECURRING = -2.0
_MOST_RECURRENCE = 1.5


def plausibility(word: Word, usage: Usage, spread: int) -> float:
    """Returns how often to expect the word here as a name, term, loan, derivative or compound.

    `spread` is how often it stands in the document.
    """
    known, text = word.speller, word.text
    listed, abroad = known.frequency(text), frequency_abroad(text, known)
    recurrence = min(log(spread, HABIT_USES), _MOST_RECURRENCE)
    formed = _as_formed(text, known) + _RECURRING_WORD * recurrence
    if not text.isalpha() or known.is_word_elsewhere(text):
        least = _OF_KNOWN_PARTS if known.reading(text) else _OF_OTHER_REGION
        formed = max(formed, least, listed - _LISTED_WELL_FORMED if listed else UNEXPLAINED)
    if not text.islower():
        as_name = max(
            _SHORTEST_NAME - _EACH_LETTER_OF_NAME * len(_without_place(text, known)),
            listed - _LISTED_EACH_LETTER * len(text) if listed else UNEXPLAINED,
            abroad - _FOREIGN_CAPITALISED if abroad else UNEXPLAINED,
        )
        if formed > as_name + MOST_FOR_NAME + _RECURRING_NAME * recurrence:
            return formed
        return max(formed, as_name + name_evidence(word) + _RECURRING_NAME * recurrence)
    as_term = max(
        _SHORT_WORDS.get(len(text), UNEXPLAINED),
        listed - _LISTED_LOWER_CASE if listed else UNEXPLAINED,
        abroad - _FOREIGN_LOWER_CASE if abroad and known.facts["takes_loans"] else UNEXPLAINED,
        _LEAST_RECURRING if recurrence >= 1 else UNEXPLAINED,
    )
    if usage.has_identifiers:
        as_term = max(as_term, _SHORTEST_TERM - _EACH_LETTER_OF_TERM * len(text), _LONGEST_TERM)
    if follows_name(word):
        as_term = max(as_term, _PART_OF_NAME - _EACH_LETTER_OF_TERM * len(text))
    as_term += _RECURRING_WORD * recurrence + _IN_HYPHENATED * word.in_hyphenated()
    return max(formed, as_term + _AMONG_IDENTIFIERS * usage.is_among_identifiers(word))


def _without_place(text: str, known: Speller) -> str:
    """Returns the name in a word such as `Tellstrasse`, and any other word as it is."""
    heads = (head for head in known.word_list("places") if text.endswith(head))
    return text.removesuffix(max(heads, key=len, default=""))


def _as_formed(text: str, known: Speller) -> float:
    reading, listed = known.reading(text), known.frequency(text)
    expected, is_sound = UNEXPLAINED, bool(reading and not reading.doubts)
    if reading:
        expected = min(reading.frequency, _COMMONEST_FORMED) - _EACH_DOUBT * reading.doubts
        expected -= 0 if reading.attested else _UNATTESTED_PART
        expected = max(expected, _RAREST_SOUND_COMPOUND if is_sound else UNEXPLAINED)
    derived = None if is_sound and expected > _ORDINARY_COMPOUND else known.derived(text)
    if derived is not None:
        expected = max(expected, min(derived, _COMMONEST_FORMED))
    is_vouched_for = listed and (is_sound or derived is not None)
    return max(expected, listed - _LISTED_WELL_FORMED) if is_vouched_for else expected
