"""All the ways in which a German paragraph names both genders."""

from hausstil.language.de.gender.marks import MarkedNoun, MarkedWord, marked_nouns, marked_words
from hausstil.language.de.gender.pairs import Pair, pairs
from hausstil.text.model import Paragraph

GenderedForm = MarkedNoun | MarkedWord | Pair


def gendered_forms(paragraph: Paragraph) -> list[GenderedForm]:
    """Returns the forms in reading order, without overlaps.

    Each has `start`, `end` and `style`: `*`, `:`, `_`, `·`, `/`, `/-`, `()`, `I` or `pair`.
    """
    nouns = list(marked_nouns(paragraph))
    found: list[GenderedForm] = [*nouns, *marked_words(paragraph, nouns), *pairs(paragraph)]
    forms: list[GenderedForm] = []
    for form in sorted(found, key=lambda form: (form.start, -form.end)):
        if not forms or form.start >= forms[-1].end:
            forms.append(form)
    return forms
