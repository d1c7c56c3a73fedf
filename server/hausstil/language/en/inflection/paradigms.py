"""The forms of English words, from lemminflect."""

import re

from hausstil.language.facts import facts
from hausstil.language.inflection import Stated, stated_forms
from hausstil.language.paradigm import Paradigm
from hausstil.language.tagging.tagger import tag_word
from hausstil.text.tokens import plain

SLOTS = {
    "noun": {"singular": "NN", "plural": "NNS"},
    "verb": {"base": "VB", "third": "VBZ", "past": "VBD", "participle": "VBN", "ing": "VBG"},
    "adjective": {"positive": "JJ", "comparative": "JJR", "superlative": "JJS"},
}

_UNIVERSAL = {"noun": "NOUN", "verb": "VERB", "adjective": "ADJ"}
_NOUN_PHRASE = re.compile(r"(.*?)([^\W_]+)((?:[ -](?:of|in|for|on|to|at|by)[ -].*)?)")


def parts_of_speech(lemma: str, language: str) -> list[str]:
    possible = _listed_as(lemma) or ["noun"]
    likely = [tagged.pos for tagged in tag_word(plain(lemma).split()[0], language)] + possible
    return sorted(possible, key=likely.index)


def _listed_as(lemma: str) -> list[str]:
    """Returns the parts of speech that the lexicon gives a word, or the head of a phrase."""
    from lemminflect import getAllInflections

    heads = {pos: _split(lemma, pos)[1].lower() for pos in SLOTS}
    if " " in lemma and heads["noun"] in facts("en/words")["particles"].split():
        return ["verb"]
    return [pos for pos, head in heads.items() if getAllInflections(head, _UNIVERSAL[pos])]


def paradigm(lemma: str, pos: str, language: str, stated: Stated) -> Paradigm:
    """The stated forms are a plural, a past and a participle, or two degrees."""
    before, head, after = _split(lemma, pos)
    cells = _inflected(head.lower(), pos, british=language not in ("en-US", "en"))
    if head != head.lower():
        cells = {slot: tuple(_recased(f, head) for f in forms) for slot, forms in cells.items()}
    cells = {slot: tuple(before + f + after for f in forms) for slot, forms in cells.items()}
    if pos == "adjective":
        for slot, word in (("comparative", "more"), ("superlative", "most")):
            cells[slot] = (*cells.get(slot, ()), f"{word} {lemma}")
    slots = [slot for slot in SLOTS[pos] if slot not in ("third", "ing")][1:]
    cells |= {slot: (form,) for slot, form in zip(slots, stated_forms(lemma, stated), strict=False)}
    irregular = pos == "verb" and head == "be"
    return Paradigm(lemma, pos, cells, frozenset(("base", "past") if irregular else ()))


def is_collective(lemma: str) -> bool:
    return _split(lemma, "noun")[1].lower() in facts("en/words")["collective"].split()


def _split(lemma: str, pos: str) -> tuple[str, str, str]:
    """Splits a phrase into what comes before the word that takes the ending, it, and the rest."""
    if pos == "verb":
        first, space, rest = lemma.partition(" ")
        front, hyphen, head = first.rpartition("-")
        return front + hyphen, head, space + rest
    match = _NOUN_PHRASE.fullmatch(lemma) if len(lemma) < 200 else None
    return (match[1], match[2], match[3]) if match else ("", lemma, "")


def _recased(form: str, head: str) -> str:
    if head.isupper():
        return head + "s" * (form != head.lower())
    return head + form[len(head) :] if form.startswith(head.lower()) else form.capitalize()


def _inflected(word: str, pos: str, british: bool) -> dict[str, tuple[str, ...]]:
    from lemminflect import getAllInflections, getAllInflectionsOOV

    data = facts("en/words")
    found = getAllInflections(word, _UNIVERSAL[pos])
    if not found and pos != "adjective" and word:
        found = getAllInflectionsOOV(word, _UNIVERSAL[pos])
    found = {"VBN": found.get("VBD", ()), **found, "NN": (word,), "JJ": (word,), "VB": (word,)}
    cells = {slot: tuple(found[tag]) for slot, tag in SLOTS[pos].items() if found.get(tag)}
    if pos == "noun":
        plurals = (
            data["plurals"].get(word, "").split("/")
            if word in data["plurals"]
            else cells.pop("plural", ())
        )
        if plurals and word not in data["uncountable"].split():
            cells["plural"] = (plurals[0], *(form for form in plurals[1:] if form != word))
    if pos == "verb":
        cells = {slot: _by_variety(word, forms, british) for slot, forms in cells.items()}
        if own := data["british" if british else "american"].get(word):
            past, participle = own.split()
            cells |= {"past": (past,), "participle": (participle,)}
            if past == word + word[-1] + "ed":
                cells["ing"] = (past[:-2] + "ing",)
    return cells


def _by_variety(word: str, forms: tuple[str, ...], british: bool) -> tuple[str, ...]:
    """British English doubles a final l after a single vowel: `travelled`."""
    if not (british and re.search(r"[^aeiou][aeiou]l$|(?:ue|ia|ua)l$", word)):
        return forms
    doubled = [word + "l" + end for end in ("ed", "ing") if word + end in forms]
    return tuple(dict.fromkeys((*doubled, *forms)))
