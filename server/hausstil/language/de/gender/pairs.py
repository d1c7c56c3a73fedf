"""German pair forms: `Ärztinnen und Ärzte`, `der Käufer oder die Käuferin`."""

from collections.abc import Iterator
from dataclasses import dataclass

from hausstil.language.de.gender.marks import are_two_genders
from hausstil.language.de.gender.persons import Person, person_of_stem, person_words
from hausstil.language.de.noun_phrases import compound_start
from hausstil.text.casing import is_upper
from hausstil.text.model import Paragraph
from hausstil.text.tokens import Tokens, plain

_FARTHEST = 9
_LONGEST_LEAD = 3
_LONGEST_LINK = 3


@dataclass(frozen=True)
class Pair:
    start: int
    end: int
    front: str
    """`IT-` in `IT-Beraterinnen und -Berater`."""
    person: Person
    plural: bool
    link: str
    """The word or mark that joins the two, in lower case."""
    lead: tuple[tuple[str, str], ...]
    """The articles and adjectives that both nouns have, in the order written."""
    style: str = "pair"


def pairs(paragraph: Paragraph) -> Iterator[Pair]:
    tokens, done = paragraph.tokens, 0
    for index in [
        i for i, key in enumerate(tokens.keys) if key.endswith(("in", "innen")) and len(key) > 4
    ]:
        pair = next(_pairs_with(tokens, index, done), None)
        if pair:
            done = pair.end
            yield pair


def _pairs_with(tokens: Tokens, feminine: int, done: int) -> Iterator[Pair]:
    word = _noun(tokens, feminine)
    plural = word.endswith("innen")
    person = person_of_stem(word[: -5 if plural else -2]) if word.isalpha() else None
    if person is None or not (word[0].isupper() or tokens.keys[feminine - 1] == "-"):
        return
    forms = {form.lower() for form in person.masculine_forms(plural)}
    for other in (feminine + side * step for step in range(2, _FARTHEST) for side in (1, -1)):
        if 0 <= other < len(tokens) and (both := _person(tokens, feminine, other, person, forms)):
            pair = _joined(tokens, min(feminine, other), max(feminine, other), both, plural)
            if pair and pair.start >= done:
                yield pair


def _noun(tokens: Tokens, index: int) -> str:
    word = plain(tokens.texts[index])
    return word.capitalize() if is_upper(word) else word


def _person(
    tokens: Tokens, feminine: int, other: int, person: Person, forms: set[str]
) -> Person | None:
    """Returns the person if the other token is its masculine. The second may be cut short."""
    word = _noun(tokens, other)
    if word.lower() in forms:
        return person
    if not _is_cut_short(tokens, max(feminine, other)):
        return None
    if other > feminine:
        return person if len(word) > 2 and any(f.endswith(word) for f in forms) else None
    form = max((f for f in forms if word.endswith(f)), key=len, default="")
    return person_of_stem(word[: -len(form)] + person.stem.lower()) if form else None


def _is_cut_short(tokens: Tokens, index: int) -> bool:
    """Returns whether a word lacks its front, as the last in `Sportministerinnen und -minister`."""
    hyphen = tokens.keys[index - 1] == "-" and not tokens.gap(index)
    return hyphen and (bool(tokens.gap(index - 1)) or tokens.keys[index - 2] == "/")


def _joined(tokens: Tokens, left: int, right: int, person: Person, plural: bool) -> Pair | None:
    keys, first = tokens.keys, compound_start(tokens, left)
    second = right - 1 if _is_cut_short(tokens, right) else compound_start(tokens, right)
    if keys[second:right] not in ([], ["-"], keys[first:left]) or second <= left + 1:
        return None
    between = keys[left + 1 : second]
    sizes = range(min(_LONGEST_LINK, len(between)), 0, -1)
    size = next((n for n in sizes if "".join(between[:n]) in person_words("links")), 0)
    count = len(between) - size
    if not size or count > min(_LONGEST_LEAD, first):
        return None
    lead = tuple(
        zip(tokens.texts[first - count : first], tokens.texts[second - count : second], strict=True)
    )
    for one, other in lead:
        same = (
            one.lower() == other.lower()
            and one.isalpha()
            and one.lower() not in person_words("numbers")
        )
        if not same and (plural or not are_two_genders(one, other)):
            return None
    start, end = tokens.starts[first - count], tokens.end(right)
    if any(mark in tokens.text[start:end] for mark in "\t\n"):
        return None
    front = tokens.text[tokens.starts[first] : tokens.starts[left]]
    return Pair(start, end, front, person, plural, "".join(between[:size]), lead)
