"""What a German sentence says about a masculine noun: a name, one man, or anyone in that role."""

from collections.abc import Mapping, Sequence

from hausstil.language.de.declension import determiner_stem, grammar
from hausstil.language.de.gender.persons import Person, listed_head, person_words
from hausstil.language.de.verbs import ADJECTIVE_ENDINGS, german_verb
from hausstil.language.paradigm import slots_of
from hausstil.language.tagging.tagger import Tagged, tag_part, tag_sentence
from hausstil.text.model import Paragraph
from hausstil.text.tokens import Tokens

_REACH = 12
_GENERIC = ("jed", "kein", "irgendein", "welch", "manch")


def follows_body(tokens: Tokens, index: int) -> bool:
    """Returns whether the noun may be part of a name such as `Konferenz der Finanzdirektoren`."""
    bodies = tuple(person_words("bodies"))
    for at in range(max(index - 6, 0), index):
        if tokens.keys[at].endswith(bodies) and tokens.texts[at][0].isupper():
            between = tokens.keys[at + 1 : index]
            linked = not between or between[0] in person_words("body_links")
            if linked and all(
                key.endswith(("en", "er", "-", "und"))
                for key in between[1:]
                if key not in _before_hyphens(between)
            ):
                return True
    return False


def _before_hyphens(keys: Sequence[str]) -> set[str]:
    return {keys[at - 1] for at in range(1, len(keys)) if keys[at] == "-"}


def _word(tags: Mapping[int, Tagged], index: int) -> str:
    return tags[index].word if index in tags else ""


def _is_proper(tags: Mapping[int, Tagged], index: int) -> bool:
    return index in tags and tags[index].pos == "name" and tags[index].word.istitle()


def is_name(tags: Mapping[int, Tagged], first: int, index: int) -> bool:
    """Returns whether the noun is a surname, or the title before a name."""
    before = first - 1 - (_word(tags, first - 1) == ".")
    titled = {_word(tags, before).lower(), _word(tags, index + 1).lower()} & grammar("titles")
    initial = before < first - 1 and len(_word(tags, before)) == 1
    return bool(titled) or initial or _is_proper(tags, first - 1) or _is_proper(tags, index + 1)


def is_plainly_no_role(paragraph: Paragraph, first: int, index: int) -> bool:
    """Returns whether its neighbours show the noun to be a title or an adjective.

    Most are, and to tag their whole sentences would take longer than all other rules together.
    """
    tokens = paragraph.tokens
    following = tokens.texts[index + 1] if index + 1 < len(tokens) else ""
    if not following[:1].isupper():
        return False
    if tokens.keys[index].endswith(tuple(person_words("places"))):
        return True
    near = tag_part(paragraph, tokens.starts[index], range(first - 1, index + 4))
    return _is_proper(near, index + 1) and _is_proper(near, index + 2)


def is_adjective(tags: Mapping[int, Tagged], index: int) -> bool:
    """Returns whether the word is an adjective of place, as in `Schweizer Firmen`."""
    if not tags[index].word.lower().endswith(tuple(person_words("places"))):
        return False
    following = tags.get(index + 1)
    return following is not None and (
        following.word[0].isupper()
        or following.pos in ("adjective", "number", "conjunction")
        or following.word in '«"„'
    )


def has_plural_verb(tags: Mapping[int, Tagged], index: int) -> bool:
    verb = tags.get(index + 1)
    return (
        verb is not None
        and verb.tag.endswith("(FIN)")
        and verb.word.endswith(("en", "rn", "ln", "sind"))
    )


def is_one(
    tags: Mapping[int, Tagged], start: int, index: int, words: Sequence[str], person: Person
) -> bool:
    """Returns whether a noun that reads as singular or plural is likelier the singular."""
    before = tags.get(start - 1)
    if has_plural_verb(tags, index) or (before and before.pos == "number"):
        return False
    if words and words[0].endswith("er"):
        return before is None or before.word == "als" or before.pos not in ("noun", "preposition")
    if words:
        following = tags.get(index + 1)
        return (
            following is not None
            and following.tag == "VV(FIN)"
            and words[0] != "die"
            and words[0].endswith("e")
        )
    titled = (
        before is not None
        and before.pos != "preposition"
        and listed_head(person) in person_words("offices")
    )
    if titled or _word(tags, start - 1).lower() in ("als", "pro", "je"):
        return True
    return _names_someone(tags, range(start - _REACH, index + _REACH)) or any(
        tagged.word.lower() in person_words("being") for tagged in tags.values()
    )


def may_be_anyone(tokens: Tokens, first: int, person: Person) -> bool:
    """Returns whether the determiner that `is_anyone` needs may stand before the adjectives."""
    is_office = listed_head(person) in person_words("offices")
    for key in reversed(tokens.keys[max(first - _REACH, 0) : first]):
        stem = determiner_stem(key)
        if stem in _GENERIC or (stem is not None and not is_office):
            return True
        if not key.endswith(ADJECTIVE_ENDINGS):
            break
    return False


def is_anyone(paragraph: Paragraph, declined: Sequence[int], index: int, person: Person) -> bool:
    """Returns whether a singular stands for whoever has the role, rather than for one man."""
    tokens = paragraph.tokens
    stem = determiner_stem(tokens.keys[declined[0]]) if declined else None
    if stem is None or stem in _GENERIC:
        return stem is not None
    if stem in ("mein", "sein", "unser", "dies") or listed_head(person) in person_words("offices"):
        return False
    start = paragraph.sentence_at(tokens.starts[index])[0]
    described = len(declined) > 1 and not stem and tokens.starts[declined[0]] == start
    if described or _tells_of_past(tag_sentence(paragraph, tokens.starts[index])):
        return False
    tags = {
        **tag_sentence(paragraph, max(start - 1, 0)),
        **tag_sentence(paragraph, tokens.starts[index]),
    }
    for at in range(max(declined[0] - 4, 1), declined[0]):
        if tokens.keys[at] in person_words("being") and (
            _is_proper(tags, at - 1) or {tokens.keys[at - 1], tokens.keys[at + 1]} & {"er", "ich"}
        ):
            return False
    return not _names_someone(tags, range(index - 5 * _REACH, index + _REACH))


def _names_someone(tags: Mapping[int, Tagged], indexes: range) -> bool:
    return any(
        _word(tags, i).lower() in ("herr", "herrn", "dr", "prof")
        or (_is_proper(tags, i) and _word(tags, i + 1).istitle())
        or (_is_proper(tags, i) and _word(tags, i + 1) == "," and _word(tags, i - 1).istitle())
        for i in indexes
    )


def _tells_of_past(tags: Mapping[int, Tagged]) -> bool:
    """A report of what happened is about someone in particular."""
    finite = [tagged for tagged in tags.values() if tagged.tag in ("VV(FIN)", "VA(FIN)")]
    if finite and finite[0].word == "hat" and any(t.tag == "VV(PP)" for t in tags.values()):
        return True
    # The dictionary would only add doubts about the participle, and it is slow to load.
    slots = (slots_of(t.word, german_verb(t.lemma, None)) for t in finite[:1])
    return any(slot.startswith("past") for found in slots for slot in found)
