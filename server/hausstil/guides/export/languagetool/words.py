"""Writes words and word classes as LanguageTool's tokens.

Its tokens and tags are not ours. So what a rule requires is read narrowly, and what it forbids
widely: either way the exported rule errs on the side of silence.
"""

import re
from collections.abc import Sequence
from dataclasses import replace

from hausstil.guides.export.choosing import InexpressibleError
from hausstil.guides.export.languagetool.model import END, MARK, START, Token, Tokens
from hausstil.language.facts import facts
from hausstil.text.languages import primary
from hausstil.text.tokens import TOKEN, is_word, plain
from hausstil.text.wildcards import WILD

_SEPARATE = re.escape(",.;()[]{}=*#×·+÷<>!?:/|\\\"'«»„”“‚‹›`´‘…¿¡→–—")
_TOKEN = rf"[^\s{_SEPARATE}]+|\S"
_SPECIAL = re.compile(r"[\\.^$|?*+()\[\]{}]")
_UNSEEN = re.compile(r"[\s\0-\x1f\ufffe\uffff]")
_SHAPES = {
    "number": (r"\d+", r".*\d.*"),
    "capital": (r"(?-i:\p{Lu})\p{L}*", r"(.*\P{L})?(?-i:\p{Lu}).*"),
    "lower": (r"(?-i:\p{Ll})\p{L}*", r"(.*\P{L})?(?-i:\p{Ll}).*"),
    "punctuation": (r"[^\p{L}\d]", r"[^\p{L}\d].*|.*[^\p{L}\d]"),
}
"""Each shape has a narrow and a wide expression."""


def escaped(text: str) -> str:
    """Returns a regular expression that matches just this text."""
    return _UNSEEN.sub(lambda c: f"\\u{ord(c[0]):04x}", _SPECIAL.sub(r"\\\g<0>", text))


def expression(word: str, star: str = r"\p{L}*") -> str:
    return escaped(word).replace("'", "['’]").replace(WILD, star)


def split(text: str, language: str) -> list[tuple[str, bool]]:
    """Returns the tokens that LanguageTool sees, each with whether a space comes before it."""
    joined = facts("languagetool").get(primary(language), {}).get("joined")
    text = plain(text)
    found = re.finditer(f"(?i){joined}|{_TOKEN}" if joined else _TOKEN, text)
    return [(token[0], text[: token.start()][-1:].isspace()) for token in found]


def word_token(word: str, wide: bool = False) -> Token:
    """Returns a token for the word in any letter case. A wide one also matches inside a token."""
    text = expression(word, ".*" if wide else r"\p{L}*")
    if not wide:
        return Token(text)
    text = re.sub("ß|ss", "(ß|ss)", text)
    return Token(f".*{text}.*" if not is_word(word) else rf"(.*\P{{L}})?{text}(\P{{L}}.*)?")


def readings(text: str, language: str, wide: bool) -> list[Tokens]:
    """Returns the token rows that match some words, however they are spaced."""
    ways = [tuple(word for word, _ in split(text, language))]
    if wide:
        ways.append(tuple(TOKEN.findall(plain(text))))
    return [tuple(word_token(word, wide) for word in way) for way in dict.fromkeys(ways)]


def class_token(name: str, value: str, language: str, wide: bool) -> Token:
    """Returns the token for `<name>` or `<name:value>`."""
    if name in ("start", "end"):
        return START if name == "start" else END
    if name in _SHAPES:
        return Token(_SHAPES[name][wide])
    known = facts("languagetool").get(primary(language), {})
    if name == "lemma" and "classes" in known:
        return Token(expression(value), inflected=True)
    typed = f"{name}:{value.replace(WILD, '*').upper()}" if value else name
    if not (said := known.get("classes", {}).get(typed)):
        typed = typed if name == "tag" else typed.lower()
        raise InexpressibleError(f"LanguageTool has nothing like <{typed}> for {language}")
    unless = (said["but"],) if "but" in said and not wide else ()
    postag = said.get("postag", "")
    return Token(
        said.get("words", ""), postag=postag, only_postag=bool(postag) and not wide, unless=unless
    )


def either(tokens: Sequence[Token]) -> list[Token]:
    """Returns as few tokens as can stand for these alternatives."""
    texts: dict[Token, list[str]] = {}
    for token in tokens:
        key = replace(token, text=" ") if token.text and token != END else token
        texts.setdefault(key, []).append(token.text)
    return [replace(key, text=_choice(list(dict.fromkeys(own)))) for key, own in texts.items()]


def _choice(texts: list[str]) -> str:
    """Joins expressions with `|`, and states the edges of the wide ones only once."""
    head, tail = r"(.*\P{L})?", r"(\P{L}.*)?"
    wide = [t for t in texts if t.startswith(head) and t.endswith(tail)]
    if len(wide) < 2:
        return "|".join(texts)
    words = "|".join(text[len(head) : -len(tail)] for text in wide)
    return "|".join([f"{head}({words}){tail}", *(text for text in texts if text not in wide)])


def both(one: Token, other: Token) -> Token:
    """Returns a token that meets the conditions of two."""
    if (one.postag and other.postag) or (one.inflected and other.inflected):
        raise InexpressibleError("it asks for two tags or lemmas of one word")
    if other.inflected or not one.text:
        one, other = other, one
    token = replace(
        one,
        postag=one.postag + other.postag,
        only_postag=one.only_postag or other.only_postag,
        unless=one.unless + other.unless,
    )
    return only(token, other.text) if other.text else token


def only(token: Token, text: str) -> Token:
    """Narrows a token to the texts that match this regular expression."""
    return replace(token, unless=(*token.unless, f"(?!({text})$).+"))


def with_wide_edges(tokens: Tokens) -> list[Tokens]:
    """Returns the row and its variants with quotation marks at an edge, or with no final mark."""
    ways = [tokens]
    if tokens[0] == START:
        ways.append((START, replace(MARK, skip=2), *tokens[1:]))
    if tokens[-1] == END and len(tokens) > 1:
        last = replace(tokens[-2], postag=END.postag, only_postag=False, skip=0)
        ways += [
            (*way[:-2], *ending)
            for way in ways
            for ending in ((last,), (way[-2], replace(MARK, skip=2), END))
        ]
    return ways
