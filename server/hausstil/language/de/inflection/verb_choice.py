"""Which form a German verb takes as a replacement in its sentence."""

from dataclasses import replace

from hausstil.language.de.inflection.clauses import (
    BREAKS,
    ends_clause,
    is_finite,
    is_subordinate,
    possible_uses,
    use_of,
)
from hausstil.language.de.nouns import is_listed_noun
from hausstil.language.facts import facts
from hausstil.language.form_choice import Choice, Hit, Wording, choice_among
from hausstil.language.paradigm import Paradigm
from hausstil.text.casing import is_upper

_SUBJECTS = {"1": "ich", "2": "du", "ihr": "ihr"}
_NOMINALISERS = ("das", "beim", "zum", "vom", "im", "dem", "ans", "fürs")


def choose_verb(hit: Hit, target: Paradigm) -> Choice | None:
    pos = hit.pos(hit.last)
    if hit.first == hit.last and hit.text.istitle() and not hit.opens_sentence:
        nominalised = "infinitive" in hit.slots and hit.key(hit.first - 1) in _NOMINALISERS
        if not nominalised or is_listed_noun(hit.text):
            return None
        return choice_among(["infinitive"], target, "homograph")
    if pos in ("article", "pronoun", "preposition", "conjunction", "number"):
        return None
    slots = _by_use(hit, _by_person(hit))
    if hit.separated:
        return _separated(hit, slots, target)
    doubt = "homograph" if _may_be_other_word(hit, slots) else ""
    if not hit.source.particle and any(map(is_finite, slots)):
        stray = _particle_after(hit, facts("de/verbs")["separable"].split())
        if stray is not None and _in_one_clause(hit, stray):
            return None
        doubt = doubt or ("" if stray is None else "homograph")
    if hit.source.perfect_with_be != target.perfect_with_be and any(
        s.startswith("participle") for s in slots
    ):
        doubt = doubt or "auxiliary"
    choice = choice_among(slots, target, doubt)
    return _placed(hit, slots, target, choice) if target.particle else choice


def _by_person(hit: Hit) -> list[str]:
    """Returns the hit's slots, without those of a subject that the sentence lacks."""
    words = {hit.key(index) for index in hit.tags if hit.tag(index) != "PPOSAT"}
    beside = {hit.key(hit.first - 1), hit.key(hit.last + 1)} & {"ich", "du"}
    commands = hit.opens_sentence or hit.key(hit.first - 1) == "bitte"
    slots = []
    for slot in hit.slots:
        subject = _SUBJECTS.get(slot.rpartition(".")[2])
        if subject in beside:
            return [slot]
        if slot == "imperative" or (slot == "present.ihr" and commands):
            possible = commands
        else:
            possible = subject is None or subject in words
        if possible and not (
            slot.startswith("unreal") and slot.replace("unreal", "past") in hit.slots
        ):
            slots.append(slot)
    return slots or list(hit.slots)


def _by_use(hit: Hit, slots: list[str]) -> list[str]:
    uses = possible_uses(hit)
    return [slot for slot in slots if use_of(slot) in uses] or slots


def _may_be_other_word(hit: Hit, slots: list[str]) -> bool:
    pos = hit.pos(hit.last)
    if pos in ("noun", "name"):
        return hit.opens_sentence or is_upper(hit.text)
    if hit.tag(hit.last) == "ADJ(A)":
        return not any("+" in slot for slot in slots)
    return pos != "verb" and possible_uses(hit) != ("finite",)


def _placed(hit: Hit, slots: list[str], target: Paradigm, choice: Choice) -> Choice:
    """A verb with a particle takes `zu` inside, and is split in a main clause."""
    if hit.key(hit.first - 1) == "zu":
        if slots != ["infinitive"]:
            return replace(choice, doubt="form")
        return replace(choice, wordings=[Wording(target.cells["zu"][0], ((hit.first - 1, ""),))])
    finite = [slot for slot in slots if is_finite(slot)]
    if not finite or hit.source.particle or (ends_clause(hit) and is_subordinate(hit)):
        return choice
    if len(finite) < len(slots):
        return replace(choice, doubt=choice.doubt or "form")
    verb = target.separated(target.cells[finite[0]][0])
    return Choice([], "split", f"{verb} … {target.particle}")


def _separated(hit: Hit, slots: list[str], target: Paradigm) -> Choice | None:
    particle = _particle_after(hit, [hit.source.particle])
    slots = [slot for slot in slots if is_finite(slot)]
    if particle is None or not slots:
        return None
    between = range(hit.last + 1, particle)
    if any(hit.key(i) in ("und", "oder") and hit.tag(i + 1).endswith("(FIN)") for i in between):
        return None
    choice = choice_among(slots, target)
    verbs = [target.separated(wording.form) for wording in choice.wordings]
    if target.particle != hit.source.particle:
        new = f"{verbs[0]} … {target.particle}" if target.particle else verbs[0]
        return Choice([], "split", new)
    doubt = choice.doubt or ("" if _in_one_clause(hit, particle) else "homograph")
    return Choice([Wording(verb) for verb in verbs], doubt)


def _particle_after(hit: Hit, particles: list[str]) -> int | None:
    """Returns the token at which one of the particles closes a clause later in the sentence."""
    wanted = [particle.casefold().split() for particle in particles]
    for index in range(hit.last + 1, max(hit.tags) + 1):
        after = index + 1
        closes = hit.pos(after) in ("punctuation", "conjunction") and hit.key(after) not in '-(«„"'
        if closes or after not in hit.tags or hit.tag(index) == "PTKVZ":
            keys = hit.paragraph.tokens.keys
            if any(keys[after - len(words) : after] == words for words in wanted):
                return index
    return None


def _in_one_clause(hit: Hit, index: int) -> bool:
    between = range(hit.last + 1, index)
    return not any(hit.key(i) in BREAKS or hit.tag(i).endswith("(FIN)") for i in between)
