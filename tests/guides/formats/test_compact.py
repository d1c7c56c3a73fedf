from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hausstil.guides.loading import GuideError, parse_guide
from tests.checking import fixed, guide_of


@pytest.mark.parametrize(
    ("rules", "find", "replace"),
    [
        ("  ( a , b c ,) : ( d, e: f ) : ( )  # note (x)", ("a", "b c"), "d, e: f"),
        (r"(a\, b,\(c):(\;\#\\):()", ("a, b", "(c"), ";#\\"),
        ("(#):(No.):()", ("#",), "No."),
        ("((c)):(©):();", ("(c)",), "©"),
        (r"(\ %):(\ pc\ ):()", (" %",), " pc "),
        ("(a*in):(a:in):()", (r"a\*in",), "a:in"),
    ],
)
def test_spaces_escapes_and_comments(rules, find, replace):
    (rule,) = guide_of(rules).rules
    assert (rule.check.find, rule.check.replace) == (find, (replace,))


def test_a_rule_is_named_by_its_line():
    rules = guide_of("# c\n\n(a):(b):() ; [DAT%d.%m.%Y]\n{c}:{d}:{title}").rules
    assert [rule.id for rule in rules] == ["test:3", "test:3.2", "test:4"]


def test_a_space_in_a_money_format_is_its_separator():
    assert fixed("[NUM .2f]", "CHF 12500", "de-CH") == "CHF 12\u00a0500.00"


def test_all_mistakes_are_named_with_their_lines():
    lines = {
        "(a):(b": "closing ) is missing",
        "(a):(b)": "must come :(exceptions)",
        "a -> b": "is no rule",
        "():(b):()": "nothing to find",
        "{a}:{b}:{}": "names no style",
        "[XYZ1]": "must begin with",
        "[DAT%Q]": "%Q",
        "(a;b):(c):()": "by commas",
        "(a):(b):() (c):(d):()": "Put ; before",
    }
    with pytest.raises(GuideError) as raised:
        guide_of("\n".join(["(fine):(good):()", *lines]))
    told = str(raised.value).split("\n")
    for number, (line, cause) in enumerate(zip(told, lines.values(), strict=True), 2):
        assert line.startswith(f"test.txt, line {number}: ")
        assert cause in line


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_files_are_read_as_people_save_them(encoding, line_end):
    data = f"(Öl):(Heizöl):(){line_end}(€):(Euro):(){line_end}".encode(encoding)
    rules = parse_guide(data, Path("a.txt")).rules
    assert [(rule.id, rule.check.find) for rule in rules] == [("a:1", ("Öl",)), ("a:2", ("€",))]


PIECES = [
    *"(){}[]:;,#\\* a\n%",
    "):(",
    "}:{",
    "):()",
    "[NUM",
    "[DAT",
    "[TIM",
    ".2f",
    "%d",
    "\u00ad",
]


@given(st.lists(st.sampled_from(PIECES), max_size=12).map("".join))
def test_any_text_gives_rules_or_mistakes_with_lines(text):
    try:
        assert all(rule.origin for rule in guide_of(text).rules)
    except GuideError as error:
        assert all(mistake.line for mistake in error.mistakes)
