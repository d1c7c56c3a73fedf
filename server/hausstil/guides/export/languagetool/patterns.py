"""Writes a pattern rule as token patterns. Its conditions with `!` become antipatterns."""

from collections.abc import Iterator
from dataclasses import replace
from functools import reduce
from itertools import islice, product

from hausstil.guides.export.choosing import InexpressibleError
from hausstil.guides.export.languagetool.model import (
    END,
    START,
    WORD,
    Copy,
    Token,
    Tokens,
    Variant,
    Wording,
)
from hausstil.guides.export.languagetool.phrases import pinned
from hausstil.guides.export.languagetool.surroundings import (
    CAPITAL,
    after_word,
    at_sentence_start,
    in_surroundings,
)
from hausstil.guides.export.languagetool.words import (
    both,
    class_token,
    either,
    escaped,
    only,
    readings,
    with_wide_edges,
    word_token,
)
from hausstil.language.facts import facts
from hausstil.matching.notation import Atom, Condition
from hausstil.rules.model import Rule
from hausstil.rules.pattern import Pattern
from hausstil.rules.pattern.editors import AGREEING, Editor, inflections
from hausstil.rules.pattern.placing import CLOSING
from hausstil.text.languages import primary
from hausstil.text.tokens import TOKEN, is_word, key_of

_MOST_VARIANTS = 16
_CASES = {
    "capital": ("startupper", r"(?-i:\p{Ll}+)"),
    "lower": ("alllower", r"(?-i:\p{Lu}\p{Ll}+)"),
    "upper": ("allupper", r"(?-i:\p{L}\p{Ll}+)"),
}
"""LanguageTool's name for it, and the words that it surely changes."""
_NO_BRAND = r"(?-i:\p{L}\p{Ll}*)"
_ANY = Token(".+")
_CLOSING = Token("|".join(map(escaped, CLOSING)))


def pattern_variants(rule: Rule, pattern: Pattern, language: str) -> list[Variant]:
    if not pattern.detector.marked and (rule.left or rule.right):
        raise InexpressibleError("it inserts, and has contexts besides its pattern")
    ways = list(islice(_ways(pattern, language), _MOST_VARIANTS + 1))
    if len(ways) > _MOST_VARIANTS:
        raise InexpressibleError("it has too many alternatives")
    return [
        _placed(variant, pattern)
        for way in ways
        for variant in in_surroundings(_variant(way, pattern, language), rule, language)
    ]


def _ways(pattern: Pattern, language: str) -> Iterator[dict[int, Token]]:
    """Yields the token required at each place, once for each choice that needs its own rule."""
    required = [each for each in pattern.detector.conditions if not each.negated]
    for choice in product(*(_choices(each, language) for each in required)):
        tokens: dict[int, list[Token]] = {place: [] for place in pattern.detector.marked}
        for condition, token in zip(required, choice, strict=True):
            tokens.setdefault(condition.place, []).append(token)
        yield {place: reduce(both, own) if own else _ANY for place, own in tokens.items()}


def _choices(condition: Condition, language: str) -> list[Token]:
    return either([_atom(atom, language, condition.negated) for atom in condition.atoms])


def _atom(atom: Atom, language: str, wide: bool) -> Token:
    feature, value = atom
    if feature == "word":
        if value in "'-" and not wide:
            raise InexpressibleError(f"LanguageTool does not take {value} for a token of its own")
        return word_token(value, wide)
    if feature in ("edge", "shape", "pos"):
        return class_token(value, "", language, wide)
    return class_token(feature, value, language, wide)


def _row(tokens: dict[int, Token], first: int, stop: int) -> Tokens:
    return tuple(tokens.get(place, _ANY) for place in range(first, stop))


def _variant(tokens: dict[int, Token], pattern: Pattern, language: str) -> Variant:
    span = pattern.detector.marked
    first, stop = min(span.start - (not span), *tokens), max(span.stop, max(tokens) + 1)

    def around(place: int, token: Token) -> list[Tokens]:
        """Returns the antipatterns that forbid this token at this place."""
        if token in (START, END) and place in range(first, stop):
            return []
        row = _row(tokens | {place: token}, min(first, place), max(stop, place + 1))
        return with_wide_edges(row)

    forbidden = [
        way
        for condition in pattern.detector.conditions
        for token in (_choices(condition, language) if condition.negated else ())
        for way in around(condition.place, token)
    ]
    marked = _row(tokens, span.start, span.stop)
    before, after = _row(tokens, first, span.start), _row(tokens, span.stop, stop)
    wordings = []
    for editor in pattern.editors:
        marked = _changeable(marked, editor)
        wordings.append(_wording(editor, pattern, language))
        forbidden += _unfitting(editor, pattern, before, marked, language)
    forms = {form for editor in pattern.editors for _, form in editor.forms}
    return Variant(
        marked,
        tuple(wordings),
        before,
        after,
        tuple(forbidden),
        spell_checked=bool(forms - {"", *_CASES}),
    )


def _changeable(marked: Tokens, editor: Editor) -> Tokens:
    """Narrows the tokens to those that the editor can change: in another case, or by ending."""
    tokens = list(marked)
    written = "".join(part if isinstance(part, str) else str(part[0]) for part in editor.parts)
    changes_more = written != " ".join(map(str, range(len(marked))))
    for place, form in (each for each in editor.forms if each[1]):
        if form in _CASES:
            wanted = _NO_BRAND if changes_more else _CASES[form][1]
        elif form.startswith("-"):
            wanted = rf"\p{{L}}+{form[1:].partition('+')[0]}"
        else:
            wanted = r"\p{L}+"
        tokens[place] = only(tokens[place], wanted)
    return tuple(tokens)


def _wording(editor: Editor, pattern: Pattern, language: str) -> Wording:
    parts = [p if isinstance(p, str) else _copy(*p, language) for p in editor.parts]
    if _is_pinned(editor, pattern):
        parts[0] = pinned(str(parts[0]))
    return tuple(parts)


def _is_pinned(editor: Editor, pattern: Pattern) -> bool:
    """Returns whether the wording begins with a word that keeps its own letter case."""
    marked, first = pattern.detector.marked, editor.parts[:1]
    follows = len(marked) == 1 and pattern.detector.typed_lower and not editor.forms
    worded = any(isinstance(part, str) and is_word(part) for part in first)
    return bool(marked) and worded and not follows and not _marks_a_mark(pattern)


def _copy(place: int, form: str, language: str) -> Copy:
    if not form or form in _CASES:
        return Copy(place, case=_CASES[form][0] if form else "")
    if form == AGREEING or form in inflections():
        forms = facts("languagetool").get(primary(language), {}).get("forms", {})
        if form not in forms:
            raise InexpressibleError(f"LanguageTool cannot write the form “{form}” in {language}")
        return Copy(place, postag=forms[form])
    old, _, new = form.removeprefix("-").partition("+")
    return Copy(place, f"^(.+){old}$", f"$1{new}")


def _unfitting(
    editor: Editor, pattern: Pattern, before: Tokens, marked: Tokens, language: str
) -> Iterator[Tokens]:
    """Yields antipatterns for where the result stands already, or would get a wrong case or gap."""
    text = "".join(part for part in editor.parts if isinstance(part, str))
    anchor = marked or before[-1:]
    if not editor.forms and text:
        same = [Token(escaped(word), cased=True) for word in TOKEN.findall(text)]
        keeps_length = len(same) == len(marked)
        ways = [tuple(same)] if keeps_length else readings(text, language, wide=True)
        yield from ways if marked else (w for way in ways for w in ((*anchor, *way), way))
    if not marked or _marks_a_mark(pattern):
        yield *anchor, replace(WORD if marked else _ANY, spaced=False)
        if not marked and text.startswith(CLOSING):
            yield *anchor, _CLOSING
    elif _is_pinned(editor, pattern) or editor.parts[:1] == ((0, "lower"),):
        yield from () if text[:1].isupper() else at_sentence_start(marked)
    elif editor.parts and not isinstance(editor.parts[0], str) and editor.parts[0][0]:
        yield CAPITAL, *marked[1:]
    for place, form in editor.forms:
        if postag := _copy(place, form, language).postag:
            yield *marked[:place], Token(postag=postag, only_postag=True), *marked[place + 1 :]


def _marks_a_mark(pattern: Pattern) -> bool:
    return bool(pattern.detector.marked) and any(
        all(
            atom == ("shape", "punctuation") or (atom[0] == "word" and not is_word(key_of(atom[1])))
            for atom in each.atoms
        )
        for each in pattern.detector.conditions
        if each.place == pattern.detector.marked.start and not each.negated
    )


def _placed(variant: Variant, pattern: Pattern) -> Variant:
    """Marks the word before too, for an insertion, a deletion, or a word in place of a mark."""
    leans = [
        not wording or (isinstance(wording[0], str) and wording[0].startswith(CLOSING))
        for wording in variant.wordings
    ]
    spaces_change = _marks_a_mark(pattern) and any(
        isinstance(wording[0], str) and is_word(wording[0])
        for wording in variant.wordings
        if wording
    )
    if variant.marked and all(variant.wordings) and not spaces_change:
        return variant
    spaced = zip(variant.wordings, leans, strict=True)
    return after_word(variant, [wording if lean else (" ", *wording) for wording, lean in spaced])
