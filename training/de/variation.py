"""Gives clean sentences what real documents have and the corpus lacks.

That is names of products, English terms, compounds with them, citations, gender marks, headings
and list items. The sentence stays correct, so the model learns to leave these alone.
"""

import re
from collections.abc import Sequence
from string import ascii_uppercase

from training.chance import Chance
from training.de.lexicon import GermanLexicon, listed
from training.sentence import Sentence, Word, words_of

_PLACEHOLDER = re.compile(r"\{(\w+)\}")
_QUOTES = ('""', '""', "''")


class Variation:
    """Varies sentences with the help of English words and of the corpus's rare names."""

    def __init__(self, lexicon: GermanLexicon, english: Sequence[str]) -> None:
        self.lexicon = lexicon
        self.english = english
        self.names: list[str] = sorted(
            word
            for word, count in lexicon.counts.items()
            if count == 2 and word.istitle() and 3 < len(word) < 10
            if not lexicon.dictionary.knows(word)
        )

    def vary(self, sentence: Sentence, chance: Chance) -> None:
        richness = chance.choice((0.0, 0.3, 1.0, 2.5))
        for place in range(len(sentence) - 2, 0, -1):
            word, after = sentence[place], sentence[place + 1]
            stands_alone = word.spaced and (after.spaced or after.text in ".,")
            if richness and stands_alone and self.lexicon.is_noun(word.text):
                self._vary_noun(sentence, place, chance, richness)
        if chance.happens(0.04 * richness) and sentence[-1].text == ".":
            sentence[-1:-1] = self._aside(chance)
        if chance.happens(0.07):
            self._shorten(sentence, chance)

    def _vary_noun(self, sentence: Sentence, place: int, chance: Chance, richness: float) -> None:
        word, before = sentence[place], sentence[place - 1]
        if not before.text.islower() and (place > 1 or self.lexicon.is_noun(before.text)):
            return
        takes_name = word.text.lower().endswith(listed("classifiers"))
        if (
            takes_name
            and chance.happens(0.15 * richness)
            and not sentence[place + 1].text.istitle()
        ):
            sentence[place + 1 : place + 1] = self._name(chance)
        elif chance.happens((0.12 if takes_name else 0.035) * richness) and len(word.text) < 15:
            if chance.happens(0.12):
                word.text = chance.choice(listed("english_nouns"))
                _settle_phrase(sentence, place)
            word.spaced = False
            sentence[place:place] = words_of(self._modifier(chance) + "-")
        elif chance.happens(0.03 * richness):
            sentence[place : place + 1] = _settled(self._term(chance))
            _settle_phrase(sentence, place)
        elif chance.happens(0.012 * richness):
            sentence[place + 1 : place + 1] = self._aside(chance)
        elif chance.happens(0.01 * richness):
            sentence[place : place + 1] = words_of(word.text.join(chance.choice(_QUOTES)))
        elif self.lexicon.dictionary.lists(word.text + "innen") and chance.happens(0.1 * richness):
            word.text += chance.choice(("*innen", ":innen", "Innen", "_innen", "/-innen"))
            _settle_phrase(sentence, place)
        elif before.text in ("mit", "von", "für") and chance.happens(0.04 * richness):
            amount = f"{chance.randint(1, 500)} {chance.choice(listed('measures'))}"
            sentence[place:place] = _settled(amount)
            word.settled = True
        elif before.text in listed("articles") and chance.happens(0.01 * richness):
            self._add_adjective(sentence, place, chance)

    def _add_adjective(self, sentence: Sentence, place: int, chance: Chance) -> None:
        """Puts "PDF-basierten" after an article whose adjectives have only one ending."""
        if sentence[place - 1].text in ("dem", "den", "des", "einem", "einen", "einer", "eines"):
            head = chance.choice(listed("adjective_heads"))
            sentence[place:place] = words_of(f"{self._modifier(chance)}-{head}en")

    def _modifier(self, chance: Chance) -> str:
        """The first part of a compound with hyphens."""
        choices = {
            self._acronym(chance): 6,
            chance.choice(listed("products")): 4,
            self._invented_product(chance): 3,
            chance.choice(listed("english_nouns")): 4,
            chance.choice(self.english).capitalize(): 2,
            chance.choice(listed("english_phrases")).replace(" ", "-"): 2,
            "-".join(chance.choice(self.english).capitalize() for _ in range(2)): 1,
            f"{chance.choice((2, 3, 5, 10, 24, 32, 64))}-{chance.choice(listed('units'))}": 0.5,
        }
        return chance.choices(list(choices), list(choices.values()))[0]

    def _term(self, chance: Chance) -> str:
        """What stands for a noun, with no hyphen in it."""
        choices = {
            self._acronym(chance): 2,
            chance.choice(listed("products")): 2,
            self._invented_product(chance): 2,
            chance.choice(self.english).capitalize(): 4,
            chance.choice(listed("english_nouns")) + chance.choice(("", "s")): 2,
            chance.choice(listed("english_phrases")[:-8]): 1.5,
            " ".join(chance.choice(self.english).capitalize() for _ in range(2)): 1,
            f"{chance.choice(listed('products'))} {chance.randint(2, 12)}": 0.3,
            self._identifier(chance): 1,
        }
        return chance.choices(list(choices), list(choices.values()))[0]

    def _name(self, chance: Chance) -> Sentence:
        name = self._identifier(chance) if chance.happens(0.3) else self._term(chance)
        if chance.happens(0.15):
            name = " ".join(chance.choices(self.english, k=chance.randint(1, 4))).title()
        return _settled(name.join(chance.choice(_QUOTES)) if chance.happens(0.25) else name)

    def _acronym(self, chance: Chance) -> str:
        if chance.happens(0.6):
            return chance.choice(listed("acronyms"))
        return "".join(chance.choices(ascii_uppercase, k=chance.randint(2, 5)))

    def _invented_product(self, chance: Chance) -> str:
        if chance.happens(0.5):
            return chance.choice(self.names)
        return "".join(word.capitalize() for word in chance.choices(self.english, k=2))

    def _identifier(self, chance: Chance) -> str:
        first, second = chance.choices(self.english, k=2)
        forms = ("{0}", "{0}", "{0}_{1}", "{0}()", "{0}.txt", "{0}-{1}", "/{0}/{1}", "\ufffc")
        return chance.choice(forms).format(first, second)

    def _aside(self, chance: Chance) -> Sentence:
        def filled(placeholder: re.Match[str]) -> str:
            return {
                "Name": chance.choice(self.names),
                "year": str(chance.randint(1985, 2026)),
                "number": str(chance.randint(1, 40)),
                "Term": self._term(chance),
                "term": chance.choice(self.english),
                "ACRONYM": self._acronym(chance),
            }[placeholder[1]]

        return _settled(_PLACEHOLDER.sub(filled, chance.choice(listed("asides"))))

    def _shorten(self, sentence: Sentence, chance: Chance) -> None:
        """Makes a list item or a heading: without the full stop, or only a noun phrase."""
        if sentence[-1].text == "." and len(sentence) > 2:
            sentence.pop()
        texts = [word.text for word in sentence]
        starts = [n for n in range(1, len(texts)) if texts[n - 1] in ("die", "eine")]
        if starts and chance.happens(0.6):
            start = chance.choice(starts)
            end = self._end_of_noun_phrase(texts, start)
            if end > start:
                sentence[:] = sentence[start:end]
                if chance.happens(0.7):
                    sentence[0].text = sentence[0].text[0].upper() + sentence[0].text[1:]
                for word in sentence[:2]:
                    word.weight = 0.0 if word.text.endswith("en") else word.weight

    def _end_of_noun_phrase(self, texts: list[str], start: int) -> int:
        end = start
        inner = (*listed("articles"), *listed("prepositions"), "und", "-")
        for place in range(start, len(texts)):
            if texts[place][0].isupper():
                end = place + 1
            elif not (texts[place] in inner and end > start) and not self.lexicon.adjective_stem(
                texts[place]
            ):
                break
        return end


def _settled(text: str) -> Sentence:
    return [Word(word.text, word.spaced, settled=True) for word in words_of(text)]


def _settle_phrase(sentence: Sentence, noun: int) -> None:
    """The new noun may have another gender, so the forms before it are neither right nor wrong."""
    sentence[noun].settled = True
    for word in sentence[max(noun - 2, 0) : noun]:
        word.settled, word.weight = True, 0.3
