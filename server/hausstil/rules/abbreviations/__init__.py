"""The `abbreviations` kind: each is defined once, before it is used, and then is used."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence, Set
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import Literal, get_args

from hausstil.rules.abbreviations.mentions import Mention, folded, meaning_before, mentions_in
from hausstil.rules.consistency.parts import Found, Part, is_prose, listed, once, parts_of, role_of
from hausstil.rules.consistency.voting import explanation
from hausstil.rules.protocol import DocumentCheck, Finding, Survey
from hausstil.text.model import Paragraph

Name = Literal["used-early", "defined-twice", "defined-differently", "unused"]

_Placed = tuple[Paragraph, Mention]
_OTHER_BEFORE = re.compile("[A-Z]-")
_MOST_SLIPS = 2
_HABITUAL_SHARE = 0.25
_ENDING = re.compile(r"(?<=\w{3})[aeimnors]{1,4}\b")


@dataclass(frozen=True)
class Abbreviations(DocumentCheck):
    """Asks only about abbreviations that the document itself defines."""

    checks: tuple[Name, ...] = ()
    """All, if none is named."""

    def check_document(self, survey: Survey) -> Iterator[Found]:
        checks = self.checks or get_args(Name)
        parts = [part for part in parts_of(survey) if _defined(part)]
        searched = survey.paragraphs if parts and "unused" in checks else ()
        used = {mention.name for p in searched for mention in mentions_in(p) if mention.is_use}
        for part in parts:
            reports_unused = "unused" in checks and not _names_for_information(part, used)
            for name, mentions in _defined(part).items():
                definitions = [(p, mention) for p, mention in mentions if mention.meaning]
                if "used-early" in checks:
                    yield from _used_early(mentions, definitions[0], part.code)
                if "defined-differently" in checks:
                    yield from _defined_differently(definitions)
                if "defined-twice" in checks:
                    yield from _defined_twice(definitions, _sections(part))
                if reports_unused and name not in used:
                    yield from _unused(definitions)


@once
def _defined(part: Part) -> dict[str, list[_Placed]]:
    """Returns all the mentions of each abbreviation to report on that has a definition."""
    wanted = {mention.name for paragraph in part.wanted for mention in mentions_in(paragraph)}
    by_name = defaultdict(list)
    for paragraph in part.paragraphs if wanted else ():
        for mention in mentions_in(paragraph):
            if mention.name in wanted:
                by_name[mention.name].append((paragraph, mention))
    return {
        name: mentions
        for name, mentions in by_name.items()
        if any(mention.meaning for _, mention in mentions)
    }


def _names_for_information(part: Part, used: Set[str]) -> bool:
    """Returns whether the author habitually adds the short form to a name, as offices do."""
    defined = {m.name for paragraph in part.paragraphs for m in mentions_in(paragraph) if m.meaning}
    unused = len(defined - used)
    return unused > _MOST_SLIPS and unused > len(defined) * _HABITUAL_SHARE


@once
def _sections(part: Part) -> dict[int, int]:
    """Returns the number of headings before each paragraph, by the paragraph's `id()`."""
    counts = accumulate(role_of(paragraph) == "heading" for paragraph in part.paragraphs)
    return dict(zip(map(id, part.paragraphs), counts, strict=True))


def _is_running(paragraph: Paragraph) -> bool:
    """Returns False for tables, notes and boxes, which are read out of order, and for titles."""
    is_line = len(paragraph.text) < 160 and paragraph.text.rstrip()[-1].isalnum()
    is_title = is_line and not paragraph.list
    return paragraph.place == "body" and role_of(paragraph) == "running" and not is_title


def _used_early(mentions: Sequence[_Placed], definition: _Placed, code: str) -> Iterator[Found]:
    if any(mention.meaning and p.place not in ("body", "table") for p, mention in mentions):
        return
    early = []
    for paragraph, mention in mentions:
        if mention.introduces:
            break
        in_other = _OTHER_BEFORE.search(paragraph.text, max(mention.start - 2, 0), mention.start)
        if (
            _is_running(paragraph)
            and not in_other
            and is_prose(paragraph, mention.start, mention.end)
        ):
            early.append((paragraph, mention))
    if not early or not _is_running(definition[0]):
        return
    paragraph, first = early[0]
    # Swiss offices write their short name after the long one without brackets.
    lead = meaning_before(paragraph.text, first.start, first.name, code)
    if not lead or not _mean_the_same(lead, definition[1].meaning):
        yield _ask(paragraph, first, "used_early", meaning=definition[1].meaning, count=len(early))


def _defined_differently(definitions: Sequence[_Placed]) -> Iterator[Found]:
    counts = Counter(_gist(mention.meaning) for _, mention in definitions)
    gist, count = counts.most_common(1)[0]
    usual = next(m.meaning for _, m in definitions if _gist(m.meaning) == gist)
    for paragraph, mention in definitions:
        if not _mean_the_same(mention.meaning, usual):
            yield _ask(
                paragraph,
                mention,
                "defined_differently",
                usual=usual,
                times=count,
                meaning=mention.meaning,
                count=counts[_gist(mention.meaning)],
            )


def _defined_twice(definitions: Sequence[_Placed], sections: Mapping[int, int]) -> Iterator[Found]:
    """Yields the repeats within a section. A reader may begin at any heading."""
    running = [(p, mention) for p, mention in definitions if _is_running(p)]
    same = [(p, m) for p, m in running if _mean_the_same(m.meaning, running[0][1].meaning)]
    for (earlier, _), (paragraph, mention) in pairwise(same):
        if sections[id(earlier)] == sections[id(paragraph)]:
            yield _ask(paragraph, mention, "defined_twice", removable=True, count=len(same))


def _unused(definitions: Sequence[_Placed]) -> Iterator[Found]:
    paragraph, first = definitions[0]
    is_clear = all(_mean_the_same(other.meaning, first.meaning) for _, other in definitions)
    is_title = first.bracket and paragraph.text[first.bracket[0] - 1] in '»“”"'
    is_official = any(part in first.meaning.lower() for part in listed("official_names", ""))
    if is_clear and first.bracket and not (is_title or is_official) and _is_running(paragraph):
        yield _ask(paragraph, first, "unused", removable=True)


def _gist(meaning: str) -> str:
    """Returns the words without endings, hyphens, spaces and the difference of -ise and -ize."""
    words = re.sub(r"\W+", " ", folded(meaning).replace("z", "s"))
    return _ENDING.sub("", words).replace(" ", "")


def _mean_the_same(one: str, other: str) -> bool:
    """Returns where a long name begins and ends is a guess, so one may lie in the other."""
    short, long = sorted((_gist(one), _gist(other)), key=len)
    return short in long


def _ask(
    paragraph: Paragraph, mention: Mention, topic: str, removable: bool = False, **fields: object
) -> Found:
    told = explanation(topic, paragraph.language, name=mention.name, **fields)
    if removable and mention.bracket:
        return paragraph, Finding(*mention.bracket, ("",), sure=False, message=told)
    return paragraph, Finding(mention.start, mention.end, sure=False, message=told)
