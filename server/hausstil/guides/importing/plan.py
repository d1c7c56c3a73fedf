"""Works out what importing a file would do, without saving anything."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from hausstil.errors import InputError
from hausstil.guides.draft import Draft
from hausstil.guides.editing.importing import split_name
from hausstil.guides.formats.term_list import read_tables, term_sheets
from hausstil.guides.importing.adjusting import Adjustments, PlannedRule, adjusted
from hausstil.guides.importing.columns import ColumnChoice, OfferedList, offered_lists
from hausstil.guides.loading import parse_guide, read_draft, text_of
from hausstil.guides.mistakes import GuideError, Mistake, reworded, with_full_stop
from hausstil.guides.reversal import reversal_warnings
from hausstil.guides.tables.model import TableError
from hausstil.guides.tables.office import OFFICE_SUFFIXES
from hausstil.messages import message
from hausstil.rules.model import Guide, Rule
from hausstil.text.zones import ZONES

_DELIMITED = (".csv", ".tsv")


@dataclass(frozen=True)
class Plan:
    path: Path
    """The file's name, made safe."""
    planned: list[PlannedRule]
    lists: list[OfferedList] = field(default_factory=list)
    left_out: list[Mistake] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)
    whole: Guide | None = None
    """A TOML guide, which is kept as it is. Of any other file, only the rules are taken."""

    @property
    def rules(self) -> list[Rule]:
        return [each.rule for each in self.planned if each.use]

    def as_guide(self, profile: Guide | None) -> Guide:
        """Returns what is imported as it would work, with what it takes over from the profile."""
        if self.whole and (self.whole.profile or not profile):
            return self.whole
        spare = profile.spare if profile else ZONES
        language = profile.language if profile and not self.whole else ""
        rules = (
            replace(
                rule,
                language=rule.language or language,
                guide_spare=rule.guide_spare if spare is None else spare,
            )
            for rule in self.rules
        )
        return replace(self.whole or Guide(self.path.stem, language=language), rules=tuple(rules))


def plan_import(
    file_name: str, data: bytes, choices: Mapping[int, ColumnChoice], adjustments: Adjustments
) -> Plan:
    """Raises InputError if no choice of the user's could make rules of the file."""
    path = Path("".join(split_name(file_name)))
    if path.suffix in OFFICE_SUFFIXES:
        return _from_lists(data, path, choices, adjustments)
    if path.suffix in _DELIMITED:
        return _from_lists(text_of(data, path), path, choices, adjustments)
    if path.suffix == ".txt" and _is_table(read_draft(data, path), text := text_of(data, path)):
        return _from_lists(text, path, choices, adjustments)
    guide = parse_guide(data, path, follow_paths=False)
    if not (guide.rules or guide.words or guide.disable or guide.allow or guide.profile):
        raise InputError(message("import.no_rule", file=path))
    notices = [*reversal_warnings(guide), *guide.notices]
    if path.suffix == ".toml":
        return Plan(path, list(map(PlannedRule, guide.rules)), notices=notices, whole=guide)
    return Plan(path, [adjusted(rule, adjustments) for rule in guide.rules], notices=notices)


def as_sentence(cause: str) -> str:
    return reworded(cause, lambda text: with_full_stop(text[:1].upper() + text[1:]))


def _is_table(compact: Draft, text: str) -> bool:
    """Excel gives the ending .txt to a list that it saves with tabs."""
    return not compact.rules and "\t" in text.strip() and text.lstrip()[0] not in "({[#"


def _from_lists(
    content: str | bytes, path: Path, choices: Mapping[int, ColumnChoice], adjustments: Adjustments
) -> Plan:
    try:
        lists, layout = offered_lists(term_sheets(content, path), choices)
    except TableError as error:
        raise GuideError([Mistake(path, error.line, str(error))]) from None
    if not lists:
        raise InputError(message("import.no_rule", file=path))
    draft = read_tables(layout, path)
    left_out = [Mistake(path, line, cause, label) for label, line, cause in layout.left_out]
    left_out.sort(key=lambda row: (row.part, row.line))
    planned = [adjusted(rule, adjustments) for rule in draft.rules]
    return Plan(path, planned, lists, left_out, list(map(str, draft.notices)))
