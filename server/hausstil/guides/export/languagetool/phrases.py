"""Writes an entry of a phrase rule as token patterns, by trying the rule on each of its forms."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product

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
from hausstil.guides.export.languagetool.surroundings import (
    after_word,
    at_sentence_start,
    excepted,
    in_surroundings,
)
from hausstil.guides.export.languagetool.words import either, expression, split
from hausstil.language.conventions import conventions
from hausstil.language.en.articles import indefinite_article
from hausstil.rules.model import Rule
from hausstil.rules.phrase import Phrase
from hausstil.text.casing import capitalise, is_brand, is_upper, starts_upper
from hausstil.text.languages import is_swiss_german
from hausstil.text.model import Paragraph
from hausstil.text.tokens import TOKEN, is_word, key_of, plain
from hausstil.text.wildcards import WILD, mark_wildcards

_MOST_LOOSE_PARTS = 4
_BESIDE = "qq"
"""A word that stands on both sides of a form while the rule is tried on it."""


def phrase_variants(rule: Rule, phrase: Phrase, language: str) -> list[Variant]:
    entry = mark_wildcards(phrase.find[0])
    if any(entry != new and plain(entry) == plain(new) for new in phrase.replace):
        raise InexpressibleError("LanguageTool's words do not tell kinds of space or apostrophe")
    variants = _joined([_variant(*tried, phrase, language) for tried in _tried(phrase, language)])
    if not variants:
        raise InexpressibleError("it would change nothing")
    variants = [each for variant in variants for each in in_surroundings(variant, rule, language)]
    if "" not in phrase.replace or not is_word(entry):
        return variants
    return [each for variant in variants for each in _deleting(variant)]


def pinned(text: str) -> Copy:
    """Returns a wording that keeps its letter case, which LanguageTool would otherwise adapt."""
    written = text.replace("$", r"\$")
    return Copy(0, "^.+$", written, "startupper" if starts_upper(text) else "startlower")


def _tried(phrase: Phrase, language: str) -> Iterator[tuple[str, tuple[str, ...]]]:
    """Yields each form that the rule finds, with what it writes for it within a sentence."""
    check = Phrase.index([phrase], lambda *_: True)
    for form in _forms(plain(mark_wildcards(phrase.find[0])), phrase.loose, language):
        text = f"{_BESIDE} {form} {_BESIDE}"
        for _, finding in check(Paragraph.of(text, language)):
            if finding.match == (len(_BESIDE) + 1, len(text) - len(_BESIDE) - 1):
                yield form, finding.replacements
                break


def _forms(entry: str, loose: bool, language: str) -> list[str]:
    spellings = [entry]
    head, *rest = entry.replace("-", " ").split() or [entry]
    if loose and len(rest) < _MOST_LOOSE_PARTS and all(map(is_word, rest)):
        joints = product((" ", "-", ""), repeat=len(rest))
        spellings += [head + "".join(map(str.__add__, joint, rest)) for joint in joints]
    if is_swiss_german(language):
        spellings += [spelling.replace("ß", "ss") for spelling in spellings]
    if loose:
        cases = (str, str.lower, str.capitalize, str.title)
        spellings = [case(spelling) for spelling in spellings for case in cases]
    forms = (
        form
        for each in spellings
        for form in (each, capitalise(each.lstrip(WILD)), each if WILD in each else each.upper())
    )
    return list(dict.fromkeys(filter(None, forms)))


def _variant(form: str, new: tuple[str, ...], phrase: Phrase, language: str) -> Variant:
    words = split(form, language)
    marked = tuple(
        Token(expression(word), cased=True, spaced=spaced if place else None)
        for place, (word, spaced) in enumerate(words)
    )
    typed = tuple(text.replace(r"\*", "*") for text in phrase.replace)
    forbidden = list(_unfitting(form, marked, new, language))
    if WILD not in form and tuple(_adapted(form, text) for text in typed) == new:
        wordings: tuple[Wording, ...] = tuple((text,) for text in typed)
    else:
        wordings = tuple(_wording(form, text, [word for word, _ in words]) for text in new)
        if not form[0].islower() and any(t[:1].islower() and not is_brand(t) for t in new):
            forbidden += at_sentence_start(marked)
    sample = None if WILD in form else (form, new)
    return Variant(marked, wordings, antipatterns=tuple(forbidden), sample=sample)


def _adapted(form: str, text: str) -> str | None:
    """Returns a suggestion as LanguageTool recases it for a form, or None if versions differ."""
    if form.isupper() and len(form) > 1:
        return None if is_brand(text) or is_upper(text) != (text == text.upper()) else text.upper()
    return text[:1].upper() + text[1:] if form[0].isupper() else text


def _wording(form: str, text: str, words: list[str]) -> Wording:
    stars = [
        Copy(place, f"^{expression(word, '(.*?)')}$", f"${number + 1}")
        for place, word in enumerate(words)
        for number in range(word.count(WILD))
    ]
    first, *rest = text.split(WILD)
    copies = (part for star, piece in zip(stars, rest, strict=False) for part in (star, piece))
    keeps = first and not form[0].islower() and first[0].isalnum()
    return tuple(filter(None, (pinned(first) if keeps else first, *copies)))


def _unfitting(form: str, marked: Tokens, new: tuple[str, ...], language: str) -> Iterator[Tokens]:
    """Yields antipatterns for where the rule is silent, or would change a neighbour too."""
    keys = " ".join(map(key_of, TOKEN.findall(form)))
    by_sound = conventions(language).article_by_sound
    if not is_word(form[-1]):
        follower = WORD if form[-1] == "." and is_word(form) else marked[-1]
        yield *marked, replace(follower, spaced=False)
    if not is_word(form):
        yield marked[0], replace(marked[0], spaced=False), *marked[1:]
    for text in filter(None, new):
        written = " ".join(map(key_of, TOKEN.findall(text)))
        if written != keys and (f" {keys} " in f" {written} " or WILD in form):
            yield from (way for way in excepted(text, language) if _is_more(text, form))
        if form.endswith(".") and is_word(form) and text[-1] not in ".!?…":
            yield *marked[:-1], replace(marked[-1], postag=END.postag)
        if text.endswith(".") and not form.endswith("."):
            yield *marked, Token(r"\.")
        if by_sound and indefinite_article(text) != indefinite_article(form):
            yield Token("an?"), *marked


def _is_more(text: str, form: str) -> bool:
    """Returns False for a replacement with a wildcard that does not contain the entry."""
    return WILD not in text or form.replace(WILD, "").lower() in text.replace(WILD, "").lower()


def _joined(variants: list[Variant]) -> list[Variant]:
    """Merges the variants that differ in their first word alone."""
    groups: dict[object, list[Variant]] = {}
    for variant in variants:
        groups.setdefault((variant.marked[1:], variant.wordings), []).append(variant)
    return [
        replace(
            group[0],
            marked=(*either([each.marked[0] for each in group]), *group[0].marked[1:]),
            antipatterns=tuple(way for each in group for way in each.antipatterns),
        )
        for group in groups.values()
    ]


def _deleting(variant: Variant) -> Iterator[Variant]:
    """Yields a deletion's variants: after a word, and at the start of a sentence."""
    spaced = (replace(variant.marked[0], spaced=True), *variant.marked[1:])
    if variant.before != (START,):
        wordings = [(" ", *wording) if any(wording) else () for wording in variant.wordings]
        yield after_word(replace(variant, marked=spaced), wordings)
    if variant.before in ((), (START,)) and not variant.after and len(variant.wordings) == 1:
        following = Token(r"(?-i:\p{L}\p{Ll}*)", spaced=True)
        marked, wording = (*variant.marked, following), (Copy(len(variant.marked)),)
        yield replace(variant, before=(START,), marked=marked, wordings=(wording,), sample=None)
