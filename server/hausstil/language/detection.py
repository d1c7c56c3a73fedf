"""Which language each paragraph is in: its mark, unless the text clearly says otherwise."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import cache, lru_cache
from typing import Any

from hausstil.language.facts import facts
from hausstil.text.languages import language_tag, primary
from hausstil.text.memory import TextMemory
from hausstil.text.model import Paragraph, Run
from hausstil.text.tokens import Tokens, key_of

_LETTERS = frozenset("abcdefghijklmnopqrstuvwxyzàè")
_tag = lru_cache(maxsize=256)(language_tag)
_read_before: TextMemory[tuple[Tokens, str]] = TextMemory()


@cache
def function_words() -> dict[str, frozenset[str]]:
    """Returns the keys of each primary language's function words."""
    lists = facts("function_words")["words"]
    return {code: frozenset(map(key_of, words.split())) for code, words in lists.items()}


@cache
def _telling_words() -> frozenset[str]:
    homographs = facts("function_words")["homographs"].split()
    return frozenset().union(*function_words().values()).difference(homographs)


def settle_languages(
    paragraphs: Sequence[Paragraph],
    override: str = "",
    preferred: Sequence[str] = (),
    *,
    remember: bool = False,
) -> list[Paragraph]:
    """Returns the paragraphs with the language of each, and of its runs, filled in.

    `override` stands in for the document's marks. `preferred` are the guides' languages: their
    region beats a mark's, since Swiss documents are often marked de-DE and British ones en-US.
    `remember` is for texts that will come again.
    """
    marks = [override or _main_mark(paragraph) for paragraph in paragraphs]
    read, needed = _recall if remember else _read, 3 if override else 2
    readings = [read(p, mark, needed) for p, mark in zip(paragraphs, marks, strict=True)]
    # A short paragraph is in the language that the long ones with the same mark turned out to be.
    behind: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for paragraph, mark, (_, code) in zip(paragraphs, marks, readings, strict=True):
        if code and not override:
            behind[mark][code] += len(paragraph.text)
    known = [mark for mark, _ in Counter(marks).most_common() if mark]
    regions = (override, *reversed(preferred), *known)

    @cache
    def settled(mark: str, code: str) -> str:
        if not code and behind[mark]:
            code = behind[mark].most_common(1)[0][0]
        code = code or primary(mark or next(iter(preferred), ""))
        candidates: tuple[str, ...] = (mark,) if mark in preferred and "-" in mark else ()
        candidates += (*regions[: 1 + len(preferred)], mark, *known)
        return next((tag for tag in candidates if tag.startswith(f"{code}-")), code)

    def settled_run(run: Run, mark: str, language: str) -> Run:
        own = "" if override else _tag(run.language or "")
        if own and primary(own) not in (primary(mark), primary(language)):
            code = _clear_language(Tokens(run.text), primary(own), 2)
            return replace(run, language=settled(own, code or primary(own)))
        return run if run.language in (None, language) else replace(run, language=language)

    result = []
    for paragraph, mark, (tokens, code) in zip(paragraphs, marks, readings, strict=True):
        language, runs = settled(mark, code), paragraph.runs
        if not {run.language for run in runs} <= {None, language}:
            runs = tuple(settled_run(run, mark, language) for run in runs)
        result.append(paragraph.with_language(language, mark, runs, tokens))
    return result


def _read(paragraph: Paragraph, mark: str, needed: int) -> tuple[Tokens, str]:
    return paragraph.tokens, _clear_language(paragraph.tokens, primary(mark), needed)


def _recall(paragraph: Paragraph, mark: str, needed: int) -> tuple[Tokens, str]:
    key = paragraph.text, mark, needed
    return _read_before.recall(key) or _read_before.keep(key, _read(paragraph, mark, needed))


def _main_mark(paragraph: Paragraph) -> str:
    lengths: dict[str, int] = {}
    for run in paragraph.runs:
        mark = run.language or paragraph.language
        lengths[mark] = lengths.get(mark, 0) + len(run.text)
    return _tag(max(lengths, key=lengths.__getitem__, default=""))


def _clear_language(tokens: Tokens, marked: str, needed: int) -> str:
    """Returns the primary language, if `needed` function words or more leave no doubt; else ""."""
    keys = _telling_words().intersection(tokens.keys)
    found = {code: keys & words for code, words in function_words().items()}
    best, rival = sorted(found, key=lambda code: (len(found[code]), code == marked))[:-3:-1]
    if best == marked and len(found[best]) >= 2:
        return best
    if marked in found and _lead(found[best], found[marked]) < needed:
        return "" if found[marked] else _guess(tokens, marked)
    if _lead(found[best], found[rival]) < 2:
        return ""
    if marked and marked not in found and _guess(tokens, best) not in ("", best):
        return ""
    return best


def _lead(ours: frozenset[str], theirs: frozenset[str]) -> int:
    """Counts the words that speak for one language alone, or 0 if many speak for the other."""
    ahead, behind = (len(one - other - _LETTERS) for one, other in ((ours, theirs), (theirs, ours)))
    return ahead if ahead >= 3 * behind else 0


def _guess(tokens: Tokens, expected: str) -> str:
    """Returns the statistical guess, for prose in a language of which we know no function words."""
    words = [word for word in tokens.texts[:200] if word.isalpha() and word.islower()]
    if (
        len(set(words)) < 8
        or sum(not word.isalnum() for word in tokens.texts[:200]) > len(words) / 3
    ):
        return ""
    code, probability = identifier().classify(" ".join(words))
    return str(code) if probability > 0.99 and (code, expected) != ("it", "rm") else ""


@cache
def identifier() -> Any:
    """Returns the statistical language identifier, which takes a moment to load."""
    from py3langid.langid import MODEL_FILE, LanguageIdentifier

    return LanguageIdentifier.from_model_file(MODEL_FILE, norm_probs=True)
