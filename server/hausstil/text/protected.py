"""Addresses, file names and paths, which no rule may change."""

import re

from hausstil.text.tokens import Span

_EXTENSIONS = (
    "7z|accdb|ai|avi|bak|bat|bmp|cfg|conf|css|csv|dat|db|dll|dmg|doc[xm]?|dot[xm]?|dtd|dwg|eml|eps"
    "|epub|exe|gif|gz|heic|html?|ics|indd|ini|iso|jar|java|jpe?g|js|json|log|md|mov|mp[34]|msg|msi"
    "|od[tsp]|pdf|php|png|pot[xm]|pp[ts][xm]?|ps1|psd|py|rar|rtf|sh|sql|svg|tar|tex|tiff?|tmp|toml"
    "|tsv|txt|vsdx?|wav|webp|xls[xmb]?|xlt[xm]|xml|xsd|xslt?|ya?ml|zip"
)
_DOMAINS = (
    "ch|li|de|at|fr|it|uk|us|eu|nl|be|lu|ca|au|io|co|com|org|net|edu|gov|int|info|biz|swiss|app|dev"
)
_CHUNK = re.compile(r"""[^\s<>"«»„“”‹›\ufffc]+""")
_SIGN = re.compile(r"[./:][\w/]|[@\\]")
_WITH_SCHEME = re.compile(r"(?i)(?<![a-z])(?:[a-z]{2,12}://|(?:mailto|tel|doi|urn):\S|www\.\w)")
_WHOLE_CHUNK = re.compile(
    rf"\w@\w|^@\w|\w\\|\\\w|^(?:~|\.\.?)/\w|^/[\w.-]+/|^10\.\d{{4,9}}/"
    rf"|\w\w\.(?:{_DOMAINS})(?![\w-]|\.(?!\w))"
    rf"|[\w)*]\.(?:{_EXTENSIONS}|{_EXTENSIONS.upper()})(?!\w)"
)
# Folder names may hold spaces; such a path runs to its last backslash.
_WINDOWS_PATH = re.compile(r"""(?:\b[A-Za-z]:|\\)\\(?:[^\\/:*?"<>|,;\n\t]{1,60}\\)+""")
_OPENING, _CLOSING = "([{'‘", ".,;:!?)]}'’…"


def protected_spans(text: str) -> list[Span]:
    """Returns the spans to leave alone, without the punctuation around them. They may overlap."""
    if not _SIGN.search(text):
        return []
    spans = [path.span() for path in _WINDOWS_PATH.finditer(text)] if "\\" in text else []
    for chunk in _CHUNK.finditer(text):
        if chunk[0].isalpha() or not _SIGN.search(chunk[0]):
            continue
        core = chunk[0].rstrip(_CLOSING)
        end = chunk.start() + len(core)
        core = core.lstrip(_OPENING)
        if scheme := _WITH_SCHEME.search(core):
            spans.append((end - len(core) + scheme.start(), end))
        elif _WHOLE_CHUNK.search(core):
            spans.append((end - len(core), end))
    return spans
