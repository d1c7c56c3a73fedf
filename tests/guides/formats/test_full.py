import pytest

from hausstil.errors import InputError
from hausstil.guides.formats.toml_cache import LARGE
from hausstil.guides.loading import GuideError, load_guide, load_guides, parse_guide
from tests.checking import fixed, guide_of, suggest


def mistakes(text):
    with pytest.raises(GuideError) as raised:
        guide_of(text, "toml")
    return [(mistake.line, mistake.cause) for mistake in raised.value.mistakes]


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ('replce = "b"', "Did you mean “replace”?"),
        ('kind = "regexp"', "Did you mean “regex”?"),
        ('ask = "yes"', "true or false"),
        ("replace = 3", "a text in quotes"),
        ('left = { anny = ["x"] }', "Did you mean “any”?"),
        ('left = { any = ["<nuon>"] }', "Did you mean “<noun>”?"),
        ('right = { any = ["x"], within = -1 }', "a number of words"),
        ('places = ["tabel"]', "Did you mean “table”?"),
        ('examples = [{ right = "x" }]', "must each have “wrong”"),
        ('language = "German"', "language tag"),
        ('extends = ["de-CH"]', "above the first [[rule]]"),
        ("replace = “b”", "straight quotes"),
        (r'replace = "\d"', "single quotes"),
        ('find = "again"', "given twice"),
    ],
)
def test_a_mistake_is_named_with_its_line(keys, cause):
    ((line, told),) = mistakes(f'title = "x"\n\n[[rule]]\nfind = "a"\n{keys}\n')
    assert line == 5
    assert cause in told


def test_mistakes_in_several_rules_are_told_at_once():
    text = '[[rule]]\nfind = "a\n[[rule]]\nid = "x"\nfnd = "b"\n[[rule]]\nid = "x"\nfind = b\n'
    assert [line for line, _ in mistakes(text)] == [2, 5, 8]


def test_an_id_is_used_once():
    assert "taken" in mistakes('[[rule]]\nid = "x"\nfind = "a"\n' * 2)[0][1]


def test_a_newer_format_is_refused_as_such():
    assert mistakes("format = 2\nnovelty = 1") == [
        (0, "it has format 2, from a newer Hausstil. Update Hausstil")
    ]


def test_every_documented_key_may_stand_with_its_default():
    rules = (
        '[[rule]]\nfind = ["Kunde"]\nreplace = "Gast"\nloose = false\ninflect = true\nask = false\n'
        'styles = []\nexcept = []\nexplain = "x"\nsource = "y"\nexamples = []'
    )
    assert fixed(rules, "Der Kunde kommt.", "de-CH", "toml") == "Der Gast kommt."


def test_a_loose_rule_can_inflect():
    rules = '[[rule]]\nfind = "web site"\nreplace = "page"\nloose = true\ninflect = true'
    assert fixed(rules, "Two websites, one web-site.", "en-GB", "toml") == "Two pages, one page."


def test_a_large_guide_is_the_same_from_its_cache_and_without_one(data_folder, tmp_path):
    text = f'[[rule]]\nfind = "a"\nreplace = "ä"\n#{"-" * LARGE}'
    guide_of(text, "toml")
    assert not list(data_folder.iterdir()), "what was never saved is never cached"
    path = tmp_path / "large.toml"
    path.write_text(text, encoding="utf-8")
    first = load_guide(path)
    (copy,) = data_folder.glob("cache/*/*.json")
    assert load_guide(path) == first
    copy.write_text(copy.read_text().replace('"a"', '"b"'))
    assert load_guide(path) != first
    copy.write_text("{cut off")
    assert load_guide(path) == first


def test_choices_and_flags_are_asks():
    rules = 'rule = [{ find = "a", replace = ["b", "c"] }, { find = "d", explain = "Why?" }]'
    choice, flag = suggest(rules, "a d", suffix="toml")
    assert ([r.text for r in choice.replacements], choice.sure) == (["b", "c"], False)
    assert (flag.replacements, flag.sure, flag.message) == ((), False, "Why?")


@pytest.fixture
def write(tmp_path):
    def write(name, text):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write


def test_a_guide_extends_files_and_shipped_guides_and_disables_their_rules(write):
    terms = write("lists/terms.csv", "Velo;Fahrrad")
    path = write(
        "house.toml", "extends = ['de-CH', 'lists\\terms.csv']\ndisable = ['de-CH:quotes']"
    )
    guide = load_guide(path)
    assert fixed(guide, 'Das "Velo" ist groß.', "de-CH") == 'Das "Fahrrad" ist gross.'
    assert {path, terms.resolve()} <= set(guide.files)


def test_a_shared_ancestor_counts_once_and_its_disabled_rules_stay_off(write):
    write("base.toml", "rule = [{ id = 'a', find = 'a' }, { id = 'b', find = 'b' }]")
    write("left.toml", "extends = 'base.toml'\ndisable = ['base:a']")
    write("right.toml", "extends = 'base'")
    guide = load_guide(write("house.toml", "extends = ['left.toml', 'right.toml']"))
    assert [rule.id for rule in guide.rules] == ["base:b"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("extends = ['house.toml']", "in a circle"),
        ("extends = ['de-CJ']", "no such file or shipped guide"),
        ("extends = ['de-CH']\ndisable = ['de-CH:qoutes']", "Did you mean “de-CH:quotes”?"),
    ],
)
def test_a_wrong_reference_is_a_mistake(write, text, cause):
    with pytest.raises(GuideError) as raised:
        load_guide(write("house.toml", text))
    assert cause in str(raised.value)


def test_an_uploaded_guide_reads_no_other_file(write):
    other = write("other.txt", "(a):(b):()")
    with pytest.raises(GuideError, match="no such shipped guide"):
        parse_guide(b"extends = ['other.txt']", other.with_name("x.toml"), follow_paths=False)


def test_a_folder_gives_its_rule_files_by_name(write, tmp_path):
    for name in ("b.txt", "a.csv", "README.txt", "~$a.xlsx", "notes.docx"):
        write(name, "x,y" if name == "a.csv" else "(a):(b):()")
    assert [guide.name for guide in load_guides([tmp_path])] == ["a", "b"]


def test_an_unknown_name_suggests_a_shipped_one():
    with pytest.raises(InputError, match="Did you mean “example”"):
        load_guides(["exampel"])
