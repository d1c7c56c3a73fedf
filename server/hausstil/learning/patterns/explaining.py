"""Says in one sentence what a learned pattern does, and between what."""

from collections.abc import Mapping

from hausstil.language.conventions import CODES
from hausstil.language.facts import facts
from hausstil.messages import catalogue, catalogue_language
from hausstil.rules.pattern import Pattern
from hausstil.text.wildcards import WILD


def explanation(pattern: Pattern, language: str) -> str:
    words = catalogue(catalogue_language(language))
    marked, (editor,) = pattern.detector.marked, pattern.editors
    old = [_atoms(pattern, place).get("word", "") for place in marked]
    if editor.forms:
        template = "reshape"
    else:
        template = "insert" if not marked else "replace" if editor.parts else "delete"
    text = words[f"learned_pattern.{template}"].format(
        old=_named(" ".join(_as_typed(word, pattern) for word in old), words),
        new=_named(pattern.replace[0], words),
        change=_change(pattern, words) if editor.forms else "",
        where=_where(pattern, words),
    )
    return text[0].upper() + text[1:]


def _atoms(pattern: Pattern, place: int) -> dict[str, str]:
    wanted = (c for c in pattern.detector.conditions if c.place == place and not c.negated)
    return {name: value for each in wanted for name, value in each.atoms if WILD not in value}


def _as_typed(key: str, pattern: Pattern) -> str:
    typed = pattern.find.translate(str.maketrans("[]&", "   ")).split()
    return next((word for word in typed if word.casefold() == key), key)


def _named(text: str, words: Mapping[str, str]) -> str:
    return words.get(f"learned_mark.{text}") or _quoted(text, words)


def _quoted(text: str, words: Mapping[str, str]) -> str:
    return words["learned_pattern.quoted"].format(text=text)


def _change(pattern: Pattern, words: Mapping[str, str]) -> str:
    (editor,), (replace,) = pattern.editors, pattern.replace
    if len(pattern.detector.marked) == len(editor.parts) == 1:
        return words.get(f"learned_form.{editor.forms[0][1]}", words["learned_pattern.ending"])
    if len(editor.forms) == len(pattern.detector.marked) > 1:
        return words["learned_pattern.move" if " " in replace else "learned_pattern.join"]
    return words["learned_pattern.split" if replace.startswith(". ") else "learned_pattern.reword"]


def _where(pattern: Pattern, words: Mapping[str, str]) -> str:
    marked = pattern.detector.marked
    sides = _atoms(pattern, marked.start - 1), _atoms(pattern, marked.stop)
    if edge := sides[0].get("edge") or sides[1].get("edge"):
        return words[f"learned_pattern.{edge}"]
    left, right = (_neighbour(side, pattern, words) for side in sides)
    if left and right:
        return words["learned_pattern.between"].format(left=left, right=right)
    key = "after" if left else "before" if right else "nowhere"
    return words[f"learned_pattern.{key}"].format(text=left or right)


def _neighbour(atoms: Mapping[str, str], pattern: Pattern, words: Mapping[str, str]) -> str:
    """Names a token by its word, lemma or class. Returns "" if it has none of them."""
    if "word" in atoms:
        return _quoted(_as_typed(atoms["word"], pattern), words)
    if "lemma" in atoms:
        return words["learned_pattern.lemma"].format(text=_quoted(atoms["lemma"], words))
    by_tag = (
        pos
        for code in CODES
        for pos, tags in facts("tags").get(code, {}).items()
        if atoms.get("tag", "").upper() in tags.split()
    )
    name = atoms.get("pos") or next(by_tag, atoms.get("shape"))
    return words.get(f"learned_class.{name}", "")
