from tests.store.proofreader import RULES

TEXTS = ("Pay in cash today.", "Cash is counted daily.", "Send the bills.")
ALL = [("p1", "cash"), ("p2", "Cash"), ("p3", "bills")]


def test_each_way_of_ignoring_has_its_reach_and_can_be_undone(reader):
    first = reader.check(*TEXTS)[:1]
    for action, here, elsewhere in [
        ("ignoredOnce", ALL[1:], ALL),
        ("ignoredInDocument", ALL[2:], ALL),
        ("ruleOff", ALL[2:], ALL[2:]),
    ]:
        ids = reader.decide(action, first)
        assert reader.offered(*TEXTS) == here
        assert reader.server.check(*TEXTS, document="d")["heldBack"] == len(ALL) - len(here)
        assert reader.offered(*TEXTS, document="other") == elsewhere
        assert reader.server.call("POST", "decisions/undo", {"ids": ids}).json == {"deleted": 1}
        assert reader.offered(*TEXTS) == ALL


def test_a_decision_sent_twice_is_stored_once(reader):
    suggestions = reader.check(*TEXTS)
    assert reader.decide("inserted", suggestions) == reader.decide("inserted", suggestions)
    assert len(reader.stored()) == 3


def test_one_wrong_decision_stores_none(reader):
    answer = reader.send("inserted", [*reader.check(*TEXTS), {"fingerprint": "1.x"}])
    assert answer.error == (400, "invalid-request")
    assert reader.stored() == []


def test_each_rule_is_counted_and_a_mostly_rejected_one_pointed_out(reader):
    texts = [f"Item {number} is cash and bills" for number in range(5)]
    reader.decide("inserted", reader.check(*texts))
    texts = [text.replace("bills", "invoices") for text in texts]
    for _ in range(2):
        reader.check(texts[0].replace("cash", "money"), *texts[1:])
    rest = {"ignored": 0, "pending": 0, "off": False}
    assert reader.statistics() == {
        "acme:1": {"accepted": 1, "rejected": 4, "mostlyRejected": True, **rest},
        "acme:2": {"accepted": 5, "rejected": 0, "mostlyRejected": False, **rest},
    }


def test_a_rule_stays_off_when_its_line_moves_and_no_other_takes_its_place(reader, guide):
    reader.decide("ruleOff", reader.check(*TEXTS)[:1])
    guide.write_text(f"(today):(now):()\n{RULES}", encoding="utf-8")
    assert reader.offered(*TEXTS) == [("p1", "today"), ("p3", "bills")]
    assert reader.statistics()["acme:2"]["off"]


def test_what_is_stored_can_be_seen_by_document_action_and_page(reader):
    suggestions = reader.check(*TEXTS, language="en-GB")
    reader.decide("inserted", suggestions[:2])
    reader.decide("ignoredOnce", suggestions[2:], document="other")
    shown = [reader.stored()[0][key] for key in ("before", "original", "after", "language")]
    assert shown == ["Pay in ", "cash", " today.", "en-GB"]
    for query, originals in [
        ("document=other", ["bills"]),
        ("action=inserted", ["cash", "Cash"]),
        ("limit=1&offset=1", ["Cash"]),
    ]:
        assert [decision["original"] for decision in reader.stored(query)] == originals


def test_deleting_leaves_no_trace_of_the_text(reader):
    reader.decide("inserted", reader.check(*(f"Confidential {n} cash" for n in range(200))))
    reader.decide("inserted", reader.check("Private cash"), document="other")
    for query, count, word in [("document=d", 200, b"Confidential"), ("", 1, b"Private")]:
        assert reader.server.call("DELETE", f"decisions?{query}").json == {"deleted": count}
        files = [path for path in reader.server.home.rglob("*") if path.is_file()]
        assert not any(word in path.read_bytes() for path in files)
    assert reader.statistics() == {}
    assert reader.offered("Confidential 0 cash") == [("p1", "cash")]


def test_a_correction_missing_from_a_file_in_the_browser_is_not_taken_for_rejected(reader):
    first, second, _ = reader.server.check(*TEXTS, document="file-1")["suggestions"]
    decisions = [
        {"action": "inserted", "fingerprint": first["fingerprint"]},
        {"action": "ignoredOnce", "fingerprint": second["fingerprint"]},
    ]
    reader.server.call("POST", "decisions", {"document": "file-1", "decisions": decisions})
    assert reader.offered(*TEXTS, document="file-1") == [ALL[0], ALL[2]]
    assert reader.statistics()["acme:1"]["rejected"] == 0
