import pytest

from hausstil.guides.audit import audit
from hausstil.guides.loading import load_guide, shipped_guides
from tests.checking import guide_of


def problems(rules):
    suffix = "toml" if rules.startswith("rule") else "txt"
    return "\n".join(map(str, audit(guide_of(rules, suffix))))


@pytest.mark.parametrize(
    ("rules", "problem"),
    [
        ("(a,b):(c):()\n(b):(c):()", "test:1 is a duplicate of test:2 for “b”"),
        ("(a):(b):()\n(a):(c):()", "test:1 contradicts test:2"),
        ("(x):(y):()\n(y):(x):()", "test:1 contradicts test:2, which turns “y” back"),
        ("[DAT%d.%m.%Y]\n[DAT%Y-%m-%d]", "test:1 contradicts test:2"),
        ("(car):(big van):()\n(van):(bus):()", "test:1 feeds test:2"),
        ("(Car):(Bus):()\n(car):(van):()", "test:1 can never fire for “Car”: test:2 always wins"),
        ("(car):(car):()", "the replacement is the same"),
        ("(car):(van):(car)", "own exceptions"),
        ("(www.a.ch):(www.b.ch):()", "addresses and file names"),
        ("rule = [{ find = 'a', left = { any = ['x'], none = ['X'] } }]", "forbids all"),
        ("rule = [{ find = 'a', examples = [{ wrong = 'b' }] }]", "finds nothing in “b”"),
        ("rule = [{ find = 'a', examples = [{ ok = 'a b' }] }]", "flags “a” in “a b”"),
        (
            "rule = [{ find = 'a', replace = 'b', examples = [{ wrong = 'a', right = 'c' }] }]",
            "gives “b”, not “c”",
        ),
        (
            "rule = [{ kind = 'pattern', find = 'le <noun>', language = 'fr' }]",
            "can never fire: parts of speech",
        ),
        (
            "rule = [{ find = 'a', left = { any = ['<tag:VVFIN>'] } }]",
            "Did you mean “<tag:VV(FIN)>”",
        ),
    ],
)
def test_a_problem_is_found(rules, problem):
    assert problem in problems(rules)


@pytest.mark.parametrize(
    "rules",
    [
        "{car}:{fleet}:{title}\n(car):(van):()",
        "(Acme):(Acme AG):()\n(very):():()\n(Bank):(bank):()",
        "rule = [{ find = 'e mail', replace = 'e mail', loose = true }]",
        "rule = [{ find = 'x', styles = ['heading *'], examples = [{ wrong = 'x' }] }]",
    ],
)
def test_a_sound_guide_has_no_problem(rules):
    assert problems(rules) == ""


@pytest.mark.parametrize("name", [name for name in shipped_guides() if name != "example"])
def test_every_shipped_rule_has_an_explanation_a_hit_and_a_non_hit(name):
    lacking = [
        rule.id
        for rule in load_guide(name).rules
        if {example.ok for example in rule.examples} != {True, False} or not rule.explain
    ]
    assert lacking == []
