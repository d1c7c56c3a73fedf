"""Reads past corrections, in whichever form they were kept, into one corpus."""

import os
import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path

from hausstil.documents import limits
from hausstil.documents.folders import OTHER_WORD_PROCESSORS, Notify, files_below, ignore_notice
from hausstil.documents.opening import SUFFIXES, is_text, open_document
from hausstil.errors import InputError
from hausstil.files import decode, read_bytes
from hausstil.guides.tables.office import WORKBOOK_SUFFIXES
from hausstil.language.facts import facts
from hausstil.learning.corpus import Corpus, CorrectedDocument
from hausstil.learning.progress import Progress, silent
from hausstil.learning.sources.m2 import m2_pairs
from hausstil.learning.sources.passages import Pair, corrected_document, settled
from hausstil.learning.sources.sentence_pairs import pairs_in_word_tables, sentence_pairs
from hausstil.learning.sources.stored_decisions import decided_pairs
from hausstil.learning.sources.versions import paired_paragraphs
from hausstil.messages import message
from hausstil.text.model import Paragraph

Paths = Sequence[str | Path]

_PAIR_TEXTS = (".tsv", ".csv", ".m2")
_LISTED = (*SUFFIXES, *_PAIR_TEXTS)


def read_sources(
    paths: Paths,
    *,
    versions: Sequence[tuple[str | Path, str | Path]] = (),
    authors: Collection[str] = (),
    decisions: bool = False,
    clean: Paths = (),
    language: str = "",
    progress: Progress = silent,
    notify: Notify = ignore_notice,
) -> Corpus:
    """Returns the corpus of these paths. A file that cannot be read is one of its `problems`.

    `versions` are files or folders before and after proofreading. `authors` picks tracked changes.
    `decisions` adds what the pane has stored. `language` overrides the documents' marks.
    `notify` hears of each file in a folder that is skipped, such as a PDF.
    """
    reader = CorpusReader(authors, language, notify)
    files = source_files(paths, _LISTED, notify)
    named = dict(named_versions(files))
    paired = {*named, *named.values()}
    files = [file for file in files if file not in paired]
    pairs = list(named.items())
    pairs += (pair for old, new in versions for pair in reader.partners(old, new, notify))
    for done, file in enumerate(files, 1):
        with reader.noting_problems():
            reader.add_file(read_bytes(file, limits.WORD_FILE_BYTES), str(file))
        progress(done / (len(files) + len(pairs)))
    for done, (old, new) in enumerate(pairs, len(files) + 1):
        with reader.noting_problems():
            before, after = open_document(old).paragraphs, open_document(new).paragraphs
            reader.add_versions(str(old), before, after)
        progress(done / (len(files) + len(pairs)))
    for file in source_files(clean, SUFFIXES, notify):
        with reader.noting_problems():
            reader.add_clean(open_document(file).paragraphs)
    if decisions:
        reader.add_decisions()
    return reader.corpus()


class CorpusReader:
    """Collects a corpus, also from files that were uploaded."""

    def __init__(
        self, authors: Collection[str] = (), language: str = "", notify: Notify | None = None
    ) -> None:
        """Without `notify`, a row that is left out is one of the corpus's `problems`."""
        self._authors = {author.strip().casefold(): author for author in authors}
        self._language = language
        self._documents: list[CorrectedDocument] = []
        self._clean: list[Paragraph] = []
        self._rewritten = 0
        self._problems: list[str] = []
        self._notify = notify or self._problems.append
        self._authors_seen: Counter[str] = Counter()

    def add_file(self, data: bytes, name: str) -> None:
        """Adds a Word file with tracked changes, or sentence pairs. Raises InputError."""
        if (suffix := Path(name).suffix.lower()) == ".m2":
            self._add_texts(name, m2_pairs(decode(data, name).text, name))
        elif suffix in (*_PAIR_TEXTS, *WORKBOOK_SUFFIXES):
            content = decode(data, name).text if suffix in _PAIR_TEXTS else data
            self._add_texts(name, sentence_pairs(content, name, self._notify))
        elif is_text(name):
            raise InputError(message("learning.text_without_flags", name=name))
        elif name.lower().endswith((*SUFFIXES, *OTHER_WORD_PROCESSORS)):
            self._add_revisions(data, name)
        else:
            raise InputError(message("learning.unknown_source", name=name))

    def add_versions(
        self, name: str, before: Sequence[Paragraph], after: Sequence[Paragraph]
    ) -> None:
        self.add_pairs(name, paired_paragraphs(before, after))

    def add_pairs(self, name: str, pairs: Sequence[Pair], *, by_sentence: bool = True) -> None:
        """Adds paragraphs, each with its text after proofreading."""
        document, left_out = corrected_document(
            name, pairs, self._language, by_sentence=by_sentence
        )
        self._rewritten += left_out
        if document.passages:
            self._documents.append(document)

    def add_clean(self, paragraphs: Sequence[Paragraph]) -> None:
        self._clean += settled([p for p in paragraphs if p.text.strip()], self._language)

    def add_decisions(self) -> None:
        from hausstil.store.memory import Memory, memory_file

        if memory_file().exists():
            with closing(Memory()) as memory:
                for name, pairs in decided_pairs(memory.settled()).items():
                    self.add_pairs(name, pairs, by_sentence=False)

    def corpus(self) -> Corpus:
        """Raises InputError if an author made no change in any file."""
        seen = {author.strip().casefold() for author in self._authors_seen}
        for missing in sorted(self._authors.keys() - seen):
            found = ", ".join(f"“{name}”" for name, _ in self._authors_seen.most_common(20))
            key = "learning.other_authors" if found else "learning.no_authors"
            raise InputError(message(key, name=self._authors[missing], authors=found))
        documents, clean = tuple(self._documents), tuple(self._clean)
        return Corpus(documents, clean, self._rewritten, tuple(self._problems))

    @contextmanager
    def noting_problems(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self._problems.append(str(error))

    def partners(
        self, before: str | Path, after: str | Path, notify: Notify
    ) -> Iterator[tuple[Path, Path]]:
        """Yields two files, or the documents of the same name in two folders."""
        roots = Path(before), Path(after)
        if roots[0].is_dir() != roots[1].is_dir():
            raise InputError(message("learning.unlike_paths", before=before, after=after))
        if not roots[0].is_dir():
            yield roots
            return
        old, new = (self._documents_below(root, notify) for root in roots)
        for stem in old | new:
            olds, news = old.get(stem, {}), new.get(stem, {})
            for ending in [ending for ending in olds if ending in news]:
                yield olds.pop(ending), news.pop(ending)
            if len(olds) == len(news) == 1:
                yield olds.popitem()[1], news.popitem()[1]
            for file in (*olds.values(), *news.values()):
                self._problems.append(f"{file}: the other folder has no file of this name.")

    def _documents_below(self, root: Path, notify: Notify) -> dict[Path, dict[str, Path]]:
        """Returns the documents by relative stem and ending. Any other file is a problem."""
        documents: dict[Path, dict[str, Path]] = {}
        for file in source_files([root], SUFFIXES, notify):
            with self.noting_problems():
                if not file.name.lower().endswith(SUFFIXES):
                    open_document(file)  # This fails, and says what the file is.
                stem = file.parent.relative_to(root) / file.stem
                documents.setdefault(stem, {})[file.suffix] = file
        return documents

    def _add_revisions(self, data: bytes, name: str) -> None:
        """A file without the wanted changes is passed over: nobody may have proofread it."""
        from hausstil.documents.docx.revisions import revised_paragraphs, revision_authors

        authors = revision_authors(data, name)
        self._authors_seen += authors
        wanted = [a for a in authors if not self._authors or a.strip().casefold() in self._authors]
        if wanted:
            pairs = revised_paragraphs(data, name, wanted)
            self.add_pairs(name, [(before, after.text) for before, after in pairs])
        elif not authors:
            self._add_texts(name, pairs_in_word_tables(data, name, self._notify))

    def _add_texts(self, name: str, texts: Sequence[tuple[str, str]]) -> None:
        pairs = [(Paragraph.of(before), after) for before, after in texts]
        self.add_pairs(name, pairs, by_sentence=False)


def source_files(paths: Paths, suffixes: tuple[str, ...], notify: Notify) -> list[Path]:
    """Returns each file once, in a fixed order. Raises InputError if a folder has none."""
    files: dict[str, Path] = {}
    for path in map(Path, paths):
        found = sorted(_files_at(path, suffixes, notify), key=lambda file: file.parts)
        if not found:
            raise InputError(message("learning.no_file", path=path, endings=", ".join(suffixes)))
        for file in found:
            files.setdefault(os.path.realpath(file), file)
    return list(files.values())


def input_files(paths: Paths) -> list[Path]:
    """Returns all that `read_sources` may open of these files and folders."""
    return [file for path in paths for file in _files_at(Path(path), _LISTED, ignore_notice)]


def _files_at(path: Path, suffixes: tuple[str, ...], notify: Notify) -> Iterable[Path]:
    return files_below(path, suffixes, notify) if path.is_dir() else [path]


def named_versions(files: Sequence[Path]) -> Iterator[tuple[Path, Path]]:
    """Yields the documents whose paths differ only in a word such as `before` and `after`."""
    documents = {str(f).casefold(): f for f in files if f.name.lower().endswith(SUFFIXES)}
    for name, file in documents.items():
        for word, others in facts("corrections")["sides"].items():
            for match in re.finditer(rf"(?<![^\W\d_]){word}(?![^\W\d_])", name):
                partners = (name[: match.start()] + other + name[match.end() :] for other in others)
                yield from ((file, documents[p]) for p in partners if p in documents)
