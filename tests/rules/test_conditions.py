import pytest

from tests.checking import fixed, suggest


def fires(condition, text, language="de-CH", **where):
    rules = f'[[rule]]\nfind = "wie"\nreplace = "als"\n{condition}'
    return bool(suggest(rules, text, language, "toml", **where))


@pytest.mark.parametrize(
    ("condition", "hit", "miss"),
    [
        ('left = { any = ["mehr"] }', "Es ist mehr wie du.", "Mehr ist wie du."),
        ('left = { any = ["mehr"], within = 2 }', "Mehr ist wie du.", "Mehr ist es wie du."),
        ('left = { any = ["mehr"], within = 0 }', "mehr wie du", "mehr, wie du"),
        ('left = { any = ["mehr"], within = 9 }', "mehr, z. B. wie du", "Es ist mehr. Wie du."),
        (
            'left = { any = ["mehr"], within = "sentence" }',
            "Mehr am 3. Mai wie du.",
            "Mehr! Wie du.",
        ),
        ('left = { none = ["so", "<start>"] }', "Mehr wie du.", "Ja. Wie du, so wie ich."),
        ('right = { any = ["<end>"] }', "Aber wie?", "Aber wie denn?"),
        ('right = { any = ["zum Beispiel"] }', "wie zum Beispiel", "wie zum Glück"),
        ('right = { any = ["*lich"] }', "wie üblich", "wie immer"),
        ('right = { any = ["<number>"] }', "wie 12", "wie zwölf"),
        ('right = { any = ["<noun>"] }', "Es ist wie Wasser.", "Es ist wie immer."),
        ('left = { any = ["<lemma:sein>"] }', "Sie war wie du.", "Sie sang wie du."),
        ('left = [{ any = ["mehr"] }, { none = ["nie"], within = 2 }]', "mehr wie", "nie mehr wie"),
        ('right = { any = ["ein|das"] }', "wie das Haus", "wie der Baum"),
        ('right = { any = ["*lich&!endlich"] }', "wie üblich", "wie endlich"),
        ('right = { any = ["<any> !<number>"] }', "wie am Montag", "wie am 3. Mai"),
        ('right = { any = ["<spelling:unknown>"] }', "wie xqzt", "wie immer"),
        ('right = { any = ["H&M", "|", "!»"], within = 0 }', "wie H&M", "wie H"),
        ('right = { any = ["<tag:VVFIN>", "!»"], within = 0 }', "«Und wie!»", "wie geht es"),
        ('except = ["wie auch"]', "wie du", "wie auch"),
    ],
)
def test_a_context_decides(condition, hit, miss):
    assert fires(condition, hit)
    assert not fires(condition, miss)


def test_a_context_counts_from_the_match_even_where_its_article_changes_too():
    rules = '[[rule]]\nfind = "car"\nreplace = "estate"\nleft = { any = ["a"] }'
    assert fixed(rules, "a car, the car", "en-GB", "toml") == "an estate, the car"


def test_a_leading_comma_joins_the_word_before_and_exact_keeps_to_its_case():
    rules = '[[rule]]\nfind = "weil"\nreplace = ", weil"\nexact = true'
    assert fixed(rules, "in Weil weil es geht", "de-CH", "toml") == "in Weil, weil es geht"


def test_a_rule_keeps_to_its_places():
    assert fires('places = ["footnote"]', "wie", place="footnote")
    assert not fires('places = ["footnote"]', "wie")


def test_a_part_of_speech_never_holds_in_a_language_without_a_tagger():
    assert not fires('right = { none = ["<noun>"] }', "wie Paris", "fr-CH")
