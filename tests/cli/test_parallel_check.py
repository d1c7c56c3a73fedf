import math
import multiprocessing
from functools import partial
from multiprocessing.pool import ThreadPool
from unittest.mock import Mock

import pytest

from hausstil.cli import batch, parallel_check
from hausstil.cli.choosing import Choice
from hausstil.documents.opening import open_document
from hausstil.text.model import Paragraph

RULES = ("de-CH",)
LINES = ['Die Straße ist "zu eng" und das ist nicht gut.', "", "Große Sache", "It is the Straße."]


@pytest.fixture(autouse=True)
def short_work_is_shared(monkeypatch):
    monkeypatch.setattr(parallel_check, "_STRETCH", 100)
    monkeypatch.setattr(parallel_check, "_SAMPLE", 1)
    monkeypatch.setattr(parallel_check, "_WORTH_SHARING_SECONDS", 0)


def settled_lines():
    paragraphs = [Paragraph.of(line, id=str(n)) for n, line in enumerate(LINES * 7)]
    return batch.engine_for(RULES).with_languages(paragraphs)


def test_a_spawned_worker_finds_what_the_main_process_does():
    settled, check, shares = settled_lines(), partial(batch._check_stretch, RULES), []
    pool = multiprocessing.get_context("spawn").Pool(1)

    def let_the_worker_finish(share):
        shares.append(share)
        pool.apply(int)

    found = parallel_check.check_shared(settled, check, lambda: pool, let_the_worker_finish)
    assert found == check(settled) != []
    assert len(shares) > 3
    assert shares[-1] == 1


def test_what_a_worker_fails_at_is_done_by_the_main_process():
    settled, pool = settled_lines(), ThreadPool(1)

    def check(stretch):
        if not any(stretch[0] is paragraph for paragraph in settled):
            raise MemoryError
        return [paragraph.id for paragraph in stretch]

    found = parallel_check.check_shared(settled, check, lambda: pool, lambda share: pool.apply(int))
    assert found == [paragraph.id for paragraph in settled]


@pytest.mark.parametrize(("worth", "starts"), [(0, 1), (math.inf, 0)])
def test_a_pool_is_asked_for_only_if_it_pays_and_may_be_refused(worth, starts, monkeypatch):
    monkeypatch.setattr(parallel_check, "_WORTH_SHARING_SECONDS", worth)
    settled, start_pool = settled_lines(), Mock(side_effect=OSError)
    assert parallel_check.check_shared(settled, list, start_pool, lambda share: None) == settled
    assert start_pool.call_count == starts


def suggestions(checked):
    return checked.suggestions


@pytest.mark.parametrize("rules", [RULES, (*RULES, "consistency")])
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_long_document_gets_the_same_suggestions_on_several_cores(rules, tmp_path, monkeypatch):
    monkeypatch.setattr(batch, "_cores", lambda: 2)
    path = tmp_path / "book.txt"
    path.write_text("\n".join(["Eine E-Mail.", *LINES * 20, "Eine EMail."]), encoding="utf-8")
    (outcome,) = batch.run_batch([path], Choice.of(rules, ""), suggestions)
    assert outcome.result == batch.engine_for(rules).check(open_document(path).paragraphs) != []
