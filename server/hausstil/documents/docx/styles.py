"""What a paragraph or run inherits from the styles part."""

from collections.abc import Sequence
from typing import NamedTuple

from hausstil.documents.docx.markup import Element, attribute, child, is_on, name_of

_LONGEST_CHAIN = 64
_LONGEST_NAME = 200
_LEAST_RISE = 5
"""Text that is moved up or down by so many half points reads as superscript or subscript."""
_TELLING = frozenset(
    (
        "rStyle",
        "lang",
        "noProof",
        "rFonts",
        "i",
        "vertAlign",
        "position",
        "vanish",
        "strike",
        "dstrike",
    )
)

Layers = Sequence[Element | None]
"""Groups of properties, of which the first that has a property gives it."""


class Traits(NamedTuple):
    """What the rules learn about a run's formatting, in the order of the fields of `Run`."""

    style: str | None
    language: str | None
    unchecked: bool
    font: str | None
    italic: bool
    raised: bool
    hidden: bool
    struck: bool
    citation: bool = False


class Styles:
    """Resolves a property from the run, its style, the paragraph's style and the defaults."""

    def __init__(self, root: Element | None) -> None:
        styles = [node for node in (() if root is None else root) if name_of(node.tag) == "style"]
        self._styles = {id: node for node in styles if (id := attribute(node, "styleId"))}
        defaults = (
            id
            for id, node in self._styles.items()
            if attribute(node, "type") in ("paragraph", None)
            and is_on(attribute(node, "default") or "0")
        )
        self._default_id = next(defaults, None)
        self._defaults = child(child(child(root, "docDefaults"), "rPrDefault"), "rPr")
        self._names = {id: attribute(child(node, "name")) for id, node in self._styles.items()}
        self._chains: dict[tuple[str | None, str], list[Element]] = {}
        self._traits: dict[tuple[object, ...], Traits] = {}
        self._numbering: dict[str | None, list[Element | None]] = {}

    def name(self, id: str | None) -> str | None:
        return self._names.get(id or "")

    def id_named(self, name: str) -> str | None:
        return next((id for id, own in self._names.items() if (own or "").lower() == name), None)

    def of_paragraph(self, properties: Element | None) -> str | None:
        id = attribute(child(properties, "pStyle"))
        return id if id in self._styles else self._default_id

    def list_of(self, properties: Element | None, style: str | None) -> str | None:
        """Returns `numId:ilvl` if the paragraph is an item of a list."""
        if style not in self._numbering:
            self._numbering[style] = [child(p, "numPr") for p in self._chain(style, "pPr")]
        layers = [n for n in (child(properties, "numPr"), *self._numbering[style]) if n is not None]
        number = _first_value(layers, "numId")
        return f"{number}:{_first_value(layers, 'ilvl') or 0}" if number and number != "0" else None

    def traits(self, properties: Element | None, paragraph_style: str | None) -> Traits:
        """Returns the traits of a run with these properties of its own, if it has any."""
        nodes = () if properties is None else properties
        key = paragraph_style, *((n.tag, *n.items()) for n in nodes if name_of(n.tag) in _TELLING)
        if key not in self._traits:
            self._traits[key] = self._resolved(properties, paragraph_style)
        return self._traits[key]

    def _resolved(self, properties: Element | None, paragraph_style: str | None) -> Traits:
        style = attribute(child(properties, "rStyle"))
        own = [properties, *self._chain(style, "rPr")]
        layers = [*own, *self._chain(paragraph_style, "rPr"), self._defaults]
        font, usual = _font(layers), _font([*self._chain(self._default_id, "rPr"), self._defaults])
        rise = (_first_value(own, "position") or "").removeprefix("-")[:9]
        return Traits(
            style=self.name(style),
            language=_first_value(layers, "lang"),
            unchecked=_is_switched_on(layers, "noProof"),
            font=None if font == usual else font,
            italic=_is_switched_on(own, "i"),
            raised=self.is_raised(properties) or (rise.isdecimal() and int(rise) >= _LEAST_RISE),
            hidden=_is_switched_on(layers, "vanish"),
            struck=_is_switched_on(layers, "strike") or _is_switched_on(layers, "dstrike"),
        )

    def is_raised(self, properties: Element | None) -> bool:
        """Returns whether a run with these properties is superscript or subscript."""
        if properties is None:
            return False
        layers = [properties, *self._chain(attribute(child(properties, "rStyle")), "rPr")]
        return _first_value(layers, "vertAlign") not in (None, "baseline")

    def _chain(self, id: str | None, group: str) -> list[Element]:
        """Returns the pPr or rPr of a style and of those it is based on."""
        if (id, group) not in self._chains:
            chain: list[Element] = []
            style = self._styles.get(id or "")
            while style is not None and style not in chain and len(chain) < _LONGEST_CHAIN:
                chain.append(style)
                style = self._styles.get(attribute(child(style, "basedOn")) or "")
            groups = (child(style, group) for style in chain)
            self._chains[id, group] = [found for found in groups if found is not None]
        return self._chains[id, group]


def _first_value(layers: Layers, name: str) -> str | None:
    for layer in layers:
        if value := attribute(child(layer, name)):
            return value
    return None


def _is_switched_on(layers: Layers, name: str) -> bool:
    switches = (child(layer, name) for layer in layers)
    return next((is_on(attribute(switch)) for switch in switches if switch is not None), False)


def _font(layers: Layers) -> str | None:
    """Returns the font of Latin letters, unless the theme gives it."""
    for fonts in (child(layer, "rFonts") for layer in layers):
        if attribute(fonts, "asciiTheme"):
            return None
        if name := attribute(fonts, "ascii"):
            return name[:_LONGEST_NAME]
    return None
