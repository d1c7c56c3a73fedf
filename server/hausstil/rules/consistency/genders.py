"""Mixed ways of naming all genders in German."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from hausstil.language.conventions import conventions
from hausstil.language.de.gender.forms import gendered_forms
from hausstil.language.de.gender.marks import MarkedNoun, marked_nouns
from hausstil.language.de.gender.pairs import Pair
from hausstil.language.de.gender.wording import SLASHES, takes_mark
from hausstil.rules.consistency.parts import Found, Part, is_own_wording, remembered, role_of
from hausstil.rules.consistency.voting import Use, Vote
from hausstil.rules.gender import Gender
from hausstil.text.model import Paragraph

_MAY_BE_MARKED = re.compile(r"[*:_·∗/(][-‑–]?[iI][nN]|I(?<=[a-zäöüß]I)n")

_Form = MarkedNoun | Pair


def mixed_genders(part: Part) -> Iterator[Found]:
    if not conventions(part.code).gender_rewriter or not any(map(_marks_in, part.paragraphs)):
        return
    if not any(map(_forms_in, part.wanted)):
        return
    by_role = defaultdict(list)
    for paragraph in part.paragraphs:
        for form in _forms_in(paragraph):
            if is_own_wording(paragraph, form.start, form.end):
                role = role_of(paragraph)
                by_role["running" if role == "heading" else role].append((paragraph, form))
    for forms in by_role.values():
        yield from _outvoted(part, forms)


def _outvoted(part: Part, forms: Sequence[tuple[Paragraph, _Form]]) -> Iterator[Found]:
    if any(form.style in SLASHES for _, form in forms):
        # Those who write Leiter/-in have no other way than Ärztinnen und Ärzte.
        forms = [
            (paragraph, form)
            for paragraph, form in forms
            if not isinstance(form, Pair) or takes_mark(form.person, form.plural, "/")
        ]
    uses = [Use(paragraph, form.start, form.end, form.style) for paragraph, form in forms]
    vote = Vote.among(uses, part.survey.vocabulary)
    style: Any = vote.model.way
    by_paragraph = defaultdict(list)
    for use, (paragraph, form) in zip(uses, forms, strict=True):
        if use.way != style and part.survey.wanted(paragraph):
            by_paragraph[id(paragraph)].append((use, form))
    for odd in by_paragraph.values():
        paragraph = odd[0][0].paragraph
        checked = () if style == "()" else Gender(style, masculine=False).check(paragraph)
        by_end = {finding.end: finding for finding in checked}
        for use, form in odd:
            if style == "()":
                yield from vote.ask("gender", use, _in_brackets(form))
            elif found := by_end.get(use.end):
                told, ways = vote.tell("gender", use), vote.variants
                yield paragraph, replace(found, sure=False, message=told, variants=ways)


def _in_brackets(form: _Form) -> str | None:
    if isinstance(form, Pair):
        return None
    return form.front + form.written + ("(innen)" if form.plural else "(in)")


@remembered
def _marks_in(paragraph: Paragraph) -> bool:
    """Returns whether a noun has a gender mark. Pairs alone are no mixture, and slower to find."""
    return bool(_MAY_BE_MARKED.search(paragraph.text)) and any(
        noun.certain for noun in marked_nouns(paragraph)
    )


@remembered
def _forms_in(paragraph: Paragraph) -> tuple[_Form, ...]:
    if not _marks_in(paragraph) and not re.search(r"(?i)in(?<=\w{5})(?:nen)?\b", paragraph.text):
        return ()
    return tuple(
        form
        for form in gendered_forms(paragraph)
        if isinstance(form, Pair) or (isinstance(form, MarkedNoun) and form.certain)
    )
