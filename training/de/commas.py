"""Missing and surplus commas. A comma that the rules leave to the writer is never an error."""

from hausstil.language.model.labels import COMMA, DELETE, UNCHANGED
from training.chance import Chance
from training.de.lexicon import GermanLexicon, listed
from training.sentence import Sentence, Word

_BREAKS = frozenset(",;:–(")


def drop_commas(sentence: Sentence, chance: Chance, lexicon: GermanLexicon) -> None:
    """A writer who forgets one comma of a sentence often forgets the others too."""
    habit = chance.choice((0.4, 0.4, 1.0, 2.5))
    texts = [word.text for word in sentence]
    for place in range(len(sentence) - 2, 0, -1):
        before, after = sentence[place - 1], sentence[place + 1]
        is_right_comma = texts[place] == "," and sentence[place].is_right
        if not is_right_comma or not after.spaced or before.gap != UNCHANGED:
            continue
        if _is_optional(texts, place):
            if chance.happens(0.4):
                del sentence[place]
        elif chance.errs("missing_comma", habit * _ease_of_forgetting(texts, place, lexicon)):
            before.gap = COMMA
            del sentence[place]
            if texts[place + 1] in listed("clause_particles") and chance.happens(0.3):
                _move_behind_particle(sentence, place)


def add_commas(sentence: Sentence, chance: Chance, lexicon: GermanLexicon) -> None:
    texts = [word.text for word in sentence]
    first_verb = _first_verb(texts, lexicon)
    for place in range(len(sentence) - 1, 0, -1):
        before, word = sentence[place - 1], sentence[place]
        ends_phrase = before.text[-1].isalnum() or before.text in ')"“»'
        if not (ends_phrase and word.spaced and word.text[0].isalnum() and before.gap == UNCHANGED):
            continue
        if place == first_verb:
            opens = texts[0].lower() in listed("prepositions")
            errs = chance.errs("comma_before_verb", min(place, 8) / 5 * (1.5 if opens else 0.7))
        elif word.text in listed("joiners"):
            errs = chance.errs("comma_before_joiner", _pull_of_joiner(texts, place, lexicon))
        elif lexicon.adjective_stem(before.text) and lexicon.adjective_stem(word.text):
            continue
        else:
            errs = chance.errs("comma_anywhere", _pull_of_pause(texts, place))
        if errs:
            sentence.insert(place, Word(",", spaced=False, edit=DELETE, settled=True))


def _clause_before(texts: list[str], place: int) -> list[str]:
    start = max((n + 1 for n in range(place) if texts[n] in _BREAKS), default=0)
    return texts[start:place]


def _is_optional(texts: list[str], place: int) -> bool:
    """True for a comma before "und" or "oder" that closes neither a clause nor an aside."""
    if texts[place + 1] not in ("und", "oder") or texts[place + 2 : place + 3] == ["zwar"]:
        return False
    clause = _clause_before(texts, place)
    return len(clause) == place and texts[0].lower() not in listed("subjunctions")


def _ease_of_forgetting(texts: list[str], place: int, lexicon: GermanLexicon) -> float:
    before, after = texts[place - 1], texts[place + 1]
    if after in listed("optional_openers") and after != "wie":
        return 0.3
    if after in listed("subjunctions") or after in listed("relatives"):
        return 1.0
    if not after.islower() and not before.islower():
        return 0.08  # Most of these stand in a list.
    if lexicon.adjective_stem(before) and lexicon.adjective_stem(after):
        return 0.15
    return 1.1


def _move_behind_particle(sentence: Sentence, place: int) -> None:
    """Makes "auch, wenn" of ", auch wenn"."""
    if place + 1 < len(sentence) and sentence[place + 1].text in listed("subjunctions"):
        sentence.insert(place + 1, Word(",", spaced=False, edit=DELETE, settled=True))


def _is_finite(texts: list[str], place: int, lexicon: GermanLexicon) -> bool:
    word = texts[place]
    if word in listed("auxiliaries"):
        return True
    following = texts[place + 1] if place + 1 < len(texts) else ""
    is_attribute = lexicon.adjective_stem(word) and not following.islower()
    return bool(lexicon.verb_stem(word)) and not is_attribute and word not in listed("articles")


def _first_verb(texts: list[str], lexicon: GermanLexicon) -> int | None:
    """The place of the verb that follows the opening phrase, if no comma comes before it."""
    for place in range(1, len(texts) - 2):
        if texts[place] == ",":
            return None
        if _is_finite(texts, place, lexicon):
            return place
    return None


def _pull_of_joiner(texts: list[str], place: int, lexicon: GermanLexicon) -> float:
    word = texts[place]
    if word in ("sowie", "etc", "usw", "bzw", "beziehungsweise"):
        return 4.0
    if word == "als":
        return 5.0 if texts[place + 1 : place + 2] == ["auch"] else 0.8
    if word == "wie":
        return 0.5 if texts[place - 1].islower() else 0.0  # After a noun it may open an aside.
    if word in ("und", "oder"):
        return 0.0 if _opens_main_clause(texts, place + 1, lexicon) else 0.5
    return 2.0 if "weder" in texts[:place] else 0.05


def _opens_main_clause(texts: list[str], start: int, lexicon: GermanLexicon) -> bool:
    """Whether a verb follows soon, after a word that can be its subject."""
    ahead = range(start + 1, min(start + 6, len(texts) - 2))
    has_verb_before = any(_is_finite(texts, place, lexicon) for place in range(start - 1))
    return has_verb_before and any(
        _is_finite(texts, place, lexicon) and texts[place + 1][0].isalnum() for place in ahead
    )


def _pull_of_pause(texts: list[str], place: int) -> float:
    before, word = texts[place - 1], texts[place]
    if word in listed("optional_openers"):
        return 0.0
    if before in listed("clause_particles") and word in listed("subjunctions"):
        return 40.0
    if before in ("und", "oder", "aber", "denn") and word in listed("subjunctions"):
        return 10.0
    if before.lower() in (*listed("articles"), *listed("prepositions")):
        return 0.1
    if word in listed("prepositions"):
        return 3.0
    return 3.0 if word in listed("auxiliaries") and not before.islower() else 1.0
