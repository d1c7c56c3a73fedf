"""Writes a variant as XML."""

import re

from lxml import etree

from hausstil.guides.export.choosing import InexpressibleError
from hausstil.guides.export.languagetool.model import Copy, Token, Variant, Wording

Element = etree._Element

_MOST_SUGGESTIONS = 15
_NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_READ_AGAIN = re.compile(r"\\|<(?=[/a-z])")
"""LanguageTool looks for tags and for \\1 in the text of messages and suggestions."""
_LITERAL = re.compile(r"(?:[^\\.^$|?*+()\[\]{}]|\\\W)*")


def element(parent: Element | None, tag: str, text: str = "", /, **attributes: str) -> Element:
    """Leaves out the attributes that are empty."""
    given = {name: _NOT_XML.sub(" ", value) for name, value in attributes.items() if value}
    made = etree.Element(tag, given) if parent is None else etree.SubElement(parent, tag, given)
    made.text = _NOT_XML.sub(" ", text) or None
    return made


def rule_element(variant: Variant, message: str) -> Element:
    """Returns the `<rule>` for a variant, still without examples."""
    rule = element(None, "rule")
    for tokens in variant.antipatterns:
        antipattern = element(rule, "antipattern")
        for token in tokens:
            _token(antipattern, token)
    if variant.regexp:
        element(rule, "regexp", variant.regexp, case_sensitive="yes", type="exact")
    else:
        _pattern(element(rule, "pattern"), variant)
    checked = _yes(variant.spell_checked)
    element(rule, "message", _READ_AGAIN.sub("\\g<0>\u2060", message), suppress_misspelled=checked)
    for wording in variant.wordings[:_MOST_SUGGESTIONS]:
        _suggestion(element(rule, "suggestion", suppress_misspelled=checked), wording, variant)
    return rule


def fill_group(group: Element, rules: list[Element]) -> None:
    """Puts the rules into the group, which takes over the antipatterns that they all have."""
    own = [{etree.tostring(each): each for each in rule.iter("antipattern")} for rule in rules]
    for key in [key for key in own[0] if all(key in others for others in own)]:
        for rule, antipatterns in zip(rules, own, strict=True):
            rule.remove(antipatterns[key])
        group.append(own[0][key])
    group.extend(rules)


def add_example(rule: Element, text: str, span: tuple[int, int], new: tuple[str, ...]) -> None:
    example = element(rule, "example", text[: span[0]])
    example.set("correction", _NOT_XML.sub(" ", "|".join(new)))
    element(example, "marker", text[slice(*span)]).tail = _NOT_XML.sub(" ", text[span[1] :])


def indent(parent: Element, depth: int = 1) -> None:
    """Indents the elements in which white space has no meaning."""
    if len(parent) and parent.tag not in ("token", "suggestion", "example"):
        parent.text = "\n" + "  " * depth
        for child in parent:
            child.tail = parent.text
            indent(child, depth + 1)
        parent[-1].tail = parent.text[:-2]


def _yes(condition: object) -> str:
    return "yes" if condition else ""


def _pattern(pattern: Element, variant: Variant) -> None:
    for token in variant.before:
        _token(pattern, token)
    marker = element(pattern, "marker") if variant.before or variant.after else pattern
    for token in variant.marked:
        _token(marker, token)
    for token in variant.after:
        _token(pattern, token)


def _token(parent: Element, token: Token) -> None:
    literal = _LITERAL.fullmatch(token.text)
    made = element(
        parent,
        "token",
        re.sub(r"\\(.)", r"\1", token.text) if literal else token.text,
        regexp=_yes(not literal),
        case_sensitive=_yes(token.cased),
        inflected=_yes(token.inflected),
        postag=token.postag,
        postag_regexp=_yes(not _LITERAL.fullmatch(token.postag)),
        spacebefore={True: "yes", False: "no", None: ""}[token.spaced],
        skip=str(token.skip or ""),
    )
    if token.only_postag:
        tags = f"{token.postag}|SENT_END|PARA_END"
        element(made, "exception", postag=tags, postag_regexp="yes", negate_pos="yes")
    for text in token.unless:
        element(made, "exception", text, regexp="yes")
    if token.not_next:
        element(made, "exception", token.not_next, regexp="yes", scope="next")


def _suggestion(suggestion: Element, wording: Wording, variant: Variant) -> None:
    for part in wording:
        text = part if isinstance(part, str) else part.write.replace(r"\$", "")
        if _READ_AGAIN.search(text) or _NOT_XML.search(text) or "\n" in text:
            raise InexpressibleError("LanguageTool would not take its replacement as plain text")
        if isinstance(part, Copy):
            _copy(suggestion, part, len(variant.before) + part.place + 1)
        elif len(suggestion):
            suggestion[-1].tail = (suggestion[-1].tail or "") + part
        else:
            suggestion.text = (suggestion.text or "") + part


def _copy(suggestion: Element, copy: Copy, number: int) -> None:
    element(
        suggestion,
        "match",
        no=str(number),
        regexp_match=copy.find,
        regexp_replace=copy.write,
        case_conversion=copy.case,
        postag=copy.postag,
        postag_regexp=_yes(not _LITERAL.fullmatch(copy.postag)),
    )
