"""What a paragraph or run inherits from the styles part."""

from typing import NamedTuple

from hausstil.documents.docx.markup import Element, attribute, child, is_on, name_of

_LONGEST_CHAIN = 64


class Traits(NamedTuple):
    """What the rules learn about a run's formatting."""

    style: str | None
    language: str | None
    unchecked: bool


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
        self._traits: dict[tuple[str | None, str | None], Traits] = {}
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

    def traits(self, run_style: str | None, paragraph_style: str | None) -> Traits:
        """Returns the traits of a run that has no formatting of its own."""
        key = (run_style, paragraph_style)
        if key not in self._traits:
            layers = [*self._chain(run_style, "rPr"), *self._chain(paragraph_style, "rPr")]
            layers += [] if self._defaults is None else [self._defaults]
            switches = (child(layer, "noProof") for layer in layers)
            unchecked = next((is_on(attribute(s)) for s in switches if s is not None), False)
            self._traits[key] = Traits(
                self.name(run_style), _first_value(layers, "lang"), unchecked
            )
        return self._traits[key]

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


def _first_value(layers: list[Element], name: str) -> str | None:
    for layer in layers:
        if value := attribute(child(layer, name)):
            return value
    return None
