"""The frame of the HTML pages that commands write. They load nothing and run nothing."""

from collections.abc import Iterable
from html import escape

from hausstil.cli.output import printable

_STYLE = """
:root { color-scheme: light dark; --quiet: light-dark(#5c5c5c, #b0b0b0);
  --line: light-dark(#e0e0e0, #3d3d3d); }
body { font: 16px/1.5 "Segoe UI", system-ui, sans-serif; max-width: 54rem; margin: 2rem auto;
  padding: 0 1rem; overflow-wrap: anywhere; }
h2 { margin-top: 2.5rem; border-bottom: 2px solid var(--line); }
h3 { font-size: 1rem; margin: 1.75rem 0 0; break-after: avoid; }
h3 + p { margin: 0 0 .5rem; }
table { border-collapse: collapse; width: 100%; }
tr { break-inside: avoid; }
th, td { padding: .35rem .75rem .35rem 0; text-align: left; vertical-align: baseline;
  border-top: 1px solid var(--line); }
.figure { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; }
.place { width: 9rem; }
.quiet { color: var(--quiet); font-size: .875rem; }
.count { font-weight: normal; font-size: .875rem; padding: 0 .5rem; border-radius: 1rem;
  background: var(--line); white-space: nowrap; }
del { color: light-dark(#a4262c, #ff99a4); background: light-dark(#fde7e9, #442726); }
ins { color: light-dark(#0b6a0b, #9fd89f); background: light-dark(#dff6dd, #1f3a1f); }
.sign { display: inline-block; min-width: .5em; margin: 0 1px; padding: 0 .15em; line-height: 1.2;
  border: 1px solid; border-radius: 3px; text-align: center; }
del.marks { text-decoration: none; outline: 1px dashed; margin: 0 2px; padding: 0 2px; }
del.marks > .sign { border: 0; }
del > .sign { border-style: dashed; }
mark { color: inherit; background: light-dark(#fff4ce, #4a3f14); }
.chart { font-size: .875rem; }
.chart th[scope] { width: 45%; font-weight: normal; }
.chart svg { display: block; margin: .15rem 0; }
.key { display: inline-block; width: .7em; height: .7em; margin-left: .5em; }
.made { fill: #0f6cbd; background: #0f6cbd; }
.missed { fill: #b8b8b8; background: #b8b8b8; }
.false { fill: #da3b01; background: #da3b01; }
"""


def page(title: str, body: Iterable[str], language: str = "en") -> str:
    """`body` is HTML, in which the caller has escaped all text."""
    head = (
        "<!doctype html>",
        f'<html lang="{language}"><head><meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        '<meta http-equiv="Content-Security-Policy"'
        " content=\"default-src 'none'; style-src 'unsafe-inline'\">",
        *f"<title>{escape(title)}</title><style>{_STYLE}</style></head>".split("\n"),
        f"<body><main><h1>{escape(title)}</h1>",
    )
    return "".join(printable(line) + "\n" for line in (*head, *body, "</main></body></html>"))
