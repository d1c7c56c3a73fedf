import pytest

from hausstil.guides.loading import load_guides, shipped_guides
from hausstil.guides.titles import guide_description, guide_title, rule_title, topic_of
from hausstil.messages import Message, in_language


def test_every_shipped_guide_and_rule_has_a_title_in_the_readers_language():
    for guide in load_guides(shipped_guides()):
        assert isinstance(guide_title(guide), Message), guide.name
        assert isinstance(guide_description(guide), Message), guide.name
        untitled = [r.id for r in guide.rules if rule_title(r.id, r.kind) == "House style"]
        assert untitled == [] or guide.name == "example"


def test_a_users_guide_keeps_its_own_words_under_the_name_of_a_shipped_one(tmp_path):
    own = tmp_path / "spelling.toml"
    own.write_text('title = "Ours"\nextends = ["consistency"]\n')
    titles = [in_language(guide_title(load_guides([name])[0]), "it") for name in (own, "spelling")]
    assert titles == ["Ours", "Ortografia"]


@pytest.mark.parametrize(
    ("rule", "kind", "title", "category"),
    [
        ("spelling:unknown-word", "", "Rechtschreibung", "spelling"),
        ("grammar:comma", "grammar", "Kommas", "punctuation"),
        ("de-kommas:komma-vor-dass", "", "Kommas", "punctuation"),
        ("fr-CH:espace-double", "regex", "Leerschläge und Satzzeichen", "punctuation"),
        ("ch-federal-de:betrag", "", "Geldbeträge", "figures"),
        ("acme:3", "date", "Datum", "figures"),
        ("acme:quotes", "phrase", "Hausregeln", "style"),
    ],
)
def test_a_rule_is_named_by_its_topic(rule, kind, title, category):
    topic = topic_of(rule, kind)
    assert (topic.title.word("de"), topic.category) == (title, category)
