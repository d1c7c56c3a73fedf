"""Writes guides as one grammar file, with a category for each guide and a group for each rule."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import regex
from lxml import etree

from hausstil.engine import Engine
from hausstil.guides.describing import summary
from hausstil.guides.export.choosing import Export, InexpressibleError
from hausstil.guides.export.languagetool.expressions import character_variants, regex_variants
from hausstil.guides.export.languagetool.markup import (
    Element,
    add_example,
    element,
    fill_group,
    indent,
    rule_element,
)
from hausstil.guides.export.languagetool.model import Variant
from hausstil.guides.export.languagetool.patterns import pattern_variants
from hausstil.guides.export.languagetool.phrases import phrase_variants
from hausstil.messages import translated
from hausstil.rules.character import is_character
from hausstil.rules.model import Guide, Rule, rules_in_force
from hausstil.rules.pattern import Pattern
from hausstil.rules.phrase import Phrase
from hausstil.rules.regex import Regex
from hausstil.text.languages import primary
from hausstil.text.model import Paragraph
from hausstil.text.wildcards import mark_wildcards

_Written = tuple[Variant, Element]


def language_of(guides: Sequence[Guide]) -> str:
    """Returns the language that most of the rules apply to, or "" if none names one."""
    counts = Counter(rule.language for rule in rules_in_force(guides) if rule.language)
    counts.update(guide.language for guide in guides if guide.language)
    return max(
        counts, key=lambda tag: counts[tag] + counts[primary(tag)] * ("-" in tag), default=""
    )


def export_languagetool(guides: Sequence[Guide], language: str) -> Export:
    export, ids = Export(), set[str]()
    root = element(None, "rules", lang=language)
    titles = {guide.name: guide.title for guide in guides}
    categories: dict[str, Element] = {}
    for rule, parts in export.expressed(guides, language, partial(_written, language=language)):
        if rule.guide not in categories:
            name = titles.get(rule.guide) or rule.guide
            categories[rule.guide] = element(root, "category", id=_id(rule.guide, ids), name=name)
        name = summary(rule, "")[:120].strip() or rule.id
        group = element(categories[rule.guide], "rulegroup", id=_id(rule.id, ids), name=name)
        written = [each for part in parts for each in part]
        _add_examples(rule, written, language)
        fill_group(group, [made for _, made in written])
    indent(root)
    xml = etree.tostring(root, encoding="unicode")
    export.text = f'<?xml version="1.0" encoding="UTF-8"?>\n{xml}\n'
    return export


def _written(rule: Rule, language: str) -> list[_Written]:
    message = rule.explain or translated("reason.house_style", language)
    return [(variant, rule_element(variant, message)) for variant in _variants(rule, language)]


def _variants(rule: Rule, language: str) -> list[Variant]:
    check = rule.check
    if rule.styles or rule.places:
        raise InexpressibleError("LanguageTool knows nothing of styles and places")
    if isinstance(check, Pattern):
        return pattern_variants(rule, check, language)
    if isinstance(check, Regex):
        return regex_variants(rule, check)
    if rule.kind != "phrase" or not isinstance(check, Phrase):
        raise InexpressibleError(f"LanguageTool's XML has no rules of the kind “{rule.kind}”")
    if is_character(mark_wildcards(check.find[0])):
        return character_variants(rule, check)
    return phrase_variants(rule, check, language)


def _id(name: str, taken: set[str]) -> str:
    letters = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode().upper()
    id = wanted = "_".join(["HAUSSTIL", *re.findall("[A-Z0-9]+", letters)])[:70]
    if id in taken:
        id = f"{wanted}__{len(taken)}"
    taken.add(id)
    return id


def _add_examples(rule: Rule, written: list[_Written], language: str) -> None:
    """Adds each example to the variant that it is about. The schema wants one in every rule."""
    engine = Engine([Guide(rule.guide, (replace(rule, language=""),))]) if rule.examples else None
    for example in rule.examples:
        if example.ok or not engine:
            element(written[0][1], "example", example.text)
            continue
        for found in engine.check([Paragraph.of(example.text, language)], language)[:1]:
            fitting = (made for variant, made in written if _marks(variant, found.original))
            new = tuple(replacement.text for replacement in found.replacements)
            if (made := next(fitting, None)) is not None:
                add_example(made, example.text, (found.start, found.end), new)
    for variant, made in written:
        if variant.sample and made.find("example/marker") is None:
            add_example(made, variant.sample[0], (0, len(variant.sample[0])), variant.sample[1])
        elif made.find("example") is None:
            element(made, "example")


def _marks(variant: Variant, text: str) -> bool:
    """Returns whether a variant's marked tokens match the text. One with a regexp never does."""
    words = (
        ".+" if t.inflected or not t.text else f"(?{'' if t.cased else 'i'}:{t.text})"
        for t in variant.marked
    )
    return bool(variant.marked and regex.fullmatch(r"\s?".join(words), text, timeout=1))
