import pytest

from hausstil.errors import InputError
from hausstil.language.spelling.dictionary import dictionary


@pytest.mark.parametrize(
    ("language", "word", "known"),
    [
        ("de-CH", "Sozialhilfeempfängerinnen", True),
        ("de-CH", "Schutzmassnahmen", True),
        ("de-CH", "Heizöl", True),
        ("de-CH", "Standart", False),
        ("de-CH", "haus", False),
        ("de-CH", "Łódź’", False),
        ("de-DE", "Straße", True),
        ("de-DE", "Strasse", False),
        ("en-GB", "color", False),
        ("en", "color", True),
        ("fr-CH", "aujourd’hui", True),
        ("it-CH", "perché", True),
    ],
)
def test_a_dictionary_knows_the_words_of_its_region(language, word, known):
    assert dictionary(language).knows(word) is known


def test_a_language_without_files_has_no_dictionary():
    assert dictionary("rm") is None


def test_a_broken_dictionary_is_named(data_folder):
    folder = data_folder / "dictionaries"
    folder.mkdir()
    (folder / "rm.aff").write_text("")
    (folder / "rm.dic").write_text("<html>")
    with pytest.raises(InputError, match=r"rm\.dic: this is no Hunspell dictionary"):
        dictionary("rm").knows("chasa")


@pytest.mark.parametrize("declared", ["UTF-8", "ISO8859-1"])
@pytest.mark.parametrize(
    ("encoding", "line_end"),
    [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("cp1252", "\r"), ("utf-8", " \t\n")],
)
def test_a_dictionary_reads_the_same_however_it_was_saved(
    data_folder, declared, encoding, line_end
):
    folder = data_folder / "dictionaries"
    folder.mkdir()
    files = {
        "rm.aff": [f"SET {declared}", "SFX S Y 1", "SFX S 0 à ."],
        "rm.dic": ["2", "bür/S", "mà"],
    }
    for name, lines in files.items():
        (folder / name).write_bytes(line_end.join([*lines, ""]).encode(encoding))
    assert list(filter(dictionary("rm").knows, ["bür", "bürà", "mà", "ma"])) == [
        "bür",
        "bürà",
        "mà",
    ]


@pytest.mark.parametrize(
    ("affixes", "cause"), [("SET UTF-9", "“UTF-9” after SET is unknown"), ("", "has “č”")]
)
def test_a_dictionary_in_the_wrong_encoding_says_so(data_folder, affixes, cause):
    folder = data_folder / "dictionaries"
    folder.mkdir()
    (folder / "rm.aff").write_text(affixes)
    (folder / "rm.dic").write_text("1\nčasa", "utf-8")
    with pytest.raises(InputError, match=cause):
        dictionary("rm").knows("chasa")
