"""Why a date, time or number is left to the reader."""

from enum import Enum, auto

from hausstil.messages import translated


class Doubt(Enum):
    """Each name is a key of the messages under `doubt`."""

    MEANING = auto()
    SEPARATOR = auto()
    ORDER = auto()
    IMPOSSIBLE = auto()
    CENTURY = auto()
    WEEKDAY = auto()
    RANGE = auto()
    LANGUAGE = auto()
    HALF_OF_DAY = auto()
    FULL_STOP = auto()
    LOSS = auto()

    def explain(self, language: str) -> str:
        return translated(f"doubt.{self.name.lower()}", language)
