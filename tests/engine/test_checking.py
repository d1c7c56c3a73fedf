from itertools import pairwise
from pathlib import Path

from hypothesis import given
from hypothesis import strategies as st

from hausstil.engine import Engine
from hausstil.guides.loading import load_guide, parse_guide
from hausstil.text.model import Edit, Paragraph, Run, apply_edits
from tests.checking import fixed, guide_of, paragraphs_of, suggest

GERMAN = 'language = "de-CH"\n[[rule]]\nfind = "Hand"\nreplace = "Faust"'


def guides(**files):
    return Engine([parse_guide(text.encode(), Path(f"{name}.txt")) for name, text in files.items()])


def wordings(engine, text):
    return [s.replacements[0].text for s in engine.check(paragraphs_of(text), "en-GB")]


def test_the_longer_match_wins_and_then_the_later_guide():
    engine = guides(a="(red car):(ruby):();(bus):(coach):()", b="(car):(van):();(bus):(tram):()")
    assert wordings(engine, "red car, bus") == ["ruby", "tram"]


def test_a_rule_never_reads_another_rules_result():
    assert wordings(guides(a="(car):(van):();(van):(lorry):()"), "car") == ["van"]


def test_guides_that_want_the_opposite_do_not_take_turns():
    engine = guides(a="(email):(e-mail):()", b="(e-mail):(email):()")
    assert wordings(engine, "Email or e-mail") == ["email"]


def test_a_date_that_suits_the_later_guide_is_safe_from_the_earlier():
    engine = guides(a="[DAT%d.%m.%Y]", b="[DAT%Y-%m-%d]")
    assert wordings(engine, "2025-03-04 and 5.3.2025") == ["2025-03-05"]


def test_findings_in_one_word_become_one_edit_of_the_whole_word():
    (found,) = suggest("(ß):(ss):();(ö):(oe):()", "Die Größenmaße", "de-CH")
    assert found.replacements[0].edits == (Edit(4, 14, "Groessenmasse"),)


def test_an_ask_on_a_word_does_not_hide_a_sure_letter_in_it():
    rules = 'rule = [{ find = "ß", replace = "ss" }, { find = "Straße", explain = "Welche?" }]'
    assert fixed(rules, "die Straße", "de-CH", "toml") == "die Strasse"


def test_a_learned_ask_does_not_hide_a_sure_rule_that_agrees_with_it():
    rules = '[[rule]]\nfind = "car"\nreplace = "van"\n[[rule]]\nfind = "my car"\nask = true\n'
    learned = "evidence = { corrected = 1 }"
    assert fixed(f'{rules}replace = "my van"\n{learned}', "my car", suffix="toml") == "my van"
    assert fixed(f'{rules}replace = "my bus"\n{learned}', "my car", suffix="toml") == "my car"
    assert fixed(f'{rules}replace = "my van"', "my car", suffix="toml") == "my car"


def test_two_rules_put_only_one_comma_between_two_words():
    rules = "(Chance):(Chance,):()\n(dass):(, dass):()"
    assert fixed(rules, "die Chance dass es geht", "de-CH") == "die Chance, dass es geht"


def test_locked_text_is_reported_and_never_edited():
    paragraph = Paragraph("1", (Run("a c"), Run("ar", locked=True), Run(", car")))
    locked, free = suggest("(car):(van):()", [paragraph], "en-GB")
    assert (locked.locked, locked.sure, locked.replacements) == (True, False, ())
    assert "“van”" in locked.message
    assert free.sure


def test_nothing_is_inserted_after_a_word_in_a_field():
    (found,) = suggest(
        "(Acme):(Acme AG):()", [Paragraph("1", (Run("Acme", locked=True), Run(".")))]
    )
    assert found.locked


def test_text_marked_do_not_check_is_left_alone():
    assert suggest("(car):(van):()", [Paragraph("1", (Run("car", unchecked=True),))]) == []


def test_rules_keep_to_runs_in_their_language():
    runs = (Run("Die Hand und das Lied ", language="de-CH"), Run("Hand", language="en-GB"))
    assert [s.start for s in suggest(GERMAN, [Paragraph("1", runs)], suffix="toml")] == [4]


def test_a_wrong_mark_is_corrected_both_ways():
    german = Paragraph("1", (Run("Sie hat die Hand auf dem Tisch.", language="en-US"),))
    english = Paragraph("2", (Run("Hand it to the man with the hat.", language="de-CH"),))
    assert [s.paragraph for s in suggest(GERMAN, [german, english], suffix="toml")] == ["1"]


def test_the_user_hears_of_a_guide_that_does_not_fit_the_text():
    engine, paragraphs = Engine([guide_of(GERMAN, "toml")]), paragraphs_of("Die Hand")
    assert engine.check(paragraphs, "de-DE") == []
    assert "is for de-CH" in engine.notices(engine.with_languages(paragraphs, "de-DE"))[0]
    assert engine.notices(engine.with_languages(paragraphs, "de-CH")) == []


def test_a_rule_for_all_german_writes_no_eszett_in_swiss_text():
    rules = 'language = "de"\n[[rule]]\nfind = "grösste"\nreplace = "Größte"'
    assert fixed(rules, "das grösste", "de-CH", "toml") == "das Grösste"


def test_only_limits_the_answer():
    engine = guides(a="(car):(van):()")
    assert [s.paragraph for s in engine.check(paragraphs_of("car\ncar"), only={"2"})] == ["2"]


PIECES = ["cash", "Cash", "basically", "Muster", "&", "ß", "a", " ", " ", "-", ".", ",", "😀", "\t"]
PIECES += ["CHF 20", "1.3.2024", "4:30 pm", "\u00ad", "\u0308", "\ufffc", "in order to", '"']
EXAMPLE = Engine([load_guide("example")])


@given(st.lists(st.tuples(st.sampled_from(PIECES), st.sampled_from([0, 0, 0, 1])), max_size=14))
def test_suggestions_never_overlap_and_their_edits_give_their_wording(pieces):
    paragraph = Paragraph("1", tuple(Run(text, locked=bool(locked)) for text, locked in pieces))
    text, found = paragraph.text, EXAMPLE.check([paragraph], "en-GB")
    assert all(first.end <= second.start for first, second in pairwise(found))
    for suggestion in found:
        assert suggestion.message
        assert suggestion.original == text[suggestion.start : suggestion.end]
        for replacement in suggestion.replacements:
            wanted = text[: suggestion.start] + replacement.text + text[suggestion.end :]
            assert apply_edits(text, replacement.edits) == wanted
            deleted = (edit for edit in replacement.edits if edit.start < edit.end)
            runs = (i for edit in deleted for i in paragraph.run_indexes(edit.start, edit.end))
            assert not any(paragraph.runs[index].locked for index in runs)
