"""Short words that are confused, doubled, missing or left over from an earlier wording."""

from hausstil.language.model.labels import DELETE, REPLACE, UNCHANGED
from training.chance import Chance
from training.de.lexicon import GermanLexicon, listed
from training.sentence import Sentence, Word

_OFTEN_CONFUSED = {
    "dass": 30.0,
    "seid": 30.0,
    "wider": 20.0,
    "seit": 3.0,
    "als": 1.5,
    "denn": 4.0,
    "nicht": 0.02,
}
_OFTEN_MISSING = {"zu": 5.0, "sich": 2.5, "es": 2.0, "werden": 2.0, "und": 0.4}


def confuse_words(sentence: Sentence, chance: Chance, lexicon: GermanLexicon) -> None:
    labels = lexicon.labels
    for place, word in enumerate(sentence):
        right = word.text.lower()
        if word.settled or REPLACE + right not in labels.edit_index:
            continue
        after_comma = place and (sentence[place - 1].text == "," or sentence[place - 1].gap != " ")
        others = [o for group in labels.confused if right in group for o in group if o != right]
        if right == "das":
            others = ["dass"] if chance.errs("confused", 15.0 if after_comma else 1.0) else []
        elif not others or not chance.errs("confused", _OFTEN_CONFUSED.get(right, 1.0)):
            others = _one_letter_away(right, lexicon) if chance.errs("real_word") else []
        if others:
            wrong = chance.choices(others, [lexicon.counts[o] ** 0.6 + 1 for o in others])[0]
            word.text = wrong.capitalize() if word.text[0].isupper() else wrong
            word.edit, word.settled = REPLACE + right, True


def drop_words(sentence: Sentence, chance: Chance, lexicon: GermanLexicon) -> None:
    for place in range(len(sentence) - 2, 0, -1):
        before, word, after = sentence[place - 1 : place + 2]
        gap = f" {word.text} "
        if gap not in lexicon.labels.gap_index or not (word.is_right and before.gap == UNCHANGED):
            continue
        if word.settled or not word.spaced or (not after.spaced and after.text not in ".,"):
            continue
        pull = _OFTEN_MISSING.get(word.text, 1.0)
        if word.text in listed("articles") and (before.text == "," or after.text.endswith("en")):
            pull = 0.3  # Without its article, a plural is often right.
        if chance.errs("missing_word", pull):
            before.gap = gap
            del sentence[place]


def add_words(sentence: Sentence, chance: Chance, lexicon: GermanLexicon) -> None:
    """Doubles a word, repeats it further on, or leaves a second article or preposition."""
    for place in range(len(sentence) - 2, 0, -1):
        word = sentence[place]
        if not (word.is_right and word.spaced and word.text.isalpha()) or word.settled:
            continue
        is_short = f" {word.text} " in lexicon.labels.gap_index or word.text == "auch"
        if chance.errs("doubled_word", 1.0 if is_short else 0.15):
            _leave_over(sentence, place + 1, word.text)
        elif is_short and chance.errs("surplus_word"):
            if word.text in (*listed("auxiliaries"), "sich", "es", "auch", "zu", "man"):
                _leave_over(sentence, place + chance.randint(2, 7), word.text)
            else:
                kind = "articles" if word.text in listed("articles") else "prepositions"
                _leave_over(sentence, place, chance.choice(listed(kind)[:14]))
        elif chance.errs("surplus_word", 0.15):
            _leave_over(sentence, place, chance.choice(lexicon.labels.gaps[-30:]).strip())


def _leave_over(sentence: Sentence, place: int, text: str) -> None:
    if place >= len(sentence) or sentence[place - 1].gap != UNCHANGED:
        return
    if sentence[place].spaced or sentence[place].text in ".,":
        sentence.insert(place, Word(text, edit=DELETE, settled=True))


def _one_letter_away(word: str, lexicon: GermanLexicon) -> list[str]:
    letters = "abcdefghiklmnorstuvwzäöü"
    cuts = [(word[:place], word[place:]) for place in range(len(word) + 1)]
    near = [left + right[1:] for left, right in cuts if right] * 4
    near += [left + x + right[skip:] for left, right in cuts for x in letters for skip in (0, 1)]
    return [
        other
        for other in near
        if other != word and len(other) > 1 and lexicon.counts[other] > 10
        if lexicon.dictionary.lists(other) and not lexicon.labels.are_forms_of_one_word(word, other)
    ]
