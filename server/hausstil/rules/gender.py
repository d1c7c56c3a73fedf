"""One way of naming all genders throughout a text."""

from collections.abc import Iterator
from dataclasses import dataclass

from hausstil.language.conventions import CODES
from hausstil.language.gender import GenderStyle, gender_rewriter
from hausstil.messages import message, translated
from hausstil.rules.protocol import Finding, ParagraphCheck
from hausstil.text.casing import is_upper
from hausstil.text.model import Paragraph

_FORMS = ("*", ":", "_", "·", "/", "/-", "I", "()", "pair")


@dataclass(frozen=True)
class Gender(GenderStyle, ParagraphCheck):
    """Turns marked forms and pairs into the house's form, and asks about bare masculines."""

    def __post_init__(self) -> None:
        for form in (self.form, *self.allow):
            if form not in _FORMS:
                raise ValueError(message("gender_rule.form", form=form, forms=" ".join(_FORMS)))
        for word in self.neutral:
            if not any(own.is_masculine(word) for own in map(gender_rewriter, CODES) if own):
                raise ValueError(message("gender_rule.neutral", word=word))

    def check(self, paragraph: Paragraph) -> Iterator[Finding]:
        if not (own := gender_rewriter(paragraph.language)):
            return
        for start, end, wordings, doubt in own.rewordings(paragraph, self):
            if is_upper(paragraph.text[start:end]):
                wordings = [wording.upper() for wording in wordings]
            elif paragraph.text[start].isupper():
                wordings = [wording[0].upper() + wording[1:] for wording in wordings]
            reason = translated("gender.reason", own.language, sample=own.sample(self.form))
            note = doubt and translated(f"gender.{doubt}", own.language)
            yield Finding(start, end, tuple(dict.fromkeys(wordings)), not doubt, reason, note)
