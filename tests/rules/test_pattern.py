import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hausstil.guides.mistakes import GuideError
from hausstil.language.tagging import tagger
from hausstil.matching.features import Sentence
from hausstil.matching.notation import read_detector, write_atom
from hausstil.matching.pattern_tree import DetectorTree
from hausstil.rules.pattern import Pattern
from hausstil.text.model import Paragraph, Run
from tests.checking import fixed, guide_of, suggest


def rule(find, replace=None, more=""):
    line = "" if replace is None else f"replace = {json.dumps(replace)}"
    return f'[[rule]]\nkind = "pattern"\nfind = {json.dumps(find)}\n{line}\n{more}\n'


def corrected(find, replace, text, language="en-GB"):
    return fixed(rule(find, replace), text, language, "toml")


@pytest.mark.parametrize(
    ("find", "replace", "text", "expected"),
    [
        ("in my|our opinion []", ",", "In our opinion it works.", "In our opinion, it works."),
        ("in my opinion []", ",", "In my opinion, it works.", None),
        ("in my opinion []", ",", "It works in my opinion.", None),
        ("[] but", ",", "But it works.", None),
        ("[] but", ",", "It rains. But it works.", None),
        ("listen [] <article>", "to", "We listen the radio.", "We listen to the radio."),
        ("[] majority", "the", "Majority agreed.", "The majority agreed."),
        ("[] majority", "the", "The majority agreed.", None),
        ("[] Alps", "the", "Alps are high.", "The Alps are high."),
        ("[] united", "the", "United States agreed.", "The United States agreed."),
        ("[] majority", "the", "We (majority) agree.", "We (the majority) agree."),
        ("[] known", "very", "A well-known fact.", None),
        ("Muster []", "AG", "Ask Muster.", "Ask Muster AG."),
        ("Muster []", "AG", "ASK FOR MUSTER TODAY", "ASK FOR MUSTER AG TODAY"),
        ("[Muster]", "Muster AG", "Ask Muster AG or Muster.", "Ask Muster AG or Muster AG."),
        ("discuss [about]", "", "We discuss about it.", "We discuss it."),
        ("[the] nature", "", "The nature is calm.", "Nature is calm."),
        ("[,] that", "", "I think, that it works.", "I think that it works."),
        ("[,] that", "", "I think,that it works.", "I think that it works."),
        ("[,] that", "", "I think , that it works.", "I think that it works."),
        ("tea [,] milk", "and", "Buy tea, milk.", "Buy tea and milk."),
        ("tea [and] milk", ",", "Buy tea and milk.", "Buy tea, milk."),
        ("[, <pronoun>] <verb>", ". {2:capital}", "Go, we wait.", "Go. We wait."),
        ("[,] <pronoun>", ".", "Go, we wait.", "Go. We wait."),
        ("go [] <pronoun>", ".", "Go we wait.", "Go. We wait."),
        ("<start> why <any> <any> [.]", "?", "Why wait here.", "Why wait here?"),
        ("[*day&<lower>]", "{1:capital}", "On monday.", "On Monday."),
        ("!<start> [<capital>&<adverb>]", "{1:lower}", "Go Slowly now.", "Go slowly now."),
        ("[pdf|xml]", "{1:upper}", "Send a pdf.", "Send a PDF."),
        ("many [<tag:NN1>]", "{1:plural}", "We saw many child.", "We saw many children."),
        ("he|she [<lemma:go>]", "{1:third}", "She go home.", "She goes home."),
        ("to [<tag:VVD>|<tag:VVN>]", "{1:base}", "I want to went.", "I want to go."),
        ("[<verb> always]", "{2} {1}", "We eat always late.", "We always eat late."),
        ("[every body]", "{1}{2}", "Every body came.", "Everybody came."),
        ("a [big]", "enormous", "It is a big house.", "It is an enormous house."),
        ("[don't] know", "do not", "I don’t know.", "I do not know."),
        ("[it]", "this", "I know it's late.", None),
        ("[cash] !<end>", "money", "Cash pays, so take cash.", "Money pays, so take cash."),
        ("[\\&] !<capital>", "and", "Salt & oil by H & M.", "Salt and oil by H & M."),
        ("[!] <end>", ".", "Go!", "Go."),
        ("<start> plus", "also", "Plus, two plus two is four.", "Also, two plus two is four."),
        ("thx <end>", "thanks", "Many thx", "Many thanks"),
        ("[] <number>", "about", "See www.a.ch/12 now.", None),
        ("[<lower>] <end>", "{1:capital}", "", None),
    ],
)
def test_english_text_is_edited_with_the_right_spaces_and_capitals(find, replace, text, expected):
    assert corrected(find, replace, text) == (expected or text)


@pytest.mark.parametrize(
    ("find", "replace", "text", "expected"),
    [
        ("<verb> [] <tag:KOUS>", ",", "Ich weiss dass er kommt.", "Ich weiss, dass er kommt."),
        ("[<spelling:capital>]", "{1:capital}", "Die katze schläft.", "Die Katze schläft."),
        ("mit [ihre]", "ihrer", "Mit Ihre Hilfe.", "Mit Ihrer Hilfe."),
        ("den [*e&<adjective>]", "{1:+n}", "Nimm den rote Hut.", "Nimm den roten Hut."),
        ("wir [*t]", "{1:-t+en}", "Wir kommt.", "Wir kommen."),
        ("wir [*t]", "{1:-t+en}", "Wenn wir nicht kommen.", None),
        ("[<agreement:wrong>]", "{1:agreeing}", "Komm mit die Frau.", "Komm mit der Frau."),
        ("[] Mehrheit", "die", "Mehrheit stimmt zu.", "Die Mehrheit stimmt zu."),
        ("[Straße]", "Gasse", "Die Strasse endet.", "Die Gasse endet."),
        (
            "<clause:sub-1>&<verb> [] <tag:V*(FIN)>",
            ",",
            "Wenn es regnet bleiben wir hier.",
            "Wenn es regnet, bleiben wir hier.",
        ),
    ],
)
def test_german_text_is_edited(find, replace, text, expected):
    assert corrected(find, replace, text, "de-CH") == (expected or text)


@pytest.mark.parametrize(
    ("find", "replace", "text"),
    [("[red|big red|big]", "{2} {1}", "A big red car."), ("[<lower>]", "{1} {1}x", "Go on")],
)
def test_a_rule_that_would_change_its_own_result_stays_silent(find, replace, text):
    assert not suggest(rule(find, replace), text, "en", "toml")


def test_a_rule_without_a_replacement_flags_and_one_with_several_asks():
    (flag,) = suggest(rule("<lemma:be> <tag:VVN>"), "It was decided.", "en", "toml")
    (ask,) = suggest(rule("wait [] it", [",", "for"]), "We wait it out.", "en", "toml")
    assert (flag.original, flag.replacements, flag.sure) == ("was decided", (), False)
    assert ([r.text for r in ask.replacements], ask.sure) == (["wait,", "wait for"], False)


def test_a_part_of_a_compound_is_an_ask():
    (found,) = suggest(rule("[cash]", "money"), "A cash-rich firm.", "en", "toml")
    assert not found.sure


def test_a_pattern_ends_at_its_sentence():
    assert not suggest(rule(". [we]", "they"), "It rains. We stay.", "en", "toml")


def test_a_note_mark_is_never_moved():
    paragraph = Paragraph("1", (Run("See this"), Run("\ufffc", locked=True), Run(" now.")))
    assert not suggest(rule("[this <any>] now", "{2} {1}"), [paragraph], "en", "toml")


def test_tags_never_hold_in_a_language_without_a_tagger():
    rules = rule("[le] !<noun>", "la") + rule("[] mais", ",")
    assert fixed(rules, "Je vois le chat mais il dort.", "fr", "toml") == (
        "Je vois le chat, mais il dort."
    )


def test_contexts_reach_further_than_the_pattern():
    rules = rule("[wie]", "als", 'left = { any = ["*er"], within = 6 }')
    text = "Er ist grösser als Tom oder ich, so wie du.\nSo gross wie du."
    assert [s.paragraph for s in suggest(rules, text, "de", "toml")] == ["1"]


def test_only_sentences_that_could_match_are_tagged(monkeypatch):
    tagged, tag = [], tagger.tag
    monkeypatch.setattr(
        tagger, "tag", lambda words, code: tagged.append(words[0]) or tag(words, code)
    )
    rules = rule("many [<tag:NN1>]") + rule("un*&<adjective>") + rule("*tion&<noun>")
    suggest(rules, "Cats sleep. Many cat sleep. Dogs run on. Unkind men run.", "en", "toml")
    assert set(tagged) == {"Many", "Unkind"}


def test_an_endless_sentence_is_checked_throughout():
    assert len(suggest(rule("[b]", "c"), "a b " * 1500, "en", "toml")) == 1500


@pytest.mark.parametrize(
    ("find", "replace", "message"),
    [
        ("a b c d e f", "x", "has 6"),
        ("", "x", "has 0"),
        ("a [b", "x", "one pair of"),
        ("<start> <end>", "x", "only the sentence"),
        ("[a] [b]", "x", "one pair of"),
        ("<nuon>", "x", "Did you mean “<noun>”"),
        ("<tag:VVFIN>", "x", r"Did you mean “<tag:VV\(FIN\)>”"),
        ("<chunk:np>", "x", "no token is <chunk:np>"),
        ("<lemma:>", "x", "is unknown"),
        ("a | b", "x", "no spaces around"),
        ("a|b,c", "x", "not one word"),
        ("a|!b", "x", "comes first"),
        ("!a <any>", "x", "at least one word"),
        ("!<any> a", "x", "stands alone"),
        ("a []", None, "text to insert"),
        ("a []", "", "text to insert"),
        ("a [b]", "{2}", "there is no token"),
        ("a [b]", "{1:plurl}", "Did you mean “plural”"),
        ("a [b]", "{one}", "braces name a token"),
    ],
)
def test_a_mistake_is_named_with_its_line(find, replace, message):
    with pytest.raises(GuideError, match=message) as error:
        guide_of(rule(find, replace), "toml")
    assert "3" in str(error.value)


@pytest.mark.parametrize("word", [*"[]&|!*<\\,", "kund*innen", "1.5"])
def test_every_token_can_be_written_as_a_condition(word):
    (condition,) = read_detector(write_atom("word", word)).conditions
    assert condition.atoms == (("word", word),)


PIECES = ["a", "b", "ab", "*b", "a*", "*", ",", "<start>", "<end>", "<lower>", "<any>", "<capital>"]
PIECES += [" ", " ", " ", "|", "&", "!", "[", "]", "\\"]


@settings(max_examples=400, derandomize=True, deadline=None)
@given(
    st.lists(st.sampled_from(PIECES), max_size=9).map("".join),
    st.sampled_from(["x", ",", "", "{1:capital}", ". {1}"]),
    st.lists(st.sampled_from(["a", "b", "ab", "Ab", ",", "«", "!"]), min_size=1, max_size=6),
)
def test_any_pattern_is_refused_or_found_by_the_index_wherever_it_holds(find, replace, words):
    try:
        pattern = Pattern(find, (replace,))
    except ValueError:
        return
    sentence, detector = Sentence(words, "rm"), pattern.detector
    everywhere = [(0, at) for at in range(-6, 12) if detector.matches(sentence, at)]
    assert list(DetectorTree([detector]).matches(sentence)) == everywhere
    paragraph = Paragraph.of(" ".join(words), "rm")
    for _, finding in Pattern.index([pattern], lambda *_: True)(paragraph):
        assert 0 <= finding.start <= finding.end <= len(paragraph.text)


@pytest.mark.parametrize(
    ("find", "text"), [("H&M [ag]", "Die H&M ag"), ("<number>% [mer]", "Es ist 5% mer")]
)
def test_a_pattern_reads_plain_text_as_a_context_does(find, text):
    rule = f'[[rule]]\nkind = "pattern"\nfind = "{find}"\nreplace = "x"'
    assert fixed(rule, text, "de-CH", "toml") == text.rpartition(" ")[0] + " x"
