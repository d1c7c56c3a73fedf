"""Tests a guide: its examples, and rules that repeat, contradict, feed or hide each other."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from hausstil.engine import Engine
from hausstil.guides.describing import entries_of
from hausstil.guides.formats.full import BACKSPACE, has_backspace
from hausstil.language.model.catalogue import catalogue
from hausstil.language.tagging.tagger import can_tag
from hausstil.matching.notation import impossible_value
from hausstil.rules.conditions import needs_tags
from hausstil.rules.contexts import conditions_of
from hausstil.rules.model import Example, Guide, Rule
from hausstil.text.languages import primary
from hausstil.text.model import Paragraph, Run, Suggestion, apply_edits
from hausstil.text.tokens import key_of, plain
from hausstil.text.wildcards import WILD, mark_wildcards

_FORMAT_KINDS = ("money", "number", "date", "time", "quotes", "gender")


@dataclass(frozen=True)
class Problem:
    rule: Rule
    text: str

    def __str__(self) -> str:
        return f"{self.rule.origin}: {self.rule.id} {self.text}"


def audit(guide: Guide) -> list[Problem]:
    """Returns the guide's problems. Overriding an inherited rule is none."""
    whole = _Trial(guide, guide.rules)
    problems = list(_repeats(guide.rules))
    reported = {problem.rule.id for problem in problems}
    for rule in guide.rules:
        problems += _impossible_contexts(rule)
        problems += [Problem(rule, f"cannot work: {BACKSPACE}.")] if has_backspace(rule) else []
        alone = _Trial(guide, [rule])
        for example in (each for each in rule.examples if _can_run(rule, each)):
            problems += _failed_example(rule, example, alone, whole)
        if rule.kind in ("phrase", "inflected"):
            for entry, replacements in entries_of(rule):
                needs_word = "*" in entry and getattr(rule.check, "dictionary", False)
                if rule.id not in reported and not needs_word:
                    problems += _never_fires(rule, _sample(entry), whole)
                if len(replacements) == 1 and not rule.ask:
                    problems += _feeds(rule, _sample(entry), _sample(replacements[0]), whole)
    return list({str(problem): problem for problem in problems}.values())


def rules_without_model(guide: Guide) -> list[Rule]:
    """Returns the rules with examples that cannot be run, since a grammar model is not ready."""
    return [r for r in guide.rules if not all(_can_run(r, example) for example in r.examples)]


def _can_run(rule: Rule, example: Example) -> bool:
    """Returns whether the model is ready that the example needs: in doubt, all of them."""
    code = primary(example.language or rule.language)
    needed = (entry for each, entry in catalogue().items() if code in ("", each))
    return not rule.check.uses_model or all(entry.state() == "ready" for entry in needed)


class _Trial:
    """Checks texts as if they stood where a rule applies."""

    def __init__(self, guide: Guide, rules: Sequence[Rule]) -> None:
        self.guide = guide
        self.by_id = {rule.id: rule for rule in rules}
        self._engine = Engine([replace(guide, rules=tuple(rules), language="", disable=())])

    def check(self, rule: Rule, example: Example) -> list[Suggestion]:
        style = example.style or next((name.replace("*", "1") for name in rule.styles), None)
        unplaced = example.place == "body" and rule.places and not example.ok
        place: Any = rule.places[0] if unplaced else example.place
        lines = enumerate(example.text.split("\n"))
        paragraphs = [Paragraph(str(n), (Run(line),), style, place=place) for n, line in lines]
        return self._engine.check(paragraphs, example.language or rule.language)


def _applied(text: str, suggestions: Sequence[Suggestion]) -> str:
    usable = [suggestion for suggestion in suggestions if suggestion.replacements]
    return "\n".join(
        apply_edits(
            line, (e for s in usable if s.paragraph == str(n) for e in s.replacements[0].edits)
        )
        for n, line in enumerate(text.split("\n"))
    )


def _failed_example(
    rule: Rule, example: Example, alone: _Trial, whole: _Trial
) -> Iterator[Problem]:
    found = alone.check(rule, example)
    if example.ok or not found:
        if example.ok == bool(found):
            verdict = f"flags “{found[0].original}” in" if found else "finds nothing in"
            yield Problem(rule, f"fails its example: it {verdict} “{example.text}”.")
        return
    results = [_applied(example.text, found)]
    results += (
        _applied(example.text, [replace(s, replacements=(choice,)) for s in found[:1]] + found[1:])
        for choice in found[0].replacements[1:]
    )
    together = [s for s in whole.check(rule, example) if s.sure or s.rule == rule.id]
    result = _applied(example.text, together)
    if example.right is not None and example.right not in (*results, result):
        yield Problem(rule, f"fails its example: it gives “{results[0]}”, not “{example.right}”.")
    elif again := [s for s in whole.check(rule, replace(example, text=result)) if s.sure]:
        other = "itself" if again[0].rule == rule.id else again[0].rule
        yield Problem(rule, f"feeds {other}, which changes “{again[0].original}” in “{result}”.")


def _repeats(rules: Sequence[Rule]) -> Iterator[Problem]:
    """Yields a problem where two rules or entries find the same under the same conditions."""
    seen: dict[Any, tuple[Rule, Any]] = {}
    for rule in rules:
        conditions = (rule.kind, rule.language, rule.left, rule.right, frozenset(rule.places))
        styles = frozenset(map(key_of, rule.styles))
        loose = getattr(rule.check, "loose", False)
        whole_kind = "" if rule.kind in _FORMAT_KINDS else repr(rule.check)
        outcomes: Sequence[tuple[str, Any]] = entries_of(rule) or [(whole_kind, rule.check)]
        for entry, outcome in outcomes:
            key = (entry, conditions, styles, loose)
            earlier, other = seen.get(key, (None, None))
            seen[key] = rule, outcome
            if not earlier or set(earlier.exceptions) != set(rule.exceptions):
                continue
            what = f"“{entry}”" if entries_of(rule) else f"the kind “{rule.kind}”"
            if outcome == other and (earlier.guide == rule.guide or earlier.ask == rule.ask):
                yield Problem(earlier, f"is a duplicate of {rule.id} for {what}.")
            elif earlier.guide == rule.guide:
                yield Problem(earlier, f"contradicts {rule.id} on {what}, and never fires for it.")


def _impossible_contexts(rule: Rule) -> Iterator[Problem]:
    for context in rule.left + rule.right:
        if context.any and set(map(key_of, context.any)) <= set(map(key_of, context.none)):
            yield Problem(rule, "can never fire: its context forbids all that it requires.")
        if message := impossible_value(conditions_of(context)):
            yield Problem(rule, f"has a context that can never be found: {message}")
    if needs_tags(rule) and rule.language and not can_tag(rule.language):
        yield Problem(rule, "can never fire: parts of speech work in German and English only.")
    for side, edge in ((rule.left, "<end>"), (rule.right, "<start>")):
        if any(context.any == (edge,) for context in side):
            yield Problem(rule, f"can never fire: {edge} is on the wrong side.")


def _sample(entry: str) -> str:
    return mark_wildcards(entry).replace(WILD, "xy")


def _never_fires(rule: Rule, entry: str, whole: _Trial) -> Iterator[Problem]:
    if rule.left or rule.right:
        whole = _Trial(whole.guide, [replace(rule, left=(), right=())])
    if rule.kind == "inflected":
        return  # Which form a word has shows only in a sentence.
    texts = (
        [entry, entry.lower(), entry.capitalize()] if getattr(rule.check, "loose", 0) else [entry]
    )
    texts += [entry.replace(" ", ""), entry.replace(" ", "-"), entry.upper()] * (len(texts) > 1)
    texts.append(f"Xy xy {entry}")  # Not every rule fires at the start of a sentence.
    texts += [f"Xa{entry}e"] * (len(entry) == 1)  # A character may be meant only inside words.
    found: list[Suggestion] = []
    for text in texts:
        found = whole.check(rule, Example(text))
        if any(suggestion.rule == rule.id for suggestion in found):
            return
    rivals = [s.rule for s in found if whole.by_id[s.rule].guide == rule.guide]
    if rivals:
        yield Problem(rule, f"can never fire for “{entry}”: {rivals[0]} always wins.")
    elif not found and not _fires_alone(rule, texts, whole.guide):
        yield Problem(rule, f"can never fire for “{entry}”: {_obstacle(rule, entry)}.")


def _fires_alone(rule: Rule, texts: Sequence[str], guide: Guide) -> bool:
    alone = _Trial(guide, [replace(rule, left=(), right=())])
    return any(alone.check(rule, Example(text)) for text in texts)


def _obstacle(rule: Rule, entry: str) -> str:
    if Paragraph.of(entry).is_protected(0, len(entry)):
        return "addresses and file names are never changed"
    if rule.exceptions and _fires_alone(replace(rule, exceptions=()), [entry], Guide(rule.guide)):
        return "it is one of the rule's own exceptions"
    return "the replacement is the same text"


def _feeds(rule: Rule, entry: str, replacement: str, whole: _Trial) -> Iterator[Problem]:
    for suggestion in whole.check(rule, Example(replacement)):
        other, result = whole.by_id[suggestion.rule], _applied(replacement, [suggestion])
        if not suggestion.sure or other.left or other.right or _is_swiss_spelling(rule, suggestion):
            continue
        if plain(result) != plain(entry):
            whom = "itself" if other is rule else other.id
            yield Problem(rule, f"feeds {whom}: “{entry}” → “{replacement}” → “{result}”.")
        elif other.guide == rule.guide and not (rule.left or rule.right):
            yield Problem(rule, f"contradicts {other.id}, which turns “{replacement}” back.")


def _is_swiss_spelling(rule: Rule, suggestion: Suggestion) -> bool:
    """Returns whether it only writes ss for ß, which a rule for all German does by itself."""
    swiss = suggestion.original.replace("ß", "ss")
    return rule.language == "de" and suggestion.replacements[0].text == swiss
