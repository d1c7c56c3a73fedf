"""Which form an English replacement takes in its sentence."""

from dataclasses import replace

from hausstil.language.en.inflection.paradigms import is_collective
from hausstil.language.facts import facts
from hausstil.language.form_choice import Choice, Hit, Wording, choice_among
from hausstil.language.inflection import paradigm, parts_of_speech
from hausstil.language.paradigm import Paradigm, slots_of

_REACH = 4
_OBJECTS = ("AT0", "DPS", "PNP", "CJT", "NN0", "NN1", "NN2")
_AFTER_VERBS = ("DPS", "PNP", "CJT", "TO0")
_DEGREES = {"more": "comparative", "most": "superlative"}


def choose(hit: Hit, target: Paradigm) -> Choice | None:
    doubt = ""
    if _is_homograph(hit) and not (target.pos == "verb" and hit.key(hit.first - 1) == "please"):
        pos = hit.pos(hit.first if target.pos == "verb" else hit.last)
        if pos != target.pos and not _may_be_mistaken(hit, pos):
            return None
        doubt = "" if pos == target.pos and _neighbours_agree(hit) else "homograph"
    if target.pos == "noun":
        return choice_among(hit.slots, target, doubt or _noun_doubt(hit, target))
    if target.pos == "verb":
        doubt = doubt or ("homograph" if hit.key(hit.last + 1) in _words("adverbs") else "")
        choice = choice_among(hit.slots, target, doubt)
        return choice_among(_verb_slots(hit), target, doubt) if choice.wordings[1:] else choice
    choice = choice_among(hit.slots, target, doubt)
    degree = _DEGREES.get(hit.key(hit.first - 1))
    if degree and not target.cells[degree][0].startswith(tuple(_DEGREES)):
        raised = Wording(target.cells[degree][0], ((hit.first - 1, ""),))
        return replace(choice, wordings=[raised, *choice.wordings], doubt="form")
    return choice


def _is_homograph(hit: Hit) -> bool:
    """Returns whether the matched form could belong to another part of speech."""
    language, source = hit.paragraph.language, hit.source
    if hit.first != hit.last and source.pos == "noun":
        return False
    if set(hit.slots) <= {"past", "participle", "ing"}:
        return len(parts_of_speech(hit.text.lower(), language)) > 1 or _is_other_lemma(hit)
    others = (pos for pos in parts_of_speech(source.lemma, language) if pos != source.pos)
    shared = any(slots_of(hit.text, paradigm(source.lemma, pos, language)) for pos in others)
    return shared or _is_other_lemma(hit)


def _is_other_lemma(hit: Hit) -> bool:
    from lemminflect import getAllLemmas

    lemmas = getAllLemmas(hit.text.lower()).values()
    return any(hit.source.lemma.lower() not in group for group in lemmas)


def _may_be_mistaken(hit: Hit, pos: str) -> bool:
    """The tagger is weak on the first word, on capitals, and on participles."""
    participle = pos == "adjective" and hit.source.pos == "verb"
    return (
        participle or pos == "name" or (hit.opens_sentence and hit.pos(hit.last + 1) != "article")
    )


def _neighbours_agree(hit: Hit) -> bool:
    """Returns whether the words around the hit confirm the part of speech that the tagger gives."""
    index = _word_before(hit)
    pos, tag = hit.pos(index), hit.tag(index)
    determined = pos in ("article", "adjective", "number") or tag in ("DPS", "DT0", "POS")
    if hit.source.pos == "noun":
        governed = pos == "preposition" and hit.key(index) != "to"
        subject = hit.pos(hit.last + 1) == "verb" and pos == "punctuation"
        return determined or governed or subject or tag.startswith("VV")
    if hit.source.pos == "verb":
        has_object = hit.pos(hit.last + 1) == "article" or hit.tag(hit.last + 1) in _AFTER_VERBS
        led = tag in ("TO0", "PNP", "PNQ") or (pos == "verb" and not tag.startswith("VV"))
        return led or (not determined and (has_object or "past" in hit.slots))
    return hit.pos(hit.last + 1) == "noun" or tag.startswith("VB")


def _noun_doubt(hit: Hit, target: Paradigm) -> str:
    counted = "plural" in hit.source.cells, "plural" in target.cells
    if "plural" in hit.slots:
        bare_apostrophe = hit.key(hit.last + 1) == "'" and hit.key(hit.last + 2) != "s"
        possessive = hit.key(hit.last + 1) == "'" and counted[1]
        if possessive and bare_apostrophe != target.cells["plural"][0].endswith("s"):
            return "agreement"
        return ""
    if is_collective(hit.source.lemma) != is_collective(target.lemma) or counted == (False, True):
        return "agreement"
    before = {hit.key(index) for index in range(hit.first - _REACH, hit.first)}
    return "agreement" if counted == (True, False) and before & _words("counting") else ""


def _verb_slots(hit: Hit) -> list[str]:
    """Tells past from participle, and both from the base of a verb like `put`."""
    index = _word_before(hit)
    before = {hit.key(i) for i in range(hit.first - _REACH, hit.first) if i in hit.tags}
    wanted: tuple[str, ...] = ()
    if hit.key(index) in _words("auxiliaries") or hit.pos(index) == "article":
        wanted = ("participle",)
    elif hit.tag(index) in ("TO0", "VM0"):
        wanted = ("base",)
    elif not before & _words("auxiliaries") and _has_subject(hit, index):
        wanted = ("past", "base")
    return [slot for slot in wanted if slot in hit.slots] or list(hit.slots)


def _word_before(hit: Hit) -> int:
    index = hit.first - 1
    while hit.pos(index) == "adverb" or hit.tag(index) == "XX0":
        index -= 1
    return index


def _has_subject(hit: Hit, before: int) -> bool:
    """A participle after a noun, as in `goods bought today`, has no object and needs a verb."""
    last = hit.tags[max(hit.tags)].word
    if last == "?" or hit.key(hit.last + 1) == "by":
        return False
    if hit.key(before) in _words("subjects"):
        return True
    if hit.pos(before) in ("noun", "name") and hit.tag(hit.last + 1) in _OBJECTS:
        return not any(hit.tag(i).startswith("VH") for i in range(before - 2 * _REACH, before))
    end = next((i for i in hit.tags if i > hit.last and hit.tag(i) == "CJS"), max(hit.tags) + 1)
    others = (tagged for i, tagged in hit.tags.items() if i != hit.first and i < end)
    if any(t.tag == "VM0" or (t.pos == "verb" and t.tag[-1] in "BDZ") for t in others):
        return False
    return hit.tag(hit.first) == "VVD" or (last == "." and hit.pos(before) in ("noun", "name"))


def _words(name: str) -> set[str]:
    return set(facts("en/words")[name].split())
