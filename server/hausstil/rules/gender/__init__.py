"""One way of naming all genders throughout a German text."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from hausstil.language.conventions import conventions
from hausstil.language.de.declension import is_determiner
from hausstil.language.de.gender_forms import GenderedForm, gendered_forms
from hausstil.language.de.gender_marks import MarkedNoun, MarkedWord
from hausstil.language.de.gender_pairs import Pair
from hausstil.language.de.person_context import follows_body
from hausstil.language.de.persons import Person, is_regular, person_words, persons_of_masculine
from hausstil.language.de.verbs import ADJECTIVE_ENDINGS
from hausstil.language.tagging.tagger import tag_sentence
from hausstil.rules.gender.masculine import bare_masculines
from hausstil.rules.gender.wording import (
    SLASHES,
    both_genders,
    marked_noun,
    marked_word,
    plural_pairs,
    singular_pair,
    takes_mark,
)
from hausstil.rules.protocol import Finding, ParagraphCheck
from hausstil.text.casing import capitalise, is_upper
from hausstil.text.model import Paragraph
from hausstil.text.tokens import plain

Form = Literal["*", ":", "_", "·", "/", "/-", "I", "pair"]

_LONGEST_LEAD = 4
_REACH = 25
_DOUBTS = {
    "other": "Vielleicht ist hier keine Personenbezeichnung gemeint.",
    "agreement": "Artikel, Adjektive und Pronomen müssen dazu passen.",
    "case": "Der Satz zeigt nicht eindeutig, welcher Fall nötig ist.",
    "guess": "Die männliche Form ist geraten.",
    "compound": "In einer Zusammensetzung passt die Form nicht ohne Weiteres; bitte umformulieren.",
    "groups": "Nur wenn Frauen und Männer hier nicht als zwei Gruppen gemeint sind.",
    "name": "Nicht ändern, wenn die Wörter zu einem Namen oder Titel gehören.",
    "masculine": "Nur die männliche Form steht da. Ändern, wenn alle Geschlechter gemeint sind.",
}


@dataclass(frozen=True, slots=True)
class Gender(ParagraphCheck):
    """Turns marked forms and pairs into the house's form, and asks about bare masculines."""

    form: Form
    allow: tuple[str, ...] = ()
    """Other forms that may stay."""
    masculine: bool = True
    neutral: Mapping[str, str] = field(default_factory=dict, hash=False)
    """By masculine noun, neutral wordings in the plural, separated by commas."""

    def __post_init__(self) -> None:
        styles = ("*", ":", "_", "·", "/", "/-", "I", "()", "pair")
        for style in (self.form, *self.allow):
            if style not in styles:
                raise ValueError(f"“{style}” is no gender form; there are {' '.join(styles)}")
        for word in self.neutral:
            if not (word.istitle() and persons_of_masculine(plain(word))):
                raise ValueError(
                    f"“{word}” in “neutral” must be a masculine noun, such as “Lehrer”"
                )

    def check(self, paragraph: Paragraph) -> Iterator[Finding]:
        if not conventions(paragraph.language).gender_forms:
            return
        paragraph = paragraph if paragraph.language else Paragraph.of(paragraph.text, "de")
        forms = gendered_forms(paragraph)
        words = {form.end: form for form in forms if isinstance(form, MarkedWord)}
        done = len(paragraph.text)
        for form in reversed(forms):
            if form.end <= done and (finding := self._rewritten(paragraph, form, words)):
                done = finding.start
                yield finding
        if self.masculine:
            taken = {i for form in forms for i in paragraph.tokens.within(form.start, form.end)}
            neutral = tuple((plain(word), new) for word, new in self.neutral.items())
            for found in bare_masculines(paragraph, self.form, neutral, taken):
                yield self._finding(paragraph, found.start, found.end, found.wordings, "masculine")

    def _rewritten(
        self, paragraph: Paragraph, form: GenderedForm, words: Mapping[int, MarkedWord]
    ) -> Finding | None:
        if form.style in self.allow:
            return None
        if isinstance(form, Pair):
            return self._from_pair(paragraph, form)
        if isinstance(form, MarkedWord):
            return self._from_word(paragraph, form, words)
        person = form.person
        if self.form == "pair" or (person and not takes_mark(person, form.plural, self.form)):
            return self._as_pair(paragraph, form, words)
        stem = (
            person.stem
            if person and person.stem.lower() != plain(form.written).lower()
            else form.written
        )
        if form.style == self.form and stem == form.written:
            return None
        new = form.front + marked_noun(stem, form.plural, self.form)
        lost = self.form == "I" and is_upper(form.written)
        return self._finding(
            paragraph, form.start, form.end, [] if lost else [new], "" if form.certain else "other"
        )

    def _from_word(
        self, paragraph: Paragraph, word: MarkedWord, words: Mapping[int, MarkedWord]
    ) -> Finding | None:
        first, second = word.words
        whole = paragraph.text[word.start : word.end].endswith(f"/{second}")
        if word.style == self.form or (whole and self.form in ("pair", "I", *SLASHES)):
            return None
        if self.form != "pair":
            new = marked_word(first, second, self.form)
            return self._finding(
                paragraph, word.start, word.end, [new], "" if word.certain else "other"
            )
        start, before = _singular_lead(paragraph, word.start, words)
        if not second[0].isupper() or is_determiner(first.lower()):
            link = "und" if first.lower().startswith("jede") else "oder"
            return self._finding(
                paragraph, word.start, word.end, [f"{first} {link} {second.lower()}"], "agreement"
            )
        wordings = [
            singular_pair(hers[:-1], his[:-1], capitalise(hers[-1]), capitalise(his[-1]))
            for hers, his, _ in both_genders([*before, (first.lower(), second.lower())])
        ]
        return self._finding(paragraph, start, word.end, wordings, "agreement")

    def _as_pair(
        self, paragraph: Paragraph, noun: MarkedNoun, words: Mapping[int, MarkedWord]
    ) -> Finding:
        person, front = noun.person, noun.front
        if noun.leads_compound or person is None or not (front or noun.written[0].isupper()):
            return self._finding(
                paragraph, noun.start, noun.end, [], "compound" if person else "guess"
            )
        if not noun.plural:
            start, before = _singular_lead(paragraph, noun.start, words)
            wordings = [
                singular_pair(
                    hers,
                    his,
                    front + person.feminine(False),
                    front + person.masculine.forms(reading)[0],
                )
                for hers, his, reading in both_genders(before)
                if before or reading.case != "genitive"
            ]
            return self._finding(paragraph, start, noun.end, wordings, "agreement")
        wordings = plural_pairs(paragraph, noun.start, front, person)
        doubt = "case" if wordings[1:] else _doubt_of_plural(paragraph, noun, person)
        return self._finding(paragraph, noun.start, noun.end, wordings, doubt)

    def _from_pair(self, paragraph: Paragraph, pair: Pair) -> Finding | None:
        if not takes_mark(pair.person, pair.plural, self.form):
            return None
        if not pair.plural and pair.link == "," and not pair.lead:
            return None
        lead = [marked_word(first, second, self.form) for first, second in pair.lead]
        new = " ".join([*lead, pair.front + marked_noun(pair.person.stem, pair.plural, self.form)])
        if self.form == "I" and is_upper(paragraph.text[pair.start : pair.end]):
            return None
        return self._finding(
            paragraph, pair.start, pair.end, [new], _doubt_of_pair(paragraph, pair)
        )

    def _finding(
        self, paragraph: Paragraph, start: int, end: int, wordings: Sequence[str], doubt: str
    ) -> Finding:
        original = paragraph.text[start:end]
        if is_upper(original):
            wordings = [wording.upper() for wording in wordings]
        elif original[0].isupper():
            wordings = [wording[0].upper() + wording[1:] for wording in wordings]
        sample = (
            "Lehrerinnen und Lehrer"
            if self.form == "pair"
            else marked_noun("Lehrer", True, self.form)
        )
        message = f"Personenbezeichnungen stehen in dieser Form: {sample}."
        return Finding(
            start, end, tuple(dict.fromkeys(wordings)), not doubt, message, _DOUBTS.get(doubt, "")
        )


def _singular_lead(
    paragraph: Paragraph, start: int, words: Mapping[int, MarkedWord]
) -> tuple[int, list[tuple[str, ...]]]:
    """Where the articles and adjectives before a noun begin, and the forms given for each."""
    tokens, found = paragraph.tokens, list[tuple[str, ...]]()
    tags = tag_sentence(paragraph, start)
    while len(found) < _LONGEST_LEAD and not (found and is_determiner(found[0][0])):
        index = tokens.within(start, start + 1).start - 1
        if index < 0:
            break
        key, word = tokens.keys[index], words.get(tokens.end(index))
        adjective = (
            index in tags and tags[index].tag == "ADJ(A)" and key.endswith(ADJECTIVE_ENDINGS)
        )
        if word:
            start, forms = word.start, tuple(form.lower() for form in word.words)
        elif is_determiner(key) or (adjective and tokens.texts[index].islower()):
            start, forms = tokens.starts[index], (plain(tokens.texts[index]).lower(),)
        else:
            break
        found.insert(0, forms)
    return start, found


def _doubt_of_plural(paragraph: Paragraph, noun: MarkedNoun, person: Person) -> str:
    first = paragraph.tokens.within(noun.start, noun.end).start
    before = paragraph.tokens.keys[max(first - 2, 0) : first]
    if (before[-1:] == ["-"] and not paragraph.tokens.gap(first)) or before in (
        ["-", "und"],
        ["-", "oder"],
    ):
        return "compound"
    if not noun.certain:
        return "other"
    return "" if is_regular(person, paragraph.language) else "guess"


def _doubt_of_pair(paragraph: Paragraph, pair: Pair) -> str:
    tokens = paragraph.tokens
    own, sentence = (
        tokens.within(pair.start, pair.end),
        tokens.within(*paragraph.sentence_at(pair.start)),
    )
    before = tokens.keys[max(own.start - _REACH, sentence.start) : own.start]
    after = tokens.keys[own.stop : min(own.stop + _REACH, sentence.stop)]
    touching = paragraph.text[pair.end : pair.end + 1]
    if after[:1] == ["-"] and touching.strip():
        return "compound"
    if pair.lead or (
        not pair.plural
        and before
        and (is_determiner(before[-1]) or before[-1].endswith(ADJECTIVE_ENDINGS))
    ):
        return "agreement"
    divided = {*before[-2:]} & person_words("dividers") and "und" not in after[:2]
    if (
        divided
        or {*before, *after} & person_words("contrasts")
        or pair.link == ","
        or (pair.link in ("und", "sowie") and not pair.plural)
    ):
        return "groups"
    return "name" if _may_be_in_name(paragraph, pair, before, after) else ""


def _may_be_in_name(
    paragraph: Paragraph, pair: Pair, before: Sequence[str], after: Sequence[str]
) -> bool:
    """`Konferenz der kantonalen Finanzdirektorinnen und -direktoren`, or a title in quotes."""
    if follows_body(paragraph.tokens, paragraph.tokens.within(pair.start, pair.end).start):
        return True
    following = paragraph.text[pair.end : pair.end + 2]
    if after[:1] == ["schweiz"] or (
        pair.person.stem.lower() in person_words("places") and following[1:].isupper()
    ):
        return True
    return bool({*before[-3:]} & {"«", "„"}) and bool({*after[:3]} & {"»", "“"})
