"""What the shipped guides must never do: write a non-word, or be sure about correct text."""

import re
from dataclasses import replace
from functools import cache

import pytest

from hausstil.engine import Engine
from hausstil.guides.loading import load_guide
from hausstil.language.spelling.dictionary import dictionary
from hausstil.language.spelling.hunspell_files import read_hunspell
from hausstil.rules.model import Guide
from tests.checking import both_versions, fixed, paragraphs_of

guide = cache(load_guide)
ENDINGS = ("", "e", "en", "s", "ed", "ing", "t", "y", "o", "qz")


def wildcard_entries(rule):
    entries = rule.check.entries() if rule.kind == "phrase" else ()
    return [(old, new[0]) for old, new in entries if new and re.search(r"(?<!\\)\*", new[0])]


@cache
def listed_words(language):
    files = [read_hunspell(file) for file in dictionary(language).files]
    return "\n".join(file.words.decode(file.encoding, "ignore") for file in files)


def misspellings(old, new, language):
    """Yields the entry with common endings, and with those of the words that it is meant for."""
    after = listed_words(language).split(new.strip("*")[1:], maxsplit=3)[1:]
    tails = [re.match(r"\w*", text)[0] for text in after]
    for tail in {*ENDINGS, *tails} if old.endswith("*") else ("",):
        word = old.strip("*") + tail
        yield from (word, word.capitalize())


@pytest.mark.parametrize("name", ["de-DE", "en-US", "fr-CH", "it-CH"])
def test_what_a_wildcard_rule_writes_is_a_word(name):
    known, written = dictionary(name), 0
    for rule in guide(name).rules:
        entries = wildcard_entries(rule) if not rule.ask else ()
        assert not entries or rule.check.dictionary, rule.id
        everywhere = replace(rule, spare=frozenset())
        lines = "\n".join(word for entry in entries for word in misspellings(*entry, name))
        for found in Engine([Guide(name, (everywhere,))]).check(paragraphs_of(lines), name):
            assert all(map(known.knows, found.replacements[0].text.split())), found
            written += 1
    assert written > 20


@pytest.mark.parametrize(
    ("name", "marked"),
    [
        ("de-DE", "Das ist die [Vorrausetzung>Voraussetzung], [vorrausichtlich>voraussichtlich]."),
        ("de-DE", "Die [Standartisierung>Standardisierung] der Standarte in diesem Zustand."),
        ("de-DE", "Er spaßt, aber es [paßt>passt]."),
        ("de-CH", "Der ß-Blocker hilft [mäßig>mässig], TGFß nicht."),
        ("de-CH", "Wie [geht´s>geht’s] den drei Auto´s?"),
        ("it-CH", "[C'e'>C'è] chi dice che non [e'>è] [piu'>più] vero."),
    ],
)
def test_an_error_is_mended_whole_or_not_as_sure(name, marked):
    typed, corrected = both_versions(marked)
    assert fixed(guide(name), typed, name) == corrected


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("de-DE", "Er wird älter wie wir alle."),
        ("de-DE", "Es wirkt wie ein Spiel mehr als wie eine Prüfung."),
        ("de-CH", "Ausser dem war nur Peter da."),
        ("de-DE", "Sie rückt den Stuhl zu recht."),
        ("de-DE", "Der See spiegelt heute wieder."),
        ("en-GB", "I recommend everyone accept him."),
        ("en-GB", "The people who came form the majority."),
        ("en-GB", "I need to by one o'clock."),
        ("en-GB", "I learned a lot off them."),
        ("en-GB", "Who many people trust is another question."),
    ],
)
def test_a_rule_that_correct_text_can_set_off_only_asks(name, text):
    assert fixed(guide(name), text, name) == text


@pytest.mark.parametrize("name", ["de-CH", "en-GB"])
def test_no_other_rule_is_sure_to_change_the_words_of_a_correct_example(name):
    whole = guide(name)
    own = [rule for rule in whole.rules if rule.kind in ("phrase", "pattern")]
    texts = [example.text for rule in own for example in rule.examples if example.ok]
    found = Engine([whole]).check(paragraphs_of("\n".join(texts)), whole.language)
    regional = (name, whole.language)
    shared = [one for one in found if one.rule.partition(":")[0] not in regional]
    assert [(one.rule, texts[int(one.paragraph) - 1]) for one in shared if one.sure] == []
