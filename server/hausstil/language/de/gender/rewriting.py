"""Rewrites the forms of a German paragraph that name all genders into the house's form."""

from collections.abc import Iterator, Mapping, Sequence

from hausstil.language.de.declension import is_determiner
from hausstil.language.de.gender.forms import GenderedForm, gendered_forms
from hausstil.language.de.gender.marks import MarkedNoun, MarkedWord
from hausstil.language.de.gender.masculine import bare_masculines
from hausstil.language.de.gender.pairs import Pair
from hausstil.language.de.gender.person_context import follows_body
from hausstil.language.de.gender.persons import (
    Person,
    is_regular,
    person_words,
    persons_of_masculine,
)
from hausstil.language.de.gender.wording import (
    SLASHES,
    both_genders,
    marked_noun,
    marked_word,
    plural_pairs,
    singular_pair,
    takes_mark,
)
from hausstil.language.de.verbs import ADJECTIVE_ENDINGS
from hausstil.language.gender import GenderRewriter, GenderStyle, Rewording
from hausstil.language.tagging.tagger import tag_sentence
from hausstil.text.casing import capitalise, is_upper
from hausstil.text.model import Paragraph
from hausstil.text.tokens import plain

_LONGEST_LEAD = 4
_REACH = 25


def _rewordings(paragraph: Paragraph, style: GenderStyle) -> Iterator[Rewording]:
    paragraph = paragraph if paragraph.language else Paragraph.of(paragraph.text, "de")
    forms = gendered_forms(paragraph)
    words = {form.end: form for form in forms if isinstance(form, MarkedWord)}
    done = len(paragraph.text)
    for form in reversed(forms):
        is_open = form.end <= done and form.style not in style.allow
        if is_open and (found := _rewritten(style.form, paragraph, form, words)):
            done = found.start
            yield found
    if style.masculine:
        taken = {i for form in forms for i in paragraph.tokens.within(form.start, form.end)}
        neutral = tuple((plain(word), new) for word, new in style.neutral.items())
        yield from bare_masculines(paragraph, style.form, neutral, taken)


def _sample(house: str) -> str:
    return "Lehrerinnen und Lehrer" if house == "pair" else marked_noun("Lehrer", True, house)


def _is_masculine(word: str) -> bool:
    return word.istitle() and bool(persons_of_masculine(plain(word)))


def _rewritten(
    house: str, paragraph: Paragraph, form: GenderedForm, words: Mapping[int, MarkedWord]
) -> Rewording | None:
    if isinstance(form, Pair):
        return _from_pair(house, paragraph, form)
    if isinstance(form, MarkedWord):
        return _from_word(house, paragraph, form, words)
    person = form.person
    if house == "pair" or (person and not takes_mark(person, form.plural, house)):
        return _as_pair(house, paragraph, form, words)
    stem = (
        person.stem
        if person and person.stem.lower() != plain(form.written).lower()
        else form.written
    )
    if form.style == house and stem == form.written:
        return None
    new = form.front + marked_noun(stem, form.plural, house)
    lost = house == "I" and is_upper(form.written)
    return Rewording(form.start, form.end, [] if lost else [new], "" if form.certain else "other")


def _from_word(
    house: str, paragraph: Paragraph, word: MarkedWord, words: Mapping[int, MarkedWord]
) -> Rewording | None:
    first, second = word.words
    whole = paragraph.text[word.start : word.end].endswith(f"/{second}")
    if word.style == house or (whole and house in ("pair", "I", *SLASHES)):
        return None
    if house != "pair":
        new = marked_word(first, second, house)
        return Rewording(word.start, word.end, [new], "" if word.certain else "other")
    start, before = _singular_lead(paragraph, word.start, words)
    if not second[0].isupper() or is_determiner(first.lower()):
        link = "und" if first.lower().startswith("jede") else "oder"
        return Rewording(word.start, word.end, [f"{first} {link} {second.lower()}"], "agreement")
    wordings = [
        singular_pair(hers[:-1], his[:-1], capitalise(hers[-1]), capitalise(his[-1]))
        for hers, his, _ in both_genders([*before, (first.lower(), second.lower())])
    ]
    return Rewording(start, word.end, wordings, "agreement")


def _as_pair(
    house: str, paragraph: Paragraph, noun: MarkedNoun, words: Mapping[int, MarkedWord]
) -> Rewording:
    person, front = noun.person, noun.front
    if noun.leads_compound or person is None or not (front or noun.written[0].isupper()):
        return Rewording(noun.start, noun.end, [], "compound" if person else "guess")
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
        return Rewording(start, noun.end, wordings, "agreement")
    wordings = plural_pairs(paragraph, noun.start, front, person)
    doubt = "case" if wordings[1:] else _doubt_of_plural(paragraph, noun, person)
    return Rewording(noun.start, noun.end, wordings, doubt)


def _from_pair(house: str, paragraph: Paragraph, pair: Pair) -> Rewording | None:
    if not takes_mark(pair.person, pair.plural, house):
        return None
    if not pair.plural and pair.link == "," and not pair.lead:
        return None
    lead = [marked_word(first, second, house) for first, second in pair.lead]
    new = " ".join([*lead, pair.front + marked_noun(pair.person.stem, pair.plural, house)])
    if house == "I" and is_upper(paragraph.text[pair.start : pair.end]):
        return None
    return Rewording(pair.start, pair.end, [new], _doubt_of_pair(paragraph, pair))


def _singular_lead(
    paragraph: Paragraph, start: int, words: Mapping[int, MarkedWord]
) -> tuple[int, list[tuple[str, ...]]]:
    """Returns where the articles and adjectives of a noun begin, and the forms given for each."""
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
    """Returns whether a pair follows words such as `Konferenz der`, or stands in quotes."""
    if follows_body(paragraph.tokens, paragraph.tokens.within(pair.start, pair.end).start):
        return True
    following = paragraph.text[pair.end : pair.end + 2]
    if after[:1] == ["schweiz"] or (
        pair.person.stem.lower() in person_words("places") and following[1:].isupper()
    ):
        return True
    return bool({*before[-3:]} & {"«", "„"}) and bool({*after[:3]} & {"»", "“"})


REWRITER = GenderRewriter("de", _rewordings, _sample, _is_masculine)
