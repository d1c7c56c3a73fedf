from tests.checking import suggest

RULES = """
[[rule]]
id = "guess"
kind = "regex"
find = 'cash'
replace = "money"
ask = true
sure_with = "test:second"

[[rule]]
id = "second"
kind = "regex"
find = '(?<=in )cash'
replace = "{}"
ask = true
"""


def found(second, text):
    return [(s.rule, s.sure) for s in suggest(RULES.format(second), text, "en-GB", "toml")]


def test_an_ask_is_sure_where_the_named_rule_makes_the_same_edit():
    assert found("money", "Pay in cash, as cash is king.") == [
        ("test:guess", True),
        ("test:guess", False),
    ]


def test_another_edit_at_the_same_place_confirms_nothing():
    assert [sure for _, sure in found("coins", "Pay in cash.")] == [False]
