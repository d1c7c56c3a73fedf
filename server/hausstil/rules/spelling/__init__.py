"""The `spelling` kind: words that neither the dictionary nor the house knows."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from functools import cache

from hausstil.language.conventions import conventions
from hausstil.language.spelling.corrections import Correction, corrections
from hausstil.language.spelling.dictionary import user_folder, varieties
from hausstil.language.spelling.house_words import HouseWords, house_words
from hausstil.language.spelling.speller import Speller, speller
from hausstil.messages import message, translated
from hausstil.rules.protocol import DocumentCheck, Finding, Survey
from hausstil.rules.spelling.context import in_lower_case
from hausstil.rules.spelling.copy_errors import continues_word, copy_errors
from hausstil.rules.spelling.foreign import is_in_foreign_text, is_under_wrong_mark
from hausstil.rules.spelling.inner_capitals import regrouped
from hausstil.rules.spelling.judge import Judge
from hausstil.rules.spelling.usage import Usage
from hausstil.rules.spelling.words import Shape, Word, shape_of, unknown_words
from hausstil.text.languages import is_swiss_german, primary
from hausstil.text.model import Paragraph
from hausstil.text.tokens import APOSTROPHES, key_of, plain

_MOST_OFFERED = 5
_CLOSE = 1.0


@dataclass(frozen=True)
class Spelling(DocumentCheck):
    """Flags misspellings, and lets names, terms, compounds and foreign quotations stand."""

    def check_document(self, survey: Survey) -> Iterator[tuple[Paragraph, Finding]]:
        reader = _Reader(survey)
        padded = [None, *survey.paragraphs, None]
        for previous, paragraph, following in zip(
            padded, survey.paragraphs, padded[2:], strict=False
        ):
            if survey.wanted(paragraph):
                for finding in reader.findings(previous, paragraph, following):
                    yield paragraph, finding

    def notices(self, languages: Collection[str]) -> list[str]:
        if not languages:
            return [message("spelling.unknown_language")]
        missing = {primary(tag) for tag in languages if tag and not speller(tag)}
        folder = user_folder()
        return [message("spelling.no_dictionary", code=c, folder=folder) for c in sorted(missing)]

    def warm_up(self, language: str) -> None:
        if known := speller(language):
            known.warm_up()


class _Reader:
    """Checks the paragraphs of one document."""

    def __init__(self, survey: Survey) -> None:
        self._survey = survey
        self._view = None
        if survey.uses_model and not survey.quick:
            from hausstil.rules.spelling.model_view import ModelView

            self._view = ModelView(survey)
        self._speller = cache(self._fitting_speller)
        self._usage = Usage(survey.paragraphs)
        self._houses: dict[Speller, HouseWords] = {}
        self._judges: dict[Speller, Judge] = {}

    def findings(
        self, previous: Paragraph | None, paragraph: Paragraph, following: Paragraph | None
    ) -> Iterator[Finding]:
        mended = bytearray(len(paragraph.text))
        for finding in copy_errors(paragraph, following, self._speller):
            if self._is_free(paragraph, finding):
                mended[finding.start : finding.end] = b"\1" * (finding.end - finding.start)
                yield finding
        for word in unknown_words(paragraph, self._speller):
            if mended[word.span[0]] or self._survey.taken(paragraph, *word.span):
                continue
            if not self._is_accepted(word) and not continues_word(word, previous):
                found = self._finding(word)
                if found and not self._is_foreign(word):
                    yield found

    def _fitting_speller(self, language: str) -> Speller | None:
        """Of several standards of a language, the one that knows most of the text checks it."""
        choices = varieties(language)
        if len(choices) < 2:
            return speller(language)
        sample = self._usage.commonest(primary(language))
        return speller(language, max(choices, key=lambda words: sum(map(words.lists, sample))))

    def _is_foreign(self, word: Word) -> bool:
        return is_in_foreign_text(word) or is_under_wrong_mark(word, self._usage.languages)

    def _is_free(self, paragraph: Paragraph, finding: Finding) -> bool:
        survey, tokens = self._survey, paragraph.tokens
        around = tokens.within(finding.start - 1, finding.end + 1)
        written = "".join(tokens.keys[index] for index in around)
        if any(key_of(entry) in written for entry in survey.vocabulary if not entry.isalpha()):
            return False
        return not survey.taken(paragraph, finding.start, finding.end) and not any(
            survey.would_change(text, paragraph.language) for text in finding.replacements
        )

    def _house(self, known: Speller) -> HouseWords:
        if known not in self._houses:
            self._houses[known] = house_words(tuple(self._survey.vocabulary), known)
            self._judges[known] = Judge(self._usage, self._houses[known])
        return self._houses[known]

    def _is_accepted(self, word: Word) -> bool:
        known, text = word.speller, word.text
        if text in self._house(known) or word.stem in self._house(known):
            return True
        if key_of(word.typed) not in self._survey.prescribed:
            return False
        # A rule that writes `Haus` does not make `haus` right.
        noun = text.capitalize()
        recased = text.islower() and known.accepts(noun)
        return not recased or self._survey.would_change(noun, known.language)

    def _finding(self, word: Word) -> Finding | None:
        shape, language = shape_of(word.text), word.speller.language
        if shape is Shape.UPPER:
            return None
        if self._usage.is_variant(word.text) and not word.speller.accepts(word.text.capitalize()):
            return None
        if shape in (Shape.ONE_UPPER, Shape.MULTI_CAPS):
            offered = self._offered(word, regrouped(word, self._usage))
            reason = translated("spelling.inner_capital", language, word=word.typed)
            return Finding(*word.span, offered, False, reason) if offered else None
        if step := _contraction(word):
            return self._contraction_finding(word, step)
        doubt = self._view.doubt(word) if self._view else None
        verdict = self._judges[word.speller].verdict(word, doubt)
        if not verdict:
            return None
        ranked = verdict.corrections
        if self._view and not verdict.only_its_form:
            ranked = self._view.ranked(word, ranked)
        offered = self._offered(word, self._choices(word, ranked))
        sure = verdict.sure and offered[:1] == (verdict.corrections[0].text,)
        reason = _unknown(word.typed, language)
        note = translated("spelling.guess", language, word=verdict.guess) if verdict.guess else ""
        return Finding(*word.span, offered[:1] if sure else offered, sure, reason, note)

    def _contraction_finding(self, word: Word, step: int) -> Finding | None:
        """`dosen't` and `would'nt` are corrected as a whole, with the author's apostrophe."""
        tokens, first = word.paragraph.tokens, word.index + min(step, 0)
        start, end = tokens.starts[first], tokens.end(first + 2)
        typed, language = plain(tokens.text[start:end]), word.speller.language
        found = corrections(word.speller, typed, 0)
        texts = (c.text.replace("'", tokens.texts[first + 1]) for c in found if "'" in c.text)
        offered = self._offered(word, texts)
        return Finding(start, end, offered, False, _unknown(typed, language)) if offered else None

    def _choices(self, word: Word, ranked: list[Correction]) -> list[str]:
        """If a rule bans the word that was meant, only a close second may take its place."""
        if not ranked:
            return []
        best = ranked[0]
        if not self._offered(word, [best.text]):
            return [other.text for other in ranked if best.score - other.score < _CLOSE]
        small = in_lower_case(best.text, word)
        return [best.text, *filter(None, [small]), *(other.text for other in ranked[1:])]

    def _offered(self, word: Word, texts: Iterable[str]) -> tuple[str, ...]:
        language = word.speller.language
        has_no_region = language == word.speller.code
        swiss = is_swiss_german(language) or (has_no_region and not self._usage.has_sharp_s)
        offered: dict[str, None] = {}
        for text in texts:
            written = word.with_sign(text.replace("ß", "ss") if swiss else text)
            if (
                written
                and written != word.typed
                and not word.speller.is_vulgar(written)
                and not self._survey.would_change(written, language)
            ):
                offered[written] = None
            if len(offered) == _MOST_OFFERED:
                break
        return tuple(offered)


def _contraction(word: Word) -> int:
    """Returns how many tokens away the other half of a contraction stands, or 0."""
    if not conventions(word.speller.code).negative_contractions:
        return 0
    if word.joined(1, APOSTROPHES) == "t":
        return 2
    return -2 if word.joined(-1, APOSTROPHES) and word.text.islower() else 0


def _unknown(word: str, language: str) -> str:
    return translated("spelling.unknown", language, word=word)
