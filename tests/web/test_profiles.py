import base64
import shutil
import tomllib

import pytest

from hausstil.errors import InputError
from hausstil.guides.loading import load_guides, shipped_guides
from hausstil.guides.profiles.bases import CHECKS
from hausstil.guides.profiles.finding import profile_sources
from tests.web.running import running_server
from tests.web.test_rules import found, get, post, upload

MAIL = {"find": ["Email"], "replace": ["E-Mail"]}
HOUSE = '[[rule]]\nid = "and"\nfind = "&"\nreplace = "und"\n'


@pytest.fixture
def server(data_folder, monkeypatch):
    """Lists few shipped guides, since each new server would otherwise read them all."""
    few = {name: shipped_guides()[name] for name in ("de-CH", *CHECKS)}
    monkeypatch.setattr("hausstil.guides.library.shipped_guides", lambda: few)
    with running_server(home=data_folder) as running:
        yield running


@pytest.fixture
def team(server, tmp_path):
    folder = tmp_path / "team"
    folder.mkdir()
    (folder / "house.toml").write_text(HOUSE)
    post(server, "team", folder=f' "{folder}" ')
    return folder


def create(server, title, *bases):
    return post(server, "profile/create", title=title, bases=list(bases))["name"]


def listed(server):
    return {each["title"]: each for each in get(server, "guides")["guides"] if each["profile"]}


def text_of(server, name):
    return (server.home / "guides" / f"{name}.toml").read_text("utf-8")


def receive(server, exported, **fields):
    data = base64.b64encode(exported["text"].encode()).decode()
    return server.call(
        "POST", "profile/import", {"name": exported["fileName"], "data": data, **fields}
    )


def findings(server, name, *texts):
    suggestions = server.check(*texts, rules=[name], language="de-CH")["suggestions"]
    keys = ("paragraph", "original", "replacements", "certainty", "message")
    return [[each[key] for key in keys] for each in suggestions]


def test_rules_words_and_exceptions_of_one_client_apply_to_no_other(server):
    acme, beta = (create(server, title, "de-CH", "spelling") for title in ("Acme", "Beta"))
    text = "Das Email von Herrn Weiß nennt den Geschäftsbricht und das Handy."
    post(server, "rule/save", guide=acme, fields=MAIL)
    post(server, "words", add=["Geschäftsbricht"], profile=acme)
    post(server, "exception/save", rule="de-CH:eszett", text="Weiß", profile=acme)
    own = post(server, "rule/save", fields={"find": ["Handy"], "replace": ["Natel"]})["rule"]
    assert found(server, text, rules=[acme]) == ["Email", "Handy"]
    assert {"Geschäftsbricht", "Handy"} <= set(found(server, text, rules=[beta]))
    assert "Email" not in found(server, text, rules=[beta])

    post(server, "exception/save", rule=own, text="das Handy", profile=acme)
    assert found(server, text, rules=[acme]) == ["Email"]
    assert "Handy" in found(server, text, rules=[beta])
    assert get(server, "rule", id=own, profile=acme)["allowed"] == ["das Handy"]
    assert get(server, "rule", id=own, profile=beta)["allowed"] == []
    assert get(server, "words", profile=acme)["words"] == ["Geschäftsbricht"]
    assert get(server, "words")["words"] == []
    post(server, "exception/delete", rule=own, text="das Handy", profile=acme)
    assert found(server, text, rules=[acme]) == ["Email", "Handy"]


def test_new_guides_spare_zones_and_an_old_guide_and_its_rules_keep_what_they_say(server):
    assert tomllib.loads(text_of(server, create(server, "Acme")))["spare"] is True
    post(server, "words", add=["Acme"])
    assert tomllib.loads(text_of(server, "personal"))["spare"] is True

    old = '[[rule]]\nid = "a"\nfind = "a"\nspare = false\n'
    (server.home / "guides" / "personal.toml").write_text(old)
    version = get(server, "rule", id="personal:a")["form"]["version"]
    post(server, "rule/save", rule="personal:a", version=version, fields={"ask": True})
    assert text_of(server, "personal") == old + "ask = true\n"


def test_renaming_keeps_the_name_the_id_and_the_comments(server):
    name = create(server, "  Müller /  Söhne ")
    before = listed(server)["Müller / Söhne"]
    path = server.home / "guides" / f"{name}.toml"
    path.write_text("# Since May.\n" + path.read_text("utf-8"), "utf-8")
    post(server, "profile/save", name=name, title="Meier")
    after = listed(server)["Meier"]
    assert (after["name"], after["profile"]) == (before["name"], before["profile"])
    assert text_of(server, name).startswith("# Since May.\n")
    assert create(server, "Müller / Söhne") != name


def test_any_title_gives_a_file_of_its_own_in_the_folder(server):
    for title in ("personal", "spelling", "de-kommas", "CON", "../up", ".x", "README"):
        name = create(server, title, "spelling")
        assert listed(server)[title]["name"] == name
        assert name.lower() not in ("personal", "spelling", "de-kommas", "con", "readme")
        assert (server.home / "guides" / f"{name}.toml").is_file()


def test_an_empty_or_taken_name_is_refused_in_the_callers_language(server):
    create(server, "Acme")
    answer = server.call("POST", "profile/create", {"title": "ACME"}, {"Accept-Language": "de"})
    assert answer.error == (409, "name-taken")
    assert answer.json["error"]["message"] == "Es gibt schon ein Profil mit dem Namen «ACME»."
    assert server.call("POST", "profile/create", {"title": " - "}).error == (422, "unusable-input")
    assert server.call("GET", "profile?name=de-CH").error == (404, "unknown-guide")
    assert list(listed(server)) == ["Acme"]


def test_switches_change_only_what_they_name(server):
    name = create(server, "Acme", "spelling", "consistency", "de-CH")
    post(server, "profile/save", name=name, bases={"consistency": False}, spare={"code": False})
    post(server, "profile/save", name=name, rules={"de-CH:eszett": False})
    profile = get(server, "profile", name=name)
    assert profile["bases"] == ["de-CH", "spelling"]
    assert "code" not in profile["spare"] and "quotations" in profile["spare"]
    assert [rule["id"] for rule in profile["switchedOff"]] == ["de-CH:eszett"]
    assert get(server, "rule", id="de-CH:eszett", profile=name)["usedInProfile"] is False
    assert found(server, "Die Straße ist lang.", rules=["de-CH"]) != []
    post(server, "profile/save", name=name, spare={"code": True}, rules={"de-CH:eszett": True})
    assert tomllib.loads(text_of(server, name)).keys() == {
        *("format", "title", "profile", "spare", "extends")
    }
    assert tomllib.loads(text_of(server, name))["spare"] is True


def test_a_rule_that_a_profile_switches_off_can_be_deleted_or_lost_by_its_guide(server):
    upload(server, "house.toml", HOUSE.encode())
    name = create(server, "Acme", "house")
    own = post(server, "rule/save", fields=MAIL)["rule"]
    its = post(server, "rule/save", guide=name, fields={"find": ["Handy"]})["rule"]
    switches = [get(server, "rule", id=id, profile=name)["usedInProfile"] for id in (own, its)]
    assert switches == [True, None]
    post(server, "profile/save", name=name, rules={own: False, "house:and": False})
    assert server.call("POST", "rule/delete", {"rule": own, "version": "old"}).status == 409
    assert found(server, "Email & Handy", rules=[name]) == ["Handy"]
    post(server, "rule/delete", rule=own, version=get(server, "rule", id=own)["form"]["version"])
    assert tomllib.loads(text_of(server, name))["disable"] == ["house:and"]

    upload(server, "house.toml", HOUSE.replace("and", "plus").encode(), ifTaken="replace")
    assert listed(server)["Acme"]["error"] is None
    assert found(server, "Email & Handy", rules=[name]) == ["&", "Handy"]


def test_the_preview_of_a_rule_spares_what_its_profile_spares(server):
    name = create(server, "Acme")
    paragraphs = [{"id": "1", "style": "Code", "runs": [{"text": "send(Email)"}]}]
    assert post(server, "rule/try", guide=name, fields=MAIL, paragraphs=paragraphs)["total"] == 0
    post(server, "profile/save", name=name, spare={"code": False})
    assert post(server, "rule/try", guide=name, fields=MAIL, paragraphs=paragraphs)["total"] == 1


def test_a_check_is_switched_off_even_if_a_base_brings_it_along(server):
    upload(server, "terms.toml", b'extends = ["spelling"]\nwords = ["Acme"]\n')
    name, text = create(server, "Acme", "terms"), "Wir haben den Geschäftsbricht gelesen."
    assert get(server, "profile", name=name)["bases"] == ["terms", "spelling"]
    post(server, "profile/save", name=name, bases={"spelling": False})
    assert found(server, text, rules=[name]) == []
    assert listed(server)["Acme"]["includes"] == ["terms"]
    assert get(server, "profile", name=name)["switchedOff"] == []
    post(server, "profile/save", name=name, bases={"spelling": True})
    assert found(server, text, rules=[name]) == ["Geschäftsbricht"]


def test_a_profile_whose_base_is_gone_keeps_its_name_and_can_be_mended(server, data_folder):
    upload(server, "list.txt", b"(a):(b):()")
    name = create(server, "Acme", "list")
    assert server.call("POST", "guides/delete", {"name": "list"}).status == 422
    (data_folder / "guides" / "list.txt").unlink()
    with running_server(home=data_folder) as restarted:
        assert "list.txt" in listed(restarted)["Acme"]["error"]
        assert get(restarted, "profile", name=name)["bases"] == ["list.txt"]
        post(restarted, "profile/save", name=name, bases={"list.txt": False})
        assert listed(restarted)["Acme"]["error"] is None


def test_a_duplicate_is_independent_and_keeps_what_names_its_own_rules(server):
    name = create(server, "Acme")
    mail = post(server, "rule/save", guide=name, fields=MAIL)["rule"]
    off = post(server, "rule/save", guide=name, fields={"find": ["Handy"]})["rule"]
    post(server, "profile/save", name=name, rules={off: False})
    path = server.home / "guides" / f"{name}.toml"
    path.write_text(f'allow = {{ "{mail}" = ["aus Email"] }}\n' + path.read_text())
    copy = post(server, "profile/duplicate", name=name, title="Beta")["name"]
    assert found(server, "Ein Email, ein Handy aus Email", rules=[copy]) == ["Email"]
    assert listed(server)["Beta"]["profile"] != listed(server)["Acme"]["profile"]
    post(server, "profile/save", name=copy, rules={f"{copy}:handy": True})
    assert found(server, "Handy", rules=[copy]) == ["Handy"]
    assert found(server, "Handy", rules=[name]) == []


def test_a_deleted_profile_comes_back_whole_also_if_its_name_was_taken(server):
    name = create(server, "Acme")
    post(server, "rule/save", guide=name, fields=MAIL)
    text = text_of(server, name)
    number = post(server, "profile/delete", name=name)["number"]
    assert listed(server) == {}
    assert get(server, "profiles")["deleted"] == [{"number": number, "title": "Acme"}]
    assert text_of(server, post(server, "profile/restore", number=number)["name"]) == text

    post(server, "guides/delete", name=name)
    create(server, "Acme")
    [deleted] = get(server, "profiles")["deleted"]
    restored = post(server, "profile/restore", number=deleted["number"])["name"]
    assert listed(server).keys() == {"Acme", "Acme (2)"}
    assert found(server, "Email", rules=[restored]) == ["Email"]
    assert server.call("POST", "profile/restore", {"number": deleted["number"]}).status == 422


def test_an_export_finds_the_same_on_a_colleagues_computer(server, team):
    upload(server, "liste.csv", b"falsch;richtig\nHandy;Natel\nPortemonnaie;Geldbeutel\n")
    upload(server, "kurz.txt", b"(Fahrrad):(Velo):()\n(Ticket):(Billett):()\n[DAT%d.%m.%Y]\n")
    upload(server, "mehr.toml", b'extends = ["spelling"]\nwords = ["Geschaftsbricht"]\n')
    name = create(server, "Acme", "de-CH", "house", "liste", "kurz", "mehr")
    post(server, "rule/save", guide=name, fields={"find": ["Natel"], "replace": ["Handy"]})
    post(server, "exception/save", rule="house:and", text="H&M", profile=name)
    post(server, "exception/save", rule="de-CH:eszett", text="Weiß", profile=name)
    post(server, "profile/save", name=name, rules={"kurz:2": False})
    texts = (
        "Das Handy & das Natel von H&M liegen im Portemonnaie.",
        "Herr Weiß fährt am 1. Mai 2024 mit Ticket und Fahrrad auf der Straße.",
        "Der Geschaftsbricht hat Fehlr.",
    )
    expected = findings(server, name, *texts)
    assert [each[1] for each in expected[:3]] == ["&", "Natel", "Portemonnaie"]
    id = listed(server)["Acme"]["profile"]
    exported = post(server, "profile/export", name=name)
    with running_server() as colleague:
        there = receive(colleague, exported | {"fileName": "Acme (1).toml"}).json["name"]
        assert findings(colleague, there, *texts) == expected
        assert listed(colleague)["Acme"]["profile"] == id


def test_importing_a_profile_again_asks_and_replacing_loses_nothing(server):
    name = create(server, "Acme")
    exported = post(server, "profile/export", name=name)
    assert exported["text"] == text_of(server, name)
    post(server, "rule/save", guide=name, fields=MAIL)
    assert receive(server, exported).error == (409, "name-taken")
    assert receive(server, exported, ifTaken="replace").json["name"] == name
    assert found(server, "Email", rules=[name]) == []
    [deleted] = get(server, "profiles")["deleted"]
    restored = post(server, "profile/restore", number=deleted["number"])["name"]
    assert found(server, "Email", rules=[restored]) == ["Email"]
    receive(server, exported, ifTaken="rename")
    assert listed(server).keys() == {"Acme", "Acme (2)", "Acme (3)"}
    assert len({each["profile"] for each in listed(server).values()}) == 3
    plain = receive(server, {"fileName": "house.toml", "text": HOUSE})
    assert "no exported profile" in plain.json["error"]["message"]


def test_an_export_for_word_goes_into_downloads_and_overwrites_nothing(
    server, tmp_path, monkeypatch
):
    monkeypatch.setattr("platformdirs.user_downloads_path", lambda: tmp_path)
    (tmp_path / "Acme.toml").write_text("mine")
    exported = post(server, "profile/export", name=create(server, "Acme"), save=True)
    assert exported["savedAs"] == str(tmp_path / "Acme (2).toml")
    assert (tmp_path / "Acme (2).toml").read_text() == exported["text"]
    assert (tmp_path / "Acme.toml").read_text() == "mine"


def test_personal_rules_move_to_a_profile_with_all_they_have_and_back(server, data_folder):
    acme, beta = create(server, "Acme", "de-CH"), create(server, "Beta", "de-CH")
    (data_folder / "guides" / "personal.toml").write_text(
        '# Mine.\nlanguage = "de"\nwords = ["Acme", "Ich"]\n'
        '[allow]\n"de-CH:eszett" = ["Weiß"]\n'
        '[[rule]]\nfind = "Email"\nreplace = "E-Mail"\nspare = false\n\n'
        '[[rule]]\nid = "off"\nfind = "Ticket"\n\n'
        '[[rule]]\nfind = "Handy"\nreplace = "Natel"\n',
        "utf-8",
    )
    post(server, "decisions", decisions=[{"action": "ruleOff", "rule": "personal:off"}])
    exceptions = get(server, "profiles")["personal"]["exceptions"]
    moved = {"words": ["Acme"], "exceptions": exceptions}
    rules = ["personal:6", "personal:off"]
    ids = post(server, "profile/move", source="personal", target=acme, rules=rules, **moved)[
        "rules"
    ]
    text, fields = "Das Email und das Handy sind hier.", {"language": "de-CH"}
    assert found(server, text, rules=[acme], **fields) == ["Email", "Handy"]
    assert found(server, text, rules=[beta], **fields) == ["Handy"]
    assert get(server, "rule", id=ids[1])["state"] == "off"
    assert get(server, "rule", id="personal:15")["entries"][0]["find"] == "Handy"
    stored = tomllib.loads(text_of(server, acme))
    assert (stored["rule"][0]["language"], stored["rule"][0]["spare"]) == ("de", False)
    assert (stored["words"], stored["allow"]) == (["Acme"], {"de-CH:eszett": ["Weiß"]})
    assert get(server, "profiles")["personal"] == {
        "ruleCount": 1,
        "words": ["Ich"],
        "exceptions": [],
    }

    post(server, "profile/move", source=acme, target="personal", rules=ids, **moved)
    assert found(server, text, rules=[beta], **fields) == ["Email", "Handy"]
    assert get(server, "profile", name=acme)["ruleCount"] == 0
    assert text_of(server, "personal").startswith("# Mine.\n")


def test_a_profile_works_while_its_team_base_is_away_or_broken(server, team, data_folder):
    name = create(server, "Acme", "house")
    assert tomllib.loads(text_of(server, name))["extends"] == ["team:house.toml"]
    away = team.rename(team.with_name("away"))
    with running_server(home=data_folder) as restarted:
        answer = restarted.check("A & B", rules=[name])
        assert len(answer["suggestions"]) == 1
        assert "last good version" in answer["notices"][0]
        assert get(restarted, "rule", id="house:and")["form"] is None
        post(restarted, "rule/save", guide=name, fields=MAIL)

        (away / "house.toml").write_text("[[rule")
        away.rename(team)
        assert found(restarted, "A & Email", rules=[name]) == ["&", "Email"]
        (team / "house.toml").write_text(HOUSE.replace("&", "+"))
        assert found(restarted, "A & B + C", rules=[name]) == ["+"]


def test_a_team_profile_is_shared_and_a_duplicate_of_it_is_ones_own(server, team):
    (team / "bank.toml").write_text('title = "Bank"\nprofile = "1"\nextends = ["house"]\n')
    upload(server, "mine.txt", b"(a):(b):()")
    post(server, "words", add=["Bancomat"], profile="bank")
    assert "Bancomat" in (team / "bank.toml").read_text()
    assert get(server, "profile", name="bank")["bases"] == ["house"]
    assert (
        server.call("POST", "profile/save", {"name": "bank", "bases": {"mine": True}}).status == 422
    )
    assert server.call("POST", "profile/delete", {"name": "bank"}).status == 422
    copy = post(server, "profile/duplicate", name="bank", title="Bank 2")["name"]
    assert found(server, "A & B", rules=[copy]) == ["&"]

    (team / "bank.toml").chmod(0o444)
    refused = server.call("POST", "words", {"add": ["Wort"], "profile": "bank"})
    assert refused.error == (409, "read-only")
    assert "Duplicate it" in refused.json["error"]["message"]
    shutil.rmtree(team)
    assert get(server, "words", profile="bank")["words"] == ["Bancomat"]
    assert get(server, "profile", name="bank")["editable"] is False
    [guide] = load_guides(profile_sources("BANK"))
    assert [rule.id for rule in guide.rules] == ["house:and"]
    assert "last good version" in guide.notices[0]


def test_a_wrong_team_folder_is_refused_and_the_old_one_stays(server, team):
    create(server, "Acme")
    for folder in ("team", server.home / "none", server.home / "guides", "/a\nb"):
        assert server.call("POST", "team", {"folder": str(folder)}).error == (422, "unusable-input")
    assert get(server, "guides")["team"]["folder"] == str(team)
    assert post(server, "team", folder="")["folder"] is None


def test_the_command_line_finds_a_profile_by_its_name_its_old_name_or_its_file(server, data_folder):
    with pytest.raises(InputError, match="Create one in the pane"):
        profile_sources("Acme")
    path = data_folder / "guides" / f"{create(server, 'Acme')}.toml"
    post(server, "profile/save", name=path.stem, title="Zürich AG")
    assert profile_sources("zu\u0308rich ag") == profile_sources("Acme") == [path]
    post(server, "words", add=["Wort"])
    assert profile_sources(str(path)) == [path, path.with_name("personal.toml")]
    with pytest.raises(InputError, match="Did you mean “Zürich AG”"):
        profile_sources("Zurich")
    path.write_bytes(b"")
    with pytest.raises(InputError, match="is empty now"):
        profile_sources("Acme")
