"""An evaluation as JSON, as text, and as a page with charts."""

from collections.abc import Iterator, Mapping
from dataclasses import asdict
from html import escape
from typing import Any

from hausstil.cli.output import printable
from hausstil.cli.reports.page import page
from hausstil.learning.evaluation.scoring import Evaluation, Score

Json = dict[str, Any]

_COMMONEST = 25
_MOST_ROWS = 30
_TABLES = {"documents": "document", "categories": "category", "rules": "rule"}
_COLUMNS = ("Corrections", "Made", "False alarms", "Precision", "Recall", "F0.5")
_SPACES = str.maketrans({" ": "·", "\u00a0": "⍽", "\u202f": "⍽", "\n": "↵", "\t": "⇥"})


def as_json(evaluation: Evaluation, rewritten: int) -> Json:
    def rows(scores: Mapping[str, Score], key: str) -> list[Json]:
        return [{key: name} | _figures(score) for name, score in scores.items()]

    categories = sorted(evaluation.categories.items(), key=lambda item: -item[1].corrections)
    rules = sorted(evaluation.rules.items(), key=lambda r: (-r[1].right - r[1].false_alarms, r[0]))
    return {
        "overall": _figures(evaluation.overall),
        "sure": _figures(evaluation.sure),
        "with_asks": _figures(evaluation.everything),
        "documents": rows(evaluation.documents, "document"),
        "categories": rows(dict(categories), "category"),
        "rules": rows({id: evaluation.rule_score(id) for id, _ in rules}, "rule"),
        "misses": [
            {"original": old, "correction": new, "count": count}
            for (old, new), count in evaluation.misses.most_common(_COMMONEST)
        ],
        "false_alarms": [
            {"rule": rule, "original": old, "replacement": new, "count": count}
            for (rule, old, new), count in evaluation.false_alarms.most_common(_COMMONEST)
        ],
        "harmful_rules": evaluation.harmful_rules(),
        "rewritten": rewritten,
    }


def _figures(score: Score) -> Json:
    shares = {"precision": score.precision, "recall": score.recall, "f05": score.f05}
    return asdict(score) | {name: round(share, 4) for name, share in shares.items()}


def _headline(result: Json) -> str:
    overall = result["overall"]
    return (
        f"The rules make {overall['made']:,} of the proofreaders’ {overall['corrections']:,} "
        f"corrections ({overall['recall']:.1%}). False alarms: {overall['false_alarms']:,}."
    )


def _tables(result: Json) -> Iterator[tuple[str, list[tuple[str, Json]]]]:
    yield "Overall", [("sure suggestions", result["sure"]), ("with asks", result["with_asks"])]
    for table, key in _TABLES.items():
        if result[table]:
            yield f"By {key}", [(row[key], row) for row in result[table]]


def _cells(row: Json) -> list[str]:
    counts = (f"{row[key]:,}" for key in ("corrections", "made", "false_alarms"))
    return [*counts, *(f"{row[key]:.3f}" for key in ("precision", "recall", "f05"))]


def _lists(result: Json) -> Iterator[tuple[str, list[tuple[int, str]]]]:
    misses = [(m["count"], _change(m["original"], m["correction"])) for m in result["misses"]]
    alarms = [
        (alarm["count"], f"{_change(alarm['original'], alarm['replacement'])}  ({alarm['rule']})")
        for alarm in result["false_alarms"]
    ]
    lists = (("Commonest misses", misses), ("Commonest false alarms", alarms))
    yield from ((title, entries) for title, entries in lists if entries)


def _change(old: str, new: str) -> str:
    if not (old + new).strip() or old.split() == new.split():
        old, new = old.translate(_SPACES), new.translate(_SPACES)
    return f"{old.strip() or '(nothing)'} → {new.strip() or '(nothing)'}"


def as_text(result: Json) -> str:
    lines = [_headline(result)]
    for title, rows in _tables(result):
        shown = [(title, list(_COLUMNS)), *((name, _cells(row)) for name, row in rows[:_MOST_ROWS])]
        width = min(max(len(name) for name, _ in shown), 50)
        lines.append("")
        for name, cells in shown:
            figures = (
                cell.rjust(max(len(head), 6)) for cell, head in zip(cells, _COLUMNS, strict=True)
            )
            lines.append("  ".join((name[-width:].ljust(width), *figures)))
        if len(rows) > _MOST_ROWS:
            lines.append(f"… and {len(rows) - _MOST_ROWS:,} more, in the json and html formats")
    for title, entries in _lists(result):
        lines += ["", title, *(f"{count:>6}  {change}" for count, change in entries)]
    return "".join(printable(line) + "\n" for line in lines)


def as_html(result: Json) -> str:
    body = [f"<p>{escape(_headline(result))}</p>"]
    for title, rows in _tables(result):
        body += [f"<h2>{title}</h2>", *_chart(rows, misses=title != "By rule")]
    for title, entries in _lists(result):
        body += [f"<h2>{title}</h2><table>"]
        body += (f'<tr><td>{escape(c)}</td><td class="figure">{n}</td></tr>' for n, c in entries)
        body.append("</table>")
    return page("How much the rules do", body)


def _chart(rows: list[tuple[str, Json]], misses: bool) -> Iterator[str]:
    """A table with a stacked bar in each row, all to one scale."""

    def parts(row: Json) -> dict[str, int]:
        missed = {"missed": row["corrections"] - row["made"]} if misses else {}
        return {"made": row["made"], **missed, "false": row["false_alarms"]}

    scale = max(sum(parts(row).values()) for _, row in rows) or 1
    names = {"made": "made", "missed": "missed", "false": "false alarms"}
    legend = " ".join(f'<i class="key {part}"></i> {names[part]}' for part in parts(rows[0][1]))
    heads = "".join(f'<th class="figure">{head}</th>' for head in _COLUMNS)
    yield f'<p class="quiet">{legend}</p><table class="chart"><tr><td></td>{heads}</tr>'
    for name, row in rows:
        bars, left = "", 0.0
        for part, count in parts(row).items():
            bars += f'<rect class="{part}" x="{left:.2f}%" width="{count / scale:.2%}" height="8"/>'
            left += 100 * count / scale
        cells = "".join(f'<td class="figure">{cell}</td>' for cell in _cells(row))
        bar = f'<svg width="100%" height="8" aria-hidden="true">{bars}</svg>'
        yield f'<tr><th scope="row">{escape(name)}{bar}</th>{cells}</tr>'
    yield "</table>"
