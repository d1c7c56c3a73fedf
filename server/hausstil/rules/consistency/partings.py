"""Which ways of parting a compound are errors, however often a document has them."""

import re
from collections.abc import Set

from hausstil.language.conventions import PRESUMED, conventions
from hausstil.language.spelling.dictionary import dictionary
from hausstil.rules.consistency.parts import listed
from hausstil.rules.consistency.voting import is_known

_INNER_CAPITAL = re.compile(r"[a-zäöü][A-ZÄÖÜ]|[A-Z]{2}[A-Za-z][a-zäöü]{2}")
_BROKEN_NOUN = re.compile(r"[A-ZÄÖÜ][a-zäöüß]+-[a-zäöüß]{3,}")


def is_wrongly_parted(text: str, position: str, rivals: Set[str], code: str) -> bool:
    """Returns whether this form is an error, given the others that the document has."""
    if conventions(code).capitalises_nouns:
        if " " in text:
            return _is_spaced_noun(text, code)
        if _BROKEN_NOUN.fullmatch(text):
            return is_known(text.replace("-", ""), code)
    elif " " in text:
        return position == "before" and any("-" in rival for rival in rivals)
    parts = text.split("-")
    is_broken = not all(is_known(part, code) for part in parts[1:]) and text[1:].islower()
    return is_broken and is_known("".join(parts), code)


def may_offer(new: str, old: str, code: str) -> bool:
    """Returns False where the winning form may be an error, although that is not certain."""
    if conventions(code).capitalises_nouns:
        is_spaced = " " in new and new.lower() not in listed("either_way", code)
        return not is_spaced and ("-" in new or not _INNER_CAPITAL.search(new) or "-" in old)
    return is_known(new, code) or not is_known(old, code) or not new[1:].islower()


def _is_spaced_noun(text: str, code: str) -> bool:
    """Returns True for `Linux Server` and `XML Datei`, but not for a name like `Credit Suisse`."""
    if text.lower() in listed("either_way", code):
        return False
    last, known = text.split()[-1], dictionary(code or PRESUMED)
    return last.isupper() or known is None or known.is_noun(last.rpartition("-")[2])
