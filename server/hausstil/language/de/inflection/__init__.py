"""German inflection."""

from collections.abc import Sequence

from hausstil.language.de.inflection.clauses import is_finite
from hausstil.language.de.inflection.noun_choice import choose_adjective, choose_noun
from hausstil.language.de.inflection.paradigms import paradigm, parts_of_speech
from hausstil.language.de.inflection.verb_choice import choose_verb
from hausstil.language.de.nouns import stated_noun
from hausstil.language.form_choice import Choice, Hit
from hausstil.language.inflection import Inflector
from hausstil.language.paradigm import Paradigm

_CHOOSERS = {"noun": choose_noun, "verb": choose_verb, "adjective": choose_adjective}


def _choose(hit: Hit, target: Paradigm) -> Choice | None:
    return _CHOOSERS[target.pos](hit, target)


def _spellings(source: Paradigm) -> list[tuple[str, bool]]:
    cells = source.cells
    whole = {form for slot in cells if slot != "zu" or source.particle for form in cells[slot]}
    finite = (f for slot in cells if source.particle and is_finite(slot) for f in cells[slot])
    return [(f, False) for f in sorted(whole)] + [
        (f, True) for f in sorted({*map(source.separated, finite)})
    ]


def _stated_lemma(parts: Sequence[str]) -> str:
    noun = stated_noun(", ".join(parts))
    return noun.lemma if noun else parts[0]


INFLECTOR = Inflector(parts_of_speech, paradigm, _choose, _spellings, _stated_lemma)
