"""Writes character rules and `regex` rules as Java's regular expressions."""

import re
from collections.abc import Iterator
from itertools import product

import regex

from hausstil.guides.export.choosing import InexpressibleError
from hausstil.guides.export.languagetool.model import Copy, Variant, Wording
from hausstil.guides.export.languagetool.words import escaped, expression
from hausstil.rules.model import Rule
from hausstil.rules.phrase import Phrase
from hausstil.rules.regex import Regex
from hausstil.text.tokens import TOKEN, plain
from hausstil.text.wildcards import WILD, mark_wildcards

_NOT_IN_ADDRESS = r"(?<![/\\@]\S{1,200}|www\.\S{1,200})(?!\S*[@\\]|\S*\w\.[a-z]{2,4}\b)"
_PIECE = re.compile(
    r"(?P<plain>\\[dDwWsSnrt]|\\[pP]\{(?:L[ul]?|N|P|M|Z)\}|\\u[\da-fA-F]{4}|\\x[\da-fA-F]{2}"
    r"|\\[^\w\s])|(?P<unseen>\\[bB]|\\[1-9](?!\d))|(?P<edge>[$^]|\\[AZ])"
    r"|(?P<set>\[\^?(?:\\[^NpP]|\\[pP]\{(?:L[ul]?|N|P|M|Z)\}|[^\\\[\]])+\])"
    r"|(?P<open>\((?:\?(?:<?[=!]|>|i?:))?(?![?*]))|(?P<flag>^\(\?i\))|(?P<close>\))"
    r"|(?P<repeat>(?:[?*+]|\{\d+(?:,\d*)?\})[?+]?)|(?P<text>[^\\\[({])|(?P<other>.)",
    re.DOTALL,
)
_GROUP = re.compile(r"\\\\|\\(\d\d?)|\\g<(\w+)>")
_SPACE = re.compile(r"\s")


def character_variants(rule: Rule, phrase: Phrase) -> list[Variant]:
    """Returns the variants of an entry that is found inside words too."""
    if rule.left or rule.right:
        raise InexpressibleError("LanguageTool has no contexts for a character")
    entry = mark_wildcards(phrase.find[0])
    new = [text.replace(r"\*", "*") for text in phrase.replace]
    spared = [*_spared(entry, [*map(mark_wildcards, rule.exceptions)]), *_done(entry, new)]
    return [
        Variant(
            regexp=f"{left}{escaped(entry)}{right}{''.join(spared)}{_NOT_IN_ADDRESS}",
            wordings=tuple((f"{before}{text}{after}",) for text in new),
        )
        for (left, before), (right, after) in _neighbours(entry, new)
    ]


def regex_variants(rule: Rule, check: Regex) -> list[Variant]:
    if rule.left or rule.right or rule.exceptions:
        raise InexpressibleError("LanguageTool has no contexts or exceptions for a regex")
    wordings = tuple(map(_wording, check.replace))
    # Where its replacement stands already, and is no shorter than the match, a rule is silent.
    done = "".join(rf"(?!{_as_regex(w)}(?!(?s:.+)\k<rest>\z))" for w in wordings if w)
    variants = []
    for source in map(_in_java, check.find):
        unless = rf"(?={source}(?<rest>(?s:.*))){done}" if done else ""
        variants.append(Variant(regexp=f"(?U){unless}{source}{_NOT_IN_ADDRESS}", wordings=wordings))
    return variants


def _neighbours(entry: str, new: list[str]) -> list[tuple[tuple[str, str], ...]]:
    """Returns, for each side, a test of what stands there and the space that it calls for."""
    if entry[0].isalpha():
        in_capitals = (r"(?<!\p{Lu}{2})", ""), (r"(?![\p{Lu}\p{M}])", "")
        return [in_capitals if entry.islower() else (("", ""), (r"(?!\p{M})", ""))]
    if new == [""]:
        alone = (r"\x20", ""), (r"(?=\x20)", "")
        return [alone, ((rf"(?!(?<=\x20){escaped(entry)}\x20)", ""), ("", ""))]
    if not any(character.isalpha() for text in new for character in text):
        return [(("", ""), ("", ""))]
    before = " " * (not any(text[:1].isspace() for text in new))
    after = " " * (not any(text[-1:].isspace() for text in new))
    lefts = ((r"(?<![\p{L}\d])", ""), (r"(?<=[\p{L}\d])", before))
    return list(product(lefts, ((r"(?![\p{L}\d])", ""), (r"(?=[\p{L}\d])", after))))


def _spared(entry: str, exceptions: list[str]) -> Iterator[str]:
    """Regular expressions take no antipatterns, so each exception is a look around the match."""
    for exception in exceptions:
        loose = r"\h?".join(
            expression(token.replace(entry, "\0"), r"\p{L}{0,40}")
            for token in TOKEN.findall(plain(exception))
        )
        pieces = loose.split(escaped("\0"))
        if len(pieces) == 1 and WILD in exception:
            raise InexpressibleError(f"the exception “{exception}” does not hold the character")
        for at in range(1, len(pieces)):
            head, tail = escaped(entry).join(pieces[:at]), escaped(entry).join(pieces[at:])
            yield f"(?iu:(?!(?<={head}{escaped(entry)}){tail}))"


def _done(entry: str, new: list[str]) -> Iterator[str]:
    for text in new:
        for found in re.finditer(re.escape(entry), text):
            yield f"(?!(?<={escaped(text[: found.end()])}){escaped(text[found.end() :])})"


def _wording(template: str) -> Wording:
    parts: list[str | Copy] = []
    done = 0
    for match in (*(m for m in _GROUP.finditer(template) if m[0] != r"\\"), None):
        text = regex.match("", "").expand(template[done : match.start() if match else None])
        if parts and text[:1].isdigit():
            raise InexpressibleError("LanguageTool cannot write a digit right after a group")
        parts.append(text)
        if match:
            if (group := match[1] or match[2]) not in tuple("123456789"):
                raise InexpressibleError("LanguageTool can repeat only the groups 1 to 9")
            parts.append(Copy(int(group) - 1))
            done = match.end()
    return tuple(filter(None, parts))


def _as_regex(wording: Wording) -> str:
    return "".join(escaped(p) if isinstance(p, str) else rf"(?:\{p.place + 1})?+" for p in wording)


def _in_java(source: str) -> str:
    """Returns the expression for Java. Raises InexpressibleError if it would mean more or less."""
    written: list[str] = []
    consumed = ""
    groups: list[str] = []
    ends = {"": "", "(?<!": "", "(?!": ""}
    for piece in _PIECE.finditer(source):
        kind, text = piece.lastgroup, piece[0]
        if kind == "open":
            groups.append(text)
        looks = [group for group in groups if group[-1] in "=!"]
        negations = [look for look in looks if look[-1] == "!"]
        _refuse_unlike(piece, written, any("<" in look for look in looks))
        if kind == "edge":
            text = _edge(piece, negated=bool(len(negations) % 2))
        if negations and re.search(r"\s|\\s", text):
            ends[negations[0]] = r"(?!\A)" if "<" in negations[0] else r"(?!\s*\z)"
        if not looks:
            consumed += "(?:)" if kind in ("unseen", "edge") else piece[0]
        if kind == "close":
            groups.pop()
        text = text.replace("&&", r"&\&") if kind == "set" else text
        written.append(_SPACE.sub(lambda space: escaped(space[0]), text))
    if _may_be_empty(consumed):
        raise InexpressibleError("LanguageTool needs a regex to match at least one character")
    return f"{ends['(?<!']}(?:{''.join(written)}){ends['(?!']}"


def _refuse_unlike(piece: re.Match[str], written: list[str], behind: bool) -> None:
    kind, text = piece.lastgroup, piece[0]
    if kind == "other" or (kind == "set" and re.search(r"\\[^\WdDwWsSpPnrtux]|\\\s", text)):
        rest = piece.string[piece.start() :][:8]
        raise InexpressibleError(f"Java's regular expressions do not read “{rest}” the same way")
    endless = kind == "repeat" and (text[0] in "*+" or ",}" in text)
    on_group = kind == "repeat" and text[0] == "{" and written[-1:] == [")"]
    if behind and (endless or on_group or (kind == "unseen" and text[1].isdigit())):
        raise InexpressibleError("Java's regular expressions cannot look behind that far")


def _edge(piece: re.Match[str], negated: bool) -> str:
    """A sentence's edge need not be the paragraph's, so as one of several choices it is dropped."""
    if negated:
        return piece[0]
    if "|" not in piece.string[max(piece.start() - 1, 0) : piece.end() + 1]:
        raise InexpressibleError("LanguageTool does not see where a paragraph begins or ends")
    return "(?!)"


def _may_be_empty(consumed: str) -> bool:
    try:
        return bool(regex.match(consumed, ""))
    except regex.error:
        return True
