"""The HTML report: one file with no script and no outside reference, grouped by rule."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from html import escape
from pathlib import PurePath

from hausstil.cli.reports.listing import Listed
from hausstil.cli.reports.page import page
from hausstil.engine import Engine
from hausstil.messages import catalogue, catalogue_language
from hausstil.rules.model import Rule

_Words = dict[str, str]
_Entry = tuple[str, Listed]


def report(files: Sequence[tuple[str, list[Listed]]], engine: Engine) -> str:
    """Returns the page in the language of the last guide that has one."""
    languages = ["en", *(guide.language for guide in engine.guides if guide.language)]
    language = catalogue_language(languages[-1])
    words = {key.removeprefix("report."): text for key, text in catalogue(language).items()}
    names = Counter(PurePath(path).name for path, _ in files)
    # The author needs no folder of the proofreader's, unless it tells two files apart.
    files = [(p if names[PurePath(p).name] > 1 else PurePath(p).name, found) for p, found in files]
    guides = ", ".join(guide.title or guide.name for guide in engine.guides)
    body = [f'<p class="quiet">{words["guides"]}: {escape(guides)}</p>', *_overview(files, words)]
    rules = {rule.id: rule for rule in engine.rules}
    for certainty in ("sure", "ask"):
        groups: defaultdict[str, list[_Entry]] = defaultdict(list)
        for name, found in files:
            for entry in found:
                if entry.suggestion.sure == (certainty == "sure"):
                    groups[entry.suggestion.rule].append((name, entry))
        if groups:
            body.append(f"<h2>{words[certainty]}</h2>")
        for id, entries in sorted(groups.items(), key=lambda group: -len(group[1])):
            body += _group(rules[id], entries, words, named=len(files) > 1)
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


def _group(rule: Rule, entries: list[_Entry], words: _Words, named: bool) -> Iterator[str]:
    reason = Counter(entry.suggestion.message for _, entry in entries).most_common(1)[0][0]
    source = f" · {words['source']}: {rule.source}" if rule.source else ""
    yield f'<section><h3>{escape(reason)} <span class="count">{len(entries)}</span></h3>'
    yield f'<p class="quiet">{escape(rule.id + source)}</p><table>'
    for name, entry in entries:
        original, *choices = map(escape, entry.wordings)
        new = f" {words['or']} ".join(f"<ins>{choice}</ins>" for choice in choices if choice)
        change = f"<del>{original}</del>{new}" if choices else f"<mark>{original}</mark>"
        own = entry.suggestion.message.removeprefix(reason)
        note = f'<div class="quiet">{escape(own)}</div>' if own else ""
        place = "line" if name.lower().endswith(".txt") else entry.place
        number = f" {entry.suggestion.paragraph}" if place in ("line", "body") else ""
        where = f"{escape(name)}<br>" * named + escape(words[place] + number)
        text = f"{escape(entry.before)}{change}{escape(entry.after)}"
        yield f'<tr><td class="quiet place">{where}</td><td>{text}{note}</td></tr>'
    yield "</table></section>"
