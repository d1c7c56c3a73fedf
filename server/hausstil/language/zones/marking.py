"""Marks the zones of a whole document in one step, and counts their words."""

from collections import Counter
from collections.abc import Iterable, Sequence

from hausstil.language.zones.code import code_spans
from hausstil.language.zones.quoted import quoted_in
from hausstil.language.zones.references import is_generated_entry, reference_spans
from hausstil.text.model import Paragraph
from hausstil.text.tokens import is_word
from hausstil.text.zones import Stretch, Zone

_PRECEDENCE: tuple[Zone, ...] = ("code", "references", "quotations")


def with_zones(paragraphs: Sequence[Paragraph], *, protect_code: bool) -> list[Paragraph]:
    """Returns the paragraphs with their code, quotations and references marked.

    Names and foreign phrases need word lists, so they are looked up only where a rule has found
    something. With `protect_code`, the rule kinds pass over code as they do over addresses.
    """
    code = code_spans(paragraphs)
    found = zip(code, quoted_in(paragraphs, code), reference_spans(paragraphs), strict=True)
    marked = []
    for paragraph, (spans, quoted, references) in zip(paragraphs, found, strict=True):
        zones = (
            *(Stretch(*span, "code") for span in spans),
            *(Stretch(*span, "references") for span in references),
            *(Stretch(*span, "quotations") for span in quoted.spans),
            *(Stretch(*span, "quotations", is_mention=True) for span in quoted.mentions),
        )
        if zones:
            marks = frozenset(quoted.paired_marks)
            paragraph = paragraph.changed(
                zones=zones, paired_marks=marks, protects_code=protect_code
            )
        marked.append(paragraph)
    return marked


def words_by_zone(paragraphs: Iterable[Paragraph]) -> Counter[Zone]:
    """Counts each word once, under the zone that spares it most, and none of a contents list."""
    counts: Counter[Zone] = Counter()
    for paragraph in paragraphs:
        tokens, counted = paragraph.tokens, set[int]()
        for zone in _PRECEDENCE if paragraph.zones and not is_generated_entry(paragraph) else ():
            spans = (each[:2] for each in paragraph.zones if each.zone == zone)
            indexes = {index for span in spans for index in tokens.within(*span)} - counted
            counts[zone] += sum(is_word(tokens.texts[index]) for index in indexes)
            counted |= indexes
        if paragraph.origin and paragraph.origin.unseen:
            counts["hidden"] += sum(map(is_word, paragraph.origin.unseen.tokens.texts))
    return +counts
