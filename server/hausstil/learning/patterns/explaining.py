"""Says in one sentence what a learned pattern does, and between what."""

from collections.abc import Mapping
from typing import Any

from hausstil.language.conventions import CODES
from hausstil.language.facts import facts
from hausstil.messages import catalogue_language
from hausstil.rules.pattern import Pattern
from hausstil.text.wildcards import WILD

Words = Mapping[str, Any]


def explanation(pattern: Pattern, language: str) -> str:
    words = facts("patterns").get(catalogue_language(language), facts("patterns")["en"])
    marked, (editor,) = pattern.detector.marked, pattern.editors
    old = [_atoms(pattern, place).get("word", "") for place in marked]
    if editor.forms:
        template = "reshape"
    else:
        template = "insert" if not marked else "replace" if editor.parts else "delete"
    text = words[template].format(
        old=_named(" ".join(_as_typed(word, pattern) for word in old), words),
        new=_named(pattern.replace[0], words),
        change=_change(pattern, words) if editor.forms else "",
        where=_where(pattern, words),
    )
    return str(text[0].upper() + text[1:])


def _atoms(pattern: Pattern, place: int) -> dict[str, str]:
    wanted = (c for c in pattern.detector.conditions if c.place == place and not c.negated)
    return {name: value for each in wanted for name, value in each.atoms if WILD not in value}


def _as_typed(key: str, pattern: Pattern) -> str:
    typed = pattern.find.translate(str.maketrans("[]&", "   ")).split()
    return next((word for word in typed if word.casefold() == key), key)


def _named(text: str, words: Words) -> str:
    return str(words["marks"].get(text) or words["quoted"].format(text))


def _change(pattern: Pattern, words: Words) -> str:
    (editor,), (replace,) = pattern.editors, pattern.replace
    if len(pattern.detector.marked) == len(editor.parts) == 1:
        return str(words["forms"].get(editor.forms[0][1], words["ending"]))
    if len(editor.forms) == len(pattern.detector.marked) > 1:
        return str(words["move" if " " in replace else "join"])
    return str(words["split" if replace.startswith(". ") else "reword"])


def _where(pattern: Pattern, words: Words) -> str:
    marked = pattern.detector.marked
    left, right = _atoms(pattern, marked.start - 1), _atoms(pattern, marked.stop)
    if edge := left.get("edge") or right.get("edge"):
        return str(words[edge])
    after, before = _neighbour(left, pattern, words), _neighbour(right, pattern, words)
    if after and before:
        return str(words["between"].format(after, before))
    if after or before:
        return str(words["after" if after else "before"].format(after or before))
    return str(words["nowhere"])


def _neighbour(atoms: Mapping[str, str], pattern: Pattern, words: Words) -> str:
    """Names a token by its word, lemma or class. Returns "" if it has none of them."""
    if "word" in atoms:
        return str(words["quoted"].format(_as_typed(atoms["word"], pattern)))
    if "lemma" in atoms:
        return str(words["lemma"].format(words["quoted"].format(atoms["lemma"])))
    by_tag = (
        pos
        for code in CODES
        for pos, tags in facts("tags").get(code, {}).items()
        if atoms.get("tag", "").upper() in tags.split()
    )
    return str(words["classes"].get(atoms.get("pos") or next(by_tag, atoms.get("shape")), ""))
