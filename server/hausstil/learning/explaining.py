"""Says in the text's language what a learned rule does, and how often the proofreaders did it."""

from datetime import date

from hausstil.language.figures.calendar_names import has_names
from hausstil.language.figures.numerals import NumberStyle, Numeral
from hausstil.language.figures.strftime import write_date, write_time
from hausstil.learning.drafts import DraftRule, Table
from hausstil.messages import translated


def explanation(rule: DraftRule, language: str) -> str:
    table = rule.table
    old, new = _samples(table, language)
    kind = table.get("kind", "replace" if new else "delete")
    sentences = [table.get("explain") or translated(f"learned.{kind}", language, old=old, new=new)]
    if styles := table.get("styles"):
        sentences.append(translated("learned.styles", language, styles=", ".join(styles)))
    counts = "learned.once" if rule.fired == 1 else "learned.counts"
    sentences.append(translated(counts, language, right=rule.right, fired=rule.fired))
    if not rule.is_sure:
        sentences.append(translated("learned.ask", language))
    return " ".join(sentences)


def _samples(table: Table, language: str) -> tuple[str, str]:
    """Returns what the rule finds and what it writes, or a figure in its format."""
    match table.get("kind"):
        case "date":
            names = language if has_names(language) else "en"
            return "", write_date(date(2025, 9, 3), table["format"], names)
        case "time":
            return "", write_time(8, 15, 0, table["format"])
        case "money" | "number":
            style = NumberStyle.parse(table["format"])
            return "", style.write(Numeral(0, 0, "12500"), table.get("whole", "pad")) or ""
        case "quotes":
            return "", "…".join(table["outer"])
        case "gender":
            return "", table["form"]
        case "regex":
            return "", table["replace"].replace(r"\1", "5")
    old, new = (str(table[key]).replace(r"\*", "*").strip() for key in ("find", "replace"))
    return old, new
