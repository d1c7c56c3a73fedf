"""Reads the texts and corrections that a recipe names."""

import json
import lzma
import re
from collections import Counter
from collections.abc import Iterable
from pathlib import Path
from random import Random

from hausstil.learning.sources.untokenizing import untokenized
from hausstil.text.sentences import sentence_spans
from hausstil.text.tokens import plain
from training.recipe import Pairs

_MARK = re.compile(r"\{([^{|}]*)\|([^{|}]*)\}")
_GARBLED = "ï¿½"
_SHORTEST_UNIQUE = 25
"""Shorter sentences, such as greetings, stand in many texts by chance."""


def read_lines(file: Path) -> list[str]:
    """Returns the lines with ss for ß, as the encoder reads them."""
    data = lzma.decompress(file.read_bytes()) if file.suffix == ".xz" else file.read_bytes()
    return plain(data.decode()).replace("ß", "ss").removesuffix("\n").split("\n")


def read_pairs(data: Path, pairs: Pairs, *, left_out: bool = False) -> list[tuple[str, str]]:
    """Returns the corrections to train on, or those that are left out."""
    first, last = pairs.left_out
    found = []
    for number, line in enumerate(read_lines(data / pairs.file), 1):
        source, _, target = line.partition("\t")
        if (first <= number <= last) == left_out and target and _GARBLED not in line:
            tidy = untokenized if pairs.tokenized else str
            found.append((tidy(source), tidy(target)))
    return found


def read_marked(files: Iterable[Path], language: str, chance: Random) -> list[tuple[str, str]]:
    """Returns each sentence twice as a correction: with all its errors, and with some of them."""
    lines = (line for file in files for line in read_lines(file))
    marked = [sentence for line in lines for sentence in sentences_of(line, language)]
    pairs = [
        (_MARK.sub(lambda mark: mark[1 + (chance.random() < mended)], text), corrected_text(text))  # noqa: B023
        for mended in (0.0, 0.5)
        for text in marked
    ]
    return [pair for pair in pairs if not set("{|}") & set("".join(pair))]


def written_text(marked: str) -> str:
    return _MARK.sub(r"\1", marked)


def corrected_text(marked: str) -> str:
    return _MARK.sub(r"\2", marked)


def sentences_of(text: str, language: str) -> list[str]:
    return [text[start:end] for start, end in sentence_spans(text, language)]


def fingerprint(sentence: str) -> str:
    """The sentence's letters alone, so that its corrected version is usually the same."""
    return "".join(filter(str.isalpha, sentence.casefold()))


def fingerprints(file: Path, language: str) -> set[str]:
    """Returns those of all sentences in a file of pairs or of proofread paragraphs."""
    lines = read_lines(file)
    if file.suffix == ".jsonl":
        texts = [json.loads(line)["text"] for line in lines]
        sentences = [sentence for text in texts for sentence in sentences_of(text, language)]
    else:
        sentences = [sentence for line in lines for sentence in line.split("\t")]
    return {mark for mark in map(fingerprint, sentences) if len(mark) >= _SHORTEST_UNIQUE}


def english_nouns(file: Path) -> list[str]:
    """Returns English words that often follow an article, the commonest first."""
    text = "\n".join(read_lines(file))
    counts = Counter(re.findall(r"\b(?:the|a) ([a-z]{3,12})\b", text))
    return [word for word, _ in counts.most_common(3000)]
