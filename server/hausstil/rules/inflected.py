"""Words and phrases in all their forms, and the replacement in the form that fits."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Literal

from hausstil.language.form_choice import Choice, Hit, Wording
from hausstil.language.inflection import (
    can_inflect,
    inflector,
    paradigm,
    parts_of_speech,
    principal_parts,
    stated_lemmas,
)
from hausstil.language.paradigm import Paradigm, slots_of
from hausstil.matching.phrase_trie import Match, Matcher
from hausstil.messages import message, translated
from hausstil.rules.fitting import fit, is_among_capitals, keep_variants
from hausstil.rules.phrase import Phrase
from hausstil.rules.protocol import Admits, Entry, Finding, Index, IndexedCheck
from hausstil.text.casing import case_matches, follow_case, is_upper, upper
from hausstil.text.model import Edit, Paragraph, apply_edits
from hausstil.text.tokens import Tokens, plain

_MOST_CHOICES = 4


@dataclass(frozen=True, slots=True)
class InflectedPhrase(IndexedCheck):
    """Replaces every form of each entry of `find` by the same form of `replace`."""

    find: tuple[str, ...]
    replace: tuple[str, ...] = ()
    loose: bool = False
    pos: Literal["", "noun", "verb", "adjective"] = ""
    forms: tuple[str, ...] = ()
    """Principal parts of irregular words in `find` or `replace`, as a dictionary gives them."""

    def __post_init__(self) -> None:
        Phrase(self.find, self.replace)
        if any("*" in entry or not any(map(str.isalpha, entry)) for entry in self.find):
            raise ValueError(message("inflected_rule.base_form"))
        words = {
            word
            for entry in (*self.find, *self.replace)
            for word in (plain(entry), *plain(entry).split())
        }
        for entry in self.forms:
            parts = principal_parts(entry)
            if words.isdisjoint(stated_lemmas(parts)) or not all(parts) or not 2 <= len(parts) <= 4:
                raise ValueError(message("inflected_rule.forms", entry=entry))

    def entries(self) -> Iterator[Entry]:
        return ((entry, self.replace) for entry in self.find)

    def names(self) -> Sequence[str]:
        return self.find

    def wordings(self) -> Sequence[str]:
        return self.replace

    @classmethod
    def index(cls, checks: Sequence["InflectedPhrase"], admits: Admits) -> Index:
        @cache
        def index_for(language: str) -> Index:
            if can_inflect(language):
                return _index(checks, language)
            return Phrase.index(
                [Phrase(check.find, check.replace, check.loose) for check in checks], admits
            )

        return lambda paragraph: index_for(paragraph.language)(paragraph)


@dataclass(frozen=True, slots=True)
class _Entry:
    position: int
    rule: InflectedPhrase
    source: Paradigm
    separated: bool
    main: bool
    """False for a part of speech that the words can be, but the rule is less likely to mean."""


def _index(rules: Sequence[InflectedPhrase], language: str) -> Index:
    matcher: Matcher[_Entry] = Matcher()
    for position, rule in enumerate(rules):
        for lemma in rule.find:
            for rank, pos in enumerate(_parts_of_speech(rule, lemma.strip(), language)):
                source = paradigm(lemma.strip(), pos, language, rule.forms)
                for form, separated in inflector(language).spellings(source):
                    entry = _Entry(position, rule, source, separated, rank == 0)
                    matcher.add(form, entry, loose=rule.loose)

    def check(paragraph: Paragraph) -> Iterator[tuple[int, Finding]]:
        taken = set()
        for match in matcher.find(paragraph.tokens):
            place = match.value.position, match.first, match.last
            if place not in taken and (finding := _finding(paragraph, match)):
                taken.add(place)
                yield match.value.position, finding

    return check


def _parts_of_speech(rule: InflectedPhrase, lemma: str, language: str) -> Sequence[str]:
    if rule.pos:
        return [rule.pos]
    own = parts_of_speech(lemma, language)
    if len(own) < 2 or not any(rule.replace):
        return own
    return [pos for pos in parts_of_speech(rule.replace[0], language) if pos in own] or own[:1]


def _finding(paragraph: Paragraph, match: Match[_Entry]) -> Finding | None:
    entry, tokens, language = match.value, paragraph.tokens, paragraph.language
    source, found = (
        entry.source,
        plain(paragraph.text[tokens.starts[match.first] : tokens.end(match.last)]),
    )
    typed = match.entry.replace("ß", "ss")
    if not entry.rule.loose and not case_matches(typed, found.replace("ß", "ss")):
        return None
    joined = (
        (source.particle + joint + match.entry for joint in ("", " "))
        if entry.separated
        else [match.entry]
    )
    slots = [slot for form in joined for slot in slots_of(form, source)]
    hit = Hit(paragraph, match.first, match.last, source, slots, entry.separated)
    targets = [
        paradigm(lemma, source.pos, language, entry.rule.forms)
        for lemma in entry.rule.replace
        if lemma.strip()
    ]
    if any(_is_done(hit, target) for target in targets):
        return None
    choose = inflector(language).choose
    choices = [choice for target in targets or [source] if (choice := choose(hit, target))]
    if not choices:
        return None
    if not targets:
        deletion = [Wording("")] if entry.rule.replace and not entry.separated else []
        choices = [Choice(deletion, "homograph" if choices[0].doubt == "homograph" else "")]
    if not entry.main and targets:
        choices = [replace(choice, doubt=choice.doubt or "homograph") for choice in choices]
    return _written(hit, match.entry, choices)


def _is_done(hit: Hit, target: Paradigm) -> bool:
    """Returns whether the match is a form of the replacement, or lies inside one."""
    keys = hit.paragraph.tokens.keys
    for form, own in _keyed_forms(target):
        lefts = range(max(hit.last + 1 - len(own), 0), hit.first + 1)
        longer = len(own) > hit.last + 1 - hit.first
        if form == plain(hit.text) or (
            longer and any(keys[i : i + len(own)] == own for i in lefts)
        ):
            return True
    return False


@lru_cache(maxsize=4096)
def _keyed_forms(target: Paradigm) -> list[tuple[str, list[str]]]:
    return [(form, Tokens(form).keys) for form in target.forms]


def _written(hit: Hit, entry: str, choices: Sequence[Choice]) -> Finding | None:
    """Returns the choices as one finding, in the letter case of the text."""
    paragraph, tokens = hit.paragraph, hit.paragraph.tokens
    wordings = [wording for choice in choices for wording in choice.wordings[:_MOST_CHOICES]]
    first = min((index for wording in wordings for index, _ in wording.before), default=hit.first)
    start, end = tokens.starts[first], tokens.end(hit.last)
    texts = dict.fromkeys(_text(hit, entry, wording, start) for wording in wordings)
    if paragraph.text[start:end] in texts:
        return None
    finding = fit(paragraph, start, end, tuple(texts), inflected=True)
    doubter = next((choice for choice in choices if choice.doubt), None)
    if doubter is None or finding.note:
        return finding
    note = translated(f"inflection.{doubter.doubt}", paragraph.language, words=doubter.detail)
    return replace(finding, sure=False, note=note)


def _text(hit: Hit, entry: str, wording: Wording, start: int) -> str:
    paragraph, tokens = hit.paragraph, hit.paragraph.tokens
    left, end = tokens.starts[hit.first], tokens.end(hit.last)
    if is_upper(hit.text) and is_among_capitals(paragraph, left, end):
        form = upper(wording.form)
    else:
        form = follow_case(entry, plain(hit.text), wording.form) if wording.form else ""
    edits = [Edit(left - start, end - start, keep_variants(hit.text, form, paragraph))]
    for index, word in wording.before:
        stop = tokens.end(index) if word else tokens.starts[index + 1]
        cased = word and follow_case(tokens.keys[index], tokens.texts[index], word)
        edits.append(Edit(tokens.starts[index] - start, stop - start, cased))
    return apply_edits(paragraph.text[start:end], edits)
