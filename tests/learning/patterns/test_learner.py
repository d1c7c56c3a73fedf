import pytest
import tomlkit

from hausstil.guides.audit import audit
from hausstil.learning.corpus import Passage
from hausstil.learning.patterns import Analyses, learn_patterns
from hausstil.learning.patterns.actions import actions, changes
from hausstil.learning.patterns.explaining import explanation
from hausstil.matching.features import Sentence
from hausstil.rules.pattern import Pattern
from hausstil.text.model import Paragraph
from tests.checking import fixed, guide_of

THINGS = ["book", "car", "house", "letter", "table", "door", "window", "garden", "road", "dog"]
THINGS += ["chair", "village", "bridge", "flower", "teacher", "bird"]
OWNERS = ["my", "our", "his", "their"]


def passages(pairs, language):
    return [Passage(Paragraph.of(before, language), after or before) for before, after in pairs]


def english():
    pairs = []
    for number, thing in enumerate(THINGS):
        owner, verb = OWNERS[number % 4], ["saw", "liked", "found"][number % 3]
        pairs += [
            (f"We {verb} many {thing} there.", f"We {verb} many {thing}s there."),
            (f"We {verb} one {thing} there.", None),
            (f"They {verb} many {thing}s in {owner} town.", None),
            (f"In {owner} opinion the {thing} is old.", f"In {owner} opinion, the {thing} is old."),
            (f"We told {owner} mother the {thing} is old.", None),
            (f"We discuss about {owner} {thing}.", f"We discuss {owner} {thing}."),
            (f"We talk about {owner} {thing}.", None),
        ]
    return passages(pairs, "en-GB")


def guide(rules):
    return guide_of(tomlkit.dumps({"rule": rules}), "toml")


@pytest.fixture(scope="module")
def learned():
    return learn_patterns(english())


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("She met many child today.", "She met many children today."),
        ("In her opinion the plan works.", "In her opinion, the plan works."),
        ("You discuss about prices.", "You discuss prices."),
        ("You talk about one price.", "You talk about one price."),
    ],
)
def test_rules_hold_for_words_that_they_never_saw(learned, text, expected):
    assert fixed(guide(learned), text, "en-GB") == expected


def test_each_kind_of_correction_gets_one_explained_rule_with_its_counts(learned):
    assert {rule["evidence"]["category"]: rule["explain"] for rule in learned} == {
        "noun form": "Use the plural after “many”.",
        "missing punctuation": "Insert a comma after “opinion”.",
        "unnecessary preposition": "Leave out “about” after “discuss”.",
    }
    assert [(r["evidence"]["corrected"], r["evidence"]["left"]) for r in learned] == [(16, 0)] * 3
    assert not audit(guide(learned))


def test_the_rules_do_not_depend_on_what_was_analysed_before(learned):
    analyses, shares = Analyses(), []
    learn_patterns(english()[:40][::-1], analyses=analyses)
    assert learn_patterns(english(), shares.append, analyses=analyses) == learned
    assert shares == sorted(shares)
    assert shares[-1] == 1


def test_clean_text_narrows_a_rule():
    pairs = [(f"Il {v} mais il dort.", f"Il {v}, mais il dort.") for v in THINGS]
    clean = [Paragraph.of(f"Le {thing} mais pas ici.", "fr") for thing in THINGS]
    text = "Il rit mais il dort. Un peu mais pas ici."
    broad, narrow = (learn_patterns(passages(pairs, "fr"), clean=each) for each in ((), clean))
    assert fixed(guide(broad), text, "fr").count(",") == 2
    assert fixed(guide(narrow), text, "fr") == "Il rit, mais il dort. Un peu mais pas ici."
    assert "<tag" not in narrow[0]["find"]


def test_german_capitals_are_learned_from_the_dictionary():
    nouns = "katze wohnung zeitung lampe schule tasche blume kirche küche brücke insel mauer"
    frames = ["Die {} ist alt.", "Wir sehen eine {}.", "Das ist meine neue {} hier."]
    pairs = [
        (frames[n % 3].format(noun), frames[n % 3].format(noun.title()))
        for n, noun in enumerate(nouns.split())
    ]
    rules = learn_patterns(passages(pairs, "de-CH"))
    assert fixed(guide(rules), "Er kauft ein auto.", "de-CH") == "Er kauft ein Auto."
    assert rules[0]["explain"] == "Hier dieses Wort grossschreiben."


def test_a_repeated_passage_counts_once_and_no_corrections_give_no_rules():
    assert (
        learn_patterns(passages([("Il dit mais il dort.", "Il dit, mais il dort.")] * 50, "fr"))
        == []
    )
    assert learn_patterns(passages([("Il dort.", None), ("", "Mot"), ("!", "?")], "")) == []
    assert learn_patterns(passages([("", "Mot")], "")) == learn_patterns([]) == []


@pytest.mark.parametrize(
    ("before", "after", "editor"),
    [
        ("we go always home", "we always go home", "{2} {1}"),
        ("go , we wait", "go . We wait", ". {2:capital}"),
        ("every body came", "everybody came", "{1}{2:lower}"),
        ("I know das he came", "I know , dass he came", ","),
        ("I know das he came", "I know , dass he came", "dass"),
        ("she go home", "she goes home", "{1:third}"),
        ("she walks slow", "she walks slowly", "{1:+ly}"),
    ],
)
def test_a_correction_is_read_as_an_editor(before, after, editor):
    sentence = Sentence(before.split(), "en")
    made = changes(before.split(), after.split())
    assert editor in [action.replace for change in made for action in actions(sentence, *change)]


@pytest.mark.parametrize(
    ("find", "replace", "language", "expected"),
    [
        ("*e&<article> [<noun>]", "{1:+n}", "de", "Nach einem Artikel die Endung ändern."),
        (
            "Haus [,] <tag:KON>",
            "",
            "de",
            "Zwischen «Haus» und einer Konjunktion ein Komma weglassen.",
        ),
        (
            "<start> [then]",
            "than",
            "es",
            "Write “than” instead of “then” at the start of a sentence.",
        ),
        ("[] mais", ",", "fr", "Insérez une virgule avant «mais»."),
        ("di [di] casa", "", "it", "Omettere «di» tra «di» e «casa»."),
    ],
)
def test_an_explanation_names_only_what_a_reader_knows(find, replace, language, expected):
    assert explanation(Pattern(find, (replace,)), language) == expected


def test_a_split_word_is_one_change():
    assert [change.new for change in changes(["alot", "of"], ["a", "lot", "of"])] == [("a", "lot")]


def test_figures_and_paired_marks_are_not_learned():
    sentence = Sentence(["pay", "12", "now"], "en")
    assert not [*actions(sentence, 1, 2, ["13"]), *actions(sentence, 1, 1, ["("])]
