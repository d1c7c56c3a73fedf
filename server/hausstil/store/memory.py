"""Remembering decisions, and applying them to later checks."""

import hashlib
import sqlite3
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import UTC, datetime
from pathlib import Path
from weakref import WeakSet

from hausstil.engine import Engine
from hausstil.files import data_folder
from hausstil.store.database import DamagedStoreError, Database, StoreError
from hausstil.store.decisions import Action, Decision, RuleStatistics, Verdict, rule_alone
from hausstil.store.numbering import Numbering, guide_of, is_numbered, numberings
from hausstil.store.recognition import SiteIndex, recognise
from hausstil.store.sites import Site, site_from_json
from hausstil.store.spots import Spot
from hausstil.text.model import Edit, Paragraph, Suggestion

DOCUMENTS_KEPT = 8
FILE_PREFIX = "file-"
"""Begins the id of a file in the browser. Its original stays as it was, so a correction that is
missing from it has not been rejected."""
_COLUMNS = "id, document, action, verdict, rule, site, time"
_EVERYWHERE = ""
"""The document under which switched-off rules and refused terms are stored."""
_LASTING = ("ruleOff", "termRefused")


def memory_file() -> Path:
    return data_folder() / "memory.sqlite"


@dataclass
class _DocumentDecisions:
    """One document's decisions, ready for checks."""

    sites: SiteIndex = field(default_factory=SiteIndex)
    ignored: dict[str, list[Decision]] = field(default_factory=dict)
    rules_off: set[str] = field(default_factory=set)
    last_id: int = 0

    def add(self, decisions: Sequence[Decision]) -> None:
        self.sites.add(d for d in decisions if d.action in ("inserted", "ignoredOnce"))
        for decision in decisions:
            if decision.action == "ruleOff":
                self.rules_off.add(decision.site.rule)
            elif decision.action == "ignoredInDocument":
                self.ignored.setdefault(decision.site.original.casefold(), []).append(decision)
            self.last_id = max(self.last_id, decision.id)


class Memory:
    """Thread-safe. Every method may raise `StoreError`."""

    def __init__(self) -> None:
        self._database = Database(memory_file())
        self._by_document: dict[str, _DocumentDecisions] = {}
        self._generation = 0
        self._followed: WeakSet[Engine] = WeakSet()
        self._numberings: dict[str, Numbering] = {}

    def close(self) -> None:
        self._database.close()

    def record(self, document: str, decisions: Sequence[tuple[Action, Site]]) -> list[int]:
        """Stores all or none. A decision that is already stored keeps its id."""
        time = datetime.now(UTC).isoformat(timespec="seconds")
        with self._database.writing() as connection:
            ids = [self._insert(connection, document, *decision, time) for decision in decisions]
            if any(action == "ruleOff" for action, _ in decisions):
                self._by_document.clear()
            elif document in self._by_document:
                self._catch_up(connection, document, self._by_document[document])
            return ids

    def held_back(
        self,
        document: str,
        suggestions: Sequence[Suggestion],
        paragraphs: Sequence[Paragraph],
        pending: Mapping[str, Sequence[Edit]],
        partial: bool = False,
    ) -> list[bool]:
        """Says for each suggestion whether a decision stands against it, and updates verdicts."""
        stored = self._decisions_of(document)
        spots = recognise(stored.sites, paragraphs, pending, partial)
        if document.startswith(FILE_PREFIX):
            spots = {d: spot for d, spot in spots.items() if _verdict(d, spot) != "rejected"}
        with suppress(StoreError):  # On a full disk, a later check will settle them.
            self._settle(spots)
        declined = {
            (spot.paragraph, spot.start, spot.end): decision
            for decision, spot in spots.items()
            if spot.is_original
        }

        def is_held_back(suggestion: Suggestion) -> bool:
            here = declined.get((suggestion.paragraph, suggestion.start, suggestion.end))
            anywhere = stored.ignored.get(suggestion.original.casefold(), ())
            return suggestion.rule in stored.rules_off or any(
                decision and decision.is_about(suggestion) for decision in (here, *anywhere)
            )

        return [is_held_back(suggestion) for suggestion in suggestions]

    def follow_rules(self, engine: Engine) -> None:
        """Renames the rules whose lines have moved. Call it before `held_back`."""
        if engine in self._followed:
            return
        current = numberings(engine.rules)
        with self._database.reading() as connection:
            stored = connection.execute("SELECT DISTINCT rule, rule_signature FROM decisions")
            moves = [
                (new, id, signature)
                for id, signature in stored.fetchall()
                if signature
                and (numbering := current.get(guide_of(id)))
                and (new := numbering.present_id(id, signature)) != id
            ]
            if moves:
                self._rename(moves)
                self._followed.clear()  # Another engine may use a rule that this one disables.
            self._numberings |= current
        self._followed.add(engine)

    def unfollowed_guides(self, rules: Iterable[str]) -> set[str]:
        """Returns the guides of these rules that `follow_rules` has yet to be shown."""
        return {guide_of(id) for id in rules if is_numbered(id)} - self._numberings.keys()

    def decisions(
        self, document: str | None, action: Action | None, limit: int, offset: int
    ) -> tuple[int, list[Decision]]:
        """Returns how many there are, and a page of them, newest first."""
        where = "document = coalesce(?, document) AND action = coalesce(?, action)"
        with self._database.reading() as connection:
            counted = connection.execute(
                f"SELECT count(*) FROM decisions WHERE {where}", (document, action)
            )
            page = f"{where} ORDER BY id DESC LIMIT ? OFFSET ?"
            return counted.fetchone()[0], self._select(
                connection, page, document, action, limit, offset
            )

    def settled(self) -> Iterator[Decision]:
        """Yields every suggestion that was accepted, rejected or ignored, oldest first.

        Its `site` has the rule, language, style, original, replacement and the text around it.
        """
        with self._database.reading() as connection:
            where = f"verdict != 'pending' AND action NOT IN {_LASTING} ORDER BY id"
            return iter(self._select(connection, where))

    def refuse_terms(self, terms: Sequence[str]) -> list[int]:
        sites = [rule_alone("")._replace(original=term) for term in terms]
        return self.record(_EVERYWHERE, [("termRefused", site) for site in sites])

    def refused_terms(self) -> list[str]:
        with self._database.reading() as connection:
            return [d.site.original for d in self._select(connection, "action = 'termRefused'")]

    def statistics(self) -> list[RuleStatistics]:
        with self._database.reading() as connection:
            rows = connection.execute(
                "SELECT rule, sum(verdict = 'accepted'), sum(verdict = 'rejected'),"
                " sum(verdict = 'ignored' AND action != 'ruleOff'), sum(verdict = 'pending'),"
                " max(action = 'ruleOff') FROM decisions WHERE action != 'termRefused'"
                " GROUP BY rule ORDER BY rule"
            )
            return [
                RuleStatistics(rule, accepted, rejected, ignored, pending, bool(off))
                for rule, accepted, rejected, ignored, pending, off in rows
            ]

    def forget(self, ids: Collection[int]) -> int:
        return self._delete("id = ?", [(id,) for id in ids])

    def forget_rule_off(self, rule: str) -> int:
        return self._delete("action = 'ruleOff' AND rule = ?", [(rule,)])

    def forget_document(self, document: str) -> int:
        return self._delete("document = ?", [(document,)])

    def forget_all(self) -> int:
        try:
            return self._delete("1", [()])
        except DamagedStoreError:
            self._database.discard()
            return 0

    def _delete(self, where: str, values: Sequence[tuple[object, ...]]) -> int:
        with self._database.writing() as connection:
            count = connection.executemany(f"DELETE FROM decisions WHERE {where}", values).rowcount
            self._by_document.clear()
        if count < 1:
            return 0
        # Pages that were once split can hold copies of rows. A full disk may prevent this.
        with suppress(StoreError), self._database.reading() as connection:
            connection.execute("VACUUM")
        return count

    def _insert(
        self, connection: sqlite3.Connection, document: str, action: Action, site: Site, time: str
    ) -> int:
        numbering = self._numberings.get(guide_of(site.rule))
        signature = numbering.signature(site.rule) if numbering else ""
        digest = hashlib.sha256((site.to_json() + signature).encode()).digest()[:16]
        key = (_EVERYWHERE if action in _LASTING else document, action, digest)
        known = connection.execute(
            "SELECT id FROM decisions WHERE document = ? AND action = ? AND digest = ?", key
        ).fetchone()
        if known:
            return int(known[0])
        verdict = "pending" if action == "inserted" else "ignored"
        inserted = connection.execute(
            "INSERT INTO decisions (document, action, digest, verdict, rule, rule_signature, site,"
            " time) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
            (*key, verdict, site.rule, signature, site.to_json(), time),
        )
        return inserted.lastrowid or 0

    def _rename(self, moves: Sequence[tuple[str, str, str]]) -> None:
        with self._database.writing() as connection:
            connection.executemany(
                "UPDATE decisions SET rule = ? WHERE rule = ? AND rule_signature = ?", moves
            )
            self._by_document.clear()

    def _decisions_of(self, document: str) -> _DocumentDecisions:
        with self._database.reading() as connection:
            if self._generation != self._database.generation:
                self._generation = self._database.generation
                self._by_document.clear()
            stored = self._by_document.pop(document, None)
            if stored is None:
                stored = _DocumentDecisions()
                self._catch_up(connection, document, stored)
            self._by_document[document] = stored
            if len(self._by_document) > DOCUMENTS_KEPT:
                del self._by_document[next(iter(self._by_document))]
            return stored

    def _catch_up(
        self, connection: sqlite3.Connection, document: str, stored: _DocumentDecisions
    ) -> None:
        where = "document IN (?, ?) AND id > ? ORDER BY id"
        stored.add(self._select(connection, where, document, _EVERYWHERE, stored.last_id))

    def _settle(self, spots: Mapping[Decision, Spot]) -> None:
        changed = {
            decision: verdict
            for decision, spot in spots.items()
            if (verdict := _verdict(decision, spot)) != decision.verdict
        }
        if not changed:
            return
        with self._database.writing() as connection:
            for decision, verdict in changed.items():
                connection.execute(
                    "UPDATE decisions SET verdict = ? WHERE id = ?", (verdict, decision.id)
                )
                decision.verdict = verdict

    def _select(
        self, connection: sqlite3.Connection, where: str, *values: object
    ) -> list[Decision]:
        rows = connection.execute(f"SELECT {_COLUMNS} FROM decisions WHERE {where}", values)
        try:
            return [
                Decision(id, doc, action, verdict, site_from_json(site)._replace(rule=rule), time)
                for id, doc, action, verdict, rule, site, time in rows.fetchall()
            ]
        except ValueError:
            raise DamagedStoreError(self._database.path) from None


def _verdict(decision: Decision, spot: Spot) -> Verdict:
    if decision.action != "inserted" or decision.site.replacement is None:
        return decision.verdict  # Nothing was put into the text.
    if spot.is_original:
        return "rejected"
    return "pending" if spot.is_pending else "accepted"
