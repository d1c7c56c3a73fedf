"""The rule kinds. A kind's module is imported when a guide first uses it."""

from importlib import import_module

KINDS = {
    "phrase": "phrase:Phrase",
    "inflected": "inflected:InflectedPhrase",
    "money": "formats.money:MoneyFormat",
    "number": "formats.number:NumberFormat",
    "date": "formats.date:DateFormat",
    "time": "formats.time:TimeFormat",
    "regex": "regex:Regex",
    "quotes": "quotes:Quotes",
    "gender": "gender:Gender",
    "pattern": "pattern:Pattern",
    "consistency": "consistency:Consistency",
    "abbreviations": "abbreviations:Abbreviations",
    "spelling": "spelling:Spelling",
    "grammar": "grammar:Grammar",
}


def kind_class(kind: str) -> type:
    module, _, name = KINDS[kind].partition(":")
    found: type = getattr(import_module(f"hausstil.rules.{module}"), name)
    return found
