"""Why a date, time or number is left to the reader."""

from enum import Enum

from hausstil.text.languages import say


class Doubt(Enum):
    """Each value is the explanation in English and in German."""

    MEANING = (
        "Check first that the figure is not something else, such as a reference or a duration.",
        "Prüfen Sie zuerst, ob die Zahl nicht etwas anderes ist, etwa eine Nummer oder Dauer.",
    )
    SEPARATOR = (
        "The mark can set off thousands or decimals.",
        "Das Zeichen kann Tausender oder Dezimalstellen abtrennen.",
    )
    ORDER = (
        "Check which figure is the day and which the month.",
        "Prüfen Sie, welche Zahl der Tag und welche der Monat ist.",
    )
    IMPOSSIBLE = ("There is no such date.", "Dieses Datum gibt es nicht.")
    CENTURY = ("The century is not certain.", "Das Jahrhundert ist nicht sicher.")
    WEEKDAY = ("The weekday does not fit the date.", "Der Wochentag passt nicht zum Datum.")
    RANGE = (
        "The day before it shares its month or year, and has to match.",
        "Der Tag davor teilt mit diesem Datum Monat oder Jahr und muss dazu passen.",
    )
    LANGUAGE = (
        "The language for the names of months and days is not known.",
        "Die Sprache für die Namen von Monat und Tag ist nicht bekannt.",
    )
    HALF_OF_DAY = (
        "Check whether this is before or after noon.",
        "Prüfen Sie, ob die Zeit vor oder nach dem Mittag liegt.",
    )
    FULL_STOP = (
        "The full stop may also end the sentence.",
        "Der Punkt beendet vielleicht auch den Satz.",
    )
    LOSS = (
        "The format cannot hold all of this value.",
        "Das Format kann diesen Wert nicht vollständig wiedergeben.",
    )

    def explain(self, language: str) -> str:
        english, german = self.value
        return say(language, en=english, de=german)
