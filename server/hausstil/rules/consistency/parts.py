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
    wanted: list[Paragraph]
    """The paragraphs to report on. What they do not hold need not be compared."""

    @property
    def is_all_wanted(self) -> bool:
        return len(self.wanted) == len(self.paragraphs)


def once(work_out: Callable[[Part], _Read]) -> Callable[[Part], _Read]:
    """Makes a function share its result among all the rules of one check."""

    @wraps(work_out)
    def recall(part: Part) -> _Read:
        key, shared = (work_out, part.code), part.survey.shared
        if key not in shared:
            shared[key] = work_out(part)
        found: _Read = shared[key]
        return found

    return recall


def parts_of(survey: Survey) -> list[Part]:
    """Returns the parts that have a wanted paragraph, without text that has the role `apart`."""
    if parts_of not in survey.shared:
        by_code = defaultdict(list)
        for paragraph in survey.paragraphs:
            if paragraph.text and role_of(paragraph) != "apart":
                by_code[primary(paragraph.language)].append(paragraph)
        survey.shared[parts_of] = [
            Part(code, own, survey, wanted)
            for code, own in by_code.items()
            if (wanted := list(filter(survey.wanted, own)))
        ]
    return list(survey.shared[parts_of])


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
    """Returns False in an address, in code, and in a run of another language."""
    if paragraph.is_protected(start, end):
        return False
    if primary(paragraph.language_at(start)) != primary(paragraph.language):
        return False
    runs = paragraph.run_indexes(start, end) if len(paragraph.runs) > 1 else (0,)
    return not any(is_style("apart", paragraph.runs[index].style) for index in runs)


def is_own_wording(paragraph: Paragraph, start: int, end: int) -> bool:
    """Returns whether the span is prose that is neither quoted nor cited."""
    return is_prose(paragraph, start, end) and not paragraph.zones_at(start, end)


@cache
def listed(name: str, code: str) -> frozenset[str]:
    """Returns a word list of `consistency.toml`; for an unknown language, those of all."""
    lists = facts("consistency")[name]
    text = lists.get(code, "") if code else " ".join(lists.values())
    return frozenset(word.replace("_", " ") for word in text.split())


@cache
def small_words(code: str) -> frozenset[str]:
    """Returns the articles, pronouns, prepositions and the like, in lower case."""
    lists = function_words()
    known = lists.get(code, frozenset()) if code else frozenset().union(*lists.values())
    return known | listed("more_small_words", code)


def remembered(read: Callable[[Paragraph], _Read]) -> Callable[[Paragraph], _Read]:
    """Reads each text once. `read` sees only text, language and column heading."""
    memory: TextMemory[_Read] = TextMemory()

    @wraps(read)
    def recall(paragraph: Paragraph) -> _Read:
        text, language, marked = paragraph.text, paragraph.language, paragraph.marked
        key = text, language, (marked, paragraph.column_heading)
        if (found := memory.recall(key)) is not None:
            return found
        if len(paragraph.runs) != 1 or paragraph.runs[0].unchecked:
            paragraph = paragraph.with_language(language, marked, (Run(text),))
        return memory.keep(key, read(paragraph))

    return recall
