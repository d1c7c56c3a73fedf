import random
from pathlib import Path

import pytest

from hausstil.guides.loading import parse_guide
from hausstil.learning.corpus import Corpus, CorrectedDocument, Passage
from hausstil.learning.evaluation import sections
from hausstil.learning.evaluation.scoring import Evaluation, Score
from hausstil.learning.progress import silent
from hausstil.text.model import Paragraph

GUIDE = b"(cash):(money):()\n(in order to):(to):()\n(very):():()\n"
CHANGES = [
    *[("cash", "money"), ("in order to", "to"), ("very good", "good")],
    *[("cash", "cash"), ("teh", "the"), ("yes but", "yes, but")],
]


def evaluated(before, after):
    corpus = Corpus((CorrectedDocument("a", (Passage(Paragraph.of(before), after),)),))
    evaluation = Evaluation()
    evaluation.add(corpus, [parse_guide(GUIDE, Path("house.txt"))], "en-GB", silent)
    return evaluation


@pytest.mark.parametrize("seed", range(5))
def test_a_passage_in_sections_gets_the_figures_of_the_whole(monkeypatch, seed):
    chance, words = random.Random(seed), []
    for _ in range(200):
        words += [(word := f"w{chance.randrange(500)}", word) for _ in range(chance.randint(1, 12))]
        words.append(chance.choice(CHANGES))
    before, after = (" ".join(side) for side in zip(*words, strict=True))
    assert len(before) > sections.LONGEST_WHOLE
    in_sections = evaluated(before, after)
    monkeypatch.setattr(sections, "LONGEST_WHOLE", len(before) + len(after))
    assert in_sections == evaluated(before, after)
    assert in_sections.overall.made and in_sections.overall.false_alarms


@pytest.mark.parametrize(
    ("old", "new", "score"),
    [
        ("we pay bill {} in cash and", "we pay bill {} in money and", Score(900, 900, 900, 0)),
        ("cash {}", "money {}", Score(900, 900, 900, 0)),
        ("we cash cheque {}", "we cash cheque {}", Score(0, 0, 0, 900)),
    ],
    ids=["sparse", "dense", "unchanged"],
)
def test_judging_a_suggestion_reads_a_bounded_stretch(monkeypatch, old, new, score):
    read, confirms = [], Passage.confirms

    def measured(passage, edits):
        read.append(len(passage.before.text))
        return confirms(passage, edits)

    monkeypatch.setattr(Passage, "confirms", measured)
    before, after = (" ".join(map(text.format, range(900))) for text in (old, new))
    assert evaluated(before, after).overall == score
    assert max(read) < 2100 < len(before) / 3
