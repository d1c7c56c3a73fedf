"""Which text is compared with which, and the memory of paragraphs that were read before."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, lru_cache, wraps
from typing import Literal, TypeVar

from hausstil.language.detection import function_words
from hausstil.language.facts import facts
from hausstil.language.styles import style_matches
from hausstil.rules.protocol import Finding, Survey
from hausstil.text.languages import primary
from hausstil.text.memory import TextMemory
from hausstil.text.model import Paragraph, Run

Found = tuple[Paragraph, Finding]
Role = Literal["running", "heading", "table", "note", "apart"]

_Read = TypeVar("_Read")


@dataclass(frozen=True)
class Part:
    """A document's paragraphs in one language."""

    code: str
    """The primary language; empty where unknown."""
    paragraphs: list[Paragraph]
    survey: Survey

    @property
    def wanted(self) -> list[Paragraph]:
        """The paragraphs to report on. What they do not hold need not be compared."""
        return self.once(_wanted)

    @property
    def is_all_wanted(self) -> bool:
        return len(self.wanted) == len(self.paragraphs)

    def once(self, work_out: Callable[["Part"], _Read]) -> _Read:
        """The same result for all the rules of one check."""
        key, shared = (work_out, self.code), self.survey.shared
        if key not in shared:
            shared[key] = work_out(self)
        found: _Read = shared[key]
        return found


def parts_of(survey: Survey) -> list[Part]:
    """Those with a wanted paragraph, without headers, footers, contents, bibliographies, code."""
    if _by_language not in survey.shared:
        survey.shared[_by_language] = _by_language(survey)
    parts = (Part(code, own, survey) for code, own in survey.shared[_by_language].items())
    return [part for part in parts if part.wanted]


def _wanted(part: Part) -> list[Paragraph]:
    return list(filter(part.survey.wanted, part.paragraphs))


def _by_language(survey: Survey) -> dict[str, list[Paragraph]]:
    by_tag = defaultdict(list)
    codes = {tag: primary(tag) for tag in {paragraph.language for paragraph in survey.paragraphs}}
    for paragraph in survey.paragraphs:
        if paragraph.text and role_of(paragraph) != "apart":
            by_tag[codes[paragraph.language]].append(paragraph)
    return by_tag


def role_of(paragraph: Paragraph) -> Role:
    return _role(paragraph.place, paragraph.style, paragraph.aliases)


@lru_cache(maxsize=4096)
def _role(place: str, style: str | None, aliases: tuple[str, ...]) -> Role:
    if place in ("header", "footer") or is_style("apart", style, *aliases):
        return "apart"
    if is_style("headings", style, *aliases):
        return "heading"
    if place in ("footnote", "endnote"):
        return "note"
    return "table" if place == "table" else "running"


@lru_cache(maxsize=4096)
def is_style(group: str, *names: str | None) -> bool:
    patterns = tuple(facts("consistency")["styles"][group])
    return any(style_matches(patterns, name) for name in names)


def is_prose(paragraph: Paragraph, start: int, end: int) -> bool:
    """False in an address, in code, and in a run of another language."""
    if paragraph.is_protected(start, end):
        return False
    if primary(paragraph.language_at(start)) != primary(paragraph.language):
        return False
    runs = paragraph.run_indexes(start, end) if len(paragraph.runs) > 1 else (0,)
    return not any(is_style("apart", paragraph.runs[index].style) for index in runs)


@cache
def listed(name: str, code: str) -> frozenset[str]:
    """A word list of `consistency.toml`; for an unknown language, those of all."""
    lists = facts("consistency")[name]
    text = lists.get(code, "") if code else " ".join(lists.values())
    return frozenset(word.replace("_", " ") for word in text.split())


@cache
def small_words(code: str) -> frozenset[str]:
    """Articles, pronouns, prepositions and the like, in lower case."""
    lists = function_words()
    known = lists.get(code, frozenset()) if code else frozenset().union(*lists.values())
    return known | listed("more_small_words", code)


def remembered(read: Callable[[Paragraph], _Read]) -> Callable[[Paragraph], _Read]:
    """Reads each text once. `read` sees only text and language."""
    memory: TextMemory[_Read] = TextMemory()

    @wraps(read)
    def recall(paragraph: Paragraph) -> _Read:
        key = text, language, marked = paragraph.text, paragraph.language, paragraph.marked
        if (found := memory.recall(key)) is not None:
            return found
        if len(paragraph.runs) != 1 or paragraph.runs[0].unchecked:
            paragraph = paragraph.with_language(language, marked, (Run(text),))
        return memory.keep(key, read(paragraph))

    return recall
