"""Tells whether a German noun fits the article and adjectives of the one that it replaces."""

import re
from collections.abc import Sequence

from hausstil.language.de.declension import (
    PLURAL,
    READINGS,
    Declension,
    adjective_stem,
    agreeing,
    determiner_stem,
    grammar,
    is_determiner,
)
from hausstil.language.de.inflection.noun_forms import NounForm, noun_form
from hausstil.language.de.inflection.phrase_parts import (
    NounPhrase,
    is_abbreviation,
    letters_of,
    read_phrase,
)
from hausstil.language.de.inflection.wide_lead import wide_lead
from hausstil.language.de.noun_phrases import has_dative_governor
from hausstil.language.de.pronouns import PRONOUN_REACH, may_be_referred_to
from hausstil.language.de.verbs import ADJECTIVE_ENDINGS
from hausstil.language.noun_fit import Misfit, is_respelling
from hausstil.language.spelling.dictionary import dictionary
from hausstil.language.tagging.tagger import tag_sentence
from hausstil.text.alignment import similarity
from hausstil.text.casing import follow_case, is_upper
from hausstil.text.model import Edit, Paragraph, apply_edits
from hausstil.text.tokens import key_of, plain

_REACH = 5
"""So many tokens before a noun are searched for a word that might have to agree with it."""
_RELATIVE_CLAUSE = re.compile(r", (?:\w+ )?(?:d(?:e[mnr]|ie|as|essen|eren)|welche[mnrs]?)\b")
_RELATIVE_REACH = 4
_MOST_WORDINGS = 4
_SHARED_HEAD = 5
_LONGEST_ACRONYM = 5
_WITHOUT_OBJECT = {"sein", "werden", "bleiben"}
_ALIKE = 0.7
"""An unknown word that has this share of the old one's letters is taken for its new spelling."""


def fit_noun(paragraph: Paragraph, start: int, end: int, new: str) -> Misfit | None:
    old = plain(paragraph.text[start:end])
    if (
        new.islower()
        or letters_of(old) == letters_of(new)
        or not _may_agree(paragraph, start, end, old)
    ):
        return None
    paragraph = paragraph if paragraph.language else Paragraph.of(paragraph.text, "de")
    language = paragraph.language
    is_shouted = is_upper(old) and is_upper(new) and len(new) > _LONGEST_ACRONYM
    texts = (old.title(), plain(new).title()) if is_shouted else (old, plain(new))
    was, now = (read_phrase(text, language) for text in texts)
    if not was or not now or is_abbreviation(now.head, old):
        return None
    adds_adjective = len(now.declined) > len(was.declined)
    if not adds_adjective and (was.head in now.front or now.head in was.front):
        return None  # A name gains or loses a part, as in `Acme AG`.
    forms = [noun_form(each.head[0].upper() + each.head[1:], language) for each in (was, now)]
    if not adds_adjective and _is_same_noun(forms[0], forms[1], language):
        return None
    if not now.declined and all(f.noun for f in forms) and forms[0].readings <= forms[1].readings:
        return None  # The new noun fits wherever the old one does, so the tagger is not needed.
    swap = _Swap(paragraph, start, end, was, now)
    if not (note := swap.doubt()):
        return None
    left, wordings = swap.wordings(new) if not is_shouted else (start, (new,))
    return Misfit(left, wordings, note)


def _may_agree(paragraph: Paragraph, start: int, end: int, old: str) -> bool:
    """Returns False if no word near the noun can be declined. This needs no tagger."""
    tokens = paragraph.tokens
    first = tokens.within(start, start + 1).start
    opening = tokens.within(*paragraph.sentence_at(start)).start
    before = tokens.keys[max(first - _REACH, opening) : first]
    if any(map(is_determiner, (*before, key_of(old.partition(" ")[0])))):
        return True
    if any(
        key.endswith(ADJECTIVE_ENDINGS) or key in grammar("other_determiners")
        for key in before[-2:]
    ):
        return True
    if _RELATIVE_CLAUSE.match(paragraph.text, end):
        return True
    return old.endswith(("n", "s")) and not grammar("dative").isdisjoint(before)


def _is_same_noun(was: NounForm, now: NounForm, language: str) -> bool:
    """Returns whether the new word only respells the old one, or has the same last part."""
    old, new = letters_of(was.word), letters_of(now.word)
    if was.noun and now.noun:
        known = dictionary(language)
        is_typo = known is not None and not known.lists(was.word) and is_respelling(old, new)
        return is_typo or old == new or was.noun.lemma == now.noun.lemma
    shares_head = old.endswith(new[-_SHARED_HEAD:]) or new.endswith(old[-_SHARED_HEAD:])
    is_alike = shares_head or similarity(old, new) >= _ALIKE
    return is_respelling(old, new) or (is_alike and not now.noun)


class _Swap:
    """One noun phrase in its sentence, and another that is to take its place."""

    def __init__(
        self, paragraph: Paragraph, start: int, end: int, was: NounPhrase, now: NounPhrase
    ) -> None:
        self._paragraph, self._start, self._end = paragraph, start, end
        self._was, self._now = was, now
        self._span = paragraph.tokens.within(start, end)
        self._tags = tag_sentence(paragraph, start)
        self._old = noun_form(was.head[0].upper() + was.head[1:], paragraph.language)
        self._new = noun_form(now.head, paragraph.language)
        self._lead = wide_lead(paragraph, self._span.start, len(was.declined))
        self._outside = [index for index in self._lead.declined if index < self._span.start]
        self._words = [
            *(paragraph.tokens.keys[i] for i in self._outside),
            *map(key_of, now.declined),
        ]
        self._readings = self._old_readings()

    def doubt(self) -> str:
        """Returns the key of the note that says why the swap is not sure, or nothing if it is."""
        if not self._readings:
            return ""
        if not self._words and self._lead.complete:
            alike = [r for r in self._readings if self._has_number_of(r)]
            fits = not alike or not self._new.noun or any(map(self._fits, alike))
            if fits and _RELATIVE_CLAUSE.match(self._paragraph.text, self._end):
                return "noun_swap.pronoun" if self._has_stray_pronoun(_RELATIVE_REACH) else ""
            return "" if fits else "noun_swap.ending"
        if not all(map(self._fits, self._readings)):
            return "noun_swap.article" if self._new.noun else "noun_swap.unknown_gender"
        if not self._lead.complete and self._lost_genders(self._readings):
            return "noun_swap.article" if self._new.noun else "noun_swap.unknown_gender"
        return "noun_swap.pronoun" if self._has_stray_pronoun() else ""

    def wordings(self, new: str) -> tuple[int, tuple[str, ...]]:
        """Returns where the whole phrase starts, and its wording for each possible reading."""
        tokens, text = self._paragraph.tokens, self._paragraph.text
        left = tokens.starts[self._outside[0]] if self._outside else self._start
        unchanged = text[left : self._start] + new
        fitted = (
            self._worded(left, target)
            for reading in self._readings
            for target in self._targets(reading)
        )
        found = dict.fromkeys(fitted if self._new.noun else (unchanged, *fitted))
        if list(found) in ([], [unchanged]) or not self._lead.complete:
            return self._start, (new,)
        return left, tuple(found)[:_MOST_WORDINGS]

    def _old_readings(self) -> list[Declension]:
        """Returns the readings that the sentence leaves for the old noun.

        Where the article contradicts what is known of the noun, the article counts.
        """
        allowed = [r for r in READINGS if r in self._lead.readings]
        opening = (*self._lead.declined, self._span.start)[0]
        before = self._tags.get(opening - 1)
        key = key_of(before.word) if before else ""
        if before and (
            before.pos == "verb" or key in grammar("subordinators") - grammar("genitive")
        ):
            allowed = [r for r in allowed if r.case != "genitive"] or allowed
        verbs = {tagged.lemma for tagged in self._tags.values() if tagged.pos == "verb"}
        if not before and verbs <= _WITHOUT_OBJECT:
            allowed = [r for r in allowed if r.case != "accusative"] or allowed
        if before and before.pos == "noun":
            allowed.sort(key=lambda reading: reading.case != "genitive")
        readings = [r for r in allowed if r in self._old.readings]
        if self._old.noun and readings:
            return readings
        readings = readings or allowed
        readings = list(filter(self._has_number_of, readings)) or readings
        if is_abbreviation(self._was.head, " ".join([*self._now.declined, self._now.head])):
            return [r for r in readings if r.gender in self._new.genders + PLURAL]
        is_subject = not before or before.pos == "verb" or key in grammar("subordinators")
        others = (tagged for index, tagged in self._tags.items() if index not in self._span)
        has_other = any(tagged.pos in ("noun", "name", "pronoun") for tagged in others)
        if is_subject and not (has_other and has_dative_governor(self._tags.values())):
            return [r for r in readings if r.case != "dative"] or readings
        return readings

    def _has_number_of(self, reading: Declension) -> bool:
        return any(
            (own.gender == PLURAL) == (reading.gender == PLURAL) for own in self._new.readings
        )

    def _targets(self, reading: Declension) -> list[Declension]:
        """Returns the readings that the new noun would take over from this one."""
        is_plural = reading.gender == PLURAL
        if self._now.declined and not self._outside:
            first = key_of(self._now.declined[0])
            stem = determiner_stem(first)
            kind = "strong" if stem is None else "mixed" if stem in grammar("ein_words") else "weak"
            reading = reading._replace(declension=kind)
        if not self._has_number_of(reading):
            return []
        noun = self._new.noun
        genders = self._new.genders or "mfn"
        if noun and noun.adjectival and reading.gender in "mf":
            genders = reading.gender
        return [reading._replace(gender=gender) for gender in (PLURAL if is_plural else genders)]

    def _fits(self, reading: Declension) -> bool:
        """A known noun must fit in one of its genders, and an unknown one in every gender."""
        fits = [
            target in self._new.readings and agreeing(self._words, target) == self._words
            for target in self._targets(reading)
        ]
        return any(fits) if self._new.noun else bool(fits) and all(fits)

    def _lost_genders(self, readings: Sequence[Declension]) -> set[str]:
        """Returns the genders that the old noun may have and the new one may lack."""
        genders = {reading.gender for reading in readings} - {PLURAL}
        return genders - set(self._new.genders) if self._new.noun else genders

    def _has_stray_pronoun(self, reach: int = PRONOUN_REACH) -> bool:
        """Also true of `eines der Meetings`, where a word before the plural shows its gender."""
        keys, opening = self._paragraph.tokens.keys, (*self._lead.declined, self._span.start)[0]
        picks_one = opening and determiner_stem(keys[opening - 1]) in (
            "ein",
            "kein",
            "jed",
            "welch",
        )
        if picks_one and any(reading.gender == PLURAL for reading in self._readings):
            genders = [form.noun and form.noun.genders for form in (self._old, self._new)]
            return genders[0] != genders[1] or not genders[0]
        lost = self._lost_genders(self._readings)
        kept = self._new.genders if self._new.noun else ""
        return may_be_referred_to(self._paragraph, self._span[-1], lost, kept, reach)

    def _worded(self, left: int, target: Declension) -> str:
        tokens, now = self._paragraph.tokens, self._now
        written = [*(tokens.texts[index] for index in self._outside), *now.declined]
        words = [
            _with_ending(word, key, fitting)
            for word, key, fitting in zip(
                written, self._words, agreeing(self._words, target), strict=True
            )
        ]
        count = len(self._outside)
        phrase = " ".join([*words[count:], *now.front, self._new.in_reading(target), *now.rest])
        edits = [
            Edit(tokens.starts[index] - left, tokens.end(index) - left, word)
            for index, word in zip(self._outside, words, strict=False)
        ]
        return apply_edits(self._paragraph.text[left : self._start], edits) + phrase


def _with_ending(word: str, key: str, fitting: str) -> str:
    """Returns the fitting form with the capitals and the ß of the word."""
    if key == fitting:
        return word
    if is_determiner(key):
        return follow_case(key, word, fitting)
    ending = fitting[len(adjective_stem(key)) :]
    return word[: len(adjective_stem(word.lower()))] + (
        ending.upper() if is_upper(word) else ending
    )
