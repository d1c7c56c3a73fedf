"""Writes docs/guides.md and docs/guides/ from the shipped rule files."""

import re
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from hausstil.guides.describing import entries_of
from hausstil.guides.loading import load_guides, shipped_guides
from hausstil.rules.model import Guide, Rule

DOCS = Path(__file__).resolve().parent.parent / "docs"
NOTE = "<!-- Written by scripts/guide_reference.py from rules/. Edit those, and run it again. -->"
INTRODUCTION = """\
Name a guide with `--rules`, pick it in the pane, or build on it with `extends`. A guide's page
lists its own rules; `hausstil rules list NAME` adds those that it inherits, and
`hausstil rules search WORD` looks through all. Switch a rule off by its id with `disable`.
[example.txt](../rules/example.txt), named `example`, is a small company guide to copy.

A rule is marked *ask* where correct text can set it off. The others change a word only where the
words around it show the error. An entry with `*` writes only words that the dictionary has."""


def pages() -> dict[Path, str]:
    guides = load_guides(name for name in shipped_guides() if name != "example")
    written = {DOCS / "guides" / f"{guide.name}.md": _page(guide, guides) for guide in guides}
    written[DOCS / "guides.md"] = _index(guides)
    return {path: "\n".join(lines) + "\n" for path, lines in written.items()}


def _parents(guide: Guide, guides: list[Guide]) -> list[Guide]:
    return [g for g in guides if g is not guide and g.files[0].resolve() in guide.files]


def _index(guides: list[Guide]) -> Iterator[str]:
    yield from (NOTE, "# Shipped guides", "", INTRODUCTION, "")
    yield from ("| Guide | Title | Builds on | Rules |", "| --- | --- | --- | --- |")
    for guide in guides:
        parents = ", ".join(parent.name for parent in _parents(guide, guides))
        link = f"[{guide.name}](guides/{guide.name}.md)"
        yield f"| {link} | {_text(guide.title)} | {parents} | {len(guide.rules)} |"


def _page(guide: Guide, guides: list[Guide]) -> Iterator[str]:
    yield from (NOTE, f"# {_text(guide.title)} (`{guide.name}`)", "", _text(guide.description))
    inherited = {rule.id for parent in _parents(guide, guides) for rule in parent.rules}
    own = [rule for rule in guide.rules if rule.id not in inherited]
    for name, rules in groupby(own, key=lambda rule: rule.guide):
        yield from ("", f"## `{name}:…`", "", "| Rule | Why | Example |", "| --- | --- | --- |")
        yield from map(_row, rules)


def _row(rule: Rule) -> str:
    entries = len(entries_of(rule))
    remarks = ["ask"] * rule.ask + [f"{entries} entries"] * (entries > 1) + list(rule.places)
    name = f"`{rule.id.partition(':')[2]}`" + (f" ({', '.join(remarks)})" if remarks else "")
    why = _text(rule.explain) + (f" *{_text(rule.source)}*" if rule.source else "")
    hit = next(example for example in rule.examples if not example.ok)
    example = _text(hit.text) + (f"<br>→ {_text(hit.right)}" if hit.right else "")
    return f"| {name} | {why} | {example} |"


def _text(text: str) -> str:
    visible = re.sub("[\u00a0\u202f]", "⍽", text).replace("  ", "··").replace("\n", " ¶ ")
    return re.sub(r"[\\`*_<\[|]", r"\\\g<0>", visible)


if __name__ == "__main__":
    for path, text in pages().items():
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, encoding="utf-8", newline="\n")
