import http.client
import os
import sqlite3
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress

import pytest

from hausstil.store.database import SCHEMA_VERSION
from hausstil.store.memory import memory_file
from tests.store.proofreader import Proofreader
from tests.web.running import running_server, server_process

UNAVAILABLE = (409, "memory-unavailable")


def sql(statement):
    with closing(sqlite3.connect(memory_file())) as connection:
        return connection.execute(statement).fetchall()


def restrict(reader, monkeypatch, pragma):
    """SQLite then fails as it does on a full disk or in a read-only folder."""
    connect = sqlite3.connect

    def connect_restricted(*arguments, **options):
        connection = connect(*arguments, **options)
        connection.execute(f"PRAGMA {pragma}")
        return connection

    monkeypatch.setattr(sqlite3, "connect", connect_restricted)
    reader.server.server.services.memory.close()


def test_the_file_has_a_schema_version_and_is_private(reader):
    reader.decide("inserted", reader.check("cash"))
    assert sql("PRAGMA user_version") == [(SCHEMA_VERSION,)]
    assert os.name == "nt" or memory_file().stat().st_mode & 0o077 == 0


def test_a_newer_file_is_left_alone_and_checking_goes_on(reader):
    sql(f"PRAGMA user_version = {SCHEMA_VERSION + 1}")
    content = memory_file().read_bytes()
    answer = reader.server.check("cash", document="d")
    assert "newer Hausstil" in answer["notices"][0]
    assert reader.send("inserted", answer["suggestions"]).error == UNAVAILABLE
    assert reader.server.call("DELETE", "decisions").error == UNAVAILABLE
    assert memory_file().read_bytes() == content


def test_a_damaged_file_is_reported_and_deleting_all_mends_it(reader):
    memory_file().write_bytes(b"no database" * 100)
    answer = reader.server.check("cash", document="d")
    assert "damaged" in answer["notices"][0]
    assert reader.server.call("DELETE", "decisions").status == 200
    reader.decide("ignoredOnce", answer["suggestions"])
    assert reader.offered("cash") == []


@pytest.mark.parametrize("pragma", ["max_page_count = 1", "query_only = ON"])
def test_when_nothing_can_be_written_earlier_decisions_still_apply(
    reader, guide, monkeypatch, pragma
):
    reader.decide("inserted", reader.check("Pay in cash"))
    many = reader.check(*(f"Send {number} bills" for number in range(200)))
    restrict(reader, monkeypatch, pragma)
    refusal = reader.send("inserted", many)
    assert refusal.error == UNAVAILABLE
    assert "disk has room" in refusal.json["error"]["message"]
    guide.write_text("(cash):(money):()")
    assert reader.offered("Pay in cash") == []
    assert len(reader.stored()) == 1


@pytest.mark.parametrize("lock", ["IMMEDIATE", "EXCLUSIVE"])
def test_a_locked_file_is_called_locked_and_works_again_afterwards(reader, monkeypatch, lock):
    first, second = reader.check("cash", "bills")
    reader.decide("ignoredOnce", [first])
    restrict(reader, monkeypatch, "busy_timeout = 0")
    with closing(sqlite3.connect(memory_file())) as other:
        other.execute(f"BEGIN {lock}")
        for refusal in (
            reader.send("inserted", [second]),
            reader.server.call("DELETE", "decisions"),
        ):
            assert refusal.error == UNAVAILABLE
            assert "locked by another program" in refusal.json["error"]["message"]
            assert "disk" not in refusal.json["error"]["message"]
    reader.decide("inserted", [second])
    assert len(reader.stored()) == 2


def test_a_second_server_sees_the_first_ones_decisions(reader, guide, data_folder):
    suggestions = reader.check("cash")
    with running_server([guide], data_folder) as second:
        Proofreader(second).decide("ignoredOnce", suggestions)
    assert reader.offered("cash") == []


def test_a_kill_in_mid_write_loses_nothing_confirmed(guide, data_folder):
    journal, confirmed = data_folder / "memory.sqlite-journal", []
    with server_process("--rules", guide) as (server, process), ThreadPoolExecutor() as pool:
        reader = Proofreader(server)
        suggestions = reader.check(*(f"Item {number} in cash" for number in range(500)))

        def keep_deciding():
            with suppress(OSError, http.client.HTTPException):
                while True:
                    confirmed.extend(reader.decide("inserted", suggestions, f"d{len(confirmed)}"))

        deciding = pool.submit(keep_deciding)
        while not deciding.done() and not (len(confirmed) >= 1000 and journal.exists()):
            time.sleep(0.001)
        process.kill()
        deciding.result()
    with running_server([guide], data_folder) as server:
        stored = [decision["id"] for decision in Proofreader(server).stored("limit=1000000")]
    assert len(confirmed) >= 1000
    assert stored[: len(confirmed)] == confirmed
    assert len(stored) - len(confirmed) in (0, 500)
    assert sql("PRAGMA integrity_check") == [("ok",)]
