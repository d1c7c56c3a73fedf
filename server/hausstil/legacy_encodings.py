"""Tells Windows-1252 from the encodings of Excel's “CSV (Macintosh)” and “CSV (MS-DOS)”."""

import re

WINDOWS = "cp1252"
_OTHERS = ("mac-roman", "cp850")
_SAMPLE = 1 << 20
_GARBLED_SHARE = 1 / 3
"""Of the characters beyond ASCII. Below it, they are slips of the writer's."""
_FAR_BETTER = 20
"""How many times fewer implausible characters another encoding must give."""
_ASCII = bytes(range(128))

_SMALL = "ß-öø-ÿœ"
_CAPITAL = "À-ÖØ-ÞŒ"
_MARKS = "¡-¬®-³¶¸-¿×÷‹›„“”‚‘€†‡‰™"
_WITHIN_WORDS = "’´–—…·•µ\u00a0\u00ad"
_LETTER = f"[A-Za-z{_SMALL}{_CAPITAL}]"
_IMPLAUSIBLE = re.compile(
    "|".join(
        (
            f"[^\0-\x7f{_SMALL}{_CAPITAL}{_MARKS}{_WITHIN_WORDS}]",
            f"(?<=[a-z{_SMALL}])[{_CAPITAL}]",
            f"(?!ß)[{_SMALL}](?=[A-Z])",
            f"(?<={_LETTER})[{_MARKS}](?={_LETTER})",
            "[€†](?=[a-z]{2})",
            "(?<=[a-z])[‚§]",
            "Õ(?!E)|Ð(?![A-Z])|Ò(?=[A-Za-z])|¤",
        )
    )
)
"""Matches a character that Western European text does not have in that place."""
_UNCOMMON = re.compile("[^\0-\x7fäöüÄÖÜßéèà]")
_NAME_LETTERS = re.compile(r"\b[ŠŽ](?=[a-z])|(?<=[aeiou])[šž]|[šž](?=[aeiou])")
"""Windows-1252 has these for names such as Škoda and Miloš, where a Mac has ä, ö, é and û."""


def legacy_encoding(data: bytes) -> str:
    """Returns Windows-1252, unless the text is garbled in it and reads well in another."""
    sample = data[:_SAMPLE]
    special = len(sample.translate(None, _ASCII))
    in_windows = _implausible(sample, WINDOWS)
    if in_windows < _GARBLED_SHARE * special:
        return WINDOWS
    other = min(_OTHERS, key=lambda each: (_implausible(sample, each), _uncommon(sample, each)))
    is_far_better = _FAR_BETTER * _implausible(sample, other) < in_windows
    return other if is_far_better else WINDOWS


def _uncommon(data: bytes, encoding: str) -> int:
    return len(_UNCOMMON.findall(data.decode(encoding)))


def _implausible(data: bytes, encoding: str) -> int:
    text = _NAME_LETTERS.sub("s", data.decode(encoding, "replace"))
    return len(_IMPLAUSIBLE.findall(text))
