"""Fits a replacement into its sentence: first capital, full stop, spaces and the word before."""

import re
from dataclasses import replace
from functools import cache

from hausstil.language.conventions import conventions
from hausstil.language.detection import function_words
from hausstil.language.en.articles import indefinite_article
from hausstil.language.facts import facts
from hausstil.language.noun_fit import noun_misfit
from hausstil.language.styles import is_heading
from hausstil.messages import translated
from hausstil.rules.protocol import Finding
from hausstil.text.casing import capitalise, follow_case, is_upper, starts_upper
from hausstil.text.languages import primary
from hausstil.text.model import Paragraph
from hausstil.text.position import is_in_compound, starts_sentence
from hausstil.text.tokens import APOSTROPHES, SPACES, TOKEN, key_of, plain

_REACH = 40
_PARAGRAPH_ENDS = re.compile(r"""[\s»“”"›’\ufffc]*$""")
_NEXT_WORD = re.compile(r"""[»“”"›’\ufffc]*\s+[«„“"‹‘(]?(\w+)""")
_ARTICLE = re.compile(rf"(?<![\w{APOSTROPHES}.&/-])(an?|An?|AN)[{SPACES}]$")
_ELIDED = re.compile(rf"[^\W\d][{APOSTROPHES}]$")
_ELIDING = re.compile(
    rf"(?i)\b(?:le|la|de|du|que|ne|se|ce|au|lo|il|una|del|della|al|nel)[{SPACES}]$"
)
_VOWELS = "aeiouàâéèêëîïôöù"


def fit(
    paragraph: Paragraph,
    start: int,
    end: int,
    replacements: tuple[str, ...],
    *,
    inflected: bool = False,
) -> Finding:
    """Returns a finding for the span, which grows where a neighbour has to change too.

    It is an ask if a new noun may not agree with its article, unless it is already `inflected`.
    """
    choices = [_fit_one(paragraph, start, end, replacement) for replacement in replacements]
    if not inflected:
        choices = [_with_agreement(paragraph, start, choice, len(choices)) for choice in choices]
    removal = replacements == ("",)
    if len(choices) == 1:
        one = choices[0]
        fitted = one.start, one.end, one.replacements, one.sure, "", one.note
        return in_compound(Finding(*fitted, (start, end), removal), paragraph)
    choices = choices or [Finding(start, end, sure=False)]
    left, right = min(c.start for c in choices), max(c.end for c in choices)
    text = paragraph.text
    texts = (
        text[left : c.start] + r + text[c.end : right] for c in choices for r in c.replacements
    )
    sure = all(choice.sure for choice in choices)
    note = next((choice.note for choice in choices if choice.note), "")
    finding = Finding(left, right, tuple(texts), sure, "", note, (start, end))
    return in_compound(finding, paragraph)


def in_compound(finding: Finding, paragraph: Paragraph) -> Finding:
    """Returns the finding, as an ask if its match is one part of a hyphenated compound."""
    if is_in_compound(paragraph.text, *(finding.match or (finding.start, finding.end))):
        return doubted(finding, paragraph, "note.in_compound")
    return finding


def doubted(finding: Finding, paragraph: Paragraph, key: str) -> Finding:
    """Returns the finding as an ask, with the message under this key as its note."""
    return replace(finding, sure=False, note=translated(key, paragraph.language))


def is_among_capitals(paragraph: Paragraph, start: int, end: int) -> bool:
    """Returns whether the span stands in a line of capitals, not just beside an abbreviation."""
    around = (
        f"{paragraph.text[max(start - _REACH, 0) : start]} {paragraph.text[end : end + _REACH]}"
    )
    return is_upper(around) and sum(len(word) for word in around.split() if word.isalpha()) > 3


def keep_variants(original: str, replacement: str, paragraph: Paragraph) -> str:
    """Gives the replacement the author's apostrophe, and the spaces beside unchanged words."""
    if "'" in replacement and "'" not in original and "’" in paragraph.text:
        replacement = replacement.replace("'", "’")
    if original.isascii():
        return replacement
    written = {plain(token): token for token in TOKEN.findall(original)}
    replacement = TOKEN.sub(lambda token: written.get(token[0], token[0]), replacement)
    old, new = re.split(f"([{SPACES}])", original), re.split("( )", replacement)
    if len(old) == len(new):
        for at in range(1, len(old), 2):
            if any(key_of(old[beside]) == key_of(new[beside]) for beside in (at - 1, at + 1)):
                new[at] = old[at]
    return "".join(new)


def _fit_one(paragraph: Paragraph, start: int, end: int, replacement: str) -> Finding:
    original = paragraph.text[start:end]
    if not replacement:
        return _with_article(paragraph, _deletion(paragraph, start, end))
    if (
        starts_upper(original)
        and not starts_upper(replacement)
        and starts_sentence(paragraph, start)
    ):
        replacement = capitalise(replacement)
    text = paragraph.text
    if replacement[0] in ",;:" and original[0].isalnum() and start and text[start - 1] in SPACES:
        start -= 1
    finding = _with_full_stop(paragraph, Finding(start, end, (replacement,)))
    return _with_article(paragraph, finding)


def _with_agreement(paragraph: Paragraph, start: int, finding: Finding, choices: int) -> Finding:
    """Each of several choices gets only its likeliest wording, so that there are not too many."""
    new = finding.replacements[0]
    if finding.start != start or not finding.sure or not new[:1].isalpha():
        return finding
    if not (misfit := noun_misfit(paragraph, start, finding.end, new)):
        return finding
    wordings = misfit.wordings if choices == 1 else misfit.wordings[:1]
    return doubted(
        replace(finding, start=misfit.start, replacements=wordings), paragraph, misfit.note
    )


def _deletion(paragraph: Paragraph, start: int, end: int) -> Finding:
    text = paragraph.text
    if starts_upper(text[start:end]) and starts_sentence(paragraph, start):
        following = re.compile(rf",?[{SPACES}]+(\w*)").match(text, end)
        if following:
            return Finding(start, following.end(), (capitalise(following[1]),))
    before, after = text[max(start - 2, 0) : start].rjust(2, "\n"), text[end : end + 1] or "\n"
    if before[1] not in SPACES:
        return Finding(start, end + (after in SPACES), ("",))
    if before[0] == "," and after in ",.;:!?":
        finding = Finding(start - 2, end + (after == ","), ("",))
        return doubted(finding, paragraph, "note.commas")
    return Finding(start - 1, end, ("",))


@cache
def _leading_abbreviations() -> frozenset[str]:
    return frozenset(facts("function_words")["abbreviations"]["leading"].split())


def _with_full_stop(paragraph: Paragraph, finding: Finding) -> Finding:
    """Keeps or drops a stop where that of an abbreviation may end the sentence as well."""
    text, end, (replacement,) = paragraph.text, finding.end, finding.replacements
    original = text[finding.start : end]
    if replacement.endswith(".") and not original.endswith("."):
        doubled = text[end : end + 1] == "." and text[end : end + 2] != ".."
        return replace(finding, end=end + doubled)
    if not original.endswith(".") or not original[-2:-1].isalnum() or replacement[-1] in ".!?…":
        return finding
    stopped = replace(finding, replacements=(f"{replacement}.",))
    if _PARAGRAPH_ENDS.match(text, end):
        return finding if is_heading(paragraph) or original == text.strip() else stopped
    following = _NEXT_WORD.match(text, end)
    if not following or not following[1][0].isupper():
        return finding
    opens = key_of(following[1]) in function_words().get(primary(paragraph.language), ())
    leads = key_of(original).replace(" ", "") in _leading_abbreviations()
    if leads and (not opens or is_upper(following[1])):
        return finding
    if opens and not leads and len(following[1]) > 1:
        return stopped
    choices = (replacement, f"{replacement}.") if leads else (f"{replacement}.", replacement)
    return doubted(replace(finding, replacements=choices), paragraph, "note.full_stop")


def _with_article(paragraph: Paragraph, finding: Finding) -> Finding:
    """English a and an, and French and Italian elision, depend on the next word's first sound."""
    text, start, end = paragraph.text, finding.start, finding.end
    usual = conventions(paragraph.language_at(start))
    if not (usual.article_by_sound or usual.elided_articles):
        return finding
    first = start + (text[start] in SPACES)
    before = text[max(first - 8, 0) : first]
    was = text[first : first + _REACH]
    now = (finding.replacements[0] + text[end : end + _REACH]).lstrip()
    if usual.elided_articles:
        changes = (was[:1].lower() in _VOWELS) != (now[:1].lower() in _VOWELS)
        if changes and (_ELIDED.search(before) or _ELIDING.search(before)):
            return doubted(finding, paragraph, "note.word_before")
        return finding
    article = _ARTICLE.search(before)
    wanted = article and indefinite_article(now)
    if not article or not wanted or wanted in (article[1].lower(), indefinite_article(was)):
        return finding
    left = first - len(article[0])
    if article[1] == "A" and not (starts_sentence(paragraph, left) or is_upper(was)):
        return finding
    written = "AN" if is_upper(text[left:end]) and wanted == "an" else wanted
    lead = follow_case(article[1].lower(), article[1], written) + text[first - 1 : start]
    return replace(finding, start=left, replacements=tuple(lead + r for r in finding.replacements))
