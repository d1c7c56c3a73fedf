import random

import pytest
import regex

from hausstil.rules.regex.clues import DIGIT, clues


@pytest.mark.parametrize(
    ("pattern", "wanted"),
    [
        (r"\bMio\.?(?= Franken)", [{" Franken"}, {"Mio"}]),
        (r"\d+ ?(?:%|Prozent)", [DIGIT, {"%", "Prozent"}]),
        (r"(?<!Nr\.)[«»]x*", [{"«", "»"}]),
        (r"\x27s[\x22»]", [{"'s"}, {'"', "»"}]),
        (r"Mio|\w+", []),
        (r"(?i)mio", []),
        (r"(?:Mio){e<=1}", []),
    ],
)
def test_clues_are_what_every_match_needs(pattern, wanted):
    assert clues(pattern) == wanted


def test_no_match_lacks_a_clue():
    chance, matched = random.Random(1), 0
    pieces = [*"aaBB1-.()()||?*+[]^$", "(?:", "(?=", "(?!", "(?<=", "(?<!", "(?|", "{2}", "{0,2}"]
    pieces += [r"\d", r"\.", r"\(", r"\]", r"\1", r"\b", r"\K", r"\u0042", "[aB]", "[1-3]", "[--a]"]
    pieces += [r"\x42", r"[\x2ea]"]
    texts = ["".join(chance.choices("aB1-.(]", k=n % 5)) for n in range(60)]
    for _ in range(12_000):
        source = "".join(chance.choices(pieces, k=chance.randint(1, 6)))
        try:
            pattern = regex.compile(source, cache_pattern=False)
        except regex.error:
            continue
        for clue in clues(source):
            for text in filter(pattern.search, texts):
                matched += 1
                assert any(part in text for part in ({"1"} if clue == DIGIT else clue)), source
    assert matched > 1000
