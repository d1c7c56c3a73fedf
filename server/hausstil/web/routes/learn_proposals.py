"""Learns from what the pane sent, and returns the proposals as the pane shows them."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from hausstil.documents.opening import is_text, read_document
from hausstil.engine import Engine
from hausstil.errors import InputError
from hausstil.guides.editing.form import context_fields
from hausstil.guides.loading import load_guide
from hausstil.learning.corpus import Corpus
from hausstil.learning.learned_guide import as_guide
from hausstil.learning.progress import Progress, part
from hausstil.learning.proposals import ProposedRule, propose_rules, write_guide
from hausstil.learning.sources import CorpusReader, named_versions
from hausstil.learning.sources.passages import runs_between
from hausstil.messages import message
from hausstil.rules.model import Guide, Rule, rules_in_force
from hausstil.rules.protocol import DocumentCheck
from hausstil.text.edits import small_edits
from hausstil.text.model import Edit, Paragraph, Run, apply_edits
from hausstil.text.wire import utf16_offsets
from hausstil.web.routes.learn_process import LearningJob

_SHARE_OF_READING = 0.15
_FORMATS = ("date", "time", "money", "number")


def last_message(job: LearningJob, progress: Progress) -> dict[str, Any]:
    """Returns the proposals, or the error that the sources cause."""
    try:
        return _learned(job, progress)
    except InputError as error:
        return {"error": {"code": "unusable-input", "message": str(error)}}


def _learned(job: LearningJob, progress: Progress) -> dict[str, Any]:
    corpus = _corpus(job, part(progress, 0, _SHARE_OF_READING))
    corrected = [d for d in corpus.documents if any(passage.changed for passage in d.passages)]
    learning = part(progress, _SHARE_OF_READING, 1)
    proposals = propose_rules(corpus, job.method, "", learning) if corrected else []
    rules = as_guide(proposal.table for proposal in proposals).rules
    engine = _engine(job.guides if proposals else ())
    return {
        "proposals": [_proposal_json(*pair, engine) for pair in zip(proposals, rules, strict=True)],
        "documents": len(corrected),
        "corrected": sum(passage.changed for passage in corpus.passages),
        "rewritten": corpus.rewritten,
        "problems": corpus.problems,
    }


def _corpus(job: LearningJob, progress: Progress) -> Corpus:
    reader = CorpusReader()
    if any(pending for _, pending in job.revised):
        reader.add_pairs("", [(_undone(*each), each[0].text) for each in job.revised])
    files = [(Path(name), data) for name, data in job.files]
    contents, versions = dict(files), dict(named_versions([path for path, _ in files]))
    for done, (path, data) in enumerate(files, 1):
        with reader.noting_problems():
            if later := versions.get(path):
                before = read_document(data, path.name).paragraphs
                after = read_document(contents[later], later.name).paragraphs
                reader.add_versions(path.name, before, after)
            elif path not in versions.values():
                _add_file(reader, data, path.name)
        progress(done / len(files))
    if job.decisions:
        with reader.noting_problems():
            reader.add_decisions()
    return reader.corpus()


def _add_file(reader: CorpusReader, data: bytes, name: str) -> None:
    if is_text(name):
        raise InputError(message("learning.lone_text", name=name))
    reader.add_file(data, name)


def _undone(paragraph: Paragraph, pending: Sequence[Edit]) -> Paragraph:
    """Returns the paragraph before its revisions. Deleted text is like the run that follows."""
    runs: list[Run] = []
    done = 0
    for edit in sorted(pending, key=lambda edit: edit.start):
        runs += runs_between(paragraph, done, edit.start)
        beside = [*runs[-1:], *runs_between(paragraph, edit.start, edit.start + 1)] or [Run("")]
        runs.append(replace(beside[-1], text=edit.text, locked=False))
        done = max(done, edit.start, edit.end)
    runs += runs_between(paragraph, done, len(paragraph.text))
    return replace(paragraph, runs=tuple(run for run in runs if run.text))


def _engine(paths: Sequence[Path]) -> Engine:
    """Returns an engine for single sentences, without the rules that judge a whole document."""
    guides = []
    for path in paths:
        with suppress(InputError):
            guides.append(load_guide(path))
    rules = (rule for rule in rules_in_force(guides) if not isinstance(rule.check, DocumentCheck))
    return Engine([Guide("", tuple(rules))])


def _proposal_json(proposal: ProposedRule, rule: Rule, engine: Engine) -> dict[str, Any]:
    evidence, table = rule.evidence or {}, proposal.table
    is_phrase = rule.kind == "phrase"
    return {
        "id": rule.id,
        "kind": rule.kind,
        "find": table["find"] if is_phrase else None,
        "replace": table["replace"] if is_phrase else None,
        "explain": rule.explain,
        "left": list(map(context_fields, rule.left)),
        "right": list(map(context_fields, rule.right)),
        "styles": rule.styles,
        "exceptions": rule.exceptions,
        "ask": not proposal.sure,
        "highlyRanked": proposal.highly_ranked,
        "known": is_phrase and _is_known(rule, engine),
        "counts": {name: evidence.get(name, 0) for name in ("corrected", "left", "documents")},
        "example": next(_examples(rule), None),
        "toml": write_guide([proposal]),
    }


def _examples(rule: Rule) -> Iterator[dict[str, Any]]:
    for example in rule.examples:
        if example.right is not None:
            text, units = example.text, utf16_offsets(example.text)
            edits = small_edits(text, 0, len(text), example.right)
            if edits and rule.kind in _FORMATS:
                edits = (_as_one(edits, text, example.right),)
            spans = [{"start": units(e.start), "end": units(e.end), "text": e.text} for e in edits]
            yield {"text": text, "edits": spans}


def _as_one(edits: Sequence[Edit], old: str, new: str) -> Edit:
    """Joins the edits, as a figure is easier to read whole than as changed separators."""
    start = old.rfind(" ", 0, edits[0].start) + 1
    end = f"{old} ".find(" ", edits[-1].end)
    return Edit(start, end, new[start : end + len(new) - len(old)])


def _is_known(rule: Rule, engine: Engine) -> bool:
    """Whether a guide in use makes the same correction in its example, and is as sure of it."""
    return any(
        apply_edits(example.text, replacement.edits) == example.right
        for example in rule.examples
        for found in engine.check([Paragraph("1", (Run(example.text),), example.style)])
        if found.sure or rule.ask
        for replacement in found.replacements
    )
