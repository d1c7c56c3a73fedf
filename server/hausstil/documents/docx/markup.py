"""WordprocessingML's names, alike for Transitional and Strict files."""

from functools import lru_cache

from lxml import etree

Element = etree._Element

TRANSITIONAL = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
STRICT = "{http://purl.oclc.org/ooxml/wordprocessingml/main}"
SPACE = "{http://www.w3.org/XML/1998/namespace}space"

INSERTED = frozenset(("ins", "moveTo"))
DELETED = frozenset(("del", "moveFrom"))
REVISIONS = INSERTED | DELETED

_PREFIXES = {
    TRANSITIONAL: "",
    STRICT: "",
    "{http://schemas.openxmlformats.org/markup-compatibility/2006}": "mc:",
    "{http://schemas.openxmlformats.org/officeDocument/2006/math}": "m:",
    "{http://purl.oclc.org/ooxml/officeDocument/math}": "m:",
    "{http://schemas.microsoft.com/office/word/2010/wordml}": "w14:",
    "{http://schemas.microsoft.com/office/word/2012/wordml}": "w15:",
}


@lru_cache(maxsize=1024)
def name_of(tag: object) -> str:
    """Returns `p` for w:p, `m:oMath` for an equation, and "" for what we do not know."""
    namespace, brace, local = tag.rpartition("}") if isinstance(tag, str) else ("", "", "")
    prefix = _PREFIXES.get(namespace + brace)
    return "" if prefix is None else prefix + local


def namespace_of(element: Element) -> str:
    """Returns the element's namespace in braces, ready to stand before a name."""
    return STRICT if element.tag.startswith(STRICT) else TRANSITIONAL


def parent_of(element: Element) -> Element:
    parent = element.getparent()
    assert parent is not None
    return parent


def child(element: Element | None, name: str) -> Element | None:
    if element is not None:
        for candidate in element:
            if name_of(candidate.tag) == name:
                return candidate
    return None


def attribute(element: Element | None, name: str = "val") -> str | None:
    return None if element is None else element.get(namespace_of(element) + name)


def unknown_prefixes(element: Element) -> list[str]:
    """Returns the prefixes that an mc:Choice requires and nothing declares, which Word refuses."""
    choices = element.iter("{*}Choice")
    return [p for c in choices for p in c.get("Requires", "").split() if p not in c.nsmap]


def is_on(value: str | None) -> bool:
    """Returns whether a switch such as w:noProof is on, as it is without a value."""
    return value not in ("0", "false", "off")


def add(parent: Element, name: str, **attributes: str) -> Element:
    """Appends a new w: element."""
    w = namespace_of(parent)
    element = etree.SubElement(parent, w + name)
    for key, value in attributes.items():
        element.set(w + key, value)
    return element


def add_text(run: Element, text: str) -> Element:
    node = add(run, "t")
    node.text = text
    node.set(SPACE, "preserve")
    return node
