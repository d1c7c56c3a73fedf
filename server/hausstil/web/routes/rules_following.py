"""Shows the memory the rules that a request names, if no check has done so since the start."""

from collections.abc import Iterable

from hausstil.engine import Engine
from hausstil.rules.model import Guide
from hausstil.web.routing import Services


def follow_named_rules(services: Services, ids: Iterable[str]) -> None:
    """A decision on a rule that the memory has not seen would stay with the rule's line."""
    if names := services.memory.unfollowed_guides(ids):
        guides = (version.guide for _, version in services.library.guides())
        rules = [rule for guide in guides if guide for rule in guide.rules if rule.guide in names]
        # Of two guides that have a rule, the one that the library lists first must count.
        services.memory.follow_rules(Engine([Guide("", tuple(reversed(rules)))]))
