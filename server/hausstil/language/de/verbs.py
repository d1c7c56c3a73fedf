"""The forms of German verbs and adjectives."""

import re
from collections.abc import Sequence
from functools import cache

from hausstil.language.de.nouns import Knows, umlaut
from hausstil.language.facts import facts
from hausstil.language.paradigm import Paradigm

ADJECTIVE_ENDINGS = ("e", "em", "en", "er", "es")

Cells = dict[str, tuple[str, ...]]

_NEEDS_E = re.compile(r"(?:[dt]|(?:[^aeiouäöülrhmn]|ch)[mn])$")
_SIBILANTS = ("s", "ß", "x", "z")
_VERB = re.compile(r"[a-zäöüß]*[aeiouyäöü][a-zäöüß]*(?:en|eln|ern)|[a-zäöüß]*(?:tun|sein)")


def looks_like_verb(word: str) -> bool:
    return bool(len(word) < 64 and _VERB.fullmatch(word))


def german_verb(lemma: str, knows: Knows | None, stated: Sequence[str] = ()) -> Paradigm:
    """Conjugates a verb, or the one that ends a phrase. `stated` is as `bäckt, buk, gebacken`."""
    front, space, verb = lemma.rpartition(" ")
    particle = "".join(stated[0].split()[1:]) if stated else _particle(verb, knows)
    base = verb.removeprefix(particle)
    if stated:
        parts = [stated[0].split()[0], stated[1].split()[0], stated[2].removeprefix(particle)]
    else:
        weak = _listed(verb, "weak") or _listed(base, "weak")
        parts = (not weak and _strong_parts(base)) or _weak_parts(base, knows)
    cells = _conjugated(base, *parts)
    cells = {slot: tuple(front + space + particle + f for f in cells[slot]) for slot in cells}
    cells["zu"] = (front + space + (f"{particle}zu{base}" if particle else f"zu {base}"),)
    usual = [cells[slot][0].rpartition(" ")[2] for slot in ("past", "participle")]
    refuted = knows and knows(verb) and not all(map(knows, usual))
    doubtful = not stated and (refuted or _listed(verb, "either"))
    return Paradigm(
        lemma,
        "verb",
        cells,
        frozenset(cells.keys() - {"infinitive"} if doubtful else ()),
        particle=(front + space + particle).strip(),
        perfect_with_be=_listed(verb, "with_sein") or _listed(base, "with_sein"),
    )


def german_adjective(lemma: str, knows: Knows | None, stated: Sequence[str] = ()) -> Paradigm:
    """Declines an adjective, or the one that ends a phrase. `stated` is as `besser, am besten`."""
    front, space, word = lemma.rpartition(" ")
    stem, comparative, superlative = _degrees(word)
    if stated:
        comparative, superlative = stated[0], stated[1].removeprefix("am ").removesuffix("en")
    cells: Cells = {"positive": (word,), "comparative": (comparative,)}
    cells |= _declined("positive", [stem])
    cells |= _declined("comparative", [comparative]) | _declined("superlative", [superlative])
    doubtful = {
        slot
        for slot, forms in cells.items()
        if (front and not slot.startswith("positive"))
        or (not stated and knows and knows(word) and not knows(forms[0]))
    }
    cells = {slot: (front + space + forms[0],) for slot, forms in cells.items()}
    return Paradigm(lemma, "adjective", cells, frozenset(doubtful))


def _degrees(word: str) -> Sequence[str]:
    data = facts("de/verbs")["adjectives"]
    for positive, *parts in _rows(data["irregular"]):
        if positive.casefold() == word.casefold():
            return parts if positive == word else [part.replace("ß", "ss") for part in parts]
    stem = re.sub(r"(?<![ia])el$", "l", word) if word != "parallel" else word
    stem = stem.removesuffix("e")
    raised = umlaut(stem) if word in data["umlaut"].split() else stem
    hard = re.search(r"(?:[dtsßxz]|(?<!i)sch|eu|au)$", raised) and not word.endswith("end")
    return (
        stem,
        raised + "er",
        (word if word.endswith("el") else raised) + ("est" if hard else "st"),
    )


def _declined(slot: str, stems: Sequence[str]) -> Cells:
    return {f"{slot}+{end}": tuple(stem + end for stem in stems) for end in ADJECTIVE_ENDINGS}


def _conjugated(verb: str, third: str, past: str, participle: str) -> Cells:
    stem = _stem(verb)
    pasts, participles = tuple(past.split("/")), tuple(participle.split("/"))
    first = (stem[:-2] + "le", stem + "e") if verb.endswith("eln") else (stem + "e",)
    modal = not third.endswith(("t", "d"))
    if stem.endswith(_SIBILANTS):
        second = third + "t" if modal else third
    else:
        keeps_t = stem.endswith("t") and not third.endswith("tet")
        second = (third if keeps_t else third.removesuffix("t")) + "st"
    raised = "i" in third and "i" not in stem and "e" in stem
    cells = {
        "infinitive": (verb,),
        "present.1": (third,) if modal else first,
        "present.2": (second,),
        "present.3": (third,),
        "present.plural": (verb,),
        "present.ihr": (_with_t(stem),),
        "subjunctive": first,
        "imperative": (third if stem.endswith("t") else third[:-1],) if raised else first,
        "past": pasts,
        "past.2": tuple(p + ("est" if p.endswith(_SIBILANTS) else "st") for p in pasts),
        "past.plural": tuple(p.removesuffix("e") + "en" for p in pasts),
        "past.ihr": tuple(map(_with_t, pasts)),
        "participle": participles,
        "progressive": (_progressive(verb),),
    }
    unreal = tuple(_unreal(p, stem) for p in pasts)
    cells |= {"unreal": unreal, "unreal.plural": tuple(form + "n" for form in unreal)}
    cells |= {s: (f,) for s, f in facts("de/verbs")["present"].get(verb, {}).items()}
    return (
        cells
        | _declined("participle", participles)
        | _declined("progressive", cells["progressive"])
    )


def _progressive(verb: str) -> str:
    return verb[:-1] + "end" if verb.endswith(("tun", "sein")) else verb + "d"


def _unreal(past: str, stem: str) -> str:
    """Returns the second subjunctive."""
    if past.startswith(stem) or past.endswith(("annte", "andte")):
        return past if past.startswith(stem) else _with_t(stem) + "e"
    return umlaut(past.removesuffix("e")) + "e"


def _stem(verb: str) -> str:
    return verb[:-2] if verb.endswith("en") else verb[:-1]


def _with_t(stem: str) -> str:
    return stem + ("et" if _NEEDS_E.search(stem) else "t")


def _weak_parts(verb: str, knows: Knows | None) -> list[str]:
    third = _with_t(_stem(verb))
    foreign = verb.endswith("ieren") and verb not in ("zieren", "schmieren", "gieren")
    prefixed = _listed(verb, "not_separated") or (
        _prefixes(verb, "inseparable") and not _listed(verb, "unprefixed")
    )
    takes_ge = not (foreign or prefixed)
    if takes_ge and knows and knows(verb) and not knows("ge" + third):
        takes_ge = False
    return [third, third + "e", "ge" + third if takes_ge else third]


def _strong_parts(verb: str) -> list[str]:
    """Returns the principal parts of a listed verb, also after a prefix that stays in place."""
    fixed = _prefixes(verb, "separable") if _listed(verb, "not_separated") else []
    for prefix in ("", *_prefixes(verb, "inseparable"), *fixed, *_prefixes(verb, "separable")):
        if parts := _strong().get(verb[len(prefix) :]):
            third, past, participle = parts
            if prefix:
                participle = re.sub(r"(^|/)ge", r"\1", participle)
            return ["/".join(prefix + f for f in p.split("/")) for p in (third, past, participle)]
    return []


def _particle(verb: str, knows: Knows | None) -> str:
    if _listed(verb, "separated"):
        return "überein" if verb.startswith("überein") else _prefixes(verb, "inseparable")[0]
    if verb in _strong() or _listed(verb, "not_separated") or _listed(verb, "unprefixed"):
        return ""
    for particle in _prefixes(verb, "separable"):
        base = verb[len(particle) :]
        if base in _strong() or not knows or not knows(verb) or knows(f"{particle}zu{base}"):
            return particle
    return ""


def _prefixes(verb: str, name: str) -> list[str]:
    """Returns the prefixes of this list that the verb may begin with, the longest first."""
    found = (p for p in _words(name) if verb.startswith(p) and looks_like_verb(verb[len(p) :]))
    return sorted(found, key=len, reverse=True)


def _listed(verb: str, name: str) -> bool:
    return verb.casefold() in _words(name)


@cache
def _words(name: str) -> frozenset[str]:
    return frozenset(facts("de/verbs")[name].casefold().split())


@cache
def _strong() -> dict[str, list[str]]:
    text = facts("de/verbs")["strong"]
    return {verb: parts for verb, *parts in _rows(text.replace("ß", "ss")) + _rows(text)}


def _rows(text: str) -> list[list[str]]:
    return [row.split() for row in re.split(r"[;\n]", text) if row.strip()]
