"""Wrong endings and forms: articles, adjectives, nouns and verbs that do not agree."""

from hausstil.language.model.labels import ENDING, edited
from training.chance import Chance
from training.de.lexicon import ADJECTIVE_ENDINGS, GermanLexicon, listed
from training.sentence import Sentence

_LIKELY_SLIPS = {
    frozenset(("e", "en")): 6.0,
    frozenset(("em", "en")): 6.0,
    frozenset(("e", "er")): 2.0,
    frozenset(("er", "en")): 2.0,
    frozenset(("e", "es")): 1.5,
    frozenset(("", "e")): 2.0,
    frozenset(("", "en")): 1.5,
}
"""How much likelier than others it is that one of these endings stands for the other."""


def change_endings(sentence: Sentence, chance: Chance, lexicon: GermanLexicon) -> None:
    """Two wrong forms side by side could agree with each other, so they keep a distance."""
    last_changed = -9
    for place, word in enumerate(sentence):
        if word.settled or place - last_changed < 3 or not word.text.isalpha():
            continue
        text = word.text if place or lexicon.is_noun(word.text) else word.text.lower()
        before = sentence[place - 1].text.lower() if place else ""
        wrong = _wrong_form(text, before, chance, lexicon)
        edit = wrong and lexicon.labels.edit_between(wrong.lower(), text.lower())
        if edit and lexicon.exists(wrong):
            word.text = wrong.capitalize() if word.text != text else wrong
            word.edit, word.settled, last_changed = edit, True, place


def _wrong_form(word: str, before: str, chance: Chance, lexicon: GermanLexicon) -> str:
    if word in listed("articles"):
        return _other_form(word, chance, lexicon) if chance.errs("article") else ""
    if word in listed("auxiliaries"):
        return _other_number(word, chance, lexicon) if chance.errs("verb") else ""
    if not word.islower():
        pull = 2.5 if word.endswith(("n", "s")) or before in ("des", "eines", "den") else 0.4
        return _other_ending(word, chance, lexicon) if chance.errs("noun", pull) else ""
    if stem := lexicon.adjective_stem(word):
        ending = word[len(stem) :]
        others = [other for other in (*ADJECTIVE_ENDINGS, "") if other != ending]
        weights = [_LIKELY_SLIPS.get(frozenset((ending, other)), 0.5) for other in others]
        return stem + chance.choices(others, weights)[0] if chance.errs("adjective") else ""
    if lexicon.verb_stem(word):
        return _other_number(word, chance, lexicon) if chance.errs("verb") else ""
    if not chance.errs("other_form"):
        return ""
    return _other_form(word, chance, lexicon) or _other_ending(word, chance, lexicon)


def _other_form(word: str, chance: Chance, lexicon: GermanLexicon) -> str:
    """Another word of its group of forms. Those that look alike are the likeliest."""
    others = [o for group in lexicon.labels.forms if word in group for o in group if o != word]
    weights = [
        lexicon.counts[other] ** 0.9 * (4 if other[:-1] in word or word[:-1] in other else 1)
        for other in others
    ]
    return chance.choices(others, weights)[0] if any(weights) else ""


def _other_ending(word: str, chance: Chance, lexicon: GermanLexicon) -> str:
    labels = lexicon.labels
    allowed = zip(labels.edits, labels.allowed(word.lower()), strict=True)
    others = [edited(word, edit) for edit, fits in allowed if fits and ENDING in edit]
    others = [other for other in others if lexicon.dictionary.knows(other)]
    weights = [(lexicon.counts[other] + 1) ** 0.7 * (3 if other in word else 1) for other in others]
    return chance.choices(others, weights)[0] if others else ""


def _other_number(word: str, chance: Chance, lexicon: GermanLexicon) -> str:
    """Mostly the plural for the singular or the reverse. Another tense would be no error."""
    for pair in map(str.split, listed("singular_and_plural")):
        if word in pair:
            return pair[1 - pair.index(word)]
    stem = lexicon.verb_stem(word)
    ending = word[len(stem) :]
    if not stem or ending in ("te", "ete", "ten", "eten"):
        return word.removesuffix("n") if word.endswith("n") else word + "n"
    singular = stem + ("et" if stem.endswith(("t", "d", "chn", "ffn")) else "t")
    plural = stem + ("n" if stem.endswith(("el", "er")) else "en")
    likely = singular if word == plural else plural
    return chance.choices([likely, stem + "e", singular], (6, 2, 1))[0]
