"""The HTML report: one file with no script and no outside reference, grouped by rule."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from html import escape
from pathlib import PurePath

from hausstil.cli.choosing import Scope
from hausstil.cli.reports.listing import SPACE_MARKS, Listed, Reported
from hausstil.cli.reports.page import page
from hausstil.messages import catalogue, catalogue_language, in_language, joined
from hausstil.messages.lookalikes import LOOKALIKE, character_name, look_alike
from hausstil.text.model import Suggestion

_Words = dict[str, str]
_Entry = tuple[str, Listed]

_MARKS = SPACE_MARKS | str.maketrans({"\u00a0": "°", "\u202f": "˚", "\u00ad": "¬"})


def report(reported: Sequence[Reported], scope: Scope) -> str:
    """Returns the page in the language of the first file's guide."""
    language = catalogue_language(next((each.language for each in reported if each.language), ""))
    words = {key.removeprefix("report."): text for key, text in catalogue(language).items()}
    short = [PurePath(each.path).name for each in reported]
    # The author needs no folder of the proofreader's, unless it tells two files apart.
    uses = Counter(short)
    named = [(e.path if uses[n] > 1 else n, e) for n, e in zip(short, reported, strict=True)]
    files = [(name, each.entries) for name, each in named]
    gaps = (joined(": ", (name, gap)) for name, each in named for gap in each.gaps)
    notes = (escape(in_language(note, language)) for note in (*scope.sentences(), *gaps))
    body = [*(f'<p class="quiet">{note}</p>' for note in notes), *_overview(files, words)]
    for certainty in ("sure", "ask"):
        groups: defaultdict[str, list[_Entry]] = defaultdict(list)
        for name, found in files:
            for entry in found:
                if entry.suggestion.sure == (certainty == "sure"):
                    groups[entry.suggestion.rule].append((name, entry))
        if groups:
            body.append(f"<h2>{words[certainty]}</h2>")
        for entries in sorted(groups.values(), key=len, reverse=True):
            body += _group(entries, words, language, named=len(files) > 1)
    if not any(found for _, found in files):
        body.append(f"<p>{words['nothing']}</p>")
    return page(words["title"], body, language)


def _overview(files: Sequence[tuple[str, list[Listed]]], words: _Words) -> Iterator[str]:
    yield f'<table><tr><th>{words["file"]}</th><th class="figure">{words["sure"]}</th>'
    yield f'<th class="figure">{words["ask"]}</th></tr>'
    for name, found in files:
        sure = sum(entry.suggestion.sure for entry in found)
        yield f'<tr><td>{escape(name)}</td><td class="figure">{sure}</td>'
        yield f'<td class="figure">{len(found) - sure}</td></tr>'
    yield "</table>"


def _group(entries: list[_Entry], words: _Words, language: str, named: bool) -> Iterator[str]:
    reason = Counter(entry.suggestion.message for _, entry in entries).most_common(1)[0][0]
    marks: dict[str, str] = {}
    changes = [_change(entry.suggestion, words, language, marks) for _, entry in entries]
    first = entries[0][1]
    source = first.source and f"{words['source']}: {first.source}"
    facts = map(escape, filter(None, (in_language(first.title, language), source)))
    legend = "".join(f" &ensp; {mark} {name}" for name, mark in marks.items())
    yield f'<section><h3>{escape(reason)} <span class="count">{len(entries)}</span></h3>'
    yield f'<p class="quiet">{" · ".join(facts)}{legend}</p><table>'
    for (name, entry), change in zip(entries, changes, strict=True):
        own = entry.suggestion.message.removeprefix(reason)
        note = f'<div class="quiet">{escape(own)}</div>' if own else ""
        place = "line" if name.lower().endswith(".txt") else entry.place
        number = f" {entry.suggestion.paragraph}" if place in ("line", "body") else ""
        where = f"{escape(name)}<br>" * named + escape(words[place] + number)
        text = f"{escape(entry.before)}{change}{escape(entry.after)}"
        yield f'<tr><td class="quiet place">{where}</td><td>{text}{note}</td></tr>'
    yield "</table></section>"


def _change(suggestion: Suggestion, words: _Words, language: str, marks: dict[str, str]) -> str:
    """Returns the change as HTML, and adds to `marks` each one that it uses, by its name.

    A space or dash gets a mark, which is never struck through, where it is what differs.
    """
    texts = [suggestion.original, *(each.text for each in suggestion.replacements)]
    is_subtle = any(look_alike(texts[0], text) for text in texts[1:])

    def marked(found: re.Match[str]) -> str:
        sign, text = found[0], found.string
        is_inside = found.start() > 0 and found.end() < len(text)
        is_shared = len({each.count(sign) for each in texts}) == 1 and len(texts) > 1
        if is_shared or (sign in " -" and is_inside and not is_subtle):
            return sign
        name = character_name(sign, language)
        marks[name] = f'<span class="sign" title="{name}">{sign.translate(_MARKS)}</span>'
        return marks[name]

    original, *choices = (LOOKALIKE.sub(marked, escape(text)) for text in texts)
    new = f" {words['or']} ".join(f"<ins>{choice}</ins>" for choice in choices if choice)
    tag = "<del>" if any(map(str.isalnum, texts[0])) else '<del class="marks">'
    return f"{tag}{original}</del>{new}" if choices else f"<mark>{original}</mark>"
