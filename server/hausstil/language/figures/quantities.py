"""Finds long numbers that count or measure something, unlike years, postcodes and references."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from hausstil.language.conventions import conventions
from hausstil.language.detection import function_words
from hausstil.language.figures import neighbours as near
from hausstil.language.figures.amounts import find_amounts
from hausstil.language.figures.doubts import Doubt
from hausstil.language.figures.neighbours import endings, words
from hausstil.language.figures.numerals import Numeral, find_numerals, groups_thousands
from hausstil.language.figures.whole_numbers import (
    has_whole_partner,
    is_divisible,
    is_measure,
    stands_among_counts,
)
from hausstil.text.languages import primary
from hausstil.text.model import Paragraph
from hausstil.text.tokens import key_of

_LONG_BUT_NO_YEAR = re.compile(
    r"[0-9](?:[^0-9]{1,2}[0-9]{3}(?![0-9])|[0-9]{3}(?:[.,]?[0-9]|(?<!(?:19|20)(?!00)..)))"
)
_CODE_BEFORE = re.compile(
    r"(?:[\w+#§°]|[^\W\d][-/.]|[0-9]/|(?<![0-9])(?:0[0-9]{1,4}|[0-9]{1,3})\)?[ -]|[0-9]{3}\.)\Z"
)
_CODE_AFTER = re.compile(r"\w|/[0-9]|[ -][0-9]{1,3}(?![0-9.,']| [0-9]{3})|-[0-9]{1,4}-|-[A-Z]\b")
_YEAR_BEFORE = re.compile(r"[( ](?:19|20)[0-9]{2}: ?\Z")
_NOUN_PHRASE = re.compile(
    r" (?:[a-zäöüß]{2,30}e[nr]? ){0,2}(?:[A-Z/]{2,9}-)?([A-ZÄÖÜ][a-zäöüß]{2,40})(?![\w-])"
)
_RANGE_BEFORE = re.compile(r"00-\Z")
_RANGE_AFTER = re.compile(r"(?<=00)[-–][0-9]{2,7}00(?= )")
_MOST_DIGITS = 9
"""A longer row of digits names something, unless it is round."""
_LAST_YEAR = 2100


@dataclass(frozen=True, slots=True)
class Quantity:
    numeral: Numeral
    doubt: Doubt | None = None


@dataclass(frozen=True, slots=True)
class _Surroundings:
    previous: str
    following: str
    announced: bool
    """After a word such as `rund`, or after its year, as in `(2021: 16369)`."""
    plural: bool
    """Before what looks like a German plural that is no unit, and its adjectives."""
    counted: bool
    """Before things that certainly come only whole."""
    percentage: bool
    average: bool
    """As in `1,389 Kinder pro Frau`."""
    before_noun: bool
    """Before what may be the thing that it counts."""
    has_evidence: bool
    """Its column's heading, or a word such as `rund` with its own shape, shows it to count."""

    @classmethod
    def of(cls, text: str, numeral: Numeral, language: str, tallied: bool) -> "_Surroundings":
        """Reads around the number. `tallied` says that its column holds quantities."""
        previous = near.word_before(text, numeral.start)
        other_end = _RANGE_AFTER.match(text, numeral.end)
        end = other_end.end() if other_end else numeral.end
        following = near.word_after(text, end)
        after_year = _YEAR_BEFORE.search(near.before(text, numeral.start, 9)) is not None
        announced = key_of(previous) in words("number.cues") or (after_year and not following)
        phrase = _NOUN_PHRASE.match(text, end) if conventions(language).capitalises_nouns else None
        noun = key_of(phrase[1]) if phrase and _has_only_adjectives(phrase[0]) else ""
        if is_measure(noun):
            noun = ""
        plural = noun.endswith(("e", "n", "er", "el", "s")) and not near.is_scale(noun)
        counted = not {noun, key_of(following)}.isdisjoint(words("number.counted")) or (
            plural and noun.endswith(endings("number.counted_endings")) and not previous.istitle()
        )
        percentage = text[numeral.end : numeral.end + 2].lstrip().startswith("%")
        average = not words("number.averages").isdisjoint(near.keys_after(text, numeral.end, 2))
        before_noun = plural or (following.istitle() and is_measure(key_of(following)))
        if not conventions(language).capitalises_nouns:
            small = function_words().get(primary(language), frozenset())
            before_noun = following.islower() and key_of(following) not in small
        is_round = _is_round(numeral) and len(numeral.digits) > 4
        estimated = key_of(previous) in words("number.estimates")
        has_evidence = (
            (tallied and not previous and not following)
            or (after_year and not following and len(numeral.digits) > 4)
            or (announced and before_noun)
            or (estimated and is_round)
        )
        signs = announced, plural, counted, percentage, average, before_noun, has_evidence
        return cls(previous, following, *signs)

    @property
    def in_prose(self) -> bool:
        return self.previous.islower()

    @property
    def after_noun(self) -> bool:
        return self.previous.istitle() and not self.announced


def _has_only_adjectives(phrase: str) -> bool:
    """Returns False for `gegen Anleihen` and `der Einlagen`, which the figure does not count."""
    return all(len(word) > 3 and word not in words("number.links") for word in phrase.split()[:-1])


def find_quantities(paragraph: Paragraph) -> Iterator[Quantity]:
    """Yields the numbers of four digits or more, except amounts of money."""
    text = paragraph.text
    if not _LONG_BUT_NO_YEAR.search(text):
        return
    even = near.evened(text)
    numerals = [
        numeral
        for numeral in find_numerals(text, even)
        if len(numeral.integer) > 3 and not _is_code(even, numeral)
    ]
    money = {amount.start for amount in find_amounts(paragraph)} if numerals else set()
    tallied = any(map(_names_quantities, near.heading_keys(paragraph.column_heading)))
    labelled = near.is_under_label(paragraph)
    for numeral in numerals:
        language = paragraph.language_at(numeral.start)
        around = _Surroundings.of(even, numeral, language, tallied)
        is_name = labelled and not near.is_counted(around.following)
        is_year = key_of(around.following) in words("number.eras") and numeral.is_bare
        if numeral.start in money or is_name or (is_year and len(numeral.digits) == 4):
            continue
        if quantity := _judged(even, numeral, around, language):
            yield quantity


def _names_quantities(key: str) -> bool:
    return near.is_counted(key) or key.endswith(endings("number.headings"))


def _is_code(text: str, numeral: Numeral) -> bool:
    if numeral.integer[0] == "0":
        return True
    following = near.word_after(text, numeral.end)
    if numeral.could_be_year and not (numeral.value % 100 == 0 and near.is_counted(following)):
        return True
    lead = near.before(text, numeral.start, 8)
    if numeral.group and near.evened(numeral.group) == "'":
        is_named = key_of(near.word_before(text, numeral.start)).endswith(endings("label_endings"))
        return lead[-1:].isalpha() or (is_named and not near.is_counted(following))
    is_increase = lead.endswith("+") and near.is_counted(following)
    if _CODE_BEFORE.search(lead) and not (_RANGE_BEFORE.search(lead) or is_increase):
        return True
    if _CODE_AFTER.match(text, numeral.end) and not near.is_counted(following):
        return True
    labelled = near.is_label(near.word_before_list(text, numeral.start))
    return labelled and not near.is_counted(following)


def _judged(text: str, numeral: Numeral, around: _Surroundings, language: str) -> Quantity | None:
    if numeral.as_fraction:
        if _is_compared_with_count(text, numeral, around):
            return Quantity(numeral)
        return _with_one_mark(numeral, around, language)
    if numeral.group == "." and not numeral.mark:
        parts = numeral.integer.split(".")
        if len(parts) == 4 and max(map(int, parts)) < 256 and "000" not in parts:
            return None  # An IP address.
    if sum(not digit.isdigit() for digit in numeral.integer) > 1 and numeral.group in ". \u00a0":
        # Telephone and account numbers are grouped so too.
        certain = around.has_evidence or around.before_noun or near.is_counted(around.following)
        return Quantity(
            numeral, None if certain or numeral.mark or _is_round(numeral) else Doubt.MEANING
        )
    if numeral.group == " " and len(numeral.digits) == 4 and around.after_noun:
        return Quantity(numeral, Doubt.MEANING)  # Platz 1 200 Meter
    if numeral.group or near.is_counted(around.following):
        return Quantity(numeral)
    if len(numeral.digits) == 4:
        is_noun = around.before_noun and conventions(language).capitalises_nouns
        may_be_year = numeral.value <= _LAST_YEAR and around.following and not is_noun
        may_be_year = may_be_year or key_of(around.previous) in ("um", "gegen")
        is_alone = not (around.previous or around.following)
        is_count = around.has_evidence and (_is_round(numeral) or is_alone) and not may_be_year
        return Quantity(numeral) if is_count else None
    return _ungrouped(numeral, around)


def _is_round(numeral: Numeral) -> bool:
    return numeral.digits.endswith("00")


def _is_compared_with_count(text: str, numeral: Numeral, around: _Surroundings) -> bool:
    """Returns True for the last figure in `um 75 Personen auf 25.150`."""
    unit = key_of(around.following)
    if around.percentage or around.average:
        return False
    if has_whole_partner(text, numeral, unit):
        return True
    is_difference = unit in words("number.comparisons")
    is_likely = len(numeral.digits) > 4 or numeral.group == "."
    is_introduced = is_likely and (around.announced or around.in_prose) and not is_divisible(unit)
    return (is_difference or is_introduced) and stands_among_counts(text, numeral)


def _with_one_mark(numeral: Numeral, around: _Surroundings, language: str) -> Quantity | None:
    """Judges `12.500` and `12,500`, which can be fractions, or numbers of laws and motions."""
    if around.percentage:
        return None
    if groups_thousands(numeral.group, language):
        if near.is_scale(around.following):
            return None
        is_clear = numeral.group == "," or around.announced or around.following
        return Quantity(numeral, None if is_clear or _is_round(numeral) else Doubt.MEANING)
    introduced = around.announced or around.in_prose
    if not near.is_scale(around.following):
        is_likely = len(numeral.digits) > 4 or numeral.group == "."
        if (around.counted or (around.plural and introduced and is_likely)) and (
            len(numeral.digits) > 4 or not around.average
        ):
            return Quantity(numeral)
        is_estimate = key_of(around.previous) in words("number.estimates") and _is_round(numeral)
        if is_estimate and around.plural and not around.average:
            return Quantity(numeral)  # Nobody estimates to three decimals that end in noughts.
        thousands = numeral.digits.endswith("000") and len(numeral.digits) > 4
        if thousands and (introduced or around.plural or near.is_counted(around.following)):
            return Quantity(numeral)
    is_decimal_mark = (numeral.group == ".") == conventions(language).comma_groups
    if _is_round(numeral) or (not is_decimal_mark and (introduced or around.plural)):
        return Quantity(numeral, Doubt.SEPARATOR)
    return None


def _ungrouped(numeral: Numeral, around: _Surroundings) -> Quantity | None:
    """Judges five or more digits in a row, as a postcode or an account number has too."""
    digits, is_round = numeral.digits, _is_round(numeral)
    previous, following = key_of(around.previous), key_of(around.following)
    if len(digits) > _MOST_DIGITS and not is_round:
        return None
    may_be_postcode = len(digits) == 5 and around.following.istitle()
    if may_be_postcode and not is_round and previous in ("", *words("number.place_words")):
        return Quantity(numeral, Doubt.MEANING) if around.counted and not previous else None
    changes = previous in words("from_words") and following in words("change_words")
    if changes or around.counted or around.has_evidence:
        return Quantity(numeral)
    if around.previous.isupper() and len(previous) > 1:
        return None
    if may_be_postcode and previous in words("number.place_words"):
        is_count = around.plural and digits.endswith("000") and previous not in ("in", "aus")
        return Quantity(numeral, None if is_count else Doubt.MEANING)
    has_adjective = around.plural and around.following.islower() and not around.after_noun
    if numeral.decimals or has_adjective or (is_round and around.before_noun):
        return Quantity(numeral)
    return Quantity(numeral, Doubt.MEANING) if is_round or around.before_noun else None
