import tomllib
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hausstil.guides.formats.rule_table import table_of
from hausstil.guides.formats.toml_writer import guide_text
from hausstil.guides.loading import load_guide, parse_guide, shipped_guides

OWN = """
[[rule]]
find = "very"
replace = ""
spare = false
left = [{ any = ["a"], within = "sentence" }, { none = ["b"], within = 0 }]
places = ["footnote"]
[[rule]]
find = ["a\\\\*", "b*"]
spare = ["code", "names"]
evidence = { corrected = 3, share = 0.5 }
"""


def content(rules):
    return [replace(rule, id="", origin="", guide_spare=frozenset()) for rule in rules]


def written_again(rules):
    tables = [table_of(rule) | {"id": f"rule-{n}"} for n, rule in enumerate(rules)]
    return parse_guide(guide_text({}, tables).encode(), Path("again.toml")).rules


def test_every_shipped_rule_reads_the_same_after_it_was_written():
    rules = list({r.id: r for name in shipped_guides() for r in load_guide(name).rules}.values())
    assert content(written_again(rules)) == content(rules)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("own.toml", OWN),
        ("own.txt", "(a*, b):():(c*)\n{x}:{y}:{Title}\n[DAT%d.%m.%Y]\n[NUM,.2f]"),
        ("own.csv", "falsch;richtig;Grund\nEmail;E-Mail;Duden\nsehr;;\n"),
    ],
)
def test_a_rule_of_any_notation_reads_the_same_after_it_was_written(name, text):
    rules = parse_guide(text.encode(), Path(name)).rules
    assert rules
    assert content(written_again(rules)) == content(rules)


@given(st.dictionaries(st.text(min_size=1), st.text() | st.lists(st.text()) | st.booleans()))
def test_any_keys_and_texts_read_back(head):
    assert tomllib.loads(guide_text(head)) == {"format": 1, **head}
