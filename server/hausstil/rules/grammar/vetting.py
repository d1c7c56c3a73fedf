"""What a model's proposal must never do: touch a number or a name, or write a word that is none."""

from dataclasses import replace

from hausstil.language.conventions import conventions
from hausstil.language.model.labels import HYPHEN, OPEN_HYPHEN, Labels
from hausstil.language.model.proposals import COMMA_ACTIONS, GAP_ACTIONS, Proposal
from hausstil.language.model.words import begins_with_vowel
from hausstil.rules.grammar.knowledge import knowledge_of
from hausstil.rules.grammar.passages import Passage
from hausstil.rules.spelling.foreign import is_in_foreign_text
from hausstil.rules.spelling.words import Word
from hausstil.text.tokens import SPACES, key_of

_OPENING = frozenset(",;:([/")
_CLOSING = frozenset(",;:.!?)]/")
_CODE = frozenset("<>{}=$#@\\|`")
_USUAL = 2.0
"""From this frequency on, a compound is usually written as one word."""


def vetted(proposal: Proposal, passage: Passage, labels: Labels) -> Proposal | None:
    """Returns the proposal with those of its choices that may be offered, or None."""
    place = proposal.place
    if proposal.action in GAP_ACTIONS:
        gap = passage.paragraph.text[slice(*passage.gap_after(place))]
        if gap.strip(SPACES) or (_is_number(passage, place) and _is_number(passage, place + 1)):
            return None
    if _touches_code(passage, place) or _is_comma_of_taste(proposal, passage):
        return None
    if _is_foreign(passage, place) and not passage.word(place).istitle():
        return None
    if proposal.action == "join":
        choices = _joints(proposal, passage)
    elif proposal.action in ("drop_comma", "drop_word"):
        choices = proposal.choices if _may_drop(passage, place, labels) else ()
    elif proposal.action == "add_comma":
        is_beside_mark = passage.word(place) in _OPENING or passage.word(place + 1) in _CLOSING
        choices = () if is_beside_mark else proposal.choices
    elif proposal.action == "add_word":
        choices = proposal.choices
    else:
        choices = _new_words(proposal, passage)
    if labels.elides and proposal.action in ("add_word", "ending", "replace_word"):
        following = passage.word(place + 1)
        choices = tuple(c for c in choices if _is_rightly_elided(c.strip(), following, labels))
    return replace(proposal, choices=choices) if choices else None


def is_word(passage: Passage, word: str) -> bool:
    """Returns whether the spelling check would let the word stand for certain."""
    if "'" in word:
        return True  # It is one of the model's own words, or the author's as a possessive.
    reading = passage.speller.reading(word)
    return passage.speller.accepts(word) or bool(
        reading and reading.attested and not reading.doubts
    )


def _is_comma_of_taste(proposal: Proposal, passage: Passage) -> bool:
    taste = knowledge_of(passage.speller.code).comma_of_taste
    return proposal.action in COMMA_ACTIONS and bool(taste.match(passage.word(proposal.place + 1)))


def _is_rightly_elided(word: str, following: str, labels: Labels) -> bool:
    """Returns whether a word that can be elided is so before a vowel, and only there."""
    if word.endswith("'"):
        return begins_with_vowel(following)
    can_be_elided = f"{word.lower()[:-1]}'" in labels.words and word[-1] in "ae"
    return not (can_be_elided and begins_with_vowel(following) and following[0] not in "hy")


def _is_number(passage: Passage, place: int) -> bool:
    word = key_of(passage.word(place))
    return word[:1].isdigit() or bool(knowledge_of(passage.speller.code).number.fullmatch(word))


def _touches_code(passage: Passage, place: int) -> bool:
    """Returns whether the word is part of a tag, a variable or the like: `<datei>`, `$name`."""
    spaced = (*passage.sentence.spaced, True)
    before, after = passage.word(place - 1), passage.word(place + 1)
    return (before in _CODE and not spaced[place]) or (after in _CODE and not spaced[place + 1])


def _is_foreign(passage: Passage, place: int) -> bool:
    speller, paragraph = passage.speller, passage.paragraph
    if paragraph.language_at(passage.span(place, place)[0]) != speller.language:
        return True
    if not passage.word(place).isalpha():
        place -= 1
    return place >= 0 and is_in_foreign_text(Word(paragraph, passage.starts[place], speller))


def _is_common(passage: Passage, word: str) -> bool:
    """Returns whether the dictionary has the word as something other than a name."""
    words = passage.speller.dictionary
    is_part = words.ends_compounds(word) or words.begins_compounds(word)
    return (
        is_part
        or words.lists(word.lower())
        or any(words.joins(form, 3) for form in (word, word.removesuffix("s")))
    )


def _is_name(passage: Passage, place: int) -> bool:
    """Returns whether the word is a name, as even a common one is after a title: "Frau Klein"."""
    word = passage.word(place)
    if not word[:1].isupper():
        return False
    if word[1:] != word[1:].lower() or not _is_common(passage, word.partition("'")[0]):
        return True
    if place and not conventions(passage.speller.language).capitalises_nouns:
        return any(passage.word(at)[:1].isupper() for at in (place - 1, place + 1) if at)
    step = 2 if passage.word(place - 1) in (".", "-") else 1
    before = passage.word(place - step)
    if before.lower() in passage.speller.word_list("titles"):
        return True
    if step == 2:
        return len(before) == 1 and before.isupper() and passage.word(place - 1) == "."
    return before.istitle() and is_word(passage, before) and not _is_common(passage, before)


def _new_words(proposal: Proposal, passage: Passage) -> tuple[str, ...]:
    place = proposal.place
    if place == 0 and proposal.action == "small_letter":
        return ()
    if place == 0 and proposal.action == "capital" and passage.may_begin_in_lower_case:
        return ()
    if proposal.action == "capital" and place > 1 and _is_address_out_of_place(proposal, passage):
        return ()
    changes_letters = proposal.action in ("ending", "replace_word")
    if _is_name(passage, place) or (changes_letters and _is_number(passage, place)):
        return ()
    has_capital = place > 0 and passage.word(place)[0].isupper()
    if changes_letters and has_capital and conventions(passage.speller.language).capital_marks_name:
        return ()
    number = knowledge_of(passage.speller.code).number
    spellings = (
        next((s for s in (word, word.replace("ss", "ß")) if is_word(passage, s)), "")
        for word in proposal.choices
        if not (changes_letters and number.fullmatch(key_of(word)))
    )
    return tuple(filter(None, spellings))


def _is_address_out_of_place(proposal: Proposal, passage: Passage) -> bool:
    """Returns whether "sie" would become "Sie" in a paragraph that addresses nobody."""
    polite = knowledge_of(passage.speller.code).polite
    is_address = polite.search(f"x {proposal.choices[0]}")
    return bool(is_address) and not polite.search(passage.paragraph.text)


def _may_drop(passage: Passage, place: int, labels: Labels) -> bool:
    """Returns whether it is a comma between words, a doubled word or a short word of the model."""
    word, before, after = (passage.word(place + step) for step in (0, -1, 1))
    if not before or not after or _is_number(passage, place):
        return False
    if word == ",":
        between_figures = before[-1].isdigit() and after[0].isdigit()
        return passage.sentence.spaced[place + 1] and not between_figures
    if not passage.sentence.spaced[place] or not (
        passage.sentence.spaced[place + 1] or after in ".,"
    ):
        return False
    is_doubled = key_of(word) in (key_of(before), key_of(after)) and not _is_name(passage, place)
    return is_doubled or f" {word} " in labels.gap_index


def _joints(proposal: Proposal, passage: Passage) -> tuple[str, ...]:
    """Returns the ways to join two words. A name or a hyphenated compound takes only a hyphen."""
    place = proposal.place
    first, last = passage.word(place), passage.word(place + 1)
    if not (first[0].isalnum() and first[-1] != "'" and last[0].isalpha()):
        return ()
    if proposal.choices[0] == OPEN_HYPHEN:
        return (OPEN_HYPHEN,)
    if not conventions(passage.speller.language).capitalises_nouns:
        is_closed = last.islower() and is_word(passage, first + last)
        return tuple(c for c in proposal.choices if c == HYPHEN or (not c and is_closed))
    is_noun = last[0].isupper()
    takes_hyphen = is_noun or (HYPHEN in proposal.choices and not first.islower())
    lacks_linking_letter = knowledge_of(passage.speller.code).needs_linking_letter.search(first)
    hyphen = (HYPHEN,) if takes_hyphen and not lacks_linking_letter else ()
    has_hyphens = HYPHEN in (passage.word(place - 1), passage.word(place + 2))
    if (
        has_hyphens
        or not first.isalpha()
        or _is_name(passage, place)
        or _is_name(passage, place + 1)
    ):
        return hyphen
    if knowledge_of(passage.speller.code).infix in (first, last) and not is_noun:
        return ("",)  # Whether the three parts make a word shows once they are joined.
    joints = dict.fromkeys(joint for joint in (*proposal.choices, "") if HYPHEN not in joint)
    words = {joint: f"{first}{joint}{last}".capitalize() for joint in joints}
    closed = [joint for joint, word in words.items() if is_word(passage, word)]
    if not closed:
        return hyphen
    is_usual = passage.speller.frequency(words[closed[0]]) >= _USUAL
    if is_usual or proposal.choices[0] != HYPHEN:
        return (closed[0], *hyphen) if is_noun else (closed[0],)
    return *hyphen, closed[0]
