"""What one rule file says by itself, before the guides that it extends are read."""

from dataclasses import dataclass, field
from pathlib import Path

from hausstil.guides import limits
from hausstil.guides.mistakes import GuideError, Mistake
from hausstil.rules.model import Guide, Rule
from hausstil.text.zones import Zone


@dataclass
class Draft:
    path: Path
    rules: list[Rule] = field(default_factory=list)
    mistakes: list[Mistake] = field(default_factory=list)
    notices: list[Mistake] = field(default_factory=list)
    """What is amiss and does not keep the guide from being used."""
    language: str = ""
    title: str = ""
    description: str = ""
    profile: str = ""
    words: tuple[str, ...] = ()
    extends: tuple[str, ...] = ()
    disable: tuple[str, ...] = ()
    allow: tuple[tuple[str, str], ...] = ()
    spare: frozenset[Zone] | None = None
    lines: dict[str, int] = field(default_factory=dict)
    """Where `extends` and `disable` stand."""

    def __post_init__(self) -> None:
        self.name = self.path.stem.replace(":", "-")

    def outline(self) -> Guide:
        """Returns a guide without rules that has the file's own title, bases and zones."""
        return Guide(
            self.name,
            language=self.language,
            title=self.title,
            description=self.description,
            files=(self.path,),
            spare=self.spare,
            profile=self.profile,
            extends=self.extends,
        )

    def add(self, rule: Rule) -> None:
        """Raises GuideError at the first rule that is one too many."""
        if len(self.rules) >= limits.MOST_RULES:
            raise GuideError([Mistake(self.path, 0, limits.too_many_rules())])
        self.rules.append(rule)

    def mistake(self, line: int, cause: str, part: str = "") -> None:
        """Raises GuideError once there are so many that reading on would help nobody."""
        self.mistakes.append(Mistake(self.path, line, cause, part))
        if len(self.mistakes) >= limits.MOST_MISTAKES:
            raise GuideError(self.mistakes)

    def notice(self, line: int, cause: str, part: str = "") -> None:
        self.notices.append(Mistake(self.path, line, cause, part))
