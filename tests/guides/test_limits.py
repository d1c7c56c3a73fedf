import tomllib

import pytest

from hausstil.guides import limits
from hausstil.guides.formats import compact
from hausstil.guides.loading import GuideError
from tests.checking import guide_of


@pytest.fixture(autouse=True)
def low_limits(monkeypatch):
    for name in ("MOST_RULES", "MOST_ITEMS", "MOST_MISTAKES"):
        monkeypatch.setattr(limits, name, 50)


@pytest.mark.parametrize(
    ("suffix", "text"),
    [
        ("txt", "(a):(b):()\n" * 51),
        ("toml", '[[rule]]\nfind = "a"\n' * 51),
        ("toml", "rule = [" + '{ find = "a" },' * 51 + "]"),
        ("toml", "[[rule]]\n[rule.pairs]\n" + "".join(f'a{n} = "b"\n' for n in range(100))),
        ("toml", "words = [" + '"a",\n' * 100 + "]"),
        ("csv", "a;b\n" * 201),
    ],
    ids=["compact", "full", "inline", "pairs", "words", "list"],
)
def test_a_file_with_too_much_is_refused_before_it_is_parsed(monkeypatch, suffix, text):
    monkeypatch.setattr(tomllib, "loads", lambda _: pytest.fail("it was parsed"))
    monkeypatch.setattr(compact, "Phrase", lambda *_: pytest.fail("it was parsed"))
    with pytest.raises(GuideError, match=r"more than 50 .* Split it up"):
        guide_of(text, suffix)


def test_reading_stops_at_the_first_rule_too_many():
    assert len(guide_of("(a):(b):();" * 50).rules) == 50
    with pytest.raises(GuideError) as raised:
        guide_of("(a):(b):();" * 51 + "\nno rule")
    assert str(raised.value) == "test.txt: it has more than 50 rules. Split it up."


def test_reading_stops_after_too_many_mistakes():
    with pytest.raises(GuideError) as raised:
        guide_of("no rule\n" * 1000)
    assert len(raised.value.mistakes) == 50
