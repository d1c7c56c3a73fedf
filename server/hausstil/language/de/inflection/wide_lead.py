"""Finds a German noun's article past words without endings, as in `die Swiss Challenge`."""

from collections.abc import Mapping
from dataclasses import replace

from hausstil.language.de.declension import adjective_stem, grammar, is_determiner
from hausstil.language.de.gender.persons import person_words
from hausstil.language.de.noun_phrases import Lead, lead
from hausstil.language.de.verbs import ADJECTIVE_ENDINGS
from hausstil.language.spelling.dictionary import dictionary
from hausstil.language.tagging.tagger import Tagged, tag_sentence
from hausstil.text.model import Paragraph
from hausstil.text.tokens import key_of

_MOST_UNDECLINED = 2


def wide_lead(paragraph: Paragraph, first: int, declined: int) -> Lead:
    """Returns the lead of a match that starts at token `first` with so many declined words."""
    tags = tag_sentence(paragraph, paragraph.tokens.starts[first])
    noun = first + declined
    found = lead(paragraph, noun)
    if declined and not {*range(first, noun)} <= {*found.declined}:
        found = lead(paragraph, first)  # The tagger does not take them for adjectives.
    for index in range(first - 1, first - 1 - _MOST_UNDECLINED, -1):
        if found.declined or not _may_be_undeclined(tags.get(index)):
            break
        if (further := lead(paragraph, index)).declined:
            found = further
    before = tags.get((*found.declined, first)[0] - 1)
    is_open = before is not None and key_of(before.word) in grammar("other_determiners")
    if is_open or (not found.declined and _may_have_lead(tags, first)):
        return replace(found, complete=False)
    return found


def _may_have_lead(tags: Mapping[int, Tagged], noun: int) -> bool:
    """Returns whether a noun that seems to stand alone may have an article or adjective."""
    before = tags.get(noun - 1)
    if not before or not (known := dictionary(before.language)):
        return False
    if before.pos == "noun" and min(tags) == noun - 2:
        # Only one phrase stands before the verb, so `Das Team Meeting` is a compound with a gap.
        return is_determiner(key_of(tags[noun - 2].word))
    # Before an unknown noun, the tagger may take `verbreitete` for a verb.
    word = before.word.lower()
    verbs = [index for index, tagged in tags.items() if tagged.tag.endswith("(FIN)")]
    is_declined = known.lists(adjective_stem(word) + "em") or adjective_stem(word).endswith("sch")
    may_be_adjective = before.pos not in ("noun", "pronoun") and verbs != [noun - 1]
    return word.endswith(ADJECTIVE_ENDINGS) and is_declined and may_be_adjective


def _may_be_undeclined(tagged: Tagged | None) -> bool:
    known = tagged and dictionary(tagged.language)
    if not tagged or not known or not tagged.word.isalpha():
        return False
    place = tagged.word.removesuffix("er")  # As in `Minsker Gruppe`.
    is_of_place = place != tagged.word and place.istitle() and known.has_capital_entry(place)
    if is_of_place or key_of(tagged.word).endswith(tuple(person_words("places"))):
        return True
    if tagged.pos == "noun" or tagged.word.isupper():
        return tagged.word.isupper() or not known.is_noun(tagged.word)
    return tagged.pos in ("adjective", "name", "other") or not known.knows(tagged.word)
