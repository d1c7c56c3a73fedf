import pytest
from hypothesis import given
from hypothesis import strategies as st

from hausstil.errors import InputError
from hausstil.learning.sources import read_sources
from hausstil.learning.sources.m2 import m2_pairs
from hausstil.learning.sources.sentence_pairs import sentence_pairs
from hausstil.learning.sources.untokenizing import untokenized
from hausstil.store.memory import Memory
from hausstil.store.sites import Site
from hausstil.text.model import Paragraph
from tests.documents.builder import deleted, docx, ins, p

PAIRS = [("Pay in cash.", "Pay in money."), ('"Go", he said.', '"Go," he said.')]
TABBED = "".join(f"{before}\t{after}\n" for before, after in PAIRS)
QUOTED = 'Pay in cash.\tPay in money.\n"""Go"", he said."\t"""Go,"" he said."\n'


def texts(corpus):
    return [(passage.before.text, passage.after) for passage in corpus.passages]


def versions(tmp_path, before, after):
    (tmp_path / "a.txt").write_text(before, encoding="utf-8")
    (tmp_path / "b.txt").write_text(after, encoding="utf-8")
    return read_sources([], versions=[(tmp_path / "a.txt", tmp_path / "b.txt")])


@pytest.mark.parametrize(
    "text",
    [
        TABBED,
        QUOTED,
        QUOTED.replace("\t", ";"),
        TABBED.replace("\n", "\t\t\r\n\r\n"),
        TABBED.replace("\t", " \t ").replace("\n", "\r"),
        f"Korrekturen 2024\n\nVorher\tNachher\n{TABBED}",
        f"Corrections\t\n{TABBED}",
        "".join(f"{n}\t{before}\t{after}\n" for n, (before, after) in enumerate(PAIRS)),
        "note\ttarget\tsource\n" + "".join(f"x\t{after}\t{before}\n" for before, after in PAIRS),
    ],
)
def test_sentence_pairs_are_read_as_people_save_them(text):
    assert sentence_pairs(text, "pairs.tsv", pytest.fail) == PAIRS


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Only one column.\n", "no two columns"),
        ("a b\tc d\te f\n", "more than two columns"),
        ("before\tafter\ne f g h\n", "line 2"),
    ],
)
def test_columns_that_are_not_two_are_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        sentence_pairs(text, "pairs.tsv", pytest.fail)


@pytest.mark.parametrize(
    ("tokens", "text"),
    [
        ("I do n't know , it 's 5 % ( or so ) .", "I don't know, it's 5% (or so)."),
        ('Er sagt : " Ja " , und „ nein “ .', 'Er sagt: "Ja", und „nein“.'),
        ('That is all . "', 'That is all."'),
    ],
)
def test_tokens_become_ordinary_text(tokens, text):
    assert untokenized(tokens) == text


def test_a_tab_within_quotes_is_text_unless_it_is_the_only_one():
    assert sentence_pairs('"a\tb"\tc\n', "x.tsv", pytest.fail) == [("a\tb", "c")]
    assert sentence_pairs('"Go on.\tGo on."\n', "x.tsv", pytest.fail) == [('"Go on.', 'Go on."')]


def test_french_spacing_is_not_taken_for_tokens():
    pair = ("Quoi ? Voici : rien, merci.", "Quoi ? Voilà : rien, merci.")
    assert sentence_pairs("\t".join(pair), "fr.tsv", pytest.fail) == [pair]


def test_m2_gives_the_first_annotators_sentence():
    text = (
        "S He go to to school .\r\n"
        "A 1 2|||R|||went|||REQUIRED|||-NONE-|||1\r\n"
        "A 3 4|||U|||-NONE-|||REQUIRED|||-NONE-|||0\r\n"
        "A 1 2|||R|||goes||walks|||REQUIRED|||-NONE-|||0\r\n"
        "A 4 5|||UNK|||x|||REQUIRED|||-NONE-|||0\r\n\r\n"
        "S Fine .\r\nA -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0"
    )
    expected = [("He go to to school.", "He goes to school."), ("Fine.", "Fine.")]
    assert m2_pairs(text, "x.m2") == expected


@pytest.mark.parametrize("line", ["A 1 9|||R|||x", "A 2 1|||R|||x", "A one 2|||R|||x", "B"])
def test_a_bad_m2_line_is_named(line):
    with pytest.raises(InputError, match=r"x\.m2, line 2"):
        m2_pairs(f"S a b\n{line}", "x.m2")


_M2_PIECES = [
    "\nS ",
    "\nA ",
    "\n",
    "|||",
    "||",
    "0 1",
    "-1 -1",
    "1 1",
    "9" * 30,
    "٣",
    " ",
    "x ",
    '" ',
]


@given(st.lists(st.sampled_from(_M2_PIECES) | st.text(max_size=3), max_size=25).map("".join))
def test_any_m2_text_is_read_or_refused(text):
    try:
        pairs = m2_pairs(f"S a b\nA 0 1|||R|||{text}", "x.m2")
    except InputError as error:
        assert "line" in str(error)
    else:
        assert pairs[0][0] == "a b"


def test_tracked_changes_are_picked_by_author(tmp_path):
    changes = (deleted("cash", author="Anna"), ins("money", author="Anna"))
    (tmp_path / "a.docx").write_bytes(docx(p("Pay in ", *changes, ins(" now", author="Ben"))))
    (tmp_path / "unread.docx").write_bytes(docx(p("Pay in cash")))
    corpus = read_sources([tmp_path], authors=["anna"])
    assert texts(corpus) == [("Pay in cash now", "Pay in money now")]
    with pytest.raises(InputError, match="The authors are “Anna”, “Ben”"):
        read_sources([tmp_path], authors=["Carla"])


def test_a_bad_file_does_not_stop_the_rest(tmp_path):
    (tmp_path / "bad.docx").write_bytes(b"no zip")
    (tmp_path / "good.tsv").write_text(TABBED, encoding="utf-16")
    corpus = read_sources([tmp_path])
    assert texts(corpus) == PAIRS
    assert ["bad.docx" in problem for problem in corpus.problems] == [True]


def test_versions_are_aligned_past_added_and_removed_paragraphs(tmp_path):
    corpus = versions(
        tmp_path,
        "Title\nThis paragraph goes away entirely.\nPay the bill in cash today.\nThe end",
        "Title\nPay the bill in money today.\nHere stands something quite new.\nThe end",
    )
    assert ("Pay the bill in cash today.", "Pay the bill in money today.") in texts(corpus)
    assert (len(corpus.passages), corpus.rewritten) == (3, 2)


def test_only_the_rewritten_sentence_of_a_paragraph_is_left_out(tmp_path):
    corpus = versions(
        tmp_path,
        "Pay the bill in cash. Nobody here knows why that was so. We thank you very much.",
        "Pay the bill in money. Reasons remain unclear to this day. We thank you much.",
    )
    assert texts(corpus) == [
        ("Pay the bill in cash.", "Pay the bill in money."),
        ("We thank you very much.", "We thank you much."),
    ]
    assert corpus.rewritten == 1


def test_a_very_long_paragraph_is_cut_into_sentences(tmp_path):
    text = " ".join(f"We paid bill number {n} in cash." for n in range(300))
    corpus = versions(tmp_path, text, text.replace("cash", "money"))
    assert texts(corpus)[7] == ("We paid bill number 7 in cash.", "We paid bill number 7 in money.")


@pytest.mark.parametrize(
    "names", [("vorher/a.txt", "nachher/a.txt"), ("a_Before.txt", "a_After.txt")]
)
def test_versions_are_found_by_their_names(tmp_path, names):
    for name, text in zip(names, PAIRS[0], strict=True):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text, encoding="utf-8")
    assert texts(read_sources([tmp_path])) == PAIRS[:1]


def test_stored_decisions_are_corrections_and_counter_evidence():
    def site(before, after):
        return Site("house:1", "cash", "money", before, after, (), "en", "Title", "1")

    memory = Memory()
    memory.record(
        "d", [("inserted", site("Pay in ", " today.")), ("ignoredOnce", site("A ", " desk."))]
    )
    memory.held_back("d", [], [Paragraph.of("Pay in money today.")], {})
    memory.close()
    assert texts(read_sources([], decisions=True)) == [
        ("Pay in cash today.", "Pay in money today."),
        ("A cash desk.", "A cash desk."),
    ]


def test_a_split_keeps_documents_and_repeated_passages_together(tmp_path):
    for name in "abcdef":
        (tmp_path / f"{name}.tsv").write_text(TABBED * 3, encoding="utf-8")
    held = [[d.name for d in part.documents] for _, part in read_sources([tmp_path]).splits(3)]
    assert [len(names) for names in held] == [2, 2, 2]
    assert len({name for names in held for name in names}) == 6
    for rest, part in read_sources([tmp_path / "a.tsv"]).splits(2):
        assert set(texts(rest)).isdisjoint(texts(part))
        assert len(rest.passages) == len(part.passages) == 3
