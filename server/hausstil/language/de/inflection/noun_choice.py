"""Which form a German noun or adjective takes as a replacement in its sentence."""

from collections.abc import Sequence
from dataclasses import replace

from hausstil.language.de.declension import PLURAL, READINGS, Declension, agreeing, grammar
from hausstil.language.de.gender.persons import persons_of_masculine
from hausstil.language.de.noun_phrases import Lead, lead
from hausstil.language.de.pronouns import may_be_referred_to
from hausstil.language.form_choice import Choice, Hit, Wording, choice_among
from hausstil.language.paradigm import Paradigm
from hausstil.text.casing import is_upper
from hausstil.text.position import is_in_compound

_PAIR_REACH = 5
_SINGULARS_IN_N = ("kann", "begann", "schien", "gewann")


def choose_adjective(hit: Hit, target: Paradigm) -> Choice | None:
    pos = hit.pos(hit.last)
    raised = hit.text[0].isupper() and not is_upper(hit.text) and not hit.opens_sentence
    if pos == "noun" and raised:
        return None
    doubt = "homograph" if raised or pos not in ("adjective", "adverb") else ""
    attributive = hit.tag(hit.last) == "ADJ(A)"
    clear = attributive == (hit.pos(hit.last + 1) in ("noun", "name", "adjective"))
    slots = [slot for slot in hit.slots if ("+" in slot) == attributive and clear]
    return choice_among(slots or hit.slots, target, doubt)


def choose_noun(hit: Hit, target: Paradigm) -> Choice | None:
    may_be_verb = hit.opens_sentence or is_upper(hit.text)
    if may_be_verb and hit.first == hit.last and hit.tag(hit.last + 1) in ("PPER", "PRF"):
        return None
    doubt = (
        "homograph" if _may_be_name(hit) or (may_be_verb and hit.pos(hit.last) == "verb") else ""
    )
    doubt = doubt or ("agreement" if _is_half_of_pair(hit) else "")
    plain = choice_among(hit.slots, target, doubt)
    same_gender = hit.source.genders == target.genders and len(target.genders) == 1
    plural = all(slot.startswith("plural") for slot in hit.slots)
    tokens = hit.paragraph.tokens
    if (
        not plain.doubt
        and (same_gender or plural)
        and hit.key(hit.first - 1) not in ("der", "die", "das")
    ) or is_in_compound(hit.paragraph.text, tokens.starts[hit.first], tokens.end(hit.last)):
        return plain
    found = lead(hit.paragraph, hit.first)
    readings = _readings(hit, found.readings)
    if not readings:
        return replace(plain, doubt=doubt or "form")
    choice = choice_among((reading.slot for reading in readings), target, doubt)
    if same_gender or all(reading.gender == PLURAL for reading in readings):
        return choice
    wordings = _with_agreement(hit, found, readings, target)
    changes = any(wording.before for wording in wordings) or not found.complete
    genders = {reading.gender for reading in readings} - {PLURAL}
    if changes or may_be_referred_to(hit.paragraph, hit.last, genders, target.genders):
        return Choice(wordings or choice.wordings, doubt or "agreement")
    return choice


def _is_half_of_pair(hit: Hit) -> bool:
    """Returns whether the noun's feminine stands near it, as in `Kundinnen und Kunden`."""
    near = [hit.key(index) for index in range(hit.first - _PAIR_REACH, hit.last + _PAIR_REACH)]
    persons = persons_of_masculine(hit.key(hit.last))
    feminines = [person.feminine(plural) for person in persons for plural in (False, True)]
    return any(len(key) > 5 and f.endswith(key) for key in near for f in feminines)


def _may_be_name(hit: Hit) -> bool:
    before = hit.first - 1 - (hit.key(hit.first - 1) == ".")
    if hit.key(before) in grammar("titles") or hit.key(hit.last + 1) in ("ag", "gmbh", "sa"):
        return True
    word = hit.paragraph.tokens.texts[hit.first - 1] if hit.first else ""
    return word.istitle() and hit.pos(hit.first - 1) == "name"


def _readings(hit: Hit, allowed: Sequence[Declension]) -> list[Declension]:
    """Returns those of the allowed readings that the word's form and the verb after it leave."""
    genders = hit.source.genders + PLURAL
    readings = [r for r in allowed if r.gender in genders and r.slot in hit.slots]
    verb = hit.key(hit.last + 1) if hit.tag(hit.last + 1).endswith("(FIN)") else ""
    if hit.opens_sentence and verb.endswith(("n", "sind")) and verb not in _SINGULARS_IN_N:
        return [r for r in readings if r.gender == PLURAL] or readings
    return readings


def _with_agreement(
    hit: Hit, found: Lead, readings: Sequence[Declension], target: Paradigm
) -> list[Wording]:
    """Returns the new noun in each reading, with the article and adjectives of its gender."""
    words = [hit.key(index) for index in found.declined]
    wordings = []
    for reading in sorted(readings, key=READINGS.index):
        for gender in PLURAL if reading.gender == PLURAL else target.genders:
            new = agreeing(words, reading._replace(gender=gender))
            changed = ((i, w) for i, w in zip(found.declined, new, strict=True) if w != hit.key(i))
            if reading.slot in target.cells:
                wordings.append(Wording(target.cells[reading.slot][0], tuple(changed)))
    return list(dict.fromkeys(wordings))
