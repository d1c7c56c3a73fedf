"""The engine: which rules read which text, and in what order."""

import threading
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from hausstil.engine.agreement import reconciled
from hausstil.engine.house import House
from hausstil.engine.overlaps import Hit, settle
from hausstil.engine.plan import Plan
from hausstil.engine.sparing import spared
from hausstil.engine.wording import suggestion_of
from hausstil.language.detection import settle_languages
from hausstil.language.model.catalogue import ModelEntry, catalogue
from hausstil.language.tagging import tagger
from hausstil.language.zones.marking import with_zones, words_by_zone
from hausstil.messages import message
from hausstil.rules.conditions import holds, needs_tags
from hausstil.rules.model import Guide, Rule, rules_in_force
from hausstil.rules.protocol import DocumentCheck, Finding, Survey
from hausstil.text.as_read import as_read
from hausstil.text.languages import in_regional_spelling, primary
from hausstil.text.model import Paragraph, Suggestion
from hausstil.text.zones import Zone

_SHARE_BESIDE_MODEL = 0.2
"""The share of a check's time that the paragraph rules take where a model reads the text too."""


class Engine:
    """Checks paragraphs against guides. One engine serves many checks, also at once."""

    def __init__(self, guides: Sequence[Guide]) -> None:
        self.guides = tuple(guides)
        self.rules: tuple[Rule, ...] = rules_in_force(guides)
        self._languages = tuple(dict.fromkeys(rule.language for rule in self.rules))
        named = (*self._languages, *(guide.language for guide in guides))
        self._preferred = tuple(reversed(dict.fromkeys(filter(None, reversed(named)))))
        self._document_rules = [
            (position, rule, rule.check)
            for position, rule in enumerate(self.rules)
            if isinstance(rule.check, DocumentCheck)
        ]
        self.reads_whole_document = bool(self._document_rules)
        spares = {rule.spared for rule in self.rules}
        self._spared = frozenset[Zone]().union(*spares)
        self._spared_by_all = self._spared.intersection(*spares)
        self.uses_model = any(check.uses_model for _, _, check in self._document_rules)
        self._house = House(self.guides, self.rules)
        self._last_guide = self.rules[-1].guide if self.rules else ""
        self._plans: dict[tuple[str, ...], Plan] = {}
        self._planning = threading.Lock()
        self._plan = lru_cache(maxsize=64)(self._plan_for)
        self._sure_hits = lru_cache(maxsize=1 << 14)(self._sure_hits_on)

    def check(
        self,
        paragraphs: Sequence[Paragraph],
        language: str = "",
        only: Collection[str] | None = None,
        progress: Callable[[float], None] | None = None,
        *,
        quick: bool = False,
    ) -> list[Suggestion]:
        """Returns the suggestions in reading order.

        `language` overrides the paragraphs' marks. With `only`, the other paragraphs are context.
        `progress` hears of the share that is done. `quick` leaves out what a model would find.
        """
        settled = self.with_languages(paragraphs, language, remember=only is not None)
        return self.check_settled(settled, only, progress, quick=quick)

    def with_languages(
        self, paragraphs: Sequence[Paragraph], language: str = "", *, remember: bool = False
    ) -> list[Paragraph]:
        """Returns the paragraphs as a reader sees them, with their languages and zones."""
        settled = settle_languages(
            as_read(paragraphs), language, self._preferred, remember=remember
        )
        protect_code = all("code" in rule.spared for _, rule, _ in self._document_rules)
        return with_zones(settled, protect_code=protect_code) if self._spared else settled

    def spared_words(self, settled: Sequence[Paragraph]) -> dict[Zone, int]:
        """Counts the words in code, quotations, references and hidden text that rules spare."""
        return {zone: n for zone, n in words_by_zone(settled).items() if zone in self._spared}

    def check_settled(
        self,
        settled: Sequence[Paragraph],
        only: Collection[str] | None = None,
        progress: Callable[[float], None] | None = None,
        *,
        quick: bool = False,
    ) -> list[Suggestion]:
        """Checks what `with_languages` gave, or any part unless it `reads_whole_document`."""
        wanted = settled if only is None else [p for p in settled if p.id in only]
        hits = {}
        share = _SHARE_BESIDE_MODEL if self.uses_model else 1 / (1 + self.reads_whole_document)
        for paragraph in wanted:
            hits[id(paragraph)] = list(self._paragraph_hits(paragraph))
            if progress:
                progress(len(hits) / len(wanted) * share)
        if self._document_rules and hits:
            rest = progress and (lambda done: progress(share + (1 - share) * done))
            self._add_document_hits(settled, hits, quick, rest)
        return [each for p in wanted for each in self._suggestions(p, hits[id(p)])]

    def models_for(self, settled: Sequence[Paragraph]) -> list[ModelEntry]:
        """Returns the grammar models that the rules need for these paragraphs, ready or not."""
        tags = {rule.language for _, rule, check in self._document_rules if check.uses_model}
        languages = _languages_of(settled) if tags else []
        codes = {primary(found) for found in languages if any(_covers(t, found) for t in tags)}
        return [entry for code, entry in catalogue().items() if code in codes]

    def notices(self, settled: Sequence[Paragraph]) -> list[str]:
        """Returns what the user should be told once about a check, such as a missing dictionary."""
        found = _languages_of(settled)
        listed = ", ".join(found)
        notices: list[str] = [
            message("engine.other_language", guide=guide.name, own=guide.language, found=listed)
            for guide in self.guides
            if guide.language and found and not any(_covers(guide.language, f) for f in found)
        ]
        for _, rule, check in self._document_rules:
            notices += check.notices([tag for tag in found if _covers(rule.language, tag)])
        return list(dict.fromkeys(notices))

    def warm_up(self) -> None:
        """Loads the indexes and models that the first check would wait for."""
        tagged = {r.language for r in self.rules if needs_tags(r)}
        regional = [tag for tag in self._preferred if "-" in tag]
        for language in regional or self._preferred or ("de-CH", "en-GB"):
            self._sure_hits("Am 1. Mai 2024. On 1 May 2024.", language)
            if any(_covers(tag, language) for tag in tagged):
                tagger.tag(["Text"], language)
            for _, rule, check in self._document_rules:
                if _covers(rule.language, language):
                    check.warm_up(language)

    def _suggestions(self, paragraph: Paragraph, hits: list[Hit]) -> list[Suggestion]:
        standing = settle(paragraph, reconciled(paragraph, hits)) if hits else []
        found = [suggestion_of(paragraph, hit) for hit in standing]
        if "hidden" in self._spared_by_all or not (paragraph.origin and paragraph.origin.unseen):
            return found
        # Rules that do not spare hidden and struck text read it apart from the rest.
        unseen = settle_languages([paragraph.origin.unseen], paragraph.language)[0]
        hits = [hit for hit in self._paragraph_hits(unseen) if "hidden" not in hit.rule.spared]
        apart = (
            new
            for new in self._suggestions(unseen, hits)
            if not any(old.start < new.end and new.start < old.end for old in found)
        )
        return sorted((*found, *apart), key=lambda each: each.start)

    def _plan_for(self, language: str) -> Plan:
        tags = tuple(tag for tag in self._languages if _covers(tag, language))
        with self._planning:
            if tags not in self._plans:
                positions = [i for i, rule in enumerate(self.rules) if rule.language in tags]
                self._plans[tags] = Plan(self.rules, positions)
            return self._plans[tags]

    def _paragraph_hits(self, paragraph: Paragraph) -> Iterator[Hit]:
        if "code" in self._spared_by_all and paragraph.is_all("code"):
            return
        for hit in self._raw_hits(paragraph):
            stands = hit.rule.guide == self._last_guide or not self._is_overruled(paragraph, hit)
            if stands and (allowed := spared(paragraph, hit)):
                yield allowed

    def _raw_hits(self, paragraph: Paragraph) -> Iterator[Hit]:
        if not paragraph.text:
            return
        languages = {run.language or paragraph.language for run in paragraph.runs}
        for language in sorted(languages):
            view = paragraph
            if language != paragraph.language:
                view = paragraph.changed(language=language)
            for position, finding in self._plan(language).findings(view):
                here = len(languages) == 1 or paragraph.language_at(finding.start) == language
                if here and (hit := self._hit(view, position, finding)):
                    yield hit

    def _hit(self, paragraph: Paragraph, position: int, finding: Finding) -> Hit | None:
        rule, span = self.rules[position], (finding.start, finding.end)
        if not holds(rule, paragraph, *(finding.match or span)) or paragraph.is_untouchable(*span):
            return None
        texts = tuple(
            in_regional_spelling(text, rule.language, paragraph.language)
            for text in finding.replacements
        )
        if texts != finding.replacements:
            finding = replace(finding, replacements=texts)
        return Hit(rule, position, finding)

    def _is_overruled(self, paragraph: Paragraph, hit: Hit) -> bool:
        """Returns whether a later guide wants the opposite, so that the two would take turns."""
        if hit.rule.kind != "phrase" or hit.rule.styles or len(hit.finding.replacements) != 1:
            return False
        original = paragraph.text[hit.finding.start : hit.finding.end]
        return any(
            other.position > hit.position
            and other.rule.guide != hit.rule.guide
            and other.finding.replacements == (original,)
            for other in self._sure_hits(hit.finding.replacements[0], paragraph.language)
        )

    def _sure_hits_on(self, text: str, language: str) -> tuple[Hit, ...]:
        hits = self._raw_hits(Paragraph.of(text, language))
        return tuple(hit for hit in hits if hit.sure and not hit.says_right(text))

    def _add_document_hits(
        self,
        paragraphs: Sequence[Paragraph],
        hits: dict[int, list[Hit]],
        quick: bool,
        progress: Callable[[float], None] | None,
    ) -> None:
        masks: dict[int, bytearray] = {}

        def taken(paragraph: Paragraph, start: int, end: int) -> bool:
            if not hits.get(id(paragraph)):
                return False
            if id(paragraph) not in masks:
                masks[id(paragraph)] = _mask(paragraph, hits[id(paragraph)])
            return masks[id(paragraph)].find(1, start, end) >= 0

        surveys = {
            (tag, zones): Survey(
                [
                    paragraph
                    for paragraph in paragraphs
                    if _covers(tag, paragraph.language) and not any(map(paragraph.is_all, zones))
                ],
                wanted=lambda paragraph: id(paragraph) in hits,
                prescribed=self._house.prescribed,
                vocabulary=self._house.vocabulary,
                taken=taken,
                would_change=lambda text, language: bool(self._sure_hits(text, language)),
                kinds=self._house.kinds,
                wordings=self._house.wordings if self.uses_model else (),
                quick=quick,
                uses_model=self.uses_model,
                progress=progress,
            )
            for tag, zones in {_reach_of(rule) for _, rule, _ in self._document_rules}
        }
        found: list[tuple[int, Hit]] = []
        for position, rule, check in self._document_rules:
            for paragraph, whole in check.check_document(surveys[_reach_of(rule)]):
                is_blocked = whole.parts and paragraph.is_protected(whole.start, whole.end)
                for finding in whole.parts if is_blocked else (whole,):
                    hit = self._hit(paragraph, position, finding) if id(paragraph) in hits else None
                    if hit := hit and spared(paragraph, hit):
                        found.append((id(paragraph), replace(hit, on_document=True)))
        for key, hit in found:
            hits[key].append(hit)


def _languages_of(settled: Sequence[Paragraph]) -> list[str]:
    return sorted({each.language for each in settled if not each.is_all("code")} - {""})


def _reach_of(rule: Rule) -> tuple[str, frozenset[Zone]]:
    """Returns a document rule's language, and the zones whose whole paragraphs it does not read."""
    return rule.language, rule.spared & {"code", "references"}


def _covers(rule_language: str, language: str) -> bool:
    return rule_language in ("", language, primary(language))


def _mask(paragraph: Paragraph, hits: Sequence[Hit]) -> bytearray:
    mask = bytearray(len(paragraph.text))
    for hit in hits:
        if not hit.says_right(paragraph.text):
            start, end = hit.finding.start, hit.finding.end
            mask[start:end] = b"\1" * (end - start)
    return mask
