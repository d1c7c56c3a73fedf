"""Keeps what was read from texts, as the pane sends the whole document after every edit."""

from collections.abc import Hashable
from typing import Generic, TypeVar

Value = TypeVar("Value")

_CHARACTERS = 2_000_000
_LEAST_COST = 100


class TextMemory(Generic[Value]):
    """When it is full, what has not been asked for since it was last full is dropped."""

    def __init__(self) -> None:
        self._recent: dict[Hashable, Value] = {}
        self._older: dict[Hashable, Value] = {}
        self._size = 0

    def recall(self, key: tuple[str, Hashable, Hashable]) -> Value | None:
        """Returns what was kept under a text and the other things that its reading depends on."""
        found = self._recent.get(key)
        if found is None and (found := self._older.get(key)) is not None:
            self.keep(key, found)
        return found

    def keep(self, key: tuple[str, Hashable, Hashable], value: Value) -> Value:
        if self._size > _CHARACTERS:
            self._recent, self._older, self._size = {}, self._recent, 0
        self._size += max(len(key[0]), _LEAST_COST)
        self._recent[key] = value
        return value
