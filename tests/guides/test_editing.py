import codecs

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hausstil.errors import InputError
from hausstil.guides import editing
from hausstil.guides.editing.file import ReadOnlyError, RuleFile
from hausstil.guides.library import personal_file
from hausstil.guides.loading import load_guide, parse_guide
from hausstil.guides.locking import ConflictError
from hausstil.rules.model import rules_in_force
from hausstil.text.wildcards import escape_stars

FULL = """\
# Für alle.
title = "Acme"

# About money.
[[rule]]
find = 'cash'  # also in headings
replace = "money"
except = [
  "cash flow",  # a term of art
  "petty cash",
]
examples = [{ wrong = "cash" }]

# About spelling.
[[rule]]
[rule.pairs]
teh = "the"

# About mail.
[[rule]]
id = "mail"
find = "e-mail"
replace = "email"
# The end.
"""
COMPACT = """\
# Für alle.
(cash, bills):(money):()  # about money
(a\\;b):(c#d):(); {old}:{new}:{title} ; [DAT%d.%m.%Y] # three
(&):(and):(H&M)
"""


@pytest.fixture
def write(tmp_path):
    def write(content, name="acme.toml"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return tmp_path / name

    return write


def text_of(path):
    return path.read_bytes().decode()


def change(path, id, **fields):
    return editing.change_rule(path, id, editing.form_of(path, id).version, fields)


def delete(path, id, disabled=()):
    editing.delete_rule(path, id, editing.form_of(path, id).version, disabled)


def rule(path, id):
    return next(each for each in load_guide(path).rules if each.id == id)


def test_a_change_touches_only_its_own_value(write):
    path = write(FULL)
    change(path, "acme:5", find=["cash"], replace=["funds"])
    assert text_of(path) == FULL.replace('"money"', '"funds"')


def test_comments_in_a_list_stay_and_rules_that_move_keep_their_ids(write):
    path = write(FULL)
    change(path, "acme:5", ask=True, **{"except": ["cash flow", "cash cow", "cash desk"]})
    assert text_of(path) == (
        FULL.replace('  "petty cash",\n', '  "cash cow",\n  "cash desk",\n')
        .replace('"cash" }]\n', '"cash" }]\nask = true\n')
        .replace("[[rule]]\n[rule.pairs]", '[[rule]]\nid = "15"\n[rule.pairs]')
    )
    assert [each.id for each in load_guide(path).rules] == ["acme:5", "acme:15", "acme:mail"]


def test_a_key_is_added_to_the_rule_and_not_to_its_pairs(write):
    path = write(FULL)
    assert "find" not in editing.form_of(path, "acme:15").fields
    change(path, "acme:15", explain="A slip.", left={"any": [], "none": ["to"], "within": 2})
    changed = rule(path, "acme:15")
    assert (changed.explain, changed.check.pairs) == ("A slip.", {"teh": "the"})
    assert (changed.left[0].none, changed.left[0].within) == (("to",), 2)


def test_deleting_a_rule_keeps_the_comments_around_it(write):
    path = write(FULL)
    delete(path, "acme:5")
    delete(path, "acme:mail")
    assert [each.id for each in load_guide(path).rules] == ["acme:15"]
    comments = [line for line in FULL.split("\n") if line.startswith("#")]
    assert [line for line in text_of(path).split("\n") if line.startswith("#")] == comments


def test_a_rule_typed_in_the_line_that_another_has_as_its_id_is_no_mistake(write):
    path = write('[[rule]]\nfind = "a"\n[[rule]]\nid = "1"\nfind = "b"\n')
    assert [each.id for each in load_guide(path).rules] == ["acme:1.1", "acme:1"]


@pytest.mark.parametrize(("name", "text"), [("acme.toml", FULL), ("acme.txt", COMPACT)])
@pytest.mark.parametrize("end", ["\r\n", "\r"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [(codecs.BOM_UTF8, "utf-8"), (codecs.BOM_UTF16_BE, "utf-16-be"), (b"", "cp1252")],
)
def test_encoding_and_line_ends_stay(write, name, text, end, mark, encoding):
    before = mark + text.rstrip().replace("\n", end).encode(encoding)
    path = write(before, name)
    [id] = editing.append_rules([{"find": ["Gruß"], "replace": ["Grüsse"]}], path)
    assert path.read_bytes().startswith(before)
    added = path.read_bytes()[len(before) :].decode(encoding)
    assert "Grüsse" in added and "\n" not in added.replace(end, "")
    assert rule(path, id).check.find == ("Gruß",)


def test_mixed_line_ends_stay_as_they_are(write):
    path = write("(a):(b):()\r\n(c):(d):()\n(e):(f):()\r\n", "acme.txt")
    change(path, "acme:1", replace=["x"])
    assert text_of(path) == "(a):(x):()\r\n(c):(d):()\n(e):(f):()\r\n"


def test_a_character_that_the_encoding_lacks_is_escaped_or_refused(write):
    fields = {"find": ["->"], "replace": ["→"]}
    path = write(FULL.encode("cp1252"))
    [id] = editing.append_rules([fields], path)
    assert rule(path, id).check.replace == ("→",)
    with pytest.raises(InputError, match="Save it as UTF-8"):
        editing.append_rules([fields], write(COMPACT.encode("cp1252"), "acme.txt"))


def test_compact_rules_are_changed_in_their_place_and_no_line_moves(write):
    path = write(COMPACT, "acme.txt")
    change(path, "acme:3.2", find=["old", "aged"])
    delete(path, "acme:2")
    delete(path, "acme:3")
    delete(path, "acme:4")
    assert editing.append_rules([{"find": ["very"], "replace": [""]}], path) == ["acme:5"]
    assert text_of(path) == (
        "# Für alle.\n# about money\n{old, aged}:{new}:{title} ; [DAT%d.%m.%Y] # three\n\n"
        "(very):():()\n"
    )


@pytest.mark.parametrize(
    "fields",
    [
        {"explain": "Why."},
        {"replace": ["a", "b"]},
        {"replace": []},
        {"find": ["cash*"]},
        {"styles": ["title"], "except": ["x"]},
    ],
)
def test_what_the_compact_notation_cannot_hold_is_refused(write, fields):
    path = write(COMPACT, "acme.txt")
    with pytest.raises(InputError, match="cannot hold"):
        change(path, "acme:2", **fields)
    assert text_of(path) == COMPACT


TEXTS = st.text("aä\\(){}[];:,#*\"'=< \u00a0😀", min_size=1, max_size=6).map(lambda t: f"x{t}")


@settings(max_examples=40)
@given(find=st.lists(TEXTS, min_size=1, max_size=2), new=TEXTS, exception=TEXTS)
@pytest.mark.parametrize(("name", "text"), [("acme.toml", FULL), ("acme.txt", COMPACT)])
def test_any_text_is_read_back_as_it_was_typed(tmp_path_factory, name, text, find, new, exception):
    path = tmp_path_factory.mktemp("guides") / name
    path.write_text(text, encoding="utf-8")
    typed = {"find": find, "replace": [new], "except": [f"{exception}x"]}
    fields = {key: [escape_stars(item) for item in items] for key, items in typed.items()}
    [id] = editing.append_rules([fields], path)
    assert editing.form_of(path, id).fields.items() >= fields.items()
    delete(path, id)
    assert text_of(path).rstrip() == text.rstrip()


def test_a_colleague_s_edit_of_the_same_rule_is_never_overwritten(write):
    path = write(FULL)
    version = editing.form_of(path, "acme:mail").version
    theirs = write(FULL.replace('"email"', '"E-Mail"')).read_bytes()
    with pytest.raises(ConflictError):
        editing.change_rule(path, "acme:mail", version, {"ask": True})
    with pytest.raises(ConflictError):
        editing.delete_rule(path, "acme:mail", version)
    assert path.read_bytes() == theirs


def test_a_colleague_s_edit_of_other_lines_stays_and_the_moved_rule_is_found(write):
    path = write(COMPACT, "acme.txt")
    version = editing.form_of(path, "acme:2").version
    write(f"(x):(y):()\n(v):(w):()\n{COMPACT}", "acme.txt")
    assert editing.change_rule(path, "acme:2", version, {"replace": ["funds"]}) == "acme:4"
    assert text_of(path) == "(x):(y):()\n(v):(w):()\n" + COMPACT.replace("(money)", "(funds)")


def test_a_file_that_changes_between_reading_and_writing_is_left(write):
    file = RuleFile(write(FULL))
    write(f"{FULL}# Theirs.\n")
    with pytest.raises(ConflictError):
        file.save(f"{FULL}# Ours.\n")
    assert text_of(file.path).endswith("# Theirs.\n")


def test_a_protected_file_is_not_replaced(write):
    path = write(FULL)
    path.chmod(0o444)
    with pytest.raises(ReadOnlyError):
        change(path, "acme:mail", ask=True)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('[[rule]]\nfnid = "a"\n', "Mend the file"),
        ('rule = [{ id = "a", find = "a" }]\n', "text editor"),
        ('[[rule]]\nfind = "a"\nexplain = """\n[[rule]]\n"""\n', "text editor"),
    ],
)
def test_a_file_that_cannot_be_changed_safely_is_left(write, text, cause):
    path = write(text)
    with pytest.raises(InputError, match=cause):
        editing.append_rules([{"find": "b"}], path)
    assert text_of(path) == text


def test_a_rule_that_a_guide_disables_is_not_deleted_or_renumbered(write):
    path = write(COMPACT, "acme.txt")
    for id in ("acme:3", "acme:3.2"):
        with pytest.raises(InputError, match="disable"):
            delete(path, id, {"acme:3.2"})


def test_tables_are_appended_to_the_personal_guide_once_each_and_all_or_none():
    learned = {
        "find": "cash",
        "replace": "",
        "examples": [{"wrong": "In cash."}],
        "evidence": {"corrected": 3, "share": 0.5},
    }
    tables = [learned, {"find": ["Cash"], "replace": ["Money"]}, {"find": "2024"}]
    ids = ["personal:cash", "personal:cash-2", "personal:rule-2024"]
    assert editing.append_rules(tables) == ids == editing.append_rules(tables)
    with pytest.raises(InputError, match="nothing to find"):
        editing.append_rules([{"find": "good"}, {"replace": "bad"}])
    first, *others = load_guide(personal_file()).rules
    assert (first.check.replace, first.evidence, len(others)) == (("",), learned["evidence"], 2)


def test_an_exception_kept_in_the_personal_guide_follows_a_rule_whose_line_moves(write):
    path = write(COMPACT, "acme.txt")
    editing.add_exception(rule(path, "acme:2"), "cash flow", None)
    editing.add_exception(rule(path, "acme:3.3"), "1.2.2003", None)
    write(f"(x):(y):()\n(v):(w):()\n{COMPACT}", "acme.txt")
    rules = rules_in_force([load_guide(path), load_guide(personal_file())])
    assert {each.id: each.exceptions for each in rules if each.exceptions} == {
        "acme:4": ("cash flow",),
        "acme:5.3": ("1.2.2003",),
        "acme:6": ("H&M",),
    }
    editing.remove_exception(rule(path, "acme:4"), "cash flow", None)
    assert load_guide(personal_file()).allow == (("acme:date", "1.2.2003"),)


@pytest.mark.parametrize(
    "start",
    [
        "",
        "# Mine.\n",
        'words = "one"',
        'words = [\n  "one",  # why\n]\n\n# First.\n[[rule]]\nfind = "a"\n',
        'allow = { "b:c" = ["d"] }\n[[rule]]\nfind = "a"\n',
        'allow."b:c" = ["d"]\n',
        '[[rule]]\nfind = "a"\n\n[allow]  # mine\n"b:c" = "d"\n\n[[rule]]\nfind = "e"\n',
    ],
)
def test_words_exceptions_and_rules_fit_into_any_personal_guide(write, start):
    personal_file().parent.mkdir()
    personal_file().write_text(start)
    before = load_guide(personal_file())
    mail = rule(write(FULL), "acme:mail")
    for word in ("two", "three"):
        editing.add_exception(mail, f"e-mail {word}", None)
        editing.change_words(add=[word])
        editing.append_rules([{"find": word}])
    editing.change_words(remove=["two"])
    after = load_guide(personal_file())
    assert after.words == (*before.words, "three")
    added = {("acme:mail", "e-mail two"), ("acme:mail", "e-mail three")}
    assert set(after.allow) == {*before.allow, *added}
    assert [each.id for each in after.rules[:-2]] == [each.id for each in before.rules]
    assert text_of(personal_file()).count("#") == start.count("#")


def test_allow_reaches_extended_guides_and_names_its_mistakes(write, tmp_path):
    write(FULL)
    house = write('extends = "acme.toml"\nallow = { "acme:mail" = "e-mail it" }', "house.toml")
    assert rule(house, "acme:mail").exceptions == ("e-mail it",)
    with pytest.raises(InputError, match="line 1: “allow” must give exceptions by guide and rule"):
        parse_guide(b'allow = ["H&M"]', tmp_path / "house.toml")
