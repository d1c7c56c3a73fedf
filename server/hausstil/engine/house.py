"""What the rules and guides in force prescribe, as the whole-document kinds want to know it."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from hausstil.rules.model import Guide, Rule
from hausstil.text.languages import primary
from hausstil.text.tokens import TOKEN, key_of


@dataclass
class House:
    """Works out the fields of `Survey` that have these names, each once and only if asked."""

    guides: Sequence[Guide]
    rules: Sequence[Rule]

    @cached_property
    def vocabulary(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(word for guide in self.guides for word in guide.words))

    @cached_property
    def wordings(self) -> tuple[str, ...]:
        texts = list(self.vocabulary)
        for rule in self.rules:
            if not (rule.left or rule.right or rule.ask):
                texts += (text for text in rule.check.wordings() if " " in text)
        return tuple(texts)

    @cached_property
    def prescribed(self) -> frozenset[str]:
        texts = list(self.vocabulary)
        for rule in self.rules:
            texts += rule.exceptions
            texts += rule.check.wordings()
        words = " ".join(text.replace(r"\*", "*") for text in texts)
        return frozenset(map(key_of, TOKEN.findall(words)))

    @cached_property
    def kinds(self) -> dict[str, frozenset[str]]:
        kinds = defaultdict(set)
        for rule in self.rules:
            kinds[primary(rule.language)].add(rule.kind)
        return {language: frozenset(names) for language, names in kinds.items()}
