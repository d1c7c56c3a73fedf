from pathlib import Path

import pytest

from hausstil.guides.audit import audit
from hausstil.guides.loading import parse_guide
from hausstil.learning.corpus import Corpus, CorrectedDocument, Passage
from hausstil.learning.proposals import propose_rules, write_guide
from hausstil.text.model import Paragraph, Run
from hausstil.text.zones import ZONES
from tests.checking import fixed

FRAMES = (
    "We saw {} there.",
    "They want {} soon.",
    "Nobody likes {} today.",
    "She found {} again.",
    "You need {} first.",
    "He lost {} twice.",
)
GERMAN_FRAMES = (
    "Wir sahen {} dort.",
    "Sie wollen {} bald.",
    "Keiner mag {} heute.",
    "Anna fand {} wieder.",
    "Du brauchst {} zuerst.",
    "Er verlor {} zweimal.",
)


def passages(old, new=None, *, times=6, style=None, run_style=None, place="body", language="en"):
    """The same change, or a list of them, in different sentences."""
    olds = [old] * times if isinstance(old, str) else old
    news = olds if new is None else [new] * times if isinstance(new, str) else new
    frames = FRAMES if language == "en" else GERMAN_FRAMES
    found = []
    for frame, was, now in zip(frames, olds, news, strict=False):
        head, tail = frame.split("{}")
        runs = (Run(head), Run(was, run_style), Run(tail))
        before = Paragraph("1", runs, style, place=place, language=language)
        found.append(Passage(before, frame.format(now).replace("  ", " ")))
    return found


def proposed(*groups, clean=(), method="phrases"):
    every = [passage for group in groups for passage in group]
    documents = tuple(CorrectedDocument(str(n), (each,)) for n, each in enumerate(every))
    return propose_rules(Corpus(documents, tuple(p.before for p in clean)), method)


def learned(*groups, **options):
    guide = parse_guide(write_guide(proposed(*groups, **options)).encode(), Path("learned.toml"))
    assert audit(guide) == []
    return guide


@pytest.mark.parametrize(
    ("old", "new", "text", "result"),
    [
        ("cash", "money", "Cash is cash.", "Money is money."),
        ("electronic mail", "e-mail", "An electronic fax by mail.", "An electronic fax by mail."),
        ("electronic mail", "e-mail", "Send electronic mail.", "Send e-mail."),
        ("Muster", "Muster AG", "Ask Muster or Muster AG.", "Ask Muster AG or Muster AG."),
        ("basically", "", "It is basically done.", "It is done."),
        ("e.g.", "e.\u00a0g.", "Take e.g. this.", "Take e.\u00a0g. this."),
        ("web site", "website", "Our web site is up.", "Our website is up."),
        ("E-mail", "E-Mail", "Send an E-mail.", "Send an E-Mail."),
        ("A*", "A star", "An A* grade for Al.", "An A star grade for Al."),
    ],
)
def test_a_regular_change_becomes_a_sure_rule(old, new, text, result):
    assert fixed(learned(passages(old, new)), text, "en") == result


def test_a_learned_guide_spares_code():
    guide = learned(passages("cash", "money"))
    assert guide.spare == ZONES
    assert fixed(guide, "Pay cash with `get(cash)`.", "en") == "Pay money with `get(cash)`."


def test_a_change_made_once_is_an_ask_and_one_mostly_not_made_is_dropped():
    rules = proposed(
        passages("teh", "the", times=1), passages("big", "large", times=1), passages("big")[1:]
    )
    assert [(rule.table["find"], rule.sure) for rule in rules] == [("teh", False)]


def test_what_one_document_alone_shows_is_never_sure():
    others = [CorrectedDocument(str(n), (p,)) for n, p in enumerate(passages("this"))]
    corpus = Corpus((CorrectedDocument("one", tuple(passages("cash", "money"))), *others))
    (rule,) = propose_rules(corpus, "phrases")
    assert not rule.sure
    assert rule.table["evidence"]["unseen_right"] == 0


def test_clean_text_counts_against_a_rule():
    assert proposed(passages("cash", "money", times=2))
    assert not proposed(passages("cash", "money", times=2), clean=passages("cash") * 3)


@pytest.mark.parametrize(
    ("setting", "key", "value"),
    [
        ({"style": "Title"}, "styles", ["Title"]),
        ({"style": "heading 2"}, "styles", ["heading *"]),
        ({"run_style": "Strong"}, "styles", ["Strong"]),
        ({"place": "footnote"}, "places", ["footnote"]),
    ],
)
def test_a_change_made_only_in_one_setting_is_bound_to_it(setting, key, value):
    (rule,) = proposed(passages("cash", "funds", **setting), passages("cash") * 9)
    assert (rule.table["find"], rule.table[key], rule.sure) == ("cash", value, True)


def test_places_left_unchanged_become_exceptions():
    guide = learned(passages("cash", "money") * 2, passages("cash flow"))
    assert fixed(guide, "Our cash flow is cash.", "en") == "Our cash flow is money."


def test_a_change_made_only_beside_a_word_needs_that_word():
    guide = learned(
        passages("less people", "fewer people"), passages("less"), passages("less time")
    )
    assert (
        fixed(guide, "With less people and less work.", "en") == "With fewer people and less work."
    )


def test_a_sign_becomes_a_word_except_in_a_name():
    olds = ["salt & oil", "cats & dogs", "you & me", "tea & cake", "pen & ink", "up & down"]
    guide = learned(
        passages(olds, [old.replace("&", "and") for old in olds]), passages("H&M", times=2)
    )
    assert fixed(guide, "Shoes & hats at H&M.", "en") == "Shoes and hats at H&M."


def test_a_word_that_is_another_with_a_capital_is_matched_exactly():
    guide = learned(passages("mann", "man", language="de"), passages("den Mann", language="de"))
    assert fixed(guide, "Der Mann weiss, was mann tut.", "de") == "Der Mann weiss, was man tut."


@pytest.mark.parametrize(
    ("old", "new", "text", "result"),
    [
        ("0{}.03.2024", "{} March 2024", "On 2025-12-24.", "On 24 December 2025."),
        ("{}:15 pm", "{}.15 pm", "At 11:40 am.", "At 11.40 am."),
        ("CHF {}250", "CHF {}’250.00", "For CHF 98765.5 only.", "For CHF 98’765.50 only."),
        ('"item {}"', "«item {}»", 'Say "no".', "Say «no»."),
        ("{}%", "{}\u00a0%", "Up 12.5% now.", "Up 12.5\u00a0% now."),
        ("{}-9", "{}–9", "Pages 10-12 on e-mail.", "Pages 10–12 on e-mail."),
    ],
)
def test_changes_to_figures_and_quotes_become_one_rule(old, new, text, result):
    olds, news = ([form.format(n) for n in range(1, 7)] for form in (old, new))
    guide = learned(passages(olds, news))
    assert len(guide.rules) == 1
    assert fixed(guide, text, "en") == result


def test_a_letter_that_is_replaced_in_many_words_becomes_one_rule():
    olds = ["Straße", "groß", "Fuß", "außen", "heiß", "Maß"]
    guide = learned(passages(olds, [old.replace("ß", "ss") for old in olds], language="de"))
    assert len(guide.rules) == 1
    assert fixed(guide, "Viele Grüße", "de") == "Viele Grüsse"


def test_no_rule_changes_a_value():
    assert not proposed(passages("2023", "2024"), passages("15", "50"))


def test_rules_that_would_feed_each_other_still_make_a_sound_guide():
    guide = learned(
        passages("cash", "money"), passages("money", "funds"), passages("funds", "cash")
    )
    assert fixed(guide, "Pay in cash.", "en", everything=True) == "Pay in money."


def test_each_language_gets_its_own_rules():
    rules = proposed(passages("cash", "money"), passages("Velo", "Fahrrad", language="de-CH"))
    assert {(r.table["find"], r.table["language"]) for r in rules} == {
        ("cash", "en"),
        ("Velo", "de"),
    }


def test_the_rankings_put_first_the_safest_or_the_most_used():
    rules = proposed(passages("teh", "the"), passages("big", "large") * 3, passages("big"))
    by_recall = sorted(rules, key=lambda rule: rule.recall_rank)
    assert (rules[0].table["find"], by_recall[0].table["find"]) == ("teh", "big")


def test_a_rule_has_its_reason_counts_and_example():
    (rule,) = learned(passages("cash", "money")).rules
    assert (
        rule.explain == "Write “money” instead of “cash”. The proofreaders did so in 6 of 6 places."
    )
    assert (rule.evidence["corrected"], rule.evidence["documents"]) == (6, 6)
    assert (rule.examples[0].text, rule.examples[0].right) == (
        "We saw cash there.",
        "We saw money there.",
    )


def test_both_methods_together_make_no_rule_twice():
    assert [r.table["find"] for r in proposed(passages("cash", "money") * 2, method="all")] == [
        "cash"
    ]


def test_progress_rises_to_the_end_and_can_stop_the_work():
    corpus = Corpus((CorrectedDocument("a", tuple(passages("cash", "money"))),))
    shares = []
    propose_rules(corpus, "phrases", progress=shares.append)
    assert shares == sorted(shares)
    assert shares[-1] == 1

    def stop(share):
        raise InterruptedError

    with pytest.raises(InterruptedError):
        propose_rules(corpus, "phrases", progress=stop)
