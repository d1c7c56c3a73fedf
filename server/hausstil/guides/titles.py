"""What people are shown in place of the names of guides and the ids of rules."""

import tomllib
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, Literal

from hausstil.files import shipped
from hausstil.guides.loading import shipped_guides
from hausstil.messages import Message, catalogue, message
from hausstil.rules.model import Guide

Category = Literal["spelling", "grammar", "punctuation", "figures", "consistency", "style"]


@dataclass(frozen=True)
class Topic:
    """What a rule is about. The pane filters by category."""

    title: Message
    category: Category


def guide_title(guide: Guide) -> str:
    """Returns a message for a shipped guide, and any other guide's own title or name."""
    return _translation("guide_title", guide) or guide.title or guide.name


def guide_description(guide: Guide) -> str:
    return _translation("guide_description", guide) or guide.description


def rule_title(rule_id: str, kind: str = "") -> Message:
    return topic_of(rule_id, kind).title


@lru_cache(maxsize=4096)
def topic_of(rule_id: str, kind: str = "") -> Topic:
    topics = _topics().items()
    names = [name for name, topic in topics if kind in topic.get("kinds", ())]
    if is_shipped_rule(rule_id):
        names[:0] = (
            name
            for name, topic in topics
            if any(fnmatchcase(rule_id, pattern) for pattern in topic.get("rules", ()))
        )
    name = names[0] if names else "house_style"
    return Topic(message(f"topic.{name}"), _topics()[name]["category"])


def is_shipped_rule(rule_id: str) -> bool:
    return rule_id.partition(":")[0] in _shipped_files()


def _translation(table: str, guide: Guide) -> Message | None:
    """Returns None for a user's guide, even if it has the name of a shipped one."""
    key, path = f"{table}.{guide.name}", shipped_guides().get(guide.name)
    is_shipped = path is not None and path.resolve() in map(Path.resolve, guide.files[:1])
    return message(key) if is_shipped and key in catalogue("en") else None


@cache
def _topics() -> dict[str, dict[str, Any]]:
    return tomllib.loads(Path(__file__).with_name("topics.toml").read_text("utf-8"))


@cache
def _shipped_files() -> frozenset[str]:
    """Returns the names of the shipped guides and of the files that they extend."""
    return frozenset(path.stem for path in shipped("rules").rglob("*.toml"))
